// Makes the walls of a step from those of the last one, and finds each cell's clearance as in the core's
// boundary_motion/clearance.rs. A cell's nearness is `range` less its clearance.

import lattice;

[shader("compute")] [numthreads(GROUP, 1, 1)]
void copy_words(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<uint> from,
    uniform RWStructuredBuffer<uint> to, uniform int count, uniform int first)
{
    int i = itemOf(group, local);
    if (i < count) to[first + i] = from[i];
}

// Each change is a place and its new word.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void change_words(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<uint> changes,
    uniform RWStructuredBuffer<uint> to, uniform int count, uniform int first)
{
    int i = itemOf(group, local);
    if (i < count) to[first + int(changes[2 * i])] = changes[2 * i + 1];
}

// A run is its first cell and the one past its last.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void seed_nearness(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int> runs,
    uniform RWStructuredBuffer<int> nearness, uniform int count, uniform int range)
{
    int i = itemOf(group, local);
    if (i >= count) return;
    for (int at = runs[2 * i]; at < runs[2 * i + 1]; at++) nearness[at] = range;
}

// Looks both ways by `stride`, within the cell's own stretch of `length` values.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void spread_nearness(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int> from,
    uniform RWStructuredBuffer<int> to, uniform int count, uniform int stride, uniform int length,
    uniform int range)
{
    int at = itemOf(group, local);
    if (at >= count) return;
    int place = at % length;
    int best = from[at];
    for (int step = 1; range - step > best; step++) {
        int way = step * stride;
        if (way <= place) best = max(best, min(from[at - way], range - step));
        if (way < length - place) best = max(best, min(from[at + way], range - step));
    }
    to[at] = best;
}

// Writes the clearances of `count` cells as bytes, from word `first` on.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void pack_clearances(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int> nearness,
    uniform RWStructuredBuffer<uint> to, uniform int count, uniform int first, uniform int range)
{
    int i = itemOf(group, local);
    if (4 * i >= count) return;
    uint word = 0;
    for (int part = 0; part < min(4, count - 4 * i); part++) {
        word |= uint(range - nearness[4 * i + part]) << uint(8 * part);
    }
    to[first + i] = word;
}
