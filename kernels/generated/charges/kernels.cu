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

__device__ uint threadIndex_0(uint3  group_1, uint3  local_0, uint groupSize_0)
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

__device__ int itemOf_0(uint3  group_2, uint3  local_1)
{
    return int(threadIndex_0(group_2, local_1, 128U));
}

__device__ int3  nodeOf_0(uint3  group_3, uint3  local_2, int3  counts_0)
{
    int item_0 = itemOf_0(group_3, local_2);
    int _S3 = counts_0.y;
    int _S4 = counts_0.z;
    int _S5 = item_0 / (_S3 * _S4);
    int _S6 = item_0 / _S4;
    int _S7 = _S6 % _S3;
    int _S8 = item_0 % _S4;
    return make_int3 (_S5, _S7, _S8);
}

__device__ int Lattice_offset_0(Lattice_0 * this_0, int3  step_0)
{
    return step_0.x * this_0->strides_0.x + step_0.y * this_0->strides_0.y + step_0.z;
}

__device__ int Lattice_index_0(Lattice_0 * this_1, int3  cell_0)
{
    int _S9 = Lattice_offset_0(this_1, cell_0 + make_int3 (int(2), int(1), int(1)));
    return _S9;
}

struct Links_0
{
    StructuredBuffer<uint> words_0;
    int first_0;
    Lattice_0 lattice_0;
    int barrier_0;
};

__device__ Links_0 Links_x24init_0(StructuredBuffer<uint> words_1, int first_1, Lattice_0 * lattice_1, int barrier_1)
{
    Links_0 _S10;
    (&_S10)->words_0 = words_1;
    (&_S10)->first_0 = first_1;
    (&_S10)->lattice_0 = *lattice_1;
    (&_S10)->barrier_0 = barrier_1;
    return _S10;
}

__device__ Links_0 linksAtEnd_0(StructuredBuffer<uint> walls_0, Lattice_0 * lattice_2, int barrier_2)
{
    Links_0 _S11 = Links_x24init_0(walls_0, int(0), lattice_2, barrier_2);
    return _S11;
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_2, int at_0)
{
    uint _S12 = __ldg((&(words_2)[at_0 >> int(2)]));
    return (_S12 >> uint((at_0 & int(3)) * int(8))) & 255U;
}

__device__ uint Links_flags_0(Links_0 * this_2, int at_1)
{
    return byteAt_0(this_2->words_0, this_2->first_0 + at_1);
}

__device__ bool Links_fills_0(Links_0 * this_3, int at_2)
{
    uint _S13 = Links_flags_0(this_3, at_2);
    uint _S14;
    if((this_3->barrier_0) == int(0))
    {
        _S14 = 6U;
    }
    else
    {
        _S14 = 7U;
    }
    return ((_S13 >> _S14) & 1U) != 0U;
}

extern "C" __global__ void charges(StructuredBuffer<float> u_0, StructuredBuffer<float> v_0, StructuredBuffer<float> w_0, StructuredBuffer<uint> walls_1, RWStructuredBuffer<float> field_0, int4  dims_1)
{
    Lattice_0 lattice_3 = Lattice_x24init_0(dims_1);
    int3  cell_1 = nodeOf_0(blockIdx, threadIdx, lattice_3.size_0);
    if((cell_1.x) >= (lattice_3.size_0.x))
    {
        return;
    }
    Lattice_0 _S15 = lattice_3;
    int _S16 = Lattice_index_0(&_S15, cell_1);
    float _S17 = __ldg((&(u_0)[_S16]));
    float _S18 = __ldg((&(u_0)[_S16 + lattice_3.strides_0.x]));
    float _S19 = _S17 - _S18;
    float _S20 = __ldg((&(v_0)[_S16]));
    float _S21 = __ldg((&(v_0)[_S16 + lattice_3.strides_0.y]));
    float _S22 = _S19 + (_S20 - _S21);
    float _S23 = __ldg((&(w_0)[_S16]));
    float _S24 = __ldg((&(w_0)[_S16 + int(1)]));
    float inflow_0 = _S22 + (_S23 - _S24);
    float * _S25 = (&(field_0)[_S16]);
    Lattice_0 _S26 = lattice_3;
    Links_0 _S27 = linksAtEnd_0(walls_1, &_S26, int(0));
    Links_0 _S28 = _S27;
    bool _S29 = Links_fills_0(&_S28, _S16);
    float _S30;
    if(_S29)
    {
        _S30 = 0.0f;
    }
    else
    {
        _S30 = inflow_0;
    }
    *_S25 = _S30;
    return;
}

extern "C" __global__ void cut_charges(StructuredBuffer<float> u_1, StructuredBuffer<float> v_1, StructuredBuffer<float> w_1, StructuredBuffer<int> cells_0, StructuredBuffer<float> cuts_0, RWStructuredBuffer<float> field_1, int4  dims_2, int count_0)
{
    int i_0 = itemOf_0(blockIdx, threadIdx);
    if(i_0 >= count_0)
    {
        return;
    }
    Lattice_0 _S31 = Lattice_x24init_0(dims_2);
    int _S32 = __ldg((&(cells_0)[i_0]));
    float * _S33 = (&(field_1)[_S32]);
    float _S34 = __ldg((&(cuts_0)[i_0]));
    float _S35 = __ldg((&(u_1)[_S32]));
    float _S36 = _S34 * _S35;
    float _S37 = __ldg((&(cuts_0)[count_0 + i_0]));
    float _S38 = __ldg((&(u_1)[_S32 + _S31.strides_0.x]));
    float _S39 = _S36 - _S37 * _S38;
    float _S40 = __ldg((&(cuts_0)[int(2) * count_0 + i_0]));
    float _S41 = __ldg((&(v_1)[_S32]));
    float _S42 = _S40 * _S41;
    float _S43 = __ldg((&(cuts_0)[int(3) * count_0 + i_0]));
    float _S44 = __ldg((&(v_1)[_S32 + _S31.strides_0.y]));
    float _S45 = _S39 + (_S42 - _S43 * _S44);
    float _S46 = __ldg((&(cuts_0)[int(4) * count_0 + i_0]));
    float _S47 = __ldg((&(w_1)[_S32]));
    float _S48 = _S46 * _S47;
    float _S49 = __ldg((&(cuts_0)[int(5) * count_0 + i_0]));
    float _S50 = __ldg((&(w_1)[_S32 + int(1)]));
    float _S51 = _S45 + (_S48 - _S49 * _S50);
    float _S52 = __ldg((&(cuts_0)[int(6) * count_0 + i_0]));
    *_S33 = _S51 - _S52;
    return;
}

extern "C" __global__ void expand_runs(StructuredBuffer<int> runs_0, RWStructuredBuffer<float> field_2, int count_1)
{
    int i_1 = itemOf_0(blockIdx, threadIdx);
    if(i_1 >= count_1)
    {
        return;
    }
    int _S53 = int(3) * i_1;
    int _S54 = __ldg((&(runs_0)[_S53]));
    int at_3 = _S54;
    for(;;)
    {
        int _S55 = __ldg((&(runs_0)[_S53 + int(1)]));
        if(at_3 < _S55)
        {
        }
        else
        {
            break;
        }
        float * _S56 = (&(field_2)[at_3]);
        int _S57 = __ldg((&(runs_0)[_S53 + int(2)]));
        *_S56 = *_S56 + (I32_asfloat((_S57)));
        at_3 = at_3 + int(1);
    }
    return;
}
