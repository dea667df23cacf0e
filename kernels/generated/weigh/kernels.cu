__device__ float3  min_0(float3  x_0, float3  y_0)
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
        *_slang_vector_get_element_ptr(&result_0, i_0) = (F32_min((_slang_vector_get_element(x_0, i_0)), (_slang_vector_get_element(y_0, i_0))));
        i_0 = i_0 + int(1);
    }
    return result_0;
}

__device__ float3  max_0(float3  x_1, float3  y_1)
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
        *_slang_vector_get_element_ptr(&result_1, i_1) = (F32_max((_slang_vector_get_element(x_1, i_1)), (_slang_vector_get_element(y_1, i_1))));
        i_1 = i_1 + int(1);
    }
    return result_1;
}

__device__ float3  clamp_0(float3  x_2, float3  minBound_0, float3  maxBound_0)
{
    return min_0(max_0(x_2, minBound_0), maxBound_0);
}

__device__ float3  floor_0(float3  x_3)
{
    float3  result_2;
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
        *_slang_vector_get_element_ptr(&result_2, i_2) = (F32_floor((_slang_vector_get_element(x_3, i_2))));
        i_2 = i_2 + int(1);
    }
    return result_2;
}

__device__ float dot_0(float4  x_4, float4  y_2)
{
    int i_3 = int(0);
    float result_3 = 0.0f;
    for(;;)
    {
        if(i_3 < int(4))
        {
        }
        else
        {
            break;
        }
        float result_4 = result_3 + _slang_vector_get_element(x_4, i_3) * _slang_vector_get_element(y_2, i_3);
        i_3 = i_3 + int(1);
        result_3 = result_4;
    }
    return result_3;
}

__device__ float3  abs_0(float3  x_5)
{
    float3  result_5;
    int i_4 = int(0);
    for(;;)
    {
        if(i_4 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_5, i_4) = (F32_abs((_slang_vector_get_element(x_5, i_4))));
        i_4 = i_4 + int(1);
    }
    return result_5;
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

struct Sampler_0
{
    StructuredBuffer<uint> walls_0;
    Lattice_0 lattice_0;
    int4  facts_0;
    int direction_0;
    int barrier_0;
    int faceAxis_0;
    bool leaves_0;
};

__device__ Sampler_0 Sampler_x24init_0(StructuredBuffer<uint> walls_1, Lattice_0 * lattice_1, int4  facts_1, int direction_1, int barrier_1, int faceAxis_1, bool leaves_1)
{
    Sampler_0 _S10;
    (&_S10)->walls_0 = walls_1;
    (&_S10)->lattice_0 = *lattice_1;
    (&_S10)->facts_0 = facts_1;
    (&_S10)->direction_0 = direction_1;
    (&_S10)->barrier_0 = barrier_1;
    (&_S10)->faceAxis_0 = faceAxis_1;
    (&_S10)->leaves_0 = leaves_1;
    return _S10;
}

__device__ float3  Sampler_openSides_0(Sampler_0 * this_2, int high_0)
{
    int bits_0;
    if(this_2->leaves_0)
    {
        bits_0 = (this_2->facts_0.w) >> uint(high_0);
    }
    else
    {
        bits_0 = int(0);
    }
    return make_float3 (float(bits_0 & int(1)), float((bits_0 >> int(2)) & int(1)), float((bits_0 >> int(4)) & int(1)));
}

__device__ float3  Sampler_low_0(Sampler_0 * this_3)
{
    float3  _S11 = Sampler_openSides_0(this_3, int(0));
    return - _S11;
}

__device__ int3  unit_0(int axis_0)
{
    int _S12;
    if(axis_0 == int(0))
    {
        _S12 = int(1);
    }
    else
    {
        _S12 = int(0);
    }
    int _S13;
    if(axis_0 == int(1))
    {
        _S13 = int(1);
    }
    else
    {
        _S13 = int(0);
    }
    int _S14;
    if(axis_0 == int(2))
    {
        _S14 = int(1);
    }
    else
    {
        _S14 = int(0);
    }
    return make_int3 (_S12, _S13, _S14);
}

__device__ int3  Sampler_counts_0(Sampler_0 * this_4)
{
    return (&this_4->lattice_0)->size_0 + unit_0(this_4->faceAxis_0);
}

__device__ float3  Sampler_high_0(Sampler_0 * this_5)
{
    int3  _S15 = Sampler_counts_0(this_5);
    int3  _S16 = _S15 - make_int3 (int(1));
    float3  _S17 = make_float3 ((float)_S16.x, (float)_S16.y, (float)_S16.z);
    float3  _S18 = Sampler_openSides_0(this_5, int(1));
    return _S17 + _S18;
}

__device__ int Lattice_length_0(Lattice_0 * this_6)
{
    return this_6->strides_0.x * (this_6->size_0.x + int(7));
}

__device__ int sectionBytes_0(Lattice_0 * lattice_2)
{
    int _S19 = Lattice_length_0(lattice_2);
    return (_S19 + int(3)) & int(-4);
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_0, int at_0)
{
    uint _S20 = __ldg((&(words_0)[at_0 >> int(2)]));
    return (_S20 >> uint((at_0 & int(3)) * int(8))) & 255U;
}

__device__ float Sampler_clearance_0(Sampler_0 * this_7, int at_1)
{
    float _S21;
    if((this_7->facts_0.z) != int(0))
    {
        int _S22 = sectionBytes_0(&this_7->lattice_0);
        _S21 = float(byteAt_0(this_7->walls_0, int(2) * _S22 + at_1));
    }
    else
    {
        _S21 = 1.0e+09f;
    }
    return _S21;
}

__device__ float greatest_0(float3  v_0)
{
    return (F32_max((v_0.x), ((F32_max((v_0.y), (v_0.z))))));
}

struct Links_0
{
    StructuredBuffer<uint> words_1;
    int first_0;
    Lattice_0 lattice_3;
    int barrier_2;
};

__device__ Links_0 Links_x24init_0(StructuredBuffer<uint> words_2, int first_1, Lattice_0 * lattice_4, int barrier_3)
{
    Links_0 _S23;
    (&_S23)->words_1 = words_2;
    (&_S23)->first_0 = first_1;
    (&_S23)->lattice_3 = *lattice_4;
    (&_S23)->barrier_2 = barrier_3;
    return _S23;
}

__device__ Links_0 Sampler_linksAt_0(Sampler_0 * this_8, bool start_0)
{
    StructuredBuffer<uint> _S24 = this_8->walls_0;
    int _S25;
    if(start_0)
    {
        int _S26 = sectionBytes_0(&this_8->lattice_0);
        _S25 = _S26;
    }
    else
    {
        _S25 = int(0);
    }
    Links_0 _S27 = Links_x24init_0(_S24, _S25, &this_8->lattice_0, this_8->barrier_0);
    return _S27;
}

__device__ uint Links_flags_0(Links_0 * this_9, int at_2)
{
    return byteAt_0(this_9->words_1, this_9->first_0 + at_2);
}

__device__ bool Links_fills_0(Links_0 * this_10, int at_3)
{
    uint _S28 = Links_flags_0(this_10, at_3);
    uint _S29;
    if((this_10->barrier_2) == int(0))
    {
        _S29 = 6U;
    }
    else
    {
        _S29 = 7U;
    }
    return ((_S28 >> _S29) & 1U) != 0U;
}

__device__ int Sampler_anchor_0(Sampler_0 * this_11, int at_4)
{
    int _S30 = sectionBytes_0(&this_11->lattice_0);
    int _S31 = int(3) * _S30 / int(4);
    bool _S32 = (this_11->direction_0) == int(2);
    int lower_0;
    if(_S32)
    {
        lower_0 = int(2) * this_11->facts_0.x;
    }
    else
    {
        lower_0 = int(0);
    }
    int _S33 = _S31 + lower_0;
    if(_S32)
    {
        lower_0 = this_11->facts_0.y;
    }
    else
    {
        lower_0 = this_11->facts_0.x;
    }
    int _S34 = lower_0;
    lower_0 = int(0);
    int upper_0 = _S34;
    for(;;)
    {
        if(lower_0 < upper_0)
        {
        }
        else
        {
            break;
        }
        int middle_0 = (lower_0 + upper_0) / int(2);
        int _S35 = _S33 + int(2) * middle_0;
        StructuredBuffer<uint> _S36 = this_11->walls_0;
        uint _S37 = __ldg((&(this_11->walls_0)[_S35]));
        int key_0 = int(_S37);
        if(key_0 == at_4)
        {
            uint _S38 = __ldg((&(_S36)[_S35 + int(1)]));
            return int(_S38);
        }
        if(key_0 < at_4)
        {
            lower_0 = middle_0 + int(1);
        }
        else
        {
            upper_0 = middle_0;
        }
    }
    return int(-2);
}

__device__ int Sampler_start_0(Sampler_0 * this_12, int3  node_0)
{
    int _S39 = Lattice_index_0(&this_12->lattice_0, node_0);
    int _S40 = this_12->direction_0;
    Links_0 _S41 = Sampler_linksAt_0(this_12, (this_12->direction_0) != int(0));
    Links_0 _S42 = _S41;
    bool _S43 = Links_fills_0(&_S42, _S39);
    if(_S43)
    {
        return int(-1);
    }
    bool _S44;
    if((this_12->facts_0.x) == int(0))
    {
        _S44 = true;
    }
    else
    {
        _S44 = _S40 == int(1);
    }
    if(_S44)
    {
        _S44 = true;
    }
    else
    {
        float _S45 = Sampler_clearance_0(this_12, _S39);
        _S44 = _S45 > 0.0f;
    }
    if(_S44)
    {
        return _S39;
    }
    int _S46 = Sampler_anchor_0(this_12, _S39);
    int _S47;
    if(_S46 == int(-2))
    {
        _S47 = _S39;
    }
    else
    {
        if(_S40 == int(3))
        {
            _S47 = int(-1);
        }
        else
        {
            _S47 = _S46;
        }
    }
    return _S47;
}

__device__ Links_0 Sampler_links_0(Sampler_0 * this_13)
{
    int _S48 = this_13->direction_0;
    bool _S49;
    if((this_13->direction_0) == int(0))
    {
        _S49 = true;
    }
    else
    {
        _S49 = _S48 == int(1);
    }
    Links_0 _S50 = Sampler_linksAt_0(this_13, _S49);
    return _S50;
}

__device__ int3  Lattice_cell_0(Lattice_0 * this_14, int at_5)
{
    int3  _S51 = this_14->strides_0;
    int _S52 = this_14->strides_0.x;
    int rest_0 = at_5 % _S52;
    int _S53 = at_5 / _S52;
    int _S54 = _S53 - int(2);
    int _S55 = _S51.y;
    int _S56 = rest_0 / _S55;
    int _S57 = _S56 - int(1);
    int _S58 = rest_0 % _S55;
    return make_int3 (_S54, _S57, _S58 - int(1));
}

__device__ float along_0(float3  v_1, int axis_1)
{
    float _S59;
    if(axis_1 == int(0))
    {
        _S59 = v_1.x;
    }
    else
    {
        if(axis_1 == int(1))
        {
            _S59 = v_1.y;
        }
        else
        {
            _S59 = v_1.z;
        }
    }
    return _S59;
}

__device__ int Lattice_stride_0(Lattice_0 * this_15, int axis_2)
{
    int _S60 = Lattice_offset_0(this_15, unit_0(axis_2));
    return _S60;
}

__device__ int Lattice_face_0(Lattice_0 * this_16, int at_6, int side_0)
{
    int _S61 = Lattice_stride_0(this_16, side_0 / int(2));
    return at_6 + _S61 * (side_0 % int(2));
}

__device__ bool Links_blocks_0(Links_0 * this_17, int at_7, int side_1)
{
    int _S62 = Lattice_face_0(&this_17->lattice_3, at_7, side_1);
    uint _S63 = Links_flags_0(this_17, _S62);
    return ((_S63 >> uint(this_17->barrier_2 + side_1 / int(2))) & 1U) != 0U;
}

struct Arrival_0
{
    int3  cell_1;
    float3  offset_0;
    bool blocked_0;
};

__device__ Arrival_0 Arrival_x24init_0(int3  cell_2, float3  offset_1, bool blocked_1)
{
    Arrival_0 _S64;
    (&_S64)->cell_1 = cell_2;
    (&_S64)->offset_0 = offset_1;
    (&_S64)->blocked_0 = blocked_1;
    return _S64;
}

__device__ Arrival_0 Links_walk_0(Links_0 * this_18, int3  start_1, float3  target_0)
{
    float3  _S65;
    int3  _S66 = (&this_18->lattice_3)->size_0;
    float3  _S67 = make_float3 ((float)_S66.x, (float)_S66.y, (float)_S66.z);
    float3  goal_0 = clamp_0(target_0, make_float3 (-1.0f), _S67);
    int3  cell_3 = start_1;
    for(;;)
    {
        int3  _S68 = cell_3;
        float3  _S69 = make_float3 ((float)_S68.x, (float)_S68.y, (float)_S68.z);
        float3  _S70 = goal_0 - _S69;
        _S65 = _S70;
        float _S71 = along_0(_S70, int(0));
        int _S72;
        if(_S71 > 0.0f)
        {
            _S72 = int(1);
        }
        else
        {
            _S72 = int(0);
        }
        float _S73 = (F32_abs((_S71)));
        bool _S74;
        if(_S73 > 0.5f)
        {
            int _S75 = Lattice_index_0(&this_18->lattice_3, cell_3);
            bool _S76 = Links_blocks_0(this_18, _S75, _S72);
            _S74 = !_S76;
        }
        else
        {
            _S74 = false;
        }
        int step_1;
        float longest_0;
        if(_S74)
        {
            longest_0 = _S73;
            step_1 = _S72;
        }
        else
        {
            longest_0 = 0.5f;
            step_1 = int(-1);
        }
        float _S77 = along_0(_S70, int(1));
        int _S78;
        if(_S77 > 0.0f)
        {
            _S78 = int(1);
        }
        else
        {
            _S78 = int(0);
        }
        int side_2 = int(2) + _S78;
        float _S79 = (F32_abs((_S77)));
        bool _S80;
        if(_S79 > longest_0)
        {
            int _S81 = Lattice_index_0(&this_18->lattice_3, cell_3);
            bool _S82 = Links_blocks_0(this_18, _S81, side_2);
            _S80 = !_S82;
        }
        else
        {
            _S80 = false;
        }
        int step_2;
        float longest_1;
        if(_S80)
        {
            longest_1 = _S79;
            step_2 = side_2;
        }
        else
        {
            longest_1 = longest_0;
            step_2 = step_1;
        }
        float _S83 = along_0(_S70, int(2));
        int _S84;
        if(_S83 > 0.0f)
        {
            _S84 = int(1);
        }
        else
        {
            _S84 = int(0);
        }
        int side_3 = int(4) + _S84;
        bool _S85;
        if((F32_abs((_S83))) > longest_1)
        {
            int _S86 = Lattice_index_0(&this_18->lattice_3, cell_3);
            bool _S87 = Links_blocks_0(this_18, _S86, side_3);
            _S85 = !_S87;
        }
        else
        {
            _S85 = false;
        }
        int step_3;
        if(_S85)
        {
            step_3 = side_3;
        }
        else
        {
            step_3 = step_2;
        }
        if(step_3 < int(0))
        {
            break;
        }
        int3  cell_4 = cell_3 + unit_0(step_3 / int(2)) * make_int3 (step_3 % int(2) * int(2) - int(1));
        cell_3 = cell_4;
    }
    return Arrival_x24init_0(cell_3, clamp_0(_S65, make_float3 (-0.5f), make_float3 (0.5f)), (greatest_0(abs_0(_S65))) > 0.5f);
}

struct Corners_0
{
    int base_0;
    float4  low_0;
    float4  high_1;
};

__device__ Corners_0 Corners_x24init_0(int first_2, float3  share_0)
{
    float3  rest_1 = make_float3 (1.0f) - share_0;
    float _S88 = rest_1.y;
    float _S89 = share_0.y;
    float _S90 = rest_1.z;
    float _S91 = share_0.z;
    float4  face_0 = make_float4 (_S88, _S88, _S89, _S89) * make_float4 (_S90, _S91, _S90, _S91);
    Corners_0 _S92;
    (&_S92)->base_0 = first_2;
    (&_S92)->low_0 = face_0 * make_float4 (rest_1.x);
    (&_S92)->high_1 = face_0 * make_float4 (share_0.x);
    return _S92;
}

__device__ int Lattice_corner_0(Lattice_0 * this_19, int bits_1)
{
    int _S93 = Lattice_offset_0(this_19, make_int3 (bits_1 >> int(2), (bits_1 >> int(1)) & int(1), bits_1 & int(1)));
    return _S93;
}

__device__ float4  spreadBits_0(uint bits_2)
{
    return make_float4 (float(bits_2 & 1U), float((bits_2 >> int(1)) & 1U), float((bits_2 >> int(2)) & 1U), float((bits_2 >> int(3)) & 1U));
}

__device__ float Corners_total_0(Corners_0 * this_20)
{
    return dot_0(this_20->low_0 + this_20->high_1, make_float4 (1.0f));
}

__device__ Corners_0 Links_corners_0(Links_0 * this_21, Arrival_0 * at_8, int faceAxis_2)
{
    float3  _S94 = at_8->offset_0;
    int _S95;
    if((at_8->offset_0.x) < 0.0f)
    {
        _S95 = int(1);
    }
    else
    {
        _S95 = int(0);
    }
    int _S96;
    if((_S94.y) < 0.0f)
    {
        _S96 = int(1);
    }
    else
    {
        _S96 = int(0);
    }
    int _S97;
    if((_S94.z) < 0.0f)
    {
        _S97 = int(1);
    }
    else
    {
        _S97 = int(0);
    }
    int3  below_0 = make_int3 (_S95, _S96, _S97);
    int _S98 = Lattice_index_0(&this_21->lattice_3, at_8->cell_1 - below_0);
    float3  _S99 = make_float3 ((float)below_0.x, (float)below_0.y, (float)below_0.z);
    Corners_0 found_0 = Corners_x24init_0(_S98, _S94 + _S99);
    int3  _S100 = make_int3 (int(0));
    uint3  _S101 = make_uint3 ((uint)_S100.x, (uint)_S100.y, (uint)_S100.z);
    int corner_0 = int(0);
    uint3  open_0 = _S101;
    for(;;)
    {
        if(corner_0 < int(8))
        {
        }
        else
        {
            break;
        }
        int _S102 = Lattice_corner_0(&this_21->lattice_3, corner_0);
        uint _S103 = Links_flags_0(this_21, (&found_0)->base_0 + _S102);
        uint bits_3 = ~(_S103 >> uint(this_21->barrier_2));
        uint _S104 = uint(corner_0);
        uint3  open_1 = open_0 | make_uint3 ((bits_3 & 1U) << _S104, ((bits_3 >> int(1)) & 1U) << _S104, ((bits_3 >> int(2)) & 1U) << _S104);
        corner_0 = corner_0 + int(1);
        open_0 = open_1;
    }
    uint3  _S105 = open_0 & make_uint3 (240U, 204U, 170U);
    uint _S106 = 1U << uint(int(4) * _S95 + int(2) * _S96 + _S97);
    uint _S107 = _S105.x;
    uint reached_0 = _S106 | (((_S106 << int(4)) & _S107) | ((_S106 & _S107) >> int(4)));
    uint _S108 = _S105.y;
    uint reached_1 = reached_0 | (((reached_0 << int(2)) & _S108) | ((reached_0 & _S108) >> int(2)));
    uint _S109 = _S105.z;
    uint reached_2 = reached_1 | (((reached_1 << int(1)) & _S109) | ((reached_1 & _S109) >> int(1)));
    uint reached_3 = reached_2 | (((reached_2 << int(4)) & _S107) | ((reached_2 & _S107) >> int(4)));
    uint reached_4 = reached_3 | (((reached_3 << int(2)) & _S108) | ((reached_3 & _S108) >> int(2)));
    uint reached_5 = reached_4 | (((reached_4 << int(1)) & _S109) | ((reached_4 & _S109) >> int(1)));
    uint reached_6;
    if(faceAxis_2 >= int(0))
    {
        if(faceAxis_2 == int(0))
        {
            reached_6 = open_0.x;
        }
        else
        {
            if(faceAxis_2 == int(1))
            {
                reached_6 = open_0.y;
            }
            else
            {
                reached_6 = open_0.z;
            }
        }
        reached_6 = reached_5 & reached_6;
    }
    else
    {
        reached_6 = reached_5;
    }
    (&found_0)->low_0 = (&found_0)->low_0 * spreadBits_0(reached_6);
    (&found_0)->high_1 = (&found_0)->high_1 * spreadBits_0(reached_6 >> int(4));
    Corners_0 _S110 = found_0;
    float _S111 = Corners_total_0(&_S110);
    float scale_0;
    if(_S111 > 9.99999997475242708e-07f)
    {
        scale_0 = 1.0f / _S111;
    }
    else
    {
        scale_0 = 0.0f;
    }
    (&found_0)->low_0 = (&found_0)->low_0 * make_float4 (scale_0);
    (&found_0)->high_1 = (&found_0)->high_1 * make_float4 (scale_0);
    return found_0;
}

__device__ bool within_0(int3  node_1, int3  counts_1)
{
    int _S112 = node_1.x;
    int _S113 = node_1.y;
    int _S114 = node_1.z;
    bool _S115;
    if((I32_min((_S112), ((I32_min((_S113), (_S114)))))) >= int(0))
    {
        _S115 = _S112 < (counts_1.x);
    }
    else
    {
        _S115 = false;
    }
    if(_S115)
    {
        _S115 = _S113 < (counts_1.y);
    }
    else
    {
        _S115 = false;
    }
    if(_S115)
    {
        _S115 = _S114 < (counts_1.z);
    }
    else
    {
        _S115 = false;
    }
    return _S115;
}

__device__ bool Lattice_contains_0(Lattice_0 * this_22, int3  cell_5)
{
    return within_0(cell_5, this_22->size_0);
}

__device__ float Corners_weight_0(Corners_0 * this_23, int corner_1)
{
    float4  four_0;
    if(corner_1 < int(4))
    {
        four_0 = this_23->low_0;
    }
    else
    {
        four_0 = this_23->high_1;
    }
    float _S116;
    if((corner_1 & int(2)) == int(0))
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S116 = four_0.x;
        }
        else
        {
            _S116 = four_0.y;
        }
    }
    else
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S116 = four_0.z;
        }
        else
        {
            _S116 = four_0.w;
        }
    }
    return _S116;
}

__device__ int coarseCellOf_0(StructuredBuffer<uint> blocks_0, int3  size_1, int3  cell_6)
{
    int3  counts_2 = (size_1 + make_int3 (int(8)) - make_int3 (int(1))) / make_int3 (int(8));
    int3  block_0 = cell_6 / make_int3 (int(8));
    int entry_0 = int(2) * ((block_0.x * counts_2.y + block_0.y) * counts_2.z + block_0.z);
    uint _S117 = __ldg((&(blocks_0)[entry_0 + int(1)]));
    int labels_0 = int(_S117);
    int3  inner_0 = cell_6 - block_0 * make_int3 (int(8));
    int place_0 = (inner_0.x * int(8) + inner_0.y) * int(8) + inner_0.z;
    uint label_0;
    if(labels_0 == int(0))
    {
        label_0 = 0U;
    }
    else
    {
        uint _S118 = __ldg((&(blocks_0)[labels_0 + place_0 / int(2)]));
        label_0 = (_S118 >> uint(place_0 % int(2) * int(16))) & 65535U;
    }
    uint _S119 = __ldg((&(blocks_0)[entry_0]));
    return int(_S119 + label_0);
}

__device__ Corners_0 nodeWeights_0(StructuredBuffer<uint> blocks_1, int3  size_2, int3  cell_7, float3  point_0)
{
    float3  _S120 = point_0 + make_float3 (0.5f);
    int3  _S121 = cell_7 / make_int3 (int(8));
    int3  _S122 = _S121 * make_int3 (int(8));
    float3  _S123 = make_float3 ((float)_S122.x, (float)_S122.y, (float)_S122.z);
    float3  offCentre_0 = point_0 - floor_0(_S120);
    float3  place_1 = clamp_0((_S120 - _S123) / make_float3 (8.0f), make_float3 (0.0f), make_float3 (1.0f));
    return Corners_x24init_0(int(8) * coarseCellOf_0(blocks_1, size_2, cell_7), place_1 - (place_1 - make_float3 (0.5f)) * offCentre_0 * offCentre_0 * make_float3 (0.095238097012043f));
}

__device__ float3  partsOf_0(float value_0, float bound_0, int kind_0)
{
    float _S124 = (F32_max((value_0), (0.0f)));
    float headroom_0;
    if(value_0 < bound_0)
    {
        headroom_0 = _S124 * (1.0f - _S124 / (F32_max((bound_0), (9.99999991097578965e-38f))));
    }
    else
    {
        headroom_0 = 0.0f;
    }
    if(kind_0 == int(2))
    {
        return make_float3 (value_0, headroom_0, bound_0);
    }
    float _S125 = (F32_max((- value_0), (0.0f)));
    if(kind_0 == int(1))
    {
    }
    else
    {
        headroom_0 = 0.0f;
    }
    return make_float3 (_S124, _S125, headroom_0);
}

__device__ void addParts_0(RWStructuredBuffer<uint> sums_0, StructuredBuffer<int> nodes_0, Corners_0 * shares_0, float3  parts_0, float unit_1, int first_3)
{
    int part_0 = int(0);
    for(;;)
    {
        if(part_0 < int(3))
        {
        }
        else
        {
            break;
        }
        float _S126 = along_0(parts_0, part_0) / (F32_max((unit_1), (1.00000001954148138e-25f))) * 1.073741824e+09f;
        int corner_2 = int(0);
        for(;;)
        {
            int _S127;
            if(_S126 > 0.0f)
            {
                _S127 = int(8);
            }
            else
            {
                _S127 = int(0);
            }
            if(corner_2 < _S127)
            {
            }
            else
            {
                break;
            }
            int _S128 = __ldg((&(nodes_0)[shares_0->base_0 + corner_2]));
            int sum_0 = int(10) * _S128 + int(2) * (first_3 + part_0);
            float _S129 = Corners_weight_0(shares_0, corner_2);
            float _S130 = (F32_min((_S126 * _S129 + 0.5f), (9.9999998430674944e+16f)));
            uint high_2 = uint(_S130 / 4.294967296e+09f);
            uint low_1 = uint(_S130 - float(high_2) * 4.294967296e+09f);
            uint before_0 = atomicAdd((&(sums_0)[sum_0]), low_1);
            uint high_3;
            if((before_0 + low_1) < before_0)
            {
                high_3 = high_2 + 1U;
            }
            else
            {
                high_3 = high_2;
            }
            if(high_3 > 0U)
            {
                uint _S131 = atomicAdd((&(sums_0)[sum_0 + int(1)]), high_3);
            }
            corner_2 = corner_2 + int(1);
        }
        part_0 = part_0 + int(1);
    }
    return;
}

extern "C" __global__ void sum_expected(StructuredBuffer<float> field_0, StructuredBuffer<float4 > forth_0, StructuredBuffer<uint> walls_2, StructuredBuffer<uint> blocks_2, StructuredBuffer<int> nodes_1, StructuredBuffer<float> unit_2, RWStructuredBuffer<uint> sums_1, int4  dims_1, int4  facts_2)
{
    Lattice_0 lattice_5 = Lattice_x24init_0(dims_1);
    int3  cell_8 = nodeOf_0(blockIdx, threadIdx, lattice_5.size_0);
    if((cell_8.x) >= (lattice_5.size_0.x))
    {
        return;
    }
    Lattice_0 _S132 = lattice_5;
    int _S133 = Lattice_index_0(&_S132, cell_8);
    float _S134 = __ldg((&(field_0)[_S133]));
    if(_S134 == 0.0f)
    {
        return;
    }
    float3  _S135 = make_float3 ((float)cell_8.x, (float)cell_8.y, (float)cell_8.z);
    Lattice_0 _S136 = lattice_5;
    Sampler_0 _S137 = Sampler_x24init_0(walls_2, &_S136, facts_2, int(2), int(0), int(-1), true);
    int3  _S138 = lattice_5.size_0 - make_int3 (int(1));
    float3  _S139 = make_float3 ((float)_S138.x, (float)_S138.y, (float)_S138.z);
    float4  _S140 = __ldg((&(forth_0)[_S133]));
    float3  move_0 = float3 {_S140.x, _S140.y, _S140.z};
    float3  _S141 = _S135 + move_0;
    Sampler_0 _S142 = _S137;
    float3  _S143 = Sampler_low_0(&_S142);
    Sampler_0 _S144 = _S137;
    float3  _S145 = Sampler_high_0(&_S144);
    float3  point_1 = clamp_0(_S141, _S143, _S145);
    float3  _S146 = make_float3 (0.0f);
    float3  inside_0 = make_float3 (1.0f) - abs_0(point_1 - clamp_0(point_1, _S146, _S139));
    float kept_0 = inside_0.x * inside_0.y * inside_0.z;
    float3  _S147 = point_1 + make_float3 (0.5f);
    Sampler_0 _S148 = _S137;
    float _S149 = Sampler_clearance_0(&_S148, _S133);
    float kept_1;
    float3  nearest_0;
    float3  point_2;
    if(_S149 < (greatest_0(abs_0(move_0)) + 1.0f))
    {
        Sampler_0 _S150 = _S137;
        int _S151 = Sampler_start_0(&_S150, cell_8);
        if(_S151 == int(-1))
        {
            return;
        }
        Sampler_0 _S152 = _S137;
        Links_0 _S153 = Sampler_links_0(&_S152);
        Lattice_0 _S154 = lattice_5;
        int3  _S155 = Lattice_cell_0(&_S154, _S151);
        Links_0 _S156 = _S153;
        Arrival_0 _S157 = Links_walk_0(&_S156, _S155, point_1);
        int3  _S158 = _S157.cell_1;
        float3  _S159 = make_float3 ((float)_S158.x, (float)_S158.y, (float)_S158.z);
        float3  _S160 = _S159 + _S157.offset_0;
        if(kept_0 < 1.0f)
        {
            Links_0 _S161 = _S153;
            Arrival_0 _S162 = _S157;
            Corners_0 _S163 = Links_corners_0(&_S161, &_S162, int(-1));
            int corner_3 = int(0);
            kept_1 = 0.0f;
            for(;;)
            {
                if(corner_3 < int(8))
                {
                }
                else
                {
                    break;
                }
                Lattice_0 _S164 = lattice_5;
                int _S165 = Lattice_corner_0(&_S164, corner_3);
                int _S166 = _S163.base_0 + _S165;
                Lattice_0 _S167 = lattice_5;
                int3  _S168 = Lattice_cell_0(&_S167, _S166);
                Lattice_0 _S169 = lattice_5;
                bool _S170 = Lattice_contains_0(&_S169, _S168);
                if(_S170)
                {
                    Corners_0 _S171 = _S163;
                    float _S172 = Corners_weight_0(&_S171, corner_3);
                    kept_1 = kept_1 + _S172;
                }
                corner_3 = corner_3 + int(1);
            }
        }
        else
        {
            kept_1 = kept_0;
        }
        nearest_0 = _S159;
        point_2 = _S160;
    }
    else
    {
        nearest_0 = _S147;
        point_2 = point_1;
        kept_1 = kept_0;
    }
    float3  _S173 = clamp_0(nearest_0, _S146, _S139);
    int3  _S174 = make_int3 ((int)_S173.x, (int)_S173.y, (int)_S173.z);
    Corners_0 shares_1 = nodeWeights_0(blocks_2, lattice_5.size_0, _S174, clamp_0(point_2, _S146, _S139));
    float3  _S175 = partsOf_0(_S134 * kept_1, 0.0f, int(0));
    float _S176 = __ldg((&(unit_2)[int(0)]));
    Corners_0 _S177 = shares_1;
    addParts_0(sums_1, nodes_1, &_S177, _S175, _S176, int(3));
    return;
}

extern "C" __global__ void sum_found(StructuredBuffer<float> field_1, StructuredBuffer<float> density_0, StructuredBuffer<int> places_0, StructuredBuffer<float> rates_0, StructuredBuffer<uint> blocks_3, StructuredBuffer<int> nodes_2, StructuredBuffer<float> unit_3, RWStructuredBuffer<uint> sums_2, int4  dims_2, int sinks_0, float seconds_0, int kind_1)
{
    Lattice_0 lattice_6 = Lattice_x24init_0(dims_2);
    int3  _S178 = nodeOf_0(blockIdx, threadIdx, lattice_6.size_0);
    int sink_0 = itemOf_0(blockIdx, threadIdx) - dims_2.x * dims_2.y * dims_2.z;
    if(sink_0 >= sinks_0)
    {
        return;
    }
    int3  cell_9;
    float weight_0;
    if(sink_0 >= int(0))
    {
        int _S179 = __ldg((&(places_0)[sink_0]));
        Lattice_0 _S180 = lattice_6;
        int3  _S181 = Lattice_cell_0(&_S180, _S179);
        float _S182 = __ldg((&(rates_0)[sink_0]));
        float _S183 = _S182 * seconds_0;
        cell_9 = _S181;
        weight_0 = _S183;
    }
    else
    {
        cell_9 = _S178;
        weight_0 = 1.0f;
    }
    Lattice_0 _S184 = lattice_6;
    int _S185 = Lattice_index_0(&_S184, cell_9);
    float _S186 = __ldg((&(field_1)[_S185]));
    if(_S186 == 0.0f)
    {
        return;
    }
    float3  parts_1;
    float _S187 = __ldg((&(field_1)[_S185]));
    bool _S188 = kind_1 == int(2);
    float _S189;
    if(_S188)
    {
        float _S190 = __ldg((&(density_0)[_S185]));
        _S189 = _S190;
    }
    else
    {
        float _S191 = __ldg((&(unit_3)[int(0)]));
        _S189 = _S191;
    }
    parts_1 = partsOf_0(_S187, _S189, kind_1);
    if(_S188)
    {
        *&((&parts_1)->z) = 0.0f;
    }
    int3  _S192 = cell_9;
    float3  _S193 = make_float3 ((float)_S192.x, (float)_S192.y, (float)_S192.z);
    Corners_0 shares_2 = nodeWeights_0(blocks_3, lattice_6.size_0, cell_9, _S193);
    float3  _S194 = parts_1 * make_float3 (weight_0);
    float _S195 = __ldg((&(unit_3)[int(0)]));
    Corners_0 _S196 = shares_2;
    addParts_0(sums_2, nodes_2, &_S196, _S194, _S195, int(0));
    return;
}
