// The boundary term. Each walk gives one sample of −∫ ∇ₓG(x, y) [μ(y) − n(y)·(u(y) − shift)] dA:
//
//   ∇ₓG(x, x₀) n(x₀)·(u(x₀) − shift) / P_U − Σₘ ∇ₓG(x, xₘ) chargeₘ
//
// pointwise_walks.slang says how a walk is stored.
import threads;
import pointwise_moments;
import pointwise_setting;
import pointwise_terms;

// Holds at least three walks of the greatest length.
static const uint tileSize = 256;
groupshared float4 tile[tileSize];

// With the boundary cache: a group takes 64 points and one slice of the walks, which it reads once,
// a tile at a time.
[shader("compute")]
[numthreads(64, 1, 1)]
void pointwise_connect_shared(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<int4> setting,
    uniform StructuredBuffer<float4> field,
    uniform StructuredBuffer<float4> points,
    uniform StructuredBuffer<float4> walks,
    uniform RWStructuredBuffer<float4> partials,
    uniform int4 range,
    uniform uint walkSize)
{
    let batch = Batch(range);
    let here = Setting(setting);
    let groupsInSlice = (batch.points + groupSize - 1) / groupSize;
    let point = groupIndex(group) % groupsInSlice * groupSize + local.x;
    let slice = groupIndex(group) / groupsInSlice;
    let x = points[batch.firstPoint + min(point, batch.points - 1)];
    let isInAir = point < batch.points && x.w == 0.0;
    let shift = shiftAt(here, field, x.xyz);
    let walksInTile = tileSize / walkSize;
    var moments = Moments();
    for (uint first = slice * sliceSize; first < batch.end(slice); first += walksInTile)
    {
        let filled = min(walksInTile, batch.end(slice) - first) * walkSize;
        for (uint i = local.x; i < filled; i += groupSize)
            tile[i] = walks[first * walkSize + i];
        GroupMemoryBarrierWithGroupSync();
        for (uint record = 0; record < filled && isInAir; record += walkSize)
        {
            var through = dot(tile[record].xyz, tile[record + 1].xyz - shift);
            var sample = float3(0.0);
            for (uint m = record + 2; m < record + walkSize; m++)
            {
                sample += here.gradient(tile[m].xyz - x.xyz) * (through - tile[m].w);
                through = 0.0;
            }
            moments.add(sample);
        }
        GroupMemoryBarrierWithGroupSync();
    }
    if (point < batch.points && slice < batch.slices())
        moments.store(partials, batch.slot(point, slice));
}

// Without it: a thread takes one walk to the point that it was made for.
[shader("compute")]
[numthreads(64, 1, 1)]
void pointwise_connect_own(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<int4> setting,
    uniform StructuredBuffer<float4> field,
    uniform StructuredBuffer<float4> points,
    uniform StructuredBuffer<float4> walks,
    uniform RWStructuredBuffer<float4> samples,
    uniform int4 range,
    uniform uint walkSize)
{
    let batch = Batch(range);
    let walk = threadIndex(group, local, 64);
    if (walk >= batch.points * batch.samples)
        return;
    let here = Setting(setting);
    let x = points[batch.firstPoint + walk / batch.samples].xyz;
    let record = walk * walkSize;
    var through = dot(walks[record].xyz, walks[record + 1].xyz - shiftAt(here, field, x));
    var sample = float3(0.0);
    for (uint m = record + 2; m < record + walkSize; m++)
    {
        sample += here.gradient(walks[m].xyz - x) * (through - walks[m].w);
        through = 0.0;
    }
    samples[walk] = float4(sample, 0.0);
}
