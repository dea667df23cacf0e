//! The solids on the device, laid out as pointwise_solids.slang reads them.

use glam::DVec3;
use smokewalk_pointwise::{Error, Facet, Node, Solids, Vector};

use super::setting::Space;
use crate::{Buffer, Gpu};

/// A walk keeps its facet's index in a float.
const MOST_FACETS: usize = 1 << 24;
/// Rounding moves a point by less than this share of its distance from the centre.
const ROUNDING: f64 = 1e-6;
/// Boxes grow by this many tolerances, so that rounding lets no line miss one.
const PADDING: f64 = 4.0;

pub struct Geometry {
    id: u64,
    pub space: Space,
    pub nodes: Buffer,
    pub facets: Buffer,
    /// The area up to and including each facet, as a share of 2³².
    pub shares: Buffer,
    pub node_count: usize,
    /// Surfaces closer than this touch, in voxels. Far from the box the kernels allow more.
    pub tolerance: f64,
    pub has_room: bool,
    /// The velocity of all that is outside the rooms.
    pub far_velocity: [f32; 4],
    /// The corners of the box round all facets.
    corners: Option<[DVec3; 2]>,
}

impl Geometry {
    pub fn new<V: Vector>(gpu: &Gpu, solids: &Solids<V>, space: Space) -> Result<Self, Error> {
        let (facets, nodes) = (solids.facets(), solids.nodes());
        if facets.len() > MOST_FACETS {
            return Err(Error::Invalid(format!(
                "the obstacles have {} faces, and the pointwise method takes {MOST_FACETS} on a \
                 GPU: simplify them, or use the CPU as the device",
                facets.len()
            )));
        }
        let tolerance =
            (solids.tolerance() / space.voxel_size).max(ROUNDING * space.extent.length());
        let corners = |node: &Node<V>| {
            let [low, high] = [node.bounds.low, node.bounds.high].map(|x| space.place(x));
            let reach = low.abs().max(high.abs()).length();
            let mut padding = DVec3::splat(PADDING * tolerance.max(ROUNDING * reach));
            padding.z += f64::from(V::DIM == 2);
            [low - padding, high + padding]
        };
        let pack_node = |(index, node): (usize, &Node<V>)| {
            let [low, high] = corners(node).map(|x| x.to_array().map(|x| (x as f32).to_bits()));
            let after = (index + 1 + node.descendants) as u32;
            let facet = node.facet.map_or(u32::MAX, |facet| facet as u32);
            [low[0], low[1], low[2], after, high[0], high[1], high[2], facet]
        };
        let share = |sum: &mut f64, facet: &Facet<V>| {
            *sum += facet.area;
            Some((*sum / solids.area() * 2_f64.powi(32)) as u32)
        };
        let room = facets.iter().find(|facet| facet.of_room);
        let far = room.or(facets.first()).map_or(V::ZERO, |facet| facet.velocities[0]);
        Ok(Self {
            id: solids.id(),
            space,
            nodes: gpu.upload(&Vec::from_iter(nodes.iter().enumerate().map(pack_node))),
            facets: gpu.upload(&Vec::from_iter(facets.iter().map(|facet| pack(facet, space)))),
            shares: gpu.upload(&Vec::from_iter(facets.iter().scan(0.0, share))),
            node_count: nodes.len(),
            tolerance,
            has_room: room.is_some(),
            far_velocity: space.vector(far),
            corners: nodes.first().map(corners),
        })
    }

    pub fn is_of<V: Vector>(&self, solids: &Solids<V>, space: Space) -> bool {
        self.id == solids.id() && self.space == space
    }

    /// No surface is nearer to the point than this many voxels.
    pub fn clearance<V: Vector>(&self, point: V) -> f64 {
        let x = self.space.place(point);
        self.corners.map_or(f64::INFINITY, |[low, high]| x.distance(x.clamp(low, high)))
    }
}

fn pack<V: Vector>(facet: &Facet<V>, space: Space) -> [[f32; 4]; 7] {
    let [mut a, b, c] = facet.corners.map(|corner| space.point(corner));
    a[3] = f32::from(facet.of_room);
    let normal = Space::widen(facet.normal);
    let plane = normal.extend(normal.dot(space.place(facet.corners[0]))).as_vec4().to_array();
    let [u, v, w] = facet.velocities.map(|velocity| space.vector(velocity));
    [a, b, c, plane, u, v, w]
}
