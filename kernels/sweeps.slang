// The vector work of the conjugate gradients in the core's solver/sweeps.rs. A `direction` holds a
// sweep's charges, local pressure, whole pressure and flux, one after another, and then its energy. A sum
// over the nodes takes two kernels: PARTS groups each add up a share, and the next kernel adds up those.

import lattice;
import reduce;
import threads;

static const int PARTS = 16;
static const int CHARGES = 0;
static const int LOCAL = 1;
static const int PRESSURE = 2;
static const int FLUX = 3;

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

// The sweep worked on `scale` times the residual, and did not answer the `remainder`.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void sweep_store(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<int> cells,
    uniform StructuredBuffer<float> potential, uniform StructuredBuffer<float> charges,
    uniform StructuredBuffer<float> pressure, uniform StructuredBuffer<float> residual,
    uniform StructuredBuffer<float> remainder, uniform RWStructuredBuffer<float> direction,
    uniform int count, uniform float scale)
{
    int i = itemOf(group, local);
    if (i >= count) return;
    direction[CHARGES * count + i] = charges[i];
    direction[LOCAL * count + i] = pressure[i];
    direction[PRESSURE * count + i] = potential[cells[i]] + pressure[i];
    direction[FLUX * count + i] = residual[i] * scale - remainder[i];
}

// Sum 0 is the direction's pressure times the part of `other` that starts at `first`. With twice the
// groups, sum 1 is that pressure times the direction's own flux.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void sweep_products(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float> direction, uniform StructuredBuffer<float> other,
    uniform RWStructuredBuffer<float> parts, uniform int count, uniform int first)
{
    float sum = 0.0;
    for (int i = itemOf(group, local) % (PARTS * int(GROUP)); i < count; i += PARTS * int(GROUP)) {
        float factor = other[first + i];
        if (int(groupIndex(group)) >= PARTS) factor = direction[FLUX * count + i];
        sum += direction[PRESSURE * count + i] * factor;
    }
    sum = groupSum(local.x, sum);
    if (local.x == 0) parts[groupIndex(group)] = sum;
}

// Takes out of the direction its part along an earlier one. Sum 0 is their product.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void sweep_conjugate(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> parts,
    uniform StructuredBuffer<float> earlier, uniform RWStructuredBuffer<float> direction,
    uniform int count)
{
    int i = itemOf(group, local);
    float energy = earlier[4 * count];
    if (i < 4 * count && energy > 0.0) direction[i] -= sumOfParts(parts, 0) / energy * earlier[i];
}

// Steps along the direction, if it found anything. From word `first` on, `report` gets the largest residual
// and the energy.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void sweep_descend(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> parts,
    uniform RWStructuredBuffer<float> direction, uniform RWStructuredBuffer<float> charges,
    uniform RWStructuredBuffer<float> pressure, uniform RWStructuredBuffer<float> residual,
    uniform RWStructuredBuffer<Atomic<uint>> report, uniform int count, uniform int first)
{
    int i = itemOf(group, local);
    float energy = sumOfParts(parts, 1);
    uint top = 0;
    if (i < count) {
        if (energy > 0.0) {
            float length = sumOfParts(parts, 0) / energy;
            charges[i] += length * direction[CHARGES * count + i];
            pressure[i] += length * direction[LOCAL * count + i];
            residual[i] -= length * direction[FLUX * count + i];
        }
        top = magnitude(residual[i]);
    }
    top = groupLargest(local.x, top);
    if (local.x == 0) report[first].max(top);
    if (i == 0) {
        report[first + 1].max(asuint(energy));
        direction[4 * count] = energy;
    }
}
