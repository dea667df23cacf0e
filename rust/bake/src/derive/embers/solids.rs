//! What an ember cannot pass: the obstacles' triangles, and the planes of the closed sides.
//!
//! All of it is in lattice coordinates, in which voxel `(i, j, k)` is centred on `(i, j, k)`.

use std::ops::Range;

use glam::DVec3;
use obvhs::aabb::Aabb;
use obvhs::bvh2::Bvh2;
use obvhs::ploc::{PlocBuilder, PlocSearchDistance, SortPrecision};
use smokewalk_core::geometry::{Surface, Track};

use super::crossing::{self, Touch, Triangle};

/// A solid puts an ember this many voxels from itself, once it is within half of that. So the single
/// precision of the files cannot round an ember to the other side.
const GAP: f64 = 0.02;

/// The triangles of some bodies over a part of a frame, in which each vertex goes straight.
pub(super) struct Swept {
    /// Of each vertex, at the start and at the end.
    positions: [Vec<DVec3>; 2],
    triangles: Vec<[u32; 3]>,
    tree: Bvh2,
}

/// A closed side. The air is where `normal · point` is above `offset`.
pub(super) struct Plane {
    pub normal: DVec3,
    pub offset: f64,
}

/// All the solids over a part of a frame.
#[derive(Clone, Copy)]
pub(super) struct Solids<'a> {
    pub bodies: [&'a Swept; 2],
    pub planes: &'a [Plane],
}

/// A solid that is in an ember's way.
pub(super) struct Contact {
    /// From 0 at the start of the way to 1 at its end.
    time: f64,
    /// Whether the way goes through the solid, and does not just end near it.
    pub is_crossing: bool,
    /// At the end of the way, towards the ember's side.
    pub normal: DVec3,
    /// How far along the normal the way's end has to move.
    pub depth: f64,
    /// How far the solid has moved there.
    pub shift: DVec3,
}

impl Swept {
    pub fn new(tracks: &[Track], phases: Range<f64>) -> Self {
        let [start, end] = [phases.start, phases.end].map(|at| Surface::pose(tracks, at..at, 1.0));
        let (positions, triangles) = ([start.positions, end.positions], end.triangles);
        let of_triangle = |corners: &[u32; 3]| {
            bounds(positions.iter().flat_map(|all| corners.map(|index| all[index as usize])))
        };
        let boxes: Vec<_> = triangles.iter().map(of_triangle).collect();
        let (order, search) = ((0..boxes.len() as u32).collect(), PlocSearchDistance::VeryLow);
        let tree = match boxes.is_empty() {
            true => Bvh2::default(),
            false => PlocBuilder::new().build(search, &boxes, order, SortPrecision::U64, 0),
        };
        Self { positions, triangles, tree }
    }

    fn contacts(&self, way: [DVec3; 2], times: [f64; 2], mut visit: impl FnMut(Contact)) {
        self.tree.aabb_traverse(bounds(way.into_iter()), |tree, node| {
            let index = tree.primitive_indices[tree.nodes[node as usize].first_index as usize];
            let corners = self.triangles[index as usize];
            let ends = self.positions.each_ref().map(|all| corners.map(|at| all[at as usize]));
            if let Some(contact) = contact(times.map(|time| crossing::lerp(ends, time)), way) {
                visit(contact);
            }
            true
        });
    }
}

impl Solids<'_> {
    /// What a straight `way` meets first. `times` are its two ends, as shares of the solids' own way.
    pub fn first_contact(&self, way: [DVec3; 2], times: [f64; 2]) -> Option<Contact> {
        let mut first: Option<Contact> = None;
        let mut visit = |contact: Contact| {
            let rank = |own: &Contact| (!own.is_crossing, own.time);
            if first.as_ref().is_none_or(|first| rank(&contact) < rank(first)) {
                first = Some(contact);
            }
        };
        self.bodies.iter().for_each(|bodies| bodies.contacts(way, times, &mut visit));
        for &Plane { normal, offset } in self.planes {
            let [start, end] = way.map(|point| normal.dot(point) - offset);
            if end < GAP / 2.0 {
                let (is_crossing, depth) = (end <= 0.0, GAP - end);
                let time = if is_crossing { start / (start - end) } else { 1.0 };
                visit(Contact { time, is_crossing, normal, depth, shift: DVec3::ZERO });
            }
        }
        first
    }
}

fn contact(triangle @ [start, end]: [Triangle; 2], way: [DVec3; 2]) -> Option<Contact> {
    let normal = crossing::normal(end).normalize_or_zero();
    let height = normal.dot(way[1] - end[0]);
    let crossing = crossing::first_crossing(triangle, way);
    let near = || {
        let weights = crossing::weights(end, way[1]).filter(|_| height.abs() < GAP / 2.0)?;
        Some(Touch { time: 1.0, weights, side: height.signum() })
    };
    let Touch { time, weights, side } = crossing.or_else(near)?;
    Some(Contact {
        time,
        is_crossing: crossing.is_some(),
        normal: side * normal,
        // A solid that turns can cross a way that ends clear of it.
        depth: (GAP - side * height).max(GAP / 2.0),
        shift: (0..3).map(|corner| weights[corner] * (end[corner] - start[corner])).sum(),
    })
}

/// A box that holds `points` and the gap round them, in spite of its single precision.
fn bounds(points: impl Iterator<Item = DVec3>) -> Aabb {
    const FURTHEST: DVec3 = DVec3::splat(1e12);
    let grow = |[low, high]: [DVec3; 2], point| [low.min(point), high.max(point)];
    let [low, high] = points.fold([FURTHEST, -FURTHEST], grow);
    let corner = |point: DVec3, sign: f64| {
        (point + sign * (GAP + 1e-6 * point.abs())).clamp(-FURTHEST, FURTHEST).as_vec3().to_array()
    };
    Aabb::new(corner(low, -1.0).into(), corner(high, 1.0).into())
}
