struct EntryPointParams_std140_0
{
    @align(16) wall_0 : vec4<f32>,
    @align(16) farVelocity_0 : vec4<f32>,
    @align(16) count_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_setting_0 : array<vec4<i32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_nodes_0 : array<vec4<i32>>;

@binding(3) @group(0) var<storage, read> entryPointParams_facets_0 : array<vec4<f32>>;

@binding(4) @group(0) var<storage, read_write> entryPointParams_points_0 : array<vec4<f32>>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_estimates_0 : array<vec4<f32>>;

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

fn floats_1( words_1 : vec3<i32>) -> vec3<f32>
{
    return vec3<f32>((bitcast<f32>((words_1.x))), (bitcast<f32>((words_1.y))), (bitcast<f32>((words_1.z))));
}

fn oblique_0( dimension_0 : i32) -> vec3<f32>
{
    var _S2 : f32;
    if(dimension_0 == i32(2))
    {
        _S2 = 0.0f;
    }
    else
    {
        _S2 = 0.37395581603050232f;
    }
    return normalize(vec3<f32>(0.73908513784408569f, 0.56714326143264771f, _S2));
}

struct Line_0
{
     origin_0 : vec3<f32>,
     along_0 : vec3<f32>,
     across_0 : vec3<f32>,
     up_0 : vec3<f32>,
     inverse_0 : vec3<f32>,
};

fn Line_x24init_0( dimension_1 : i32,  x_0 : vec3<f32>,  direction_0 : vec3<f32>) -> Line_0
{
    var _S3 : Line_0;
    _S3.origin_0 = x_0;
    _S3.along_0 = direction_0;
    var _S4 : bool;
    if(dimension_1 == i32(3))
    {
        _S4 = (abs(_S3.along_0.z)) > 0.69999998807907104f;
    }
    else
    {
        _S4 = false;
    }
    var _S5 : vec3<f32>;
    if(_S4)
    {
        _S5 = vec3<f32>(1.0f, 0.0f, 0.0f);
    }
    else
    {
        _S5 = vec3<f32>(0.0f, 0.0f, 1.0f);
    }
    var _S6 : vec3<f32> = normalize(cross(_S5, _S3.along_0));
    _S3.across_0 = _S6;
    _S3.up_0 = cross(_S3.along_0, _S6);
    _S3.inverse_0 = vec3<f32>(1.0f) / select(_S3.along_0, vec3<f32>(1.00000000362749373e-15f), (abs(_S3.along_0)) < vec3<f32>(1.00000000362749373e-15f));
    return _S3;
}

struct Setting_0
{
     extent_0 : vec3<f32>,
     solidArea_0 : f32,
     firstCentre_0 : vec3<f32>,
     leastTolerance_0 : f32,
     dims_0 : vec3<i32>,
     dimension_2 : i32,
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

fn Setting_tolerance_0( this_0 : Setting_0,  distance_0 : f32) -> f32
{
    return max(this_0.leastTolerance_0, 9.99999997475242708e-07f * distance_0);
}

struct Winding_0
{
     solids_0 : i32,
     rooms_0 : i32,
};

fn Winding_x24init_0( solids_1 : i32,  rooms_1 : i32) -> Winding_0
{
    var _S7 : Winding_0;
    _S7.solids_0 = solids_1;
    _S7.rooms_0 = rooms_1;
    return _S7;
}

struct Crossing_0
{
     t_0 : f32,
     code_0 : u32,
};

fn Crossing_x24init_0( t_1 : f32,  code_1 : u32) -> Crossing_0
{
    var _S8 : Crossing_0;
    _S8.t_0 = t_1;
    _S8.code_0 = code_1;
    return _S8;
}

fn Line_view_0( this_1 : Line_0,  corner_0 : vec3<f32>) -> vec3<f32>
{
    var _S9 : vec3<f32> = corner_0 - this_1.origin_0;
    return vec3<f32>(dot(_S9, this_1.across_0), dot(_S9, this_1.up_0), dot(_S9, this_1.along_0));
}

fn turnsLeft_0( a_0 : vec3<f32>,  b_0 : vec3<f32>) -> bool
{
    var _S10 : f32 = a_0.x;
    var _S11 : f32 = b_0.y;
    var _S12 : f32 = _S10 * _S11;
    var _S13 : f32 = a_0.y;
    var _S14 : f32 = b_0.x;
    var _S15 : f32 = _S13 * _S14;
    var _S16 : bool;
    if(_S12 != _S15)
    {
        _S16 = _S12 > _S15;
    }
    else
    {
        if(_S13 != _S11)
        {
            _S16 = _S13 > _S11;
        }
        else
        {
            _S16 = _S10 < _S14;
        }
    }
    return _S16;
}

fn Crossing_facet_0( this_2 : Crossing_0) -> u32
{
    return ((this_2.code_0) >> (u32(1)));
}

fn Crossing_entry_0( this_3 : Crossing_0) -> i32
{
    var _S17 : i32;
    if((((this_3.code_0) & (u32(1)))) != u32(0))
    {
        _S17 = i32(1);
    }
    else
    {
        _S17 = i32(-1);
    }
    return _S17;
}

fn Winding_add_0( this_4 : ptr<function, Winding_0>,  ofRoom_0 : bool,  change_0 : i32)
{
    var _S18 : i32;
    if(ofRoom_0)
    {
        _S18 = change_0;
    }
    else
    {
        _S18 = i32(0);
    }
    (*this_4).rooms_0 = (*this_4).rooms_0 + _S18;
    if(ofRoom_0)
    {
        _S18 = i32(0);
    }
    else
    {
        _S18 = change_0;
    }
    (*this_4).solids_0 = (*this_4).solids_0 + _S18;
    return;
}

fn Winding_add_1( this_5 : ptr<function, Winding_0>,  ofRoom_1 : bool,  change_1 : i32)
{
    var _S19 : i32;
    if(ofRoom_1)
    {
        _S19 = change_1;
    }
    else
    {
        _S19 = i32(0);
    }
    (*this_5).rooms_0 = (*this_5).rooms_0 + _S19;
    if(ofRoom_1)
    {
        _S19 = i32(0);
    }
    else
    {
        _S19 = change_1;
    }
    (*this_5).solids_0 = (*this_5).solids_0 + _S19;
    return;
}

fn Winding_isSolid_0( this_6 : Winding_0,  hasRoom_1 : bool) -> bool
{
    var _S20 : bool;
    if((this_6.solids_0) > i32(0))
    {
        _S20 = true;
    }
    else
    {
        if(hasRoom_1)
        {
            _S20 = (this_6.rooms_0) <= i32(0);
        }
        else
        {
            _S20 = false;
        }
    }
    return _S20;
}

struct Ends_0
{
     behind_0 : f32,
     ahead_0 : f32,
     facetBehind_0 : u32,
     facetAhead_0 : u32,
};

fn Ends_x24init_0( behind_1 : f32,  ahead_1 : f32,  facetBehind_1 : u32,  facetAhead_1 : u32) -> Ends_0
{
    var _S21 : Ends_0;
    _S21.behind_0 = behind_1;
    _S21.ahead_0 = ahead_1;
    _S21.facetBehind_0 = facetBehind_1;
    _S21.facetAhead_0 = facetAhead_1;
    return _S21;
}

struct Queue_0
{
     items_0 : array<Crossing_0, i32(4)>,
};

fn Queue_x24init_0() -> Queue_0
{
    var _S22 : Queue_0;
    var _S23 : Crossing_0 = Crossing_x24init_0(1.00000001504746622e+30f, u32(4294967295));
    _S22.items_0[i32(0)] = _S23;
    _S22.items_0[i32(1)] = _S23;
    _S22.items_0[i32(2)] = _S23;
    _S22.items_0[i32(3)] = _S23;
    return _S22;
}

fn Crossing_isBefore_0( this_7 : Crossing_0,  other_0 : Crossing_0) -> bool
{
    var _S24 : bool;
    if((this_7.t_0) < (other_0.t_0))
    {
        _S24 = true;
    }
    else
    {
        if((this_7.t_0) == (other_0.t_0))
        {
            _S24 = (this_7.code_0) < (other_0.code_0);
        }
        else
        {
            _S24 = false;
        }
    }
    return _S24;
}

fn Queue_offer_0( this_8 : ptr<function, Queue_0>,  crossing_0 : Crossing_0)
{
    var _S25 : Crossing_0 = (*this_8).items_0[i32(0)];
    var carried_0 : Crossing_0;
    if(Crossing_isBefore_0(crossing_0, (*this_8).items_0[i32(0)]))
    {
        (*this_8).items_0[i32(0)] = crossing_0;
        carried_0 = _S25;
    }
    else
    {
        carried_0 = crossing_0;
    }
    var _S26 : Crossing_0 = (*this_8).items_0[i32(1)];
    if(Crossing_isBefore_0(carried_0, (*this_8).items_0[i32(1)]))
    {
        (*this_8).items_0[i32(1)] = carried_0;
        carried_0 = _S26;
    }
    var _S27 : Crossing_0 = (*this_8).items_0[i32(2)];
    if(Crossing_isBefore_0(carried_0, (*this_8).items_0[i32(2)]))
    {
        (*this_8).items_0[i32(2)] = carried_0;
        carried_0 = _S27;
    }
    if(Crossing_isBefore_0(carried_0, (*this_8).items_0[i32(3)]))
    {
        (*this_8).items_0[i32(3)] = carried_0;
    }
    return;
}

fn Queue_take_0( this_9 : ptr<function, Queue_0>) -> Crossing_0
{
    var _S28 : Crossing_0 = (*this_9).items_0[i32(0)];
    (*this_9).items_0[i32(0)] = (*this_9).items_0[i32(1)];
    (*this_9).items_0[i32(1)] = (*this_9).items_0[i32(2)];
    (*this_9).items_0[i32(2)] = (*this_9).items_0[i32(3)];
    (*this_9).items_0[i32(3)] = Crossing_x24init_0(1.00000001504746622e+30f, u32(4294967295));
    return _S28;
}

fn Setting_x24init_0() -> Setting_0
{
    var _S29 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(0)]);
    var _S30 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(1)]);
    var _S31 : Setting_0;
    _S31.extent_0 = _S29.xyz;
    _S31.solidArea_0 = _S29.w;
    _S31.firstCentre_0 = _S30.xyz;
    _S31.leastTolerance_0 = _S30.w;
    _S31.dims_0 = entryPointParams_setting_0[i32(2)].xyz;
    _S31.dimension_2 = entryPointParams_setting_0[i32(2)].w;
    _S31.random_0 = Random_x24init_0(vec4<u32>(entryPointParams_setting_0[i32(3)]));
    _S31.importance_0 = (entryPointParams_setting_0[i32(4)].x) != i32(0);
    _S31.antithetic_0 = (entryPointParams_setting_0[i32(4)].y) != i32(0);
    _S31.shift_0 = (entryPointParams_setting_0[i32(4)].z) != i32(0);
    _S31.boundaryCache_0 = (entryPointParams_setting_0[i32(4)].w) != i32(0);
    _S31.nodeCount_0 = u32(entryPointParams_setting_0[i32(5)].x);
    _S31.facetCount_0 = u32(entryPointParams_setting_0[i32(5)].y);
    _S31.hasRoom_0 = (entryPointParams_setting_0[i32(5)].z) != i32(0);
    _S31.pathLength_0 = u32(entryPointParams_setting_0[i32(5)].w);
    return _S31;
}

struct Solids_0
{
     setting_0 : Setting_0,
};

fn Solids_x24init_0( _S32 : Setting_0) -> Solids_0
{
    var _S33 : Solids_0;
    _S33.setting_0 = _S32;
    return _S33;
}

fn Solids_clearance_0( _S34 : Solids_0,  _S35 : vec3<f32>) -> f32
{
    return length(max(max(floats_1(entryPointParams_nodes_0[i32(0)].xyz) - _S35, _S35 - floats_1(entryPointParams_nodes_0[i32(1)].xyz)), vec3<f32>(0.0f)));
}

fn Solids_corner_0( _S36 : Solids_0,  _S37 : u32,  _S38 : u32) -> vec3<f32>
{
    return entryPointParams_facets_0[_S37 * u32(7) + _S38].xyz;
}

fn Solids_normal_0( _S39 : Solids_0,  _S40 : u32) -> vec3<f32>
{
    return entryPointParams_facets_0[_S40 * u32(7) + u32(3)].xyz;
}

fn Solids_depth_0( _S41 : Solids_0,  _S42 : u32,  _S43 : vec3<f32>) -> f32
{
    var _S44 : vec4<f32> = entryPointParams_facets_0[_S42 * u32(7) + u32(3)];
    return dot(_S44.xyz, _S43) - _S44.w;
}

fn Solids_crosses_0( _S45 : Solids_0,  _S46 : Line_0,  _S47 : u32,  _S48 : ptr<function, Crossing_0>) -> bool
{
    var _S49 : vec3<f32> = Line_view_0(_S46, Solids_corner_0(_S45, _S47, u32(0)));
    var _S50 : vec3<f32> = Line_view_0(_S46, Solids_corner_0(_S45, _S47, u32(1)));
    var _S51 : vec3<f32> = Line_view_0(_S46, Solids_corner_0(_S45, _S47, u32(2)));
    var _S52 : bool = (_S45.setting_0.dimension_2) == i32(2);
    var _S53 : bool;
    if(_S52)
    {
        _S53 = (_S50.x) > 0.0f;
    }
    else
    {
        _S53 = turnsLeft_0(_S49, _S50);
    }
    var _S54 : f32 = dot(Solids_normal_0(_S45, _S47), _S46.along_0);
    var _S55 : f32 = - Solids_depth_0(_S45, _S47, _S46.origin_0);
    var _S56 : f32;
    if((abs(_S54)) < 1.00000000362749373e-15f)
    {
        _S56 = 1.00000000362749373e-15f;
    }
    else
    {
        _S56 = _S54;
    }
    var _S57 : f32 = _S49.z;
    var _S58 : f32 = _S50.z;
    var _S59 : f32 = _S51.z;
    (*_S48).t_0 = clamp(_S55 / _S56, min(_S57, min(_S58, _S59)), max(_S57, max(_S58, _S59)));
    var _S60 : u32 = u32(2) * _S47;
    var _S61 : i32;
    if(_S53)
    {
        _S61 = i32(0);
    }
    else
    {
        _S61 = i32(1);
    }
    (*_S48).code_0 = _S60 + u32(_S61);
    if(_S52)
    {
        return ((_S49.x) > 0.0f) != _S53;
    }
    var _S62 : vec2<f32> = _S49.xy;
    var _S63 : bool;
    if((all((_S62 == (_S50.xy)))))
    {
        _S63 = (all((_S62 == (_S51.xy))));
    }
    else
    {
        _S63 = false;
    }
    if((turnsLeft_0(_S50, _S51)) == _S53)
    {
        _S53 = (turnsLeft_0(_S51, _S49)) == _S53;
    }
    else
    {
        _S53 = false;
    }
    if(_S53)
    {
        _S53 = !_S63;
    }
    else
    {
        _S53 = false;
    }
    return _S53;
}

fn Solids_next_0( _S64 : Solids_0,  _S65 : Line_0,  _S66 : f32,  _S67 : ptr<function, u32>,  _S68 : ptr<function, Crossing_0>) -> bool
{
    (*_S68) = Crossing_x24init_0(0.0f, u32(0));
    var found_0 : bool = false;
    for(;;)
    {
        var _S69 : bool;
        if(!found_0)
        {
            _S69 = (*_S67) < (_S64.setting_0.nodeCount_0);
        }
        else
        {
            _S69 = false;
        }
        if(_S69)
        {
        }
        else
        {
            break;
        }
        var _S70 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S67)];
        var _S71 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S67) + u32(1)];
        var _S72 : vec3<f32> = (floats_1(_S70.xyz) - _S65.origin_0) * _S65.inverse_0;
        var _S73 : vec3<f32> = (floats_1(_S71.xyz) - _S65.origin_0) * _S65.inverse_0;
        var _S74 : vec3<f32> = min(_S72, _S73);
        var _S75 : vec3<f32> = max(_S72, _S73);
        var _S76 : bool = (max(max(_S74.x, _S74.y), max(_S74.z, _S66))) <= (min(min(_S75.x, _S75.y), _S75.z));
        var _S77 : u32;
        if(_S76)
        {
            _S77 = (*_S67) + u32(1);
        }
        else
        {
            _S77 = u32(_S70.w);
        }
        (*_S67) = _S77;
        var _S78 : bool;
        if(_S76)
        {
            _S78 = (_S71.w) >= i32(0);
        }
        else
        {
            _S78 = false;
        }
        if(_S78)
        {
            var _S79 : bool = Solids_crosses_0(_S64, _S65, u32(_S71.w), &((*_S68)));
            found_0 = _S79;
        }
    }
    return found_0;
}

fn Solids_ofRoom_0( _S80 : Solids_0,  _S81 : u32) -> bool
{
    return (entryPointParams_facets_0[_S81 * u32(7)].w) != 0.0f;
}

fn Solids_contains_0( _S82 : Solids_0,  _S83 : vec3<f32>) -> bool
{
    var touches_0 : bool;
    if((_S82.setting_0.nodeCount_0) == u32(0))
    {
        touches_0 = true;
    }
    else
    {
        touches_0 = (Solids_clearance_0(_S82, _S83)) > 0.0f;
    }
    if(touches_0)
    {
        return _S82.setting_0.hasRoom_0;
    }
    var _S84 : Line_0 = Line_x24init_0(_S82.setting_0.dimension_2, _S83, oblique_0(_S82.setting_0.dimension_2));
    var _S85 : f32 = Setting_tolerance_0(_S82.setting_0, length(_S83));
    var winding_0 : Winding_0 = Winding_x24init_0(i32(0), i32(0));
    var node_0 : u32 = u32(0);
    var crossing_1 : Crossing_0;
    touches_0 = false;
    for(;;)
    {
        var _S86 : bool = Solids_next_0(_S82, _S84, -16.0f * _S85, &(node_0), &(crossing_1));
        if(_S86)
        {
        }
        else
        {
            break;
        }
        if((abs(Solids_depth_0(_S82, Crossing_facet_0(crossing_1), _S83))) <= _S85)
        {
            touches_0 = true;
        }
        if((crossing_1.t_0) > 0.0f)
        {
            Winding_add_0(&(winding_0), Solids_ofRoom_0(_S82, Crossing_facet_0(crossing_1)), - Crossing_entry_0(crossing_1));
        }
    }
    if(touches_0)
    {
        touches_0 = true;
    }
    else
    {
        touches_0 = Winding_isSolid_0(winding_0, _S82.setting_0.hasRoom_0);
    }
    return touches_0;
}

fn Solids_next_1( _S87 : Solids_0,  _S88 : Line_0,  _S89 : f32,  _S90 : ptr<function, u32>,  _S91 : ptr<function, Crossing_0>) -> bool
{
    (*_S91) = Crossing_x24init_0(0.0f, u32(0));
    var found_1 : bool = false;
    for(;;)
    {
        var _S92 : bool;
        if(!found_1)
        {
            _S92 = (*_S90) < (_S87.setting_0.nodeCount_0);
        }
        else
        {
            _S92 = false;
        }
        if(_S92)
        {
        }
        else
        {
            break;
        }
        var _S93 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S90)];
        var _S94 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S90) + u32(1)];
        var _S95 : vec3<f32> = (floats_1(_S93.xyz) - _S88.origin_0) * _S88.inverse_0;
        var _S96 : vec3<f32> = (floats_1(_S94.xyz) - _S88.origin_0) * _S88.inverse_0;
        var _S97 : vec3<f32> = min(_S95, _S96);
        var _S98 : vec3<f32> = max(_S95, _S96);
        var _S99 : bool = (max(max(_S97.x, _S97.y), max(_S97.z, _S89))) <= (min(min(_S98.x, _S98.y), _S98.z));
        var _S100 : u32;
        if(_S99)
        {
            _S100 = (*_S90) + u32(1);
        }
        else
        {
            _S100 = u32(_S93.w);
        }
        (*_S90) = _S100;
        var _S101 : bool;
        if(_S99)
        {
            _S101 = (_S94.w) >= i32(0);
        }
        else
        {
            _S101 = false;
        }
        if(_S101)
        {
            var _S102 : bool = Solids_crosses_0(_S87, _S88, u32(_S94.w), &((*_S91)));
            found_1 = _S102;
        }
    }
    return found_1;
}

fn Ends_visit_0( this_10 : ptr<function, Ends_0>,  t_2 : f32,  facet_0 : u32,  isAtOrigin_0 : bool)
{
    if(t_2 < 0.0f)
    {
        (*this_10).behind_0 = t_2;
        (*this_10).facetBehind_0 = facet_0;
    }
    else
    {
        if(((*this_10).ahead_0) == 1.00000001504746622e+30f)
        {
            (*this_10).ahead_0 = t_2;
            (*this_10).facetAhead_0 = facet_0;
        }
    }
    return;
}

fn followLine_0( _S103 : Solids_0,  _S104 : Line_0,  _S105 : ptr<function, Ends_0>)
{
    var _S106 : f32 = length(_S104.origin_0);
    var queue_0 : Queue_0 = Queue_x24init_0();
    var _S107 : Crossing_0 = Crossing_x24init_0(-1.00000001504746622e+30f, u32(0));
    var winding_1 : Winding_0 = Winding_x24init_0(i32(0), i32(0));
    var exposed_0 : Crossing_0 = Crossing_x24init_0(0.0f, u32(4294967295));
    var last_0 : Crossing_0 = _S107;
    var hasMore_0 : bool = true;
    var wasSolid_0 : bool = _S103.setting_0.hasRoom_0;
    for(;;)
    {
        if((last_0.code_0) != u32(4294967295))
        {
        }
        else
        {
            break;
        }
        var _S108 : bool;
        if(hasMore_0)
        {
            _S108 = (queue_0.items_0[i32(0)].code_0) == u32(4294967295);
        }
        else
        {
            _S108 = false;
        }
        if(_S108)
        {
            var _S109 : f32 = last_0.t_0 - Setting_tolerance_0(_S103.setting_0, _S106 + abs(last_0.t_0));
            var node_1 : u32 = u32(0);
            var offered_0 : Crossing_0;
            var found_2 : i32 = i32(0);
            for(;;)
            {
                var _S110 : bool = Solids_next_1(_S103, _S104, _S109, &(node_1), &(offered_0));
                if(_S110)
                {
                }
                else
                {
                    break;
                }
                if(Crossing_isBefore_0(last_0, offered_0))
                {
                    Queue_offer_0(&(queue_0), offered_0);
                    found_2 = found_2 + i32(1);
                }
            }
            hasMore_0 = found_2 > i32(4);
        }
        var _S111 : Crossing_0 = Queue_take_0(&(queue_0));
        var _S112 : bool = (_S111.code_0) == u32(4294967295);
        var _S113 : u32;
        if(_S112)
        {
            _S113 = u32(0);
        }
        else
        {
            _S113 = Crossing_facet_0(_S111);
        }
        var _S114 : f32 = (_S111.t_0 - last_0.t_0) * abs(dot(Solids_normal_0(_S103, _S113), _S104.along_0));
        var _S115 : bool;
        if(_S112)
        {
            _S115 = true;
        }
        else
        {
            _S115 = _S114 > (Setting_tolerance_0(_S103.setting_0, _S106 + abs(_S111.t_0)));
        }
        var _S116 : bool;
        if(_S115)
        {
            var _S117 : bool = Winding_isSolid_0(winding_1, _S103.setting_0.hasRoom_0);
            if(_S117 != wasSolid_0)
            {
                _S116 = (exposed_0.code_0) != u32(4294967295);
            }
            else
            {
                _S116 = false;
            }
            if(_S116)
            {
                Ends_visit_0(&((*_S105)), exposed_0.t_0, Crossing_facet_0(exposed_0), (abs(Solids_depth_0(_S103, Crossing_facet_0(exposed_0), _S104.origin_0))) <= (Setting_tolerance_0(_S103.setting_0, _S106)));
            }
            exposed_0.code_0 = u32(4294967295);
            wasSolid_0 = _S117;
        }
        var _S118 : bool = Solids_ofRoom_0(_S103, _S113);
        var _S119 : i32 = Crossing_entry_0(_S111);
        var _S120 : bool = (_S119 > i32(0)) != _S118;
        Winding_add_1(&(winding_1), _S118, _S119);
        if(_S120 != wasSolid_0)
        {
            _S116 = (_S111.code_0) < (exposed_0.code_0);
        }
        else
        {
            _S116 = false;
        }
        if(_S116)
        {
            exposed_0 = _S111;
        }
        last_0 = _S111;
    }
    return;
}

fn Solids_velocity_0( _S121 : Solids_0,  _S122 : u32,  _S123 : vec3<f32>) -> vec3<f32>
{
    var _S124 : vec3<f32> = Solids_corner_0(_S121, _S122, u32(0));
    var _S125 : vec3<f32> = Solids_corner_0(_S121, _S122, u32(1)) - _S124;
    var _S126 : vec3<f32>;
    if((_S121.setting_0.dimension_2) == i32(2))
    {
        _S126 = vec3<f32>(0.0f, 0.0f, 1.0f);
    }
    else
    {
        _S126 = Solids_corner_0(_S121, _S122, u32(2)) - _S124;
    }
    var _S127 : vec3<f32> = cross(_S125, _S126);
    var _S128 : vec3<f32> = _S127 / vec3<f32>(max(dot(_S127, _S127), 1.00000000317107685e-30f));
    var _S129 : vec3<f32> = _S123 - _S124;
    var _S130 : vec3<f32> = Solids_corner_0(_S121, _S122, u32(4));
    return _S130 + (Solids_corner_0(_S121, _S122, u32(5)) - _S130) * vec3<f32>(saturate(dot(cross(_S129, _S126), _S128))) + (Solids_corner_0(_S121, _S122, u32(6)) - _S130) * vec3<f32>(saturate(dot(cross(_S125, _S129), _S128)));
}

fn solidVelocity_0( _S131 : Solids_0,  _S132 : vec3<f32>,  _S133 : vec3<f32>) -> vec3<f32>
{
    var _S134 : Line_0 = Line_x24init_0(_S131.setting_0.dimension_2, _S132, oblique_0(_S131.setting_0.dimension_2));
    var ends_0 : Ends_0 = Ends_x24init_0(-1.00000001504746622e+30f, 1.00000001504746622e+30f, u32(0), u32(0));
    followLine_0(_S131, _S134, &(ends_0));
    var _S135 : bool = (ends_0.behind_0) != -1.00000001504746622e+30f;
    var _S136 : bool = (ends_0.ahead_0) != 1.00000001504746622e+30f;
    var _S137 : u32 = ends_0.facetBehind_0;
    var _S138 : f32;
    if(_S135)
    {
        _S138 = ends_0.behind_0;
    }
    else
    {
        _S138 = 0.0f;
    }
    var _S139 : vec3<f32> = Solids_velocity_0(_S131, _S137, _S132 + _S134.along_0 * vec3<f32>(_S138));
    var _S140 : u32 = ends_0.facetAhead_0;
    if(_S136)
    {
        _S138 = ends_0.ahead_0;
    }
    else
    {
        _S138 = 0.0f;
    }
    var _S141 : vec3<f32> = Solids_velocity_0(_S131, _S140, _S132 + _S134.along_0 * vec3<f32>(_S138));
    var _S142 : bool;
    if(_S135)
    {
        _S142 = _S136;
    }
    else
    {
        _S142 = false;
    }
    if(_S142)
    {
        return _S139 + (_S141 - _S139) * vec3<f32>((ends_0.behind_0 / (ends_0.behind_0 - ends_0.ahead_0)));
    }
    var _S143 : vec3<f32>;
    if(_S135)
    {
        _S143 = _S139;
    }
    else
    {
        if(_S136)
        {
            _S143 = _S141;
        }
        else
        {
            _S143 = _S133;
        }
    }
    return _S143;
}

@compute
@workgroup_size(64, 1, 1)
fn pointwise_locate(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var _S144 : u32 = threadIndex_0(group_2, local_1, u32(64));
    if(_S144 >= (entryPointParams_0.count_0))
    {
        return;
    }
    var _S145 : Solids_0 = Solids_x24init_0(Setting_x24init_0());
    var _S146 : vec3<f32> = entryPointParams_points_0[_S144].xyz;
    if(!Solids_contains_0(_S145, _S146))
    {
        return;
    }
    entryPointParams_points_0[_S144] = vec4<f32>(_S146, 1.0f);
    entryPointParams_estimates_0[u32(2) * _S144] = vec4<f32>(entryPointParams_0.wall_0.xyz + vec3<f32>(entryPointParams_0.wall_0.w) * solidVelocity_0(_S145, _S146, entryPointParams_0.farVelocity_0.xyz), 0.0f);
    return;
}
