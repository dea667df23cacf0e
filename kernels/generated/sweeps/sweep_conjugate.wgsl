struct EntryPointParams_std140_0
{
    @align(16) count_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_parts_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_earlier_0 : array<f32>;

@binding(3) @group(0) var<storage, read_write> entryPointParams_direction_0 : array<f32>;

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

fn sumOfParts_0( _S1 : i32) -> f32
{
    var part_0 : i32 = i32(0);
    var total_0 : f32 = 0.0f;
    for(;;)
    {
        if(part_0 < i32(16))
        {
        }
        else
        {
            break;
        }
        var total_1 : f32 = total_0 + entryPointParams_parts_0[_S1 * i32(16) + part_0];
        part_0 = part_0 + i32(1);
        total_0 = total_1;
    }
    return total_0;
}

@compute
@workgroup_size(128, 1, 1)
fn sweep_conjugate(@builtin(workgroup_id) group_3 : vec3<u32>, @builtin(local_invocation_id) local_2 : vec3<u32>)
{
    var i_0 : i32 = itemOf_0(group_3, local_2);
    var energy_0 : f32 = entryPointParams_earlier_0[i32(4) * entryPointParams_0.count_0];
    var _S2 : bool;
    if(i_0 < (i32(4) * entryPointParams_0.count_0))
    {
        _S2 = energy_0 > 0.0f;
    }
    else
    {
        _S2 = false;
    }
    if(_S2)
    {
        entryPointParams_direction_0[i_0] = entryPointParams_direction_0[i_0] - sumOfParts_0(i32(0)) / energy_0 * entryPointParams_earlier_0[i_0];
    }
    return;
}
