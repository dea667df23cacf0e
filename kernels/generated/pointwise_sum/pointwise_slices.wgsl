struct EntryPointParams_std140_0
{
    @align(16) range_0 : vec4<i32>,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_samples_0 : array<vec4<f32>>;

@binding(2) @group(0) var<storage, read_write> entryPointParams_partials_0 : array<vec4<f32>>;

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

struct Moments_0
{
     mean_0 : vec3<f32>,
     count_0 : f32,
     spread_0 : vec3<f32>,
};

fn Moments_x24init_0() -> Moments_0
{
    var _S2 : Moments_0;
    var _S3 : vec3<f32> = vec3<f32>(0.0f);
    _S2.mean_0 = _S3;
    _S2.count_0 = 0.0f;
    _S2.spread_0 = _S3;
    return _S2;
}

fn Batch_end_0( this_0 : Batch_0,  slice_0 : u32) -> u32
{
    return min((slice_0 + u32(1)) * u32(256), this_0.samples_0);
}

fn Moments_merge_0( this_1 : ptr<function, Moments_0>,  otherMean_0 : vec3<f32>,  otherCount_0 : f32,  otherSpread_0 : vec3<f32>)
{
    var _S4 : vec3<f32> = otherMean_0 - (*this_1).mean_0;
    var _S5 : f32;
    if(((*this_1).count_0) == 0.0f)
    {
        _S5 = 1.0f;
    }
    else
    {
        _S5 = otherCount_0 / ((*this_1).count_0 + otherCount_0);
    }
    (*this_1).mean_0 = (*this_1).mean_0 + _S4 * vec3<f32>(_S5);
    (*this_1).spread_0 = (*this_1).spread_0 + (otherSpread_0 + _S4 * _S4 * vec3<f32>(((*this_1).count_0 * _S5)));
    (*this_1).count_0 = (*this_1).count_0 + otherCount_0;
    return;
}

fn Moments_merge_1( this_2 : ptr<function, Moments_0>,  otherMean_1 : vec3<f32>,  otherCount_1 : f32,  otherSpread_1 : vec3<f32>)
{
    var _S6 : vec3<f32> = otherMean_1 - (*this_2).mean_0;
    var _S7 : f32;
    if(((*this_2).count_0) == 0.0f)
    {
        _S7 = 1.0f;
    }
    else
    {
        _S7 = otherCount_1 / ((*this_2).count_0 + otherCount_1);
    }
    (*this_2).mean_0 = (*this_2).mean_0 + _S6 * vec3<f32>(_S7);
    (*this_2).spread_0 = (*this_2).spread_0 + (otherSpread_1 + _S6 * _S6 * vec3<f32>(((*this_2).count_0 * _S7)));
    (*this_2).count_0 = (*this_2).count_0 + otherCount_1;
    return;
}

fn Moments_add_0( this_3 : ptr<function, Moments_0>,  sample_0 : vec3<f32>)
{
    Moments_merge_1(&((*this_3)), sample_0, 1.0f, vec3<f32>(0.0f));
    return;
}

var<workgroup> means_0 : array<vec4<f32>, i32(64)>;

var<workgroup> spreads_0 : array<vec4<f32>, i32(64)>;

fn mergeGroup_0( lane_0 : u32,  own_0 : Moments_0) -> Moments_0
{
    var merged_0 : Moments_0 = own_0;
    var width_0 : u32 = u32(32);
    for(;;)
    {
        if(width_0 > u32(0))
        {
        }
        else
        {
            break;
        }
        var _S8 : bool;
        if(lane_0 >= width_0)
        {
            _S8 = lane_0 < (u32(2) * width_0);
        }
        else
        {
            _S8 = false;
        }
        if(_S8)
        {
            means_0[lane_0] = vec4<f32>(merged_0.mean_0, merged_0.count_0);
            spreads_0[lane_0] = vec4<f32>(merged_0.spread_0, 0.0f);
        }
        workgroupBarrier();
        if(lane_0 < width_0)
        {
            var _S9 : u32 = lane_0 + width_0;
            Moments_merge_0(&(merged_0), means_0[_S9].xyz, means_0[_S9].w, spreads_0[_S9].xyz);
        }
        width_0 = width_0 / u32(2);
    }
    return merged_0;
}

fn Batch_slices_0( this_4 : Batch_0) -> u32
{
    return (this_4.samples_0 + u32(256) - u32(1)) / u32(256);
}

fn Batch_slot_0( this_5 : Batch_0,  point_0 : u32,  slice_1 : u32) -> u32
{
    return u32(2) * (slice_1 * this_5.points_0 + point_0);
}

fn Moments_store_0( _S10 : Moments_0,  _S11 : u32)
{
    entryPointParams_partials_0[_S11] = vec4<f32>(_S10.mean_0, _S10.count_0);
    entryPointParams_partials_0[_S11 + u32(1)] = vec4<f32>(_S10.spread_0, 0.0f);
    return;
}

@compute
@workgroup_size(64, 1, 1)
fn pointwise_slices(@builtin(workgroup_id) group_1 : vec3<u32>, @builtin(local_invocation_id) local_0 : vec3<u32>)
{
    var _S12 : Batch_0 = Batch_x24init_0(entryPointParams_0.range_0);
    var _S13 : u32 = groupIndex_0(group_1);
    var _S14 : u32 = _S13 % _S12.points_0;
    var _S15 : u32 = _S13 / _S12.points_0;
    var moments_0 : Moments_0 = Moments_x24init_0();
    var _S16 : u32 = local_0.x;
    var sample_1 : u32 = _S15 * u32(256) + _S16;
    for(;;)
    {
        if(sample_1 < (Batch_end_0(_S12, _S15)))
        {
        }
        else
        {
            break;
        }
        Moments_add_0(&(moments_0), entryPointParams_samples_0[_S14 * _S12.samples_0 + sample_1].xyz);
        sample_1 = sample_1 + u32(64);
    }
    var _S17 : Moments_0 = mergeGroup_0(_S16, moments_0);
    moments_0 = _S17;
    var _S18 : bool;
    if(_S16 == u32(0))
    {
        _S18 = _S15 < (Batch_slices_0(_S12));
    }
    else
    {
        _S18 = false;
    }
    if(_S18)
    {
        Moments_store_0(moments_0, Batch_slot_0(_S12, _S14, _S15));
    }
    return;
}
