struct EntryPointParams_std140_0
{
    @align(16) nodeCount_0 : u32,
    @align(4) count_0 : u32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_nodes_0 : array<vec4<i32>>;

@binding(2) @group(0) var<storage, read> entryPointParams_triangles_0 : array<vec4<f32>>;

@binding(3) @group(0) var<storage, read> entryPointParams_rays_0 : array<vec4<f32>>;

@binding(4) @group(0) var<storage, read_write> entryPointParams_counts_0 : array<u32>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_hits_0 : array<u32>;

fn groupIndex_0( group_0 : vec3<u32>) -> u32
{
    return group_0.y * u32(65535) + group_0.x;
}

fn threadIndex_0( group_1 : vec3<u32>,  local_0 : vec3<u32>,  groupSize_0 : u32) -> u32
{
    return groupIndex_0(group_1) * groupSize_0 + local_0.x;
}

fn finiteInverse_0( x_0 : f32) -> f32
{
    var _S1 : f32;
    if((abs(x_0)) < 9.99999968265522539e-21f)
    {
        _S1 = 9.99999968265522539e-21f;
    }
    else
    {
        _S1 = x_0;
    }
    return 1.0f / _S1;
}

fn meets_0( origin_0 : vec3<f32>,  direction_0 : vec3<f32>,  corner_0 : vec3<f32>,  ab_0 : vec3<f32>,  ac_0 : vec3<f32>,  t_0 : ptr<function, f32>) -> bool
{
    var normal_0 : vec3<f32> = cross(ab_0, ac_0);
    var toCorner_0 : vec3<f32> = corner_0 - origin_0;
    var moment_0 : vec3<f32> = cross(direction_0, toCorner_0);
    var slope_0 : f32 = dot(normal_0, direction_0);
    var isParallel_0 : bool = (abs(slope_0)) < 1.00000001954148138e-25f;
    var _S2 : f32;
    if(isParallel_0)
    {
        _S2 = 1.0f;
    }
    else
    {
        _S2 = slope_0;
    }
    var scale_0 : f32 = 1.0f / _S2;
    var u_0 : f32 = - dot(moment_0, ac_0) * scale_0;
    var v_0 : f32 = dot(moment_0, ab_0) * scale_0;
    (*t_0) = dot(normal_0, toCorner_0) * scale_0;
    var _S3 : bool;
    if(!isParallel_0)
    {
        _S3 = u_0 >= -0.00000999999974738f;
    }
    else
    {
        _S3 = false;
    }
    if(_S3)
    {
        _S3 = v_0 >= -0.00000999999974738f;
    }
    else
    {
        _S3 = false;
    }
    if(_S3)
    {
        _S3 = (u_0 + v_0) <= 1.00001001358032227f;
    }
    else
    {
        _S3 = false;
    }
    return _S3;
}

fn hitAt_0( slot_0 : u32,  ray_0 : u32,  count_1 : u32) -> u32
{
    return u32(2) * slot_0 * count_1 + ray_0;
}

fn keep_0( _S4 : u32,  _S5 : u32,  _S6 : ptr<function, u32>,  _S7 : f32,  _S8 : u32)
{
    var slot_1 : u32 = (*_S6);
    for(;;)
    {
        if(slot_1 > u32(0))
        {
        }
        else
        {
            break;
        }
        var _S9 : u32 = slot_1 - u32(1);
        var before_0 : u32 = hitAt_0(_S9, _S5, _S4);
        var otherT_0 : f32 = (bitcast<f32>((entryPointParams_hits_0[before_0])));
        var other_0 : u32 = entryPointParams_hits_0[before_0 + _S4];
        var _S10 : bool;
        if(otherT_0 < _S7)
        {
            _S10 = true;
        }
        else
        {
            if(otherT_0 == _S7)
            {
                _S10 = other_0 < _S8;
            }
            else
            {
                _S10 = false;
            }
        }
        if(_S10)
        {
            break;
        }
        if(slot_1 < u32(16))
        {
            entryPointParams_hits_0[before_0 + u32(2) * _S4] = (bitcast<u32>((otherT_0)));
            entryPointParams_hits_0[before_0 + u32(3) * _S4] = other_0;
        }
        slot_1 = _S9;
    }
    if(slot_1 < u32(16))
    {
        var _S11 : u32 = hitAt_0(slot_1, _S5, _S4);
        entryPointParams_hits_0[_S11] = (bitcast<u32>((_S7)));
        entryPointParams_hits_0[_S11 + _S4] = _S8;
    }
    (*_S6) = min((*_S6) + u32(1), u32(16));
    return;
}

@compute
@workgroup_size(64, 1, 1)
fn linesTrace(@builtin(workgroup_id) group_2 : vec3<u32>, @builtin(local_invocation_id) local_1 : vec3<u32>)
{
    var ray_1 : u32 = threadIndex_0(group_2, local_1, u32(64));
    if(ray_1 >= (entryPointParams_0.count_0))
    {
        return;
    }
    var _S12 : u32 = u32(2) * ray_1;
    var _S13 : vec3<f32> = entryPointParams_rays_0[_S12].xyz;
    var _S14 : u32 = _S12 + u32(1);
    var direction_1 : vec3<f32> = entryPointParams_rays_0[_S14].xyz;
    var first_0 : f32 = entryPointParams_rays_0[_S14].w;
    var last_0 : f32 = entryPointParams_rays_0[_S12].w;
    var _S15 : vec3<f32> = vec3<f32>(finiteInverse_0(direction_1.x), finiteInverse_0(direction_1.y), finiteInverse_0(direction_1.z));
    var kept_0 : u32 = u32(0);
    var node_0 : u32;
    if(first_0 <= last_0)
    {
        node_0 = u32(0);
    }
    else
    {
        node_0 = entryPointParams_0.nodeCount_0;
    }
    var last_1 : f32 = last_0;
    for(;;)
    {
        if(node_0 < (entryPointParams_0.nodeCount_0))
        {
        }
        else
        {
            break;
        }
        var _S16 : u32 = u32(2) * node_0;
        var low_0 : vec4<i32> = entryPointParams_nodes_0[_S16];
        var high_0 : vec4<i32> = entryPointParams_nodes_0[_S16 + u32(1)];
        var toLow_0 : vec3<f32> = ((bitcast<vec3<f32>>((low_0.xyz))) - _S13) * _S15;
        var toHigh_0 : vec3<f32> = ((bitcast<vec3<f32>>((high_0.xyz))) - _S13) * _S15;
        var enters_0 : vec3<f32> = min(toLow_0, toHigh_0);
        var leaves_0 : vec3<f32> = max(toLow_0, toHigh_0);
        if((max(max(enters_0.x, enters_0.y), max(enters_0.z, first_0))) > (min(min(leaves_0.x, leaves_0.y), min(leaves_0.z, last_1))))
        {
            node_0 = u32(low_0.w);
            continue;
        }
        var _S17 : u32 = node_0 + u32(1);
        var _S18 : u32 = u32(high_0.w);
        var start_0 : u32 = (_S18 >> (u32(4)));
        var _S19 : u32 = start_0 + ((_S18 & (u32(15))));
        var last_2 : f32 = last_1;
        var index_0 : u32 = start_0;
        for(;;)
        {
            if(index_0 < _S19)
            {
            }
            else
            {
                break;
            }
            var _S20 : u32 = u32(3) * index_0;
            var t_1 : f32;
            var isMet_0 : bool = meets_0(_S13, direction_1, entryPointParams_triangles_0[_S20].xyz, entryPointParams_triangles_0[_S20 + u32(1)].xyz, entryPointParams_triangles_0[_S20 + u32(2)].xyz, &(t_1));
            var _S21 : bool;
            if(isMet_0)
            {
                _S21 = t_1 >= first_0;
            }
            else
            {
                _S21 = false;
            }
            var _S22 : bool;
            if(_S21)
            {
                _S22 = t_1 <= last_2;
            }
            else
            {
                _S22 = false;
            }
            if(_S22)
            {
                keep_0(entryPointParams_0.count_0, ray_1, &(kept_0), t_1, index_0);
                var last_3 : f32;
                if(kept_0 == u32(16))
                {
                    last_3 = (bitcast<f32>((entryPointParams_hits_0[hitAt_0(u32(15), ray_1, entryPointParams_0.count_0)])));
                }
                else
                {
                    last_3 = last_2;
                }
                last_2 = last_3;
            }
            index_0 = index_0 + u32(1);
        }
        last_1 = last_2;
        node_0 = _S17;
    }
    entryPointParams_counts_0[ray_1] = kept_0;
    return;
}
