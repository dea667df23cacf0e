// The parts of −∇p that need no walk, with `shift` taken off every sample of the velocity:
//
//   −E_V = mean of S(x, y) (u(y) − shift) / P_V(y | x), with nothing from outside the air,
//   −E_A = mean of ∇ₓG(x, y) n(y)·(u(y) − shift) / P_A, over the box's sides that are in the air,
//
// where S v = (d r rᵀ − r² I) v / (|∂B| rᵈ⁺²), and Q ∇ₓG(x, y) for a sink of strength Q at y.
module pointwise_terms;

import pointwise_field;
import pointwise_random;
import pointwise_setting;
import pointwise_solids;

// The box's size, with a depth of 1 in 2D.
float3 edges(Setting setting)
{
    return float3(2.0 * setting.extent.xy, setting.dimension == 2 ? 1.0 : 2.0 * setting.extent.z);
}

// A place to read the velocity at, and what the reading v adds: a (b·v) − c v.
struct Probe
{
    float3 y;
    float3 a;
    float3 b;
    float c;
}

// y has the density 1 / (R |∂B| rᵈ⁻¹) in a ball that holds the box, or is uniform in the box. With
// its mirror image it is one sample, which either of them could have begun.
Probe probeVolume(Setting setting, float3 x, float3 u)
{
    float3 r;
    float weight;
    if (setting.importance)
    {
        r = direction(setting.dimension, u.xy) * (length(abs(x) + setting.extent) * u.z);
        weight = (setting.antithetic ? 0.5 : 1.0) / u.z;
    }
    else
    {
        let size = edges(setting);
        r = (2.0 * u - 1.0) * setting.extent - x;
        let share = setting.antithetic && setting.inBox(x - r) ? 0.5 : 1.0;
        weight = share * size.x * size.y * size.z * setting.falloff(dot(r, r));
    }
    let unit = r * rsqrt(max(dot(r, r), 1e-30));
    return { x + r, unit * (float(setting.dimension) * weight), unit, weight };
}

// y is uniform on the box's sides.
Probe probeArea(Setting setting, float3 x, float4 u)
{
    let size = edges(setting);
    let areas = float3(size.y * size.z, size.x * size.z, setting.dimension == 2 ? 0.0 : size.x * size.y);
    let halfArea = areas.x + areas.y + areas.z;
    let pick = abs(2.0 * u.w - 1.0) * halfArea;
    let isZ = setting.dimension == 3 && pick >= areas.x + areas.y;
    let axis = pick < areas.x ? float3(1, 0, 0) : (isZ ? float3(0, 0, 1) : float3(0, 1, 0));
    let normal = u.w < 0.5 ? -axis : axis;
    let y = ((2.0 * u.xyz - 1.0) * (1.0 - axis) + normal) * setting.extent;
    return { y, setting.gradient(y - x) * (2.0 * halfArea), normal, 0.0 };
}

// One sample of −E_V or of −E_A: `term` is `forVolume` or `forArea`.
public float3 sampleTerm(
    Solids solids, StructuredBuffer<float4> field, uint term, float3 x, float3 shift, float4 u)
{
    let setting = solids.setting;
    let isArea = term == forArea;
    var probe = isArea ? probeArea(setting, x, u) : probeVolume(setting, x, u.xyz);
    var v = float3(0.0);
    for (int side = setting.antithetic && !isArea ? 2 : 1; side > 0; side--)
    {
        if ((isArea || setting.inBox(probe.y)) && !solids.contains(probe.y))
            v += readLinear(setting, field, probe.y) - shift;
        probe.y = 2.0 * x - probe.y;
    }
    return probe.a * dot(probe.b, v) - v * probe.c;
}

// The pull of the sinks from `range.x` up to `range.y`. Each is its centre and radius, then its
// strength. Within its ball the pull falls linearly to zero.
public float3 pullOfSinks(Setting setting, StructuredBuffer<float4> sinks, int2 range, float3 x)
{
    var sum = float3(0.0);
    for (int sink = range.x; sink < range.y; sink++)
    {
        let ball = sinks[2 * sink];
        let r = ball.xyz - x;
        sum += r * (setting.falloff(max(dot(r, r), ball.w * ball.w)) * sinks[2 * sink + 1].x);
    }
    return sum;
}

// What is taken off the samples for a point.
public float3 shiftAt(Setting setting, StructuredBuffer<float4> field, float3 x)
{
    return setting.shift ? readLinear(setting, field, x) : float3(0.0);
}
