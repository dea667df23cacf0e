// Arithmetic on whole buffers, and at listed places in them.

import lattice;
import reduce;
import threads;

// own = a own + b other.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void combine(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform RWStructuredBuffer<float> own,
    uniform StructuredBuffer<float> other, uniform int count, uniform float a, uniform float b)
{
    int i = itemOf(group, local);
    if (i < count) own[i] = (a == 0.0 ? 0.0 : a * own[i]) + b * other[i];
}

// own = max(own + addend, least).
[shader("compute")] [numthreads(GROUP, 1, 1)]
void shift_values(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform RWStructuredBuffer<float> own,
    uniform int count, uniform float addend, uniform float least)
{
    int i = itemOf(group, local);
    if (i < count) own[i] = max(own[i] + addend, least);
}

// field = a field + b values at `places`, no two of which are the same.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void combine_at(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform RWStructuredBuffer<float> field, uniform StructuredBuffer<int> places,
    uniform StructuredBuffer<float> values, uniform int count, uniform float a, uniform float b)
{
    int i = itemOf(group, local);
    if (i < count) field[places[i]] = a * field[places[i]] + b * values[i];
}

// A source thins what is there with clear air.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void dilute(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform RWStructuredBuffer<float> field, uniform StructuredBuffer<int> places,
    uniform StructuredBuffer<float> rates, uniform int count, uniform float seconds)
{
    int i = itemOf(group, local);
    if (i < count && rates[i] < 0.0) field[places[i]] *= exp(rates[i] * seconds);
}

[shader("compute")] [numthreads(GROUP, 1, 1)]
void clear_block(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform RWStructuredBuffer<float> field, uniform int4 dims, uniform int4 low,
    uniform int4 size)
{
    int3 node = nodeOf(group, local, size.xyz);
    if (node.x < size.x) field[Lattice(dims).index(node + low.xyz)] = 0.0;
}

// Raises peaks[slot] to the largest magnitude. The `threads` stride through the values together.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void largest(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> values,
    uniform RWStructuredBuffer<Atomic<uint>> peaks, uniform int count, uniform int threads,
    uniform int slot)
{
    uint top = 0;
    for (int i = itemOf(group, local); i < count; i += threads) {
        top = max(top, magnitude(values[i]));
    }
    top = groupLargest(local.x, top);
    if (local.x == 0) peaks[slot].max(top);
}
