struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) facts_0 : vec4<i32>,
    @align(16) faceAxis_0 : i32,
    @align(4) faint_0 : f32,
    @align(8) scheme_0 : i32,
    @align(4) isCubic_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read_write> entryPointParams_field_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_back_0 : array<vec4<f32>>;

@binding(3) @group(0) var<storage, read> entryPointParams_walls_0 : array<u32>;

@binding(4) @group(0) var<storage, read> entryPointParams_peak_0 : array<f32>;

@binding(5) @group(0) var<storage, read> entryPointParams_estimates_0 : array<f32>;

@binding(6) @group(0) var<storage, read> entryPointParams_lows_0 : array<f32>;

@binding(7) @group(0) var<storage, read> entryPointParams_highs_0 : array<f32>;

@binding(8) @group(0) var<storage, read> entryPointParams_errors_0 : array<f32>;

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

fn unit_0( axis_0 : i32) -> vec3<i32>
{
    var _S3 : i32;
    if(axis_0 == i32(0))
    {
        _S3 = i32(1);
    }
    else
    {
        _S3 = i32(0);
    }
    var _S4 : i32;
    if(axis_0 == i32(1))
    {
        _S4 = i32(1);
    }
    else
    {
        _S4 = i32(0);
    }
    var _S5 : i32;
    if(axis_0 == i32(2))
    {
        _S5 = i32(1);
    }
    else
    {
        _S5 = i32(0);
    }
    return vec3<i32>(_S3, _S4, _S5);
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
    var _S6 : i32 = counts_0.y;
    var _S7 : i32 = counts_0.z;
    var _S8 : i32 = item_0 / (_S6 * _S7);
    var _S9 : i32 = item_0 / _S7;
    var _S10 : i32 = _S9 % _S6;
    var _S11 : i32 = item_0 % _S7;
    return vec3<i32>(_S8, _S10, _S11);
}

fn Lattice_offset_0( this_0 : Lattice_0,  step_0 : vec3<i32>) -> i32
{
    return step_0.x * this_0.strides_0.x + step_0.y * this_0.strides_0.y + step_0.z;
}

fn Lattice_index_0( this_1 : Lattice_0,  cell_0 : vec3<i32>) -> i32
{
    return Lattice_offset_0(this_1, cell_0 + vec3<i32>(i32(2), i32(1), i32(1)));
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

fn flush_0( value_0 : f32,  peak_0 : f32,  faint_1 : f32) -> f32
{
    var _S28 : bool;
    if(faint_1 == 0.0f)
    {
        _S28 = true;
    }
    else
    {
        _S28 = (abs(value_0)) > (max(peak_0 * faint_1, 1.00000001954148138e-25f));
    }
    var _S29 : f32;
    if(_S28)
    {
        _S29 = value_0;
    }
    else
    {
        _S29 = 0.0f;
    }
    return _S29;
}

struct Sampler_0
{
     lattice_1 : Lattice_0,
     facts_1 : vec4<i32>,
     direction_0 : i32,
     barrier_0 : i32,
     faceAxis_1 : i32,
     leaves_0 : bool,
};

fn Sampler_x24init_0( _S30 : Lattice_0,  _S31 : vec4<i32>,  _S32 : i32,  _S33 : i32,  _S34 : i32,  _S35 : bool) -> Sampler_0
{
    var _S36 : Sampler_0;
    _S36.lattice_1 = _S30;
    _S36.facts_1 = _S31;
    _S36.direction_0 = _S32;
    _S36.barrier_0 = _S33;
    _S36.faceAxis_1 = _S34;
    _S36.leaves_0 = _S35;
    return _S36;
}

fn Sampler_counts_0( _S37 : Sampler_0) -> vec3<i32>
{
    return _S37.lattice_1.size_0 + unit_0(_S37.faceAxis_1);
}

fn moveOf_0( _S38 : Sampler_0,  _S39 : vec3<i32>) -> vec3<f32>
{
    var last_0 : vec3<i32> = _S38.lattice_1.size_0 - vec3<i32>(i32(1));
    return vec3<f32>(0.5f) * (entryPointParams_back_0[Lattice_index_0(_S38.lattice_1, clamp(_S39 - unit_0(_S38.faceAxis_1), vec3<i32>(i32(0)), last_0))] + entryPointParams_back_0[Lattice_index_0(_S38.lattice_1, min(_S39, last_0))]).xyz;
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

fn Sampler_high_0( _S43 : Sampler_0) -> vec3<f32>
{
    return vec3<f32>(Sampler_counts_0(_S43) - vec3<i32>(i32(1))) + Sampler_openSides_0(_S43, i32(1));
}

fn byteAt_0( _S44 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S44 >> (u32(2)))] >> (u32(((_S44 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Sampler_clearance_0( _S45 : Sampler_0,  _S46 : i32) -> f32
{
    var _S47 : f32;
    if((_S45.facts_1.z) != i32(0))
    {
        _S47 = f32(byteAt_0(i32(2) * sectionBytes_0(_S45.lattice_1) + _S46));
    }
    else
    {
        _S47 = 1.0e+09f;
    }
    return _S47;
}

struct Links_0
{
     first_1 : i32,
     lattice_2 : Lattice_0,
     barrier_1 : i32,
};

fn Links_x24init_0( _S48 : i32,  _S49 : Lattice_0,  _S50 : i32) -> Links_0
{
    var _S51 : Links_0;
    _S51.first_1 = _S48;
    _S51.lattice_2 = _S49;
    _S51.barrier_1 = _S50;
    return _S51;
}

fn Sampler_linksAt_0( _S52 : Sampler_0,  _S53 : bool) -> Links_0
{
    var _S54 : i32;
    if(_S53)
    {
        _S54 = sectionBytes_0(_S52.lattice_1);
    }
    else
    {
        _S54 = i32(0);
    }
    return Links_x24init_0(_S54, _S52.lattice_1, _S52.barrier_0);
}

fn byteAt_1( _S55 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S55 >> (u32(2)))] >> (u32(((_S55 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_0( _S56 : Links_0,  _S57 : i32) -> u32
{
    return byteAt_1(_S56.first_1 + _S57);
}

fn Links_fills_0( _S58 : Links_0,  _S59 : i32) -> bool
{
    var _S60 : u32 = Links_flags_0(_S58, _S59);
    var _S61 : u32;
    if((_S58.barrier_1) == i32(0))
    {
        _S61 = u32(6);
    }
    else
    {
        _S61 = u32(7);
    }
    return ((((_S60 >> (_S61))) & (u32(1)))) != u32(0);
}

fn Sampler_anchor_0( _S62 : Sampler_0,  _S63 : i32) -> i32
{
    var _S64 : i32 = i32(3) * sectionBytes_0(_S62.lattice_1) / i32(4);
    var _S65 : bool = (_S62.direction_0) == i32(2);
    var lower_0 : i32;
    if(_S65)
    {
        lower_0 = i32(2) * _S62.facts_1.x;
    }
    else
    {
        lower_0 = i32(0);
    }
    var _S66 : i32 = _S64 + lower_0;
    if(_S65)
    {
        lower_0 = _S62.facts_1.y;
    }
    else
    {
        lower_0 = _S62.facts_1.x;
    }
    var _S67 : i32 = lower_0;
    lower_0 = i32(0);
    var upper_0 : i32 = _S67;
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
        var _S68 : i32 = _S66 + i32(2) * middle_0;
        var key_0 : i32 = i32(entryPointParams_walls_0[_S68]);
        if(key_0 == _S63)
        {
            return i32(entryPointParams_walls_0[_S68 + i32(1)]);
        }
        if(key_0 < _S63)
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

fn Sampler_start_0( _S69 : Sampler_0,  _S70 : vec3<i32>) -> i32
{
    var at_2 : i32 = Lattice_index_0(_S69.lattice_1, _S70);
    if(Links_fills_0(Sampler_linksAt_0(_S69, (_S69.direction_0) != i32(0)), at_2))
    {
        return i32(-1);
    }
    var _S71 : bool;
    if((_S69.facts_1.x) == i32(0))
    {
        _S71 = true;
    }
    else
    {
        _S71 = (_S69.direction_0) == i32(1);
    }
    if(_S71)
    {
        _S71 = true;
    }
    else
    {
        _S71 = (Sampler_clearance_0(_S69, at_2)) > 0.0f;
    }
    if(_S71)
    {
        return at_2;
    }
    var _S72 : i32 = Sampler_anchor_0(_S69, at_2);
    var _S73 : i32;
    if(_S72 == i32(-2))
    {
        _S73 = at_2;
    }
    else
    {
        if((_S69.direction_0) == i32(3))
        {
            _S73 = i32(-1);
        }
        else
        {
            _S73 = _S72;
        }
    }
    return _S73;
}

fn Sampler_links_0( _S74 : Sampler_0) -> Links_0
{
    var _S75 : bool;
    if((_S74.direction_0) == i32(0))
    {
        _S75 = true;
    }
    else
    {
        _S75 = (_S74.direction_0) == i32(1);
    }
    return Sampler_linksAt_0(_S74, _S75);
}

fn byteAt_2( _S76 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S76 >> (u32(2)))] >> (u32(((_S76 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_1( _S77 : Links_0,  _S78 : i32) -> u32
{
    return byteAt_2(_S77.first_1 + _S78);
}

fn Links_blocks_0( _S79 : Links_0,  _S80 : i32,  _S81 : i32) -> bool
{
    return (((((Links_flags_1(_S79, Lattice_face_0(_S79.lattice_2, _S80, _S81))) >> (u32(_S79.barrier_1 + _S81 / i32(2))))) & (u32(1)))) != u32(0);
}

fn Links_walk_0( _S82 : Links_0,  _S83 : vec3<i32>,  _S84 : vec3<f32>) -> Arrival_0
{
    var _S85 : vec3<f32>;
    var goal_0 : vec3<f32> = clamp(_S84, vec3<f32>(-1.0f), vec3<f32>(_S82.lattice_2.size_0));
    var cell_3 : vec3<i32> = _S83;
    for(;;)
    {
        var _S86 : vec3<f32> = goal_0 - vec3<f32>(cell_3);
        _S85 = _S86;
        var _S87 : f32 = along_0(_S86, i32(0));
        var _S88 : i32;
        if(_S87 > 0.0f)
        {
            _S88 = i32(1);
        }
        else
        {
            _S88 = i32(0);
        }
        var _S89 : f32 = abs(_S87);
        var _S90 : bool;
        if(_S89 > 0.5f)
        {
            _S90 = !Links_blocks_0(_S82, Lattice_index_0(_S82.lattice_2, cell_3), _S88);
        }
        else
        {
            _S90 = false;
        }
        var step_1 : i32;
        var longest_0 : f32;
        if(_S90)
        {
            longest_0 = _S89;
            step_1 = _S88;
        }
        else
        {
            longest_0 = 0.5f;
            step_1 = i32(-1);
        }
        var _S91 : f32 = along_0(_S86, i32(1));
        var _S92 : i32;
        if(_S91 > 0.0f)
        {
            _S92 = i32(1);
        }
        else
        {
            _S92 = i32(0);
        }
        var side_1 : i32 = i32(2) + _S92;
        var _S93 : f32 = abs(_S91);
        var _S94 : bool;
        if(_S93 > longest_0)
        {
            _S94 = !Links_blocks_0(_S82, Lattice_index_0(_S82.lattice_2, cell_3), side_1);
        }
        else
        {
            _S94 = false;
        }
        var step_2 : i32;
        var longest_1 : f32;
        if(_S94)
        {
            longest_1 = _S93;
            step_2 = side_1;
        }
        else
        {
            longest_1 = longest_0;
            step_2 = step_1;
        }
        var _S95 : f32 = along_0(_S86, i32(2));
        var _S96 : i32;
        if(_S95 > 0.0f)
        {
            _S96 = i32(1);
        }
        else
        {
            _S96 = i32(0);
        }
        var side_2 : i32 = i32(4) + _S96;
        var _S97 : bool;
        if((abs(_S95)) > longest_1)
        {
            _S97 = !Links_blocks_0(_S82, Lattice_index_0(_S82.lattice_2, cell_3), side_2);
        }
        else
        {
            _S97 = false;
        }
        var step_3 : i32;
        if(_S97)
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
    return Arrival_x24init_0(cell_3, clamp(_S85, vec3<f32>(-0.5f), vec3<f32>(0.5f)), (greatest_0(abs(_S85))) > 0.5f);
}

fn Links_corners_0( _S98 : Links_0,  _S99 : Arrival_0,  _S100 : i32) -> Corners_0
{
    var _S101 : i32;
    if((_S99.offset_0.x) < 0.0f)
    {
        _S101 = i32(1);
    }
    else
    {
        _S101 = i32(0);
    }
    var _S102 : i32;
    if((_S99.offset_0.y) < 0.0f)
    {
        _S102 = i32(1);
    }
    else
    {
        _S102 = i32(0);
    }
    var _S103 : i32;
    if((_S99.offset_0.z) < 0.0f)
    {
        _S103 = i32(1);
    }
    else
    {
        _S103 = i32(0);
    }
    var below_0 : vec3<i32> = vec3<i32>(_S101, _S102, _S103);
    var found_0 : Corners_0 = Corners_x24init_0(Lattice_index_0(_S98.lattice_2, _S99.cell_1 - below_0), _S99.offset_0 + vec3<f32>(below_0));
    var _S104 : vec3<u32> = vec3<u32>(vec3<i32>(i32(0)));
    var corner_1 : i32 = i32(0);
    var open_0 : vec3<u32> = _S104;
    for(;;)
    {
        if(corner_1 < i32(8))
        {
        }
        else
        {
            break;
        }
        var bits_3 : u32 = ~(((Links_flags_1(_S98, found_0.base_0 + Lattice_corner_0(_S98.lattice_2, corner_1))) >> (u32(_S98.barrier_1))));
        var _S105 : u32 = u32(corner_1);
        var open_1 : vec3<u32> = (open_0 | (vec3<u32>((((bits_3 & (u32(1)))) << (_S105)), (((((bits_3 >> (u32(1)))) & (u32(1)))) << (_S105)), (((((bits_3 >> (u32(2)))) & (u32(1)))) << (_S105)))));
        corner_1 = corner_1 + i32(1);
        open_0 = open_1;
    }
    var _S106 : vec3<u32> = (open_0 & (vec3<u32>(u32(240), u32(204), u32(170))));
    var _S107 : u32 = (u32(1) << (u32(i32(4) * _S101 + i32(2) * _S102 + _S103)));
    var _S108 : u32 = _S106.x;
    var reached_0 : u32 = (_S107 | (((((((_S107 << (u32(4)))) & (_S108))) | (((((_S107 & (_S108))) >> (u32(4)))))))));
    var _S109 : u32 = _S106.y;
    var reached_1 : u32 = (reached_0 | (((((((reached_0 << (u32(2)))) & (_S109))) | (((((reached_0 & (_S109))) >> (u32(2)))))))));
    var _S110 : u32 = _S106.z;
    var reached_2 : u32 = (reached_1 | (((((((reached_1 << (u32(1)))) & (_S110))) | (((((reached_1 & (_S110))) >> (u32(1)))))))));
    var reached_3 : u32 = (reached_2 | (((((((reached_2 << (u32(4)))) & (_S108))) | (((((reached_2 & (_S108))) >> (u32(4)))))))));
    var reached_4 : u32 = (reached_3 | (((((((reached_3 << (u32(2)))) & (_S109))) | (((((reached_3 & (_S109))) >> (u32(2)))))))));
    var reached_5 : u32 = (reached_4 | (((((((reached_4 << (u32(1)))) & (_S110))) | (((((reached_4 & (_S110))) >> (u32(1)))))))));
    var reached_6 : u32;
    if(_S100 >= i32(0))
    {
        if(_S100 == i32(0))
        {
            reached_6 = open_0.x;
        }
        else
        {
            if(_S100 == i32(1))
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

fn Sampler_stencil_0( _S111 : Sampler_0,  _S112 : vec3<i32>,  _S113 : vec3<f32>) -> Stencil_0
{
    var _S114 : vec3<f32> = vec3<f32>(_S112);
    var held_0 : vec3<f32> = clamp(_S113, Sampler_low_0(_S111) - _S114, Sampler_high_0(_S111) - _S114);
    var whole_0 : vec3<f32> = floor(held_0);
    var at_3 : i32 = Lattice_index_0(_S111.lattice_1, _S112);
    var found_1 : Stencil_0 = Stencil_x24init_0(Corners_x24init_0(at_3 + Lattice_offset_0(_S111.lattice_1, vec3<i32>(whole_0)), held_0 - whole_0), (all((held_0 == _S113))));
    if((Sampler_clearance_0(_S111, at_3)) <= (ceil(greatest_0(abs(held_0)))))
    {
        var _S115 : i32 = Sampler_start_0(_S111, _S112);
        if(_S115 == i32(-1))
        {
            var _S116 : vec4<f32> = vec4<f32>(0.0f);
            found_1.corners_0.low_0 = _S116;
            found_1.corners_0.high_0 = _S116;
            found_1.arrived_0 = false;
        }
        else
        {
            var _S117 : Links_0 = Sampler_links_0(_S111);
            var _S118 : vec3<i32> = Lattice_cell_0(_S111.lattice_1, _S115);
            var _S119 : Arrival_0 = Links_walk_0(_S117, _S118, _S114 + held_0);
            found_1.corners_0 = Links_corners_0(_S117, _S119, _S111.faceAxis_1);
            var _S120 : bool;
            if(found_1.arrived_0)
            {
                _S120 = !_S119.blocked_0;
            }
            else
            {
                _S120 = false;
            }
            if(_S120)
            {
                _S120 = (Corners_total_0(found_1.corners_0)) > 0.0f;
            }
            else
            {
                _S120 = false;
            }
            found_1.arrived_0 = _S120;
        }
    }
    return found_1;
}

fn interpolate_0( _S121 : Lattice_0,  _S122 : Corners_0) -> f32
{
    return entryPointParams_errors_0[_S122.base_0 + Lattice_corner_0(_S121, i32(0))] * Corners_weight_0(_S122, i32(0)) + entryPointParams_errors_0[_S122.base_0 + Lattice_corner_0(_S121, i32(1))] * Corners_weight_0(_S122, i32(1)) + entryPointParams_errors_0[_S122.base_0 + Lattice_corner_0(_S121, i32(2))] * Corners_weight_0(_S122, i32(2)) + entryPointParams_errors_0[_S122.base_0 + Lattice_corner_0(_S121, i32(3))] * Corners_weight_0(_S122, i32(3)) + entryPointParams_errors_0[_S122.base_0 + Lattice_corner_0(_S121, i32(4))] * Corners_weight_0(_S122, i32(4)) + entryPointParams_errors_0[_S122.base_0 + Lattice_corner_0(_S121, i32(5))] * Corners_weight_0(_S122, i32(5)) + entryPointParams_errors_0[_S122.base_0 + Lattice_corner_0(_S121, i32(6))] * Corners_weight_0(_S122, i32(6)) + entryPointParams_errors_0[_S122.base_0 + Lattice_corner_0(_S121, i32(7))] * Corners_weight_0(_S122, i32(7));
}

fn cubicTerm_0( _S123 : Sampler_0,  _S124 : vec3<i32>,  _S125 : vec3<f32>,  _S126 : Stencil_0) -> f32
{
    if(!_S126.arrived_0)
    {
        return 0.0f;
    }
    var _S127 : vec3<f32> = floor(_S125);
    var high_1 : vec3<f32> = _S125 - _S127;
    var corner_2 : vec3<i32> = _S124 + vec3<i32>(_S127);
    var _S128 : vec3<i32> = Sampler_counts_0(_S123);
    var _S129 : bool;
    if((any((corner_2 < vec3<i32>(i32(0))))))
    {
        _S129 = true;
    }
    else
    {
        _S129 = (any(((vec3<f32>(corner_2) + high_1) > vec3<f32>(_S128 - vec3<i32>(i32(1))))));
    }
    if(_S129)
    {
        return 0.0f;
    }
    var base_1 : i32 = Lattice_index_0(_S123.lattice_1, corner_2);
    var leastClearance_0 : f32;
    if((_S123.faceAxis_1) < i32(0))
    {
        leastClearance_0 = 2.0f;
    }
    else
    {
        leastClearance_0 = 3.0f;
    }
    if(base_1 != (_S126.corners_0.base_0))
    {
        _S129 = true;
    }
    else
    {
        _S129 = (Sampler_clearance_0(_S123, base_1)) < leastClearance_0;
    }
    if(_S129)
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
            _S129 = true;
        }
        else
        {
            _S129 = place_0 >= (along_0(vec3<f32>(_S128), axis_3) - 2.0f);
        }
        if(_S129)
        {
            axis_3 = axis_3 + i32(1);
            continue;
        }
        var _S130 : i32 = Lattice_stride_0(_S123.lattice_1, axis_3);
        var _S131 : i32 = (axis_3 + i32(1)) % i32(3);
        var _S132 : i32 = (axis_3 + i32(2)) % i32(3);
        var _S133 : f32 = along_0(high_1, axis_3);
        var _S134 : f32 = along_0(high_1, _S131);
        var _S135 : f32 = along_0(high_1, _S132);
        var _S136 : f32 = _S133 * (1.0f - _S133) / -6.0f;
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
            var _S137 : i32 = edge_0 % i32(2);
            var at_4 : i32 = base_1 + edge_0 / i32(2) * Lattice_stride_0(_S123.lattice_1, _S131) + _S137 * Lattice_stride_0(_S123.lattice_1, _S132);
            if((edge_0 / i32(2)) == i32(0))
            {
                leastClearance_0 = 1.0f - _S134;
            }
            else
            {
                leastClearance_0 = _S134;
            }
            var _S138 : f32;
            if(_S137 == i32(0))
            {
                _S138 = 1.0f - _S135;
            }
            else
            {
                _S138 = _S135;
            }
            var first_2 : f32 = entryPointParams_errors_0[at_4];
            var second_0 : f32 = entryPointParams_errors_0[at_4 + _S130];
            var sum_2 : f32 = sum_1 + leastClearance_0 * _S138 * _S136 * ((2.0f - _S133) * (entryPointParams_errors_0[at_4 - _S130] - 2.0f * first_2 + second_0) + (1.0f + _S133) * (first_2 - 2.0f * second_0 + entryPointParams_errors_0[at_4 + i32(2) * _S130]));
            edge_0 = edge_0 + i32(1);
            sum_1 = sum_2;
        }
        sum_0 = sum_1;
        axis_3 = axis_3 + i32(1);
    }
    return sum_0;
}

fn readAt_0( _S139 : Sampler_0,  _S140 : vec3<i32>,  _S141 : vec3<f32>,  _S142 : Stencil_0,  _S143 : bool) -> f32
{
    var _S144 : f32 = interpolate_0(_S139.lattice_1, _S142.corners_0);
    var value_1 : f32;
    if(_S143)
    {
        value_1 = _S144 + cubicTerm_0(_S139, _S140, _S141, _S142);
    }
    else
    {
        value_1 = _S144;
    }
    return value_1;
}

@compute
@workgroup_size(128, 1, 1)
fn advect_correct(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var _S145 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var _S146 : i32;
    if((entryPointParams_0.faceAxis_0) < i32(0))
    {
        _S146 = i32(0);
    }
    else
    {
        _S146 = i32(3);
    }
    var _S147 : Sampler_0 = Sampler_x24init_0(_S145, entryPointParams_0.facts_0, i32(0), _S146, entryPointParams_0.faceAxis_0, true);
    var _S148 : vec3<i32> = Sampler_counts_0(_S147);
    var node_0 : vec3<i32> = nodeOf_0(group_4, local_3, _S148);
    if((node_0.x) >= (_S148.x))
    {
        return;
    }
    var at_5 : i32 = Lattice_index_0(_S147.lattice_1, node_0);
    var value_2 : f32 = entryPointParams_estimates_0[at_5];
    var _S149 : bool;
    if((entryPointParams_0.scheme_0) != i32(0))
    {
        _S149 = entryPointParams_lows_0[at_5] < entryPointParams_highs_0[at_5];
    }
    else
    {
        _S149 = false;
    }
    var value_3 : f32;
    if(_S149)
    {
        var _S150 : f32 = entryPointParams_errors_0[at_5];
        if((entryPointParams_0.scheme_0) == i32(2))
        {
            var _S151 : vec3<f32> = moveOf_0(_S147, node_0);
            var _S152 : Stencil_0 = Sampler_stencil_0(_S147, node_0, _S151);
            value_3 = readAt_0(_S147, node_0, _S151, _S152, (entryPointParams_0.isCubic_0) != i32(0));
        }
        else
        {
            value_3 = _S150;
        }
        value_3 = flush_0(clamp(value_2 + value_3, entryPointParams_lows_0[at_5], entryPointParams_highs_0[at_5]), entryPointParams_peak_0[i32(0)], entryPointParams_0.faint_0);
    }
    else
    {
        value_3 = value_2;
    }
    entryPointParams_field_0[at_5] = value_3;
    return;
}
