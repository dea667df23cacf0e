struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) ceiling_0 : f32,
    @align(4) kind_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read_write> entryPointParams_field_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_density_0 : array<f32>;

@binding(3) @group(0) var<storage, read> entryPointParams_blocks_0 : array<u32>;

@binding(4) @group(0) var<storage, read> entryPointParams_nodes_0 : array<i32>;

@binding(5) @group(0) var<storage, read> entryPointParams_factors_0 : array<vec4<f32>>;

@binding(6) @group(0) var<storage, read> entryPointParams_unit_0 : array<f32>;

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
    var _S1 : i32 = counts_0.y;
    var _S2 : i32 = counts_0.z;
    var _S3 : i32 = item_0 / (_S1 * _S2);
    var _S4 : i32 = item_0 / _S2;
    var _S5 : i32 = _S4 % _S1;
    var _S6 : i32 = item_0 % _S2;
    return vec3<i32>(_S3, _S5, _S6);
}

struct Lattice_0
{
     size_0 : vec3<i32>,
     strides_0 : vec3<i32>,
};

fn Lattice_x24init_0( dims_1 : vec4<i32>) -> Lattice_0
{
    var _S7 : Lattice_0;
    _S7.size_0 = dims_1.xyz;
    var _S8 : i32 = dims_1.w;
    _S7.strides_0 = vec3<i32>(_S8 * (dims_1.y + i32(3)), _S8, i32(1));
    return _S7;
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
    var _S9 : f32 = rest_0.y;
    var _S10 : f32 = share_0.y;
    var _S11 : f32 = rest_0.z;
    var _S12 : f32 = share_0.z;
    var face_0 : vec4<f32> = vec4<f32>(_S9, _S9, _S10, _S10) * vec4<f32>(_S11, _S12, _S11, _S12);
    var _S13 : Corners_0;
    _S13.base_0 = first_0;
    _S13.low_0 = face_0 * vec4<f32>(rest_0.x);
    _S13.high_0 = face_0 * vec4<f32>(share_0.x);
    return _S13;
}

fn Corners_weight_0( this_2 : Corners_0,  corner_0 : i32) -> f32
{
    var four_0 : vec4<f32>;
    if(corner_0 < i32(4))
    {
        four_0 = this_2.low_0;
    }
    else
    {
        four_0 = this_2.high_0;
    }
    var _S14 : f32;
    if(((corner_0 & (i32(2)))) == i32(0))
    {
        if(((corner_0 & (i32(1)))) == i32(0))
        {
            _S14 = four_0.x;
        }
        else
        {
            _S14 = four_0.y;
        }
    }
    else
    {
        if(((corner_0 & (i32(1)))) == i32(0))
        {
            _S14 = four_0.z;
        }
        else
        {
            _S14 = four_0.w;
        }
    }
    return _S14;
}

fn partsOf_0( value_0 : f32,  bound_0 : f32,  kind_1 : i32) -> vec3<f32>
{
    var _S15 : f32 = max(value_0, 0.0f);
    var headroom_0 : f32;
    if(value_0 < bound_0)
    {
        headroom_0 = _S15 * (1.0f - _S15 / max(bound_0, 9.99999991097578965e-38f));
    }
    else
    {
        headroom_0 = 0.0f;
    }
    if(kind_1 == i32(2))
    {
        return vec3<f32>(value_0, headroom_0, bound_0);
    }
    var _S16 : f32 = max(- value_0, 0.0f);
    if(kind_1 == i32(1))
    {
    }
    else
    {
        headroom_0 = 0.0f;
    }
    return vec3<f32>(_S15, _S16, headroom_0);
}

fn coarseCellOf_0( _S17 : vec3<i32>,  _S18 : vec3<i32>) -> i32
{
    var _S19 : vec3<i32> = vec3<i32>(i32(8));
    var counts_1 : vec3<i32> = (_S17 + _S19 - vec3<i32>(i32(1))) / _S19;
    var block_0 : vec3<i32> = _S18 / _S19;
    var entry_0 : i32 = i32(2) * ((block_0.x * counts_1.y + block_0.y) * counts_1.z + block_0.z);
    var labels_0 : i32 = i32(entryPointParams_blocks_0[entry_0 + i32(1)]);
    var inner_0 : vec3<i32> = _S18 - block_0 * _S19;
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

fn nodeWeights_0( _S20 : vec3<i32>,  _S21 : vec3<i32>,  _S22 : vec3<f32>) -> Corners_0
{
    var _S23 : vec3<f32> = vec3<f32>(0.5f);
    var _S24 : vec3<f32> = _S22 + _S23;
    var _S25 : vec3<i32> = vec3<i32>(i32(8));
    var _S26 : vec3<i32> = _S21 / _S25;
    var offCentre_0 : vec3<f32> = _S22 - floor(_S24);
    var place_1 : vec3<f32> = clamp((_S24 - vec3<f32>(_S26 * _S25)) / vec3<f32>(8.0f), vec3<f32>(0.0f), vec3<f32>(1.0f));
    return Corners_x24init_0(i32(8) * coarseCellOf_0(_S20, _S21), place_1 - (place_1 - _S23) * offCentre_0 * offCentre_0 * vec3<f32>(0.095238097012043f));
}

@compute
@workgroup_size(128, 1, 1)
fn rescale(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var cell_1 : vec3<i32> = nodeOf_0(group_4, local_3, entryPointParams_0.dims_0.xyz);
    if((cell_1.x) >= (entryPointParams_0.dims_0.x))
    {
        return;
    }
    var at_0 : i32 = Lattice_index_0(Lattice_x24init_0(entryPointParams_0.dims_0), cell_1);
    var smoke_0 : f32;
    if((entryPointParams_0.kind_0) == i32(2))
    {
        smoke_0 = entryPointParams_density_0[at_0];
    }
    else
    {
        smoke_0 = 0.0f;
    }
    var _S27 : bool;
    if(entryPointParams_field_0[at_0] == 0.0f)
    {
        _S27 = smoke_0 == 0.0f;
    }
    else
    {
        _S27 = false;
    }
    if(_S27)
    {
        return;
    }
    var _S28 : Corners_0 = nodeWeights_0(entryPointParams_0.dims_0.xyz, cell_1, vec3<f32>(cell_1));
    var own_0 : vec3<f32> = entryPointParams_factors_0[entryPointParams_nodes_0[_S28.base_0]].xyz * vec3<f32>(Corners_weight_0(_S28, i32(0))) + entryPointParams_factors_0[entryPointParams_nodes_0[_S28.base_0 + i32(1)]].xyz * vec3<f32>(Corners_weight_0(_S28, i32(1))) + entryPointParams_factors_0[entryPointParams_nodes_0[_S28.base_0 + i32(2)]].xyz * vec3<f32>(Corners_weight_0(_S28, i32(2))) + entryPointParams_factors_0[entryPointParams_nodes_0[_S28.base_0 + i32(3)]].xyz * vec3<f32>(Corners_weight_0(_S28, i32(3))) + entryPointParams_factors_0[entryPointParams_nodes_0[_S28.base_0 + i32(4)]].xyz * vec3<f32>(Corners_weight_0(_S28, i32(4))) + entryPointParams_factors_0[entryPointParams_nodes_0[_S28.base_0 + i32(5)]].xyz * vec3<f32>(Corners_weight_0(_S28, i32(5))) + entryPointParams_factors_0[entryPointParams_nodes_0[_S28.base_0 + i32(6)]].xyz * vec3<f32>(Corners_weight_0(_S28, i32(6))) + entryPointParams_factors_0[entryPointParams_nodes_0[_S28.base_0 + i32(7)]].xyz * vec3<f32>(Corners_weight_0(_S28, i32(7)));
    var _S29 : f32 = max(entryPointParams_0.ceiling_0, entryPointParams_unit_0[i32(0)]);
    var _S30 : f32 = entryPointParams_field_0[at_0];
    if((entryPointParams_0.kind_0) == i32(2))
    {
    }
    else
    {
        smoke_0 = entryPointParams_unit_0[i32(0)];
    }
    entryPointParams_field_0[at_0] = clamp(dot(own_0, partsOf_0(_S30, smoke_0, entryPointParams_0.kind_0)), - _S29, _S29);
    return;
}
