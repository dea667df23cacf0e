// Kicks at the smoke's edge, as in the core's forces/disturbance.rs.

import lattice;
import links;
import force_fields;

// The constants of the core's body_forces.rs and disturbance.rs.
static const float2 PRESENCE = float2(0.001, 0.05);
static const float2 CONTRAST = float2(0.3, 0.8);

float ramp(float value, float2 ends) { return saturate((value - ends.x) / (ends.y - ends.x)); }

// 1 along each axis that the grid is not flat along.
int3 margins(Lattice lattice) { return min(lattice.size - 1, int3(1)); }

// The waves times the edge's mask, in every cell.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void disturbance_potential(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float> density, uniform StructuredBuffer<uint> walls,
    uniform StructuredBuffer<float4> waves, uniform RWStructuredBuffer<float> outX,
    uniform RWStructuredBuffer<float> outY, uniform RWStructuredBuffer<float> outZ,
    uniform int4 dims, uniform int reach, uniform int hasWalls)
{
    Lattice lattice = Lattice(dims);
    int3 cell = nodeOf(group, local, lattice.size);
    if (cell.x >= lattice.size.x) return;
    int at = lattice.index(cell);
    int3 margin = margins(lattice);
    int3 toSides = min(cell, lattice.size - 1 - cell) + (1 - margin) * (reach + 1);
    int room = min(toSides.x, min(toSides.y, toSides.z));
    if (hasWalls != 0) room = min(room, int(byteAt(walls, 2 * sectionBytes(lattice) + at)));
    float low = density[at];
    float high = low;
    float sum = 0.0;
    for (int ring = 0; ring < 2; ring++) {
        int distance = min(ring == 0 ? reach / 2 : reach, room);
        for (int axis = 0; axis < 3; axis++) {
            int step = distance * lattice.offset(margin * unit(axis));
            low = min(low, min(density[at - step], density[at + step]));
            high = max(high, max(density[at - step], density[at + step]));
        }
        sum += ramp(high, PRESENCE) * ramp(1.0 - low / max(high, PRESENCE.x), CONTRAST);
    }
    float edge = 0.5 * sum * ramp(float(room), float2(1.0, 1.0 + float(reach)));
    float3 potential = float3(0.0);
    if (edge > 0.0) potential = edge * noiseAt(waves, 0, float3(cell));
    outX[at] = potential.x;
    outY[at] = potential.y;
    outZ[at] = potential.z;
}

float slope(StructuredBuffer<float> values, int at, int back, int step) {
    return values[at + step] - values[at - step] + (values[back + step] - values[back - step]);
}

// Each face across `axis` takes the mean of its two cells' curls. `next` and `last` are the
// potential along the two axes that follow it.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void disturbance_curl(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> next,
    uniform StructuredBuffer<float> last, uniform RWStructuredBuffer<float> faces,
    uniform int4 dims, uniform int axis)
{
    Lattice lattice = Lattice(dims);
    int3 cell = nodeOf(group, local, lattice.size);
    int3 margin = margins(lattice);
    if (!within(cell - margin, lattice.size - 2 * margin)) return;
    int at = lattice.index(cell);
    int back = at - lattice.stride(axis);
    faces[at] += 0.25 * (slope(last, at, back, lattice.offset(margin * unit((axis + 1) % 3)))
        - slope(next, at, back, lattice.offset(margin * unit((axis + 2) % 3))));
}
