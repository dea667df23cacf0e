// Forward walks on the boundary, which estimate the single layer's density μ.
//
// μ = f + K μ, where K μ(x) = −∫ 2 ∂G/∂nₓ(x, y) μ(y) dA. A walk x₀, x₁, … x_M sums the series
// f + K f + … up to its M-th term, which is halved. f has two parts. μ² is known at x₀. μ¹ is an
// integral over the boundary, and is sampled by the step from x₀ to x₁.
//
// A thread takes one walk, and a launch one short stage of it. A walk is stored as M + 3 vectors:
//   n(x₀) / P_U, or 0 outside the box | the facet of x₀, or −1 once the walk has ended
//   u(x₀)                             | the weight that μ² has reached
//   xₘ for m = 0 … M                  | its charge
import threads;
import pointwise_field;
import pointwise_lines;
import pointwise_moments;
import pointwise_random;
import pointwise_setting;
import pointwise_solids;
import pointwise_terms;

static const uint starting = 0;
static const uint bouncing = 1;
static const uint sampling = 2;

// The stream of a walk. With the boundary cache on it is the same for all points.
Random streamOf(Setting setting, Batch batch, StructuredBuffer<float4> points, uint walk)
{
    let x = points[batch.firstPoint + walk / batch.samples].xyz;
    let own = setting.random.at(setting.boundaryCache ? float3(0.0) : x);
    return own.fork(forWalks, batch.firstSample + walk % batch.samples, 0);
}

struct Finder : IVisitor
{
    uint wanted;
    bool isFound;

    [mutating]
    void visit(float t, uint facet, bool isAtOrigin)
    {
        isFound = isFound || facet == wanted;
    }
}

// `shares` holds the area up to and including each facet, as a share of 2³².
uint facetAt(StructuredBuffer<uint> shares, uint count, uint share)
{
    uint low = 0;
    uint high = count - 1;
    while (low < high)
    {
        let middle = (low + high) / 2;
        if (shares[middle] <= share)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

// Draws x₀ with the density P_U = 1 / area, and starts μ² = 2 n·(u − uₛ − E_V − E_A).
[shader("compute")]
[numthreads(64, 1, 1)]
void pointwise_walk_start(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<int4> setting,
    uniform StructuredBuffer<int4> nodes,
    uniform StructuredBuffer<float4> facets,
    uniform StructuredBuffer<float4> field,
    uniform StructuredBuffer<float4> points,
    uniform StructuredBuffer<uint> shares,
    uniform RWStructuredBuffer<float4> walks,
    uniform int4 range)
{
    let batch = Batch(range);
    let walk = threadIndex(group, local, 64);
    if (walk >= batch.points * batch.samples)
        return;
    let here = Setting(setting);
    Solids solids = { here, nodes, facets };
    let record = walk * (here.pathLength + 3);
    for (uint i = 0; i < here.pathLength + 3; i++)
        walks[record + i] = float4(0.0, 0.0, 0.0, i == 0 ? -1.0 : 0.0);
    if (!here.boundaryCache && points[batch.firstPoint + walk / batch.samples].w != 0.0)
        return;

    var random = streamOf(here, batch, points, walk).fork(starting, 0, 0);
    let facet = facetAt(shares, here.facetCount, random.bits().x);
    var u = random.uniforms().xy;
    if (here.dimension == 3 && u.x + u.y > 1.0)
        u = 1.0 - u;
    let a = solids.corner(facet, 0);
    let x = solids.ontoPlane(
        facet, a + (solids.corner(facet, 1) - a) * u.x + (solids.corner(facet, 2) - a) * u.y);
    let normal = solids.normal(facet);
    Finder finder = { facet, false };
    followLine(solids, Line(here.dimension, x, normal), finder);
    if (!finder.isFound)
        return;

    let velocity = readLinear(here, field, x);
    let inBox = here.inBox(x - normal * here.tolerance(length(x)));
    let second = 2.0 * dot(normal, velocity - solids.velocity(facet, x)) * here.solidArea;
    walks[record] = float4(normal * (inBox ? here.solidArea : 0.0), float(facet));
    walks[record + 1] = float4(velocity, second);
    walks[record + 2] = float4(x, 0.0);
}

// Adds to μ² the samples from `part.x` up to `part.y` of each term, and the sinks from `part.z` up
// to `part.w`. On the boundary the shift is not optional.
[shader("compute")]
[numthreads(64, 1, 1)]
void pointwise_walk_terms(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<int4> setting,
    uniform StructuredBuffer<int4> nodes,
    uniform StructuredBuffer<float4> facets,
    uniform StructuredBuffer<float4> field,
    uniform StructuredBuffer<float4> points,
    uniform StructuredBuffer<float4> sinks,
    uniform RWStructuredBuffer<float4> walks,
    uniform int4 range,
    uniform int4 part,
    uniform int volumeCount,
    uniform int areaCount)
{
    let batch = Batch(range);
    let walk = threadIndex(group, local, 64);
    let here = Setting(setting);
    let record = walk * (here.pathLength + 3);
    if (walk >= batch.points * batch.samples || walks[record].w < 0.0)
        return;
    Solids solids = { here, nodes, facets };
    let start = walks[record + 1];
    let x = walks[record + 2].xyz;
    var random = streamOf(here, batch, points, walk).fork(sampling, uint(part.x), 0);
    var sum = pullOfSinks(here, sinks, part.zw, x);
    for (int turn = 2 * part.x; turn < 2 * part.y; turn++)
    {
        let term = turn % 2 == 0 ? forVolume : forArea;
        let count = term == forVolume ? volumeCount : areaCount;
        if (turn / 2 < count)
            sum += sampleTerm(solids, field, term, x, start.xyz, random.uniforms()) / float(count);
    }
    let added = 2.0 * dot(solids.normal(uint(walks[record].w)), sum) * here.solidArea;
    walks[record + 1] = float4(start.xyz, start.w + added);
}

// The step from xₘ₋₁ to xₘ, whose weight is −2 ∂G/∂n(xₘ, xₘ₋₁) / P_R = κ sgn(n(xₘ)·(xₘ − xₘ₋₁)).
[shader("compute")]
[numthreads(64, 1, 1)]
void pointwise_walk_step(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<int4> setting,
    uniform StructuredBuffer<int4> nodes,
    uniform StructuredBuffer<float4> facets,
    uniform StructuredBuffer<float4> field,
    uniform StructuredBuffer<float4> points,
    uniform RWStructuredBuffer<float4> walks,
    uniform int4 range,
    uniform uint m)
{
    let batch = Batch(range);
    let walk = threadIndex(group, local, 64);
    let here = Setting(setting);
    let record = walk * (here.pathLength + 3);
    if (walk >= batch.points * batch.samples || walks[record].w < 0.0)
        return;
    Solids solids = { here, nodes, facets };
    let normal = walks[record].xyz;
    let start = walks[record + 1];
    let last = walks[record + 1 + m];
    let share = m == here.pathLength ? 0.5 : 1.0;
    walks[record + 1 + m] = float4(last.xyz, last.w + share * start.w);

    var random = streamOf(here, batch, points, walk).fork(bouncing, m, 0);
    let landing = sampleLine(solids, last.xyz, random.uniforms().xyz);
    if (landing.weight == 0.0)
    {
        walks[record] = float4(normal, -1.0);
        return;
    }
    // μ¹₁(x₁) = 2 ∂G/∂n / P_R × n(x₀)·(u(x₀) − u(x₁))
    let first = m == 1 ? -dot(normal, start.xyz - readLinear(here, field, landing.y)) : last.w;
    walks[record + 1] = float4(start.xyz, landing.weight * start.w);
    walks[record + 2 + m] = float4(landing.y, share * landing.weight * first);
}
