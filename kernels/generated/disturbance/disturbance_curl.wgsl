struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) axis_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_next_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_last_0 : array<f32>;

@binding(3) @group(0) var<storage, read_write> entryPointParams_faces_0 : array<f32>;

struct Lattice_0
{
     size_0 : vec3<i32>,
     strides_0 : vec3<i32>,
};

fn Lattice_x24init_0( dims_1 : vec4<i32>) -> Lattice_0
{
    var _S1 : Lattice_0;
    _S1.size_0 = dims_1.xyz;
    var _S2 : i32 = dims_1.w;
    _S1.strides_0 = vec3<i32>(_S2 * (dims_1.y + i32(3)), _S2, i32(1));
    return _S1;
}

fn groupIndex_0( group_0 : vec3<u32>) -> u32
{
    return group_0.y * u32(65535) + group_0.x;
}

fn threadIndex_0( group_1 : vec3<u32>,  local_0 : vec3<u32>,  groupSize_0 : u32) -> u32
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

fn itemOf_0( group_2 : vec3<u32>,  local_1 : vec3<u32>) -> i32
{
    return i32(threadIndex_0(group_2, local_1, u32(128)));
}

fn nodeOf_0( group_3 : vec3<u32>,  local_2 : vec3<u32>,  counts_0 : vec3<i32>) -> vec3<i32>
{
    var item_0 : i32 = itemOf_0(group_3, local_2);
    var _S3 : i32 = counts_0.y;
    var _S4 : i32 = counts_0.z;
    var _S5 : i32 = item_0 / (_S3 * _S4);
    var _S6 : i32 = item_0 / _S4;
    var _S7 : i32 = _S6 % _S3;
    var _S8 : i32 = item_0 % _S4;
    return vec3<i32>(_S5, _S7, _S8);
}

fn margins_0( lattice_0 : Lattice_0) -> vec3<i32>
{
    return min(lattice_0.size_0 - vec3<i32>(i32(1)), vec3<i32>(i32(1)));
}

fn within_0( node_0 : vec3<i32>,  counts_1 : vec3<i32>) -> bool
{
    var _S9 : i32 = node_0.x;
    var _S10 : i32 = node_0.y;
    var _S11 : i32 = node_0.z;
    var _S12 : bool;
    if((min(_S9, min(_S10, _S11))) >= i32(0))
    {
        _S12 = _S9 < (counts_1.x);
    }
    else
    {
        _S12 = false;
    }
    if(_S12)
    {
        _S12 = _S10 < (counts_1.y);
    }
    else
    {
        _S12 = false;
    }
    if(_S12)
    {
        _S12 = _S11 < (counts_1.z);
    }
    else
    {
        _S12 = false;
    }
    return _S12;
}

fn Lattice_offset_0( this_0 : Lattice_0,  step_0 : vec3<i32>) -> i32
{
    return step_0.x * this_0.strides_0.x + step_0.y * this_0.strides_0.y + step_0.z;
}

fn Lattice_index_0( this_1 : Lattice_0,  cell_0 : vec3<i32>) -> i32
{
    return Lattice_offset_0(this_1, cell_0 + vec3<i32>(i32(2), i32(1), i32(1)));
}

fn unit_0( axis_1 : i32) -> vec3<i32>
{
    var _S13 : i32;
    if(axis_1 == i32(0))
    {
        _S13 = i32(1);
    }
    else
    {
        _S13 = i32(0);
    }
    var _S14 : i32;
    if(axis_1 == i32(1))
    {
        _S14 = i32(1);
    }
    else
    {
        _S14 = i32(0);
    }
    var _S15 : i32;
    if(axis_1 == i32(2))
    {
        _S15 = i32(1);
    }
    else
    {
        _S15 = i32(0);
    }
    return vec3<i32>(_S13, _S14, _S15);
}

fn Lattice_stride_0( this_2 : Lattice_0,  axis_2 : i32) -> i32
{
    return Lattice_offset_0(this_2, unit_0(axis_2));
}

fn slope_0( _S16 : i32,  _S17 : i32,  _S18 : i32) -> f32
{
    return entryPointParams_last_0[_S16 + _S18] - entryPointParams_last_0[_S16 - _S18] + (entryPointParams_last_0[_S17 + _S18] - entryPointParams_last_0[_S17 - _S18]);
}

fn slope_1( _S19 : i32,  _S20 : i32,  _S21 : i32) -> f32
{
    return entryPointParams_next_0[_S19 + _S21] - entryPointParams_next_0[_S19 - _S21] + (entryPointParams_next_0[_S20 + _S21] - entryPointParams_next_0[_S20 - _S21]);
}

@compute
@workgroup_size(128, 1, 1)
fn disturbance_curl(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var lattice_1 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var cell_1 : vec3<i32> = nodeOf_0(group_4, local_3, lattice_1.size_0);
    var margin_0 : vec3<i32> = margins_0(lattice_1);
    if(!within_0(cell_1 - margin_0, lattice_1.size_0 - vec3<i32>(i32(2)) * margin_0))
    {
        return;
    }
    var at_0 : i32 = Lattice_index_0(lattice_1, cell_1);
    var back_0 : i32 = at_0 - Lattice_stride_0(lattice_1, entryPointParams_0.axis_0);
    entryPointParams_faces_0[at_0] = entryPointParams_faces_0[at_0] + 0.25f * (slope_0(at_0, back_0, Lattice_offset_0(lattice_1, margin_0 * unit_0((entryPointParams_0.axis_0 + i32(1)) % i32(3)))) - slope_1(at_0, back_0, Lattice_offset_0(lattice_1, margin_0 * unit_0((entryPointParams_0.axis_0 + i32(2)) % i32(3)))));
    return;
}
