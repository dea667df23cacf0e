struct EntryPointParams_std140_0
{
    @align(16) count_0 : i32,
    @align(4) first_0 : i32,
    @align(8) range_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_nearness_0 : array<i32>;

@binding(2) @group(0) var<storage, read_write> entryPointParams_to_0 : array<u32>;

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
fn pack_clearances(@builtin(workgroup_id) group_3 : vec3<u32>, @builtin(local_invocation_id) local_2 : vec3<u32>)
{
    var i_0 : i32 = itemOf_0(group_3, local_2);
    var _S1 : i32 = i32(4) * i_0;
    if(_S1 >= (entryPointParams_0.count_0))
    {
        return;
    }
    var part_0 : i32 = i32(0);
    var word_0 : u32 = u32(0);
    for(;;)
    {
        if(part_0 < (min(i32(4), entryPointParams_0.count_0 - _S1)))
        {
        }
        else
        {
            break;
        }
        var word_1 : u32 = (word_0 | (((u32(entryPointParams_0.range_0 - entryPointParams_nearness_0[_S1 + part_0]) << (u32(i32(8) * part_0))))));
        part_0 = part_0 + i32(1);
        word_0 = word_1;
    }
    entryPointParams_to_0[entryPointParams_0.first_0 + i_0] = word_0;
    return;
}
