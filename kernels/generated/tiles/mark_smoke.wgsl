struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) count_0 : i32,
    @align(4) first_0 : i32,
    @align(8) threshold_0 : f32,
    @align(4) seconds_0 : f32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_tiles_0 : array<i32>;

@binding(2) @group(0) var<storage, read> entryPointParams_field_0 : array<f32>;

@binding(3) @group(0) var<storage, read> entryPointParams_u_0 : array<f32>;

@binding(4) @group(0) var<storage, read> entryPointParams_v_0 : array<f32>;

@binding(5) @group(0) var<storage, read> entryPointParams_w_0 : array<f32>;

@binding(6) @group(0) var<storage, read_write> entryPointParams_marks_0 : array<atomic<u32>>;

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

struct Marking_0
{
     low_0 : vec3<f32>,
     last_0 : vec3<f32>,
     least_0 : vec3<f32>,
     most_0 : vec3<f32>,
};

fn Marking_x24init_0() -> Marking_0
{
    var _S1 : Marking_0;
    var _S2 : vec3<f32> = vec3<f32>(3.00000000549775576e+38f);
    _S1.low_0 = _S2;
    _S1.least_0 = _S2;
    var _S3 : vec3<f32> = vec3<f32>(-3.00000000549775576e+38f);
    _S1.last_0 = _S3;
    _S1.most_0 = _S3;
    return _S1;
}

struct Lattice_0
{
     size_0 : vec3<i32>,
     strides_0 : vec3<i32>,
};

fn Lattice_x24init_0( dims_1 : vec4<i32>) -> Lattice_0
{
    var _S4 : Lattice_0;
    _S4.size_0 = dims_1.xyz;
    var _S5 : i32 = dims_1.w;
    _S4.strides_0 = vec3<i32>(_S5 * (dims_1.y + i32(3)), _S5, i32(1));
    return _S4;
}

fn Lattice_offset_0( this_0 : Lattice_0,  step_0 : vec3<i32>) -> i32
{
    return step_0.x * this_0.strides_0.x + step_0.y * this_0.strides_0.y + step_0.z;
}

fn Lattice_index_0( this_1 : Lattice_0,  cell_0 : vec3<i32>) -> i32
{
    return Lattice_offset_0(this_1, cell_0 + vec3<i32>(i32(2), i32(1), i32(1)));
}

fn Marking_add_0( this_2 : ptr<function, Marking_0>,  cell_1 : vec3<i32>,  way_0 : vec3<f32>)
{
    var _S6 : vec3<f32> = vec3<f32>(cell_1);
    (*this_2).low_0 = min((*this_2).low_0, _S6);
    (*this_2).last_0 = max((*this_2).last_0, _S6);
    var _S7 : vec3<f32> = _S6 + way_0;
    (*this_2).least_0 = min((*this_2).least_0, _S7);
    (*this_2).most_0 = max((*this_2).most_0, _S7);
    return;
}

fn along_0( v_0 : vec3<f32>,  axis_0 : i32) -> f32
{
    var _S8 : f32;
    if(axis_0 == i32(0))
    {
        _S8 = v_0.x;
    }
    else
    {
        if(axis_0 == i32(1))
        {
            _S8 = v_0.y;
        }
        else
        {
            _S8 = v_0.z;
        }
    }
    return _S8;
}

fn ordered_0( value_0 : f32) -> u32
{
    var bits_0 : u32 = (bitcast<u32>((value_0)));
    var _S9 : u32;
    if(((bits_0 >> (u32(31)))) != u32(0))
    {
        _S9 = ~bits_0;
    }
    else
    {
        _S9 = (bits_0 | (u32(2147483648)));
    }
    return _S9;
}

struct TileRow_0
{
     tile_0 : i32,
     start_0 : vec3<i32>,
     place_0 : vec2<i32>,
     length_0 : i32,
};

fn TileRow_x24init_0( _S10 : i32) -> TileRow_0
{
    var _S11 : TileRow_0;
    var _S12 : i32 = _S10 / i32(64);
    _S11.tile_0 = _S12;
    var _S13 : i32 = _S10 / i32(8) % i32(8);
    var _S14 : i32 = _S10 % i32(8);
    _S11.place_0 = vec2<i32>(_S13, _S14);
    var _S15 : i32 = i32(6) * _S12;
    var _S16 : i32 = entryPointParams_tiles_0[_S15] + _S13;
    _S11.start_0 = vec3<i32>(_S16, entryPointParams_tiles_0[_S15 + i32(1)] + _S14, entryPointParams_tiles_0[_S15 + i32(2)]);
    var exists_0 : bool;
    if(_S16 < entryPointParams_tiles_0[_S15 + i32(3)])
    {
        exists_0 = (_S11.start_0.y) < entryPointParams_tiles_0[i32(6) * _S11.tile_0 + i32(4)];
    }
    else
    {
        exists_0 = false;
    }
    var _S17 : i32;
    if(exists_0)
    {
        _S17 = entryPointParams_tiles_0[i32(6) * _S11.tile_0 + i32(5)] - _S11.start_0.z;
    }
    else
    {
        _S17 = i32(0);
    }
    _S11.length_0 = _S17;
    return _S11;
}

fn Marking_post_0( _S18 : Marking_0,  _S19 : i32)
{
    if((_S18.low_0.x) > (_S18.last_0.x))
    {
        return;
    }
    var _S20 : u32 = atomicMax(&(entryPointParams_marks_0[_S19]), ordered_0(- along_0(_S18.low_0, i32(0))));
    var _S21 : i32 = _S19 + i32(3);
    var _S22 : u32 = atomicMax(&(entryPointParams_marks_0[_S21]), ordered_0(along_0(_S18.last_0, i32(0))));
    var _S23 : i32 = _S19 + i32(6);
    var _S24 : u32 = atomicMax(&(entryPointParams_marks_0[_S23]), ordered_0(- along_0(_S18.least_0, i32(0))));
    var _S25 : i32 = _S19 + i32(9);
    var _S26 : u32 = atomicMax(&(entryPointParams_marks_0[_S25]), ordered_0(along_0(_S18.most_0, i32(0))));
    var _S27 : u32 = atomicMax(&(entryPointParams_marks_0[_S19 + i32(1)]), ordered_0(- along_0(_S18.low_0, i32(1))));
    var _S28 : u32 = atomicMax(&(entryPointParams_marks_0[_S21 + i32(1)]), ordered_0(along_0(_S18.last_0, i32(1))));
    var _S29 : u32 = atomicMax(&(entryPointParams_marks_0[_S23 + i32(1)]), ordered_0(- along_0(_S18.least_0, i32(1))));
    var _S30 : u32 = atomicMax(&(entryPointParams_marks_0[_S25 + i32(1)]), ordered_0(along_0(_S18.most_0, i32(1))));
    var _S31 : u32 = atomicMax(&(entryPointParams_marks_0[_S19 + i32(2)]), ordered_0(- along_0(_S18.low_0, i32(2))));
    var _S32 : u32 = atomicMax(&(entryPointParams_marks_0[_S21 + i32(2)]), ordered_0(along_0(_S18.last_0, i32(2))));
    var _S33 : u32 = atomicMax(&(entryPointParams_marks_0[_S23 + i32(2)]), ordered_0(- along_0(_S18.least_0, i32(2))));
    var _S34 : u32 = atomicMax(&(entryPointParams_marks_0[_S25 + i32(2)]), ordered_0(along_0(_S18.most_0, i32(2))));
    return;
}

@compute
@workgroup_size(128, 1, 1)
fn mark_smoke(@builtin(workgroup_id) group_3 : vec3<u32>, @builtin(local_invocation_id) local_2 : vec3<u32>)
{
    var item_0 : i32 = itemOf_0(group_3, local_2);
    if(item_0 >= (entryPointParams_0.count_0 * i32(8) * i32(8)))
    {
        return;
    }
    var _S35 : TileRow_0 = TileRow_x24init_0(item_0);
    var marking_0 : Marking_0 = Marking_x24init_0();
    var z_0 : i32 = i32(0);
    for(;;)
    {
        if(z_0 < (_S35.length_0))
        {
        }
        else
        {
            break;
        }
        var cell_2 : vec3<i32> = _S35.start_0 + vec3<i32>(i32(0), i32(0), z_0);
        var at_0 : i32 = Lattice_index_0(Lattice_x24init_0(entryPointParams_0.dims_0), cell_2);
        if((abs(entryPointParams_field_0[at_0])) > (entryPointParams_0.threshold_0))
        {
            Marking_add_0(&(marking_0), cell_2, vec3<f32>(entryPointParams_u_0[at_0], entryPointParams_v_0[at_0], entryPointParams_w_0[at_0]) * vec3<f32>(entryPointParams_0.seconds_0));
        }
        z_0 = z_0 + i32(1);
    }
    Marking_post_0(marking_0, entryPointParams_0.first_0 + i32(13) * _S35.tile_0);
    return;
}
