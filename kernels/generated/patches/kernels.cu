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

extern "C" __global__ void move_blocks(StructuredBuffer<int> blocks_0, StructuredBuffer<float> from_0, RWStructuredBuffer<float> to_0, int count_0, int items_0, int first_0, float keep_0, float factor_0)
{
    int item_0 = itemOf_0(blockIdx, threadIdx);
    if(item_0 >= items_0)
    {
        return;
    }
    int upper_0 = count_0;
    int lower_0 = int(0);
    for(;;)
    {
        if((upper_0 - lower_0) > int(1))
        {
        }
        else
        {
            break;
        }
        int middle_0 = (lower_0 + upper_0) / int(2);
        int _S1 = __ldg((&(blocks_0)[int(9) * middle_0]));
        if(_S1 <= item_0)
        {
            lower_0 = middle_0;
        }
        else
        {
            upper_0 = middle_0;
        }
    }
    int at_0 = int(9) * lower_0;
    int _S2 = __ldg((&(blocks_0)[at_0]));
    int own_0 = item_0 - _S2;
    int _S3 = at_0 + int(2);
    int _S4 = __ldg((&(blocks_0)[_S3]));
    int row_0 = own_0 / _S4;
    int _S5 = at_0 + int(1);
    int _S6 = __ldg((&(blocks_0)[_S5]));
    int _S7 = row_0 / _S6;
    int _S8 = __ldg((&(blocks_0)[_S5]));
    int _S9 = row_0 % _S8;
    int _S10 = __ldg((&(blocks_0)[_S3]));
    int _S11 = own_0 % _S10;
    int _S12 = __ldg((&(blocks_0)[at_0 + int(3)]));
    int _S13 = __ldg((&(blocks_0)[at_0 + int(4)]));
    int _S14 = _S12 + _S7 * _S13;
    int _S15 = __ldg((&(blocks_0)[at_0 + int(5)]));
    float _S16 = __ldg((&(from_0)[_S14 + _S9 * _S15 + _S11]));
    int _S17 = __ldg((&(blocks_0)[at_0 + int(6)]));
    int _S18 = first_0 + _S17;
    int _S19 = __ldg((&(blocks_0)[at_0 + int(7)]));
    int _S20 = _S18 + _S7 * _S19;
    int _S21 = __ldg((&(blocks_0)[at_0 + int(8)]));
    int place_0 = _S20 + _S9 * _S21 + _S11;
    if(keep_0 == 0.0f)
    {
        *(&(to_0)[place_0]) = factor_0 * _S16;
    }
    else
    {
        if(_S16 != 0.0f)
        {
            *(&(to_0)[place_0]) = keep_0 * *(&(to_0)[place_0]) + factor_0 * _S16;
        }
    }
    return;
}

__device__ int3  unit_0(int axis_0)
{
    int _S22;
    if(axis_0 == int(0))
    {
        _S22 = int(1);
    }
    else
    {
        _S22 = int(0);
    }
    int _S23;
    if(axis_0 == int(1))
    {
        _S23 = int(1);
    }
    else
    {
        _S23 = int(0);
    }
    int _S24;
    if(axis_0 == int(2))
    {
        _S24 = int(1);
    }
    else
    {
        _S24 = int(0);
    }
    return make_int3 (_S22, _S23, _S24);
}

__device__ int3  nodeOf_0(uint3  group_3, uint3  local_2, int3  counts_0)
{
    int item_1 = itemOf_0(group_3, local_2);
    int _S25 = counts_0.y;
    int _S26 = counts_0.z;
    int _S27 = item_1 / (_S25 * _S26);
    int _S28 = item_1 / _S26;
    int _S29 = _S28 % _S25;
    int _S30 = item_1 % _S26;
    return make_int3 (_S27, _S29, _S30);
}

__device__ int poolStart_0(int index_0, int cells_0, int ratio_0, int end_0)
{
    int _S31;
    if(index_0 < cells_0)
    {
        _S31 = index_0 * ratio_0;
    }
    else
    {
        _S31 = end_0;
    }
    return _S31;
}

struct Lattice_0
{
    int3  size_0;
    int3  strides_0;
};

__device__ Lattice_0 Lattice_x24init_0(int4  dims_0)
{
    Lattice_0 _S32;
    (&_S32)->size_0 = int3 {dims_0.x, dims_0.y, dims_0.z};
    int _S33 = dims_0.w;
    (&_S32)->strides_0 = make_int3 (_S33 * (dims_0.y + int(3)), _S33, int(1));
    return _S32;
}

__device__ int Lattice_offset_0(Lattice_0 * this_0, int3  step_0)
{
    return step_0.x * this_0->strides_0.x + step_0.y * this_0->strides_0.y + step_0.z;
}

__device__ int Lattice_index_0(Lattice_0 * this_1, int3  cell_0)
{
    int _S34 = Lattice_offset_0(this_1, cell_0 + make_int3 (int(2), int(1), int(1)));
    return _S34;
}

extern "C" __global__ void pool_means(StructuredBuffer<float> field_0, RWStructuredBuffer<float> means_0, int4  dims_1, int4  cells_1, int4  end_1, int ratio_1, int faceAxis_0, int first_1)
{
    int _S35;
    int3  _S36 = unit_0(faceAxis_0);
    int3  counts_1 = int3 {cells_1.x, cells_1.y, cells_1.z} + _S36;
    int3  node_0 = nodeOf_0(blockIdx, threadIdx, counts_1);
    int _S37 = node_0.x;
    if(_S37 >= (counts_1.x))
    {
        return;
    }
    int _S38 = cells_1.x;
    int _S39 = end_1.x;
    int _S40 = node_0.y;
    int _S41 = cells_1.y;
    int _S42 = end_1.y;
    int _S43 = node_0.z;
    int _S44 = cells_1.z;
    int _S45 = end_1.z;
    int3  low_0 = make_int3 (poolStart_0(_S37, _S38, ratio_1, _S39), poolStart_0(_S40, _S41, ratio_1, _S42), poolStart_0(_S43, _S44, ratio_1, _S45));
    int3  size_1 = (make_int3 (poolStart_0(_S37 + int(1), _S38, ratio_1, _S39), poolStart_0(_S40 + int(1), _S41, ratio_1, _S42), poolStart_0(_S43 + int(1), _S44, ratio_1, _S45)) - low_0) * (make_int3 (int(1)) - _S36) + _S36;
    Lattice_0 _S46 = Lattice_x24init_0(dims_1);
    int x_1 = int(0);
    float sum_0 = 0.0f;
    for(;;)
    {
        int _S47 = size_1.x;
        _S35 = _S47;
        if(x_1 < _S47)
        {
        }
        else
        {
            break;
        }
        int y_1 = int(0);
        for(;;)
        {
            if(y_1 < (size_1.y))
            {
            }
            else
            {
                break;
            }
            int z_0 = int(0);
            float sum_1 = sum_0;
            for(;;)
            {
                if(z_0 < (size_1.z))
                {
                }
                else
                {
                    break;
                }
                int3  _S48 = low_0 + make_int3 (x_1, y_1, z_0);
                Lattice_0 _S49 = _S46;
                int _S50 = Lattice_index_0(&_S49, _S48);
                float _S51 = __ldg((&(field_0)[_S50]));
                float sum_2 = sum_1 + _S51;
                z_0 = z_0 + int(1);
                sum_1 = sum_2;
            }
            y_1 = y_1 + int(1);
            sum_0 = sum_1;
        }
        x_1 = x_1 + int(1);
    }
    *(&(means_0)[first_1 + itemOf_0(blockIdx, threadIdx)]) = sum_0 / float(_S35 * size_1.y * size_1.z);
    return;
}

__device__ bool within_0(int3  node_1, int3  counts_2)
{
    int _S52 = node_1.x;
    int _S53 = node_1.y;
    int _S54 = node_1.z;
    bool _S55;
    if((I32_min((_S52), ((I32_min((_S53), (_S54)))))) >= int(0))
    {
        _S55 = _S52 < (counts_2.x);
    }
    else
    {
        _S55 = false;
    }
    if(_S55)
    {
        _S55 = _S53 < (counts_2.y);
    }
    else
    {
        _S55 = false;
    }
    if(_S55)
    {
        _S55 = _S54 < (counts_2.z);
    }
    else
    {
        _S55 = false;
    }
    return _S55;
}

__device__ bool Lattice_contains_0(Lattice_0 * this_2, int3  cell_1)
{
    return within_0(cell_1, this_2->size_0);
}

struct Links_0
{
    StructuredBuffer<uint> words_0;
    int first_2;
    Lattice_0 lattice_0;
    int barrier_0;
};

__device__ Links_0 Links_x24init_0(StructuredBuffer<uint> words_1, int first_3, Lattice_0 * lattice_1, int barrier_1)
{
    Links_0 _S56;
    (&_S56)->words_0 = words_1;
    (&_S56)->first_2 = first_3;
    (&_S56)->lattice_0 = *lattice_1;
    (&_S56)->barrier_0 = barrier_1;
    return _S56;
}

__device__ Links_0 linksAtEnd_0(StructuredBuffer<uint> walls_0, Lattice_0 * lattice_2, int barrier_2)
{
    Links_0 _S57 = Links_x24init_0(walls_0, int(0), lattice_2, barrier_2);
    return _S57;
}

__device__ int Lattice_stride_0(Lattice_0 * this_3, int axis_1)
{
    int _S58 = Lattice_offset_0(this_3, unit_0(axis_1));
    return _S58;
}

__device__ int Lattice_face_0(Lattice_0 * this_4, int at_1, int side_0)
{
    int _S59 = Lattice_stride_0(this_4, side_0 / int(2));
    return at_1 + _S59 * (side_0 % int(2));
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_2, int at_2)
{
    uint _S60 = __ldg((&(words_2)[at_2 >> int(2)]));
    return (_S60 >> uint((at_2 & int(3)) * int(8))) & 255U;
}

__device__ uint Links_flags_0(Links_0 * this_5, int at_3)
{
    return byteAt_0(this_5->words_0, this_5->first_2 + at_3);
}

__device__ bool Links_blocks_0(Links_0 * this_6, int at_4, int side_1)
{
    int _S61 = Lattice_face_0(&this_6->lattice_0, at_4, side_1);
    uint _S62 = Links_flags_0(this_6, _S61);
    return ((_S62 >> uint(this_6->barrier_0 + side_1 / int(2))) & 1U) != 0U;
}

extern "C" __global__ void admit_inflow(StructuredBuffer<float> values_0, StructuredBuffer<uint> held_0, StructuredBuffer<float> pressure_0, StructuredBuffer<uint> walls_1, RWStructuredBuffer<float> faces_0, int4  dims_2, int4  low_1, int4  size_2, int4  firsts_0, int side_2, int axis_2, float borrowed_0, float slow_0)
{
    int3  _S63 = int3 {size_2.x, size_2.y, size_2.z};
    int3  node_2 = nodeOf_0(blockIdx, threadIdx, _S63);
    if((node_2.x) >= (size_2.x))
    {
        return;
    }
    Lattice_0 lattice_3 = Lattice_x24init_0(dims_2);
    int3  normal_0 = unit_0(side_2 / int(2));
    int3  _S64;
    if((side_2 % int(2)) == int(0))
    {
        _S64 = node_2;
    }
    else
    {
        _S64 = _S63 - make_int3 (int(1)) - node_2;
    }
    int3  inwards_0 = _S64 * normal_0;
    int3  _S65 = make_int3 (int(1)) - normal_0;
    int3  onSide_0 = min_0(node_2, lattice_3.size_0 - make_int3 (int(1))) * _S65;
    int3  cells_2 = lattice_3.size_0 * _S65 + normal_0;
    float _S66 = __ldg((&(values_0)[firsts_0.x + (onSide_0.x * cells_2.y + onSide_0.y) * cells_2.z + onSide_0.z]));
    float _S67 = (F32_min((slow_0 * _S66), (_S66 + 1.0f - float(inwards_0.x + inwards_0.y + inwards_0.z))));
    if(_S67 <= 0.0f)
    {
        return;
    }
    int item_2 = itemOf_0(blockIdx, threadIdx);
    int3  face_0 = node_2 + int3 {low_1.x, low_1.y, low_1.z};
    Lattice_0 _S68 = lattice_3;
    int _S69 = Lattice_index_0(&_S68, face_0);
    float own_1 = *(&(faces_0)[_S69]);
    float _S70 = __ldg((&(values_0)[firsts_0.y + item_2]));
    int3  _S71 = unit_0(axis_2);
    int3  place_1 = face_0 * _S71;
    Lattice_0 _S72 = lattice_3;
    bool _S73 = Lattice_contains_0(&_S72, place_1);
    bool isInner_0;
    if(_S73)
    {
        int3  _S74 = place_1 - _S71;
        Lattice_0 _S75 = lattice_3;
        bool _S76 = Lattice_contains_0(&_S75, _S74);
        isInner_0 = _S76;
    }
    else
    {
        isInner_0 = false;
    }
    if(borrowed_0 != 0.0f)
    {
    }
    else
    {
        isInner_0 = false;
    }
    if(isInner_0)
    {
        Lattice_0 _S77 = lattice_3;
        Links_0 _S78 = linksAtEnd_0(walls_1, &_S77, int(3));
        int _S79 = int(2) * axis_2;
        Links_0 _S80 = _S78;
        bool _S81 = Links_blocks_0(&_S80, _S69, _S79);
        isInner_0 = !_S81;
    }
    else
    {
        isInner_0 = false;
    }
    float goal_0;
    if(isInner_0)
    {
        float _S82 = __ldg((&(pressure_0)[_S69]));
        Lattice_0 _S83 = lattice_3;
        int _S84 = Lattice_stride_0(&_S83, axis_2);
        float _S85 = __ldg((&(pressure_0)[_S69 - _S84]));
        goal_0 = _S70 - borrowed_0 * (_S82 - _S85);
    }
    else
    {
        goal_0 = _S70;
    }
    int _S86 = firsts_0.z;
    if(_S86 >= int(0))
    {
        isInner_0 = (byteAt_0(held_0, (I32_max((_S86), (int(0)))) + item_2)) != 0U;
    }
    else
    {
        isInner_0 = false;
    }
    if(isInner_0)
    {
        float * _S87 = (&(faces_0)[int(0)]);
        goal_0 = (F32_min(((F32_max((goal_0), ((F32_min(((F32_min((own_1), (*_S87)))), (0.0f))))))), ((F32_max(((F32_max((own_1), (*_S87)))), (0.0f))))));
    }
    *(&(faces_0)[_S69]) = own_1 + (goal_0 - own_1) * (F32_min((_S67), (1.0f)));
    return;
}
