struct EntryPointParams_std140_0
{
    @align(16) count_0 : i32,
    @align(4) first_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_parts_0 : array<f32>;

@binding(2) @group(0) var<storage, read_write> entryPointParams_direction_0 : array<f32>;

@binding(3) @group(0) var<storage, read_write> entryPointParams_charges_0 : array<f32>;

@binding(4) @group(0) var<storage, read_write> entryPointParams_pressure_0 : array<f32>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_residual_0 : array<f32>;

@binding(6) @group(0) var<storage, read_write> entryPointParams_report_0 : array<atomic<u32>>;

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

fn magnitude_0( value_0 : f32) -> u32
{
    return ((bitcast<u32>((value_0))) & (u32(2147483647)));
}

var<workgroup> treeTops_0 : array<u32, i32(128)>;

fn groupLargest_0( thread_0 : u32,  bits_0 : u32) -> u32
{
    treeTops_0[thread_0] = bits_0;
    workgroupBarrier();
    var width_0 : u32 = u32(64);
    for(;;)
    {
        if(width_0 > u32(0))
        {
        }
        else
        {
            break;
        }
        if(thread_0 < width_0)
        {
            treeTops_0[thread_0] = max(treeTops_0[thread_0], treeTops_0[thread_0 + width_0]);
        }
        workgroupBarrier();
        width_0 = width_0 / u32(2);
    }
    return treeTops_0[i32(0)];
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
fn sweep_descend(@builtin(workgroup_id) group_3 : vec3<u32>, @builtin(local_invocation_id) local_2 : vec3<u32>)
{
    var i_0 : i32 = itemOf_0(group_3, local_2);
    var _S2 : f32 = sumOfParts_0(i32(1));
    var top_0 : u32;
    if(i_0 < (entryPointParams_0.count_0))
    {
        if(_S2 > 0.0f)
        {
            var length_0 : f32 = sumOfParts_0(i32(0)) / _S2;
            entryPointParams_charges_0[i_0] = entryPointParams_charges_0[i_0] + length_0 * entryPointParams_direction_0[i_0];
            entryPointParams_pressure_0[i_0] = entryPointParams_pressure_0[i_0] + length_0 * entryPointParams_direction_0[entryPointParams_0.count_0 + i_0];
            entryPointParams_residual_0[i_0] = entryPointParams_residual_0[i_0] - length_0 * entryPointParams_direction_0[i32(3) * entryPointParams_0.count_0 + i_0];
        }
        top_0 = magnitude_0(entryPointParams_residual_0[i_0]);
    }
    else
    {
        top_0 = u32(0);
    }
    var _S3 : u32 = local_2.x;
    var top_1 : u32 = groupLargest_0(_S3, top_0);
    if(_S3 == u32(0))
    {
        var _S4 : u32 = atomicMax(&(entryPointParams_report_0[entryPointParams_0.first_0]), top_1);
    }
    if(i_0 == i32(0))
    {
        var _S5 : u32 = atomicMax(&(entryPointParams_report_0[entryPointParams_0.first_0 + i32(1)]), (bitcast<u32>((_S2))));
        entryPointParams_direction_0[i32(4) * entryPointParams_0.count_0] = _S2;
    }
    return;
}
