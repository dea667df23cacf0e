struct EntryPointParams_std140_0
{
    @align(16) placeOfA_0 : vec4<i32>,
    @align(16) placeOfB_0 : vec4<i32>,
    @align(16) placeOfC_0 : vec4<i32>,
    @align(16) size_0 : vec4<i32>,
};

@binding(0) @group(0) var<uniform> entryPointParams_0 : EntryPointParams_std140_0;
@binding(1) @group(0) var<storage, read> entryPointParams_a_0 : array<f32>;

@binding(2) @group(0) var<storage, read> entryPointParams_b_0 : array<f32>;

@binding(3) @group(0) var<storage, read_write> entryPointParams_c_0 : array<f32>;

fn groupIndex_0( group_0 : vec3<u32>) -> u32
{
    return group_0.y * u32(65535) + group_0.x;
}

fn entry_0( place_0 : vec4<i32>,  product_0 : i32,  row_0 : i32,  column_0 : i32) -> i32
{
    return place_0.x + row_0 * place_0.y + product_0 * place_0.z + column_0;
}

var<workgroup> stripOfA_0 : array<f32, i32(528)>;

var<workgroup> stripOfB_0 : array<f32, i32(512)>;

@compute
@workgroup_size(64, 1, 1)
fn multiply(@builtin(workgroup_id) group_1 : vec3<u32>, @builtin(local_invocation_id) local_0 : vec3<u32>)
{
    var _S1 : bool;
    var _S2 : vec2<i32> = vec2<i32>(i32(32));
    var tiles_0 : vec2<i32> = (entryPointParams_0.size_0.xy + _S2 - vec2<i32>(i32(1))) / _S2;
    var tile_0 : i32 = i32(groupIndex_0(group_1));
    var _S3 : i32 = tiles_0.x;
    var _S4 : i32 = tiles_0.y;
    var product_1 : i32 = tile_0 / (_S3 * _S4);
    if(product_1 >= (entryPointParams_0.size_0.w))
    {
        return;
    }
    var _S5 : i32 = tile_0 / _S4;
    var _S6 : i32 = _S5 % _S3;
    var _S7 : i32 = tile_0 % _S4;
    var _S8 : vec2<i32> = vec2<i32>(_S6, _S7) * _S2;
    var thread_0 : i32 = i32(local_0.x);
    var _S9 : i32 = thread_0 / i32(8);
    var _S10 : i32 = thread_0 % i32(8);
    var _S11 : vec2<i32> = vec2<i32>(_S9, _S10);
    var _S12 : vec4<f32> = vec4<f32>(0.0f);
    var sums_0 : array<vec4<f32>, i32(4)>;
    sums_0[i32(0)] = _S12;
    sums_0[i32(1)] = _S12;
    sums_0[i32(2)] = _S12;
    sums_0[i32(3)] = _S12;
    var start_0 : i32 = i32(0);
    for(;;)
    {
        if(start_0 < (entryPointParams_0.size_0.z))
        {
        }
        else
        {
            break;
        }
        var item_0 : i32 = thread_0;
        for(;;)
        {
            if(item_0 < i32(512))
            {
            }
            else
            {
                break;
            }
            var _S13 : i32 = _S8.x + item_0 / i32(16);
            var _S14 : i32 = item_0 % i32(16);
            var _S15 : i32 = start_0 + _S14;
            var _S16 : i32 = start_0 + item_0 / i32(32);
            var _S17 : i32 = _S8.y + item_0 % i32(32);
            var values_0 : vec2<f32> = vec2<f32>(0.0f);
            if(_S13 < (entryPointParams_0.size_0.x))
            {
                _S1 = _S15 < (entryPointParams_0.size_0.z);
            }
            else
            {
                _S1 = false;
            }
            if(_S1)
            {
                values_0[i32(0)] = entryPointParams_a_0[entry_0(entryPointParams_0.placeOfA_0, product_1, _S13, _S15)];
            }
            var _S18 : bool;
            if(_S16 < (entryPointParams_0.size_0.z))
            {
                _S18 = _S17 < (entryPointParams_0.size_0.y);
            }
            else
            {
                _S18 = false;
            }
            if(_S18)
            {
                values_0[i32(1)] = entryPointParams_b_0[entry_0(entryPointParams_0.placeOfB_0, product_1, _S16, _S17)];
            }
            stripOfA_0[_S14 * i32(33) + item_0 / i32(16)] = values_0.x;
            stripOfB_0[item_0] = values_0.y;
            item_0 = item_0 + i32(64);
        }
        workgroupBarrier();
        var k_0 : i32 = i32(0);
        for(;;)
        {
            if(k_0 < (min(i32(16), entryPointParams_0.size_0.z - start_0)))
            {
            }
            else
            {
                break;
            }
            var first_0 : i32 = k_0 * i32(32) + _S10;
            var _S19 : vec4<f32> = vec4<f32>(stripOfB_0[first_0], stripOfB_0[first_0 + i32(8)], stripOfB_0[first_0 + i32(16)], stripOfB_0[first_0 + i32(24)]);
            var _S20 : i32 = k_0 * i32(33) + _S9;
            sums_0[i32(0)] = sums_0[i32(0)] + vec4<f32>(stripOfA_0[_S20]) * _S19;
            sums_0[i32(1)] = sums_0[i32(1)] + vec4<f32>(stripOfA_0[_S20 + i32(8)]) * _S19;
            sums_0[i32(2)] = sums_0[i32(2)] + vec4<f32>(stripOfA_0[_S20 + i32(16)]) * _S19;
            sums_0[i32(3)] = sums_0[i32(3)] + vec4<f32>(stripOfA_0[_S20 + i32(24)]) * _S19;
            k_0 = k_0 + i32(1);
        }
        workgroupBarrier();
        start_0 = start_0 + i32(16);
    }
    var _S21 : vec2<i32> = _S8 + _S11;
    var _S22 : i32 = _S21.x;
    if(_S22 < (entryPointParams_0.size_0.x))
    {
        _S1 = (_S21.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S22, _S21.y)] = sums_0[i32(0)][i32(0)];
    }
    var _S23 : vec2<i32> = vec2<i32>(i32(8));
    var at_0 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(0), i32(1));
    var _S24 : i32 = at_0.x;
    if(_S24 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_0.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S24, at_0.y)] = sums_0[i32(0)][i32(1)];
    }
    var at_1 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(0), i32(2));
    var _S25 : i32 = at_1.x;
    if(_S25 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_1.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S25, at_1.y)] = sums_0[i32(0)][i32(2)];
    }
    var at_2 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(0), i32(3));
    var _S26 : i32 = at_2.x;
    if(_S26 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_2.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S26, at_2.y)] = sums_0[i32(0)][i32(3)];
    }
    var at_3 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(1), i32(0));
    var _S27 : i32 = at_3.x;
    if(_S27 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_3.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S27, at_3.y)] = sums_0[i32(1)][i32(0)];
    }
    var at_4 : vec2<i32> = _S21 + _S23;
    var _S28 : i32 = at_4.x;
    if(_S28 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_4.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S28, at_4.y)] = sums_0[i32(1)][i32(1)];
    }
    var at_5 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(1), i32(2));
    var _S29 : i32 = at_5.x;
    if(_S29 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_5.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S29, at_5.y)] = sums_0[i32(1)][i32(2)];
    }
    var at_6 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(1), i32(3));
    var _S30 : i32 = at_6.x;
    if(_S30 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_6.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S30, at_6.y)] = sums_0[i32(1)][i32(3)];
    }
    var at_7 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(2), i32(0));
    var _S31 : i32 = at_7.x;
    if(_S31 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_7.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S31, at_7.y)] = sums_0[i32(2)][i32(0)];
    }
    var at_8 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(2), i32(1));
    var _S32 : i32 = at_8.x;
    if(_S32 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_8.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S32, at_8.y)] = sums_0[i32(2)][i32(1)];
    }
    var at_9 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(2), i32(2));
    var _S33 : i32 = at_9.x;
    if(_S33 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_9.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S33, at_9.y)] = sums_0[i32(2)][i32(2)];
    }
    var at_10 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(2), i32(3));
    var _S34 : i32 = at_10.x;
    if(_S34 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_10.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S34, at_10.y)] = sums_0[i32(2)][i32(3)];
    }
    var at_11 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(3), i32(0));
    var _S35 : i32 = at_11.x;
    if(_S35 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_11.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S35, at_11.y)] = sums_0[i32(3)][i32(0)];
    }
    var at_12 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(3), i32(1));
    var _S36 : i32 = at_12.x;
    if(_S36 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_12.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S36, at_12.y)] = sums_0[i32(3)][i32(1)];
    }
    var at_13 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(3), i32(2));
    var _S37 : i32 = at_13.x;
    if(_S37 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_13.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S37, at_13.y)] = sums_0[i32(3)][i32(2)];
    }
    var at_14 : vec2<i32> = _S21 + _S23 * vec2<i32>(i32(3), i32(3));
    var _S38 : i32 = at_14.x;
    if(_S38 < (entryPointParams_0.size_0.x))
    {
        _S1 = (at_14.y) < (entryPointParams_0.size_0.y);
    }
    else
    {
        _S1 = false;
    }
    if(_S1)
    {
        entryPointParams_c_0[entry_0(entryPointParams_0.placeOfC_0, product_1, _S38, at_14.y)] = sums_0[i32(3)][i32(3)];
    }
    return;
}
