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

__device__ int3  max_1(int3  x_2, int3  y_2)
{
    int3  result_2;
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
        *_slang_vector_get_element_ptr(&result_2, i_2) = (I32_max((_slang_vector_get_element(x_2, i_2)), (_slang_vector_get_element(y_2, i_2))));
        i_2 = i_2 + int(1);
    }
    return result_2;
}

__device__ float dot_0(float3  x_3, float3  y_3)
{
    int i_3 = int(0);
    float result_3 = 0.0f;
    for(;;)
    {
        if(i_3 < int(3))
        {
        }
        else
        {
            break;
        }
        float result_4 = result_3 + _slang_vector_get_element(x_3, i_3) * _slang_vector_get_element(y_3, i_3);
        i_3 = i_3 + int(1);
        result_3 = result_4;
    }
    return result_3;
}

__device__ float3  abs_0(float3  x_4)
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
        *_slang_vector_get_element_ptr(&result_5, i_4) = (F32_abs((_slang_vector_get_element(x_4, i_4))));
        i_4 = i_4 + int(1);
    }
    return result_5;
}

__device__ float clamp_0(float x_5, float minBound_0, float maxBound_0)
{
    return (F32_min(((F32_max((x_5), (minBound_0)))), (maxBound_0)));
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

__device__ float dot_1(float4  x_8, float4  y_4)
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
        float result_9 = result_8 + _slang_vector_get_element(x_8, i_7) * _slang_vector_get_element(y_4, i_7);
        i_7 = i_7 + int(1);
        result_8 = result_9;
    }
    return result_8;
}

__device__ float3  clamp_1(float3  x_9, float3  minBound_1, float3  maxBound_1)
{
    return min_0(max_0(x_9, minBound_1), maxBound_1);
}

__device__ bool all_0(bool3  x_10)
{
    bool result_10 = true;
    int i_8 = int(0);
    for(;;)
    {
        if(i_8 < int(3))
        {
        }
        else
        {
            break;
        }
        if(result_10)
        {
            result_10 = (bool((_slang_vector_get_element(x_10, i_8))));
        }
        else
        {
            result_10 = false;
        }
        i_8 = i_8 + int(1);
    }
    return result_10;
}

__device__ int3  min_1(int3  x_11, int3  y_5)
{
    int3  result_11;
    int i_9 = int(0);
    for(;;)
    {
        if(i_9 < int(3))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_11, i_9) = (I32_min((_slang_vector_get_element(x_11, i_9)), (_slang_vector_get_element(y_5, i_9))));
        i_9 = i_9 + int(1);
    }
    return result_11;
}

__device__ int3  clamp_2(int3  x_12, int3  minBound_2, int3  maxBound_2)
{
    return min_1(max_1(x_12, minBound_2), maxBound_2);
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

__device__ int3  unit_0(int axis_0)
{
    int _S4;
    if(axis_0 == int(0))
    {
        _S4 = int(1);
    }
    else
    {
        _S4 = int(0);
    }
    int _S5;
    if(axis_0 == int(1))
    {
        _S5 = int(1);
    }
    else
    {
        _S5 = int(0);
    }
    int _S6;
    if(axis_0 == int(2))
    {
        _S6 = int(1);
    }
    else
    {
        _S6 = int(0);
    }
    return make_int3 (_S4, _S5, _S6);
}

__device__ int3  Sampler_counts_0(Sampler_0 * this_0)
{
    return (&this_0->lattice_0)->size_0 + unit_0(this_0->faceAxis_0);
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
    int _S7 = counts_0.y;
    int _S8 = counts_0.z;
    int _S9 = item_0 / (_S7 * _S8);
    int _S10 = item_0 / _S8;
    int _S11 = _S10 % _S7;
    int _S12 = item_0 % _S8;
    return make_int3 (_S9, _S11, _S12);
}

__device__ int Lattice_offset_0(Lattice_0 * this_1, int3  step_0)
{
    return step_0.x * this_1->strides_0.x + step_0.y * this_1->strides_0.y + step_0.z;
}

__device__ int Lattice_index_0(Lattice_0 * this_2, int3  cell_0)
{
    int _S13 = Lattice_offset_0(this_2, cell_0 + make_int3 (int(2), int(1), int(1)));
    return _S13;
}

__device__ float3  moveOf_0(Sampler_0 * reader_0, StructuredBuffer<float4 > moves_0, int3  node_0)
{
    int3  last_0 = (&reader_0->lattice_0)->size_0 - make_int3 (int(1));
    int _S14 = Lattice_index_0(&reader_0->lattice_0, min_1(node_0, last_0));
    float4  _S15 = __ldg((&(moves_0)[_S14]));
    int _S16 = Lattice_index_0(&reader_0->lattice_0, clamp_2(node_0 - unit_0(reader_0->faceAxis_0), make_int3 (int(0)), last_0));
    float4  _S17 = __ldg((&(moves_0)[_S16]));
    float4  _S18 = _S17 + _S15;
    return make_float3 (0.5f) * float3 {_S18.x, _S18.y, _S18.z};
}

__device__ float3  Sampler_openSides_0(Sampler_0 * this_3, int high_0)
{
    int bits_0;
    if(this_3->leaves_0)
    {
        bits_0 = (this_3->facts_0.w) >> uint(high_0);
    }
    else
    {
        bits_0 = int(0);
    }
    return make_float3 (float(bits_0 & int(1)), float((bits_0 >> int(2)) & int(1)), float((bits_0 >> int(4)) & int(1)));
}

__device__ float3  Sampler_low_0(Sampler_0 * this_4)
{
    float3  _S19 = Sampler_openSides_0(this_4, int(0));
    return - _S19;
}

__device__ float3  Sampler_high_0(Sampler_0 * this_5)
{
    int3  _S20 = Sampler_counts_0(this_5);
    int3  _S21 = _S20 - make_int3 (int(1));
    float3  _S22 = make_float3 ((float)_S21.x, (float)_S21.y, (float)_S21.z);
    float3  _S23 = Sampler_openSides_0(this_5, int(1));
    return _S22 + _S23;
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
    float _S24 = rest_0.y;
    float _S25 = share_0.y;
    float _S26 = rest_0.z;
    float _S27 = share_0.z;
    float4  face_0 = make_float4 (_S24, _S24, _S25, _S25) * make_float4 (_S26, _S27, _S26, _S27);
    Corners_0 _S28;
    (&_S28)->base_0 = first_0;
    (&_S28)->low_0 = face_0 * make_float4 (rest_0.x);
    (&_S28)->high_1 = face_0 * make_float4 (share_0.x);
    return _S28;
}

struct Stencil_0
{
    Corners_0 corners_0;
    bool arrived_0;
};

__device__ Stencil_0 Stencil_x24init_0(Corners_0 * corners_1, bool arrived_1)
{
    Stencil_0 _S29;
    (&_S29)->corners_0 = *corners_1;
    (&_S29)->arrived_0 = arrived_1;
    return _S29;
}

__device__ int Lattice_length_0(Lattice_0 * this_6)
{
    return this_6->strides_0.x * (this_6->size_0.x + int(7));
}

__device__ int sectionBytes_0(Lattice_0 * lattice_2)
{
    int _S30 = Lattice_length_0(lattice_2);
    return (_S30 + int(3)) & int(-4);
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_0, int at_0)
{
    uint _S31 = __ldg((&(words_0)[at_0 >> int(2)]));
    return (_S31 >> uint((at_0 & int(3)) * int(8))) & 255U;
}

__device__ float Sampler_clearance_0(Sampler_0 * this_7, int at_1)
{
    float _S32;
    if((this_7->facts_0.z) != int(0))
    {
        int _S33 = sectionBytes_0(&this_7->lattice_0);
        _S32 = float(byteAt_0(this_7->walls_0, int(2) * _S33 + at_1));
    }
    else
    {
        _S32 = 1.0e+09f;
    }
    return _S32;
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
    Links_0 _S34;
    (&_S34)->words_1 = words_2;
    (&_S34)->first_1 = first_2;
    (&_S34)->lattice_3 = *lattice_4;
    (&_S34)->barrier_2 = barrier_3;
    return _S34;
}

__device__ Links_0 Sampler_linksAt_0(Sampler_0 * this_8, bool start_0)
{
    StructuredBuffer<uint> _S35 = this_8->walls_0;
    int _S36;
    if(start_0)
    {
        int _S37 = sectionBytes_0(&this_8->lattice_0);
        _S36 = _S37;
    }
    else
    {
        _S36 = int(0);
    }
    Links_0 _S38 = Links_x24init_0(_S35, _S36, &this_8->lattice_0, this_8->barrier_0);
    return _S38;
}

__device__ uint Links_flags_0(Links_0 * this_9, int at_2)
{
    return byteAt_0(this_9->words_1, this_9->first_1 + at_2);
}

__device__ bool Links_fills_0(Links_0 * this_10, int at_3)
{
    uint _S39 = Links_flags_0(this_10, at_3);
    uint _S40;
    if((this_10->barrier_2) == int(0))
    {
        _S40 = 6U;
    }
    else
    {
        _S40 = 7U;
    }
    return ((_S39 >> _S40) & 1U) != 0U;
}

__device__ int Sampler_anchor_0(Sampler_0 * this_11, int at_4)
{
    int _S41 = sectionBytes_0(&this_11->lattice_0);
    int _S42 = int(3) * _S41 / int(4);
    bool _S43 = (this_11->direction_0) == int(2);
    int lower_0;
    if(_S43)
    {
        lower_0 = int(2) * this_11->facts_0.x;
    }
    else
    {
        lower_0 = int(0);
    }
    int _S44 = _S42 + lower_0;
    if(_S43)
    {
        lower_0 = this_11->facts_0.y;
    }
    else
    {
        lower_0 = this_11->facts_0.x;
    }
    int _S45 = lower_0;
    lower_0 = int(0);
    int upper_0 = _S45;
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
        int _S46 = _S44 + int(2) * middle_0;
        StructuredBuffer<uint> _S47 = this_11->walls_0;
        uint _S48 = __ldg((&(this_11->walls_0)[_S46]));
        int key_0 = int(_S48);
        if(key_0 == at_4)
        {
            uint _S49 = __ldg((&(_S47)[_S46 + int(1)]));
            return int(_S49);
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

__device__ int Sampler_start_0(Sampler_0 * this_12, int3  node_1)
{
    int _S50 = Lattice_index_0(&this_12->lattice_0, node_1);
    int _S51 = this_12->direction_0;
    Links_0 _S52 = Sampler_linksAt_0(this_12, (this_12->direction_0) != int(0));
    Links_0 _S53 = _S52;
    bool _S54 = Links_fills_0(&_S53, _S50);
    if(_S54)
    {
        return int(-1);
    }
    bool _S55;
    if((this_12->facts_0.x) == int(0))
    {
        _S55 = true;
    }
    else
    {
        _S55 = _S51 == int(1);
    }
    if(_S55)
    {
        _S55 = true;
    }
    else
    {
        float _S56 = Sampler_clearance_0(this_12, _S50);
        _S55 = _S56 > 0.0f;
    }
    if(_S55)
    {
        return _S50;
    }
    int _S57 = Sampler_anchor_0(this_12, _S50);
    int _S58;
    if(_S57 == int(-2))
    {
        _S58 = _S50;
    }
    else
    {
        if(_S51 == int(3))
        {
            _S58 = int(-1);
        }
        else
        {
            _S58 = _S57;
        }
    }
    return _S58;
}

__device__ Links_0 Sampler_links_0(Sampler_0 * this_13)
{
    int _S59 = this_13->direction_0;
    bool _S60;
    if((this_13->direction_0) == int(0))
    {
        _S60 = true;
    }
    else
    {
        _S60 = _S59 == int(1);
    }
    Links_0 _S61 = Sampler_linksAt_0(this_13, _S60);
    return _S61;
}

__device__ int3  Lattice_cell_0(Lattice_0 * this_14, int at_5)
{
    int3  _S62 = this_14->strides_0;
    int _S63 = this_14->strides_0.x;
    int rest_1 = at_5 % _S63;
    int _S64 = at_5 / _S63;
    int _S65 = _S64 - int(2);
    int _S66 = _S62.y;
    int _S67 = rest_1 / _S66;
    int _S68 = _S67 - int(1);
    int _S69 = rest_1 % _S66;
    return make_int3 (_S65, _S68, _S69 - int(1));
}

__device__ float along_0(float3  v_1, int axis_1)
{
    float _S70;
    if(axis_1 == int(0))
    {
        _S70 = v_1.x;
    }
    else
    {
        if(axis_1 == int(1))
        {
            _S70 = v_1.y;
        }
        else
        {
            _S70 = v_1.z;
        }
    }
    return _S70;
}

__device__ int Lattice_stride_0(Lattice_0 * this_15, int axis_2)
{
    int _S71 = Lattice_offset_0(this_15, unit_0(axis_2));
    return _S71;
}

__device__ int Lattice_face_0(Lattice_0 * this_16, int at_6, int side_0)
{
    int _S72 = Lattice_stride_0(this_16, side_0 / int(2));
    return at_6 + _S72 * (side_0 % int(2));
}

__device__ bool Links_blocks_0(Links_0 * this_17, int at_7, int side_1)
{
    int _S73 = Lattice_face_0(&this_17->lattice_3, at_7, side_1);
    uint _S74 = Links_flags_0(this_17, _S73);
    return ((_S74 >> uint(this_17->barrier_2 + side_1 / int(2))) & 1U) != 0U;
}

struct Arrival_0
{
    int3  cell_1;
    float3  offset_0;
    bool blocked_0;
};

__device__ Arrival_0 Arrival_x24init_0(int3  cell_2, float3  offset_1, bool blocked_1)
{
    Arrival_0 _S75;
    (&_S75)->cell_1 = cell_2;
    (&_S75)->offset_0 = offset_1;
    (&_S75)->blocked_0 = blocked_1;
    return _S75;
}

__device__ Arrival_0 Links_walk_0(Links_0 * this_18, int3  start_1, float3  target_0)
{
    float3  _S76;
    int3  _S77 = (&this_18->lattice_3)->size_0;
    float3  _S78 = make_float3 ((float)_S77.x, (float)_S77.y, (float)_S77.z);
    float3  goal_0 = clamp_1(target_0, make_float3 (-1.0f), _S78);
    int3  cell_3 = start_1;
    for(;;)
    {
        int3  _S79 = cell_3;
        float3  _S80 = make_float3 ((float)_S79.x, (float)_S79.y, (float)_S79.z);
        float3  _S81 = goal_0 - _S80;
        _S76 = _S81;
        float _S82 = along_0(_S81, int(0));
        int _S83;
        if(_S82 > 0.0f)
        {
            _S83 = int(1);
        }
        else
        {
            _S83 = int(0);
        }
        float _S84 = (F32_abs((_S82)));
        bool _S85;
        if(_S84 > 0.5f)
        {
            int _S86 = Lattice_index_0(&this_18->lattice_3, cell_3);
            bool _S87 = Links_blocks_0(this_18, _S86, _S83);
            _S85 = !_S87;
        }
        else
        {
            _S85 = false;
        }
        int step_1;
        float longest_0;
        if(_S85)
        {
            longest_0 = _S84;
            step_1 = _S83;
        }
        else
        {
            longest_0 = 0.5f;
            step_1 = int(-1);
        }
        float _S88 = along_0(_S81, int(1));
        int _S89;
        if(_S88 > 0.0f)
        {
            _S89 = int(1);
        }
        else
        {
            _S89 = int(0);
        }
        int side_2 = int(2) + _S89;
        float _S90 = (F32_abs((_S88)));
        bool _S91;
        if(_S90 > longest_0)
        {
            int _S92 = Lattice_index_0(&this_18->lattice_3, cell_3);
            bool _S93 = Links_blocks_0(this_18, _S92, side_2);
            _S91 = !_S93;
        }
        else
        {
            _S91 = false;
        }
        int step_2;
        float longest_1;
        if(_S91)
        {
            longest_1 = _S90;
            step_2 = side_2;
        }
        else
        {
            longest_1 = longest_0;
            step_2 = step_1;
        }
        float _S94 = along_0(_S81, int(2));
        int _S95;
        if(_S94 > 0.0f)
        {
            _S95 = int(1);
        }
        else
        {
            _S95 = int(0);
        }
        int side_3 = int(4) + _S95;
        bool _S96;
        if((F32_abs((_S94))) > longest_1)
        {
            int _S97 = Lattice_index_0(&this_18->lattice_3, cell_3);
            bool _S98 = Links_blocks_0(this_18, _S97, side_3);
            _S96 = !_S98;
        }
        else
        {
            _S96 = false;
        }
        int step_3;
        if(_S96)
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
    return Arrival_x24init_0(cell_3, clamp_1(_S76, make_float3 (-0.5f), make_float3 (0.5f)), (greatest_0(abs_0(_S76))) > 0.5f);
}

__device__ int Lattice_corner_0(Lattice_0 * this_19, int bits_1)
{
    int _S99 = Lattice_offset_0(this_19, make_int3 (bits_1 >> int(2), (bits_1 >> int(1)) & int(1), bits_1 & int(1)));
    return _S99;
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
    float3  _S100 = at_8->offset_0;
    int _S101;
    if((at_8->offset_0.x) < 0.0f)
    {
        _S101 = int(1);
    }
    else
    {
        _S101 = int(0);
    }
    int _S102;
    if((_S100.y) < 0.0f)
    {
        _S102 = int(1);
    }
    else
    {
        _S102 = int(0);
    }
    int _S103;
    if((_S100.z) < 0.0f)
    {
        _S103 = int(1);
    }
    else
    {
        _S103 = int(0);
    }
    int3  below_0 = make_int3 (_S101, _S102, _S103);
    int _S104 = Lattice_index_0(&this_21->lattice_3, at_8->cell_1 - below_0);
    float3  _S105 = make_float3 ((float)below_0.x, (float)below_0.y, (float)below_0.z);
    Corners_0 found_0 = Corners_x24init_0(_S104, _S100 + _S105);
    int3  _S106 = make_int3 (int(0));
    uint3  _S107 = make_uint3 ((uint)_S106.x, (uint)_S106.y, (uint)_S106.z);
    int corner_0 = int(0);
    uint3  open_0 = _S107;
    for(;;)
    {
        if(corner_0 < int(8))
        {
        }
        else
        {
            break;
        }
        int _S108 = Lattice_corner_0(&this_21->lattice_3, corner_0);
        uint _S109 = Links_flags_0(this_21, (&found_0)->base_0 + _S108);
        uint bits_3 = ~(_S109 >> uint(this_21->barrier_2));
        uint _S110 = uint(corner_0);
        uint3  open_1 = open_0 | make_uint3 ((bits_3 & 1U) << _S110, ((bits_3 >> int(1)) & 1U) << _S110, ((bits_3 >> int(2)) & 1U) << _S110);
        corner_0 = corner_0 + int(1);
        open_0 = open_1;
    }
    uint3  _S111 = open_0 & make_uint3 (240U, 204U, 170U);
    uint _S112 = 1U << uint(int(4) * _S101 + int(2) * _S102 + _S103);
    uint _S113 = _S111.x;
    uint reached_0 = _S112 | (((_S112 << int(4)) & _S113) | ((_S112 & _S113) >> int(4)));
    uint _S114 = _S111.y;
    uint reached_1 = reached_0 | (((reached_0 << int(2)) & _S114) | ((reached_0 & _S114) >> int(2)));
    uint _S115 = _S111.z;
    uint reached_2 = reached_1 | (((reached_1 << int(1)) & _S115) | ((reached_1 & _S115) >> int(1)));
    uint reached_3 = reached_2 | (((reached_2 << int(4)) & _S113) | ((reached_2 & _S113) >> int(4)));
    uint reached_4 = reached_3 | (((reached_3 << int(2)) & _S114) | ((reached_3 & _S114) >> int(2)));
    uint reached_5 = reached_4 | (((reached_4 << int(1)) & _S115) | ((reached_4 & _S115) >> int(1)));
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
    Corners_0 _S116 = found_0;
    float _S117 = Corners_total_0(&_S116);
    float scale_0;
    if(_S117 > 9.99999997475242708e-07f)
    {
        scale_0 = 1.0f / _S117;
    }
    else
    {
        scale_0 = 0.0f;
    }
    (&found_0)->low_0 = (&found_0)->low_0 * make_float4 (scale_0);
    (&found_0)->high_1 = (&found_0)->high_1 * make_float4 (scale_0);
    return found_0;
}

__device__ Stencil_0 Sampler_stencil_0(Sampler_0 * this_22, int3  node_2, float3  move_0)
{
    float3  _S118 = Sampler_low_0(this_22);
    float3  _S119 = make_float3 ((float)node_2.x, (float)node_2.y, (float)node_2.z);
    float3  _S120 = _S118 - _S119;
    float3  _S121 = Sampler_high_0(this_22);
    float3  held_0 = clamp_1(move_0, _S120, _S121 - _S119);
    float3  whole_0 = floor_0(held_0);
    int _S122 = Lattice_index_0(&this_22->lattice_0, node_2);
    int3  _S123 = make_int3 ((int)whole_0.x, (int)whole_0.y, (int)whole_0.z);
    int _S124 = Lattice_offset_0(&this_22->lattice_0, _S123);
    bool _S125 = all_0(held_0 == move_0);
    Corners_0 _S126 = Corners_x24init_0(_S122 + _S124, held_0 - whole_0);
    Stencil_0 _S127 = Stencil_x24init_0(&_S126, _S125);
    Stencil_0 found_1 = _S127;
    float _S128 = Sampler_clearance_0(this_22, _S122);
    if(_S128 <= (F32_ceil((greatest_0(abs_0(held_0))))))
    {
        int _S129 = Sampler_start_0(this_22, node_2);
        if(_S129 == int(-1))
        {
            float4  _S130 = make_float4 (0.0f);
            (&(&found_1)->corners_0)->low_0 = _S130;
            (&(&found_1)->corners_0)->high_1 = _S130;
            (&found_1)->arrived_0 = false;
        }
        else
        {
            Links_0 _S131 = Sampler_links_0(this_22);
            int3  _S132 = Lattice_cell_0(&this_22->lattice_0, _S129);
            float3  _S133 = _S119 + held_0;
            Links_0 _S134 = _S131;
            Arrival_0 _S135 = Links_walk_0(&_S134, _S132, _S133);
            Links_0 _S136 = _S131;
            Arrival_0 _S137 = _S135;
            Corners_0 _S138 = Links_corners_0(&_S136, &_S137, this_22->faceAxis_0);
            (&found_1)->corners_0 = _S138;
            bool _S139;
            if((&found_1)->arrived_0)
            {
                _S139 = !_S135.blocked_0;
            }
            else
            {
                _S139 = false;
            }
            if(_S139)
            {
                Corners_0 _S140 = (&found_1)->corners_0;
                float _S141 = Corners_total_0(&_S140);
                _S139 = _S141 > 0.0f;
            }
            else
            {
                _S139 = false;
            }
            (&found_1)->arrived_0 = _S139;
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
    float _S142;
    if((corner_1 & int(2)) == int(0))
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S142 = four_0.x;
        }
        else
        {
            _S142 = four_0.y;
        }
    }
    else
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S142 = four_0.z;
        }
        else
        {
            _S142 = four_0.w;
        }
    }
    return _S142;
}

__device__ float interpolate_0(StructuredBuffer<float> field_0, Lattice_0 * lattice_5, Corners_0 * corners_2)
{
    int _S143 = corners_2->base_0;
    int _S144 = Lattice_corner_0(lattice_5, int(0));
    float _S145 = __ldg((&(field_0)[_S143 + _S144]));
    float _S146 = Corners_weight_0(corners_2, int(0));
    float _S147 = _S145 * _S146;
    int _S148 = Lattice_corner_0(lattice_5, int(1));
    float _S149 = __ldg((&(field_0)[_S143 + _S148]));
    float _S150 = Corners_weight_0(corners_2, int(1));
    float sum_0 = _S147 + _S149 * _S150;
    int _S151 = Lattice_corner_0(lattice_5, int(2));
    float _S152 = __ldg((&(field_0)[_S143 + _S151]));
    float _S153 = Corners_weight_0(corners_2, int(2));
    float sum_1 = sum_0 + _S152 * _S153;
    int _S154 = Lattice_corner_0(lattice_5, int(3));
    float _S155 = __ldg((&(field_0)[_S143 + _S154]));
    float _S156 = Corners_weight_0(corners_2, int(3));
    float sum_2 = sum_1 + _S155 * _S156;
    int _S157 = Lattice_corner_0(lattice_5, int(4));
    float _S158 = __ldg((&(field_0)[_S143 + _S157]));
    float _S159 = Corners_weight_0(corners_2, int(4));
    float sum_3 = sum_2 + _S158 * _S159;
    int _S160 = Lattice_corner_0(lattice_5, int(5));
    float _S161 = __ldg((&(field_0)[_S143 + _S160]));
    float _S162 = Corners_weight_0(corners_2, int(5));
    float sum_4 = sum_3 + _S161 * _S162;
    int _S163 = Lattice_corner_0(lattice_5, int(6));
    float _S164 = __ldg((&(field_0)[_S143 + _S163]));
    float _S165 = Corners_weight_0(corners_2, int(6));
    float sum_5 = sum_4 + _S164 * _S165;
    int _S166 = Lattice_corner_0(lattice_5, int(7));
    float _S167 = __ldg((&(field_0)[_S143 + _S166]));
    float _S168 = Corners_weight_0(corners_2, int(7));
    return sum_5 + _S167 * _S168;
}

__device__ float2  boundsOf_0(StructuredBuffer<float> field_1, Lattice_0 * lattice_6, Corners_0 * corners_3, float value_0)
{
    float2  _S169 = make_float2 (value_0);
    float _S170 = Corners_weight_0(corners_3, int(0));
    float own_0;
    if(_S170 > 0.0f)
    {
        int _S171 = corners_3->base_0;
        int _S172 = Lattice_corner_0(lattice_6, int(0));
        float _S173 = __ldg((&(field_1)[_S171 + _S172]));
        own_0 = _S173;
    }
    else
    {
        own_0 = value_0;
    }
    float _S174 = (F32_min((_S169.x), (own_0)));
    float _S175 = (F32_max((_S169.y), (own_0)));
    float _S176 = Corners_weight_0(corners_3, int(1));
    if(_S176 > 0.0f)
    {
        int _S177 = corners_3->base_0;
        int _S178 = Lattice_corner_0(lattice_6, int(1));
        float _S179 = __ldg((&(field_1)[_S177 + _S178]));
        own_0 = _S179;
    }
    else
    {
        own_0 = value_0;
    }
    float _S180 = (F32_min((_S174), (own_0)));
    float _S181 = (F32_max((_S175), (own_0)));
    float _S182 = Corners_weight_0(corners_3, int(2));
    if(_S182 > 0.0f)
    {
        int _S183 = corners_3->base_0;
        int _S184 = Lattice_corner_0(lattice_6, int(2));
        float _S185 = __ldg((&(field_1)[_S183 + _S184]));
        own_0 = _S185;
    }
    else
    {
        own_0 = value_0;
    }
    float _S186 = (F32_min((_S180), (own_0)));
    float _S187 = (F32_max((_S181), (own_0)));
    float _S188 = Corners_weight_0(corners_3, int(3));
    if(_S188 > 0.0f)
    {
        int _S189 = corners_3->base_0;
        int _S190 = Lattice_corner_0(lattice_6, int(3));
        float _S191 = __ldg((&(field_1)[_S189 + _S190]));
        own_0 = _S191;
    }
    else
    {
        own_0 = value_0;
    }
    float _S192 = (F32_min((_S186), (own_0)));
    float _S193 = (F32_max((_S187), (own_0)));
    float _S194 = Corners_weight_0(corners_3, int(4));
    if(_S194 > 0.0f)
    {
        int _S195 = corners_3->base_0;
        int _S196 = Lattice_corner_0(lattice_6, int(4));
        float _S197 = __ldg((&(field_1)[_S195 + _S196]));
        own_0 = _S197;
    }
    else
    {
        own_0 = value_0;
    }
    float _S198 = (F32_min((_S192), (own_0)));
    float _S199 = (F32_max((_S193), (own_0)));
    float _S200 = Corners_weight_0(corners_3, int(5));
    if(_S200 > 0.0f)
    {
        int _S201 = corners_3->base_0;
        int _S202 = Lattice_corner_0(lattice_6, int(5));
        float _S203 = __ldg((&(field_1)[_S201 + _S202]));
        own_0 = _S203;
    }
    else
    {
        own_0 = value_0;
    }
    float _S204 = (F32_min((_S198), (own_0)));
    float _S205 = (F32_max((_S199), (own_0)));
    float _S206 = Corners_weight_0(corners_3, int(6));
    if(_S206 > 0.0f)
    {
        int _S207 = corners_3->base_0;
        int _S208 = Lattice_corner_0(lattice_6, int(6));
        float _S209 = __ldg((&(field_1)[_S207 + _S208]));
        own_0 = _S209;
    }
    else
    {
        own_0 = value_0;
    }
    float _S210 = (F32_min((_S204), (own_0)));
    float _S211 = (F32_max((_S205), (own_0)));
    float _S212 = Corners_weight_0(corners_3, int(7));
    if(_S212 > 0.0f)
    {
        int _S213 = corners_3->base_0;
        int _S214 = Lattice_corner_0(lattice_6, int(7));
        float _S215 = __ldg((&(field_1)[_S213 + _S214]));
        own_0 = _S215;
    }
    else
    {
        own_0 = value_0;
    }
    float2  bounds_0 = make_float2 ((F32_min((_S210), (own_0))), (F32_max((_S211), (own_0))));
    return bounds_0;
}

__device__ float cubicTerm_0(StructuredBuffer<float> field_2, Sampler_0 * reader_1, int3  node_3, float3  move_1, Stencil_0 * stencil_0)
{
    if(!stencil_0->arrived_0)
    {
        return 0.0f;
    }
    float3  _S216 = floor_0(move_1);
    float3  high_2 = move_1 - _S216;
    int3  _S217 = make_int3 ((int)_S216.x, (int)_S216.y, (int)_S216.z);
    int3  corner_2 = node_3 + _S217;
    int3  _S218 = Sampler_counts_0(reader_1);
    bool _S219;
    if(any_0(corner_2 < make_int3 (int(0))))
    {
        _S219 = true;
    }
    else
    {
        float3  _S220 = make_float3 ((float)corner_2.x, (float)corner_2.y, (float)corner_2.z);
        int3  _S221 = _S218 - make_int3 (int(1));
        float3  _S222 = make_float3 ((float)_S221.x, (float)_S221.y, (float)_S221.z);
        _S219 = any_0((_S220 + high_2) > _S222);
    }
    if(_S219)
    {
        return 0.0f;
    }
    int _S223 = Lattice_index_0(&reader_1->lattice_0, corner_2);
    float leastClearance_0;
    if((reader_1->faceAxis_0) < int(0))
    {
        leastClearance_0 = 2.0f;
    }
    else
    {
        leastClearance_0 = 3.0f;
    }
    if(_S223 != ((&stencil_0->corners_0)->base_0))
    {
        _S219 = true;
    }
    else
    {
        float _S224 = Sampler_clearance_0(reader_1, _S223);
        _S219 = _S224 < leastClearance_0;
    }
    if(_S219)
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
        float3  _S225 = make_float3 ((float)corner_2.x, (float)corner_2.y, (float)corner_2.z);
        float place_0 = along_0(_S225, axis_3);
        if(place_0 < 1.0f)
        {
            _S219 = true;
        }
        else
        {
            float3  _S226 = make_float3 ((float)_S218.x, (float)_S218.y, (float)_S218.z);
            _S219 = place_0 >= (along_0(_S226, axis_3) - 2.0f);
        }
        if(_S219)
        {
            axis_3 = axis_3 + int(1);
            continue;
        }
        int _S227 = Lattice_stride_0(&reader_1->lattice_0, axis_3);
        int _S228 = (axis_3 + int(1)) % int(3);
        int _S229 = (axis_3 + int(2)) % int(3);
        float _S230 = along_0(high_2, axis_3);
        float _S231 = along_0(high_2, _S228);
        float _S232 = along_0(high_2, _S229);
        float _S233 = _S230 * (1.0f - _S230) / -6.0f;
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
            int _S234 = edge_0 / int(2);
            int _S235 = Lattice_stride_0(&reader_1->lattice_0, _S228);
            int _S236 = _S223 + _S234 * _S235;
            int _S237 = edge_0 % int(2);
            int _S238 = Lattice_stride_0(&reader_1->lattice_0, _S229);
            int at_9 = _S236 + _S237 * _S238;
            if((edge_0 / int(2)) == int(0))
            {
                leastClearance_0 = 1.0f - _S231;
            }
            else
            {
                leastClearance_0 = _S231;
            }
            float _S239;
            if(_S237 == int(0))
            {
                _S239 = 1.0f - _S232;
            }
            else
            {
                _S239 = _S232;
            }
            float weight_0 = leastClearance_0 * _S239;
            float _S240 = __ldg((&(field_2)[at_9]));
            float _S241 = __ldg((&(field_2)[at_9 + _S227]));
            float _S242 = 2.0f - _S230;
            float _S243 = __ldg((&(field_2)[at_9 - _S227]));
            float _S244 = _S242 * (_S243 - 2.0f * _S240 + _S241);
            float _S245 = 1.0f + _S230;
            float _S246 = _S240 - 2.0f * _S241;
            float _S247 = __ldg((&(field_2)[at_9 + int(2) * _S227]));
            float sum_8 = sum_7 + weight_0 * _S233 * (_S244 + _S245 * (_S246 + _S247));
            edge_0 = edge_0 + int(1);
            sum_7 = sum_8;
        }
        sum_6 = sum_7;
        axis_3 = axis_3 + int(1);
    }
    return sum_6;
}

__device__ float flush_0(float value_1, float peak_0, float faint_0)
{
    bool _S248;
    if(faint_0 == 0.0f)
    {
        _S248 = true;
    }
    else
    {
        _S248 = (F32_abs((value_1))) > (F32_max((peak_0 * faint_0), (1.00000001954148138e-25f)));
    }
    float _S249;
    if(_S248)
    {
        _S249 = value_1;
    }
    else
    {
        _S249 = 0.0f;
    }
    return _S249;
}

extern "C" __global__ void advect_estimate(StructuredBuffer<float> field_3, StructuredBuffer<float4 > back_0, StructuredBuffer<uint> walls_2, StructuredBuffer<float> peak_1, RWStructuredBuffer<float> estimates_0, RWStructuredBuffer<float> lows_0, RWStructuredBuffer<float> highs_0, int4  dims_1, int4  facts_2, int faceAxis_3, float faint_1, int isCubic_0)
{
    Lattice_0 _S250 = Lattice_x24init_0(dims_1);
    int _S251;
    if(faceAxis_3 < int(0))
    {
        _S251 = int(0);
    }
    else
    {
        _S251 = int(3);
    }
    Lattice_0 _S252 = _S250;
    Sampler_0 _S253 = Sampler_x24init_0(walls_2, &_S252, facts_2, int(0), _S251, faceAxis_3, true);
    Sampler_0 _S254 = _S253;
    int3  _S255 = Sampler_counts_0(&_S254);
    int3  node_4 = nodeOf_0(blockIdx, threadIdx, _S255);
    if((node_4.x) >= (_S255.x))
    {
        return;
    }
    Sampler_0 _S256 = _S253;
    float3  _S257 = moveOf_0(&_S256, back_0, node_4);
    Sampler_0 _S258 = _S253;
    Stencil_0 _S259 = Sampler_stencil_0(&_S258, node_4, _S257);
    Lattice_0 _S260 = _S253.lattice_0;
    Corners_0 _S261 = _S259.corners_0;
    float _S262 = interpolate_0(field_3, &_S260, &_S261);
    Lattice_0 _S263 = _S253.lattice_0;
    Corners_0 _S264 = _S259.corners_0;
    float2  _S265 = boundsOf_0(field_3, &_S263, &_S264, _S262);
    float2  bounds_1;
    float value_2;
    if(isCubic_0 != int(0))
    {
        Sampler_0 _S266 = _S253;
        Stencil_0 _S267 = _S259;
        float _S268 = cubicTerm_0(field_3, &_S266, node_4, _S257, &_S267);
        if(faceAxis_3 >= int(0))
        {
            float _S269 = (F32_abs((_S268)));
            bounds_1 = _S265 + make_float2 (- _S269, _S269);
        }
        else
        {
            bounds_1 = _S265;
        }
        value_2 = clamp_0(_S262 + _S268, bounds_1.x, bounds_1.y);
    }
    else
    {
        value_2 = _S262;
        bounds_1 = _S265;
    }
    Lattice_0 _S270 = _S253.lattice_0;
    int _S271 = Lattice_index_0(&_S270, node_4);
    float * _S272 = (&(estimates_0)[_S271]);
    float _S273 = __ldg((&(peak_1)[int(0)]));
    *_S272 = flush_0(value_2, _S273, faint_1);
    *(&(lows_0)[_S271]) = bounds_1.x;
    *(&(highs_0)[_S271]) = bounds_1.y;
    return;
}

__device__ bool within_0(int3  node_5, int3  counts_1)
{
    int _S274 = node_5.x;
    int _S275 = node_5.y;
    int _S276 = node_5.z;
    bool _S277;
    if((I32_min((_S274), ((I32_min((_S275), (_S276)))))) >= int(0))
    {
        _S277 = _S274 < (counts_1.x);
    }
    else
    {
        _S277 = false;
    }
    if(_S277)
    {
        _S277 = _S275 < (counts_1.y);
    }
    else
    {
        _S277 = false;
    }
    if(_S277)
    {
        _S277 = _S276 < (counts_1.z);
    }
    else
    {
        _S277 = false;
    }
    return _S277;
}

__device__ float readAt_0(StructuredBuffer<float> field_4, Sampler_0 * reader_2, int3  node_6, float3  move_2, Stencil_0 * stencil_1, bool isCubic_1)
{
    float _S278 = interpolate_0(field_4, &reader_2->lattice_0, &stencil_1->corners_0);
    float value_3;
    if(isCubic_1)
    {
        float _S279 = cubicTerm_0(field_4, reader_2, node_6, move_2, stencil_1);
        value_3 = _S278 + _S279;
    }
    else
    {
        value_3 = _S278;
    }
    return value_3;
}

extern "C" __global__ void advect_error(StructuredBuffer<float> field_5, StructuredBuffer<float> estimates_1, StructuredBuffer<float4 > forth_0, StructuredBuffer<uint> walls_3, RWStructuredBuffer<float> errors_0, int4  dims_2, int4  facts_3, int faceAxis_4, int isCubic_2, float slow_0)
{
    Lattice_0 _S280 = Lattice_x24init_0(dims_2);
    int _S281;
    if(faceAxis_4 < int(0))
    {
        _S281 = int(0);
    }
    else
    {
        _S281 = int(3);
    }
    Lattice_0 _S282 = _S280;
    Sampler_0 _S283 = Sampler_x24init_0(walls_3, &_S282, facts_3, int(3), _S281, faceAxis_4, false);
    Sampler_0 _S284 = _S283;
    int3  _S285 = Sampler_counts_0(&_S284);
    int3  _S286 = nodeOf_0(blockIdx, threadIdx, _S285 + make_int3 (int(2)));
    int3  node_7 = _S286 - make_int3 (int(1));
    if((node_7.x) > (_S285.x))
    {
        return;
    }
    Lattice_0 _S287 = _S283.lattice_0;
    int _S288 = Lattice_index_0(&_S287, node_7);
    float error_0;
    if(within_0(node_7, _S285))
    {
        Sampler_0 _S289 = _S283;
        float3  _S290 = moveOf_0(&_S289, forth_0, node_7);
        Sampler_0 _S291 = _S283;
        Stencil_0 _S292 = Sampler_stencil_0(&_S291, node_7, _S290);
        if(_S292.arrived_0)
        {
            bool _S293 = isCubic_2 != int(0);
            bool fades_0;
            if(_S293)
            {
                Sampler_0 _S294 = _S283;
                float _S295 = Sampler_clearance_0(&_S294, _S288);
                fades_0 = _S295 > 3.0f;
            }
            else
            {
                fades_0 = false;
            }
            if(fades_0)
            {
                error_0 = (F32_min((dot_0(abs_0(_S290), make_float3 (0.5f / slow_0))), (0.5f)));
            }
            else
            {
                error_0 = 0.5f;
            }
            float _S296 = __ldg((&(field_5)[_S288]));
            Sampler_0 _S297 = _S283;
            Stencil_0 _S298 = _S292;
            float _S299 = readAt_0(estimates_1, &_S297, node_7, _S290, &_S298, _S293);
            error_0 = error_0 * (_S296 - _S299);
        }
        else
        {
            error_0 = 0.0f;
        }
    }
    else
    {
        error_0 = 0.0f;
    }
    *(&(errors_0)[_S288]) = error_0;
    return;
}

extern "C" __global__ void advect_correct(RWStructuredBuffer<float> field_6, StructuredBuffer<float4 > back_1, StructuredBuffer<uint> walls_4, StructuredBuffer<float> peak_2, StructuredBuffer<float> estimates_2, StructuredBuffer<float> lows_1, StructuredBuffer<float> highs_1, StructuredBuffer<float> errors_1, int4  dims_3, int4  facts_4, int faceAxis_5, float faint_2, int scheme_0, int isCubic_3)
{
    Lattice_0 _S300 = Lattice_x24init_0(dims_3);
    int _S301;
    if(faceAxis_5 < int(0))
    {
        _S301 = int(0);
    }
    else
    {
        _S301 = int(3);
    }
    Lattice_0 _S302 = _S300;
    Sampler_0 _S303 = Sampler_x24init_0(walls_4, &_S302, facts_4, int(0), _S301, faceAxis_5, true);
    Sampler_0 _S304 = _S303;
    int3  _S305 = Sampler_counts_0(&_S304);
    int3  node_8 = nodeOf_0(blockIdx, threadIdx, _S305);
    if((node_8.x) >= (_S305.x))
    {
        return;
    }
    Lattice_0 _S306 = _S303.lattice_0;
    int _S307 = Lattice_index_0(&_S306, node_8);
    float _S308 = __ldg((&(estimates_2)[_S307]));
    bool _S309;
    if(scheme_0 != int(0))
    {
        float _S310 = __ldg((&(lows_1)[_S307]));
        float _S311 = __ldg((&(highs_1)[_S307]));
        _S309 = _S310 < _S311;
    }
    else
    {
        _S309 = false;
    }
    float value_4;
    if(_S309)
    {
        float _S312 = __ldg((&(errors_1)[_S307]));
        if(scheme_0 == int(2))
        {
            Sampler_0 _S313 = _S303;
            float3  _S314 = moveOf_0(&_S313, back_1, node_8);
            Sampler_0 _S315 = _S303;
            Stencil_0 _S316 = Sampler_stencil_0(&_S315, node_8, _S314);
            bool _S317 = isCubic_3 != int(0);
            Sampler_0 _S318 = _S303;
            Stencil_0 _S319 = _S316;
            float _S320 = readAt_0(errors_1, &_S318, node_8, _S314, &_S319, _S317);
            value_4 = _S320;
        }
        else
        {
            value_4 = _S312;
        }
        float _S321 = _S308 + value_4;
        float _S322 = __ldg((&(lows_1)[_S307]));
        float _S323 = __ldg((&(highs_1)[_S307]));
        float _S324 = clamp_0(_S321, _S322, _S323);
        float _S325 = __ldg((&(peak_2)[int(0)]));
        value_4 = flush_0(_S324, _S325, faint_2);
    }
    else
    {
        value_4 = _S308;
    }
    *(&(field_6)[_S307]) = value_4;
    return;
}
