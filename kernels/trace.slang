// Where the air at each cell's centre came from, or where it goes, by Ralston's third-order method:
// k1 = u(x), k2 = u(x + h k1 / 2), k3 = u(x + 3 h k2 / 4), and the move is
// h (2 k1 + 3 k2 + 4 k3) / 9.

import lattice;
import links;
import sampling;

[shader("compute")] [numthreads(GROUP, 1, 1)]
void centre_velocity(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> u,
    uniform StructuredBuffer<float> v, uniform StructuredBuffer<float> w,
    uniform RWStructuredBuffer<float4> centred, uniform int4 dims)
{
    Lattice lattice = Lattice(dims);
    int3 cell = nodeOf(group, local, lattice.size);
    if (cell.x >= lattice.size.x) return;
    int at = lattice.index(cell);
    float3 low = float3(u[at], v[at], w[at]);
    float3 high = float3(u[at + lattice.strides.x], v[at + lattice.strides.y], w[at + 1]);
    centred[at] = float4(0.5 * (low + high), 0.0);
}

// Smooths each component across its own axis, as in the core's carrier.rs.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void even_out(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float4> centred, uniform StructuredBuffer<uint> walls,
    uniform RWStructuredBuffer<float4> evened, uniform int4 dims, uniform int4 facts,
    uniform float evening)
{
    Sampler reader = { walls, Lattice(dims), facts, STAY, SHUT, -1, false };
    int3 cell = nodeOf(group, local, dims.xyz);
    if (cell.x >= dims.x) return;
    int at = reader.lattice.index(cell);
    float3 own = centred[at].xyz;
    float3 bend = float3(0.0);
    for (int axis = 0; axis < 3 && reader.clearance(at) >= 2.0; axis++) {
        if (within(cell - unit(axis), dims.xyz - 2 * unit(axis))) {
            int stride = reader.lattice.stride(axis);
            float3 pair = centred[at - stride].xyz + centred[at + stride].xyz;
            bend += (pair - 2.0 * own) * float3(1 - unit(axis));
        }
    }
    evened[at] = float4(own + evening * bend, 0.0);
}

// `seconds` is negative for going back. If `anchored`, a cell's own velocity may belong to the
// other side of a wall.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void trace(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float4> centred, uniform StructuredBuffer<uint> walls,
    uniform RWStructuredBuffer<float4> moves, uniform int4 dims, uniform int4 facts,
    uniform float seconds, uniform int anchored)
{
    Sampler reader = { walls, Lattice(dims), facts, seconds < 0.0 ? BACK : STAY, SHUT, -1, false };
    int3 cell = nodeOf(group, local, dims.xyz);
    if (cell.x >= dims.x) return;
    int at = reader.lattice.index(cell);
    float3 slope = centred[at].xyz;
    float3 sum = anchored != 0 ? float3(0.0) : 2.0 * slope;
    for (int stage = 1 - anchored; stage < 3; stage++) {
        float share = stage == 0 ? 0.0 : stage == 1 ? 0.5 : 0.75;
        Corners corners = reader.stencil(cell, slope * (share * seconds)).corners;
        slope = float3(0.0);
        [ForceUnroll] for (int corner = 0; corner < 8; corner++) {
            slope += centred[corners.base + reader.lattice.corner(corner)].xyz
                * corners.weight(corner);
        }
        sum += slope * float(stage + 2);
    }
    moves[at] = float4(sum * (seconds / 9.0), 0.0);
}
