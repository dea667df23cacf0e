// What the tiles of a patch hold, as in the core's cpu/tiles.rs.

import lattice;
import links;
import reduce;
import threads;

static const int TILE = 8;
// A tile's marks are the greatest of -cell, cell, -goal and goal along each axis, and whether it has a wall.
static const int MARK_WORDS = 13;

// One group takes each tile, and writes its sum, the sum of its magnitudes, and the largest of those.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void weigh_tiles(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> field,
    uniform RWStructuredBuffer<uint> weights, uniform int4 dims, uniform int first)
{
    Lattice lattice = Lattice(dims);
    int3 counts = (lattice.size + TILE - 1) / TILE;
    int tile = int(groupIndex(group));
    int3 low = TILE * int3(tile / (counts.y * counts.z), tile / counts.z % counts.y, tile % counts.z);
    float sum = 0.0;
    float size = 0.0;
    uint peak = 0;
    for (int i = int(local.x); i < TILE * TILE * TILE; i += int(GROUP)) {
        int3 cell = low + int3(i / (TILE * TILE), i / TILE % TILE, i % TILE);
        if (lattice.contains(cell)) {
            float value = field[lattice.index(cell)];
            sum += value;
            size += abs(value);
            peak = max(peak, magnitude(value));
        }
    }
    sum = groupSum(local.x, sum);
    size = groupSum(local.x, size);
    peak = groupLargest(local.x, peak);
    if (local.x == 0 && lattice.contains(low)) {
        weights[first + 3 * tile] = asuint(sum);
        weights[first + 3 * tile + 1] = asuint(size);
        weights[first + 3 * tile + 2] = peak;
    }
}

// A word that keeps the order of the numbers, and is never 0.
uint ordered(float value) {
    uint bits = asuint(value);
    return (bits >> 31) != 0 ? ~bits : bits | 0x80000000u;
}

// One row of a tile, whose corners are six words of a list. Each thread takes one.
struct TileRow {
    int tile;
    int3 start;
    // Its place within the tile along x and y.
    int2 place;
    int length;

    __init(StructuredBuffer<int> tiles, int item) {
        tile = item / (TILE * TILE);
        place = int2(item / TILE % TILE, item % TILE);
        start = int3(tiles[6 * tile] + place.x, tiles[6 * tile + 1] + place.y, tiles[6 * tile + 2]);
        bool exists = start.x < tiles[6 * tile + 3] && start.y < tiles[6 * tile + 4];
        length = exists ? tiles[6 * tile + 5] - start.z : 0;
    }
}

// The box round some cells, and that round the points which they move to.
struct Marking {
    float3 low;
    float3 last;
    float3 least;
    float3 most;

    __init() {
        low = float3(3e38);
        least = float3(3e38);
        last = float3(-3e38);
        most = float3(-3e38);
    }

    [mutating] void add(int3 cell, float3 way) {
        low = min(low, float3(cell));
        last = max(last, float3(cell));
        least = min(least, float3(cell) + way);
        most = max(most, float3(cell) + way);
    }

    void post(RWStructuredBuffer<Atomic<uint>> marks, int at) {
        if (low.x > last.x) return;
        [ForceUnroll] for (int axis = 0; axis < 3; axis++) {
            marks[at + axis].max(ordered(-along(low, axis)));
            marks[at + 3 + axis].max(ordered(along(last, axis)));
            marks[at + 6 + axis].max(ordered(-along(least, axis)));
            marks[at + 9 + axis].max(ordered(along(most, axis)));
        }
    }
}

// Adds the cells in which a scalar is above `threshold` to the marks, which start at 0.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void mark_smoke(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int> tiles,
    uniform StructuredBuffer<float> field, uniform StructuredBuffer<float> u,
    uniform StructuredBuffer<float> v, uniform StructuredBuffer<float> w,
    uniform RWStructuredBuffer<Atomic<uint>> marks, uniform int4 dims, uniform int count,
    uniform int first, uniform float threshold, uniform float seconds)
{
    int item = itemOf(group, local);
    if (item >= count * TILE * TILE) return;
    TileRow row = TileRow(tiles, item);
    Marking marking = Marking();
    for (int z = 0; z < row.length; z++) {
        int3 cell = row.start + int3(0, 0, z);
        int at = Lattice(dims).index(cell);
        if (abs(field[at]) > threshold) marking.add(cell, float3(u[at], v[at], w[at]) * seconds);
    }
    marking.post(marks, first + MARK_WORDS * row.tile);
}

// The same for the cells of every other row in which a component of the curl is above it.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void mark_vortices(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int> tiles,
    uniform StructuredBuffer<uint> walls, uniform StructuredBuffer<float> u,
    uniform StructuredBuffer<float> v, uniform StructuredBuffer<float> w,
    uniform RWStructuredBuffer<Atomic<uint>> marks, uniform int4 dims, uniform int count,
    uniform int first, uniform float threshold, uniform float seconds)
{
    int item = itemOf(group, local);
    if (item >= count * TILE * TILE) return;
    TileRow row = TileRow(tiles, item);
    if (row.place.x % 2 != 0 || row.place.y % 2 != 0) return;
    Lattice lattice = Lattice(dims);
    Marking marking = Marking();
    for (int z = 0; z < row.length; z++) {
        int3 cell = row.start + int3(0, 0, z);
        int at = lattice.index(cell);
        int3 below = at - lattice.strides;
        if (byteAt(walls, at) != 0) marks[first + MARK_WORDS * row.tile + 12].max(1u);
        float curl = abs((u[at] - u[below.z]) - (w[at] - w[below.x]));
        if (lattice.size.y > 1) {
            curl = max(curl, abs((u[at] - u[below.y]) - (v[at] - v[below.x])));
            curl = max(curl, abs((v[at] - v[below.z]) - (w[at] - w[below.y])));
        }
        if (curl > threshold) marking.add(cell, float3(u[at], v[at], w[at]) * seconds);
    }
    marking.post(marks, first + MARK_WORDS * row.tile);
}
