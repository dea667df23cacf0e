struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) low_0 : vec4<i32>,
    @align(16) size_0 : vec4<i32>,
    @align(16) firsts_0 : vec4<i32>,
    @align(16) side_0 : i32,
    @align(4) axis_0 : i32,
    @align(8) borrowed_0 : f32,
    @align(4) slow_0 : f32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_values_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_held_0 : array<u32>;

@binding(3) @group(0) var<storage, read> entryPointParams_pressure_0 : array<f32>;

@binding(4) @group(0) var<storage, read> entryPointParams_walls_0 : array<u32>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_faces_0 : array<f32>;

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
    var _S1 : i32 = counts_0.y;
    var _S2 : i32 = counts_0.z;
    var _S3 : i32 = item_0 / (_S1 * _S2);
    var _S4 : i32 = item_0 / _S2;
    var _S5 : i32 = _S4 % _S1;
    var _S6 : i32 = item_0 % _S2;
    return vec3<i32>(_S3, _S5, _S6);
}

struct Lattice_0
{
     size_1 : vec3<i32>,
     strides_0 : vec3<i32>,
};

fn Lattice_x24init_0( dims_1 : vec4<i32>) -> Lattice_0
{
    var _S7 : Lattice_0;
    _S7.size_1 = dims_1.xyz;
    var _S8 : i32 = dims_1.w;
    _S7.strides_0 = vec3<i32>(_S8 * (dims_1.y + i32(3)), _S8, i32(1));
    return _S7;
}

fn unit_0( axis_1 : i32) -> vec3<i32>
{
    var _S9 : i32;
    if(axis_1 == i32(0))
    {
        _S9 = i32(1);
    }
    else
    {
        _S9 = i32(0);
    }
    var _S10 : i32;
    if(axis_1 == i32(1))
    {
        _S10 = i32(1);
    }
    else
    {
        _S10 = i32(0);
    }
    var _S11 : i32;
    if(axis_1 == i32(2))
    {
        _S11 = i32(1);
    }
    else
    {
        _S11 = i32(0);
    }
    return vec3<i32>(_S9, _S10, _S11);
}

fn Lattice_offset_0( this_0 : Lattice_0,  step_0 : vec3<i32>) -> i32
{
    return step_0.x * this_0.strides_0.x + step_0.y * this_0.strides_0.y + step_0.z;
}

fn Lattice_index_0( this_1 : Lattice_0,  cell_0 : vec3<i32>) -> i32
{
    return Lattice_offset_0(this_1, cell_0 + vec3<i32>(i32(2), i32(1), i32(1)));
}

fn within_0( node_0 : vec3<i32>,  counts_1 : vec3<i32>) -> bool
{
    var _S12 : i32 = node_0.x;
    var _S13 : i32 = node_0.y;
    var _S14 : i32 = node_0.z;
    var _S15 : bool;
    if((min(_S12, min(_S13, _S14))) >= i32(0))
    {
        _S15 = _S12 < (counts_1.x);
    }
    else
    {
        _S15 = false;
    }
    if(_S15)
    {
        _S15 = _S13 < (counts_1.y);
    }
    else
    {
        _S15 = false;
    }
    if(_S15)
    {
        _S15 = _S14 < (counts_1.z);
    }
    else
    {
        _S15 = false;
    }
    return _S15;
}

fn Lattice_contains_0( this_2 : Lattice_0,  cell_1 : vec3<i32>) -> bool
{
    return within_0(cell_1, this_2.size_1);
}

fn Lattice_stride_0( this_3 : Lattice_0,  axis_2 : i32) -> i32
{
    return Lattice_offset_0(this_3, unit_0(axis_2));
}

fn Lattice_face_0( this_4 : Lattice_0,  at_0 : i32,  side_1 : i32) -> i32
{
    return at_0 + Lattice_stride_0(this_4, side_1 / i32(2)) * (side_1 % i32(2));
}

struct Links_0
{
     first_0 : i32,
     lattice_0 : Lattice_0,
     barrier_0 : i32,
};

fn Links_x24init_0( _S16 : i32,  _S17 : Lattice_0,  _S18 : i32) -> Links_0
{
    var _S19 : Links_0;
    _S19.first_0 = _S16;
    _S19.lattice_0 = _S17;
    _S19.barrier_0 = _S18;
    return _S19;
}

fn linksAtEnd_0( _S20 : Lattice_0,  _S21 : i32) -> Links_0
{
    return Links_x24init_0(i32(0), _S20, _S21);
}

fn byteAt_0( _S22 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S22 >> (u32(2)))] >> (u32(((_S22 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_0( _S23 : Links_0,  _S24 : i32) -> u32
{
    return byteAt_0(_S23.first_0 + _S24);
}

fn Links_blocks_0( _S25 : Links_0,  _S26 : i32,  _S27 : i32) -> bool
{
    return (((((Links_flags_0(_S25, Lattice_face_0(_S25.lattice_0, _S26, _S27))) >> (u32(_S25.barrier_0 + _S27 / i32(2))))) & (u32(1)))) != u32(0);
}

fn byteAt_1( _S28 : i32) -> u32
{
    return (((entryPointParams_held_0[(_S28 >> (u32(2)))] >> (u32(((_S28 & (i32(3)))) * i32(8))))) & (u32(255)));
}

@compute
@workgroup_size(128, 1, 1)
fn admit_inflow(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var node_1 : vec3<i32> = nodeOf_0(group_4, local_3, entryPointParams_0.size_0.xyz);
    if((node_1.x) >= (entryPointParams_0.size_0.x))
    {
        return;
    }
    var lattice_1 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var normal_0 : vec3<i32> = unit_0(entryPointParams_0.side_0 / i32(2));
    var _S29 : vec3<i32>;
    if((entryPointParams_0.side_0 % i32(2)) == i32(0))
    {
        _S29 = node_1;
    }
    else
    {
        _S29 = entryPointParams_0.size_0.xyz - vec3<i32>(i32(1)) - node_1;
    }
    var inwards_0 : vec3<i32> = _S29 * normal_0;
    var _S30 : vec3<i32> = vec3<i32>(i32(1));
    var _S31 : vec3<i32> = _S30 - normal_0;
    var onSide_0 : vec3<i32> = min(node_1, lattice_1.size_1 - _S30) * _S31;
    var cells_0 : vec3<i32> = lattice_1.size_1 * _S31 + normal_0;
    var depth_0 : f32 = entryPointParams_values_0[entryPointParams_0.firsts_0.x + (onSide_0.x * cells_0.y + onSide_0.y) * cells_0.z + onSide_0.z];
    var _S32 : f32 = min(entryPointParams_0.slow_0 * depth_0, depth_0 + 1.0f - f32(inwards_0.x + inwards_0.y + inwards_0.z));
    if(_S32 <= 0.0f)
    {
        return;
    }
    var item_1 : i32 = itemOf_0(group_4, local_3);
    var face_0 : vec3<i32> = node_1 + entryPointParams_0.low_0.xyz;
    var at_1 : i32 = Lattice_index_0(lattice_1, face_0);
    var own_0 : f32 = entryPointParams_faces_0[at_1];
    var goal_0 : f32 = entryPointParams_values_0[entryPointParams_0.firsts_0.y + item_1];
    var place_0 : vec3<i32> = face_0 * unit_0(entryPointParams_0.axis_0);
    var isInner_0 : bool;
    if(Lattice_contains_0(lattice_1, place_0))
    {
        isInner_0 = Lattice_contains_0(lattice_1, place_0 - unit_0(entryPointParams_0.axis_0));
    }
    else
    {
        isInner_0 = false;
    }
    if((entryPointParams_0.borrowed_0) != 0.0f)
    {
    }
    else
    {
        isInner_0 = false;
    }
    if(isInner_0)
    {
        isInner_0 = !Links_blocks_0(linksAtEnd_0(lattice_1, i32(3)), at_1, i32(2) * entryPointParams_0.axis_0);
    }
    else
    {
        isInner_0 = false;
    }
    var goal_1 : f32;
    if(isInner_0)
    {
        goal_1 = goal_0 - entryPointParams_0.borrowed_0 * (entryPointParams_pressure_0[at_1] - entryPointParams_pressure_0[at_1 - Lattice_stride_0(lattice_1, entryPointParams_0.axis_0)]);
    }
    else
    {
        goal_1 = goal_0;
    }
    if((entryPointParams_0.firsts_0.z) >= i32(0))
    {
        isInner_0 = (byteAt_1(max(entryPointParams_0.firsts_0.z, i32(0)) + item_1)) != u32(0);
    }
    else
    {
        isInner_0 = false;
    }
    if(isInner_0)
    {
        goal_1 = min(max(goal_1, min(min(own_0, entryPointParams_faces_0[i32(0)]), 0.0f)), max(max(own_0, entryPointParams_faces_0[i32(0)]), 0.0f));
    }
    entryPointParams_faces_0[at_1] = own_0 + (goal_1 - own_0) * min(_S32, 1.0f);
    return;
}
