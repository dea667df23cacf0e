struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) facts_0 : vec4<i32>,
    @align(16) pushed_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_density_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_forth_0 : array<vec4<f32>>;

@binding(3) @group(0) var<storage, read> entryPointParams_walls_0 : array<u32>;

@binding(4) @group(0) var<storage, read> entryPointParams_blocks_0 : array<u32>;

@binding(5) @group(0) var<storage, read> entryPointParams_nodes_0 : array<i32>;

@binding(6) @group(0) var<storage, read> entryPointParams_peak_0 : array<f32>;

@binding(7) @group(0) var<storage, read_write> entryPointParams_sums_0 : array<atomic<u32>>;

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
    var _S12 : i32 = this_3.strides_0.x;
    var rest_0 : i32 = at_0 % _S12;
    var _S13 : i32 = at_0 / _S12;
    var _S14 : i32 = _S13 - i32(2);
    var _S15 : i32 = this_3.strides_0.y;
    var _S16 : i32 = rest_0 / _S15;
    var _S17 : i32 = _S16 - i32(1);
    var _S18 : i32 = rest_0 % _S15;
    return vec3<i32>(_S14, _S17, _S18 - i32(1));
}

fn along_0( v_1 : vec3<f32>,  axis_1 : i32) -> f32
{
    var _S19 : f32;
    if(axis_1 == i32(0))
    {
        _S19 = v_1.x;
    }
    else
    {
        if(axis_1 == i32(1))
        {
            _S19 = v_1.y;
        }
        else
        {
            _S19 = v_1.z;
        }
    }
    return _S19;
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
    var _S20 : Arrival_0;
    _S20.cell_1 = cell_2;
    _S20.offset_0 = offset_1;
    _S20.blocked_0 = blocked_1;
    return _S20;
}

struct Corners_0
{
     base_0 : i32,
     low_0 : vec4<f32>,
     high_0 : vec4<f32>,
};

fn Corners_x24init_0( first_0 : i32,  share_0 : vec3<f32>) -> Corners_0
{
    var rest_1 : vec3<f32> = vec3<f32>(1.0f) - share_0;
    var _S21 : f32 = rest_1.y;
    var _S22 : f32 = share_0.y;
    var _S23 : f32 = rest_1.z;
    var _S24 : f32 = share_0.z;
    var face_0 : vec4<f32> = vec4<f32>(_S21, _S21, _S22, _S22) * vec4<f32>(_S23, _S24, _S23, _S24);
    var _S25 : Corners_0;
    _S25.base_0 = first_0;
    _S25.low_0 = face_0 * vec4<f32>(rest_1.x);
    _S25.high_0 = face_0 * vec4<f32>(share_0.x);
    return _S25;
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

fn within_0( node_0 : vec3<i32>,  counts_1 : vec3<i32>) -> bool
{
    var _S26 : i32 = node_0.x;
    var _S27 : i32 = node_0.y;
    var _S28 : i32 = node_0.z;
    var _S29 : bool;
    if((min(_S26, min(_S27, _S28))) >= i32(0))
    {
        _S29 = _S26 < (counts_1.x);
    }
    else
    {
        _S29 = false;
    }
    if(_S29)
    {
        _S29 = _S27 < (counts_1.y);
    }
    else
    {
        _S29 = false;
    }
    if(_S29)
    {
        _S29 = _S28 < (counts_1.z);
    }
    else
    {
        _S29 = false;
    }
    return _S29;
}

fn Lattice_contains_0( this_8 : Lattice_0,  cell_3 : vec3<i32>) -> bool
{
    return within_0(cell_3, this_8.size_0);
}

fn Corners_weight_0( this_9 : Corners_0,  corner_0 : i32) -> f32
{
    var four_0 : vec4<f32>;
    if(corner_0 < i32(4))
    {
        four_0 = this_9.low_0;
    }
    else
    {
        four_0 = this_9.high_0;
    }
    var _S30 : f32;
    if(((corner_0 & (i32(2)))) == i32(0))
    {
        if(((corner_0 & (i32(1)))) == i32(0))
        {
            _S30 = four_0.x;
        }
        else
        {
            _S30 = four_0.y;
        }
    }
    else
    {
        if(((corner_0 & (i32(1)))) == i32(0))
        {
            _S30 = four_0.z;
        }
        else
        {
            _S30 = four_0.w;
        }
    }
    return _S30;
}

struct Route_0
{
     lattice_1 : Lattice_0,
     facts_1 : vec4<i32>,
     way_0 : i32,
     barrier_0 : i32,
     faceAxis_0 : i32,
     leaves_0 : bool,
};

fn Route_x24init_0( _S31 : Lattice_0,  _S32 : vec4<i32>,  _S33 : i32,  _S34 : i32,  _S35 : i32,  _S36 : bool) -> Route_0
{
    var _S37 : Route_0;
    _S37.lattice_1 = _S31;
    _S37.facts_1 = _S32;
    _S37.way_0 = _S33;
    _S37.barrier_0 = _S34;
    _S37.faceAxis_0 = _S35;
    _S37.leaves_0 = _S36;
    return _S37;
}

fn Route_openSides_0( _S38 : Route_0,  _S39 : i32) -> vec3<f32>
{
    var bits_2 : i32;
    if(_S38.leaves_0)
    {
        bits_2 = ((_S38.facts_1.w) >> (u32(_S39)));
    }
    else
    {
        bits_2 = i32(0);
    }
    return vec3<f32>(f32((bits_2 & (i32(1)))), f32((((bits_2 >> (u32(2)))) & (i32(1)))), f32((((bits_2 >> (u32(4)))) & (i32(1)))));
}

fn Route_low_0( _S40 : Route_0) -> vec3<f32>
{
    return (vec3<f32>(0) - Route_openSides_0(_S40, i32(0)));
}

fn Route_counts_0( _S41 : Route_0) -> vec3<i32>
{
    return _S41.lattice_1.size_0 + unit_0(_S41.faceAxis_0);
}

fn Route_high_0( _S42 : Route_0) -> vec3<f32>
{
    return vec3<f32>(Route_counts_0(_S42) - vec3<i32>(i32(1))) + Route_openSides_0(_S42, i32(1));
}

fn byteAt_0( _S43 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S43 >> (u32(2)))] >> (u32(((_S43 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Route_clearance_0( _S44 : Route_0,  _S45 : i32) -> f32
{
    var _S46 : f32;
    if((_S44.facts_1.z) != i32(0))
    {
        _S46 = f32(byteAt_0(i32(2) * sectionBytes_0(_S44.lattice_1) + _S45));
    }
    else
    {
        _S46 = 1.0e+09f;
    }
    return _S46;
}

struct Links_0
{
     first_1 : i32,
     lattice_2 : Lattice_0,
     barrier_1 : i32,
};

fn Links_x24init_0( _S47 : i32,  _S48 : Lattice_0,  _S49 : i32) -> Links_0
{
    var _S50 : Links_0;
    _S50.first_1 = _S47;
    _S50.lattice_2 = _S48;
    _S50.barrier_1 = _S49;
    return _S50;
}

fn Route_linksAt_0( _S51 : Route_0,  _S52 : bool) -> Links_0
{
    var _S53 : i32;
    if(_S52)
    {
        _S53 = sectionBytes_0(_S51.lattice_1);
    }
    else
    {
        _S53 = i32(0);
    }
    return Links_x24init_0(_S53, _S51.lattice_1, _S51.barrier_0);
}

fn byteAt_1( _S54 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S54 >> (u32(2)))] >> (u32(((_S54 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_0( _S55 : Links_0,  _S56 : i32) -> u32
{
    return byteAt_1(_S55.first_1 + _S56);
}

fn Links_fills_0( _S57 : Links_0,  _S58 : i32) -> bool
{
    var _S59 : u32 = Links_flags_0(_S57, _S58);
    var _S60 : u32;
    if((_S57.barrier_1) == i32(0))
    {
        _S60 = u32(6);
    }
    else
    {
        _S60 = u32(7);
    }
    return ((((_S59 >> (_S60))) & (u32(1)))) != u32(0);
}

fn Route_anchor_0( _S61 : Route_0,  _S62 : i32) -> i32
{
    var _S63 : i32 = i32(3) * sectionBytes_0(_S61.lattice_1) / i32(4);
    var _S64 : bool = (_S61.way_0) == i32(2);
    var lower_0 : i32;
    if(_S64)
    {
        lower_0 = i32(2) * _S61.facts_1.x;
    }
    else
    {
        lower_0 = i32(0);
    }
    var _S65 : i32 = _S63 + lower_0;
    if(_S64)
    {
        lower_0 = _S61.facts_1.y;
    }
    else
    {
        lower_0 = _S61.facts_1.x;
    }
    var _S66 : i32 = lower_0;
    lower_0 = i32(0);
    var upper_0 : i32 = _S66;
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
        var _S67 : i32 = _S65 + i32(2) * middle_0;
        var key_0 : i32 = i32(entryPointParams_walls_0[_S67]);
        if(key_0 == _S62)
        {
            return i32(entryPointParams_walls_0[_S67 + i32(1)]);
        }
        if(key_0 < _S62)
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

fn Route_start_0( _S68 : Route_0,  _S69 : vec3<i32>) -> i32
{
    var at_2 : i32 = Lattice_index_0(_S68.lattice_1, _S69);
    if(Links_fills_0(Route_linksAt_0(_S68, (_S68.way_0) != i32(0)), at_2))
    {
        return i32(-1);
    }
    var _S70 : bool;
    if((_S68.facts_1.x) == i32(0))
    {
        _S70 = true;
    }
    else
    {
        _S70 = (_S68.way_0) == i32(1);
    }
    if(_S70)
    {
        _S70 = true;
    }
    else
    {
        _S70 = (Route_clearance_0(_S68, at_2)) > 0.0f;
    }
    if(_S70)
    {
        return at_2;
    }
    var _S71 : i32 = Route_anchor_0(_S68, at_2);
    var _S72 : i32;
    if(_S71 == i32(-2))
    {
        _S72 = at_2;
    }
    else
    {
        if((_S68.way_0) == i32(3))
        {
            _S72 = i32(-1);
        }
        else
        {
            _S72 = _S71;
        }
    }
    return _S72;
}

fn Route_links_0( _S73 : Route_0) -> Links_0
{
    var _S74 : bool;
    if((_S73.way_0) == i32(0))
    {
        _S74 = true;
    }
    else
    {
        _S74 = (_S73.way_0) == i32(1);
    }
    return Route_linksAt_0(_S73, _S74);
}

fn byteAt_2( _S75 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S75 >> (u32(2)))] >> (u32(((_S75 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_1( _S76 : Links_0,  _S77 : i32) -> u32
{
    return byteAt_2(_S76.first_1 + _S77);
}

fn Links_blocks_0( _S78 : Links_0,  _S79 : i32,  _S80 : i32) -> bool
{
    return (((((Links_flags_1(_S78, Lattice_face_0(_S78.lattice_2, _S79, _S80))) >> (u32(_S78.barrier_1 + _S80 / i32(2))))) & (u32(1)))) != u32(0);
}

fn Links_walk_0( _S81 : Links_0,  _S82 : vec3<i32>,  _S83 : vec3<f32>) -> Arrival_0
{
    var _S84 : vec3<f32>;
    var goal_0 : vec3<f32> = clamp(_S83, vec3<f32>(-1.0f), vec3<f32>(_S81.lattice_2.size_0));
    var cell_4 : vec3<i32> = _S82;
    for(;;)
    {
        var _S85 : vec3<f32> = goal_0 - vec3<f32>(cell_4);
        _S84 = _S85;
        var _S86 : f32 = along_0(_S85, i32(0));
        var _S87 : i32;
        if(_S86 > 0.0f)
        {
            _S87 = i32(1);
        }
        else
        {
            _S87 = i32(0);
        }
        var _S88 : f32 = abs(_S86);
        var _S89 : bool;
        if(_S88 > 0.5f)
        {
            _S89 = !Links_blocks_0(_S81, Lattice_index_0(_S81.lattice_2, cell_4), _S87);
        }
        else
        {
            _S89 = false;
        }
        var step_1 : i32;
        var longest_0 : f32;
        if(_S89)
        {
            longest_0 = _S88;
            step_1 = _S87;
        }
        else
        {
            longest_0 = 0.5f;
            step_1 = i32(-1);
        }
        var _S90 : f32 = along_0(_S85, i32(1));
        var _S91 : i32;
        if(_S90 > 0.0f)
        {
            _S91 = i32(1);
        }
        else
        {
            _S91 = i32(0);
        }
        var side_1 : i32 = i32(2) + _S91;
        var _S92 : f32 = abs(_S90);
        var _S93 : bool;
        if(_S92 > longest_0)
        {
            _S93 = !Links_blocks_0(_S81, Lattice_index_0(_S81.lattice_2, cell_4), side_1);
        }
        else
        {
            _S93 = false;
        }
        var step_2 : i32;
        var longest_1 : f32;
        if(_S93)
        {
            longest_1 = _S92;
            step_2 = side_1;
        }
        else
        {
            longest_1 = longest_0;
            step_2 = step_1;
        }
        var _S94 : f32 = along_0(_S85, i32(2));
        var _S95 : i32;
        if(_S94 > 0.0f)
        {
            _S95 = i32(1);
        }
        else
        {
            _S95 = i32(0);
        }
        var side_2 : i32 = i32(4) + _S95;
        var _S96 : bool;
        if((abs(_S94)) > longest_1)
        {
            _S96 = !Links_blocks_0(_S81, Lattice_index_0(_S81.lattice_2, cell_4), side_2);
        }
        else
        {
            _S96 = false;
        }
        var step_3 : i32;
        if(_S96)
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
        var cell_5 : vec3<i32> = cell_4 + unit_0(step_3 / i32(2)) * vec3<i32>((step_3 % i32(2) * i32(2) - i32(1)));
        cell_4 = cell_5;
    }
    return Arrival_x24init_0(cell_4, clamp(_S84, vec3<f32>(-0.5f), vec3<f32>(0.5f)), (greatest_0(abs(_S84))) > 0.5f);
}

fn Links_corners_0( _S97 : Links_0,  _S98 : Arrival_0,  _S99 : i32) -> Corners_0
{
    var _S100 : i32;
    if((_S98.offset_0.x) < 0.0f)
    {
        _S100 = i32(1);
    }
    else
    {
        _S100 = i32(0);
    }
    var _S101 : i32;
    if((_S98.offset_0.y) < 0.0f)
    {
        _S101 = i32(1);
    }
    else
    {
        _S101 = i32(0);
    }
    var _S102 : i32;
    if((_S98.offset_0.z) < 0.0f)
    {
        _S102 = i32(1);
    }
    else
    {
        _S102 = i32(0);
    }
    var below_0 : vec3<i32> = vec3<i32>(_S100, _S101, _S102);
    var found_0 : Corners_0 = Corners_x24init_0(Lattice_index_0(_S97.lattice_2, _S98.cell_1 - below_0), _S98.offset_0 + vec3<f32>(below_0));
    var _S103 : vec3<u32> = vec3<u32>(vec3<i32>(i32(0)));
    var corner_1 : i32 = i32(0);
    var open_0 : vec3<u32> = _S103;
    for(;;)
    {
        if(corner_1 < i32(8))
        {
        }
        else
        {
            break;
        }
        var bits_3 : u32 = ~(((Links_flags_1(_S97, found_0.base_0 + Lattice_corner_0(_S97.lattice_2, corner_1))) >> (u32(_S97.barrier_1))));
        var _S104 : u32 = u32(corner_1);
        var open_1 : vec3<u32> = (open_0 | (vec3<u32>((((bits_3 & (u32(1)))) << (_S104)), (((((bits_3 >> (u32(1)))) & (u32(1)))) << (_S104)), (((((bits_3 >> (u32(2)))) & (u32(1)))) << (_S104)))));
        corner_1 = corner_1 + i32(1);
        open_0 = open_1;
    }
    var _S105 : vec3<u32> = (open_0 & (vec3<u32>(u32(240), u32(204), u32(170))));
    var _S106 : u32 = (u32(1) << (u32(i32(4) * _S100 + i32(2) * _S101 + _S102)));
    var _S107 : u32 = _S105.x;
    var reached_0 : u32 = (_S106 | (((((((_S106 << (u32(4)))) & (_S107))) | (((((_S106 & (_S107))) >> (u32(4)))))))));
    var _S108 : u32 = _S105.y;
    var reached_1 : u32 = (reached_0 | (((((((reached_0 << (u32(2)))) & (_S108))) | (((((reached_0 & (_S108))) >> (u32(2)))))))));
    var _S109 : u32 = _S105.z;
    var reached_2 : u32 = (reached_1 | (((((((reached_1 << (u32(1)))) & (_S109))) | (((((reached_1 & (_S109))) >> (u32(1)))))))));
    var reached_3 : u32 = (reached_2 | (((((((reached_2 << (u32(4)))) & (_S107))) | (((((reached_2 & (_S107))) >> (u32(4)))))))));
    var reached_4 : u32 = (reached_3 | (((((((reached_3 << (u32(2)))) & (_S108))) | (((((reached_3 & (_S108))) >> (u32(2)))))))));
    var reached_5 : u32 = (reached_4 | (((((((reached_4 << (u32(1)))) & (_S109))) | (((((reached_4 & (_S109))) >> (u32(1)))))))));
    var reached_6 : u32;
    if(_S99 >= i32(0))
    {
        if(_S99 == i32(0))
        {
            reached_6 = open_0.x;
        }
        else
        {
            if(_S99 == i32(1))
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

fn pocketOf_0( _S110 : vec3<i32>,  _S111 : vec3<i32>) -> i32
{
    var _S112 : vec3<i32> = vec3<i32>(i32(8));
    var counts_2 : vec3<i32> = (_S110 + _S112 - vec3<i32>(i32(1))) / _S112;
    var block_0 : vec3<i32> = _S111 / _S112;
    var entry_0 : i32 = i32(2) * ((block_0.x * counts_2.y + block_0.y) * counts_2.z + block_0.z);
    var labels_0 : i32 = i32(entryPointParams_blocks_0[entry_0 + i32(1)]);
    var inner_0 : vec3<i32> = _S111 - block_0 * _S112;
    var place_0 : i32 = (inner_0.x * i32(8) + inner_0.y) * i32(8) + inner_0.z;
    var label_0 : u32;
    if(labels_0 == i32(0))
    {
        label_0 = u32(0);
    }
    else
    {
        label_0 = (((entryPointParams_blocks_0[labels_0 + place_0 / i32(2)] >> (u32(place_0 % i32(2) * i32(16))))) & (u32(65535)));
    }
    return i32(entryPointParams_blocks_0[entry_0] + label_0);
}

fn pocketCorners_0( _S113 : vec3<i32>,  _S114 : vec3<i32>,  _S115 : vec3<f32>) -> Corners_0
{
    var _S116 : vec3<f32> = _S115 + vec3<f32>(0.5f);
    var _S117 : vec3<i32> = vec3<i32>(i32(8));
    var _S118 : vec3<i32> = _S114 / _S117;
    return Corners_x24init_0(i32(8) * pocketOf_0(_S113, _S114), clamp((_S116 - vec3<f32>(_S118 * _S117)) / vec3<f32>(8.0f), vec3<f32>(0.0f), vec3<f32>(1.0f)));
}

@compute
@workgroup_size(128, 1, 1)
fn weigh(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var lattice_3 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var cell_6 : vec3<i32> = nodeOf_0(group_4, local_3, lattice_3.size_0);
    if((cell_6.x) >= (lattice_3.size_0.x))
    {
        return;
    }
    var at_3 : i32 = Lattice_index_0(lattice_3, cell_6);
    if(entryPointParams_density_0[at_3] <= 0.0f)
    {
        return;
    }
    var amount_0 : f32 = entryPointParams_density_0[at_3] / max(entryPointParams_peak_0[i32(0)], 1.00000001954148138e-25f) * 1.073741824e+09f;
    var _S119 : vec3<f32> = vec3<f32>(cell_6);
    var corner_2 : i32;
    var amount_1 : f32;
    var point_0 : vec3<f32>;
    var cell_7 : vec3<i32>;
    if((entryPointParams_0.pushed_0) != i32(0))
    {
        var _S120 : Route_0 = Route_x24init_0(lattice_3, entryPointParams_0.facts_0, i32(2), i32(0), i32(-1), true);
        var _S121 : vec3<f32> = vec3<f32>(lattice_3.size_0 - vec3<i32>(i32(1)));
        var move_0 : vec3<f32> = entryPointParams_forth_0[at_3].xyz;
        var point_1 : vec3<f32> = clamp(_S119 + move_0, Route_low_0(_S120), Route_high_0(_S120));
        var _S122 : vec3<f32> = vec3<f32>(0.0f);
        var inside_0 : vec3<f32> = vec3<f32>(1.0f) - abs(point_1 - clamp(point_1, _S122, _S121));
        var kept_0 : f32 = inside_0.x * inside_0.y * inside_0.z;
        var _S123 : vec3<f32> = point_1 + vec3<f32>(0.5f);
        var nearest_0 : vec3<f32>;
        if((Route_clearance_0(_S120, at_3)) < (greatest_0(abs(move_0)) + 1.0f))
        {
            var _S124 : i32 = Route_start_0(_S120, cell_6);
            if(_S124 == i32(-1))
            {
                return;
            }
            var _S125 : Links_0 = Route_links_0(_S120);
            var _S126 : vec3<i32> = Lattice_cell_0(lattice_3, _S124);
            var _S127 : Arrival_0 = Links_walk_0(_S125, _S126, point_1);
            var _S128 : vec3<f32> = vec3<f32>(_S127.cell_1);
            var _S129 : vec3<f32> = _S128 + _S127.offset_0;
            if(kept_0 < 1.0f)
            {
                var _S130 : Corners_0 = Links_corners_0(_S125, _S127, i32(-1));
                corner_2 = i32(0);
                amount_1 = 0.0f;
                for(;;)
                {
                    if(corner_2 < i32(8))
                    {
                    }
                    else
                    {
                        break;
                    }
                    var _S131 : vec3<i32> = Lattice_cell_0(lattice_3, _S130.base_0 + Lattice_corner_0(lattice_3, corner_2));
                    if(Lattice_contains_0(lattice_3, _S131))
                    {
                        amount_1 = amount_1 + Corners_weight_0(_S130, corner_2);
                    }
                    corner_2 = corner_2 + i32(1);
                }
            }
            else
            {
                amount_1 = kept_0;
            }
            nearest_0 = _S128;
            point_0 = _S129;
        }
        else
        {
            nearest_0 = _S123;
            point_0 = point_1;
            amount_1 = kept_0;
        }
        var _S132 : vec3<f32> = clamp(point_0, _S122, _S121);
        var amount_2 : f32 = amount_0 * amount_1;
        cell_7 = vec3<i32>(clamp(nearest_0, _S122, _S121));
        point_0 = _S132;
        amount_1 = amount_2;
    }
    else
    {
        cell_7 = cell_6;
        point_0 = _S119;
        amount_1 = amount_0;
    }
    var _S133 : Corners_0 = pocketCorners_0(lattice_3.size_0, cell_7, point_0);
    corner_2 = i32(0);
    for(;;)
    {
        if(corner_2 < i32(8))
        {
        }
        else
        {
            break;
        }
        var sum_0 : i32 = i32(4) * entryPointParams_nodes_0[_S133.base_0 + corner_2] + i32(2) * entryPointParams_0.pushed_0;
        var part_0 : u32 = u32(amount_1 * Corners_weight_0(_S133, corner_2) + 0.5f);
        var before_0 : u32 = atomicAdd(&(entryPointParams_sums_0[sum_0]), part_0);
        if((before_0 + part_0) < before_0)
        {
            var _S134 : u32 = atomicAdd(&(entryPointParams_sums_0[sum_0 + i32(1)]), u32(1));
        }
        corner_2 = corner_2 + i32(1);
    }
    return;
}
