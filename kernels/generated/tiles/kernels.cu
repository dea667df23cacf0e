__device__ float3  max_0(float3  x_0, float3  y_0)
{
    float3  result_0;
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
        *_slang_vector_get_element_ptr(&result_0, i_0) = (F32_max((_slang_vector_get_element(x_0, i_0)), (_slang_vector_get_element(y_0, i_0))));
        i_0 = i_0 + int(1);
    }
    return result_0;
}

__device__ float3  min_0(float3  x_1, float3  y_1)
{
    float3  result_1;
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
        *_slang_vector_get_element_ptr(&result_1, i_1) = (F32_min((_slang_vector_get_element(x_1, i_1)), (_slang_vector_get_element(y_1, i_1))));
        i_1 = i_1 + int(1);
    }
    return result_1;
}

struct Lattice_0
{
    int3  size_0;
    int3  strides_0;
};

__device__ Lattice_0 Lattice_x24init_0(int4  dims_0)
{
    Lattice_0 _S1;
    (&_S1)->size_0 = int3 {dims_0.x, dims_0.y, dims_0.z};
    int _S2 = dims_0.w;
    (&_S1)->strides_0 = make_int3 (_S2 * (dims_0.y + int(3)), _S2, int(1));
    return _S1;
}

__device__ uint groupIndex_0(uint3  group_0)
{
    return group_0.y * 65535U + group_0.x;
}

__device__ bool within_0(int3  node_0, int3  counts_0)
{
    int _S3 = node_0.x;
    int _S4 = node_0.y;
    int _S5 = node_0.z;
    bool _S6;
    if((I32_min((_S3), ((I32_min((_S4), (_S5)))))) >= int(0))
    {
        _S6 = _S3 < (counts_0.x);
    }
    else
    {
        _S6 = false;
    }
    if(_S6)
    {
        _S6 = _S4 < (counts_0.y);
    }
    else
    {
        _S6 = false;
    }
    if(_S6)
    {
        _S6 = _S5 < (counts_0.z);
    }
    else
    {
        _S6 = false;
    }
    return _S6;
}

__device__ bool Lattice_contains_0(Lattice_0 * this_0, int3  cell_0)
{
    return within_0(cell_0, this_0->size_0);
}

__device__ int Lattice_offset_0(Lattice_0 * this_1, int3  step_0)
{
    return step_0.x * this_1->strides_0.x + step_0.y * this_1->strides_0.y + step_0.z;
}

__device__ int Lattice_index_0(Lattice_0 * this_2, int3  cell_1)
{
    int _S7 = Lattice_offset_0(this_2, cell_1 + make_int3 (int(2), int(1), int(1)));
    return _S7;
}

__device__ uint magnitude_0(float value_0)
{
    return (F32_asuint((value_0))) & 2147483647U;
}

__device__ __shared__ FixedArray<float, 128>  treeSums_0;

__device__ float groupSum_0(uint thread_0, float value_1)
{
    (*&treeSums_0)[thread_0] = value_1;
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

extern "C" __global__ void weigh_tiles(StructuredBuffer<float> field_0, RWStructuredBuffer<uint> weights_0, int4  dims_1, int first_0)
{
    Lattice_0 lattice_0 = Lattice_x24init_0(dims_1);
    int3  counts_1 = (lattice_0.size_0 + make_int3 (int(8)) - make_int3 (int(1))) / make_int3 (int(8));
    int tile_0 = int(groupIndex_0(blockIdx));
    int _S8 = counts_1.y;
    int _S9 = counts_1.z;
    int _S10 = tile_0 / (_S8 * _S9);
    int _S11 = tile_0 / _S9;
    int _S12 = _S11 % _S8;
    int _S13 = tile_0 % _S9;
    int3  low_0 = make_int3 (int(8)) * make_int3 (_S10, _S12, _S13);
    uint _S14 = threadIdx.x;
    int _S15 = int(_S14);
    uint peak_0 = 0U;
    int i_2 = _S15;
    float sum_1 = 0.0f;
    float size_1 = 0.0f;
    for(;;)
    {
        if(i_2 < int(512))
        {
        }
        else
        {
            break;
        }
        int3  cell_2 = low_0 + make_int3 (i_2 / int(64), i_2 / int(8) % int(8), i_2 % int(8));
        Lattice_0 _S16 = lattice_0;
        bool _S17 = Lattice_contains_0(&_S16, cell_2);
        if(_S17)
        {
            Lattice_0 _S18 = lattice_0;
            int _S19 = Lattice_index_0(&_S18, cell_2);
            float _S20 = __ldg((&(field_0)[_S19]));
            float sum_2 = sum_1 + _S20;
            float size_2 = size_1 + (F32_abs((_S20)));
            peak_0 = (U32_max((peak_0), (magnitude_0(_S20))));
            sum_1 = sum_2;
            size_1 = size_2;
        }
        i_2 = i_2 + int(128);
    }
    float sum_3 = groupSum_0(_S14, sum_1);
    float size_3 = groupSum_0(_S14, size_1);
    uint peak_1 = groupLargest_0(_S14, peak_0);
    bool _S21;
    if(_S14 == 0U)
    {
        Lattice_0 _S22 = lattice_0;
        bool _S23 = Lattice_contains_0(&_S22, low_0);
        _S21 = _S23;
    }
    else
    {
        _S21 = false;
    }
    if(_S21)
    {
        int _S24 = first_0 + int(3) * tile_0;
        *(&(weights_0)[_S24]) = (F32_asuint((sum_3)));
        *(&(weights_0)[_S24 + int(1)]) = (F32_asuint((size_3)));
        *(&(weights_0)[_S24 + int(2)]) = peak_1;
    }
    return;
}

__device__ uint threadIndex_0(uint3  group_1, uint3  local_0, uint groupSize_0)
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

__device__ int itemOf_0(uint3  group_2, uint3  local_1)
{
    return int(threadIndex_0(group_2, local_1, 128U));
}

struct TileRow_0
{
    int tile_1;
    int3  start_0;
    int2  place_0;
    int length_0;
};

__device__ TileRow_0 TileRow_x24init_0(StructuredBuffer<int> tiles_0, int item_0)
{
    TileRow_0 _S25;
    int _S26 = item_0 / int(64);
    (&_S25)->tile_1 = _S26;
    int _S27 = item_0 / int(8) % int(8);
    int _S28 = item_0 % int(8);
    (&_S25)->place_0 = make_int2 (_S27, _S28);
    int _S29 = int(6) * _S26;
    int _S30 = __ldg((&(tiles_0)[_S29]));
    int _S31 = _S30 + _S27;
    int _S32 = __ldg((&(tiles_0)[_S29 + int(1)]));
    int _S33 = _S32 + _S28;
    int _S34 = __ldg((&(tiles_0)[_S29 + int(2)]));
    (&_S25)->start_0 = make_int3 (_S31, _S33, _S34);
    int _S35 = __ldg((&(tiles_0)[_S29 + int(3)]));
    bool exists_0;
    if(_S31 < _S35)
    {
        int _S36 = (&_S25)->start_0.y;
        int _S37 = __ldg((&(tiles_0)[int(6) * (&_S25)->tile_1 + int(4)]));
        exists_0 = _S36 < _S37;
    }
    else
    {
        exists_0 = false;
    }
    int _S38;
    if(exists_0)
    {
        int _S39 = __ldg((&(tiles_0)[int(6) * (&_S25)->tile_1 + int(5)]));
        _S38 = _S39 - (&_S25)->start_0.z;
    }
    else
    {
        _S38 = int(0);
    }
    (&_S25)->length_0 = _S38;
    return _S25;
}

struct Marking_0
{
    float3  low_1;
    float3  last_0;
    float3  least_0;
    float3  most_0;
};

__device__ Marking_0 Marking_x24init_0()
{
    Marking_0 _S40;
    float3  _S41 = make_float3 (3.00000000549775576e+38f);
    (&_S40)->low_1 = _S41;
    (&_S40)->least_0 = _S41;
    float3  _S42 = make_float3 (-3.00000000549775576e+38f);
    (&_S40)->last_0 = _S42;
    (&_S40)->most_0 = _S42;
    return _S40;
}

__device__ void Marking_add_0(Marking_0 * this_3, int3  cell_3, float3  way_0)
{
    float3  _S43 = make_float3 ((float)cell_3.x, (float)cell_3.y, (float)cell_3.z);
    this_3->low_1 = min_0(this_3->low_1, _S43);
    this_3->last_0 = max_0(this_3->last_0, _S43);
    float3  _S44 = _S43 + way_0;
    this_3->least_0 = min_0(this_3->least_0, _S44);
    this_3->most_0 = max_0(this_3->most_0, _S44);
    return;
}

__device__ float along_0(float3  v_0, int axis_0)
{
    float _S45;
    if(axis_0 == int(0))
    {
        _S45 = v_0.x;
    }
    else
    {
        if(axis_0 == int(1))
        {
            _S45 = v_0.y;
        }
        else
        {
            _S45 = v_0.z;
        }
    }
    return _S45;
}

__device__ uint ordered_0(float value_2)
{
    uint bits_1 = (F32_asuint((value_2)));
    uint _S46;
    if((bits_1 >> int(31)) != 0U)
    {
        _S46 = ~bits_1;
    }
    else
    {
        _S46 = bits_1 | 2147483648U;
    }
    return _S46;
}

__device__ void Marking_post_0(Marking_0 * this_4, RWStructuredBuffer<uint> marks_0, int at_0)
{
    float3  _S47 = this_4->low_1;
    float3  _S48 = this_4->last_0;
    if((this_4->low_1.x) > (this_4->last_0.x))
    {
        return;
    }
    uint _S49 = atomicMax((&(marks_0)[at_0]), ordered_0(- along_0(_S47, int(0))));
    int _S50 = at_0 + int(3);
    uint _S51 = atomicMax((&(marks_0)[_S50]), ordered_0(along_0(_S48, int(0))));
    int _S52 = at_0 + int(6);
    float3  _S53 = this_4->least_0;
    uint _S54 = atomicMax((&(marks_0)[_S52]), ordered_0(- along_0(this_4->least_0, int(0))));
    int _S55 = at_0 + int(9);
    float3  _S56 = this_4->most_0;
    uint _S57 = atomicMax((&(marks_0)[_S55]), ordered_0(along_0(this_4->most_0, int(0))));
    uint _S58 = atomicMax((&(marks_0)[at_0 + int(1)]), ordered_0(- along_0(_S47, int(1))));
    uint _S59 = atomicMax((&(marks_0)[_S50 + int(1)]), ordered_0(along_0(_S48, int(1))));
    uint _S60 = atomicMax((&(marks_0)[_S52 + int(1)]), ordered_0(- along_0(_S53, int(1))));
    uint _S61 = atomicMax((&(marks_0)[_S55 + int(1)]), ordered_0(along_0(_S56, int(1))));
    uint _S62 = atomicMax((&(marks_0)[at_0 + int(2)]), ordered_0(- along_0(_S47, int(2))));
    uint _S63 = atomicMax((&(marks_0)[_S50 + int(2)]), ordered_0(along_0(_S48, int(2))));
    uint _S64 = atomicMax((&(marks_0)[_S52 + int(2)]), ordered_0(- along_0(_S53, int(2))));
    uint _S65 = atomicMax((&(marks_0)[_S55 + int(2)]), ordered_0(along_0(_S56, int(2))));
    return;
}

extern "C" __global__ void mark_smoke(StructuredBuffer<int> tiles_1, StructuredBuffer<float> field_1, StructuredBuffer<float> u_0, StructuredBuffer<float> v_1, StructuredBuffer<float> w_0, RWStructuredBuffer<uint> marks_1, int4  dims_2, int count_0, int first_1, float threshold_0, float seconds_0)
{
    int item_1 = itemOf_0(blockIdx, threadIdx);
    if(item_1 >= (count_0 * int(8) * int(8)))
    {
        return;
    }
    TileRow_0 row_0 = TileRow_x24init_0(tiles_1, item_1);
    Marking_0 marking_0 = Marking_x24init_0();
    int z_0 = int(0);
    for(;;)
    {
        if(z_0 < (row_0.length_0))
        {
        }
        else
        {
            break;
        }
        int3  cell_4 = row_0.start_0 + make_int3 (int(0), int(0), z_0);
        Lattice_0 _S66 = Lattice_x24init_0(dims_2);
        int _S67 = Lattice_index_0(&_S66, cell_4);
        float _S68 = __ldg((&(field_1)[_S67]));
        if((F32_abs((_S68))) > threshold_0)
        {
            float _S69 = __ldg((&(u_0)[_S67]));
            float _S70 = __ldg((&(v_1)[_S67]));
            float _S71 = __ldg((&(w_0)[_S67]));
            Marking_add_0(&marking_0, cell_4, make_float3 (_S69, _S70, _S71) * make_float3 (seconds_0));
        }
        z_0 = z_0 + int(1);
    }
    int _S72 = first_1 + int(13) * row_0.tile_1;
    Marking_0 _S73 = marking_0;
    Marking_post_0(&_S73, marks_1, _S72);
    return;
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_0, int at_1)
{
    uint _S74 = __ldg((&(words_0)[at_1 >> int(2)]));
    return (_S74 >> uint((at_1 & int(3)) * int(8))) & 255U;
}

extern "C" __global__ void mark_vortices(StructuredBuffer<int> tiles_2, StructuredBuffer<uint> walls_0, StructuredBuffer<float> u_1, StructuredBuffer<float> v_2, StructuredBuffer<float> w_1, RWStructuredBuffer<uint> marks_2, int4  dims_3, int count_1, int first_2, float threshold_1, float seconds_1)
{
    int item_2 = itemOf_0(blockIdx, threadIdx);
    if(item_2 >= (count_1 * int(8) * int(8)))
    {
        return;
    }
    TileRow_0 row_1 = TileRow_x24init_0(tiles_2, item_2);
    bool _S75;
    if((row_1.place_0.x % int(2)) != int(0))
    {
        _S75 = true;
    }
    else
    {
        _S75 = (row_1.place_0.y % int(2)) != int(0);
    }
    if(_S75)
    {
        return;
    }
    Lattice_0 _S76 = Lattice_x24init_0(dims_3);
    Marking_0 marking_1 = Marking_x24init_0();
    int z_1 = int(0);
    for(;;)
    {
        if(z_1 < (row_1.length_0))
        {
        }
        else
        {
            break;
        }
        int3  cell_5 = row_1.start_0 + make_int3 (int(0), int(0), z_1);
        Lattice_0 _S77 = _S76;
        int _S78 = Lattice_index_0(&_S77, cell_5);
        int3  below_0 = make_int3 (_S78) - _S76.strides_0;
        if((byteAt_0(walls_0, _S78)) != 0U)
        {
            uint _S79 = atomicMax((&(marks_2)[first_2 + int(13) * row_1.tile_1 + int(12)]), 1U);
        }
        float _S80 = __ldg((&(u_1)[_S78]));
        int _S81 = below_0.z;
        float _S82 = __ldg((&(u_1)[_S81]));
        float _S83 = _S80 - _S82;
        float _S84 = __ldg((&(w_1)[_S78]));
        int _S85 = below_0.x;
        float _S86 = __ldg((&(w_1)[_S85]));
        float curl_0 = (F32_abs((_S83 - (_S84 - _S86))));
        float curl_1;
        if((_S76.size_0.y) > int(1))
        {
            float _S87 = __ldg((&(u_1)[_S78]));
            int _S88 = below_0.y;
            float _S89 = __ldg((&(u_1)[_S88]));
            float _S90 = _S87 - _S89;
            float _S91 = __ldg((&(v_2)[_S78]));
            float _S92 = __ldg((&(v_2)[_S85]));
            float _S93 = (F32_max((curl_0), ((F32_abs((_S90 - (_S91 - _S92)))))));
            float _S94 = __ldg((&(v_2)[_S78]));
            float _S95 = __ldg((&(v_2)[_S81]));
            float _S96 = _S94 - _S95;
            float _S97 = __ldg((&(w_1)[_S78]));
            float _S98 = __ldg((&(w_1)[_S88]));
            curl_1 = (F32_max((_S93), ((F32_abs((_S96 - (_S97 - _S98)))))));
        }
        else
        {
            curl_1 = curl_0;
        }
        if(curl_1 > threshold_1)
        {
            float _S99 = __ldg((&(u_1)[_S78]));
            float _S100 = __ldg((&(v_2)[_S78]));
            float _S101 = __ldg((&(w_1)[_S78]));
            Marking_add_0(&marking_1, cell_5, make_float3 (_S99, _S100, _S101) * make_float3 (seconds_1));
        }
        z_1 = z_1 + int(1);
    }
    int _S102 = first_2 + int(13) * row_1.tile_1;
    Marking_0 _S103 = marking_1;
    Marking_post_0(&_S103, marks_2, _S102);
    return;
}
