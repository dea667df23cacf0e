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

__device__ float dot_0(float3  x_2, float3  y_2)
{
    int i_2 = int(0);
    float result_2 = 0.0f;
    for(;;)
    {
        if(i_2 < int(3))
        {
        }
        else
        {
            break;
        }
        float result_3 = result_2 + _slang_vector_get_element(x_2, i_2) * _slang_vector_get_element(y_2, i_2);
        i_2 = i_2 + int(1);
        result_2 = result_3;
    }
    return result_2;
}

__device__ float clamp_0(float x_3, float minBound_0, float maxBound_0)
{
    return (F32_min(((F32_max((x_3), (minBound_0)))), (maxBound_0)));
}

__device__ float3  abs_0(float3  x_4)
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
        *_slang_vector_get_element_ptr(&result_4, i_3) = (F32_abs((_slang_vector_get_element(x_4, i_3))));
        i_3 = i_3 + int(1);
    }
    return result_4;
}

__device__ bool all_0(bool3  x_5)
{
    bool result_5 = true;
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
        if(result_5)
        {
            result_5 = (bool((_slang_vector_get_element(x_5, i_4))));
        }
        else
        {
            result_5 = false;
        }
        i_4 = i_4 + int(1);
    }
    return result_5;
}

__device__ bool any_0(bool3  x_6)
{
    bool result_6 = false;
    int i_5 = int(0);
    for(;;)
    {
        if(i_5 < int(3))
        {
        }
        else
        {
            break;
        }
        if(result_6)
        {
            result_6 = true;
        }
        else
        {
            result_6 = (bool((_slang_vector_get_element(x_6, i_5))));
        }
        i_5 = i_5 + int(1);
    }
    return result_6;
}

__device__ float3  floor_0(float3  x_7)
{
    float3  result_7;
    int i_6 = int(0);
    for(;;)
    {
        if(i_6 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_7, i_6) = (F32_floor((_slang_vector_get_element(x_7, i_6))));
        i_6 = i_6 + int(1);
    }
    return result_7;
}

__device__ float dot_1(float4  x_8, float4  y_3)
{
    int i_7 = int(0);
    float result_8 = 0.0f;
    for(;;)
    {
        if(i_7 < int(4))
        {
        }
        else
        {
            break;
        }
        float result_9 = result_8 + _slang_vector_get_element(x_8, i_7) * _slang_vector_get_element(y_3, i_7);
        i_7 = i_7 + int(1);
        result_8 = result_9;
    }
    return result_8;
}

__device__ float3  clamp_1(float3  x_9, float3  minBound_1, float3  maxBound_1)
{
    return min_0(max_0(x_9, minBound_1), maxBound_1);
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
    Sampler_0 _S3;
    (&_S3)->walls_0 = walls_1;
    (&_S3)->lattice_0 = *lattice_1;
    (&_S3)->facts_0 = facts_1;
    (&_S3)->direction_0 = direction_1;
    (&_S3)->barrier_0 = barrier_1;
    (&_S3)->faceAxis_0 = faceAxis_1;
    (&_S3)->leaves_0 = leaves_1;
    return _S3;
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
    int _S4 = counts_0.y;
    int _S5 = counts_0.z;
    int _S6 = item_0 / (_S4 * _S5);
    int _S7 = item_0 / _S5;
    int _S8 = _S7 % _S4;
    int _S9 = item_0 % _S5;
    return make_int3 (_S6, _S8, _S9);
}

__device__ int Lattice_offset_0(Lattice_0 * this_0, int3  step_0)
{
    return step_0.x * this_0->strides_0.x + step_0.y * this_0->strides_0.y + step_0.z;
}

__device__ int Lattice_index_0(Lattice_0 * this_1, int3  cell_0)
{
    int _S10 = Lattice_offset_0(this_1, cell_0 + make_int3 (int(2), int(1), int(1)));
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

struct Corners_0
{
    int base_0;
    float4  low_0;
    float4  high_1;
};

__device__ Corners_0 Corners_x24init_0(int first_0, float3  share_0)
{
    float3  rest_0 = make_float3 (1.0f) - share_0;
    float _S19 = rest_0.y;
    float _S20 = share_0.y;
    float _S21 = rest_0.z;
    float _S22 = share_0.z;
    float4  face_0 = make_float4 (_S19, _S19, _S20, _S20) * make_float4 (_S21, _S22, _S21, _S22);
    Corners_0 _S23;
    (&_S23)->base_0 = first_0;
    (&_S23)->low_0 = face_0 * make_float4 (rest_0.x);
    (&_S23)->high_1 = face_0 * make_float4 (share_0.x);
    return _S23;
}

struct Stencil_0
{
    Corners_0 corners_0;
    bool arrived_0;
};

__device__ Stencil_0 Stencil_x24init_0(Corners_0 * corners_1, bool arrived_1)
{
    Stencil_0 _S24;
    (&_S24)->corners_0 = *corners_1;
    (&_S24)->arrived_0 = arrived_1;
    return _S24;
}

__device__ int Lattice_length_0(Lattice_0 * this_6)
{
    return this_6->strides_0.x * (this_6->size_0.x + int(7));
}

__device__ int sectionBytes_0(Lattice_0 * lattice_2)
{
    int _S25 = Lattice_length_0(lattice_2);
    return (_S25 + int(3)) & int(-4);
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_0, int at_0)
{
    uint _S26 = __ldg((&(words_0)[at_0 >> int(2)]));
    return (_S26 >> uint((at_0 & int(3)) * int(8))) & 255U;
}

__device__ float Sampler_clearance_0(Sampler_0 * this_7, int at_1)
{
    float _S27;
    if((this_7->facts_0.z) != int(0))
    {
        int _S28 = sectionBytes_0(&this_7->lattice_0);
        _S27 = float(byteAt_0(this_7->walls_0, int(2) * _S28 + at_1));
    }
    else
    {
        _S27 = 1.0e+09f;
    }
    return _S27;
}

__device__ float greatest_0(float3  v_0)
{
    return (F32_max((v_0.x), ((F32_max((v_0.y), (v_0.z))))));
}

struct Links_0
{
    StructuredBuffer<uint> words_1;
    int first_1;
    Lattice_0 lattice_3;
    int barrier_2;
};

__device__ Links_0 Links_x24init_0(StructuredBuffer<uint> words_2, int first_2, Lattice_0 * lattice_4, int barrier_3)
{
    Links_0 _S29;
    (&_S29)->words_1 = words_2;
    (&_S29)->first_1 = first_2;
    (&_S29)->lattice_3 = *lattice_4;
    (&_S29)->barrier_2 = barrier_3;
    return _S29;
}

__device__ Links_0 Sampler_linksAt_0(Sampler_0 * this_8, bool start_0)
{
    StructuredBuffer<uint> _S30 = this_8->walls_0;
    int _S31;
    if(start_0)
    {
        int _S32 = sectionBytes_0(&this_8->lattice_0);
        _S31 = _S32;
    }
    else
    {
        _S31 = int(0);
    }
    Links_0 _S33 = Links_x24init_0(_S30, _S31, &this_8->lattice_0, this_8->barrier_0);
    return _S33;
}

__device__ uint Links_flags_0(Links_0 * this_9, int at_2)
{
    return byteAt_0(this_9->words_1, this_9->first_1 + at_2);
}

__device__ bool Links_fills_0(Links_0 * this_10, int at_3)
{
    uint _S34 = Links_flags_0(this_10, at_3);
    uint _S35;
    if((this_10->barrier_2) == int(0))
    {
        _S35 = 6U;
    }
    else
    {
        _S35 = 7U;
    }
    return ((_S34 >> _S35) & 1U) != 0U;
}

__device__ int Sampler_anchor_0(Sampler_0 * this_11, int at_4)
{
    int _S36 = sectionBytes_0(&this_11->lattice_0);
    int _S37 = int(3) * _S36 / int(4);
    bool _S38 = (this_11->direction_0) == int(2);
    int lower_0;
    if(_S38)
    {
        lower_0 = int(2) * this_11->facts_0.x;
    }
    else
    {
        lower_0 = int(0);
    }
    int _S39 = _S37 + lower_0;
    if(_S38)
    {
        lower_0 = this_11->facts_0.y;
    }
    else
    {
        lower_0 = this_11->facts_0.x;
    }
    int _S40 = lower_0;
    lower_0 = int(0);
    int upper_0 = _S40;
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
        int _S41 = _S39 + int(2) * middle_0;
        StructuredBuffer<uint> _S42 = this_11->walls_0;
        uint _S43 = __ldg((&(this_11->walls_0)[_S41]));
        int key_0 = int(_S43);
        if(key_0 == at_4)
        {
            uint _S44 = __ldg((&(_S42)[_S41 + int(1)]));
            return int(_S44);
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
    int _S45 = Lattice_index_0(&this_12->lattice_0, node_0);
    int _S46 = this_12->direction_0;
    Links_0 _S47 = Sampler_linksAt_0(this_12, (this_12->direction_0) != int(0));
    Links_0 _S48 = _S47;
    bool _S49 = Links_fills_0(&_S48, _S45);
    if(_S49)
    {
        return int(-1);
    }
    bool _S50;
    if((this_12->facts_0.x) == int(0))
    {
        _S50 = true;
    }
    else
    {
        _S50 = _S46 == int(1);
    }
    if(_S50)
    {
        _S50 = true;
    }
    else
    {
        float _S51 = Sampler_clearance_0(this_12, _S45);
        _S50 = _S51 > 0.0f;
    }
    if(_S50)
    {
        return _S45;
    }
    int _S52 = Sampler_anchor_0(this_12, _S45);
    int _S53;
    if(_S52 == int(-2))
    {
        _S53 = _S45;
    }
    else
    {
        if(_S46 == int(3))
        {
            _S53 = int(-1);
        }
        else
        {
            _S53 = _S52;
        }
    }
    return _S53;
}

__device__ Links_0 Sampler_links_0(Sampler_0 * this_13)
{
    int _S54 = this_13->direction_0;
    bool _S55;
    if((this_13->direction_0) == int(0))
    {
        _S55 = true;
    }
    else
    {
        _S55 = _S54 == int(1);
    }
    Links_0 _S56 = Sampler_linksAt_0(this_13, _S55);
    return _S56;
}

__device__ int3  Lattice_cell_0(Lattice_0 * this_14, int at_5)
{
    int3  _S57 = this_14->strides_0;
    int _S58 = this_14->strides_0.x;
    int rest_1 = at_5 % _S58;
    int _S59 = at_5 / _S58;
    int _S60 = _S59 - int(2);
    int _S61 = _S57.y;
    int _S62 = rest_1 / _S61;
    int _S63 = _S62 - int(1);
    int _S64 = rest_1 % _S61;
    return make_int3 (_S60, _S63, _S64 - int(1));
}

__device__ float along_0(float3  v_1, int axis_1)
{
    float _S65;
    if(axis_1 == int(0))
    {
        _S65 = v_1.x;
    }
    else
    {
        if(axis_1 == int(1))
        {
            _S65 = v_1.y;
        }
        else
        {
            _S65 = v_1.z;
        }
    }
    return _S65;
}

__device__ int Lattice_stride_0(Lattice_0 * this_15, int axis_2)
{
    int _S66 = Lattice_offset_0(this_15, unit_0(axis_2));
    return _S66;
}

__device__ int Lattice_face_0(Lattice_0 * this_16, int at_6, int side_0)
{
    int _S67 = Lattice_stride_0(this_16, side_0 / int(2));
    return at_6 + _S67 * (side_0 % int(2));
}

__device__ bool Links_blocks_0(Links_0 * this_17, int at_7, int side_1)
{
    int _S68 = Lattice_face_0(&this_17->lattice_3, at_7, side_1);
    uint _S69 = Links_flags_0(this_17, _S68);
    return ((_S69 >> uint(this_17->barrier_2 + side_1 / int(2))) & 1U) != 0U;
}

struct Arrival_0
{
    int3  cell_1;
    float3  offset_0;
    bool blocked_0;
};

__device__ Arrival_0 Arrival_x24init_0(int3  cell_2, float3  offset_1, bool blocked_1)
{
    Arrival_0 _S70;
    (&_S70)->cell_1 = cell_2;
    (&_S70)->offset_0 = offset_1;
    (&_S70)->blocked_0 = blocked_1;
    return _S70;
}

__device__ Arrival_0 Links_walk_0(Links_0 * this_18, int3  start_1, float3  target_0)
{
    float3  _S71;
    int3  _S72 = (&this_18->lattice_3)->size_0;
    float3  _S73 = make_float3 ((float)_S72.x, (float)_S72.y, (float)_S72.z);
    float3  goal_0 = clamp_1(target_0, make_float3 (-1.0f), _S73);
    int3  cell_3 = start_1;
    for(;;)
    {
        int3  _S74 = cell_3;
        float3  _S75 = make_float3 ((float)_S74.x, (float)_S74.y, (float)_S74.z);
        float3  _S76 = goal_0 - _S75;
        _S71 = _S76;
        float _S77 = along_0(_S76, int(0));
        int _S78;
        if(_S77 > 0.0f)
        {
            _S78 = int(1);
        }
        else
        {
            _S78 = int(0);
        }
        float _S79 = (F32_abs((_S77)));
        bool _S80;
        if(_S79 > 0.5f)
        {
            int _S81 = Lattice_index_0(&this_18->lattice_3, cell_3);
            bool _S82 = Links_blocks_0(this_18, _S81, _S78);
            _S80 = !_S82;
        }
        else
        {
            _S80 = false;
        }
        int step_1;
        float longest_0;
        if(_S80)
        {
            longest_0 = _S79;
            step_1 = _S78;
        }
        else
        {
            longest_0 = 0.5f;
            step_1 = int(-1);
        }
        float _S83 = along_0(_S76, int(1));
        int _S84;
        if(_S83 > 0.0f)
        {
            _S84 = int(1);
        }
        else
        {
            _S84 = int(0);
        }
        int side_2 = int(2) + _S84;
        float _S85 = (F32_abs((_S83)));
        bool _S86;
        if(_S85 > longest_0)
        {
            int _S87 = Lattice_index_0(&this_18->lattice_3, cell_3);
            bool _S88 = Links_blocks_0(this_18, _S87, side_2);
            _S86 = !_S88;
        }
        else
        {
            _S86 = false;
        }
        int step_2;
        float longest_1;
        if(_S86)
        {
            longest_1 = _S85;
            step_2 = side_2;
        }
        else
        {
            longest_1 = longest_0;
            step_2 = step_1;
        }
        float _S89 = along_0(_S76, int(2));
        int _S90;
        if(_S89 > 0.0f)
        {
            _S90 = int(1);
        }
        else
        {
            _S90 = int(0);
        }
        int side_3 = int(4) + _S90;
        bool _S91;
        if((F32_abs((_S89))) > longest_1)
        {
            int _S92 = Lattice_index_0(&this_18->lattice_3, cell_3);
            bool _S93 = Links_blocks_0(this_18, _S92, side_3);
            _S91 = !_S93;
        }
        else
        {
            _S91 = false;
        }
        int step_3;
        if(_S91)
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
    return Arrival_x24init_0(cell_3, clamp_1(_S71, make_float3 (-0.5f), make_float3 (0.5f)), (greatest_0(abs_0(_S71))) > 0.5f);
}

__device__ int Lattice_corner_0(Lattice_0 * this_19, int bits_1)
{
    int _S94 = Lattice_offset_0(this_19, make_int3 (bits_1 >> int(2), (bits_1 >> int(1)) & int(1), bits_1 & int(1)));
    return _S94;
}

__device__ float4  spreadBits_0(uint bits_2)
{
    return make_float4 (float(bits_2 & 1U), float((bits_2 >> int(1)) & 1U), float((bits_2 >> int(2)) & 1U), float((bits_2 >> int(3)) & 1U));
}

__device__ float Corners_total_0(Corners_0 * this_20)
{
    return dot_1(this_20->low_0 + this_20->high_1, make_float4 (1.0f));
}

__device__ Corners_0 Links_corners_0(Links_0 * this_21, Arrival_0 * at_8, int faceAxis_2)
{
    float3  _S95 = at_8->offset_0;
    int _S96;
    if((at_8->offset_0.x) < 0.0f)
    {
        _S96 = int(1);
    }
    else
    {
        _S96 = int(0);
    }
    int _S97;
    if((_S95.y) < 0.0f)
    {
        _S97 = int(1);
    }
    else
    {
        _S97 = int(0);
    }
    int _S98;
    if((_S95.z) < 0.0f)
    {
        _S98 = int(1);
    }
    else
    {
        _S98 = int(0);
    }
    int3  below_0 = make_int3 (_S96, _S97, _S98);
    int _S99 = Lattice_index_0(&this_21->lattice_3, at_8->cell_1 - below_0);
    float3  _S100 = make_float3 ((float)below_0.x, (float)below_0.y, (float)below_0.z);
    Corners_0 found_0 = Corners_x24init_0(_S99, _S95 + _S100);
    int3  _S101 = make_int3 (int(0));
    uint3  _S102 = make_uint3 ((uint)_S101.x, (uint)_S101.y, (uint)_S101.z);
    int corner_0 = int(0);
    uint3  open_0 = _S102;
    for(;;)
    {
        if(corner_0 < int(8))
        {
        }
        else
        {
            break;
        }
        int _S103 = Lattice_corner_0(&this_21->lattice_3, corner_0);
        uint _S104 = Links_flags_0(this_21, (&found_0)->base_0 + _S103);
        uint bits_3 = ~(_S104 >> uint(this_21->barrier_2));
        uint _S105 = uint(corner_0);
        uint3  open_1 = open_0 | make_uint3 ((bits_3 & 1U) << _S105, ((bits_3 >> int(1)) & 1U) << _S105, ((bits_3 >> int(2)) & 1U) << _S105);
        corner_0 = corner_0 + int(1);
        open_0 = open_1;
    }
    uint3  _S106 = open_0 & make_uint3 (240U, 204U, 170U);
    uint _S107 = 1U << uint(int(4) * _S96 + int(2) * _S97 + _S98);
    uint _S108 = _S106.x;
    uint reached_0 = _S107 | (((_S107 << int(4)) & _S108) | ((_S107 & _S108) >> int(4)));
    uint _S109 = _S106.y;
    uint reached_1 = reached_0 | (((reached_0 << int(2)) & _S109) | ((reached_0 & _S109) >> int(2)));
    uint _S110 = _S106.z;
    uint reached_2 = reached_1 | (((reached_1 << int(1)) & _S110) | ((reached_1 & _S110) >> int(1)));
    uint reached_3 = reached_2 | (((reached_2 << int(4)) & _S108) | ((reached_2 & _S108) >> int(4)));
    uint reached_4 = reached_3 | (((reached_3 << int(2)) & _S109) | ((reached_3 & _S109) >> int(2)));
    uint reached_5 = reached_4 | (((reached_4 << int(1)) & _S110) | ((reached_4 & _S110) >> int(1)));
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
    Corners_0 _S111 = found_0;
    float _S112 = Corners_total_0(&_S111);
    float scale_0;
    if(_S112 > 9.99999997475242708e-07f)
    {
        scale_0 = 1.0f / _S112;
    }
    else
    {
        scale_0 = 0.0f;
    }
    (&found_0)->low_0 = (&found_0)->low_0 * make_float4 (scale_0);
    (&found_0)->high_1 = (&found_0)->high_1 * make_float4 (scale_0);
    return found_0;
}

__device__ Stencil_0 Sampler_stencil_0(Sampler_0 * this_22, int3  node_1, float3  move_0)
{
    float3  _S113 = Sampler_low_0(this_22);
    float3  _S114 = make_float3 ((float)node_1.x, (float)node_1.y, (float)node_1.z);
    float3  _S115 = _S113 - _S114;
    float3  _S116 = Sampler_high_0(this_22);
    float3  held_0 = clamp_1(move_0, _S115, _S116 - _S114);
    float3  whole_0 = floor_0(held_0);
    int _S117 = Lattice_index_0(&this_22->lattice_0, node_1);
    int3  _S118 = make_int3 ((int)whole_0.x, (int)whole_0.y, (int)whole_0.z);
    int _S119 = Lattice_offset_0(&this_22->lattice_0, _S118);
    bool _S120 = all_0(held_0 == move_0);
    Corners_0 _S121 = Corners_x24init_0(_S117 + _S119, held_0 - whole_0);
    Stencil_0 _S122 = Stencil_x24init_0(&_S121, _S120);
    Stencil_0 found_1 = _S122;
    float _S123 = Sampler_clearance_0(this_22, _S117);
    if(_S123 <= (F32_ceil((greatest_0(abs_0(held_0))))))
    {
        int _S124 = Sampler_start_0(this_22, node_1);
        if(_S124 == int(-1))
        {
            float4  _S125 = make_float4 (0.0f);
            (&(&found_1)->corners_0)->low_0 = _S125;
            (&(&found_1)->corners_0)->high_1 = _S125;
            (&found_1)->arrived_0 = false;
        }
        else
        {
            Links_0 _S126 = Sampler_links_0(this_22);
            int3  _S127 = Lattice_cell_0(&this_22->lattice_0, _S124);
            float3  _S128 = _S114 + held_0;
            Links_0 _S129 = _S126;
            Arrival_0 _S130 = Links_walk_0(&_S129, _S127, _S128);
            Links_0 _S131 = _S126;
            Arrival_0 _S132 = _S130;
            Corners_0 _S133 = Links_corners_0(&_S131, &_S132, this_22->faceAxis_0);
            (&found_1)->corners_0 = _S133;
            bool _S134;
            if((&found_1)->arrived_0)
            {
                _S134 = !_S130.blocked_0;
            }
            else
            {
                _S134 = false;
            }
            if(_S134)
            {
                Corners_0 _S135 = (&found_1)->corners_0;
                float _S136 = Corners_total_0(&_S135);
                _S134 = _S136 > 0.0f;
            }
            else
            {
                _S134 = false;
            }
            (&found_1)->arrived_0 = _S134;
        }
    }
    return found_1;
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
    float _S137;
    if((corner_1 & int(2)) == int(0))
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S137 = four_0.x;
        }
        else
        {
            _S137 = four_0.y;
        }
    }
    else
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S137 = four_0.z;
        }
        else
        {
            _S137 = four_0.w;
        }
    }
    return _S137;
}

__device__ float interpolate_0(StructuredBuffer<float> field_0, Lattice_0 * lattice_5, Corners_0 * corners_2)
{
    int _S138 = corners_2->base_0;
    int _S139 = Lattice_corner_0(lattice_5, int(0));
    float _S140 = __ldg((&(field_0)[_S138 + _S139]));
    float _S141 = Corners_weight_0(corners_2, int(0));
    float _S142 = _S140 * _S141;
    int _S143 = Lattice_corner_0(lattice_5, int(1));
    float _S144 = __ldg((&(field_0)[_S138 + _S143]));
    float _S145 = Corners_weight_0(corners_2, int(1));
    float sum_0 = _S142 + _S144 * _S145;
    int _S146 = Lattice_corner_0(lattice_5, int(2));
    float _S147 = __ldg((&(field_0)[_S138 + _S146]));
    float _S148 = Corners_weight_0(corners_2, int(2));
    float sum_1 = sum_0 + _S147 * _S148;
    int _S149 = Lattice_corner_0(lattice_5, int(3));
    float _S150 = __ldg((&(field_0)[_S138 + _S149]));
    float _S151 = Corners_weight_0(corners_2, int(3));
    float sum_2 = sum_1 + _S150 * _S151;
    int _S152 = Lattice_corner_0(lattice_5, int(4));
    float _S153 = __ldg((&(field_0)[_S138 + _S152]));
    float _S154 = Corners_weight_0(corners_2, int(4));
    float sum_3 = sum_2 + _S153 * _S154;
    int _S155 = Lattice_corner_0(lattice_5, int(5));
    float _S156 = __ldg((&(field_0)[_S138 + _S155]));
    float _S157 = Corners_weight_0(corners_2, int(5));
    float sum_4 = sum_3 + _S156 * _S157;
    int _S158 = Lattice_corner_0(lattice_5, int(6));
    float _S159 = __ldg((&(field_0)[_S138 + _S158]));
    float _S160 = Corners_weight_0(corners_2, int(6));
    float sum_5 = sum_4 + _S159 * _S160;
    int _S161 = Lattice_corner_0(lattice_5, int(7));
    float _S162 = __ldg((&(field_0)[_S138 + _S161]));
    float _S163 = Corners_weight_0(corners_2, int(7));
    return sum_5 + _S162 * _S163;
}

__device__ float cubicTerm_0(StructuredBuffer<float> field_1, Sampler_0 * reader_0, int3  node_2, float3  move_1, Stencil_0 * stencil_0)
{
    if(!stencil_0->arrived_0)
    {
        return 0.0f;
    }
    float3  _S164 = floor_0(move_1);
    float3  high_2 = move_1 - _S164;
    int3  _S165 = make_int3 ((int)_S164.x, (int)_S164.y, (int)_S164.z);
    int3  corner_2 = node_2 + _S165;
    int3  _S166 = Sampler_counts_0(reader_0);
    bool _S167;
    if(any_0(corner_2 < make_int3 (int(0))))
    {
        _S167 = true;
    }
    else
    {
        float3  _S168 = make_float3 ((float)corner_2.x, (float)corner_2.y, (float)corner_2.z);
        int3  _S169 = _S166 - make_int3 (int(1));
        float3  _S170 = make_float3 ((float)_S169.x, (float)_S169.y, (float)_S169.z);
        _S167 = any_0((_S168 + high_2) > _S170);
    }
    if(_S167)
    {
        return 0.0f;
    }
    int _S171 = Lattice_index_0(&reader_0->lattice_0, corner_2);
    float leastClearance_0;
    if((reader_0->faceAxis_0) < int(0))
    {
        leastClearance_0 = 2.0f;
    }
    else
    {
        leastClearance_0 = 3.0f;
    }
    if(_S171 != ((&stencil_0->corners_0)->base_0))
    {
        _S167 = true;
    }
    else
    {
        float _S172 = Sampler_clearance_0(reader_0, _S171);
        _S167 = _S172 < leastClearance_0;
    }
    if(_S167)
    {
        return 0.0f;
    }
    int axis_3 = int(0);
    float sum_6 = 0.0f;
    for(;;)
    {
        if(axis_3 < int(3))
        {
        }
        else
        {
            break;
        }
        float3  _S173 = make_float3 ((float)corner_2.x, (float)corner_2.y, (float)corner_2.z);
        float place_0 = along_0(_S173, axis_3);
        if(place_0 < 1.0f)
        {
            _S167 = true;
        }
        else
        {
            float3  _S174 = make_float3 ((float)_S166.x, (float)_S166.y, (float)_S166.z);
            _S167 = place_0 >= (along_0(_S174, axis_3) - 2.0f);
        }
        if(_S167)
        {
            axis_3 = axis_3 + int(1);
            continue;
        }
        int _S175 = Lattice_stride_0(&reader_0->lattice_0, axis_3);
        int _S176 = (axis_3 + int(1)) % int(3);
        int _S177 = (axis_3 + int(2)) % int(3);
        float _S178 = along_0(high_2, axis_3);
        float _S179 = along_0(high_2, _S176);
        float _S180 = along_0(high_2, _S177);
        float _S181 = _S178 * (1.0f - _S178) / -6.0f;
        int edge_0 = int(0);
        float sum_7 = sum_6;
        for(;;)
        {
            if(edge_0 < int(4))
            {
            }
            else
            {
                break;
            }
            int _S182 = edge_0 / int(2);
            int _S183 = Lattice_stride_0(&reader_0->lattice_0, _S176);
            int _S184 = _S171 + _S182 * _S183;
            int _S185 = edge_0 % int(2);
            int _S186 = Lattice_stride_0(&reader_0->lattice_0, _S177);
            int at_9 = _S184 + _S185 * _S186;
            if((edge_0 / int(2)) == int(0))
            {
                leastClearance_0 = 1.0f - _S179;
            }
            else
            {
                leastClearance_0 = _S179;
            }
            float _S187;
            if(_S185 == int(0))
            {
                _S187 = 1.0f - _S180;
            }
            else
            {
                _S187 = _S180;
            }
            float weight_0 = leastClearance_0 * _S187;
            float _S188 = __ldg((&(field_1)[at_9]));
            float _S189 = __ldg((&(field_1)[at_9 + _S175]));
            float _S190 = 2.0f - _S178;
            float _S191 = __ldg((&(field_1)[at_9 - _S175]));
            float _S192 = _S190 * (_S191 - 2.0f * _S188 + _S189);
            float _S193 = 1.0f + _S178;
            float _S194 = _S188 - 2.0f * _S189;
            float _S195 = __ldg((&(field_1)[at_9 + int(2) * _S175]));
            float sum_8 = sum_7 + weight_0 * _S181 * (_S192 + _S193 * (_S194 + _S195));
            edge_0 = edge_0 + int(1);
            sum_7 = sum_8;
        }
        sum_6 = sum_7;
        axis_3 = axis_3 + int(1);
    }
    return sum_6;
}

__device__ float readAt_0(StructuredBuffer<float> field_2, Sampler_0 * reader_1, int3  node_3, float3  move_2, Stencil_0 * stencil_1, bool isCubic_0)
{
    float _S196 = interpolate_0(field_2, &reader_1->lattice_0, &stencil_1->corners_0);
    float value_0;
    if(isCubic_0)
    {
        float _S197 = cubicTerm_0(field_2, reader_1, node_3, move_2, stencil_1);
        value_0 = _S196 + _S197;
    }
    else
    {
        value_0 = _S196;
    }
    return value_0;
}

extern "C" __global__ void extend_map(StructuredBuffer<float> x_10, StructuredBuffer<float> y_4, StructuredBuffer<float> z_0, StructuredBuffer<float> trust_0, StructuredBuffer<float4 > back_0, StructuredBuffer<uint> walls_2, RWStructuredBuffer<float4 > extended_0, int4  dims_1, int4  facts_2, float margin_0, int isFresh_0)
{
    Lattice_0 _S198 = Lattice_x24init_0(dims_1);
    Sampler_0 _S199 = Sampler_x24init_0(walls_2, &_S198, facts_2, int(0), int(0), int(-1), false);
    int3  cell_5 = nodeOf_0(blockIdx, threadIdx, int3 {dims_1.x, dims_1.y, dims_1.z});
    if((cell_5.x) >= (dims_1.x))
    {
        return;
    }
    Lattice_0 _S200 = _S199.lattice_0;
    int _S201 = Lattice_index_0(&_S200, cell_5);
    float4  _S202 = __ldg((&(back_0)[_S201]));
    float3  move_3 = float3 {_S202.x, _S202.y, _S202.z};
    Sampler_0 _S203 = _S199;
    Stencil_0 _S204 = Sampler_stencil_0(&_S203, cell_5, move_3);
    float4  own_0 = make_float4 (move_3.x, move_3.y, move_3.z, 1.0f);
    if(isFresh_0 == int(0))
    {
        Sampler_0 _S205 = _S199;
        Stencil_0 _S206 = _S204;
        float _S207 = readAt_0(x_10, &_S205, cell_5, move_3, &_S206, true);
        *&((&own_0)->x) = *&((&own_0)->x) + _S207;
        Sampler_0 _S208 = _S199;
        Stencil_0 _S209 = _S204;
        float _S210 = readAt_0(y_4, &_S208, cell_5, move_3, &_S209, true);
        *&((&own_0)->y) = *&((&own_0)->y) + _S210;
        Sampler_0 _S211 = _S199;
        Stencil_0 _S212 = _S204;
        float _S213 = readAt_0(z_0, &_S211, cell_5, move_3, &_S212, true);
        *&((&own_0)->z) = *&((&own_0)->z) + _S213;
        Lattice_0 _S214 = _S199.lattice_0;
        Corners_0 _S215 = _S204.corners_0;
        float _S216 = interpolate_0(trust_0, &_S214, &_S215);
        *&((&own_0)->w) = _S216;
    }
    float3  _S217 = make_float3 ((float)cell_5.x, (float)cell_5.y, (float)cell_5.z);
    float4  _S218 = own_0;
    float3  start_2 = _S217 + float3 {_S218.x, _S218.y, _S218.z};
    bool isClear_0;
    if(_S204.arrived_0)
    {
        isClear_0 = all_0(start_2 >= make_float3 (0.0f));
    }
    else
    {
        isClear_0 = false;
    }
    if(isClear_0)
    {
        Sampler_0 _S219 = _S199;
        float3  _S220 = Sampler_high_0(&_S219);
        isClear_0 = all_0(start_2 <= _S220);
    }
    else
    {
        isClear_0 = false;
    }
    if(isClear_0)
    {
        Sampler_0 _S221 = _S199;
        float _S222 = Sampler_clearance_0(&_S221, _S201);
        isClear_0 = _S222 >= (greatest_0(abs_0(move_3)) + margin_0);
    }
    else
    {
        isClear_0 = false;
    }
    float4  * _S223 = (&(extended_0)[_S201]);
    float4  _S224 = own_0;
    float3  _S225 = float3 {_S224.x, _S224.y, _S224.z};
    if(isClear_0)
    {
        isClear_0 = (own_0.w) > 9.99999997475242708e-07f;
    }
    else
    {
        isClear_0 = false;
    }
    float _S226;
    if(isClear_0)
    {
        _S226 = own_0.w;
    }
    else
    {
        _S226 = 0.0f;
    }
    *_S223 = make_float4 (_S225.x, _S225.y, _S225.z, _S226);
    return;
}

extern "C" __global__ void store_map(StructuredBuffer<float4 > extended_1, RWStructuredBuffer<float> x_11, RWStructuredBuffer<float> y_5, RWStructuredBuffer<float> z_1, RWStructuredBuffer<float> trust_1, int4  dims_2)
{
    int3  cell_6 = nodeOf_0(blockIdx, threadIdx, int3 {dims_2.x, dims_2.y, dims_2.z});
    if((cell_6.x) >= (dims_2.x))
    {
        return;
    }
    Lattice_0 _S227 = Lattice_x24init_0(dims_2);
    int _S228 = Lattice_index_0(&_S227, cell_6);
    float4  _S229 = __ldg((&(extended_1)[_S228]));
    *(&(x_11)[_S228]) = _S229.x;
    *(&(y_5)[_S228]) = _S229.y;
    *(&(z_1)[_S228]) = _S229.z;
    *(&(trust_1)[_S228]) = _S229.w;
    return;
}

__device__ Sampler_0 ignoringWalls_0(Sampler_0 * reader_2)
{
    Sampler_0 _S230 = *reader_2;
    *&((&(&_S230)->facts_0)->z) = int(0);
    return _S230;
}

__device__ float fade_0(float value_1, float2  range_0)
{
    float _S231 = range_0.y;
    return clamp_0((value_1 - _S231) / (range_0.x - _S231), 0.0f, 1.0f);
}

__device__ float2  boundsOf_0(StructuredBuffer<float> field_3, Lattice_0 * lattice_6, Corners_0 * corners_3, float value_2)
{
    float2  _S232 = make_float2 (value_2);
    float _S233 = Corners_weight_0(corners_3, int(0));
    float own_1;
    if(_S233 > 0.0f)
    {
        int _S234 = corners_3->base_0;
        int _S235 = Lattice_corner_0(lattice_6, int(0));
        float _S236 = __ldg((&(field_3)[_S234 + _S235]));
        own_1 = _S236;
    }
    else
    {
        own_1 = value_2;
    }
    float _S237 = (F32_min((_S232.x), (own_1)));
    float _S238 = (F32_max((_S232.y), (own_1)));
    float _S239 = Corners_weight_0(corners_3, int(1));
    if(_S239 > 0.0f)
    {
        int _S240 = corners_3->base_0;
        int _S241 = Lattice_corner_0(lattice_6, int(1));
        float _S242 = __ldg((&(field_3)[_S240 + _S241]));
        own_1 = _S242;
    }
    else
    {
        own_1 = value_2;
    }
    float _S243 = (F32_min((_S237), (own_1)));
    float _S244 = (F32_max((_S238), (own_1)));
    float _S245 = Corners_weight_0(corners_3, int(2));
    if(_S245 > 0.0f)
    {
        int _S246 = corners_3->base_0;
        int _S247 = Lattice_corner_0(lattice_6, int(2));
        float _S248 = __ldg((&(field_3)[_S246 + _S247]));
        own_1 = _S248;
    }
    else
    {
        own_1 = value_2;
    }
    float _S249 = (F32_min((_S243), (own_1)));
    float _S250 = (F32_max((_S244), (own_1)));
    float _S251 = Corners_weight_0(corners_3, int(3));
    if(_S251 > 0.0f)
    {
        int _S252 = corners_3->base_0;
        int _S253 = Lattice_corner_0(lattice_6, int(3));
        float _S254 = __ldg((&(field_3)[_S252 + _S253]));
        own_1 = _S254;
    }
    else
    {
        own_1 = value_2;
    }
    float _S255 = (F32_min((_S249), (own_1)));
    float _S256 = (F32_max((_S250), (own_1)));
    float _S257 = Corners_weight_0(corners_3, int(4));
    if(_S257 > 0.0f)
    {
        int _S258 = corners_3->base_0;
        int _S259 = Lattice_corner_0(lattice_6, int(4));
        float _S260 = __ldg((&(field_3)[_S258 + _S259]));
        own_1 = _S260;
    }
    else
    {
        own_1 = value_2;
    }
    float _S261 = (F32_min((_S255), (own_1)));
    float _S262 = (F32_max((_S256), (own_1)));
    float _S263 = Corners_weight_0(corners_3, int(5));
    if(_S263 > 0.0f)
    {
        int _S264 = corners_3->base_0;
        int _S265 = Lattice_corner_0(lattice_6, int(5));
        float _S266 = __ldg((&(field_3)[_S264 + _S265]));
        own_1 = _S266;
    }
    else
    {
        own_1 = value_2;
    }
    float _S267 = (F32_min((_S261), (own_1)));
    float _S268 = (F32_max((_S262), (own_1)));
    float _S269 = Corners_weight_0(corners_3, int(6));
    if(_S269 > 0.0f)
    {
        int _S270 = corners_3->base_0;
        int _S271 = Lattice_corner_0(lattice_6, int(6));
        float _S272 = __ldg((&(field_3)[_S270 + _S271]));
        own_1 = _S272;
    }
    else
    {
        own_1 = value_2;
    }
    float _S273 = (F32_min((_S267), (own_1)));
    float _S274 = (F32_max((_S268), (own_1)));
    float _S275 = Corners_weight_0(corners_3, int(7));
    if(_S275 > 0.0f)
    {
        int _S276 = corners_3->base_0;
        int _S277 = Lattice_corner_0(lattice_6, int(7));
        float _S278 = __ldg((&(field_3)[_S276 + _S277]));
        own_1 = _S278;
    }
    else
    {
        own_1 = value_2;
    }
    float2  bounds_0 = make_float2 ((F32_min((_S273), (own_1))), (F32_max((_S274), (own_1))));
    return bounds_0;
}

__device__ float flush_0(float value_3, float peak_0, float faint_0)
{
    bool _S279;
    if(faint_0 == 0.0f)
    {
        _S279 = true;
    }
    else
    {
        _S279 = (F32_abs((value_3))) > (F32_max((peak_0 * faint_0), (1.00000001954148138e-25f)));
    }
    float _S280;
    if(_S279)
    {
        _S280 = value_3;
    }
    else
    {
        _S280 = 0.0f;
    }
    return _S280;
}

extern "C" __global__ void read_through_map(RWStructuredBuffer<float> field_4, StructuredBuffer<float> x_12, StructuredBuffer<float> y_6, StructuredBuffer<float> z_2, StructuredBuffer<float> trust_2, StructuredBuffer<float> origin_0, StructuredBuffer<float> rest_2, StructuredBuffer<float4 > back_1, StructuredBuffer<uint> walls_3, StructuredBuffer<float> lows_0, StructuredBuffer<float> highs_0, StructuredBuffer<float> peak_1, RWStructuredBuffer<float> image_0, int4  dims_3, int4  facts_3, float4  ranges_0, float4  rests_0)
{
    Lattice_0 _S281 = Lattice_x24init_0(dims_3);
    Sampler_0 _S282 = Sampler_x24init_0(walls_3, &_S281, facts_3, int(0), int(0), int(-1), false);
    Sampler_0 _S283 = _S282;
    Sampler_0 _S284 = ignoringWalls_0(&_S283);
    int3  cell_7 = nodeOf_0(blockIdx, threadIdx, int3 {dims_3.x, dims_3.y, dims_3.z});
    if((cell_7.x) >= (dims_3.x))
    {
        return;
    }
    Lattice_0 _S285 = _S284.lattice_0;
    int _S286 = Lattice_index_0(&_S285, cell_7);
    *(&(image_0)[_S286]) = 0.0f;
    float _S287 = __ldg((&(trust_2)[_S286]));
    float weight_1 = fade_0(_S287, float2 {ranges_0.x, ranges_0.y});
    float _S288 = __ldg((&(highs_0)[_S286]));
    if((F32_min((weight_1), (_S288))) <= 0.0f)
    {
        return;
    }
    int axis_4 = int(0);
    float stretch_0 = -3.0f;
    for(;;)
    {
        if(axis_4 < int(3))
        {
        }
        else
        {
            break;
        }
        Lattice_0 _S289 = _S284.lattice_0;
        int _S290 = Lattice_stride_0(&_S289, axis_4);
        int above_0 = _S286 + _S290;
        int below_1 = _S286 - _S290;
        int3  _S291 = unit_0(axis_4);
        float3  _S292 = make_float3 ((float)_S291.x, (float)_S291.y, (float)_S291.z);
        float _S293 = __ldg((&(x_12)[above_0]));
        float _S294 = __ldg((&(x_12)[below_1]));
        float _S295 = _S293 - _S294;
        float _S296 = __ldg((&(y_6)[above_0]));
        float _S297 = __ldg((&(y_6)[below_1]));
        float _S298 = _S296 - _S297;
        float _S299 = __ldg((&(z_2)[above_0]));
        float _S300 = __ldg((&(z_2)[below_1]));
        float3  slope_0 = _S292 + make_float3 (0.5f) * make_float3 (_S295, _S298, _S299 - _S300);
        float stretch_1 = stretch_0 + dot_0(slope_0, slope_0);
        axis_4 = axis_4 + int(1);
        stretch_0 = stretch_1;
    }
    float weight_2 = weight_1 * fade_0(stretch_0, float2 {ranges_0.z, ranges_0.w});
    if(weight_2 <= 0.0f)
    {
        return;
    }
    float _S301 = __ldg((&(x_12)[_S286]));
    float _S302 = __ldg((&(y_6)[_S286]));
    float _S303 = __ldg((&(z_2)[_S286]));
    float3  move_4 = make_float3 (_S301, _S302, _S303);
    Sampler_0 _S304 = _S284;
    Stencil_0 _S305 = Sampler_stencil_0(&_S304, cell_7, move_4);
    Lattice_0 _S306 = _S284.lattice_0;
    Corners_0 _S307 = _S305.corners_0;
    float _S308 = interpolate_0(origin_0, &_S306, &_S307);
    Lattice_0 _S309 = _S284.lattice_0;
    Corners_0 _S310 = _S305.corners_0;
    float2  _S311 = boundsOf_0(origin_0, &_S309, &_S310, _S308);
    Sampler_0 _S312 = _S284;
    Stencil_0 _S313 = _S305;
    float _S314 = cubicTerm_0(origin_0, &_S312, cell_7, move_4, &_S313);
    float mapped_0 = clamp_0(_S308 + _S314, _S311.x, _S311.y);
    float4  _S315 = __ldg((&(back_1)[_S286]));
    float3  move_5 = float3 {_S315.x, _S315.y, _S315.z};
    Sampler_0 _S316 = _S284;
    Stencil_0 _S317 = Sampler_stencil_0(&_S316, cell_7, move_5);
    Lattice_0 _S318 = _S284.lattice_0;
    Corners_0 _S319 = _S317.corners_0;
    float _S320 = interpolate_0(rest_2, &_S318, &_S319);
    Lattice_0 _S321 = _S284.lattice_0;
    Corners_0 _S322 = _S317.corners_0;
    float2  _S323 = boundsOf_0(rest_2, &_S321, &_S322, _S320);
    Sampler_0 _S324 = _S284;
    Stencil_0 _S325 = _S317;
    float _S326 = cubicTerm_0(rest_2, &_S324, cell_7, move_5, &_S325);
    float carried_0 = _S320 + _S326;
    float _S327 = (F32_max((_S323.y), (- _S323.x)));
    float _S328 = __ldg((&(highs_0)[_S286]));
    float weight_3 = weight_2 * fade_0(_S327 / _S328, float2 {rests_0.x, rests_0.y});
    float _S329 = mapped_0 + carried_0;
    float _S330 = __ldg((&(lows_0)[_S286]));
    float _S331 = __ldg((&(highs_0)[_S286]));
    float * _S332 = (&(field_4)[_S286]);
    float _S333 = *(&(field_4)[_S286]) + (clamp_0(_S329, _S330, _S331) - *(&(field_4)[_S286])) * weight_3;
    float _S334 = __ldg((&(peak_1)[int(0)]));
    *_S332 = flush_0(_S333, _S334, rests_0.z);
    *(&(image_0)[_S286]) = mapped_0;
    return;
}
