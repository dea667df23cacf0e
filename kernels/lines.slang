// The hits of rays on triangles, through our own bounding volume hierarchy.
//
// Ray r is rays[2r] = (origin, last t) and rays[2r + 1] = (direction, first t). Its KEPT nearest
// hits are sorted by t and then by triangle: slot s has t in hits[2s·count + r] and the triangle in
// hits[(2s + 1)·count + r]. A full list means that there may be more, for a later ray to find.
//
// The nodes are in depth-first order and each names the node after its subtree, so there is no stack.

import threads;
import lines_format;

// Inserts a hit into the sorted list of `ray`, which holds `kept`. A full list loses its farthest.
void keep(RWStructuredBuffer<uint> hits, uint count, uint ray, inout uint kept, float t, uint index)
{
    uint slot = kept;
    for (; slot > 0; slot--)
    {
        uint before = hitAt(slot - 1, ray, count);
        float otherT = asfloat(hits[before]);
        uint other = hits[before + count];
        if (otherT < t || (otherT == t && other < index))
            break;
        if (slot < KEPT)
        {
            hits[before + 2 * count] = asuint(otherT);
            hits[before + 3 * count] = other;
        }
    }
    if (slot < KEPT)
    {
        hits[hitAt(slot, ray, count)] = asuint(t);
        hits[hitAt(slot, ray, count) + count] = index;
    }
    kept = min(kept + 1, KEPT);
}

// Cramer's rule, with a little slack so that no line slips between two triangles.
bool meets(float3 origin, float3 direction, float3 corner, float3 ab, float3 ac, out float t)
{
    float3 normal = cross(ab, ac);
    float3 toCorner = corner - origin;
    float3 moment = cross(direction, toCorner);
    float slope = dot(normal, direction);
    bool isParallel = abs(slope) < 1e-25;
    float scale = 1.0 / (isParallel ? 1.0 : slope);
    float u = -dot(moment, ac) * scale;
    float v = dot(moment, ab) * scale;
    t = dot(normal, toCorner) * scale;
    return !isParallel && u >= -1e-5 && v >= -1e-5 && u + v <= 1.0 + 1e-5;
}

float finiteInverse(float x)
{
    return 1.0 / (abs(x) < 1e-20 ? 1e-20 : x);
}

// Node n is nodes[2n] = (low corner, node after its subtree) and nodes[2n + 1] = (high corner,
// 16·first triangle + triangles), with no triangles unless it is a leaf.
[shader("compute")]
[numthreads(64, 1, 1)]
void linesTrace(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<int4> nodes,
    uniform StructuredBuffer<float4> triangles,
    uniform StructuredBuffer<float4> rays,
    uniform RWStructuredBuffer<uint> counts,
    uniform RWStructuredBuffer<uint> hits,
    uniform uint nodeCount,
    uniform uint count)
{
    uint ray = threadIndex(group, local, 64);
    if (ray >= count)
        return;
    float3 origin = rays[2 * ray].xyz;
    float3 direction = rays[2 * ray + 1].xyz;
    float first = rays[2 * ray + 1].w;
    float last = rays[2 * ray].w;
    float3 inverse =
        float3(finiteInverse(direction.x), finiteInverse(direction.y), finiteInverse(direction.z));

    uint kept = 0;
    uint node = first <= last ? 0 : nodeCount;
    while (node < nodeCount)
    {
        int4 low = nodes[2 * node];
        int4 high = nodes[2 * node + 1];
        float3 toLow = (asfloat(low.xyz) - origin) * inverse;
        float3 toHigh = (asfloat(high.xyz) - origin) * inverse;
        float3 enters = min(toLow, toHigh);
        float3 leaves = max(toLow, toHigh);
        if (max(max(enters.x, enters.y), max(enters.z, first)) >
            min(min(leaves.x, leaves.y), min(leaves.z, last)))
        {
            node = uint(low.w);
            continue;
        }
        node++;
        uint start = uint(high.w) >> 4;
        uint end = start + (uint(high.w) & 15);
        for (uint index = start; index < end; index++)
        {
            float t;
            bool isMet = meets(origin, direction, triangles[3 * index].xyz,
                triangles[3 * index + 1].xyz, triangles[3 * index + 2].xyz, t);
            if (isMet && t >= first && t <= last)
            {
                keep(hits, count, ray, kept, t, index);
                if (kept == KEPT)
                    last = asfloat(hits[hitAt(KEPT - 1, ray, count)]);
            }
        }
    }
    counts[ray] = kept;
}
