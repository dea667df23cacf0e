struct EntryPointParams_std140_0
{
    @align(16) count_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read_write> entryPointParams_values_0 : array<u32>;

fn groupIndex_0( group_0 : vec3<u32>) -> u32
{
    return group_0.y * u32(65535) + group_0.x;
}

fn threadIndex_0( group_1 : vec3<u32>,  local_0 : vec3<u32>,  groupSize_0 : u32) -> u32
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

@compute
@workgroup_size(2, 1, 1)
fn probeCount(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var i_0 : u32 = threadIndex_0(group_2, local_1, u32(2));
    if(i_0 < (entryPointParams_0.count_0))
    {
        entryPointParams_values_0[i_0] = entryPointParams_values_0[i_0] + (i_0 + u32(1));
    }
    return;
}
