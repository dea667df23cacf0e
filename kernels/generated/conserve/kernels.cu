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

__device__ float3  clamp_0(float3  x_3, float3  minBound_0, float3  maxBound_0)
{
    return min_0(max_0(x_3, minBound_0), maxBound_0);
}

__device__ float3  floor_0(float3  x_4)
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
        *_slang_vector_get_element_ptr(&result_4, i_3) = (F32_floor((_slang_vector_get_element(x_4, i_3))));
        i_3 = i_3 + int(1);
    }
    return result_4;
}

__device__ float clamp_1(float x_5, float minBound_1, float maxBound_1)
{
    return (F32_min(((F32_max((x_5), (minBound_1)))), (maxBound_1)));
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

__device__ float sumAt_0(StructuredBuffer<uint> sums_0, int at_0)
{
    uint _S1 = __ldg((&(sums_0)[at_0]));
    float _S2 = float(_S1);
    uint _S3 = __ldg((&(sums_0)[at_0 + int(1)]));
    return _S2 + 4.294967296e+09f * float(_S3);
}

extern "C" __global__ void node_sums(StructuredBuffer<uint> sums_1, StructuredBuffer<int> starts_0, RWStructuredBuffer<float4 > perUse_0, int count_0)
{
    int node_0 = itemOf_0(blockIdx, threadIdx);
    if(node_0 >= count_0)
    {
        return;
    }
    int at_1 = int(10) * node_0;
    float4  * _S4 = (&(perUse_0)[node_0]);
    float4  _S5 = make_float4 (sumAt_0(sums_1, at_1), sumAt_0(sums_1, at_1 + int(2)), sumAt_0(sums_1, at_1 + int(4)), sumAt_0(sums_1, at_1 + int(6)) - sumAt_0(sums_1, at_1 + int(8)));
    int _S6 = __ldg((&(starts_0)[node_0 + int(1)]));
    int _S7 = __ldg((&(starts_0)[node_0]));
    *_S4 = _S5 / make_float4 (float(_S6 - _S7));
    return;
}

__device__ float4  spread_0(StructuredBuffer<float4 > values_0, StructuredBuffer<int> nodes_0, StructuredBuffer<int> users_0, int begin_0, int end_0)
{
    float4  _S8 = make_float4 (0.0f);
    int user_0 = begin_0;
    float4  sum_0 = _S8;
    for(;;)
    {
        if(user_0 < end_0)
        {
        }
        else
        {
            break;
        }
        int corner_0 = int(0);
        float4  own_0 = _S8;
        for(;;)
        {
            if(corner_0 < int(8))
            {
            }
            else
            {
                break;
            }
            int _S9 = __ldg((&(users_0)[user_0]));
            int _S10 = __ldg((&(nodes_0)[int(8) * _S9 + corner_0]));
            float4  _S11 = __ldg((&(values_0)[_S10]));
            float4  own_1 = own_0 + _S11;
            corner_0 = corner_0 + int(1);
            own_0 = own_1;
        }
        float4  sum_1 = sum_0 + own_0 / make_float4 (8.0f);
        user_0 = user_0 + int(1);
        sum_0 = sum_1;
    }
    return sum_0;
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_0, int at_2)
{
    uint _S12 = __ldg((&(words_0)[at_2 >> int(2)]));
    return (_S12 >> uint((at_2 & int(3)) * int(8))) & 255U;
}

__device__ float3  signedFactors_0(float4  balance_0, float most_0)
{
    float _S13 = balance_0.x;
    float _S14 = balance_0.y;
    float size_0 = _S13 + _S14;
    if(size_0 <= 0.0f)
    {
        return make_float3 (1.0f, -1.0f, 0.0f);
    }
    float _S15 = balance_0.w;
    float kept_0 = clamp_1((_S15 + 2.0f * _S14) / size_0, 0.0f, most_0);
    bool _S16;
    if(kept_0 > 1.0f)
    {
        _S16 = (balance_0.z) > 0.0f;
    }
    else
    {
        _S16 = false;
    }
    float shift_0;
    float kept_1;
    if(_S16)
    {
        float _S17 = balance_0.z;
        float _S18 = (F32_min(((kept_0 - 1.0f) * _S13 / _S17), (1.0f)));
        float kept_2 = kept_0 * (_S13 / (_S13 + _S18 * _S17));
        shift_0 = _S18;
        kept_1 = kept_2;
    }
    else
    {
        shift_0 = 0.0f;
        kept_1 = kept_0;
    }
    return make_float3 (kept_1, - clamp_1((2.0f * _S13 - _S15) / size_0, 0.0f, most_0), kept_1 * shift_0);
}

__device__ float3  tintFactors_0(float4  balance_1, float4  density_0, float most_1)
{
    float scale_0 = signedFactors_0(density_0, most_1).x;
    float _S19 = density_0.w;
    bool _S20;
    if(_S19 <= 0.0f)
    {
        _S20 = true;
    }
    else
    {
        _S20 = (density_0.x) <= 0.0f;
    }
    if(_S20)
    {
        return make_float3 (scale_0, 0.0f, 0.0f);
    }
    float _S21 = (F32_min((balance_1.w / _S19), (1.0f)));
    float _S22 = density_0.x;
    float share_0 = balance_1.x / _S22;
    float mixed_0 = balance_1.y / _S22;
    float shift_1;
    if(mixed_0 > 0.0f)
    {
        shift_1 = clamp_1((_S21 - share_0) / mixed_0, -1.0f, 1.0f);
    }
    else
    {
        shift_1 = 0.0f;
    }
    float share_1 = share_0 + shift_1 * mixed_0;
    float added_0;
    if(_S21 > share_1)
    {
        added_0 = (_S21 - share_1) / (1.0f - share_1);
    }
    else
    {
        added_0 = 0.0f;
    }
    float kept_3;
    if(_S21 < share_1)
    {
        kept_3 = _S21 / share_1;
    }
    else
    {
        kept_3 = 1.0f - added_0;
    }
    return make_float3 (kept_3, kept_3 * shift_1, added_0) * make_float3 (scale_0);
}

extern "C" __global__ void node_factors(StructuredBuffer<float4 > perUse_1, StructuredBuffer<int> nodes_1, StructuredBuffer<int> starts_1, StructuredBuffer<int> users_1, StructuredBuffer<uint> nearSinks_0, RWStructuredBuffer<float4 > leader_0, RWStructuredBuffer<float4 > factors_0, int count_1, float mostNearSinks_0, int isTint_0)
{
    int node_1 = itemOf_0(blockIdx, threadIdx);
    if(node_1 >= count_1)
    {
        return;
    }
    int _S23 = __ldg((&(starts_1)[node_1]));
    int _S24 = __ldg((&(starts_1)[node_1 + int(1)]));
    float4  balance_2 = spread_0(perUse_1, nodes_1, users_1, _S23, _S24);
    float most_2;
    if((byteAt_0(nearSinks_0, node_1)) != 0U)
    {
        most_2 = mostNearSinks_0;
    }
    else
    {
        most_2 = 1.00000001504746622e+30f;
    }
    if(isTint_0 == int(0))
    {
        *(&(leader_0)[node_1]) = balance_2;
    }
    float4  * _S25 = (&(factors_0)[node_1]);
    float3  _S26;
    if(isTint_0 != int(0))
    {
        _S26 = tintFactors_0(balance_2, *(&(leader_0)[node_1]), most_2);
    }
    else
    {
        _S26 = signedFactors_0(balance_2, most_2);
    }
    *_S25 = make_float4 (_S26.x, _S26.y, _S26.z, 0.0f);
    return;
}

extern "C" __global__ void smooth_factors(StructuredBuffer<float4 > factors_1, StructuredBuffer<int> nodes_2, StructuredBuffer<int> starts_2, StructuredBuffer<int> users_2, RWStructuredBuffer<float4 > smoothed_0, int count_2)
{
    int node_2 = itemOf_0(blockIdx, threadIdx);
    if(node_2 >= count_2)
    {
        return;
    }
    int _S27 = __ldg((&(starts_2)[node_2]));
    int _S28 = __ldg((&(starts_2)[node_2 + int(1)]));
    *(&(smoothed_0)[node_2]) = spread_0(factors_1, nodes_2, users_2, _S27, _S28) / make_float4 (float(_S28 - _S27));
    return;
}

__device__ int3  nodeOf_0(uint3  group_3, uint3  local_2, int3  counts_0)
{
    int item_0 = itemOf_0(group_3, local_2);
    int _S29 = counts_0.y;
    int _S30 = counts_0.z;
    int _S31 = item_0 / (_S29 * _S30);
    int _S32 = item_0 / _S30;
    int _S33 = _S32 % _S29;
    int _S34 = item_0 % _S30;
    return make_int3 (_S31, _S33, _S34);
}

struct Lattice_0
{
    int3  size_1;
    int3  strides_0;
};

__device__ Lattice_0 Lattice_x24init_0(int4  dims_0)
{
    Lattice_0 _S35;
    (&_S35)->size_1 = int3 {dims_0.x, dims_0.y, dims_0.z};
    int _S36 = dims_0.w;
    (&_S35)->strides_0 = make_int3 (_S36 * (dims_0.y + int(3)), _S36, int(1));
    return _S35;
}

__device__ int Lattice_offset_0(Lattice_0 * this_0, int3  step_0)
{
    return step_0.x * this_0->strides_0.x + step_0.y * this_0->strides_0.y + step_0.z;
}

__device__ int Lattice_index_0(Lattice_0 * this_1, int3  cell_0)
{
    int _S37 = Lattice_offset_0(this_1, cell_0 + make_int3 (int(2), int(1), int(1)));
    return _S37;
}

__device__ int coarseCellOf_0(StructuredBuffer<uint> blocks_0, int3  size_2, int3  cell_1)
{
    int3  counts_1 = (size_2 + make_int3 (int(8)) - make_int3 (int(1))) / make_int3 (int(8));
    int3  block_0 = cell_1 / make_int3 (int(8));
    int entry_0 = int(2) * ((block_0.x * counts_1.y + block_0.y) * counts_1.z + block_0.z);
    uint _S38 = __ldg((&(blocks_0)[entry_0 + int(1)]));
    int labels_0 = int(_S38);
    int3  inner_0 = cell_1 - block_0 * make_int3 (int(8));
    int place_0 = (inner_0.x * int(8) + inner_0.y) * int(8) + inner_0.z;
    uint label_0;
    if(labels_0 == int(0))
    {
        label_0 = 0U;
    }
    else
    {
        uint _S39 = __ldg((&(blocks_0)[labels_0 + place_0 / int(2)]));
        label_0 = (_S39 >> uint(place_0 % int(2) * int(16))) & 65535U;
    }
    uint _S40 = __ldg((&(blocks_0)[entry_0]));
    return int(_S40 + label_0);
}

struct Corners_0
{
    int base_0;
    float4  low_0;
    float4  high_0;
};

__device__ Corners_0 Corners_x24init_0(int first_0, float3  share_2)
{
    float3  rest_0 = make_float3 (1.0f) - share_2;
    float _S41 = rest_0.y;
    float _S42 = share_2.y;
    float _S43 = rest_0.z;
    float _S44 = share_2.z;
    float4  face_0 = make_float4 (_S41, _S41, _S42, _S42) * make_float4 (_S43, _S44, _S43, _S44);
    Corners_0 _S45;
    (&_S45)->base_0 = first_0;
    (&_S45)->low_0 = face_0 * make_float4 (rest_0.x);
    (&_S45)->high_0 = face_0 * make_float4 (share_2.x);
    return _S45;
}

__device__ Corners_0 nodeWeights_0(StructuredBuffer<uint> blocks_1, int3  size_3, int3  cell_2, float3  point_0)
{
    float3  _S46 = point_0 + make_float3 (0.5f);
    int3  _S47 = cell_2 / make_int3 (int(8));
    int3  _S48 = _S47 * make_int3 (int(8));
    float3  _S49 = make_float3 ((float)_S48.x, (float)_S48.y, (float)_S48.z);
    float3  offCentre_0 = point_0 - floor_0(_S46);
    float3  place_1 = clamp_0((_S46 - _S49) / make_float3 (8.0f), make_float3 (0.0f), make_float3 (1.0f));
    return Corners_x24init_0(int(8) * coarseCellOf_0(blocks_1, size_3, cell_2), place_1 - (place_1 - make_float3 (0.5f)) * offCentre_0 * offCentre_0 * make_float3 (0.095238097012043f));
}

__device__ float Corners_weight_0(Corners_0 * this_2, int corner_1)
{
    float4  four_0;
    if(corner_1 < int(4))
    {
        four_0 = this_2->low_0;
    }
    else
    {
        four_0 = this_2->high_0;
    }
    float _S50;
    if((corner_1 & int(2)) == int(0))
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S50 = four_0.x;
        }
        else
        {
            _S50 = four_0.y;
        }
    }
    else
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S50 = four_0.z;
        }
        else
        {
            _S50 = four_0.w;
        }
    }
    return _S50;
}

__device__ float3  partsOf_0(float value_0, float bound_0, int kind_0)
{
    float _S51 = (F32_max((value_0), (0.0f)));
    float headroom_0;
    if(value_0 < bound_0)
    {
        headroom_0 = _S51 * (1.0f - _S51 / (F32_max((bound_0), (9.99999991097578965e-38f))));
    }
    else
    {
        headroom_0 = 0.0f;
    }
    if(kind_0 == int(2))
    {
        return make_float3 (value_0, headroom_0, bound_0);
    }
    float _S52 = (F32_max((- value_0), (0.0f)));
    if(kind_0 == int(1))
    {
    }
    else
    {
        headroom_0 = 0.0f;
    }
    return make_float3 (_S51, _S52, headroom_0);
}

extern "C" __global__ void rescale(RWStructuredBuffer<float> field_0, StructuredBuffer<float> density_1, StructuredBuffer<uint> blocks_2, StructuredBuffer<int> nodes_3, StructuredBuffer<float4 > factors_2, StructuredBuffer<float> unit_0, int4  dims_1, float ceiling_0, int kind_1)
{
    int3  _S53 = int3 {dims_1.x, dims_1.y, dims_1.z};
    int3  cell_3 = nodeOf_0(blockIdx, threadIdx, _S53);
    if((cell_3.x) >= (dims_1.x))
    {
        return;
    }
    Lattice_0 _S54 = Lattice_x24init_0(dims_1);
    int _S55 = Lattice_index_0(&_S54, cell_3);
    bool _S56 = kind_1 == int(2);
    float smoke_0;
    if(_S56)
    {
        float _S57 = __ldg((&(density_1)[_S55]));
        smoke_0 = _S57;
    }
    else
    {
        smoke_0 = 0.0f;
    }
    bool _S58;
    if((*(&(field_0)[_S55])) == 0.0f)
    {
        _S58 = smoke_0 == 0.0f;
    }
    else
    {
        _S58 = false;
    }
    if(_S58)
    {
        return;
    }
    float3  _S59 = make_float3 ((float)cell_3.x, (float)cell_3.y, (float)cell_3.z);
    Corners_0 _S60 = nodeWeights_0(blocks_2, _S53, cell_3, _S59);
    int _S61 = __ldg((&(nodes_3)[_S60.base_0]));
    float4  _S62 = __ldg((&(factors_2)[_S61]));
    float3  _S63 = float3 {_S62.x, _S62.y, _S62.z};
    Corners_0 _S64 = _S60;
    float _S65 = Corners_weight_0(&_S64, int(0));
    float3  _S66 = _S63 * make_float3 (_S65);
    int _S67 = __ldg((&(nodes_3)[_S60.base_0 + int(1)]));
    float4  _S68 = __ldg((&(factors_2)[_S67]));
    float3  _S69 = float3 {_S68.x, _S68.y, _S68.z};
    Corners_0 _S70 = _S60;
    float _S71 = Corners_weight_0(&_S70, int(1));
    float3  own_2 = _S66 + _S69 * make_float3 (_S71);
    int _S72 = __ldg((&(nodes_3)[_S60.base_0 + int(2)]));
    float4  _S73 = __ldg((&(factors_2)[_S72]));
    float3  _S74 = float3 {_S73.x, _S73.y, _S73.z};
    Corners_0 _S75 = _S60;
    float _S76 = Corners_weight_0(&_S75, int(2));
    float3  own_3 = own_2 + _S74 * make_float3 (_S76);
    int _S77 = __ldg((&(nodes_3)[_S60.base_0 + int(3)]));
    float4  _S78 = __ldg((&(factors_2)[_S77]));
    float3  _S79 = float3 {_S78.x, _S78.y, _S78.z};
    Corners_0 _S80 = _S60;
    float _S81 = Corners_weight_0(&_S80, int(3));
    float3  own_4 = own_3 + _S79 * make_float3 (_S81);
    int _S82 = __ldg((&(nodes_3)[_S60.base_0 + int(4)]));
    float4  _S83 = __ldg((&(factors_2)[_S82]));
    float3  _S84 = float3 {_S83.x, _S83.y, _S83.z};
    Corners_0 _S85 = _S60;
    float _S86 = Corners_weight_0(&_S85, int(4));
    float3  own_5 = own_4 + _S84 * make_float3 (_S86);
    int _S87 = __ldg((&(nodes_3)[_S60.base_0 + int(5)]));
    float4  _S88 = __ldg((&(factors_2)[_S87]));
    float3  _S89 = float3 {_S88.x, _S88.y, _S88.z};
    Corners_0 _S90 = _S60;
    float _S91 = Corners_weight_0(&_S90, int(5));
    float3  own_6 = own_5 + _S89 * make_float3 (_S91);
    int _S92 = __ldg((&(nodes_3)[_S60.base_0 + int(6)]));
    float4  _S93 = __ldg((&(factors_2)[_S92]));
    float3  _S94 = float3 {_S93.x, _S93.y, _S93.z};
    Corners_0 _S95 = _S60;
    float _S96 = Corners_weight_0(&_S95, int(6));
    float3  own_7 = own_6 + _S94 * make_float3 (_S96);
    int _S97 = __ldg((&(nodes_3)[_S60.base_0 + int(7)]));
    float4  _S98 = __ldg((&(factors_2)[_S97]));
    float3  _S99 = float3 {_S98.x, _S98.y, _S98.z};
    Corners_0 _S100 = _S60;
    float _S101 = Corners_weight_0(&_S100, int(7));
    float3  own_8 = own_7 + _S99 * make_float3 (_S101);
    float _S102 = __ldg((&(unit_0)[int(0)]));
    float _S103 = (F32_max((ceiling_0), (_S102)));
    float _S104 = *(&(field_0)[_S55]);
    if(_S56)
    {
    }
    else
    {
        float _S105 = __ldg((&(unit_0)[int(0)]));
        smoke_0 = _S105;
    }
    *(&(field_0)[_S55]) = clamp_1(dot_0(own_8, partsOf_0(_S104, smoke_0, kind_1)), - _S103, _S103);
    return;
}
