// Carries smoke through a map of many steps, as in the core's advection/flow_map.rs. The map is kept
// in every cell here, and not only round the smoke.

import lattice;
import links;
import sampling;
import reading;

Sampler ignoringWalls(Sampler reader) {
    reader.facts.z = 0;
    return reader;
}

// 1 at `range.x` and before it, and 0 at `range.y` and beyond.
float fade(float value, float2 range) { return clamp((value - range.y) / (range.x - range.y), 0.0, 1.0); }

// Writes the new displacement and trust of each cell.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void extend_map(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> x,
    uniform StructuredBuffer<float> y, uniform StructuredBuffer<float> z,
    uniform StructuredBuffer<float> trust, uniform StructuredBuffer<float4> back,
    uniform StructuredBuffer<uint> walls, uniform RWStructuredBuffer<float4> extended,
    uniform int4 dims, uniform int4 facts, uniform float margin, uniform int isFresh)
{
    Sampler reader = { walls, Lattice(dims), facts, BACK, WALL, -1, false };
    int3 cell = nodeOf(group, local, dims.xyz);
    if (cell.x >= dims.x) return;
    int at = reader.lattice.index(cell);
    float3 move = back[at].xyz;
    Stencil stencil = reader.stencil(cell, move);
    float4 own = float4(move, 1.0);
    if (isFresh == 0) {
        own.x += readAt(x, reader, cell, move, stencil, true);
        own.y += readAt(y, reader, cell, move, stencil, true);
        own.z += readAt(z, reader, cell, move, stencil, true);
        own.w = interpolate(trust, reader.lattice, stencil.corners);
    }
    float3 start = float3(cell) + own.xyz;
    bool isClear = stencil.arrived && all(start >= 0.0) && all(start <= reader.high())
        && reader.clearance(at) >= greatest(abs(move)) + margin;
    extended[at] = float4(own.xyz, isClear && own.w > 1e-6 ? own.w : 0.0);
}

[shader("compute")] [numthreads(GROUP, 1, 1)]
void store_map(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float4> extended, uniform RWStructuredBuffer<float> x,
    uniform RWStructuredBuffer<float> y, uniform RWStructuredBuffer<float> z,
    uniform RWStructuredBuffer<float> trust, uniform int4 dims)
{
    int3 cell = nodeOf(group, local, dims.xyz);
    if (cell.x >= dims.x) return;
    int at = Lattice(dims).index(cell);
    float4 own = extended[at];
    x[at] = own.x;
    y[at] = own.y;
    z[at] = own.z;
    trust[at] = own.w;
}

// `lows` and `highs` are the bounds of the ordinary step that `field` has just taken. `ranges` has
// those of the trust and the stretch, and `rests` that of the rest, and then the floor.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void read_through_map(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform RWStructuredBuffer<float> field, uniform StructuredBuffer<float> x,
    uniform StructuredBuffer<float> y, uniform StructuredBuffer<float> z,
    uniform StructuredBuffer<float> trust, uniform StructuredBuffer<float> origin,
    uniform StructuredBuffer<float> rest, uniform StructuredBuffer<float4> back,
    uniform StructuredBuffer<uint> walls, uniform StructuredBuffer<float> lows,
    uniform StructuredBuffer<float> highs, uniform StructuredBuffer<float> peak,
    uniform RWStructuredBuffer<float> image, uniform int4 dims, uniform int4 facts,
    uniform float4 ranges, uniform float4 rests)
{
    Sampler walled = { walls, Lattice(dims), facts, BACK, WALL, -1, false };
    Sampler reader = ignoringWalls(walled);
    Lattice lattice = reader.lattice;
    int3 cell = nodeOf(group, local, dims.xyz);
    if (cell.x >= dims.x) return;
    int at = lattice.index(cell);
    image[at] = 0.0;
    float weight = fade(trust[at], ranges.xy);
    if (min(weight, highs[at]) <= 0.0) return;
    float stretch = -3.0;
    for (int axis = 0; axis < 3; axis++) {
        int above = at + lattice.stride(axis);
        int below = at - lattice.stride(axis);
        float3 slope = float3(unit(axis))
            + 0.5 * float3(x[above] - x[below], y[above] - y[below], z[above] - z[below]);
        stretch += dot(slope, slope);
    }
    weight *= fade(stretch, ranges.zw);
    if (weight <= 0.0) return;

    float3 move = float3(x[at], y[at], z[at]);
    Stencil stencil = reader.stencil(cell, move);
    float mapped = interpolate(origin, lattice, stencil.corners);
    float2 bounds = boundsOf(origin, lattice, stencil.corners, mapped);
    mapped = clamp(mapped + cubicTerm(origin, reader, cell, move, stencil), bounds.x, bounds.y);

    move = back[at].xyz;
    stencil = reader.stencil(cell, move);
    float carried = interpolate(rest, lattice, stencil.corners);
    bounds = boundsOf(rest, lattice, stencil.corners, carried);
    carried += cubicTerm(rest, reader, cell, move, stencil);
    weight *= fade(max(bounds.y, -bounds.x) / highs[at], rests.xy);

    float better = clamp(mapped + carried, lows[at], highs[at]);
    field[at] = flush(field[at] + (better - field[at]) * weight, peak[0], rests.z);
    image[at] = mapped;
}
