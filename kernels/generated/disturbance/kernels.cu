__device__ float clamp_0(float x_0, float minBound_0, float maxBound_0)
{
    return (F32_min(((F32_max((x_0), (minBound_0)))), (maxBound_0)));
}

__device__ float dot_0(float4  x_1, float4  y_0)
{
    int i_0 = int(0);
    float result_0 = 0.0f;
    for(;;)
    {
        if(i_0 < int(4))
        {
        }
        else
        {
            break;
        }
        float result_1 = result_0 + _slang_vector_get_element(x_1, i_0) * _slang_vector_get_element(y_0, i_0);
        i_0 = i_0 + int(1);
        result_0 = result_1;
    }
    return result_0;
}

__device__ float saturate_0(float x_2)
{
    return clamp_0(x_2, 0.0f, 1.0f);
}

__device__ int3  min_0(int3  x_3, int3  y_1)
{
    int3  result_2;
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
        *_slang_vector_get_element_ptr(&result_2, i_1) = (I32_min((_slang_vector_get_element(x_3, i_1)), (_slang_vector_get_element(y_1, i_1))));
        i_1 = i_1 + int(1);
    }
    return result_2;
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

__device__ int3  margins_0(Lattice_0 * lattice_0)
{
    return min_0(lattice_0->size_0 - make_int3 (int(1)), make_int3 (int(1)));
}

__device__ int Lattice_length_0(Lattice_0 * this_2)
{
    return this_2->strides_0.x * (this_2->size_0.x + int(7));
}

__device__ int sectionBytes_0(Lattice_0 * lattice_1)
{
    int _S10 = Lattice_length_0(lattice_1);
    return (_S10 + int(3)) & int(-4);
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_0, int at_0)
{
    uint _S11 = __ldg((&(words_0)[at_0 >> int(2)]));
    return (_S11 >> uint((at_0 & int(3)) * int(8))) & 255U;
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

__device__ float ramp_0(float value_0, float2  ends_0)
{
    float _S15 = ends_0.x;
    return saturate_0((value_0 - _S15) / (ends_0.y - _S15));
}

__device__ float3  noiseAt_0(StructuredBuffer<float4 > waves_0, int first_0, float3  cell_1)
{
    float3  _S16 = make_float3 (0.0f);
    int wave_0 = first_0;
    float3  sum_0 = _S16;
    for(;;)
    {
        if(wave_0 < (first_0 + int(32)))
        {
        }
        else
        {
            break;
        }
        int _S17 = int(2) * wave_0;
        float4  _S18 = __ldg((&(waves_0)[_S17]));
        float turns_0 = dot_0(_S18, make_float4 (cell_1.x, cell_1.y, cell_1.z, 1.0f)) / 6.28318548202514648f;
        float4  _S19 = __ldg((&(waves_0)[_S17 + int(1)]));
        float3  sum_1 = sum_0 + float3 {_S19.x, _S19.y, _S19.z} * make_float3 ((F32_sin((6.28318548202514648f * (turns_0 - (F32_floor((turns_0 + 0.5f))))))));
        wave_0 = wave_0 + int(1);
        sum_0 = sum_1;
    }
    return sum_0;
}

extern "C" __global__ void disturbance_potential(StructuredBuffer<float> density_0, StructuredBuffer<uint> walls_0, StructuredBuffer<float4 > waves_1, RWStructuredBuffer<float> outX_0, RWStructuredBuffer<float> outY_0, RWStructuredBuffer<float> outZ_0, int4  dims_1, int reach_0, int hasWalls_0)
{
    Lattice_0 lattice_2 = Lattice_x24init_0(dims_1);
    int3  cell_2 = nodeOf_0(blockIdx, threadIdx, lattice_2.size_0);
    if((cell_2.x) >= (lattice_2.size_0.x))
    {
        return;
    }
    Lattice_0 _S20 = lattice_2;
    int _S21 = Lattice_index_0(&_S20, cell_2);
    Lattice_0 _S22 = lattice_2;
    int3  _S23 = margins_0(&_S22);
    int3  toSides_0 = min_0(cell_2, lattice_2.size_0 - make_int3 (int(1)) - cell_2) + (make_int3 (int(1)) - _S23) * make_int3 (reach_0 + int(1));
    int _S24 = (I32_min((toSides_0.x), ((I32_min((toSides_0.y), (toSides_0.z))))));
    int room_0;
    if(hasWalls_0 != int(0))
    {
        Lattice_0 _S25 = lattice_2;
        int _S26 = sectionBytes_0(&_S25);
        room_0 = (I32_min((_S24), (int(byteAt_0(walls_0, int(2) * _S26 + _S21)))));
    }
    else
    {
        room_0 = _S24;
    }
    float _S27 = __ldg((&(density_0)[_S21]));
    float low_0 = _S27;
    float high_0 = _S27;
    int ring_0 = int(0);
    float sum_2 = 0.0f;
    for(;;)
    {
        if(ring_0 < int(2))
        {
        }
        else
        {
            break;
        }
        int _S28;
        if(ring_0 == int(0))
        {
            _S28 = reach_0 / int(2);
        }
        else
        {
            _S28 = reach_0;
        }
        int _S29 = (I32_min((_S28), (room_0)));
        int axis_1 = int(0);
        for(;;)
        {
            if(axis_1 < int(3))
            {
            }
            else
            {
                break;
            }
            int3  _S30 = _S23 * unit_0(axis_1);
            Lattice_0 _S31 = lattice_2;
            int _S32 = Lattice_offset_0(&_S31, _S30);
            int step_1 = _S29 * _S32;
            int _S33 = _S21 - step_1;
            float _S34 = __ldg((&(density_0)[_S33]));
            int _S35 = _S21 + step_1;
            float _S36 = __ldg((&(density_0)[_S35]));
            float _S37 = (F32_min((low_0), ((F32_min((_S34), (_S36))))));
            float _S38 = __ldg((&(density_0)[_S33]));
            float _S39 = __ldg((&(density_0)[_S35]));
            float _S40 = (F32_max((high_0), ((F32_max((_S38), (_S39))))));
            int _S41 = axis_1 + int(1);
            low_0 = _S37;
            high_0 = _S40;
            axis_1 = _S41;
        }
        float sum_3 = sum_2 + ramp_0(high_0, make_float2 (0.00100000004749745f, 0.05000000074505806f)) * ramp_0(1.0f - low_0 / (F32_max((high_0), (0.00100000004749745f))), make_float2 (0.30000001192092896f, 0.80000001192092896f));
        ring_0 = ring_0 + int(1);
        sum_2 = sum_3;
    }
    float edge_0 = 0.5f * sum_2 * ramp_0(float(room_0), make_float2 (1.0f, 1.0f + float(reach_0)));
    float3  _S42 = make_float3 (0.0f);
    float3  potential_0;
    if(edge_0 > 0.0f)
    {
        float3  _S43 = make_float3 ((float)cell_2.x, (float)cell_2.y, (float)cell_2.z);
        potential_0 = make_float3 (edge_0) * noiseAt_0(waves_1, int(0), _S43);
    }
    else
    {
        potential_0 = _S42;
    }
    *(&(outX_0)[_S21]) = potential_0.x;
    *(&(outY_0)[_S21]) = potential_0.y;
    *(&(outZ_0)[_S21]) = potential_0.z;
    return;
}

__device__ bool within_0(int3  node_0, int3  counts_1)
{
    int _S44 = node_0.x;
    int _S45 = node_0.y;
    int _S46 = node_0.z;
    bool _S47;
    if((I32_min((_S44), ((I32_min((_S45), (_S46)))))) >= int(0))
    {
        _S47 = _S44 < (counts_1.x);
    }
    else
    {
        _S47 = false;
    }
    if(_S47)
    {
        _S47 = _S45 < (counts_1.y);
    }
    else
    {
        _S47 = false;
    }
    if(_S47)
    {
        _S47 = _S46 < (counts_1.z);
    }
    else
    {
        _S47 = false;
    }
    return _S47;
}

__device__ int Lattice_stride_0(Lattice_0 * this_3, int axis_2)
{
    int _S48 = Lattice_offset_0(this_3, unit_0(axis_2));
    return _S48;
}

__device__ float slope_0(StructuredBuffer<float> values_0, int at_1, int back_0, int step_2)
{
    float _S49 = __ldg((&(values_0)[at_1 + step_2]));
    float _S50 = __ldg((&(values_0)[at_1 - step_2]));
    float _S51 = _S49 - _S50;
    float _S52 = __ldg((&(values_0)[back_0 + step_2]));
    float _S53 = __ldg((&(values_0)[back_0 - step_2]));
    return _S51 + (_S52 - _S53);
}

extern "C" __global__ void disturbance_curl(StructuredBuffer<float> next_0, StructuredBuffer<float> last_0, RWStructuredBuffer<float> faces_0, int4  dims_2, int axis_3)
{
    Lattice_0 lattice_3 = Lattice_x24init_0(dims_2);
    int3  cell_3 = nodeOf_0(blockIdx, threadIdx, lattice_3.size_0);
    Lattice_0 _S54 = lattice_3;
    int3  _S55 = margins_0(&_S54);
    if(!within_0(cell_3 - _S55, lattice_3.size_0 - make_int3 (int(2)) * _S55))
    {
        return;
    }
    Lattice_0 _S56 = lattice_3;
    int _S57 = Lattice_index_0(&_S56, cell_3);
    Lattice_0 _S58 = lattice_3;
    int _S59 = Lattice_stride_0(&_S58, axis_3);
    int back_1 = _S57 - _S59;
    float * _S60 = (&(faces_0)[_S57]);
    int3  _S61 = _S55 * unit_0((axis_3 + int(1)) % int(3));
    Lattice_0 _S62 = lattice_3;
    int _S63 = Lattice_offset_0(&_S62, _S61);
    float _S64 = slope_0(last_0, _S57, back_1, _S63);
    int3  _S65 = _S55 * unit_0((axis_3 + int(2)) % int(3));
    Lattice_0 _S66 = lattice_3;
    int _S67 = Lattice_offset_0(&_S66, _S65);
    *_S60 = *_S60 + 0.25f * (_S64 - slope_0(next_0, _S57, back_1, _S67));
    return;
}
