struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) first_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_field_0 : array<f32>;

@binding(2) @group(0) var<storage, read_write> entryPointParams_weights_0 : array<u32>;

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

fn Lattice_contains_0( this_0 : Lattice_0,  cell_0 : vec3<i32>) -> bool
{
    return within_0(cell_0, this_0.size_0);
}

fn Lattice_offset_0( this_1 : Lattice_0,  step_0 : vec3<i32>) -> i32
{
    return step_0.x * this_1.strides_0.x + step_0.y * this_1.strides_0.y + step_0.z;
}

fn Lattice_index_0( this_2 : Lattice_0,  cell_1 : vec3<i32>) -> i32
{
    return Lattice_offset_0(this_2, cell_1 + vec3<i32>(i32(2), i32(1), i32(1)));
}

fn magnitude_0( value_0 : f32) -> u32
{
    return ((bitcast<u32>((value_0))) & (u32(2147483647)));
}

var<workgroup> treeSums_0 : array<f32, i32(128)>;

fn groupSum_0( thread_0 : u32,  value_1 : f32) -> f32
{
    treeSums_0[thread_0] = value_1;
    workgroupBarrier();
    var width_0 : u32 = u32(64);
    for(;;)
    {
        if(width_0 > u32(0))
        {
        }
        else
        {
            break;
        }
        if(thread_0 < width_0)
        {
            treeSums_0[thread_0] = treeSums_0[thread_0] + treeSums_0[thread_0 + width_0];
        }
        workgroupBarrier();
        width_0 = width_0 / u32(2);
    }
    var sum_0 : f32 = treeSums_0[i32(0)];
    workgroupBarrier();
    return sum_0;
}

var<workgroup> treeTops_0 : array<u32, i32(128)>;

fn groupLargest_0( thread_1 : u32,  bits_0 : u32) -> u32
{
    treeTops_0[thread_1] = bits_0;
    workgroupBarrier();
    var width_1 : u32 = u32(64);
    for(;;)
    {
        if(width_1 > u32(0))
        {
        }
        else
        {
            break;
        }
        if(thread_1 < width_1)
        {
            treeTops_0[thread_1] = max(treeTops_0[thread_1], treeTops_0[thread_1 + width_1]);
        }
        workgroupBarrier();
        width_1 = width_1 / u32(2);
    }
    return treeTops_0[i32(0)];
}

@compute
@workgroup_size(128, 1, 1)
fn weigh_tiles(@builtin(workgroup_id) group_1 : vec3<u32>, @builtin(local_invocation_id) local_0 : vec3<u32>)
{
    var lattice_0 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var _S7 : vec3<i32> = vec3<i32>(i32(8));
    var counts_1 : vec3<i32> = (lattice_0.size_0 + _S7 - vec3<i32>(i32(1))) / _S7;
    var tile_0 : i32 = i32(groupIndex_0(group_1));
    var _S8 : i32 = counts_1.y;
    var _S9 : i32 = counts_1.z;
    var _S10 : i32 = tile_0 / (_S8 * _S9);
    var _S11 : i32 = tile_0 / _S9;
    var _S12 : i32 = _S11 % _S8;
    var _S13 : i32 = tile_0 % _S9;
    var low_0 : vec3<i32> = _S7 * vec3<i32>(_S10, _S12, _S13);
    var _S14 : u32 = local_0.x;
    var _S15 : i32 = i32(_S14);
    var peak_0 : u32 = u32(0);
    var i_0 : i32 = _S15;
    var sum_1 : f32 = 0.0f;
    var size_1 : f32 = 0.0f;
    for(;;)
    {
        if(i_0 < i32(512))
        {
        }
        else
        {
            break;
        }
        var cell_2 : vec3<i32> = low_0 + vec3<i32>(i_0 / i32(64), i_0 / i32(8) % i32(8), i_0 % i32(8));
        if(Lattice_contains_0(lattice_0, cell_2))
        {
            var value_2 : f32 = entryPointParams_field_0[Lattice_index_0(lattice_0, cell_2)];
            var sum_2 : f32 = sum_1 + value_2;
            var size_2 : f32 = size_1 + abs(value_2);
            peak_0 = max(peak_0, magnitude_0(value_2));
            sum_1 = sum_2;
            size_1 = size_2;
        }
        i_0 = i_0 + i32(128);
    }
    var sum_3 : f32 = groupSum_0(_S14, sum_1);
    var size_3 : f32 = groupSum_0(_S14, size_1);
    var peak_1 : u32 = groupLargest_0(_S14, peak_0);
    var _S16 : bool;
    if(_S14 == u32(0))
    {
        _S16 = Lattice_contains_0(lattice_0, low_0);
    }
    else
    {
        _S16 = false;
    }
    if(_S16)
    {
        var _S17 : i32 = i32(3) * tile_0;
        entryPointParams_weights_0[entryPointParams_0.first_0 + _S17] = (bitcast<u32>((sum_3)));
        entryPointParams_weights_0[entryPointParams_0.first_0 + _S17 + i32(1)] = (bitcast<u32>((size_3)));
        entryPointParams_weights_0[entryPointParams_0.first_0 + _S17 + i32(2)] = peak_1;
    }
    return;
}
