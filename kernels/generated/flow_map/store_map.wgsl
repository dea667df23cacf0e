struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_extended_0 : array<vec4<f32>>;

@binding(2) @group(0) var<storage, read_write> entryPointParams_x_0 : array<f32>;

@binding(3) @group(0) var<storage, read_write> entryPointParams_y_0 : array<f32>;

@binding(4) @group(0) var<storage, read_write> entryPointParams_z_0 : array<f32>;

@binding(5) @group(0) var<storage, read_write> entryPointParams_trust_0 : array<f32>;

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

@compute
@workgroup_size(128, 1, 1)
fn store_map(@builtin(workgroup_id) group_4 : vec3<u32>, @builtin(local_invocation_id) local_3 : vec3<u32>)
{
    var cell_1 : vec3<i32> = nodeOf_0(group_4, local_3, entryPointParams_0.dims_0.xyz);
    if((cell_1.x) >= (entryPointParams_0.dims_0.x))
    {
        return;
    }
    var at_0 : i32 = Lattice_index_0(Lattice_x24init_0(entryPointParams_0.dims_0), cell_1);
    var own_0 : vec4<f32> = entryPointParams_extended_0[at_0];
    entryPointParams_x_0[at_0] = own_0.x;
    entryPointParams_y_0[at_0] = own_0.y;
    entryPointParams_z_0[at_0] = own_0.z;
    entryPointParams_trust_0[at_0] = own_0.w;
    return;
}
