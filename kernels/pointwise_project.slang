// The projection without its boundary term: u₄(x) = u₃(x) − E_V − E_A + the pull of the sinks.
import threads;
import pointwise_field;
import pointwise_moments;
import pointwise_random;
import pointwise_setting;
import pointwise_solids;
import pointwise_terms;

// Adds the sinks from `range.x` up to `range.y`, and with the first of them the velocity itself.
[shader("compute")]
[numthreads(64, 1, 1)]
void pointwise_exact_terms(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<int4> setting,
    uniform StructuredBuffer<float4> field,
    uniform StructuredBuffer<float4> sinks,
    uniform StructuredBuffer<float4> points,
    uniform RWStructuredBuffer<float4> estimates,
    uniform int4 range,
    uniform uint count)
{
    let point = threadIndex(group, local, 64);
    if (point >= count || points[point].w != 0.0)
        return;
    let here = Setting(setting);
    let x = points[point].xyz;
    var sum = pullOfSinks(here, sinks, range.xy, x);
    // Without the shift, the delta in the Hessian of G is left over, and adds u(x) / d to ∇p.
    let delta = !here.shift && here.inBox(x) ? 1.0 / float(here.dimension) : 0.0;
    if (range.x == 0)
        sum += readLinear(here, field, x) * (1.0 - delta);
    estimates[2 * point] += float4(sum, 0.0);
}

// Samples of the volume term or the area term. A group takes one slice of one point.
[shader("compute")]
[numthreads(64, 1, 1)]
void pointwise_sampled_term(
    uint3 group: SV_GroupID,
    uint3 local: SV_GroupThreadID,
    uniform StructuredBuffer<int4> setting,
    uniform StructuredBuffer<int4> nodes,
    uniform StructuredBuffer<float4> facets,
    uniform StructuredBuffer<float4> field,
    uniform StructuredBuffer<float4> points,
    uniform RWStructuredBuffer<float4> partials,
    uniform int4 range,
    uniform uint term)
{
    let batch = Batch(range);
    let point = groupIndex(group) % batch.points;
    let slice = groupIndex(group) / batch.points;
    Solids solids = { Setting(setting), nodes, facets };
    let x = points[batch.firstPoint + point];
    let shift = shiftAt(solids.setting, field, x.xyz);
    let first = slice * sliceSize + local.x;
    var random = solids.setting.random.at(x.xyz).fork(term, batch.firstSample + first, 0);
    var moments = Moments();
    for (uint sample = first; sample < batch.end(slice) && x.w == 0.0; sample += groupSize)
        moments.add(sampleTerm(solids, field, term, x.xyz, shift, random.uniforms()));
    moments = mergeGroup(local.x, moments);
    if (local.x == 0 && slice < batch.slices())
        moments.store(partials, batch.slot(point, slice));
}
