// The last end of a projection: u -= grad(p), and the solids' own velocity on their shut faces.

import lattice;
import links;

// For the `size` faces from `low` on.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void subtract_gradient(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float> pressure, uniform RWStructuredBuffer<float> faces,
    uniform int4 dims, uniform int4 low, uniform int4 size, uniform int axis)
{
    int3 node = nodeOf(group, local, size.xyz);
    if (node.x >= size.x) return;
    Lattice lattice = Lattice(dims);
    int at = lattice.index(node + low.xyz);
    faces[at] -= pressure[at] - pressure[at - lattice.stride(axis)];
}

// A run is its first cell, the one past its last, and the bits of its velocity and of its slope.
// Of two solid cells, the higher one sets the face between them.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void impose_solids(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int> runs,
    uniform StructuredBuffer<uint> walls, uniform RWStructuredBuffer<float> faces,
    uniform int4 dims, uniform int count, uniform int axis)
{
    int i = itemOf(group, local);
    if (i >= count) return;
    Lattice lattice = Lattice(dims);
    Links shut = linksAtEnd(walls, lattice, SHUT);
    for (int at = runs[8 * i]; at < runs[8 * i + 1]; at++) {
        float own = asfloat(runs[8 * i + 2 + axis])
            + asfloat(runs[8 * i + 5 + axis]) * float(at - runs[8 * i]);
        int above = at + lattice.stride(axis);
        if (shut.blocks(at, 2 * axis)) faces[at] = own;
        if (shut.blocks(above, 2 * axis) && !linksAtEnd(walls, lattice, WALL).fills(above)) {
            faces[above] = own;
        }
    }
}
