// How samples become a mean and its variance, in single precision.
//
// A point's samples are cut into slices. A slice gives its mean and Σ (sample − mean)², and the
// slices are then added in order. So the bits do not depend on how slices are dealt to launches.
module pointwise_moments;

public static const uint groupSize = 64;
// The host's `SLICE`.
public static const uint sliceSize = 256;

// The points and the slices that one launch takes. The host's twin is pointwise/batches.rs.
public struct Batch
{
    public uint firstPoint;
    public uint points;
    public uint firstSample;
    public uint samples;

    public __init(int4 words)
    {
        firstPoint = uint(words.x);
        points = uint(words.y);
        firstSample = uint(words.z);
        samples = uint(words.w);
    }

    public uint slices() { return (samples + sliceSize - 1) / sliceSize; }

    // Where a slice ends, in samples from the batch's first.
    public uint end(uint slice) { return min((slice + 1) * sliceSize, samples); }

    // Where the moments of a slice are kept, for a point that is counted from the batch's first.
    public uint slot(uint point, uint slice) { return 2 * (slice * points + point); }
}

public struct Moments
{
    public float3 mean;
    public float count;
    public float3 spread;

    public __init()
    {
        mean = float3(0.0);
        count = 0.0;
        spread = float3(0.0);
    }

    [mutating]
    public void merge(float3 otherMean, float otherCount, float3 otherSpread)
    {
        let change = otherMean - mean;
        let share = count == 0.0 ? 1.0 : otherCount / (count + otherCount);
        mean += change * share;
        spread += otherSpread + change * change * (count * share);
        count += otherCount;
    }

    [mutating]
    public void add(float3 sample)
    {
        merge(sample, 1.0, float3(0.0));
    }

    public void store(RWStructuredBuffer<float4> partials, uint slot)
    {
        partials[slot] = float4(mean, count);
        partials[slot + 1] = float4(spread, 0.0);
    }
}

groupshared float4 means[groupSize];
groupshared float4 spreads[groupSize];

// Merges the moments of a group's threads by a tree. The first thread gets the result.
public Moments mergeGroup(uint lane, Moments own)
{
    var merged = own;
    for (uint width = groupSize / 2; width > 0; width /= 2)
    {
        if (lane >= width && lane < 2 * width)
        {
            means[lane] = float4(merged.mean, merged.count);
            spreads[lane] = float4(merged.spread, 0.0);
        }
        GroupMemoryBarrierWithGroupSync();
        if (lane < width)
            merged.merge(means[lane + width].xyz, means[lane + width].w, spreads[lane + width].xyz);
    }
    return merged;
}
