// Which points are in a solid. Such a point gets w = 1, and its estimate is the wall's value,
// `wall.xyz + wall.w uₛ`. Within a solid uₛ is interpolated along a line, which is exact for a rigid
// motion.
import threads;
import pointwise_lines;
import pointwise_setting;
import pointwise_solids;

// The last crossing behind the origin and the first ahead of it.
struct Ends : IVisitor
{
    float behind;
    float ahead;
    uint facetBehind;
    uint facetAhead;

    [mutating]
    void visit(float t, uint facet, bool isAtOrigin)
    {
        if (t < 0.0)
        {
            behind = t;
            facetBehind = facet;
        }
        else if (ahead == endless)
        {
            ahead = t;
            facetAhead = facet;
        }
    }
}

float3 solidVelocity(Solids solids, float3 x, float3 farVelocity)
{
    let line = Line(solids.setting.dimension, x, oblique(solids.setting.dimension));
    Ends ends = { -endless, endless, 0, 0 };
    followLine(solids, line, ends);
    let hasBehind = ends.behind != -endless;
    let hasAhead = ends.ahead != endless;
    let from = solids.velocity(ends.facetBehind, x + line.along * (hasBehind ? ends.behind : 0.0));
    let to = solids.velocity(ends.facetAhead, x + line.along * (hasAhead ? ends.ahead : 0.0));
    if (hasBehind && hasAhead)
        return from + (to - from) * (ends.behind / (ends.behind - ends.ahead));
    return hasBehind ? from : (hasAhead ? to : farVelocity);
}

// `farVelocity` is for a point outside a room whose line meets nothing.
[shader("compute")]
[numthreads(64, 1, 1)]
void pointwise_locate(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<int4> setting,
    uniform StructuredBuffer<int4> nodes,
    uniform StructuredBuffer<float4> facets,
    uniform RWStructuredBuffer<float4> points,
    uniform RWStructuredBuffer<float4> estimates,
    uniform float4 wall,
    uniform float4 farVelocity,
    uniform uint count)
{
    let point = threadIndex(group, local, 64);
    if (point >= count)
        return;
    Solids solids = { Setting(setting), nodes, facets };
    let x = points[point].xyz;
    if (!solids.contains(x))
        return;
    points[point] = float4(x, 1.0);
    estimates[2 * point] = float4(wall.xyz + wall.w * solidVelocity(solids, x, farVelocity.xyz), 0.0);
}
