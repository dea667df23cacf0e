struct EntryPointParams_std140_0
{
    @align(16) range_0 : vec4<i32>,
    @align(16) part_0 : vec4<i32>,
    @align(16) volumeCount_0 : i32,
    @align(4) areaCount_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_setting_0 : array<vec4<i32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_nodes_0 : array<vec4<i32>>;

@binding(3) @group(0) var<storage, read> entryPointParams_facets_0 : array<vec4<f32>>;

@binding(4) @group(0) var<storage, read> entryPointParams_field_0 : array<vec4<f32>>;

@binding(5) @group(0) var<storage, read> entryPointParams_points_0 : array<vec4<f32>>;

@binding(6) @group(0) var<storage, read> entryPointParams_sinks_0 : array<vec4<f32>>;

@binding(7) @group(0) var<storage, read_write> entryPointParams_walks_0 : array<vec4<f32>>;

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

fn stir_0( v_0 : vec4<u32>) -> vec4<u32>
{
    var _S3 : vec4<u32> = v_0;
    _S3[i32(0)] = _S3[i32(0)] + v_0.y * v_0.w;
    _S3[i32(1)] = _S3[i32(1)] + _S3.z * _S3.x;
    _S3[i32(2)] = _S3[i32(2)] + _S3.x * _S3.y;
    _S3[i32(3)] = _S3[i32(3)] + _S3.y * _S3.z;
    return _S3;
}

fn scramble_0( words_2 : vec4<u32>) -> vec4<u32>
{
    var _S4 : vec4<u32> = stir_0(words_2 * vec4<u32>(u32(1664525)) + vec4<u32>(u32(1013904223)));
    return stir_0((_S4 ^ (((_S4 >> (vec4<u32>(u32(16))))))));
}

fn Random_fork_0( this_0 : Random_0,  a_0 : u32,  b_0 : u32,  c_0 : u32) -> Random_0
{
    return Random_x24init_0(scramble_0(((this_0.state_0) ^ (vec4<u32>(a_0, b_0, c_0, u32(2654435769))))));
}

fn Random_at_0( this_1 : Random_0,  x_1 : vec3<f32>) -> Random_0
{
    return Random_fork_0(this_1, (bitcast<u32>((x_1.x))), (bitcast<u32>((x_1.y))), (bitcast<u32>((x_1.z))));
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

fn Setting_falloff_0( this_2 : Setting_0,  square_0 : f32) -> f32
{
    var _S5 : f32;
    if(square_0 > 9.99999968265522539e-21f)
    {
        _S5 = rsqrt_0(square_0);
    }
    else
    {
        _S5 = 0.0f;
    }
    var _S6 : f32 = _S5 * _S5;
    if((this_2.dimension_0) == i32(2))
    {
        _S5 = 0.15915493667125702f;
    }
    else
    {
        _S5 = _S5 * 0.07957746833562851f;
    }
    return _S6 * _S5;
}

fn Random_bits_0( this_3 : ptr<function, Random_0>) -> vec4<u32>
{
    var _S7 : vec4<u32> = scramble_0((*this_3).state_0);
    (*this_3).state_0 = _S7;
    return _S7;
}

fn Random_uniforms_0( this_4 : ptr<function, Random_0>) -> vec4<f32>
{
    var _S8 : vec4<u32> = Random_bits_0(&((*this_4)));
    return (vec4<f32>((_S8 >> (vec4<u32>(u32(9))))) + vec4<f32>(0.5f)) / vec4<f32>(8.388608e+06f);
}

fn edges_0( setting_0 : Setting_0) -> vec3<f32>
{
    var _S9 : vec2<f32> = vec2<f32>(2.0f) * setting_0.extent_0.xy;
    var _S10 : f32;
    if((setting_0.dimension_0) == i32(2))
    {
        _S10 = 1.0f;
    }
    else
    {
        _S10 = 2.0f * setting_0.extent_0.z;
    }
    return vec3<f32>(_S9, _S10);
}

fn Setting_gradient_0( this_5 : Setting_0,  r_0 : vec3<f32>) -> vec3<f32>
{
    return r_0 * vec3<f32>(Setting_falloff_0(this_5, dot(r_0, r_0)));
}

struct Probe_0
{
     y_0 : vec3<f32>,
     a_1 : vec3<f32>,
     b_1 : vec3<f32>,
     c_1 : f32,
};

fn Probe_x24init_0( y_1 : vec3<f32>,  a_2 : vec3<f32>,  b_2 : vec3<f32>,  c_2 : f32) -> Probe_0
{
    var _S11 : Probe_0;
    _S11.y_0 = y_1;
    _S11.a_1 = a_2;
    _S11.b_1 = b_2;
    _S11.c_1 = c_2;
    return _S11;
}

fn probeArea_0( setting_1 : Setting_0,  x_2 : vec3<f32>,  u_0 : vec4<f32>) -> Probe_0
{
    var _S12 : vec3<f32> = edges_0(setting_1);
    var _S13 : f32 = _S12.y;
    var _S14 : f32 = _S12.z;
    var _S15 : f32 = _S13 * _S14;
    var _S16 : f32 = _S12.x;
    var _S17 : f32 = _S16 * _S14;
    var _S18 : f32;
    if((setting_1.dimension_0) == i32(2))
    {
        _S18 = 0.0f;
    }
    else
    {
        _S18 = _S16 * _S13;
    }
    var _S19 : f32 = _S15 + _S17;
    var _S20 : f32 = _S19 + _S18;
    var _S21 : f32 = u_0.w;
    var _S22 : f32 = abs(2.0f * _S21 - 1.0f) * _S20;
    var _S23 : bool;
    if((setting_1.dimension_0) == i32(3))
    {
        _S23 = _S22 >= _S19;
    }
    else
    {
        _S23 = false;
    }
    var _S24 : vec3<f32>;
    if(_S22 < _S15)
    {
        _S24 = vec3<f32>(1.0f, 0.0f, 0.0f);
    }
    else
    {
        if(_S23)
        {
            _S24 = vec3<f32>(0.0f, 0.0f, 1.0f);
        }
        else
        {
            _S24 = vec3<f32>(0.0f, 1.0f, 0.0f);
        }
    }
    var _S25 : vec3<f32>;
    if(_S21 < 0.5f)
    {
        _S25 = (vec3<f32>(0) - _S24);
    }
    else
    {
        _S25 = _S24;
    }
    var _S26 : vec3<f32> = vec3<f32>(1.0f);
    var _S27 : vec3<f32> = ((vec3<f32>(2.0f) * u_0.xyz - _S26) * (_S26 - _S24) + _S25) * setting_1.extent_0;
    return Probe_x24init_0(_S27, Setting_gradient_0(setting_1, _S27 - x_2) * vec3<f32>((2.0f * _S20)), _S25, 0.0f);
}

fn direction_0( dimension_1 : i32,  u_1 : vec2<f32>) -> vec3<f32>
{
    var _S28 : f32;
    if(dimension_1 == i32(2))
    {
        _S28 = 0.0f;
    }
    else
    {
        _S28 = 2.0f * u_1.y - 1.0f;
    }
    var _S29 : f32 = (2.0f * u_1.x - 1.0f) * 3.14159274101257324f;
    var _S30 : f32 = sqrt(max(1.0f - _S28 * _S28, 0.0f));
    return normalize(vec3<f32>(_S30 * cos(_S29), _S30 * sin(_S29), _S28));
}

fn Setting_inBox_0( this_6 : Setting_0,  x_3 : vec3<f32>) -> bool
{
    return (all(((abs(x_3)) <= (this_6.extent_0))));
}

fn probeVolume_0( setting_2 : Setting_0,  x_4 : vec3<f32>,  u_2 : vec3<f32>) -> Probe_0
{
    var weight_0 : f32;
    var r_1 : vec3<f32>;
    if(setting_2.importance_0)
    {
        var _S31 : f32 = u_2.z;
        var _S32 : vec3<f32> = direction_0(setting_2.dimension_0, u_2.xy) * vec3<f32>((length(abs(x_4) + setting_2.extent_0) * _S31));
        if(setting_2.antithetic_0)
        {
            weight_0 = 0.5f;
        }
        else
        {
            weight_0 = 1.0f;
        }
        var _S33 : f32 = weight_0 / _S31;
        r_1 = _S32;
        weight_0 = _S33;
    }
    else
    {
        var _S34 : vec3<f32> = edges_0(setting_2);
        var r_2 : vec3<f32> = (vec3<f32>(2.0f) * u_2 - vec3<f32>(1.0f)) * setting_2.extent_0 - x_4;
        var _S35 : bool;
        if(setting_2.antithetic_0)
        {
            _S35 = Setting_inBox_0(setting_2, x_4 - r_2);
        }
        else
        {
            _S35 = false;
        }
        if(_S35)
        {
            weight_0 = 0.5f;
        }
        else
        {
            weight_0 = 1.0f;
        }
        var _S36 : f32 = weight_0 * _S34.x * _S34.y * _S34.z * Setting_falloff_0(setting_2, dot(r_2, r_2));
        r_1 = r_2;
        weight_0 = _S36;
    }
    var _S37 : vec3<f32> = r_1 * vec3<f32>(rsqrt_0(max(dot(r_1, r_1), 1.00000000317107685e-30f)));
    return Probe_x24init_0(x_4 + r_1, _S37 * vec3<f32>((f32(setting_2.dimension_0) * weight_0)), _S37, weight_0);
}

fn floats_1( words_3 : vec3<i32>) -> vec3<f32>
{
    return vec3<f32>((bitcast<f32>((words_3.x))), (bitcast<f32>((words_3.y))), (bitcast<f32>((words_3.z))));
}

fn oblique_0( dimension_2 : i32) -> vec3<f32>
{
    var _S38 : f32;
    if(dimension_2 == i32(2))
    {
        _S38 = 0.0f;
    }
    else
    {
        _S38 = 0.37395581603050232f;
    }
    return normalize(vec3<f32>(0.73908513784408569f, 0.56714326143264771f, _S38));
}

struct Line_0
{
     origin_0 : vec3<f32>,
     along_0 : vec3<f32>,
     across_0 : vec3<f32>,
     up_0 : vec3<f32>,
     inverse_0 : vec3<f32>,
};

fn Line_x24init_0( dimension_3 : i32,  x_5 : vec3<f32>,  direction_1 : vec3<f32>) -> Line_0
{
    var _S39 : Line_0;
    _S39.origin_0 = x_5;
    _S39.along_0 = direction_1;
    var _S40 : bool;
    if(dimension_3 == i32(3))
    {
        _S40 = (abs(_S39.along_0.z)) > 0.69999998807907104f;
    }
    else
    {
        _S40 = false;
    }
    var _S41 : vec3<f32>;
    if(_S40)
    {
        _S41 = vec3<f32>(1.0f, 0.0f, 0.0f);
    }
    else
    {
        _S41 = vec3<f32>(0.0f, 0.0f, 1.0f);
    }
    var _S42 : vec3<f32> = normalize(cross(_S41, _S39.along_0));
    _S39.across_0 = _S42;
    _S39.up_0 = cross(_S39.along_0, _S42);
    _S39.inverse_0 = vec3<f32>(1.0f) / select(_S39.along_0, vec3<f32>(1.00000000362749373e-15f), (abs(_S39.along_0)) < vec3<f32>(1.00000000362749373e-15f));
    return _S39;
}

fn Setting_tolerance_0( this_7 : Setting_0,  distance_0 : f32) -> f32
{
    return max(this_7.leastTolerance_0, 9.99999997475242708e-07f * distance_0);
}

struct Winding_0
{
     solids_0 : i32,
     rooms_0 : i32,
};

fn Winding_x24init_0( solids_1 : i32,  rooms_1 : i32) -> Winding_0
{
    var _S43 : Winding_0;
    _S43.solids_0 = solids_1;
    _S43.rooms_0 = rooms_1;
    return _S43;
}

struct Crossing_0
{
     t_0 : f32,
     code_0 : u32,
};

fn Crossing_x24init_0( t_1 : f32,  code_1 : u32) -> Crossing_0
{
    var _S44 : Crossing_0;
    _S44.t_0 = t_1;
    _S44.code_0 = code_1;
    return _S44;
}

fn Line_view_0( this_8 : Line_0,  corner_0 : vec3<f32>) -> vec3<f32>
{
    var _S45 : vec3<f32> = corner_0 - this_8.origin_0;
    return vec3<f32>(dot(_S45, this_8.across_0), dot(_S45, this_8.up_0), dot(_S45, this_8.along_0));
}

fn turnsLeft_0( a_3 : vec3<f32>,  b_3 : vec3<f32>) -> bool
{
    var _S46 : f32 = a_3.x;
    var _S47 : f32 = b_3.y;
    var _S48 : f32 = _S46 * _S47;
    var _S49 : f32 = a_3.y;
    var _S50 : f32 = b_3.x;
    var _S51 : f32 = _S49 * _S50;
    var _S52 : bool;
    if(_S48 != _S51)
    {
        _S52 = _S48 > _S51;
    }
    else
    {
        if(_S49 != _S47)
        {
            _S52 = _S49 > _S47;
        }
        else
        {
            _S52 = _S46 < _S50;
        }
    }
    return _S52;
}

fn Crossing_facet_0( this_9 : Crossing_0) -> u32
{
    return ((this_9.code_0) >> (u32(1)));
}

fn Crossing_entry_0( this_10 : Crossing_0) -> i32
{
    var _S53 : i32;
    if((((this_10.code_0) & (u32(1)))) != u32(0))
    {
        _S53 = i32(1);
    }
    else
    {
        _S53 = i32(-1);
    }
    return _S53;
}

fn Winding_add_0( this_11 : ptr<function, Winding_0>,  ofRoom_0 : bool,  change_0 : i32)
{
    var _S54 : i32;
    if(ofRoom_0)
    {
        _S54 = change_0;
    }
    else
    {
        _S54 = i32(0);
    }
    (*this_11).rooms_0 = (*this_11).rooms_0 + _S54;
    if(ofRoom_0)
    {
        _S54 = i32(0);
    }
    else
    {
        _S54 = change_0;
    }
    (*this_11).solids_0 = (*this_11).solids_0 + _S54;
    return;
}

fn Winding_isSolid_0( this_12 : Winding_0,  hasRoom_1 : bool) -> bool
{
    var _S55 : bool;
    if((this_12.solids_0) > i32(0))
    {
        _S55 = true;
    }
    else
    {
        if(hasRoom_1)
        {
            _S55 = (this_12.rooms_0) <= i32(0);
        }
        else
        {
            _S55 = false;
        }
    }
    return _S55;
}

fn locate_0( setting_3 : Setting_0,  x_6 : vec3<f32>,  t_2 : ptr<function, vec3<f32>>) -> vec3<i32>
{
    var _S56 : vec3<f32> = clamp(x_6 - setting_3.firstCentre_0, vec3<f32>(0.0f), vec3<f32>(setting_3.dims_0 - vec3<i32>(i32(1))));
    (*t_2) = _S56 - floor(_S56);
    return vec3<i32>(_S56);
}

fn between_0( a_4 : vec3<f32>,  b_4 : vec3<f32>,  t_3 : f32) -> vec3<f32>
{
    return a_4 + (b_4 - a_4) * vec3<f32>(t_3);
}

fn Setting_x24init_0() -> Setting_0
{
    var _S57 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(0)]);
    var _S58 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(1)]);
    var _S59 : Setting_0;
    _S59.extent_0 = _S57.xyz;
    _S59.solidArea_0 = _S57.w;
    _S59.firstCentre_0 = _S58.xyz;
    _S59.leastTolerance_0 = _S58.w;
    _S59.dims_0 = entryPointParams_setting_0[i32(2)].xyz;
    _S59.dimension_0 = entryPointParams_setting_0[i32(2)].w;
    _S59.random_0 = Random_x24init_0(vec4<u32>(entryPointParams_setting_0[i32(3)]));
    _S59.importance_0 = (entryPointParams_setting_0[i32(4)].x) != i32(0);
    _S59.antithetic_0 = (entryPointParams_setting_0[i32(4)].y) != i32(0);
    _S59.shift_0 = (entryPointParams_setting_0[i32(4)].z) != i32(0);
    _S59.boundaryCache_0 = (entryPointParams_setting_0[i32(4)].w) != i32(0);
    _S59.nodeCount_0 = u32(entryPointParams_setting_0[i32(5)].x);
    _S59.facetCount_0 = u32(entryPointParams_setting_0[i32(5)].y);
    _S59.hasRoom_0 = (entryPointParams_setting_0[i32(5)].z) != i32(0);
    _S59.pathLength_0 = u32(entryPointParams_setting_0[i32(5)].w);
    return _S59;
}

struct Solids_0
{
     setting_4 : Setting_0,
};

fn Solids_x24init_0( _S60 : Setting_0) -> Solids_0
{
    var _S61 : Solids_0;
    _S61.setting_4 = _S60;
    return _S61;
}

fn streamOf_0( _S62 : Setting_0,  _S63 : Batch_0,  _S64 : u32) -> Random_0
{
    var _S65 : u32 = _S64 / _S63.samples_0;
    var _S66 : vec3<f32> = entryPointParams_points_0[_S63.firstPoint_0 + _S65].xyz;
    var _S67 : vec3<f32>;
    if(_S62.boundaryCache_0)
    {
        _S67 = vec3<f32>(0.0f);
    }
    else
    {
        _S67 = _S66;
    }
    var _S68 : Random_0 = Random_at_0(_S62.random_0, _S67);
    var _S69 : u32 = _S64 % _S63.samples_0;
    return Random_fork_0(_S68, u32(2), _S63.firstSample_0 + _S69, u32(0));
}

fn pullOfSinks_0( _S70 : Setting_0,  _S71 : vec2<i32>,  _S72 : vec3<f32>) -> vec3<f32>
{
    var _S73 : vec3<f32> = vec3<f32>(0.0f);
    var sink_0 : i32 = _S71.x;
    var sum_0 : vec3<f32> = _S73;
    for(;;)
    {
        if(sink_0 < (_S71.y))
        {
        }
        else
        {
            break;
        }
        var _S74 : i32 = i32(2) * sink_0;
        var _S75 : vec4<f32> = entryPointParams_sinks_0[_S74];
        var _S76 : vec3<f32> = _S75.xyz - _S72;
        var _S77 : f32 = _S75.w;
        var sum_1 : vec3<f32> = sum_0 + _S76 * vec3<f32>((Setting_falloff_0(_S70, max(dot(_S76, _S76), _S77 * _S77)) * entryPointParams_sinks_0[_S74 + i32(1)].x));
        sink_0 = sink_0 + i32(1);
        sum_0 = sum_1;
    }
    return sum_0;
}

fn Solids_clearance_0( _S78 : Solids_0,  _S79 : vec3<f32>) -> f32
{
    return length(max(max(floats_1(entryPointParams_nodes_0[i32(0)].xyz) - _S79, _S79 - floats_1(entryPointParams_nodes_0[i32(1)].xyz)), vec3<f32>(0.0f)));
}

fn Solids_corner_0( _S80 : Solids_0,  _S81 : u32,  _S82 : u32) -> vec3<f32>
{
    return entryPointParams_facets_0[_S81 * u32(7) + _S82].xyz;
}

fn Solids_normal_0( _S83 : Solids_0,  _S84 : u32) -> vec3<f32>
{
    return entryPointParams_facets_0[_S84 * u32(7) + u32(3)].xyz;
}

fn Solids_depth_0( _S85 : Solids_0,  _S86 : u32,  _S87 : vec3<f32>) -> f32
{
    var _S88 : vec4<f32> = entryPointParams_facets_0[_S86 * u32(7) + u32(3)];
    return dot(_S88.xyz, _S87) - _S88.w;
}

fn Solids_crosses_0( _S89 : Solids_0,  _S90 : Line_0,  _S91 : u32,  _S92 : ptr<function, Crossing_0>) -> bool
{
    var _S93 : vec3<f32> = Line_view_0(_S90, Solids_corner_0(_S89, _S91, u32(0)));
    var _S94 : vec3<f32> = Line_view_0(_S90, Solids_corner_0(_S89, _S91, u32(1)));
    var _S95 : vec3<f32> = Line_view_0(_S90, Solids_corner_0(_S89, _S91, u32(2)));
    var _S96 : bool = (_S89.setting_4.dimension_0) == i32(2);
    var _S97 : bool;
    if(_S96)
    {
        _S97 = (_S94.x) > 0.0f;
    }
    else
    {
        _S97 = turnsLeft_0(_S93, _S94);
    }
    var _S98 : f32 = dot(Solids_normal_0(_S89, _S91), _S90.along_0);
    var _S99 : f32 = - Solids_depth_0(_S89, _S91, _S90.origin_0);
    var _S100 : f32;
    if((abs(_S98)) < 1.00000000362749373e-15f)
    {
        _S100 = 1.00000000362749373e-15f;
    }
    else
    {
        _S100 = _S98;
    }
    var _S101 : f32 = _S93.z;
    var _S102 : f32 = _S94.z;
    var _S103 : f32 = _S95.z;
    (*_S92).t_0 = clamp(_S99 / _S100, min(_S101, min(_S102, _S103)), max(_S101, max(_S102, _S103)));
    var _S104 : u32 = u32(2) * _S91;
    var _S105 : i32;
    if(_S97)
    {
        _S105 = i32(0);
    }
    else
    {
        _S105 = i32(1);
    }
    (*_S92).code_0 = _S104 + u32(_S105);
    if(_S96)
    {
        return ((_S93.x) > 0.0f) != _S97;
    }
    var _S106 : vec2<f32> = _S93.xy;
    var _S107 : bool;
    if((all((_S106 == (_S94.xy)))))
    {
        _S107 = (all((_S106 == (_S95.xy))));
    }
    else
    {
        _S107 = false;
    }
    if((turnsLeft_0(_S94, _S95)) == _S97)
    {
        _S97 = (turnsLeft_0(_S95, _S93)) == _S97;
    }
    else
    {
        _S97 = false;
    }
    if(_S97)
    {
        _S97 = !_S107;
    }
    else
    {
        _S97 = false;
    }
    return _S97;
}

fn Solids_next_0( _S108 : Solids_0,  _S109 : Line_0,  _S110 : f32,  _S111 : ptr<function, u32>,  _S112 : ptr<function, Crossing_0>) -> bool
{
    (*_S112) = Crossing_x24init_0(0.0f, u32(0));
    var found_0 : bool = false;
    for(;;)
    {
        var _S113 : bool;
        if(!found_0)
        {
            _S113 = (*_S111) < (_S108.setting_4.nodeCount_0);
        }
        else
        {
            _S113 = false;
        }
        if(_S113)
        {
        }
        else
        {
            break;
        }
        var _S114 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S111)];
        var _S115 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S111) + u32(1)];
        var _S116 : vec3<f32> = (floats_1(_S114.xyz) - _S109.origin_0) * _S109.inverse_0;
        var _S117 : vec3<f32> = (floats_1(_S115.xyz) - _S109.origin_0) * _S109.inverse_0;
        var _S118 : vec3<f32> = min(_S116, _S117);
        var _S119 : vec3<f32> = max(_S116, _S117);
        var _S120 : bool = (max(max(_S118.x, _S118.y), max(_S118.z, _S110))) <= (min(min(_S119.x, _S119.y), _S119.z));
        var _S121 : u32;
        if(_S120)
        {
            _S121 = (*_S111) + u32(1);
        }
        else
        {
            _S121 = u32(_S114.w);
        }
        (*_S111) = _S121;
        var _S122 : bool;
        if(_S120)
        {
            _S122 = (_S115.w) >= i32(0);
        }
        else
        {
            _S122 = false;
        }
        if(_S122)
        {
            var _S123 : bool = Solids_crosses_0(_S108, _S109, u32(_S115.w), &((*_S112)));
            found_0 = _S123;
        }
    }
    return found_0;
}

fn Solids_ofRoom_0( _S124 : Solids_0,  _S125 : u32) -> bool
{
    return (entryPointParams_facets_0[_S125 * u32(7)].w) != 0.0f;
}

fn Solids_contains_0( _S126 : Solids_0,  _S127 : vec3<f32>) -> bool
{
    var touches_0 : bool;
    if((_S126.setting_4.nodeCount_0) == u32(0))
    {
        touches_0 = true;
    }
    else
    {
        touches_0 = (Solids_clearance_0(_S126, _S127)) > 0.0f;
    }
    if(touches_0)
    {
        return _S126.setting_4.hasRoom_0;
    }
    var _S128 : Line_0 = Line_x24init_0(_S126.setting_4.dimension_0, _S127, oblique_0(_S126.setting_4.dimension_0));
    var _S129 : f32 = Setting_tolerance_0(_S126.setting_4, length(_S127));
    var winding_0 : Winding_0 = Winding_x24init_0(i32(0), i32(0));
    var node_0 : u32 = u32(0);
    var crossing_0 : Crossing_0;
    touches_0 = false;
    for(;;)
    {
        var _S130 : bool = Solids_next_0(_S126, _S128, -16.0f * _S129, &(node_0), &(crossing_0));
        if(_S130)
        {
        }
        else
        {
            break;
        }
        if((abs(Solids_depth_0(_S126, Crossing_facet_0(crossing_0), _S127))) <= _S129)
        {
            touches_0 = true;
        }
        if((crossing_0.t_0) > 0.0f)
        {
            Winding_add_0(&(winding_0), Solids_ofRoom_0(_S126, Crossing_facet_0(crossing_0)), - Crossing_entry_0(crossing_0));
        }
    }
    if(touches_0)
    {
        touches_0 = true;
    }
    else
    {
        touches_0 = Winding_isSolid_0(winding_0, _S126.setting_4.hasRoom_0);
    }
    return touches_0;
}

fn tap_0( _S131 : Setting_0,  _S132 : vec3<i32>) -> vec3<f32>
{
    var _S133 : vec3<i32> = clamp(_S132, vec3<i32>(i32(0)), _S131.dims_0 - vec3<i32>(i32(1)));
    return entryPointParams_field_0[(_S133.x * _S131.dims_0.y + _S133.y) * _S131.dims_0.z + _S133.z].xyz;
}

fn bilinear_0( _S134 : Setting_0,  _S135 : vec3<i32>,  _S136 : vec3<f32>) -> vec3<f32>
{
    var _S137 : f32 = _S136.y;
    return between_0(between_0(tap_0(_S134, _S135), tap_0(_S134, _S135 + vec3<i32>(i32(0), i32(1), i32(0))), _S137), between_0(tap_0(_S134, _S135 + vec3<i32>(i32(1), i32(0), i32(0))), tap_0(_S134, _S135 + vec3<i32>(i32(1), i32(1), i32(0))), _S137), _S136.x);
}

fn readLinear_0( _S138 : Setting_0,  _S139 : vec3<f32>) -> vec3<f32>
{
    var t_4 : vec3<f32>;
    var _S140 : vec3<i32> = locate_0(_S138, _S139, &(t_4));
    var _S141 : vec3<f32> = bilinear_0(_S138, _S140, t_4);
    if((_S138.dimension_0) == i32(2))
    {
        return _S141;
    }
    return between_0(_S141, bilinear_0(_S138, _S140 + vec3<i32>(i32(0), i32(0), i32(1)), t_4), t_4.z);
}

fn sampleTerm_0( _S142 : Solids_0,  _S143 : u32,  _S144 : vec3<f32>,  _S145 : vec3<f32>,  _S146 : vec4<f32>) -> vec3<f32>
{
    var _S147 : bool = _S143 == u32(1);
    var probe_0 : Probe_0;
    var _S148 : Probe_0;
    if(_S147)
    {
        _S148 = probeArea_0(_S142.setting_4, _S144, _S146);
    }
    else
    {
        _S148 = probeVolume_0(_S142.setting_4, _S144, _S146.xyz);
    }
    probe_0 = _S148;
    var _S149 : vec3<f32> = vec3<f32>(0.0f);
    var _S150 : bool;
    if(_S142.setting_4.antithetic_0)
    {
        _S150 = !_S147;
    }
    else
    {
        _S150 = false;
    }
    var side_0 : i32;
    if(_S150)
    {
        side_0 = i32(2);
    }
    else
    {
        side_0 = i32(1);
    }
    var v_1 : vec3<f32> = _S149;
    for(;;)
    {
        if(side_0 > i32(0))
        {
        }
        else
        {
            break;
        }
        if(_S147)
        {
            _S150 = true;
        }
        else
        {
            _S150 = Setting_inBox_0(_S142.setting_4, probe_0.y_0);
        }
        var _S151 : bool;
        if(_S150)
        {
            _S151 = !Solids_contains_0(_S142, probe_0.y_0);
        }
        else
        {
            _S151 = false;
        }
        if(_S151)
        {
            v_1 = v_1 + (readLinear_0(_S142.setting_4, probe_0.y_0) - _S145);
        }
        probe_0.y_0 = vec3<f32>(2.0f) * _S144 - probe_0.y_0;
        side_0 = side_0 - i32(1);
    }
    return probe_0.a_1 * vec3<f32>(dot(probe_0.b_1, v_1)) - v_1 * vec3<f32>(probe_0.c_1);
}

@compute
@workgroup_size(64, 1, 1)
fn pointwise_walk_terms(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var _S152 : Batch_0 = Batch_x24init_0(entryPointParams_0.range_0);
    var _S153 : u32 = threadIndex_0(group_2, local_1, u32(64));
    var _S154 : Setting_0 = Setting_x24init_0();
    var _S155 : u32 = _S153 * (_S154.pathLength_0 + u32(3));
    var _S156 : bool;
    if(_S153 >= (_S152.points_0 * _S152.samples_0))
    {
        _S156 = true;
    }
    else
    {
        _S156 = (entryPointParams_walks_0[_S155].w) < 0.0f;
    }
    if(_S156)
    {
        return;
    }
    var _S157 : Solids_0 = Solids_x24init_0(_S154);
    var _S158 : u32 = _S155 + u32(1);
    var _S159 : vec4<f32> = entryPointParams_walks_0[_S158];
    var _S160 : vec3<f32> = entryPointParams_walks_0[_S155 + u32(2)].xyz;
    var _S161 : Random_0 = streamOf_0(_S154, _S152, _S153);
    var random_1 : Random_0 = Random_fork_0(_S161, u32(2), u32(entryPointParams_0.part_0.x), u32(0));
    var _S162 : vec3<f32> = pullOfSinks_0(_S154, entryPointParams_0.part_0.zw, _S160);
    var turn_0 : i32 = i32(2) * entryPointParams_0.part_0.x;
    var sum_2 : vec3<f32> = _S162;
    for(;;)
    {
        if(turn_0 < (i32(2) * entryPointParams_0.part_0.y))
        {
        }
        else
        {
            break;
        }
        var _S163 : u32;
        if((turn_0 % i32(2)) == i32(0))
        {
            _S163 = u32(0);
        }
        else
        {
            _S163 = u32(1);
        }
        var _S164 : i32;
        if(_S163 == u32(0))
        {
            _S164 = entryPointParams_0.volumeCount_0;
        }
        else
        {
            _S164 = entryPointParams_0.areaCount_0;
        }
        if((turn_0 / i32(2)) < _S164)
        {
            var _S165 : vec3<f32> = _S159.xyz;
            var _S166 : vec4<f32> = Random_uniforms_0(&(random_1));
            sum_2 = sum_2 + sampleTerm_0(_S157, _S163, _S160, _S165, _S166) / vec3<f32>(f32(_S164));
        }
        turn_0 = turn_0 + i32(1);
    }
    entryPointParams_walks_0[_S158] = vec4<f32>(_S159.xyz, _S159.w + 2.0f * dot(Solids_normal_0(_S157, u32(entryPointParams_walks_0[_S155].w)), sum_2) * _S154.solidArea_0);
    return;
}
