//! The cell centres that a surface may have passed over during a step.

use glam::{DVec3, IVec3};
use rayon::prelude::*;

use super::Surface;
use crate::grid::Layout;

/// Covers rounding, in voxels.
const SLACK: f64 = 0.01;

/// All cells that changed sides as the vertices moved in straight lines, and a few that did not.
/// Some are listed more than once.
pub fn swept_cells(surface: &Surface, layout: &Layout) -> Vec<usize> {
    let batches = surface.batches(|part| !part.is_still).into_par_iter().flat_map_iter(|batch| {
        let mut cells = Vec::new();
        for corners in &surface.triangles[batch] {
            let back = corners.map(|vertex| surface.to_earlier[vertex as usize].as_dvec3());
            if back != [DVec3::ZERO; 3] {
                let now = corners.map(|vertex| surface.positions[vertex as usize]);
                sweep(std::array::from_fn(|i| now[i] + back[i]), now, layout, &mut cells);
            }
        }
        cells
    });
    batches.collect()
}

/// The height of a point p over the moving triangle's plane, n(t)·(p − a(t)), is a cubic in t. It
/// has no root from 0 to 1 if its four Bernstein coefficients, each linear in p, share a sign.
fn sweep(from: [DVec3; 3], to: [DVec3; 3], layout: &Layout, cells: &mut Vec<usize>) {
    let points = || from.into_iter().chain(to);
    let past =
        |point: DVec3| (point + 1.0).max(DVec3::ZERO).min(layout.size().as_dvec3()).as_ivec3();
    let low = past(points().fold(DVec3::INFINITY, DVec3::min) - SLACK);
    let high = past(points().fold(DVec3::NEG_INFINITY, DVec3::max) + SLACK);
    if low.cmpge(high).any() {
        return;
    }
    let [(e0, f0), (e1, f1)] = [from, to].map(|[a, b, c]| (b - a, c - a));
    let (n0, n1, n2) = (e0.cross(f0), e0.cross(f1) + e1.cross(f0), e1.cross(f1));
    let (a0, a1) = (from[0], to[0]);
    let planes = [
        (n0, n0.dot(a0)),
        (n0 + n1, n0.dot(a1) + n1.dot(a0)),
        (n1 + n2, n1.dot(a1) + n2.dot(a0)),
        (n2, n2.dot(a1)),
    ]
    .map(|(normal, level)| (normal, level, SLACK * normal.abs().element_sum()));
    for (x, y) in (low.x..high.x).flat_map(|x| (low.y..high.y).map(move |y| (x, y))) {
        let side = |z: i32| {
            let point = IVec3::new(x, y, z).as_dvec3();
            let clear = |sign: f64| {
                planes.iter().all(|(n, level, slack)| sign * (n.dot(point) - level) > *slack)
            };
            i32::from(clear(1.0)) - i32::from(clear(-1.0))
        };
        // Each side is convex, so a stretch with both ends on one side is clear: halve the others.
        let mut stretches = [(low.z, high.z - 1); 16];
        let mut count = 1;
        while count > 0 {
            count -= 1;
            let (first, last) = stretches[count];
            if first == last {
                cells.extend((side(first) == 0).then(|| layout.index(IVec3::new(x, y, first))));
            } else if side(first) * side(last) != 1 {
                let middle = (first + last) / 2;
                (stretches[count], stretches[count + 1]) = ((first, middle), (middle + 1, last));
                count += 2;
            }
        }
    }
}
