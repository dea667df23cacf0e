struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) count_0 : i32,
    @align(4) factor_0 : f32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_term_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_difference_0 : array<f32>;

@binding(3) @group(0) var<storage, read> entryPointParams_nodes_0 : array<i32>;

@binding(4) @group(0) var<storage, read> entryPointParams_rows_0 : array<f32>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_found_0 : array<f32>;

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

fn unit_0( axis_0 : i32) -> vec3<i32>
{
    var _S3 : i32;
    if(axis_0 == i32(0))
    {
        _S3 = i32(1);
    }
    else
    {
        _S3 = i32(0);
    }
    var _S4 : i32;
    if(axis_0 == i32(1))
    {
        _S4 = i32(1);
    }
    else
    {
        _S4 = i32(0);
    }
    var _S5 : i32;
    if(axis_0 == i32(2))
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

fn Lattice_stride_0( this_1 : Lattice_0,  axis_1 : i32) -> i32
{
    return Lattice_offset_0(this_1, unit_0(axis_1));
}

fn Lattice_neighbour_0( this_2 : Lattice_0,  at_0 : i32,  side_0 : i32) -> i32
{
    return at_0 + Lattice_stride_0(this_2, side_0 / i32(2)) * (side_0 % i32(2) * i32(2) - i32(1));
}

@compute
@workgroup_size(128, 1, 1)
fn heat_walls(@builtin(workgroup_id) group_3 : vec3<u32>, @builtin(local_invocation_id) local_2 : vec3<u32>)
{
    var i_0 : i32 = itemOf_0(group_3, local_2);
    if(i_0 >= (entryPointParams_0.count_0))
    {
        return;
    }
    var at_1 : i32 = entryPointParams_nodes_0[i_0];
    var _S6 : f32 = entryPointParams_rows_0[i32(6) * entryPointParams_0.count_0 + i_0] - entryPointParams_rows_0[i32(7) * entryPointParams_0.count_0 + i_0] * entryPointParams_term_0[at_1];
    var side_1 : i32 = i32(0);
    var rate_0 : f32 = _S6;
    for(;;)
    {
        if(side_1 < i32(6))
        {
        }
        else
        {
            break;
        }
        var rate_1 : f32 = rate_0 + entryPointParams_rows_0[side_1 * entryPointParams_0.count_0 + i_0] * (entryPointParams_term_0[Lattice_neighbour_0(Lattice_x24init_0(entryPointParams_0.dims_0), at_1, side_1)] - entryPointParams_term_0[at_1]);
        side_1 = side_1 + i32(1);
        rate_0 = rate_1;
    }
    entryPointParams_found_0[i_0] = entryPointParams_difference_0[at_1] + entryPointParams_0.factor_0 * rate_0;
    return;
}
