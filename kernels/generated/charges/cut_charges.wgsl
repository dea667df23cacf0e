struct EntryPointParams_std140_0
{
    @align(16) dims_0 : vec4<i32>,
    @align(16) count_0 : i32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_u_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_v_0 : array<f32>;

@binding(3) @group(0) var<storage, read> entryPointParams_w_0 : array<f32>;

@binding(4) @group(0) var<storage, read> entryPointParams_cells_0 : array<i32>;

@binding(5) @group(0) var<storage, read> entryPointParams_cuts_0 : array<f32>;

@binding(6) @group(0) var<storage, read_write> entryPointParams_field_0 : array<f32>;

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

@compute
@workgroup_size(128, 1, 1)
fn cut_charges(@builtin(workgroup_id) group_3 : vec3<u32>, @builtin(local_invocation_id) local_2 : vec3<u32>)
{
    var i_0 : i32 = itemOf_0(group_3, local_2);
    if(i_0 >= (entryPointParams_0.count_0))
    {
        return;
    }
    var _S3 : Lattice_0 = Lattice_x24init_0(entryPointParams_0.dims_0);
    var at_0 : i32 = entryPointParams_cells_0[i_0];
    entryPointParams_field_0[at_0] = entryPointParams_cuts_0[i_0] * entryPointParams_u_0[at_0] - entryPointParams_cuts_0[entryPointParams_0.count_0 + i_0] * entryPointParams_u_0[at_0 + _S3.strides_0.x] + (entryPointParams_cuts_0[i32(2) * entryPointParams_0.count_0 + i_0] * entryPointParams_v_0[at_0] - entryPointParams_cuts_0[i32(3) * entryPointParams_0.count_0 + i_0] * entryPointParams_v_0[at_0 + _S3.strides_0.y]) + (entryPointParams_cuts_0[i32(4) * entryPointParams_0.count_0 + i_0] * entryPointParams_w_0[at_0] - entryPointParams_cuts_0[i32(5) * entryPointParams_0.count_0 + i_0] * entryPointParams_w_0[at_0 + i32(1)]) - entryPointParams_cuts_0[i32(6) * entryPointParams_0.count_0 + i_0];
    return;
}
