extern "C" __global__ void probeArguments(uint a_0, StructuredBuffer<float4 > input_0, float b_0, int4  c_0, int d_0, RWStructuredBuffer<float> output_0, float4  e_0, StructuredBuffer<uint> unused_0, float f_0)
{
    float4  _S1 = make_float4 (float(a_0), b_0, float(d_0), f_0);
    float4  _S2 = make_float4 ((float)c_0.x, (float)c_0.y, (float)c_0.z, (float)c_0.w);
    float4  _S3 = __ldg((&(input_0)[int(1)]));
    FixedArray<float4 , 4>  _S4 = {
        float4 {
            float(a_0), b_0, float(d_0), f_0
        }, _S2, e_0, _S3
    };
    int i_0 = int(0);
    for(;;)
    {
        if(i_0 < int(16))
        {
        }
        else
        {
            break;
        }
        *(&(output_0)[i_0]) = _slang_vector_get_element(_S4[i_0 / int(4)], i_0 % int(4));
        i_0 = i_0 + int(1);
    }
    return;
}

__device__ uint groupIndex_0(uint3  group_0)
{
    return group_0.y * 65535U + group_0.x;
}

__device__ uint threadIndex_0(uint3  group_1, uint3  local_0, uint groupSize_0)
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

__device__ __shared__ FixedArray<uint, 64>  partial_0;

extern "C" __global__ void probeSum(RWStructuredBuffer<uint> total_0, uint count_0)
{
    uint i_1 = threadIndex_0(blockIdx, threadIdx, 64U);
    uint _S5 = threadIdx.x;
    uint stride_0;
    if(i_1 < count_0)
    {
        stride_0 = i_1;
    }
    else
    {
        stride_0 = 0U;
    }
    (*&partial_0)[_S5] = stride_0;
    stride_0 = 32U;
    for(;;)
    {
        if(stride_0 > 0U)
        {
        }
        else
        {
            break;
        }
        __syncthreads();
        if(_S5 < stride_0)
        {
            (*&partial_0)[_S5] = (*&partial_0)[_S5] + (*&partial_0)[_S5 + stride_0];
        }
        stride_0 = stride_0 / 2U;
    }
    if(_S5 == 0U)
    {
        uint _S6 = atomicAdd((&(total_0)[int(0)]), (*&partial_0)[int(0)]);
    }
    return;
}

extern "C" __global__ void probeCount(RWStructuredBuffer<uint> values_0, uint count_1)
{
    uint i_2 = threadIndex_0(blockIdx, threadIdx, 2U);
    if(i_2 < count_1)
    {
        uint * _S7 = (&(values_0)[i_2]);
        *_S7 = *_S7 + (i_2 + 1U);
    }
    return;
}
