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
    int _S1 = counts_0.y;
    int _S2 = counts_0.z;
    int _S3 = item_0 / (_S1 * _S2);
    int _S4 = item_0 / _S2;
    int _S5 = _S4 % _S1;
    int _S6 = item_0 % _S2;
    return make_int3 (_S3, _S5, _S6);
}

struct Lattice_0
{
    int3  size_0;
    int3  strides_0;
};

__device__ Lattice_0 Lattice_x24init_0(int4  dims_0)
{
    Lattice_0 _S7;
    (&_S7)->size_0 = int3 {dims_0.x, dims_0.y, dims_0.z};
    int _S8 = dims_0.w;
    (&_S7)->strides_0 = make_int3 (_S8 * (dims_0.y + int(3)), _S8, int(1));
    return _S7;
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

__device__ int3  unit_0(int axis_0)
{
    int _S10;
    if(axis_0 == int(0))
    {
        _S10 = int(1);
    }
    else
    {
        _S10 = int(0);
    }
    int _S11;
    if(axis_0 == int(1))
    {
        _S11 = int(1);
    }
    else
    {
        _S11 = int(0);
    }
    int _S12;
    if(axis_0 == int(2))
    {
        _S12 = int(1);
    }
    else
    {
        _S12 = int(0);
    }
    return make_int3 (_S10, _S11, _S12);
}

__device__ int Lattice_stride_0(Lattice_0 * this_2, int axis_1)
{
    int _S13 = Lattice_offset_0(this_2, unit_0(axis_1));
    return _S13;
}

extern "C" __global__ void subtract_gradient(StructuredBuffer<float> pressure_0, RWStructuredBuffer<float> faces_0, int4  dims_1, int4  low_0, int4  size_1, int axis_2)
{
    int3  node_0 = nodeOf_0(blockIdx, threadIdx, int3 {size_1.x, size_1.y, size_1.z});
    if((node_0.x) >= (size_1.x))
    {
        return;
    }
    Lattice_0 lattice_0 = Lattice_x24init_0(dims_1);
    int3  _S14 = node_0 + int3 {low_0.x, low_0.y, low_0.z};
    Lattice_0 _S15 = lattice_0;
    int _S16 = Lattice_index_0(&_S15, _S14);
    float * _S17 = (&(faces_0)[_S16]);
    float _S18 = __ldg((&(pressure_0)[_S16]));
    Lattice_0 _S19 = lattice_0;
    int _S20 = Lattice_stride_0(&_S19, axis_2);
    float _S21 = __ldg((&(pressure_0)[_S16 - _S20]));
    *_S17 = *_S17 - (_S18 - _S21);
    return;
}

struct Links_0
{
    StructuredBuffer<uint> words_0;
    int first_0;
    Lattice_0 lattice_1;
    int barrier_0;
};

__device__ Links_0 Links_x24init_0(StructuredBuffer<uint> words_1, int first_1, Lattice_0 * lattice_2, int barrier_1)
{
    Links_0 _S22;
    (&_S22)->words_0 = words_1;
    (&_S22)->first_0 = first_1;
    (&_S22)->lattice_1 = *lattice_2;
    (&_S22)->barrier_0 = barrier_1;
    return _S22;
}

__device__ Links_0 linksAtEnd_0(StructuredBuffer<uint> walls_0, Lattice_0 * lattice_3, int barrier_2)
{
    Links_0 _S23 = Links_x24init_0(walls_0, int(0), lattice_3, barrier_2);
    return _S23;
}

__device__ int Lattice_face_0(Lattice_0 * this_3, int at_0, int side_0)
{
    int _S24 = Lattice_stride_0(this_3, side_0 / int(2));
    return at_0 + _S24 * (side_0 % int(2));
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_2, int at_1)
{
    uint _S25 = __ldg((&(words_2)[at_1 >> int(2)]));
    return (_S25 >> uint((at_1 & int(3)) * int(8))) & 255U;
}

__device__ uint Links_flags_0(Links_0 * this_4, int at_2)
{
    return byteAt_0(this_4->words_0, this_4->first_0 + at_2);
}

__device__ bool Links_blocks_0(Links_0 * this_5, int at_3, int side_1)
{
    int _S26 = Lattice_face_0(&this_5->lattice_1, at_3, side_1);
    uint _S27 = Links_flags_0(this_5, _S26);
    return ((_S27 >> uint(this_5->barrier_0 + side_1 / int(2))) & 1U) != 0U;
}

__device__ bool Links_fills_0(Links_0 * this_6, int at_4)
{
    uint _S28 = Links_flags_0(this_6, at_4);
    uint _S29;
    if((this_6->barrier_0) == int(0))
    {
        _S29 = 6U;
    }
    else
    {
        _S29 = 7U;
    }
    return ((_S28 >> _S29) & 1U) != 0U;
}

extern "C" __global__ void impose_solids(StructuredBuffer<int> runs_0, StructuredBuffer<uint> walls_1, RWStructuredBuffer<float> faces_1, int4  dims_2, int count_0, int axis_3)
{
    int i_0 = itemOf_0(blockIdx, threadIdx);
    if(i_0 >= count_0)
    {
        return;
    }
    Lattice_0 lattice_4 = Lattice_x24init_0(dims_2);
    Lattice_0 _S30 = lattice_4;
    Links_0 _S31 = linksAtEnd_0(walls_1, &_S30, int(3));
    int _S32 = int(8) * i_0;
    int _S33 = __ldg((&(runs_0)[_S32]));
    int at_5 = _S33;
    for(;;)
    {
        int _S34 = __ldg((&(runs_0)[_S32 + int(1)]));
        if(at_5 < _S34)
        {
        }
        else
        {
            break;
        }
        int _S35 = __ldg((&(runs_0)[_S32 + int(2) + axis_3]));
        float _S36 = (I32_asfloat((_S35)));
        int _S37 = __ldg((&(runs_0)[_S32 + int(5) + axis_3]));
        float _S38 = (I32_asfloat((_S37)));
        int _S39 = __ldg((&(runs_0)[_S32]));
        float own_0 = _S36 + _S38 * float(at_5 - _S39);
        Lattice_0 _S40 = lattice_4;
        int _S41 = Lattice_stride_0(&_S40, axis_3);
        int above_0 = at_5 + _S41;
        int _S42 = int(2) * axis_3;
        Links_0 _S43 = _S31;
        bool _S44 = Links_blocks_0(&_S43, at_5, _S42);
        if(_S44)
        {
            *(&(faces_1)[at_5]) = own_0;
        }
        Links_0 _S45 = _S31;
        bool _S46 = Links_blocks_0(&_S45, above_0, _S42);
        bool _S47;
        if(_S46)
        {
            Lattice_0 _S48 = lattice_4;
            Links_0 _S49 = linksAtEnd_0(walls_1, &_S48, int(0));
            Links_0 _S50 = _S49;
            bool _S51 = Links_fills_0(&_S50, above_0);
            _S47 = !_S51;
        }
        else
        {
            _S47 = false;
        }
        if(_S47)
        {
            *(&(faces_1)[above_0]) = own_0;
        }
        at_5 = at_5 + int(1);
    }
    return;
}
