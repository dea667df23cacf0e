// Solves (I + ρT) q = (1 + ρ) R by generalised conjugate residuals. Each bounce takes the unit
// residual as a step s, makes its image (I + ρT) s orthonormal to the earlier ones, and moves q as
// far along s as leaves the least residual.
//
// The product with T sums in fixed point, so the order in which walkers arrive does not matter.
// One group does the rest, each thread for its own patches. The host never learns when the solve
// has ended: the bounces that are left pass through their barriers with no patches to work on.

import threads;
import walks_walker;

static const uint LANES = 256;
// 2²². The residual has length 1, so there is room for rows of T up to 512 long.
static const float FIXED_ONE = 4194304.0;
// The words of `state`: the squared residual that is small enough, and 1/|residual|, or 0 at the end.
static const uint ENOUGH = 0;
static const uint SCALE = 1;

groupshared float4 partial[LANES];

// Gives every thread of the group four sums over it, by a tree with four branches at each node.
float4 sumOverGroup(float4 own, uint lane)
{
    GroupMemoryBarrierWithGroupSync();
    partial[lane] = own;
    for (uint reach = LANES / 4; reach > 1; reach /= 4)
    {
        GroupMemoryBarrierWithGroupSync();
        if (lane < reach)
            partial[lane] = (partial[lane] + partial[lane + reach]) +
                            (partial[lane + 2 * reach] + partial[lane + 3 * reach]);
    }
    GroupMemoryBarrierWithGroupSync();
    return (partial[0] + partial[1]) + (partial[2] + partial[3]);
}

// Adds one walker's part of T·scale·residual to `arrivals`.
void bounce(StructuredBuffer<int4> walkers, StructuredBuffer<int> landings,
    RWStructuredBuffer<float> residual, RWStructuredBuffer<Atomic<int>> arrivals, uint index,
    uint total, float scale)
{
    Walker walker = unpackWalker(walkers[index]);
    int load = int(floor(residual[walker.source] * scale * walker.weight * FIXED_ONE + 0.5));
    for (uint slot = 0; slot < walker.landed; slot++)
    {
        int landing = landings[slot * total + index];
        arrivals[landing / 2].add((landing & 1) == 1 ? -load : load);
    }
}

// Patch i of four earlier vectors from `first` on, with 0 for those from `end` on.
float4 fourOf(RWStructuredBuffer<float> vectors, uint patches, uint first, uint end, uint i)
{
    float4 values = float4(vectors[first * patches + i], 0.0, 0.0, 0.0);
    if (first + 1 < end)
        values.y = vectors[(first + 1) * patches + i];
    if (first + 2 < end)
        values.z = vectors[(first + 2) * patches + i];
    if (first + 3 < end)
        values.w = vectors[(first + 3) * patches + i];
    return values;
}

// The product with T for a surface with too many walkers for one group.
[shader("compute")]
[numthreads(64, 1, 1)]
void walksBounce(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<int4> walkers,
    uniform StructuredBuffer<int> landings,
    uniform RWStructuredBuffer<float> residual,
    uniform RWStructuredBuffer<Atomic<int>> arrivals,
    uniform StructuredBuffer<float> state,
    uniform uint total)
{
    uint index = threadIndex(group, local, 64);
    if (index < total && state[SCALE] > 0.0)
        bounce(walkers, landings, residual, arrivals, index, total, state[SCALE]);
}

// Takes the bounces from `first` to `end`, after starting afresh if `flux` is new. `total` is the
// number of walkers, or 0 if walksBounce has moved them already.
[shader("compute")]
[numthreads(256, 1, 1)]
void walksSolve(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<int4> walkers,
    uniform StructuredBuffer<int> landings,
    uniform StructuredBuffer<float> flux,
    uniform RWStructuredBuffer<float> layer,
    uniform RWStructuredBuffer<float> residual,
    uniform RWStructuredBuffer<Atomic<int>> arrivals,
    uniform RWStructuredBuffer<float> steps,
    uniform RWStructuredBuffer<float> images,
    uniform RWStructuredBuffer<float> state,
    uniform uint patches,
    uniform uint total,
    uniform uint isNew,
    uniform uint first,
    uniform uint end,
    uniform float survival,
    uniform float tolerance)
{
    uint lane = local.x;
    float enough = state[ENOUGH];
    float scale = state[SCALE];
    if (isNew == 1)
    {
        float size = 0.0;
        for (uint i = lane; i < patches; i += LANES)
        {
            float wanted = flux[i] * (1.0 + survival);
            residual[i] = wanted;
            layer[i] = 0.0;
            size += wanted * wanted;
        }
        size = sumOverGroup(float4(size, 0.0, 0.0, 0.0), lane).x;
        enough = tolerance * tolerance * size;
        scale = size > 1e-36 ? 1.0 / sqrt(size) : 0.0;
    }

    for (uint now = first; now < end; now++)
    {
        uint live = scale > 0.0 ? patches : 0;
        uint moving = scale > 0.0 ? total : 0;
        uint row = now * patches;
        AllMemoryBarrierWithGroupSync();
        for (uint index = lane; index < moving; index += LANES)
            bounce(walkers, landings, residual, arrivals, index, total, scale);
        AllMemoryBarrierWithGroupSync();
        for (uint i = lane; i < live; i += LANES)
        {
            float unit = residual[i] * scale;
            steps[row + i] = unit;
            images[row + i] = unit + survival / FIXED_ONE * float(arrivals[i].exchange(0));
        }

        for (uint old = 0; old < now; old += 4)
        {
            float4 overlaps = float4(0.0);
            for (uint i = lane; i < live; i += LANES)
                overlaps += images[row + i] * fourOf(images, patches, old, now, i);
            overlaps = sumOverGroup(overlaps, lane);
            for (uint i = lane; i < live; i += LANES)
            {
                steps[row + i] -= dot(overlaps, fourOf(steps, patches, old, now, i));
                images[row + i] -= dot(overlaps, fourOf(images, patches, old, now, i));
            }
        }

        float4 sums = float4(0.0);
        for (uint i = lane; i < live; i += LANES)
        {
            float image = images[row + i];
            sums += float4(image * image, image * residual[i], residual[i] * residual[i], 0.0);
        }
        sums = sumOverGroup(sums, lane);
        // An image that the earlier ones all but span would only add rounding errors.
        bool isNovel = sums.x * sums.z > 1e-4 * enough;
        float toUnit = isNovel ? 1.0 / sqrt(sums.x) : 0.0;
        float stride = sums.y * toUnit;
        for (uint i = lane; i < live; i += LANES)
        {
            steps[row + i] *= toUnit;
            images[row + i] *= toUnit;
            layer[i] += stride * steps[row + i];
            residual[i] -= stride * images[row + i];
        }
        float left = sums.z - stride * stride;
        scale = isNovel && left > enough ? 1.0 / sqrt(left) : 0.0;
    }

    AllMemoryBarrierWithGroupSync();
    if (lane == 0)
    {
        state[ENOUGH] = enough;
        state[SCALE] = scale;
    }
}
