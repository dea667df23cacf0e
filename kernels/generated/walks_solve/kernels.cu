__device__ float dot_0(float4  x_0, float4  y_0)
{
    int i_0 = int(0);
    float result_0 = 0.0f;
    for(;;)
    {
        if(i_0 < int(4))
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
    uint _S1 = uint(words_0.z);
    (&walker_0)->landed_0 = _S1 & 255U;
    (&walker_0)->mirrors_0 = _S1 >> int(8);
    (&walker_0)->entry_0 = words_0.w;
    return walker_0;
}

__device__ void bounce_0(StructuredBuffer<int4 > walkers_0, StructuredBuffer<int> landings_0, RWStructuredBuffer<float> residual_0, RWStructuredBuffer<int> arrivals_0, uint index_0, uint total_0, float scale_0)
{
    int4  _S2 = __ldg((&(walkers_0)[index_0]));
    Walker_0 walker_1 = unpackWalker_0(_S2);
    int _S3 = int((F32_floor((*(&(residual_0)[walker_1.source_0]) * scale_0 * walker_1.weight_0 * 4.194304e+06f + 0.5f))));
    uint slot_0 = 0U;
    for(;;)
    {
        if(slot_0 < (walker_1.landed_0))
        {
        }
        else
        {
            break;
        }
        int _S4 = __ldg((&(landings_0)[slot_0 * total_0 + index_0]));
        int * _S5 = (&(arrivals_0)[_S4 / int(2)]);
        int _S6;
        if((_S4 & int(1)) == int(1))
        {
            _S6 = - _S3;
        }
        else
        {
            _S6 = _S3;
        }
        int _S7 = atomicAdd(_S5, _S6);
        slot_0 = slot_0 + 1U;
    }
    return;
}

extern "C" __global__ void walksBounce(StructuredBuffer<int4 > walkers_1, StructuredBuffer<int> landings_1, RWStructuredBuffer<float> residual_1, RWStructuredBuffer<int> arrivals_1, StructuredBuffer<float> state_0, uint total_1)
{
    uint index_1 = threadIndex_0(blockIdx, threadIdx, 64U);
    bool _S8;
    if(index_1 < total_1)
    {
        float _S9 = __ldg((&(state_0)[1U]));
        _S8 = _S9 > 0.0f;
    }
    else
    {
        _S8 = false;
    }
    if(_S8)
    {
        float _S10 = __ldg((&(state_0)[1U]));
        bounce_0(walkers_1, landings_1, residual_1, arrivals_1, index_1, total_1, _S10);
    }
    return;
}

__device__ __shared__ FixedArray<float4 , 256>  partial_0;

__device__ float4  sumOverGroup_0(float4  own_0, uint lane_0)
{
    __syncthreads();
    (*&partial_0)[lane_0] = own_0;
    uint reach_0 = 64U;
    for(;;)
    {
        if(reach_0 > 1U)
        {
        }
        else
        {
            break;
        }
        __syncthreads();
        if(lane_0 < reach_0)
        {
            (*&partial_0)[lane_0] = (*&partial_0)[lane_0] + (*&partial_0)[lane_0 + reach_0] + ((*&partial_0)[lane_0 + 2U * reach_0] + (*&partial_0)[lane_0 + 3U * reach_0]);
        }
        reach_0 = reach_0 / 4U;
    }
    __syncthreads();
    return (*&partial_0)[int(0)] + (*&partial_0)[int(1)] + ((*&partial_0)[int(2)] + (*&partial_0)[int(3)]);
}

__device__ float4  fourOf_0(RWStructuredBuffer<float> vectors_0, uint patches_0, uint first_0, uint end_0, uint i_1)
{
    float4  values_0 = make_float4 (*(&(vectors_0)[first_0 * patches_0 + i_1]), 0.0f, 0.0f, 0.0f);
    uint _S11 = first_0 + 1U;
    if(_S11 < end_0)
    {
        *&((&values_0)->y) = *(&(vectors_0)[_S11 * patches_0 + i_1]);
    }
    uint _S12 = first_0 + 2U;
    if(_S12 < end_0)
    {
        *&((&values_0)->z) = *(&(vectors_0)[_S12 * patches_0 + i_1]);
    }
    uint _S13 = first_0 + 3U;
    if(_S13 < end_0)
    {
        *&((&values_0)->w) = *(&(vectors_0)[_S13 * patches_0 + i_1]);
    }
    return values_0;
}

extern "C" __global__ void walksSolve(StructuredBuffer<int4 > walkers_2, StructuredBuffer<int> landings_2, StructuredBuffer<float> flux_0, RWStructuredBuffer<float> layer_0, RWStructuredBuffer<float> residual_2, RWStructuredBuffer<int> arrivals_2, RWStructuredBuffer<float> steps_0, RWStructuredBuffer<float> images_0, RWStructuredBuffer<float> state_1, uint patches_1, uint total_2, uint isNew_0, uint first_1, uint end_1, float survival_0, float tolerance_0)
{
    uint i_2;
    uint i_3;
    float4  overlaps_0;
    uint lane_1 = threadIdx.x;
    float _S14 = *(&(state_1)[0U]);
    float _S15 = *(&(state_1)[1U]);
    uint now_0;
    float scale_1;
    float enough_0;
    if(isNew_0 == 1U)
    {
        now_0 = lane_1;
        scale_1 = 0.0f;
        for(;;)
        {
            if(now_0 < patches_1)
            {
            }
            else
            {
                break;
            }
            float _S16 = __ldg((&(flux_0)[now_0]));
            float wanted_0 = _S16 * (1.0f + survival_0);
            *(&(residual_2)[now_0]) = wanted_0;
            *(&(layer_0)[now_0]) = 0.0f;
            float size_0 = scale_1 + wanted_0 * wanted_0;
            now_0 = now_0 + 256U;
            scale_1 = size_0;
        }
        float4  _S17 = sumOverGroup_0(make_float4 (scale_1, 0.0f, 0.0f, 0.0f), lane_1);
        float size_1 = _S17.x;
        float _S18 = tolerance_0 * tolerance_0 * size_1;
        if(size_1 > 1.00000003593912982e-36f)
        {
            scale_1 = 1.0f / (F32_sqrt((size_1)));
        }
        else
        {
            scale_1 = 0.0f;
        }
        enough_0 = _S18;
    }
    else
    {
        scale_1 = _S15;
        enough_0 = _S14;
    }
    now_0 = first_1;
    for(;;)
    {
        if(now_0 < end_1)
        {
        }
        else
        {
            break;
        }
        bool _S19 = scale_1 > 0.0f;
        uint _S20;
        if(_S19)
        {
            _S20 = patches_1;
        }
        else
        {
            _S20 = 0U;
        }
        uint _S21;
        if(_S19)
        {
            _S21 = total_2;
        }
        else
        {
            _S21 = 0U;
        }
        uint _S22 = now_0 * patches_1;
        __syncthreads();
        uint index_2 = lane_1;
        for(;;)
        {
            if(index_2 < _S21)
            {
            }
            else
            {
                break;
            }
            bounce_0(walkers_2, landings_2, residual_2, arrivals_2, index_2, total_2, scale_1);
            index_2 = index_2 + 256U;
        }
        __syncthreads();
        uint i_4 = lane_1;
        for(;;)
        {
            if(i_4 < _S20)
            {
            }
            else
            {
                break;
            }
            float unit_0 = *(&(residual_2)[i_4]) * scale_1;
            uint _S23 = _S22 + i_4;
            *(&(steps_0)[_S23]) = unit_0;
            float * _S24 = (&(images_0)[_S23]);
            float _S25 = survival_0 / 4.194304e+06f;
            int _S26 = atomicExch((&(arrivals_2)[i_4]), int(0));
            *_S24 = unit_0 + _S25 * float(_S26);
            i_4 = i_4 + 256U;
        }
        uint old_0 = 0U;
        for(;;)
        {
            if(old_0 < now_0)
            {
            }
            else
            {
                break;
            }
            float4  _S27 = make_float4 (0.0f);
            i_2 = lane_1;
            overlaps_0 = _S27;
            for(;;)
            {
                if(i_2 < _S20)
                {
                }
                else
                {
                    break;
                }
                float _S28 = *(&(images_0)[_S22 + i_2]);
                float4  _S29 = fourOf_0(images_0, patches_1, old_0, now_0, i_2);
                float4  overlaps_1 = overlaps_0 + make_float4 (_S28) * _S29;
                i_2 = i_2 + 256U;
                overlaps_0 = overlaps_1;
            }
            float4  _S30 = sumOverGroup_0(overlaps_0, lane_1);
            i_3 = lane_1;
            for(;;)
            {
                if(i_3 < _S20)
                {
                }
                else
                {
                    break;
                }
                uint _S31 = _S22 + i_3;
                float * _S32 = (&(steps_0)[_S31]);
                float4  _S33 = fourOf_0(steps_0, patches_1, old_0, now_0, i_3);
                *_S32 = *_S32 - dot_0(_S30, _S33);
                float * _S34 = (&(images_0)[_S31]);
                float4  _S35 = fourOf_0(images_0, patches_1, old_0, now_0, i_3);
                *_S34 = *_S34 - dot_0(_S30, _S35);
                i_3 = i_3 + 256U;
            }
            old_0 = old_0 + 4U;
        }
        float4  _S36 = make_float4 (0.0f);
        i_2 = lane_1;
        overlaps_0 = _S36;
        for(;;)
        {
            if(i_2 < _S20)
            {
            }
            else
            {
                break;
            }
            float * _S37 = (&(images_0)[_S22 + i_2]);
            float4  sums_0 = overlaps_0 + make_float4 (*_S37 * *_S37, *_S37 * *(&(residual_2)[i_2]), *(&(residual_2)[i_2]) * *(&(residual_2)[i_2]), 0.0f);
            i_2 = i_2 + 256U;
            overlaps_0 = sums_0;
        }
        float4  sums_1 = sumOverGroup_0(overlaps_0, lane_1);
        float _S38 = sums_1.x;
        float _S39 = sums_1.z;
        bool isNovel_0 = (_S38 * _S39) > (0.00009999999747379f * enough_0);
        float toUnit_0;
        if(isNovel_0)
        {
            toUnit_0 = 1.0f / (F32_sqrt((_S38)));
        }
        else
        {
            toUnit_0 = 0.0f;
        }
        float stride_0 = sums_1.y * toUnit_0;
        i_3 = lane_1;
        for(;;)
        {
            if(i_3 < _S20)
            {
            }
            else
            {
                break;
            }
            uint _S40 = _S22 + i_3;
            float * _S41 = (&(steps_0)[_S40]);
            *_S41 = *_S41 * toUnit_0;
            float * _S42 = (&(images_0)[_S40]);
            *_S42 = *_S42 * toUnit_0;
            float * _S43 = (&(layer_0)[i_3]);
            *_S43 = *_S43 + stride_0 * *(&(steps_0)[_S40]);
            float * _S44 = (&(residual_2)[i_3]);
            *_S44 = *_S44 - stride_0 * *(&(images_0)[_S40]);
            i_3 = i_3 + 256U;
        }
        float left_0 = _S39 - stride_0 * stride_0;
        bool _S45;
        if(isNovel_0)
        {
            _S45 = left_0 > enough_0;
        }
        else
        {
            _S45 = false;
        }
        if(_S45)
        {
            scale_1 = 1.0f / (F32_sqrt((left_0)));
        }
        else
        {
            scale_1 = 0.0f;
        }
        now_0 = now_0 + 1U;
    }
    __syncthreads();
    if(lane_1 == 0U)
    {
        *(&(state_1)[0U]) = enough_0;
        *(&(state_1)[1U]) = scale_1;
    }
    return;
}
