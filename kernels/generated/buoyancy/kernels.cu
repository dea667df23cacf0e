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

__device__ int3  unit_0(int axis_0)
{
    int _S3;
    if(axis_0 == int(0))
    {
        _S3 = int(1);
    }
    else
    {
        _S3 = int(0);
    }
    int _S4;
    if(axis_0 == int(1))
    {
        _S4 = int(1);
    }
    else
    {
        _S4 = int(0);
    }
    int _S5;
    if(axis_0 == int(2))
    {
        _S5 = int(1);
    }
    else
    {
        _S5 = int(0);
    }
    return make_int3 (_S3, _S4, _S5);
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
    int _S6 = counts_0.y;
    int _S7 = counts_0.z;
    int _S8 = item_0 / (_S6 * _S7);
    int _S9 = item_0 / _S7;
    int _S10 = _S9 % _S6;
    int _S11 = item_0 % _S7;
    return make_int3 (_S8, _S10, _S11);
}

__device__ int Lattice_offset_0(Lattice_0 * this_0, int3  step_0)
{
    return step_0.x * this_0->strides_0.x + step_0.y * this_0->strides_0.y + step_0.z;
}

__device__ int Lattice_index_0(Lattice_0 * this_1, int3  cell_0)
{
    int _S12 = Lattice_offset_0(this_1, cell_0 + make_int3 (int(2), int(1), int(1)));
    return _S12;
}

__device__ int Lattice_stride_0(Lattice_0 * this_2, int axis_1)
{
    int _S13 = Lattice_offset_0(this_2, unit_0(axis_1));
    return _S13;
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

__device__ bool Lattice_contains_0(Lattice_0 * this_3, int3  cell_1)
{
    return within_0(cell_1, this_3->size_0);
}

extern "C" __global__ void buoyancy(StructuredBuffer<float> density_0, StructuredBuffer<float> temperature_0, RWStructuredBuffer<float> faces_0, int4  dims_1, int axis_2, int closed_0, float weight_0, float lift_0)
{
    Lattice_0 lattice_0 = Lattice_x24init_0(dims_1);
    int3  _S18 = unit_0(axis_2);
    int3  _S19 = lattice_0.size_0 + _S18;
    int3  node_1 = nodeOf_0(blockIdx, threadIdx, _S19);
    if((node_1.x) >= (_S19.x))
    {
        return;
    }
    Lattice_0 _S20 = lattice_0;
    int _S21 = Lattice_index_0(&_S20, node_1);
    Lattice_0 _S22 = lattice_0;
    int _S23 = Lattice_stride_0(&_S22, axis_2);
    int low_0 = _S21 - _S23;
    int3  _S24 = node_1 - _S18;
    Lattice_0 _S25 = lattice_0;
    bool _S26 = Lattice_contains_0(&_S25, _S24);
    int _S27;
    if(_S26)
    {
        _S27 = int(0);
    }
    else
    {
        _S27 = int(1);
    }
    Lattice_0 _S28 = lattice_0;
    bool _S29 = Lattice_contains_0(&_S28, node_1);
    int _S30;
    if(_S29)
    {
        _S30 = int(0);
    }
    else
    {
        _S30 = int(2);
    }
    int sides_0 = _S27 | _S30;
    float _S31 = __ldg((&(density_0)[_S21]));
    float _S32 = __ldg((&(density_0)[low_0]));
    float _S33 = weight_0 * (_S31 + _S32);
    float _S34 = __ldg((&(temperature_0)[_S21]));
    float _S35 = __ldg((&(temperature_0)[low_0]));
    float force_0 = _S33 + lift_0 * (_S34 + _S35);
    float * _S36 = (&(faces_0)[_S21]);
    float _S37;
    if((sides_0 & (closed_0 >> uint(int(2) * axis_2))) != int(0))
    {
        _S37 = 0.0f;
    }
    else
    {
        _S37 = *(&(faces_0)[_S21]) + 0.5f * force_0;
    }
    *_S36 = _S37;
    return;
}
