struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_u_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_v_0 : array<f32>;

@binding(3) @group(0) var<storage, read> entryPointParams_w_0 : array<f32>;

@binding(4) @group(0) var<storage, read> entryPointParams_walls_0 : array<u32>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_field_0 : array<f32>;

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

fn Lattice_offset_0( this_0 : Lattice_0,  step_0 : vec3<i32>) -> i32
{
    return step_0.x * this_0.strides_0.x + step_0.y * this_0.strides_0.y + step_0.z;
}

fn Lattice_index_0( this_1 : Lattice_0,  cell_0 : vec3<i32>) -> i32
{
    return Lattice_offset_0(this_1, cell_0 + vec3<i32>(i32(2), i32(1), i32(1)));
}

struct Links_0
{
     first_0 : i32,
     lattice_0 : Lattice_0,
     barrier_0 : i32,
};

fn Links_x24init_0( _S9 : i32,  _S10 : Lattice_0,  _S11 : i32) -> Links_0
{
    var _S12 : Links_0;
    _S12.first_0 = _S9;
    _S12.lattice_0 = _S10;
    _S12.barrier_0 = _S11;
    return _S12;
}

fn linksAtEnd_0( _S13 : Lattice_0,  _S14 : i32) -> Links_0
{
    return Links_x24init_0(i32(0), _S13, _S14);
}

fn byteAt_0( _S15 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S15 >> (u32(2)))] >> (u32(((_S15 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_0( _S16 : Links_0,  _S17 : i32) -> u32
{
    return byteAt_0(_S16.first_0 + _S17);
}

fn Links_fills_0( _S18 : Links_0,  _S19 : i32) -> bool
{
    var _S20 : u32 = Links_flags_0(_S18, _S19);
    var _S21 : u32;
    if((_S18.barrier_0) == i32(0))
    {
        _S21 = u32(6);
    }
    else
    {
        _S21 = u32(7);
    }
    return ((((_S20 >> (_S21))) & (u32(1)))) != u32(0);
}

@compute
@workgroup_size(128, 1, 1)
fn charges(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var lattice_1 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var cell_1 : vec3<i32> = nodeOf_0(group_4, local_3, lattice_1.size_0);
    if((cell_1.x) >= (lattice_1.size_0.x))
    {
        return;
    }
    var at_0 : i32 = Lattice_index_0(lattice_1, cell_1);
    var inflow_0 : f32 = entryPointParams_u_0[at_0] - entryPointParams_u_0[at_0 + lattice_1.strides_0.x] + (entryPointParams_v_0[at_0] - entryPointParams_v_0[at_0 + lattice_1.strides_0.y]) + (entryPointParams_w_0[at_0] - entryPointParams_w_0[at_0 + i32(1)]);
    var _S22 : f32;
    if(Links_fills_0(linksAtEnd_0(lattice_1, i32(0)), at_0))
    {
        _S22 = 0.0f;
    }
    else
    {
        _S22 = inflow_0;
    }
    entryPointParams_field_0[at_0] = _S22;
    return;
}
