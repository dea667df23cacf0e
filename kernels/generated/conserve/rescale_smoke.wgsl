struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read_write> entryPointParams_density_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_blocks_0 : array<u32>;

@binding(3) @group(0) var<storage, read> entryPointParams_nodes_0 : array<i32>;

@binding(4) @group(0) var<storage, read> entryPointParams_scales_0 : array<f32>;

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

fn pocketOf_0( _S15 : vec3<i32>,  _S16 : vec3<i32>) -> i32
{
    var _S17 : vec3<i32> = vec3<i32>(i32(8));
    var counts_1 : vec3<i32> = (_S15 + _S17 - vec3<i32>(i32(1))) / _S17;
    var block_0 : vec3<i32> = _S16 / _S17;
    var entry_0 : i32 = i32(2) * ((block_0.x * counts_1.y + block_0.y) * counts_1.z + block_0.z);
    var labels_0 : i32 = i32(entryPointParams_blocks_0[entry_0 + i32(1)]);
    var inner_0 : vec3<i32> = _S16 - block_0 * _S17;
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

fn pocketCorners_0( _S18 : vec3<i32>,  _S19 : vec3<i32>,  _S20 : vec3<f32>) -> Corners_0
{
    var _S21 : vec3<f32> = _S20 + vec3<f32>(0.5f);
    var _S22 : vec3<i32> = vec3<i32>(i32(8));
    var _S23 : vec3<i32> = _S19 / _S22;
    return Corners_x24init_0(i32(8) * pocketOf_0(_S18, _S19), clamp((_S21 - vec3<f32>(_S23 * _S22)) / vec3<f32>(8.0f), vec3<f32>(0.0f), vec3<f32>(1.0f)));
}

@compute
@workgroup_size(128, 1, 1)
fn rescale_smoke(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var cell_1 : vec3<i32> = nodeOf_0(group_4, local_3, entryPointParams_0.dims_0.xyz);
    if((cell_1.x) >= (entryPointParams_0.dims_0.x))
    {
        return;
    }
    var at_0 : i32 = Lattice_index_0(Lattice_x24init_0(entryPointParams_0.dims_0), cell_1);
    if(entryPointParams_density_0[at_0] == 0.0f)
    {
        return;
    }
    var _S24 : Corners_0 = pocketCorners_0(entryPointParams_0.dims_0.xyz, cell_1, vec3<f32>(cell_1));
    entryPointParams_density_0[at_0] = entryPointParams_density_0[at_0] * (entryPointParams_scales_0[entryPointParams_nodes_0[_S24.base_0]] * Corners_weight_0(_S24, i32(0)) + entryPointParams_scales_0[entryPointParams_nodes_0[_S24.base_0 + i32(1)]] * Corners_weight_0(_S24, i32(1)) + entryPointParams_scales_0[entryPointParams_nodes_0[_S24.base_0 + i32(2)]] * Corners_weight_0(_S24, i32(2)) + entryPointParams_scales_0[entryPointParams_nodes_0[_S24.base_0 + i32(3)]] * Corners_weight_0(_S24, i32(3)) + entryPointParams_scales_0[entryPointParams_nodes_0[_S24.base_0 + i32(4)]] * Corners_weight_0(_S24, i32(4)) + entryPointParams_scales_0[entryPointParams_nodes_0[_S24.base_0 + i32(5)]] * Corners_weight_0(_S24, i32(5)) + entryPointParams_scales_0[entryPointParams_nodes_0[_S24.base_0 + i32(6)]] * Corners_weight_0(_S24, i32(6)) + entryPointParams_scales_0[entryPointParams_nodes_0[_S24.base_0 + i32(7)]] * Corners_weight_0(_S24, i32(7)));
    return;
}
