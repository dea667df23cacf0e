struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) facts_0 : vec4<i32>,
    @align(16) faceAxis_0 : i32,
    @align(4) isCubic_0 : i32,
    @align(8) slow_0 : f32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_field_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_estimates_0 : array<f32>;

@binding(3) @group(0) var<storage, read> entryPointParams_forth_0 : array<vec4<f32>>;

@binding(4) @group(0) var<storage, read> entryPointParams_walls_0 : array<u32>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_errors_0 : array<f32>;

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

fn within_0( node_0 : vec3<i32>,  counts_1 : vec3<i32>) -> bool
{
    var _S12 : i32 = node_0.x;
    var _S13 : i32 = node_0.y;
    var _S14 : i32 = node_0.z;
    var _S15 : bool;
    if((min(_S12, min(_S13, _S14))) >= i32(0))
    {
        _S15 = _S12 < (counts_1.x);
    }
    else
    {
        _S15 = false;
    }
    if(_S15)
    {
        _S15 = _S13 < (counts_1.y);
    }
    else
    {
        _S15 = false;
    }
    if(_S15)
    {
        _S15 = _S14 < (counts_1.z);
    }
    else
    {
        _S15 = false;
    }
    return _S15;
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
    var _S16 : f32 = rest_0.y;
    var _S17 : f32 = share_0.y;
    var _S18 : f32 = rest_0.z;
    var _S19 : f32 = share_0.z;
    var face_0 : vec4<f32> = vec4<f32>(_S16, _S16, _S17, _S17) * vec4<f32>(_S18, _S19, _S18, _S19);
    var _S20 : Corners_0;
    _S20.base_0 = first_0;
    _S20.low_0 = face_0 * vec4<f32>(rest_0.x);
    _S20.high_0 = face_0 * vec4<f32>(share_0.x);
    return _S20;
}

struct Stencil_0
{
     corners_0 : Corners_0,
     arrived_0 : bool,
};

fn Stencil_x24init_0( corners_1 : Corners_0,  arrived_1 : bool) -> Stencil_0
{
    var _S21 : Stencil_0;
    _S21.corners_0 = corners_1;
    _S21.arrived_0 = arrived_1;
    return _S21;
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
    var _S22 : i32 = this_3.strides_0.x;
    var rest_1 : i32 = at_0 % _S22;
    var _S23 : i32 = at_0 / _S22;
    var _S24 : i32 = _S23 - i32(2);
    var _S25 : i32 = this_3.strides_0.y;
    var _S26 : i32 = rest_1 / _S25;
    var _S27 : i32 = _S26 - i32(1);
    var _S28 : i32 = rest_1 % _S25;
    return vec3<i32>(_S24, _S27, _S28 - i32(1));
}

fn along_0( v_1 : vec3<f32>,  axis_1 : i32) -> f32
{
    var _S29 : f32;
    if(axis_1 == i32(0))
    {
        _S29 = v_1.x;
    }
    else
    {
        if(axis_1 == i32(1))
        {
            _S29 = v_1.y;
        }
        else
        {
            _S29 = v_1.z;
        }
    }
    return _S29;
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
    var _S30 : Arrival_0;
    _S30.cell_1 = cell_2;
    _S30.offset_0 = offset_1;
    _S30.blocked_0 = blocked_1;
    return _S30;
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
    var _S31 : f32;
    if(((corner_0 & (i32(2)))) == i32(0))
    {
        if(((corner_0 & (i32(1)))) == i32(0))
        {
            _S31 = four_0.x;
        }
        else
        {
            _S31 = four_0.y;
        }
    }
    else
    {
        if(((corner_0 & (i32(1)))) == i32(0))
        {
            _S31 = four_0.z;
        }
        else
        {
            _S31 = four_0.w;
        }
    }
    return _S31;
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

fn Sampler_x24init_0( _S32 : Lattice_0,  _S33 : vec4<i32>,  _S34 : i32,  _S35 : i32,  _S36 : i32,  _S37 : bool) -> Sampler_0
{
    var _S38 : Sampler_0;
    _S38.lattice_1 = _S32;
    _S38.facts_1 = _S33;
    _S38.direction_0 = _S34;
    _S38.barrier_0 = _S35;
    _S38.faceAxis_1 = _S36;
    _S38.leaves_0 = _S37;
    return _S38;
}

fn Sampler_counts_0( _S39 : Sampler_0) -> vec3<i32>
{
    return _S39.lattice_1.size_0 + unit_0(_S39.faceAxis_1);
}

fn moveOf_0( _S40 : Sampler_0,  _S41 : vec3<i32>) -> vec3<f32>
{
    var last_0 : vec3<i32> = _S40.lattice_1.size_0 - vec3<i32>(i32(1));
    return vec3<f32>(0.5f) * (entryPointParams_forth_0[Lattice_index_0(_S40.lattice_1, clamp(_S41 - unit_0(_S40.faceAxis_1), vec3<i32>(i32(0)), last_0))] + entryPointParams_forth_0[Lattice_index_0(_S40.lattice_1, min(_S41, last_0))]).xyz;
}

fn Sampler_openSides_0( _S42 : Sampler_0,  _S43 : i32) -> vec3<f32>
{
    var bits_2 : i32;
    if(_S42.leaves_0)
    {
        bits_2 = ((_S42.facts_1.w) >> (u32(_S43)));
    }
    else
    {
        bits_2 = i32(0);
    }
    return vec3<f32>(f32((bits_2 & (i32(1)))), f32((((bits_2 >> (u32(2)))) & (i32(1)))), f32((((bits_2 >> (u32(4)))) & (i32(1)))));
}

fn Sampler_low_0( _S44 : Sampler_0) -> vec3<f32>
{
    return (vec3<f32>(0) - Sampler_openSides_0(_S44, i32(0)));
}

fn Sampler_high_0( _S45 : Sampler_0) -> vec3<f32>
{
    return vec3<f32>(Sampler_counts_0(_S45) - vec3<i32>(i32(1))) + Sampler_openSides_0(_S45, i32(1));
}

fn byteAt_0( _S46 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S46 >> (u32(2)))] >> (u32(((_S46 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Sampler_clearance_0( _S47 : Sampler_0,  _S48 : i32) -> f32
{
    var _S49 : f32;
    if((_S47.facts_1.z) != i32(0))
    {
        _S49 = f32(byteAt_0(i32(2) * sectionBytes_0(_S47.lattice_1) + _S48));
    }
    else
    {
        _S49 = 1.0e+09f;
    }
    return _S49;
}

struct Links_0
{
     first_1 : i32,
     lattice_2 : Lattice_0,
     barrier_1 : i32,
};

fn Links_x24init_0( _S50 : i32,  _S51 : Lattice_0,  _S52 : i32) -> Links_0
{
    var _S53 : Links_0;
    _S53.first_1 = _S50;
    _S53.lattice_2 = _S51;
    _S53.barrier_1 = _S52;
    return _S53;
}

fn Sampler_linksAt_0( _S54 : Sampler_0,  _S55 : bool) -> Links_0
{
    var _S56 : i32;
    if(_S55)
    {
        _S56 = sectionBytes_0(_S54.lattice_1);
    }
    else
    {
        _S56 = i32(0);
    }
    return Links_x24init_0(_S56, _S54.lattice_1, _S54.barrier_0);
}

fn byteAt_1( _S57 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S57 >> (u32(2)))] >> (u32(((_S57 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_0( _S58 : Links_0,  _S59 : i32) -> u32
{
    return byteAt_1(_S58.first_1 + _S59);
}

fn Links_fills_0( _S60 : Links_0,  _S61 : i32) -> bool
{
    var _S62 : u32 = Links_flags_0(_S60, _S61);
    var _S63 : u32;
    if((_S60.barrier_1) == i32(0))
    {
        _S63 = u32(6);
    }
    else
    {
        _S63 = u32(7);
    }
    return ((((_S62 >> (_S63))) & (u32(1)))) != u32(0);
}

fn Sampler_anchor_0( _S64 : Sampler_0,  _S65 : i32) -> i32
{
    var _S66 : i32 = i32(3) * sectionBytes_0(_S64.lattice_1) / i32(4);
    var _S67 : bool = (_S64.direction_0) == i32(2);
    var lower_0 : i32;
    if(_S67)
    {
        lower_0 = i32(2) * _S64.facts_1.x;
    }
    else
    {
        lower_0 = i32(0);
    }
    var _S68 : i32 = _S66 + lower_0;
    if(_S67)
    {
        lower_0 = _S64.facts_1.y;
    }
    else
    {
        lower_0 = _S64.facts_1.x;
    }
    var _S69 : i32 = lower_0;
    lower_0 = i32(0);
    var upper_0 : i32 = _S69;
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
        var _S70 : i32 = _S68 + i32(2) * middle_0;
        var key_0 : i32 = i32(entryPointParams_walls_0[_S70]);
        if(key_0 == _S65)
        {
            return i32(entryPointParams_walls_0[_S70 + i32(1)]);
        }
        if(key_0 < _S65)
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

fn Sampler_start_0( _S71 : Sampler_0,  _S72 : vec3<i32>) -> i32
{
    var at_2 : i32 = Lattice_index_0(_S71.lattice_1, _S72);
    if(Links_fills_0(Sampler_linksAt_0(_S71, (_S71.direction_0) != i32(0)), at_2))
    {
        return i32(-1);
    }
    var _S73 : bool;
    if((_S71.facts_1.x) == i32(0))
    {
        _S73 = true;
    }
    else
    {
        _S73 = (_S71.direction_0) == i32(1);
    }
    if(_S73)
    {
        _S73 = true;
    }
    else
    {
        _S73 = (Sampler_clearance_0(_S71, at_2)) > 0.0f;
    }
    if(_S73)
    {
        return at_2;
    }
    var _S74 : i32 = Sampler_anchor_0(_S71, at_2);
    var _S75 : i32;
    if(_S74 == i32(-2))
    {
        _S75 = at_2;
    }
    else
    {
        if((_S71.direction_0) == i32(3))
        {
            _S75 = i32(-1);
        }
        else
        {
            _S75 = _S74;
        }
    }
    return _S75;
}

fn Sampler_links_0( _S76 : Sampler_0) -> Links_0
{
    var _S77 : bool;
    if((_S76.direction_0) == i32(0))
    {
        _S77 = true;
    }
    else
    {
        _S77 = (_S76.direction_0) == i32(1);
    }
    return Sampler_linksAt_0(_S76, _S77);
}

fn byteAt_2( _S78 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S78 >> (u32(2)))] >> (u32(((_S78 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_1( _S79 : Links_0,  _S80 : i32) -> u32
{
    return byteAt_2(_S79.first_1 + _S80);
}

fn Links_blocks_0( _S81 : Links_0,  _S82 : i32,  _S83 : i32) -> bool
{
    return (((((Links_flags_1(_S81, Lattice_face_0(_S81.lattice_2, _S82, _S83))) >> (u32(_S81.barrier_1 + _S83 / i32(2))))) & (u32(1)))) != u32(0);
}

fn Links_walk_0( _S84 : Links_0,  _S85 : vec3<i32>,  _S86 : vec3<f32>) -> Arrival_0
{
    var _S87 : vec3<f32>;
    var goal_0 : vec3<f32> = clamp(_S86, vec3<f32>(-1.0f), vec3<f32>(_S84.lattice_2.size_0));
    var cell_3 : vec3<i32> = _S85;
    for(;;)
    {
        var _S88 : vec3<f32> = goal_0 - vec3<f32>(cell_3);
        _S87 = _S88;
        var _S89 : f32 = along_0(_S88, i32(0));
        var _S90 : i32;
        if(_S89 > 0.0f)
        {
            _S90 = i32(1);
        }
        else
        {
            _S90 = i32(0);
        }
        var _S91 : f32 = abs(_S89);
        var _S92 : bool;
        if(_S91 > 0.5f)
        {
            _S92 = !Links_blocks_0(_S84, Lattice_index_0(_S84.lattice_2, cell_3), _S90);
        }
        else
        {
            _S92 = false;
        }
        var step_1 : i32;
        var longest_0 : f32;
        if(_S92)
        {
            longest_0 = _S91;
            step_1 = _S90;
        }
        else
        {
            longest_0 = 0.5f;
            step_1 = i32(-1);
        }
        var _S93 : f32 = along_0(_S88, i32(1));
        var _S94 : i32;
        if(_S93 > 0.0f)
        {
            _S94 = i32(1);
        }
        else
        {
            _S94 = i32(0);
        }
        var side_1 : i32 = i32(2) + _S94;
        var _S95 : f32 = abs(_S93);
        var _S96 : bool;
        if(_S95 > longest_0)
        {
            _S96 = !Links_blocks_0(_S84, Lattice_index_0(_S84.lattice_2, cell_3), side_1);
        }
        else
        {
            _S96 = false;
        }
        var step_2 : i32;
        var longest_1 : f32;
        if(_S96)
        {
            longest_1 = _S95;
            step_2 = side_1;
        }
        else
        {
            longest_1 = longest_0;
            step_2 = step_1;
        }
        var _S97 : f32 = along_0(_S88, i32(2));
        var _S98 : i32;
        if(_S97 > 0.0f)
        {
            _S98 = i32(1);
        }
        else
        {
            _S98 = i32(0);
        }
        var side_2 : i32 = i32(4) + _S98;
        var _S99 : bool;
        if((abs(_S97)) > longest_1)
        {
            _S99 = !Links_blocks_0(_S84, Lattice_index_0(_S84.lattice_2, cell_3), side_2);
        }
        else
        {
            _S99 = false;
        }
        var step_3 : i32;
        if(_S99)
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
    return Arrival_x24init_0(cell_3, clamp(_S87, vec3<f32>(-0.5f), vec3<f32>(0.5f)), (greatest_0(abs(_S87))) > 0.5f);
}

fn Links_corners_0( _S100 : Links_0,  _S101 : Arrival_0,  _S102 : i32) -> Corners_0
{
    var _S103 : i32;
    if((_S101.offset_0.x) < 0.0f)
    {
        _S103 = i32(1);
    }
    else
    {
        _S103 = i32(0);
    }
    var _S104 : i32;
    if((_S101.offset_0.y) < 0.0f)
    {
        _S104 = i32(1);
    }
    else
    {
        _S104 = i32(0);
    }
    var _S105 : i32;
    if((_S101.offset_0.z) < 0.0f)
    {
        _S105 = i32(1);
    }
    else
    {
        _S105 = i32(0);
    }
    var below_0 : vec3<i32> = vec3<i32>(_S103, _S104, _S105);
    var found_0 : Corners_0 = Corners_x24init_0(Lattice_index_0(_S100.lattice_2, _S101.cell_1 - below_0), _S101.offset_0 + vec3<f32>(below_0));
    var _S106 : vec3<u32> = vec3<u32>(vec3<i32>(i32(0)));
    var corner_1 : i32 = i32(0);
    var open_0 : vec3<u32> = _S106;
    for(;;)
    {
        if(corner_1 < i32(8))
        {
        }
        else
        {
            break;
        }
        var bits_3 : u32 = ~(((Links_flags_1(_S100, found_0.base_0 + Lattice_corner_0(_S100.lattice_2, corner_1))) >> (u32(_S100.barrier_1))));
        var _S107 : u32 = u32(corner_1);
        var open_1 : vec3<u32> = (open_0 | (vec3<u32>((((bits_3 & (u32(1)))) << (_S107)), (((((bits_3 >> (u32(1)))) & (u32(1)))) << (_S107)), (((((bits_3 >> (u32(2)))) & (u32(1)))) << (_S107)))));
        corner_1 = corner_1 + i32(1);
        open_0 = open_1;
    }
    var _S108 : vec3<u32> = (open_0 & (vec3<u32>(u32(240), u32(204), u32(170))));
    var _S109 : u32 = (u32(1) << (u32(i32(4) * _S103 + i32(2) * _S104 + _S105)));
    var _S110 : u32 = _S108.x;
    var reached_0 : u32 = (_S109 | (((((((_S109 << (u32(4)))) & (_S110))) | (((((_S109 & (_S110))) >> (u32(4)))))))));
    var _S111 : u32 = _S108.y;
    var reached_1 : u32 = (reached_0 | (((((((reached_0 << (u32(2)))) & (_S111))) | (((((reached_0 & (_S111))) >> (u32(2)))))))));
    var _S112 : u32 = _S108.z;
    var reached_2 : u32 = (reached_1 | (((((((reached_1 << (u32(1)))) & (_S112))) | (((((reached_1 & (_S112))) >> (u32(1)))))))));
    var reached_3 : u32 = (reached_2 | (((((((reached_2 << (u32(4)))) & (_S110))) | (((((reached_2 & (_S110))) >> (u32(4)))))))));
    var reached_4 : u32 = (reached_3 | (((((((reached_3 << (u32(2)))) & (_S111))) | (((((reached_3 & (_S111))) >> (u32(2)))))))));
    var reached_5 : u32 = (reached_4 | (((((((reached_4 << (u32(1)))) & (_S112))) | (((((reached_4 & (_S112))) >> (u32(1)))))))));
    var reached_6 : u32;
    if(_S102 >= i32(0))
    {
        if(_S102 == i32(0))
        {
            reached_6 = open_0.x;
        }
        else
        {
            if(_S102 == i32(1))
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

fn Sampler_stencil_0( _S113 : Sampler_0,  _S114 : vec3<i32>,  _S115 : vec3<f32>) -> Stencil_0
{
    var _S116 : vec3<f32> = vec3<f32>(_S114);
    var held_0 : vec3<f32> = clamp(_S115, Sampler_low_0(_S113) - _S116, Sampler_high_0(_S113) - _S116);
    var whole_0 : vec3<f32> = floor(held_0);
    var at_3 : i32 = Lattice_index_0(_S113.lattice_1, _S114);
    var found_1 : Stencil_0 = Stencil_x24init_0(Corners_x24init_0(at_3 + Lattice_offset_0(_S113.lattice_1, vec3<i32>(whole_0)), held_0 - whole_0), (all((held_0 == _S115))));
    if((Sampler_clearance_0(_S113, at_3)) <= (ceil(greatest_0(abs(held_0)))))
    {
        var _S117 : i32 = Sampler_start_0(_S113, _S114);
        if(_S117 == i32(-1))
        {
            var _S118 : vec4<f32> = vec4<f32>(0.0f);
            found_1.corners_0.low_0 = _S118;
            found_1.corners_0.high_0 = _S118;
            found_1.arrived_0 = false;
        }
        else
        {
            var _S119 : Links_0 = Sampler_links_0(_S113);
            var _S120 : vec3<i32> = Lattice_cell_0(_S113.lattice_1, _S117);
            var _S121 : Arrival_0 = Links_walk_0(_S119, _S120, _S116 + held_0);
            found_1.corners_0 = Links_corners_0(_S119, _S121, _S113.faceAxis_1);
            var _S122 : bool;
            if(found_1.arrived_0)
            {
                _S122 = !_S121.blocked_0;
            }
            else
            {
                _S122 = false;
            }
            if(_S122)
            {
                _S122 = (Corners_total_0(found_1.corners_0)) > 0.0f;
            }
            else
            {
                _S122 = false;
            }
            found_1.arrived_0 = _S122;
        }
    }
    return found_1;
}

fn interpolate_0( _S123 : Lattice_0,  _S124 : Corners_0) -> f32
{
    return entryPointParams_estimates_0[_S124.base_0 + Lattice_corner_0(_S123, i32(0))] * Corners_weight_0(_S124, i32(0)) + entryPointParams_estimates_0[_S124.base_0 + Lattice_corner_0(_S123, i32(1))] * Corners_weight_0(_S124, i32(1)) + entryPointParams_estimates_0[_S124.base_0 + Lattice_corner_0(_S123, i32(2))] * Corners_weight_0(_S124, i32(2)) + entryPointParams_estimates_0[_S124.base_0 + Lattice_corner_0(_S123, i32(3))] * Corners_weight_0(_S124, i32(3)) + entryPointParams_estimates_0[_S124.base_0 + Lattice_corner_0(_S123, i32(4))] * Corners_weight_0(_S124, i32(4)) + entryPointParams_estimates_0[_S124.base_0 + Lattice_corner_0(_S123, i32(5))] * Corners_weight_0(_S124, i32(5)) + entryPointParams_estimates_0[_S124.base_0 + Lattice_corner_0(_S123, i32(6))] * Corners_weight_0(_S124, i32(6)) + entryPointParams_estimates_0[_S124.base_0 + Lattice_corner_0(_S123, i32(7))] * Corners_weight_0(_S124, i32(7));
}

fn cubicTerm_0( _S125 : Sampler_0,  _S126 : vec3<i32>,  _S127 : vec3<f32>,  _S128 : Stencil_0) -> f32
{
    if(!_S128.arrived_0)
    {
        return 0.0f;
    }
    var _S129 : vec3<f32> = floor(_S127);
    var high_1 : vec3<f32> = _S127 - _S129;
    var corner_2 : vec3<i32> = _S126 + vec3<i32>(_S129);
    var _S130 : vec3<i32> = Sampler_counts_0(_S125);
    var _S131 : bool;
    if((any((corner_2 < vec3<i32>(i32(0))))))
    {
        _S131 = true;
    }
    else
    {
        _S131 = (any(((vec3<f32>(corner_2) + high_1) > vec3<f32>(_S130 - vec3<i32>(i32(1))))));
    }
    if(_S131)
    {
        return 0.0f;
    }
    var base_1 : i32 = Lattice_index_0(_S125.lattice_1, corner_2);
    var leastClearance_0 : f32;
    if((_S125.faceAxis_1) < i32(0))
    {
        leastClearance_0 = 2.0f;
    }
    else
    {
        leastClearance_0 = 3.0f;
    }
    if(base_1 != (_S128.corners_0.base_0))
    {
        _S131 = true;
    }
    else
    {
        _S131 = (Sampler_clearance_0(_S125, base_1)) < leastClearance_0;
    }
    if(_S131)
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
            _S131 = true;
        }
        else
        {
            _S131 = place_0 >= (along_0(vec3<f32>(_S130), axis_3) - 2.0f);
        }
        if(_S131)
        {
            axis_3 = axis_3 + i32(1);
            continue;
        }
        var _S132 : i32 = Lattice_stride_0(_S125.lattice_1, axis_3);
        var _S133 : i32 = (axis_3 + i32(1)) % i32(3);
        var _S134 : i32 = (axis_3 + i32(2)) % i32(3);
        var _S135 : f32 = along_0(high_1, axis_3);
        var _S136 : f32 = along_0(high_1, _S133);
        var _S137 : f32 = along_0(high_1, _S134);
        var _S138 : f32 = _S135 * (1.0f - _S135) / -6.0f;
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
            var _S139 : i32 = edge_0 % i32(2);
            var at_4 : i32 = base_1 + edge_0 / i32(2) * Lattice_stride_0(_S125.lattice_1, _S133) + _S139 * Lattice_stride_0(_S125.lattice_1, _S134);
            if((edge_0 / i32(2)) == i32(0))
            {
                leastClearance_0 = 1.0f - _S136;
            }
            else
            {
                leastClearance_0 = _S136;
            }
            var _S140 : f32;
            if(_S139 == i32(0))
            {
                _S140 = 1.0f - _S137;
            }
            else
            {
                _S140 = _S137;
            }
            var first_2 : f32 = entryPointParams_estimates_0[at_4];
            var second_0 : f32 = entryPointParams_estimates_0[at_4 + _S132];
            var sum_2 : f32 = sum_1 + leastClearance_0 * _S140 * _S138 * ((2.0f - _S135) * (entryPointParams_estimates_0[at_4 - _S132] - 2.0f * first_2 + second_0) + (1.0f + _S135) * (first_2 - 2.0f * second_0 + entryPointParams_estimates_0[at_4 + i32(2) * _S132]));
            edge_0 = edge_0 + i32(1);
            sum_1 = sum_2;
        }
        sum_0 = sum_1;
        axis_3 = axis_3 + i32(1);
    }
    return sum_0;
}

fn readAt_0( _S141 : Sampler_0,  _S142 : vec3<i32>,  _S143 : vec3<f32>,  _S144 : Stencil_0,  _S145 : bool) -> f32
{
    var _S146 : f32 = interpolate_0(_S141.lattice_1, _S144.corners_0);
    var value_0 : f32;
    if(_S145)
    {
        value_0 = _S146 + cubicTerm_0(_S141, _S142, _S143, _S144);
    }
    else
    {
        value_0 = _S146;
    }
    return value_0;
}

@compute
@workgroup_size(128, 1, 1)
fn advect_error(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var _S147 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var _S148 : i32;
    if((entryPointParams_0.faceAxis_0) < i32(0))
    {
        _S148 = i32(0);
    }
    else
    {
        _S148 = i32(3);
    }
    var _S149 : Sampler_0 = Sampler_x24init_0(_S147, entryPointParams_0.facts_0, i32(3), _S148, entryPointParams_0.faceAxis_0, false);
    var _S150 : vec3<i32> = Sampler_counts_0(_S149);
    var _S151 : vec3<i32> = nodeOf_0(group_4, local_3, _S150 + vec3<i32>(i32(2)));
    var node_1 : vec3<i32> = _S151 - vec3<i32>(i32(1));
    if((node_1.x) > (_S150.x))
    {
        return;
    }
    var at_5 : i32 = Lattice_index_0(_S149.lattice_1, node_1);
    var error_0 : f32;
    if(within_0(node_1, _S150))
    {
        var _S152 : vec3<f32> = moveOf_0(_S149, node_1);
        var _S153 : Stencil_0 = Sampler_stencil_0(_S149, node_1, _S152);
        if(_S153.arrived_0)
        {
            var fades_0 : bool;
            if((entryPointParams_0.isCubic_0) != i32(0))
            {
                fades_0 = (Sampler_clearance_0(_S149, at_5)) > 3.0f;
            }
            else
            {
                fades_0 = false;
            }
            if(fades_0)
            {
                error_0 = min(dot(abs(_S152), vec3<f32>((0.5f / entryPointParams_0.slow_0))), 0.5f);
            }
            else
            {
                error_0 = 0.5f;
            }
            error_0 = error_0 * (entryPointParams_field_0[at_5] - readAt_0(_S149, node_1, _S152, _S153, (entryPointParams_0.isCubic_0) != i32(0)));
        }
        else
        {
            error_0 = 0.0f;
        }
    }
    else
    {
        error_0 = 0.0f;
    }
    entryPointParams_errors_0[at_5] = error_0;
    return;
}
