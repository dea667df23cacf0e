struct EntryPointParams_std140_0
{
    @align(16) a_0 : u32,
    @align(4) b_0 : f32,
    @align(16) c_0 : vec4<i32>,
    @align(16) d_0 : i32,
    @align(16) e_0 : vec4<f32>,
    @align(16) f_0 : f32,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_input_0 : array<vec4<f32>>;

@binding(2) @group(0) var<storage, read_write> entryPointParams_output_0 : array<f32>;

@compute
@workgroup_size(1, 1, 1)
fn probeArguments(@builtin(workgroup_id) group_0 : vec3<u32>, @builtin(local_invocation_id) local_0 : vec3<u32>)
{
    var _S1 : array<vec4<f32>, i32(4)> = array<vec4<f32>, i32(4)>( vec4<f32>(f32(entryPointParams_0.a_0), entryPointParams_0.b_0, f32(entryPointParams_0.d_0), entryPointParams_0.f_0), vec4<f32>(entryPointParams_0.c_0), entryPointParams_0.e_0, entryPointParams_input_0[i32(1)] );
    var i_0 : i32 = i32(0);
    for(;;)
    {
        if(i_0 < i32(16))
        {
        }
        else
        {
            break;
        }
        entryPointParams_output_0[i_0] = _S1[i_0 / i32(4)][i_0 % i32(4)];
        i_0 = i_0 + i32(1);
    }
    return;
}
