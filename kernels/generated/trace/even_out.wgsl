struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) facts_0 : vec4<i32>,
    @align(16) evening_0 : f32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_centred_0 : array<vec4<f32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_walls_0 : array<u32>;

@binding(3) @group(0) var<storage, read_write> entryPointParams_evened_0 : array<vec4<f32>>;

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

fn Lattice_length_0( this_2 : Lattice_0) -> i32
{
    return this_2.strides_0.x * (this_2.size_0.x + i32(7));
}

fn sectionBytes_0( lattice_0 : Lattice_0) -> i32
{
    return ((Lattice_length_0(lattice_0) + i32(3)) & (i32(-4)));
}

fn unit_0( axis_0 : i32) -> vec3<i32>
{
    var _S9 : i32;
    if(axis_0 == i32(0))
    {
        _S9 = i32(1);
    }
    else
    {
        _S9 = i32(0);
    }
    var _S10 : i32;
    if(axis_0 == i32(1))
    {
        _S10 = i32(1);
    }
    else
    {
        _S10 = i32(0);
    }
    var _S11 : i32;
    if(axis_0 == i32(2))
    {
        _S11 = i32(1);
    }
    else
    {
        _S11 = i32(0);
    }
    return vec3<i32>(_S9, _S10, _S11);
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

fn Lattice_stride_0( this_3 : Lattice_0,  axis_1 : i32) -> i32
{
    return Lattice_offset_0(this_3, unit_0(axis_1));
}

struct Sampler_0
{
     lattice_1 : Lattice_0,
     facts_1 : vec4<i32>,
     direction_0 : i32,
     barrier_0 : i32,
     faceAxis_0 : i32,
     leaves_0 : bool,
};

fn Sampler_x24init_0( _S16 : Lattice_0,  _S17 : vec4<i32>,  _S18 : i32,  _S19 : i32,  _S20 : i32,  _S21 : bool) -> Sampler_0
{
    var _S22 : Sampler_0;
    _S22.lattice_1 = _S16;
    _S22.facts_1 = _S17;
    _S22.direction_0 = _S18;
    _S22.barrier_0 = _S19;
    _S22.faceAxis_0 = _S20;
    _S22.leaves_0 = _S21;
    return _S22;
}

fn byteAt_0( _S23 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S23 >> (u32(2)))] >> (u32(((_S23 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Sampler_clearance_0( _S24 : Sampler_0,  _S25 : i32) -> f32
{
    var _S26 : f32;
    if((_S24.facts_1.z) != i32(0))
    {
        _S26 = f32(byteAt_0(i32(2) * sectionBytes_0(_S24.lattice_1) + _S25));
    }
    else
    {
        _S26 = 1.0e+09f;
    }
    return _S26;
}

@compute
@workgroup_size(128, 1, 1)
fn even_out(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var _S27 : Sampler_0 = Sampler_x24init_0(Lattice_x24init_0(entryPointParams_0.dims_0), entryPointParams_0.facts_0, i32(1), i32(3), i32(-1), false);
    var cell_1 : vec3<i32> = nodeOf_0(group_4, local_3, entryPointParams_0.dims_0.xyz);
    if((cell_1.x) >= (entryPointParams_0.dims_0.x))
    {
        return;
    }
    var at_0 : i32 = Lattice_index_0(_S27.lattice_1, cell_1);
    var own_0 : vec3<f32> = entryPointParams_centred_0[at_0].xyz;
    var _S28 : vec3<f32> = vec3<f32>(0.0f);
    var axis_2 : i32 = i32(0);
    var bend_0 : vec3<f32> = _S28;
    for(;;)
    {
        var _S29 : bool;
        if(axis_2 < i32(3))
        {
            _S29 = (Sampler_clearance_0(_S27, at_0)) >= 2.0f;
        }
        else
        {
            _S29 = false;
        }
        if(_S29)
        {
        }
        else
        {
            break;
        }
        var _S30 : vec3<i32> = unit_0(axis_2);
        if(within_0(cell_1 - _S30, entryPointParams_0.dims_0.xyz - vec3<i32>(i32(2)) * _S30))
        {
            var stride_0 : i32 = Lattice_stride_0(_S27.lattice_1, axis_2);
            bend_0 = bend_0 + (entryPointParams_centred_0[at_0 - stride_0].xyz + entryPointParams_centred_0[at_0 + stride_0].xyz - vec3<f32>(2.0f) * own_0) * vec3<f32>(vec3<i32>(i32(1)) - _S30);
        }
        axis_2 = axis_2 + i32(1);
    }
    entryPointParams_evened_0[at_0] = vec4<f32>(own_0 + vec3<f32>(entryPointParams_0.evening_0) * bend_0, 0.0f);
    return;
}
