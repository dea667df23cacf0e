struct EntryPointParams_std140_0
{
    @align(16) range_0 : vec4<i32>,
    @align(16) wall_0 : vec4<f32>,
    @align(16) time_0 : f32,
    @align(4) perStep_0 : i32,
    @align(8) launch_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_setting_0 : array<vec4<i32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_nodes_0 : array<vec4<i32>>;

@binding(3) @group(0) var<storage, read> entryPointParams_facets_0 : array<vec4<f32>>;

@binding(4) @group(0) var<storage, read> entryPointParams_field_0 : array<vec4<f32>>;

@binding(5) @group(0) var<storage, read> entryPointParams_points_0 : array<vec4<f32>>;

@binding(6) @group(0) var<storage, read_write> entryPointParams_places_0 : array<vec4<f32>>;

@binding(7) @group(0) var<storage, read_write> entryPointParams_samples_0 : array<vec4<f32>>;

@binding(8) @group(0) var<storage, read_write> entryPointParams_owed_0 : array<i32>;

@binding(9) @group(0) var<storage, read_write> entryPointParams_unfinished_0 : array<atomic<u32>>;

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

fn Random_uniforms_1( this_4 : ptr<function, Random_0>) -> vec4<f32>
{
    var _S7 : vec4<u32> = Random_bits_0(&((*this_4)));
    return (vec4<f32>((_S7 >> (vec4<u32>(u32(9))))) + vec4<f32>(0.5f)) / vec4<f32>(8.388608e+06f);
}

fn gamma_0( dimension_0 : i32,  u_0 : vec3<f32>) -> f32
{
    var _S8 : f32;
    if(dimension_0 == i32(2))
    {
        _S8 = 0.0f;
    }
    else
    {
        _S8 = cos(3.14159274101257324f * u_0.z);
    }
    return max(- log(u_0.x) - log(u_0.y) * _S8 * _S8, 9.99999971718068537e-10f);
}

fn floats_1( words_3 : vec3<i32>) -> vec3<f32>
{
    return vec3<f32>((bitcast<f32>((words_3.x))), (bitcast<f32>((words_3.y))), (bitcast<f32>((words_3.z))));
}

fn direction_0( dimension_1 : i32,  u_1 : vec2<f32>) -> vec3<f32>
{
    var _S9 : f32;
    if(dimension_1 == i32(2))
    {
        _S9 = 0.0f;
    }
    else
    {
        _S9 = 2.0f * u_1.y - 1.0f;
    }
    var _S10 : f32 = (2.0f * u_1.x - 1.0f) * 3.14159274101257324f;
    var _S11 : f32 = sqrt(max(1.0f - _S9 * _S9, 0.0f));
    return normalize(vec3<f32>(_S11 * cos(_S10), _S11 * sin(_S10), _S9));
}

struct Line_0
{
     origin_0 : vec3<f32>,
     along_0 : vec3<f32>,
     across_0 : vec3<f32>,
     up_0 : vec3<f32>,
     inverse_0 : vec3<f32>,
};

fn Line_x24init_0( dimension_2 : i32,  x_1 : vec3<f32>,  direction_1 : vec3<f32>) -> Line_0
{
    var _S12 : Line_0;
    _S12.origin_0 = x_1;
    _S12.along_0 = direction_1;
    var _S13 : bool;
    if(dimension_2 == i32(3))
    {
        _S13 = (abs(_S12.along_0.z)) > 0.69999998807907104f;
    }
    else
    {
        _S13 = false;
    }
    var _S14 : vec3<f32>;
    if(_S13)
    {
        _S14 = vec3<f32>(1.0f, 0.0f, 0.0f);
    }
    else
    {
        _S14 = vec3<f32>(0.0f, 0.0f, 1.0f);
    }
    var _S15 : vec3<f32> = normalize(cross(_S14, _S12.along_0));
    _S12.across_0 = _S15;
    _S12.up_0 = cross(_S12.along_0, _S15);
    _S12.inverse_0 = vec3<f32>(1.0f) / select(_S12.along_0, vec3<f32>(1.00000000362749373e-15f), (abs(_S12.along_0)) < vec3<f32>(1.00000000362749373e-15f));
    return _S12;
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
    var _S16 : Picker_0;
    _S16.chance_0 = chance_1;
    _S16.count_0 = count_1;
    _S16.pickedT_0 = pickedT_1;
    _S16.picked_0 = picked_1;
    return _S16;
}

struct Crossing_0
{
     t_0 : f32,
     code_0 : u32,
};

fn Crossing_x24init_0( t_1 : f32,  code_1 : u32) -> Crossing_0
{
    var _S17 : Crossing_0;
    _S17.t_0 = t_1;
    _S17.code_0 = code_1;
    return _S17;
}

struct Queue_0
{
     items_0 : array<Crossing_0, i32(4)>,
};

fn Queue_x24init_0() -> Queue_0
{
    var _S18 : Queue_0;
    var _S19 : Crossing_0 = Crossing_x24init_0(1.00000001504746622e+30f, u32(4294967295));
    _S18.items_0[i32(0)] = _S19;
    _S18.items_0[i32(1)] = _S19;
    _S18.items_0[i32(2)] = _S19;
    _S18.items_0[i32(3)] = _S19;
    return _S18;
}

struct Winding_0
{
     solids_0 : i32,
     rooms_0 : i32,
};

fn Winding_x24init_0( solids_1 : i32,  rooms_1 : i32) -> Winding_0
{
    var _S20 : Winding_0;
    _S20.solids_0 = solids_1;
    _S20.rooms_0 = rooms_1;
    return _S20;
}

struct Setting_0
{
     extent_0 : vec3<f32>,
     solidArea_0 : f32,
     firstCentre_0 : vec3<f32>,
     leastTolerance_0 : f32,
     dims_0 : vec3<i32>,
     dimension_3 : i32,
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

fn Line_view_0( this_6 : Line_0,  corner_0 : vec3<f32>) -> vec3<f32>
{
    var _S21 : vec3<f32> = corner_0 - this_6.origin_0;
    return vec3<f32>(dot(_S21, this_6.across_0), dot(_S21, this_6.up_0), dot(_S21, this_6.along_0));
}

fn turnsLeft_0( a_1 : vec3<f32>,  b_1 : vec3<f32>) -> bool
{
    var _S22 : f32 = a_1.x;
    var _S23 : f32 = b_1.y;
    var _S24 : f32 = _S22 * _S23;
    var _S25 : f32 = a_1.y;
    var _S26 : f32 = b_1.x;
    var _S27 : f32 = _S25 * _S26;
    var _S28 : bool;
    if(_S24 != _S27)
    {
        _S28 = _S24 > _S27;
    }
    else
    {
        if(_S25 != _S23)
        {
            _S28 = _S25 > _S23;
        }
        else
        {
            _S28 = _S22 < _S26;
        }
    }
    return _S28;
}

fn Crossing_isBefore_0( this_7 : Crossing_0,  other_0 : Crossing_0) -> bool
{
    var _S29 : bool;
    if((this_7.t_0) < (other_0.t_0))
    {
        _S29 = true;
    }
    else
    {
        if((this_7.t_0) == (other_0.t_0))
        {
            _S29 = (this_7.code_0) < (other_0.code_0);
        }
        else
        {
            _S29 = false;
        }
    }
    return _S29;
}

fn Queue_offer_0( this_8 : ptr<function, Queue_0>,  crossing_0 : Crossing_0)
{
    var _S30 : Crossing_0 = (*this_8).items_0[i32(0)];
    var carried_0 : Crossing_0;
    if(Crossing_isBefore_0(crossing_0, (*this_8).items_0[i32(0)]))
    {
        (*this_8).items_0[i32(0)] = crossing_0;
        carried_0 = _S30;
    }
    else
    {
        carried_0 = crossing_0;
    }
    var _S31 : Crossing_0 = (*this_8).items_0[i32(1)];
    if(Crossing_isBefore_0(carried_0, (*this_8).items_0[i32(1)]))
    {
        (*this_8).items_0[i32(1)] = carried_0;
        carried_0 = _S31;
    }
    var _S32 : Crossing_0 = (*this_8).items_0[i32(2)];
    if(Crossing_isBefore_0(carried_0, (*this_8).items_0[i32(2)]))
    {
        (*this_8).items_0[i32(2)] = carried_0;
        carried_0 = _S32;
    }
    if(Crossing_isBefore_0(carried_0, (*this_8).items_0[i32(3)]))
    {
        (*this_8).items_0[i32(3)] = carried_0;
    }
    return;
}

fn Queue_take_0( this_9 : ptr<function, Queue_0>) -> Crossing_0
{
    var _S33 : Crossing_0 = (*this_9).items_0[i32(0)];
    (*this_9).items_0[i32(0)] = (*this_9).items_0[i32(1)];
    (*this_9).items_0[i32(1)] = (*this_9).items_0[i32(2)];
    (*this_9).items_0[i32(2)] = (*this_9).items_0[i32(3)];
    (*this_9).items_0[i32(3)] = Crossing_x24init_0(1.00000001504746622e+30f, u32(4294967295));
    return _S33;
}

fn Crossing_facet_0( this_10 : Crossing_0) -> u32
{
    return ((this_10.code_0) >> (u32(1)));
}

fn Winding_isSolid_0( this_11 : Winding_0,  hasRoom_1 : bool) -> bool
{
    var _S34 : bool;
    if((this_11.solids_0) > i32(0))
    {
        _S34 = true;
    }
    else
    {
        if(hasRoom_1)
        {
            _S34 = (this_11.rooms_0) <= i32(0);
        }
        else
        {
            _S34 = false;
        }
    }
    return _S34;
}

fn Crossing_entry_0( this_12 : Crossing_0) -> i32
{
    var _S35 : i32;
    if((((this_12.code_0) & (u32(1)))) != u32(0))
    {
        _S35 = i32(1);
    }
    else
    {
        _S35 = i32(-1);
    }
    return _S35;
}

fn Winding_add_0( this_13 : ptr<function, Winding_0>,  ofRoom_0 : bool,  change_0 : i32)
{
    var _S36 : i32;
    if(ofRoom_0)
    {
        _S36 = change_0;
    }
    else
    {
        _S36 = i32(0);
    }
    (*this_13).rooms_0 = (*this_13).rooms_0 + _S36;
    if(ofRoom_0)
    {
        _S36 = i32(0);
    }
    else
    {
        _S36 = change_0;
    }
    (*this_13).solids_0 = (*this_13).solids_0 + _S36;
    return;
}

fn Winding_add_1( this_14 : ptr<function, Winding_0>,  ofRoom_1 : bool,  change_1 : i32)
{
    var _S37 : i32;
    if(ofRoom_1)
    {
        _S37 = change_1;
    }
    else
    {
        _S37 = i32(0);
    }
    (*this_14).rooms_0 = (*this_14).rooms_0 + _S37;
    if(ofRoom_1)
    {
        _S37 = i32(0);
    }
    else
    {
        _S37 = change_1;
    }
    (*this_14).solids_0 = (*this_14).solids_0 + _S37;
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
    var _S38 : Landing_0;
    _S38.y_0 = y_1;
    _S38.facet_0 = facet_1;
    _S38.weight_0 = weight_1;
    return _S38;
}

fn oblique_0( dimension_4 : i32) -> vec3<f32>
{
    var _S39 : f32;
    if(dimension_4 == i32(2))
    {
        _S39 = 0.0f;
    }
    else
    {
        _S39 = 0.37395581603050232f;
    }
    return normalize(vec3<f32>(0.73908513784408569f, 0.56714326143264771f, _S39));
}

fn locate_0( setting_0 : Setting_0,  x_2 : vec3<f32>,  t_2 : ptr<function, vec3<f32>>) -> vec3<i32>
{
    var _S40 : vec3<f32> = clamp(x_2 - setting_0.firstCentre_0, vec3<f32>(0.0f), vec3<f32>(setting_0.dims_0 - vec3<i32>(i32(1))));
    (*t_2) = _S40 - floor(_S40);
    return vec3<i32>(_S40);
}

fn cubicWeight_0( offset_0 : i32,  t_3 : f32) -> f32
{
    var _S41 : f32 = abs(f32(offset_0) - t_3);
    var _S42 : f32;
    if(_S41 <= 1.0f)
    {
        _S42 = 1.0f + _S41 * _S41 * (1.5f * _S41 - 2.5f);
    }
    else
    {
        var _S43 : f32 = 2.0f - _S41;
        _S42 = -0.5f * (_S41 - 1.0f) * _S43 * _S43;
    }
    return _S42;
}

fn Setting_x24init_0() -> Setting_0
{
    var _S44 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(0)]);
    var _S45 : vec4<f32> = floats_0(entryPointParams_setting_0[i32(1)]);
    var _S46 : Setting_0;
    _S46.extent_0 = _S44.xyz;
    _S46.solidArea_0 = _S44.w;
    _S46.firstCentre_0 = _S45.xyz;
    _S46.leastTolerance_0 = _S45.w;
    _S46.dims_0 = entryPointParams_setting_0[i32(2)].xyz;
    _S46.dimension_3 = entryPointParams_setting_0[i32(2)].w;
    _S46.random_0 = Random_x24init_0(vec4<u32>(entryPointParams_setting_0[i32(3)]));
    _S46.importance_0 = (entryPointParams_setting_0[i32(4)].x) != i32(0);
    _S46.antithetic_0 = (entryPointParams_setting_0[i32(4)].y) != i32(0);
    _S46.shift_0 = (entryPointParams_setting_0[i32(4)].z) != i32(0);
    _S46.boundaryCache_0 = (entryPointParams_setting_0[i32(4)].w) != i32(0);
    _S46.nodeCount_0 = u32(entryPointParams_setting_0[i32(5)].x);
    _S46.facetCount_0 = u32(entryPointParams_setting_0[i32(5)].y);
    _S46.hasRoom_0 = (entryPointParams_setting_0[i32(5)].z) != i32(0);
    _S46.pathLength_0 = u32(entryPointParams_setting_0[i32(5)].w);
    return _S46;
}

struct Solids_0
{
     setting_1 : Setting_0,
};

fn Solids_x24init_0( _S47 : Setting_0) -> Solids_0
{
    var _S48 : Solids_0;
    _S48.setting_1 = _S47;
    return _S48;
}

fn Solids_clearance_0( _S49 : Solids_0,  _S50 : vec3<f32>) -> f32
{
    return length(max(max(floats_1(entryPointParams_nodes_0[i32(0)].xyz) - _S50, _S50 - floats_1(entryPointParams_nodes_0[i32(1)].xyz)), vec3<f32>(0.0f)));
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

fn Solids_crosses_0( _S60 : Solids_0,  _S61 : Line_0,  _S62 : u32,  _S63 : ptr<function, Crossing_0>) -> bool
{
    var _S64 : vec3<f32> = Line_view_0(_S61, Solids_corner_0(_S60, _S62, u32(0)));
    var _S65 : vec3<f32> = Line_view_0(_S61, Solids_corner_0(_S60, _S62, u32(1)));
    var _S66 : vec3<f32> = Line_view_0(_S61, Solids_corner_0(_S60, _S62, u32(2)));
    var _S67 : bool = (_S60.setting_1.dimension_3) == i32(2);
    var _S68 : bool;
    if(_S67)
    {
        _S68 = (_S65.x) > 0.0f;
    }
    else
    {
        _S68 = turnsLeft_0(_S64, _S65);
    }
    var _S69 : f32 = dot(Solids_normal_0(_S60, _S62), _S61.along_0);
    var _S70 : f32 = - Solids_depth_0(_S60, _S62, _S61.origin_0);
    var _S71 : f32;
    if((abs(_S69)) < 1.00000000362749373e-15f)
    {
        _S71 = 1.00000000362749373e-15f;
    }
    else
    {
        _S71 = _S69;
    }
    var _S72 : f32 = _S64.z;
    var _S73 : f32 = _S65.z;
    var _S74 : f32 = _S66.z;
    (*_S63).t_0 = clamp(_S70 / _S71, min(_S72, min(_S73, _S74)), max(_S72, max(_S73, _S74)));
    var _S75 : u32 = u32(2) * _S62;
    var _S76 : i32;
    if(_S68)
    {
        _S76 = i32(0);
    }
    else
    {
        _S76 = i32(1);
    }
    (*_S63).code_0 = _S75 + u32(_S76);
    if(_S67)
    {
        return ((_S64.x) > 0.0f) != _S68;
    }
    var _S77 : vec2<f32> = _S64.xy;
    var _S78 : bool;
    if((all((_S77 == (_S65.xy)))))
    {
        _S78 = (all((_S77 == (_S66.xy))));
    }
    else
    {
        _S78 = false;
    }
    if((turnsLeft_0(_S65, _S66)) == _S68)
    {
        _S68 = (turnsLeft_0(_S66, _S64)) == _S68;
    }
    else
    {
        _S68 = false;
    }
    if(_S68)
    {
        _S68 = !_S78;
    }
    else
    {
        _S68 = false;
    }
    return _S68;
}

fn Solids_next_0( _S79 : Solids_0,  _S80 : Line_0,  _S81 : f32,  _S82 : ptr<function, u32>,  _S83 : ptr<function, Crossing_0>) -> bool
{
    (*_S83) = Crossing_x24init_0(0.0f, u32(0));
    var found_0 : bool = false;
    for(;;)
    {
        var _S84 : bool;
        if(!found_0)
        {
            _S84 = (*_S82) < (_S79.setting_1.nodeCount_0);
        }
        else
        {
            _S84 = false;
        }
        if(_S84)
        {
        }
        else
        {
            break;
        }
        var _S85 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S82)];
        var _S86 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S82) + u32(1)];
        var _S87 : vec3<f32> = (floats_1(_S85.xyz) - _S80.origin_0) * _S80.inverse_0;
        var _S88 : vec3<f32> = (floats_1(_S86.xyz) - _S80.origin_0) * _S80.inverse_0;
        var _S89 : vec3<f32> = min(_S87, _S88);
        var _S90 : vec3<f32> = max(_S87, _S88);
        var _S91 : bool = (max(max(_S89.x, _S89.y), max(_S89.z, _S81))) <= (min(min(_S90.x, _S90.y), _S90.z));
        var _S92 : u32;
        if(_S91)
        {
            _S92 = (*_S82) + u32(1);
        }
        else
        {
            _S92 = u32(_S85.w);
        }
        (*_S82) = _S92;
        var _S93 : bool;
        if(_S91)
        {
            _S93 = (_S86.w) >= i32(0);
        }
        else
        {
            _S93 = false;
        }
        if(_S93)
        {
            var _S94 : bool = Solids_crosses_0(_S79, _S80, u32(_S86.w), &((*_S83)));
            found_0 = _S94;
        }
    }
    return found_0;
}

fn Picker_visit_0( this_15 : ptr<function, Picker_0>,  t_4 : f32,  facet_2 : u32,  isAtOrigin_0 : bool)
{
    if(isAtOrigin_0)
    {
        return;
    }
    var _S95 : f32 = (*this_15).count_0 + 1.0f;
    (*this_15).count_0 = _S95;
    var _S96 : f32 = (*this_15).chance_0 * _S95;
    (*this_15).chance_0 = _S96;
    var _S97 : bool;
    if(_S96 < 1.0f)
    {
        _S97 = true;
    }
    else
    {
        _S97 = ((*this_15).count_0) == 1.0f;
    }
    if(_S97)
    {
        (*this_15).pickedT_0 = t_4;
        (*this_15).picked_0 = facet_2;
    }
    else
    {
        (*this_15).chance_0 = ((*this_15).chance_0 - 1.0f) / ((*this_15).count_0 - 1.0f);
    }
    return;
}

fn Solids_ofRoom_0( _S98 : Solids_0,  _S99 : u32) -> bool
{
    return (entryPointParams_facets_0[_S99 * u32(7)].w) != 0.0f;
}

fn followLine_0( _S100 : Solids_0,  _S101 : Line_0,  _S102 : ptr<function, Picker_0>)
{
    var _S103 : f32 = length(_S101.origin_0);
    var queue_0 : Queue_0 = Queue_x24init_0();
    var _S104 : Crossing_0 = Crossing_x24init_0(-1.00000001504746622e+30f, u32(0));
    var winding_0 : Winding_0 = Winding_x24init_0(i32(0), i32(0));
    var exposed_0 : Crossing_0 = Crossing_x24init_0(0.0f, u32(4294967295));
    var last_0 : Crossing_0 = _S104;
    var hasMore_0 : bool = true;
    var wasSolid_0 : bool = _S100.setting_1.hasRoom_0;
    for(;;)
    {
        if((last_0.code_0) != u32(4294967295))
        {
        }
        else
        {
            break;
        }
        var _S105 : bool;
        if(hasMore_0)
        {
            _S105 = (queue_0.items_0[i32(0)].code_0) == u32(4294967295);
        }
        else
        {
            _S105 = false;
        }
        if(_S105)
        {
            var _S106 : f32 = last_0.t_0 - Setting_tolerance_0(_S100.setting_1, _S103 + abs(last_0.t_0));
            var node_0 : u32 = u32(0);
            var offered_0 : Crossing_0;
            var found_1 : i32 = i32(0);
            for(;;)
            {
                var _S107 : bool = Solids_next_0(_S100, _S101, _S106, &(node_0), &(offered_0));
                if(_S107)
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
        var _S108 : Crossing_0 = Queue_take_0(&(queue_0));
        var _S109 : bool = (_S108.code_0) == u32(4294967295);
        var _S110 : u32;
        if(_S109)
        {
            _S110 = u32(0);
        }
        else
        {
            _S110 = Crossing_facet_0(_S108);
        }
        var _S111 : f32 = (_S108.t_0 - last_0.t_0) * abs(dot(Solids_normal_0(_S100, _S110), _S101.along_0));
        var _S112 : bool;
        if(_S109)
        {
            _S112 = true;
        }
        else
        {
            _S112 = _S111 > (Setting_tolerance_0(_S100.setting_1, _S103 + abs(_S108.t_0)));
        }
        var _S113 : bool;
        if(_S112)
        {
            var _S114 : bool = Winding_isSolid_0(winding_0, _S100.setting_1.hasRoom_0);
            if(_S114 != wasSolid_0)
            {
                _S113 = (exposed_0.code_0) != u32(4294967295);
            }
            else
            {
                _S113 = false;
            }
            if(_S113)
            {
                Picker_visit_0(&((*_S102)), exposed_0.t_0, Crossing_facet_0(exposed_0), (abs(Solids_depth_0(_S100, Crossing_facet_0(exposed_0), _S101.origin_0))) <= (Setting_tolerance_0(_S100.setting_1, _S103)));
            }
            exposed_0.code_0 = u32(4294967295);
            wasSolid_0 = _S114;
        }
        var _S115 : bool = Solids_ofRoom_0(_S100, _S110);
        var _S116 : i32 = Crossing_entry_0(_S108);
        var _S117 : bool = (_S116 > i32(0)) != _S115;
        Winding_add_1(&(winding_0), _S115, _S116);
        if(_S117 != wasSolid_0)
        {
            _S113 = (_S108.code_0) < (exposed_0.code_0);
        }
        else
        {
            _S113 = false;
        }
        if(_S113)
        {
            exposed_0 = _S108;
        }
        last_0 = _S108;
    }
    return;
}

fn Solids_ontoPlane_0( _S118 : Solids_0,  _S119 : u32,  _S120 : vec3<f32>) -> vec3<f32>
{
    return _S120 - Solids_normal_0(_S118, _S119) * vec3<f32>(Solids_depth_0(_S118, _S119, _S120));
}

fn sampleLine_0( _S121 : Solids_0,  _S122 : vec3<f32>,  _S123 : vec3<f32>) -> Landing_0
{
    var _S124 : Line_0 = Line_x24init_0(_S121.setting_1.dimension_3, _S122, direction_0(_S121.setting_1.dimension_3, _S123.xy));
    var picker_0 : Picker_0 = Picker_x24init_0(_S123.z, 0.0f, 0.0f, u32(0));
    followLine_0(_S121, _S124, &(picker_0));
    var _S125 : vec3<f32> = Solids_ontoPlane_0(_S121, picker_0.picked_0, _S122 + _S124.along_0 * vec3<f32>(picker_0.pickedT_0));
    var _S126 : u32 = picker_0.picked_0;
    var _S127 : f32;
    if((Solids_depth_0(_S121, picker_0.picked_0, _S122)) < 0.0f)
    {
        _S127 = picker_0.count_0;
    }
    else
    {
        _S127 = - picker_0.count_0;
    }
    return Landing_x24init_0(_S125, _S126, _S127);
}

fn Solids_velocity_0( _S128 : Solids_0,  _S129 : u32,  _S130 : vec3<f32>) -> vec3<f32>
{
    var _S131 : vec3<f32> = Solids_corner_0(_S128, _S129, u32(0));
    var _S132 : vec3<f32> = Solids_corner_0(_S128, _S129, u32(1)) - _S131;
    var _S133 : vec3<f32>;
    if((_S128.setting_1.dimension_3) == i32(2))
    {
        _S133 = vec3<f32>(0.0f, 0.0f, 1.0f);
    }
    else
    {
        _S133 = Solids_corner_0(_S128, _S129, u32(2)) - _S131;
    }
    var _S134 : vec3<f32> = cross(_S132, _S133);
    var _S135 : vec3<f32> = _S134 / vec3<f32>(max(dot(_S134, _S134), 1.00000000317107685e-30f));
    var _S136 : vec3<f32> = _S130 - _S131;
    var _S137 : vec3<f32> = Solids_corner_0(_S128, _S129, u32(4));
    return _S137 + (Solids_corner_0(_S128, _S129, u32(5)) - _S137) * vec3<f32>(saturate(dot(cross(_S136, _S133), _S135))) + (Solids_corner_0(_S128, _S129, u32(6)) - _S137) * vec3<f32>(saturate(dot(cross(_S132, _S136), _S135)));
}

fn Solids_next_1( _S138 : Solids_0,  _S139 : Line_0,  _S140 : f32,  _S141 : ptr<function, u32>,  _S142 : ptr<function, Crossing_0>) -> bool
{
    (*_S142) = Crossing_x24init_0(0.0f, u32(0));
    var found_2 : bool = false;
    for(;;)
    {
        var _S143 : bool;
        if(!found_2)
        {
            _S143 = (*_S141) < (_S138.setting_1.nodeCount_0);
        }
        else
        {
            _S143 = false;
        }
        if(_S143)
        {
        }
        else
        {
            break;
        }
        var _S144 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S141)];
        var _S145 : vec4<i32> = entryPointParams_nodes_0[u32(2) * (*_S141) + u32(1)];
        var _S146 : vec3<f32> = (floats_1(_S144.xyz) - _S139.origin_0) * _S139.inverse_0;
        var _S147 : vec3<f32> = (floats_1(_S145.xyz) - _S139.origin_0) * _S139.inverse_0;
        var _S148 : vec3<f32> = min(_S146, _S147);
        var _S149 : vec3<f32> = max(_S146, _S147);
        var _S150 : bool = (max(max(_S148.x, _S148.y), max(_S148.z, _S140))) <= (min(min(_S149.x, _S149.y), _S149.z));
        var _S151 : u32;
        if(_S150)
        {
            _S151 = (*_S141) + u32(1);
        }
        else
        {
            _S151 = u32(_S144.w);
        }
        (*_S141) = _S151;
        var _S152 : bool;
        if(_S150)
        {
            _S152 = (_S145.w) >= i32(0);
        }
        else
        {
            _S152 = false;
        }
        if(_S152)
        {
            var _S153 : bool = Solids_crosses_0(_S138, _S139, u32(_S145.w), &((*_S142)));
            found_2 = _S153;
        }
    }
    return found_2;
}

fn Solids_contains_0( _S154 : Solids_0,  _S155 : vec3<f32>) -> bool
{
    var touches_0 : bool;
    if((_S154.setting_1.nodeCount_0) == u32(0))
    {
        touches_0 = true;
    }
    else
    {
        touches_0 = (Solids_clearance_0(_S154, _S155)) > 0.0f;
    }
    if(touches_0)
    {
        return _S154.setting_1.hasRoom_0;
    }
    var _S156 : Line_0 = Line_x24init_0(_S154.setting_1.dimension_3, _S155, oblique_0(_S154.setting_1.dimension_3));
    var _S157 : f32 = Setting_tolerance_0(_S154.setting_1, length(_S155));
    var winding_1 : Winding_0 = Winding_x24init_0(i32(0), i32(0));
    var node_1 : u32 = u32(0);
    var crossing_1 : Crossing_0;
    touches_0 = false;
    for(;;)
    {
        var _S158 : bool = Solids_next_1(_S154, _S156, -16.0f * _S157, &(node_1), &(crossing_1));
        if(_S158)
        {
        }
        else
        {
            break;
        }
        if((abs(Solids_depth_0(_S154, Crossing_facet_0(crossing_1), _S155))) <= _S157)
        {
            touches_0 = true;
        }
        if((crossing_1.t_0) > 0.0f)
        {
            Winding_add_0(&(winding_1), Solids_ofRoom_0(_S154, Crossing_facet_0(crossing_1)), - Crossing_entry_0(crossing_1));
        }
    }
    if(touches_0)
    {
        touches_0 = true;
    }
    else
    {
        touches_0 = Winding_isSolid_0(winding_1, _S154.setting_1.hasRoom_0);
    }
    return touches_0;
}

fn tap_0( _S159 : Setting_0,  _S160 : vec3<i32>) -> vec3<f32>
{
    var _S161 : vec3<i32> = clamp(_S160, vec3<i32>(i32(0)), _S159.dims_0 - vec3<i32>(i32(1)));
    return entryPointParams_field_0[(_S161.x * _S159.dims_0.y + _S161.y) * _S159.dims_0.z + _S161.z].xyz;
}

fn readCubic_0( _S162 : Setting_0,  _S163 : vec3<f32>) -> vec3<f32>
{
    var t_5 : vec3<f32>;
    var _S164 : vec3<i32> = locate_0(_S162, _S163, &(t_5));
    var _S165 : vec3<f32> = tap_0(_S162, _S164);
    var _S166 : vec2<i32>;
    if((_S162.dimension_3) == i32(2))
    {
        _S166 = vec2<i32>(i32(0), i32(0));
    }
    else
    {
        _S166 = vec2<i32>(i32(-1), i32(2));
    }
    var _S167 : vec3<f32> = vec3<f32>(0.0f);
    var i_0 : i32 = i32(-1);
    var change_2 : vec3<f32> = _S167;
    for(;;)
    {
        if(i_0 <= i32(2))
        {
        }
        else
        {
            break;
        }
        var k_0 : i32 = _S166.x;
        for(;;)
        {
            if(k_0 <= (_S166.y))
            {
            }
            else
            {
                break;
            }
            var _S168 : f32 = cubicWeight_0(i_0, t_5.x) * cubicWeight_0(k_0, t_5.z);
            var change_3 : vec3<f32> = change_2 + (tap_0(_S162, _S164 + vec3<i32>(i_0, i32(-1), k_0)) - _S165) * vec3<f32>((_S168 * cubicWeight_0(i32(-1), t_5.y))) + (tap_0(_S162, _S164 + vec3<i32>(i_0, i32(0), k_0)) - _S165) * vec3<f32>((_S168 * cubicWeight_0(i32(0), t_5.y))) + (tap_0(_S162, _S164 + vec3<i32>(i_0, i32(1), k_0)) - _S165) * vec3<f32>((_S168 * cubicWeight_0(i32(1), t_5.y))) + (tap_0(_S162, _S164 + vec3<i32>(i_0, i32(2), k_0)) - _S165) * vec3<f32>((_S168 * cubicWeight_0(i32(2), t_5.y)));
            k_0 = k_0 + i32(1);
            change_2 = change_3;
        }
        i_0 = i_0 + i32(1);
    }
    return _S165 + change_2;
}

fn sampleInitial_0( _S169 : Solids_0,  _S170 : vec3<f32>,  _S171 : f32,  _S172 : ptr<function, Random_0>) -> vec3<f32>
{
    var _S173 : vec4<f32> = Random_uniforms_1(&((*_S172)));
    var _S174 : f32 = 2.0f * sqrt(_S171 * gamma_0(_S169.setting_1.dimension_3, _S173.xyz));
    var _S175 : vec4<f32> = Random_uniforms_1(&((*_S172)));
    var _S176 : vec3<f32> = direction_0(_S169.setting_1.dimension_3, _S175.xy) * vec3<f32>(_S174);
    var _S177 : i32;
    if(_S169.setting_1.antithetic_0)
    {
        _S177 = i32(2);
    }
    else
    {
        _S177 = i32(1);
    }
    var _S178 : vec3<f32> = vec3<f32>(0.0f);
    var side_0 : i32 = i32(0);
    var sum_0 : vec3<f32> = _S178;
    for(;;)
    {
        if(side_0 < _S177)
        {
        }
        else
        {
            break;
        }
        var _S179 : vec3<f32>;
        if(side_0 == i32(0))
        {
            _S179 = _S170 + _S176;
        }
        else
        {
            _S179 = _S170 - _S176;
        }
        if(!Solids_contains_0(_S169, _S179))
        {
            sum_0 = sum_0 + readCubic_0(_S169.setting_1, _S179);
        }
        side_0 = side_0 + i32(1);
    }
    return sum_0 / vec3<f32>(f32(_S177));
}

@compute
@workgroup_size(64, 1, 1)
fn pointwise_heat_walk(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var _S180 : Batch_0 = Batch_x24init_0(entryPointParams_0.range_0);
    var _S181 : u32 = threadIndex_0(group_2, local_1, u32(64));
    var _S182 : bool;
    if(_S181 >= (_S180.points_0 * _S180.samples_0))
    {
        _S182 = true;
    }
    else
    {
        if((entryPointParams_0.launch_0) > u32(0))
        {
            _S182 = entryPointParams_owed_0[_S181] < i32(0);
        }
        else
        {
            _S182 = false;
        }
    }
    if(_S182)
    {
        return;
    }
    var _S183 : Setting_0 = Setting_x24init_0();
    var _S184 : Solids_0 = Solids_x24init_0(_S183);
    var _S185 : u32 = _S181 / _S180.samples_0;
    var _S186 : vec4<f32> = entryPointParams_points_0[_S180.firstPoint_0 + _S185];
    var _S187 : u32 = _S181 % _S180.samples_0;
    var _S188 : vec3<f32> = _S186.xyz;
    var random_1 : Random_0 = Random_fork_0(Random_at_0(_S183.random_0, _S188), u32(3), _S180.firstSample_0 + _S187, entryPointParams_0.launch_0 + u32(1));
    var place_0 : vec4<f32>;
    if((entryPointParams_0.launch_0) == u32(0))
    {
        place_0 = vec4<f32>(_S188, entryPointParams_0.time_0);
    }
    else
    {
        place_0 = entryPointParams_places_0[_S181];
    }
    var sum_1 : vec3<f32>;
    if((entryPointParams_0.launch_0) == u32(0))
    {
        sum_1 = vec3<f32>(0.0f);
    }
    else
    {
        sum_1 = entryPointParams_samples_0[_S181].xyz;
    }
    var weight_2 : f32;
    if((entryPointParams_0.launch_0) == u32(0))
    {
        weight_2 = -0.5f;
    }
    else
    {
        weight_2 = entryPointParams_samples_0[_S181].w;
    }
    var left_0 : i32;
    if((entryPointParams_0.launch_0) == u32(0))
    {
        if((_S186.w) == 0.0f)
        {
            left_0 = i32(0);
        }
        else
        {
            left_0 = i32(-1);
        }
    }
    else
    {
        left_0 = entryPointParams_owed_0[_S181];
    }
    var turn_0 : u32 = u32(0);
    for(;;)
    {
        if(turn_0 < u32(3))
        {
            _S182 = left_0 >= i32(0);
        }
        else
        {
            _S182 = false;
        }
        if(_S182)
        {
        }
        else
        {
            break;
        }
        var _S189 : bool;
        var sum_2 : vec3<f32>;
        var weight_3 : f32;
        var left_1 : i32;
        if(left_0 == i32(0))
        {
            var _S190 : vec4<f32> = Random_uniforms_0(&(random_1));
            var _S191 : f32 = 0.25f / gamma_0(_S183.dimension_3, _S190.xyz);
            var _S192 : vec3<f32> = place_0.xyz;
            var _S193 : f32 = Solids_clearance_0(_S184, _S192);
            var _S194 : f32 = place_0.w;
            var place_1 : vec4<f32>;
            if((_S193 * _S193 * _S191) < _S194)
            {
                var _S195 : vec4<f32> = Random_uniforms_0(&(random_1));
                var _S196 : Landing_0 = sampleLine_0(_S184, _S192, _S195.xyz);
                var _S197 : vec3<f32> = _S196.y_0 - _S192;
                var place_2 : vec4<f32> = vec4<f32>(_S196.y_0, _S194 - dot(_S197, _S197) * _S191);
                if((_S196.weight_0) != 0.0f)
                {
                    _S189 = (place_2.w) > 0.0f;
                }
                else
                {
                    _S189 = false;
                }
                if(_S189)
                {
                    var weight_4 : f32 = weight_2 * - _S196.weight_0;
                    var sum_3 : vec3<f32> = sum_1 + (entryPointParams_0.wall_0.xyz + vec3<f32>(entryPointParams_0.wall_0.w) * Solids_velocity_0(_S184, _S196.facet_0, _S196.y_0)) * vec3<f32>((2.0f * weight_4));
                    left_1 = entryPointParams_0.perStep_0;
                    weight_3 = weight_4;
                    sum_2 = sum_3;
                }
                else
                {
                    left_1 = i32(-1);
                    weight_3 = weight_2;
                    sum_2 = sum_1;
                }
                place_1 = place_2;
            }
            else
            {
                place_1 = place_0;
                left_1 = i32(-1);
                weight_3 = weight_2;
                sum_2 = sum_1;
            }
            place_0 = place_1;
        }
        else
        {
            left_1 = left_0;
            weight_3 = weight_2;
            sum_2 = sum_1;
        }
        var _S198 : vec3<f32> = vec3<f32>(0.0f);
        var taken_0 : u32 = u32(0);
        left_0 = left_1;
        var initial_0 : vec3<f32> = _S198;
        for(;;)
        {
            if(taken_0 < u32(5))
            {
                _S189 = left_0 > i32(0);
            }
            else
            {
                _S189 = false;
            }
            if(_S189)
            {
            }
            else
            {
                break;
            }
            var _S199 : vec3<f32> = sampleInitial_0(_S184, place_0.xyz, place_0.w, &(random_1));
            var initial_1 : vec3<f32> = initial_0 + _S199;
            var _S200 : i32 = left_0 - i32(1);
            taken_0 = taken_0 + u32(1);
            left_0 = _S200;
            initial_0 = initial_1;
        }
        var sum_4 : vec3<f32> = sum_2 - initial_0 * vec3<f32>((2.0f * weight_3 / f32(entryPointParams_0.perStep_0)));
        turn_0 = turn_0 + u32(1);
        weight_2 = weight_3;
        sum_1 = sum_4;
    }
    entryPointParams_samples_0[_S181] = vec4<f32>(sum_1, weight_2);
    entryPointParams_owed_0[_S181] = left_0;
    if(left_0 >= i32(0))
    {
        entryPointParams_places_0[_S181] = place_0;
        var _S201 : u32 = atomicAdd(&(entryPointParams_unfinished_0[i32(0)]), u32(1));
    }
    return;
}
