// Follows each walker past the hits of its last line query, and aims its next one.
//
// A hit counts +1 where the walker leaves a solid and −1 where it enters one. A sheet counts both.
// A walker that reaches a closed side within a solid is mirrored. One that runs out of mirrors,
// queries or slots lands where it entered its solid, so the hits of a line always sum to 1.

import threads;
import lines_format;
import walks_places;
import walks_walker;

// Hits within this depth of a sheet belong to the same wall.
static const float SAME_WALL = 1.1;

// The unit normal of a triangle, towards the start of a ray.
float3 frontOf(StructuredBuffer<float4> triangles, uint index, float3 direction)
{
    float3 normal = cross(triangles[3 * index + 1].xyz, triangles[3 * index + 2].xyz);
    float square = dot(normal, normal);
    normal = square > 1e-36 ? normal / sqrt(square) : direction;
    return dot(normal, direction) < 0.0 ? normal : -normal;
}

// `domain` is its size, and a bit for each closed side. The `count` rays of this batch are the
// walkers from `first` on, of `total`, and each has `slots` for its landings. `queriesLeft` is how
// many line queries are still to come.
[shader("compute")]
[numthreads(64, 1, 1)]
void walksFollow(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float4> triangles,
    uniform StructuredBuffer<uint> counts,
    uniform StructuredBuffer<uint> hits,
    uniform StructuredBuffer<int4> table,
    uniform RWStructuredBuffer<float4> rays,
    uniform RWStructuredBuffer<int4> walkers,
    uniform RWStructuredBuffer<int> landings,
    uniform int4 domain,
    uniform uint mask,
    uniform float width,
    uniform uint first,
    uniform uint count,
    uniform uint total,
    uniform uint slots,
    uniform uint mostMirrors,
    uniform uint queriesLeft)
{
    uint ray = threadIndex(group, local, 64);
    if (ray >= count)
        return;
    float3 origin = rays[2 * ray].xyz;
    float3 direction = rays[2 * ray + 1].xyz;
    float clear = rays[2 * ray + 1].w;
    float last = rays[2 * ray].w;
    if (last < clear)
        return;
    uint index = first + ray;
    Walker walker = unpackWalker(walkers[index]);

    uint found = counts[ray];
    bool isFull = false;
    for (uint slot = 0; slot < found && !isFull; slot++)
    {
        float t = asfloat(hits[hitAt(slot, ray, count)]);
        // The first hit always counts, so that each query gets further than the last.
        if (slot > 0 && t < clear)
            continue;
        float3 at = origin + direction * t;
        float3 front = frontOf(triangles, hits[hitAt(slot, ray, count) + count], direction);
        bool isThin;
        int behind = patchAt(table, mask, width, at, -front, isThin);
        float depth = 1e-3;
        if (walker.entry == NO_PATCH)
        {
            int before = patchAt(table, mask, width, at, front, isThin);
            if (isThin)
                depth = SAME_WALL;
            if (before != NO_PATCH && !(isThin && behind == NO_PATCH))
            {
                land(landings, index, total, walker, before, true);
                if (isThin)
                    land(landings, index, total, walker, behind, false);
                else
                    walker.entry = before;
            }
        }
        else if (behind != NO_PATCH)
        {
            land(landings, index, total, walker, behind, false);
            walker.entry = NO_PATCH;
        }
        clear = t + depth / max(abs(dot(direction, front)), 0.01);
        // The next solid would take two slots.
        isFull = walker.entry == NO_PATCH && walker.landed + 2 > slots;
    }

    bool goesOn = false;
    if (found == KEPT && clear <= last)
        goesOn = !isFull;
    else if (walker.entry != NO_PATCH)
    {
        int axis;
        origin += direction * exitDistance(origin, direction, domain.xyz, axis);
        float3 along = float3(axis == 0 ? 1.0 : 0.0, axis == 1 ? 1.0 : 0.0, axis == 2 ? 1.0 : 0.0);
        float speed = dot(direction, along);
        if (((uint(domain.w) >> uint(2 * axis + (speed > 0.0 ? 1 : 0))) & 1) == 1)
        {
            direction -= 2.0 * speed * along;
            clear = 0.0;
            goesOn = walker.mirrors < mostMirrors;
            walker.mirrors++;
        }
        else
        {
            bool isThin;
            int outside = patchAt(table, mask, width, origin, speed > 0.0 ? along : -along, isThin);
            walker.entry = outside == NO_PATCH ? walker.entry : outside;
        }
    }

    if (goesOn && queriesLeft > 0)
        aim(rays, ray, origin, direction, clear, domain.xyz);
    else
    {
        if (walker.entry != NO_PATCH)
            land(landings, index, total, walker, walker.entry, false);
        retire(rays, ray);
    }
    walkers[index] = walker.packed();
}
