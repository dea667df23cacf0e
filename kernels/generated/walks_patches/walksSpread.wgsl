struct EntryPointParams_std140_0
{
    @align(16) count_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_ends_0 : array<u32>;

@binding(2) @group(0) var<storage, read> entryPointParams_elements_0 : array<u32>;

@binding(3) @group(0) var<storage, read> entryPointParams_flux_0 : array<f32>;

@binding(4) @group(0) var<storage, read> entryPointParams_layer_0 : array<f32>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_charges_0 : array<f32>;

fn groupIndex_0( group_0 : vec3<u32>) -> u32
{
    return group_0.y * u32(65535) + group_0.x;
}

fn threadIndex_0( group_1 : vec3<u32>,  local_0 : vec3<u32>,  groupSize_0 : u32) -> u32
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

@compute
@workgroup_size(64, 1, 1)
fn walksSpread(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var node_0 : u32 = threadIndex_0(group_2, local_1, u32(64));
    if(node_0 >= (entryPointParams_0.count_0))
    {
        return;
    }
    var element_0 : u32 = entryPointParams_ends_0[node_0];
    var charge_0 : f32 = entryPointParams_charges_0[node_0];
    for(;;)
    {
        if(element_0 < entryPointParams_ends_0[node_0 + u32(1)])
        {
        }
        else
        {
            break;
        }
        var _S1 : u32 = u32(2) * element_0;
        var own_0 : u32 = entryPointParams_elements_0[_S1];
        var charge_1 : f32 = charge_0 + (entryPointParams_layer_0[own_0] - entryPointParams_flux_0[own_0]) * (bitcast<f32>((entryPointParams_elements_0[_S1 + u32(1)])));
        element_0 = element_0 + u32(1);
        charge_0 = charge_1;
    }
    entryPointParams_charges_0[node_0] = charge_0;
    return;
}
