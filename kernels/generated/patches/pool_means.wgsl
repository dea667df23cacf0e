struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) cells_0 : vec4<i32>,
    @align(16) end_0 : vec4<i32>,
    @align(16) ratio_0 : i32,
    @align(4) faceAxis_0 : i32,
    @align(8) first_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_field_0 : array<f32>;

@binding(2) @group(0) var<storage, read_write> entryPointParams_means_0 : array<f32>;

fn unit_0( axis_0 : i32) -> vec3<i32>
{
    var _S1 : i32;
    if(axis_0 == i32(0))
    {
        _S1 = i32(1);
    }
    else
    {
        _S1 = i32(0);
    }
    var _S2 : i32;
    if(axis_0 == i32(1))
    {
        _S2 = i32(1);
    }
    else
    {
        _S2 = i32(0);
    }
    var _S3 : i32;
    if(axis_0 == i32(2))
    {
        _S3 = i32(1);
    }
    else
    {
        _S3 = i32(0);
    }
    return vec3<i32>(_S1, _S2, _S3);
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
    var _S4 : i32 = counts_0.y;
    var _S5 : i32 = counts_0.z;
    var _S6 : i32 = item_0 / (_S4 * _S5);
    var _S7 : i32 = item_0 / _S5;
    var _S8 : i32 = _S7 % _S4;
    var _S9 : i32 = item_0 % _S5;
    return vec3<i32>(_S6, _S8, _S9);
}

fn poolStart_0( index_0 : i32,  cells_1 : i32,  ratio_1 : i32,  end_1 : i32) -> i32
{
    var _S10 : i32;
    if(index_0 < cells_1)
    {
        _S10 = index_0 * ratio_1;
    }
    else
    {
        _S10 = end_1;
    }
    return _S10;
}

struct Lattice_0
{
     size_0 : vec3<i32>,
     strides_0 : vec3<i32>,
};

fn Lattice_x24init_0( dims_1 : vec4<i32>) -> Lattice_0
{
    var _S11 : Lattice_0;
    _S11.size_0 = dims_1.xyz;
    var _S12 : i32 = dims_1.w;
    _S11.strides_0 = vec3<i32>(_S12 * (dims_1.y + i32(3)), _S12, i32(1));
    return _S11;
}

fn Lattice_offset_0( this_0 : Lattice_0,  step_0 : vec3<i32>) -> i32
{
    return step_0.x * this_0.strides_0.x + step_0.y * this_0.strides_0.y + step_0.z;
}

fn Lattice_index_0( this_1 : Lattice_0,  cell_0 : vec3<i32>) -> i32
{
    return Lattice_offset_0(this_1, cell_0 + vec3<i32>(i32(2), i32(1), i32(1)));
}

@compute
@workgroup_size(128, 1, 1)
fn pool_means(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var _S13 : i32;
    var counts_1 : vec3<i32> = entryPointParams_0.cells_0.xyz + unit_0(entryPointParams_0.faceAxis_0);
    var node_0 : vec3<i32> = nodeOf_0(group_4, local_3, counts_1);
    var _S14 : i32 = node_0.x;
    if(_S14 >= (counts_1.x))
    {
        return;
    }
    var _S15 : i32 = node_0.y;
    var _S16 : i32 = node_0.z;
    var low_0 : vec3<i32> = vec3<i32>(poolStart_0(_S14, entryPointParams_0.cells_0.x, entryPointParams_0.ratio_0, entryPointParams_0.end_0.x), poolStart_0(_S15, entryPointParams_0.cells_0.y, entryPointParams_0.ratio_0, entryPointParams_0.end_0.y), poolStart_0(_S16, entryPointParams_0.cells_0.z, entryPointParams_0.ratio_0, entryPointParams_0.end_0.z));
    var size_1 : vec3<i32> = (vec3<i32>(poolStart_0(_S14 + i32(1), entryPointParams_0.cells_0.x, entryPointParams_0.ratio_0, entryPointParams_0.end_0.x), poolStart_0(_S15 + i32(1), entryPointParams_0.cells_0.y, entryPointParams_0.ratio_0, entryPointParams_0.end_0.y), poolStart_0(_S16 + i32(1), entryPointParams_0.cells_0.z, entryPointParams_0.ratio_0, entryPointParams_0.end_0.z)) - low_0) * (vec3<i32>(i32(1)) - unit_0(entryPointParams_0.faceAxis_0)) + unit_0(entryPointParams_0.faceAxis_0);
    var _S17 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var x_0 : i32 = i32(0);
    var sum_0 : f32 = 0.0f;
    for(;;)
    {
        var _S18 : i32 = size_1.x;
        _S13 = _S18;
        if(x_0 < _S18)
        {
        }
        else
        {
            break;
        }
        var y_0 : i32 = i32(0);
        for(;;)
        {
            if(y_0 < (size_1.y))
            {
            }
            else
            {
                break;
            }
            var z_0 : i32 = i32(0);
            var sum_1 : f32 = sum_0;
            for(;;)
            {
                if(z_0 < (size_1.z))
                {
                }
                else
                {
                    break;
                }
                var sum_2 : f32 = sum_1 + entryPointParams_field_0[Lattice_index_0(_S17, low_0 + vec3<i32>(x_0, y_0, z_0))];
                z_0 = z_0 + i32(1);
                sum_1 = sum_2;
            }
            y_0 = y_0 + i32(1);
            sum_0 = sum_1;
        }
        x_0 = x_0 + i32(1);
    }
    entryPointParams_means_0[entryPointParams_0.first_0 + itemOf_0(group_4, local_3)] = sum_0 / f32(_S13 * size_1.y * size_1.z);
    return;
}
