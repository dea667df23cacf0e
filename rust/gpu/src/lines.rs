//! Line queries: the hits of many rays on the obstacles' triangles, by the device's ray tracing
//! hardware if it has any, and otherwise through our own bounding volume hierarchy.
//!
//! A query keeps the [`KEPT`] nearest hits of each ray. If a list comes back full, the caller asks
//! again from its last hit on. `kernels/lines.slang` describes the buffers.

use glam::Vec3A;
use smokewalk_core::geometry::Bvh;

use crate::{Buffer, Gpu, Soup, kernels};

/// The most hits that one query keeps for a ray, as in `kernels/lines_format.slang`.
pub const KEPT: usize = 16;

/// Rays, and room for their hits.
pub struct Queries {
    /// For each ray its origin, last t, unit direction and first t.
    pub rays: Buffer,
    /// How many hits each ray kept.
    pub counts: Buffer,
    /// For each slot, nearest first, the t of every ray and then the triangle of every ray.
    pub hits: Buffer,
}

impl Queries {
    /// Room for up to `count` rays.
    pub fn new(gpu: &Gpu, count: usize) -> Self {
        let [rays, counts, hits] = [8, 1, 2 * KEPT].map(|words| gpu.zeros(words * count));
        Self { rays, counts, hits }
    }
}

/// The triangles of a [`Bvh`] on a device.
pub struct Lines {
    gpu: Gpu,
    /// A corner and two edges for each triangle, in four floats each.
    pub triangles: Buffer,
    search: Search,
}

enum Search {
    Hardware(Soup),
    Tree { nodes: Buffer, count: u32 },
}

impl Lines {
    /// Uses the device's ray queries if it has them.
    pub fn new(gpu: &Gpu, bvh: &Bvh) -> Self {
        let corners = || bvh.triangles().flat_map(widened).collect::<Vec<_>>();
        let is_possible = gpu.info().has_ray_queries && bvh.triangles().next().is_some();
        match is_possible.then(|| gpu.soup(&corners())).flatten() {
            Some(soup) => Self::with(gpu, bvh, Search::Hardware(soup)),
            None => Self::with_own_tree(gpu, bvh),
        }
    }

    /// Uses our own tree, whatever the device has.
    pub fn with_own_tree(gpu: &Gpu, bvh: &Bvh) -> Self {
        let row = |[x, y, z]: [f32; 3], word: u32| [x.to_bits(), y.to_bits(), z.to_bits(), word];
        let nodes = bvh.flatten().into_iter().map(|node| {
            let leaf = 16 * node.triangles.start + node.triangles.len() as u32;
            [row(node.low, node.next), row(node.high, leaf)]
        });
        let nodes: Vec<_> = nodes.collect();
        Self::with(gpu, bvh, Search::Tree { nodes: gpu.upload(&nodes), count: nodes.len() as u32 })
    }

    fn with(gpu: &Gpu, bvh: &Bvh, search: Search) -> Self {
        let rows = bvh.triangles().flatten().map(|vector| vector.extend(0.0).to_array());
        Self { gpu: gpu.clone(), triangles: gpu.upload(&rows.collect::<Vec<_>>()), search }
    }

    /// Finds the hits of the first `count` rays.
    pub fn trace(&self, Queries { rays, counts, hits }: &Queries, count: usize) {
        match &self.search {
            Search::Hardware(soup) => self.gpu.trace(soup, rays, count, counts, hits),
            Search::Tree { nodes, count: node_count } => kernels::LinesTrace {
                nodes,
                triangles: &self.triangles,
                rays,
                counts,
                hits,
                node_count: *node_count,
                count: count as u32,
            }
            .launch(&self.gpu, count),
        }
    }
}

/// The corners of a triangle with the slack that our own test gives it, so that the hardware too
/// lets no line slip through an edge.
fn widened(&[a, ab, ac]: &[Vec3A; 3]) -> [[f32; 3]; 3] {
    const SLACK: f32 = 1e-5;
    let (low, high) = (-SLACK, 1.0 + 2.0 * SLACK);
    [(low, low), (high, low), (low, high)].map(|(u, v)| (a + (ab * u + ac * v)).to_array())
}
