struct EntryPointParams_std140_0
{
    @align(16) total_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_walkers_0 : array<vec4<i32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_landings_0 : array<i32>;

@binding(3) @group(0) var<storage, read_write> entryPointParams_residual_0 : array<f32>;

@binding(4) @group(0) var<storage, read_write> entryPointParams_arrivals_0 : array<atomic<i32>>;

@binding(5) @group(0) var<storage, read> entryPointParams_state_0 : array<f32>;

fn groupIndex_0( group_0 : vec3<u32>) -> u32
{
    return group_0.y * u32(65535) + group_0.x;
}

fn threadIndex_0( group_1 : vec3<u32>,  local_0 : vec3<u32>,  groupSize_0 : u32) -> u32
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

struct Walker_0
{
     source_0 : i32,
     weight_0 : f32,
     landed_0 : u32,
     mirrors_0 : u32,
     entry_0 : i32,
};

fn unpackWalker_0( words_0 : vec4<i32>) -> Walker_0
{
    var walker_0 : Walker_0;
    walker_0.source_0 = words_0.x;
    walker_0.weight_0 = (bitcast<f32>((words_0.y)));
    var _S1 : u32 = u32(words_0.z);
    walker_0.landed_0 = (_S1 & (u32(255)));
    walker_0.mirrors_0 = (_S1 >> (u32(8)));
    walker_0.entry_0 = words_0.w;
    return walker_0;
}

fn bounce_0( _S2 : u32,  _S3 : u32,  _S4 : f32)
{
    var walker_1 : Walker_0 = unpackWalker_0(entryPointParams_walkers_0[_S2]);
    var _S5 : i32 = i32(floor(entryPointParams_residual_0[walker_1.source_0] * _S4 * walker_1.weight_0 * 4.194304e+06f + 0.5f));
    var slot_0 : u32 = u32(0);
    for(;;)
    {
        if(slot_0 < (walker_1.landed_0))
        {
        }
        else
        {
            break;
        }
        var landing_0 : i32 = entryPointParams_landings_0[slot_0 * _S3 + _S2];
        var _S6 : i32;
        if(((landing_0 & (i32(1)))) == i32(1))
        {
            _S6 = - _S5;
        }
        else
        {
            _S6 = _S5;
        }
        var _S7 : i32 = atomicAdd(&(entryPointParams_arrivals_0[landing_0 / i32(2)]), _S6);
        slot_0 = slot_0 + u32(1);
    }
    return;
}

@compute
@workgroup_size(64, 1, 1)
fn walksBounce(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var index_0 : u32 = threadIndex_0(group_2, local_1, u32(64));
    var _S8 : bool;
    if(index_0 < (entryPointParams_0.total_0))
    {
        _S8 = entryPointParams_state_0[u32(1)] > 0.0f;
    }
    else
    {
        _S8 = false;
    }
    if(_S8)
    {
        bounce_0(index_0, entryPointParams_0.total_0, entryPointParams_state_0[u32(1)]);
    }
    return;
}
