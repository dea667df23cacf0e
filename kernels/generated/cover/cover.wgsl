struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) count_0 : i32,
    @align(4) features_0 : i32,
    @align(8) depth_0 : f32,
    @align(4) seconds_0 : f32,
    @align(16) coverScale_0 : f32,
    @align(4) speedScale_0 : f32,
    @align(8) outwardScale_0 : f32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_pieces_0 : array<vec4<f32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_u_0 : array<f32>;

@binding(3) @group(0) var<storage, read> entryPointParams_v_0 : array<f32>;

@binding(4) @group(0) var<storage, read> entryPointParams_w_0 : array<f32>;

@binding(5) @group(0) var<storage, read> entryPointParams_walls_0 : array<u32>;

@binding(6) @group(0) var<storage, read_write> entryPointParams_covers_0 : array<atomic<i32>>;

@binding(7) @group(0) var<storage, read> entryPointParams_weights_0 : array<f32>;

@binding(8) @group(0) var<storage, read> entryPointParams_outward_0 : array<vec4<f32>>;

@binding(9) @group(0) var<storage, read_write> entryPointParams_bare_0 : array<atomic<i32>>;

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

fn Lattice_offset_0( this_0 : Lattice_0,  step_0 : vec3<i32>) -> i32
{
    return step_0.x * this_0.strides_0.x + step_0.y * this_0.strides_0.y + step_0.z;
}

fn Lattice_index_0( this_1 : Lattice_0,  cell_0 : vec3<i32>) -> i32
{
    return Lattice_offset_0(this_1, cell_0 + vec3<i32>(i32(2), i32(1), i32(1)));
}

fn greatest_0( v_0 : vec3<f32>) -> f32
{
    return max(v_0.x, max(v_0.y, v_0.z));
}

fn pointsAlong_0( line_0 : vec3<f32>) -> i32
{
    return i32(min(greatest_0(abs(line_0)), 512.0f)) + i32(1);
}

fn within_0( node_0 : vec3<i32>,  counts_0 : vec3<i32>) -> bool
{
    var _S3 : i32 = node_0.x;
    var _S4 : i32 = node_0.y;
    var _S5 : i32 = node_0.z;
    var _S6 : bool;
    if((min(_S3, min(_S4, _S5))) >= i32(0))
    {
        _S6 = _S3 < (counts_0.x);
    }
    else
    {
        _S6 = false;
    }
    if(_S6)
    {
        _S6 = _S4 < (counts_0.y);
    }
    else
    {
        _S6 = false;
    }
    if(_S6)
    {
        _S6 = _S5 < (counts_0.z);
    }
    else
    {
        _S6 = false;
    }
    return _S6;
}

fn Lattice_contains_0( this_2 : Lattice_0,  cell_1 : vec3<i32>) -> bool
{
    return within_0(cell_1, this_2.size_0);
}

fn Lattice_cell_0( this_3 : Lattice_0,  at_0 : i32) -> vec3<i32>
{
    var _S7 : i32 = this_3.strides_0.x;
    var rest_0 : i32 = at_0 % _S7;
    var _S8 : i32 = at_0 / _S7;
    var _S9 : i32 = _S8 - i32(2);
    var _S10 : i32 = this_3.strides_0.y;
    var _S11 : i32 = rest_0 / _S10;
    var _S12 : i32 = _S11 - i32(1);
    var _S13 : i32 = rest_0 % _S10;
    return vec3<i32>(_S9, _S12, _S13 - i32(1));
}

fn along_0( v_1 : vec3<f32>,  axis_0 : i32) -> f32
{
    var _S14 : f32;
    if(axis_0 == i32(0))
    {
        _S14 = v_1.x;
    }
    else
    {
        if(axis_0 == i32(1))
        {
            _S14 = v_1.y;
        }
        else
        {
            _S14 = v_1.z;
        }
    }
    return _S14;
}

fn unit_0( axis_1 : i32) -> vec3<i32>
{
    var _S15 : i32;
    if(axis_1 == i32(0))
    {
        _S15 = i32(1);
    }
    else
    {
        _S15 = i32(0);
    }
    var _S16 : i32;
    if(axis_1 == i32(1))
    {
        _S16 = i32(1);
    }
    else
    {
        _S16 = i32(0);
    }
    var _S17 : i32;
    if(axis_1 == i32(2))
    {
        _S17 = i32(1);
    }
    else
    {
        _S17 = i32(0);
    }
    return vec3<i32>(_S15, _S16, _S17);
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
     cell_2 : vec3<i32>,
     offset_0 : vec3<f32>,
     blocked_0 : bool,
};

fn Arrival_x24init_0( cell_3 : vec3<i32>,  offset_1 : vec3<f32>,  blocked_1 : bool) -> Arrival_0
{
    var _S18 : Arrival_0;
    _S18.cell_2 = cell_3;
    _S18.offset_0 = offset_1;
    _S18.blocked_0 = blocked_1;
    return _S18;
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
    var _S19 : f32 = rest_1.y;
    var _S20 : f32 = share_0.y;
    var _S21 : f32 = rest_1.z;
    var _S22 : f32 = share_0.z;
    var face_0 : vec4<f32> = vec4<f32>(_S19, _S19, _S20, _S20) * vec4<f32>(_S21, _S22, _S21, _S22);
    var _S23 : Corners_0;
    _S23.base_0 = first_0;
    _S23.low_0 = face_0 * vec4<f32>(rest_1.x);
    _S23.high_0 = face_0 * vec4<f32>(share_0.x);
    return _S23;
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
    var _S24 : f32;
    if(((corner_0 & (i32(2)))) == i32(0))
    {
        if(((corner_0 & (i32(1)))) == i32(0))
        {
            _S24 = four_0.x;
        }
        else
        {
            _S24 = four_0.y;
        }
    }
    else
    {
        if(((corner_0 & (i32(1)))) == i32(0))
        {
            _S24 = four_0.z;
        }
        else
        {
            _S24 = four_0.w;
        }
    }
    return _S24;
}

struct Links_0
{
     first_1 : i32,
     lattice_0 : Lattice_0,
     barrier_0 : i32,
};

fn Links_x24init_0( _S25 : i32,  _S26 : Lattice_0,  _S27 : i32) -> Links_0
{
    var _S28 : Links_0;
    _S28.first_1 = _S25;
    _S28.lattice_0 = _S26;
    _S28.barrier_0 = _S27;
    return _S28;
}

fn linksAtEnd_0( _S29 : Lattice_0,  _S30 : i32) -> Links_0
{
    return Links_x24init_0(i32(0), _S29, _S30);
}

fn byteAt_0( _S31 : i32) -> u32
{
    return (((entryPointParams_walls_0[(_S31 >> (u32(2)))] >> (u32(((_S31 & (i32(3)))) * i32(8))))) & (u32(255)));
}

fn Links_flags_0( _S32 : Links_0,  _S33 : i32) -> u32
{
    return byteAt_0(_S32.first_1 + _S33);
}

fn Links_fills_0( _S34 : Links_0,  _S35 : i32) -> bool
{
    var _S36 : u32 = Links_flags_0(_S34, _S35);
    var _S37 : u32;
    if((_S34.barrier_0) == i32(0))
    {
        _S37 = u32(6);
    }
    else
    {
        _S37 = u32(7);
    }
    return ((((_S36 >> (_S37))) & (u32(1)))) != u32(0);
}

fn Links_blocks_0( _S38 : Links_0,  _S39 : i32,  _S40 : i32) -> bool
{
    return (((((Links_flags_0(_S38, Lattice_face_0(_S38.lattice_0, _S39, _S40))) >> (u32(_S38.barrier_0 + _S40 / i32(2))))) & (u32(1)))) != u32(0);
}

fn Links_walk_0( _S41 : Links_0,  _S42 : vec3<i32>,  _S43 : vec3<f32>) -> Arrival_0
{
    var _S44 : vec3<f32>;
    var goal_0 : vec3<f32> = clamp(_S43, vec3<f32>(-1.0f), vec3<f32>(_S41.lattice_0.size_0));
    var cell_4 : vec3<i32> = _S42;
    for(;;)
    {
        var _S45 : vec3<f32> = goal_0 - vec3<f32>(cell_4);
        _S44 = _S45;
        var _S46 : f32 = along_0(_S45, i32(0));
        var _S47 : i32;
        if(_S46 > 0.0f)
        {
            _S47 = i32(1);
        }
        else
        {
            _S47 = i32(0);
        }
        var _S48 : f32 = abs(_S46);
        var _S49 : bool;
        if(_S48 > 0.5f)
        {
            _S49 = !Links_blocks_0(_S41, Lattice_index_0(_S41.lattice_0, cell_4), _S47);
        }
        else
        {
            _S49 = false;
        }
        var step_1 : i32;
        var longest_0 : f32;
        if(_S49)
        {
            longest_0 = _S48;
            step_1 = _S47;
        }
        else
        {
            longest_0 = 0.5f;
            step_1 = i32(-1);
        }
        var _S50 : f32 = along_0(_S45, i32(1));
        var _S51 : i32;
        if(_S50 > 0.0f)
        {
            _S51 = i32(1);
        }
        else
        {
            _S51 = i32(0);
        }
        var side_1 : i32 = i32(2) + _S51;
        var _S52 : f32 = abs(_S50);
        var _S53 : bool;
        if(_S52 > longest_0)
        {
            _S53 = !Links_blocks_0(_S41, Lattice_index_0(_S41.lattice_0, cell_4), side_1);
        }
        else
        {
            _S53 = false;
        }
        var step_2 : i32;
        var longest_1 : f32;
        if(_S53)
        {
            longest_1 = _S52;
            step_2 = side_1;
        }
        else
        {
            longest_1 = longest_0;
            step_2 = step_1;
        }
        var _S54 : f32 = along_0(_S45, i32(2));
        var _S55 : i32;
        if(_S54 > 0.0f)
        {
            _S55 = i32(1);
        }
        else
        {
            _S55 = i32(0);
        }
        var side_2 : i32 = i32(4) + _S55;
        var _S56 : bool;
        if((abs(_S54)) > longest_1)
        {
            _S56 = !Links_blocks_0(_S41, Lattice_index_0(_S41.lattice_0, cell_4), side_2);
        }
        else
        {
            _S56 = false;
        }
        var step_3 : i32;
        if(_S56)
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
    return Arrival_x24init_0(cell_4, clamp(_S44, vec3<f32>(-0.5f), vec3<f32>(0.5f)), (greatest_0(abs(_S44))) > 0.5f);
}

fn Links_corners_0( _S57 : Links_0,  _S58 : Arrival_0,  _S59 : i32) -> Corners_0
{
    var _S60 : i32;
    if((_S58.offset_0.x) < 0.0f)
    {
        _S60 = i32(1);
    }
    else
    {
        _S60 = i32(0);
    }
    var _S61 : i32;
    if((_S58.offset_0.y) < 0.0f)
    {
        _S61 = i32(1);
    }
    else
    {
        _S61 = i32(0);
    }
    var _S62 : i32;
    if((_S58.offset_0.z) < 0.0f)
    {
        _S62 = i32(1);
    }
    else
    {
        _S62 = i32(0);
    }
    var below_0 : vec3<i32> = vec3<i32>(_S60, _S61, _S62);
    var found_0 : Corners_0 = Corners_x24init_0(Lattice_index_0(_S57.lattice_0, _S58.cell_2 - below_0), _S58.offset_0 + vec3<f32>(below_0));
    var _S63 : vec3<u32> = vec3<u32>(vec3<i32>(i32(0)));
    var corner_1 : i32 = i32(0);
    var open_0 : vec3<u32> = _S63;
    for(;;)
    {
        if(corner_1 < i32(8))
        {
        }
        else
        {
            break;
        }
        var bits_2 : u32 = ~(((Links_flags_0(_S57, found_0.base_0 + Lattice_corner_0(_S57.lattice_0, corner_1))) >> (u32(_S57.barrier_0))));
        var _S64 : u32 = u32(corner_1);
        var open_1 : vec3<u32> = (open_0 | (vec3<u32>((((bits_2 & (u32(1)))) << (_S64)), (((((bits_2 >> (u32(1)))) & (u32(1)))) << (_S64)), (((((bits_2 >> (u32(2)))) & (u32(1)))) << (_S64)))));
        corner_1 = corner_1 + i32(1);
        open_0 = open_1;
    }
    var _S65 : vec3<u32> = (open_0 & (vec3<u32>(u32(240), u32(204), u32(170))));
    var _S66 : u32 = (u32(1) << (u32(i32(4) * _S60 + i32(2) * _S61 + _S62)));
    var _S67 : u32 = _S65.x;
    var reached_0 : u32 = (_S66 | (((((((_S66 << (u32(4)))) & (_S67))) | (((((_S66 & (_S67))) >> (u32(4)))))))));
    var _S68 : u32 = _S65.y;
    var reached_1 : u32 = (reached_0 | (((((((reached_0 << (u32(2)))) & (_S68))) | (((((reached_0 & (_S68))) >> (u32(2)))))))));
    var _S69 : u32 = _S65.z;
    var reached_2 : u32 = (reached_1 | (((((((reached_1 << (u32(1)))) & (_S69))) | (((((reached_1 & (_S69))) >> (u32(1)))))))));
    var reached_3 : u32 = (reached_2 | (((((((reached_2 << (u32(4)))) & (_S67))) | (((((reached_2 & (_S67))) >> (u32(4)))))))));
    var reached_4 : u32 = (reached_3 | (((((((reached_3 << (u32(2)))) & (_S68))) | (((((reached_3 & (_S68))) >> (u32(2)))))))));
    var reached_5 : u32 = (reached_4 | (((((((reached_4 << (u32(1)))) & (_S69))) | (((((reached_4 & (_S69))) >> (u32(1)))))))));
    var reached_6 : u32;
    if(_S59 >= i32(0))
    {
        if(_S59 == i32(0))
        {
            reached_6 = open_0.x;
        }
        else
        {
            if(_S59 == i32(1))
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

@compute
@workgroup_size(128, 1, 1)
fn cover(@builtin(workgroup_id) group_3 : vec3<u32>, @builtin(local_invocation_id) local_2 : vec3<u32>)
{
    var piece_0 : i32 = itemOf_0(group_3, local_2);
    if(piece_0 >= (entryPointParams_0.count_0))
    {
        return;
    }
    var lattice_1 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var _S70 : Links_0 = linksAtEnd_0(lattice_1, i32(0));
    var _S71 : vec3<f32> = vec3<f32>(lattice_1.size_0 - vec3<i32>(i32(1)));
    var own_0 : vec4<f32> = entryPointParams_pieces_0[piece_0];
    var velocity_0 : vec3<f32> = entryPointParams_pieces_0[i32(2) * entryPointParams_0.count_0 + piece_0].xyz;
    var _S72 : vec3<f32> = own_0.xyz;
    var _S73 : vec3<f32> = vec3<f32>(0.0f);
    var at_2 : i32 = Lattice_index_0(lattice_1, vec3<i32>(clamp(_S72, _S73, _S71)));
    var _S74 : vec3<f32> = vec3<f32>(0.5f);
    var trail_0 : vec3<f32> = (_S74 * vec3<f32>(entryPointParams_u_0[at_2] + entryPointParams_u_0[at_2 + lattice_1.strides_0.x], entryPointParams_v_0[at_2] + entryPointParams_v_0[at_2 + lattice_1.strides_0.y], entryPointParams_w_0[at_2] + entryPointParams_w_0[at_2 + i32(1)]) - velocity_0) * vec3<f32>(entryPointParams_0.seconds_0);
    var normal_0 : vec3<f32> = entryPointParams_pieces_0[i32(3) * entryPointParams_0.count_0 + piece_0].xyz;
    var layer_0 : vec3<f32> = normal_0 * vec3<f32>(entryPointParams_0.depth_0);
    var _S75 : i32 = pointsAlong_0(trail_0);
    var _S76 : i32 = pointsAlong_0(layer_0);
    var height_0 : f32;
    if((((entryPointParams_0.features_0) & (i32(4)))) != i32(0))
    {
        height_0 = abs(dot(normal_0, trail_0));
    }
    else
    {
        height_0 = entryPointParams_0.depth_0;
    }
    var _S77 : f32 = own_0.w * height_0 / f32(_S75 * _S76) * entryPointParams_0.coverScale_0;
    var carried_0 : vec4<f32> = vec4<f32>(velocity_0 * vec3<f32>(entryPointParams_0.speedScale_0), 1.0f);
    if((((entryPointParams_0.features_0) & (i32(2)))) != i32(0))
    {
        var _S78 : vec3<f32> = carried_0.xyz + entryPointParams_outward_0[piece_0].xyz * vec3<f32>(entryPointParams_0.outwardScale_0);
        carried_0.x = _S78.x;
        carried_0.y = _S78.y;
        carried_0.z = _S78.z;
    }
    if((((entryPointParams_0.features_0) & (i32(1)))) != i32(0))
    {
        carried_0 = carried_0 * vec4<f32>(entryPointParams_weights_0[piece_0]);
    }
    var isInside_0 : bool = Lattice_contains_0(lattice_1, vec3<i32>(_S72));
    var first_2 : i32;
    if(isInside_0)
    {
        first_2 = at_2;
    }
    else
    {
        first_2 = i32(-1);
    }
    var step_4 : i32 = i32(0);
    for(;;)
    {
        if(step_4 < _S75)
        {
        }
        else
        {
            break;
        }
        var point_0 : vec3<f32> = _S72 + entryPointParams_pieces_0[entryPointParams_0.count_0 + piece_0].xyz + trail_0 * vec3<f32>(((f32(step_4) + 0.5f) / f32(_S75)));
        var isHeld_0 : bool;
        if((all((point_0 > vec3<f32>(-0.51999998092651367f)))))
        {
            isHeld_0 = (all((point_0 < (_S71 + vec3<f32>(0.51999998092651367f)))));
        }
        else
        {
            isHeld_0 = false;
        }
        var _S79 : bool;
        if(first_2 < i32(0))
        {
            _S79 = isHeld_0;
        }
        else
        {
            _S79 = false;
        }
        if(_S79)
        {
            first_2 = Lattice_index_0(lattice_1, vec3<i32>(clamp(point_0 + _S74, _S73, _S71)));
        }
        var _S80 : bool;
        if(first_2 < i32(0))
        {
            _S80 = true;
        }
        else
        {
            if(isHeld_0)
            {
                _S80 = true;
            }
            else
            {
                _S80 = isInside_0;
            }
            _S80 = !_S80;
        }
        if(_S80)
        {
            step_4 = step_4 + i32(1);
            continue;
        }
        if(Links_fills_0(_S70, first_2))
        {
            step_4 = step_4 + i32(1);
            continue;
        }
        var level_0 : i32 = i32(0);
        for(;;)
        {
            if(level_0 < _S76)
            {
            }
            else
            {
                break;
            }
            var goal_1 : vec3<f32> = clamp(point_0 + layer_0 * vec3<f32>(((f32(level_0) + 0.5f) / f32(_S76) - 0.5f)), _S73, _S71);
            var _S81 : vec3<i32> = Lattice_cell_0(lattice_1, first_2);
            var _S82 : Corners_0 = Links_corners_0(_S70, Links_walk_0(_S70, _S81, goal_1), i32(-1));
            var corner_2 : i32 = i32(0);
            for(;;)
            {
                if(corner_2 < i32(8))
                {
                }
                else
                {
                    break;
                }
                var part_0 : f32 = _S77 * Corners_weight_0(_S82, corner_2);
                var _S83 : vec4<i32> = vec4<i32>(floor(carried_0 * vec4<f32>(part_0) + vec4<f32>(0.5f)));
                var cell_6 : i32 = _S82.base_0 + Lattice_corner_0(lattice_1, corner_2);
                var sums_0 : i32 = i32(4) * cell_6;
                var _S84 : bool;
                if((((entryPointParams_0.features_0) & (i32(1)))) != i32(0))
                {
                    _S84 = part_0 >= 0.5f;
                }
                else
                {
                    _S84 = false;
                }
                if(_S84)
                {
                    var _S85 : i32 = atomicAdd(&(entryPointParams_bare_0[cell_6]), i32(part_0 + 0.5f));
                }
                var _S86 : i32 = _S83.x;
                if(_S86 != i32(0))
                {
                    var _S87 : i32 = atomicAdd(&(entryPointParams_covers_0[sums_0]), _S86);
                }
                var _S88 : i32 = _S83.y;
                if(_S88 != i32(0))
                {
                    var _S89 : i32 = atomicAdd(&(entryPointParams_covers_0[sums_0 + i32(1)]), _S88);
                }
                var _S90 : i32 = _S83.z;
                if(_S90 != i32(0))
                {
                    var _S91 : i32 = atomicAdd(&(entryPointParams_covers_0[sums_0 + i32(2)]), _S90);
                }
                var _S92 : i32 = _S83.w;
                if(_S92 != i32(0))
                {
                    var _S93 : i32 = atomicAdd(&(entryPointParams_covers_0[sums_0 + i32(3)]), _S92);
                }
                corner_2 = corner_2 + i32(1);
            }
            level_0 = level_0 + i32(1);
        }
        step_4 = step_4 + i32(1);
    }
    return;
}
