struct EntryPointParams_std140_0
{
    @align(16) range_0 : vec4<i32>,
    @align(16) time_0 : f32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_setting_0 : array<vec4<i32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_nodes_0 : array<vec4<i32>>;

@binding(3) @group(0) var<storage, read> entryPointParams_facets_0 : array<vec4<f32>>;

@binding(4) @group(0) var<storage, read> entryPointParams_field_0 : array<vec4<f32>>;

@binding(5) @group(0) var<storage, read> entryPointParams_points_0 : array<vec4<f32>>;

@binding(6) @group(0) var<storage, read_write> entryPointParams_partials_0 : array<vec4<f32>>;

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

fn Random_at_0( this_1 : Random_0,  x_0 : vec3<f32>) -> Random_0
{
    return Random_fork_0(this_1, (bitcast<u32>((x_0.x))), (bitcast<u32>((x_0.y))), (bitcast<u32>((x_0.z))));
}

struct Moments_0
{
     mean_0 : vec3<f32>,
     count_0 : f32,
     spread_0 : vec3<f32>,
};

fn Moments_x24init_0() -> Moments_0
{
    var _S5 : Moments_0;
    var _S6 : vec3<f32> = vec3<f32>(0.0f);
    _S5.mean_0 = _S6;
    _S5.count_0 = 0.0f;
    _S5.spread_0 = _S6;
    return _S5;
}

fn Batch_end_0( this_2 : Batch_0,  slice_0 : u32) -> u32
{
    return min((slice_0 + u32(1)) * u32(256), this_2.samples_0);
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

fn gamma_0( dimension_0 : i32,  u_0 : vec3<f32>) -> f32
{
    var _S9 : f32;
    if(dimension_0 == i32(2))
    {
        _S9 = 0.0f;
    }
    else
    {
        _S9 = cos(3.14159274101257324f * u_0.z);
    }
    return max(- log(u_0.x) - log(u_0.y) * _S9 * _S9, 9.99999971718068537e-10f);
}

fn direction_0( dimension_1 : i32,  u_1 : vec2<f32>) -> vec3<f32>
{
    var _S10 : f32;
    if(dimension_1 == i32(2))
    {
        _S10 = 0.0f;
    }
    else
    {
        _S10 = 2.0f * u_1.y - 1.0f;
    }
    var _S11 : f32 = (2.0f * u_1.x - 1.0f) * 3.14159274101257324f;
    var _S12 : f32 = sqrt(max(1.0f - _S10 * _S10, 0.0f));
    return normalize(vec3<f32>(_S12 * cos(_S11), _S12 * sin(_S11), _S10));
}

fn floats_1( words_3 : vec3<i32>) -> vec3<f32>
{
    return vec3<f32>((bitcast<f32>((words_3.x))), (bitcast<f32>((words_3.y))), (bitcast<f32>((words_3.z))));
}

fn oblique_0( dimension_2 : i32) -> vec3<f32>
{
    var _S13 : f32;
    if(dimension_2 == i32(2))
    {
        _S13 = 0.0f;
    }
    else
    {
        _S13 = 0.37395581603050232f;
    }
    return normalize(vec3<f32>(0.73908513784408569f, 0.56714326143264771f, _S13));
}

struct Line_0
{
     origin_0 : vec3<f32>,
     along_0 : vec3<f32>,
     across_0 : vec3<f32>,
     up_0 : vec3<f32>,
     inverse_0 : vec3<f32>,
};

fn Line_x24init_0( dimension_3 : i32,  x_1 : vec3<f32>,  direction_1 : vec3<f32>) -> Line_0
{
    var _S14 : Line_0;
    _S14.origin_0 = x_1;
    _S14.along_0 = direction_1;
    var _S15 : bool;
    if(dimension_3 == i32(3))
    {
        _S15 = (abs(_S14.along_0.z)) > 0.69999998807907104f;
    }
    else
    {
        _S15 = false;
    }
    var _S16 : vec3<f32>;
    if(_S15)
    {
        _S16 = vec3<f32>(1.0f, 0.0f, 0.0f);
    }
    else
    {
        _S16 = vec3<f32>(0.0f, 0.0f, 1.0f);
    }
    var _S17 : vec3<f32> = normalize(cross(_S16, _S14.along_0));
    _S14.across_0 = _S17;
    _S14.up_0 = cross(_S14.along_0, _S17);
    _S14.inverse_0 = vec3<f32>(1.0f) / select(_S14.along_0, vec3<f32>(1.00000000362749373e-15f), (abs(_S14.along_0)) < vec3<f32>(1.00000000362749373e-15f));
    return _S14;
}

struct Setting_0
{
     extent_0 : vec3<f32>,
     solidArea_0 : f32,
     firstCentre_0 : vec3<f32>,
     leastTolerance_0 : f32,
     dims_0 : vec3<i32>,
     dimension_4 : i32,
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

fn Setting_tolerance_0( this_5 : Setting_0,  distance_0 : f32) -> f32
{
    return max(this_5.leastTolerance_0, 9.99999997475242708e-07f * distance_0);
}

struct Winding_0
{
     solids_0 : i32,
     rooms_0 : i32,
};

fn Winding_x24init_0( solids_1 : i32,  rooms_1 : i32) -> Winding_0
{
    var _S18 : Winding_0;
    _S18.solids_0 = solids_1;
    _S18.rooms_0 = rooms_1;
    return _S18;
}

struct Crossing_0
{
     t_0 : f32,
     code_0 : u32,
};

fn Crossing_x24init_0( t_1 : f32,  code_1 : u32) -> Crossing_0
{
    var _S19 : Crossing_0;
    _S19.t_0 = t_1;
    _S19.code_0 = code_1;
    return _S19;
}

fn Line_view_0( this_6 : Line_0,  corner_0 : vec3<f32>) -> vec3<f32>
{
    var _S20 : vec3<f32> = corner_0 - this_6.origin_0;
    return vec3<f32>(dot(_S20, this_6.across_0), dot(_S20, this_6.up_0), dot(_S20, this_6.along_0));
}

fn turnsLeft_0( a_1 : vec3<f32>,  b_1 : vec3<f32>) -> bool
{
    var _S21 : f32 = a_1.x;
    var _S22 : f32 = b_1.y;
    var _S23 : f32 = _S21 * _S22;
    var _S24 : f32 = a_1.y;
    var _S25 : f32 = b_1.x;
    var _S26 : f32 = _S24 * _S25;
    var _S27 : bool;
    if(_S23 != _S26)
    {
        _S27 = _S23 > _S26;
    }
    else
    {
        if(_S24 != _S22)
        {
            _S27 = _S24 > _S22;
        }
        else
        {
            _S27 = _S21 < _S25;
        }
    }
    return _S27;
}

fn Crossing_facet_0( this_7 : Crossing_0) -> u32
{
    return ((this_7.code_0) >> (u32(1)));
}

fn Crossing_entry_0( this_8 : Crossing_0) -> i32
{
    var _S28 : i32;
    if((((this_8.code_0) & (u32(1)))) != u32(0))
    {
        _S28 = i32(1);
    }
    else
    {
        _S28 = i32(-1);
    }
    return _S28;
}

fn Winding_add_0( this_9 : ptr<function, Winding_0>,  ofRoom_0 : bool,  change_0 : i32)
{
    var _S29 : i32;
    if(ofRoom_0)
    {
        _S29 = change_0;
    }
    else
    {
        _S29 = i32(0);
    }
    (*this_9).rooms_0 = (*this_9).rooms_0 + _S29;
    if(ofRoom_0)
    {
        _S29 = i32(0);
    }
    else
    {
        _S29 = change_0;
    }
    (*this_9).solids_0 = (*this_9).solids_0 + _S29;
    return;
}

fn Winding_isSolid_0( this_10 : Winding_0,  hasRoom_1 : bool) -> bool
{
    var _S30 : bool;
    if((this_10.solids_0) > i32(0))
    {
        _S30 = true;
    }
    else
    {
        if(hasRoom_1)
        {
            _S30 = (this_10.rooms_0) <= i32(0);
        }
        else
        {
            _S30 = false;
        }
    }
    return _S30;
}

fn locate_0( setting_0 : Setting_0,  x_2 : vec3<f32>,  t_2 : ptr<function, vec3<f32>>) -> vec3<i32>
{
    var _S31 : vec3<f32> = clamp(x_2 - setting_0.firstCentre_0, vec3<f32>(0.0f), vec3<f32>(setting_0.dims_0 - vec3<i32>(i32(1))));
    (*t_2) = _S31 - floor(_S31);
    return vec3<i32>(_S31);
}

fn cubicWeight_0( offset_0 : i32,  t_3 : f32) -> f32
{
    var _S32 : f32 = abs(f32(offset_0) - t_3);
    var _S33 : f32;
    if(_S32 <= 1.0f)
    {
        _S33 = 1.0f + _S32 * _S32 * (1.5f * _S32 - 2.5f);
    }
    else
    {
        var _S34 : f32 = 2.0f - _S32;
        _S33 = -0.5f * (_S32 - 1.0f) * _S34 * _S34;
    }
    return _S33;
}

fn Moments_merge_0( this_11 : ptr<function, Moments_0>,  otherMean_0 : vec3<f32>,  otherCount_0 : f32,  otherSpread_0 : vec3<f32>)
{
    var _S35 : vec3<f32> = otherMean_0 - (*this_11).mean_0;
    var _S36 : f32;
    if(((*this_11).count_0) == 0.0f)
    {
        _S36 = 1.0f;
    }
    else
    {
        _S36 = otherCount_0 / ((*this_11).count_0 + otherCount_0);
    }
    (*this_11).mean_0 = (*this_11).mean_0 + _S35 * vec3<f32>(_S36);
    (*this_11).spread_0 = (*this_11).spread_0 + (otherSpread_0 + _S35 * _S35 * vec3<f32>(((*this_11).count_0 * _S36)));
    (*this_11).count_0 = (*this_11).count_0 + otherCount_0;
    return;
}

fn Moments_merge_1( this_12 : ptr<function, Moments_0>,  otherMean_1 : vec3<f32>,  otherCount_1 : f32,  otherSpread_1 : vec3<f32>)
{
    var _S37 : vec3<f32> = otherMean_1 - (*this_12).mean_0;
    var _S38 : f32;
    if(((*this_12).count_0) == 0.0f)
    {
        _S38 = 1.0f;
    }
    else
    {
        _S38 = otherCount_1 / ((*this_12).count_0 + otherCount_1);
    }
    (*this_12).mean_0 = (*this_12).mean_0 + _S37 * vec3<f32>(_S38);
    (*this_12).spread_0 = (*this_12).spread_0 + (otherSpread_1 + _S37 * _S37 * vec3<f32>(((*this_12).count_0 * _S38)));
    (*this_12).count_0 = (*this_12).count_0 + otherCount_1;
    return;
}

fn Moments_add_0( this_13 : ptr<function, Moments_0>,  sample_0 : vec3<f32>)
{
    Moments_merge_1(&((*this_13)), sample_0, 1.0f, vec3<f32>(0.0f));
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
        var _S39 : bool;
        if(lane_0 >= width_0)
        {
            _S39 = lane_0 < (u32(2) * width_0);
        }
        else
        {
            _S39 = false;
        }
        if(_S39)
        {
            means_0[lane_0] = vec4<f32>(merged_0.mean_0, merged_0.count_0);
            spreads_0[lane_0] = vec4<f32>(merged_0.spread_0, 0.0f);
        }
        workgroupBarrier();
        if(lane_0 < width_0)
        {
            var _S40 : u32 = lane_0 + width_0;
            Moments_merge_0(&(merged_0), means_0[_S40].xyz, means_0[_S40].w, spreads_0[_S40].xyz);
        }
        width_0 = width_0 / u32(2);
    }
    return merged_0;
}

fn Batch_slices_0( this_14 : Batch_0) -> u32
{
    return (this_14.samples_0 + u32(256) - u32(1)) / u32(256);
}

fn Batch_slot_0( this_15 : Batch_0,  point_0 : u32,  slice_1 : u32) -> u32
{
    return u32(2) * (slice_1 * this_15.points_0 + point_0);
}

fn Setting_x24init_0() -> Setting_0
{
    var _S41 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(0)]);
    var _S42 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(1)]);
    var _S43 : Setting_0;
    _S43.extent_0 = _S41.xyz;
    _S43.solidArea_0 = _S41.w;
    _S43.firstCentre_0 = _S42.xyz;
    _S43.leastTolerance_0 = _S42.w;
    _S43.dims_0 = entryPointParams_setting_0[i32(2)].xyz;
    _S43.dimension_4 = entryPointParams_setting_0[i32(2)].w;
    _S43.random_0 = Random_x24init_0(vec4<u32>(entryPointParams_setting_0[i32(3)]));
    _S43.importance_0 = (entryPointParams_setting_0[i32(4)].x) != i32(0);
    _S43.antithetic_0 = (entryPointParams_setting_0[i32(4)].y) != i32(0);
    _S43.shift_0 = (entryPointParams_setting_0[i32(4)].z) != i32(0);
    _S43.boundaryCache_0 = (entryPointParams_setting_0[i32(4)].w) != i32(0);
    _S43.nodeCount_0 = u32(entryPointParams_setting_0[i32(5)].x);
    _S43.facetCount_0 = u32(entryPointParams_setting_0[i32(5)].y);
    _S43.hasRoom_0 = (entryPointParams_setting_0[i32(5)].z) != i32(0);
    _S43.pathLength_0 = u32(entryPointParams_setting_0[i32(5)].w);
    return _S43;
}

struct Solids_0
{
     setting_1 : Setting_0,
};

fn Solids_x24init_0( _S44 : Setting_0) -> Solids_0
{
    var _S45 : Solids_0;
    _S45.setting_1 = _S44;
    return _S45;
}

fn Solids_clearance_0( _S46 : Solids_0,  _S47 : vec3<f32>) -> f32
{
    return length(max(max(floats_1(entryPointParams_nodes_0[i32(0)].xyz) - _S47, _S47 - floats_1(entryPointParams_nodes_0[i32(1)].xyz)), vec3<f32>(0.0f)));
}

fn Solids_corner_0( _S48 : Solids_0,  _S49 : u32,  _S50 : u32) -> vec3<f32>
{
    return entryPointParams_facets_0[_S49 * u32(7) + _S50].xyz;
}

fn Solids_normal_0( _S51 : Solids_0,  _S52 : u32) -> vec3<f32>
{
    return entryPointParams_facets_0[_S52 * u32(7) + u32(3)].xyz;
}

fn Solids_depth_0( _S53 : Solids_0,  _S54 : u32,  _S55 : vec3<f32>) -> f32
{
    var _S56 : vec4<f32> = entryPointParams_facets_0[_S54 * u32(7) + u32(3)];
    return dot(_S56.xyz, _S55) - _S56.w;
}

fn Solids_crosses_0( _S57 : Solids_0,  _S58 : Line_0,  _S59 : u32,  _S60 : ptr<function, Crossing_0>) -> bool
{
    var _S61 : vec3<f32> = Line_view_0(_S58, Solids_corner_0(_S57, _S59, u32(0)));
    var _S62 : vec3<f32> = Line_view_0(_S58, Solids_corner_0(_S57, _S59, u32(1)));
    var _S63 : vec3<f32> = Line_view_0(_S58, Solids_corner_0(_S57, _S59, u32(2)));
    var _S64 : bool = (_S57.setting_1.dimension_4) == i32(2);
    var _S65 : bool;
    if(_S64)
    {
        _S65 = (_S62.x) > 0.0f;
    }
    else
    {
        _S65 = turnsLeft_0(_S61, _S62);
    }
    var _S66 : f32 = dot(Solids_normal_0(_S57, _S59), _S58.along_0);
    var _S67 : f32 = - Solids_depth_0(_S57, _S59, _S58.origin_0);
    var _S68 : f32;
    if((abs(_S66)) < 1.00000000362749373e-15f)
    {
        _S68 = 1.00000000362749373e-15f;
    }
    else
    {
        _S68 = _S66;
    }
    var _S69 : f32 = _S61.z;
    var _S70 : f32 = _S62.z;
    var _S71 : f32 = _S63.z;
    (*_S60).t_0 = clamp(_S67 / _S68, min(_S69, min(_S70, _S71)), max(_S69, max(_S70, _S71)));
    var _S72 : u32 = u32(2) * _S59;
    var _S73 : i32;
    if(_S65)
    {
        _S73 = i32(0);
    }
    else
    {
        _S73 = i32(1);
    }
    (*_S60).code_0 = _S72 + u32(_S73);
    if(_S64)
    {
        return ((_S61.x) > 0.0f) != _S65;
    }
    var _S74 : vec2<f32> = _S61.xy;
    var _S75 : bool;
    if((all((_S74 == (_S62.xy)))))
    {
        _S75 = (all((_S74 == (_S63.xy))));
    }
    else
    {
        _S75 = false;
    }
    if((turnsLeft_0(_S62, _S63)) == _S65)
    {
        _S65 = (turnsLeft_0(_S63, _S61)) == _S65;
    }
    else
    {
        _S65 = false;
    }
    if(_S65)
    {
        _S65 = !_S75;
    }
    else
    {
        _S65 = false;
    }
    return _S65;
}

fn Solids_next_0( _S76 : Solids_0,  _S77 : Line_0,  _S78 : f32,  _S79 : ptr<function, u32>,  _S80 : ptr<function, Crossing_0>) -> bool
{
    (*_S80) = Crossing_x24init_0(0.0f, u32(0));
    var found_0 : bool = false;
    for(;;)
    {
        var _S81 : bool;
        if(!found_0)
        {
            _S81 = (*_S79) < (_S76.setting_1.nodeCount_0);
        }
        else
        {
            _S81 = false;
        }
        if(_S81)
        {
        }
        else
        {
            break;
        }
        var _S82 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S79)];
        var _S83 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S79) + u32(1)];
        var _S84 : vec3<f32> = (floats_1(_S82.xyz) - _S77.origin_0) * _S77.inverse_0;
        var _S85 : vec3<f32> = (floats_1(_S83.xyz) - _S77.origin_0) * _S77.inverse_0;
        var _S86 : vec3<f32> = min(_S84, _S85);
        var _S87 : vec3<f32> = max(_S84, _S85);
        var _S88 : bool = (max(max(_S86.x, _S86.y), max(_S86.z, _S78))) <= (min(min(_S87.x, _S87.y), _S87.z));
        var _S89 : u32;
        if(_S88)
        {
            _S89 = (*_S79) + u32(1);
        }
        else
        {
            _S89 = u32(_S82.w);
        }
        (*_S79) = _S89;
        var _S90 : bool;
        if(_S88)
        {
            _S90 = (_S83.w) >= i32(0);
        }
        else
        {
            _S90 = false;
        }
        if(_S90)
        {
            var _S91 : bool = Solids_crosses_0(_S76, _S77, u32(_S83.w), &((*_S80)));
            found_0 = _S91;
        }
    }
    return found_0;
}

fn Solids_ofRoom_0( _S92 : Solids_0,  _S93 : u32) -> bool
{
    return (entryPointParams_facets_0[_S93 * u32(7)].w) != 0.0f;
}

fn Solids_contains_0( _S94 : Solids_0,  _S95 : vec3<f32>) -> bool
{
    var touches_0 : bool;
    if((_S94.setting_1.nodeCount_0) == u32(0))
    {
        touches_0 = true;
    }
    else
    {
        touches_0 = (Solids_clearance_0(_S94, _S95)) > 0.0f;
    }
    if(touches_0)
    {
        return _S94.setting_1.hasRoom_0;
    }
    var _S96 : Line_0 = Line_x24init_0(_S94.setting_1.dimension_4, _S95, oblique_0(_S94.setting_1.dimension_4));
    var _S97 : f32 = Setting_tolerance_0(_S94.setting_1, length(_S95));
    var winding_0 : Winding_0 = Winding_x24init_0(i32(0), i32(0));
    var node_0 : u32 = u32(0);
    var crossing_0 : Crossing_0;
    touches_0 = false;
    for(;;)
    {
        var _S98 : bool = Solids_next_0(_S94, _S96, -16.0f * _S97, &(node_0), &(crossing_0));
        if(_S98)
        {
        }
        else
        {
            break;
        }
        if((abs(Solids_depth_0(_S94, Crossing_facet_0(crossing_0), _S95))) <= _S97)
        {
            touches_0 = true;
        }
        if((crossing_0.t_0) > 0.0f)
        {
            Winding_add_0(&(winding_0), Solids_ofRoom_0(_S94, Crossing_facet_0(crossing_0)), - Crossing_entry_0(crossing_0));
        }
    }
    if(touches_0)
    {
        touches_0 = true;
    }
    else
    {
        touches_0 = Winding_isSolid_0(winding_0, _S94.setting_1.hasRoom_0);
    }
    return touches_0;
}

fn tap_0( _S99 : Setting_0,  _S100 : vec3<i32>) -> vec3<f32>
{
    var _S101 : vec3<i32> = clamp(_S100, vec3<i32>(i32(0)), _S99.dims_0 - vec3<i32>(i32(1)));
    return entryPointParams_field_0[(_S101.x * _S99.dims_0.y + _S101.y) * _S99.dims_0.z + _S101.z].xyz;
}

fn readCubic_0( _S102 : Setting_0,  _S103 : vec3<f32>) -> vec3<f32>
{
    var t_4 : vec3<f32>;
    var _S104 : vec3<i32> = locate_0(_S102, _S103, &(t_4));
    var _S105 : vec3<f32> = tap_0(_S102, _S104);
    var _S106 : vec2<i32>;
    if((_S102.dimension_4) == i32(2))
    {
        _S106 = vec2<i32>(i32(0), i32(0));
    }
    else
    {
        _S106 = vec2<i32>(i32(-1), i32(2));
    }
    var _S107 : vec3<f32> = vec3<f32>(0.0f);
    var i_0 : i32 = i32(-1);
    var change_1 : vec3<f32> = _S107;
    for(;;)
    {
        if(i_0 <= i32(2))
        {
        }
        else
        {
            break;
        }
        var k_0 : i32 = _S106.x;
        for(;;)
        {
            if(k_0 <= (_S106.y))
            {
            }
            else
            {
                break;
            }
            var _S108 : f32 = cubicWeight_0(i_0, t_4.x) * cubicWeight_0(k_0, t_4.z);
            var change_2 : vec3<f32> = change_1 + (tap_0(_S102, _S104 + vec3<i32>(i_0, i32(-1), k_0)) - _S105) * vec3<f32>((_S108 * cubicWeight_0(i32(-1), t_4.y))) + (tap_0(_S102, _S104 + vec3<i32>(i_0, i32(0), k_0)) - _S105) * vec3<f32>((_S108 * cubicWeight_0(i32(0), t_4.y))) + (tap_0(_S102, _S104 + vec3<i32>(i_0, i32(1), k_0)) - _S105) * vec3<f32>((_S108 * cubicWeight_0(i32(1), t_4.y))) + (tap_0(_S102, _S104 + vec3<i32>(i_0, i32(2), k_0)) - _S105) * vec3<f32>((_S108 * cubicWeight_0(i32(2), t_4.y)));
            k_0 = k_0 + i32(1);
            change_1 = change_2;
        }
        i_0 = i_0 + i32(1);
    }
    return _S105 + change_1;
}

fn sampleInitial_0( _S109 : Solids_0,  _S110 : vec3<f32>,  _S111 : f32,  _S112 : ptr<function, Random_0>) -> vec3<f32>
{
    var _S113 : vec4<f32> = Random_uniforms_0(&((*_S112)));
    var _S114 : f32 = 2.0f * sqrt(_S111 * gamma_0(_S109.setting_1.dimension_4, _S113.xyz));
    var _S115 : vec4<f32> = Random_uniforms_0(&((*_S112)));
    var _S116 : vec3<f32> = direction_0(_S109.setting_1.dimension_4, _S115.xy) * vec3<f32>(_S114);
    var _S117 : i32;
    if(_S109.setting_1.antithetic_0)
    {
        _S117 = i32(2);
    }
    else
    {
        _S117 = i32(1);
    }
    var _S118 : vec3<f32> = vec3<f32>(0.0f);
    var side_0 : i32 = i32(0);
    var sum_0 : vec3<f32> = _S118;
    for(;;)
    {
        if(side_0 < _S117)
        {
        }
        else
        {
            break;
        }
        var _S119 : vec3<f32>;
        if(side_0 == i32(0))
        {
            _S119 = _S110 + _S116;
        }
        else
        {
            _S119 = _S110 - _S116;
        }
        if(!Solids_contains_0(_S109, _S119))
        {
            sum_0 = sum_0 + readCubic_0(_S109.setting_1, _S119);
        }
        side_0 = side_0 + i32(1);
    }
    return sum_0 / vec3<f32>(f32(_S117));
}

fn Moments_store_0( _S120 : Moments_0,  _S121 : u32)
{
    entryPointParams_partials_0[_S121] = vec4<f32>(_S120.mean_0, _S120.count_0);
    entryPointParams_partials_0[_S121 + u32(1)] = vec4<f32>(_S120.spread_0, 0.0f);
    return;
}

@compute
@workgroup_size(64, 1, 1)
fn pointwise_heat_initial(@builtin(workgroup_id) group_1 : vec3<u32>, @builtin(local_invocation_id) local_0 : vec3<u32>)
{
    var _S122 : bool;
    var _S123 : Batch_0 = Batch_x24init_0(entryPointParams_0.range_0);
    var _S124 : u32 = groupIndex_0(group_1);
    var _S125 : u32 = _S124 % _S123.points_0;
    var _S126 : u32 = _S124 / _S123.points_0;
    var _S127 : Solids_0 = Solids_x24init_0(Setting_x24init_0());
    var _S128 : vec4<f32> = entryPointParams_points_0[_S123.firstPoint_0 + _S125];
    var _S129 : u32 = local_0.x;
    var _S130 : u32 = _S126 * u32(256) + _S129;
    var _S131 : vec3<f32> = _S128.xyz;
    var random_1 : Random_0 = Random_fork_0(Random_at_0(_S127.setting_1.random_0, _S131), u32(3), _S123.firstSample_0 + _S130, u32(0));
    var moments_0 : Moments_0 = Moments_x24init_0();
    var sample_1 : u32 = _S130;
    for(;;)
    {
        if(sample_1 < (Batch_end_0(_S123, _S126)))
        {
            _S122 = (_S128.w) == 0.0f;
        }
        else
        {
            _S122 = false;
        }
        if(_S122)
        {
        }
        else
        {
            break;
        }
        var _S132 : vec3<f32> = sampleInitial_0(_S127, _S131, entryPointParams_0.time_0, &(random_1));
        Moments_add_0(&(moments_0), _S132);
        sample_1 = sample_1 + u32(64);
    }
    var _S133 : Moments_0 = mergeGroup_0(_S129, moments_0);
    moments_0 = _S133;
    if(_S129 == u32(0))
    {
        _S122 = _S126 < (Batch_slices_0(_S123));
    }
    else
    {
        _S122 = false;
    }
    if(_S122)
    {
        Moments_store_0(moments_0, Batch_slot_0(_S123, _S125, _S126));
    }
    return;
}
