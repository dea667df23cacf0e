struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) count_0 : i32,
    @align(4) axis_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_runs_0 : array<i32>;

@binding(2) @group(0) var<storage, read> entryPointParams_walls_0 : array<u32>;

@binding(3) @group(0) var<storage, read_write> entryPointParams_faces_0 : array<f32>;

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

fn unit_0( axis_1 : i32) -> vec3<i32>
{
    var _S3 : i32;
    if(axis_1 == i32(0))
    {
        _S3 = i32(1);
    }
    else
    {
        _S3 = i32(0);
    }
    var _S4 : i32;
    if(axis_1 == i32(1))
    {
        _S4 = i32(1);
    }
    else
    {
        _S4 = i32(0);
    }
    var _S5 : i32;
    if(axis_1 == i32(2))
    {
        _S5 = i32(1);
    }
    else
    {
        _S5 = i32(0);
    }
    return vec3<i32>(_S3, _S4, _S5);
}

fn Lattice_offset_0( this_0 : Lattice_0,  step_0 : vec3<i32>) -> i32
{
    return step_0.x * this_0.strides_0.x + step_0.y * this_0.strides_0.y + step_0.z;
}

fn Lattice_stride_0( this_1 : Lattice_0,  axis_2 : i32) -> i32
{
    return Lattice_offset_0(this_1, unit_0(axis_2));
}

fn Lattice_face_0( this_2 : Lattice_0,  at_0 : i32,  side_0 : i32) -> i32
{
    return at_0 + Lattice_stride_0(this_2, side_0 / i32(2)) * (side_0 % i32(2));
}

struct Links_0
{
     first_0 : i32,
     lattice_0 : Lattice_0,
     barrier_0 : i32,
};

fn Links_x24init_0( _S6 : i32,  _S7 : Lattice_0,  _S8 : i32) -> Links_0
{
    var _S9 : Links_0;
    _S9.first_0 = _S6;
    _S9.lattice_0 = _S7;
    _S9.barrier_0 = _S8;
    return _S9;
}

fn linksAtEnd_0( _S10 : Lattice_0,  _S11 : i32) -> Links_0
{
    return Links_x24init_0(i32(0), _S10, _S11);
}

fn byteAt_0( _S12 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S12 >> (u32(2)))] >> (u32(((_S12 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_0( _S13 : Links_0,  _S14 : i32) -> u32
{
    return byteAt_0(_S13.first_0 + _S14);
}

fn Links_blocks_0( _S15 : Links_0,  _S16 : i32,  _S17 : i32) -> bool
{
    return (((((Links_flags_0(_S15, Lattice_face_0(_S15.lattice_0, _S16, _S17))) >> (u32(_S15.barrier_0 + _S17 / i32(2))))) & (u32(1)))) != u32(0);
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
fn impose_solids(@builtin(workgroup_id) group_3 : vec3<u32>, @builtin(local_invocation_id) local_2 : vec3<u32>)
{
    var i_0 : i32 = itemOf_0(group_3, local_2);
    if(i_0 >= (entryPointParams_0.count_0))
    {
        return;
    }
    var lattice_1 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var _S22 : Links_0 = linksAtEnd_0(lattice_1, i32(3));
    var _S23 : i32 = i32(8) * i_0;
    var at_1 : i32 = entryPointParams_runs_0[_S23];
    for(;;)
    {
        if(at_1 < entryPointParams_runs_0[_S23 + i32(1)])
        {
        }
        else
        {
            break;
        }
        var own_0 : f32 = (bitcast<f32>((entryPointParams_runs_0[_S23 + i32(2) + entryPointParams_0.axis_0]))) + (bitcast<f32>((entryPointParams_runs_0[_S23 + i32(5) + entryPointParams_0.axis_0]))) * f32(at_1 - entryPointParams_runs_0[_S23]);
        var above_0 : i32 = at_1 + Lattice_stride_0(lattice_1, entryPointParams_0.axis_0);
        if(Links_blocks_0(_S22, at_1, i32(2) * entryPointParams_0.axis_0))
        {
            entryPointParams_faces_0[at_1] = own_0;
        }
        var _S24 : bool;
        if(Links_blocks_0(_S22, above_0, i32(2) * entryPointParams_0.axis_0))
        {
            _S24 = !Links_fills_0(linksAtEnd_0(lattice_1, i32(0)), above_0);
        }
        else
        {
            _S24 = false;
        }
        if(_S24)
        {
            entryPointParams_faces_0[above_0] = own_0;
        }
        at_1 = at_1 + i32(1);
    }
    return;
}
