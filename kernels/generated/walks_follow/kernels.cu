__device__ float3  abs_0(float3  x_0)
{
    float3  result_0;
    int i_0 = int(0);
    for(;;)
    {
        if(i_0 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_0, i_0) = (F32_abs((_slang_vector_get_element(x_0, i_0))));
        i_0 = i_0 + int(1);
    }
    return result_0;
}

__device__ float dot_0(float3  x_1, float3  y_0)
{
    int i_1 = int(0);
    float result_1 = 0.0f;
    for(;;)
    {
        if(i_1 < int(3))
        {
        }
        else
        {
            break;
        }
        float result_2 = result_1 + _slang_vector_get_element(x_1, i_1) * _slang_vector_get_element(y_0, i_1);
        i_1 = i_1 + int(1);
        result_1 = result_2;
    }
    return result_1;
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

__device__ uint groupIndex_0(uint3  group_0)
{
    return group_0.y * 65535U + group_0.x;
}

__device__ uint threadIndex_0(uint3  group_1, uint3  local_0, uint groupSize_0)
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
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
    uint _S7 = uint(words_0.z);
    (&walker_0)->landed_0 = _S7 & 255U;
    (&walker_0)->mirrors_0 = _S7 >> int(8);
    (&walker_0)->entry_0 = words_0.w;
    return walker_0;
}

__device__ uint hitAt_0(uint slot_0, uint ray_0, uint count_0)
{
    return 2U * slot_0 * count_0 + ray_0;
}

__device__ float3  frontOf_0(StructuredBuffer<float4 > triangles_0, uint index_0, float3  direction_0)
{
    uint _S8 = 3U * index_0;
    float4  _S9 = __ldg((&(triangles_0)[_S8 + 1U]));
    float3  _S10 = float3 {_S9.x, _S9.y, _S9.z};
    float4  _S11 = __ldg((&(triangles_0)[_S8 + 2U]));
    float3  normal_0 = cross_0(_S10, float3 {_S11.x, _S11.y, _S11.z});
    float square_0 = dot_0(normal_0, normal_0);
    float3  normal_1;
    if(square_0 > 1.00000003593912982e-36f)
    {
        normal_1 = normal_0 / make_float3 ((F32_sqrt((square_0))));
    }
    else
    {
        normal_1 = direction_0;
    }
    if((dot_0(normal_1, direction_0)) < 0.0f)
    {
    }
    else
    {
        normal_1 = - normal_1;
    }
    return normal_1;
}

__device__ int lookUp_0(StructuredBuffer<int4 > table_0, uint mask_0, int3  cell_0, int facing_0)
{
    int _S12;
    int _S13 = cell_0.x;
    int _S14 = cell_0.y;
    int _S15 = int(8) * cell_0.z + facing_0;
    uint hash_0 = (uint(_S13) * 2654435761U + uint(_S14)) * 2246822507U + uint(_S15);
    uint hash_1 = (hash_0 ^ (hash_0 >> int(15))) * 3266489909U;
    uint row_0 = (hash_1 ^ (hash_1 >> int(16))) & mask_0;
    int4  _S16 = __ldg((&(table_0)[row_0]));
    int4  found_0 = _S16;
    uint row_1 = row_0;
    for(;;)
    {
        int _S17 = found_0.w;
        _S12 = _S17;
        bool _S18;
        if(_S17 >= int(0))
        {
            if((found_0.x) != _S13)
            {
                _S18 = true;
            }
            else
            {
                _S18 = (found_0.y) != _S14;
            }
            bool _S19;
            if(_S18)
            {
                _S19 = true;
            }
            else
            {
                _S19 = (found_0.z) != _S15;
            }
            _S18 = _S19;
        }
        else
        {
            _S18 = false;
        }
        if(_S18)
        {
        }
        else
        {
            break;
        }
        uint row_2 = (row_1 + 1U) & mask_0;
        int4  _S20 = __ldg((&(table_0)[row_2]));
        found_0 = _S20;
        row_1 = row_2;
    }
    return _S12;
}

__device__ int patchAt_0(StructuredBuffer<int4 > table_1, uint mask_1, float width_0, float3  at_0, float3  normal_2, bool * isThin_0)
{
    float3  lean_0 = abs_0(normal_2) * make_float3 (1.0f, 1.02999997138977051f, 1.05999994277954102f);
    float _S21 = lean_0.x;
    float _S22 = lean_0.y;
    bool _S23;
    if(_S21 >= _S22)
    {
        _S23 = _S21 >= (lean_0.z);
    }
    else
    {
        _S23 = false;
    }
    int axis_0;
    if(_S23)
    {
        axis_0 = int(0);
    }
    else
    {
        if(_S22 >= (lean_0.z))
        {
            axis_0 = int(1);
        }
        else
        {
            axis_0 = int(2);
        }
    }
    float along_0;
    if(axis_0 == int(0))
    {
        along_0 = normal_2.x;
    }
    else
    {
        if(axis_0 == int(1))
        {
            along_0 = normal_2.y;
        }
        else
        {
            along_0 = normal_2.z;
        }
    }
    float3  _S24 = (at_0 + make_float3 (16.37000083923339844f)) / make_float3 (width_0);
    int3  _S25 = make_int3 ((int)_S24.x, (int)_S24.y, (int)_S24.z);
    int _S26 = int(2) * axis_0;
    if(along_0 > 0.0f)
    {
        axis_0 = int(1);
    }
    else
    {
        axis_0 = int(0);
    }
    int value_0 = lookUp_0(table_1, mask_1, _S25, _S26 + axis_0);
    if(value_0 >= int(0))
    {
        _S23 = (value_0 & int(1)) == int(1);
    }
    else
    {
        _S23 = false;
    }
    *isThin_0 = _S23;
    if(value_0 < int(0))
    {
        axis_0 = int(-1);
    }
    else
    {
        axis_0 = value_0 / int(2);
    }
    return axis_0;
}

__device__ void land_0(RWStructuredBuffer<int> landings_0, uint index_1, uint total_0, Walker_0 * walker_1, int target_0, bool isNegative_0)
{
    int * _S27 = (&(landings_0)[walker_1->landed_0 * total_0 + index_1]);
    int _S28 = int(2) * target_0;
    int _S29;
    if(isNegative_0)
    {
        _S29 = int(1);
    }
    else
    {
        _S29 = int(0);
    }
    *_S27 = _S28 + _S29;
    walker_1->landed_0 = walker_1->landed_0 + 1U;
    return;
}

__device__ float exitDistance_0(float3  origin_0, float3  direction_1, int3  size_0, int * axis_1)
{
    float3  below_0 = origin_0 + make_float3 (0.5f);
    float3  _S30 = make_float3 ((float)size_0.x, (float)size_0.y, (float)size_0.z);
    float3  above_0 = _S30 - make_float3 (0.5f) - origin_0;
    float _S31 = direction_1.x;
    float _S32;
    if(_S31 > 0.0f)
    {
        _S32 = above_0.x;
    }
    else
    {
        _S32 = below_0.x;
    }
    float x_2 = _S32 / (F32_max(((F32_abs((_S31)))), (9.99999971718068537e-10f)));
    float _S33 = direction_1.y;
    if(_S33 > 0.0f)
    {
        _S32 = above_0.y;
    }
    else
    {
        _S32 = below_0.y;
    }
    float y_1 = _S32 / (F32_max(((F32_abs((_S33)))), (9.99999971718068537e-10f)));
    float _S34 = direction_1.z;
    if(_S34 > 0.0f)
    {
        _S32 = above_0.z;
    }
    else
    {
        _S32 = below_0.z;
    }
    float z_0 = _S32 / (F32_max(((F32_abs((_S34)))), (9.99999971718068537e-10f)));
    bool _S35;
    if(x_2 <= y_1)
    {
        _S35 = x_2 <= z_0;
    }
    else
    {
        _S35 = false;
    }
    int _S36;
    if(_S35)
    {
        _S36 = int(0);
    }
    else
    {
        if(y_1 <= z_0)
        {
            _S36 = int(1);
        }
        else
        {
            _S36 = int(2);
        }
    }
    *axis_1 = _S36;
    return (F32_max(((F32_min((x_2), ((F32_min((y_1), (z_0))))))), (0.0f)));
}

__device__ void aim_0(RWStructuredBuffer<float4 > rays_0, uint ray_1, float3  origin_1, float3  direction_2, float first_0, int3  size_1)
{
    uint _S37 = 2U * ray_1;
    int axis_2;
    *(&(rays_0)[_S37]) = make_float4 (origin_1.x, origin_1.y, origin_1.z, exitDistance_0(origin_1, direction_2, size_1, &axis_2) + 1.0f);
    *(&(rays_0)[_S37 + 1U]) = make_float4 (direction_2.x, direction_2.y, direction_2.z, first_0);
    return;
}

__device__ void retire_0(RWStructuredBuffer<float4 > rays_1, uint ray_2)
{
    uint _S38 = 2U * ray_2;
    *(&(rays_1)[_S38]) = make_float4 (0.0f, 0.0f, 0.0f, -1.0f);
    *(&(rays_1)[_S38 + 1U]) = make_float4 (1.0f, 0.0f, 0.0f, 0.0f);
    return;
}

__device__ int4  Walker_packed_0(Walker_0 * this_0)
{
    return make_int4 (this_0->source_0, (F32_asint((this_0->weight_0))), int((this_0->landed_0) | ((this_0->mirrors_0) << int(8))), this_0->entry_0);
}

extern "C" __global__ void walksFollow(StructuredBuffer<float4 > triangles_1, StructuredBuffer<uint> counts_0, StructuredBuffer<uint> hits_0, StructuredBuffer<int4 > table_2, RWStructuredBuffer<float4 > rays_2, RWStructuredBuffer<int4 > walkers_0, RWStructuredBuffer<int> landings_1, int4  domain_0, uint mask_2, float width_1, uint first_1, uint count_1, uint total_1, uint slots_0, uint mostMirrors_0, uint queriesLeft_0)
{
    bool goesOn_0;
    float depth_0;
    uint ray_3 = threadIndex_0(blockIdx, threadIdx, 64U);
    if(ray_3 >= count_1)
    {
        return;
    }
    uint _S39 = 2U * ray_3;
    float4  _S40 = *(&(rays_2)[_S39]);
    float3  origin_2 = float3 {_S40.x, _S40.y, _S40.z};
    uint _S41 = _S39 + 1U;
    float4  _S42 = *(&(rays_2)[_S41]);
    float3  direction_3 = float3 {_S42.x, _S42.y, _S42.z};
    float clear_0 = (*(&(rays_2)[_S41])).w;
    float last_0 = (*(&(rays_2)[_S39])).w;
    if(last_0 < clear_0)
    {
        return;
    }
    uint index_2 = first_1 + ray_3;
    Walker_0 walker_2 = unpackWalker_0(*(&(walkers_0)[index_2]));
    uint _S43 = __ldg((&(counts_0)[ray_3]));
    bool isFull_0 = false;
    float clear_1 = clear_0;
    uint slot_1 = 0U;
    for(;;)
    {
        if(slot_1 < _S43)
        {
            goesOn_0 = !isFull_0;
        }
        else
        {
            goesOn_0 = false;
        }
        if(goesOn_0)
        {
        }
        else
        {
            break;
        }
        uint _S44 = hitAt_0(slot_1, ray_3, count_1);
        uint _S45 = __ldg((&(hits_0)[_S44]));
        float t_0 = (U32_asfloat((_S45)));
        bool _S46;
        if(slot_1 > 0U)
        {
            _S46 = t_0 < clear_1;
        }
        else
        {
            _S46 = false;
        }
        if(_S46)
        {
            slot_1 = slot_1 + 1U;
            continue;
        }
        float3  at_1 = origin_2 + direction_3 * make_float3 (t_0);
        uint _S47 = __ldg((&(hits_0)[_S44 + count_1]));
        float3  front_0 = frontOf_0(triangles_1, _S47, direction_3);
        bool isThin_1;
        int behind_0 = patchAt_0(table_2, mask_2, width_1, at_1, - front_0, &isThin_1);
        bool _S48;
        if(((&walker_2)->entry_0) == int(-1))
        {
            int before_0 = patchAt_0(table_2, mask_2, width_1, at_1, front_0, &isThin_1);
            if(isThin_1)
            {
                depth_0 = 1.10000002384185791f;
            }
            else
            {
                depth_0 = 0.00100000004749745f;
            }
            if(before_0 != int(-1))
            {
                if(isThin_1)
                {
                    _S48 = behind_0 == int(-1);
                }
                else
                {
                    _S48 = false;
                }
                _S48 = !_S48;
            }
            else
            {
                _S48 = false;
            }
            if(_S48)
            {
                land_0(landings_1, index_2, total_1, &walker_2, before_0, true);
                if(isThin_1)
                {
                    land_0(landings_1, index_2, total_1, &walker_2, behind_0, false);
                }
                else
                {
                    (&walker_2)->entry_0 = before_0;
                }
            }
        }
        else
        {
            if(behind_0 != int(-1))
            {
                land_0(landings_1, index_2, total_1, &walker_2, behind_0, false);
                (&walker_2)->entry_0 = int(-1);
            }
            depth_0 = 0.00100000004749745f;
        }
        float _S49 = t_0 + depth_0 / (F32_max(((F32_abs((dot_0(direction_3, front_0))))), (0.00999999977648258f)));
        if(((&walker_2)->entry_0) == int(-1))
        {
            _S48 = ((&walker_2)->landed_0 + 2U) > slots_0;
        }
        else
        {
            _S48 = false;
        }
        isFull_0 = _S48;
        clear_1 = _S49;
        slot_1 = slot_1 + 1U;
    }
    if(_S43 == 16U)
    {
        goesOn_0 = clear_1 <= last_0;
    }
    else
    {
        goesOn_0 = false;
    }
    float3  origin_3;
    float3  direction_4;
    if(goesOn_0)
    {
        goesOn_0 = !isFull_0;
        origin_3 = origin_2;
        direction_4 = direction_3;
    }
    else
    {
        if(((&walker_2)->entry_0) != int(-1))
        {
            int axis_3;
            float _S50 = exitDistance_0(origin_2, direction_3, int3 {domain_0.x, domain_0.y, domain_0.z}, &axis_3);
            float3  origin_4 = origin_2 + direction_3 * make_float3 (_S50);
            if(axis_3 == int(0))
            {
                depth_0 = 1.0f;
            }
            else
            {
                depth_0 = 0.0f;
            }
            float _S51;
            if(axis_3 == int(1))
            {
                _S51 = 1.0f;
            }
            else
            {
                _S51 = 0.0f;
            }
            float _S52;
            if(axis_3 == int(2))
            {
                _S52 = 1.0f;
            }
            else
            {
                _S52 = 0.0f;
            }
            float3  along_1 = make_float3 (depth_0, _S51, _S52);
            float speed_0 = dot_0(direction_3, along_1);
            uint _S53 = uint(domain_0.w);
            int _S54 = int(2) * axis_3;
            bool _S55 = speed_0 > 0.0f;
            int _S56;
            if(_S55)
            {
                _S56 = int(1);
            }
            else
            {
                _S56 = int(0);
            }
            if(((_S53 >> uint(_S54 + _S56)) & 1U) == 1U)
            {
                float3  direction_5 = direction_3 - make_float3 (2.0f * speed_0) * along_1;
                bool _S57 = ((&walker_2)->mirrors_0) < mostMirrors_0;
                (&walker_2)->mirrors_0 = (&walker_2)->mirrors_0 + 1U;
                goesOn_0 = _S57;
                clear_1 = 0.0f;
                origin_3 = direction_5;
            }
            else
            {
                bool isThin_2;
                if(_S55)
                {
                    origin_3 = along_1;
                }
                else
                {
                    origin_3 = - along_1;
                }
                int outside_0 = patchAt_0(table_2, mask_2, width_1, origin_4, origin_3, &isThin_2);
                if(outside_0 == int(-1))
                {
                    _S56 = (&walker_2)->entry_0;
                }
                else
                {
                    _S56 = outside_0;
                }
                (&walker_2)->entry_0 = _S56;
                goesOn_0 = false;
                origin_3 = direction_3;
            }
            float3  _S58 = origin_3;
            origin_3 = origin_4;
            direction_4 = _S58;
        }
        else
        {
            goesOn_0 = false;
            origin_3 = origin_2;
            direction_4 = direction_3;
        }
    }
    if(goesOn_0)
    {
        isFull_0 = queriesLeft_0 > 0U;
    }
    else
    {
        isFull_0 = false;
    }
    if(isFull_0)
    {
        aim_0(rays_2, ray_3, origin_3, direction_4, clear_1, int3 {domain_0.x, domain_0.y, domain_0.z});
    }
    else
    {
        if(((&walker_2)->entry_0) != int(-1))
        {
            land_0(landings_1, index_2, total_1, &walker_2, (&walker_2)->entry_0, false);
        }
        retire_0(rays_2, ray_3);
    }
    int4  * _S59 = (&(walkers_0)[index_2]);
    Walker_0 _S60 = walker_2;
    int4  _S61 = Walker_packed_0(&_S60);
    *_S59 = _S61;
    return;
}
