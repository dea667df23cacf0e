// Sums of samples: value = ⟨v⟩, and its variance = Σ (v − ⟨v⟩)² / N (N − 1).
import threads;
import pointwise_moments;

// The moments of each slice of stored samples. A group takes one slice of one point.
[shader("compute")]
[numthreads(64, 1, 1)]
void pointwise_slices(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float4> samples,
    uniform RWStructuredBuffer<float4> partials,
    uniform int4 range)
{
    let batch = Batch(range);
    let point = groupIndex(group) % batch.points;
    let slice = groupIndex(group) / batch.points;
    var moments = Moments();
    for (uint sample = slice * sliceSize + local.x; sample < batch.end(slice); sample += groupSize)
        moments.add(samples[point * batch.samples + sample].xyz);
    moments = mergeGroup(local.x, moments);
    if (local.x == 0 && slice < batch.slices())
        moments.store(partials, batch.slot(point, slice));
}

// Adds a batch's slices to each point's totals, and after the last of `count` samples adds the term
// to the estimate. The totals are taken about the first slice's mean, so that they stay small.
[shader("compute")]
[numthreads(64, 1, 1)]
void pointwise_total(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<float4> partials,
    uniform RWStructuredBuffer<float4> totals,
    uniform RWStructuredBuffer<float4> estimates,
    uniform int4 range,
    uniform uint count)
{
    let batch = Batch(range);
    let index = threadIndex(group, local, 64);
    if (index >= batch.points)
        return;
    let point = batch.firstPoint + index;
    let isFirst = batch.firstSample == 0;
    let pivot = isFirst ? partials[batch.slot(index, 0)].xyz : totals[3 * point].xyz;
    var sum = isFirst ? float3(0.0) : totals[3 * point + 1].xyz;
    var squares = isFirst ? float3(0.0) : totals[3 * point + 2].xyz;
    for (uint slice = 0; slice < batch.slices(); slice++)
    {
        let mean = partials[batch.slot(index, slice)];
        let excess = mean.xyz - pivot;
        sum += excess * mean.w;
        squares += partials[batch.slot(index, slice) + 1].xyz + excess * excess * mean.w;
    }
    totals[3 * point] = float4(pivot, 0.0);
    totals[3 * point + 1] = float4(sum, 0.0);
    totals[3 * point + 2] = float4(squares, 0.0);
    if (batch.firstSample + batch.samples == count)
    {
        let n = float(count);
        estimates[2 * point] += float4(pivot + sum / n, 0.0);
        estimates[2 * point + 1] += float4((squares - sum * (sum / n)) / n / (n - 1.0), 0.0);
    }
}
