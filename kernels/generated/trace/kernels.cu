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

__device__ float dot_0(float4  x_2, float4  y_2)
{
    int i_2 = int(0);
    float result_2 = 0.0f;
    for(;;)
    {
        if(i_2 < int(4))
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

__device__ float3  abs_0(float3  x_3)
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
        *_slang_vector_get_element_ptr(&result_4, i_3) = (F32_abs((_slang_vector_get_element(x_3, i_3))));
        i_3 = i_3 + int(1);
    }
    return result_4;
}

__device__ float3  clamp_0(float3  x_4, float3  minBound_0, float3  maxBound_0)
{
    return min_0(max_0(x_4, minBound_0), maxBound_0);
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

__device__ float3  floor_0(float3  x_6)
{
    float3  result_6;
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
        *_slang_vector_get_element_ptr(&result_6, i_5) = (F32_floor((_slang_vector_get_element(x_6, i_5))));
        i_5 = i_5 + int(1);
    }
    return result_6;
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

extern "C" __global__ void centre_velocity(StructuredBuffer<float> u_0, StructuredBuffer<float> v_0, StructuredBuffer<float> w_0, RWStructuredBuffer<float4 > centred_0, int4  dims_1)
{
    Lattice_0 lattice_0 = Lattice_x24init_0(dims_1);
    int3  cell_1 = nodeOf_0(blockIdx, threadIdx, lattice_0.size_0);
    if((cell_1.x) >= (lattice_0.size_0.x))
    {
        return;
    }
    Lattice_0 _S10 = lattice_0;
    int _S11 = Lattice_index_0(&_S10, cell_1);
    float _S12 = __ldg((&(u_0)[_S11]));
    float _S13 = __ldg((&(v_0)[_S11]));
    float _S14 = __ldg((&(w_0)[_S11]));
    float3  low_0 = make_float3 (_S12, _S13, _S14);
    float _S15 = __ldg((&(u_0)[_S11 + lattice_0.strides_0.x]));
    float _S16 = __ldg((&(v_0)[_S11 + lattice_0.strides_0.y]));
    float _S17 = __ldg((&(w_0)[_S11 + int(1)]));
    *(&(centred_0)[_S11]) = make_float4 ((make_float3 (0.5f) * (low_0 + make_float3 (_S15, _S16, _S17))).x, (make_float3 (0.5f) * (low_0 + make_float3 (_S15, _S16, _S17))).y, (make_float3 (0.5f) * (low_0 + make_float3 (_S15, _S16, _S17))).z, 0.0f);
    return;
}

struct Sampler_0
{
    StructuredBuffer<uint> walls_0;
    Lattice_0 lattice_1;
    int4  facts_0;
    int direction_0;
    int barrier_0;
    int faceAxis_0;
    bool leaves_0;
};

__device__ Sampler_0 Sampler_x24init_0(StructuredBuffer<uint> walls_1, Lattice_0 * lattice_2, int4  facts_1, int direction_1, int barrier_1, int faceAxis_1, bool leaves_1)
{
    Sampler_0 _S18;
    (&_S18)->walls_0 = walls_1;
    (&_S18)->lattice_1 = *lattice_2;
    (&_S18)->facts_0 = facts_1;
    (&_S18)->direction_0 = direction_1;
    (&_S18)->barrier_0 = barrier_1;
    (&_S18)->faceAxis_0 = faceAxis_1;
    (&_S18)->leaves_0 = leaves_1;
    return _S18;
}

__device__ int Lattice_length_0(Lattice_0 * this_2)
{
    return this_2->strides_0.x * (this_2->size_0.x + int(7));
}

__device__ int sectionBytes_0(Lattice_0 * lattice_3)
{
    int _S19 = Lattice_length_0(lattice_3);
    return (_S19 + int(3)) & int(-4);
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_0, int at_0)
{
    uint _S20 = __ldg((&(words_0)[at_0 >> int(2)]));
    return (_S20 >> uint((at_0 & int(3)) * int(8))) & 255U;
}

__device__ float Sampler_clearance_0(Sampler_0 * this_3, int at_1)
{
    float _S21;
    if((this_3->facts_0.z) != int(0))
    {
        int _S22 = sectionBytes_0(&this_3->lattice_1);
        _S21 = float(byteAt_0(this_3->walls_0, int(2) * _S22 + at_1));
    }
    else
    {
        _S21 = 1.0e+09f;
    }
    return _S21;
}

__device__ int3  unit_0(int axis_0)
{
    int _S23;
    if(axis_0 == int(0))
    {
        _S23 = int(1);
    }
    else
    {
        _S23 = int(0);
    }
    int _S24;
    if(axis_0 == int(1))
    {
        _S24 = int(1);
    }
    else
    {
        _S24 = int(0);
    }
    int _S25;
    if(axis_0 == int(2))
    {
        _S25 = int(1);
    }
    else
    {
        _S25 = int(0);
    }
    return make_int3 (_S23, _S24, _S25);
}

__device__ bool within_0(int3  node_0, int3  counts_1)
{
    int _S26 = node_0.x;
    int _S27 = node_0.y;
    int _S28 = node_0.z;
    bool _S29;
    if((I32_min((_S26), ((I32_min((_S27), (_S28)))))) >= int(0))
    {
        _S29 = _S26 < (counts_1.x);
    }
    else
    {
        _S29 = false;
    }
    if(_S29)
    {
        _S29 = _S27 < (counts_1.y);
    }
    else
    {
        _S29 = false;
    }
    if(_S29)
    {
        _S29 = _S28 < (counts_1.z);
    }
    else
    {
        _S29 = false;
    }
    return _S29;
}

__device__ int Lattice_stride_0(Lattice_0 * this_4, int axis_1)
{
    int _S30 = Lattice_offset_0(this_4, unit_0(axis_1));
    return _S30;
}

extern "C" __global__ void even_out(StructuredBuffer<float4 > centred_1, StructuredBuffer<uint> walls_2, RWStructuredBuffer<float4 > evened_0, int4  dims_2, int4  facts_2, float evening_0)
{
    Lattice_0 _S31 = Lattice_x24init_0(dims_2);
    Sampler_0 _S32 = Sampler_x24init_0(walls_2, &_S31, facts_2, int(1), int(3), int(-1), false);
    int3  _S33 = int3 {dims_2.x, dims_2.y, dims_2.z};
    int3  cell_2 = nodeOf_0(blockIdx, threadIdx, _S33);
    if((cell_2.x) >= (dims_2.x))
    {
        return;
    }
    Lattice_0 _S34 = _S32.lattice_1;
    int _S35 = Lattice_index_0(&_S34, cell_2);
    float4  _S36 = __ldg((&(centred_1)[_S35]));
    float3  own_0 = float3 {_S36.x, _S36.y, _S36.z};
    float3  _S37 = make_float3 (0.0f);
    int axis_2 = int(0);
    float3  bend_0 = _S37;
    for(;;)
    {
        bool _S38;
        if(axis_2 < int(3))
        {
            Sampler_0 _S39 = _S32;
            float _S40 = Sampler_clearance_0(&_S39, _S35);
            _S38 = _S40 >= 2.0f;
        }
        else
        {
            _S38 = false;
        }
        if(_S38)
        {
        }
        else
        {
            break;
        }
        int3  _S41 = unit_0(axis_2);
        if(within_0(cell_2 - _S41, _S33 - make_int3 (int(2)) * _S41))
        {
            Lattice_0 _S42 = _S32.lattice_1;
            int _S43 = Lattice_stride_0(&_S42, axis_2);
            float4  _S44 = __ldg((&(centred_1)[_S35 - _S43]));
            float3  _S45 = float3 {_S44.x, _S44.y, _S44.z};
            float4  _S46 = __ldg((&(centred_1)[_S35 + _S43]));
            int3  _S47 = make_int3 (int(1)) - _S41;
            float3  _S48 = make_float3 ((float)_S47.x, (float)_S47.y, (float)_S47.z);
            bend_0 = bend_0 + (_S45 + float3 {_S46.x, _S46.y, _S46.z} - make_float3 (2.0f) * own_0) * _S48;
        }
        axis_2 = axis_2 + int(1);
    }
    *(&(evened_0)[_S35]) = make_float4 ((own_0 + make_float3 (evening_0) * bend_0).x, (own_0 + make_float3 (evening_0) * bend_0).y, (own_0 + make_float3 (evening_0) * bend_0).z, 0.0f);
    return;
}

__device__ float3  Sampler_openSides_0(Sampler_0 * this_5, int high_0)
{
    int bits_0;
    if(this_5->leaves_0)
    {
        bits_0 = (this_5->facts_0.w) >> uint(high_0);
    }
    else
    {
        bits_0 = int(0);
    }
    return make_float3 (float(bits_0 & int(1)), float((bits_0 >> int(2)) & int(1)), float((bits_0 >> int(4)) & int(1)));
}

__device__ float3  Sampler_low_0(Sampler_0 * this_6)
{
    float3  _S49 = Sampler_openSides_0(this_6, int(0));
    return - _S49;
}

__device__ int3  Sampler_counts_0(Sampler_0 * this_7)
{
    return (&this_7->lattice_1)->size_0 + unit_0(this_7->faceAxis_0);
}

__device__ float3  Sampler_high_0(Sampler_0 * this_8)
{
    int3  _S50 = Sampler_counts_0(this_8);
    int3  _S51 = _S50 - make_int3 (int(1));
    float3  _S52 = make_float3 ((float)_S51.x, (float)_S51.y, (float)_S51.z);
    float3  _S53 = Sampler_openSides_0(this_8, int(1));
    return _S52 + _S53;
}

struct Corners_0
{
    int base_0;
    float4  low_1;
    float4  high_1;
};

__device__ Corners_0 Corners_x24init_0(int first_0, float3  share_0)
{
    float3  rest_0 = make_float3 (1.0f) - share_0;
    float _S54 = rest_0.y;
    float _S55 = share_0.y;
    float _S56 = rest_0.z;
    float _S57 = share_0.z;
    float4  face_0 = make_float4 (_S54, _S54, _S55, _S55) * make_float4 (_S56, _S57, _S56, _S57);
    Corners_0 _S58;
    (&_S58)->base_0 = first_0;
    (&_S58)->low_1 = face_0 * make_float4 (rest_0.x);
    (&_S58)->high_1 = face_0 * make_float4 (share_0.x);
    return _S58;
}

struct Stencil_0
{
    Corners_0 corners_0;
    bool arrived_0;
};

__device__ Stencil_0 Stencil_x24init_0(Corners_0 * corners_1, bool arrived_1)
{
    Stencil_0 _S59;
    (&_S59)->corners_0 = *corners_1;
    (&_S59)->arrived_0 = arrived_1;
    return _S59;
}

__device__ float greatest_0(float3  v_1)
{
    return (F32_max((v_1.x), ((F32_max((v_1.y), (v_1.z))))));
}

struct Links_0
{
    StructuredBuffer<uint> words_1;
    int first_1;
    Lattice_0 lattice_4;
    int barrier_2;
};

__device__ Links_0 Links_x24init_0(StructuredBuffer<uint> words_2, int first_2, Lattice_0 * lattice_5, int barrier_3)
{
    Links_0 _S60;
    (&_S60)->words_1 = words_2;
    (&_S60)->first_1 = first_2;
    (&_S60)->lattice_4 = *lattice_5;
    (&_S60)->barrier_2 = barrier_3;
    return _S60;
}

__device__ Links_0 Sampler_linksAt_0(Sampler_0 * this_9, bool start_0)
{
    StructuredBuffer<uint> _S61 = this_9->walls_0;
    int _S62;
    if(start_0)
    {
        int _S63 = sectionBytes_0(&this_9->lattice_1);
        _S62 = _S63;
    }
    else
    {
        _S62 = int(0);
    }
    Links_0 _S64 = Links_x24init_0(_S61, _S62, &this_9->lattice_1, this_9->barrier_0);
    return _S64;
}

__device__ uint Links_flags_0(Links_0 * this_10, int at_2)
{
    return byteAt_0(this_10->words_1, this_10->first_1 + at_2);
}

__device__ bool Links_fills_0(Links_0 * this_11, int at_3)
{
    uint _S65 = Links_flags_0(this_11, at_3);
    uint _S66;
    if((this_11->barrier_2) == int(0))
    {
        _S66 = 6U;
    }
    else
    {
        _S66 = 7U;
    }
    return ((_S65 >> _S66) & 1U) != 0U;
}

__device__ int Sampler_anchor_0(Sampler_0 * this_12, int at_4)
{
    int _S67 = sectionBytes_0(&this_12->lattice_1);
    int _S68 = int(3) * _S67 / int(4);
    bool _S69 = (this_12->direction_0) == int(2);
    int lower_0;
    if(_S69)
    {
        lower_0 = int(2) * this_12->facts_0.x;
    }
    else
    {
        lower_0 = int(0);
    }
    int _S70 = _S68 + lower_0;
    if(_S69)
    {
        lower_0 = this_12->facts_0.y;
    }
    else
    {
        lower_0 = this_12->facts_0.x;
    }
    int _S71 = lower_0;
    lower_0 = int(0);
    int upper_0 = _S71;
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
        int _S72 = _S70 + int(2) * middle_0;
        StructuredBuffer<uint> _S73 = this_12->walls_0;
        uint _S74 = __ldg((&(this_12->walls_0)[_S72]));
        int key_0 = int(_S74);
        if(key_0 == at_4)
        {
            uint _S75 = __ldg((&(_S73)[_S72 + int(1)]));
            return int(_S75);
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

__device__ int Sampler_start_0(Sampler_0 * this_13, int3  node_1)
{
    int _S76 = Lattice_index_0(&this_13->lattice_1, node_1);
    int _S77 = this_13->direction_0;
    Links_0 _S78 = Sampler_linksAt_0(this_13, (this_13->direction_0) != int(0));
    Links_0 _S79 = _S78;
    bool _S80 = Links_fills_0(&_S79, _S76);
    if(_S80)
    {
        return int(-1);
    }
    bool _S81;
    if((this_13->facts_0.x) == int(0))
    {
        _S81 = true;
    }
    else
    {
        _S81 = _S77 == int(1);
    }
    if(_S81)
    {
        _S81 = true;
    }
    else
    {
        float _S82 = Sampler_clearance_0(this_13, _S76);
        _S81 = _S82 > 0.0f;
    }
    if(_S81)
    {
        return _S76;
    }
    int _S83 = Sampler_anchor_0(this_13, _S76);
    int _S84;
    if(_S83 == int(-2))
    {
        _S84 = _S76;
    }
    else
    {
        if(_S77 == int(3))
        {
            _S84 = int(-1);
        }
        else
        {
            _S84 = _S83;
        }
    }
    return _S84;
}

__device__ Links_0 Sampler_links_0(Sampler_0 * this_14)
{
    int _S85 = this_14->direction_0;
    bool _S86;
    if((this_14->direction_0) == int(0))
    {
        _S86 = true;
    }
    else
    {
        _S86 = _S85 == int(1);
    }
    Links_0 _S87 = Sampler_linksAt_0(this_14, _S86);
    return _S87;
}

__device__ int3  Lattice_cell_0(Lattice_0 * this_15, int at_5)
{
    int3  _S88 = this_15->strides_0;
    int _S89 = this_15->strides_0.x;
    int rest_1 = at_5 % _S89;
    int _S90 = at_5 / _S89;
    int _S91 = _S90 - int(2);
    int _S92 = _S88.y;
    int _S93 = rest_1 / _S92;
    int _S94 = _S93 - int(1);
    int _S95 = rest_1 % _S92;
    return make_int3 (_S91, _S94, _S95 - int(1));
}

__device__ float along_0(float3  v_2, int axis_3)
{
    float _S96;
    if(axis_3 == int(0))
    {
        _S96 = v_2.x;
    }
    else
    {
        if(axis_3 == int(1))
        {
            _S96 = v_2.y;
        }
        else
        {
            _S96 = v_2.z;
        }
    }
    return _S96;
}

__device__ int Lattice_face_0(Lattice_0 * this_16, int at_6, int side_0)
{
    int _S97 = Lattice_stride_0(this_16, side_0 / int(2));
    return at_6 + _S97 * (side_0 % int(2));
}

__device__ bool Links_blocks_0(Links_0 * this_17, int at_7, int side_1)
{
    int _S98 = Lattice_face_0(&this_17->lattice_4, at_7, side_1);
    uint _S99 = Links_flags_0(this_17, _S98);
    return ((_S99 >> uint(this_17->barrier_2 + side_1 / int(2))) & 1U) != 0U;
}

struct Arrival_0
{
    int3  cell_3;
    float3  offset_0;
    bool blocked_0;
};

__device__ Arrival_0 Arrival_x24init_0(int3  cell_4, float3  offset_1, bool blocked_1)
{
    Arrival_0 _S100;
    (&_S100)->cell_3 = cell_4;
    (&_S100)->offset_0 = offset_1;
    (&_S100)->blocked_0 = blocked_1;
    return _S100;
}

__device__ Arrival_0 Links_walk_0(Links_0 * this_18, int3  start_1, float3  target_0)
{
    float3  _S101;
    int3  _S102 = (&this_18->lattice_4)->size_0;
    float3  _S103 = make_float3 ((float)_S102.x, (float)_S102.y, (float)_S102.z);
    float3  goal_0 = clamp_0(target_0, make_float3 (-1.0f), _S103);
    int3  cell_5 = start_1;
    for(;;)
    {
        int3  _S104 = cell_5;
        float3  _S105 = make_float3 ((float)_S104.x, (float)_S104.y, (float)_S104.z);
        float3  _S106 = goal_0 - _S105;
        _S101 = _S106;
        float _S107 = along_0(_S106, int(0));
        int _S108;
        if(_S107 > 0.0f)
        {
            _S108 = int(1);
        }
        else
        {
            _S108 = int(0);
        }
        float _S109 = (F32_abs((_S107)));
        bool _S110;
        if(_S109 > 0.5f)
        {
            int _S111 = Lattice_index_0(&this_18->lattice_4, cell_5);
            bool _S112 = Links_blocks_0(this_18, _S111, _S108);
            _S110 = !_S112;
        }
        else
        {
            _S110 = false;
        }
        int step_1;
        float longest_0;
        if(_S110)
        {
            longest_0 = _S109;
            step_1 = _S108;
        }
        else
        {
            longest_0 = 0.5f;
            step_1 = int(-1);
        }
        float _S113 = along_0(_S106, int(1));
        int _S114;
        if(_S113 > 0.0f)
        {
            _S114 = int(1);
        }
        else
        {
            _S114 = int(0);
        }
        int side_2 = int(2) + _S114;
        float _S115 = (F32_abs((_S113)));
        bool _S116;
        if(_S115 > longest_0)
        {
            int _S117 = Lattice_index_0(&this_18->lattice_4, cell_5);
            bool _S118 = Links_blocks_0(this_18, _S117, side_2);
            _S116 = !_S118;
        }
        else
        {
            _S116 = false;
        }
        int step_2;
        float longest_1;
        if(_S116)
        {
            longest_1 = _S115;
            step_2 = side_2;
        }
        else
        {
            longest_1 = longest_0;
            step_2 = step_1;
        }
        float _S119 = along_0(_S106, int(2));
        int _S120;
        if(_S119 > 0.0f)
        {
            _S120 = int(1);
        }
        else
        {
            _S120 = int(0);
        }
        int side_3 = int(4) + _S120;
        bool _S121;
        if((F32_abs((_S119))) > longest_1)
        {
            int _S122 = Lattice_index_0(&this_18->lattice_4, cell_5);
            bool _S123 = Links_blocks_0(this_18, _S122, side_3);
            _S121 = !_S123;
        }
        else
        {
            _S121 = false;
        }
        int step_3;
        if(_S121)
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
        int3  cell_6 = cell_5 + unit_0(step_3 / int(2)) * make_int3 (step_3 % int(2) * int(2) - int(1));
        cell_5 = cell_6;
    }
    return Arrival_x24init_0(cell_5, clamp_0(_S101, make_float3 (-0.5f), make_float3 (0.5f)), (greatest_0(abs_0(_S101))) > 0.5f);
}

__device__ int Lattice_corner_0(Lattice_0 * this_19, int bits_1)
{
    int _S124 = Lattice_offset_0(this_19, make_int3 (bits_1 >> int(2), (bits_1 >> int(1)) & int(1), bits_1 & int(1)));
    return _S124;
}

__device__ float4  spreadBits_0(uint bits_2)
{
    return make_float4 (float(bits_2 & 1U), float((bits_2 >> int(1)) & 1U), float((bits_2 >> int(2)) & 1U), float((bits_2 >> int(3)) & 1U));
}

__device__ float Corners_total_0(Corners_0 * this_20)
{
    return dot_0(this_20->low_1 + this_20->high_1, make_float4 (1.0f));
}

__device__ Corners_0 Links_corners_0(Links_0 * this_21, Arrival_0 * at_8, int faceAxis_2)
{
    float3  _S125 = at_8->offset_0;
    int _S126;
    if((at_8->offset_0.x) < 0.0f)
    {
        _S126 = int(1);
    }
    else
    {
        _S126 = int(0);
    }
    int _S127;
    if((_S125.y) < 0.0f)
    {
        _S127 = int(1);
    }
    else
    {
        _S127 = int(0);
    }
    int _S128;
    if((_S125.z) < 0.0f)
    {
        _S128 = int(1);
    }
    else
    {
        _S128 = int(0);
    }
    int3  below_0 = make_int3 (_S126, _S127, _S128);
    int _S129 = Lattice_index_0(&this_21->lattice_4, at_8->cell_3 - below_0);
    float3  _S130 = make_float3 ((float)below_0.x, (float)below_0.y, (float)below_0.z);
    Corners_0 found_0 = Corners_x24init_0(_S129, _S125 + _S130);
    int3  _S131 = make_int3 (int(0));
    uint3  _S132 = make_uint3 ((uint)_S131.x, (uint)_S131.y, (uint)_S131.z);
    int corner_0 = int(0);
    uint3  open_0 = _S132;
    for(;;)
    {
        if(corner_0 < int(8))
        {
        }
        else
        {
            break;
        }
        int _S133 = Lattice_corner_0(&this_21->lattice_4, corner_0);
        uint _S134 = Links_flags_0(this_21, (&found_0)->base_0 + _S133);
        uint bits_3 = ~(_S134 >> uint(this_21->barrier_2));
        uint _S135 = uint(corner_0);
        uint3  open_1 = open_0 | make_uint3 ((bits_3 & 1U) << _S135, ((bits_3 >> int(1)) & 1U) << _S135, ((bits_3 >> int(2)) & 1U) << _S135);
        corner_0 = corner_0 + int(1);
        open_0 = open_1;
    }
    uint3  _S136 = open_0 & make_uint3 (240U, 204U, 170U);
    uint _S137 = 1U << uint(int(4) * _S126 + int(2) * _S127 + _S128);
    uint _S138 = _S136.x;
    uint reached_0 = _S137 | (((_S137 << int(4)) & _S138) | ((_S137 & _S138) >> int(4)));
    uint _S139 = _S136.y;
    uint reached_1 = reached_0 | (((reached_0 << int(2)) & _S139) | ((reached_0 & _S139) >> int(2)));
    uint _S140 = _S136.z;
    uint reached_2 = reached_1 | (((reached_1 << int(1)) & _S140) | ((reached_1 & _S140) >> int(1)));
    uint reached_3 = reached_2 | (((reached_2 << int(4)) & _S138) | ((reached_2 & _S138) >> int(4)));
    uint reached_4 = reached_3 | (((reached_3 << int(2)) & _S139) | ((reached_3 & _S139) >> int(2)));
    uint reached_5 = reached_4 | (((reached_4 << int(1)) & _S140) | ((reached_4 & _S140) >> int(1)));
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
    (&found_0)->low_1 = (&found_0)->low_1 * spreadBits_0(reached_6);
    (&found_0)->high_1 = (&found_0)->high_1 * spreadBits_0(reached_6 >> int(4));
    Corners_0 _S141 = found_0;
    float _S142 = Corners_total_0(&_S141);
    float scale_0;
    if(_S142 > 9.99999997475242708e-07f)
    {
        scale_0 = 1.0f / _S142;
    }
    else
    {
        scale_0 = 0.0f;
    }
    (&found_0)->low_1 = (&found_0)->low_1 * make_float4 (scale_0);
    (&found_0)->high_1 = (&found_0)->high_1 * make_float4 (scale_0);
    return found_0;
}

__device__ Stencil_0 Sampler_stencil_0(Sampler_0 * this_22, int3  node_2, float3  move_0)
{
    float3  _S143 = Sampler_low_0(this_22);
    float3  _S144 = make_float3 ((float)node_2.x, (float)node_2.y, (float)node_2.z);
    float3  _S145 = _S143 - _S144;
    float3  _S146 = Sampler_high_0(this_22);
    float3  held_0 = clamp_0(move_0, _S145, _S146 - _S144);
    float3  whole_0 = floor_0(held_0);
    int _S147 = Lattice_index_0(&this_22->lattice_1, node_2);
    int3  _S148 = make_int3 ((int)whole_0.x, (int)whole_0.y, (int)whole_0.z);
    int _S149 = Lattice_offset_0(&this_22->lattice_1, _S148);
    bool _S150 = all_0(held_0 == move_0);
    Corners_0 _S151 = Corners_x24init_0(_S147 + _S149, held_0 - whole_0);
    Stencil_0 _S152 = Stencil_x24init_0(&_S151, _S150);
    Stencil_0 found_1 = _S152;
    float _S153 = Sampler_clearance_0(this_22, _S147);
    if(_S153 <= (F32_ceil((greatest_0(abs_0(held_0))))))
    {
        int _S154 = Sampler_start_0(this_22, node_2);
        if(_S154 == int(-1))
        {
            float4  _S155 = make_float4 (0.0f);
            (&(&found_1)->corners_0)->low_1 = _S155;
            (&(&found_1)->corners_0)->high_1 = _S155;
            (&found_1)->arrived_0 = false;
        }
        else
        {
            Links_0 _S156 = Sampler_links_0(this_22);
            int3  _S157 = Lattice_cell_0(&this_22->lattice_1, _S154);
            float3  _S158 = _S144 + held_0;
            Links_0 _S159 = _S156;
            Arrival_0 _S160 = Links_walk_0(&_S159, _S157, _S158);
            Links_0 _S161 = _S156;
            Arrival_0 _S162 = _S160;
            Corners_0 _S163 = Links_corners_0(&_S161, &_S162, this_22->faceAxis_0);
            (&found_1)->corners_0 = _S163;
            bool _S164;
            if((&found_1)->arrived_0)
            {
                _S164 = !_S160.blocked_0;
            }
            else
            {
                _S164 = false;
            }
            if(_S164)
            {
                Corners_0 _S165 = (&found_1)->corners_0;
                float _S166 = Corners_total_0(&_S165);
                _S164 = _S166 > 0.0f;
            }
            else
            {
                _S164 = false;
            }
            (&found_1)->arrived_0 = _S164;
        }
    }
    return found_1;
}

__device__ float Corners_weight_0(Corners_0 * this_23, int corner_1)
{
    float4  four_0;
    if(corner_1 < int(4))
    {
        four_0 = this_23->low_1;
    }
    else
    {
        four_0 = this_23->high_1;
    }
    float _S167;
    if((corner_1 & int(2)) == int(0))
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S167 = four_0.x;
        }
        else
        {
            _S167 = four_0.y;
        }
    }
    else
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S167 = four_0.z;
        }
        else
        {
            _S167 = four_0.w;
        }
    }
    return _S167;
}

extern "C" __global__ void trace(StructuredBuffer<float4 > centred_2, StructuredBuffer<uint> walls_3, RWStructuredBuffer<float4 > moves_0, int4  dims_3, int4  facts_3, float seconds_0, int anchored_0)
{
    Lattice_0 _S168 = Lattice_x24init_0(dims_3);
    int stage_0;
    if(seconds_0 < 0.0f)
    {
        stage_0 = int(0);
    }
    else
    {
        stage_0 = int(1);
    }
    Lattice_0 _S169 = _S168;
    Sampler_0 _S170 = Sampler_x24init_0(walls_3, &_S169, facts_3, stage_0, int(3), int(-1), false);
    int3  cell_7 = nodeOf_0(blockIdx, threadIdx, int3 {dims_3.x, dims_3.y, dims_3.z});
    if((cell_7.x) >= (dims_3.x))
    {
        return;
    }
    Lattice_0 _S171 = _S170.lattice_1;
    int _S172 = Lattice_index_0(&_S171, cell_7);
    float4  _S173 = __ldg((&(centred_2)[_S172]));
    float3  slope_0 = float3 {_S173.x, _S173.y, _S173.z};
    float3  slope_1;
    if(anchored_0 != int(0))
    {
        slope_1 = make_float3 (0.0f);
    }
    else
    {
        slope_1 = make_float3 (2.0f) * slope_0;
    }
    float3  _S174 = slope_1;
    stage_0 = int(1) - anchored_0;
    slope_1 = slope_0;
    float3  sum_0 = _S174;
    for(;;)
    {
        if(stage_0 < int(3))
        {
        }
        else
        {
            break;
        }
        float share_1;
        if(stage_0 == int(0))
        {
            share_1 = 0.0f;
        }
        else
        {
            if(stage_0 == int(1))
            {
                share_1 = 0.5f;
            }
            else
            {
                share_1 = 0.75f;
            }
        }
        float3  _S175 = slope_1 * make_float3 (share_1 * seconds_0);
        Sampler_0 _S176 = _S170;
        Stencil_0 _S177 = Sampler_stencil_0(&_S176, cell_7, _S175);
        Lattice_0 _S178 = _S170.lattice_1;
        int _S179 = Lattice_corner_0(&_S178, int(0));
        float4  _S180 = __ldg((&(centred_2)[_S177.corners_0.base_0 + _S179]));
        float3  _S181 = float3 {_S180.x, _S180.y, _S180.z};
        Corners_0 _S182 = _S177.corners_0;
        float _S183 = Corners_weight_0(&_S182, int(0));
        float3  _S184 = _S181 * make_float3 (_S183);
        Lattice_0 _S185 = _S170.lattice_1;
        int _S186 = Lattice_corner_0(&_S185, int(1));
        float4  _S187 = __ldg((&(centred_2)[_S177.corners_0.base_0 + _S186]));
        float3  _S188 = float3 {_S187.x, _S187.y, _S187.z};
        Corners_0 _S189 = _S177.corners_0;
        float _S190 = Corners_weight_0(&_S189, int(1));
        float3  slope_2 = _S184 + _S188 * make_float3 (_S190);
        Lattice_0 _S191 = _S170.lattice_1;
        int _S192 = Lattice_corner_0(&_S191, int(2));
        float4  _S193 = __ldg((&(centred_2)[_S177.corners_0.base_0 + _S192]));
        float3  _S194 = float3 {_S193.x, _S193.y, _S193.z};
        Corners_0 _S195 = _S177.corners_0;
        float _S196 = Corners_weight_0(&_S195, int(2));
        float3  slope_3 = slope_2 + _S194 * make_float3 (_S196);
        Lattice_0 _S197 = _S170.lattice_1;
        int _S198 = Lattice_corner_0(&_S197, int(3));
        float4  _S199 = __ldg((&(centred_2)[_S177.corners_0.base_0 + _S198]));
        float3  _S200 = float3 {_S199.x, _S199.y, _S199.z};
        Corners_0 _S201 = _S177.corners_0;
        float _S202 = Corners_weight_0(&_S201, int(3));
        float3  slope_4 = slope_3 + _S200 * make_float3 (_S202);
        Lattice_0 _S203 = _S170.lattice_1;
        int _S204 = Lattice_corner_0(&_S203, int(4));
        float4  _S205 = __ldg((&(centred_2)[_S177.corners_0.base_0 + _S204]));
        float3  _S206 = float3 {_S205.x, _S205.y, _S205.z};
        Corners_0 _S207 = _S177.corners_0;
        float _S208 = Corners_weight_0(&_S207, int(4));
        float3  slope_5 = slope_4 + _S206 * make_float3 (_S208);
        Lattice_0 _S209 = _S170.lattice_1;
        int _S210 = Lattice_corner_0(&_S209, int(5));
        float4  _S211 = __ldg((&(centred_2)[_S177.corners_0.base_0 + _S210]));
        float3  _S212 = float3 {_S211.x, _S211.y, _S211.z};
        Corners_0 _S213 = _S177.corners_0;
        float _S214 = Corners_weight_0(&_S213, int(5));
        float3  slope_6 = slope_5 + _S212 * make_float3 (_S214);
        Lattice_0 _S215 = _S170.lattice_1;
        int _S216 = Lattice_corner_0(&_S215, int(6));
        float4  _S217 = __ldg((&(centred_2)[_S177.corners_0.base_0 + _S216]));
        float3  _S218 = float3 {_S217.x, _S217.y, _S217.z};
        Corners_0 _S219 = _S177.corners_0;
        float _S220 = Corners_weight_0(&_S219, int(6));
        float3  slope_7 = slope_6 + _S218 * make_float3 (_S220);
        Lattice_0 _S221 = _S170.lattice_1;
        int _S222 = Lattice_corner_0(&_S221, int(7));
        float4  _S223 = __ldg((&(centred_2)[_S177.corners_0.base_0 + _S222]));
        float3  _S224 = float3 {_S223.x, _S223.y, _S223.z};
        Corners_0 _S225 = _S177.corners_0;
        float _S226 = Corners_weight_0(&_S225, int(7));
        float3  slope_8 = slope_7 + _S224 * make_float3 (_S226);
        float3  sum_1 = sum_0 + slope_8 * make_float3 (float(stage_0 + int(2)));
        stage_0 = stage_0 + int(1);
        slope_1 = slope_8;
        sum_0 = sum_1;
    }
    *(&(moves_0)[_S172]) = make_float4 ((sum_0 * make_float3 (seconds_0 / 9.0f)).x, (sum_0 * make_float3 (seconds_0 / 9.0f)).y, (sum_0 * make_float3 (seconds_0 / 9.0f)).z, 0.0f);
    return;
}
