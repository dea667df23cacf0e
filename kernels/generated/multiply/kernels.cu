__device__ uint groupIndex_0(uint3  group_0)
{
    return group_0.y * 65535U + group_0.x;
}

__device__ int entry_0(int4  place_0, int product_0, int row_0, int column_0)
{
    return place_0.x + row_0 * place_0.y + product_0 * place_0.z + column_0;
}

__device__ __shared__ FixedArray<float, 528>  stripOfA_0;

__device__ __shared__ FixedArray<float, 512>  stripOfB_0;

extern "C" __global__ void multiply(StructuredBuffer<float> a_0, StructuredBuffer<float> b_0, RWStructuredBuffer<float> c_0, int4  placeOfA_0, int4  placeOfB_0, int4  placeOfC_0, int4  size_0)
{
    bool _S1;
    int2  tiles_0 = (int2 {size_0.x, size_0.y} + make_int2 (int(32)) - make_int2 (int(1))) / make_int2 (int(32));
    int tile_0 = int(groupIndex_0(blockIdx));
    int _S2 = tiles_0.x;
    int _S3 = tiles_0.y;
    int product_1 = tile_0 / (_S2 * _S3);
    if(product_1 >= (size_0.w))
    {
        return;
    }
    int _S4 = tile_0 / _S3;
    int _S5 = _S4 % _S2;
    int _S6 = tile_0 % _S3;
    int2  _S7 = make_int2 (_S5, _S6) * make_int2 (int(32));
    int thread_0 = int(threadIdx.x);
    int _S8 = thread_0 / int(8);
    int _S9 = thread_0 % int(8);
    int2  _S10 = make_int2 (_S8, _S9);
    float4  _S11 = make_float4 (0.0f);
    FixedArray<float4 , 4>  sums_0;
    sums_0[int(0)] = _S11;
    sums_0[int(1)] = _S11;
    sums_0[int(2)] = _S11;
    sums_0[int(3)] = _S11;
    int start_0 = int(0);
    for(;;)
    {
        int _S12 = size_0.z;
        if(start_0 < _S12)
        {
        }
        else
        {
            break;
        }
        int item_0 = thread_0;
        for(;;)
        {
            if(item_0 < int(512))
            {
            }
            else
            {
                break;
            }
            int _S13 = _S7.x + item_0 / int(16);
            int _S14 = item_0 % int(16);
            int _S15 = start_0 + _S14;
            int _S16 = start_0 + item_0 / int(32);
            int _S17 = _S7.y + item_0 % int(32);
            float2  values_0 = make_float2 (0.0f);
            if(_S13 < (size_0.x))
            {
                _S1 = _S15 < _S12;
            }
            else
            {
                _S1 = false;
            }
            if(_S1)
            {
                float _S18 = __ldg((&(a_0)[entry_0(placeOfA_0, product_1, _S13, _S15)]));
                *&((&values_0)->x) = _S18;
            }
            bool _S19;
            if(_S16 < _S12)
            {
                _S19 = _S17 < (size_0.y);
            }
            else
            {
                _S19 = false;
            }
            if(_S19)
            {
                float _S20 = __ldg((&(b_0)[entry_0(placeOfB_0, product_1, _S16, _S17)]));
                *&((&values_0)->y) = _S20;
            }
            (*&stripOfA_0)[_S14 * int(33) + item_0 / int(16)] = values_0.x;
            (*&stripOfB_0)[item_0] = values_0.y;
            item_0 = item_0 + int(64);
        }
        __syncthreads();
        int k_0 = int(0);
        for(;;)
        {
            if(k_0 < (I32_min((int(16)), (_S12 - start_0))))
            {
            }
            else
            {
                break;
            }
            int first_0 = k_0 * int(32) + _S9;
            float4  _S21 = make_float4 ((*&stripOfB_0)[first_0], (*&stripOfB_0)[first_0 + int(8)], (*&stripOfB_0)[first_0 + int(16)], (*&stripOfB_0)[first_0 + int(24)]);
            int _S22 = k_0 * int(33) + _S8;
            sums_0[int(0)] = sums_0[int(0)] + make_float4 ((*&stripOfA_0)[_S22]) * _S21;
            sums_0[int(1)] = sums_0[int(1)] + make_float4 ((*&stripOfA_0)[_S22 + int(8)]) * _S21;
            sums_0[int(2)] = sums_0[int(2)] + make_float4 ((*&stripOfA_0)[_S22 + int(16)]) * _S21;
            sums_0[int(3)] = sums_0[int(3)] + make_float4 ((*&stripOfA_0)[_S22 + int(24)]) * _S21;
            k_0 = k_0 + int(1);
        }
        __syncthreads();
        start_0 = start_0 + int(16);
    }
    int2  _S23 = _S7 + _S10;
    int _S24 = _S23.x;
    int _S25 = size_0.x;
    if(_S24 < _S25)
    {
        _S1 = (_S23.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S24, _S23.y)]) = *&((&sums_0[int(0)])->x);
    }
    int2  at_0 = _S23 + make_int2 (int(8)) * make_int2 (int(0), int(1));
    int _S26 = at_0.x;
    if(_S26 < _S25)
    {
        _S1 = (at_0.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S26, at_0.y)]) = *&((&sums_0[int(0)])->y);
    }
    int2  at_1 = _S23 + make_int2 (int(8)) * make_int2 (int(0), int(2));
    int _S27 = at_1.x;
    if(_S27 < _S25)
    {
        _S1 = (at_1.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S27, at_1.y)]) = *&((&sums_0[int(0)])->z);
    }
    int2  at_2 = _S23 + make_int2 (int(8)) * make_int2 (int(0), int(3));
    int _S28 = at_2.x;
    if(_S28 < _S25)
    {
        _S1 = (at_2.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S28, at_2.y)]) = *&((&sums_0[int(0)])->w);
    }
    int2  at_3 = _S23 + make_int2 (int(8)) * make_int2 (int(1), int(0));
    int _S29 = at_3.x;
    if(_S29 < _S25)
    {
        _S1 = (at_3.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S29, at_3.y)]) = *&((&sums_0[int(1)])->x);
    }
    int2  at_4 = _S23 + make_int2 (int(8));
    int _S30 = at_4.x;
    if(_S30 < _S25)
    {
        _S1 = (at_4.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S30, at_4.y)]) = *&((&sums_0[int(1)])->y);
    }
    int2  at_5 = _S23 + make_int2 (int(8)) * make_int2 (int(1), int(2));
    int _S31 = at_5.x;
    if(_S31 < _S25)
    {
        _S1 = (at_5.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S31, at_5.y)]) = *&((&sums_0[int(1)])->z);
    }
    int2  at_6 = _S23 + make_int2 (int(8)) * make_int2 (int(1), int(3));
    int _S32 = at_6.x;
    if(_S32 < _S25)
    {
        _S1 = (at_6.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S32, at_6.y)]) = *&((&sums_0[int(1)])->w);
    }
    int2  at_7 = _S23 + make_int2 (int(8)) * make_int2 (int(2), int(0));
    int _S33 = at_7.x;
    if(_S33 < _S25)
    {
        _S1 = (at_7.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S33, at_7.y)]) = *&((&sums_0[int(2)])->x);
    }
    int2  at_8 = _S23 + make_int2 (int(8)) * make_int2 (int(2), int(1));
    int _S34 = at_8.x;
    if(_S34 < _S25)
    {
        _S1 = (at_8.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S34, at_8.y)]) = *&((&sums_0[int(2)])->y);
    }
    int2  at_9 = _S23 + make_int2 (int(8)) * make_int2 (int(2), int(2));
    int _S35 = at_9.x;
    if(_S35 < _S25)
    {
        _S1 = (at_9.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S35, at_9.y)]) = *&((&sums_0[int(2)])->z);
    }
    int2  at_10 = _S23 + make_int2 (int(8)) * make_int2 (int(2), int(3));
    int _S36 = at_10.x;
    if(_S36 < _S25)
    {
        _S1 = (at_10.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S36, at_10.y)]) = *&((&sums_0[int(2)])->w);
    }
    int2  at_11 = _S23 + make_int2 (int(8)) * make_int2 (int(3), int(0));
    int _S37 = at_11.x;
    if(_S37 < _S25)
    {
        _S1 = (at_11.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S37, at_11.y)]) = *&((&sums_0[int(3)])->x);
    }
    int2  at_12 = _S23 + make_int2 (int(8)) * make_int2 (int(3), int(1));
    int _S38 = at_12.x;
    if(_S38 < _S25)
    {
        _S1 = (at_12.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S38, at_12.y)]) = *&((&sums_0[int(3)])->y);
    }
    int2  at_13 = _S23 + make_int2 (int(8)) * make_int2 (int(3), int(2));
    int _S39 = at_13.x;
    if(_S39 < _S25)
    {
        _S1 = (at_13.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S39, at_13.y)]) = *&((&sums_0[int(3)])->z);
    }
    int2  at_14 = _S23 + make_int2 (int(8)) * make_int2 (int(3), int(3));
    int _S40 = at_14.x;
    if(_S40 < _S25)
    {
        _S1 = (at_14.y) < (size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        *(&(c_0)[entry_0(placeOfC_0, product_1, _S40, at_14.y)]) = *&((&sums_0[int(3)])->w);
    }
    return;
}
