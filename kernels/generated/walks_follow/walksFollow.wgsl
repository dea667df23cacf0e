struct EntryPointParams_std140_0
{
    @align(16) domain_0 : vec4<i32>,
    @align(16) mask_0 : u32,
    @align(4) width_0 : f32,
    @align(8) first_0 : u32,
    @align(4) count_0 : u32,
    @align(16) total_0 : u32,
    @align(4) slots_0 : u32,
    @align(8) mostMirrors_0 : u32,
    @align(4) queriesLeft_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_triangles_0 : array<vec4<f32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_counts_0 : array<u32>;

@binding(3) @group(0) var<storage, read> entryPointParams_hits_0 : array<u32>;

@binding(4) @group(0) var<storage, read> entryPointParams_table_0 : array<vec4<i32>>;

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
    var _S1 : u32 = u32(words_0.z);
    walker_0.landed_0 = (_S1 & (u32(255)));
    walker_0.mirrors_0 = (_S1 >> (u32(8)));
    walker_0.entry_0 = words_0.w;
    return walker_0;
}

fn hitAt_0( slot_0 : u32,  ray_0 : u32,  count_1 : u32) -> u32
{
    return u32(2) * slot_0 * count_1 + ray_0;
}

fn exitDistance_0( origin_0 : vec3<f32>,  direction_0 : vec3<f32>,  size_0 : vec3<i32>,  axis_0 : ptr<function, i32>) -> f32
{
    var _S2 : vec3<f32> = vec3<f32>(0.5f);
    var below_0 : vec3<f32> = origin_0 + _S2;
    var above_0 : vec3<f32> = vec3<f32>(size_0) - _S2 - origin_0;
    var _S3 : f32 = direction_0.x;
    var _S4 : f32;
    if(_S3 > 0.0f)
    {
        _S4 = above_0.x;
    }
    else
    {
        _S4 = below_0.x;
    }
    var x_0 : f32 = _S4 / max(abs(_S3), 9.99999971718068537e-10f);
    var _S5 : f32 = direction_0.y;
    if(_S5 > 0.0f)
    {
        _S4 = above_0.y;
    }
    else
    {
        _S4 = below_0.y;
    }
    var y_0 : f32 = _S4 / max(abs(_S5), 9.99999971718068537e-10f);
    var _S6 : f32 = direction_0.z;
    if(_S6 > 0.0f)
    {
        _S4 = above_0.z;
    }
    else
    {
        _S4 = below_0.z;
    }
    var z_0 : f32 = _S4 / max(abs(_S6), 9.99999971718068537e-10f);
    var _S7 : bool;
    if(x_0 <= y_0)
    {
        _S7 = x_0 <= z_0;
    }
    else
    {
        _S7 = false;
    }
    var _S8 : i32;
    if(_S7)
    {
        _S8 = i32(0);
    }
    else
    {
        if(y_0 <= z_0)
        {
            _S8 = i32(1);
        }
        else
        {
            _S8 = i32(2);
        }
    }
    (*axis_0) = _S8;
    return max(min(x_0, min(y_0, z_0)), 0.0f);
}

fn exitDistance_1( origin_1 : vec3<f32>,  direction_1 : vec3<f32>,  size_1 : vec3<i32>,  axis_1 : ptr<function, i32>) -> f32
{
    var _S9 : vec3<f32> = vec3<f32>(0.5f);
    var below_1 : vec3<f32> = origin_1 + _S9;
    var above_1 : vec3<f32> = vec3<f32>(size_1) - _S9 - origin_1;
    var _S10 : f32 = direction_1.x;
    var _S11 : f32;
    if(_S10 > 0.0f)
    {
        _S11 = above_1.x;
    }
    else
    {
        _S11 = below_1.x;
    }
    var x_1 : f32 = _S11 / max(abs(_S10), 9.99999971718068537e-10f);
    var _S12 : f32 = direction_1.y;
    if(_S12 > 0.0f)
    {
        _S11 = above_1.y;
    }
    else
    {
        _S11 = below_1.y;
    }
    var y_1 : f32 = _S11 / max(abs(_S12), 9.99999971718068537e-10f);
    var _S13 : f32 = direction_1.z;
    if(_S13 > 0.0f)
    {
        _S11 = above_1.z;
    }
    else
    {
        _S11 = below_1.z;
    }
    var z_1 : f32 = _S11 / max(abs(_S13), 9.99999971718068537e-10f);
    var _S14 : bool;
    if(x_1 <= y_1)
    {
        _S14 = x_1 <= z_1;
    }
    else
    {
        _S14 = false;
    }
    var _S15 : i32;
    if(_S14)
    {
        _S15 = i32(0);
    }
    else
    {
        if(y_1 <= z_1)
        {
            _S15 = i32(1);
        }
        else
        {
            _S15 = i32(2);
        }
    }
    (*axis_1) = _S15;
    return max(min(x_1, min(y_1, z_1)), 0.0f);
}

fn Walker_packed_0( this_0 : Walker_0) -> vec4<i32>
{
    return vec4<i32>(this_0.source_0, (bitcast<i32>((this_0.weight_0))), i32(((this_0.landed_0) | ((((this_0.mirrors_0) << (u32(8))))))), this_0.entry_0);
}

fn frontOf_0( _S16 : u32,  _S17 : vec3<f32>) -> vec3<f32>
{
    var _S18 : u32 = u32(3) * _S16;
    var normal_0 : vec3<f32> = cross(entryPointParams_triangles_0[_S18 + u32(1)].xyz, entryPointParams_triangles_0[_S18 + u32(2)].xyz);
    var square_0 : f32 = dot(normal_0, normal_0);
    var normal_1 : vec3<f32>;
    if(square_0 > 1.00000003593912982e-36f)
    {
        normal_1 = normal_0 / vec3<f32>(sqrt(square_0));
    }
    else
    {
        normal_1 = _S17;
    }
    if((dot(normal_1, _S17)) < 0.0f)
    {
    }
    else
    {
        normal_1 = (vec3<f32>(0) - normal_1);
    }
    return normal_1;
}

fn lookUp_0( _S19 : u32,  _S20 : vec3<i32>,  _S21 : i32) -> i32
{
    var _S22 : i32;
    var _S23 : i32 = _S20.x;
    var _S24 : i32 = _S20.y;
    var _S25 : i32 = i32(8) * _S20.z + _S21;
    var hash_0 : u32 = (u32(_S23) * u32(2654435761) + u32(_S24)) * u32(2246822507) + u32(_S25);
    var hash_1 : u32 = ((hash_0 ^ (((hash_0 >> (u32(15))))))) * u32(3266489909);
    var row_0 : u32 = (((hash_1 ^ (((hash_1 >> (u32(16))))))) & (_S19));
    var found_0 : vec4<i32> = entryPointParams_table_0[row_0];
    var row_1 : u32 = row_0;
    for(;;)
    {
        var _S26 : i32 = found_0.w;
        _S22 = _S26;
        var _S27 : bool;
        if(_S26 >= i32(0))
        {
            if((found_0.x) != _S23)
            {
                _S27 = true;
            }
            else
            {
                _S27 = (found_0.y) != _S24;
            }
            var _S28 : bool;
            if(_S27)
            {
                _S28 = true;
            }
            else
            {
                _S28 = (found_0.z) != _S25;
            }
            _S27 = _S28;
        }
        else
        {
            _S27 = false;
        }
        if(_S27)
        {
        }
        else
        {
            break;
        }
        var row_2 : u32 = ((row_1 + u32(1)) & (_S19));
        found_0 = entryPointParams_table_0[row_2];
        row_1 = row_2;
    }
    return _S22;
}

fn patchAt_0( _S29 : u32,  _S30 : f32,  _S31 : vec3<f32>,  _S32 : vec3<f32>,  _S33 : ptr<function, bool>) -> i32
{
    var lean_0 : vec3<f32> = abs(_S32) * vec3<f32>(1.0f, 1.02999997138977051f, 1.05999994277954102f);
    var _S34 : f32 = lean_0.x;
    var _S35 : f32 = lean_0.y;
    var _S36 : bool;
    if(_S34 >= _S35)
    {
        _S36 = _S34 >= (lean_0.z);
    }
    else
    {
        _S36 = false;
    }
    var axis_2 : i32;
    if(_S36)
    {
        axis_2 = i32(0);
    }
    else
    {
        if(_S35 >= (lean_0.z))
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
        along_0 = _S32.x;
    }
    else
    {
        if(axis_2 == i32(1))
        {
            along_0 = _S32.y;
        }
        else
        {
            along_0 = _S32.z;
        }
    }
    var _S37 : vec3<i32> = vec3<i32>((_S31 + vec3<f32>(16.37000083923339844f)) / vec3<f32>(_S30));
    var _S38 : i32 = i32(2) * axis_2;
    if(along_0 > 0.0f)
    {
        axis_2 = i32(1);
    }
    else
    {
        axis_2 = i32(0);
    }
    var _S39 : i32 = lookUp_0(_S29, _S37, _S38 + axis_2);
    if(_S39 >= i32(0))
    {
        _S36 = ((_S39 & (i32(1)))) == i32(1);
    }
    else
    {
        _S36 = false;
    }
    (*_S33) = _S36;
    if(_S39 < i32(0))
    {
        axis_2 = i32(-1);
    }
    else
    {
        axis_2 = _S39 / i32(2);
    }
    return axis_2;
}

fn land_0( _S40 : u32,  _S41 : u32,  _S42 : ptr<function, Walker_0>,  _S43 : i32,  _S44 : bool)
{
    var _S45 : i32 = i32(2) * _S43;
    var _S46 : i32;
    if(_S44)
    {
        _S46 = i32(1);
    }
    else
    {
        _S46 = i32(0);
    }
    entryPointParams_landings_0[(*_S42).landed_0 * _S41 + _S40] = _S45 + _S46;
    (*_S42).landed_0 = (*_S42).landed_0 + u32(1);
    return;
}

fn aim_0( _S47 : u32,  _S48 : vec3<f32>,  _S49 : vec3<f32>,  _S50 : f32,  _S51 : vec3<i32>)
{
    var _S52 : u32 = u32(2) * _S47;
    var axis_3 : i32;
    entryPointParams_rays_0[_S52] = vec4<f32>(_S48, exitDistance_0(_S48, _S49, _S51, &(axis_3)) + 1.0f);
    entryPointParams_rays_0[_S52 + u32(1)] = vec4<f32>(_S49, _S50);
    return;
}

fn retire_0( _S53 : u32)
{
    var _S54 : u32 = u32(2) * _S53;
    entryPointParams_rays_0[_S54] = vec4<f32>(0.0f, 0.0f, 0.0f, -1.0f);
    entryPointParams_rays_0[_S54 + u32(1)] = vec4<f32>(1.0f, 0.0f, 0.0f, 0.0f);
    return;
}

@compute
@workgroup_size(64, 1, 1)
fn walksFollow(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var goesOn_0 : bool;
    var depth_0 : f32;
    var ray_1 : u32 = threadIndex_0(group_2, local_1, u32(64));
    if(ray_1 >= (entryPointParams_0.count_0))
    {
        return;
    }
    var _S55 : u32 = u32(2) * ray_1;
    var origin_2 : vec3<f32> = entryPointParams_rays_0[_S55].xyz;
    var _S56 : u32 = _S55 + u32(1);
    var direction_2 : vec3<f32> = entryPointParams_rays_0[_S56].xyz;
    var clear_0 : f32 = entryPointParams_rays_0[_S56].w;
    var last_0 : f32 = entryPointParams_rays_0[_S55].w;
    if(last_0 < clear_0)
    {
        return;
    }
    var index_0 : u32 = entryPointParams_0.first_0 + ray_1;
    var walker_1 : Walker_0 = unpackWalker_0(entryPointParams_walkers_0[index_0]);
    var found_1 : u32 = entryPointParams_counts_0[ray_1];
    var isFull_0 : bool = false;
    var clear_1 : f32 = clear_0;
    var slot_1 : u32 = u32(0);
    for(;;)
    {
        if(slot_1 < found_1)
        {
            goesOn_0 = !isFull_0;
        }
        else
        {
            goesOn_0 = false;
        }
        if(goesOn_0)
        {
        }
        else
        {
            break;
        }
        var t_0 : f32 = (bitcast<f32>((entryPointParams_hits_0[hitAt_0(slot_1, ray_1, entryPointParams_0.count_0)])));
        var _S57 : bool;
        if(slot_1 > u32(0))
        {
            _S57 = t_0 < clear_1;
        }
        else
        {
            _S57 = false;
        }
        if(_S57)
        {
            slot_1 = slot_1 + u32(1);
            continue;
        }
        var at_0 : vec3<f32> = origin_2 + direction_2 * vec3<f32>(t_0);
        var _S58 : vec3<f32> = frontOf_0(entryPointParams_hits_0[hitAt_0(slot_1, ray_1, entryPointParams_0.count_0) + entryPointParams_0.count_0], direction_2);
        var isThin_0 : bool;
        var _S59 : i32 = patchAt_0(entryPointParams_0.mask_0, entryPointParams_0.width_0, at_0, (vec3<f32>(0) - _S58), &(isThin_0));
        var _S60 : bool;
        if((walker_1.entry_0) == i32(-1))
        {
            var _S61 : i32 = patchAt_0(entryPointParams_0.mask_0, entryPointParams_0.width_0, at_0, _S58, &(isThin_0));
            if(isThin_0)
            {
                depth_0 = 1.10000002384185791f;
            }
            else
            {
                depth_0 = 0.00100000004749745f;
            }
            if(_S61 != i32(-1))
            {
                if(isThin_0)
                {
                    _S60 = _S59 == i32(-1);
                }
                else
                {
                    _S60 = false;
                }
                _S60 = !_S60;
            }
            else
            {
                _S60 = false;
            }
            if(_S60)
            {
                land_0(index_0, entryPointParams_0.total_0, &(walker_1), _S61, true);
                if(isThin_0)
                {
                    land_0(index_0, entryPointParams_0.total_0, &(walker_1), _S59, false);
                }
                else
                {
                    walker_1.entry_0 = _S61;
                }
            }
        }
        else
        {
            if(_S59 != i32(-1))
            {
                land_0(index_0, entryPointParams_0.total_0, &(walker_1), _S59, false);
                walker_1.entry_0 = i32(-1);
            }
            depth_0 = 0.00100000004749745f;
        }
        var _S62 : f32 = t_0 + depth_0 / max(abs(dot(direction_2, _S58)), 0.00999999977648258f);
        if((walker_1.entry_0) == i32(-1))
        {
            _S60 = (walker_1.landed_0 + u32(2)) > (entryPointParams_0.slots_0);
        }
        else
        {
            _S60 = false;
        }
        isFull_0 = _S60;
        clear_1 = _S62;
        slot_1 = slot_1 + u32(1);
    }
    if(found_1 == u32(16))
    {
        goesOn_0 = clear_1 <= last_0;
    }
    else
    {
        goesOn_0 = false;
    }
    var origin_3 : vec3<f32>;
    var direction_3 : vec3<f32>;
    if(goesOn_0)
    {
        goesOn_0 = !isFull_0;
        origin_3 = origin_2;
        direction_3 = direction_2;
    }
    else
    {
        if((walker_1.entry_0) != i32(-1))
        {
            var axis_4 : i32;
            var _S63 : f32 = exitDistance_1(origin_2, direction_2, entryPointParams_0.domain_0.xyz, &(axis_4));
            var origin_4 : vec3<f32> = origin_2 + direction_2 * vec3<f32>(_S63);
            if(axis_4 == i32(0))
            {
                depth_0 = 1.0f;
            }
            else
            {
                depth_0 = 0.0f;
            }
            var _S64 : f32;
            if(axis_4 == i32(1))
            {
                _S64 = 1.0f;
            }
            else
            {
                _S64 = 0.0f;
            }
            var _S65 : f32;
            if(axis_4 == i32(2))
            {
                _S65 = 1.0f;
            }
            else
            {
                _S65 = 0.0f;
            }
            var along_1 : vec3<f32> = vec3<f32>(depth_0, _S64, _S65);
            var speed_0 : f32 = dot(direction_2, along_1);
            var _S66 : u32 = u32(entryPointParams_0.domain_0.w);
            var _S67 : i32 = i32(2) * axis_4;
            var _S68 : bool = speed_0 > 0.0f;
            var _S69 : i32;
            if(_S68)
            {
                _S69 = i32(1);
            }
            else
            {
                _S69 = i32(0);
            }
            if(((((_S66 >> (u32(_S67 + _S69)))) & (u32(1)))) == u32(1))
            {
                var direction_4 : vec3<f32> = direction_2 - vec3<f32>((2.0f * speed_0)) * along_1;
                var _S70 : bool = (walker_1.mirrors_0) < (entryPointParams_0.mostMirrors_0);
                walker_1.mirrors_0 = walker_1.mirrors_0 + u32(1);
                goesOn_0 = _S70;
                clear_1 = 0.0f;
                origin_3 = direction_4;
            }
            else
            {
                var isThin_1 : bool;
                if(_S68)
                {
                    origin_3 = along_1;
                }
                else
                {
                    origin_3 = (vec3<f32>(0) - along_1);
                }
                var _S71 : i32 = patchAt_0(entryPointParams_0.mask_0, entryPointParams_0.width_0, origin_4, origin_3, &(isThin_1));
                if(_S71 == i32(-1))
                {
                    _S69 = walker_1.entry_0;
                }
                else
                {
                    _S69 = _S71;
                }
                walker_1.entry_0 = _S69;
                goesOn_0 = false;
                origin_3 = direction_2;
            }
            var _S72 : vec3<f32> = origin_3;
            origin_3 = origin_4;
            direction_3 = _S72;
        }
        else
        {
            goesOn_0 = false;
            origin_3 = origin_2;
            direction_3 = direction_2;
        }
    }
    if(goesOn_0)
    {
        isFull_0 = (entryPointParams_0.queriesLeft_0) > u32(0);
    }
    else
    {
        isFull_0 = false;
    }
    if(isFull_0)
    {
        aim_0(ray_1, origin_3, direction_3, clear_1, entryPointParams_0.domain_0.xyz);
    }
    else
    {
        if((walker_1.entry_0) != i32(-1))
        {
            land_0(index_0, entryPointParams_0.total_0, &(walker_1), walker_1.entry_0, false);
        }
        retire_0(ray_1);
    }
    entryPointParams_walkers_0[index_0] = Walker_packed_0(walker_1);
    return;
}
