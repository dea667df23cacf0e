struct EntryPointParams_std140_0
{
    @align(16) domain_0 : vec4<i32>,
    @align(16) mask_0 : u32,
    @align(4) width_0 : f32,
    @align(8) first_0 : u32,
    @align(4) count_0 : u32,
    @align(16) total_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_starts_0 : array<vec4<i32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_fans_0 : array<vec4<f32>>;

@binding(3) @group(0) var<storage, read> entryPointParams_table_0 : array<vec4<i32>>;

@binding(4) @group(0) var<storage, read> entryPointParams_sheets_0 : array<vec4<i32>>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_rays_0 : array<vec4<f32>>;

@binding(6) @group(0) var<storage, read_write> entryPointParams_walkers_0 : array<vec4<i32>>;

@binding(7) @group(0) var<storage, read_write> entryPointParams_landings_0 : array<i32>;

fn groupIndex_0( group_0 : vec3<u32>) -> u32
{
    return group_0.y * u32(65535) + group_0.x;
}

fn threadIndex_0( group_1 : vec3<u32>,  local_0 : vec3<u32>,  groupSize_0 : u32) -> u32
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

fn halfTurn_0( x_0 : f32) -> vec2<f32>
{
    var angle_0 : f32 = 3.14159274101257324f * (x_0 - 0.5f);
    var _S1 : f32 = angle_0 * angle_0;
    return vec2<f32>(- (1.0f - (1.0f - (1.0f - (1.0f - (1.0f - (1.0f - _S1 * 0.00641025649383664f) * angle_0 * angle_0 * 0.00909090880304575f) * angle_0 * angle_0 * 0.01388888899236917f) * angle_0 * angle_0 * 0.02380952425301075f) * angle_0 * angle_0 * 0.05000000074505806f) * angle_0 * angle_0 * 0.1666666716337204f) * angle_0, 1.0f - (1.0f - (1.0f - (1.0f - (1.0f - (1.0f - _S1 * 0.00757575780153275f) * angle_0 * angle_0 * 0.01111111138015985f) * angle_0 * angle_0 * 0.01785714365541935f) * angle_0 * angle_0 * 0.03333333507180214f) * angle_0 * angle_0 * 0.0833333358168602f) * angle_0 * angle_0 * 0.5f);
}

fn directionFrom_0( normal_0 : vec3<f32>,  rise_0 : f32,  turn_0 : f32,  isFlat_0 : bool) -> vec3<f32>
{
    var up_0 : f32;
    if(isFlat_0)
    {
        up_0 = rise_0;
    }
    else
    {
        up_0 = turn_0;
    }
    var arc_0 : vec2<f32> = halfTurn_0(up_0);
    if(isFlat_0)
    {
        return normal_0 * vec3<f32>(arc_0.y) + cross(normal_0, vec3<f32>(0.0f, 1.0f, 0.0f)) * vec3<f32>(arc_0.x);
    }
    var _S2 : f32 = normal_0.z;
    if((bitcast<i32>((_S2))) < i32(0))
    {
        up_0 = -1.0f;
    }
    else
    {
        up_0 = 1.0f;
    }
    var a_0 : f32 = -1.0f / (up_0 + _S2);
    var _S3 : f32 = normal_0.x;
    var _S4 : f32 = normal_0.y;
    var b_0 : f32 = _S3 * _S4 * a_0;
    var _S5 : f32 = arc_0.x;
    var _S6 : f32 = arc_0.y;
    return normal_0 * vec3<f32>(rise_0) + (vec3<f32>(1.0f + up_0 * _S3 * _S3 * a_0, up_0 * b_0, - up_0 * _S3) * vec3<f32>((_S5 * _S5 - _S6 * _S6)) + vec3<f32>(b_0, up_0 + _S4 * _S4 * a_0, - _S4) * vec3<f32>((2.0f * _S5 * _S6))) * vec3<f32>(sqrt(1.0f - rise_0 * rise_0));
}

struct Walker_0
{
     source_0 : i32,
     weight_0 : f32,
     landed_0 : u32,
     mirrors_0 : u32,
     entry_0 : i32,
};

fn unpackWalker_0( words_0 : vec4<i32>) -> Walker_0
{
    var walker_0 : Walker_0;
    walker_0.source_0 = words_0.x;
    walker_0.weight_0 = (bitcast<f32>((words_0.y)));
    var _S7 : u32 = u32(words_0.z);
    walker_0.landed_0 = (_S7 & (u32(255)));
    walker_0.mirrors_0 = (_S7 >> (u32(8)));
    walker_0.entry_0 = words_0.w;
    return walker_0;
}

fn newWalker_0( source_1 : i32,  weight_1 : f32) -> Walker_0
{
    return unpackWalker_0(vec4<i32>(source_1, (bitcast<i32>((weight_1))), i32(0), i32(-1)));
}

fn exitDistance_0( origin_0 : vec3<f32>,  direction_0 : vec3<f32>,  size_0 : vec3<i32>,  axis_0 : ptr<function, i32>) -> f32
{
    var _S8 : vec3<f32> = vec3<f32>(0.5f);
    var below_0 : vec3<f32> = origin_0 + _S8;
    var above_0 : vec3<f32> = vec3<f32>(size_0) - _S8 - origin_0;
    var _S9 : f32 = direction_0.x;
    var _S10 : f32;
    if(_S9 > 0.0f)
    {
        _S10 = above_0.x;
    }
    else
    {
        _S10 = below_0.x;
    }
    var x_1 : f32 = _S10 / max(abs(_S9), 9.99999971718068537e-10f);
    var _S11 : f32 = direction_0.y;
    if(_S11 > 0.0f)
    {
        _S10 = above_0.y;
    }
    else
    {
        _S10 = below_0.y;
    }
    var y_0 : f32 = _S10 / max(abs(_S11), 9.99999971718068537e-10f);
    var _S12 : f32 = direction_0.z;
    if(_S12 > 0.0f)
    {
        _S10 = above_0.z;
    }
    else
    {
        _S10 = below_0.z;
    }
    var z_0 : f32 = _S10 / max(abs(_S12), 9.99999971718068537e-10f);
    var _S13 : bool;
    if(x_1 <= y_0)
    {
        _S13 = x_1 <= z_0;
    }
    else
    {
        _S13 = false;
    }
    var _S14 : i32;
    if(_S13)
    {
        _S14 = i32(0);
    }
    else
    {
        if(y_0 <= z_0)
        {
            _S14 = i32(1);
        }
        else
        {
            _S14 = i32(2);
        }
    }
    (*axis_0) = _S14;
    return max(min(x_1, min(y_0, z_0)), 0.0f);
}

fn drift_0( direction_1 : vec3<f32>,  normal_1 : vec3<f32>) -> vec3<f32>
{
    var size_1 : vec3<f32> = abs(normal_1);
    return (direction_1 / vec3<f32>(max(dot(direction_1, normal_1), 0.00100000004749745f)) - normal_1) / vec3<f32>((size_1.x + size_1.y + size_1.z));
}

fn Walker_packed_0( this_0 : Walker_0) -> vec4<i32>
{
    return vec4<i32>(this_0.source_0, (bitcast<i32>((this_0.weight_0))), i32(((this_0.landed_0) | ((((this_0.mirrors_0) << (u32(8))))))), this_0.entry_0);
}

fn aim_0( _S15 : u32,  _S16 : vec3<f32>,  _S17 : vec3<f32>,  _S18 : f32,  _S19 : vec3<i32>)
{
    var _S20 : u32 = u32(2) * _S15;
    var axis_1 : i32;
    entryPointParams_rays_0[_S20] = vec4<f32>(_S16, exitDistance_0(_S16, _S17, _S19, &(axis_1)) + 1.0f);
    entryPointParams_rays_0[_S20 + u32(1)] = vec4<f32>(_S17, _S18);
    return;
}

fn lookUp_0( _S21 : u32,  _S22 : vec3<i32>,  _S23 : i32) -> i32
{
    var _S24 : i32;
    var _S25 : i32 = _S22.x;
    var _S26 : i32 = _S22.y;
    var _S27 : i32 = i32(8) * _S22.z + _S23;
    var hash_0 : u32 = (u32(_S25) * u32(2654435761) + u32(_S26)) * u32(2246822507) + u32(_S27);
    var hash_1 : u32 = ((hash_0 ^ (((hash_0 >> (u32(15))))))) * u32(3266489909);
    var row_0 : u32 = (((hash_1 ^ (((hash_1 >> (u32(16))))))) & (_S21));
    var found_0 : vec4<i32> = entryPointParams_table_0[row_0];
    var row_1 : u32 = row_0;
    for(;;)
    {
        var _S28 : i32 = found_0.w;
        _S24 = _S28;
        var _S29 : bool;
        if(_S28 >= i32(0))
        {
            if((found_0.x) != _S25)
            {
                _S29 = true;
            }
            else
            {
                _S29 = (found_0.y) != _S26;
            }
            var _S30 : bool;
            if(_S29)
            {
                _S30 = true;
            }
            else
            {
                _S30 = (found_0.z) != _S27;
            }
            _S29 = _S30;
        }
        else
        {
            _S29 = false;
        }
        if(_S29)
        {
        }
        else
        {
            break;
        }
        var row_2 : u32 = ((row_1 + u32(1)) & (_S21));
        found_0 = entryPointParams_table_0[row_2];
        row_1 = row_2;
    }
    return _S24;
}

fn patchAt_0( _S31 : u32,  _S32 : f32,  _S33 : vec3<f32>,  _S34 : vec3<f32>,  _S35 : ptr<function, bool>) -> i32
{
    var lean_0 : vec3<f32> = abs(_S34) * vec3<f32>(1.0f, 1.02999997138977051f, 1.05999994277954102f);
    var _S36 : f32 = lean_0.x;
    var _S37 : f32 = lean_0.y;
    var _S38 : bool;
    if(_S36 >= _S37)
    {
        _S38 = _S36 >= (lean_0.z);
    }
    else
    {
        _S38 = false;
    }
    var axis_2 : i32;
    if(_S38)
    {
        axis_2 = i32(0);
    }
    else
    {
        if(_S37 >= (lean_0.z))
        {
            axis_2 = i32(1);
        }
        else
        {
            axis_2 = i32(2);
        }
    }
    var along_0 : f32;
    if(axis_2 == i32(0))
    {
        along_0 = _S34.x;
    }
    else
    {
        if(axis_2 == i32(1))
        {
            along_0 = _S34.y;
        }
        else
        {
            along_0 = _S34.z;
        }
    }
    var _S39 : vec3<i32> = vec3<i32>((_S33 + vec3<f32>(16.37000083923339844f)) / vec3<f32>(_S32));
    var _S40 : i32 = i32(2) * axis_2;
    if(along_0 > 0.0f)
    {
        axis_2 = i32(1);
    }
    else
    {
        axis_2 = i32(0);
    }
    var _S41 : i32 = lookUp_0(_S31, _S39, _S40 + axis_2);
    if(_S41 >= i32(0))
    {
        _S38 = ((_S41 & (i32(1)))) == i32(1);
    }
    else
    {
        _S38 = false;
    }
    (*_S35) = _S38;
    if(_S41 < i32(0))
    {
        axis_2 = i32(-1);
    }
    else
    {
        axis_2 = _S41 / i32(2);
    }
    return axis_2;
}

fn facesNear_0( _S42 : u32,  _S43 : vec3<f32>,  _S44 : vec3<f32>) -> vec2<i32>
{
    var attempt_0 : i32 = i32(0);
    for(;;)
    {
        if(attempt_0 < i32(3))
        {
        }
        else
        {
            break;
        }
        var height_0 : f32;
        if(attempt_0 == i32(0))
        {
            height_0 = 0.0f;
        }
        else
        {
            if(attempt_0 == i32(1))
            {
                height_0 = 0.80000001192092896f;
            }
            else
            {
                height_0 = -0.80000001192092896f;
            }
        }
        var _S45 : i32 = lookUp_0(_S42, vec3<i32>(_S43 + _S44 * vec3<f32>(height_0) + vec3<f32>(16.5f)) - vec3<i32>(i32(16)), i32(6));
        if(_S45 < i32(0))
        {
            attempt_0 = attempt_0 + i32(1);
            continue;
        }
        var _S46 : i32 = i32(2) * _S45;
        var agreement_0 : f32 = dot((bitcast<vec3<f32>>((entryPointParams_sheets_0[_S46].xyz))), _S44);
        var faces_0 : vec4<i32> = entryPointParams_sheets_0[_S46 + i32(1)];
        if((abs(agreement_0)) > 0.30000001192092896f)
        {
            var _S47 : vec2<i32>;
            if(agreement_0 > 0.0f)
            {
                _S47 = vec2<i32>(faces_0.x, faces_0.y);
            }
            else
            {
                _S47 = vec2<i32>(faces_0.y, faces_0.x);
            }
            return _S47;
        }
        attempt_0 = attempt_0 + i32(1);
    }
    return vec2<i32>(i32(-1), i32(-1));
}

fn land_0( _S48 : u32,  _S49 : u32,  _S50 : ptr<function, Walker_0>,  _S51 : i32,  _S52 : bool)
{
    var _S53 : i32 = i32(2) * _S51;
    var _S54 : i32;
    if(_S52)
    {
        _S54 = i32(1);
    }
    else
    {
        _S54 = i32(0);
    }
    entryPointParams_landings_0[(*_S50).landed_0 * _S49 + _S48] = _S53 + _S54;
    (*_S50).landed_0 = (*_S50).landed_0 + u32(1);
    return;
}

fn retire_0( _S55 : u32)
{
    var _S56 : u32 = u32(2) * _S55;
    entryPointParams_rays_0[_S56] = vec4<f32>(0.0f, 0.0f, 0.0f, -1.0f);
    entryPointParams_rays_0[_S56 + u32(1)] = vec4<f32>(1.0f, 0.0f, 0.0f, 0.0f);
    return;
}

@compute
@workgroup_size(64, 1, 1)
fn walksCast(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var ahead_0 : u32 = threadIndex_0(group_2, local_1, u32(64));
    if(ahead_0 >= (entryPointParams_0.count_0))
    {
        return;
    }
    var back_0 : u32 = ahead_0 + entryPointParams_0.count_0;
    var _S57 : u32 = u32(2) * ahead_0;
    var start_0 : vec3<f32> = (bitcast<vec3<f32>>((entryPointParams_starts_0[_S57].xyz)));
    var _S58 : u32 = _S57 + u32(1);
    var normal_2 : vec3<f32> = (bitcast<vec3<f32>>((entryPointParams_starts_0[_S58].xyz)));
    var own_0 : i32 = entryPointParams_starts_0[_S57].w;
    var tag_0 : i32 = entryPointParams_starts_0[_S58].w;
    var fan_0 : vec4<f32> = entryPointParams_fans_0[own_0];
    var unit_0 : vec2<f32> = fan_0.xy + vec2<f32>(0.75487768650054932f, 0.56984031200408936f) * vec2<f32>(f32(tag_0 / i32(2)));
    var unit_1 : vec2<f32> = unit_0 - floor(unit_0);
    var direction_2 : vec3<f32> = directionFrom_0(normal_2, unit_1.x, unit_1.y, (entryPointParams_0.domain_0.w) == i32(1));
    var _S59 : Walker_0 = newWalker_0(own_0, 1.0f / fan_0.z);
    var outward_0 : Walker_0 = _S59;
    var inward_0 : Walker_0 = _S59;
    if(((tag_0 & (i32(1)))) == i32(0))
    {
        inward_0.entry_0 = own_0;
        aim_0(ahead_0, start_0, direction_2, 0.05000000074505806f, entryPointParams_0.domain_0.xyz);
        aim_0(back_0, start_0, (vec3<f32>(0) - direction_2), 0.05000000074505806f, entryPointParams_0.domain_0.xyz);
    }
    else
    {
        var _S60 : vec3<f32> = (vec3<f32>(0) - normal_2);
        var isThin_0 : bool;
        var _S61 : i32 = patchAt_0(entryPointParams_0.mask_0, entryPointParams_0.width_0, start_0, _S60, &(isThin_0));
        var _S62 : vec2<i32> = facesNear_0(entryPointParams_0.mask_0, start_0 + drift_0((vec3<f32>(0) - direction_2), _S60), _S60);
        inward_0.weight_0 = inward_0.weight_0 / 2.0f;
        var _S63 : u32 = entryPointParams_0.first_0 + back_0;
        var _S64 : i32;
        if(_S61 == i32(-1))
        {
            _S64 = own_0;
        }
        else
        {
            _S64 = _S61;
        }
        land_0(_S63, entryPointParams_0.total_0, &(inward_0), _S64, false);
        var _S65 : u32 = entryPointParams_0.first_0 + back_0;
        var _S66 : i32 = _S62.x;
        if(_S66 == i32(-1))
        {
            _S64 = own_0;
        }
        else
        {
            _S64 = _S66;
        }
        land_0(_S65, entryPointParams_0.total_0, &(inward_0), _S64, false);
        if(_S66 != i32(-1))
        {
            outward_0 = newWalker_0(_S66, inward_0.weight_0 * fan_0.w / entryPointParams_fans_0[_S66].w);
            land_0(entryPointParams_0.first_0 + ahead_0, entryPointParams_0.total_0, &(outward_0), own_0, false);
            land_0(entryPointParams_0.first_0 + ahead_0, entryPointParams_0.total_0, &(outward_0), _S62.y, true);
        }
        retire_0(ahead_0);
        retire_0(back_0);
    }
    entryPointParams_walkers_0[entryPointParams_0.first_0 + ahead_0] = Walker_packed_0(outward_0);
    entryPointParams_walkers_0[entryPointParams_0.first_0 + back_0] = Walker_packed_0(inward_0);
    return;
}
