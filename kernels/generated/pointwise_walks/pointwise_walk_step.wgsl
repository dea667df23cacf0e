struct EntryPointParams_std140_0
{
    @align(16) range_0 : vec4<i32>,
    @align(16) m_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_setting_0 : array<vec4<i32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_nodes_0 : array<vec4<i32>>;

@binding(3) @group(0) var<storage, read> entryPointParams_facets_0 : array<vec4<f32>>;

@binding(4) @group(0) var<storage, read> entryPointParams_field_0 : array<vec4<f32>>;

@binding(5) @group(0) var<storage, read> entryPointParams_points_0 : array<vec4<f32>>;

@binding(6) @group(0) var<storage, read_write> entryPointParams_walks_0 : array<vec4<f32>>;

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

fn Random_at_0( this_1 : Random_0,  x_0 : vec3<f32>) -> Random_0
{
    return Random_fork_0(this_1, (bitcast<u32>((x_0.x))), (bitcast<u32>((x_0.y))), (bitcast<u32>((x_0.z))));
}

fn Random_bits_0( this_2 : ptr<function, Random_0>) -> vec4<u32>
{
    var _S5 : vec4<u32> = scramble_0((*this_2).state_0);
    (*this_2).state_0 = _S5;
    return _S5;
}

fn Random_uniforms_0( this_3 : ptr<function, Random_0>) -> vec4<f32>
{
    var _S6 : vec4<u32> = Random_bits_0(&((*this_3)));
    return (vec4<f32>((_S6 >> (vec4<u32>(u32(9))))) + vec4<f32>(0.5f)) / vec4<f32>(8.388608e+06f);
}

fn direction_0( dimension_0 : i32,  u_0 : vec2<f32>) -> vec3<f32>
{
    var _S7 : f32;
    if(dimension_0 == i32(2))
    {
        _S7 = 0.0f;
    }
    else
    {
        _S7 = 2.0f * u_0.y - 1.0f;
    }
    var _S8 : f32 = (2.0f * u_0.x - 1.0f) * 3.14159274101257324f;
    var _S9 : f32 = sqrt(max(1.0f - _S7 * _S7, 0.0f));
    return normalize(vec3<f32>(_S9 * cos(_S8), _S9 * sin(_S8), _S7));
}

struct Line_0
{
     origin_0 : vec3<f32>,
     along_0 : vec3<f32>,
     across_0 : vec3<f32>,
     up_0 : vec3<f32>,
     inverse_0 : vec3<f32>,
};

fn Line_x24init_0( dimension_1 : i32,  x_1 : vec3<f32>,  direction_1 : vec3<f32>) -> Line_0
{
    var _S10 : Line_0;
    _S10.origin_0 = x_1;
    _S10.along_0 = direction_1;
    var _S11 : bool;
    if(dimension_1 == i32(3))
    {
        _S11 = (abs(_S10.along_0.z)) > 0.69999998807907104f;
    }
    else
    {
        _S11 = false;
    }
    var _S12 : vec3<f32>;
    if(_S11)
    {
        _S12 = vec3<f32>(1.0f, 0.0f, 0.0f);
    }
    else
    {
        _S12 = vec3<f32>(0.0f, 0.0f, 1.0f);
    }
    var _S13 : vec3<f32> = normalize(cross(_S12, _S10.along_0));
    _S10.across_0 = _S13;
    _S10.up_0 = cross(_S10.along_0, _S13);
    _S10.inverse_0 = vec3<f32>(1.0f) / select(_S10.along_0, vec3<f32>(1.00000000362749373e-15f), (abs(_S10.along_0)) < vec3<f32>(1.00000000362749373e-15f));
    return _S10;
}

struct Picker_0
{
     chance_0 : f32,
     count_0 : f32,
     pickedT_0 : f32,
     picked_0 : u32,
};

fn Picker_x24init_0( chance_1 : f32,  count_1 : f32,  pickedT_1 : f32,  picked_1 : u32) -> Picker_0
{
    var _S14 : Picker_0;
    _S14.chance_0 = chance_1;
    _S14.count_0 = count_1;
    _S14.pickedT_0 = pickedT_1;
    _S14.picked_0 = picked_1;
    return _S14;
}

struct Crossing_0
{
     t_0 : f32,
     code_0 : u32,
};

fn Crossing_x24init_0( t_1 : f32,  code_1 : u32) -> Crossing_0
{
    var _S15 : Crossing_0;
    _S15.t_0 = t_1;
    _S15.code_0 = code_1;
    return _S15;
}

struct Queue_0
{
     items_0 : array<Crossing_0, i32(4)>,
};

fn Queue_x24init_0() -> Queue_0
{
    var _S16 : Queue_0;
    var _S17 : Crossing_0 = Crossing_x24init_0(1.00000001504746622e+30f, u32(4294967295));
    _S16.items_0[i32(0)] = _S17;
    _S16.items_0[i32(1)] = _S17;
    _S16.items_0[i32(2)] = _S17;
    _S16.items_0[i32(3)] = _S17;
    return _S16;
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

fn Setting_tolerance_0( this_4 : Setting_0,  distance_0 : f32) -> f32
{
    return max(this_4.leastTolerance_0, 9.99999997475242708e-07f * distance_0);
}

fn floats_1( words_3 : vec3<i32>) -> vec3<f32>
{
    return vec3<f32>((bitcast<f32>((words_3.x))), (bitcast<f32>((words_3.y))), (bitcast<f32>((words_3.z))));
}

fn Line_view_0( this_5 : Line_0,  corner_0 : vec3<f32>) -> vec3<f32>
{
    var _S19 : vec3<f32> = corner_0 - this_5.origin_0;
    return vec3<f32>(dot(_S19, this_5.across_0), dot(_S19, this_5.up_0), dot(_S19, this_5.along_0));
}

fn turnsLeft_0( a_1 : vec3<f32>,  b_1 : vec3<f32>) -> bool
{
    var _S20 : f32 = a_1.x;
    var _S21 : f32 = b_1.y;
    var _S22 : f32 = _S20 * _S21;
    var _S23 : f32 = a_1.y;
    var _S24 : f32 = b_1.x;
    var _S25 : f32 = _S23 * _S24;
    var _S26 : bool;
    if(_S22 != _S25)
    {
        _S26 = _S22 > _S25;
    }
    else
    {
        if(_S23 != _S21)
        {
            _S26 = _S23 > _S21;
        }
        else
        {
            _S26 = _S20 < _S24;
        }
    }
    return _S26;
}

fn Crossing_isBefore_0( this_6 : Crossing_0,  other_0 : Crossing_0) -> bool
{
    var _S27 : bool;
    if((this_6.t_0) < (other_0.t_0))
    {
        _S27 = true;
    }
    else
    {
        if((this_6.t_0) == (other_0.t_0))
        {
            _S27 = (this_6.code_0) < (other_0.code_0);
        }
        else
        {
            _S27 = false;
        }
    }
    return _S27;
}

fn Queue_offer_0( this_7 : ptr<function, Queue_0>,  crossing_0 : Crossing_0)
{
    var _S28 : Crossing_0 = (*this_7).items_0[i32(0)];
    var carried_0 : Crossing_0;
    if(Crossing_isBefore_0(crossing_0, (*this_7).items_0[i32(0)]))
    {
        (*this_7).items_0[i32(0)] = crossing_0;
        carried_0 = _S28;
    }
    else
    {
        carried_0 = crossing_0;
    }
    var _S29 : Crossing_0 = (*this_7).items_0[i32(1)];
    if(Crossing_isBefore_0(carried_0, (*this_7).items_0[i32(1)]))
    {
        (*this_7).items_0[i32(1)] = carried_0;
        carried_0 = _S29;
    }
    var _S30 : Crossing_0 = (*this_7).items_0[i32(2)];
    if(Crossing_isBefore_0(carried_0, (*this_7).items_0[i32(2)]))
    {
        (*this_7).items_0[i32(2)] = carried_0;
        carried_0 = _S30;
    }
    if(Crossing_isBefore_0(carried_0, (*this_7).items_0[i32(3)]))
    {
        (*this_7).items_0[i32(3)] = carried_0;
    }
    return;
}

fn Queue_take_0( this_8 : ptr<function, Queue_0>) -> Crossing_0
{
    var _S31 : Crossing_0 = (*this_8).items_0[i32(0)];
    (*this_8).items_0[i32(0)] = (*this_8).items_0[i32(1)];
    (*this_8).items_0[i32(1)] = (*this_8).items_0[i32(2)];
    (*this_8).items_0[i32(2)] = (*this_8).items_0[i32(3)];
    (*this_8).items_0[i32(3)] = Crossing_x24init_0(1.00000001504746622e+30f, u32(4294967295));
    return _S31;
}

fn Crossing_facet_0( this_9 : Crossing_0) -> u32
{
    return ((this_9.code_0) >> (u32(1)));
}

fn Winding_isSolid_0( this_10 : Winding_0,  hasRoom_1 : bool) -> bool
{
    var _S32 : bool;
    if((this_10.solids_0) > i32(0))
    {
        _S32 = true;
    }
    else
    {
        if(hasRoom_1)
        {
            _S32 = (this_10.rooms_0) <= i32(0);
        }
        else
        {
            _S32 = false;
        }
    }
    return _S32;
}

fn Crossing_entry_0( this_11 : Crossing_0) -> i32
{
    var _S33 : i32;
    if((((this_11.code_0) & (u32(1)))) != u32(0))
    {
        _S33 = i32(1);
    }
    else
    {
        _S33 = i32(-1);
    }
    return _S33;
}

fn Winding_add_0( this_12 : ptr<function, Winding_0>,  ofRoom_0 : bool,  change_0 : i32)
{
    var _S34 : i32;
    if(ofRoom_0)
    {
        _S34 = change_0;
    }
    else
    {
        _S34 = i32(0);
    }
    (*this_12).rooms_0 = (*this_12).rooms_0 + _S34;
    if(ofRoom_0)
    {
        _S34 = i32(0);
    }
    else
    {
        _S34 = change_0;
    }
    (*this_12).solids_0 = (*this_12).solids_0 + _S34;
    return;
}

struct Landing_0
{
     y_0 : vec3<f32>,
     facet_0 : u32,
     weight_0 : f32,
};

fn Landing_x24init_0( y_1 : vec3<f32>,  facet_1 : u32,  weight_1 : f32) -> Landing_0
{
    var _S35 : Landing_0;
    _S35.y_0 = y_1;
    _S35.facet_0 = facet_1;
    _S35.weight_0 = weight_1;
    return _S35;
}

fn locate_0( setting_0 : Setting_0,  x_2 : vec3<f32>,  t_2 : ptr<function, vec3<f32>>) -> vec3<i32>
{
    var _S36 : vec3<f32> = clamp(x_2 - setting_0.firstCentre_0, vec3<f32>(0.0f), vec3<f32>(setting_0.dims_0 - vec3<i32>(i32(1))));
    (*t_2) = _S36 - floor(_S36);
    return vec3<i32>(_S36);
}

fn between_0( a_2 : vec3<f32>,  b_2 : vec3<f32>,  t_3 : f32) -> vec3<f32>
{
    return a_2 + (b_2 - a_2) * vec3<f32>(t_3);
}

fn Setting_x24init_0() -> Setting_0
{
    var _S37 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(0)]);
    var _S38 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(1)]);
    var _S39 : Setting_0;
    _S39.extent_0 = _S37.xyz;
    _S39.solidArea_0 = _S37.w;
    _S39.firstCentre_0 = _S38.xyz;
    _S39.leastTolerance_0 = _S38.w;
    _S39.dims_0 = entryPointParams_setting_0[i32(2)].xyz;
    _S39.dimension_2 = entryPointParams_setting_0[i32(2)].w;
    _S39.random_0 = Random_x24init_0(vec4<u32>(entryPointParams_setting_0[i32(3)]));
    _S39.importance_0 = (entryPointParams_setting_0[i32(4)].x) != i32(0);
    _S39.antithetic_0 = (entryPointParams_setting_0[i32(4)].y) != i32(0);
    _S39.shift_0 = (entryPointParams_setting_0[i32(4)].z) != i32(0);
    _S39.boundaryCache_0 = (entryPointParams_setting_0[i32(4)].w) != i32(0);
    _S39.nodeCount_0 = u32(entryPointParams_setting_0[i32(5)].x);
    _S39.facetCount_0 = u32(entryPointParams_setting_0[i32(5)].y);
    _S39.hasRoom_0 = (entryPointParams_setting_0[i32(5)].z) != i32(0);
    _S39.pathLength_0 = u32(entryPointParams_setting_0[i32(5)].w);
    return _S39;
}

struct Solids_0
{
     setting_1 : Setting_0,
};

fn Solids_x24init_0( _S40 : Setting_0) -> Solids_0
{
    var _S41 : Solids_0;
    _S41.setting_1 = _S40;
    return _S41;
}

fn streamOf_0( _S42 : Setting_0,  _S43 : Batch_0,  _S44 : u32) -> Random_0
{
    var _S45 : u32 = _S44 / _S43.samples_0;
    var _S46 : vec3<f32> = entryPointParams_points_0[_S43.firstPoint_0 + _S45].xyz;
    var _S47 : vec3<f32>;
    if(_S42.boundaryCache_0)
    {
        _S47 = vec3<f32>(0.0f);
    }
    else
    {
        _S47 = _S46;
    }
    var _S48 : Random_0 = Random_at_0(_S42.random_0, _S47);
    var _S49 : u32 = _S44 % _S43.samples_0;
    return Random_fork_0(_S48, u32(2), _S43.firstSample_0 + _S49, u32(0));
}

fn Solids_corner_0( _S50 : Solids_0,  _S51 : u32,  _S52 : u32) -> vec3<f32>
{
    return entryPointParams_facets_0[_S51 * u32(7) + _S52].xyz;
}

fn Solids_normal_0( _S53 : Solids_0,  _S54 : u32) -> vec3<f32>
{
    return entryPointParams_facets_0[_S54 * u32(7) + u32(3)].xyz;
}

fn Solids_depth_0( _S55 : Solids_0,  _S56 : u32,  _S57 : vec3<f32>) -> f32
{
    var _S58 : vec4<f32> = entryPointParams_facets_0[_S56 * u32(7) + u32(3)];
    return dot(_S58.xyz, _S57) - _S58.w;
}

fn Solids_crosses_0( _S59 : Solids_0,  _S60 : Line_0,  _S61 : u32,  _S62 : ptr<function, Crossing_0>) -> bool
{
    var _S63 : vec3<f32> = Line_view_0(_S60, Solids_corner_0(_S59, _S61, u32(0)));
    var _S64 : vec3<f32> = Line_view_0(_S60, Solids_corner_0(_S59, _S61, u32(1)));
    var _S65 : vec3<f32> = Line_view_0(_S60, Solids_corner_0(_S59, _S61, u32(2)));
    var _S66 : bool = (_S59.setting_1.dimension_2) == i32(2);
    var _S67 : bool;
    if(_S66)
    {
        _S67 = (_S64.x) > 0.0f;
    }
    else
    {
        _S67 = turnsLeft_0(_S63, _S64);
    }
    var _S68 : f32 = dot(Solids_normal_0(_S59, _S61), _S60.along_0);
    var _S69 : f32 = - Solids_depth_0(_S59, _S61, _S60.origin_0);
    var _S70 : f32;
    if((abs(_S68)) < 1.00000000362749373e-15f)
    {
        _S70 = 1.00000000362749373e-15f;
    }
    else
    {
        _S70 = _S68;
    }
    var _S71 : f32 = _S63.z;
    var _S72 : f32 = _S64.z;
    var _S73 : f32 = _S65.z;
    (*_S62).t_0 = clamp(_S69 / _S70, min(_S71, min(_S72, _S73)), max(_S71, max(_S72, _S73)));
    var _S74 : u32 = u32(2) * _S61;
    var _S75 : i32;
    if(_S67)
    {
        _S75 = i32(0);
    }
    else
    {
        _S75 = i32(1);
    }
    (*_S62).code_0 = _S74 + u32(_S75);
    if(_S66)
    {
        return ((_S63.x) > 0.0f) != _S67;
    }
    var _S76 : vec2<f32> = _S63.xy;
    var _S77 : bool;
    if((all((_S76 == (_S64.xy)))))
    {
        _S77 = (all((_S76 == (_S65.xy))));
    }
    else
    {
        _S77 = false;
    }
    if((turnsLeft_0(_S64, _S65)) == _S67)
    {
        _S67 = (turnsLeft_0(_S65, _S63)) == _S67;
    }
    else
    {
        _S67 = false;
    }
    if(_S67)
    {
        _S67 = !_S77;
    }
    else
    {
        _S67 = false;
    }
    return _S67;
}

fn Solids_next_0( _S78 : Solids_0,  _S79 : Line_0,  _S80 : f32,  _S81 : ptr<function, u32>,  _S82 : ptr<function, Crossing_0>) -> bool
{
    (*_S82) = Crossing_x24init_0(0.0f, u32(0));
    var found_0 : bool = false;
    for(;;)
    {
        var _S83 : bool;
        if(!found_0)
        {
            _S83 = (*_S81) < (_S78.setting_1.nodeCount_0);
        }
        else
        {
            _S83 = false;
        }
        if(_S83)
        {
        }
        else
        {
            break;
        }
        var _S84 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S81)];
        var _S85 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S81) + u32(1)];
        var _S86 : vec3<f32> = (floats_1(_S84.xyz) - _S79.origin_0) * _S79.inverse_0;
        var _S87 : vec3<f32> = (floats_1(_S85.xyz) - _S79.origin_0) * _S79.inverse_0;
        var _S88 : vec3<f32> = min(_S86, _S87);
        var _S89 : vec3<f32> = max(_S86, _S87);
        var _S90 : bool = (max(max(_S88.x, _S88.y), max(_S88.z, _S80))) <= (min(min(_S89.x, _S89.y), _S89.z));
        var _S91 : u32;
        if(_S90)
        {
            _S91 = (*_S81) + u32(1);
        }
        else
        {
            _S91 = u32(_S84.w);
        }
        (*_S81) = _S91;
        var _S92 : bool;
        if(_S90)
        {
            _S92 = (_S85.w) >= i32(0);
        }
        else
        {
            _S92 = false;
        }
        if(_S92)
        {
            var _S93 : bool = Solids_crosses_0(_S78, _S79, u32(_S85.w), &((*_S82)));
            found_0 = _S93;
        }
    }
    return found_0;
}

fn Picker_visit_0( this_13 : ptr<function, Picker_0>,  t_4 : f32,  facet_2 : u32,  isAtOrigin_0 : bool)
{
    if(isAtOrigin_0)
    {
        return;
    }
    var _S94 : f32 = (*this_13).count_0 + 1.0f;
    (*this_13).count_0 = _S94;
    var _S95 : f32 = (*this_13).chance_0 * _S94;
    (*this_13).chance_0 = _S95;
    var _S96 : bool;
    if(_S95 < 1.0f)
    {
        _S96 = true;
    }
    else
    {
        _S96 = ((*this_13).count_0) == 1.0f;
    }
    if(_S96)
    {
        (*this_13).pickedT_0 = t_4;
        (*this_13).picked_0 = facet_2;
    }
    else
    {
        (*this_13).chance_0 = ((*this_13).chance_0 - 1.0f) / ((*this_13).count_0 - 1.0f);
    }
    return;
}

fn Solids_ofRoom_0( _S97 : Solids_0,  _S98 : u32) -> bool
{
    return (entryPointParams_facets_0[_S98 * u32(7)].w) != 0.0f;
}

fn followLine_0( _S99 : Solids_0,  _S100 : Line_0,  _S101 : ptr<function, Picker_0>)
{
    var _S102 : f32 = length(_S100.origin_0);
    var queue_0 : Queue_0 = Queue_x24init_0();
    var _S103 : Crossing_0 = Crossing_x24init_0(-1.00000001504746622e+30f, u32(0));
    var winding_0 : Winding_0 = Winding_x24init_0(i32(0), i32(0));
    var exposed_0 : Crossing_0 = Crossing_x24init_0(0.0f, u32(4294967295));
    var last_0 : Crossing_0 = _S103;
    var hasMore_0 : bool = true;
    var wasSolid_0 : bool = _S99.setting_1.hasRoom_0;
    for(;;)
    {
        if((last_0.code_0) != u32(4294967295))
        {
        }
        else
        {
            break;
        }
        var _S104 : bool;
        if(hasMore_0)
        {
            _S104 = (queue_0.items_0[i32(0)].code_0) == u32(4294967295);
        }
        else
        {
            _S104 = false;
        }
        if(_S104)
        {
            var _S105 : f32 = last_0.t_0 - Setting_tolerance_0(_S99.setting_1, _S102 + abs(last_0.t_0));
            var node_0 : u32 = u32(0);
            var offered_0 : Crossing_0;
            var found_1 : i32 = i32(0);
            for(;;)
            {
                var _S106 : bool = Solids_next_0(_S99, _S100, _S105, &(node_0), &(offered_0));
                if(_S106)
                {
                }
                else
                {
                    break;
                }
                if(Crossing_isBefore_0(last_0, offered_0))
                {
                    Queue_offer_0(&(queue_0), offered_0);
                    found_1 = found_1 + i32(1);
                }
            }
            hasMore_0 = found_1 > i32(4);
        }
        var _S107 : Crossing_0 = Queue_take_0(&(queue_0));
        var _S108 : bool = (_S107.code_0) == u32(4294967295);
        var _S109 : u32;
        if(_S108)
        {
            _S109 = u32(0);
        }
        else
        {
            _S109 = Crossing_facet_0(_S107);
        }
        var _S110 : f32 = (_S107.t_0 - last_0.t_0) * abs(dot(Solids_normal_0(_S99, _S109), _S100.along_0));
        var _S111 : bool;
        if(_S108)
        {
            _S111 = true;
        }
        else
        {
            _S111 = _S110 > (Setting_tolerance_0(_S99.setting_1, _S102 + abs(_S107.t_0)));
        }
        var _S112 : bool;
        if(_S111)
        {
            var _S113 : bool = Winding_isSolid_0(winding_0, _S99.setting_1.hasRoom_0);
            if(_S113 != wasSolid_0)
            {
                _S112 = (exposed_0.code_0) != u32(4294967295);
            }
            else
            {
                _S112 = false;
            }
            if(_S112)
            {
                Picker_visit_0(&((*_S101)), exposed_0.t_0, Crossing_facet_0(exposed_0), (abs(Solids_depth_0(_S99, Crossing_facet_0(exposed_0), _S100.origin_0))) <= (Setting_tolerance_0(_S99.setting_1, _S102)));
            }
            exposed_0.code_0 = u32(4294967295);
            wasSolid_0 = _S113;
        }
        var _S114 : bool = Solids_ofRoom_0(_S99, _S109);
        var _S115 : i32 = Crossing_entry_0(_S107);
        var _S116 : bool = (_S115 > i32(0)) != _S114;
        Winding_add_0(&(winding_0), _S114, _S115);
        if(_S116 != wasSolid_0)
        {
            _S112 = (_S107.code_0) < (exposed_0.code_0);
        }
        else
        {
            _S112 = false;
        }
        if(_S112)
        {
            exposed_0 = _S107;
        }
        last_0 = _S107;
    }
    return;
}

fn Solids_ontoPlane_0( _S117 : Solids_0,  _S118 : u32,  _S119 : vec3<f32>) -> vec3<f32>
{
    return _S119 - Solids_normal_0(_S117, _S118) * vec3<f32>(Solids_depth_0(_S117, _S118, _S119));
}

fn sampleLine_0( _S120 : Solids_0,  _S121 : vec3<f32>,  _S122 : vec3<f32>) -> Landing_0
{
    var _S123 : Line_0 = Line_x24init_0(_S120.setting_1.dimension_2, _S121, direction_0(_S120.setting_1.dimension_2, _S122.xy));
    var picker_0 : Picker_0 = Picker_x24init_0(_S122.z, 0.0f, 0.0f, u32(0));
    followLine_0(_S120, _S123, &(picker_0));
    var _S124 : vec3<f32> = Solids_ontoPlane_0(_S120, picker_0.picked_0, _S121 + _S123.along_0 * vec3<f32>(picker_0.pickedT_0));
    var _S125 : u32 = picker_0.picked_0;
    var _S126 : f32;
    if((Solids_depth_0(_S120, picker_0.picked_0, _S121)) < 0.0f)
    {
        _S126 = picker_0.count_0;
    }
    else
    {
        _S126 = - picker_0.count_0;
    }
    return Landing_x24init_0(_S124, _S125, _S126);
}

fn tap_0( _S127 : Setting_0,  _S128 : vec3<i32>) -> vec3<f32>
{
    var _S129 : vec3<i32> = clamp(_S128, vec3<i32>(i32(0)), _S127.dims_0 - vec3<i32>(i32(1)));
    return entryPointParams_field_0[(_S129.x * _S127.dims_0.y + _S129.y) * _S127.dims_0.z + _S129.z].xyz;
}

fn bilinear_0( _S130 : Setting_0,  _S131 : vec3<i32>,  _S132 : vec3<f32>) -> vec3<f32>
{
    var _S133 : f32 = _S132.y;
    return between_0(between_0(tap_0(_S130, _S131), tap_0(_S130, _S131 + vec3<i32>(i32(0), i32(1), i32(0))), _S133), between_0(tap_0(_S130, _S131 + vec3<i32>(i32(1), i32(0), i32(0))), tap_0(_S130, _S131 + vec3<i32>(i32(1), i32(1), i32(0))), _S133), _S132.x);
}

fn readLinear_0( _S134 : Setting_0,  _S135 : vec3<f32>) -> vec3<f32>
{
    var t_5 : vec3<f32>;
    var _S136 : vec3<i32> = locate_0(_S134, _S135, &(t_5));
    var _S137 : vec3<f32> = bilinear_0(_S134, _S136, t_5);
    if((_S134.dimension_2) == i32(2))
    {
        return _S137;
    }
    return between_0(_S137, bilinear_0(_S134, _S136 + vec3<i32>(i32(0), i32(0), i32(1)), t_5), t_5.z);
}

@compute
@workgroup_size(64, 1, 1)
fn pointwise_walk_step(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var _S138 : Batch_0 = Batch_x24init_0(entryPointParams_0.range_0);
    var _S139 : u32 = threadIndex_0(group_2, local_1, u32(64));
    var _S140 : Setting_0 = Setting_x24init_0();
    var _S141 : u32 = _S139 * (_S140.pathLength_0 + u32(3));
    var _S142 : bool;
    if(_S139 >= (_S138.points_0 * _S138.samples_0))
    {
        _S142 = true;
    }
    else
    {
        _S142 = (entryPointParams_walks_0[_S141].w) < 0.0f;
    }
    if(_S142)
    {
        return;
    }
    var _S143 : Solids_0 = Solids_x24init_0(_S140);
    var _S144 : vec3<f32> = entryPointParams_walks_0[_S141].xyz;
    var _S145 : u32 = _S141 + u32(1);
    var _S146 : vec4<f32> = entryPointParams_walks_0[_S145];
    var _S147 : vec4<f32> = entryPointParams_walks_0[_S145 + entryPointParams_0.m_0];
    var _S148 : f32;
    if((entryPointParams_0.m_0) == (_S140.pathLength_0))
    {
        _S148 = 0.5f;
    }
    else
    {
        _S148 = 1.0f;
    }
    var _S149 : vec3<f32> = _S147.xyz;
    var _S150 : f32 = _S147.w;
    var _S151 : f32 = _S146.w;
    entryPointParams_walks_0[_S145 + entryPointParams_0.m_0] = vec4<f32>(_S149, _S150 + _S148 * _S151);
    var _S152 : Random_0 = streamOf_0(_S140, _S138, _S139);
    var random_1 : Random_0 = Random_fork_0(_S152, u32(1), entryPointParams_0.m_0, u32(0));
    var _S153 : vec4<f32> = Random_uniforms_0(&(random_1));
    var _S154 : Landing_0 = sampleLine_0(_S143, _S149, _S153.xyz);
    if((_S154.weight_0) == 0.0f)
    {
        entryPointParams_walks_0[_S141] = vec4<f32>(_S144, -1.0f);
        return;
    }
    var _S155 : f32;
    if((entryPointParams_0.m_0) == u32(1))
    {
        _S155 = - dot(_S144, _S146.xyz - readLinear_0(_S140, _S154.y_0));
    }
    else
    {
        _S155 = _S150;
    }
    entryPointParams_walks_0[_S145] = vec4<f32>(_S146.xyz, _S154.weight_0 * _S151);
    entryPointParams_walks_0[_S141 + u32(2) + entryPointParams_0.m_0] = vec4<f32>(_S154.y_0, _S148 * _S154.weight_0 * _S155);
    return;
}
