struct EntryPointParams_std140_0
{
    @align(16) count_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read_write> entryPointParams_total_0 : array<atomic<u32>>;

fn groupIndex_0( group_0 : vec3<u32>) -> u32
{
    return group_0.y * u32(65535) + group_0.x;
}

fn threadIndex_0( group_1 : vec3<u32>,  local_0 : vec3<u32>,  groupSize_0 : u32) -> u32
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

var<workgroup> partial_0 : array<u32, i32(64)>;

@compute
@workgroup_size(64, 1, 1)
fn probeSum(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var i_0 : u32 = threadIndex_0(group_2, local_1, u32(64));
    var _S1 : u32 = local_1.x;
    var stride_0 : u32;
    if(i_0 < (entryPointParams_0.count_0))
    {
        stride_0 = i_0;
    }
    else
    {
        stride_0 = u32(0);
    }
    partial_0[_S1] = stride_0;
    stride_0 = u32(32);
    for(;;)
    {
        if(stride_0 > u32(0))
        {
        }
        else
        {
            break;
        }
        workgroupBarrier();
        if(_S1 < stride_0)
        {
            partial_0[_S1] = partial_0[_S1] + partial_0[_S1 + stride_0];
        }
        stride_0 = stride_0 / u32(2);
    }
    if(_S1 == u32(0))
    {
        var _S2 : u32 = atomicAdd(&(entryPointParams_total_0[i32(0)]), partial_0[i32(0)]);
    }
    return;
}
