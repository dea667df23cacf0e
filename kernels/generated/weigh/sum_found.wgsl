struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) sinks_0 : i32,
    @align(4) seconds_0 : f32,
    @align(8) kind_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_field_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_density_0 : array<f32>;

@binding(3) @group(0) var<storage, read> entryPointParams_places_0 : array<i32>;

@binding(4) @group(0) var<storage, read> entryPointParams_rates_0 : array<f32>;

@binding(5) @group(0) var<storage, read> entryPointParams_blocks_0 : array<u32>;

@binding(6) @group(0) var<storage, read> entryPointParams_nodes_0 : array<i32>;

@binding(7) @group(0) var<storage, read> entryPointParams_unit_0 : array<f32>;

@binding(8) @group(0) var<storage, read_write> entryPointParams_sums_0 : array<atomic<u32>>;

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

fn Lattice_cell_0( this_0 : Lattice_0,  at_0 : i32) -> vec3<i32>
{
    var _S9 : i32 = this_0.strides_0.x;
    var rest_0 : i32 = at_0 % _S9;
    var _S10 : i32 = at_0 / _S9;
    var _S11 : i32 = _S10 - i32(2);
    var _S12 : i32 = this_0.strides_0.y;
    var _S13 : i32 = rest_0 / _S12;
    var _S14 : i32 = _S13 - i32(1);
    var _S15 : i32 = rest_0 % _S12;
    return vec3<i32>(_S11, _S14, _S15 - i32(1));
}

fn Lattice_offset_0( this_1 : Lattice_0,  step_0 : vec3<i32>) -> i32
{
    return step_0.x * this_1.strides_0.x + step_0.y * this_1.strides_0.y + step_0.z;
}

fn Lattice_index_0( this_2 : Lattice_0,  cell_0 : vec3<i32>) -> i32
{
    return Lattice_offset_0(this_2, cell_0 + vec3<i32>(i32(2), i32(1), i32(1)));
}

fn partsOf_0( value_0 : f32,  bound_0 : f32,  kind_1 : i32) -> vec3<f32>
{
    var _S16 : f32 = max(value_0, 0.0f);
    var headroom_0 : f32;
    if(value_0 < bound_0)
    {
        headroom_0 = _S16 * (1.0f - _S16 / max(bound_0, 9.99999991097578965e-38f));
    }
    else
    {
        headroom_0 = 0.0f;
    }
    if(kind_1 == i32(2))
    {
        return vec3<f32>(value_0, headroom_0, bound_0);
    }
    var _S17 : f32 = max(- value_0, 0.0f);
    if(kind_1 == i32(1))
    {
    }
    else
    {
        headroom_0 = 0.0f;
    }
    return vec3<f32>(_S16, _S17, headroom_0);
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
    var _S18 : f32 = rest_1.y;
    var _S19 : f32 = share_0.y;
    var _S20 : f32 = rest_1.z;
    var _S21 : f32 = share_0.z;
    var face_0 : vec4<f32> = vec4<f32>(_S18, _S18, _S19, _S19) * vec4<f32>(_S20, _S21, _S20, _S21);
    var _S22 : Corners_0;
    _S22.base_0 = first_0;
    _S22.low_0 = face_0 * vec4<f32>(rest_1.x);
    _S22.high_0 = face_0 * vec4<f32>(share_0.x);
    return _S22;
}

fn along_0( v_0 : vec3<f32>,  axis_0 : i32) -> f32
{
    var _S23 : f32;
    if(axis_0 == i32(0))
    {
        _S23 = v_0.x;
    }
    else
    {
        if(axis_0 == i32(1))
        {
            _S23 = v_0.y;
        }
        else
        {
            _S23 = v_0.z;
        }
    }
    return _S23;
}

fn Corners_weight_0( this_3 : Corners_0,  corner_0 : i32) -> f32
{
    var four_0 : vec4<f32>;
    if(corner_0 < i32(4))
    {
        four_0 = this_3.low_0;
    }
    else
    {
        four_0 = this_3.high_0;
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

fn coarseCellOf_0( _S25 : vec3<i32>,  _S26 : vec3<i32>) -> i32
{
    var _S27 : vec3<i32> = vec3<i32>(i32(8));
    var counts_1 : vec3<i32> = (_S25 + _S27 - vec3<i32>(i32(1))) / _S27;
    var block_0 : vec3<i32> = _S26 / _S27;
    var entry_0 : i32 = i32(2) * ((block_0.x * counts_1.y + block_0.y) * counts_1.z + block_0.z);
    var labels_0 : i32 = i32(entryPointParams_blocks_0[entry_0 + i32(1)]);
    var inner_0 : vec3<i32> = _S26 - block_0 * _S27;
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

fn nodeWeights_0( _S28 : vec3<i32>,  _S29 : vec3<i32>,  _S30 : vec3<f32>) -> Corners_0
{
    var _S31 : vec3<f32> = vec3<f32>(0.5f);
    var _S32 : vec3<f32> = _S30 + _S31;
    var _S33 : vec3<i32> = vec3<i32>(i32(8));
    var _S34 : vec3<i32> = _S29 / _S33;
    var offCentre_0 : vec3<f32> = _S30 - floor(_S32);
    var place_1 : vec3<f32> = clamp((_S32 - vec3<f32>(_S34 * _S33)) / vec3<f32>(8.0f), vec3<f32>(0.0f), vec3<f32>(1.0f));
    return Corners_x24init_0(i32(8) * coarseCellOf_0(_S28, _S29), place_1 - (place_1 - _S31) * offCentre_0 * offCentre_0 * vec3<f32>(0.095238097012043f));
}

fn addParts_0( _S35 : Corners_0,  _S36 : vec3<f32>,  _S37 : f32,  _S38 : i32)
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
        var _S39 : f32 = along_0(_S36, part_0) / max(_S37, 1.00000001954148138e-25f) * 1.073741824e+09f;
        var corner_1 : i32 = i32(0);
        for(;;)
        {
            var _S40 : i32;
            if(_S39 > 0.0f)
            {
                _S40 = i32(8);
            }
            else
            {
                _S40 = i32(0);
            }
            if(corner_1 < _S40)
            {
            }
            else
            {
                break;
            }
            var sum_0 : i32 = i32(10) * entryPointParams_nodes_0[_S35.base_0 + corner_1] + i32(2) * (_S38 + part_0);
            var _S41 : f32 = min(_S39 * Corners_weight_0(_S35, corner_1) + 0.5f, 9.9999998430674944e+16f);
            var high_1 : u32 = u32(_S41 / 4.294967296e+09f);
            var low_1 : u32 = u32(_S41 - f32(high_1) * 4.294967296e+09f);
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
                var _S42 : u32 = atomicAdd(&(entryPointParams_sums_0[sum_0 + i32(1)]), high_2);
            }
            corner_1 = corner_1 + i32(1);
        }
        part_0 = part_0 + i32(1);
    }
    return;
}

@compute
@workgroup_size(128, 1, 1)
fn sum_found(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var lattice_0 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var _S43 : vec3<i32> = nodeOf_0(group_4, local_3, lattice_0.size_0);
    var sink_0 : i32 = itemOf_0(group_4, local_3) - entryPointParams_0.dims_0.x * entryPointParams_0.dims_0.y * entryPointParams_0.dims_0.z;
    if(sink_0 >= (entryPointParams_0.sinks_0))
    {
        return;
    }
    var cell_1 : vec3<i32>;
    var weight_0 : f32;
    if(sink_0 >= i32(0))
    {
        var _S44 : vec3<i32> = Lattice_cell_0(lattice_0, entryPointParams_places_0[sink_0]);
        var _S45 : f32 = entryPointParams_rates_0[sink_0] * entryPointParams_0.seconds_0;
        cell_1 = _S44;
        weight_0 = _S45;
    }
    else
    {
        cell_1 = _S43;
        weight_0 = 1.0f;
    }
    var at_1 : i32 = Lattice_index_0(lattice_0, cell_1);
    if(entryPointParams_field_0[at_1] == 0.0f)
    {
        return;
    }
    var parts_0 : vec3<f32>;
    var _S46 : f32 = entryPointParams_field_0[at_1];
    var _S47 : f32;
    if((entryPointParams_0.kind_0) == i32(2))
    {
        _S47 = entryPointParams_density_0[at_1];
    }
    else
    {
        _S47 = entryPointParams_unit_0[i32(0)];
    }
    parts_0 = partsOf_0(_S46, _S47, entryPointParams_0.kind_0);
    if((entryPointParams_0.kind_0) == i32(2))
    {
        parts_0[i32(2)] = 0.0f;
    }
    addParts_0(nodeWeights_0(lattice_0.size_0, cell_1, vec3<f32>(cell_1)), parts_0 * vec3<f32>(weight_0), entryPointParams_unit_0[i32(0)], i32(0));
    return;
}
