struct EntryPointParams_std140_0
{
    @align(16) count_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read_write> entryPointParams_tint_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_density_0 : array<f32>;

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
fn clamp_tint(@builtin(workgroup_id) group_3 : vec3<u32>, @builtin(local_invocation_id) local_2 : vec3<u32>)
{
    var i_0 : i32 = itemOf_0(group_3, local_2);
    if(i_0 < (entryPointParams_0.count_0))
    {
        var _S1 : f32;
        if(entryPointParams_tint_0[i_0] > (0.99999898672103882f * entryPointParams_density_0[i_0]))
        {
            _S1 = entryPointParams_density_0[i_0];
        }
        else
        {
            _S1 = entryPointParams_tint_0[i_0];
        }
        entryPointParams_tint_0[i_0] = max(_S1, 0.0f);
    }
    return;
}
