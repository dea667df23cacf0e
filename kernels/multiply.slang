// The transforms' matrix products, many at once: C = A B for an m x k and a k x n matrix.
//
// A group makes one tile of C. It brings strips of A and B through shared memory, and each of its
// threads keeps a 4 x 4 block of sums in registers.

import threads;

static const int TILE = 32;
static const int DEPTH = 16;
static const int THREADS = 64;

// Both are indexed by k first. The odd row length keeps the stores on different banks.
groupshared float stripOfA[DEPTH * (TILE + 1)];
groupshared float stripOfB[DEPTH * TILE];

// A place is the first entry, and the strides from row to row and from product to product.
int entry(int4 place, int product, int row, int column) {
    return place.x + row * place.y + product * place.z + column;
}

// `size` is m, n, k and the number of products.
[shader("compute")] [numthreads(THREADS, 1, 1)]
void multiply(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> a,
    uniform StructuredBuffer<float> b, uniform RWStructuredBuffer<float> c, uniform int4 placeOfA,
    uniform int4 placeOfB, uniform int4 placeOfC, uniform int4 size)
{
    int2 tiles = (size.xy + TILE - 1) / TILE;
    int tile = int(groupIndex(group));
    int product = tile / (tiles.x * tiles.y);
    if (product >= size.w) return;
    int2 corner = int2(tile / tiles.y % tiles.x, tile % tiles.y) * TILE;
    int thread = int(local.x);
    // A thread's rows and columns are eight apart, so that neighbours write neighbouring entries.
    int2 own = int2(thread / 8, thread % 8);
    float4 sums[4] = { float4(0.0), float4(0.0), float4(0.0), float4(0.0) };
    for (int start = 0; start < size.z; start += DEPTH) {
        for (int item = thread; item < DEPTH * TILE; item += THREADS) {
            int2 ofA = int2(corner.x + item / DEPTH, start + item % DEPTH);
            int2 ofB = int2(start + item / TILE, corner.y + item % TILE);
            float2 values = float2(0.0);
            if (ofA.x < size.x && ofA.y < size.z) {
                values.x = a[entry(placeOfA, product, ofA.x, ofA.y)];
            }
            if (ofB.x < size.z && ofB.y < size.y) {
                values.y = b[entry(placeOfB, product, ofB.x, ofB.y)];
            }
            stripOfA[item % DEPTH * (TILE + 1) + item / DEPTH] = values.x;
            stripOfB[item] = values.y;
        }
        GroupMemoryBarrierWithGroupSync();
        for (int k = 0; k < min(DEPTH, size.z - start); k++) {
            int first = k * TILE + own.y;
            float4 row = float4(stripOfB[first], stripOfB[first + 8], stripOfB[first + 16],
                stripOfB[first + 24]);
            [ForceUnroll] for (int i = 0; i < 4; i++) {
                sums[i] += stripOfA[k * (TILE + 1) + own.x + 8 * i] * row;
            }
        }
        GroupMemoryBarrierWithGroupSync();
    }
    [ForceUnroll] for (int i = 0; i < 4; i++) {
        [ForceUnroll] for (int j = 0; j < 4; j++) {
            int2 at = corner + own + 8 * int2(i, j);
            if (at.x < size.x && at.y < size.y) {
                c[entry(placeOfC, product, at.x, at.y)] = sums[i][j];
            }
        }
    }
}
