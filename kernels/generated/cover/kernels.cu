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

__device__ float4  floor_0(float4  x_2)
{
    float4  result_2;
    int i_2 = int(0);
    for(;;)
    {
        if(i_2 < int(4))
        {
        }
        else
        {
            break;
        }
        *_slang_vector_get_element_ptr(&result_2, i_2) = (F32_floor((_slang_vector_get_element(x_2, i_2))));
        i_2 = i_2 + int(1);
    }
    return result_2;
}

__device__ float dot_0(float4  x_3, float4  y_2)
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
        float result_4 = result_3 + _slang_vector_get_element(x_3, i_3) * _slang_vector_get_element(y_2, i_3);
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

__device__ float3  clamp_0(float3  x_5, float3  minBound_0, float3  maxBound_0)
{
    return min_0(max_0(x_5, minBound_0), maxBound_0);
}

__device__ bool all_0(bool3  x_6)
{
    bool result_6 = true;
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
            result_6 = (bool((_slang_vector_get_element(x_6, i_5))));
        }
        else
        {
            result_6 = false;
        }
        i_5 = i_5 + int(1);
    }
    return result_6;
}

__device__ float dot_1(float3  x_7, float3  y_3)
{
    int i_6 = int(0);
    float result_7 = 0.0f;
    for(;;)
    {
        if(i_6 < int(3))
        {
        }
        else
        {
            break;
        }
        float result_8 = result_7 + _slang_vector_get_element(x_7, i_6) * _slang_vector_get_element(y_3, i_6);
        i_6 = i_6 + int(1);
        result_7 = result_8;
    }
    return result_7;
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

struct Links_0
{
    StructuredBuffer<uint> words_0;
    int first_0;
    Lattice_0 lattice_0;
    int barrier_0;
};

__device__ Links_0 Links_x24init_0(StructuredBuffer<uint> words_1, int first_1, Lattice_0 * lattice_1, int barrier_1)
{
    Links_0 _S3;
    (&_S3)->words_0 = words_1;
    (&_S3)->first_0 = first_1;
    (&_S3)->lattice_0 = *lattice_1;
    (&_S3)->barrier_0 = barrier_1;
    return _S3;
}

__device__ Links_0 linksAtEnd_0(StructuredBuffer<uint> walls_0, Lattice_0 * lattice_2, int barrier_2)
{
    Links_0 _S4 = Links_x24init_0(walls_0, int(0), lattice_2, barrier_2);
    return _S4;
}

__device__ int Lattice_offset_0(Lattice_0 * this_0, int3  step_0)
{
    return step_0.x * this_0->strides_0.x + step_0.y * this_0->strides_0.y + step_0.z;
}

__device__ int Lattice_index_0(Lattice_0 * this_1, int3  cell_0)
{
    int _S5 = Lattice_offset_0(this_1, cell_0 + make_int3 (int(2), int(1), int(1)));
    return _S5;
}

__device__ float greatest_0(float3  v_0)
{
    return (F32_max((v_0.x), ((F32_max((v_0.y), (v_0.z))))));
}

__device__ int pointsAlong_0(float3  line_0)
{
    return int((F32_min((greatest_0(abs_0(line_0))), (512.0f)))) + int(1);
}

__device__ bool within_0(int3  node_0, int3  counts_0)
{
    int _S6 = node_0.x;
    int _S7 = node_0.y;
    int _S8 = node_0.z;
    bool _S9;
    if((I32_min((_S6), ((I32_min((_S7), (_S8)))))) >= int(0))
    {
        _S9 = _S6 < (counts_0.x);
    }
    else
    {
        _S9 = false;
    }
    if(_S9)
    {
        _S9 = _S7 < (counts_0.y);
    }
    else
    {
        _S9 = false;
    }
    if(_S9)
    {
        _S9 = _S8 < (counts_0.z);
    }
    else
    {
        _S9 = false;
    }
    return _S9;
}

__device__ bool Lattice_contains_0(Lattice_0 * this_2, int3  cell_1)
{
    return within_0(cell_1, this_2->size_0);
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_2, int at_0)
{
    uint _S10 = __ldg((&(words_2)[at_0 >> int(2)]));
    return (_S10 >> uint((at_0 & int(3)) * int(8))) & 255U;
}

__device__ uint Links_flags_0(Links_0 * this_3, int at_1)
{
    return byteAt_0(this_3->words_0, this_3->first_0 + at_1);
}

__device__ bool Links_fills_0(Links_0 * this_4, int at_2)
{
    uint _S11 = Links_flags_0(this_4, at_2);
    uint _S12;
    if((this_4->barrier_0) == int(0))
    {
        _S12 = 6U;
    }
    else
    {
        _S12 = 7U;
    }
    return ((_S11 >> _S12) & 1U) != 0U;
}

__device__ int3  Lattice_cell_0(Lattice_0 * this_5, int at_3)
{
    int3  _S13 = this_5->strides_0;
    int _S14 = this_5->strides_0.x;
    int rest_0 = at_3 % _S14;
    int _S15 = at_3 / _S14;
    int _S16 = _S15 - int(2);
    int _S17 = _S13.y;
    int _S18 = rest_0 / _S17;
    int _S19 = _S18 - int(1);
    int _S20 = rest_0 % _S17;
    return make_int3 (_S16, _S19, _S20 - int(1));
}

__device__ float along_0(float3  v_1, int axis_0)
{
    float _S21;
    if(axis_0 == int(0))
    {
        _S21 = v_1.x;
    }
    else
    {
        if(axis_0 == int(1))
        {
            _S21 = v_1.y;
        }
        else
        {
            _S21 = v_1.z;
        }
    }
    return _S21;
}

__device__ int3  unit_0(int axis_1)
{
    int _S22;
    if(axis_1 == int(0))
    {
        _S22 = int(1);
    }
    else
    {
        _S22 = int(0);
    }
    int _S23;
    if(axis_1 == int(1))
    {
        _S23 = int(1);
    }
    else
    {
        _S23 = int(0);
    }
    int _S24;
    if(axis_1 == int(2))
    {
        _S24 = int(1);
    }
    else
    {
        _S24 = int(0);
    }
    return make_int3 (_S22, _S23, _S24);
}

__device__ int Lattice_stride_0(Lattice_0 * this_6, int axis_2)
{
    int _S25 = Lattice_offset_0(this_6, unit_0(axis_2));
    return _S25;
}

__device__ int Lattice_face_0(Lattice_0 * this_7, int at_4, int side_0)
{
    int _S26 = Lattice_stride_0(this_7, side_0 / int(2));
    return at_4 + _S26 * (side_0 % int(2));
}

__device__ bool Links_blocks_0(Links_0 * this_8, int at_5, int side_1)
{
    int _S27 = Lattice_face_0(&this_8->lattice_0, at_5, side_1);
    uint _S28 = Links_flags_0(this_8, _S27);
    return ((_S28 >> uint(this_8->barrier_0 + side_1 / int(2))) & 1U) != 0U;
}

struct Arrival_0
{
    int3  cell_2;
    float3  offset_0;
    bool blocked_0;
};

__device__ Arrival_0 Arrival_x24init_0(int3  cell_3, float3  offset_1, bool blocked_1)
{
    Arrival_0 _S29;
    (&_S29)->cell_2 = cell_3;
    (&_S29)->offset_0 = offset_1;
    (&_S29)->blocked_0 = blocked_1;
    return _S29;
}

__device__ Arrival_0 Links_walk_0(Links_0 * this_9, int3  start_0, float3  target_0)
{
    float3  _S30;
    int3  _S31 = (&this_9->lattice_0)->size_0;
    float3  _S32 = make_float3 ((float)_S31.x, (float)_S31.y, (float)_S31.z);
    float3  goal_0 = clamp_0(target_0, make_float3 (-1.0f), _S32);
    int3  cell_4 = start_0;
    for(;;)
    {
        int3  _S33 = cell_4;
        float3  _S34 = make_float3 ((float)_S33.x, (float)_S33.y, (float)_S33.z);
        float3  _S35 = goal_0 - _S34;
        _S30 = _S35;
        float _S36 = along_0(_S35, int(0));
        int _S37;
        if(_S36 > 0.0f)
        {
            _S37 = int(1);
        }
        else
        {
            _S37 = int(0);
        }
        float _S38 = (F32_abs((_S36)));
        bool _S39;
        if(_S38 > 0.5f)
        {
            int _S40 = Lattice_index_0(&this_9->lattice_0, cell_4);
            bool _S41 = Links_blocks_0(this_9, _S40, _S37);
            _S39 = !_S41;
        }
        else
        {
            _S39 = false;
        }
        int step_1;
        float longest_0;
        if(_S39)
        {
            longest_0 = _S38;
            step_1 = _S37;
        }
        else
        {
            longest_0 = 0.5f;
            step_1 = int(-1);
        }
        float _S42 = along_0(_S35, int(1));
        int _S43;
        if(_S42 > 0.0f)
        {
            _S43 = int(1);
        }
        else
        {
            _S43 = int(0);
        }
        int side_2 = int(2) + _S43;
        float _S44 = (F32_abs((_S42)));
        bool _S45;
        if(_S44 > longest_0)
        {
            int _S46 = Lattice_index_0(&this_9->lattice_0, cell_4);
            bool _S47 = Links_blocks_0(this_9, _S46, side_2);
            _S45 = !_S47;
        }
        else
        {
            _S45 = false;
        }
        int step_2;
        float longest_1;
        if(_S45)
        {
            longest_1 = _S44;
            step_2 = side_2;
        }
        else
        {
            longest_1 = longest_0;
            step_2 = step_1;
        }
        float _S48 = along_0(_S35, int(2));
        int _S49;
        if(_S48 > 0.0f)
        {
            _S49 = int(1);
        }
        else
        {
            _S49 = int(0);
        }
        int side_3 = int(4) + _S49;
        bool _S50;
        if((F32_abs((_S48))) > longest_1)
        {
            int _S51 = Lattice_index_0(&this_9->lattice_0, cell_4);
            bool _S52 = Links_blocks_0(this_9, _S51, side_3);
            _S50 = !_S52;
        }
        else
        {
            _S50 = false;
        }
        int step_3;
        if(_S50)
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
        int3  cell_5 = cell_4 + unit_0(step_3 / int(2)) * make_int3 (step_3 % int(2) * int(2) - int(1));
        cell_4 = cell_5;
    }
    return Arrival_x24init_0(cell_4, clamp_0(_S30, make_float3 (-0.5f), make_float3 (0.5f)), (greatest_0(abs_0(_S30))) > 0.5f);
}

struct Corners_0
{
    int base_0;
    float4  low_0;
    float4  high_0;
};

__device__ Corners_0 Corners_x24init_0(int first_2, float3  share_0)
{
    float3  rest_1 = make_float3 (1.0f) - share_0;
    float _S53 = rest_1.y;
    float _S54 = share_0.y;
    float _S55 = rest_1.z;
    float _S56 = share_0.z;
    float4  face_0 = make_float4 (_S53, _S53, _S54, _S54) * make_float4 (_S55, _S56, _S55, _S56);
    Corners_0 _S57;
    (&_S57)->base_0 = first_2;
    (&_S57)->low_0 = face_0 * make_float4 (rest_1.x);
    (&_S57)->high_0 = face_0 * make_float4 (share_0.x);
    return _S57;
}

__device__ int Lattice_corner_0(Lattice_0 * this_10, int bits_0)
{
    int _S58 = Lattice_offset_0(this_10, make_int3 (bits_0 >> int(2), (bits_0 >> int(1)) & int(1), bits_0 & int(1)));
    return _S58;
}

__device__ float4  spreadBits_0(uint bits_1)
{
    return make_float4 (float(bits_1 & 1U), float((bits_1 >> int(1)) & 1U), float((bits_1 >> int(2)) & 1U), float((bits_1 >> int(3)) & 1U));
}

__device__ float Corners_total_0(Corners_0 * this_11)
{
    return dot_0(this_11->low_0 + this_11->high_0, make_float4 (1.0f));
}

__device__ Corners_0 Links_corners_0(Links_0 * this_12, Arrival_0 * at_6, int faceAxis_0)
{
    float3  _S59 = at_6->offset_0;
    int _S60;
    if((at_6->offset_0.x) < 0.0f)
    {
        _S60 = int(1);
    }
    else
    {
        _S60 = int(0);
    }
    int _S61;
    if((_S59.y) < 0.0f)
    {
        _S61 = int(1);
    }
    else
    {
        _S61 = int(0);
    }
    int _S62;
    if((_S59.z) < 0.0f)
    {
        _S62 = int(1);
    }
    else
    {
        _S62 = int(0);
    }
    int3  below_0 = make_int3 (_S60, _S61, _S62);
    int _S63 = Lattice_index_0(&this_12->lattice_0, at_6->cell_2 - below_0);
    float3  _S64 = make_float3 ((float)below_0.x, (float)below_0.y, (float)below_0.z);
    Corners_0 found_0 = Corners_x24init_0(_S63, _S59 + _S64);
    int3  _S65 = make_int3 (int(0));
    uint3  _S66 = make_uint3 ((uint)_S65.x, (uint)_S65.y, (uint)_S65.z);
    int corner_0 = int(0);
    uint3  open_0 = _S66;
    for(;;)
    {
        if(corner_0 < int(8))
        {
        }
        else
        {
            break;
        }
        int _S67 = Lattice_corner_0(&this_12->lattice_0, corner_0);
        uint _S68 = Links_flags_0(this_12, (&found_0)->base_0 + _S67);
        uint bits_2 = ~(_S68 >> uint(this_12->barrier_0));
        uint _S69 = uint(corner_0);
        uint3  open_1 = open_0 | make_uint3 ((bits_2 & 1U) << _S69, ((bits_2 >> int(1)) & 1U) << _S69, ((bits_2 >> int(2)) & 1U) << _S69);
        corner_0 = corner_0 + int(1);
        open_0 = open_1;
    }
    uint3  _S70 = open_0 & make_uint3 (240U, 204U, 170U);
    uint _S71 = 1U << uint(int(4) * _S60 + int(2) * _S61 + _S62);
    uint _S72 = _S70.x;
    uint reached_0 = _S71 | (((_S71 << int(4)) & _S72) | ((_S71 & _S72) >> int(4)));
    uint _S73 = _S70.y;
    uint reached_1 = reached_0 | (((reached_0 << int(2)) & _S73) | ((reached_0 & _S73) >> int(2)));
    uint _S74 = _S70.z;
    uint reached_2 = reached_1 | (((reached_1 << int(1)) & _S74) | ((reached_1 & _S74) >> int(1)));
    uint reached_3 = reached_2 | (((reached_2 << int(4)) & _S72) | ((reached_2 & _S72) >> int(4)));
    uint reached_4 = reached_3 | (((reached_3 << int(2)) & _S73) | ((reached_3 & _S73) >> int(2)));
    uint reached_5 = reached_4 | (((reached_4 << int(1)) & _S74) | ((reached_4 & _S74) >> int(1)));
    uint reached_6;
    if(faceAxis_0 >= int(0))
    {
        if(faceAxis_0 == int(0))
        {
            reached_6 = open_0.x;
        }
        else
        {
            if(faceAxis_0 == int(1))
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
    (&found_0)->high_0 = (&found_0)->high_0 * spreadBits_0(reached_6 >> int(4));
    Corners_0 _S75 = found_0;
    float _S76 = Corners_total_0(&_S75);
    float scale_0;
    if(_S76 > 9.99999997475242708e-07f)
    {
        scale_0 = 1.0f / _S76;
    }
    else
    {
        scale_0 = 0.0f;
    }
    (&found_0)->low_0 = (&found_0)->low_0 * make_float4 (scale_0);
    (&found_0)->high_0 = (&found_0)->high_0 * make_float4 (scale_0);
    return found_0;
}

__device__ float Corners_weight_0(Corners_0 * this_13, int corner_1)
{
    float4  four_0;
    if(corner_1 < int(4))
    {
        four_0 = this_13->low_0;
    }
    else
    {
        four_0 = this_13->high_0;
    }
    float _S77;
    if((corner_1 & int(2)) == int(0))
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S77 = four_0.x;
        }
        else
        {
            _S77 = four_0.y;
        }
    }
    else
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S77 = four_0.z;
        }
        else
        {
            _S77 = four_0.w;
        }
    }
    return _S77;
}

extern "C" __global__ void cover(StructuredBuffer<float4 > pieces_0, StructuredBuffer<float> u_0, StructuredBuffer<float> v_2, StructuredBuffer<float> w_0, StructuredBuffer<uint> walls_1, RWStructuredBuffer<int> covers_0, StructuredBuffer<float> weights_0, StructuredBuffer<float4 > outward_0, RWStructuredBuffer<int> bare_0, int4  dims_1, int count_0, int features_0, float depth_0, float seconds_0, float coverScale_0, float speedScale_0, float outwardScale_0)
{
    int piece_0 = itemOf_0(blockIdx, threadIdx);
    if(piece_0 >= count_0)
    {
        return;
    }
    Lattice_0 lattice_3 = Lattice_x24init_0(dims_1);
    Lattice_0 _S78 = lattice_3;
    Links_0 _S79 = linksAtEnd_0(walls_1, &_S78, int(0));
    int3  _S80 = lattice_3.size_0 - make_int3 (int(1));
    float3  _S81 = make_float3 ((float)_S80.x, (float)_S80.y, (float)_S80.z);
    float4  _S82 = __ldg((&(pieces_0)[piece_0]));
    float4  _S83 = __ldg((&(pieces_0)[int(2) * count_0 + piece_0]));
    float3  velocity_0 = float3 {_S83.x, _S83.y, _S83.z};
    float3  _S84 = float3 {_S82.x, _S82.y, _S82.z};
    float3  _S85 = make_float3 (0.0f);
    float3  _S86 = clamp_0(_S84, _S85, _S81);
    int3  _S87 = make_int3 ((int)_S86.x, (int)_S86.y, (int)_S86.z);
    Lattice_0 _S88 = lattice_3;
    int _S89 = Lattice_index_0(&_S88, _S87);
    float _S90 = __ldg((&(u_0)[_S89]));
    float _S91 = __ldg((&(u_0)[_S89 + lattice_3.strides_0.x]));
    float _S92 = _S90 + _S91;
    float _S93 = __ldg((&(v_2)[_S89]));
    float _S94 = __ldg((&(v_2)[_S89 + lattice_3.strides_0.y]));
    float _S95 = _S93 + _S94;
    float _S96 = __ldg((&(w_0)[_S89]));
    float _S97 = __ldg((&(w_0)[_S89 + int(1)]));
    float3  trail_0 = (make_float3 (0.5f) * make_float3 (_S92, _S95, _S96 + _S97) - velocity_0) * make_float3 (seconds_0);
    float4  _S98 = __ldg((&(pieces_0)[int(3) * count_0 + piece_0]));
    float3  normal_0 = float3 {_S98.x, _S98.y, _S98.z};
    float3  layer_0 = normal_0 * make_float3 (depth_0);
    int _S99 = pointsAlong_0(trail_0);
    int _S100 = pointsAlong_0(layer_0);
    float height_0;
    if((features_0 & int(4)) != int(0))
    {
        height_0 = (F32_abs((dot_1(normal_0, trail_0))));
    }
    else
    {
        height_0 = depth_0;
    }
    float _S101 = _S82.w * height_0 / float(_S99 * _S100) * coverScale_0;
    float4  carried_0 = make_float4 ((velocity_0 * make_float3 (speedScale_0)).x, (velocity_0 * make_float3 (speedScale_0)).y, (velocity_0 * make_float3 (speedScale_0)).z, 1.0f);
    if((features_0 & int(2)) != int(0))
    {
        float4  _S102 = carried_0;
        float3  _S103 = float3 {_S102.x, _S102.y, _S102.z};
        float4  _S104 = __ldg((&(outward_0)[piece_0]));
        float3  _S105 = _S103 + float3 {_S104.x, _S104.y, _S104.z} * make_float3 (outwardScale_0);
        carried_0.x = _S105.x;
        carried_0.y = _S105.y;
        carried_0.z = _S105.z;
    }
    bool _S106 = (features_0 & int(1)) != int(0);
    if(_S106)
    {
        float _S107 = __ldg((&(weights_0)[piece_0]));
        carried_0 = carried_0 * make_float4 (_S107);
    }
    int3  _S108 = make_int3 ((int)_S84.x, (int)_S84.y, (int)_S84.z);
    Lattice_0 _S109 = lattice_3;
    bool _S110 = Lattice_contains_0(&_S109, _S108);
    int first_3;
    if(_S110)
    {
        first_3 = _S89;
    }
    else
    {
        first_3 = int(-1);
    }
    int step_4 = int(0);
    for(;;)
    {
        if(step_4 < _S99)
        {
        }
        else
        {
            break;
        }
        float4  _S111 = __ldg((&(pieces_0)[count_0 + piece_0]));
        float3  point_0 = _S84 + float3 {_S111.x, _S111.y, _S111.z} + trail_0 * make_float3 ((float(step_4) + 0.5f) / float(_S99));
        bool isHeld_0;
        if(all_0(point_0 > make_float3 (-0.51999998092651367f)))
        {
            isHeld_0 = all_0(point_0 < (_S81 + make_float3 (0.51999998092651367f)));
        }
        else
        {
            isHeld_0 = false;
        }
        bool _S112;
        if(first_3 < int(0))
        {
            _S112 = isHeld_0;
        }
        else
        {
            _S112 = false;
        }
        if(_S112)
        {
            float3  _S113 = clamp_0(point_0 + make_float3 (0.5f), _S85, _S81);
            int3  _S114 = make_int3 ((int)_S113.x, (int)_S113.y, (int)_S113.z);
            Lattice_0 _S115 = lattice_3;
            int _S116 = Lattice_index_0(&_S115, _S114);
            first_3 = _S116;
        }
        bool _S117;
        if(first_3 < int(0))
        {
            _S117 = true;
        }
        else
        {
            if(isHeld_0)
            {
                _S117 = true;
            }
            else
            {
                _S117 = _S110;
            }
            _S117 = !_S117;
        }
        if(_S117)
        {
            step_4 = step_4 + int(1);
            continue;
        }
        Links_0 _S118 = _S79;
        bool _S119 = Links_fills_0(&_S118, first_3);
        if(_S119)
        {
            step_4 = step_4 + int(1);
            continue;
        }
        int level_0 = int(0);
        for(;;)
        {
            if(level_0 < _S100)
            {
            }
            else
            {
                break;
            }
            float3  goal_1 = clamp_0(point_0 + layer_0 * make_float3 ((float(level_0) + 0.5f) / float(_S100) - 0.5f), _S85, _S81);
            Lattice_0 _S120 = lattice_3;
            int3  _S121 = Lattice_cell_0(&_S120, first_3);
            Links_0 _S122 = _S79;
            Arrival_0 _S123 = Links_walk_0(&_S122, _S121, goal_1);
            Links_0 _S124 = _S79;
            Arrival_0 _S125 = _S123;
            Corners_0 _S126 = Links_corners_0(&_S124, &_S125, int(-1));
            int corner_2 = int(0);
            for(;;)
            {
                if(corner_2 < int(8))
                {
                }
                else
                {
                    break;
                }
                Corners_0 _S127 = _S126;
                float _S128 = Corners_weight_0(&_S127, corner_2);
                float part_0 = _S101 * _S128;
                float4  _S129 = floor_0(carried_0 * make_float4 (part_0) + make_float4 (0.5f));
                int4  _S130 = make_int4 ((int)_S129.x, (int)_S129.y, (int)_S129.z, (int)_S129.w);
                Lattice_0 _S131 = lattice_3;
                int _S132 = Lattice_corner_0(&_S131, corner_2);
                int cell_6 = _S126.base_0 + _S132;
                int sums_0 = int(4) * cell_6;
                bool _S133;
                if(_S106)
                {
                    _S133 = part_0 >= 0.5f;
                }
                else
                {
                    _S133 = false;
                }
                if(_S133)
                {
                    int _S134 = atomicAdd((&(bare_0)[cell_6]), int(part_0 + 0.5f));
                }
                int _S135 = _S130.x;
                if(_S135 != int(0))
                {
                    int _S136 = atomicAdd((&(covers_0)[sums_0]), _S135);
                }
                int _S137 = _S130.y;
                if(_S137 != int(0))
                {
                    int _S138 = atomicAdd((&(covers_0)[sums_0 + int(1)]), _S137);
                }
                int _S139 = _S130.z;
                if(_S139 != int(0))
                {
                    int _S140 = atomicAdd((&(covers_0)[sums_0 + int(2)]), _S139);
                }
                int _S141 = _S130.w;
                if(_S141 != int(0))
                {
                    int _S142 = atomicAdd((&(covers_0)[sums_0 + int(3)]), _S141);
                }
                corner_2 = corner_2 + int(1);
            }
            level_0 = level_0 + int(1);
        }
        step_4 = step_4 + int(1);
    }
    return;
}
