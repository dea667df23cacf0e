// What passes between patches: blocks of a field, its means on a coarser level, and the air that comes in.

import lattice;
import links;

static const int BLOCK_WORDS = 9;

// to = keep to + factor from, in blocks that do not overlap, unless they only add zeros there or copy the
// same values. A block is the number of the items before it, its rows along y and their length, and then for
// `from` and for `to` its first index and its strides along x and y. `first` is added to each index of `to`.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void move_blocks(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int> blocks,
    uniform StructuredBuffer<float> from, uniform RWStructuredBuffer<float> to, uniform int count,
    uniform int items, uniform int first, uniform float keep, uniform float factor)
{
    int item = itemOf(group, local);
    if (item >= items) return;
    int lower = 0;
    int upper = count;
    while (upper - lower > 1) {
        int middle = (lower + upper) / 2;
        if (blocks[BLOCK_WORDS * middle] <= item) lower = middle; else upper = middle;
    }
    int at = BLOCK_WORDS * lower;
    int own = item - blocks[at];
    int row = own / blocks[at + 2];
    int3 node = int3(row / blocks[at + 1], row % blocks[at + 1], own % blocks[at + 2]);
    float value = from[blocks[at + 3] + node.x * blocks[at + 4] + node.y * blocks[at + 5] + node.z];
    int place = first + blocks[at + 6] + node.x * blocks[at + 7] + node.y * blocks[at + 8] + node.z;
    if (keep == 0.0) to[place] = factor * value;
    else if (value != 0.0) to[place] = keep * to[place] + factor * value;
}

int poolStart(int index, int cells, int ratio, int end) { return index < cells ? index * ratio : end; }

// The mean of the values that make up each of a parent's cells, or each of its faces across `faceAxis`, as
// in the core's cpu/pooling.rs.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void pool_means(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> field,
    uniform RWStructuredBuffer<float> means, uniform int4 dims, uniform int4 cells, uniform int4 end,
    uniform int ratio, uniform int faceAxis, uniform int first)
{
    int3 counts = cells.xyz + unit(faceAxis);
    int3 node = nodeOf(group, local, counts);
    if (node.x >= counts.x) return;
    int3 low = int3(poolStart(node.x, cells.x, ratio, end.x), poolStart(node.y, cells.y, ratio, end.y),
        poolStart(node.z, cells.z, ratio, end.z));
    int3 size = int3(poolStart(node.x + 1, cells.x, ratio, end.x),
        poolStart(node.y + 1, cells.y, ratio, end.y), poolStart(node.z + 1, cells.z, ratio, end.z)) - low;
    size = size * (1 - unit(faceAxis)) + unit(faceAxis);
    Lattice lattice = Lattice(dims);
    float sum = 0.0;
    for (int x = 0; x < size.x; x++) {
        for (int y = 0; y < size.y; y++) {
            for (int z = 0; z < size.z; z++) sum += field[lattice.index(low + int3(x, y, z))];
        }
    }
    means[first + itemOf(group, local)] = sum / float(size.x * size.y * size.z);
}

// Takes the `size` faces from `low` on towards their goals, as in the core's cpu/inflow.rs. `firsts` has
// where the side's depths and the goals start in `values`, and the byte of `held` for the first face, or -1.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void admit_inflow(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> values,
    uniform StructuredBuffer<uint> held, uniform StructuredBuffer<float> pressure,
    uniform StructuredBuffer<uint> walls, uniform RWStructuredBuffer<float> faces, uniform int4 dims,
    uniform int4 low, uniform int4 size, uniform int4 firsts, uniform int side, uniform int axis,
    uniform float borrowed, uniform float slow)
{
    int3 node = nodeOf(group, local, size.xyz);
    if (node.x >= size.x) return;
    Lattice lattice = Lattice(dims);
    int3 normal = unit(side / 2);
    int3 inwards = (side % 2 == 0 ? node : size.xyz - 1 - node) * normal;
    int3 onSide = min(node, lattice.size - 1) * (1 - normal);
    int3 cells = lattice.size * (1 - normal) + normal;
    float depth = values[firsts.x + (onSide.x * cells.y + onSide.y) * cells.z + onSide.z];
    float share = min(slow * depth, depth + 1.0 - float(inwards.x + inwards.y + inwards.z));
    if (share <= 0.0) return;
    int item = itemOf(group, local);
    int3 face = node + low.xyz;
    int at = lattice.index(face);
    float own = faces[at];
    float goal = values[firsts.y + item];
    int3 place = face * unit(axis);
    bool isInner = lattice.contains(place) && lattice.contains(place - unit(axis));
    if (borrowed != 0.0 && isInner && !linksAtEnd(walls, lattice, SHUT).blocks(at, 2 * axis)) {
        goal -= borrowed * (pressure[at] - pressure[at - lattice.stride(axis)]);
    }
    if (firsts.z >= 0 && byteAt(held, max(firsts.z, 0) + item) != 0) {
        float wind = faces[0];
        goal = min(max(goal, min(min(own, wind), 0.0)), max(max(own, wind), 0.0));
    }
    faces[at] = own + (goal - own) * min(share, 1.0);
}
