struct EntryPointParams_std140_0
{
    @align(16) range_0 : vec4<i32>,
    @align(16) walkSize_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_setting_0 : array<vec4<i32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_field_0 : array<vec4<f32>>;

@binding(3) @group(0) var<storage, read> entryPointParams_points_0 : array<vec4<f32>>;

@binding(4) @group(0) var<storage, read> entryPointParams_walks_0 : array<vec4<f32>>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_partials_0 : array<vec4<f32>>;

fn rsqrt_0( x_0 : f32) -> f32
{
    return 1.0f / sqrt(x_0);
}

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

fn floats_0( words_1 : vec4<i32>) -> vec4<f32>
{
    return vec4<f32>((bitcast<f32>((words_1.x))), (bitcast<f32>((words_1.y))), (bitcast<f32>((words_1.z))), (bitcast<f32>((words_1.w))));
}

struct Random_0
{
     state_0 : vec4<u32>,
};

fn Random_x24init_0( state_1 : vec4<u32>) -> Random_0
{
    var _S2 : Random_0;
    _S2.state_0 = state_1;
    return _S2;
}

fn groupIndex_0( group_0 : vec3<u32>) -> u32
{
    return group_0.y * u32(65535) + group_0.x;
}

struct Setting_0
{
     extent_0 : vec3<f32>,
     solidArea_0 : f32,
     firstCentre_0 : vec3<f32>,
     leastTolerance_0 : f32,
     dims_0 : vec3<i32>,
     dimension_0 : i32,
     random_0 : Random_0,
     importance_0 : bool,
     antithetic_0 : bool,
     shift_0 : bool,
     boundaryCache_0 : bool,
     nodeCount_0 : u32,
     facetCount_0 : u32,
     hasRoom_0 : bool,
     pathLength_0 : u32,
};

fn locate_0( setting_0 : Setting_0,  x_1 : vec3<f32>,  t_0 : ptr<function, vec3<f32>>) -> vec3<i32>
{
    var _S3 : vec3<f32> = clamp(x_1 - setting_0.firstCentre_0, vec3<f32>(0.0f), vec3<f32>(setting_0.dims_0 - vec3<i32>(i32(1))));
    (*t_0) = _S3 - floor(_S3);
    return vec3<i32>(_S3);
}

fn between_0( a_0 : vec3<f32>,  b_0 : vec3<f32>,  t_1 : f32) -> vec3<f32>
{
    return a_0 + (b_0 - a_0) * vec3<f32>(t_1);
}

struct Moments_0
{
     mean_0 : vec3<f32>,
     count_0 : f32,
     spread_0 : vec3<f32>,
};

fn Moments_x24init_0() -> Moments_0
{
    var _S4 : Moments_0;
    var _S5 : vec3<f32> = vec3<f32>(0.0f);
    _S4.mean_0 = _S5;
    _S4.count_0 = 0.0f;
    _S4.spread_0 = _S5;
    return _S4;
}

fn Batch_end_0( this_0 : Batch_0,  slice_0 : u32) -> u32
{
    return min((slice_0 + u32(1)) * u32(256), this_0.samples_0);
}

var<workgroup> tile_0 : array<vec4<f32>, i32(256)>;

fn Setting_falloff_0( this_1 : Setting_0,  square_0 : f32) -> f32
{
    var _S6 : f32;
    if(square_0 > 9.99999968265522539e-21f)
    {
        _S6 = rsqrt_0(square_0);
    }
    else
    {
        _S6 = 0.0f;
    }
    var _S7 : f32 = _S6 * _S6;
    if((this_1.dimension_0) == i32(2))
    {
        _S6 = 0.15915493667125702f;
    }
    else
    {
        _S6 = _S6 * 0.07957746833562851f;
    }
    return _S7 * _S6;
}

fn Setting_gradient_0( this_2 : Setting_0,  r_0 : vec3<f32>) -> vec3<f32>
{
    return r_0 * vec3<f32>(Setting_falloff_0(this_2, dot(r_0, r_0)));
}

fn Moments_merge_0( this_3 : ptr<function, Moments_0>,  otherMean_0 : vec3<f32>,  otherCount_0 : f32,  otherSpread_0 : vec3<f32>)
{
    var _S8 : vec3<f32> = otherMean_0 - (*this_3).mean_0;
    var _S9 : f32;
    if(((*this_3).count_0) == 0.0f)
    {
        _S9 = 1.0f;
    }
    else
    {
        _S9 = otherCount_0 / ((*this_3).count_0 + otherCount_0);
    }
    (*this_3).mean_0 = (*this_3).mean_0 + _S8 * vec3<f32>(_S9);
    (*this_3).spread_0 = (*this_3).spread_0 + (otherSpread_0 + _S8 * _S8 * vec3<f32>(((*this_3).count_0 * _S9)));
    (*this_3).count_0 = (*this_3).count_0 + otherCount_0;
    return;
}

fn Moments_add_0( this_4 : ptr<function, Moments_0>,  sample_0 : vec3<f32>)
{
    Moments_merge_0(&((*this_4)), sample_0, 1.0f, vec3<f32>(0.0f));
    return;
}

fn Batch_slices_0( this_5 : Batch_0) -> u32
{
    return (this_5.samples_0 + u32(256) - u32(1)) / u32(256);
}

fn Batch_slot_0( this_6 : Batch_0,  point_0 : u32,  slice_1 : u32) -> u32
{
    return u32(2) * (slice_1 * this_6.points_0 + point_0);
}

fn Setting_x24init_0() -> Setting_0
{
    var _S10 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(0)]);
    var _S11 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(1)]);
    var _S12 : Setting_0;
    _S12.extent_0 = _S10.xyz;
    _S12.solidArea_0 = _S10.w;
    _S12.firstCentre_0 = _S11.xyz;
    _S12.leastTolerance_0 = _S11.w;
    _S12.dims_0 = entryPointParams_setting_0[i32(2)].xyz;
    _S12.dimension_0 = entryPointParams_setting_0[i32(2)].w;
    _S12.random_0 = Random_x24init_0(vec4<u32>(entryPointParams_setting_0[i32(3)]));
    _S12.importance_0 = (entryPointParams_setting_0[i32(4)].x) != i32(0);
    _S12.antithetic_0 = (entryPointParams_setting_0[i32(4)].y) != i32(0);
    _S12.shift_0 = (entryPointParams_setting_0[i32(4)].z) != i32(0);
    _S12.boundaryCache_0 = (entryPointParams_setting_0[i32(4)].w) != i32(0);
    _S12.nodeCount_0 = u32(entryPointParams_setting_0[i32(5)].x);
    _S12.facetCount_0 = u32(entryPointParams_setting_0[i32(5)].y);
    _S12.hasRoom_0 = (entryPointParams_setting_0[i32(5)].z) != i32(0);
    _S12.pathLength_0 = u32(entryPointParams_setting_0[i32(5)].w);
    return _S12;
}

fn tap_0( _S13 : Setting_0,  _S14 : vec3<i32>) -> vec3<f32>
{
    var _S15 : vec3<i32> = clamp(_S14, vec3<i32>(i32(0)), _S13.dims_0 - vec3<i32>(i32(1)));
    return entryPointParams_field_0[(_S15.x * _S13.dims_0.y + _S15.y) * _S13.dims_0.z + _S15.z].xyz;
}

fn bilinear_0( _S16 : Setting_0,  _S17 : vec3<i32>,  _S18 : vec3<f32>) -> vec3<f32>
{
    var _S19 : f32 = _S18.y;
    return between_0(between_0(tap_0(_S16, _S17), tap_0(_S16, _S17 + vec3<i32>(i32(0), i32(1), i32(0))), _S19), between_0(tap_0(_S16, _S17 + vec3<i32>(i32(1), i32(0), i32(0))), tap_0(_S16, _S17 + vec3<i32>(i32(1), i32(1), i32(0))), _S19), _S18.x);
}

fn readLinear_0( _S20 : Setting_0,  _S21 : vec3<f32>) -> vec3<f32>
{
    var t_2 : vec3<f32>;
    var _S22 : vec3<i32> = locate_0(_S20, _S21, &(t_2));
    var _S23 : vec3<f32> = bilinear_0(_S20, _S22, t_2);
    if((_S20.dimension_0) == i32(2))
    {
        return _S23;
    }
    return between_0(_S23, bilinear_0(_S20, _S22 + vec3<i32>(i32(0), i32(0), i32(1)), t_2), t_2.z);
}

fn shiftAt_0( _S24 : Setting_0,  _S25 : vec3<f32>) -> vec3<f32>
{
    var _S26 : vec3<f32>;
    if(_S24.shift_0)
    {
        _S26 = readLinear_0(_S24, _S25);
    }
    else
    {
        _S26 = vec3<f32>(0.0f);
    }
    return _S26;
}

fn Moments_store_0( _S27 : Moments_0,  _S28 : u32)
{
    entryPointParams_partials_0[_S28] = vec4<f32>(_S27.mean_0, _S27.count_0);
    entryPointParams_partials_0[_S28 + u32(1)] = vec4<f32>(_S27.spread_0, 0.0f);
    return;
}

@compute
@workgroup_size(64, 1, 1)
fn pointwise_connect_shared(@builtin(workgroup_id) group_1 : vec3<u32>, @builtin(local_invocation_id) local_0 : vec3<u32>)
{
    var _S29 : Batch_0 = Batch_x24init_0(entryPointParams_0.range_0);
    var _S30 : Setting_0 = Setting_x24init_0();
    var _S31 : u32 = (_S29.points_0 + u32(64) - u32(1)) / u32(64);
    var _S32 : u32 = groupIndex_0(group_1);
    var _S33 : u32 = _S32 % _S31;
    var _S34 : u32 = local_0.x;
    var _S35 : u32 = _S33 * u32(64) + _S34;
    var _S36 : u32 = _S32 / _S31;
    var _S37 : vec4<f32> = entryPointParams_points_0[_S29.firstPoint_0 + min(_S35, _S29.points_0 - u32(1))];
    var _S38 : bool = _S35 < (_S29.points_0);
    var _S39 : bool;
    if(_S38)
    {
        _S39 = (_S37.w) == 0.0f;
    }
    else
    {
        _S39 = false;
    }
    var _S40 : vec3<f32> = _S37.xyz;
    var _S41 : vec3<f32> = shiftAt_0(_S30, _S40);
    var _S42 : u32 = u32(256) / entryPointParams_0.walkSize_0;
    var moments_0 : Moments_0 = Moments_x24init_0();
    var first_0 : u32 = _S36 * u32(256);
    for(;;)
    {
        var _S43 : u32 = Batch_end_0(_S29, _S36);
        if(first_0 < _S43)
        {
        }
        else
        {
            break;
        }
        var _S44 : u32 = min(_S42, _S43 - first_0) * entryPointParams_0.walkSize_0;
        var i_0 : u32 = _S34;
        for(;;)
        {
            if(i_0 < _S44)
            {
            }
            else
            {
                break;
            }
            tile_0[i_0] = entryPointParams_walks_0[first_0 * entryPointParams_0.walkSize_0 + i_0];
            i_0 = i_0 + u32(64);
        }
        workgroupBarrier();
        var record_0 : u32 = u32(0);
        for(;;)
        {
            var _S45 : bool;
            if(record_0 < _S44)
            {
                _S45 = _S39;
            }
            else
            {
                _S45 = false;
            }
            if(_S45)
            {
            }
            else
            {
                break;
            }
            var _S46 : vec3<f32> = vec3<f32>(0.0f);
            var _S47 : u32 = record_0 + u32(2);
            var through_0 : f32 = dot(tile_0[record_0].xyz, tile_0[record_0 + u32(1)].xyz - _S41);
            var m_0 : u32 = _S47;
            var sample_1 : vec3<f32> = _S46;
            for(;;)
            {
                if(m_0 < (record_0 + entryPointParams_0.walkSize_0))
                {
                }
                else
                {
                    break;
                }
                var sample_2 : vec3<f32> = sample_1 + Setting_gradient_0(_S30, tile_0[m_0].xyz - _S40) * vec3<f32>((through_0 - tile_0[m_0].w));
                var _S48 : u32 = m_0 + u32(1);
                through_0 = 0.0f;
                m_0 = _S48;
                sample_1 = sample_2;
            }
            Moments_add_0(&(moments_0), sample_1);
            record_0 = record_0 + entryPointParams_0.walkSize_0;
        }
        workgroupBarrier();
        first_0 = first_0 + _S42;
    }
    if(_S38)
    {
        _S39 = _S36 < (Batch_slices_0(_S29));
    }
    else
    {
        _S39 = false;
    }
    if(_S39)
    {
        Moments_store_0(moments_0, Batch_slot_0(_S29, _S35, _S36));
    }
    return;
}
