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

__device__ int Lattice_length_0(Lattice_0 * this_3)
{
    return this_3->strides_0.x * (this_3->size_0.x + int(7));
}

__device__ int sectionBytes_0(Lattice_0 * lattice_1)
{
    int _S22 = Lattice_length_0(lattice_1);
    return (_S22 + int(3)) & int(-4);
}

struct Links_0
{
    StructuredBuffer<uint> words_0;
    int first_0;
    Lattice_0 lattice_2;
    int barrier_0;
};

__device__ Links_0 Links_x24init_0(StructuredBuffer<uint> words_1, int first_1, Lattice_0 * lattice_3, int barrier_1)
{
    Links_0 _S23;
    (&_S23)->words_0 = words_1;
    (&_S23)->first_0 = first_1;
    (&_S23)->lattice_2 = *lattice_3;
    (&_S23)->barrier_0 = barrier_1;
    return _S23;
}

__device__ bool within_0(int3  node_1, int3  counts_1)
{
    int _S24 = node_1.x;
    int _S25 = node_1.y;
    int _S26 = node_1.z;
    bool _S27;
    if((I32_min((_S24), ((I32_min((_S25), (_S26)))))) >= int(0))
    {
        _S27 = _S24 < (counts_1.x);
    }
    else
    {
        _S27 = false;
    }
    if(_S27)
    {
        _S27 = _S25 < (counts_1.y);
    }
    else
    {
        _S27 = false;
    }
    if(_S27)
    {
        _S27 = _S26 < (counts_1.z);
    }
    else
    {
        _S27 = false;
    }
    return _S27;
}

__device__ bool Lattice_contains_0(Lattice_0 * this_4, int3  cell_1)
{
    return within_0(cell_1, this_4->size_0);
}

__device__ int Lattice_face_0(Lattice_0 * this_5, int at_0, int side_0)
{
    int _S28 = Lattice_stride_0(this_5, side_0 / int(2));
    return at_0 + _S28 * (side_0 % int(2));
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_2, int at_1)
{
    uint _S29 = __ldg((&(words_2)[at_1 >> int(2)]));
    return (_S29 >> uint((at_1 & int(3)) * int(8))) & 255U;
}

__device__ uint Links_flags_0(Links_0 * this_6, int at_2)
{
    return byteAt_0(this_6->words_0, this_6->first_0 + at_2);
}

__device__ bool Links_blocks_0(Links_0 * this_7, int at_3, int side_1)
{
    int _S30 = Lattice_face_0(&this_7->lattice_2, at_3, side_1);
    uint _S31 = Links_flags_0(this_7, _S30);
    return ((_S31 >> uint(this_7->barrier_0 + side_1 / int(2))) & 1U) != 0U;
}

extern "C" __global__ void add_pressure_gradient(StructuredBuffer<float> pressure_1, StructuredBuffer<uint> walls_0, RWStructuredBuffer<float> u_0, RWStructuredBuffer<float> v_0, RWStructuredBuffer<float> w_0, int4  dims_2, float factor_0, int moved_0)
{
    Lattice_0 lattice_4 = Lattice_x24init_0(dims_2);
    int3  cell_2 = nodeOf_0(blockIdx, threadIdx, lattice_4.size_0);
    if((cell_2.x) >= (lattice_4.size_0.x))
    {
        return;
    }
    Lattice_0 _S32 = lattice_4;
    int _S33 = Lattice_index_0(&_S32, cell_2);
    Lattice_0 _S34 = lattice_4;
    int _S35 = sectionBytes_0(&_S34);
    int _S36 = int(2) * _S35;
    Lattice_0 _S37 = lattice_4;
    Links_0 _S38 = Links_x24init_0(walls_0, _S35, &_S37, int(3));
    Lattice_0 _S39 = lattice_4;
    int _S40 = Lattice_stride_0(&_S39, int(0));
    int low_1 = _S33 - _S40;
    int3  _S41 = cell_2 - unit_0(int(0));
    Lattice_0 _S42 = lattice_4;
    bool _S43 = Lattice_contains_0(&_S42, _S41);
    bool isOpen_0;
    if(_S43)
    {
        Links_0 _S44 = _S38;
        bool _S45 = Links_blocks_0(&_S44, _S33, int(0));
        isOpen_0 = !_S45;
    }
    else
    {
        isOpen_0 = false;
    }
    bool _S46;
    if(isOpen_0)
    {
        _S46 = moved_0 != int(0);
    }
    else
    {
        _S46 = false;
    }
    if(_S46)
    {
        isOpen_0 = (U32_min((byteAt_0(walls_0, _S36 + _S33)), (byteAt_0(walls_0, _S36 + low_1)))) > 0U;
    }
    else
    {
    }
    float push_0;
    if(isOpen_0)
    {
        float _S47 = __ldg((&(pressure_1)[_S33]));
        float _S48 = __ldg((&(pressure_1)[low_1]));
        push_0 = (_S47 - _S48) * factor_0;
    }
    else
    {
        push_0 = 0.0f;
    }
    float * _S49 = (&(u_0)[_S33]);
    *_S49 = *_S49 + push_0;
    Lattice_0 _S50 = lattice_4;
    int _S51 = Lattice_stride_0(&_S50, int(1));
    int low_2 = _S33 - _S51;
    int3  _S52 = cell_2 - unit_0(int(1));
    Lattice_0 _S53 = lattice_4;
    bool _S54 = Lattice_contains_0(&_S53, _S52);
    if(_S54)
    {
        Links_0 _S55 = _S38;
        bool _S56 = Links_blocks_0(&_S55, _S33, int(2));
        isOpen_0 = !_S56;
    }
    else
    {
        isOpen_0 = false;
    }
    if(isOpen_0)
    {
        _S46 = moved_0 != int(0);
    }
    else
    {
        _S46 = false;
    }
    if(_S46)
    {
        isOpen_0 = (U32_min((byteAt_0(walls_0, _S36 + _S33)), (byteAt_0(walls_0, _S36 + low_2)))) > 0U;
    }
    else
    {
    }
    if(isOpen_0)
    {
        float _S57 = __ldg((&(pressure_1)[_S33]));
        float _S58 = __ldg((&(pressure_1)[low_2]));
        push_0 = (_S57 - _S58) * factor_0;
    }
    else
    {
        push_0 = 0.0f;
    }
    float * _S59 = (&(v_0)[_S33]);
    *_S59 = *_S59 + push_0;
    Lattice_0 _S60 = lattice_4;
    int _S61 = Lattice_stride_0(&_S60, int(2));
    int low_3 = _S33 - _S61;
    int3  _S62 = cell_2 - unit_0(int(2));
    Lattice_0 _S63 = lattice_4;
    bool _S64 = Lattice_contains_0(&_S63, _S62);
    if(_S64)
    {
        Links_0 _S65 = _S38;
        bool _S66 = Links_blocks_0(&_S65, _S33, int(4));
        isOpen_0 = !_S66;
    }
    else
    {
        isOpen_0 = false;
    }
    if(isOpen_0)
    {
        _S46 = moved_0 != int(0);
    }
    else
    {
        _S46 = false;
    }
    if(_S46)
    {
        isOpen_0 = (U32_min((byteAt_0(walls_0, _S36 + _S33)), (byteAt_0(walls_0, _S36 + low_3)))) > 0U;
    }
    else
    {
    }
    if(isOpen_0)
    {
        float _S67 = __ldg((&(pressure_1)[_S33]));
        float _S68 = __ldg((&(pressure_1)[low_3]));
        push_0 = (_S67 - _S68) * factor_0;
    }
    else
    {
        push_0 = 0.0f;
    }
    float * _S69 = (&(w_0)[_S33]);
    *_S69 = *_S69 + push_0;
    return;
}

__device__ Links_0 linksAtEnd_0(StructuredBuffer<uint> walls_1, Lattice_0 * lattice_5, int barrier_2)
{
    Links_0 _S70 = Links_x24init_0(walls_1, int(0), lattice_5, barrier_2);
    return _S70;
}

__device__ bool Links_fills_0(Links_0 * this_8, int at_4)
{
    uint _S71 = Links_flags_0(this_8, at_4);
    uint _S72;
    if((this_8->barrier_0) == int(0))
    {
        _S72 = 6U;
    }
    else
    {
        _S72 = 7U;
    }
    return ((_S71 >> _S72) & 1U) != 0U;
}

extern "C" __global__ void impose_solids(StructuredBuffer<int> runs_0, StructuredBuffer<uint> walls_2, RWStructuredBuffer<float> faces_1, int4  dims_3, int count_0, int axis_3)
{
    int i_0 = itemOf_0(blockIdx, threadIdx);
    if(i_0 >= count_0)
    {
        return;
    }
    Lattice_0 lattice_6 = Lattice_x24init_0(dims_3);
    Lattice_0 _S73 = lattice_6;
    Links_0 _S74 = linksAtEnd_0(walls_2, &_S73, int(3));
    int _S75 = int(8) * i_0;
    int _S76 = __ldg((&(runs_0)[_S75]));
    int at_5 = _S76;
    for(;;)
    {
        int _S77 = __ldg((&(runs_0)[_S75 + int(1)]));
        if(at_5 < _S77)
        {
        }
        else
        {
            break;
        }
        int _S78 = __ldg((&(runs_0)[_S75 + int(2) + axis_3]));
        float _S79 = (I32_asfloat((_S78)));
        int _S80 = __ldg((&(runs_0)[_S75 + int(5) + axis_3]));
        float _S81 = (I32_asfloat((_S80)));
        int _S82 = __ldg((&(runs_0)[_S75]));
        float own_0 = _S79 + _S81 * float(at_5 - _S82);
        Lattice_0 _S83 = lattice_6;
        int _S84 = Lattice_stride_0(&_S83, axis_3);
        int above_0 = at_5 + _S84;
        int _S85 = int(2) * axis_3;
        Links_0 _S86 = _S74;
        bool _S87 = Links_blocks_0(&_S86, at_5, _S85);
        if(_S87)
        {
            *(&(faces_1)[at_5]) = own_0;
        }
        Links_0 _S88 = _S74;
        bool _S89 = Links_blocks_0(&_S88, above_0, _S85);
        bool _S90;
        if(_S89)
        {
            Lattice_0 _S91 = lattice_6;
            Links_0 _S92 = linksAtEnd_0(walls_2, &_S91, int(0));
            Links_0 _S93 = _S92;
            bool _S94 = Links_fills_0(&_S93, above_0);
            _S90 = !_S94;
        }
        else
        {
            _S90 = false;
        }
        if(_S90)
        {
            *(&(faces_1)[above_0]) = own_0;
        }
        at_5 = at_5 + int(1);
    }
    return;
}

extern "C" __global__ void limit_thin_faces(StructuredBuffer<int> thin_0, RWStructuredBuffer<float> faces_2, int count_1, float limit_0)
{
    int i_1 = itemOf_0(blockIdx, threadIdx);
    if(i_1 >= count_1)
    {
        return;
    }
    int _S95 = int(3) * i_1;
    int _S96 = __ldg((&(thin_0)[_S95 + int(2)]));
    float wall_0 = (I32_asfloat((_S96)));
    int _S97 = __ldg((&(thin_0)[_S95 + int(1)]));
    float most_0 = limit_0 * (F32_abs((*(&(faces_2)[_S97]) - wall_0)));
    int _S98 = __ldg((&(thin_0)[_S95]));
    float * _S99 = (&(faces_2)[_S98]);
    int _S100 = __ldg((&(thin_0)[_S95]));
    *_S99 = (F32_min(((F32_max((*(&(faces_2)[_S100])), (wall_0 - most_0)))), (wall_0 + most_0)));
    return;
}
