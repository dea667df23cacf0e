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
        let taps = [0, 1, 2].map(|axis| self.taps(block, axis, face_axis == Some(axis)));
        let end =
            |pick: fn(&[Taps]) -> usize| IVec3::from(taps.each_ref().map(|own| pick(own) as i32));
        let read = Block {
            low: end(|taps| taps[0][0].0),
            high: end(|taps| taps[taps.len() - 1][2].0 + 1),
        };
        let (mut values, mut dims) = (Vec::with_capacity(read.volume() as usize), read.dims());
        read.rows(field.layout).for_each(|row| values.extend_from_slice(&field.data[row]));
        // Along z there are no vectors to blend, so that goes before the array has grown.
        let mut axes = [2, 1, 0];
        axes.sort_by_key(|&axis| taps[axis].len() >= dims[axis]);
        for axis in axes {
            values = resample(&values, (dims, axis), &taps[axis]);
            dims[axis] = taps[axis].len();
        }
        if self.has_walls() {
            self.keep_off_walls(field, face_axis, block, &mut values);
        }
        values
    }

    fn taps(&self, block: Block, axis: usize, is_across: bool) -> Vec<Taps> {
        (block.low[axis]..block.high[axis])
            .map(|index| self.taps_at(index, axis, is_across))
            .collect()
    }

    #[inline]
    fn taps_at(&self, index: i32, axis: usize, is_across: bool) -> Taps {
        let last = self.coarse.size()[axis] - i32::from(!is_across);
        let rest = index.rem_euclid(RATIO) as f32 + if is_across { 0.0 } else { 0.5 };
        taps(index.div_euclid(RATIO) - self.coarse.low[axis], rest / RATIO as f32, is_across, last)
    }

    /// The points of `block` in each coarse cell that is `wanted`. One outside the patch counts as the
    /// nearest within it.
    pub(super) fn points_below(
        &self,
        block: Block,
        wanted: impl Fn(IVec3) -> bool,
    ) -> impl Iterator<Item = Block> {
        let above = |point: IVec3| self.above(point.clamp(self.fine.low, self.fine.high - 1));
        let over = Block { low: above(block.low), high: above(block.high - 1) + 1 };
        over.cells().filter(move |&cell| wanted(cell)).filter_map(move |cell| {
            let Block { low, high } = self.below(cell);
            let low = IVec3::select(low.cmple(self.fine.low), block.low, low);
            Block { low, high: IVec3::select(high.cmpge(self.fine.high), block.high, high) }
                .overlap(block)
        })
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
        let within = |point: IVec3| point.clamp(self.fine.low, self.fine.high - 1);
        for points in self.points_below(block, |cell| self.is_walled(cell)) {
            for point in points.cells() {
                let value = &mut values[block.offset_of(point)];
                let goal = (point - self.coarse.low * RATIO).as_vec3a() / RATIO as f32 + shift;
                let goal = goal.clamp(Vec3A::ZERO, last);
                let arrival = self
                    .owner(within(point))
                    .map(|owner| links.walk(barrier, layout.cell(owner), goal));
                match arrival.and_then(|at| Some((at, links.corners(barrier, at, face_axis)?))) {
                    Some((_, corners)) if face_axis.is_some() => {
                        *value = corners.interpolate(field)
                    }
                    Some((at, corners)) => {
                        // Without this, the corners that are left out would bend an even slope.
                        let mean = layout.cell(corners.base).as_vec3a() + corners.centroid();
                        let missed = (goal - mean).clamp(Vec3A::NEG_ONE, Vec3A::ONE);
                        *value = corners.interpolate(field);
                        if missed.abs().max_element() > 1e-4 {
                            *value += self.slope(field, layout.index(at.cell)).dot(missed);
                        }
                    }
                    None if face_axis.is_some() => *value = 0.0,
                    None => {}
                }
            }
        }
    }

    /// The gradient of a field at one of the parent's cells, from the cells that its air leads to.
    fn slope(&self, field: &Field, cell: usize) -> Vec3A {
        let along = |cell: usize, axis: usize| {
            let ends = [2 * axis, 2 * axis + 1].map(|side| self.parent.next(cell, side));
            let [low, high] = ends.map(|end| field.data[end.unwrap_or(cell)]);
            let count = ends.iter().flatten().count();
            (count > 0).then(|| (high - low) / count as f32)
        };
        let beside = || (0..6).filter_map(|side| self.parent.next(cell, side));
        let slope =
            |axis| along(cell, axis).or_else(|| beside().find_map(|other| along(other, axis)));
        Vec3A::from([0, 1, 2].map(|axis| slope(axis).unwrap_or(0.0)))
    }

    /// Shares `amount` in a fine cell among the parent's cells by the same kernel. That keeps its centre
    /// where it is, so its pressure is right far away.
    pub(super) fn spread(&self, cell: IVec3, amount: f32, sums: &mut [f32]) {
        let (links, layout) = (&self.parent.links, self.parent.layout());
        if self.is_walled(self.above(cell)) {
            let Some(owner) = self.owner(cell) else { return };
            let point = self.place(cell);
            let corners = links.corners(
                Barrier::Wall,
                links.walk(Barrier::Wall, layout.cell(owner), point),
                None,
            );
            let corners = corners.into_iter().flat_map(|corners| corners.iter(&layout));
            return corners.for_each(|(index, weight)| sums[index] += amount * weight);
        }
        let [xs, ys, zs] = [0, 1, 2].map(|axis| self.taps_at(cell[axis], axis, false));
        for ((x, a), (y, b)) in xs.into_iter().flat_map(|x| ys.map(|y| (x, y))) {
            zs.iter().for_each(|&(z, c)| sums[layout.row(x, y) + z] += amount * a * b * c);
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

/// Replaces the points along one axis of a packed array, which start with the first of `taps`.
fn resample(values: &[f32], (dims, axis): ([usize; 3], usize), taps: &[Taps]) -> Vec<f32> {
    let (first, stride) = (taps[0][0].0, dims[axis + 1..].iter().product::<usize>());
    let mut found = Vec::with_capacity(values.len() / dims[axis] * taps.len());
    for source in values.chunks_exact(dims[axis] * stride) {
        if stride == 1 {
            let at = |(index, weight): (usize, f32)| source[index - first] * weight;
            found.extend(taps.iter().map(|&[a, b, c]| at(a) + at(b) + at(c)));
            continue;
        }
        let row = |index: usize| &source[(index - first) * stride..][..stride];
        for &[(a, u), (b, v), (c, w)] in taps {
            let rows = row(a).iter().zip(row(b)).zip(row(c));
            found.extend(rows.map(|((a, b), c)| a * u + b * v + c * w));
        }
    }
    found
}
