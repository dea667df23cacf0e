// Reads of a field that is cached at voxel centres. Beyond the outermost it keeps their value.
//
// Both reads are written in differences, so that a constant field is read with no rounding.
module pointwise_field;

import pointwise_setting;

// The voxel below a point along each axis, and how far beyond it the point lies.
int3 locate(Setting setting, float3 x, out float3 t)
{
    let place = clamp(x - setting.firstCentre, float3(0.0), float3(setting.dims - 1));
    t = place - floor(place);
    return int3(place);
}

float3 tap(Setting setting, StructuredBuffer<float4> field, int3 voxel)
{
    let held = clamp(voxel, int3(0), setting.dims - 1);
    return field[(held.x * setting.dims.y + held.y) * setting.dims.z + held.z].xyz;
}

float3 between(float3 a, float3 b, float t)
{
    return a + (b - a) * t;
}

float3 bilinear(Setting setting, StructuredBuffer<float4> field, int3 voxel, float3 t)
{
    let low = between(tap(setting, field, voxel), tap(setting, field, voxel + int3(0, 1, 0)), t.y);
    let high = between(
        tap(setting, field, voxel + int3(1, 0, 0)), tap(setting, field, voxel + int3(1, 1, 0)), t.y);
    return between(low, high, t.x);
}

// The paper's bilinear or trilinear read.
public float3 readLinear(Setting setting, StructuredBuffer<float4> field, float3 x)
{
    float3 t;
    let voxel = locate(setting, x, t);
    let below = bilinear(setting, field, voxel, t);
    if (setting.dimension == 2)
        return below;
    return between(below, bilinear(setting, field, voxel + int3(0, 0, 1), t), t.z);
}

// The Catmull-Rom weight of the voxel `offset` above the one below the point.
float cubicWeight(int offset, float t)
{
    let r = abs(float(offset) - t);
    return r <= 1.0 ? 1.0 + r * r * (1.5 * r - 2.5) : -0.5 * (r - 1.0) * (2.0 - r) * (2.0 - r);
}

// A Catmull-Rom read, for diffusion.
public float3 readCubic(Setting setting, StructuredBuffer<float4> field, float3 x)
{
    float3 t;
    let voxel = locate(setting, x, t);
    let nearest = tap(setting, field, voxel);
    let layers = setting.dimension == 2 ? int2(0, 0) : int2(-1, 2);
    var change = float3(0.0);
    for (int i = -1; i <= 2; i++)
    {
        for (int k = layers.x; k <= layers.y; k++)
        {
            let weight = cubicWeight(i, t.x) * cubicWeight(k, t.z);
            [ForceUnroll]
            for (int j = -1; j <= 2; j++)
            {
                let value = tap(setting, field, voxel + int3(i, j, k));
                change += (value - nearest) * (weight * cubicWeight(j, t.y));
            }
        }
    }
    return nearest + change;
}
