struct EntryPointParams_std140_0
{
    @align(16) range_0 : vec4<i32>,
    @align(16) count_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_setting_0 : array<vec4<i32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_field_0 : array<vec4<f32>>;

@binding(3) @group(0) var<storage, read> entryPointParams_sinks_0 : array<vec4<f32>>;

@binding(4) @group(0) var<storage, read> entryPointParams_points_0 : array<vec4<f32>>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_estimates_0 : array<vec4<f32>>;

fn rsqrt_0( x_0 : f32) -> f32
{
    return 1.0f / sqrt(x_0);
}

fn groupIndex_0( group_0 : vec3<u32>) -> u32
{
    return group_0.y * u32(65535) + group_0.x;
}

fn threadIndex_0( group_1 : vec3<u32>,  local_0 : vec3<u32>,  groupSize_0 : u32) -> u32
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

fn floats_0( words_0 : vec4<i32>) -> vec4<f32>
{
    return vec4<f32>((bitcast<f32>((words_0.x))), (bitcast<f32>((words_0.y))), (bitcast<f32>((words_0.z))), (bitcast<f32>((words_0.w))));
}

struct Random_0
{
     state_0 : vec4<u32>,
};

fn Random_x24init_0( state_1 : vec4<u32>) -> Random_0
{
    var _S1 : Random_0;
    _S1.state_0 = state_1;
    return _S1;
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

fn Setting_falloff_0( this_0 : Setting_0,  square_0 : f32) -> f32
{
    var _S2 : f32;
    if(square_0 > 9.99999968265522539e-21f)
    {
        _S2 = rsqrt_0(square_0);
    }
    else
    {
        _S2 = 0.0f;
    }
    var _S3 : f32 = _S2 * _S2;
    if((this_0.dimension_0) == i32(2))
    {
        _S2 = 0.15915493667125702f;
    }
    else
    {
        _S2 = _S2 * 0.07957746833562851f;
    }
    return _S3 * _S2;
}

fn Setting_inBox_0( this_1 : Setting_0,  x_1 : vec3<f32>) -> bool
{
    return (all(((abs(x_1)) <= (this_1.extent_0))));
}

fn locate_0( setting_0 : Setting_0,  x_2 : vec3<f32>,  t_0 : ptr<function, vec3<f32>>) -> vec3<i32>
{
    var _S4 : vec3<f32> = clamp(x_2 - setting_0.firstCentre_0, vec3<f32>(0.0f), vec3<f32>(setting_0.dims_0 - vec3<i32>(i32(1))));
    (*t_0) = _S4 - floor(_S4);
    return vec3<i32>(_S4);
}

fn between_0( a_0 : vec3<f32>,  b_0 : vec3<f32>,  t_1 : f32) -> vec3<f32>
{
    return a_0 + (b_0 - a_0) * vec3<f32>(t_1);
}

fn Setting_x24init_0() -> Setting_0
{
    var _S5 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(0)]);
    var _S6 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(1)]);
    var _S7 : Setting_0;
    _S7.extent_0 = _S5.xyz;
    _S7.solidArea_0 = _S5.w;
    _S7.firstCentre_0 = _S6.xyz;
    _S7.leastTolerance_0 = _S6.w;
    _S7.dims_0 = entryPointParams_setting_0[i32(2)].xyz;
    _S7.dimension_0 = entryPointParams_setting_0[i32(2)].w;
    _S7.random_0 = Random_x24init_0(vec4<u32>(entryPointParams_setting_0[i32(3)]));
    _S7.importance_0 = (entryPointParams_setting_0[i32(4)].x) != i32(0);
    _S7.antithetic_0 = (entryPointParams_setting_0[i32(4)].y) != i32(0);
    _S7.shift_0 = (entryPointParams_setting_0[i32(4)].z) != i32(0);
    _S7.boundaryCache_0 = (entryPointParams_setting_0[i32(4)].w) != i32(0);
    _S7.nodeCount_0 = u32(entryPointParams_setting_0[i32(5)].x);
    _S7.facetCount_0 = u32(entryPointParams_setting_0[i32(5)].y);
    _S7.hasRoom_0 = (entryPointParams_setting_0[i32(5)].z) != i32(0);
    _S7.pathLength_0 = u32(entryPointParams_setting_0[i32(5)].w);
    return _S7;
}

fn pullOfSinks_0( _S8 : Setting_0,  _S9 : vec2<i32>,  _S10 : vec3<f32>) -> vec3<f32>
{
    var _S11 : vec3<f32> = vec3<f32>(0.0f);
    var sink_0 : i32 = _S9.x;
    var sum_0 : vec3<f32> = _S11;
    for(;;)
    {
        if(sink_0 < (_S9.y))
        {
        }
        else
        {
            break;
        }
        var _S12 : i32 = i32(2) * sink_0;
        var _S13 : vec4<f32> = entryPointParams_sinks_0[_S12];
        var _S14 : vec3<f32> = _S13.xyz - _S10;
        var _S15 : f32 = _S13.w;
        var sum_1 : vec3<f32> = sum_0 + _S14 * vec3<f32>((Setting_falloff_0(_S8, max(dot(_S14, _S14), _S15 * _S15)) * entryPointParams_sinks_0[_S12 + i32(1)].x));
        sink_0 = sink_0 + i32(1);
        sum_0 = sum_1;
    }
    return sum_0;
}

fn tap_0( _S16 : Setting_0,  _S17 : vec3<i32>) -> vec3<f32>
{
    var _S18 : vec3<i32> = clamp(_S17, vec3<i32>(i32(0)), _S16.dims_0 - vec3<i32>(i32(1)));
    return entryPointParams_field_0[(_S18.x * _S16.dims_0.y + _S18.y) * _S16.dims_0.z + _S18.z].xyz;
}

fn bilinear_0( _S19 : Setting_0,  _S20 : vec3<i32>,  _S21 : vec3<f32>) -> vec3<f32>
{
    var _S22 : f32 = _S21.y;
    return between_0(between_0(tap_0(_S19, _S20), tap_0(_S19, _S20 + vec3<i32>(i32(0), i32(1), i32(0))), _S22), between_0(tap_0(_S19, _S20 + vec3<i32>(i32(1), i32(0), i32(0))), tap_0(_S19, _S20 + vec3<i32>(i32(1), i32(1), i32(0))), _S22), _S21.x);
}

fn readLinear_0( _S23 : Setting_0,  _S24 : vec3<f32>) -> vec3<f32>
{
    var t_2 : vec3<f32>;
    var _S25 : vec3<i32> = locate_0(_S23, _S24, &(t_2));
    var _S26 : vec3<f32> = bilinear_0(_S23, _S25, t_2);
    if((_S23.dimension_0) == i32(2))
    {
        return _S26;
    }
    return between_0(_S26, bilinear_0(_S23, _S25 + vec3<i32>(i32(0), i32(0), i32(1)), t_2), t_2.z);
}

@compute
@workgroup_size(64, 1, 1)
fn pointwise_exact_terms(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var _S27 : u32 = threadIndex_0(group_2, local_1, u32(64));
    var _S28 : bool;
    if(_S27 >= (entryPointParams_0.count_0))
    {
        _S28 = true;
    }
    else
    {
        _S28 = (entryPointParams_points_0[_S27].w) != 0.0f;
    }
    if(_S28)
    {
        return;
    }
    var _S29 : Setting_0 = Setting_x24init_0();
    var _S30 : vec3<f32> = entryPointParams_points_0[_S27].xyz;
    var _S31 : vec3<f32> = pullOfSinks_0(_S29, entryPointParams_0.range_0.xy, _S30);
    if(!_S29.shift_0)
    {
        _S28 = Setting_inBox_0(_S29, _S30);
    }
    else
    {
        _S28 = false;
    }
    var _S32 : f32;
    if(_S28)
    {
        _S32 = 1.0f / f32(_S29.dimension_0);
    }
    else
    {
        _S32 = 0.0f;
    }
    var sum_2 : vec3<f32>;
    if((entryPointParams_0.range_0.x) == i32(0))
    {
        sum_2 = _S31 + readLinear_0(_S29, _S30) * vec3<f32>((1.0f - _S32));
    }
    else
    {
        sum_2 = _S31;
    }
    entryPointParams_estimates_0[u32(2) * _S27] = entryPointParams_estimates_0[u32(2) * _S27] + vec4<f32>(sum_2, 0.0f);
    return;
}
