// Flexible conjugate gradients over the sweeps, as in the core's sweeps.rs, with their scalars kept
// on the device. Each slot of `directions` has a sweep's charges, local pressure, whole pressure
// and flux. A sum over the nodes takes two kernels: PARTS groups each add up a share, and the next
// kernel adds up those.

import lattice;
import reduce;
import threads;

static const int PARTS = 16;
static const int CHARGES = 0;
static const int LOCAL = 1;
static const int PRESSURE = 2;
static const int FLUX = 3;

int placeOf(int slot, int vector, int count) { return (4 * slot + vector) * count; }

float sumOfParts(StructuredBuffer<float> parts, int sum) {
    float total = 0.0;
    for (int part = 0; part < PARTS; part++) total += parts[sum * PARTS + part];
    return total;
}

[shader("compute")] [numthreads(GROUP, 1, 1)]
void sweep_charge_parts(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float> charges, uniform RWStructuredBuffer<float> parts,
    uniform int count)
{
    float sum = 0.0;
    for (int i = itemOf(group, local); i < count; i += PARTS * int(GROUP)) sum += charges[i];
    sum = groupSum(local.x, sum);
    if (local.x == 0) parts[groupIndex(group)] = sum;
}

// A closed box can hold no net charge.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void sweep_neutralise(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> parts,
    uniform RWStructuredBuffer<float> charges, uniform int count)
{
    int i = itemOf(group, local);
    if (i < count) charges[i] -= sumOfParts(parts, 0) / float(count);
}

// The sweep worked on `scale` times the residual, and did not answer what is `left`.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void sweep_store(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int> cells,
    uniform StructuredBuffer<float> potential, uniform StructuredBuffer<float> charges,
    uniform StructuredBuffer<float> pressure, uniform StructuredBuffer<float> residual,
    uniform StructuredBuffer<float> left, uniform RWStructuredBuffer<float> directions,
    uniform int count, uniform int slot, uniform float scale)
{
    int i = itemOf(group, local);
    if (i >= count) return;
    directions[placeOf(slot, CHARGES, count) + i] = charges[i];
    directions[placeOf(slot, LOCAL, count) + i] = pressure[i];
    directions[placeOf(slot, PRESSURE, count) + i] = potential[cells[i]] + pressure[i];
    directions[placeOf(slot, FLUX, count) + i] = residual[i] * scale - left[i];
}

// Sum number s is the slot's pressure times the flux of slot s. Sum number `slots` is that
// pressure times the residual.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void sweep_products(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float> directions, uniform StructuredBuffer<float> residual,
    uniform RWStructuredBuffer<float> parts, uniform int count, uniform int slot,
    uniform int slots)
{
    int other = int(groupIndex(group)) / PARTS;
    float sum = 0.0;
    for (int i = itemOf(group, local) % (PARTS * int(GROUP)); i < count; i += PARTS * int(GROUP)) {
        float factor = residual[i];
        if (other < slots) factor = directions[placeOf(other, FLUX, count) + i];
        sum += directions[placeOf(slot, PRESSURE, count) + i] * factor;
    }
    sum = groupSum(local.x, sum);
    if (local.x == 0) parts[groupIndex(group)] = sum;
}

groupshared float overlaps[GROUP];

// Makes the slot conjugate to the others.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void sweep_conjugate(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> parts,
    uniform StructuredBuffer<float> energies, uniform RWStructuredBuffer<float> directions,
    uniform int count, uniform int slot, uniform int slots)
{
    int own = int(local.x);
    if (own < slots && own != slot) overlaps[own] = sumOfParts(parts, own) / energies[own];
    GroupMemoryBarrierWithGroupSync();
    int i = itemOf(group, local);
    if (i >= 4 * count) return;
    float value = directions[placeOf(slot, 0, count) + i];
    for (int other = 0; other < slots; other++) {
        if (other != slot) value -= overlaps[other] * directions[placeOf(other, 0, count) + i];
    }
    directions[placeOf(slot, 0, count) + i] = value;
}

// Steps along the slot, if it found anything. `report` gets the largest residual and the energy.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void sweep_advance(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> parts,
    uniform StructuredBuffer<float> directions, uniform RWStructuredBuffer<float> charges,
    uniform RWStructuredBuffer<float> pressure, uniform RWStructuredBuffer<float> residual,
    uniform RWStructuredBuffer<float> energies, uniform RWStructuredBuffer<Atomic<uint>> report,
    uniform int count, uniform int slot, uniform int slots)
{
    int i = itemOf(group, local);
    float energy = sumOfParts(parts, slot);
    uint top = 0;
    if (i < count) {
        if (energy > 0.0) {
            float length = sumOfParts(parts, slots) / energy;
            charges[i] += length * directions[placeOf(slot, CHARGES, count) + i];
            pressure[i] += length * directions[placeOf(slot, LOCAL, count) + i];
            residual[i] -= length * directions[placeOf(slot, FLUX, count) + i];
        }
        top = magnitude(residual[i]);
    }
    top = groupLargest(local.x, top);
    if (local.x == 0) report[0].max(top);
    if (i == 0) {
        energies[slot] = energy;
        report[1].max(asuint(energy));
    }
}
