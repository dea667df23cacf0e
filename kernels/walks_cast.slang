// Starts the two walkers of each line. Line k of a patch takes its direction from the point
// fract(shift + k·STEPS) of a lattice: uniform over the sphere, or in 2D the circle.
//
// From a solid, one walker heads into the air and one into the solid. A sheet's two faces carry
// opposite charges, so all other hits of its lines would cancel: one walker drifts through the
// sheet, the other makes the reverse drift, and neither needs a line query.

import threads;
import walks_places;
import walks_walker;

static const float PI = 3.14159265;
static const float2 STEPS = float2(0.7548777, 0.5698403);
// Hits nearer than this are on the surface that the line starts from.
static const float CLEAR = 0.05;

// cos πx and sin πx for x from 0 to 1, by Taylor series about ½. The built-in ones may be good to
// only 11 bits on Vulkan, and take a stack frame on CUDA.
float2 halfTurn(float x)
{
    float angle = PI * (x - 0.5);
    float sine = 1.0;
    float cosine = 1.0;
    [ForceUnroll]
    for (int n = 12; n > 0; n -= 2)
    {
        sine = 1.0 - sine * angle * angle * (1.0 / float(n * (n + 1)));
        cosine = 1.0 - cosine * angle * angle * (1.0 / float(n * (n - 1)));
    }
    return float2(-sine * angle, cosine);
}

// A unit vector on the side of `normal`, for a point of the unit square.
float3 directionFrom(float3 normal, float rise, float turn, bool isFlat)
{
    float2 arc = halfTurn(isFlat ? rise : turn);
    if (isFlat)
        return normal * arc.y + cross(normal, float3(0.0, 1.0, 0.0)) * arc.x;
    // The basis of Duff et al., "Building an Orthonormal Basis, Revisited", as on the CPU.
    float up = asint(normal.z) < 0 ? -1.0 : 1.0;
    float a = -1.0 / (up + normal.z);
    float b = normal.x * normal.y * a;
    float3 tangent = float3(1.0 + up * normal.x * normal.x * a, up * b, -up * normal.x);
    float3 bitangent = float3(b, up + normal.y * normal.y * a, -normal.y);
    float3 across = tangent * (arc.x * arc.x - arc.y * arc.y) + bitangent * (2.0 * arc.x * arc.y);
    return normal * rise + across * sqrt(1.0 - rise * rise);
}

// How far a ray moves along a sheet while it crosses the slab, 1/|n|₁ thick, towards `normal`.
float3 drift(float3 direction, float3 normal)
{
    float3 size = abs(normal);
    return (direction / max(dot(direction, normal), 0.001) - normal) / (size.x + size.y + size.z);
}

// starts[2l] = (point, patch) and starts[2l + 1] = (normal, 2k, plus 1 on a sheet).
// fans[patch] = (shift, shift, lines, area). `domain` is its size, and 1 if it is flat.
// The `count` lines of this batch have the walkers from `first` on, of `total`.
[shader("compute")]
[numthreads(64, 1, 1)]
void walksCast(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<int4> starts,
    uniform StructuredBuffer<float4> fans,
    uniform StructuredBuffer<int4> table,
    uniform StructuredBuffer<int4> sheets,
    uniform RWStructuredBuffer<float4> rays,
    uniform RWStructuredBuffer<int4> walkers,
    uniform RWStructuredBuffer<int> landings,
    uniform int4 domain,
    uniform uint mask,
    uniform float width,
    uniform uint first,
    uniform uint count,
    uniform uint total)
{
    uint ahead = threadIndex(group, local, 64);
    if (ahead >= count)
        return;
    uint back = ahead + count;
    float3 start = asfloat(starts[2 * ahead].xyz);
    float3 normal = asfloat(starts[2 * ahead + 1].xyz);
    int own = starts[2 * ahead].w;
    int tag = starts[2 * ahead + 1].w;
    float4 fan = fans[own];
    float2 unit = fan.xy + STEPS * float(tag / 2);
    unit -= floor(unit);
    float3 direction = directionFrom(normal, unit.x, unit.y, domain.w == 1);

    Walker outward = newWalker(own, 1.0 / fan.z);
    Walker inward = outward;
    if ((tag & 1) == 0)
    {
        inward.entry = own;
        aim(rays, ahead, start, direction, CLEAR, domain.xyz);
        aim(rays, back, start, -direction, CLEAR, domain.xyz);
    }
    else
    {
        bool isThin;
        int twin = patchAt(table, mask, width, start, -normal, isThin);
        int2 faces = facesNear(table, mask, sheets, start + drift(-direction, -normal), -normal);
        inward.weight /= 2.0;
        land(landings, first + back, total, inward, twin == NO_PATCH ? own : twin, false);
        // With no face there it left by the rim, which belongs to both faces.
        land(landings, first + back, total, inward, faces.x == NO_PATCH ? own : faces.x, false);
        if (faces.x != NO_PATCH)
        {
            outward = newWalker(faces.x, inward.weight * fan.w / fans[faces.x].w);
            land(landings, first + ahead, total, outward, own, false);
            land(landings, first + ahead, total, outward, faces.y, true);
        }
        retire(rays, ahead);
        retire(rays, back);
    }
    walkers[first + ahead] = outward.packed();
    walkers[first + back] = inward.packed();
}
