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

extern "C" __global__ void copy_words(StructuredBuffer<uint> from_0, RWStructuredBuffer<uint> to_0, int count_0, int first_0)
{
    int i_0 = itemOf_0(blockIdx, threadIdx);
    if(i_0 < count_0)
    {
        uint * _S1 = (&(to_0)[first_0 + i_0]);
        uint _S2 = __ldg((&(from_0)[i_0]));
        *_S1 = _S2;
    }
    return;
}

extern "C" __global__ void change_words(StructuredBuffer<uint> changes_0, RWStructuredBuffer<uint> to_1, int count_1, int first_1)
{
    int i_1 = itemOf_0(blockIdx, threadIdx);
    if(i_1 < count_1)
    {
        int _S3 = int(2) * i_1;
        uint _S4 = __ldg((&(changes_0)[_S3]));
        uint * _S5 = (&(to_1)[first_1 + int(_S4)]);
        uint _S6 = __ldg((&(changes_0)[_S3 + int(1)]));
        *_S5 = _S6;
    }
    return;
}

extern "C" __global__ void seed_nearness(StructuredBuffer<int> runs_0, RWStructuredBuffer<int> nearness_0, int count_2, int range_0)
{
    int i_2 = itemOf_0(blockIdx, threadIdx);
    if(i_2 >= count_2)
    {
        return;
    }
    int _S7 = int(2) * i_2;
    int _S8 = __ldg((&(runs_0)[_S7]));
    int at_0 = _S8;
    for(;;)
    {
        int _S9 = __ldg((&(runs_0)[_S7 + int(1)]));
        if(at_0 < _S9)
        {
        }
        else
        {
            break;
        }
        *(&(nearness_0)[at_0]) = range_0;
        at_0 = at_0 + int(1);
    }
    return;
}

extern "C" __global__ void spread_nearness(StructuredBuffer<int> from_1, RWStructuredBuffer<int> to_2, int count_3, int stride_0, int length_0, int range_1)
{
    int at_1 = itemOf_0(blockIdx, threadIdx);
    if(at_1 >= count_3)
    {
        return;
    }
    int _S10 = at_1 % length_0;
    int _S11 = __ldg((&(from_1)[at_1]));
    int best_0 = _S11;
    int step_0 = int(1);
    for(;;)
    {
        int _S12 = range_1 - step_0;
        if(_S12 > best_0)
        {
        }
        else
        {
            break;
        }
        int way_0 = step_0 * stride_0;
        int best_1;
        if(way_0 <= _S10)
        {
            int _S13 = __ldg((&(from_1)[at_1 - way_0]));
            best_1 = (I32_max((best_0), ((I32_min((_S13), (_S12))))));
        }
        else
        {
            best_1 = best_0;
        }
        if(way_0 < (length_0 - _S10))
        {
            int _S14 = __ldg((&(from_1)[at_1 + way_0]));
            best_0 = (I32_max((best_1), ((I32_min((_S14), (_S12))))));
        }
        else
        {
            best_0 = best_1;
        }
        step_0 = step_0 + int(1);
    }
    *(&(to_2)[at_1]) = best_0;
    return;
}

extern "C" __global__ void pack_clearances(StructuredBuffer<int> nearness_1, RWStructuredBuffer<uint> to_3, int count_4, int first_2, int range_2)
{
    int i_3 = itemOf_0(blockIdx, threadIdx);
    int _S15 = int(4) * i_3;
    if(_S15 >= count_4)
    {
        return;
    }
    int part_0 = int(0);
    uint word_0 = 0U;
    for(;;)
    {
        if(part_0 < (I32_min((int(4)), (count_4 - _S15))))
        {
        }
        else
        {
            break;
        }
        int _S16 = __ldg((&(nearness_1)[_S15 + part_0]));
        uint word_1 = word_0 | (uint(range_2 - _S16) << uint(int(8) * part_0));
        part_0 = part_0 + int(1);
        word_0 = word_1;
    }
    *(&(to_3)[first_2 + i_3]) = word_0;
    return;
}
