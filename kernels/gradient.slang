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

// u += factor grad(p) on the faces between two cells that were open at the start of the step, as in
// the core's cpu/pressure_gradient.rs. If the walls `moved`, the faces beside them are left out.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void add_pressure_gradient(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float> pressure, uniform StructuredBuffer<uint> walls,
    uniform RWStructuredBuffer<float> u, uniform RWStructuredBuffer<float> v,
    uniform RWStructuredBuffer<float> w, uniform int4 dims, uniform float factor, uniform int moved)
{
    Lattice lattice = Lattice(dims);
    int3 cell = nodeOf(group, local, lattice.size);
    if (cell.x >= lattice.size.x) return;
    int at = lattice.index(cell);
    int clearances = 2 * sectionBytes(lattice);
    Links before = { walls, sectionBytes(lattice), lattice, SHUT };
    [ForceUnroll] for (int axis = 0; axis < 3; axis++) {
        int low = at - lattice.stride(axis);
        bool isOpen = lattice.contains(cell - unit(axis)) && !before.blocks(at, 2 * axis);
        if (isOpen && moved != 0) {
            isOpen = min(byteAt(walls, clearances + at), byteAt(walls, clearances + low)) > 0;
        }
        float push = isOpen ? (pressure[at] - pressure[low]) * factor : 0.0;
        if (axis == 0) u[at] += push; else if (axis == 1) v[at] += push; else w[at] += push;
    }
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

// A thin face is its index, that of the face beside it, and the bits of its wall's velocity. No face is both.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void limit_thin_faces(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int> thin,
    uniform RWStructuredBuffer<float> faces, uniform int count, uniform float limit)
{
    int i = itemOf(group, local);
    if (i >= count) return;
    float wall = asfloat(thin[3 * i + 2]);
    float most = limit * abs(faces[thin[3 * i + 1]] - wall);
    faces[thin[3 * i]] = min(max(faces[thin[3 * i]], wall - most), wall + most);
}
