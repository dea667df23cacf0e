__device__ int3  min_0(int3  x_0, int3  y_0)
{
    int3  result_0;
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
        *_slang_vector_get_element_ptr(&result_0, i_0) = (I32_min((_slang_vector_get_element(x_0, i_0)), (_slang_vector_get_element(y_0, i_0))));
        i_0 = i_0 + int(1);
    }
    return result_0;
}

__device__ int3  max_0(int3  x_1, int3  y_1)
{
    int3  result_1;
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
        *_slang_vector_get_element_ptr(&result_1, i_1) = (I32_max((_slang_vector_get_element(x_1, i_1)), (_slang_vector_get_element(y_1, i_1))));
        i_1 = i_1 + int(1);
    }
    return result_1;
}

__device__ int3  clamp_0(int3  x_2, int3  minBound_0, int3  maxBound_0)
{
    return min_0(max_0(x_2, minBound_0), maxBound_0);
}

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

__device__ int3  unit_0(int axis_0)
{
    int _S3;
    if(axis_0 == int(0))
    {
        _S3 = int(1);
    }
    else
    {
        _S3 = int(0);
    }
    int _S4;
    if(axis_0 == int(1))
    {
        _S4 = int(1);
    }
    else
    {
        _S4 = int(0);
    }
    int _S5;
    if(axis_0 == int(2))
    {
        _S5 = int(1);
    }
    else
    {
        _S5 = int(0);
    }
    return make_int3 (_S3, _S4, _S5);
}

__device__ int Lattice_offset_0(Lattice_0 * this_0, int3  step_0)
{
    return step_0.x * this_0->strides_0.x + step_0.y * this_0->strides_0.y + step_0.z;
}

__device__ int Lattice_stride_0(Lattice_0 * this_1, int axis_1)
{
    int _S6 = Lattice_offset_0(this_1, unit_0(axis_1));
    return _S6;
}

__device__ int Lattice_neighbour_0(Lattice_0 * this_2, int at_0, int side_0)
{
    int _S7 = Lattice_stride_0(this_2, side_0 / int(2));
    return at_0 + _S7 * (side_0 % int(2) * int(2) - int(1));
}

extern "C" __global__ void heat_walls(StructuredBuffer<float> term_0, StructuredBuffer<float> difference_0, StructuredBuffer<int> nodes_0, StructuredBuffer<float> rows_0, RWStructuredBuffer<float> found_0, int4  dims_1, int count_0, float factor_0)
{
    int i_2 = itemOf_0(blockIdx, threadIdx);
    if(i_2 >= count_0)
    {
        return;
    }
    int _S8 = __ldg((&(nodes_0)[i_2]));
    float _S9 = __ldg((&(rows_0)[int(6) * count_0 + i_2]));
    float _S10 = __ldg((&(rows_0)[int(7) * count_0 + i_2]));
    float _S11 = __ldg((&(term_0)[_S8]));
    float _S12 = _S9 - _S10 * _S11;
    int side_1 = int(0);
    float rate_0 = _S12;
    for(;;)
    {
        if(side_1 < int(6))
        {
        }
        else
        {
            break;
        }
        float _S13 = __ldg((&(rows_0)[side_1 * count_0 + i_2]));
        Lattice_0 _S14 = Lattice_x24init_0(dims_1);
        int _S15 = Lattice_neighbour_0(&_S14, _S8, side_1);
        float _S16 = __ldg((&(term_0)[_S15]));
        float _S17 = __ldg((&(term_0)[_S8]));
        float rate_1 = rate_0 + _S13 * (_S16 - _S17);
        side_1 = side_1 + int(1);
        rate_0 = rate_1;
    }
    float * _S18 = (&(found_0)[i_2]);
    float _S19 = __ldg((&(difference_0)[_S8]));
    *_S18 = _S19 + factor_0 * rate_0;
    return;
}

__device__ int3  nodeOf_0(uint3  group_3, uint3  local_2, int3  counts_0)
{
    int item_0 = itemOf_0(group_3, local_2);
    int _S20 = counts_0.y;
    int _S21 = counts_0.z;
    int _S22 = item_0 / (_S20 * _S21);
    int _S23 = item_0 / _S21;
    int _S24 = _S23 % _S20;
    int _S25 = item_0 % _S21;
    return make_int3 (_S22, _S24, _S25);
}

__device__ int Lattice_index_0(Lattice_0 * this_3, int3  cell_0)
{
    int _S26 = Lattice_offset_0(this_3, cell_0 + make_int3 (int(2), int(1), int(1)));
    return _S26;
}

extern "C" __global__ void heat_rates(StructuredBuffer<float> term_1, RWStructuredBuffer<float> difference_1, int4  dims_2, int4  counts_1, float factor_1)
{
    int3  _S27 = int3 {counts_1.x, counts_1.y, counts_1.z};
    int3  node_0 = nodeOf_0(blockIdx, threadIdx, _S27);
    if((node_0.x) >= (counts_1.x))
    {
        return;
    }
    Lattice_0 lattice_0 = Lattice_x24init_0(dims_2);
    Lattice_0 _S28 = lattice_0;
    int _S29 = Lattice_index_0(&_S28, node_0);
    int3  _S30 = unit_0(int(0));
    int3  _S31 = make_int3 (int(0));
    int3  _S32 = _S27 - make_int3 (int(1));
    int3  other_0 = clamp_0(node_0 + _S30 * make_int3 (int(-1)), _S31, _S32);
    Lattice_0 _S33 = lattice_0;
    int _S34 = Lattice_index_0(&_S33, other_0);
    float _S35 = __ldg((&(term_1)[_S34]));
    float _S36 = __ldg((&(term_1)[_S29]));
    float _S37 = _S35 - _S36;
    int3  other_1 = clamp_0(node_0 + _S30, _S31, _S32);
    Lattice_0 _S38 = lattice_0;
    int _S39 = Lattice_index_0(&_S38, other_1);
    float _S40 = __ldg((&(term_1)[_S39]));
    float _S41 = __ldg((&(term_1)[_S29]));
    float rate_2 = _S37 + (_S40 - _S41);
    int3  _S42 = unit_0(int(1));
    int3  other_2 = clamp_0(node_0 + _S42 * make_int3 (int(-1)), _S31, _S32);
    Lattice_0 _S43 = lattice_0;
    int _S44 = Lattice_index_0(&_S43, other_2);
    float _S45 = __ldg((&(term_1)[_S44]));
    float _S46 = __ldg((&(term_1)[_S29]));
    float rate_3 = rate_2 + (_S45 - _S46);
    int3  other_3 = clamp_0(node_0 + _S42, _S31, _S32);
    Lattice_0 _S47 = lattice_0;
    int _S48 = Lattice_index_0(&_S47, other_3);
    float _S49 = __ldg((&(term_1)[_S48]));
    float _S50 = __ldg((&(term_1)[_S29]));
    float rate_4 = rate_3 + (_S49 - _S50);
    int3  _S51 = unit_0(int(2));
    int3  other_4 = clamp_0(node_0 + _S51 * make_int3 (int(-1)), _S31, _S32);
    Lattice_0 _S52 = lattice_0;
    int _S53 = Lattice_index_0(&_S52, other_4);
    float _S54 = __ldg((&(term_1)[_S53]));
    float _S55 = __ldg((&(term_1)[_S29]));
    float rate_5 = rate_4 + (_S54 - _S55);
    int3  other_5 = clamp_0(node_0 + _S51, _S31, _S32);
    Lattice_0 _S56 = lattice_0;
    int _S57 = Lattice_index_0(&_S56, other_5);
    float _S58 = __ldg((&(term_1)[_S57]));
    float _S59 = __ldg((&(term_1)[_S29]));
    float * _S60 = (&(difference_1)[_S29]);
    *_S60 = *_S60 + factor_1 * (rate_5 + (_S58 - _S59));
    return;
}

extern "C" __global__ void heat_sum(StructuredBuffer<float> difference_2, RWStructuredBuffer<float> term_2, RWStructuredBuffer<float> field_0, int4  dims_3, int4  counts_2, float tail_0)
{
    int3  node_1 = nodeOf_0(blockIdx, threadIdx, int3 {counts_2.x, counts_2.y, counts_2.z});
    if((node_1.x) >= (counts_2.x))
    {
        return;
    }
    Lattice_0 _S61 = Lattice_x24init_0(dims_3);
    int _S62 = Lattice_index_0(&_S61, node_1);
    float * _S63 = (&(term_2)[_S62]);
    float _S64 = __ldg((&(difference_2)[_S62]));
    *_S63 = *_S63 + _S64;
    float * _S65 = (&(field_0)[_S62]);
    float _S66 = __ldg((&(difference_2)[_S62]));
    *_S65 = *_S65 + tail_0 * _S66;
    return;
}
