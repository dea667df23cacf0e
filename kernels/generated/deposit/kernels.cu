__device__ float dot_0(float4  x_0, float4  y_0)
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
        float result_1 = result_0 + _slang_vector_get_element(x_0, i_0) * _slang_vector_get_element(y_0, i_0);
        i_0 = i_0 + int(1);
        result_0 = result_1;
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

__device__ float pull_0(float cover_0, float rate_0, float seconds_0)
{
    float x_1 = rate_0 * cover_0 * seconds_0;
    float _S10;
    if(seconds_0 == 0.0f)
    {
        _S10 = (F32_min((cover_0), (1.0f)));
    }
    else
    {
        if(x_1 < 0.00999999977648258f)
        {
            _S10 = x_1 * (1.0f - 0.5f * x_1);
        }
        else
        {
            _S10 = 1.0f - (F32_exp((- x_1)));
        }
    }
    return _S10;
}

extern "C" __global__ void deposit_cells(StructuredBuffer<int4 > covers_0, RWStructuredBuffer<float> density_0, RWStructuredBuffer<float> temperature_0, int4  dims_1, float4  smoke_0, float seconds_1, float coverScale_0)
{
    int3  cell_1 = nodeOf_0(blockIdx, threadIdx, int3 {dims_1.x, dims_1.y, dims_1.z});
    if((cell_1.x) >= (dims_1.x))
    {
        return;
    }
    Lattice_0 _S11 = Lattice_x24init_0(dims_1);
    int _S12 = Lattice_index_0(&_S11, cell_1);
    int4  _S13 = __ldg((&(covers_0)[_S12]));
    float cover_1 = float(_S13.w) / coverScale_0;
    if(cover_1 <= 0.0f)
    {
        return;
    }
    *(&(density_0)[_S12]) = (F32_min((*(&(density_0)[_S12]) + smoke_0.x * cover_1), ((F32_max((smoke_0.y), (*(&(density_0)[_S12])))))));
    float * _S14 = (&(temperature_0)[_S12]);
    *_S14 = *_S14 + (smoke_0.z - *(&(temperature_0)[_S12])) * pull_0(cover_1, smoke_0.w, seconds_1);
    return;
}

__device__ int3  unit_0(int axis_0)
{
    int _S15;
    if(axis_0 == int(0))
    {
        _S15 = int(1);
    }
    else
    {
        _S15 = int(0);
    }
    int _S16;
    if(axis_0 == int(1))
    {
        _S16 = int(1);
    }
    else
    {
        _S16 = int(0);
    }
    int _S17;
    if(axis_0 == int(2))
    {
        _S17 = int(1);
    }
    else
    {
        _S17 = int(0);
    }
    return make_int3 (_S15, _S16, _S17);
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
    Links_0 _S18;
    (&_S18)->words_0 = words_1;
    (&_S18)->first_0 = first_1;
    (&_S18)->lattice_0 = *lattice_1;
    (&_S18)->barrier_0 = barrier_1;
    return _S18;
}

__device__ Links_0 linksAtEnd_0(StructuredBuffer<uint> walls_0, Lattice_0 * lattice_2, int barrier_2)
{
    Links_0 _S19 = Links_x24init_0(walls_0, int(0), lattice_2, barrier_2);
    return _S19;
}

__device__ int Lattice_stride_0(Lattice_0 * this_2, int axis_1)
{
    int _S20 = Lattice_offset_0(this_2, unit_0(axis_1));
    return _S20;
}

__device__ int Lattice_face_0(Lattice_0 * this_3, int at_0, int side_0)
{
    int _S21 = Lattice_stride_0(this_3, side_0 / int(2));
    return at_0 + _S21 * (side_0 % int(2));
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_2, int at_1)
{
    uint _S22 = __ldg((&(words_2)[at_1 >> int(2)]));
    return (_S22 >> uint((at_1 & int(3)) * int(8))) & 255U;
}

__device__ uint Links_flags_0(Links_0 * this_4, int at_2)
{
    return byteAt_0(this_4->words_0, this_4->first_0 + at_2);
}

__device__ bool Links_blocks_0(Links_0 * this_5, int at_3, int side_1)
{
    int _S23 = Lattice_face_0(&this_5->lattice_0, at_3, side_1);
    uint _S24 = Links_flags_0(this_5, _S23);
    return ((_S24 >> uint(this_5->barrier_0 + side_1 / int(2))) & 1U) != 0U;
}

__device__ float along_0(float3  v_0, int axis_2)
{
    float _S25;
    if(axis_2 == int(0))
    {
        _S25 = v_0.x;
    }
    else
    {
        if(axis_2 == int(1))
        {
            _S25 = v_0.y;
        }
        else
        {
            _S25 = v_0.z;
        }
    }
    return _S25;
}

extern "C" __global__ void deposit_faces(StructuredBuffer<int4 > covers_1, StructuredBuffer<uint> walls_1, StructuredBuffer<float4 > waves_0, RWStructuredBuffer<float> faces_0, int4  dims_2, int axis_3, int waveCount_0, float velocity_0, float inherited_0, float grip_0, float seconds_2, float coverScale_1)
{
    Lattice_0 lattice_3 = Lattice_x24init_0(dims_2);
    int3  _S26 = unit_0(axis_3);
    int3  _S27 = lattice_3.size_0 + _S26;
    int3  node_0 = nodeOf_0(blockIdx, threadIdx, _S27);
    if((node_0.x) >= (_S27.x))
    {
        return;
    }
    Lattice_0 _S28 = lattice_3;
    int _S29 = Lattice_index_0(&_S28, node_0);
    Lattice_0 _S30 = lattice_3;
    Links_0 _S31 = linksAtEnd_0(walls_1, &_S30, int(3));
    int _S32 = int(2) * axis_3;
    Links_0 _S33 = _S31;
    bool _S34 = Links_blocks_0(&_S33, _S29, _S32);
    if(_S34)
    {
        return;
    }
    float * _S35 = (&(faces_0)[_S29]);
    int below_0 = int(1);
    float value_0 = *_S35;
    float push_0 = 0.0f;
    for(;;)
    {
        if(below_0 >= int(0))
        {
        }
        else
        {
            break;
        }
        int3  cell_2 = node_0 - _S26 * make_int3 (below_0);
        Lattice_0 _S36 = lattice_3;
        int _S37 = Lattice_index_0(&_S36, cell_2);
        int4  _S38 = __ldg((&(covers_1)[_S37]));
        float4  _S39 = make_float4 ((float)_S38.x, (float)_S38.y, (float)_S38.z, (float)_S38.w);
        float _S40 = _S39.w;
        if(_S40 <= 0.0f)
        {
            below_0 = below_0 - int(1);
            continue;
        }
        float cover_2 = _S40 / coverScale_1;
        float goal_0 = velocity_0 + along_0(float3 {_S39.x, _S39.y, _S39.z}, axis_3) / _S40 * inherited_0;
        float _S41 = goal_0 - value_0;
        float value_1;
        if((_S41 * goal_0) > 0.0f)
        {
            value_1 = value_0 + _S41 * pull_0(cover_2, grip_0, seconds_2);
        }
        else
        {
            value_1 = value_0;
        }
        int wave_0 = int(0);
        float push_1 = push_0;
        for(;;)
        {
            if(wave_0 < waveCount_0)
            {
            }
            else
            {
                break;
            }
            int _S42 = int(2) * wave_0;
            float4  _S43 = __ldg((&(waves_0)[_S42]));
            float3  _S44 = make_float3 ((float)cell_2.x, (float)cell_2.y, (float)cell_2.z);
            float turns_0 = dot_0(_S43, make_float4 (_S44.x, _S44.y, _S44.z, 1.0f)) / 6.28318548202514648f;
            float4  _S45 = __ldg((&(waves_0)[_S42 + int(1)]));
            float push_2 = push_1 + along_0(float3 {_S45.x, _S45.y, _S45.z}, axis_3) * (F32_sin((6.28318548202514648f * (turns_0 - (F32_floor((turns_0 + 0.5f))))))) * (F32_min((cover_2), (1.0f)));
            wave_0 = wave_0 + int(1);
            push_1 = push_2;
        }
        value_0 = value_1;
        push_0 = push_1;
        below_0 = below_0 - int(1);
    }
    *(&(faces_0)[_S29]) = value_0 + push_0;
    return;
}
