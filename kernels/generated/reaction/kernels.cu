__device__ float clamp_0(float x_0, float minBound_0, float maxBound_0)
{
    return (F32_min(((F32_max((x_0), (minBound_0)))), (maxBound_0)));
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

extern "C" __global__ void scale_values(RWStructuredBuffer<float> field_0, int count_0, float share_0)
{
    int i_0 = itemOf_0(blockIdx, threadIdx);
    if(i_0 < count_0)
    {
        float * _S1 = (&(field_0)[i_0]);
        *_S1 = *_S1 * share_0;
    }
    return;
}

struct Lattice_0
{
    int3  size_0;
    int3  strides_0;
};

__device__ Lattice_0 Lattice_x24init_0(int4  dims_0)
{
    Lattice_0 _S2;
    (&_S2)->size_0 = int3 {dims_0.x, dims_0.y, dims_0.z};
    int _S3 = dims_0.w;
    (&_S2)->strides_0 = make_int3 (_S3 * (dims_0.y + int(3)), _S3, int(1));
    return _S2;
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

__device__ int3  unit_0(int axis_0)
{
    int _S11;
    if(axis_0 == int(0))
    {
        _S11 = int(1);
    }
    else
    {
        _S11 = int(0);
    }
    int _S12;
    if(axis_0 == int(1))
    {
        _S12 = int(1);
    }
    else
    {
        _S12 = int(0);
    }
    int _S13;
    if(axis_0 == int(2))
    {
        _S13 = int(1);
    }
    else
    {
        _S13 = int(0);
    }
    return make_int3 (_S11, _S12, _S13);
}

__device__ bool within_0(int3  node_0, int3  counts_1)
{
    int _S14 = node_0.x;
    int _S15 = node_0.y;
    int _S16 = node_0.z;
    bool _S17;
    if((I32_min((_S14), ((I32_min((_S15), (_S16)))))) >= int(0))
    {
        _S17 = _S14 < (counts_1.x);
    }
    else
    {
        _S17 = false;
    }
    if(_S17)
    {
        _S17 = _S15 < (counts_1.y);
    }
    else
    {
        _S17 = false;
    }
    if(_S17)
    {
        _S17 = _S16 < (counts_1.z);
    }
    else
    {
        _S17 = false;
    }
    return _S17;
}

__device__ bool Lattice_contains_0(Lattice_0 * this_2, int3  cell_1)
{
    return within_0(cell_1, this_2->size_0);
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

__device__ int Lattice_stride_0(Lattice_0 * this_3, int axis_1)
{
    int _S20 = Lattice_offset_0(this_3, unit_0(axis_1));
    return _S20;
}

__device__ int Lattice_face_0(Lattice_0 * this_4, int at_0, int side_0)
{
    int _S21 = Lattice_stride_0(this_4, side_0 / int(2));
    return at_0 + _S21 * (side_0 % int(2));
}

__device__ uint byteAt_0(StructuredBuffer<uint> words_2, int at_1)
{
    uint _S22 = __ldg((&(words_2)[at_1 >> int(2)]));
    return (_S22 >> uint((at_1 & int(3)) * int(8))) & 255U;
}

__device__ uint Links_flags_0(Links_0 * this_5, int at_2)
{
    return byteAt_0(this_5->words_0, this_5->first_0 + at_2);
}

__device__ bool Links_blocks_0(Links_0 * this_6, int at_3, int side_1)
{
    int _S23 = Lattice_face_0(&this_6->lattice_0, at_3, side_1);
    uint _S24 = Links_flags_0(this_6, _S23);
    return ((_S24 >> uint(this_6->barrier_0 + side_1 / int(2))) & 1U) != 0U;
}

__device__ int Lattice_neighbour_0(Lattice_0 * this_7, int at_4, int side_2)
{
    int _S25 = Lattice_stride_0(this_7, side_2 / int(2));
    return at_4 + _S25 * (side_2 % int(2) * int(2) - int(1));
}

extern "C" __global__ void ignite(StructuredBuffer<float> fuel_0, StructuredBuffer<float> temperature_0, StructuredBuffer<uint> walls_1, RWStructuredBuffer<float> flame_0, int4  dims_1, float ignition_0, float taken_0, float flameTemperature_0, int spreads_0)
{
    Lattice_0 lattice_3 = Lattice_x24init_0(dims_1);
    int3  cell_2 = nodeOf_0(blockIdx, threadIdx, lattice_3.size_0);
    if((cell_2.x) >= (lattice_3.size_0.x))
    {
        return;
    }
    Lattice_0 _S26 = lattice_3;
    int _S27 = Lattice_index_0(&_S26, cell_2);
    float _S28 = __ldg((&(fuel_0)[_S27]));
    bool mayCatch_0;
    if(_S28 > 0.0f)
    {
        mayCatch_0 = taken_0 > 0.0f;
    }
    else
    {
        mayCatch_0 = false;
    }
    float own_0;
    if(mayCatch_0)
    {
        float _S29 = __ldg((&(temperature_0)[_S27]));
        float hottest_0 = _S29;
        int side_3 = int(0);
        for(;;)
        {
            if(side_3 < int(6))
            {
            }
            else
            {
                break;
            }
            int3  _S30 = cell_2 + unit_0(side_3 / int(2)) * make_int3 (side_3 % int(2) * int(2) - int(1));
            Lattice_0 _S31 = lattice_3;
            bool _S32 = Lattice_contains_0(&_S31, _S30);
            if(_S32)
            {
                Lattice_0 _S33 = lattice_3;
                Links_0 _S34 = linksAtEnd_0(walls_1, &_S33, int(0));
                Links_0 _S35 = _S34;
                bool _S36 = Links_blocks_0(&_S35, _S27, side_3);
                mayCatch_0 = !_S36;
            }
            else
            {
                mayCatch_0 = false;
            }
            if(mayCatch_0)
            {
                Lattice_0 _S37 = lattice_3;
                int _S38 = Lattice_neighbour_0(&_S37, _S27, side_3);
                float _S39 = __ldg((&(temperature_0)[_S38]));
                hottest_0 = (F32_max((hottest_0), (_S39)));
            }
            side_3 = side_3 + int(1);
        }
        float _S40 = __ldg((&(fuel_0)[_S27]));
        float root_0 = (F32_sqrt((_S40)));
        float _S41 = (F32_min((root_0), (0.5f * taken_0)));
        float own_1 = _S41 * (2.0f * root_0 - _S41) / taken_0;
        if(spreads_0 != int(0))
        {
            mayCatch_0 = true;
        }
        else
        {
            mayCatch_0 = (flameTemperature_0 * (F32_min((own_1), (1.0f)))) < ignition_0;
        }
        if(mayCatch_0)
        {
        }
        else
        {
            float _S42 = __ldg((&(temperature_0)[_S27]));
            hottest_0 = _S42;
        }
        if(hottest_0 < ignition_0)
        {
            own_0 = 0.0f;
        }
        else
        {
            own_0 = own_1;
        }
    }
    else
    {
        own_0 = 0.0f;
    }
    *(&(flame_0)[_S27]) = own_0;
    return;
}

extern "C" __global__ void burn(StructuredBuffer<float> flame_1, RWStructuredBuffer<float> fuel_1, RWStructuredBuffer<float> temperature_1, int count_1, float taken_1, float flameTemperature_1)
{
    int i_1 = itemOf_0(blockIdx, threadIdx);
    if(i_1 >= count_1)
    {
        return;
    }
    float _S43 = __ldg((&(flame_1)[i_1]));
    if(_S43 <= 0.0f)
    {
        return;
    }
    float _S44 = (F32_max(((F32_sqrt((*(&(fuel_1)[i_1])))) - 0.5f * taken_1), (0.0f)));
    if(taken_1 > 0.0f)
    {
        *(&(fuel_1)[i_1]) = _S44 * _S44;
    }
    float * _S45 = (&(temperature_1)[i_1]);
    float _S46 = *(&(temperature_1)[i_1]);
    float _S47 = __ldg((&(flame_1)[i_1]));
    *_S45 = (F32_max((_S46), (flameTemperature_1 * (F32_min((_S47), (1.0f))))));
    return;
}

extern "C" __global__ void add_linear_product(StructuredBuffer<float> fuel_2, RWStructuredBuffer<float> field_1, int count_2, float taken_2, float gain_0)
{
    int i_2 = itemOf_0(blockIdx, threadIdx);
    if(i_2 < count_2)
    {
        float * _S48 = (&(field_1)[i_2]);
        float _S49 = __ldg((&(fuel_2)[i_2]));
        *_S48 = *_S48 + gain_0 * (clamp_0(_S49, 0.0f, taken_2) / taken_2);
    }
    return;
}

extern "C" __global__ void burn_linearly(RWStructuredBuffer<float> flame_2, RWStructuredBuffer<float> fuel_3, RWStructuredBuffer<float> temperature_2, int count_3, float taken_3, float low_0, float high_0)
{
    int i_3 = itemOf_0(blockIdx, threadIdx);
    if(i_3 >= count_3)
    {
        return;
    }
    *(&(fuel_3)[i_3]) = (F32_max((*(&(fuel_3)[i_3]) - taken_3), (0.0f)));
    *(&(flame_2)[i_3]) = (F32_sqrt(((F32_min((*(&(fuel_3)[i_3])), (1.0f))))));
    if((*(&(flame_2)[i_3])) > 0.0f)
    {
        *(&(temperature_2)[i_3]) = low_0 + (high_0 - low_0) * *(&(flame_2)[i_3]);
    }
    return;
}

extern "C" __global__ void scale_in_flames(RWStructuredBuffer<float> field_2, StructuredBuffer<float> flame_3, int count_4, float growth_0, int thins_0)
{
    int i_4 = itemOf_0(blockIdx, threadIdx);
    if(i_4 >= count_4)
    {
        return;
    }
    float _S50 = __ldg((&(flame_3)[i_4]));
    float volume_0 = 1.0f + growth_0 * _S50;
    float * _S51 = (&(field_2)[i_4]);
    float _S52;
    if(thins_0 != int(0))
    {
        _S52 = *(&(field_2)[i_4]) / volume_0;
    }
    else
    {
        _S52 = *(&(field_2)[i_4]) * volume_0;
    }
    *_S51 = _S52;
    return;
}

extern "C" __global__ void clamp_tint(RWStructuredBuffer<float> tint_0, StructuredBuffer<float> density_0, int count_5)
{
    int i_5 = itemOf_0(blockIdx, threadIdx);
    if(i_5 < count_5)
    {
        float * _S53 = (&(tint_0)[i_5]);
        float _S54 = *(&(tint_0)[i_5]);
        float _S55 = __ldg((&(density_0)[i_5]));
        float _S56;
        if(_S54 > (0.99999898672103882f * _S55))
        {
            float _S57 = __ldg((&(density_0)[i_5]));
            _S56 = _S57;
        }
        else
        {
            _S56 = *(&(tint_0)[i_5]);
        }
        *_S53 = (F32_max((_S56), (0.0f)));
    }
    return;
}

extern "C" __global__ void sum_runs(StructuredBuffer<int> runs_0, StructuredBuffer<float> field_3, RWStructuredBuffer<float> sums_0, int count_6)
{
    int i_6 = itemOf_0(blockIdx, threadIdx);
    if(i_6 >= count_6)
    {
        return;
    }
    int _S58 = int(2) * i_6;
    int _S59 = __ldg((&(runs_0)[_S58]));
    int at_5 = _S59;
    float sum_0 = 0.0f;
    for(;;)
    {
        int _S60 = __ldg((&(runs_0)[_S58 + int(1)]));
        if(at_5 < _S60)
        {
        }
        else
        {
            break;
        }
        float _S61 = __ldg((&(field_3)[at_5]));
        float sum_1 = sum_0 + _S61;
        at_5 = at_5 + int(1);
        sum_0 = sum_1;
    }
    *(&(sums_0)[i_6]) = sum_0;
    return;
}
