//! All hits of a regular bundle of parallel lines, found by rasterising each triangle.

use glam::{DVec2, DVec3, IVec2, Vec3};
use rayon::prelude::*;

use super::surface::{Part, Surface};

/// Endless lines along one axis. Line `(i, j)` passes through `origin + (i, j) * pitch` on the
/// other two axes.
#[derive(Debug, Clone, Copy)]
pub struct Lines {
    pub(crate) axis: usize,
    pub(crate) origin: DVec2,
    pub(crate) pitch: DVec2,
    pub(crate) counts: IVec2,
}

/// One line meeting one triangle.
#[derive(Debug, Clone, Copy)]
pub struct Hit {
    pub(crate) line: IVec2,
    /// The coordinate along the axis.
    pub depth: f64,
    pub(crate) triangle: u32,
    /// Barycentric coordinates.
    pub weights: Vec3,
}

impl Lines {
    /// The part of `point` across lines along `axis`.
    #[inline]
    pub fn across(axis: usize, point: DVec3) -> DVec2 {
        match axis {
            0 => DVec2::new(point.y, point.z),
            1 => DVec2::new(point.x, point.z),
            _ => DVec2::new(point.x, point.y),
        }
    }

    /// The point at `depth` on `line`.
    #[inline]
    pub fn point(&self, line: IVec2, depth: f64) -> DVec3 {
        let DVec2 { x: a, y: b } = self.origin + line.as_dvec2() * self.pitch;
        match self.axis {
            0 => DVec3::new(depth, a, b),
            1 => DVec3::new(a, depth, b),
            _ => DVec3::new(a, b, depth),
        }
    }
}

/// Every hit, sorted by line and then by depth.
///
/// It is watertight: two triangles compute exactly opposite numbers for the edge that they share,
/// so no line slips between them.
pub fn pierce(surface: &Surface, lines: &Lines) -> Vec<Hit> {
    pierce_some(surface, |_| true, lines, &[])
}

/// The same for the bodies that are `wanted`, together with hits that are `known`.
pub(super) fn pierce_some(
    surface: &Surface,
    wanted: impl Fn(&Part) -> bool,
    lines: &Lines,
    known: &[Hit],
) -> Vec<Hit> {
    let scale = lines.pitch.recip();
    let batches = surface.batches(wanted).into_par_iter().flat_map_iter(|batch| {
        let mut hits = Vec::new();
        for triangle in batch {
            let corners = surface.corners(triangle);
            let flat = corners.map(|p| (Lines::across(lines.axis, p) - lines.origin) * scale);
            rasterise(flat, lines.counts, |line, weights| {
                let depth = weights.dot(DVec3::from(corners.map(|p| p[lines.axis])));
                hits.push(Hit {
                    line,
                    depth,
                    triangle: triangle as u32,
                    weights: weights.as_vec3(),
                });
            });
        }
        hits
    });
    let mut hits: Vec<_> = batches.filter(|hit| hit.depth.is_finite()).collect();
    hits.extend(known);
    hits.par_sort_by(|a, b| {
        (a.line.x, a.line.y)
            .cmp(&(b.line.x, b.line.y))
            .then(a.depth.total_cmp(&b.depth))
            .then(a.triangle.cmp(&b.triangle))
    });
    hits
}

/// Visits the whole points from 0 up to `counts` in a triangle, with their barycentric weights.
#[inline]
fn rasterise([a, b, c]: [DVec2; 3], counts: IVec2, mut visit: impl FnMut(IVec2, DVec3)) {
    // Casts round towards zero, which is down for these positive numbers, and cost far less than
    // `floor` on a processor without SSE4.
    let limit = counts.as_dvec2();
    let past = |point: DVec2| (point + 1.0).max(DVec2::ZERO).min(limit).as_ivec2();
    let (low, high) = (past(a.min(b).min(c) - 1e-9), past(a.max(b).max(c)));
    if low.cmpge(high).any() {
        return;
    }
    for i in low.x..high.x {
        let (mut from, mut to) = (low.y, high.y);
        if to - from > 4 {
            let [bottom, top] = section([a, b, c], f64::from(i));
            (from, to) = (from.max((bottom - 1.0) as i32), to.min((top + 2.0) as i32));
        }
        for j in from..to {
            let [a, b, c] = [a, b, c].map(|corner| corner - IVec2::new(i, j).as_dvec2());
            let areas = DVec3::new(b.perp_dot(c), c.perp_dot(a), a.perp_dot(b));
            let total = areas.element_sum();
            if (areas.min_element() >= 0.0 || areas.max_element() <= 0.0) && total != 0.0 {
                visit(IVec2::new(i, j), areas / total);
            }
        }
    }
}

/// The least and greatest y of a triangle at `x`.
fn section([a, b, c]: [DVec2; 3], x: f64) -> [f64; 2] {
    let edges = [(a, b), (b, c), (c, a)].into_iter().filter(|(p, q)| (p.x < x) != (q.x < x));
    edges
        .map(|(p, q)| p.y + (q.y - p.y) * (x - p.x) / (q.x - p.x))
        .fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], y| [low.min(y), high.max(y)])
}
