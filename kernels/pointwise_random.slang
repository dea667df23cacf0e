// Random streams that depend on a seed and on what they are for, and the basic samplers.
//
// A stream is 128 bits. Each draw hashes them: a linear congruential step in every word, then two
// rounds of products between the words with a shift in between.
module pointwise_random;

public static const float pi = 3.14159265359;

public static const uint forVolume = 0;
public static const uint forArea = 1;
public static const uint forWalks = 2;
public static const uint forHeat = 3;

uint4 stir(uint4 v)
{
    v.x += v.y * v.w;
    v.y += v.z * v.x;
    v.z += v.x * v.y;
    v.w += v.y * v.z;
    return v;
}

uint4 scramble(uint4 words)
{
    let v = stir(words * 1664525u + 1013904223u);
    return stir(v ^ (v >> 16));
}

public struct Random
{
    public uint4 state;

    // An independent stream for each choice of the three words.
    public Random fork(uint a, uint b, uint c)
    {
        return { scramble(state ^ uint4(a, b, c, 0x9e3779b9u)) };
    }

    // The stream of one point, whichever list the point is part of.
    public Random at(float3 x)
    {
        return fork(asuint(x.x), asuint(x.y), asuint(x.z));
    }

    [mutating]
    public uint4 bits()
    {
        state = scramble(state);
        return state;
    }

    // Four numbers, uniform between 0 and 1 and never either.
    [mutating]
    public float4 uniforms()
    {
        return (float4(bits() >> 9) + 0.5) / 8388608.0;
    }
}

// A unit vector, with density 1 / |∂B|. In 2D its z is 0.
public float3 direction(int dimension, float2 u)
{
    let z = dimension == 2 ? 0.0 : 2.0 * u.y - 1.0;
    let angle = (2.0 * u.x - 1.0) * pi;
    let across = sqrt(max(1.0 - z * z, 0.0));
    return normalize(float3(across * cos(angle), across * sin(angle), z));
}

// γ with density γ^(d/2 − 1) e^(−γ) / Γ(d/2): −ln α in 2D, plus ξ²/2 in 3D for a normal ξ.
public float gamma(int dimension, float3 u)
{
    let cosine = dimension == 2 ? 0.0 : cos(pi * u.z);
    // A GPU's logarithm may have the wrong sign just below 1.
    return max(-log(u.x) - log(u.y) * cosine * cosine, 1e-9);
}
