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

@binding(5) @group(0) var<storage, read_write> entryPointParams_samples_0 : array<vec4<f32>>;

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

fn groupIndex_0( group_0 : vec3<u32>) -> u32
{
    return group_0.y * u32(65535) + group_0.x;
}

fn threadIndex_0( group_1 : vec3<u32>,  local_0 : vec3<u32>,  groupSize_0 : u32) -> u32
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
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

fn Setting_falloff_0( this_0 : Setting_0,  square_0 : f32) -> f32
{
    var _S4 : f32;
    if(square_0 > 9.99999968265522539e-21f)
    {
        _S4 = rsqrt_0(square_0);
    }
    else
    {
        _S4 = 0.0f;
    }
    var _S5 : f32 = _S4 * _S4;
    if((this_0.dimension_0) == i32(2))
    {
        _S4 = 0.15915493667125702f;
    }
    else
    {
        _S4 = _S4 * 0.07957746833562851f;
    }
    return _S5 * _S4;
}

fn Setting_gradient_0( this_1 : Setting_0,  r_0 : vec3<f32>) -> vec3<f32>
{
    return r_0 * vec3<f32>(Setting_falloff_0(this_1, dot(r_0, r_0)));
}

fn Setting_x24init_0() -> Setting_0
{
    var _S6 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(0)]);
    var _S7 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(1)]);
    var _S8 : Setting_0;
    _S8.extent_0 = _S6.xyz;
    _S8.solidArea_0 = _S6.w;
    _S8.firstCentre_0 = _S7.xyz;
    _S8.leastTolerance_0 = _S7.w;
    _S8.dims_0 = entryPointParams_setting_0[i32(2)].xyz;
    _S8.dimension_0 = entryPointParams_setting_0[i32(2)].w;
    _S8.random_0 = Random_x24init_0(vec4<u32>(entryPointParams_setting_0[i32(3)]));
    _S8.importance_0 = (entryPointParams_setting_0[i32(4)].x) != i32(0);
    _S8.antithetic_0 = (entryPointParams_setting_0[i32(4)].y) != i32(0);
    _S8.shift_0 = (entryPointParams_setting_0[i32(4)].z) != i32(0);
    _S8.boundaryCache_0 = (entryPointParams_setting_0[i32(4)].w) != i32(0);
    _S8.nodeCount_0 = u32(entryPointParams_setting_0[i32(5)].x);
    _S8.facetCount_0 = u32(entryPointParams_setting_0[i32(5)].y);
    _S8.hasRoom_0 = (entryPointParams_setting_0[i32(5)].z) != i32(0);
    _S8.pathLength_0 = u32(entryPointParams_setting_0[i32(5)].w);
    return _S8;
}

fn tap_0( _S9 : Setting_0,  _S10 : vec3<i32>) -> vec3<f32>
{
    var _S11 : vec3<i32> = clamp(_S10, vec3<i32>(i32(0)), _S9.dims_0 - vec3<i32>(i32(1)));
    return entryPointParams_field_0[(_S11.x * _S9.dims_0.y + _S11.y) * _S9.dims_0.z + _S11.z].xyz;
}

fn bilinear_0( _S12 : Setting_0,  _S13 : vec3<i32>,  _S14 : vec3<f32>) -> vec3<f32>
{
    var _S15 : f32 = _S14.y;
    return between_0(between_0(tap_0(_S12, _S13), tap_0(_S12, _S13 + vec3<i32>(i32(0), i32(1), i32(0))), _S15), between_0(tap_0(_S12, _S13 + vec3<i32>(i32(1), i32(0), i32(0))), tap_0(_S12, _S13 + vec3<i32>(i32(1), i32(1), i32(0))), _S15), _S14.x);
}

fn readLinear_0( _S16 : Setting_0,  _S17 : vec3<f32>) -> vec3<f32>
{
    var t_2 : vec3<f32>;
    var _S18 : vec3<i32> = locate_0(_S16, _S17, &(t_2));
    var _S19 : vec3<f32> = bilinear_0(_S16, _S18, t_2);
    if((_S16.dimension_0) == i32(2))
    {
        return _S19;
    }
    return between_0(_S19, bilinear_0(_S16, _S18 + vec3<i32>(i32(0), i32(0), i32(1)), t_2), t_2.z);
}

fn shiftAt_0( _S20 : Setting_0,  _S21 : vec3<f32>) -> vec3<f32>
{
    var _S22 : vec3<f32>;
    if(_S20.shift_0)
    {
        _S22 = readLinear_0(_S20, _S21);
    }
    else
    {
        _S22 = vec3<f32>(0.0f);
    }
    return _S22;
}

@compute
@workgroup_size(64, 1, 1)
fn pointwise_connect_own(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var _S23 : Batch_0 = Batch_x24init_0(entryPointParams_0.range_0);
    var _S24 : u32 = threadIndex_0(group_2, local_1, u32(64));
    if(_S24 >= (_S23.points_0 * _S23.samples_0))
    {
        return;
    }
    var _S25 : Setting_0 = Setting_x24init_0();
    var _S26 : u32 = _S24 / _S23.samples_0;
    var _S27 : vec3<f32> = entryPointParams_points_0[_S23.firstPoint_0 + _S26].xyz;
    var _S28 : u32 = _S24 * entryPointParams_0.walkSize_0;
    var _S29 : vec3<f32> = vec3<f32>(0.0f);
    var _S30 : u32 = _S28 + u32(2);
    var through_0 : f32 = dot(entryPointParams_walks_0[_S28].xyz, entryPointParams_walks_0[_S28 + u32(1)].xyz - shiftAt_0(_S25, _S27));
    var m_0 : u32 = _S30;
    var sample_0 : vec3<f32> = _S29;
    for(;;)
    {
        if(m_0 < (_S28 + entryPointParams_0.walkSize_0))
        {
        }
        else
        {
            break;
        }
        var sample_1 : vec3<f32> = sample_0 + Setting_gradient_0(_S25, entryPointParams_walks_0[m_0].xyz - _S27) * vec3<f32>((through_0 - entryPointParams_walks_0[m_0].w));
        var _S31 : u32 = m_0 + u32(1);
        through_0 = 0.0f;
        m_0 = _S31;
        sample_0 = sample_1;
    }
    entryPointParams_samples_0[_S24] = vec4<f32>(sample_0, 0.0f);
    return;
}
