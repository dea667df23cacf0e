// What all passes of one pointwise estimate share. The host's twin is pointwise/setting.rs.
//
// Lengths are in voxels, from the centre of the box. In 2D every z is 0.
module pointwise_setting;

import pointwise_random;

// Rounding moves a point by less than this share of its distance from the centre.
static const float rounding = 1e-6;

float4 floats(int4 words)
{
    return float4(asfloat(words.x), asfloat(words.y), asfloat(words.z), asfloat(words.w));
}

public struct Setting
{
    // Half the box's size.
    public float3 extent;
    // 1 / P_U
    public float solidArea;
    // The centre of the lattice's first voxel.
    public float3 firstCentre;
    public float leastTolerance;
    public int3 dims;
    public int dimension;
    public Random random;
    public bool importance;
    public bool antithetic;
    public bool shift;
    public bool boundaryCache;
    public uint nodeCount;
    public uint facetCount;
    public bool hasRoom;
    // M
    public uint pathLength;

    public __init(StructuredBuffer<int4> words)
    {
        let box = floats(words[0]);
        let lattice = floats(words[1]);
        extent = box.xyz;
        solidArea = box.w;
        firstCentre = lattice.xyz;
        leastTolerance = lattice.w;
        dims = words[2].xyz;
        dimension = words[2].w;
        random = { uint4(words[3]) };
        importance = words[4].x != 0;
        antithetic = words[4].y != 0;
        shift = words[4].z != 0;
        boundaryCache = words[4].w != 0;
        nodeCount = uint(words[5].x);
        facetCount = uint(words[5].y);
        hasRoom = words[5].z != 0;
        pathLength = uint(words[5].w);
    }

    public bool inBox(float3 x)
    {
        return all(abs(x) <= extent);
    }

    // Surfaces closer than this touch, at some distance from the centre.
    public float tolerance(float distance)
    {
        return max(leastTolerance, rounding * distance);
    }

    // |∂B|
    public float sphere()
    {
        return dimension == 2 ? 2.0 * pi : 4.0 * pi;
    }

    // 1 / (|∂B| rᵈ) from r², and 0 where that would overflow.
    public float falloff(float square)
    {
        let inverse = square > 1e-20 ? rsqrt(square) : 0.0;
        return inverse * inverse * (dimension == 2 ? 0.5 / pi : inverse * (0.25 / pi));
    }

    // ∇ₓG = r / (|∂B| rᵈ), for r = y − x.
    public float3 gradient(float3 r)
    {
        return r * falloff(dot(r, r));
    }
}
