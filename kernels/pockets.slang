// The coarse lattice that never spans a wall, as in the core's pockets.rs.

import lattice;
import links;

static const int SIDE = 8;

// `blocks` starts with two words a block: its first pocket, and where its labels are if it has
// walls. Labels are 16 bits each.
int pocketOf(StructuredBuffer<uint> blocks, int3 size, int3 cell) {
    int3 counts = (size + SIDE - 1) / SIDE;
    int3 block = cell / SIDE;
    int entry = 2 * ((block.x * counts.y + block.y) * counts.z + block.z);
    int labels = int(blocks[entry + 1]);
    int3 inner = cell - block * SIDE;
    int place = (inner.x * SIDE + inner.y) * SIDE + inner.z;
    uint label = labels == 0 ? 0 : blocks[labels + place / 2] >> uint(place % 2 * 16) & 0xffff;
    return int(blocks[entry] + label);
}

// The weights of the pocket's nodes at a point in or beside `cell`. The base is into their list.
Corners pocketCorners(StructuredBuffer<uint> blocks, int3 size, int3 cell, float3 point) {
    float3 place = (point + 0.5 - float3(cell / SIDE * SIDE)) / float(SIDE);
    return Corners(8 * pocketOf(blocks, size, cell), clamp(place, float3(0.0), float3(1.0)));
}
