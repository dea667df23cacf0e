// Dissolving, cooling and burning, as in the core's cpu/combustion.rs, and what fire and colour
// add to advection.

import lattice;
import links;

[shader("compute")] [numthreads(GROUP, 1, 1)]
void scale_values(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform RWStructuredBuffer<float> field,
    uniform int count, uniform float share)
{
    int i = itemOf(group, local);
    if (i < count) field[i] *= share;
}

// Writes the mean root of the fuel over the step, in the cells that are hot or beside a hot one.
// A flame of 1 takes the fuel `taken`. Unless the fire `spreads`, only a flame that is too weak to
// light others is lit by a neighbour.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void ignite(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> fuel,
    uniform StructuredBuffer<float> temperature, uniform StructuredBuffer<uint> walls,
    uniform RWStructuredBuffer<float> flame, uniform int4 dims, uniform float ignition,
    uniform float taken, uniform float flameTemperature, uniform int spreads)
{
    Lattice lattice = Lattice(dims);
    int3 cell = nodeOf(group, local, lattice.size);
    if (cell.x >= lattice.size.x) return;
    int at = lattice.index(cell);
    float own = 0.0;
    if (fuel[at] > 0.0 && taken > 0.0) {
        float hottest = temperature[at];
        for (int side = 0; side < 6; side++) {
            if (lattice.contains(cell + unit(side / 2) * (side % 2 * 2 - 1))
                && !linksAtEnd(walls, lattice, WALL).blocks(at, side)) {
                hottest = max(hottest, temperature[lattice.neighbour(at, side)]);
            }
        }
        float root = sqrt(fuel[at]);
        float fall = min(root, 0.5 * taken);
        own = fall * (2.0 * root - fall) / taken;
        bool mayCatch = spreads != 0 || flameTemperature * min(own, 1.0) < ignition;
        if ((mayCatch ? hottest : temperature[at]) < ignition) own = 0.0;
    }
    flame[at] = own;
}

// A flame of 1 takes the fuel `taken`.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void burn(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> flame,
    uniform RWStructuredBuffer<float> fuel, uniform RWStructuredBuffer<float> temperature,
    uniform int count, uniform float taken, uniform float flameTemperature)
{
    int i = itemOf(group, local);
    if (i >= count) return;
    if (flame[i] <= 0.0) return;
    float root = max(sqrt(fuel[i]) - 0.5 * taken, 0.0);
    if (taken > 0.0) fuel[i] = root * root;
    temperature[i] = max(temperature[i], flameTemperature * min(flame[i], 1.0));
}

// Adds what a linear burn leaves. `gain` is for a cell that has all the fuel `taken`.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void add_linear_product(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> fuel,
    uniform RWStructuredBuffer<float> field, uniform int count, uniform float taken,
    uniform float gain)
{
    int i = itemOf(group, local);
    if (i < count) field[i] += gain * (clamp(fuel[i], 0.0, taken) / taken);
}

// The flame's temperature goes from `low` at its tips to `high`.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void burn_linearly(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform RWStructuredBuffer<float> flame,
    uniform RWStructuredBuffer<float> fuel, uniform RWStructuredBuffer<float> temperature,
    uniform int count, uniform float taken, uniform float low, uniform float high)
{
    int i = itemOf(group, local);
    if (i >= count) return;
    fuel[i] = max(fuel[i] - taken, 0.0);
    flame[i] = sqrt(min(fuel[i], 1.0));
    if (flame[i] > 0.0) temperature[i] = low + (high - low) * flame[i];
}

// Air in a flame of 1 has grown by the share `growth`.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void scale_in_flames(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform RWStructuredBuffer<float> field,
    uniform StructuredBuffer<float> flame, uniform int count, uniform float growth,
    uniform int thins)
{
    int i = itemOf(group, local);
    if (i >= count) return;
    float volume = 1.0 + growth * flame[i];
    field[i] = thins != 0 ? field[i] / volume : field[i] * volume;
}

[shader("compute")] [numthreads(GROUP, 1, 1)]
void clamp_tint(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform RWStructuredBuffer<float> tint,
    uniform StructuredBuffer<float> density, uniform int count)
{
    int i = itemOf(group, local);
    // A tint that is only short of the density by rounding is a pure colour.
    if (i < count) tint[i] = max(tint[i] > (1.0 - 1e-6) * density[i] ? density[i] : tint[i], 0.0);
}

// A run is its first cell, and the one past its last.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void sum_runs(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int> runs,
    uniform StructuredBuffer<float> field, uniform RWStructuredBuffer<float> sums,
    uniform int count)
{
    int i = itemOf(group, local);
    if (i >= count) return;
    float sum = 0.0;
    for (int at = runs[2 * i]; at < runs[2 * i + 1]; at++) sum += field[at];
    sums[i] = sum;
}
