//! Carries one field along the traces.
//!
//! The semi-Lagrangian value is φ̂(x) = φ(x + back). The other schemes carry that back again,
//! and correct by half of what fails to return: e(x) = ½(φ(x) − φ̂(x + forth)). The result is held
//! between the values that φ̂ was made from, so there are no new extremes.
//!
//! BFECC carries φ + e forth once more, which gives φ̂ + e(x + back). MacCormack's scheme saves that
//! third interpolation, and adds e(x). That misses its feature by the length of the step, which
//! blurs fast smoke and makes small puffs lag.
//!
//! With flow maps, each of the three reads is cubic. In slow air the correction would then undo all
//! damping, and ripples one voxel wide would pile up. So it fades out there.
//!
//! The velocity of [`calm`](super::calm) air takes one upwind difference, and no correction.

use std::sync::atomic::Ordering;

use fearless_simd::prelude::*;
use rayon::prelude::*;

use super::packed::{Packed, next_pair};
use super::pass::{Advected, Pass, Row};
use super::trace::Traces;
use crate::Scheme;
use crate::geometry::Barrier;
use crate::grid::Field;
use crate::sampler::{CubicTerm, Direction, Lanes, Logbook, Sampler, Stencil};
use crate::simd::{load, load_bytes, prefetch, store, vectorised};
use crate::time_step::Step;

/// Air is slow if its moves along the three axes add up to fewer voxels than this.
pub const SLOW: f32 = 0.8;

/// A field of work space, and a list for each slab. That is left with the bounds of each traced vector.
pub type Room<'a> = (&'a mut Field, &'a mut [Packed]);

pub fn advect(field: &mut Field, advected: Advected, traces: &Traces, step: &Step, room: Room) {
    match step.domain.has_flow_map() {
        true => advect_by::<true>(field, advected, traces, step, room),
        false => advect_by::<false>(field, advected, traces, step, room),
    }
}

fn advect_by<const CUBIC: bool>(
    field: &mut Field,
    advected: Advected,
    traces: &Traces,
    &Step { domain, boundaries, cancel, .. }: &Step,
    (value, bounds): Room,
) {
    let scheme = domain.advection.scheme();
    let (layout, outside) = (field.layout, field.data[0]);
    // Most of the work is in a few slabs, so threads take them one at a time.
    let wanted = || !cancel.load(Ordering::Relaxed);
    let (barrier, face_axis, counts) = match advected {
        Advected::Faces(axis) => (Barrier::Shut, Some(axis), layout.face_counts(axis)),
        Advected::Cells { .. } => (Barrier::Wall, None, layout.dims),
    };
    let pass = |sampler| Pass { layout, advected, counts, sampler, traces };
    let back = Sampler::new(boundaries, Direction::Back, barrier, face_axis);
    let stays_inside = domain.is_nested && face_axis.is_some();
    let back = pass(if stays_inside { back } else { back.through_open_sides() });
    // The third pass goes along the same moves as the first, so it takes that one's ways round the walls.
    let mut logbooks: Vec<_> = (0..counts[0]).map(|_| Logbook::default()).collect();
    let slabs = (value.slabs(counts[0]), &mut *bounds, &mut logbooks)
        .into_par_iter()
        .with_max_len(1)
        .enumerate();
    slabs.filter(|_| wanted()).for_each(|(x, (value, bounds, logbook))| {
        vectorised!(simd => back.look_back::<_, CUBIC>(simd, (x, logbook), &field.data, (value, bounds)));
        layout.pad_slab(value, [counts[1], counts[2]], outside);
    });
    if scheme != Scheme::SemiLagrangian {
        let forth = pass(Sampler::new(boundaries, Direction::Check, barrier, face_axis));
        field.slabs(counts[0]).with_max_len(1).enumerate().filter(|_| wanted()).for_each(
            |(x, slab)| {
                vectorised!(simd => forth.correct::<_, CUBIC>(simd, (x, scheme), &value.data, slab));
            },
        );
        if outside != 0.0 {
            field.pad(counts, 0.0);
        }
        value.slabs(counts[0]).zip(logbooks).with_max_len(1).enumerate().filter(|_| wanted()).for_each(
            |(x, (slab, mut logbook))| {
                logbook.rewind();
                vectorised!(simd => {
                    back.look_again::<_, CUBIC>(simd, (x, scheme, &mut logbook), [&field.data, &bounds[x].values], slab)
                });
            },
        );
    }
    value.pad_ends(counts[0], outside);
    std::mem::swap(field, value);
}

impl Pass<'_> {
    /// The value of `field` at the end of each lane's move, and whether the lane got there.
    #[inline(always)]
    fn read<S: Simd, const CUBIC: bool>(
        &self,
        simd: S,
        (lanes, moves): (Lanes, [S::f32s; 3]),
        field: &[f32],
        logbook: Option<&mut Logbook>,
    ) -> (S::f32s, S::mask32s) {
        let stencil = Stencil::logged(simd, &self.sampler, lanes, moves, logbook);
        let [mut value] = stencil.read([field]);
        if CUBIC {
            value += CubicTerm::new(&stencil, &self.sampler, moves).read(field);
        }
        (value, stencil.arrived)
    }

    /// φ̂ and its two bounds. A velocity may peak between its faces, so the cubic widens its bounds.
    #[inline(always)]
    fn estimate<S: Simd, const CUBIC: bool>(
        &self,
        simd: S,
        (row, z): (&Row, usize),
        field: &[f32],
        logbook: &mut Logbook,
    ) -> [S::f32s; 3] {
        let (lanes, moves) = self.moves(simd, row, z);
        let stencil = Stencil::logged(simd, &self.sampler, lanes, moves, Some(logbook));
        let [value, least, greatest] = stencil.read_with_bounds(field);
        if !CUBIC {
            return [value, least, greatest];
        }
        let term = CubicTerm::new(&stencil, &self.sampler, moves).read(field);
        match self.advected {
            Advected::Faces(_) => [value + term, least - term.abs(), greatest + term.abs()],
            Advected::Cells { .. } => [(value + term).max(least).min(greatest), least, greatest],
        }
    }

    /// The share of the round trip's error that corrects cubic reads. Those near a wall are linear.
    #[inline(always)]
    fn share<S: Simd>(&self, simd: S, (lanes, [u, v, w]): (Lanes, [S::f32s; 3])) -> S::f32s {
        let share = ((u.abs() + v.abs() + w.abs()) * (0.5 / SLOW)).min(0.5);
        if self.sampler.clearance.is_empty() {
            return share;
        }
        let is_clear = load_bytes(simd, self.sampler.clearance, lanes.index).simd_gt(3);
        is_clear.select(share, S::f32s::splat(simd, 0.5))
    }

    /// Writes φ̂ and its two bounds.
    #[inline(always)]
    fn look_back<S: Simd, const CUBIC: bool>(
        &self,
        simd: S,
        (x, logbook): (usize, &mut Logbook),
        field: &[f32],
        (value, bounds): (&mut [f32], &mut Packed),
    ) {
        bounds.values.clear();
        let is_scalar = matches!(self.advected, Advected::Cells { .. });
        if is_scalar {
            value.fill(0.0);
        }
        for y in (0..self.counts[1]).filter(|&y| !(is_scalar && self.skips(x, y))) {
            let row = self.row(x, y);
            for z in row.vectors::<S>() {
                let (at, count) = (row.start + z, row.span.end - z);
                prefetch(value, at + self.ahead());
                if row.is_traced::<S>(z) {
                    let mut found = self.estimate::<S, CUBIC>(simd, (&row, z), field, logbook);
                    if z < row.span.start {
                        let before = (1 << (row.span.start - z)) - 1;
                        let zero = S::f32s::splat(simd, 0.0);
                        let before = S::mask32s::from_bitmask(simd, before);
                        for values in &mut found {
                            *values = before.select(zero, *values);
                        }
                    }
                    store(simd, self.flush(simd, found[0]), value, at, count);
                    bounds.push::<S>([found[1], found[2]]);
                } else if let Advected::Faces(_) = self.advected {
                    let (lanes, moves) = self.moves(simd, &row, z);
                    let lanes = (lanes, row.is_by_a_wall(z));
                    store(simd, self.sampler.upwind(simd, lanes, moves, field), value, at, count);
                }
            }
        }
    }

    /// Replaces φ by e. A trace that ends at a side or a wall cannot be retraced, so it gets no correction.
    #[inline(always)]
    fn correct<S: Simd, const CUBIC: bool>(
        &self,
        simd: S,
        (x, scheme): (usize, Scheme),
        estimate: &[f32],
        slab: &mut [f32],
    ) {
        // BFECC reads e only at the corners that φ̂ came from, and those are near the field.
        let is_sparse = matches!((self.advected, scheme), (Advected::Cells { .. }, Scheme::Bfecc));
        for y in 0..self.counts[1] {
            if self.skips(x, y) {
                if let Advected::Faces(_) = self.advected {
                    slab[self.layout.row_in_slab(y)..][..self.counts[2]].fill(0.0);
                }
                continue;
            }
            let (row, forth) = (self.row(x, y), self.rows_forth(x, y));
            for z in row.vectors::<S>() {
                let (at, mut error) = (row.start + z, S::f32s::splat(simd, 0.0));
                prefetch(slab, at + self.ahead());
                let is_read = if is_sparse { row.is_near::<S>(z) } else { row.is_traced::<S>(z) };
                if is_read {
                    let moves = self.moves_forth(simd, (&row, &forth), z);
                    let (returned, arrived) = self.read::<S, CUBIC>(simd, moves, estimate, None);
                    let half = S::f32s::splat(simd, 0.5);
                    let share = if CUBIC { self.share(simd, moves) } else { half };
                    error = arrived.select((load(simd, slab, at) - returned) * share, error);
                }
                store(simd, error, slab, at, row.span.end - z);
            }
        }
    }

    /// φ̂ += e, within the bounds.
    #[inline(always)]
    fn look_again<S: Simd, const CUBIC: bool>(
        &self,
        simd: S,
        (x, scheme, logbook): (usize, Scheme, &mut Logbook),
        [errors, mut bounds]: [&[f32]; 2],
        slab: &mut [f32],
    ) {
        for y in (0..self.counts[1]).filter(|&y| !self.skips(x, y)) {
            let row = self.row(x, y);
            for z in row.vectors::<S>().filter(|&z| row.is_traced::<S>(z)) {
                let index = self.layout.row(x, y) + z;
                prefetch(slab, row.start + z + self.ahead());
                let [least, greatest] = next_pair(simd, &mut bounds);
                if least.simd_lt(greatest).any_true() {
                    let error = match scheme {
                        Scheme::Bfecc => {
                            let moves = self.moves(simd, &row, z);
                            self.read::<S, CUBIC>(simd, moves, errors, Some(logbook)).0
                        }
                        _ => load(simd, errors, index),
                    };
                    let value = (load(simd, slab, row.start + z) + error).max(least).min(greatest);
                    store(simd, self.flush(simd, value), slab, row.start + z, row.span.end - z);
                }
            }
        }
    }
}
