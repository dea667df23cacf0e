// The first end of a projection: each cell's expansion less its outflow, as in the core's
// staggered.rs.

import lattice;
import links;

[shader("compute")] [numthreads(GROUP, 1, 1)]
void charges(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> u,
    uniform StructuredBuffer<float> v, uniform StructuredBuffer<float> w,
    uniform StructuredBuffer<uint> walls, uniform RWStructuredBuffer<float> field,
    uniform int4 dims)
{
    Lattice lattice = Lattice(dims);
    int3 cell = nodeOf(group, local, lattice.size);
    if (cell.x >= lattice.size.x) return;
    int at = lattice.index(cell);
    float inflow = (u[at] - u[at + lattice.strides.x]) + (v[at] - v[at + lattice.strides.y])
        + (w[at] - w[at + 1]);
    field[at] = linksAtEnd(walls, lattice, WALL).fills(at) ? 0.0 : inflow;
}

// `cuts` has the open shares of each side in turn, and then the fluxes through the walls.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void cut_charges(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> u,
    uniform StructuredBuffer<float> v, uniform StructuredBuffer<float> w,
    uniform StructuredBuffer<int> cells, uniform StructuredBuffer<float> cuts,
    uniform RWStructuredBuffer<float> field, uniform int4 dims, uniform int count)
{
    int i = itemOf(group, local);
    if (i >= count) return;
    int3 strides = Lattice(dims).strides;
    int at = cells[i];
    field[at] = (cuts[i] * u[at] - cuts[count + i] * u[at + strides.x])
        + (cuts[2 * count + i] * v[at] - cuts[3 * count + i] * v[at + strides.y])
        + (cuts[4 * count + i] * w[at] - cuts[5 * count + i] * w[at + 1]) - cuts[6 * count + i];
}

// A run is its first cell, the one past its last, and the bits of its expansion.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void expand_runs(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int> runs,
    uniform RWStructuredBuffer<float> field, uniform int count)
{
    int i = itemOf(group, local);
    if (i >= count) return;
    for (int at = runs[3 * i]; at < runs[3 * i + 1]; at++) field[at] += asfloat(runs[3 * i + 2]);
}
