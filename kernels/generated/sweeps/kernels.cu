__device__ uint groupIndex_0(uint3  group_0)
{
    return group_0.y * 65535U + group_0.x;
}

__device__ uint threadIndex_0(uint3  group_1, uint3  local_0, uint groupSize_0)
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

__device__ int itemOf_0(uint3  group_2, uint3  local_1)
{
    return int(threadIndex_0(group_2, local_1, 128U));
}

__device__ __shared__ FixedArray<float, 128>  treeSums_0;

__device__ float groupSum_0(uint thread_0, float value_0)
{
    (*&treeSums_0)[thread_0] = value_0;
    __syncthreads();
    uint width_0 = 64U;
    for(;;)
    {
        if(width_0 > 0U)
        {
        }
        else
        {
            break;
        }
        if(thread_0 < width_0)
        {
            (*&treeSums_0)[thread_0] = (*&treeSums_0)[thread_0] + (*&treeSums_0)[thread_0 + width_0];
        }
        __syncthreads();
        width_0 = width_0 / 2U;
    }
    float sum_0 = (*&treeSums_0)[int(0)];
    __syncthreads();
    return sum_0;
}

extern "C" __global__ void sweep_charge_parts(StructuredBuffer<float> charges_0, RWStructuredBuffer<float> parts_0, int count_0)
{
    int i_0 = itemOf_0(blockIdx, threadIdx);
    float sum_1 = 0.0f;
    for(;;)
    {
        if(i_0 < count_0)
        {
        }
        else
        {
            break;
        }
        float _S1 = __ldg((&(charges_0)[i_0]));
        float sum_2 = sum_1 + _S1;
        i_0 = i_0 + int(2048);
        sum_1 = sum_2;
    }
    uint _S2 = threadIdx.x;
    float sum_3 = groupSum_0(_S2, sum_1);
    if(_S2 == 0U)
    {
        *(&(parts_0)[groupIndex_0(blockIdx)]) = sum_3;
    }
    return;
}

__device__ float sumOfParts_0(StructuredBuffer<float> parts_1, int sum_4)
{
    int part_0 = int(0);
    float total_0 = 0.0f;
    for(;;)
    {
        if(part_0 < int(16))
        {
        }
        else
        {
            break;
        }
        float _S3 = __ldg((&(parts_1)[sum_4 * int(16) + part_0]));
        float total_1 = total_0 + _S3;
        part_0 = part_0 + int(1);
        total_0 = total_1;
    }
    return total_0;
}

extern "C" __global__ void sweep_neutralise(StructuredBuffer<float> parts_2, RWStructuredBuffer<float> charges_1, int count_1)
{
    int i_1 = itemOf_0(blockIdx, threadIdx);
    if(i_1 < count_1)
    {
        float * _S4 = (&(charges_1)[i_1]);
        *_S4 = *_S4 - sumOfParts_0(parts_2, int(0)) / float(count_1);
    }
    return;
}

extern "C" __global__ void sweep_store(StructuredBuffer<int> cells_0, StructuredBuffer<float> potential_0, StructuredBuffer<float> charges_2, StructuredBuffer<float> pressure_0, StructuredBuffer<float> residual_0, StructuredBuffer<float> remainder_0, RWStructuredBuffer<float> direction_0, int count_2, float scale_0)
{
    int i_2 = itemOf_0(blockIdx, threadIdx);
    if(i_2 >= count_2)
    {
        return;
    }
    float * _S5 = (&(direction_0)[i_2]);
    float _S6 = __ldg((&(charges_2)[i_2]));
    *_S5 = _S6;
    float * _S7 = (&(direction_0)[count_2 + i_2]);
    float _S8 = __ldg((&(pressure_0)[i_2]));
    *_S7 = _S8;
    float * _S9 = (&(direction_0)[int(2) * count_2 + i_2]);
    int _S10 = __ldg((&(cells_0)[i_2]));
    float _S11 = __ldg((&(potential_0)[_S10]));
    float _S12 = __ldg((&(pressure_0)[i_2]));
    *_S9 = _S11 + _S12;
    float * _S13 = (&(direction_0)[int(3) * count_2 + i_2]);
    float _S14 = __ldg((&(residual_0)[i_2]));
    float _S15 = _S14 * scale_0;
    float _S16 = __ldg((&(remainder_0)[i_2]));
    *_S13 = _S15 - _S16;
    return;
}

extern "C" __global__ void sweep_products(StructuredBuffer<float> direction_1, StructuredBuffer<float> other_0, RWStructuredBuffer<float> parts_3, int count_3, int first_0)
{
    int i_3 = itemOf_0(blockIdx, threadIdx) % int(2048);
    float sum_5 = 0.0f;
    for(;;)
    {
        if(i_3 < count_3)
        {
        }
        else
        {
            break;
        }
        float _S17 = __ldg((&(other_0)[first_0 + i_3]));
        float factor_0;
        if(int(groupIndex_0(blockIdx)) >= int(16))
        {
            float _S18 = __ldg((&(direction_1)[int(3) * count_3 + i_3]));
            factor_0 = _S18;
        }
        else
        {
            factor_0 = _S17;
        }
        float _S19 = __ldg((&(direction_1)[int(2) * count_3 + i_3]));
        float sum_6 = sum_5 + _S19 * factor_0;
        i_3 = i_3 + int(2048);
        sum_5 = sum_6;
    }
    uint _S20 = threadIdx.x;
    float sum_7 = groupSum_0(_S20, sum_5);
    if(_S20 == 0U)
    {
        *(&(parts_3)[groupIndex_0(blockIdx)]) = sum_7;
    }
    return;
}

extern "C" __global__ void sweep_conjugate(StructuredBuffer<float> parts_4, StructuredBuffer<float> earlier_0, RWStructuredBuffer<float> direction_2, int count_4)
{
    int i_4 = itemOf_0(blockIdx, threadIdx);
    int _S21 = int(4) * count_4;
    float _S22 = __ldg((&(earlier_0)[_S21]));
    bool _S23;
    if(i_4 < _S21)
    {
        _S23 = _S22 > 0.0f;
    }
    else
    {
        _S23 = false;
    }
    if(_S23)
    {
        float * _S24 = (&(direction_2)[i_4]);
        float _S25 = sumOfParts_0(parts_4, int(0)) / _S22;
        float _S26 = __ldg((&(earlier_0)[i_4]));
        *_S24 = *_S24 - _S25 * _S26;
    }
    return;
}

__device__ uint magnitude_0(float value_1)
{
    return (F32_asuint((value_1))) & 2147483647U;
}

__device__ __shared__ FixedArray<uint, 128>  treeTops_0;

__device__ uint groupLargest_0(uint thread_1, uint bits_0)
{
    (*&treeTops_0)[thread_1] = bits_0;
    __syncthreads();
    uint width_1 = 64U;
    for(;;)
    {
        if(width_1 > 0U)
        {
        }
        else
        {
            break;
        }
        if(thread_1 < width_1)
        {
            (*&treeTops_0)[thread_1] = (U32_max(((*&treeTops_0)[thread_1]), ((*&treeTops_0)[thread_1 + width_1])));
        }
        __syncthreads();
        width_1 = width_1 / 2U;
    }
    return (*&treeTops_0)[int(0)];
}

extern "C" __global__ void sweep_descend(StructuredBuffer<float> parts_5, RWStructuredBuffer<float> direction_3, RWStructuredBuffer<float> charges_3, RWStructuredBuffer<float> pressure_1, RWStructuredBuffer<float> residual_1, RWStructuredBuffer<uint> report_0, int count_5, int first_1)
{
    int i_5 = itemOf_0(blockIdx, threadIdx);
    float energy_0 = sumOfParts_0(parts_5, int(1));
    uint top_0;
    if(i_5 < count_5)
    {
        if(energy_0 > 0.0f)
        {
            float length_0 = sumOfParts_0(parts_5, int(0)) / energy_0;
            float * _S27 = (&(charges_3)[i_5]);
            *_S27 = *_S27 + length_0 * *(&(direction_3)[i_5]);
            float * _S28 = (&(pressure_1)[i_5]);
            *_S28 = *_S28 + length_0 * *(&(direction_3)[count_5 + i_5]);
            float * _S29 = (&(residual_1)[i_5]);
            *_S29 = *_S29 - length_0 * *(&(direction_3)[int(3) * count_5 + i_5]);
        }
        top_0 = magnitude_0(*(&(residual_1)[i_5]));
    }
    else
    {
        top_0 = 0U;
    }
    uint _S30 = threadIdx.x;
    uint top_1 = groupLargest_0(_S30, top_0);
    if(_S30 == 0U)
    {
        uint _S31 = atomicMax((&(report_0)[first_1]), top_1);
    }
    if(i_5 == int(0))
    {
        uint _S32 = atomicMax((&(report_0)[first_1 + int(1)]), (F32_asuint((energy_0))));
        *(&(direction_3)[int(4) * count_5]) = energy_0;
    }
    return;
}
