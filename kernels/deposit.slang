// Puts one emitter's smoke, heat and motion into the cells that it covers, as in the core's
// deposit.rs.

import lattice;
import links;

// The share of the way to a goal that a cell goes: 1 - exp(-rate cover seconds) for an inflow.
float pull(float cover, float rate, float seconds) {
    float x = rate * cover * seconds;
    return seconds == 0.0 ? min(cover, 1.0) : x < 0.01 ? x * (1.0 - 0.5 * x) : 1.0 - exp(-x);
}

// `smoke` is the amount, its limit, the temperature and the rate of heating.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void deposit_cells(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int4> covers,
    uniform RWStructuredBuffer<float> density, uniform RWStructuredBuffer<float> temperature,
    uniform int4 dims, uniform float4 smoke, uniform float seconds, uniform float coverScale)
{
    int3 cell = nodeOf(group, local, dims.xyz);
    if (cell.x >= dims.x) return;
    int at = Lattice(dims).index(cell);
    float cover = float(covers[at].w) / coverScale;
    if (cover <= 0.0) return;
    density[at] = min(density[at] + smoke.x * cover, max(smoke.y, density[at]));
    temperature[at] += (smoke.z - temperature[at]) * pull(cover, smoke.w, seconds);
}

// A wave of the swirl is its vector and phase, and then its amplitude. `inherited` turns the
// covers' mean velocity into the share of it that the air gets.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void deposit_faces(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int4> covers,
    uniform StructuredBuffer<uint> walls, uniform StructuredBuffer<float4> waves,
    uniform RWStructuredBuffer<float> faces, uniform int4 dims, uniform int axis,
    uniform int waveCount, uniform float velocity, uniform float inherited, uniform float grip,
    uniform float seconds, uniform float coverScale)
{
    Lattice lattice = Lattice(dims);
    int3 node = nodeOf(group, local, lattice.size + unit(axis));
    if (node.x >= (lattice.size + unit(axis)).x) return;
    int at = lattice.index(node);
    if (linksAtEnd(walls, lattice, SHUT).blocks(at, 2 * axis)) return;
    float value = faces[at];
    float push = 0.0;
    for (int below = 1; below >= 0; below--) {
        int3 cell = node - unit(axis) * below;
        float4 sums = float4(covers[lattice.index(cell)]);
        if (sums.w <= 0.0) continue;
        float cover = sums.w / coverScale;
        float goal = velocity + along(sums.xyz, axis) / sums.w * inherited;
        // Faster air is left alone, so that a slow velocity does not hold back a hot plume.
        if ((goal - value) * goal > 0.0) value += (goal - value) * pull(cover, grip, seconds);
        for (int wave = 0; wave < waveCount; wave++) {
            float turns = dot(waves[2 * wave], float4(float3(cell), 1.0)) / 6.2831853;
            push += along(waves[2 * wave + 1].xyz, axis)
                * sin(6.2831853 * (turns - floor(turns + 0.5))) * min(cover, 1.0);
        }
    }
    faces[at] = value + push;
}
