// The bounce operator T, as a list of walkers: one for each half of each line.
//
// A walker adds ±weight to Tᵢⱼ for its source patch j and each patch i that it lands on. Its
// landings are stored slot by slot, as 2·patch, plus 1 if the sign is negative.

public static const int NO_PATCH = -1;

public struct Walker
{
    public int source;
    public float weight;
    public uint landed;
    // How often it was mirrored at closed sides.
    public uint mirrors;
    // While it is in a solid, the patch that it came in by.
    public int entry;

    public int4 packed()
    {
        return int4(source, asint(weight), int(landed | (mirrors << 8)), entry);
    }
}

public Walker unpackWalker(int4 words)
{
    Walker walker;
    walker.source = words.x;
    walker.weight = asfloat(words.y);
    walker.landed = uint(words.z) & 255;
    walker.mirrors = uint(words.z) >> 8;
    walker.entry = words.w;
    return walker;
}

public Walker newWalker(int source, float weight)
{
    return unpackWalker(int4(source, asint(weight), 0, NO_PATCH));
}

// Records a landing of the walker `index`, of `total`.
public void land(RWStructuredBuffer<int> landings, uint index, uint total, inout Walker walker,
    int target, bool isNegative)
{
    landings[walker.landed * total + index] = 2 * target + (isNegative ? 1 : 0);
    walker.landed++;
}

// How far away a ray leaves a domain of `size` voxels, and along which axis.
public float exitDistance(float3 origin, float3 direction, int3 size, out int axis)
{
    float3 below = origin + 0.5;
    float3 above = float3(size) - 0.5 - origin;
    float x = (direction.x > 0.0 ? above.x : below.x) / max(abs(direction.x), 1e-9);
    float y = (direction.y > 0.0 ? above.y : below.y) / max(abs(direction.y), 1e-9);
    float z = (direction.z > 0.0 ? above.z : below.z) / max(abs(direction.z), 1e-9);
    axis = x <= y && x <= z ? 0 : (y <= z ? 1 : 2);
    return max(min(x, min(y, z)), 0.0);
}

// Asks the next line query for the hits from `first` on, to a voxel beyond the domain's side.
public void aim(RWStructuredBuffer<float4> rays, uint ray, float3 origin, float3 direction,
    float first, int3 size)
{
    int axis;
    rays[2 * ray] = float4(origin, exitDistance(origin, direction, size, axis) + 1.0);
    rays[2 * ray + 1] = float4(direction, first);
}

// Leaves a ray out of all further queries.
public void retire(RWStructuredBuffer<float4> rays, uint ray)
{
    rays[2 * ray] = float4(0.0, 0.0, 0.0, -1.0);
    rays[2 * ray + 1] = float4(1.0, 0.0, 0.0, 0.0);
}
