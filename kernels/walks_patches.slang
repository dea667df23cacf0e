// Between the nodes of the band and the patches. The flux R into a patch is the sum over its nodes,
// and q − R, the rest of its single layer, goes back to the nodes of its elements by their area.

import threads;

static const uint LANES = 32;
groupshared float sums[LANES];

// One group for each patch, whose nodes are those from nodes[ends[patch]] to the next patch's.
[shader("compute")]
[numthreads(32, 1, 1)]
void walksGather(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<uint> ends,
    uniform StructuredBuffer<uint> nodes,
    uniform StructuredBuffer<float> charges,
    uniform RWStructuredBuffer<float> flux,
    uniform uint patches)
{
    uint own = groupIndex(group);
    float sum = 0.0;
    if (own < patches)
        for (uint member = ends[own] + local.x; member < ends[own + 1]; member += LANES)
            sum += charges[nodes[member]];
    sums[local.x] = sum;
    for (uint reach = LANES / 2; reach > 0; reach /= 2)
    {
        GroupMemoryBarrierWithGroupSync();
        if (local.x < reach)
            sums[local.x] += sums[local.x + reach];
    }
    if (own < patches && local.x == 0)
        flux[own] = sums[0];
}

// One thread for each node. Its elements, from ends[node] on, are pairs of words: the patch, and
// the element's share of its area.
[shader("compute")]
[numthreads(64, 1, 1)]
void walksSpread(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<uint> ends,
    uniform StructuredBuffer<uint> elements,
    uniform StructuredBuffer<float> flux,
    uniform StructuredBuffer<float> layer,
    uniform RWStructuredBuffer<float> charges,
    uniform uint count)
{
    uint node = threadIndex(group, local, 64);
    if (node >= count)
        return;
    float charge = charges[node];
    for (uint element = ends[node]; element < ends[node + 1]; element++)
    {
        uint own = elements[2 * element];
        charge += (layer[own] - flux[own]) * asfloat(elements[2 * element + 1]);
    }
    charges[node] = charge;
}
