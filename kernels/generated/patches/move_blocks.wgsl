struct EntryPointParams_std140_0
{
    @align(16) count_0 : i32,
    @align(4) items_0 : i32,
    @align(8) first_0 : i32,
    @align(4) keep_0 : f32,
    @align(16) factor_0 : f32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_blocks_0 : array<i32>;

@binding(2) @group(0) var<storage, read> entryPointParams_from_0 : array<f32>;

@binding(3) @group(0) var<storage, read_write> entryPointParams_to_0 : array<f32>;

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
fn move_blocks(@builtin(workgroup_id) group_3 : vec3<u32>, @builtin(local_invocation_id) local_2 : vec3<u32>)
{
    var item_0 : i32 = itemOf_0(group_3, local_2);
    if(item_0 >= (entryPointParams_0.items_0))
    {
        return;
    }
    var upper_0 : i32 = entryPointParams_0.count_0;
    var lower_0 : i32 = i32(0);
    for(;;)
    {
        if((upper_0 - lower_0) > i32(1))
        {
        }
        else
        {
            break;
        }
        var middle_0 : i32 = (lower_0 + upper_0) / i32(2);
        if(entryPointParams_blocks_0[i32(9) * middle_0] <= item_0)
        {
            lower_0 = middle_0;
        }
        else
        {
            upper_0 = middle_0;
        }
    }
    var at_0 : i32 = i32(9) * lower_0;
    var own_0 : i32 = item_0 - entryPointParams_blocks_0[at_0];
    var _S1 : i32 = at_0 + i32(2);
    var row_0 : i32 = own_0 / entryPointParams_blocks_0[_S1];
    var _S2 : i32 = at_0 + i32(1);
    var _S3 : i32 = row_0 / entryPointParams_blocks_0[_S2];
    var _S4 : i32 = row_0 % entryPointParams_blocks_0[_S2];
    var _S5 : i32 = own_0 % entryPointParams_blocks_0[_S1];
    var value_0 : f32 = entryPointParams_from_0[entryPointParams_blocks_0[at_0 + i32(3)] + _S3 * entryPointParams_blocks_0[at_0 + i32(4)] + _S4 * entryPointParams_blocks_0[at_0 + i32(5)] + _S5];
    var place_0 : i32 = entryPointParams_0.first_0 + entryPointParams_blocks_0[at_0 + i32(6)] + _S3 * entryPointParams_blocks_0[at_0 + i32(7)] + _S4 * entryPointParams_blocks_0[at_0 + i32(8)] + _S5;
    if((entryPointParams_0.keep_0) == 0.0f)
    {
        entryPointParams_to_0[place_0] = entryPointParams_0.factor_0 * value_0;
    }
    else
    {
        if(value_0 != 0.0f)
        {
            entryPointParams_to_0[place_0] = entryPointParams_0.keep_0 * entryPointParams_to_0[place_0] + entryPointParams_0.factor_0 * value_0;
        }
    }
    return;
}
