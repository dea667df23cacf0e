// Reads a field through a stencil: trilinearly, and with the term of the core's cubic.rs.

import lattice;
import links;
import sampling;

// A face moves by the mean of its two cells' moves.
float3 moveOf(Sampler reader, StructuredBuffer<float4> moves, int3 node) {
    int3 last = reader.lattice.size - 1;
    float4 high = moves[reader.lattice.index(min(node, last))];
    float4 low = moves[reader.lattice.index(clamp(node - unit(reader.faceAxis), int3(0), last))];
    return 0.5 * (low + high).xyz;
}

float interpolate(StructuredBuffer<float> field, Lattice lattice, Corners corners) {
    float sum = 0.0;
    [ForceUnroll] for (int corner = 0; corner < 8; corner++) {
        sum += field[corners.base + lattice.corner(corner)] * corners.weight(corner);
    }
    return sum;
}

// The least and the greatest of the corners that `value` came from.
float2 boundsOf(StructuredBuffer<float> field, Lattice lattice, Corners corners, float value) {
    float2 bounds = float2(value);
    [ForceUnroll] for (int corner = 0; corner < 8; corner++) {
        float own = corners.weight(corner) > 0.0
            ? field[corners.base + lattice.corner(corner)] : value;
        bounds = float2(min(bounds.x, own), max(bounds.y, own));
    }
    return bounds;
}

// Lets smoke or heat go that is under the share `faint` of its peak.
float flush(float value, float peak, float faint) {
    return faint == 0.0 || abs(value) > max(peak * faint, 1e-25) ? value : 0.0;
}

// What cubic interpolation adds to the read of `stencil`, which is `move` away from `node`.
float cubicTerm(
    StructuredBuffer<float> field, Sampler reader, int3 node, float3 move, Stencil stencil)
{
    if (!stencil.arrived) return 0.0;
    Lattice lattice = reader.lattice;
    float3 high = move - floor(move);
    int3 corner = node + int3(floor(move));
    int3 counts = reader.counts();
    if (any(corner < 0) || any(float3(corner) + high > float3(counts - 1))) return 0.0;
    int base = lattice.index(corner);
    float leastClearance = reader.faceAxis < 0 ? 2.0 : 3.0;
    if (base != stencil.corners.base || reader.clearance(base) < leastClearance) return 0.0;
    float sum = 0.0;
    for (int axis = 0; axis < 3; axis++) {
        float place = along(float3(corner), axis);
        if (place < 1.0 || place >= along(float3(counts), axis) - 2.0) continue;
        int stride = lattice.stride(axis);
        int2 others = int2((axis + 1) % 3, (axis + 2) % 3);
        float3 shares = float3(along(high, axis), along(high, others.x), along(high, others.y));
        float bulge = shares.x * (1.0 - shares.x) / -6.0;
        for (int edge = 0; edge < 4; edge++) {
            int at = base + edge / 2 * lattice.stride(others.x) + edge % 2 * lattice.stride(others.y);
            float weight = (edge / 2 == 0 ? 1.0 - shares.y : shares.y)
                * (edge % 2 == 0 ? 1.0 - shares.z : shares.z);
            float first = field[at];
            float second = field[at + stride];
            float bends = (2.0 - shares.x) * (field[at - stride] - 2.0 * first + second)
                + (1.0 + shares.x) * (first - 2.0 * second + field[at + 2 * stride]);
            sum += weight * bulge * bends;
        }
    }
    return sum;
}

float readAt(
    StructuredBuffer<float> field, Sampler reader, int3 node, float3 move, Stencil stencil,
    bool isCubic)
{
    float value = interpolate(field, reader.lattice, stencil.corners);
    if (isCubic) value += cubicTerm(field, reader, node, move, stencil);
    return value;
}
