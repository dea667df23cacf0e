struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) reach_0 : i32,
    @align(4) hasWalls_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_density_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_walls_0 : array<u32>;

@binding(3) @group(0) var<storage, read> entryPointParams_waves_0 : array<vec4<f32>>;

@binding(4) @group(0) var<storage, read_write> entryPointParams_outX_0 : array<f32>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_outY_0 : array<f32>;

@binding(6) @group(0) var<storage, read_write> entryPointParams_outZ_0 : array<f32>;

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

fn margins_0( lattice_0 : Lattice_0) -> vec3<i32>
{
    return min(lattice_0.size_0 - vec3<i32>(i32(1)), vec3<i32>(i32(1)));
}

fn Lattice_length_0( this_2 : Lattice_0) -> i32
{
    return this_2.strides_0.x * (this_2.size_0.x + i32(7));
}

fn sectionBytes_0( lattice_1 : Lattice_0) -> i32
{
    return ((Lattice_length_0(lattice_1) + i32(3)) & (i32(-4)));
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

fn ramp_0( value_0 : f32,  ends_0 : vec2<f32>) -> f32
{
    var _S12 : f32 = ends_0.x;
    return saturate((value_0 - _S12) / (ends_0.y - _S12));
}

fn byteAt_0( _S13 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S13 >> (u32(2)))] >> (u32(((_S13 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn noiseAt_0( _S14 : i32,  _S15 : vec3<f32>) -> vec3<f32>
{
    var _S16 : vec3<f32> = vec3<f32>(0.0f);
    var wave_0 : i32 = _S14;
    var sum_0 : vec3<f32> = _S16;
    for(;;)
    {
        if(wave_0 < (_S14 + i32(32)))
        {
        }
        else
        {
            break;
        }
        var _S17 : i32 = i32(2) * wave_0;
        var turns_0 : f32 = dot(entryPointParams_waves_0[_S17], vec4<f32>(_S15, 1.0f)) / 6.28318548202514648f;
        var sum_1 : vec3<f32> = sum_0 + entryPointParams_waves_0[_S17 + i32(1)].xyz * vec3<f32>(sin(6.28318548202514648f * (turns_0 - floor(turns_0 + 0.5f))));
        wave_0 = wave_0 + i32(1);
        sum_0 = sum_1;
    }
    return sum_0;
}

@compute
@workgroup_size(128, 1, 1)
fn disturbance_potential(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var lattice_2 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var cell_1 : vec3<i32> = nodeOf_0(group_4, local_3, lattice_2.size_0);
    if((cell_1.x) >= (lattice_2.size_0.x))
    {
        return;
    }
    var at_0 : i32 = Lattice_index_0(lattice_2, cell_1);
    var margin_0 : vec3<i32> = margins_0(lattice_2);
    var _S18 : vec3<i32> = vec3<i32>(i32(1));
    var toSides_0 : vec3<i32> = min(cell_1, lattice_2.size_0 - _S18 - cell_1) + (_S18 - margin_0) * vec3<i32>((entryPointParams_0.reach_0 + i32(1)));
    var _S19 : i32 = min(toSides_0.x, min(toSides_0.y, toSides_0.z));
    var room_0 : i32;
    if((entryPointParams_0.hasWalls_0) != i32(0))
    {
        room_0 = min(_S19, i32(byteAt_0(i32(2) * sectionBytes_0(lattice_2) + at_0)));
    }
    else
    {
        room_0 = _S19;
    }
    var low_0 : f32 = entryPointParams_density_0[at_0];
    var low_1 : f32 = low_0;
    var high_0 : f32 = low_0;
    var ring_0 : i32 = i32(0);
    var sum_2 : f32 = 0.0f;
    for(;;)
    {
        if(ring_0 < i32(2))
        {
        }
        else
        {
            break;
        }
        var _S20 : i32;
        if(ring_0 == i32(0))
        {
            _S20 = entryPointParams_0.reach_0 / i32(2);
        }
        else
        {
            _S20 = entryPointParams_0.reach_0;
        }
        var _S21 : i32 = min(_S20, room_0);
        var axis_1 : i32 = i32(0);
        for(;;)
        {
            if(axis_1 < i32(3))
            {
            }
            else
            {
                break;
            }
            var step_1 : i32 = _S21 * Lattice_offset_0(lattice_2, margin_0 * unit_0(axis_1));
            var _S22 : i32 = at_0 - step_1;
            var _S23 : i32 = at_0 + step_1;
            var _S24 : f32 = min(low_1, min(entryPointParams_density_0[_S22], entryPointParams_density_0[_S23]));
            var _S25 : f32 = max(high_0, max(entryPointParams_density_0[_S22], entryPointParams_density_0[_S23]));
            var _S26 : i32 = axis_1 + i32(1);
            low_1 = _S24;
            high_0 = _S25;
            axis_1 = _S26;
        }
        var sum_3 : f32 = sum_2 + ramp_0(high_0, vec2<f32>(0.00100000004749745f, 0.05000000074505806f)) * ramp_0(1.0f - low_1 / max(high_0, 0.00100000004749745f), vec2<f32>(0.30000001192092896f, 0.80000001192092896f));
        ring_0 = ring_0 + i32(1);
        sum_2 = sum_3;
    }
    var edge_0 : f32 = 0.5f * sum_2 * ramp_0(f32(room_0), vec2<f32>(1.0f, 1.0f + f32(entryPointParams_0.reach_0)));
    var _S27 : vec3<f32> = vec3<f32>(0.0f);
    var potential_0 : vec3<f32>;
    if(edge_0 > 0.0f)
    {
        potential_0 = vec3<f32>(edge_0) * noiseAt_0(i32(0), vec3<f32>(cell_1));
    }
    else
    {
        potential_0 = _S27;
    }
    entryPointParams_outX_0[at_0] = potential_0.x;
    entryPointParams_outY_0[at_0] = potential_0.y;
    entryPointParams_outZ_0[at_0] = potential_0.z;
    return;
}
