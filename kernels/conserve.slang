// Scales the advected smoke by the smooth ratio of its two weighings, as in the core's conserve.rs.
// The pockets that use node n are users[starts[n]] up to users[starts[n + 1]].

import lattice;
import links;
import pockets;

// Gives a node the sum of its pockets' means.
float spread(StructuredBuffer<float> values, int first, StructuredBuffer<int> nodes,
    StructuredBuffer<int> users, int begin, int end)
{
    float sum = 0.0;
    for (int user = begin; user < end; user++) {
        float own = 0.0;
        for (int corner = 0; corner < 8; corner++) {
            own += values[first + nodes[8 * users[user] + corner]];
        }
        sum += own / 8.0;
    }
    return sum;
}

// All that was found, and then all that was expected, each over the node's uses.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void node_weights(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<uint> sums,
    uniform StructuredBuffer<int> starts, uniform RWStructuredBuffer<float> weights,
    uniform int count)
{
    int node = itemOf(group, local);
    if (node >= count) return;
    for (int pushed = 0; pushed < 2; pushed++) {
        int at = 4 * node + 2 * pushed;
        float sum = float(sums[at]) + 4294967296.0 * float(sums[at + 1]);
        weights[pushed * count + node] = sum / float(starts[node + 1] - starts[node]);
    }
}

[shader("compute")] [numthreads(GROUP, 1, 1)]
void node_ratios(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float> weights, uniform StructuredBuffer<int> nodes,
    uniform StructuredBuffer<int> starts, uniform StructuredBuffer<int> users,
    uniform StructuredBuffer<uint> drained, uniform RWStructuredBuffer<float> ratios,
    uniform int count)
{
    int node = itemOf(group, local);
    if (node >= count) return;
    float found = spread(weights, 0, nodes, users, starts[node], starts[node + 1]);
    float expected = spread(weights, count, nodes, users, starts[node], starts[node + 1]);
    ratios[node] = found > 0.0 && byteAt(drained, node) == 0 ? expected / found : 1.0;
}

[shader("compute")] [numthreads(GROUP, 1, 1)]
void node_scales(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> ratios,
    uniform StructuredBuffer<int> nodes, uniform StructuredBuffer<int> starts,
    uniform StructuredBuffer<int> users, uniform RWStructuredBuffer<float> scales,
    uniform int count)
{
    int node = itemOf(group, local);
    if (node >= count) return;
    int begin = starts[node];
    scales[node] =
        spread(ratios, 0, nodes, users, begin, starts[node + 1]) / float(starts[node + 1] - begin);
}

[shader("compute")] [numthreads(GROUP, 1, 1)]
void rescale_smoke(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform RWStructuredBuffer<float> density, uniform StructuredBuffer<uint> blocks,
    uniform StructuredBuffer<int> nodes, uniform StructuredBuffer<float> scales, uniform int4 dims)
{
    int3 cell = nodeOf(group, local, dims.xyz);
    if (cell.x >= dims.x) return;
    int at = Lattice(dims).index(cell);
    if (density[at] == 0.0) return;
    Corners shares = pocketCorners(blocks, dims.xyz, cell, float3(cell));
    float scale = 0.0;
    [ForceUnroll] for (int corner = 0; corner < 8; corner++) {
        scale += scales[nodes[shares.base + corner]] * shares.weight(corner);
    }
    density[at] *= scale;
}
