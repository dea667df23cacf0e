// The coarse lattice that never spans a wall, as in the core's coarse_cells.rs.

import lattice;
import links;

static const int SIDE = 8;
static const float PULL = 6.0 / float(SIDE * SIDE - 1);

// `blocks` starts with two words a block: its first coarse cell, and where its labels are if it has
// walls. Labels are 16 bits each.
int coarseCellOf(StructuredBuffer<uint> blocks, int3 size, int3 cell) {
    int3 counts = (size + SIDE - 1) / SIDE;
    int3 block = cell / SIDE;
    int entry = 2 * ((block.x * counts.y + block.y) * counts.z + block.z);
    int labels = int(blocks[entry + 1]);
    int3 inner = cell - block * SIDE;
    int place = (inner.x * SIDE + inner.y) * SIDE + inner.z;
    uint label = labels == 0 ? 0 : blocks[labels + place / 2] >> uint(place % 2 * 16) & 0xffff;
    return int(blocks[entry] + label);
}

// The weights of the coarse cell's nodes at a point in or beside `cell`. The base is into their list.
Corners nodeWeights(StructuredBuffer<uint> blocks, int3 size, int3 cell, float3 point) {
    float3 place = (point + 0.5 - float3(cell / SIDE * SIDE)) / float(SIDE);
    float3 offCentre = point - floor(point + 0.5);
    place = clamp(place, float3(0.0), float3(1.0));
    place -= (place - 0.5) * offCentre * offCentre * PULL;
    return Corners(8 * coarseCellOf(blocks, size, cell), place);
}

static const int AMOUNT = 0;
static const int INTENSIVE = 1;
static const int TINT = 2;

// The parts that a scalar of some `kind` is conserved in, as in the core's conservation.rs. `bound`
// is a temperature's peak, or a tint's density.
float3 partsOf(float value, float bound, int kind) {
    float positive = max(value, 0.0);
    float headroom = value < bound ? positive * (1.0 - positive / max(bound, 1e-37)) : 0.0;
    if (kind == TINT) return float3(value, headroom, bound);
    return float3(positive, max(-value, 0.0), kind == INTENSIVE ? headroom : 0.0);
}
