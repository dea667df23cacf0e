// The hits of rays on a triangle soup, found by ray tracing hardware. It stands in for the BVH
// kernel of lines.slang, and is plain WGSL because Slang writes no ray queries for wgpu.
enable wgpu_ray_query;

// The nearest hits that a ray keeps. A ray that has so many may have more.
const kept = 16u;
const groupSize = 64u;
const groupsInARow = 65535u;

struct Values {
    count: u32,
}

@group(0) @binding(0) var<uniform> values: Values;
@group(0) @binding(1) var soup: acceleration_structure;
// Two for each ray: (origin, largest t) and (direction, smallest t). An empty range is an idle ray.
@group(0) @binding(2) var<storage, read> rays: array<vec4<f32>>;
@group(0) @binding(3) var<storage, read_write> counts: array<u32>;
// Row 2s holds the bits of t for hit s of every ray, and row 2s + 1 its triangle. Both faces of a
// triangle are hit. A ray's hits are sorted by t, and then by triangle.
@group(0) @binding(4) var<storage, read_write> hits: array<u32>;

struct Hit {
    t: f32,
    triangle: u32,
}

fn load(ray: u32, slot: u32) -> Hit {
    let at = 2u * slot * values.count + ray;
    return Hit(bitcast<f32>(hits[at]), hits[at + values.count]);
}

fn store(ray: u32, slot: u32, hit: Hit) {
    let at = 2u * slot * values.count + ray;
    hits[at] = bitcast<u32>(hit.t);
    hits[at + values.count] = hit.triangle;
}

// Sorts a hit in among the `found` that the ray has, and returns how many it has then.
fn insert(ray: u32, found: u32, hit: Hit) -> u32 {
    var slot = found;
    for (; slot > 0u; slot--) {
        let before = load(ray, slot - 1u);
        if before.triangle == hit.triangle {
            return found;
        }
        if before.t < hit.t || (before.t == hit.t && before.triangle < hit.triangle) {
            break;
        }
    }
    if slot == kept {
        return found;
    }
    for (var later = min(found, kept - 1u); later > slot; later--) {
        store(ray, later, load(ray, later - 1u));
    }
    store(ray, slot, hit);
    return min(found + 1u, kept);
}

// Hardware is undefined for infinities and NaNs, which a comparison of floats need not detect.
fn isFinite(v: vec4<f32>) -> bool {
    let exponent = vec4(0x7f800000u);
    return all((bitcast<vec4<u32>>(v) & exponent) != exponent);
}

@compute @workgroup_size(groupSize)
fn rayQueries(@builtin(workgroup_id) group: vec3<u32>,
              @builtin(local_invocation_index) local: u32) {
    let ray = (group.y * groupsInARow + group.x) * groupSize + local;
    if ray >= values.count {
        return;
    }
    let origin = rays[2u * ray];
    let direction = rays[2u * ray + 1u];
    let range = vec2(max(direction.w, 0.0), origin.w);
    var found = 0u;
    if isFinite(vec4(origin.xyz, 0.0)) && isFinite(direction) && range.x <= range.y {
        var query: ray_query;
        let farthest = min(range.y, 3e38);
        rayQueryInitialize(&query, soup,
            RayDesc(RAY_FLAG_FORCE_NO_OPAQUE, 0xffu, range.x, farthest, origin.xyz, direction.xyz));
        // No hit is ever confirmed, so the range never shrinks.
        while rayQueryProceed(&query) {
            let candidate = rayQueryGetCandidateIntersection(&query);
            found = insert(ray, found, Hit(candidate.t, candidate.primitive_index));
        }
    }
    counts[ray] = found;
}
