struct EntryPointParams_std140_0
{
    @align(16) patches_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_ends_0 : array<u32>;

@binding(2) @group(0) var<storage, read> entryPointParams_nodes_0 : array<u32>;

@binding(3) @group(0) var<storage, read> entryPointParams_charges_0 : array<f32>;

@binding(4) @group(0) var<storage, read_write> entryPointParams_flux_0 : array<f32>;

fn groupIndex_0( group_0 : vec3<u32>) -> u32
{
    return group_0.y * u32(65535) + group_0.x;
}

var<workgroup> sums_0 : array<f32, i32(32)>;

@compute
@workgroup_size(32, 1, 1)
fn walksGather(@builtin(workgroup_id) group_1 : vec3<u32>, @builtin(local_invocation_id) local_0 : vec3<u32>)
{
    var own_0 : u32 = groupIndex_0(group_1);
    var reach_0 : u32;
    var sum_0 : f32;
    if(own_0 < (entryPointParams_0.patches_0))
    {
        reach_0 = entryPointParams_ends_0[own_0] + local_0.x;
        sum_0 = 0.0f;
        for(;;)
        {
            if(reach_0 < entryPointParams_ends_0[own_0 + u32(1)])
            {
            }
            else
            {
                break;
            }
            var sum_1 : f32 = sum_0 + entryPointParams_charges_0[entryPointParams_nodes_0[reach_0]];
            reach_0 = reach_0 + u32(32);
            sum_0 = sum_1;
        }
    }
    else
    {
        sum_0 = 0.0f;
    }
    var _S1 : u32 = local_0.x;
    sums_0[_S1] = sum_0;
    reach_0 = u32(16);
    for(;;)
    {
        if(reach_0 > u32(0))
        {
        }
        else
        {
            break;
        }
        workgroupBarrier();
        if(_S1 < reach_0)
        {
            sums_0[_S1] = sums_0[_S1] + sums_0[_S1 + reach_0];
        }
        reach_0 = reach_0 / u32(2);
    }
    var _S2 : bool;
    if(own_0 < (entryPointParams_0.patches_0))
    {
        _S2 = _S1 == u32(0);
    }
    else
    {
        _S2 = false;
    }
    if(_S2)
    {
        entryPointParams_flux_0[own_0] = sums_0[i32(0)];
    }
    return;
}
