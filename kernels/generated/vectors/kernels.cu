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

extern "C" __global__ void combine(RWStructuredBuffer<float> own_0, StructuredBuffer<float> other_0, int count_0, float a_0, float b_0)
{
    int i_0 = itemOf_0(blockIdx, threadIdx);
    if(i_0 < count_0)
    {
        float * _S1 = (&(own_0)[i_0]);
        float _S2;
        if(a_0 == 0.0f)
        {
            _S2 = 0.0f;
        }
        else
        {
            _S2 = a_0 * *(&(own_0)[i_0]);
        }
        float _S3 = __ldg((&(other_0)[i_0]));
        *_S1 = _S2 + b_0 * _S3;
    }
    return;
}

extern "C" __global__ void shift_values(RWStructuredBuffer<float> own_1, int count_1, float addend_0, float least_0)
{
    int i_1 = itemOf_0(blockIdx, threadIdx);
    if(i_1 < count_1)
    {
        *(&(own_1)[i_1]) = (F32_max((*(&(own_1)[i_1]) + addend_0), (least_0)));
    }
    return;
}

extern "C" __global__ void combine_at(RWStructuredBuffer<float> field_0, StructuredBuffer<int> places_0, StructuredBuffer<float> values_0, int count_2, float a_1, float b_1)
{
    int i_2 = itemOf_0(blockIdx, threadIdx);
    if(i_2 < count_2)
    {
        int _S4 = __ldg((&(places_0)[i_2]));
        float * _S5 = (&(field_0)[_S4]);
        int _S6 = __ldg((&(places_0)[i_2]));
        float _S7 = a_1 * *(&(field_0)[_S6]);
        float _S8 = __ldg((&(values_0)[i_2]));
        *_S5 = _S7 + b_1 * _S8;
    }
    return;
}

extern "C" __global__ void dilute(RWStructuredBuffer<float> field_1, StructuredBuffer<int> places_1, StructuredBuffer<float> rates_0, int count_3, float seconds_0)
{
    int i_3 = itemOf_0(blockIdx, threadIdx);
    bool _S9;
    if(i_3 < count_3)
    {
        float _S10 = __ldg((&(rates_0)[i_3]));
        _S9 = _S10 < 0.0f;
    }
    else
    {
        _S9 = false;
    }
    if(_S9)
    {
        int _S11 = __ldg((&(places_1)[i_3]));
        float * _S12 = (&(field_1)[_S11]);
        float _S13 = __ldg((&(rates_0)[i_3]));
        *_S12 = *_S12 * (F32_exp((_S13 * seconds_0)));
    }
    return;
}

__device__ int3  nodeOf_0(uint3  group_3, uint3  local_2, int3  counts_0)
{
    int item_0 = itemOf_0(group_3, local_2);
    int _S14 = counts_0.y;
    int _S15 = counts_0.z;
    int _S16 = item_0 / (_S14 * _S15);
    int _S17 = item_0 / _S15;
    int _S18 = _S17 % _S14;
    int _S19 = item_0 % _S15;
    return make_int3 (_S16, _S18, _S19);
}

struct Lattice_0
{
    int3  size_0;
    int3  strides_0;
};

__device__ Lattice_0 Lattice_x24init_0(int4  dims_0)
{
    Lattice_0 _S20;
    (&_S20)->size_0 = int3 {dims_0.x, dims_0.y, dims_0.z};
    int _S21 = dims_0.w;
    (&_S20)->strides_0 = make_int3 (_S21 * (dims_0.y + int(3)), _S21, int(1));
    return _S20;
}

__device__ int Lattice_offset_0(Lattice_0 * this_0, int3  step_0)
{
    return step_0.x * this_0->strides_0.x + step_0.y * this_0->strides_0.y + step_0.z;
}

__device__ int Lattice_index_0(Lattice_0 * this_1, int3  cell_0)
{
    int _S22 = Lattice_offset_0(this_1, cell_0 + make_int3 (int(2), int(1), int(1)));
    return _S22;
}

extern "C" __global__ void clear_block(RWStructuredBuffer<float> field_2, int4  dims_1, int4  low_0, int4  size_1)
{
    int3  node_0 = nodeOf_0(blockIdx, threadIdx, int3 {size_1.x, size_1.y, size_1.z});
    if((node_0.x) < (size_1.x))
    {
        int3  _S23 = node_0 + int3 {low_0.x, low_0.y, low_0.z};
        Lattice_0 _S24 = Lattice_x24init_0(dims_1);
        int _S25 = Lattice_index_0(&_S24, _S23);
        *(&(field_2)[_S25]) = 0.0f;
    }
    return;
}

__device__ uint magnitude_0(float value_0)
{
    return (F32_asuint((value_0))) & 2147483647U;
}

__device__ __shared__ FixedArray<uint, 128>  treeTops_0;

__device__ uint groupLargest_0(uint thread_0, uint bits_0)
{
    (*&treeTops_0)[thread_0] = bits_0;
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
            (*&treeTops_0)[thread_0] = (U32_max(((*&treeTops_0)[thread_0]), ((*&treeTops_0)[thread_0 + width_0])));
        }
        __syncthreads();
        width_0 = width_0 / 2U;
    }
    return (*&treeTops_0)[int(0)];
}

extern "C" __global__ void largest(StructuredBuffer<float> values_1, RWStructuredBuffer<uint> peaks_0, int count_4, int threads_0, int slot_0)
{
    int _S26 = itemOf_0(blockIdx, threadIdx);
    uint top_0 = 0U;
    int i_4 = _S26;
    for(;;)
    {
        if(i_4 < count_4)
        {
        }
        else
        {
            break;
        }
        float _S27 = __ldg((&(values_1)[i_4]));
        uint _S28 = (U32_max((top_0), (magnitude_0(_S27))));
        int i_5 = i_4 + threads_0;
        top_0 = _S28;
        i_4 = i_5;
    }
    uint _S29 = threadIdx.x;
    uint top_1 = groupLargest_0(_S29, top_0);
    if(_S29 == 0U)
    {
        uint _S30 = atomicMax((&(peaks_0)[slot_0]), top_1);
    }
    return;
}
