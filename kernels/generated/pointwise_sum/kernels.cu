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

__device__ uint groupIndex_0(uint3  group_0)
{
    return group_0.y * 65535U + group_0.x;
}

struct Moments_0
{
    float3  mean_0;
    float count_0;
    float3  spread_0;
};

__device__ Moments_0 Moments_x24init_0()
{
    Moments_0 _S2;
    float3  _S3 = make_float3 (0.0f);
    (&_S2)->mean_0 = _S3;
    (&_S2)->count_0 = 0.0f;
    (&_S2)->spread_0 = _S3;
    return _S2;
}

__device__ uint Batch_end_0(Batch_0 * this_0, uint slice_0)
{
    return (U32_min(((slice_0 + 1U) * 256U), (this_0->samples_0)));
}

__device__ void Moments_merge_0(Moments_0 * this_1, float3  otherMean_0, float otherCount_0, float3  otherSpread_0)
{
    float3  _S4 = otherMean_0 - this_1->mean_0;
    float _S5;
    if((this_1->count_0) == 0.0f)
    {
        _S5 = 1.0f;
    }
    else
    {
        _S5 = otherCount_0 / (this_1->count_0 + otherCount_0);
    }
    this_1->mean_0 = this_1->mean_0 + _S4 * make_float3 (_S5);
    this_1->spread_0 = this_1->spread_0 + (otherSpread_0 + _S4 * _S4 * make_float3 (this_1->count_0 * _S5));
    this_1->count_0 = this_1->count_0 + otherCount_0;
    return;
}

__device__ void Moments_add_0(Moments_0 * this_2, float3  sample_0)
{
    Moments_merge_0(this_2, sample_0, 1.0f, make_float3 (0.0f));
    return;
}

__device__ __shared__ FixedArray<float4 , 64>  means_0;

__device__ __shared__ FixedArray<float4 , 64>  spreads_0;

__device__ Moments_0 mergeGroup_0(uint lane_0, Moments_0 * own_0)
{
    Moments_0 merged_0 = *own_0;
    uint width_0 = 32U;
    for(;;)
    {
        if(width_0 > 0U)
        {
        }
        else
        {
            break;
        }
        bool _S6;
        if(lane_0 >= width_0)
        {
            _S6 = lane_0 < (2U * width_0);
        }
        else
        {
            _S6 = false;
        }
        if(_S6)
        {
            (*&means_0)[lane_0] = make_float4 ((&merged_0)->mean_0.x, (&merged_0)->mean_0.y, (&merged_0)->mean_0.z, (&merged_0)->count_0);
            (*&spreads_0)[lane_0] = make_float4 ((&merged_0)->spread_0.x, (&merged_0)->spread_0.y, (&merged_0)->spread_0.z, 0.0f);
        }
        __syncthreads();
        if(lane_0 < width_0)
        {
            uint _S7 = lane_0 + width_0;
            float4  _S8 = (*&means_0)[_S7];
            float4  _S9 = (*&spreads_0)[_S7];
            Moments_merge_0(&merged_0, float3 {_S8.x, _S8.y, _S8.z}, (*&means_0)[_S7].w, float3 {_S9.x, _S9.y, _S9.z});
        }
        width_0 = width_0 / 2U;
    }
    return merged_0;
}

__device__ uint Batch_slices_0(Batch_0 * this_3)
{
    return (this_3->samples_0 + 256U - 1U) / 256U;
}

__device__ uint Batch_slot_0(Batch_0 * this_4, uint point_0, uint slice_1)
{
    return 2U * (slice_1 * this_4->points_0 + point_0);
}

__device__ void Moments_store_0(Moments_0 * this_5, RWStructuredBuffer<float4 > partials_0, uint slot_0)
{
    *(&(partials_0)[slot_0]) = make_float4 (this_5->mean_0.x, this_5->mean_0.y, this_5->mean_0.z, this_5->count_0);
    *(&(partials_0)[slot_0 + 1U]) = make_float4 (this_5->spread_0.x, this_5->spread_0.y, this_5->spread_0.z, 0.0f);
    return;
}

extern "C" __global__ void pointwise_slices(StructuredBuffer<float4 > samples_1, RWStructuredBuffer<float4 > partials_1, int4  range_0)
{
    Batch_0 _S10 = Batch_x24init_0(range_0);
    uint _S11 = groupIndex_0(blockIdx);
    uint _S12 = _S11 % _S10.points_0;
    uint _S13 = _S11 / _S10.points_0;
    Moments_0 moments_0 = Moments_x24init_0();
    uint _S14 = threadIdx.x;
    uint sample_1 = _S13 * 256U + _S14;
    for(;;)
    {
        Batch_0 _S15 = _S10;
        uint _S16 = Batch_end_0(&_S15, _S13);
        if(sample_1 < _S16)
        {
        }
        else
        {
            break;
        }
        float4  _S17 = __ldg((&(samples_1)[_S12 * _S10.samples_0 + sample_1]));
        Moments_add_0(&moments_0, float3 {_S17.x, _S17.y, _S17.z});
        sample_1 = sample_1 + 64U;
    }
    Moments_0 _S18 = moments_0;
    Moments_0 _S19 = mergeGroup_0(_S14, &_S18);
    moments_0 = _S19;
    bool _S20;
    if(_S14 == 0U)
    {
        Batch_0 _S21 = _S10;
        uint _S22 = Batch_slices_0(&_S21);
        _S20 = _S13 < _S22;
    }
    else
    {
        _S20 = false;
    }
    if(_S20)
    {
        Batch_0 _S23 = _S10;
        uint _S24 = Batch_slot_0(&_S23, _S12, _S13);
        Moments_0 _S25 = moments_0;
        Moments_store_0(&_S25, partials_1, _S24);
    }
    return;
}

__device__ uint threadIndex_0(uint3  group_1, uint3  local_0, uint groupSize_0)
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

extern "C" __global__ void pointwise_total(StructuredBuffer<float4 > partials_2, RWStructuredBuffer<float4 > totals_0, RWStructuredBuffer<float4 > estimates_0, int4  range_1, uint count_1)
{
    Batch_0 _S26 = Batch_x24init_0(range_1);
    uint _S27 = threadIndex_0(blockIdx, threadIdx, 64U);
    if(_S27 >= (_S26.points_0))
    {
        return;
    }
    uint _S28 = _S26.firstPoint_0 + _S27;
    bool _S29 = (_S26.firstSample_0) == 0U;
    float3  _S30;
    if(_S29)
    {
        Batch_0 _S31 = _S26;
        uint _S32 = Batch_slot_0(&_S31, _S27, 0U);
        float4  _S33 = __ldg((&(partials_2)[_S32]));
        _S30 = float3 {_S33.x, _S33.y, _S33.z};
    }
    else
    {
        float4  _S34 = *(&(totals_0)[3U * _S28]);
        _S30 = float3 {_S34.x, _S34.y, _S34.z};
    }
    float3  sum_0;
    if(_S29)
    {
        sum_0 = make_float3 (0.0f);
    }
    else
    {
        float4  _S35 = *(&(totals_0)[3U * _S28 + 1U]);
        sum_0 = float3 {_S35.x, _S35.y, _S35.z};
    }
    float3  squares_0;
    if(_S29)
    {
        squares_0 = make_float3 (0.0f);
    }
    else
    {
        float4  _S36 = *(&(totals_0)[3U * _S28 + 2U]);
        squares_0 = float3 {_S36.x, _S36.y, _S36.z};
    }
    uint slice_2 = 0U;
    for(;;)
    {
        Batch_0 _S37 = _S26;
        uint _S38 = Batch_slices_0(&_S37);
        if(slice_2 < _S38)
        {
        }
        else
        {
            break;
        }
        Batch_0 _S39 = _S26;
        uint _S40 = Batch_slot_0(&_S39, _S27, slice_2);
        float4  _S41 = __ldg((&(partials_2)[_S40]));
        float3  _S42 = float3 {_S41.x, _S41.y, _S41.z} - _S30;
        float _S43 = _S41.w;
        float3  sum_1 = sum_0 + _S42 * make_float3 (_S43);
        float4  _S44 = __ldg((&(partials_2)[_S40 + 1U]));
        float3  squares_1 = squares_0 + (float3 {_S44.x, _S44.y, _S44.z} + _S42 * _S42 * make_float3 (_S43));
        slice_2 = slice_2 + 1U;
        sum_0 = sum_1;
        squares_0 = squares_1;
    }
    uint _S45 = 3U * _S28;
    *(&(totals_0)[_S45]) = make_float4 (_S30.x, _S30.y, _S30.z, 0.0f);
    *(&(totals_0)[_S45 + 1U]) = make_float4 (sum_0.x, sum_0.y, sum_0.z, 0.0f);
    *(&(totals_0)[_S45 + 2U]) = make_float4 (squares_0.x, squares_0.y, squares_0.z, 0.0f);
    if((_S26.firstSample_0 + _S26.samples_0) == count_1)
    {
        float _S46 = float(count_1);
        uint _S47 = 2U * _S28;
        float4  * _S48 = (&(estimates_0)[_S47]);
        *_S48 = *_S48 + make_float4 ((_S30 + sum_0 / make_float3 (_S46)).x, (_S30 + sum_0 / make_float3 (_S46)).y, (_S30 + sum_0 / make_float3 (_S46)).z, 0.0f);
        float4  * _S49 = (&(estimates_0)[_S47 + 1U]);
        *_S49 = *_S49 + make_float4 (((squares_0 - sum_0 * (sum_0 / make_float3 (_S46))) / make_float3 (_S46) / make_float3 (_S46 - 1.0f)).x, ((squares_0 - sum_0 * (sum_0 / make_float3 (_S46))) / make_float3 (_S46) / make_float3 (_S46 - 1.0f)).y, ((squares_0 - sum_0 * (sum_0 / make_float3 (_S46))) / make_float3 (_S46) / make_float3 (_S46 - 1.0f)).z, 0.0f);
    }
    return;
}
