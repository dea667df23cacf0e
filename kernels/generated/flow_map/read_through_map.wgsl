struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) facts_0 : vec4<i32>,
    @align(16) ranges_0 : vec4<f32>,
    @align(16) rests_0 : vec4<f32>,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read_write> entryPointParams_field_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_x_0 : array<f32>;

@binding(3) @group(0) var<storage, read> entryPointParams_y_0 : array<f32>;

@binding(4) @group(0) var<storage, read> entryPointParams_z_0 : array<f32>;

@binding(5) @group(0) var<storage, read> entryPointParams_trust_0 : array<f32>;

@binding(6) @group(0) var<storage, read> entryPointParams_origin_0 : array<f32>;

@binding(7) @group(0) var<storage, read> entryPointParams_rest_0 : array<f32>;

@binding(8) @group(0) var<storage, read> entryPointParams_back_0 : array<vec4<f32>>;

@binding(9) @group(0) var<storage, read> entryPointParams_walls_0 : array<u32>;

@binding(10) @group(0) var<storage, read> entryPointParams_lows_0 : array<f32>;

@binding(11) @group(0) var<storage, read> entryPointParams_highs_0 : array<f32>;

@binding(12) @group(0) var<storage, read> entryPointParams_peak_0 : array<f32>;

@binding(13) @group(0) var<storage, read_write> entryPointParams_image_0 : array<f32>;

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

fn fade_0( value_0 : f32,  range_0 : vec2<f32>) -> f32
{
    var _S9 : f32 = range_0.y;
    return clamp((value_0 - _S9) / (range_0.x - _S9), 0.0f, 1.0f);
}

fn unit_0( axis_0 : i32) -> vec3<i32>
{
    var _S10 : i32;
    if(axis_0 == i32(0))
    {
        _S10 = i32(1);
    }
    else
    {
        _S10 = i32(0);
    }
    var _S11 : i32;
    if(axis_0 == i32(1))
    {
        _S11 = i32(1);
    }
    else
    {
        _S11 = i32(0);
    }
    var _S12 : i32;
    if(axis_0 == i32(2))
    {
        _S12 = i32(1);
    }
    else
    {
        _S12 = i32(0);
    }
    return vec3<i32>(_S10, _S11, _S12);
}

fn Lattice_stride_0( this_2 : Lattice_0,  axis_1 : i32) -> i32
{
    return Lattice_offset_0(this_2, unit_0(axis_1));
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
    var _S13 : f32 = rest_0.y;
    var _S14 : f32 = share_0.y;
    var _S15 : f32 = rest_0.z;
    var _S16 : f32 = share_0.z;
    var face_0 : vec4<f32> = vec4<f32>(_S13, _S13, _S14, _S14) * vec4<f32>(_S15, _S16, _S15, _S16);
    var _S17 : Corners_0;
    _S17.base_0 = first_0;
    _S17.low_0 = face_0 * vec4<f32>(rest_0.x);
    _S17.high_0 = face_0 * vec4<f32>(share_0.x);
    return _S17;
}

struct Stencil_0
{
     corners_0 : Corners_0,
     arrived_0 : bool,
};

fn Stencil_x24init_0( corners_1 : Corners_0,  arrived_1 : bool) -> Stencil_0
{
    var _S18 : Stencil_0;
    _S18.corners_0 = corners_1;
    _S18.arrived_0 = arrived_1;
    return _S18;
}

fn Lattice_length_0( this_3 : Lattice_0) -> i32
{
    return this_3.strides_0.x * (this_3.size_0.x + i32(7));
}

fn sectionBytes_0( lattice_0 : Lattice_0) -> i32
{
    return ((Lattice_length_0(lattice_0) + i32(3)) & (i32(-4)));
}

fn greatest_0( v_0 : vec3<f32>) -> f32
{
    return max(v_0.x, max(v_0.y, v_0.z));
}

fn Lattice_cell_0( this_4 : Lattice_0,  at_0 : i32) -> vec3<i32>
{
    var _S19 : i32 = this_4.strides_0.x;
    var rest_1 : i32 = at_0 % _S19;
    var _S20 : i32 = at_0 / _S19;
    var _S21 : i32 = _S20 - i32(2);
    var _S22 : i32 = this_4.strides_0.y;
    var _S23 : i32 = rest_1 / _S22;
    var _S24 : i32 = _S23 - i32(1);
    var _S25 : i32 = rest_1 % _S22;
    return vec3<i32>(_S21, _S24, _S25 - i32(1));
}

fn along_0( v_1 : vec3<f32>,  axis_2 : i32) -> f32
{
    var _S26 : f32;
    if(axis_2 == i32(0))
    {
        _S26 = v_1.x;
    }
    else
    {
        if(axis_2 == i32(1))
        {
            _S26 = v_1.y;
        }
        else
        {
            _S26 = v_1.z;
        }
    }
    return _S26;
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
    var _S27 : Arrival_0;
    _S27.cell_1 = cell_2;
    _S27.offset_0 = offset_1;
    _S27.blocked_0 = blocked_1;
    return _S27;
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
    var _S28 : f32;
    if(((corner_0 & (i32(2)))) == i32(0))
    {
        if(((corner_0 & (i32(1)))) == i32(0))
        {
            _S28 = four_0.x;
        }
        else
        {
            _S28 = four_0.y;
        }
    }
    else
    {
        if(((corner_0 & (i32(1)))) == i32(0))
        {
            _S28 = four_0.z;
        }
        else
        {
            _S28 = four_0.w;
        }
    }
    return _S28;
}

fn flush_0( value_1 : f32,  peak_0 : f32,  faint_0 : f32) -> f32
{
    var _S29 : bool;
    if(faint_0 == 0.0f)
    {
        _S29 = true;
    }
    else
    {
        _S29 = (abs(value_1)) > (max(peak_0 * faint_0, 1.00000001954148138e-25f));
    }
    var _S30 : f32;
    if(_S29)
    {
        _S30 = value_1;
    }
    else
    {
        _S30 = 0.0f;
    }
    return _S30;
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

fn Sampler_x24init_0( _S31 : Lattice_0,  _S32 : vec4<i32>,  _S33 : i32,  _S34 : i32,  _S35 : i32,  _S36 : bool) -> Sampler_0
{
    var _S37 : Sampler_0;
    _S37.lattice_1 = _S31;
    _S37.facts_1 = _S32;
    _S37.direction_0 = _S33;
    _S37.barrier_0 = _S34;
    _S37.faceAxis_0 = _S35;
    _S37.leaves_0 = _S36;
    return _S37;
}

fn ignoringWalls_0( _S38 : Sampler_0) -> Sampler_0
{
    var _S39 : Sampler_0 = _S38;
    _S39.facts_1[i32(2)] = i32(0);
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
    var cell_3 : vec3<i32> = _S84;
    for(;;)
    {
        var _S87 : vec3<f32> = goal_0 - vec3<f32>(cell_3);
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
            _S91 = !Links_blocks_0(_S83, Lattice_index_0(_S83.lattice_2, cell_3), _S89);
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
            _S95 = !Links_blocks_0(_S83, Lattice_index_0(_S83.lattice_2, cell_3), side_1);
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
            _S98 = !Links_blocks_0(_S83, Lattice_index_0(_S83.lattice_2, cell_3), side_2);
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
        var cell_4 : vec3<i32> = cell_3 + unit_0(step_3 / i32(2)) * vec3<i32>((step_3 % i32(2) * i32(2) - i32(1)));
        cell_3 = cell_4;
    }
    return Arrival_x24init_0(cell_3, clamp(_S86, vec3<f32>(-0.5f), vec3<f32>(0.5f)), (greatest_0(abs(_S86))) > 0.5f);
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

fn Sampler_stencil_0( _S112 : Sampler_0,  _S113 : vec3<i32>,  _S114 : vec3<f32>) -> Stencil_0
{
    var _S115 : vec3<f32> = vec3<f32>(_S113);
    var held_0 : vec3<f32> = clamp(_S114, Sampler_low_0(_S112) - _S115, Sampler_high_0(_S112) - _S115);
    var whole_0 : vec3<f32> = floor(held_0);
    var at_3 : i32 = Lattice_index_0(_S112.lattice_1, _S113);
    var found_1 : Stencil_0 = Stencil_x24init_0(Corners_x24init_0(at_3 + Lattice_offset_0(_S112.lattice_1, vec3<i32>(whole_0)), held_0 - whole_0), (all((held_0 == _S114))));
    if((Sampler_clearance_0(_S112, at_3)) <= (ceil(greatest_0(abs(held_0)))))
    {
        var _S116 : i32 = Sampler_start_0(_S112, _S113);
        if(_S116 == i32(-1))
        {
            var _S117 : vec4<f32> = vec4<f32>(0.0f);
            found_1.corners_0.low_0 = _S117;
            found_1.corners_0.high_0 = _S117;
            found_1.arrived_0 = false;
        }
        else
        {
            var _S118 : Links_0 = Sampler_links_0(_S112);
            var _S119 : vec3<i32> = Lattice_cell_0(_S112.lattice_1, _S116);
            var _S120 : Arrival_0 = Links_walk_0(_S118, _S119, _S115 + held_0);
            found_1.corners_0 = Links_corners_0(_S118, _S120, _S112.faceAxis_0);
            var _S121 : bool;
            if(found_1.arrived_0)
            {
                _S121 = !_S120.blocked_0;
            }
            else
            {
                _S121 = false;
            }
            if(_S121)
            {
                _S121 = (Corners_total_0(found_1.corners_0)) > 0.0f;
            }
            else
            {
                _S121 = false;
            }
            found_1.arrived_0 = _S121;
        }
    }
    return found_1;
}

fn interpolate_0( _S122 : Lattice_0,  _S123 : Corners_0) -> f32
{
    return entryPointParams_origin_0[_S123.base_0 + Lattice_corner_0(_S122, i32(0))] * Corners_weight_0(_S123, i32(0)) + entryPointParams_origin_0[_S123.base_0 + Lattice_corner_0(_S122, i32(1))] * Corners_weight_0(_S123, i32(1)) + entryPointParams_origin_0[_S123.base_0 + Lattice_corner_0(_S122, i32(2))] * Corners_weight_0(_S123, i32(2)) + entryPointParams_origin_0[_S123.base_0 + Lattice_corner_0(_S122, i32(3))] * Corners_weight_0(_S123, i32(3)) + entryPointParams_origin_0[_S123.base_0 + Lattice_corner_0(_S122, i32(4))] * Corners_weight_0(_S123, i32(4)) + entryPointParams_origin_0[_S123.base_0 + Lattice_corner_0(_S122, i32(5))] * Corners_weight_0(_S123, i32(5)) + entryPointParams_origin_0[_S123.base_0 + Lattice_corner_0(_S122, i32(6))] * Corners_weight_0(_S123, i32(6)) + entryPointParams_origin_0[_S123.base_0 + Lattice_corner_0(_S122, i32(7))] * Corners_weight_0(_S123, i32(7));
}

fn boundsOf_0( _S124 : Lattice_0,  _S125 : Corners_0,  _S126 : f32) -> vec2<f32>
{
    var _S127 : vec2<f32> = vec2<f32>(_S126);
    var own_0 : f32;
    if((Corners_weight_0(_S125, i32(0))) > 0.0f)
    {
        own_0 = entryPointParams_origin_0[_S125.base_0 + Lattice_corner_0(_S124, i32(0))];
    }
    else
    {
        own_0 = _S126;
    }
    var _S128 : f32 = min(_S127.x, own_0);
    var _S129 : f32 = max(_S127.y, own_0);
    if((Corners_weight_0(_S125, i32(1))) > 0.0f)
    {
        own_0 = entryPointParams_origin_0[_S125.base_0 + Lattice_corner_0(_S124, i32(1))];
    }
    else
    {
        own_0 = _S126;
    }
    var _S130 : f32 = min(_S128, own_0);
    var _S131 : f32 = max(_S129, own_0);
    if((Corners_weight_0(_S125, i32(2))) > 0.0f)
    {
        own_0 = entryPointParams_origin_0[_S125.base_0 + Lattice_corner_0(_S124, i32(2))];
    }
    else
    {
        own_0 = _S126;
    }
    var _S132 : f32 = min(_S130, own_0);
    var _S133 : f32 = max(_S131, own_0);
    if((Corners_weight_0(_S125, i32(3))) > 0.0f)
    {
        own_0 = entryPointParams_origin_0[_S125.base_0 + Lattice_corner_0(_S124, i32(3))];
    }
    else
    {
        own_0 = _S126;
    }
    var _S134 : f32 = min(_S132, own_0);
    var _S135 : f32 = max(_S133, own_0);
    if((Corners_weight_0(_S125, i32(4))) > 0.0f)
    {
        own_0 = entryPointParams_origin_0[_S125.base_0 + Lattice_corner_0(_S124, i32(4))];
    }
    else
    {
        own_0 = _S126;
    }
    var _S136 : f32 = min(_S134, own_0);
    var _S137 : f32 = max(_S135, own_0);
    if((Corners_weight_0(_S125, i32(5))) > 0.0f)
    {
        own_0 = entryPointParams_origin_0[_S125.base_0 + Lattice_corner_0(_S124, i32(5))];
    }
    else
    {
        own_0 = _S126;
    }
    var _S138 : f32 = min(_S136, own_0);
    var _S139 : f32 = max(_S137, own_0);
    if((Corners_weight_0(_S125, i32(6))) > 0.0f)
    {
        own_0 = entryPointParams_origin_0[_S125.base_0 + Lattice_corner_0(_S124, i32(6))];
    }
    else
    {
        own_0 = _S126;
    }
    var _S140 : f32 = min(_S138, own_0);
    var _S141 : f32 = max(_S139, own_0);
    if((Corners_weight_0(_S125, i32(7))) > 0.0f)
    {
        own_0 = entryPointParams_origin_0[_S125.base_0 + Lattice_corner_0(_S124, i32(7))];
    }
    else
    {
        own_0 = _S126;
    }
    var bounds_0 : vec2<f32> = vec2<f32>(min(_S140, own_0), max(_S141, own_0));
    return bounds_0;
}

fn cubicTerm_0( _S142 : Sampler_0,  _S143 : vec3<i32>,  _S144 : vec3<f32>,  _S145 : Stencil_0) -> f32
{
    if(!_S145.arrived_0)
    {
        return 0.0f;
    }
    var _S146 : vec3<f32> = floor(_S144);
    var high_1 : vec3<f32> = _S144 - _S146;
    var corner_2 : vec3<i32> = _S143 + vec3<i32>(_S146);
    var _S147 : vec3<i32> = Sampler_counts_0(_S142);
    var _S148 : bool;
    if((any((corner_2 < vec3<i32>(i32(0))))))
    {
        _S148 = true;
    }
    else
    {
        _S148 = (any(((vec3<f32>(corner_2) + high_1) > vec3<f32>(_S147 - vec3<i32>(i32(1))))));
    }
    if(_S148)
    {
        return 0.0f;
    }
    var base_1 : i32 = Lattice_index_0(_S142.lattice_1, corner_2);
    var leastClearance_0 : f32;
    if((_S142.faceAxis_0) < i32(0))
    {
        leastClearance_0 = 2.0f;
    }
    else
    {
        leastClearance_0 = 3.0f;
    }
    if(base_1 != (_S145.corners_0.base_0))
    {
        _S148 = true;
    }
    else
    {
        _S148 = (Sampler_clearance_0(_S142, base_1)) < leastClearance_0;
    }
    if(_S148)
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
            _S148 = true;
        }
        else
        {
            _S148 = place_0 >= (along_0(vec3<f32>(_S147), axis_3) - 2.0f);
        }
        if(_S148)
        {
            axis_3 = axis_3 + i32(1);
            continue;
        }
        var _S149 : i32 = Lattice_stride_0(_S142.lattice_1, axis_3);
        var _S150 : i32 = (axis_3 + i32(1)) % i32(3);
        var _S151 : i32 = (axis_3 + i32(2)) % i32(3);
        var _S152 : f32 = along_0(high_1, axis_3);
        var _S153 : f32 = along_0(high_1, _S150);
        var _S154 : f32 = along_0(high_1, _S151);
        var _S155 : f32 = _S152 * (1.0f - _S152) / -6.0f;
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
            var _S156 : i32 = edge_0 % i32(2);
            var at_4 : i32 = base_1 + edge_0 / i32(2) * Lattice_stride_0(_S142.lattice_1, _S150) + _S156 * Lattice_stride_0(_S142.lattice_1, _S151);
            if((edge_0 / i32(2)) == i32(0))
            {
                leastClearance_0 = 1.0f - _S153;
            }
            else
            {
                leastClearance_0 = _S153;
            }
            var _S157 : f32;
            if(_S156 == i32(0))
            {
                _S157 = 1.0f - _S154;
            }
            else
            {
                _S157 = _S154;
            }
            var first_2 : f32 = entryPointParams_origin_0[at_4];
            var second_0 : f32 = entryPointParams_origin_0[at_4 + _S149];
            var sum_2 : f32 = sum_1 + leastClearance_0 * _S157 * _S155 * ((2.0f - _S152) * (entryPointParams_origin_0[at_4 - _S149] - 2.0f * first_2 + second_0) + (1.0f + _S152) * (first_2 - 2.0f * second_0 + entryPointParams_origin_0[at_4 + i32(2) * _S149]));
            edge_0 = edge_0 + i32(1);
            sum_1 = sum_2;
        }
        sum_0 = sum_1;
        axis_3 = axis_3 + i32(1);
    }
    return sum_0;
}

fn interpolate_1( _S158 : Lattice_0,  _S159 : Corners_0) -> f32
{
    return entryPointParams_rest_0[_S159.base_0 + Lattice_corner_0(_S158, i32(0))] * Corners_weight_0(_S159, i32(0)) + entryPointParams_rest_0[_S159.base_0 + Lattice_corner_0(_S158, i32(1))] * Corners_weight_0(_S159, i32(1)) + entryPointParams_rest_0[_S159.base_0 + Lattice_corner_0(_S158, i32(2))] * Corners_weight_0(_S159, i32(2)) + entryPointParams_rest_0[_S159.base_0 + Lattice_corner_0(_S158, i32(3))] * Corners_weight_0(_S159, i32(3)) + entryPointParams_rest_0[_S159.base_0 + Lattice_corner_0(_S158, i32(4))] * Corners_weight_0(_S159, i32(4)) + entryPointParams_rest_0[_S159.base_0 + Lattice_corner_0(_S158, i32(5))] * Corners_weight_0(_S159, i32(5)) + entryPointParams_rest_0[_S159.base_0 + Lattice_corner_0(_S158, i32(6))] * Corners_weight_0(_S159, i32(6)) + entryPointParams_rest_0[_S159.base_0 + Lattice_corner_0(_S158, i32(7))] * Corners_weight_0(_S159, i32(7));
}

fn boundsOf_1( _S160 : Lattice_0,  _S161 : Corners_0,  _S162 : f32) -> vec2<f32>
{
    var _S163 : vec2<f32> = vec2<f32>(_S162);
    var own_1 : f32;
    if((Corners_weight_0(_S161, i32(0))) > 0.0f)
    {
        own_1 = entryPointParams_rest_0[_S161.base_0 + Lattice_corner_0(_S160, i32(0))];
    }
    else
    {
        own_1 = _S162;
    }
    var _S164 : f32 = min(_S163.x, own_1);
    var _S165 : f32 = max(_S163.y, own_1);
    if((Corners_weight_0(_S161, i32(1))) > 0.0f)
    {
        own_1 = entryPointParams_rest_0[_S161.base_0 + Lattice_corner_0(_S160, i32(1))];
    }
    else
    {
        own_1 = _S162;
    }
    var _S166 : f32 = min(_S164, own_1);
    var _S167 : f32 = max(_S165, own_1);
    if((Corners_weight_0(_S161, i32(2))) > 0.0f)
    {
        own_1 = entryPointParams_rest_0[_S161.base_0 + Lattice_corner_0(_S160, i32(2))];
    }
    else
    {
        own_1 = _S162;
    }
    var _S168 : f32 = min(_S166, own_1);
    var _S169 : f32 = max(_S167, own_1);
    if((Corners_weight_0(_S161, i32(3))) > 0.0f)
    {
        own_1 = entryPointParams_rest_0[_S161.base_0 + Lattice_corner_0(_S160, i32(3))];
    }
    else
    {
        own_1 = _S162;
    }
    var _S170 : f32 = min(_S168, own_1);
    var _S171 : f32 = max(_S169, own_1);
    if((Corners_weight_0(_S161, i32(4))) > 0.0f)
    {
        own_1 = entryPointParams_rest_0[_S161.base_0 + Lattice_corner_0(_S160, i32(4))];
    }
    else
    {
        own_1 = _S162;
    }
    var _S172 : f32 = min(_S170, own_1);
    var _S173 : f32 = max(_S171, own_1);
    if((Corners_weight_0(_S161, i32(5))) > 0.0f)
    {
        own_1 = entryPointParams_rest_0[_S161.base_0 + Lattice_corner_0(_S160, i32(5))];
    }
    else
    {
        own_1 = _S162;
    }
    var _S174 : f32 = min(_S172, own_1);
    var _S175 : f32 = max(_S173, own_1);
    if((Corners_weight_0(_S161, i32(6))) > 0.0f)
    {
        own_1 = entryPointParams_rest_0[_S161.base_0 + Lattice_corner_0(_S160, i32(6))];
    }
    else
    {
        own_1 = _S162;
    }
    var _S176 : f32 = min(_S174, own_1);
    var _S177 : f32 = max(_S175, own_1);
    if((Corners_weight_0(_S161, i32(7))) > 0.0f)
    {
        own_1 = entryPointParams_rest_0[_S161.base_0 + Lattice_corner_0(_S160, i32(7))];
    }
    else
    {
        own_1 = _S162;
    }
    var bounds_1 : vec2<f32> = vec2<f32>(min(_S176, own_1), max(_S177, own_1));
    return bounds_1;
}

fn cubicTerm_1( _S178 : Sampler_0,  _S179 : vec3<i32>,  _S180 : vec3<f32>,  _S181 : Stencil_0) -> f32
{
    if(!_S181.arrived_0)
    {
        return 0.0f;
    }
    var _S182 : vec3<f32> = floor(_S180);
    var high_2 : vec3<f32> = _S180 - _S182;
    var corner_3 : vec3<i32> = _S179 + vec3<i32>(_S182);
    var _S183 : vec3<i32> = Sampler_counts_0(_S178);
    var _S184 : bool;
    if((any((corner_3 < vec3<i32>(i32(0))))))
    {
        _S184 = true;
    }
    else
    {
        _S184 = (any(((vec3<f32>(corner_3) + high_2) > vec3<f32>(_S183 - vec3<i32>(i32(1))))));
    }
    if(_S184)
    {
        return 0.0f;
    }
    var base_2 : i32 = Lattice_index_0(_S178.lattice_1, corner_3);
    var leastClearance_1 : f32;
    if((_S178.faceAxis_0) < i32(0))
    {
        leastClearance_1 = 2.0f;
    }
    else
    {
        leastClearance_1 = 3.0f;
    }
    if(base_2 != (_S181.corners_0.base_0))
    {
        _S184 = true;
    }
    else
    {
        _S184 = (Sampler_clearance_0(_S178, base_2)) < leastClearance_1;
    }
    if(_S184)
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
            _S184 = true;
        }
        else
        {
            _S184 = place_1 >= (along_0(vec3<f32>(_S183), axis_4) - 2.0f);
        }
        if(_S184)
        {
            axis_4 = axis_4 + i32(1);
            continue;
        }
        var _S185 : i32 = Lattice_stride_0(_S178.lattice_1, axis_4);
        var _S186 : i32 = (axis_4 + i32(1)) % i32(3);
        var _S187 : i32 = (axis_4 + i32(2)) % i32(3);
        var _S188 : f32 = along_0(high_2, axis_4);
        var _S189 : f32 = along_0(high_2, _S186);
        var _S190 : f32 = along_0(high_2, _S187);
        var _S191 : f32 = _S188 * (1.0f - _S188) / -6.0f;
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
            var _S192 : i32 = edge_1 % i32(2);
            var at_5 : i32 = base_2 + edge_1 / i32(2) * Lattice_stride_0(_S178.lattice_1, _S186) + _S192 * Lattice_stride_0(_S178.lattice_1, _S187);
            if((edge_1 / i32(2)) == i32(0))
            {
                leastClearance_1 = 1.0f - _S189;
            }
            else
            {
                leastClearance_1 = _S189;
            }
            var _S193 : f32;
            if(_S192 == i32(0))
            {
                _S193 = 1.0f - _S190;
            }
            else
            {
                _S193 = _S190;
            }
            var first_3 : f32 = entryPointParams_rest_0[at_5];
            var second_1 : f32 = entryPointParams_rest_0[at_5 + _S185];
            var sum_5 : f32 = sum_4 + leastClearance_1 * _S193 * _S191 * ((2.0f - _S188) * (entryPointParams_rest_0[at_5 - _S185] - 2.0f * first_3 + second_1) + (1.0f + _S188) * (first_3 - 2.0f * second_1 + entryPointParams_rest_0[at_5 + i32(2) * _S185]));
            edge_1 = edge_1 + i32(1);
            sum_4 = sum_5;
        }
        sum_3 = sum_4;
        axis_4 = axis_4 + i32(1);
    }
    return sum_3;
}

@compute
@workgroup_size(128, 1, 1)
fn read_through_map(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var _S194 : Sampler_0 = ignoringWalls_0(Sampler_x24init_0(Lattice_x24init_0(entryPointParams_0.dims_0), entryPointParams_0.facts_0, i32(0), i32(0), i32(-1), false));
    var cell_5 : vec3<i32> = nodeOf_0(group_4, local_3, entryPointParams_0.dims_0.xyz);
    if((cell_5.x) >= (entryPointParams_0.dims_0.x))
    {
        return;
    }
    var at_6 : i32 = Lattice_index_0(_S194.lattice_1, cell_5);
    entryPointParams_image_0[at_6] = 0.0f;
    var weight_0 : f32 = fade_0(entryPointParams_trust_0[at_6], entryPointParams_0.ranges_0.xy);
    if((min(weight_0, entryPointParams_highs_0[at_6])) <= 0.0f)
    {
        return;
    }
    var axis_5 : i32 = i32(0);
    var stretch_0 : f32 = -3.0f;
    for(;;)
    {
        if(axis_5 < i32(3))
        {
        }
        else
        {
            break;
        }
        var _S195 : i32 = Lattice_stride_0(_S194.lattice_1, axis_5);
        var above_0 : i32 = at_6 + _S195;
        var below_1 : i32 = at_6 - _S195;
        var slope_0 : vec3<f32> = vec3<f32>(unit_0(axis_5)) + vec3<f32>(0.5f) * vec3<f32>(entryPointParams_x_0[above_0] - entryPointParams_x_0[below_1], entryPointParams_y_0[above_0] - entryPointParams_y_0[below_1], entryPointParams_z_0[above_0] - entryPointParams_z_0[below_1]);
        var stretch_1 : f32 = stretch_0 + dot(slope_0, slope_0);
        axis_5 = axis_5 + i32(1);
        stretch_0 = stretch_1;
    }
    var weight_1 : f32 = weight_0 * fade_0(stretch_0, entryPointParams_0.ranges_0.zw);
    if(weight_1 <= 0.0f)
    {
        return;
    }
    var move_0 : vec3<f32> = vec3<f32>(entryPointParams_x_0[at_6], entryPointParams_y_0[at_6], entryPointParams_z_0[at_6]);
    var _S196 : Stencil_0 = Sampler_stencil_0(_S194, cell_5, move_0);
    var _S197 : f32 = interpolate_0(_S194.lattice_1, _S196.corners_0);
    var _S198 : vec2<f32> = boundsOf_0(_S194.lattice_1, _S196.corners_0, _S197);
    var mapped_0 : f32 = clamp(_S197 + cubicTerm_0(_S194, cell_5, move_0, _S196), _S198.x, _S198.y);
    var move_1 : vec3<f32> = entryPointParams_back_0[at_6].xyz;
    var _S199 : Stencil_0 = Sampler_stencil_0(_S194, cell_5, move_1);
    var _S200 : f32 = interpolate_1(_S194.lattice_1, _S199.corners_0);
    var _S201 : vec2<f32> = boundsOf_1(_S194.lattice_1, _S199.corners_0, _S200);
    entryPointParams_field_0[at_6] = flush_0(entryPointParams_field_0[at_6] + (clamp(mapped_0 + (_S200 + cubicTerm_1(_S194, cell_5, move_1, _S199)), entryPointParams_lows_0[at_6], entryPointParams_highs_0[at_6]) - entryPointParams_field_0[at_6]) * (weight_1 * fade_0(max(_S201.y, - _S201.x) / entryPointParams_highs_0[at_6], entryPointParams_0.rests_0.xy)), entryPointParams_peak_0[i32(0)], entryPointParams_0.rests_0.z);
    entryPointParams_image_0[at_6] = mapped_0;
    return;
}
