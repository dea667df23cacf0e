//! Takes a field from a parent to the cells or faces of a patch.
//!
//! The kernel is a quadratic B-spline, and linear along a face's own axis. One is the other's
//! derivative, so a flow without vorticity gains none. The spline's bias is in proportion to the
//! Laplacian, which is 0 in clear air. Near walls the kernel is trilinear, over the cells that the air
//! leads to.

use glam::{IVec3, Vec3A};

use super::coupling::Coupling;
use super::level::RATIO;
use crate::geometry::Barrier;
use crate::grid::{Block, Field};

/// Three points of the parent along one axis, with their weights.
type Taps = [(usize, f32); 3];

impl Coupling {
    /// The values at the points of `block`, with z fastest. They are faces across `face_axis`, or
    /// cells, which may be just outside the patch.
    pub fn interpolate(&self, field: &Field, face_axis: Option<usize>, block: Block) -> Vec<f32> {
        let [xs, ys, zs] = [0, 1, 2].map(|axis| self.taps(block, axis, face_axis == Some(axis)));
        let span = |taps: &[Taps]| taps[0][0].0..taps[taps.len() - 1][2].0 + 1;
        let (rows, along) = (span(&ys), span(&zs));
        let (mut plane, mut line) = (vec![0.0; rows.len() * along.len()], vec![0.0; along.len()]);
        let mut values = Vec::with_capacity(block.volume() as usize);
        for x in &xs {
            for (y, out) in rows.clone().zip(plane.chunks_exact_mut(along.len())) {
                blend(x, out, |x| &field.data[field.layout.row(x, y) + along.start..]);
            }
            for y in &ys {
                blend(y, &mut line, |y| &plane[(y - rows.start) * along.len()..]);
                let at = |(z, weight): (usize, f32)| line[z - along.start] * weight;
                values.extend(zs.iter().map(|&[a, b, c]| at(a) + at(b) + at(c)));
            }
        }
        if self.has_walls() {
            self.keep_off_walls(field, face_axis, block, &mut values);
        }
        values
    }

    fn taps(&self, block: Block, axis: usize, is_across: bool) -> Vec<Taps> {
        let last = self.coarse.size()[axis] - i32::from(!is_across);
        let taps_of = |index: i32| {
            let rest = index.rem_euclid(RATIO) as f32 + if is_across { 0.0 } else { 0.5 };
            taps(
                index.div_euclid(RATIO) - self.coarse.low[axis],
                rest / RATIO as f32,
                is_across,
                last,
            )
        };
        (block.low[axis]..block.high[axis]).map(taps_of).collect()
    }

    fn keep_off_walls(
        &self,
        field: &Field,
        face_axis: Option<usize>,
        block: Block,
        values: &mut [f32],
    ) {
        let (links, layout) = (&self.parent.links, self.parent.layout());
        let across = face_axis.map_or(IVec3::ZERO, |axis| IVec3::AXES[axis]);
        let barrier = if face_axis.is_some() { Barrier::Shut } else { Barrier::Wall };
        let last = (layout.size() - 1 + across).as_vec3a();
        // From a point's index to its place among the parent's points.
        let shift = (Vec3A::ONE - across.as_vec3a()) * (0.5 / RATIO as f32 - 0.5);
        for (point, value) in block.cells().zip(values) {
            let cell = point.clamp(self.fine.low, self.fine.high - 1);
            if self.is_walled(self.above(cell)) {
                let goal = (point - self.coarse.low * RATIO).as_vec3a() / RATIO as f32 + shift;
                let goal = goal.clamp(Vec3A::ZERO, last);
                let found = self.owner(cell).and_then(|owner| {
                    links.corners(barrier, links.walk(barrier, layout.cell(owner), goal), face_axis)
                });
                match found {
                    Some(corners) => *value = corners.interpolate(field),
                    None if face_axis.is_some() => *value = 0.0,
                    None => {}
                }
            }
        }
    }
}

/// The same kernel at one point in open air, for the faces across `axis`.
pub fn spline_at(faces: &Field, axis: usize, point: Vec3A) -> f32 {
    let (cell, last) = ((point + 0.5).floor(), faces.layout.size() - 1 + IVec3::AXES[axis]);
    let [xs, ys, zs] = [0, 1, 2]
        .map(|own| taps(cell[own] as i32, point[own] + 0.5 - cell[own], own == axis, last[own]));
    let line = |x, y| zs.iter().map(|&(z, weight)| faces.get([x, y, z]) * weight).sum::<f32>();
    xs.iter().flat_map(|&(x, a)| ys.map(|(y, b)| a * b * line(x, y))).sum()
}

/// For the point that is `part` of the way across `cell`, along an axis whose points end at `last`.
#[inline]
fn taps(cell: i32, part: f32, is_across: bool, last: i32) -> Taps {
    let [low, high] = [1.0 - part, part].map(|share| share * share / 2.0);
    let weights = if is_across { [0.0, 1.0 - part, part] } else { [low, 1.0 - low - high, high] };
    [0, 1, 2].map(|tap| ((cell - 1 + tap as i32).clamp(0, last) as usize, weights[tap]))
}

#[inline]
fn blend<'a>(taps: &Taps, out: &mut [f32], row: impl Fn(usize) -> &'a [f32]) {
    let [(a, u), (b, v), (c, w)] = taps.map(|(index, weight)| (&row(index)[..out.len()], weight));
    for (i, out) in out.iter_mut().enumerate() {
        *out = a[i] * u + b[i] * v + c[i] * w;
    }
}
