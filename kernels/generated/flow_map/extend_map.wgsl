struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) facts_0 : vec4<i32>,
    @align(16) margin_0 : f32,
    @align(4) isFresh_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_x_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_y_0 : array<f32>;

@binding(3) @group(0) var<storage, read> entryPointParams_z_0 : array<f32>;

@binding(4) @group(0) var<storage, read> entryPointParams_trust_0 : array<f32>;

@binding(5) @group(0) var<storage, read> entryPointParams_back_0 : array<vec4<f32>>;

@binding(6) @group(0) var<storage, read> entryPointParams_walls_0 : array<u32>;

@binding(7) @group(0) var<storage, read_write> entryPointParams_extended_0 : array<vec4<f32>>;

struct Lattice_0
{
     size_0 : vec3<i32>,
     strides_0 : vec3<i32>,
};

fn Lattice_x24init_0( dims_1 : vec4<i32>) -> Lattice_0
{
    var _S1 : Lattice_0;
    _S1.size_0 = dims_1.xyz;
    var _S2 : i32 = dims_1.w;
    _S1.strides_0 = vec3<i32>(_S2 * (dims_1.y + i32(3)), _S2, i32(1));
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

fn itemOf_0( group_2 : vec3<u32>,  local_1 : vec3<u32>) -> i32
{
    return i32(threadIndex_0(group_2, local_1, u32(128)));
}

fn nodeOf_0( group_3 : vec3<u32>,  local_2 : vec3<u32>,  counts_0 : vec3<i32>) -> vec3<i32>
{
    var item_0 : i32 = itemOf_0(group_3, local_2);
    var _S3 : i32 = counts_0.y;
    var _S4 : i32 = counts_0.z;
    var _S5 : i32 = item_0 / (_S3 * _S4);
    var _S6 : i32 = item_0 / _S4;
    var _S7 : i32 = _S6 % _S3;
    var _S8 : i32 = item_0 % _S4;
    return vec3<i32>(_S5, _S7, _S8);
}

fn Lattice_offset_0( this_0 : Lattice_0,  step_0 : vec3<i32>) -> i32
{
    return step_0.x * this_0.strides_0.x + step_0.y * this_0.strides_0.y + step_0.z;
}

fn Lattice_index_0( this_1 : Lattice_0,  cell_0 : vec3<i32>) -> i32
{
    return Lattice_offset_0(this_1, cell_0 + vec3<i32>(i32(2), i32(1), i32(1)));
}

fn unit_0( axis_0 : i32) -> vec3<i32>
{
    var _S9 : i32;
    if(axis_0 == i32(0))
    {
        _S9 = i32(1);
    }
    else
    {
        _S9 = i32(0);
    }
    var _S10 : i32;
    if(axis_0 == i32(1))
    {
        _S10 = i32(1);
    }
    else
    {
        _S10 = i32(0);
    }
    var _S11 : i32;
    if(axis_0 == i32(2))
    {
        _S11 = i32(1);
    }
    else
    {
        _S11 = i32(0);
    }
    return vec3<i32>(_S9, _S10, _S11);
}

struct Corners_0
{
     base_0 : i32,
     low_0 : vec4<f32>,
     high_0 : vec4<f32>,
};

fn Corners_x24init_0( first_0 : i32,  share_0 : vec3<f32>) -> Corners_0
{
    var rest_0 : vec3<f32> = vec3<f32>(1.0f) - share_0;
    var _S12 : f32 = rest_0.y;
    var _S13 : f32 = share_0.y;
    var _S14 : f32 = rest_0.z;
    var _S15 : f32 = share_0.z;
    var face_0 : vec4<f32> = vec4<f32>(_S12, _S12, _S13, _S13) * vec4<f32>(_S14, _S15, _S14, _S15);
    var _S16 : Corners_0;
    _S16.base_0 = first_0;
    _S16.low_0 = face_0 * vec4<f32>(rest_0.x);
    _S16.high_0 = face_0 * vec4<f32>(share_0.x);
    return _S16;
}

struct Stencil_0
{
     corners_0 : Corners_0,
     arrived_0 : bool,
};

fn Stencil_x24init_0( corners_1 : Corners_0,  arrived_1 : bool) -> Stencil_0
{
    var _S17 : Stencil_0;
    _S17.corners_0 = corners_1;
    _S17.arrived_0 = arrived_1;
    return _S17;
}

fn Lattice_length_0( this_2 : Lattice_0) -> i32
{
    return this_2.strides_0.x * (this_2.size_0.x + i32(7));
}

fn sectionBytes_0( lattice_0 : Lattice_0) -> i32
{
    return ((Lattice_length_0(lattice_0) + i32(3)) & (i32(-4)));
}

fn greatest_0( v_0 : vec3<f32>) -> f32
{
    return max(v_0.x, max(v_0.y, v_0.z));
}

fn Lattice_cell_0( this_3 : Lattice_0,  at_0 : i32) -> vec3<i32>
{
    var _S18 : i32 = this_3.strides_0.x;
    var rest_1 : i32 = at_0 % _S18;
    var _S19 : i32 = at_0 / _S18;
    var _S20 : i32 = _S19 - i32(2);
    var _S21 : i32 = this_3.strides_0.y;
    var _S22 : i32 = rest_1 / _S21;
    var _S23 : i32 = _S22 - i32(1);
    var _S24 : i32 = rest_1 % _S21;
    return vec3<i32>(_S20, _S23, _S24 - i32(1));
}

fn along_0( v_1 : vec3<f32>,  axis_1 : i32) -> f32
{
    var _S25 : f32;
    if(axis_1 == i32(0))
    {
        _S25 = v_1.x;
    }
    else
    {
        if(axis_1 == i32(1))
        {
            _S25 = v_1.y;
        }
        else
        {
            _S25 = v_1.z;
        }
    }
    return _S25;
}

fn Lattice_stride_0( this_4 : Lattice_0,  axis_2 : i32) -> i32
{
    return Lattice_offset_0(this_4, unit_0(axis_2));
}

fn Lattice_face_0( this_5 : Lattice_0,  at_1 : i32,  side_0 : i32) -> i32
{
    return at_1 + Lattice_stride_0(this_5, side_0 / i32(2)) * (side_0 % i32(2));
}

struct Arrival_0
{
     cell_1 : vec3<i32>,
     offset_0 : vec3<f32>,
     blocked_0 : bool,
};

fn Arrival_x24init_0( cell_2 : vec3<i32>,  offset_1 : vec3<f32>,  blocked_1 : bool) -> Arrival_0
{
    var _S26 : Arrival_0;
    _S26.cell_1 = cell_2;
    _S26.offset_0 = offset_1;
    _S26.blocked_0 = blocked_1;
    return _S26;
}

fn Lattice_corner_0( this_6 : Lattice_0,  bits_0 : i32) -> i32
{
    return Lattice_offset_0(this_6, vec3<i32>((bits_0 >> (u32(2))), (((bits_0 >> (u32(1)))) & (i32(1))), (bits_0 & (i32(1)))));
}

fn spreadBits_0( bits_1 : u32) -> vec4<f32>
{
    return vec4<f32>(f32((bits_1 & (u32(1)))), f32((((bits_1 >> (u32(1)))) & (u32(1)))), f32((((bits_1 >> (u32(2)))) & (u32(1)))), f32((((bits_1 >> (u32(3)))) & (u32(1)))));
}

fn Corners_total_0( this_7 : Corners_0) -> f32
{
    return dot(this_7.low_0 + this_7.high_0, vec4<f32>(1.0f));
}

fn Corners_weight_0( this_8 : Corners_0,  corner_0 : i32) -> f32
{
    var four_0 : vec4<f32>;
    if(corner_0 < i32(4))
    {
        four_0 = this_8.low_0;
    }
    else
    {
        four_0 = this_8.high_0;
    }
    var _S27 : f32;
    if(((corner_0 & (i32(2)))) == i32(0))
    {
        if(((corner_0 & (i32(1)))) == i32(0))
        {
            _S27 = four_0.x;
        }
        else
        {
            _S27 = four_0.y;
        }
    }
    else
    {
        if(((corner_0 & (i32(1)))) == i32(0))
        {
            _S27 = four_0.z;
        }
        else
        {
            _S27 = four_0.w;
        }
    }
    return _S27;
}

struct Sampler_0
{
     lattice_1 : Lattice_0,
     facts_1 : vec4<i32>,
     direction_0 : i32,
     barrier_0 : i32,
     faceAxis_0 : i32,
     leaves_0 : bool,
};

fn Sampler_x24init_0( _S28 : Lattice_0,  _S29 : vec4<i32>,  _S30 : i32,  _S31 : i32,  _S32 : i32,  _S33 : bool) -> Sampler_0
{
    var _S34 : Sampler_0;
    _S34.lattice_1 = _S28;
    _S34.facts_1 = _S29;
    _S34.direction_0 = _S30;
    _S34.barrier_0 = _S31;
    _S34.faceAxis_0 = _S32;
    _S34.leaves_0 = _S33;
    return _S34;
}

fn Sampler_openSides_0( _S35 : Sampler_0,  _S36 : i32) -> vec3<f32>
{
    var bits_2 : i32;
    if(_S35.leaves_0)
    {
        bits_2 = ((_S35.facts_1.w) >> (u32(_S36)));
    }
    else
    {
        bits_2 = i32(0);
    }
    return vec3<f32>(f32((bits_2 & (i32(1)))), f32((((bits_2 >> (u32(2)))) & (i32(1)))), f32((((bits_2 >> (u32(4)))) & (i32(1)))));
}

fn Sampler_low_0( _S37 : Sampler_0) -> vec3<f32>
{
    return (vec3<f32>(0) - Sampler_openSides_0(_S37, i32(0)));
}

fn Sampler_counts_0( _S38 : Sampler_0) -> vec3<i32>
{
    return _S38.lattice_1.size_0 + unit_0(_S38.faceAxis_0);
}

fn Sampler_high_0( _S39 : Sampler_0) -> vec3<f32>
{
    return vec3<f32>(Sampler_counts_0(_S39) - vec3<i32>(i32(1))) + Sampler_openSides_0(_S39, i32(1));
}

fn byteAt_0( _S40 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S40 >> (u32(2)))] >> (u32(((_S40 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Sampler_clearance_0( _S41 : Sampler_0,  _S42 : i32) -> f32
{
    var _S43 : f32;
    if((_S41.facts_1.z) != i32(0))
    {
        _S43 = f32(byteAt_0(i32(2) * sectionBytes_0(_S41.lattice_1) + _S42));
    }
    else
    {
        _S43 = 1.0e+09f;
    }
    return _S43;
}

struct Links_0
{
     first_1 : i32,
     lattice_2 : Lattice_0,
     barrier_1 : i32,
};

fn Links_x24init_0( _S44 : i32,  _S45 : Lattice_0,  _S46 : i32) -> Links_0
{
    var _S47 : Links_0;
    _S47.first_1 = _S44;
    _S47.lattice_2 = _S45;
    _S47.barrier_1 = _S46;
    return _S47;
}

fn Sampler_linksAt_0( _S48 : Sampler_0,  _S49 : bool) -> Links_0
{
    var _S50 : i32;
    if(_S49)
    {
        _S50 = sectionBytes_0(_S48.lattice_1);
    }
    else
    {
        _S50 = i32(0);
    }
    return Links_x24init_0(_S50, _S48.lattice_1, _S48.barrier_0);
}

fn byteAt_1( _S51 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S51 >> (u32(2)))] >> (u32(((_S51 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_0( _S52 : Links_0,  _S53 : i32) -> u32
{
    return byteAt_1(_S52.first_1 + _S53);
}

fn Links_fills_0( _S54 : Links_0,  _S55 : i32) -> bool
{
    var _S56 : u32 = Links_flags_0(_S54, _S55);
    var _S57 : u32;
    if((_S54.barrier_1) == i32(0))
    {
        _S57 = u32(6);
    }
    else
    {
        _S57 = u32(7);
    }
    return ((((_S56 >> (_S57))) & (u32(1)))) != u32(0);
}

fn Sampler_anchor_0( _S58 : Sampler_0,  _S59 : i32) -> i32
{
    var _S60 : i32 = i32(3) * sectionBytes_0(_S58.lattice_1) / i32(4);
    var _S61 : bool = (_S58.direction_0) == i32(2);
    var lower_0 : i32;
    if(_S61)
    {
        lower_0 = i32(2) * _S58.facts_1.x;
    }
    else
    {
        lower_0 = i32(0);
    }
    var _S62 : i32 = _S60 + lower_0;
    if(_S61)
    {
        lower_0 = _S58.facts_1.y;
    }
    else
    {
        lower_0 = _S58.facts_1.x;
    }
    var _S63 : i32 = lower_0;
    lower_0 = i32(0);
    var upper_0 : i32 = _S63;
    for(;;)
    {
        if(lower_0 < upper_0)
        {
        }
        else
        {
            break;
        }
        var middle_0 : i32 = (lower_0 + upper_0) / i32(2);
        var _S64 : i32 = _S62 + i32(2) * middle_0;
        var key_0 : i32 = i32(entryPointParams_walls_0[_S64]);
        if(key_0 == _S59)
        {
            return i32(entryPointParams_walls_0[_S64 + i32(1)]);
        }
        if(key_0 < _S59)
        {
            lower_0 = middle_0 + i32(1);
        }
        else
        {
            upper_0 = middle_0;
        }
    }
    return i32(-2);
}

fn Sampler_start_0( _S65 : Sampler_0,  _S66 : vec3<i32>) -> i32
{
    var at_2 : i32 = Lattice_index_0(_S65.lattice_1, _S66);
    if(Links_fills_0(Sampler_linksAt_0(_S65, (_S65.direction_0) != i32(0)), at_2))
    {
        return i32(-1);
    }
    var _S67 : bool;
    if((_S65.facts_1.x) == i32(0))
    {
        _S67 = true;
    }
    else
    {
        _S67 = (_S65.direction_0) == i32(1);
    }
    if(_S67)
    {
        _S67 = true;
    }
    else
    {
        _S67 = (Sampler_clearance_0(_S65, at_2)) > 0.0f;
    }
    if(_S67)
    {
        return at_2;
    }
    var _S68 : i32 = Sampler_anchor_0(_S65, at_2);
    var _S69 : i32;
    if(_S68 == i32(-2))
    {
        _S69 = at_2;
    }
    else
    {
        if((_S65.direction_0) == i32(3))
        {
            _S69 = i32(-1);
        }
        else
        {
            _S69 = _S68;
        }
    }
    return _S69;
}

fn Sampler_links_0( _S70 : Sampler_0) -> Links_0
{
    var _S71 : bool;
    if((_S70.direction_0) == i32(0))
    {
        _S71 = true;
    }
    else
    {
        _S71 = (_S70.direction_0) == i32(1);
    }
    return Sampler_linksAt_0(_S70, _S71);
}

fn byteAt_2( _S72 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S72 >> (u32(2)))] >> (u32(((_S72 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_1( _S73 : Links_0,  _S74 : i32) -> u32
{
    return byteAt_2(_S73.first_1 + _S74);
}

fn Links_blocks_0( _S75 : Links_0,  _S76 : i32,  _S77 : i32) -> bool
{
    return (((((Links_flags_1(_S75, Lattice_face_0(_S75.lattice_2, _S76, _S77))) >> (u32(_S75.barrier_1 + _S77 / i32(2))))) & (u32(1)))) != u32(0);
}

fn Links_walk_0( _S78 : Links_0,  _S79 : vec3<i32>,  _S80 : vec3<f32>) -> Arrival_0
{
    var _S81 : vec3<f32>;
    var goal_0 : vec3<f32> = clamp(_S80, vec3<f32>(-1.0f), vec3<f32>(_S78.lattice_2.size_0));
    var cell_3 : vec3<i32> = _S79;
    for(;;)
    {
        var _S82 : vec3<f32> = goal_0 - vec3<f32>(cell_3);
        _S81 = _S82;
        var _S83 : f32 = along_0(_S82, i32(0));
        var _S84 : i32;
        if(_S83 > 0.0f)
        {
            _S84 = i32(1);
        }
        else
        {
            _S84 = i32(0);
        }
        var _S85 : f32 = abs(_S83);
        var _S86 : bool;
        if(_S85 > 0.5f)
        {
            _S86 = !Links_blocks_0(_S78, Lattice_index_0(_S78.lattice_2, cell_3), _S84);
        }
        else
        {
            _S86 = false;
        }
        var step_1 : i32;
        var longest_0 : f32;
        if(_S86)
        {
            longest_0 = _S85;
            step_1 = _S84;
        }
        else
        {
            longest_0 = 0.5f;
            step_1 = i32(-1);
        }
        var _S87 : f32 = along_0(_S82, i32(1));
        var _S88 : i32;
        if(_S87 > 0.0f)
        {
            _S88 = i32(1);
        }
        else
        {
            _S88 = i32(0);
        }
        var side_1 : i32 = i32(2) + _S88;
        var _S89 : f32 = abs(_S87);
        var _S90 : bool;
        if(_S89 > longest_0)
        {
            _S90 = !Links_blocks_0(_S78, Lattice_index_0(_S78.lattice_2, cell_3), side_1);
        }
        else
        {
            _S90 = false;
        }
        var step_2 : i32;
        var longest_1 : f32;
        if(_S90)
        {
            longest_1 = _S89;
            step_2 = side_1;
        }
        else
        {
            longest_1 = longest_0;
            step_2 = step_1;
        }
        var _S91 : f32 = along_0(_S82, i32(2));
        var _S92 : i32;
        if(_S91 > 0.0f)
        {
            _S92 = i32(1);
        }
        else
        {
            _S92 = i32(0);
        }
        var side_2 : i32 = i32(4) + _S92;
        var _S93 : bool;
        if((abs(_S91)) > longest_1)
        {
            _S93 = !Links_blocks_0(_S78, Lattice_index_0(_S78.lattice_2, cell_3), side_2);
        }
        else
        {
            _S93 = false;
        }
        var step_3 : i32;
        if(_S93)
        {
            step_3 = side_2;
        }
        else
        {
            step_3 = step_2;
        }
        if(step_3 < i32(0))
        {
            break;
        }
        var cell_4 : vec3<i32> = cell_3 + unit_0(step_3 / i32(2)) * vec3<i32>((step_3 % i32(2) * i32(2) - i32(1)));
        cell_3 = cell_4;
    }
    return Arrival_x24init_0(cell_3, clamp(_S81, vec3<f32>(-0.5f), vec3<f32>(0.5f)), (greatest_0(abs(_S81))) > 0.5f);
}

fn Links_corners_0( _S94 : Links_0,  _S95 : Arrival_0,  _S96 : i32) -> Corners_0
{
    var _S97 : i32;
    if((_S95.offset_0.x) < 0.0f)
    {
        _S97 = i32(1);
    }
    else
    {
        _S97 = i32(0);
    }
    var _S98 : i32;
    if((_S95.offset_0.y) < 0.0f)
    {
        _S98 = i32(1);
    }
    else
    {
        _S98 = i32(0);
    }
    var _S99 : i32;
    if((_S95.offset_0.z) < 0.0f)
    {
        _S99 = i32(1);
    }
    else
    {
        _S99 = i32(0);
    }
    var below_0 : vec3<i32> = vec3<i32>(_S97, _S98, _S99);
    var found_0 : Corners_0 = Corners_x24init_0(Lattice_index_0(_S94.lattice_2, _S95.cell_1 - below_0), _S95.offset_0 + vec3<f32>(below_0));
    var _S100 : vec3<u32> = vec3<u32>(vec3<i32>(i32(0)));
    var corner_1 : i32 = i32(0);
    var open_0 : vec3<u32> = _S100;
    for(;;)
    {
        if(corner_1 < i32(8))
        {
        }
        else
        {
            break;
        }
        var bits_3 : u32 = ~(((Links_flags_1(_S94, found_0.base_0 + Lattice_corner_0(_S94.lattice_2, corner_1))) >> (u32(_S94.barrier_1))));
        var _S101 : u32 = u32(corner_1);
        var open_1 : vec3<u32> = (open_0 | (vec3<u32>((((bits_3 & (u32(1)))) << (_S101)), (((((bits_3 >> (u32(1)))) & (u32(1)))) << (_S101)), (((((bits_3 >> (u32(2)))) & (u32(1)))) << (_S101)))));
        corner_1 = corner_1 + i32(1);
        open_0 = open_1;
    }
    var _S102 : vec3<u32> = (open_0 & (vec3<u32>(u32(240), u32(204), u32(170))));
    var _S103 : u32 = (u32(1) << (u32(i32(4) * _S97 + i32(2) * _S98 + _S99)));
    var _S104 : u32 = _S102.x;
    var reached_0 : u32 = (_S103 | (((((((_S103 << (u32(4)))) & (_S104))) | (((((_S103 & (_S104))) >> (u32(4)))))))));
    var _S105 : u32 = _S102.y;
    var reached_1 : u32 = (reached_0 | (((((((reached_0 << (u32(2)))) & (_S105))) | (((((reached_0 & (_S105))) >> (u32(2)))))))));
    var _S106 : u32 = _S102.z;
    var reached_2 : u32 = (reached_1 | (((((((reached_1 << (u32(1)))) & (_S106))) | (((((reached_1 & (_S106))) >> (u32(1)))))))));
    var reached_3 : u32 = (reached_2 | (((((((reached_2 << (u32(4)))) & (_S104))) | (((((reached_2 & (_S104))) >> (u32(4)))))))));
    var reached_4 : u32 = (reached_3 | (((((((reached_3 << (u32(2)))) & (_S105))) | (((((reached_3 & (_S105))) >> (u32(2)))))))));
    var reached_5 : u32 = (reached_4 | (((((((reached_4 << (u32(1)))) & (_S106))) | (((((reached_4 & (_S106))) >> (u32(1)))))))));
    var reached_6 : u32;
    if(_S96 >= i32(0))
    {
        if(_S96 == i32(0))
        {
            reached_6 = open_0.x;
        }
        else
        {
            if(_S96 == i32(1))
            {
                reached_6 = open_0.y;
            }
            else
            {
                reached_6 = open_0.z;
            }
        }
        reached_6 = (reached_5 & (reached_6));
    }
    else
    {
        reached_6 = reached_5;
    }
    found_0.low_0 = found_0.low_0 * spreadBits_0(reached_6);
    found_0.high_0 = found_0.high_0 * spreadBits_0((reached_6 >> (u32(4))));
    var total_0 : f32 = Corners_total_0(found_0);
    var scale_0 : f32;
    if(total_0 > 9.99999997475242708e-07f)
    {
        scale_0 = 1.0f / total_0;
    }
    else
    {
        scale_0 = 0.0f;
    }
    found_0.low_0 = found_0.low_0 * vec4<f32>(scale_0);
    found_0.high_0 = found_0.high_0 * vec4<f32>(scale_0);
    return found_0;
}

fn Sampler_stencil_0( _S107 : Sampler_0,  _S108 : vec3<i32>,  _S109 : vec3<f32>) -> Stencil_0
{
    var _S110 : vec3<f32> = vec3<f32>(_S108);
    var held_0 : vec3<f32> = clamp(_S109, Sampler_low_0(_S107) - _S110, Sampler_high_0(_S107) - _S110);
    var whole_0 : vec3<f32> = floor(held_0);
    var at_3 : i32 = Lattice_index_0(_S107.lattice_1, _S108);
    var found_1 : Stencil_0 = Stencil_x24init_0(Corners_x24init_0(at_3 + Lattice_offset_0(_S107.lattice_1, vec3<i32>(whole_0)), held_0 - whole_0), (all((held_0 == _S109))));
    if((Sampler_clearance_0(_S107, at_3)) <= (ceil(greatest_0(abs(held_0)))))
    {
        var _S111 : i32 = Sampler_start_0(_S107, _S108);
        if(_S111 == i32(-1))
        {
            var _S112 : vec4<f32> = vec4<f32>(0.0f);
            found_1.corners_0.low_0 = _S112;
            found_1.corners_0.high_0 = _S112;
            found_1.arrived_0 = false;
        }
        else
        {
            var _S113 : Links_0 = Sampler_links_0(_S107);
            var _S114 : vec3<i32> = Lattice_cell_0(_S107.lattice_1, _S111);
            var _S115 : Arrival_0 = Links_walk_0(_S113, _S114, _S110 + held_0);
            found_1.corners_0 = Links_corners_0(_S113, _S115, _S107.faceAxis_0);
            var _S116 : bool;
            if(found_1.arrived_0)
            {
                _S116 = !_S115.blocked_0;
            }
            else
            {
                _S116 = false;
            }
            if(_S116)
            {
                _S116 = (Corners_total_0(found_1.corners_0)) > 0.0f;
            }
            else
            {
                _S116 = false;
            }
            found_1.arrived_0 = _S116;
        }
    }
    return found_1;
}

fn interpolate_0( _S117 : Lattice_0,  _S118 : Corners_0) -> f32
{
    return entryPointParams_x_0[_S118.base_0 + Lattice_corner_0(_S117, i32(0))] * Corners_weight_0(_S118, i32(0)) + entryPointParams_x_0[_S118.base_0 + Lattice_corner_0(_S117, i32(1))] * Corners_weight_0(_S118, i32(1)) + entryPointParams_x_0[_S118.base_0 + Lattice_corner_0(_S117, i32(2))] * Corners_weight_0(_S118, i32(2)) + entryPointParams_x_0[_S118.base_0 + Lattice_corner_0(_S117, i32(3))] * Corners_weight_0(_S118, i32(3)) + entryPointParams_x_0[_S118.base_0 + Lattice_corner_0(_S117, i32(4))] * Corners_weight_0(_S118, i32(4)) + entryPointParams_x_0[_S118.base_0 + Lattice_corner_0(_S117, i32(5))] * Corners_weight_0(_S118, i32(5)) + entryPointParams_x_0[_S118.base_0 + Lattice_corner_0(_S117, i32(6))] * Corners_weight_0(_S118, i32(6)) + entryPointParams_x_0[_S118.base_0 + Lattice_corner_0(_S117, i32(7))] * Corners_weight_0(_S118, i32(7));
}

fn cubicTerm_0( _S119 : Sampler_0,  _S120 : vec3<i32>,  _S121 : vec3<f32>,  _S122 : Stencil_0) -> f32
{
    if(!_S122.arrived_0)
    {
        return 0.0f;
    }
    var _S123 : vec3<f32> = floor(_S121);
    var high_1 : vec3<f32> = _S121 - _S123;
    var corner_2 : vec3<i32> = _S120 + vec3<i32>(_S123);
    var _S124 : vec3<i32> = Sampler_counts_0(_S119);
    var _S125 : bool;
    if((any((corner_2 < vec3<i32>(i32(0))))))
    {
        _S125 = true;
    }
    else
    {
        _S125 = (any(((vec3<f32>(corner_2) + high_1) > vec3<f32>(_S124 - vec3<i32>(i32(1))))));
    }
    if(_S125)
    {
        return 0.0f;
    }
    var base_1 : i32 = Lattice_index_0(_S119.lattice_1, corner_2);
    var leastClearance_0 : f32;
    if((_S119.faceAxis_0) < i32(0))
    {
        leastClearance_0 = 2.0f;
    }
    else
    {
        leastClearance_0 = 3.0f;
    }
    if(base_1 != (_S122.corners_0.base_0))
    {
        _S125 = true;
    }
    else
    {
        _S125 = (Sampler_clearance_0(_S119, base_1)) < leastClearance_0;
    }
    if(_S125)
    {
        return 0.0f;
    }
    var axis_3 : i32 = i32(0);
    var sum_0 : f32 = 0.0f;
    for(;;)
    {
        if(axis_3 < i32(3))
        {
        }
        else
        {
            break;
        }
        var place_0 : f32 = along_0(vec3<f32>(corner_2), axis_3);
        if(place_0 < 1.0f)
        {
            _S125 = true;
        }
        else
        {
            _S125 = place_0 >= (along_0(vec3<f32>(_S124), axis_3) - 2.0f);
        }
        if(_S125)
        {
            axis_3 = axis_3 + i32(1);
            continue;
        }
        var _S126 : i32 = Lattice_stride_0(_S119.lattice_1, axis_3);
        var _S127 : i32 = (axis_3 + i32(1)) % i32(3);
        var _S128 : i32 = (axis_3 + i32(2)) % i32(3);
        var _S129 : f32 = along_0(high_1, axis_3);
        var _S130 : f32 = along_0(high_1, _S127);
        var _S131 : f32 = along_0(high_1, _S128);
        var _S132 : f32 = _S129 * (1.0f - _S129) / -6.0f;
        var edge_0 : i32 = i32(0);
        var sum_1 : f32 = sum_0;
        for(;;)
        {
            if(edge_0 < i32(4))
            {
            }
            else
            {
                break;
            }
            var _S133 : i32 = edge_0 % i32(2);
            var at_4 : i32 = base_1 + edge_0 / i32(2) * Lattice_stride_0(_S119.lattice_1, _S127) + _S133 * Lattice_stride_0(_S119.lattice_1, _S128);
            if((edge_0 / i32(2)) == i32(0))
            {
                leastClearance_0 = 1.0f - _S130;
            }
            else
            {
                leastClearance_0 = _S130;
            }
            var _S134 : f32;
            if(_S133 == i32(0))
            {
                _S134 = 1.0f - _S131;
            }
            else
            {
                _S134 = _S131;
            }
            var first_2 : f32 = entryPointParams_x_0[at_4];
            var second_0 : f32 = entryPointParams_x_0[at_4 + _S126];
            var sum_2 : f32 = sum_1 + leastClearance_0 * _S134 * _S132 * ((2.0f - _S129) * (entryPointParams_x_0[at_4 - _S126] - 2.0f * first_2 + second_0) + (1.0f + _S129) * (first_2 - 2.0f * second_0 + entryPointParams_x_0[at_4 + i32(2) * _S126]));
            edge_0 = edge_0 + i32(1);
            sum_1 = sum_2;
        }
        sum_0 = sum_1;
        axis_3 = axis_3 + i32(1);
    }
    return sum_0;
}

fn readAt_0( _S135 : Sampler_0,  _S136 : vec3<i32>,  _S137 : vec3<f32>,  _S138 : Stencil_0,  _S139 : bool) -> f32
{
    var _S140 : f32 = interpolate_0(_S135.lattice_1, _S138.corners_0);
    var value_0 : f32;
    if(_S139)
    {
        value_0 = _S140 + cubicTerm_0(_S135, _S136, _S137, _S138);
    }
    else
    {
        value_0 = _S140;
    }
    return value_0;
}

fn interpolate_1( _S141 : Lattice_0,  _S142 : Corners_0) -> f32
{
    return entryPointParams_y_0[_S142.base_0 + Lattice_corner_0(_S141, i32(0))] * Corners_weight_0(_S142, i32(0)) + entryPointParams_y_0[_S142.base_0 + Lattice_corner_0(_S141, i32(1))] * Corners_weight_0(_S142, i32(1)) + entryPointParams_y_0[_S142.base_0 + Lattice_corner_0(_S141, i32(2))] * Corners_weight_0(_S142, i32(2)) + entryPointParams_y_0[_S142.base_0 + Lattice_corner_0(_S141, i32(3))] * Corners_weight_0(_S142, i32(3)) + entryPointParams_y_0[_S142.base_0 + Lattice_corner_0(_S141, i32(4))] * Corners_weight_0(_S142, i32(4)) + entryPointParams_y_0[_S142.base_0 + Lattice_corner_0(_S141, i32(5))] * Corners_weight_0(_S142, i32(5)) + entryPointParams_y_0[_S142.base_0 + Lattice_corner_0(_S141, i32(6))] * Corners_weight_0(_S142, i32(6)) + entryPointParams_y_0[_S142.base_0 + Lattice_corner_0(_S141, i32(7))] * Corners_weight_0(_S142, i32(7));
}

fn cubicTerm_1( _S143 : Sampler_0,  _S144 : vec3<i32>,  _S145 : vec3<f32>,  _S146 : Stencil_0) -> f32
{
    if(!_S146.arrived_0)
    {
        return 0.0f;
    }
    var _S147 : vec3<f32> = floor(_S145);
    var high_2 : vec3<f32> = _S145 - _S147;
    var corner_3 : vec3<i32> = _S144 + vec3<i32>(_S147);
    var _S148 : vec3<i32> = Sampler_counts_0(_S143);
    var _S149 : bool;
    if((any((corner_3 < vec3<i32>(i32(0))))))
    {
        _S149 = true;
    }
    else
    {
        _S149 = (any(((vec3<f32>(corner_3) + high_2) > vec3<f32>(_S148 - vec3<i32>(i32(1))))));
    }
    if(_S149)
    {
        return 0.0f;
    }
    var base_2 : i32 = Lattice_index_0(_S143.lattice_1, corner_3);
    var leastClearance_1 : f32;
    if((_S143.faceAxis_0) < i32(0))
    {
        leastClearance_1 = 2.0f;
    }
    else
    {
        leastClearance_1 = 3.0f;
    }
    if(base_2 != (_S146.corners_0.base_0))
    {
        _S149 = true;
    }
    else
    {
        _S149 = (Sampler_clearance_0(_S143, base_2)) < leastClearance_1;
    }
    if(_S149)
    {
        return 0.0f;
    }
    var axis_4 : i32 = i32(0);
    var sum_3 : f32 = 0.0f;
    for(;;)
    {
        if(axis_4 < i32(3))
        {
        }
        else
        {
            break;
        }
        var place_1 : f32 = along_0(vec3<f32>(corner_3), axis_4);
        if(place_1 < 1.0f)
        {
            _S149 = true;
        }
        else
        {
            _S149 = place_1 >= (along_0(vec3<f32>(_S148), axis_4) - 2.0f);
        }
        if(_S149)
        {
            axis_4 = axis_4 + i32(1);
            continue;
        }
        var _S150 : i32 = Lattice_stride_0(_S143.lattice_1, axis_4);
        var _S151 : i32 = (axis_4 + i32(1)) % i32(3);
        var _S152 : i32 = (axis_4 + i32(2)) % i32(3);
        var _S153 : f32 = along_0(high_2, axis_4);
        var _S154 : f32 = along_0(high_2, _S151);
        var _S155 : f32 = along_0(high_2, _S152);
        var _S156 : f32 = _S153 * (1.0f - _S153) / -6.0f;
        var edge_1 : i32 = i32(0);
        var sum_4 : f32 = sum_3;
        for(;;)
        {
            if(edge_1 < i32(4))
            {
            }
            else
            {
                break;
            }
            var _S157 : i32 = edge_1 % i32(2);
            var at_5 : i32 = base_2 + edge_1 / i32(2) * Lattice_stride_0(_S143.lattice_1, _S151) + _S157 * Lattice_stride_0(_S143.lattice_1, _S152);
            if((edge_1 / i32(2)) == i32(0))
            {
                leastClearance_1 = 1.0f - _S154;
            }
            else
            {
                leastClearance_1 = _S154;
            }
            var _S158 : f32;
            if(_S157 == i32(0))
            {
                _S158 = 1.0f - _S155;
            }
            else
            {
                _S158 = _S155;
            }
            var first_3 : f32 = entryPointParams_y_0[at_5];
            var second_1 : f32 = entryPointParams_y_0[at_5 + _S150];
            var sum_5 : f32 = sum_4 + leastClearance_1 * _S158 * _S156 * ((2.0f - _S153) * (entryPointParams_y_0[at_5 - _S150] - 2.0f * first_3 + second_1) + (1.0f + _S153) * (first_3 - 2.0f * second_1 + entryPointParams_y_0[at_5 + i32(2) * _S150]));
            edge_1 = edge_1 + i32(1);
            sum_4 = sum_5;
        }
        sum_3 = sum_4;
        axis_4 = axis_4 + i32(1);
    }
    return sum_3;
}

fn readAt_1( _S159 : Sampler_0,  _S160 : vec3<i32>,  _S161 : vec3<f32>,  _S162 : Stencil_0,  _S163 : bool) -> f32
{
    var _S164 : f32 = interpolate_1(_S159.lattice_1, _S162.corners_0);
    var value_1 : f32;
    if(_S163)
    {
        value_1 = _S164 + cubicTerm_1(_S159, _S160, _S161, _S162);
    }
    else
    {
        value_1 = _S164;
    }
    return value_1;
}

fn interpolate_2( _S165 : Lattice_0,  _S166 : Corners_0) -> f32
{
    return entryPointParams_z_0[_S166.base_0 + Lattice_corner_0(_S165, i32(0))] * Corners_weight_0(_S166, i32(0)) + entryPointParams_z_0[_S166.base_0 + Lattice_corner_0(_S165, i32(1))] * Corners_weight_0(_S166, i32(1)) + entryPointParams_z_0[_S166.base_0 + Lattice_corner_0(_S165, i32(2))] * Corners_weight_0(_S166, i32(2)) + entryPointParams_z_0[_S166.base_0 + Lattice_corner_0(_S165, i32(3))] * Corners_weight_0(_S166, i32(3)) + entryPointParams_z_0[_S166.base_0 + Lattice_corner_0(_S165, i32(4))] * Corners_weight_0(_S166, i32(4)) + entryPointParams_z_0[_S166.base_0 + Lattice_corner_0(_S165, i32(5))] * Corners_weight_0(_S166, i32(5)) + entryPointParams_z_0[_S166.base_0 + Lattice_corner_0(_S165, i32(6))] * Corners_weight_0(_S166, i32(6)) + entryPointParams_z_0[_S166.base_0 + Lattice_corner_0(_S165, i32(7))] * Corners_weight_0(_S166, i32(7));
}

fn cubicTerm_2( _S167 : Sampler_0,  _S168 : vec3<i32>,  _S169 : vec3<f32>,  _S170 : Stencil_0) -> f32
{
    if(!_S170.arrived_0)
    {
        return 0.0f;
    }
    var _S171 : vec3<f32> = floor(_S169);
    var high_3 : vec3<f32> = _S169 - _S171;
    var corner_4 : vec3<i32> = _S168 + vec3<i32>(_S171);
    var _S172 : vec3<i32> = Sampler_counts_0(_S167);
    var _S173 : bool;
    if((any((corner_4 < vec3<i32>(i32(0))))))
    {
        _S173 = true;
    }
    else
    {
        _S173 = (any(((vec3<f32>(corner_4) + high_3) > vec3<f32>(_S172 - vec3<i32>(i32(1))))));
    }
    if(_S173)
    {
        return 0.0f;
    }
    var base_3 : i32 = Lattice_index_0(_S167.lattice_1, corner_4);
    var leastClearance_2 : f32;
    if((_S167.faceAxis_0) < i32(0))
    {
        leastClearance_2 = 2.0f;
    }
    else
    {
        leastClearance_2 = 3.0f;
    }
    if(base_3 != (_S170.corners_0.base_0))
    {
        _S173 = true;
    }
    else
    {
        _S173 = (Sampler_clearance_0(_S167, base_3)) < leastClearance_2;
    }
    if(_S173)
    {
        return 0.0f;
    }
    var axis_5 : i32 = i32(0);
    var sum_6 : f32 = 0.0f;
    for(;;)
    {
        if(axis_5 < i32(3))
        {
        }
        else
        {
            break;
        }
        var place_2 : f32 = along_0(vec3<f32>(corner_4), axis_5);
        if(place_2 < 1.0f)
        {
            _S173 = true;
        }
        else
        {
            _S173 = place_2 >= (along_0(vec3<f32>(_S172), axis_5) - 2.0f);
        }
        if(_S173)
        {
            axis_5 = axis_5 + i32(1);
            continue;
        }
        var _S174 : i32 = Lattice_stride_0(_S167.lattice_1, axis_5);
        var _S175 : i32 = (axis_5 + i32(1)) % i32(3);
        var _S176 : i32 = (axis_5 + i32(2)) % i32(3);
        var _S177 : f32 = along_0(high_3, axis_5);
        var _S178 : f32 = along_0(high_3, _S175);
        var _S179 : f32 = along_0(high_3, _S176);
        var _S180 : f32 = _S177 * (1.0f - _S177) / -6.0f;
        var edge_2 : i32 = i32(0);
        var sum_7 : f32 = sum_6;
        for(;;)
        {
            if(edge_2 < i32(4))
            {
            }
            else
            {
                break;
            }
            var _S181 : i32 = edge_2 % i32(2);
            var at_6 : i32 = base_3 + edge_2 / i32(2) * Lattice_stride_0(_S167.lattice_1, _S175) + _S181 * Lattice_stride_0(_S167.lattice_1, _S176);
            if((edge_2 / i32(2)) == i32(0))
            {
                leastClearance_2 = 1.0f - _S178;
            }
            else
            {
                leastClearance_2 = _S178;
            }
            var _S182 : f32;
            if(_S181 == i32(0))
            {
                _S182 = 1.0f - _S179;
            }
            else
            {
                _S182 = _S179;
            }
            var first_4 : f32 = entryPointParams_z_0[at_6];
            var second_2 : f32 = entryPointParams_z_0[at_6 + _S174];
            var sum_8 : f32 = sum_7 + leastClearance_2 * _S182 * _S180 * ((2.0f - _S177) * (entryPointParams_z_0[at_6 - _S174] - 2.0f * first_4 + second_2) + (1.0f + _S177) * (first_4 - 2.0f * second_2 + entryPointParams_z_0[at_6 + i32(2) * _S174]));
            edge_2 = edge_2 + i32(1);
            sum_7 = sum_8;
        }
        sum_6 = sum_7;
        axis_5 = axis_5 + i32(1);
    }
    return sum_6;
}

fn readAt_2( _S183 : Sampler_0,  _S184 : vec3<i32>,  _S185 : vec3<f32>,  _S186 : Stencil_0,  _S187 : bool) -> f32
{
    var _S188 : f32 = interpolate_2(_S183.lattice_1, _S186.corners_0);
    var value_2 : f32;
    if(_S187)
    {
        value_2 = _S188 + cubicTerm_2(_S183, _S184, _S185, _S186);
    }
    else
    {
        value_2 = _S188;
    }
    return value_2;
}

fn interpolate_3( _S189 : Lattice_0,  _S190 : Corners_0) -> f32
{
    return entryPointParams_trust_0[_S190.base_0 + Lattice_corner_0(_S189, i32(0))] * Corners_weight_0(_S190, i32(0)) + entryPointParams_trust_0[_S190.base_0 + Lattice_corner_0(_S189, i32(1))] * Corners_weight_0(_S190, i32(1)) + entryPointParams_trust_0[_S190.base_0 + Lattice_corner_0(_S189, i32(2))] * Corners_weight_0(_S190, i32(2)) + entryPointParams_trust_0[_S190.base_0 + Lattice_corner_0(_S189, i32(3))] * Corners_weight_0(_S190, i32(3)) + entryPointParams_trust_0[_S190.base_0 + Lattice_corner_0(_S189, i32(4))] * Corners_weight_0(_S190, i32(4)) + entryPointParams_trust_0[_S190.base_0 + Lattice_corner_0(_S189, i32(5))] * Corners_weight_0(_S190, i32(5)) + entryPointParams_trust_0[_S190.base_0 + Lattice_corner_0(_S189, i32(6))] * Corners_weight_0(_S190, i32(6)) + entryPointParams_trust_0[_S190.base_0 + Lattice_corner_0(_S189, i32(7))] * Corners_weight_0(_S190, i32(7));
}

@compute
@workgroup_size(128, 1, 1)
fn extend_map(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var _S191 : Sampler_0 = Sampler_x24init_0(Lattice_x24init_0(entryPointParams_0.dims_0), entryPointParams_0.facts_0, i32(0), i32(0), i32(-1), false);
    var cell_5 : vec3<i32> = nodeOf_0(group_4, local_3, entryPointParams_0.dims_0.xyz);
    if((cell_5.x) >= (entryPointParams_0.dims_0.x))
    {
        return;
    }
    var at_7 : i32 = Lattice_index_0(_S191.lattice_1, cell_5);
    var move_0 : vec3<f32> = entryPointParams_back_0[at_7].xyz;
    var _S192 : Stencil_0 = Sampler_stencil_0(_S191, cell_5, move_0);
    var own_0 : vec4<f32> = vec4<f32>(move_0, 1.0f);
    if((entryPointParams_0.isFresh_0) == i32(0))
    {
        own_0[i32(0)] = own_0[i32(0)] + readAt_0(_S191, cell_5, move_0, _S192, true);
        own_0[i32(1)] = own_0[i32(1)] + readAt_1(_S191, cell_5, move_0, _S192, true);
        own_0[i32(2)] = own_0[i32(2)] + readAt_2(_S191, cell_5, move_0, _S192, true);
        own_0[i32(3)] = interpolate_3(_S191.lattice_1, _S192.corners_0);
    }
    var start_0 : vec3<f32> = vec3<f32>(cell_5) + own_0.xyz;
    var isClear_0 : bool;
    if(_S192.arrived_0)
    {
        isClear_0 = (all((start_0 >= vec3<f32>(0.0f))));
    }
    else
    {
        isClear_0 = false;
    }
    if(isClear_0)
    {
        isClear_0 = (all((start_0 <= (Sampler_high_0(_S191)))));
    }
    else
    {
        isClear_0 = false;
    }
    if(isClear_0)
    {
        isClear_0 = (Sampler_clearance_0(_S191, at_7)) >= (greatest_0(abs(move_0)) + entryPointParams_0.margin_0);
    }
    else
    {
        isClear_0 = false;
    }
    var _S193 : vec3<f32> = own_0.xyz;
    if(isClear_0)
    {
        isClear_0 = (own_0.w) > 9.99999997475242708e-07f;
    }
    else
    {
        isClear_0 = false;
    }
    var _S194 : f32;
    if(isClear_0)
    {
        _S194 = own_0.w;
    }
    else
    {
        _S194 = 0.0f;
    }
    entryPointParams_extended_0[at_7] = vec4<f32>(_S193, _S194);
    return;
}
