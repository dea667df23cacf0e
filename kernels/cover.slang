// Spreads each piece of an emitter through its layer and along its trail, as in the core's
// spread.rs. Each cell gets four sums in fixed point: the emitter's motion times its cover, and
// that cover. If the pieces have weights, `bare` gets the cover without them.

import lattice;
import links;

static const int MOST_POINTS = 512;

// The bits of `features`.
static const int WEIGHTS = 1;
static const int OUTWARD = 2;
static const int SWEEPS = 4;

int pointsAlong(float3 line) { return int(min(greatest(abs(line)), float(MOST_POINTS))) + 1; }

// A piece is its cell and size, its offset, its velocity and its normal.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void cover(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float4> pieces, uniform StructuredBuffer<float> u,
    uniform StructuredBuffer<float> v, uniform StructuredBuffer<float> w,
    uniform StructuredBuffer<uint> walls, uniform RWStructuredBuffer<Atomic<int>> covers,
    uniform StructuredBuffer<float> weights, uniform StructuredBuffer<float4> outward,
    uniform RWStructuredBuffer<Atomic<int>> bare, uniform int4 dims, uniform int count,
    uniform int features, uniform float depth, uniform float seconds, uniform float coverScale,
    uniform float speedScale, uniform float outwardScale)
{
    int piece = itemOf(group, local);
    if (piece >= count) return;
    Lattice lattice = Lattice(dims);
    Links links = linksAtEnd(walls, lattice, WALL);
    float3 last = float3(lattice.size - 1);
    float4 own = pieces[piece];
    float3 velocity = pieces[2 * count + piece].xyz;
    int at = lattice.index(int3(clamp(own.xyz, float3(0.0), last)));
    float3 flow = 0.5 * float3(u[at] + u[at + lattice.strides.x], v[at] + v[at + lattice.strides.y],
        w[at] + w[at + 1]);
    float3 trail = (flow - velocity) * seconds;
    float3 normal = pieces[3 * count + piece].xyz;
    float3 layer = normal * depth;
    int2 points = int2(pointsAlong(trail), pointsAlong(layer));
    float height = (features & SWEEPS) != 0 ? abs(dot(normal, trail)) : depth;
    float share = own.w * height / float(points.x * points.y) * coverScale;
    float4 carried = float4(velocity * speedScale, 1.0);
    if ((features & OUTWARD) != 0) carried.xyz += outward[piece].xyz * outwardScale;
    if ((features & WEIGHTS) != 0) carried *= weights[piece];
    bool isInside = lattice.contains(int3(own.xyz));
    int first = isInside ? at : -1;
    for (int step = 0; step < points.x; step++) {
        float3 point =
            own.xyz + pieces[count + piece].xyz + trail * ((float(step) + 0.5) / float(points.x));
        bool isHeld = all(point > float3(-0.52)) && all(point < last + 0.52);
        // A piece that has left the domain starts where its trail comes in.
        if (first < 0 && isHeld) first = lattice.index(int3(clamp(point + 0.5, float3(0.0), last)));
        if (first < 0 || !(isHeld || isInside)) continue;
        if (links.fills(first)) continue;
        for (int level = 0; level < points.y; level++) {
            float3 goal = clamp(point + layer * ((float(level) + 0.5) / float(points.y) - 0.5),
                float3(0.0), last);
            Corners corners = links.corners(links.walk(lattice.cell(first), goal), -1);
            for (int corner = 0; corner < 8; corner++) {
                float part = share * corners.weight(corner);
                int4 parts = int4(floor(carried * part + 0.5));
                int cell = corners.base + lattice.corner(corner);
                int sums = 4 * cell;
                if ((features & WEIGHTS) != 0 && part >= 0.5) bare[cell].add(int(part + 0.5));
                if (parts.x != 0) covers[sums].add(parts.x);
                if (parts.y != 0) covers[sums + 1].add(parts.y);
                if (parts.z != 0) covers[sums + 2].add(parts.z);
                if (parts.w != 0) covers[sums + 3].add(parts.w);
            }
        }
    }
}
