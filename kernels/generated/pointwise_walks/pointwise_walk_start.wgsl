struct EntryPointParams_std140_0
{
    @align(16) range_0 : vec4<i32>,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_setting_0 : array<vec4<i32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_nodes_0 : array<vec4<i32>>;

@binding(3) @group(0) var<storage, read> entryPointParams_facets_0 : array<vec4<f32>>;

@binding(4) @group(0) var<storage, read> entryPointParams_field_0 : array<vec4<f32>>;

@binding(5) @group(0) var<storage, read> entryPointParams_points_0 : array<vec4<f32>>;

@binding(6) @group(0) var<storage, read> entryPointParams_shares_0 : array<u32>;

@binding(7) @group(0) var<storage, read_write> entryPointParams_walks_0 : array<vec4<f32>>;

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

fn Random_bits_1( this_3 : ptr<function, Random_0>) -> vec4<u32>
{
    var _S6 : vec4<u32> = scramble_0((*this_3).state_0);
    (*this_3).state_0 = _S6;
    return _S6;
}

fn Random_uniforms_0( this_4 : ptr<function, Random_0>) -> vec4<f32>
{
    var _S7 : vec4<u32> = Random_bits_1(&((*this_4)));
    return (vec4<f32>((_S7 >> (vec4<u32>(u32(9))))) + vec4<f32>(0.5f)) / vec4<f32>(8.388608e+06f);
}

struct Finder_0
{
     wanted_0 : u32,
     isFound_0 : bool,
};

fn Finder_x24init_0( wanted_1 : u32,  isFound_1 : bool) -> Finder_0
{
    var _S8 : Finder_0;
    _S8.wanted_0 = wanted_1;
    _S8.isFound_0 = isFound_1;
    return _S8;
}

struct Line_0
{
     origin_0 : vec3<f32>,
     along_0 : vec3<f32>,
     across_0 : vec3<f32>,
     up_0 : vec3<f32>,
     inverse_0 : vec3<f32>,
};

fn Line_x24init_0( dimension_0 : i32,  x_1 : vec3<f32>,  direction_0 : vec3<f32>) -> Line_0
{
    var _S9 : Line_0;
    _S9.origin_0 = x_1;
    _S9.along_0 = direction_0;
    var _S10 : bool;
    if(dimension_0 == i32(3))
    {
        _S10 = (abs(_S9.along_0.z)) > 0.69999998807907104f;
    }
    else
    {
        _S10 = false;
    }
    var _S11 : vec3<f32>;
    if(_S10)
    {
        _S11 = vec3<f32>(1.0f, 0.0f, 0.0f);
    }
    else
    {
        _S11 = vec3<f32>(0.0f, 0.0f, 1.0f);
    }
    var _S12 : vec3<f32> = normalize(cross(_S11, _S9.along_0));
    _S9.across_0 = _S12;
    _S9.up_0 = cross(_S9.along_0, _S12);
    _S9.inverse_0 = vec3<f32>(1.0f) / select(_S9.along_0, vec3<f32>(1.00000000362749373e-15f), (abs(_S9.along_0)) < vec3<f32>(1.00000000362749373e-15f));
    return _S9;
}

struct Crossing_0
{
     t_0 : f32,
     code_0 : u32,
};

fn Crossing_x24init_0( t_1 : f32,  code_1 : u32) -> Crossing_0
{
    var _S13 : Crossing_0;
    _S13.t_0 = t_1;
    _S13.code_0 = code_1;
    return _S13;
}

struct Queue_0
{
     items_0 : array<Crossing_0, i32(4)>,
};

fn Queue_x24init_0() -> Queue_0
{
    var _S14 : Queue_0;
    var _S15 : Crossing_0 = Crossing_x24init_0(1.00000001504746622e+30f, u32(4294967295));
    _S14.items_0[i32(0)] = _S15;
    _S14.items_0[i32(1)] = _S15;
    _S14.items_0[i32(2)] = _S15;
    _S14.items_0[i32(3)] = _S15;
    return _S14;
}

struct Winding_0
{
     solids_0 : i32,
     rooms_0 : i32,
};

fn Winding_x24init_0( solids_1 : i32,  rooms_1 : i32) -> Winding_0
{
    var _S16 : Winding_0;
    _S16.solids_0 = solids_1;
    _S16.rooms_0 = rooms_1;
    return _S16;
}

struct Setting_0
{
     extent_0 : vec3<f32>,
     solidArea_0 : f32,
     firstCentre_0 : vec3<f32>,
     leastTolerance_0 : f32,
     dims_0 : vec3<i32>,
     dimension_1 : i32,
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

fn floats_1( words_3 : vec3<i32>) -> vec3<f32>
{
    return vec3<f32>((bitcast<f32>((words_3.x))), (bitcast<f32>((words_3.y))), (bitcast<f32>((words_3.z))));
}

fn Line_view_0( this_6 : Line_0,  corner_0 : vec3<f32>) -> vec3<f32>
{
    var _S17 : vec3<f32> = corner_0 - this_6.origin_0;
    return vec3<f32>(dot(_S17, this_6.across_0), dot(_S17, this_6.up_0), dot(_S17, this_6.along_0));
}

fn turnsLeft_0( a_1 : vec3<f32>,  b_1 : vec3<f32>) -> bool
{
    var _S18 : f32 = a_1.x;
    var _S19 : f32 = b_1.y;
    var _S20 : f32 = _S18 * _S19;
    var _S21 : f32 = a_1.y;
    var _S22 : f32 = b_1.x;
    var _S23 : f32 = _S21 * _S22;
    var _S24 : bool;
    if(_S20 != _S23)
    {
        _S24 = _S20 > _S23;
    }
    else
    {
        if(_S21 != _S19)
        {
            _S24 = _S21 > _S19;
        }
        else
        {
            _S24 = _S18 < _S22;
        }
    }
    return _S24;
}

fn Crossing_isBefore_0( this_7 : Crossing_0,  other_0 : Crossing_0) -> bool
{
    var _S25 : bool;
    if((this_7.t_0) < (other_0.t_0))
    {
        _S25 = true;
    }
    else
    {
        if((this_7.t_0) == (other_0.t_0))
        {
            _S25 = (this_7.code_0) < (other_0.code_0);
        }
        else
        {
            _S25 = false;
        }
    }
    return _S25;
}

fn Queue_offer_0( this_8 : ptr<function, Queue_0>,  crossing_0 : Crossing_0)
{
    var _S26 : Crossing_0 = (*this_8).items_0[i32(0)];
    var carried_0 : Crossing_0;
    if(Crossing_isBefore_0(crossing_0, (*this_8).items_0[i32(0)]))
    {
        (*this_8).items_0[i32(0)] = crossing_0;
        carried_0 = _S26;
    }
    else
    {
        carried_0 = crossing_0;
    }
    var _S27 : Crossing_0 = (*this_8).items_0[i32(1)];
    if(Crossing_isBefore_0(carried_0, (*this_8).items_0[i32(1)]))
    {
        (*this_8).items_0[i32(1)] = carried_0;
        carried_0 = _S27;
    }
    var _S28 : Crossing_0 = (*this_8).items_0[i32(2)];
    if(Crossing_isBefore_0(carried_0, (*this_8).items_0[i32(2)]))
    {
        (*this_8).items_0[i32(2)] = carried_0;
        carried_0 = _S28;
    }
    if(Crossing_isBefore_0(carried_0, (*this_8).items_0[i32(3)]))
    {
        (*this_8).items_0[i32(3)] = carried_0;
    }
    return;
}

fn Queue_take_0( this_9 : ptr<function, Queue_0>) -> Crossing_0
{
    var _S29 : Crossing_0 = (*this_9).items_0[i32(0)];
    (*this_9).items_0[i32(0)] = (*this_9).items_0[i32(1)];
    (*this_9).items_0[i32(1)] = (*this_9).items_0[i32(2)];
    (*this_9).items_0[i32(2)] = (*this_9).items_0[i32(3)];
    (*this_9).items_0[i32(3)] = Crossing_x24init_0(1.00000001504746622e+30f, u32(4294967295));
    return _S29;
}

fn Crossing_facet_0( this_10 : Crossing_0) -> u32
{
    return ((this_10.code_0) >> (u32(1)));
}

fn Winding_isSolid_0( this_11 : Winding_0,  hasRoom_1 : bool) -> bool
{
    var _S30 : bool;
    if((this_11.solids_0) > i32(0))
    {
        _S30 = true;
    }
    else
    {
        if(hasRoom_1)
        {
            _S30 = (this_11.rooms_0) <= i32(0);
        }
        else
        {
            _S30 = false;
        }
    }
    return _S30;
}

fn Crossing_entry_0( this_12 : Crossing_0) -> i32
{
    var _S31 : i32;
    if((((this_12.code_0) & (u32(1)))) != u32(0))
    {
        _S31 = i32(1);
    }
    else
    {
        _S31 = i32(-1);
    }
    return _S31;
}

fn Winding_add_0( this_13 : ptr<function, Winding_0>,  ofRoom_0 : bool,  change_0 : i32)
{
    var _S32 : i32;
    if(ofRoom_0)
    {
        _S32 = change_0;
    }
    else
    {
        _S32 = i32(0);
    }
    (*this_13).rooms_0 = (*this_13).rooms_0 + _S32;
    if(ofRoom_0)
    {
        _S32 = i32(0);
    }
    else
    {
        _S32 = change_0;
    }
    (*this_13).solids_0 = (*this_13).solids_0 + _S32;
    return;
}

fn locate_0( setting_0 : Setting_0,  x_2 : vec3<f32>,  t_2 : ptr<function, vec3<f32>>) -> vec3<i32>
{
    var _S33 : vec3<f32> = clamp(x_2 - setting_0.firstCentre_0, vec3<f32>(0.0f), vec3<f32>(setting_0.dims_0 - vec3<i32>(i32(1))));
    (*t_2) = _S33 - floor(_S33);
    return vec3<i32>(_S33);
}

fn between_0( a_2 : vec3<f32>,  b_2 : vec3<f32>,  t_3 : f32) -> vec3<f32>
{
    return a_2 + (b_2 - a_2) * vec3<f32>(t_3);
}

fn Setting_inBox_0( this_14 : Setting_0,  x_3 : vec3<f32>) -> bool
{
    return (all(((abs(x_3)) <= (this_14.extent_0))));
}

fn Setting_x24init_0() -> Setting_0
{
    var _S34 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(0)]);
    var _S35 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(1)]);
    var _S36 : Setting_0;
    _S36.extent_0 = _S34.xyz;
    _S36.solidArea_0 = _S34.w;
    _S36.firstCentre_0 = _S35.xyz;
    _S36.leastTolerance_0 = _S35.w;
    _S36.dims_0 = entryPointParams_setting_0[i32(2)].xyz;
    _S36.dimension_1 = entryPointParams_setting_0[i32(2)].w;
    _S36.random_0 = Random_x24init_0(vec4<u32>(entryPointParams_setting_0[i32(3)]));
    _S36.importance_0 = (entryPointParams_setting_0[i32(4)].x) != i32(0);
    _S36.antithetic_0 = (entryPointParams_setting_0[i32(4)].y) != i32(0);
    _S36.shift_0 = (entryPointParams_setting_0[i32(4)].z) != i32(0);
    _S36.boundaryCache_0 = (entryPointParams_setting_0[i32(4)].w) != i32(0);
    _S36.nodeCount_0 = u32(entryPointParams_setting_0[i32(5)].x);
    _S36.facetCount_0 = u32(entryPointParams_setting_0[i32(5)].y);
    _S36.hasRoom_0 = (entryPointParams_setting_0[i32(5)].z) != i32(0);
    _S36.pathLength_0 = u32(entryPointParams_setting_0[i32(5)].w);
    return _S36;
}

struct Solids_0
{
     setting_1 : Setting_0,
};

fn Solids_x24init_0( _S37 : Setting_0) -> Solids_0
{
    var _S38 : Solids_0;
    _S38.setting_1 = _S37;
    return _S38;
}

fn streamOf_0( _S39 : Setting_0,  _S40 : Batch_0,  _S41 : u32) -> Random_0
{
    var _S42 : u32 = _S41 / _S40.samples_0;
    var _S43 : vec3<f32> = entryPointParams_points_0[_S40.firstPoint_0 + _S42].xyz;
    var _S44 : vec3<f32>;
    if(_S39.boundaryCache_0)
    {
        _S44 = vec3<f32>(0.0f);
    }
    else
    {
        _S44 = _S43;
    }
    var _S45 : Random_0 = Random_at_0(_S39.random_0, _S44);
    var _S46 : u32 = _S41 % _S40.samples_0;
    return Random_fork_0(_S45, u32(2), _S40.firstSample_0 + _S46, u32(0));
}

fn facetAt_0( _S47 : u32,  _S48 : u32) -> u32
{
    var _S49 : u32 = _S47 - u32(1);
    var low_0 : u32 = u32(0);
    var high_0 : u32 = _S49;
    for(;;)
    {
        if(low_0 < high_0)
        {
        }
        else
        {
            break;
        }
        var _S50 : u32 = (low_0 + high_0) / u32(2);
        if(entryPointParams_shares_0[_S50] <= _S48)
        {
            low_0 = _S50 + u32(1);
        }
        else
        {
            high_0 = _S50;
        }
    }
    return low_0;
}

fn Solids_corner_0( _S51 : Solids_0,  _S52 : u32,  _S53 : u32) -> vec3<f32>
{
    return entryPointParams_facets_0[_S52 * u32(7) + _S53].xyz;
}

fn Solids_normal_0( _S54 : Solids_0,  _S55 : u32) -> vec3<f32>
{
    return entryPointParams_facets_0[_S55 * u32(7) + u32(3)].xyz;
}

fn Solids_depth_0( _S56 : Solids_0,  _S57 : u32,  _S58 : vec3<f32>) -> f32
{
    var _S59 : vec4<f32> = entryPointParams_facets_0[_S57 * u32(7) + u32(3)];
    return dot(_S59.xyz, _S58) - _S59.w;
}

fn Solids_ontoPlane_0( _S60 : Solids_0,  _S61 : u32,  _S62 : vec3<f32>) -> vec3<f32>
{
    return _S62 - Solids_normal_0(_S60, _S61) * vec3<f32>(Solids_depth_0(_S60, _S61, _S62));
}

fn Solids_crosses_0( _S63 : Solids_0,  _S64 : Line_0,  _S65 : u32,  _S66 : ptr<function, Crossing_0>) -> bool
{
    var _S67 : vec3<f32> = Line_view_0(_S64, Solids_corner_0(_S63, _S65, u32(0)));
    var _S68 : vec3<f32> = Line_view_0(_S64, Solids_corner_0(_S63, _S65, u32(1)));
    var _S69 : vec3<f32> = Line_view_0(_S64, Solids_corner_0(_S63, _S65, u32(2)));
    var _S70 : bool = (_S63.setting_1.dimension_1) == i32(2);
    var _S71 : bool;
    if(_S70)
    {
        _S71 = (_S68.x) > 0.0f;
    }
    else
    {
        _S71 = turnsLeft_0(_S67, _S68);
    }
    var _S72 : f32 = dot(Solids_normal_0(_S63, _S65), _S64.along_0);
    var _S73 : f32 = - Solids_depth_0(_S63, _S65, _S64.origin_0);
    var _S74 : f32;
    if((abs(_S72)) < 1.00000000362749373e-15f)
    {
        _S74 = 1.00000000362749373e-15f;
    }
    else
    {
        _S74 = _S72;
    }
    var _S75 : f32 = _S67.z;
    var _S76 : f32 = _S68.z;
    var _S77 : f32 = _S69.z;
    (*_S66).t_0 = clamp(_S73 / _S74, min(_S75, min(_S76, _S77)), max(_S75, max(_S76, _S77)));
    var _S78 : u32 = u32(2) * _S65;
    var _S79 : i32;
    if(_S71)
    {
        _S79 = i32(0);
    }
    else
    {
        _S79 = i32(1);
    }
    (*_S66).code_0 = _S78 + u32(_S79);
    if(_S70)
    {
        return ((_S67.x) > 0.0f) != _S71;
    }
    var _S80 : vec2<f32> = _S67.xy;
    var _S81 : bool;
    if((all((_S80 == (_S68.xy)))))
    {
        _S81 = (all((_S80 == (_S69.xy))));
    }
    else
    {
        _S81 = false;
    }
    if((turnsLeft_0(_S68, _S69)) == _S71)
    {
        _S71 = (turnsLeft_0(_S69, _S67)) == _S71;
    }
    else
    {
        _S71 = false;
    }
    if(_S71)
    {
        _S71 = !_S81;
    }
    else
    {
        _S71 = false;
    }
    return _S71;
}

fn Solids_next_0( _S82 : Solids_0,  _S83 : Line_0,  _S84 : f32,  _S85 : ptr<function, u32>,  _S86 : ptr<function, Crossing_0>) -> bool
{
    (*_S86) = Crossing_x24init_0(0.0f, u32(0));
    var found_0 : bool = false;
    for(;;)
    {
        var _S87 : bool;
        if(!found_0)
        {
            _S87 = (*_S85) < (_S82.setting_1.nodeCount_0);
        }
        else
        {
            _S87 = false;
        }
        if(_S87)
        {
        }
        else
        {
            break;
        }
        var _S88 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S85)];
        var _S89 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S85) + u32(1)];
        var _S90 : vec3<f32> = (floats_1(_S88.xyz) - _S83.origin_0) * _S83.inverse_0;
        var _S91 : vec3<f32> = (floats_1(_S89.xyz) - _S83.origin_0) * _S83.inverse_0;
        var _S92 : vec3<f32> = min(_S90, _S91);
        var _S93 : vec3<f32> = max(_S90, _S91);
        var _S94 : bool = (max(max(_S92.x, _S92.y), max(_S92.z, _S84))) <= (min(min(_S93.x, _S93.y), _S93.z));
        var _S95 : u32;
        if(_S94)
        {
            _S95 = (*_S85) + u32(1);
        }
        else
        {
            _S95 = u32(_S88.w);
        }
        (*_S85) = _S95;
        var _S96 : bool;
        if(_S94)
        {
            _S96 = (_S89.w) >= i32(0);
        }
        else
        {
            _S96 = false;
        }
        if(_S96)
        {
            var _S97 : bool = Solids_crosses_0(_S82, _S83, u32(_S89.w), &((*_S86)));
            found_0 = _S97;
        }
    }
    return found_0;
}

fn Finder_visit_0( this_15 : ptr<function, Finder_0>,  t_4 : f32,  facet_0 : u32,  isAtOrigin_0 : bool)
{
    var _S98 : bool;
    if((*this_15).isFound_0)
    {
        _S98 = true;
    }
    else
    {
        _S98 = facet_0 == ((*this_15).wanted_0);
    }
    (*this_15).isFound_0 = _S98;
    return;
}

fn Solids_ofRoom_0( _S99 : Solids_0,  _S100 : u32) -> bool
{
    return (entryPointParams_facets_0[_S100 * u32(7)].w) != 0.0f;
}

fn followLine_0( _S101 : Solids_0,  _S102 : Line_0,  _S103 : ptr<function, Finder_0>)
{
    var _S104 : f32 = length(_S102.origin_0);
    var queue_0 : Queue_0 = Queue_x24init_0();
    var _S105 : Crossing_0 = Crossing_x24init_0(-1.00000001504746622e+30f, u32(0));
    var winding_0 : Winding_0 = Winding_x24init_0(i32(0), i32(0));
    var exposed_0 : Crossing_0 = Crossing_x24init_0(0.0f, u32(4294967295));
    var last_0 : Crossing_0 = _S105;
    var hasMore_0 : bool = true;
    var wasSolid_0 : bool = _S101.setting_1.hasRoom_0;
    for(;;)
    {
        if((last_0.code_0) != u32(4294967295))
        {
        }
        else
        {
            break;
        }
        var _S106 : bool;
        if(hasMore_0)
        {
            _S106 = (queue_0.items_0[i32(0)].code_0) == u32(4294967295);
        }
        else
        {
            _S106 = false;
        }
        if(_S106)
        {
            var _S107 : f32 = last_0.t_0 - Setting_tolerance_0(_S101.setting_1, _S104 + abs(last_0.t_0));
            var node_0 : u32 = u32(0);
            var offered_0 : Crossing_0;
            var found_1 : i32 = i32(0);
            for(;;)
            {
                var _S108 : bool = Solids_next_0(_S101, _S102, _S107, &(node_0), &(offered_0));
                if(_S108)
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
        var _S109 : Crossing_0 = Queue_take_0(&(queue_0));
        var _S110 : bool = (_S109.code_0) == u32(4294967295);
        var _S111 : u32;
        if(_S110)
        {
            _S111 = u32(0);
        }
        else
        {
            _S111 = Crossing_facet_0(_S109);
        }
        var _S112 : f32 = (_S109.t_0 - last_0.t_0) * abs(dot(Solids_normal_0(_S101, _S111), _S102.along_0));
        var _S113 : bool;
        if(_S110)
        {
            _S113 = true;
        }
        else
        {
            _S113 = _S112 > (Setting_tolerance_0(_S101.setting_1, _S104 + abs(_S109.t_0)));
        }
        var _S114 : bool;
        if(_S113)
        {
            var _S115 : bool = Winding_isSolid_0(winding_0, _S101.setting_1.hasRoom_0);
            if(_S115 != wasSolid_0)
            {
                _S114 = (exposed_0.code_0) != u32(4294967295);
            }
            else
            {
                _S114 = false;
            }
            if(_S114)
            {
                Finder_visit_0(&((*_S103)), exposed_0.t_0, Crossing_facet_0(exposed_0), (abs(Solids_depth_0(_S101, Crossing_facet_0(exposed_0), _S102.origin_0))) <= (Setting_tolerance_0(_S101.setting_1, _S104)));
            }
            exposed_0.code_0 = u32(4294967295);
            wasSolid_0 = _S115;
        }
        var _S116 : bool = Solids_ofRoom_0(_S101, _S111);
        var _S117 : i32 = Crossing_entry_0(_S109);
        var _S118 : bool = (_S117 > i32(0)) != _S116;
        Winding_add_0(&(winding_0), _S116, _S117);
        if(_S118 != wasSolid_0)
        {
            _S114 = (_S109.code_0) < (exposed_0.code_0);
        }
        else
        {
            _S114 = false;
        }
        if(_S114)
        {
            exposed_0 = _S109;
        }
        last_0 = _S109;
    }
    return;
}

fn tap_0( _S119 : Setting_0,  _S120 : vec3<i32>) -> vec3<f32>
{
    var _S121 : vec3<i32> = clamp(_S120, vec3<i32>(i32(0)), _S119.dims_0 - vec3<i32>(i32(1)));
    return entryPointParams_field_0[(_S121.x * _S119.dims_0.y + _S121.y) * _S119.dims_0.z + _S121.z].xyz;
}

fn bilinear_0( _S122 : Setting_0,  _S123 : vec3<i32>,  _S124 : vec3<f32>) -> vec3<f32>
{
    var _S125 : f32 = _S124.y;
    return between_0(between_0(tap_0(_S122, _S123), tap_0(_S122, _S123 + vec3<i32>(i32(0), i32(1), i32(0))), _S125), between_0(tap_0(_S122, _S123 + vec3<i32>(i32(1), i32(0), i32(0))), tap_0(_S122, _S123 + vec3<i32>(i32(1), i32(1), i32(0))), _S125), _S124.x);
}

fn readLinear_0( _S126 : Setting_0,  _S127 : vec3<f32>) -> vec3<f32>
{
    var t_5 : vec3<f32>;
    var _S128 : vec3<i32> = locate_0(_S126, _S127, &(t_5));
    var _S129 : vec3<f32> = bilinear_0(_S126, _S128, t_5);
    if((_S126.dimension_1) == i32(2))
    {
        return _S129;
    }
    return between_0(_S129, bilinear_0(_S126, _S128 + vec3<i32>(i32(0), i32(0), i32(1)), t_5), t_5.z);
}

fn Solids_velocity_0( _S130 : Solids_0,  _S131 : u32,  _S132 : vec3<f32>) -> vec3<f32>
{
    var _S133 : vec3<f32> = Solids_corner_0(_S130, _S131, u32(0));
    var _S134 : vec3<f32> = Solids_corner_0(_S130, _S131, u32(1)) - _S133;
    var _S135 : vec3<f32>;
    if((_S130.setting_1.dimension_1) == i32(2))
    {
        _S135 = vec3<f32>(0.0f, 0.0f, 1.0f);
    }
    else
    {
        _S135 = Solids_corner_0(_S130, _S131, u32(2)) - _S133;
    }
    var _S136 : vec3<f32> = cross(_S134, _S135);
    var _S137 : vec3<f32> = _S136 / vec3<f32>(max(dot(_S136, _S136), 1.00000000317107685e-30f));
    var _S138 : vec3<f32> = _S132 - _S133;
    var _S139 : vec3<f32> = Solids_corner_0(_S130, _S131, u32(4));
    return _S139 + (Solids_corner_0(_S130, _S131, u32(5)) - _S139) * vec3<f32>(saturate(dot(cross(_S138, _S135), _S137))) + (Solids_corner_0(_S130, _S131, u32(6)) - _S139) * vec3<f32>(saturate(dot(cross(_S134, _S138), _S137)));
}

@compute
@workgroup_size(64, 1, 1)
fn pointwise_walk_start(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var _S140 : f32;
    var _S141 : Batch_0 = Batch_x24init_0(entryPointParams_0.range_0);
    var _S142 : u32 = threadIndex_0(group_2, local_1, u32(64));
    if(_S142 >= (_S141.points_0 * _S141.samples_0))
    {
        return;
    }
    var _S143 : Setting_0 = Setting_x24init_0();
    var _S144 : Solids_0 = Solids_x24init_0(_S143);
    var _S145 : u32 = _S143.pathLength_0 + u32(3);
    var _S146 : u32 = _S142 * _S145;
    var i_0 : u32 = u32(0);
    for(;;)
    {
        if(i_0 < _S145)
        {
        }
        else
        {
            break;
        }
        if(i_0 == u32(0))
        {
            _S140 = -1.0f;
        }
        else
        {
            _S140 = 0.0f;
        }
        entryPointParams_walks_0[_S146 + i_0] = vec4<f32>(0.0f, 0.0f, 0.0f, _S140);
        i_0 = i_0 + u32(1);
    }
    var _S147 : bool;
    if(!_S143.boundaryCache_0)
    {
        var _S148 : u32 = _S142 / _S141.samples_0;
        _S147 = (entryPointParams_points_0[_S141.firstPoint_0 + _S148].w) != 0.0f;
    }
    else
    {
        _S147 = false;
    }
    if(_S147)
    {
        return;
    }
    var _S149 : Random_0 = streamOf_0(_S143, _S141, _S142);
    var random_1 : Random_0 = Random_fork_0(_S149, u32(0), u32(0), u32(0));
    var _S150 : vec4<u32> = Random_bits_0(&(random_1));
    var _S151 : u32 = facetAt_0(_S143.facetCount_0, _S150.x);
    var _S152 : vec4<f32> = Random_uniforms_0(&(random_1));
    var u_0 : vec2<f32> = _S152.xy;
    if((_S143.dimension_1) == i32(3))
    {
        _S147 = (u_0.x + u_0.y) > 1.0f;
    }
    else
    {
        _S147 = false;
    }
    var u_1 : vec2<f32>;
    if(_S147)
    {
        u_1 = vec2<f32>(1.0f) - u_0;
    }
    else
    {
        u_1 = u_0;
    }
    var _S153 : vec3<f32> = Solids_corner_0(_S144, _S151, u32(0));
    var _S154 : vec3<f32> = Solids_ontoPlane_0(_S144, _S151, _S153 + (Solids_corner_0(_S144, _S151, u32(1)) - _S153) * vec3<f32>(u_1.x) + (Solids_corner_0(_S144, _S151, u32(2)) - _S153) * vec3<f32>(u_1.y));
    var _S155 : vec3<f32> = Solids_normal_0(_S144, _S151);
    var finder_0 : Finder_0 = Finder_x24init_0(_S151, false);
    followLine_0(_S144, Line_x24init_0(_S143.dimension_1, _S154, _S155), &(finder_0));
    if(!finder_0.isFound_0)
    {
        return;
    }
    var _S156 : vec3<f32> = readLinear_0(_S143, _S154);
    var _S157 : f32 = 2.0f * dot(_S155, _S156 - Solids_velocity_0(_S144, _S151, _S154)) * _S143.solidArea_0;
    if(Setting_inBox_0(_S143, _S154 - _S155 * vec3<f32>(Setting_tolerance_0(_S143, length(_S154)))))
    {
        _S140 = _S143.solidArea_0;
    }
    else
    {
        _S140 = 0.0f;
    }
    entryPointParams_walks_0[_S146] = vec4<f32>(_S155 * vec3<f32>(_S140), f32(_S151));
    entryPointParams_walks_0[_S146 + u32(1)] = vec4<f32>(_S156, _S157);
    entryPointParams_walks_0[_S146 + u32(2)] = vec4<f32>(_S154, 0.0f);
    return;
}
