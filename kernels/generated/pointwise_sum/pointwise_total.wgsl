struct EntryPointParams_std140_0
{
    @align(16) range_0 : vec4<i32>,
    @align(16) count_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_partials_0 : array<vec4<f32>>;

@binding(2) @group(0) var<storage, read_write> entryPointParams_totals_0 : array<vec4<f32>>;

@binding(3) @group(0) var<storage, read_write> entryPointParams_estimates_0 : array<vec4<f32>>;

struct Batch_0
{
     firstPoint_0 : u32,
     points_0 : u32,
     firstSample_0 : u32,
     samples_0 : u32,
};

fn Batch_x24init_0( words_0 : vec4<i32>) -> Batch_0
{
    var _S1 : Batch_0;
    _S1.firstPoint_0 = u32(words_0.x);
    _S1.points_0 = u32(words_0.y);
    _S1.firstSample_0 = u32(words_0.z);
    _S1.samples_0 = u32(words_0.w);
    return _S1;
}

fn groupIndex_0( group_0 : vec3<u32>) -> u32
{
    return group_0.y * u32(65535) + group_0.x;
}

fn threadIndex_0( group_1 : vec3<u32>,  local_0 : vec3<u32>,  groupSize_0 : u32) -> u32
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

fn Batch_slot_0( this_0 : Batch_0,  point_0 : u32,  slice_0 : u32) -> u32
{
    return u32(2) * (slice_0 * this_0.points_0 + point_0);
}

fn Batch_slices_0( this_1 : Batch_0) -> u32
{
    return (this_1.samples_0 + u32(256) - u32(1)) / u32(256);
}

@compute
@workgroup_size(64, 1, 1)
fn pointwise_total(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var _S2 : Batch_0 = Batch_x24init_0(entryPointParams_0.range_0);
    var _S3 : u32 = threadIndex_0(group_2, local_1, u32(64));
    if(_S3 >= (_S2.points_0))
    {
        return;
    }
    var _S4 : u32 = _S2.firstPoint_0 + _S3;
    var _S5 : bool = (_S2.firstSample_0) == u32(0);
    var _S6 : vec3<f32>;
    if(_S5)
    {
        _S6 = entryPointParams_partials_0[Batch_slot_0(_S2, _S3, u32(0))].xyz;
    }
    else
    {
        _S6 = entryPointParams_totals_0[u32(3) * _S4].xyz;
    }
    var sum_0 : vec3<f32>;
    if(_S5)
    {
        sum_0 = vec3<f32>(0.0f);
    }
    else
    {
        sum_0 = entryPointParams_totals_0[u32(3) * _S4 + u32(1)].xyz;
    }
    var squares_0 : vec3<f32>;
    if(_S5)
    {
        squares_0 = vec3<f32>(0.0f);
    }
    else
    {
        squares_0 = entryPointParams_totals_0[u32(3) * _S4 + u32(2)].xyz;
    }
    var slice_1 : u32 = u32(0);
    for(;;)
    {
        if(slice_1 < (Batch_slices_0(_S2)))
        {
        }
        else
        {
            break;
        }
        var _S7 : u32 = Batch_slot_0(_S2, _S3, slice_1);
        var _S8 : vec4<f32> = entryPointParams_partials_0[_S7];
        var _S9 : vec3<f32> = _S8.xyz - _S6;
        var _S10 : vec3<f32> = vec3<f32>(_S8.w);
        var sum_1 : vec3<f32> = sum_0 + _S9 * _S10;
        var squares_1 : vec3<f32> = squares_0 + (entryPointParams_partials_0[_S7 + u32(1)].xyz + _S9 * _S9 * _S10);
        slice_1 = slice_1 + u32(1);
        sum_0 = sum_1;
        squares_0 = squares_1;
    }
    var _S11 : u32 = u32(3) * _S4;
    entryPointParams_totals_0[_S11] = vec4<f32>(_S6, 0.0f);
    entryPointParams_totals_0[_S11 + u32(1)] = vec4<f32>(sum_0, 0.0f);
    entryPointParams_totals_0[_S11 + u32(2)] = vec4<f32>(squares_0, 0.0f);
    if((_S2.firstSample_0 + _S2.samples_0) == (entryPointParams_0.count_0))
    {
        var _S12 : f32 = f32(entryPointParams_0.count_0);
        var _S13 : u32 = u32(2) * _S4;
        var _S14 : vec3<f32> = vec3<f32>(_S12);
        entryPointParams_estimates_0[_S13] = entryPointParams_estimates_0[_S13] + vec4<f32>(_S6 + sum_0 / _S14, 0.0f);
        entryPointParams_estimates_0[_S13 + u32(1)] = entryPointParams_estimates_0[_S13 + u32(1)] + vec4<f32>((squares_0 - sum_0 * (sum_0 / _S14)) / _S14 / vec3<f32>((_S12 - 1.0f)), 0.0f);
    }
    return;
}
