struct EntryPointParams_std140_0
{
    @align(16) count_0 : i32,
    @align(4) stride_0 : i32,
    @align(8) length_0 : i32,
    @align(4) range_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_from_0 : array<i32>;

@binding(2) @group(0) var<storage, read_write> entryPointParams_to_0 : array<i32>;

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
fn spread_nearness(@builtin(workgroup_id) group_3 : vec3<u32>, @builtin(local_invocation_id) local_2 : vec3<u32>)
{
    var at_0 : i32 = itemOf_0(group_3, local_2);
    if(at_0 >= (entryPointParams_0.count_0))
    {
        return;
    }
    var _S1 : i32 = at_0 % entryPointParams_0.length_0;
    var best_0 : i32 = entryPointParams_from_0[at_0];
    var step_0 : i32 = i32(1);
    for(;;)
    {
        if((entryPointParams_0.range_0 - step_0) > best_0)
        {
        }
        else
        {
            break;
        }
        var way_0 : i32 = step_0 * entryPointParams_0.stride_0;
        var best_1 : i32;
        if(way_0 <= _S1)
        {
            best_1 = max(best_0, min(entryPointParams_from_0[at_0 - way_0], entryPointParams_0.range_0 - step_0));
        }
        else
        {
            best_1 = best_0;
        }
        if(way_0 < (entryPointParams_0.length_0 - _S1))
        {
            best_0 = max(best_1, min(entryPointParams_from_0[at_0 + way_0], entryPointParams_0.range_0 - step_0));
        }
        else
        {
            best_0 = best_1;
        }
        step_0 = step_0 + i32(1);
    }
    entryPointParams_to_0[at_0] = best_0;
    return;
}
