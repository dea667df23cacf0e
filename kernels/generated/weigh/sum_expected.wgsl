struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) facts_0 : vec4<i32>,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_field_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_forth_0 : array<vec4<f32>>;

@binding(3) @group(0) var<storage, read> entryPointParams_walls_0 : array<u32>;

@binding(4) @group(0) var<storage, read> entryPointParams_blocks_0 : array<u32>;

@binding(5) @group(0) var<storage, read> entryPointParams_nodes_0 : array<i32>;

@binding(6) @group(0) var<storage, read> entryPointParams_unit_0 : array<f32>;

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

fn partsOf_0( value_0 : f32,  bound_0 : f32,  kind_0 : i32) -> vec3<f32>
{
    var _S31 : f32 = max(value_0, 0.0f);
    var headroom_0 : f32;
    if(value_0 < bound_0)
    {
        headroom_0 = _S31 * (1.0f - _S31 / max(bound_0, 9.99999991097578965e-38f));
    }
    else
    {
        headroom_0 = 0.0f;
    }
    if(kind_0 == i32(2))
    {
        return vec3<f32>(value_0, headroom_0, bound_0);
    }
    var _S32 : f32 = max(- value_0, 0.0f);
    if(kind_0 == i32(1))
    {
    }
    else
    {
        headroom_0 = 0.0f;
    }
    return vec3<f32>(_S31, _S32, headroom_0);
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

fn Sampler_x24init_0( _S33 : Lattice_0,  _S34 : vec4<i32>,  _S35 : i32,  _S36 : i32,  _S37 : i32,  _S38 : bool) -> Sampler_0
{
    var _S39 : Sampler_0;
    _S39.lattice_1 = _S33;
    _S39.facts_1 = _S34;
    _S39.direction_0 = _S35;
    _S39.barrier_0 = _S36;
    _S39.faceAxis_0 = _S37;
    _S39.leaves_0 = _S38;
    return _S39;
}

fn Sampler_openSides_0( _S40 : Sampler_0,  _S41 : i32) -> vec3<f32>
{
    var bits_2 : i32;
    if(_S40.leaves_0)
    {
        bits_2 = ((_S40.facts_1.w) >> (u32(_S41)));
    }
    else
    {
        bits_2 = i32(0);
    }
    return vec3<f32>(f32((bits_2 & (i32(1)))), f32((((bits_2 >> (u32(2)))) & (i32(1)))), f32((((bits_2 >> (u32(4)))) & (i32(1)))));
}

fn Sampler_low_0( _S42 : Sampler_0) -> vec3<f32>
{
    return (vec3<f32>(0) - Sampler_openSides_0(_S42, i32(0)));
}

fn Sampler_counts_0( _S43 : Sampler_0) -> vec3<i32>
{
    return _S43.lattice_1.size_0 + unit_0(_S43.faceAxis_0);
}

fn Sampler_high_0( _S44 : Sampler_0) -> vec3<f32>
{
    return vec3<f32>(Sampler_counts_0(_S44) - vec3<i32>(i32(1))) + Sampler_openSides_0(_S44, i32(1));
}

fn byteAt_0( _S45 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S45 >> (u32(2)))] >> (u32(((_S45 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Sampler_clearance_0( _S46 : Sampler_0,  _S47 : i32) -> f32
{
    var _S48 : f32;
    if((_S46.facts_1.z) != i32(0))
    {
        _S48 = f32(byteAt_0(i32(2) * sectionBytes_0(_S46.lattice_1) + _S47));
    }
    else
    {
        _S48 = 1.0e+09f;
    }
    return _S48;
}

struct Links_0
{
     first_1 : i32,
     lattice_2 : Lattice_0,
     barrier_1 : i32,
};

fn Links_x24init_0( _S49 : i32,  _S50 : Lattice_0,  _S51 : i32) -> Links_0
{
    var _S52 : Links_0;
    _S52.first_1 = _S49;
    _S52.lattice_2 = _S50;
    _S52.barrier_1 = _S51;
    return _S52;
}

fn Sampler_linksAt_0( _S53 : Sampler_0,  _S54 : bool) -> Links_0
{
    var _S55 : i32;
    if(_S54)
    {
        _S55 = sectionBytes_0(_S53.lattice_1);
    }
    else
    {
        _S55 = i32(0);
    }
    return Links_x24init_0(_S55, _S53.lattice_1, _S53.barrier_0);
}

fn byteAt_1( _S56 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S56 >> (u32(2)))] >> (u32(((_S56 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_0( _S57 : Links_0,  _S58 : i32) -> u32
{
    return byteAt_1(_S57.first_1 + _S58);
}

fn Links_fills_0( _S59 : Links_0,  _S60 : i32) -> bool
{
    var _S61 : u32 = Links_flags_0(_S59, _S60);
    var _S62 : u32;
    if((_S59.barrier_1) == i32(0))
    {
        _S62 = u32(6);
    }
    else
    {
        _S62 = u32(7);
    }
    return ((((_S61 >> (_S62))) & (u32(1)))) != u32(0);
}

fn Sampler_anchor_0( _S63 : Sampler_0,  _S64 : i32) -> i32
{
    var _S65 : i32 = i32(3) * sectionBytes_0(_S63.lattice_1) / i32(4);
    var _S66 : bool = (_S63.direction_0) == i32(2);
    var lower_0 : i32;
    if(_S66)
    {
        lower_0 = i32(2) * _S63.facts_1.x;
    }
    else
    {
        lower_0 = i32(0);
    }
    var _S67 : i32 = _S65 + lower_0;
    if(_S66)
    {
        lower_0 = _S63.facts_1.y;
    }
    else
    {
        lower_0 = _S63.facts_1.x;
    }
    var _S68 : i32 = lower_0;
    lower_0 = i32(0);
    var upper_0 : i32 = _S68;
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
        var _S69 : i32 = _S67 + i32(2) * middle_0;
        var key_0 : i32 = i32(entryPointParams_walls_0[_S69]);
        if(key_0 == _S64)
        {
            return i32(entryPointParams_walls_0[_S69 + i32(1)]);
        }
        if(key_0 < _S64)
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

fn Sampler_start_0( _S70 : Sampler_0,  _S71 : vec3<i32>) -> i32
{
    var at_2 : i32 = Lattice_index_0(_S70.lattice_1, _S71);
    if(Links_fills_0(Sampler_linksAt_0(_S70, (_S70.direction_0) != i32(0)), at_2))
    {
        return i32(-1);
    }
    var _S72 : bool;
    if((_S70.facts_1.x) == i32(0))
    {
        _S72 = true;
    }
    else
    {
        _S72 = (_S70.direction_0) == i32(1);
    }
    if(_S72)
    {
        _S72 = true;
    }
    else
    {
        _S72 = (Sampler_clearance_0(_S70, at_2)) > 0.0f;
    }
    if(_S72)
    {
        return at_2;
    }
    var _S73 : i32 = Sampler_anchor_0(_S70, at_2);
    var _S74 : i32;
    if(_S73 == i32(-2))
    {
        _S74 = at_2;
    }
    else
    {
        if((_S70.direction_0) == i32(3))
        {
            _S74 = i32(-1);
        }
        else
        {
            _S74 = _S73;
        }
    }
    return _S74;
}

fn Sampler_links_0( _S75 : Sampler_0) -> Links_0
{
    var _S76 : bool;
    if((_S75.direction_0) == i32(0))
    {
        _S76 = true;
    }
    else
    {
        _S76 = (_S75.direction_0) == i32(1);
    }
    return Sampler_linksAt_0(_S75, _S76);
}

fn byteAt_2( _S77 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S77 >> (u32(2)))] >> (u32(((_S77 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_1( _S78 : Links_0,  _S79 : i32) -> u32
{
    return byteAt_2(_S78.first_1 + _S79);
}

fn Links_blocks_0( _S80 : Links_0,  _S81 : i32,  _S82 : i32) -> bool
{
    return (((((Links_flags_1(_S80, Lattice_face_0(_S80.lattice_2, _S81, _S82))) >> (u32(_S80.barrier_1 + _S82 / i32(2))))) & (u32(1)))) != u32(0);
}

fn Links_walk_0( _S83 : Links_0,  _S84 : vec3<i32>,  _S85 : vec3<f32>) -> Arrival_0
{
    var _S86 : vec3<f32>;
    var goal_0 : vec3<f32> = clamp(_S85, vec3<f32>(-1.0f), vec3<f32>(_S83.lattice_2.size_0));
    var cell_4 : vec3<i32> = _S84;
    for(;;)
    {
        var _S87 : vec3<f32> = goal_0 - vec3<f32>(cell_4);
        _S86 = _S87;
        var _S88 : f32 = along_0(_S87, i32(0));
        var _S89 : i32;
        if(_S88 > 0.0f)
        {
            _S89 = i32(1);
        }
        else
        {
            _S89 = i32(0);
        }
        var _S90 : f32 = abs(_S88);
        var _S91 : bool;
        if(_S90 > 0.5f)
        {
            _S91 = !Links_blocks_0(_S83, Lattice_index_0(_S83.lattice_2, cell_4), _S89);
        }
        else
        {
            _S91 = false;
        }
        var step_1 : i32;
        var longest_0 : f32;
        if(_S91)
        {
            longest_0 = _S90;
            step_1 = _S89;
        }
        else
        {
            longest_0 = 0.5f;
            step_1 = i32(-1);
        }
        var _S92 : f32 = along_0(_S87, i32(1));
        var _S93 : i32;
        if(_S92 > 0.0f)
        {
            _S93 = i32(1);
        }
        else
        {
            _S93 = i32(0);
        }
        var side_1 : i32 = i32(2) + _S93;
        var _S94 : f32 = abs(_S92);
        var _S95 : bool;
        if(_S94 > longest_0)
        {
            _S95 = !Links_blocks_0(_S83, Lattice_index_0(_S83.lattice_2, cell_4), side_1);
        }
        else
        {
            _S95 = false;
        }
        var step_2 : i32;
        var longest_1 : f32;
        if(_S95)
        {
            longest_1 = _S94;
            step_2 = side_1;
        }
        else
        {
            longest_1 = longest_0;
            step_2 = step_1;
        }
        var _S96 : f32 = along_0(_S87, i32(2));
        var _S97 : i32;
        if(_S96 > 0.0f)
        {
            _S97 = i32(1);
        }
        else
        {
            _S97 = i32(0);
        }
        var side_2 : i32 = i32(4) + _S97;
        var _S98 : bool;
        if((abs(_S96)) > longest_1)
        {
            _S98 = !Links_blocks_0(_S83, Lattice_index_0(_S83.lattice_2, cell_4), side_2);
        }
        else
        {
            _S98 = false;
        }
        var step_3 : i32;
        if(_S98)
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
    return Arrival_x24init_0(cell_4, clamp(_S86, vec3<f32>(-0.5f), vec3<f32>(0.5f)), (greatest_0(abs(_S86))) > 0.5f);
}

fn Links_corners_0( _S99 : Links_0,  _S100 : Arrival_0,  _S101 : i32) -> Corners_0
{
    var _S102 : i32;
    if((_S100.offset_0.x) < 0.0f)
    {
        _S102 = i32(1);
    }
    else
    {
        _S102 = i32(0);
    }
    var _S103 : i32;
    if((_S100.offset_0.y) < 0.0f)
    {
        _S103 = i32(1);
    }
    else
    {
        _S103 = i32(0);
    }
    var _S104 : i32;
    if((_S100.offset_0.z) < 0.0f)
    {
        _S104 = i32(1);
    }
    else
    {
        _S104 = i32(0);
    }
    var below_0 : vec3<i32> = vec3<i32>(_S102, _S103, _S104);
    var found_0 : Corners_0 = Corners_x24init_0(Lattice_index_0(_S99.lattice_2, _S100.cell_1 - below_0), _S100.offset_0 + vec3<f32>(below_0));
    var _S105 : vec3<u32> = vec3<u32>(vec3<i32>(i32(0)));
    var corner_1 : i32 = i32(0);
    var open_0 : vec3<u32> = _S105;
    for(;;)
    {
        if(corner_1 < i32(8))
        {
        }
        else
        {
            break;
        }
        var bits_3 : u32 = ~(((Links_flags_1(_S99, found_0.base_0 + Lattice_corner_0(_S99.lattice_2, corner_1))) >> (u32(_S99.barrier_1))));
        var _S106 : u32 = u32(corner_1);
        var open_1 : vec3<u32> = (open_0 | (vec3<u32>((((bits_3 & (u32(1)))) << (_S106)), (((((bits_3 >> (u32(1)))) & (u32(1)))) << (_S106)), (((((bits_3 >> (u32(2)))) & (u32(1)))) << (_S106)))));
        corner_1 = corner_1 + i32(1);
        open_0 = open_1;
    }
    var _S107 : vec3<u32> = (open_0 & (vec3<u32>(u32(240), u32(204), u32(170))));
    var _S108 : u32 = (u32(1) << (u32(i32(4) * _S102 + i32(2) * _S103 + _S104)));
    var _S109 : u32 = _S107.x;
    var reached_0 : u32 = (_S108 | (((((((_S108 << (u32(4)))) & (_S109))) | (((((_S108 & (_S109))) >> (u32(4)))))))));
    var _S110 : u32 = _S107.y;
    var reached_1 : u32 = (reached_0 | (((((((reached_0 << (u32(2)))) & (_S110))) | (((((reached_0 & (_S110))) >> (u32(2)))))))));
    var _S111 : u32 = _S107.z;
    var reached_2 : u32 = (reached_1 | (((((((reached_1 << (u32(1)))) & (_S111))) | (((((reached_1 & (_S111))) >> (u32(1)))))))));
    var reached_3 : u32 = (reached_2 | (((((((reached_2 << (u32(4)))) & (_S109))) | (((((reached_2 & (_S109))) >> (u32(4)))))))));
    var reached_4 : u32 = (reached_3 | (((((((reached_3 << (u32(2)))) & (_S110))) | (((((reached_3 & (_S110))) >> (u32(2)))))))));
    var reached_5 : u32 = (reached_4 | (((((((reached_4 << (u32(1)))) & (_S111))) | (((((reached_4 & (_S111))) >> (u32(1)))))))));
    var reached_6 : u32;
    if(_S101 >= i32(0))
    {
        if(_S101 == i32(0))
        {
            reached_6 = open_0.x;
        }
        else
        {
            if(_S101 == i32(1))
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

fn coarseCellOf_0( _S112 : vec3<i32>,  _S113 : vec3<i32>) -> i32
{
    var _S114 : vec3<i32> = vec3<i32>(i32(8));
    var counts_2 : vec3<i32> = (_S112 + _S114 - vec3<i32>(i32(1))) / _S114;
    var block_0 : vec3<i32> = _S113 / _S114;
    var entry_0 : i32 = i32(2) * ((block_0.x * counts_2.y + block_0.y) * counts_2.z + block_0.z);
    var labels_0 : i32 = i32(entryPointParams_blocks_0[entry_0 + i32(1)]);
    var inner_0 : vec3<i32> = _S113 - block_0 * _S114;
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

fn nodeWeights_0( _S115 : vec3<i32>,  _S116 : vec3<i32>,  _S117 : vec3<f32>) -> Corners_0
{
    var _S118 : vec3<f32> = vec3<f32>(0.5f);
    var _S119 : vec3<f32> = _S117 + _S118;
    var _S120 : vec3<i32> = vec3<i32>(i32(8));
    var _S121 : vec3<i32> = _S116 / _S120;
    var offCentre_0 : vec3<f32> = _S117 - floor(_S119);
    var place_1 : vec3<f32> = clamp((_S119 - vec3<f32>(_S121 * _S120)) / vec3<f32>(8.0f), vec3<f32>(0.0f), vec3<f32>(1.0f));
    return Corners_x24init_0(i32(8) * coarseCellOf_0(_S115, _S116), place_1 - (place_1 - _S118) * offCentre_0 * offCentre_0 * vec3<f32>(0.095238097012043f));
}

fn addParts_0( _S122 : Corners_0,  _S123 : vec3<f32>,  _S124 : f32,  _S125 : i32)
{
    var part_0 : i32 = i32(0);
    for(;;)
    {
        if(part_0 < i32(3))
        {
        }
        else
        {
            break;
        }
        var _S126 : f32 = along_0(_S123, part_0) / max(_S124, 1.00000001954148138e-25f) * 1.073741824e+09f;
        var corner_2 : i32 = i32(0);
        for(;;)
        {
            var _S127 : i32;
            if(_S126 > 0.0f)
            {
                _S127 = i32(8);
            }
            else
            {
                _S127 = i32(0);
            }
            if(corner_2 < _S127)
            {
            }
            else
            {
                break;
            }
            var sum_0 : i32 = i32(10) * entryPointParams_nodes_0[_S122.base_0 + corner_2] + i32(2) * (_S125 + part_0);
            var _S128 : f32 = min(_S126 * Corners_weight_0(_S122, corner_2) + 0.5f, 9.9999998430674944e+16f);
            var high_1 : u32 = u32(_S128 / 4.294967296e+09f);
            var low_1 : u32 = u32(_S128 - f32(high_1) * 4.294967296e+09f);
            var before_0 : u32 = atomicAdd(&(entryPointParams_sums_0[sum_0]), low_1);
            var high_2 : u32;
            if((before_0 + low_1) < before_0)
            {
                high_2 = high_1 + u32(1);
            }
            else
            {
                high_2 = high_1;
            }
            if(high_2 > u32(0))
            {
                var _S129 : u32 = atomicAdd(&(entryPointParams_sums_0[sum_0 + i32(1)]), high_2);
            }
            corner_2 = corner_2 + i32(1);
        }
        part_0 = part_0 + i32(1);
    }
    return;
}

@compute
@workgroup_size(128, 1, 1)
fn sum_expected(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var lattice_3 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var cell_6 : vec3<i32> = nodeOf_0(group_4, local_3, lattice_3.size_0);
    if((cell_6.x) >= (lattice_3.size_0.x))
    {
        return;
    }
    var at_3 : i32 = Lattice_index_0(lattice_3, cell_6);
    var amount_0 : f32 = entryPointParams_field_0[at_3];
    if(amount_0 == 0.0f)
    {
        return;
    }
    var _S130 : Sampler_0 = Sampler_x24init_0(lattice_3, entryPointParams_0.facts_0, i32(2), i32(0), i32(-1), true);
    var _S131 : vec3<f32> = vec3<f32>(lattice_3.size_0 - vec3<i32>(i32(1)));
    var move_0 : vec3<f32> = entryPointParams_forth_0[at_3].xyz;
    var point_0 : vec3<f32> = clamp(vec3<f32>(cell_6) + move_0, Sampler_low_0(_S130), Sampler_high_0(_S130));
    var _S132 : vec3<f32> = vec3<f32>(0.0f);
    var inside_0 : vec3<f32> = vec3<f32>(1.0f) - abs(point_0 - clamp(point_0, _S132, _S131));
    var kept_0 : f32 = inside_0.x * inside_0.y * inside_0.z;
    var _S133 : vec3<f32> = point_0 + vec3<f32>(0.5f);
    var kept_1 : f32;
    var nearest_0 : vec3<f32>;
    var point_1 : vec3<f32>;
    if((Sampler_clearance_0(_S130, at_3)) < (greatest_0(abs(move_0)) + 1.0f))
    {
        var _S134 : i32 = Sampler_start_0(_S130, cell_6);
        if(_S134 == i32(-1))
        {
            return;
        }
        var _S135 : Links_0 = Sampler_links_0(_S130);
        var _S136 : vec3<i32> = Lattice_cell_0(lattice_3, _S134);
        var _S137 : Arrival_0 = Links_walk_0(_S135, _S136, point_0);
        var _S138 : vec3<f32> = vec3<f32>(_S137.cell_1);
        var _S139 : vec3<f32> = _S138 + _S137.offset_0;
        if(kept_0 < 1.0f)
        {
            var _S140 : Corners_0 = Links_corners_0(_S135, _S137, i32(-1));
            var corner_3 : i32 = i32(0);
            kept_1 = 0.0f;
            for(;;)
            {
                if(corner_3 < i32(8))
                {
                }
                else
                {
                    break;
                }
                var _S141 : vec3<i32> = Lattice_cell_0(lattice_3, _S140.base_0 + Lattice_corner_0(lattice_3, corner_3));
                if(Lattice_contains_0(lattice_3, _S141))
                {
                    kept_1 = kept_1 + Corners_weight_0(_S140, corner_3);
                }
                corner_3 = corner_3 + i32(1);
            }
        }
        else
        {
            kept_1 = kept_0;
        }
        nearest_0 = _S138;
        point_1 = _S139;
    }
    else
    {
        nearest_0 = _S133;
        point_1 = point_0;
        kept_1 = kept_0;
    }
    addParts_0(nodeWeights_0(lattice_3.size_0, vec3<i32>(clamp(nearest_0, _S132, _S131)), clamp(point_1, _S132, _S131)), partsOf_0(amount_0 * kept_1, 0.0f, i32(0)), entryPointParams_unit_0[i32(0)], i32(3));
    return;
}
