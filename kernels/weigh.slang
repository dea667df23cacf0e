// Weighs smoke on the nodes of the pockets, as in the core's conserve.rs: where pushing it forth
// puts it, or where it is. Each node has two 64-bit sums in fixed point, so their order is no
// matter.

import lattice;
import links;
import pockets;
import route;

[shader("compute")] [numthreads(GROUP, 1, 1)]
void weigh(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float> density, uniform StructuredBuffer<float4> forth,
    uniform StructuredBuffer<uint> walls, uniform StructuredBuffer<uint> blocks,
    uniform StructuredBuffer<int> nodes, uniform StructuredBuffer<float> peak,
    uniform RWStructuredBuffer<Atomic<uint>> sums, uniform int4 dims, uniform int4 facts,
    uniform int pushed)
{
    Lattice lattice = Lattice(dims);
    int3 cell = nodeOf(group, local, lattice.size);
    if (cell.x >= lattice.size.x) return;
    int at = lattice.index(cell);
    if (density[at] <= 0.0) return;
    float amount = density[at] / max(peak[0], 1e-25) * 1073741824.0;
    float3 point = float3(cell);
    if (pushed != 0) {
        Route route = { walls, lattice, facts, FORTH, WALL, -1, true };
        float3 last = float3(lattice.size - 1);
        float3 move = forth[at].xyz;
        point = clamp(point + move, route.low(), route.high());
        float3 inside = 1.0 - abs(point - clamp(point, float3(0.0), last));
        float kept = inside.x * inside.y * inside.z;
        float3 nearest = point + 0.5;
        if (route.clearance(at) < greatest(abs(move)) + 1.0) {
            int first = route.start(cell);
            if (first == NO_ANCHOR) return;
            Arrival arrival = route.links().walk(lattice.cell(first), point);
            nearest = float3(arrival.cell);
            point = nearest + arrival.offset;
            if (kept < 1.0) {
                Corners corners = route.links().corners(arrival, -1);
                kept = 0.0;
                for (int corner = 0; corner < 8; corner++) {
                    if (lattice.contains(lattice.cell(corners.base + lattice.corner(corner)))) {
                        kept += corners.weight(corner);
                    }
                }
            }
        }
        cell = int3(clamp(nearest, float3(0.0), last));
        point = clamp(point, float3(0.0), last);
        amount *= kept;
    }
    Corners shares = pocketCorners(blocks, lattice.size, cell, point);
    for (int corner = 0; corner < 8; corner++) {
        int sum = 4 * nodes[shares.base + corner] + 2 * pushed;
        uint part = uint(amount * shares.weight(corner) + 0.5);
        uint before = sums[sum].add(part);
        if (before + part < before) sums[sum + 1].add(1);
    }
}
