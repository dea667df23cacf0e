struct EntryPointParams_std140_0
{
    @align(16) patches_0 : u32,
    @align(4) total_0 : u32,
    @align(8) isNew_0 : u32,
    @align(4) first_0 : u32,
    @align(16) end_0 : u32,
    @align(4) survival_0 : f32,
    @align(8) tolerance_0 : f32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_walkers_0 : array<vec4<i32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_landings_0 : array<i32>;

@binding(3) @group(0) var<storage, read> entryPointParams_flux_0 : array<f32>;

@binding(4) @group(0) var<storage, read_write> entryPointParams_layer_0 : array<f32>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_residual_0 : array<f32>;

@binding(6) @group(0) var<storage, read_write> entryPointParams_arrivals_0 : array<atomic<i32>>;

@binding(7) @group(0) var<storage, read_write> entryPointParams_steps_0 : array<f32>;

@binding(8) @group(0) var<storage, read_write> entryPointParams_images_0 : array<f32>;

@binding(9) @group(0) var<storage, read_write> entryPointParams_state_0 : array<f32>;

var<workgroup> partial_0 : array<vec4<f32>, i32(256)>;

fn sumOverGroup_0( own_0 : vec4<f32>,  lane_0 : u32) -> vec4<f32>
{
    workgroupBarrier();
    partial_0[lane_0] = own_0;
    var reach_0 : u32 = u32(64);
    for(;;)
    {
        if(reach_0 > u32(1))
        {
        }
        else
        {
            break;
        }
        workgroupBarrier();
        if(lane_0 < reach_0)
        {
            partial_0[lane_0] = partial_0[lane_0] + partial_0[lane_0 + reach_0] + (partial_0[lane_0 + u32(2) * reach_0] + partial_0[lane_0 + u32(3) * reach_0]);
        }
        reach_0 = reach_0 / u32(4);
    }
    workgroupBarrier();
    return partial_0[i32(0)] + partial_0[i32(1)] + (partial_0[i32(2)] + partial_0[i32(3)]);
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

fn fourOf_0( _S8 : u32,  _S9 : u32,  _S10 : u32,  _S11 : u32) -> vec4<f32>
{
    var values_0 : vec4<f32> = vec4<f32>(entryPointParams_images_0[_S9 * _S8 + _S11], 0.0f, 0.0f, 0.0f);
    var _S12 : u32 = _S9 + u32(1);
    if(_S12 < _S10)
    {
        values_0[i32(1)] = entryPointParams_images_0[_S12 * _S8 + _S11];
    }
    var _S13 : u32 = _S9 + u32(2);
    if(_S13 < _S10)
    {
        values_0[i32(2)] = entryPointParams_images_0[_S13 * _S8 + _S11];
    }
    var _S14 : u32 = _S9 + u32(3);
    if(_S14 < _S10)
    {
        values_0[i32(3)] = entryPointParams_images_0[_S14 * _S8 + _S11];
    }
    return values_0;
}

fn fourOf_1( _S15 : u32,  _S16 : u32,  _S17 : u32,  _S18 : u32) -> vec4<f32>
{
    var values_1 : vec4<f32> = vec4<f32>(entryPointParams_steps_0[_S16 * _S15 + _S18], 0.0f, 0.0f, 0.0f);
    var _S19 : u32 = _S16 + u32(1);
    if(_S19 < _S17)
    {
        values_1[i32(1)] = entryPointParams_steps_0[_S19 * _S15 + _S18];
    }
    var _S20 : u32 = _S16 + u32(2);
    if(_S20 < _S17)
    {
        values_1[i32(2)] = entryPointParams_steps_0[_S20 * _S15 + _S18];
    }
    var _S21 : u32 = _S16 + u32(3);
    if(_S21 < _S17)
    {
        values_1[i32(3)] = entryPointParams_steps_0[_S21 * _S15 + _S18];
    }
    return values_1;
}

@compute
@workgroup_size(256, 1, 1)
fn walksSolve(@builtin(workgroup_id) group_0 : vec3<u32>, @builtin(local_invocation_id) local_0 : vec3<u32>)
{
    var i_0 : u32;
    var i_1 : u32;
    var overlaps_0 : vec4<f32>;
    var lane_1 : u32 = local_0.x;
    var _S22 : f32 = entryPointParams_state_0[u32(0)];
    var _S23 : f32 = entryPointParams_state_0[u32(1)];
    var now_0 : u32;
    var scale_0 : f32;
    var enough_0 : f32;
    if((entryPointParams_0.isNew_0) == u32(1))
    {
        now_0 = lane_1;
        scale_0 = 0.0f;
        for(;;)
        {
            if(now_0 < (entryPointParams_0.patches_0))
            {
            }
            else
            {
                break;
            }
            var wanted_0 : f32 = entryPointParams_flux_0[now_0] * (1.0f + entryPointParams_0.survival_0);
            entryPointParams_residual_0[now_0] = wanted_0;
            entryPointParams_layer_0[now_0] = 0.0f;
            var size_0 : f32 = scale_0 + wanted_0 * wanted_0;
            now_0 = now_0 + u32(256);
            scale_0 = size_0;
        }
        var _S24 : vec4<f32> = sumOverGroup_0(vec4<f32>(scale_0, 0.0f, 0.0f, 0.0f), lane_1);
        var size_1 : f32 = _S24.x;
        var _S25 : f32 = entryPointParams_0.tolerance_0 * entryPointParams_0.tolerance_0 * size_1;
        if(size_1 > 1.00000003593912982e-36f)
        {
            scale_0 = 1.0f / sqrt(size_1);
        }
        else
        {
            scale_0 = 0.0f;
        }
        enough_0 = _S25;
    }
    else
    {
        scale_0 = _S23;
        enough_0 = _S22;
    }
    now_0 = entryPointParams_0.first_0;
    for(;;)
    {
        if(now_0 < (entryPointParams_0.end_0))
        {
        }
        else
        {
            break;
        }
        var _S26 : bool = scale_0 > 0.0f;
        var _S27 : u32;
        if(_S26)
        {
            _S27 = entryPointParams_0.patches_0;
        }
        else
        {
            _S27 = u32(0);
        }
        var _S28 : u32;
        if(_S26)
        {
            _S28 = entryPointParams_0.total_0;
        }
        else
        {
            _S28 = u32(0);
        }
        var _S29 : u32 = now_0 * entryPointParams_0.patches_0;
        storageBarrier(); textureBarrier(); workgroupBarrier();;
        var index_0 : u32 = lane_1;
        for(;;)
        {
            if(index_0 < _S28)
            {
            }
            else
            {
                break;
            }
            bounce_0(index_0, entryPointParams_0.total_0, scale_0);
            index_0 = index_0 + u32(256);
        }
        storageBarrier(); textureBarrier(); workgroupBarrier();;
        var i_2 : u32 = lane_1;
        for(;;)
        {
            if(i_2 < _S27)
            {
            }
            else
            {
                break;
            }
            var unit_0 : f32 = entryPointParams_residual_0[i_2] * scale_0;
            var _S30 : u32 = _S29 + i_2;
            entryPointParams_steps_0[_S30] = unit_0;
            var _S31 : f32 = entryPointParams_0.survival_0 / 4.194304e+06f;
            var _S32 : i32 = atomicExchange(&(entryPointParams_arrivals_0[i_2]), i32(0));
            entryPointParams_images_0[_S30] = unit_0 + _S31 * f32(_S32);
            i_2 = i_2 + u32(256);
        }
        var old_0 : u32 = u32(0);
        for(;;)
        {
            if(old_0 < now_0)
            {
            }
            else
            {
                break;
            }
            var _S33 : vec4<f32> = vec4<f32>(0.0f);
            i_0 = lane_1;
            overlaps_0 = _S33;
            for(;;)
            {
                if(i_0 < _S27)
                {
                }
                else
                {
                    break;
                }
                var overlaps_1 : vec4<f32> = overlaps_0 + vec4<f32>(entryPointParams_images_0[_S29 + i_0]) * fourOf_0(entryPointParams_0.patches_0, old_0, now_0, i_0);
                i_0 = i_0 + u32(256);
                overlaps_0 = overlaps_1;
            }
            var _S34 : vec4<f32> = sumOverGroup_0(overlaps_0, lane_1);
            i_1 = lane_1;
            for(;;)
            {
                if(i_1 < _S27)
                {
                }
                else
                {
                    break;
                }
                var _S35 : u32 = _S29 + i_1;
                entryPointParams_steps_0[_S35] = entryPointParams_steps_0[_S35] - dot(_S34, fourOf_1(entryPointParams_0.patches_0, old_0, now_0, i_1));
                entryPointParams_images_0[_S35] = entryPointParams_images_0[_S35] - dot(_S34, fourOf_0(entryPointParams_0.patches_0, old_0, now_0, i_1));
                i_1 = i_1 + u32(256);
            }
            old_0 = old_0 + u32(4);
        }
        var _S36 : vec4<f32> = vec4<f32>(0.0f);
        i_0 = lane_1;
        overlaps_0 = _S36;
        for(;;)
        {
            if(i_0 < _S27)
            {
            }
            else
            {
                break;
            }
            var sums_0 : vec4<f32> = overlaps_0 + vec4<f32>(entryPointParams_images_0[_S29 + i_0] * entryPointParams_images_0[_S29 + i_0], entryPointParams_images_0[_S29 + i_0] * entryPointParams_residual_0[i_0], entryPointParams_residual_0[i_0] * entryPointParams_residual_0[i_0], 0.0f);
            i_0 = i_0 + u32(256);
            overlaps_0 = sums_0;
        }
        var sums_1 : vec4<f32> = sumOverGroup_0(overlaps_0, lane_1);
        var _S37 : f32 = sums_1.x;
        var _S38 : f32 = sums_1.z;
        var isNovel_0 : bool = (_S37 * _S38) > (0.00009999999747379f * enough_0);
        var toUnit_0 : f32;
        if(isNovel_0)
        {
            toUnit_0 = 1.0f / sqrt(_S37);
        }
        else
        {
            toUnit_0 = 0.0f;
        }
        var stride_0 : f32 = sums_1.y * toUnit_0;
        i_1 = lane_1;
        for(;;)
        {
            if(i_1 < _S27)
            {
            }
            else
            {
                break;
            }
            var _S39 : u32 = _S29 + i_1;
            entryPointParams_steps_0[_S39] = entryPointParams_steps_0[_S39] * toUnit_0;
            entryPointParams_images_0[_S39] = entryPointParams_images_0[_S39] * toUnit_0;
            entryPointParams_layer_0[i_1] = entryPointParams_layer_0[i_1] + stride_0 * entryPointParams_steps_0[_S39];
            entryPointParams_residual_0[i_1] = entryPointParams_residual_0[i_1] - stride_0 * entryPointParams_images_0[_S39];
            i_1 = i_1 + u32(256);
        }
        var left_0 : f32 = _S38 - stride_0 * stride_0;
        var _S40 : bool;
        if(isNovel_0)
        {
            _S40 = left_0 > enough_0;
        }
        else
        {
            _S40 = false;
        }
        if(_S40)
        {
            scale_0 = 1.0f / sqrt(left_0);
        }
        else
        {
            scale_0 = 0.0f;
        }
        now_0 = now_0 + u32(1);
    }
    storageBarrier(); textureBarrier(); workgroupBarrier();;
    if(lane_1 == u32(0))
    {
        entryPointParams_state_0[u32(0)] = enough_0;
        entryPointParams_state_0[u32(1)] = scale_0;
    }
    return;
}
