__device__ int3  min_0(int3  x_0, int3  y_0)
{
    int3  result_0;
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
        *_slang_vector_get_element_ptr(&result_0, i_0) = (I32_min((_slang_vector_get_element(x_0, i_0)), (_slang_vector_get_element(y_0, i_0))));
        i_0 = i_0 + int(1);
    }
    return result_0;
}

__device__ int3  max_0(int3  x_1, int3  y_1)
{
    int3  result_1;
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
        *_slang_vector_get_element_ptr(&result_1, i_1) = (I32_max((_slang_vector_get_element(x_1, i_1)), (_slang_vector_get_element(y_1, i_1))));
        i_1 = i_1 + int(1);
    }
    return result_1;
}

__device__ float3  min_1(float3  x_2, float3  y_2)
{
    float3  result_2;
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
        *_slang_vector_get_element_ptr(&result_2, i_2) = (F32_min((_slang_vector_get_element(x_2, i_2)), (_slang_vector_get_element(y_2, i_2))));
        i_2 = i_2 + int(1);
    }
    return result_2;
}

__device__ float3  max_1(float3  x_3, float3  y_3)
{
    float3  result_3;
    int i_3 = int(0);
    for(;;)
    {
        if(i_3 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_3, i_3) = (F32_max((_slang_vector_get_element(x_3, i_3)), (_slang_vector_get_element(y_3, i_3))));
        i_3 = i_3 + int(1);
    }
    return result_3;
}

__device__ float dot_0(float3  x_4, float3  y_4)
{
    int i_4 = int(0);
    float result_4 = 0.0f;
    for(;;)
    {
        if(i_4 < int(3))
        {
        }
        else
        {
            break;
        }
        float result_5 = result_4 + _slang_vector_get_element(x_4, i_4) * _slang_vector_get_element(y_4, i_4);
        i_4 = i_4 + int(1);
        result_4 = result_5;
    }
    return result_4;
}

__device__ int3  clamp_0(int3  x_5, int3  minBound_0, int3  maxBound_0)
{
    return min_0(max_0(x_5, minBound_0), maxBound_0);
}

__device__ float3  floor_0(float3  x_6)
{
    float3  result_6;
    int i_5 = int(0);
    for(;;)
    {
        if(i_5 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_6, i_5) = (F32_floor((_slang_vector_get_element(x_6, i_5))));
        i_5 = i_5 + int(1);
    }
    return result_6;
}

__device__ float3  clamp_1(float3  x_7, float3  minBound_1, float3  maxBound_1)
{
    return min_1(max_1(x_7, minBound_1), maxBound_1);
}

struct Batch_0
{
    uint firstPoint_0;
    uint points_0;
    uint firstSample_0;
    uint samples_0;
};

__device__ Batch_0 Batch_x24init_0(int4  words_0)
{
    Batch_0 _S1;
    (&_S1)->firstPoint_0 = uint(words_0.x);
    (&_S1)->points_0 = uint(words_0.y);
    (&_S1)->firstSample_0 = uint(words_0.z);
    (&_S1)->samples_0 = uint(words_0.w);
    return _S1;
}

__device__ float4  floats_0(int4  words_1)
{
    return make_float4 ((I32_asfloat((words_1.x))), (I32_asfloat((words_1.y))), (I32_asfloat((words_1.z))), (I32_asfloat((words_1.w))));
}

struct Random_0
{
    uint4  state_0;
};

__device__ Random_0 Random_x24init_0(uint4  state_1)
{
    Random_0 _S2;
    (&_S2)->state_0 = state_1;
    return _S2;
}

struct Setting_0
{
    float3  extent_0;
    float solidArea_0;
    float3  firstCentre_0;
    float leastTolerance_0;
    int3  dims_0;
    int dimension_0;
    Random_0 random_0;
    bool importance_0;
    bool antithetic_0;
    bool shift_0;
    bool boundaryCache_0;
    uint nodeCount_0;
    uint facetCount_0;
    bool hasRoom_0;
    uint pathLength_0;
};

__device__ Setting_0 Setting_x24init_0(StructuredBuffer<int4 > words_2)
{
    int4  _S3 = __ldg((&(words_2)[int(0)]));
    float4  _S4 = floats_0(_S3);
    int4  _S5 = __ldg((&(words_2)[int(1)]));
    float4  _S6 = floats_0(_S5);
    Setting_0 _S7;
    (&_S7)->extent_0 = float3 {_S4.x, _S4.y, _S4.z};
    (&_S7)->solidArea_0 = _S4.w;
    (&_S7)->firstCentre_0 = float3 {_S6.x, _S6.y, _S6.z};
    (&_S7)->leastTolerance_0 = _S6.w;
    int4  _S8 = __ldg((&(words_2)[int(2)]));
    (&_S7)->dims_0 = int3 {_S8.x, _S8.y, _S8.z};
    int4  _S9 = __ldg((&(words_2)[int(2)]));
    (&_S7)->dimension_0 = _S9.w;
    int4  _S10 = __ldg((&(words_2)[int(3)]));
    uint4  _S11 = make_uint4 ((uint)_S10.x, (uint)_S10.y, (uint)_S10.z, (uint)_S10.w);
    (&_S7)->random_0 = Random_x24init_0(_S11);
    int4  _S12 = __ldg((&(words_2)[int(4)]));
    (&_S7)->importance_0 = (_S12.x) != int(0);
    int4  _S13 = __ldg((&(words_2)[int(4)]));
    (&_S7)->antithetic_0 = (_S13.y) != int(0);
    int4  _S14 = __ldg((&(words_2)[int(4)]));
    (&_S7)->shift_0 = (_S14.z) != int(0);
    int4  _S15 = __ldg((&(words_2)[int(4)]));
    (&_S7)->boundaryCache_0 = (_S15.w) != int(0);
    int4  _S16 = __ldg((&(words_2)[int(5)]));
    (&_S7)->nodeCount_0 = uint(_S16.x);
    int4  _S17 = __ldg((&(words_2)[int(5)]));
    (&_S7)->facetCount_0 = uint(_S17.y);
    int4  _S18 = __ldg((&(words_2)[int(5)]));
    (&_S7)->hasRoom_0 = (_S18.z) != int(0);
    int4  _S19 = __ldg((&(words_2)[int(5)]));
    (&_S7)->pathLength_0 = uint(_S19.w);
    return _S7;
}

__device__ uint groupIndex_0(uint3  group_0)
{
    return group_0.y * 65535U + group_0.x;
}

__device__ int3  locate_0(Setting_0 * setting_0, float3  x_8, float3  * t_0)
{
    int3  _S20 = setting_0->dims_0 - make_int3 (int(1));
    float3  _S21 = make_float3 ((float)_S20.x, (float)_S20.y, (float)_S20.z);
    float3  _S22 = clamp_1(x_8 - setting_0->firstCentre_0, make_float3 (0.0f), _S21);
    *t_0 = _S22 - floor_0(_S22);
    int3  _S23 = make_int3 ((int)_S22.x, (int)_S22.y, (int)_S22.z);
    return _S23;
}

__device__ float3  tap_0(Setting_0 * setting_1, StructuredBuffer<float4 > field_0, int3  voxel_0)
{
    int3  _S24 = clamp_0(voxel_0, make_int3 (int(0)), setting_1->dims_0 - make_int3 (int(1)));
    float4  _S25 = __ldg((&(field_0)[(_S24.x * setting_1->dims_0.y + _S24.y) * setting_1->dims_0.z + _S24.z]));
    return float3 {_S25.x, _S25.y, _S25.z};
}

__device__ float3  between_0(float3  a_0, float3  b_0, float t_1)
{
    return a_0 + (b_0 - a_0) * make_float3 (t_1);
}

__device__ float3  bilinear_0(Setting_0 * setting_2, StructuredBuffer<float4 > field_1, int3  voxel_1, float3  t_2)
{
    float3  _S26 = tap_0(setting_2, field_1, voxel_1);
    float3  _S27 = tap_0(setting_2, field_1, voxel_1 + make_int3 (int(0), int(1), int(0)));
    float _S28 = t_2.y;
    float3  _S29 = between_0(_S26, _S27, _S28);
    float3  _S30 = tap_0(setting_2, field_1, voxel_1 + make_int3 (int(1), int(0), int(0)));
    float3  _S31 = tap_0(setting_2, field_1, voxel_1 + make_int3 (int(1), int(1), int(0)));
    return between_0(_S29, between_0(_S30, _S31, _S28), t_2.x);
}

__device__ float3  readLinear_0(Setting_0 * setting_3, StructuredBuffer<float4 > field_2, float3  x_9)
{
    float3  t_3;
    int3  _S32 = locate_0(setting_3, x_9, &t_3);
    float3  _S33 = bilinear_0(setting_3, field_2, _S32, t_3);
    if((setting_3->dimension_0) == int(2))
    {
        return _S33;
    }
    float3  _S34 = bilinear_0(setting_3, field_2, _S32 + make_int3 (int(0), int(0), int(1)), t_3);
    return between_0(_S33, _S34, t_3.z);
}

__device__ float3  shiftAt_0(Setting_0 * setting_4, StructuredBuffer<float4 > field_3, float3  x_10)
{
    float3  _S35;
    if(setting_4->shift_0)
    {
        float3  _S36 = readLinear_0(setting_4, field_3, x_10);
        _S35 = _S36;
    }
    else
    {
        _S35 = make_float3 (0.0f);
    }
    return _S35;
}

struct Moments_0
{
    float3  mean_0;
    float count_0;
    float3  spread_0;
};

__device__ Moments_0 Moments_x24init_0()
{
    Moments_0 _S37;
    float3  _S38 = make_float3 (0.0f);
    (&_S37)->mean_0 = _S38;
    (&_S37)->count_0 = 0.0f;
    (&_S37)->spread_0 = _S38;
    return _S37;
}

__device__ uint Batch_end_0(Batch_0 * this_0, uint slice_0)
{
    return (U32_min(((slice_0 + 1U) * 256U), (this_0->samples_0)));
}

__device__ __shared__ FixedArray<float4 , 256>  tile_0;

__device__ float Setting_falloff_0(Setting_0 * this_1, float square_0)
{
    float _S39;
    if(square_0 > 9.99999968265522539e-21f)
    {
        _S39 = (F32_rsqrt((square_0)));
    }
    else
    {
        _S39 = 0.0f;
    }
    float _S40 = _S39 * _S39;
    if((this_1->dimension_0) == int(2))
    {
        _S39 = 0.15915493667125702f;
    }
    else
    {
        _S39 = _S39 * 0.07957746833562851f;
    }
    return _S40 * _S39;
}

__device__ float3  Setting_gradient_0(Setting_0 * this_2, float3  r_0)
{
    float _S41 = Setting_falloff_0(this_2, dot_0(r_0, r_0));
    return r_0 * make_float3 (_S41);
}

__device__ void Moments_merge_0(Moments_0 * this_3, float3  otherMean_0, float otherCount_0, float3  otherSpread_0)
{
    float3  _S42 = otherMean_0 - this_3->mean_0;
    float _S43;
    if((this_3->count_0) == 0.0f)
    {
        _S43 = 1.0f;
    }
    else
    {
        _S43 = otherCount_0 / (this_3->count_0 + otherCount_0);
    }
    this_3->mean_0 = this_3->mean_0 + _S42 * make_float3 (_S43);
    this_3->spread_0 = this_3->spread_0 + (otherSpread_0 + _S42 * _S42 * make_float3 (this_3->count_0 * _S43));
    this_3->count_0 = this_3->count_0 + otherCount_0;
    return;
}

__device__ void Moments_add_0(Moments_0 * this_4, float3  sample_0)
{
    Moments_merge_0(this_4, sample_0, 1.0f, make_float3 (0.0f));
    return;
}

__device__ uint Batch_slices_0(Batch_0 * this_5)
{
    return (this_5->samples_0 + 256U - 1U) / 256U;
}

__device__ uint Batch_slot_0(Batch_0 * this_6, uint point_0, uint slice_1)
{
    return 2U * (slice_1 * this_6->points_0 + point_0);
}

__device__ void Moments_store_0(Moments_0 * this_7, RWStructuredBuffer<float4 > partials_0, uint slot_0)
{
    *(&(partials_0)[slot_0]) = make_float4 (this_7->mean_0.x, this_7->mean_0.y, this_7->mean_0.z, this_7->count_0);
    *(&(partials_0)[slot_0 + 1U]) = make_float4 (this_7->spread_0.x, this_7->spread_0.y, this_7->spread_0.z, 0.0f);
    return;
}

extern "C" __global__ void pointwise_connect_shared(StructuredBuffer<int4 > setting_5, StructuredBuffer<float4 > field_4, StructuredBuffer<float4 > points_1, StructuredBuffer<float4 > walks_0, RWStructuredBuffer<float4 > partials_1, int4  range_0, uint walkSize_0)
{
    uint _S44;
    Batch_0 _S45 = Batch_x24init_0(range_0);
    Setting_0 _S46 = Setting_x24init_0(setting_5);
    uint _S47 = (_S45.points_0 + 64U - 1U) / 64U;
    uint _S48 = groupIndex_0(blockIdx);
    uint _S49 = _S48 % _S47;
    uint _S50 = threadIdx.x;
    uint _S51 = _S49 * 64U + _S50;
    uint _S52 = _S48 / _S47;
    float4  _S53 = __ldg((&(points_1)[_S45.firstPoint_0 + (U32_min((_S51), (_S45.points_0 - 1U)))]));
    bool _S54 = _S51 < (_S45.points_0);
    bool _S55;
    if(_S54)
    {
        _S55 = (_S53.w) == 0.0f;
    }
    else
    {
        _S55 = false;
    }
    float3  _S56 = float3 {_S53.x, _S53.y, _S53.z};
    Setting_0 _S57 = _S46;
    float3  _S58 = shiftAt_0(&_S57, field_4, _S56);
    uint _S59 = 256U / walkSize_0;
    Moments_0 moments_0 = Moments_x24init_0();
    uint first_0 = _S52 * 256U;
    for(;;)
    {
        Batch_0 _S60 = _S45;
        uint _S61 = Batch_end_0(&_S60, _S52);
        if(first_0 < _S61)
        {
        }
        else
        {
            break;
        }
        uint _S62 = (U32_min((_S59), (_S61 - first_0))) * walkSize_0;
        uint i_6 = _S50;
        for(;;)
        {
            if(i_6 < _S62)
            {
            }
            else
            {
                break;
            }
            float4  _S63 = __ldg((&(walks_0)[first_0 * walkSize_0 + i_6]));
            (*&tile_0)[i_6] = _S63;
            i_6 = i_6 + 64U;
        }
        __syncthreads();
        uint record_0 = 0U;
        for(;;)
        {
            bool _S64;
            if(record_0 < _S62)
            {
                _S64 = _S55;
            }
            else
            {
                _S64 = false;
            }
            if(_S64)
            {
            }
            else
            {
                break;
            }
            float4  _S65 = (*&tile_0)[record_0];
            float4  _S66 = (*&tile_0)[record_0 + 1U];
            float3  _S67 = make_float3 (0.0f);
            uint _S68 = record_0 + 2U;
            float through_0 = dot_0(float3 {_S65.x, _S65.y, _S65.z}, float3 {_S66.x, _S66.y, _S66.z} - _S58);
            uint m_0 = _S68;
            float3  sample_1 = _S67;
            for(;;)
            {
                uint _S69 = record_0 + walkSize_0;
                _S44 = _S69;
                if(m_0 < _S69)
                {
                }
                else
                {
                    break;
                }
                float4  _S70 = (*&tile_0)[m_0];
                float3  _S71 = float3 {_S70.x, _S70.y, _S70.z} - _S56;
                Setting_0 _S72 = _S46;
                float3  _S73 = Setting_gradient_0(&_S72, _S71);
                float3  sample_2 = sample_1 + _S73 * make_float3 (through_0 - (*&tile_0)[m_0].w);
                uint _S74 = m_0 + 1U;
                through_0 = 0.0f;
                m_0 = _S74;
                sample_1 = sample_2;
            }
            Moments_add_0(&moments_0, sample_1);
            record_0 = _S44;
        }
        __syncthreads();
        first_0 = first_0 + _S59;
    }
    if(_S54)
    {
        Batch_0 _S75 = _S45;
        uint _S76 = Batch_slices_0(&_S75);
        _S55 = _S52 < _S76;
    }
    else
    {
        _S55 = false;
    }
    if(_S55)
    {
        Batch_0 _S77 = _S45;
        uint _S78 = Batch_slot_0(&_S77, _S51, _S52);
        Moments_0 _S79 = moments_0;
        Moments_store_0(&_S79, partials_1, _S78);
    }
    return;
}

__device__ uint threadIndex_0(uint3  group_1, uint3  local_0, uint groupSize_0)
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

extern "C" __global__ void pointwise_connect_own(StructuredBuffer<int4 > setting_6, StructuredBuffer<float4 > field_5, StructuredBuffer<float4 > points_2, StructuredBuffer<float4 > walks_1, RWStructuredBuffer<float4 > samples_1, int4  range_1, uint walkSize_1)
{
    Batch_0 _S80 = Batch_x24init_0(range_1);
    uint _S81 = threadIndex_0(blockIdx, threadIdx, 64U);
    if(_S81 >= (_S80.points_0 * _S80.samples_0))
    {
        return;
    }
    Setting_0 _S82 = Setting_x24init_0(setting_6);
    uint _S83 = _S81 / _S80.samples_0;
    float4  _S84 = __ldg((&(points_2)[_S80.firstPoint_0 + _S83]));
    float3  _S85 = float3 {_S84.x, _S84.y, _S84.z};
    uint _S86 = _S81 * walkSize_1;
    float4  _S87 = __ldg((&(walks_1)[_S86]));
    float3  _S88 = float3 {_S87.x, _S87.y, _S87.z};
    float4  _S89 = __ldg((&(walks_1)[_S86 + 1U]));
    float3  _S90 = float3 {_S89.x, _S89.y, _S89.z};
    Setting_0 _S91 = _S82;
    float3  _S92 = shiftAt_0(&_S91, field_5, _S85);
    float3  _S93 = make_float3 (0.0f);
    uint _S94 = _S86 + 2U;
    float through_1 = dot_0(_S88, _S90 - _S92);
    uint m_1 = _S94;
    float3  sample_3 = _S93;
    for(;;)
    {
        if(m_1 < (_S86 + walkSize_1))
        {
        }
        else
        {
            break;
        }
        float4  _S95 = __ldg((&(walks_1)[m_1]));
        float3  _S96 = float3 {_S95.x, _S95.y, _S95.z} - _S85;
        Setting_0 _S97 = _S82;
        float3  _S98 = Setting_gradient_0(&_S97, _S96);
        float4  _S99 = __ldg((&(walks_1)[m_1]));
        float3  sample_4 = sample_3 + _S98 * make_float3 (through_1 - _S99.w);
        uint _S100 = m_1 + 1U;
        through_1 = 0.0f;
        m_1 = _S100;
        sample_3 = sample_4;
    }
    *(&(samples_1)[_S81]) = make_float4 (sample_3.x, sample_3.y, sample_3.z, 0.0f);
    return;
}
