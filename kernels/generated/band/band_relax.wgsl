struct EntryPointParams_std140_0
{
    @align(16) count_0 : i32,
    @align(4) first_0 : i32,
    @align(8) end_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_neighbours_0 : array<i32>;

@binding(2) @group(0) var<storage, read> entryPointParams_weights_0 : array<f32>;

@binding(3) @group(0) var<storage, read> entryPointParams_residual_0 : array<f32>;

@binding(4) @group(0) var<storage, read_write> entryPointParams_change_0 : array<f32>;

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

@compute
@workgroup_size(128, 1, 1)
fn band_relax(@builtin(workgroup_id) group_3 : vec3<u32>, @builtin(local_invocation_id) local_2 : vec3<u32>)
{
    var node_0 : i32 = entryPointParams_0.first_0 + itemOf_0(group_3, local_2);
    if(node_0 >= (entryPointParams_0.end_0))
    {
        return;
    }
    var _S1 : f32 = entryPointParams_residual_0[node_0];
    var side_0 : i32 = i32(0);
    var sum_0 : f32 = _S1;
    for(;;)
    {
        if(side_0 < i32(6))
        {
        }
        else
        {
            break;
        }
        var weight_0 : f32 = entryPointParams_weights_0[side_0 * entryPointParams_0.count_0 + node_0];
        if(weight_0 > 0.0f)
        {
            sum_0 = sum_0 + weight_0 * entryPointParams_change_0[entryPointParams_neighbours_0[side_0 * entryPointParams_0.count_0 + node_0]];
        }
        side_0 = side_0 + i32(1);
    }
    var diagonal_0 : f32 = entryPointParams_weights_0[i32(6) * entryPointParams_0.count_0 + node_0];
    if(diagonal_0 > 0.0f)
    {
        sum_0 = sum_0 / diagonal_0;
    }
    else
    {
        sum_0 = 0.0f;
    }
    entryPointParams_change_0[node_0] = sum_0;
    return;
}
