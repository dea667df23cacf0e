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

__device__ float3  max_0(float3  x_1, float3  y_1)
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
        *_slang_vector_get_element_ptr(&result_2, i_1) = (F32_max((_slang_vector_get_element(x_1, i_1)), (_slang_vector_get_element(y_1, i_1))));
        i_1 = i_1 + int(1);
    }
    return result_2;
}

__device__ float3  min_0(float3  x_2, float3  y_2)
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
        *_slang_vector_get_element_ptr(&result_3, i_2) = (F32_min((_slang_vector_get_element(x_2, i_2)), (_slang_vector_get_element(y_2, i_2))));
        i_2 = i_2 + int(1);
    }
    return result_3;
}

__device__ float3  asfloat_0(int3  x_3)
{
    float3  result_4;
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
        *_slang_vector_get_element_ptr(&result_4, i_3) = (I32_asfloat((_slang_vector_get_element(x_3, i_3))));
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

__device__ float finiteInverse_0(float x_4)
{
    float _S7;
    if((F32_abs((x_4))) < 9.99999968265522539e-21f)
    {
        _S7 = 9.99999968265522539e-21f;
    }
    else
    {
        _S7 = x_4;
    }
    return 1.0f / _S7;
}

__device__ bool meets_0(float3  origin_0, float3  direction_0, float3  corner_0, float3  ab_0, float3  ac_0, float * t_0)
{
    float3  normal_0 = cross_0(ab_0, ac_0);
    float3  toCorner_0 = corner_0 - origin_0;
    float3  moment_0 = cross_0(direction_0, toCorner_0);
    float slope_0 = dot_0(normal_0, direction_0);
    bool isParallel_0 = (F32_abs((slope_0))) < 1.00000001954148138e-25f;
    float _S8;
    if(isParallel_0)
    {
        _S8 = 1.0f;
    }
    else
    {
        _S8 = slope_0;
    }
    float scale_0 = 1.0f / _S8;
    float u_0 = - dot_0(moment_0, ac_0) * scale_0;
    float v_0 = dot_0(moment_0, ab_0) * scale_0;
    *t_0 = dot_0(normal_0, toCorner_0) * scale_0;
    bool _S9;
    if(!isParallel_0)
    {
        _S9 = u_0 >= -0.00000999999974738f;
    }
    else
    {
        _S9 = false;
    }
    if(_S9)
    {
        _S9 = v_0 >= -0.00000999999974738f;
    }
    else
    {
        _S9 = false;
    }
    if(_S9)
    {
        _S9 = (u_0 + v_0) <= 1.00001001358032227f;
    }
    else
    {
        _S9 = false;
    }
    return _S9;
}

__device__ uint hitAt_0(uint slot_0, uint ray_0, uint count_0)
{
    return 2U * slot_0 * count_0 + ray_0;
}

__device__ void keep_0(RWStructuredBuffer<uint> hits_0, uint count_1, uint ray_1, uint * kept_0, float t_1, uint index_0)
{
    uint slot_1 = *kept_0;
    for(;;)
    {
        if(slot_1 > 0U)
        {
        }
        else
        {
            break;
        }
        uint _S10 = slot_1 - 1U;
        uint before_0 = hitAt_0(_S10, ray_1, count_1);
        float otherT_0 = (U32_asfloat((*(&(hits_0)[before_0]))));
        uint other_0 = *(&(hits_0)[before_0 + count_1]);
        bool _S11;
        if(otherT_0 < t_1)
        {
            _S11 = true;
        }
        else
        {
            if(otherT_0 == t_1)
            {
                _S11 = other_0 < index_0;
            }
            else
            {
                _S11 = false;
            }
        }
        if(_S11)
        {
            break;
        }
        if(slot_1 < 16U)
        {
            *(&(hits_0)[before_0 + 2U * count_1]) = (F32_asuint((otherT_0)));
            *(&(hits_0)[before_0 + 3U * count_1]) = other_0;
        }
        slot_1 = _S10;
    }
    if(slot_1 < 16U)
    {
        uint _S12 = hitAt_0(slot_1, ray_1, count_1);
        *(&(hits_0)[_S12]) = (F32_asuint((t_1)));
        *(&(hits_0)[_S12 + count_1]) = index_0;
    }
    *kept_0 = (U32_min((*kept_0 + 1U), (16U)));
    return;
}

extern "C" __global__ void linesTrace(StructuredBuffer<int4 > nodes_0, StructuredBuffer<float4 > triangles_0, StructuredBuffer<float4 > rays_0, RWStructuredBuffer<uint> counts_0, RWStructuredBuffer<uint> hits_1, uint nodeCount_0, uint count_2)
{
    uint ray_2 = threadIndex_0(blockIdx, threadIdx, 64U);
    if(ray_2 >= count_2)
    {
        return;
    }
    uint _S13 = 2U * ray_2;
    float4  _S14 = __ldg((&(rays_0)[_S13]));
    float3  _S15 = float3 {_S14.x, _S14.y, _S14.z};
    uint _S16 = _S13 + 1U;
    float4  _S17 = __ldg((&(rays_0)[_S16]));
    float3  direction_1 = float3 {_S17.x, _S17.y, _S17.z};
    float4  _S18 = __ldg((&(rays_0)[_S16]));
    float first_0 = _S18.w;
    float4  _S19 = __ldg((&(rays_0)[_S13]));
    float last_0 = _S19.w;
    float3  _S20 = make_float3 (finiteInverse_0(direction_1.x), finiteInverse_0(direction_1.y), finiteInverse_0(direction_1.z));
    uint kept_1 = 0U;
    uint node_0;
    if(first_0 <= last_0)
    {
        node_0 = 0U;
    }
    else
    {
        node_0 = nodeCount_0;
    }
    float last_1 = last_0;
    for(;;)
    {
        if(node_0 < nodeCount_0)
        {
        }
        else
        {
            break;
        }
        uint _S21 = 2U * node_0;
        int4  _S22 = __ldg((&(nodes_0)[_S21]));
        int4  _S23 = __ldg((&(nodes_0)[_S21 + 1U]));
        float3  toLow_0 = (asfloat_0(int3 {_S22.x, _S22.y, _S22.z}) - _S15) * _S20;
        float3  toHigh_0 = (asfloat_0(int3 {_S23.x, _S23.y, _S23.z}) - _S15) * _S20;
        float3  enters_0 = min_0(toLow_0, toHigh_0);
        float3  leaves_0 = max_0(toLow_0, toHigh_0);
        if((F32_max(((F32_max((enters_0.x), (enters_0.y)))), ((F32_max((enters_0.z), (first_0)))))) > (F32_min(((F32_min((leaves_0.x), (leaves_0.y)))), ((F32_min((leaves_0.z), (last_1)))))))
        {
            node_0 = uint(_S22.w);
            continue;
        }
        uint _S24 = node_0 + 1U;
        uint _S25 = uint(_S23.w);
        uint start_0 = _S25 >> int(4);
        uint _S26 = start_0 + (_S25 & 15U);
        float last_2 = last_1;
        uint index_1 = start_0;
        for(;;)
        {
            if(index_1 < _S26)
            {
            }
            else
            {
                break;
            }
            uint _S27 = 3U * index_1;
            float4  _S28 = __ldg((&(triangles_0)[_S27]));
            float3  _S29 = float3 {_S28.x, _S28.y, _S28.z};
            float4  _S30 = __ldg((&(triangles_0)[_S27 + 1U]));
            float3  _S31 = float3 {_S30.x, _S30.y, _S30.z};
            float4  _S32 = __ldg((&(triangles_0)[_S27 + 2U]));
            float t_2;
            bool isMet_0 = meets_0(_S15, direction_1, _S29, _S31, float3 {_S32.x, _S32.y, _S32.z}, &t_2);
            bool _S33;
            if(isMet_0)
            {
                _S33 = t_2 >= first_0;
            }
            else
            {
                _S33 = false;
            }
            bool _S34;
            if(_S33)
            {
                _S34 = t_2 <= last_2;
            }
            else
            {
                _S34 = false;
            }
            if(_S34)
            {
                keep_0(hits_1, count_2, ray_2, &kept_1, t_2, index_1);
                float last_3;
                if(kept_1 == 16U)
                {
                    last_3 = (U32_asfloat((*(&(hits_1)[hitAt_0(15U, ray_2, count_2)]))));
                }
                else
                {
                    last_3 = last_2;
                }
                last_2 = last_3;
            }
            index_1 = index_1 + 1U;
        }
        last_1 = last_2;
        node_0 = _S24;
    }
    *(&(counts_0)[ray_2]) = kept_1;
    return;
}
