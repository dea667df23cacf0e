// Boussinesq's force on the faces across one axis, and no flow across the closed sides.

import lattice;

// `weight` and `lift` are what the faces gain for a density and a temperature of 1. `closed` has
// one bit for each side.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void buoyancy(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float> density, uniform StructuredBuffer<float> temperature,
    uniform RWStructuredBuffer<float> faces, uniform int4 dims, uniform int axis,
    uniform int closed, uniform float weight, uniform float lift)
{
    Lattice lattice = Lattice(dims);
    int3 node = nodeOf(group, local, lattice.size + unit(axis));
    if (node.x >= (lattice.size + unit(axis)).x) return;
    int at = lattice.index(node);
    int low = at - lattice.stride(axis);
    int sides = (lattice.contains(node - unit(axis)) ? 0 : 1) | (lattice.contains(node) ? 0 : 2);
    float force =
        weight * (density[at] + density[low]) + lift * (temperature[at] + temperature[low]);
    faces[at] = (sides & closed >> uint(2 * axis)) != 0 ? 0.0 : faces[at] + 0.5 * force;
}
