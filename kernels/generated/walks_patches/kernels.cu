__device__ uint groupIndex_0(uint3  group_0)
{
    return group_0.y * 65535U + group_0.x;
}

__device__ __shared__ FixedArray<float, 32>  sums_0;

extern "C" __global__ void walksGather(StructuredBuffer<uint> ends_0, StructuredBuffer<uint> nodes_0, StructuredBuffer<float> charges_0, RWStructuredBuffer<float> flux_0, uint patches_0)
{
    uint own_0 = groupIndex_0(blockIdx);
    bool _S1 = own_0 < patches_0;
    uint reach_0;
    float sum_0;
    if(_S1)
    {
        uint _S2 = __ldg((&(ends_0)[own_0]));
        reach_0 = _S2 + threadIdx.x;
        sum_0 = 0.0f;
        for(;;)
        {
            uint _S3 = __ldg((&(ends_0)[own_0 + 1U]));
            if(reach_0 < _S3)
            {
            }
            else
            {
                break;
            }
            uint _S4 = __ldg((&(nodes_0)[reach_0]));
            float _S5 = __ldg((&(charges_0)[_S4]));
            float sum_1 = sum_0 + _S5;
            reach_0 = reach_0 + 32U;
            sum_0 = sum_1;
        }
    }
    else
    {
        sum_0 = 0.0f;
    }
    uint _S6 = threadIdx.x;
    (*&sums_0)[_S6] = sum_0;
    reach_0 = 16U;
    for(;;)
    {
        if(reach_0 > 0U)
        {
        }
        else
        {
            break;
        }
        __syncthreads();
        if(_S6 < reach_0)
        {
            (*&sums_0)[_S6] = (*&sums_0)[_S6] + (*&sums_0)[_S6 + reach_0];
        }
        reach_0 = reach_0 / 2U;
    }
    bool _S7;
    if(_S1)
    {
        _S7 = _S6 == 0U;
    }
    else
    {
        _S7 = false;
    }
    if(_S7)
    {
        *(&(flux_0)[own_0]) = (*&sums_0)[int(0)];
    }
    return;
}

__device__ uint threadIndex_0(uint3  group_1, uint3  local_0, uint groupSize_0)
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

extern "C" __global__ void walksSpread(StructuredBuffer<uint> ends_1, StructuredBuffer<uint> elements_0, StructuredBuffer<float> flux_1, StructuredBuffer<float> layer_0, RWStructuredBuffer<float> charges_1, uint count_0)
{
    uint node_0 = threadIndex_0(blockIdx, threadIdx, 64U);
    if(node_0 >= count_0)
    {
        return;
    }
    float _S8 = *(&(charges_1)[node_0]);
    uint _S9 = __ldg((&(ends_1)[node_0]));
    uint element_0 = _S9;
    float charge_0 = _S8;
    for(;;)
    {
        uint _S10 = __ldg((&(ends_1)[node_0 + 1U]));
        if(element_0 < _S10)
        {
        }
        else
        {
            break;
        }
        uint _S11 = 2U * element_0;
        uint _S12 = __ldg((&(elements_0)[_S11]));
        float _S13 = __ldg((&(layer_0)[_S12]));
        float _S14 = __ldg((&(flux_1)[_S12]));
        float _S15 = _S13 - _S14;
        uint _S16 = __ldg((&(elements_0)[_S11 + 1U]));
        float charge_1 = charge_0 + _S15 * (U32_asfloat((_S16)));
        element_0 = element_0 + 1U;
        charge_0 = charge_1;
    }
    *(&(charges_1)[node_0]) = charge_0;
    return;
}
