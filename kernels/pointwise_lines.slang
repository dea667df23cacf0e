// Where a whole line passes between air and solid, and P_R, the sampling of one such place.
//
// Faces that are buried in another solid are left out, and of faces that coincide only the first is
// kept. That takes the crossings in order. One walk through the hierarchy sorts the next few in
// registers, and a line that has more takes another.
module pointwise_lines;

import pointwise_random;
import pointwise_setting;
import pointwise_solids;

static const int held = 4;
static const uint none = 0xffffffffu;

// The first crossings that were offered, in order.
struct Queue
{
    Crossing items[held];

    __init()
    {
        [ForceUnroll]
        for (int i = 0; i < held; i++)
            items[i] = { endless, none };
    }

    [mutating]
    void offer(Crossing crossing)
    {
        var carried = crossing;
        [ForceUnroll]
        for (int i = 0; i < held; i++)
        {
            let other = items[i];
            if (carried.isBefore(other))
            {
                items[i] = carried;
                carried = other;
            }
        }
    }

    [mutating]
    Crossing take()
    {
        let first = items[0];
        [ForceUnroll]
        for (int i = 1; i < held; i++)
            items[i - 1] = items[i];
        items[held - 1] = { endless, none };
        return first;
    }
}

public interface IVisitor
{
    // `isAtOrigin` says that the line's origin lies on the facet.
    [mutating]
    void visit(float t, uint facet, bool isAtOrigin);
}

// Visits the exposed crossings in order.
public void followLine<V : IVisitor>(Solids solids, Line line, inout V visitor)
{
    let setting = solids.setting;
    let distance = length(line.origin);
    var queue = Queue();
    Crossing last = { -endless, 0 };
    Winding winding = { 0, 0 };
    // Of the crossings that coincide with the last: the first facet that leads to the other side.
    Crossing exposed = { 0.0, none };
    var wasSolid = setting.hasRoom;
    var hasMore = true;
    while (last.code != none)
    {
        if (hasMore && queue.items[0].code == none)
        {
            let from = last.t - setting.tolerance(distance + abs(last.t));
            int found = 0;
            uint node = 0;
            Crossing offered;
            while (solids.next(line, from, node, offered))
            {
                if (last.isBefore(offered))
                {
                    queue.offer(offered);
                    found++;
                }
            }
            hasMore = found > held;
        }
        let crossing = queue.take();
        let facet = crossing.code == none ? 0 : crossing.facet();
        let gap = (crossing.t - last.t) * abs(dot(solids.normal(facet), line.along));
        if (crossing.code == none || gap > setting.tolerance(distance + abs(crossing.t)))
        {
            let isSolid = winding.isSolid(setting.hasRoom);
            if (isSolid != wasSolid && exposed.code != none)
            {
                let depth = solids.depth(exposed.facet(), line.origin);
                visitor.visit(exposed.t, exposed.facet(), abs(depth) <= setting.tolerance(distance));
            }
            wasSolid = isSolid;
            exposed.code = none;
        }
        let ofRoom = solids.ofRoom(facet);
        let leavesAir = (crossing.entry() > 0) != ofRoom;
        winding.add(ofRoom, crossing.entry());
        if (leavesAir != wasSolid && crossing.code < exposed.code)
            exposed = crossing;
        last = crossing;
    }
}

// Keeps each of the crossings so far with the same probability.
struct Picker : IVisitor
{
    // Uniform between 0 and 1, and stretched back to that range after each choice.
    float chance;
    float count;
    float pickedT;
    uint picked;

    [mutating]
    void visit(float t, uint facet, bool isAtOrigin)
    {
        if (isAtOrigin)
            return;
        count += 1.0;
        chance *= count;
        if (chance < 1.0 || count == 1.0)
        {
            pickedT = t;
            picked = facet;
        }
        else
            chance = (chance - 1.0) / (count - 1.0);
    }
}

public struct Landing
{
    public float3 y;
    public uint facet;
    // κ sgn(n(y)·(y − x)), which is 0 if the line meets nothing.
    public float weight;
}

// P_R: casts a line through x in a uniform direction, and picks one of the κ other points y where
// it meets the boundary. The density is 2 |n(y)·(y − x)| / (κ |∂B| rᵈ).
public Landing sampleLine(Solids solids, float3 x, float3 u)
{
    let dimension = solids.setting.dimension;
    let line = Line(dimension, x, direction(dimension, u.xy));
    Picker picker = { u.z, 0.0, 0.0, 0 };
    followLine(solids, line, picker);
    let y = solids.ontoPlane(picker.picked, x + line.along * picker.pickedT);
    return { y, picker.picked, solids.depth(picker.picked, x) < 0.0 ? picker.count : -picker.count };
}
