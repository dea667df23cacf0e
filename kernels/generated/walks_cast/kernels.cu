__device__ float dot_0(float3  x_0, float3  y_0)
{
    int i_0 = int(0);
    float result_0 = 0.0f;
    for(;;)
    {
        if(i_0 < int(3))
        {
        }
        else
        {
            break;
        }
        float result_1 = result_0 + _slang_vector_get_element(x_0, i_0) * _slang_vector_get_element(y_0, i_0);
        i_0 = i_0 + int(1);
        result_0 = result_1;
    }
    return result_0;
}

__device__ float3  asfloat_0(int3  x_1)
{
    float3  result_2;
    int i_1 = int(0);
    for(;;)
    {
        if(i_1 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_2, i_1) = (I32_asfloat((_slang_vector_get_element(x_1, i_1))));
        i_1 = i_1 + int(1);
    }
    return result_2;
}

__device__ float3  abs_0(float3  x_2)
{
    float3  result_3;
    int i_2 = int(0);
    for(;;)
    {
        if(i_2 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_3, i_2) = (F32_abs((_slang_vector_get_element(x_2, i_2))));
        i_2 = i_2 + int(1);
    }
    return result_3;
}

__device__ float3  cross_0(float3  left_0, float3  right_0)
{
    float _S1 = left_0.y;
    float _S2 = right_0.z;
    float _S3 = left_0.z;
    float _S4 = right_0.y;
    float _S5 = right_0.x;
    float _S6 = left_0.x;
    return make_float3 (_S1 * _S2 - _S3 * _S4, _S3 * _S5 - _S6 * _S2, _S6 * _S4 - _S1 * _S5);
}

__device__ float2  floor_0(float2  x_3)
{
    float2  result_4;
    int i_3 = int(0);
    for(;;)
    {
        if(i_3 < int(2))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_4, i_3) = (F32_floor((_slang_vector_get_element(x_3, i_3))));
        i_3 = i_3 + int(1);
    }
    return result_4;
}

__device__ uint groupIndex_0(uint3  group_0)
{
    return group_0.y * 65535U + group_0.x;
}

__device__ uint threadIndex_0(uint3  group_1, uint3  local_0, uint groupSize_0)
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

__device__ float2  halfTurn_0(float x_4)
{
    float angle_0 = 3.14159274101257324f * (x_4 - 0.5f);
    float _S7 = angle_0 * angle_0;
    return make_float2 (- (1.0f - (1.0f - (1.0f - (1.0f - (1.0f - (1.0f - _S7 * 0.00641025649383664f) * angle_0 * angle_0 * 0.00909090880304575f) * angle_0 * angle_0 * 0.01388888899236917f) * angle_0 * angle_0 * 0.02380952425301075f) * angle_0 * angle_0 * 0.05000000074505806f) * angle_0 * angle_0 * 0.1666666716337204f) * angle_0, 1.0f - (1.0f - (1.0f - (1.0f - (1.0f - (1.0f - _S7 * 0.00757575780153275f) * angle_0 * angle_0 * 0.01111111138015985f) * angle_0 * angle_0 * 0.01785714365541935f) * angle_0 * angle_0 * 0.03333333507180214f) * angle_0 * angle_0 * 0.0833333358168602f) * angle_0 * angle_0 * 0.5f);
}

__device__ float3  directionFrom_0(float3  normal_0, float rise_0, float turn_0, bool isFlat_0)
{
    float up_0;
    if(isFlat_0)
    {
        up_0 = rise_0;
    }
    else
    {
        up_0 = turn_0;
    }
    float2  arc_0 = halfTurn_0(up_0);
    if(isFlat_0)
    {
        return normal_0 * make_float3 (arc_0.y) + cross_0(normal_0, make_float3 (0.0f, 1.0f, 0.0f)) * make_float3 (arc_0.x);
    }
    float _S8 = normal_0.z;
    if((F32_asint((_S8))) < int(0))
    {
        up_0 = -1.0f;
    }
    else
    {
        up_0 = 1.0f;
    }
    float a_0 = -1.0f / (up_0 + _S8);
    float _S9 = normal_0.x;
    float _S10 = normal_0.y;
    float b_0 = _S9 * _S10 * a_0;
    float _S11 = arc_0.x;
    float _S12 = arc_0.y;
    return normal_0 * make_float3 (rise_0) + (make_float3 (1.0f + up_0 * _S9 * _S9 * a_0, up_0 * b_0, - up_0 * _S9) * make_float3 (_S11 * _S11 - _S12 * _S12) + make_float3 (b_0, up_0 + _S10 * _S10 * a_0, - _S10) * make_float3 (2.0f * _S11 * _S12)) * make_float3 ((F32_sqrt((1.0f - rise_0 * rise_0))));
}

struct Walker_0
{
    int source_0;
    float weight_0;
    uint landed_0;
    uint mirrors_0;
    int entry_0;
};

__device__ Walker_0 unpackWalker_0(int4  words_0)
{
    Walker_0 walker_0;
    (&walker_0)->source_0 = words_0.x;
    (&walker_0)->weight_0 = (I32_asfloat((words_0.y)));
    uint _S13 = uint(words_0.z);
    (&walker_0)->landed_0 = _S13 & 255U;
    (&walker_0)->mirrors_0 = _S13 >> int(8);
    (&walker_0)->entry_0 = words_0.w;
    return walker_0;
}

__device__ Walker_0 newWalker_0(int source_1, float weight_1)
{
    return unpackWalker_0(make_int4 (source_1, (F32_asint((weight_1))), int(0), int(-1)));
}

__device__ float exitDistance_0(float3  origin_0, float3  direction_0, int3  size_0, int * axis_0)
{
    float3  below_0 = origin_0 + make_float3 (0.5f);
    float3  _S14 = make_float3 ((float)size_0.x, (float)size_0.y, (float)size_0.z);
    float3  above_0 = _S14 - make_float3 (0.5f) - origin_0;
    float _S15 = direction_0.x;
    float _S16;
    if(_S15 > 0.0f)
    {
        _S16 = above_0.x;
    }
    else
    {
        _S16 = below_0.x;
    }
    float x_5 = _S16 / (F32_max(((F32_abs((_S15)))), (9.99999971718068537e-10f)));
    float _S17 = direction_0.y;
    if(_S17 > 0.0f)
    {
        _S16 = above_0.y;
    }
    else
    {
        _S16 = below_0.y;
    }
    float y_1 = _S16 / (F32_max(((F32_abs((_S17)))), (9.99999971718068537e-10f)));
    float _S18 = direction_0.z;
    if(_S18 > 0.0f)
    {
        _S16 = above_0.z;
    }
    else
    {
        _S16 = below_0.z;
    }
    float z_0 = _S16 / (F32_max(((F32_abs((_S18)))), (9.99999971718068537e-10f)));
    bool _S19;
    if(x_5 <= y_1)
    {
        _S19 = x_5 <= z_0;
    }
    else
    {
        _S19 = false;
    }
    int _S20;
    if(_S19)
    {
        _S20 = int(0);
    }
    else
    {
        if(y_1 <= z_0)
        {
            _S20 = int(1);
        }
        else
        {
            _S20 = int(2);
        }
    }
    *axis_0 = _S20;
    return (F32_max(((F32_min((x_5), ((F32_min((y_1), (z_0))))))), (0.0f)));
}

__device__ void aim_0(RWStructuredBuffer<float4 > rays_0, uint ray_0, float3  origin_1, float3  direction_1, float first_0, int3  size_1)
{
    uint _S21 = 2U * ray_0;
    int axis_1;
    *(&(rays_0)[_S21]) = make_float4 (origin_1.x, origin_1.y, origin_1.z, exitDistance_0(origin_1, direction_1, size_1, &axis_1) + 1.0f);
    *(&(rays_0)[_S21 + 1U]) = make_float4 (direction_1.x, direction_1.y, direction_1.z, first_0);
    return;
}

__device__ int lookUp_0(StructuredBuffer<int4 > table_0, uint mask_0, int3  cell_0, int facing_0)
{
    int _S22;
    int _S23 = cell_0.x;
    int _S24 = cell_0.y;
    int _S25 = int(8) * cell_0.z + facing_0;
    uint hash_0 = (uint(_S23) * 2654435761U + uint(_S24)) * 2246822507U + uint(_S25);
    uint hash_1 = (hash_0 ^ (hash_0 >> int(15))) * 3266489909U;
    uint row_0 = (hash_1 ^ (hash_1 >> int(16))) & mask_0;
    int4  _S26 = __ldg((&(table_0)[row_0]));
    int4  found_0 = _S26;
    uint row_1 = row_0;
    for(;;)
    {
        int _S27 = found_0.w;
        _S22 = _S27;
        bool _S28;
        if(_S27 >= int(0))
        {
            if((found_0.x) != _S23)
            {
                _S28 = true;
            }
            else
            {
                _S28 = (found_0.y) != _S24;
            }
            bool _S29;
            if(_S28)
            {
                _S29 = true;
            }
            else
            {
                _S29 = (found_0.z) != _S25;
            }
            _S28 = _S29;
        }
        else
        {
            _S28 = false;
        }
        if(_S28)
        {
        }
        else
        {
            break;
        }
        uint row_2 = (row_1 + 1U) & mask_0;
        int4  _S30 = __ldg((&(table_0)[row_2]));
        found_0 = _S30;
        row_1 = row_2;
    }
    return _S22;
}

__device__ int patchAt_0(StructuredBuffer<int4 > table_1, uint mask_1, float width_0, float3  at_0, float3  normal_1, bool * isThin_0)
{
    float3  lean_0 = abs_0(normal_1) * make_float3 (1.0f, 1.02999997138977051f, 1.05999994277954102f);
    float _S31 = lean_0.x;
    float _S32 = lean_0.y;
    bool _S33;
    if(_S31 >= _S32)
    {
        _S33 = _S31 >= (lean_0.z);
    }
    else
    {
        _S33 = false;
    }
    int axis_2;
    if(_S33)
    {
        axis_2 = int(0);
    }
    else
    {
        if(_S32 >= (lean_0.z))
        {
            axis_2 = int(1);
        }
        else
        {
            axis_2 = int(2);
        }
    }
    float along_0;
    if(axis_2 == int(0))
    {
        along_0 = normal_1.x;
    }
    else
    {
        if(axis_2 == int(1))
        {
            along_0 = normal_1.y;
        }
        else
        {
            along_0 = normal_1.z;
        }
    }
    float3  _S34 = (at_0 + make_float3 (16.37000083923339844f)) / make_float3 (width_0);
    int3  _S35 = make_int3 ((int)_S34.x, (int)_S34.y, (int)_S34.z);
    int _S36 = int(2) * axis_2;
    if(along_0 > 0.0f)
    {
        axis_2 = int(1);
    }
    else
    {
        axis_2 = int(0);
    }
    int value_0 = lookUp_0(table_1, mask_1, _S35, _S36 + axis_2);
    if(value_0 >= int(0))
    {
        _S33 = (value_0 & int(1)) == int(1);
    }
    else
    {
        _S33 = false;
    }
    *isThin_0 = _S33;
    if(value_0 < int(0))
    {
        axis_2 = int(-1);
    }
    else
    {
        axis_2 = value_0 / int(2);
    }
    return axis_2;
}

__device__ float3  drift_0(float3  direction_2, float3  normal_2)
{
    float3  size_2 = abs_0(normal_2);
    return (direction_2 / make_float3 ((F32_max((dot_0(direction_2, normal_2)), (0.00100000004749745f)))) - normal_2) / make_float3 (size_2.x + size_2.y + size_2.z);
}

__device__ int2  facesNear_0(StructuredBuffer<int4 > table_2, uint mask_2, StructuredBuffer<int4 > sheets_0, float3  at_1, float3  normal_3)
{
    int attempt_0 = int(0);
    for(;;)
    {
        if(attempt_0 < int(3))
        {
        }
        else
        {
            break;
        }
        float height_0;
        if(attempt_0 == int(0))
        {
            height_0 = 0.0f;
        }
        else
        {
            if(attempt_0 == int(1))
            {
                height_0 = 0.80000001192092896f;
            }
            else
            {
                height_0 = -0.80000001192092896f;
            }
        }
        float3  _S37 = at_1 + normal_3 * make_float3 (height_0) + make_float3 (16.5f);
        int3  _S38 = make_int3 ((int)_S37.x, (int)_S37.y, (int)_S37.z);
        int value_1 = lookUp_0(table_2, mask_2, _S38 - make_int3 (int(16)), int(6));
        if(value_1 < int(0))
        {
            attempt_0 = attempt_0 + int(1);
            continue;
        }
        int _S39 = int(2) * value_1;
        int4  _S40 = __ldg((&(sheets_0)[_S39]));
        float agreement_0 = dot_0(asfloat_0(int3 {_S40.x, _S40.y, _S40.z}), normal_3);
        int4  _S41 = __ldg((&(sheets_0)[_S39 + int(1)]));
        if((F32_abs((agreement_0))) > 0.30000001192092896f)
        {
            int2  _S42;
            if(agreement_0 > 0.0f)
            {
                _S42 = make_int2 (_S41.x, _S41.y);
            }
            else
            {
                _S42 = make_int2 (_S41.y, _S41.x);
            }
            return _S42;
        }
        attempt_0 = attempt_0 + int(1);
    }
    return make_int2 (int(-1), int(-1));
}

__device__ void land_0(RWStructuredBuffer<int> landings_0, uint index_0, uint total_0, Walker_0 * walker_1, int target_0, bool isNegative_0)
{
    int * _S43 = (&(landings_0)[walker_1->landed_0 * total_0 + index_0]);
    int _S44 = int(2) * target_0;
    int _S45;
    if(isNegative_0)
    {
        _S45 = int(1);
    }
    else
    {
        _S45 = int(0);
    }
    *_S43 = _S44 + _S45;
    walker_1->landed_0 = walker_1->landed_0 + 1U;
    return;
}

__device__ void retire_0(RWStructuredBuffer<float4 > rays_1, uint ray_1)
{
    uint _S46 = 2U * ray_1;
    *(&(rays_1)[_S46]) = make_float4 (0.0f, 0.0f, 0.0f, -1.0f);
    *(&(rays_1)[_S46 + 1U]) = make_float4 (1.0f, 0.0f, 0.0f, 0.0f);
    return;
}

__device__ int4  Walker_packed_0(Walker_0 * this_0)
{
    return make_int4 (this_0->source_0, (F32_asint((this_0->weight_0))), int((this_0->landed_0) | ((this_0->mirrors_0) << int(8))), this_0->entry_0);
}

extern "C" __global__ void walksCast(StructuredBuffer<int4 > starts_0, StructuredBuffer<float4 > fans_0, StructuredBuffer<int4 > table_3, StructuredBuffer<int4 > sheets_1, RWStructuredBuffer<float4 > rays_2, RWStructuredBuffer<int4 > walkers_0, RWStructuredBuffer<int> landings_1, int4  domain_0, uint mask_3, float width_1, uint first_1, uint count_0, uint total_1)
{
    uint ahead_0 = threadIndex_0(blockIdx, threadIdx, 64U);
    if(ahead_0 >= count_0)
    {
        return;
    }
    uint back_0 = ahead_0 + count_0;
    uint _S47 = 2U * ahead_0;
    int4  _S48 = __ldg((&(starts_0)[_S47]));
    float3  start_0 = asfloat_0(int3 {_S48.x, _S48.y, _S48.z});
    uint _S49 = _S47 + 1U;
    int4  _S50 = __ldg((&(starts_0)[_S49]));
    float3  normal_4 = asfloat_0(int3 {_S50.x, _S50.y, _S50.z});
    int4  _S51 = __ldg((&(starts_0)[_S47]));
    int own_0 = _S51.w;
    int4  _S52 = __ldg((&(starts_0)[_S49]));
    int tag_0 = _S52.w;
    float4  _S53 = __ldg((&(fans_0)[own_0]));
    float2  unit_0 = float2 {_S53.x, _S53.y} + make_float2 (0.75487768650054932f, 0.56984031200408936f) * make_float2 (float(tag_0 / int(2)));
    float2  unit_1 = unit_0 - floor_0(unit_0);
    float3  direction_3 = directionFrom_0(normal_4, unit_1.x, unit_1.y, (domain_0.w) == int(1));
    Walker_0 _S54 = newWalker_0(own_0, 1.0f / _S53.z);
    Walker_0 outward_0 = _S54;
    Walker_0 inward_0 = _S54;
    if((tag_0 & int(1)) == int(0))
    {
        (&inward_0)->entry_0 = own_0;
        int3  _S55 = int3 {domain_0.x, domain_0.y, domain_0.z};
        aim_0(rays_2, ahead_0, start_0, direction_3, 0.05000000074505806f, _S55);
        aim_0(rays_2, back_0, start_0, - direction_3, 0.05000000074505806f, _S55);
    }
    else
    {
        float3  _S56 = - normal_4;
        bool isThin_1;
        int twin_0 = patchAt_0(table_3, mask_3, width_1, start_0, _S56, &isThin_1);
        int2  faces_0 = facesNear_0(table_3, mask_3, sheets_1, start_0 + drift_0(- direction_3, _S56), _S56);
        (&inward_0)->weight_0 = (&inward_0)->weight_0 / 2.0f;
        uint _S57 = first_1 + back_0;
        int _S58;
        if(twin_0 == int(-1))
        {
            _S58 = own_0;
        }
        else
        {
            _S58 = twin_0;
        }
        land_0(landings_1, _S57, total_1, &inward_0, _S58, false);
        int _S59 = faces_0.x;
        if(_S59 == int(-1))
        {
            _S58 = own_0;
        }
        else
        {
            _S58 = _S59;
        }
        land_0(landings_1, _S57, total_1, &inward_0, _S58, false);
        if(_S59 != int(-1))
        {
            float _S60 = (&inward_0)->weight_0 * _S53.w;
            float4  _S61 = __ldg((&(fans_0)[_S59]));
            outward_0 = newWalker_0(_S59, _S60 / _S61.w);
            uint _S62 = first_1 + ahead_0;
            land_0(landings_1, _S62, total_1, &outward_0, own_0, false);
            land_0(landings_1, _S62, total_1, &outward_0, faces_0.y, true);
        }
        retire_0(rays_2, ahead_0);
        retire_0(rays_2, back_0);
    }
    int4  * _S63 = (&(walkers_0)[first_1 + ahead_0]);
    Walker_0 _S64 = outward_0;
    int4  _S65 = Walker_packed_0(&_S64);
    *_S63 = _S65;
    int4  * _S66 = (&(walkers_0)[first_1 + back_0]);
    Walker_0 _S67 = inward_0;
    int4  _S68 = Walker_packed_0(&_S67);
    *_S66 = _S68;
    return;
}
