// Carries one field along the traces, as in the core's advect.rs: the estimate is f(x + back), the
// error is half of what fails to return along `forth`, and the result is held between the values
// that the estimate was made from. `faceAxis` is -1 for a field on the cells.

import lattice;
import links;
import sampling;
import reading;

static const int SEMI_LAGRANGIAN = 0;
static const int BFECC = 2;

[shader("compute")] [numthreads(GROUP, 1, 1)]
void advect_estimate(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> field,
    uniform StructuredBuffer<float4> back, uniform StructuredBuffer<uint> walls,
    uniform StructuredBuffer<float> peak, uniform RWStructuredBuffer<float> estimates,
    uniform RWStructuredBuffer<float> lows, uniform RWStructuredBuffer<float> highs,
    uniform int4 dims, uniform int4 facts, uniform int faceAxis, uniform float faint,
    uniform int isCubic)
{
    Sampler reader = { walls, Lattice(dims), facts, BACK, faceAxis < 0 ? WALL : SHUT, faceAxis, true };
    int3 node = nodeOf(group, local, reader.counts());
    if (node.x >= reader.counts().x) return;
    float3 move = moveOf(reader, back, node);
    Stencil stencil = reader.stencil(node, move);
    float value = interpolate(field, reader.lattice, stencil.corners);
    float2 bounds = boundsOf(field, reader.lattice, stencil.corners, value);
    if (isCubic != 0) {
        float term = cubicTerm(field, reader, node, move, stencil);
        if (faceAxis >= 0) bounds += float2(-abs(term), abs(term));
        value = clamp(value + term, bounds.x, bounds.y);
    }
    int at = reader.lattice.index(node);
    estimates[at] = flush(value, peak[0], faint);
    lows[at] = bounds.x;
    highs[at] = bounds.y;
}

// It also covers the layer round the nodes, where the error is 0.
[shader("compute")] [numthreads(GROUP, 1, 1)]
void advect_error(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID, uniform StructuredBuffer<float> field,
    uniform StructuredBuffer<float> estimates, uniform StructuredBuffer<float4> forth,
    uniform StructuredBuffer<uint> walls, uniform RWStructuredBuffer<float> errors,
    uniform int4 dims, uniform int4 facts, uniform int faceAxis, uniform int isCubic,
    uniform float slow)
{
    Sampler reader =
        { walls, Lattice(dims), facts, CHECK, faceAxis < 0 ? WALL : SHUT, faceAxis, false };
    int3 node = nodeOf(group, local, reader.counts() + 2) - 1;
    if (node.x > reader.counts().x) return;
    int at = reader.lattice.index(node);
    float error = 0.0;
    if (within(node, reader.counts())) {
        float3 move = moveOf(reader, forth, node);
        Stencil stencil = reader.stencil(node, move);
        if (stencil.arrived) {
            bool fades = isCubic != 0 && reader.clearance(at) > 3.0;
            float share = fades ? min(dot(abs(move), float3(0.5 / slow)), 0.5) : 0.5;
            error = share * (field[at] - readAt(estimates, reader, node, move, stencil, isCubic != 0));
        }
    }
    errors[at] = error;
}

[shader("compute")] [numthreads(GROUP, 1, 1)]
void advect_correct(
    uint3 group: SV_GroupID, uint3 local: SV_GroupThreadID,
    uniform RWStructuredBuffer<float> field, uniform StructuredBuffer<float4> back,
    uniform StructuredBuffer<uint> walls, uniform StructuredBuffer<float> peak,
    uniform StructuredBuffer<float> estimates, uniform StructuredBuffer<float> lows,
    uniform StructuredBuffer<float> highs, uniform StructuredBuffer<float> errors,
    uniform int4 dims, uniform int4 facts, uniform int faceAxis, uniform float faint,
    uniform int scheme, uniform int isCubic)
{
    Sampler reader = { walls, Lattice(dims), facts, BACK, faceAxis < 0 ? WALL : SHUT, faceAxis, true };
    int3 node = nodeOf(group, local, reader.counts());
    if (node.x >= reader.counts().x) return;
    int at = reader.lattice.index(node);
    float value = estimates[at];
    if (scheme != SEMI_LAGRANGIAN && lows[at] < highs[at]) {
        float error = errors[at];
        if (scheme == BFECC) {
            float3 move = moveOf(reader, back, node);
            error = readAt(errors, reader, node, move, reader.stencil(node, move), isCubic != 0);
        }
        value = flush(clamp(value + error, lows[at], highs[at]), peak[0], faint);
    }
    field[at] = value;
}
