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

extern "C" __global__ void node_weights(StructuredBuffer<uint> sums_0, StructuredBuffer<int> starts_0, RWStructuredBuffer<float> weights_0, int count_0)
{
    int node_0 = itemOf_0(blockIdx, threadIdx);
    if(node_0 >= count_0)
    {
        return;
    }
    int pushed_0 = int(0);
    for(;;)
    {
        if(pushed_0 < int(2))
        {
        }
        else
        {
            break;
        }
        int at_0 = int(4) * node_0 + int(2) * pushed_0;
        uint _S1 = __ldg((&(sums_0)[at_0]));
        float _S2 = float(_S1);
        uint _S3 = __ldg((&(sums_0)[at_0 + int(1)]));
        float sum_0 = _S2 + 4.294967296e+09f * float(_S3);
        float * _S4 = (&(weights_0)[pushed_0 * count_0 + node_0]);
        int _S5 = __ldg((&(starts_0)[node_0 + int(1)]));
        int _S6 = __ldg((&(starts_0)[node_0]));
        *_S4 = sum_0 / float(_S5 - _S6);
        pushed_0 = pushed_0 + int(1);
    }
    return;
}

__device__ float spread_0(StructuredBuffer<float> values_0, int first_0, StructuredBuffer<int> nodes_0, StructuredBuffer<int> users_0, int begin_0, int end_0)
{
    int user_0 = begin_0;
    float sum_1 = 0.0f;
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
        float own_0 = 0.0f;
        for(;;)
        {
            if(corner_0 < int(8))
            {
            }
            else
            {
                break;
            }
            int _S7 = __ldg((&(users_0)[user_0]));
            int _S8 = __ldg((&(nodes_0)[int(8) * _S7 + corner_0]));
            float _S9 = __ldg((&(values_0)[first_0 + _S8]));
            float own_1 = own_0 + _S9;
            corner_0 = corner_0 + int(1);
            own_0 = own_1;
        }
        float sum_2 = sum_1 + own_0 / 8.0f;
        user_0 = user_0 + int(1);
        sum_1 = sum_2;
    }
    return sum_1;
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_0, int at_1)
{
    uint _S10 = __ldg((&(words_0)[at_1 >> int(2)]));
    return (_S10 >> uint((at_1 & int(3)) * int(8))) & 255U;
}

extern "C" __global__ void node_ratios(StructuredBuffer<float> weights_1, StructuredBuffer<int> nodes_1, StructuredBuffer<int> starts_1, StructuredBuffer<int> users_1, StructuredBuffer<uint> drained_0, RWStructuredBuffer<float> ratios_0, int count_1)
{
    int node_1 = itemOf_0(blockIdx, threadIdx);
    if(node_1 >= count_1)
    {
        return;
    }
    int _S11 = __ldg((&(starts_1)[node_1]));
    int _S12 = node_1 + int(1);
    int _S13 = __ldg((&(starts_1)[_S12]));
    float found_0 = spread_0(weights_1, int(0), nodes_1, users_1, _S11, _S13);
    int _S14 = __ldg((&(starts_1)[node_1]));
    int _S15 = __ldg((&(starts_1)[_S12]));
    float expected_0 = spread_0(weights_1, count_1, nodes_1, users_1, _S14, _S15);
    float * _S16 = (&(ratios_0)[node_1]);
    bool _S17;
    if(found_0 > 0.0f)
    {
        _S17 = (byteAt_0(drained_0, node_1)) == 0U;
    }
    else
    {
        _S17 = false;
    }
    float _S18;
    if(_S17)
    {
        _S18 = expected_0 / found_0;
    }
    else
    {
        _S18 = 1.0f;
    }
    *_S16 = _S18;
    return;
}

extern "C" __global__ void node_scales(StructuredBuffer<float> ratios_1, StructuredBuffer<int> nodes_2, StructuredBuffer<int> starts_2, StructuredBuffer<int> users_2, RWStructuredBuffer<float> scales_0, int count_2)
{
    int node_2 = itemOf_0(blockIdx, threadIdx);
    if(node_2 >= count_2)
    {
        return;
    }
    int _S19 = __ldg((&(starts_2)[node_2]));
    float * _S20 = (&(scales_0)[node_2]);
    int _S21 = node_2 + int(1);
    int _S22 = __ldg((&(starts_2)[_S21]));
    float _S23 = spread_0(ratios_1, int(0), nodes_2, users_2, _S19, _S22);
    int _S24 = __ldg((&(starts_2)[_S21]));
    *_S20 = _S23 / float(_S24 - _S19);
    return;
}

__device__ int3  nodeOf_0(uint3  group_3, uint3  local_2, int3  counts_0)
{
    int item_0 = itemOf_0(group_3, local_2);
    int _S25 = counts_0.y;
    int _S26 = counts_0.z;
    int _S27 = item_0 / (_S25 * _S26);
    int _S28 = item_0 / _S26;
    int _S29 = _S28 % _S25;
    int _S30 = item_0 % _S26;
    return make_int3 (_S27, _S29, _S30);
}

struct Lattice_0
{
    int3  size_0;
    int3  strides_0;
};

__device__ Lattice_0 Lattice_x24init_0(int4  dims_0)
{
    Lattice_0 _S31;
    (&_S31)->size_0 = int3 {dims_0.x, dims_0.y, dims_0.z};
    int _S32 = dims_0.w;
    (&_S31)->strides_0 = make_int3 (_S32 * (dims_0.y + int(3)), _S32, int(1));
    return _S31;
}

__device__ int Lattice_offset_0(Lattice_0 * this_0, int3  step_0)
{
    return step_0.x * this_0->strides_0.x + step_0.y * this_0->strides_0.y + step_0.z;
}

__device__ int Lattice_index_0(Lattice_0 * this_1, int3  cell_0)
{
    int _S33 = Lattice_offset_0(this_1, cell_0 + make_int3 (int(2), int(1), int(1)));
    return _S33;
}

__device__ int pocketOf_0(StructuredBuffer<uint> blocks_0, int3  size_1, int3  cell_1)
{
    int3  counts_1 = (size_1 + make_int3 (int(8)) - make_int3 (int(1))) / make_int3 (int(8));
    int3  block_0 = cell_1 / make_int3 (int(8));
    int entry_0 = int(2) * ((block_0.x * counts_1.y + block_0.y) * counts_1.z + block_0.z);
    uint _S34 = __ldg((&(blocks_0)[entry_0 + int(1)]));
    int labels_0 = int(_S34);
    int3  inner_0 = cell_1 - block_0 * make_int3 (int(8));
    int place_0 = (inner_0.x * int(8) + inner_0.y) * int(8) + inner_0.z;
    uint label_0;
    if(labels_0 == int(0))
    {
        label_0 = 0U;
    }
    else
    {
        uint _S35 = __ldg((&(blocks_0)[labels_0 + place_0 / int(2)]));
        label_0 = (_S35 >> uint(place_0 % int(2) * int(16))) & 65535U;
    }
    uint _S36 = __ldg((&(blocks_0)[entry_0]));
    return int(_S36 + label_0);
}

struct Corners_0
{
    int base_0;
    float4  low_0;
    float4  high_0;
};

__device__ Corners_0 Corners_x24init_0(int first_1, float3  share_0)
{
    float3  rest_0 = make_float3 (1.0f) - share_0;
    float _S37 = rest_0.y;
    float _S38 = share_0.y;
    float _S39 = rest_0.z;
    float _S40 = share_0.z;
    float4  face_0 = make_float4 (_S37, _S37, _S38, _S38) * make_float4 (_S39, _S40, _S39, _S40);
    Corners_0 _S41;
    (&_S41)->base_0 = first_1;
    (&_S41)->low_0 = face_0 * make_float4 (rest_0.x);
    (&_S41)->high_0 = face_0 * make_float4 (share_0.x);
    return _S41;
}

__device__ Corners_0 pocketCorners_0(StructuredBuffer<uint> blocks_1, int3  size_2, int3  cell_2, float3  point_0)
{
    float3  _S42 = point_0 + make_float3 (0.5f);
    int3  _S43 = cell_2 / make_int3 (int(8));
    int3  _S44 = _S43 * make_int3 (int(8));
    float3  _S45 = make_float3 ((float)_S44.x, (float)_S44.y, (float)_S44.z);
    return Corners_x24init_0(int(8) * pocketOf_0(blocks_1, size_2, cell_2), clamp_0((_S42 - _S45) / make_float3 (8.0f), make_float3 (0.0f), make_float3 (1.0f)));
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
    float _S46;
    if((corner_1 & int(2)) == int(0))
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S46 = four_0.x;
        }
        else
        {
            _S46 = four_0.y;
        }
    }
    else
    {
        if((corner_1 & int(1)) == int(0))
        {
            _S46 = four_0.z;
        }
        else
        {
            _S46 = four_0.w;
        }
    }
    return _S46;
}

extern "C" __global__ void rescale_smoke(RWStructuredBuffer<float> density_0, StructuredBuffer<uint> blocks_2, StructuredBuffer<int> nodes_3, StructuredBuffer<float> scales_1, int4  dims_1)
{
    int3  _S47 = int3 {dims_1.x, dims_1.y, dims_1.z};
    int3  cell_3 = nodeOf_0(blockIdx, threadIdx, _S47);
    if((cell_3.x) >= (dims_1.x))
    {
        return;
    }
    Lattice_0 _S48 = Lattice_x24init_0(dims_1);
    int _S49 = Lattice_index_0(&_S48, cell_3);
    if((*(&(density_0)[_S49])) == 0.0f)
    {
        return;
    }
    float3  _S50 = make_float3 ((float)cell_3.x, (float)cell_3.y, (float)cell_3.z);
    Corners_0 _S51 = pocketCorners_0(blocks_2, _S47, cell_3, _S50);
    int _S52 = __ldg((&(nodes_3)[_S51.base_0]));
    float _S53 = __ldg((&(scales_1)[_S52]));
    Corners_0 _S54 = _S51;
    float _S55 = Corners_weight_0(&_S54, int(0));
    float _S56 = _S53 * _S55;
    int _S57 = __ldg((&(nodes_3)[_S51.base_0 + int(1)]));
    float _S58 = __ldg((&(scales_1)[_S57]));
    Corners_0 _S59 = _S51;
    float _S60 = Corners_weight_0(&_S59, int(1));
    float scale_0 = _S56 + _S58 * _S60;
    int _S61 = __ldg((&(nodes_3)[_S51.base_0 + int(2)]));
    float _S62 = __ldg((&(scales_1)[_S61]));
    Corners_0 _S63 = _S51;
    float _S64 = Corners_weight_0(&_S63, int(2));
    float scale_1 = scale_0 + _S62 * _S64;
    int _S65 = __ldg((&(nodes_3)[_S51.base_0 + int(3)]));
    float _S66 = __ldg((&(scales_1)[_S65]));
    Corners_0 _S67 = _S51;
    float _S68 = Corners_weight_0(&_S67, int(3));
    float scale_2 = scale_1 + _S66 * _S68;
    int _S69 = __ldg((&(nodes_3)[_S51.base_0 + int(4)]));
    float _S70 = __ldg((&(scales_1)[_S69]));
    Corners_0 _S71 = _S51;
    float _S72 = Corners_weight_0(&_S71, int(4));
    float scale_3 = scale_2 + _S70 * _S72;
    int _S73 = __ldg((&(nodes_3)[_S51.base_0 + int(5)]));
    float _S74 = __ldg((&(scales_1)[_S73]));
    Corners_0 _S75 = _S51;
    float _S76 = Corners_weight_0(&_S75, int(5));
    float scale_4 = scale_3 + _S74 * _S76;
    int _S77 = __ldg((&(nodes_3)[_S51.base_0 + int(6)]));
    float _S78 = __ldg((&(scales_1)[_S77]));
    Corners_0 _S79 = _S51;
    float _S80 = Corners_weight_0(&_S79, int(6));
    float scale_5 = scale_4 + _S78 * _S80;
    int _S81 = __ldg((&(nodes_3)[_S51.base_0 + int(7)]));
    float _S82 = __ldg((&(scales_1)[_S81]));
    Corners_0 _S83 = _S51;
    float _S84 = Corners_weight_0(&_S83, int(7));
    float * _S85 = (&(density_0)[_S49]);
    *_S85 = *_S85 * (scale_5 + _S82 * _S84);
    return;
}
