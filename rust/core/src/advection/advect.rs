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
//! The velocity of [`calm`](super::calm) air takes one upwind difference, and no correction.

use std::ops::Range;
use std::sync::atomic::Ordering;

use fearless_simd::prelude::*;
use rayon::prelude::*;

use super::calm::{GRAIN, Regime};
use super::trace::Traces;
use crate::Scheme;
use crate::geometry::Barrier;
use crate::grid::Spans;
use crate::grid::{Field, Layout};
use crate::sampler::{Direction, Lanes, Sampler, Stencil};
use crate::simd::{load, store, vectorised};
use crate::time_step::Step;

/// What is carried.
#[derive(Clone, Copy)]
pub enum Advected<'a> {
    /// The velocity on the faces across an axis.
    Faces(usize),
    /// A field on the cells that will be 0 outside `spans`. `near` has all within a cell of where it
    /// is not 0 now. Magnitudes under `floor` become 0.
    Cells { spans: &'a Spans, near: &'a Spans, floor: f32 },
}

pub fn advect(
    field: &mut Field,
    advected: Advected,
    traces: &Traces,
    &Step { domain, boundaries, cancel, .. }: &Step,
    scratch: &mut [Field; 3],
) {
    let scheme = domain.advection.scheme();
    let (layout, outside) = (field.layout, field.data[0]);
    // Most of the work is in a few slabs, so threads take them one at a time.
    let wanted = || !cancel.load(Ordering::Relaxed);
    let (barrier, face_axis, counts) = match advected {
        Advected::Faces(axis) => (Barrier::Shut, Some(axis), layout.face_counts(axis)),
        Advected::Cells { .. } => (Barrier::Wall, None, layout.dims),
    };
    let pass = |sampler, moves| Pass { layout, advected, counts, sampler, traces, moves, scheme };
    let back = Sampler::new(boundaries, Direction::Back, barrier, face_axis);
    let stays_inside = domain.is_nested && face_axis.is_some();
    let back = pass(if stays_inside { back } else { back.through_open_sides() }, &traces.back);
    let [value, least, greatest] = scratch;
    let slabs = (value.slabs(counts[0]), least.slabs(counts[0]), greatest.slabs(counts[0]));
    slabs.into_par_iter().with_max_len(1).enumerate().filter(|_| wanted()).for_each(|(x, out)| {
        vectorised!(simd => back.look_back(simd, x, &field.data, out.into()));
    });
    if scheme != Scheme::SemiLagrangian {
        let forth =
            pass(Sampler::new(boundaries, Direction::Check, barrier, face_axis), &traces.forth);
        field.slabs(counts[0]).with_max_len(1).enumerate().filter(|_| wanted()).for_each(
            |(x, slab)| {
                vectorised!(simd => forth.correct(simd, x, &value.data, slab));
            },
        );
        if outside != 0.0 {
            field.pad(counts, 0.0);
        }
        value.slabs(counts[0]).with_max_len(1).enumerate().filter(|_| wanted()).for_each(
            |(x, slab)| {
                vectorised!(simd => {
                    back.look_again(simd, x, [&field.data, &least.data, &greatest.data], slab)
                });
            },
        );
    }
    value.pad(counts, outside);
    std::mem::swap(field, value);
}

struct Pass<'a> {
    layout: Layout,
    advected: Advected<'a>,
    counts: [usize; 3],
    sampler: Sampler<'a>,
    traces: &'a Traces,
    moves: &'a [Field; 3],
    scheme: Scheme,
}

/// One row's share of a pass.
struct Row<'a> {
    place: [usize; 2],
    /// Its index within the slab.
    start: usize,
    /// The indices of the rows of cells on either side of it.
    cells: [usize; 2],
    span: Range<usize>,
    near: Range<usize>,
    regimes: &'a [Regime],
}

impl Row<'_> {
    /// Where each vector of the span starts. They lie as the traces' vectors do.
    #[inline(always)]
    fn vectors<S: Simd>(&self) -> impl Iterator<Item = usize> + use<S> {
        let lanes = S::f32s::LEN;
        (self.span.start / lanes * lanes..self.span.end).step_by(lanes)
    }

    #[inline(always)]
    fn is_near<S: Simd>(&self, z: usize) -> bool {
        z < self.near.end && z + S::f32s::LEN > self.near.start
    }

    /// Whether the vector at `z` needs the full scheme.
    #[inline(always)]
    fn is_traced<S: Simd>(&self, z: usize) -> bool {
        self.regimes[z / GRAIN] == Regime::Traced || self.is_near::<S>(z)
    }
}

impl Pass<'_> {
    #[inline(always)]
    fn row(&self, x: usize, y: usize) -> Row<'_> {
        let (span, near) = match self.advected {
            Advected::Faces(_) => (0..self.counts[2], 0..0),
            Advected::Cells { spans, near, .. } => (spans.row(x, y), near.row(x, y)),
        };
        let [nx, ny, _] = self.layout.dims;
        let high = self.layout.row(x.min(nx - 1), y.min(ny - 1));
        let low = match self.advected {
            Advected::Faces(0) => self.layout.row(x.saturating_sub(1), y),
            Advected::Faces(1) => self.layout.row(x, y.saturating_sub(1)),
            Advected::Faces(_) => high - 1,
            Advected::Cells { .. } => high,
        };
        let (start, regimes) = (self.layout.row_in_slab(y), self.traces.regimes(x, y));
        Row { place: [x, y], start, cells: [low, high], span, near, regimes }
    }

    /// A face moves by the mean of its two cells' displacements.
    #[inline(always)]
    fn moves<S: Simd>(&self, simd: S, row: &Row, z: usize) -> (Lanes, [S::f32s; 3]) {
        let ([low, high], [x, y]) = (row.cells, row.place);
        let mut moves = [S::f32s::splat(simd, 0.0); 3];
        for (moves, field) in moves.iter_mut().zip(self.moves) {
            *moves = (load(simd, &field.data, low + z) + load(simd, &field.data, high + z)) * 0.5;
        }
        (Lanes::new::<S>(&self.layout, [x, y, z], row.span.end), moves)
    }

    #[inline(always)]
    fn stencil<S: Simd>(&self, simd: S, row: &Row, z: usize) -> Stencil<S> {
        let (lanes, moves) = self.moves(simd, row, z);
        Stencil::new(simd, &self.sampler, lanes, moves)
    }

    /// Lets a faint value go.
    #[inline(always)]
    fn flush<S: Simd>(&self, simd: S, value: S::f32s) -> S::f32s {
        match self.advected {
            Advected::Faces(_) => value,
            Advected::Cells { floor, .. } => {
                value.abs().simd_gt(floor).select(value, S::f32s::splat(simd, 0.0))
            }
        }
    }

    /// Writes φ̂ and its two bounds.
    #[inline(always)]
    fn look_back<S: Simd>(
        &self,
        simd: S,
        x: usize,
        field: &[f32],
        [value, least, greatest]: [&mut [f32]; 3],
    ) {
        if matches!(self.advected, Advected::Cells { .. }) {
            value.fill(0.0);
        }
        for y in 0..self.counts[1] {
            let row = self.row(x, y);
            for z in row.vectors::<S>() {
                let (at, count) = (row.start + z, row.span.end - z);
                if row.is_traced::<S>(z) {
                    let mut found = self.stencil(simd, &row, z).read_with_bounds(field);
                    if z < row.span.start {
                        let before = (1 << (row.span.start - z)) - 1;
                        let zero = S::f32s::splat(simd, 0.0);
                        let before = S::mask32s::from_bitmask(simd, before);
                        for values in &mut found {
                            *values = before.select(zero, *values);
                        }
                    }
                    store(simd, self.flush(simd, found[0]), value, at, count);
                    store(simd, found[1], least, at, count);
                    store(simd, found[2], greatest, at, count);
                } else if let Advected::Faces(_) = self.advected {
                    let (lanes, moves) = self.moves(simd, &row, z);
                    let lanes = (lanes, row.regimes[z / GRAIN] == Regime::CalmByAWall);
                    store(simd, self.sampler.upwind(simd, lanes, moves, field), value, at, count);
                }
            }
        }
    }

    /// Replaces φ by e. A trace that ends at a side or a wall cannot be retraced, so it gets no correction.
    #[inline(always)]
    fn correct<S: Simd>(&self, simd: S, x: usize, estimate: &[f32], slab: &mut [f32]) {
        // BFECC reads e only at the corners that φ̂ came from, and those are near the field.
        let is_sparse =
            matches!((self.advected, self.scheme), (Advected::Cells { .. }, Scheme::Bfecc));
        for y in 0..self.counts[1] {
            let row = self.row(x, y);
            for z in row.vectors::<S>() {
                let (at, mut error) = (row.start + z, S::f32s::splat(simd, 0.0));
                let is_read = if is_sparse { row.is_near::<S>(z) } else { row.is_traced::<S>(z) };
                if is_read {
                    let stencil = self.stencil(simd, &row, z);
                    let found = (load(simd, slab, at) - stencil.read([estimate])[0]) * 0.5;
                    error = stencil.arrived.select(found, error);
                }
                store(simd, error, slab, at, row.span.end - z);
            }
        }
    }

    /// φ̂ += e, within the bounds.
    #[inline(always)]
    fn look_again<S: Simd>(
        &self,
        simd: S,
        x: usize,
        [errors, least, greatest]: [&[f32]; 3],
        slab: &mut [f32],
    ) {
        for y in 0..self.counts[1] {
            let row = self.row(x, y);
            for z in row.vectors::<S>().filter(|&z| row.is_traced::<S>(z)) {
                let index = self.layout.row(x, y) + z;
                let (least, greatest) = (load(simd, least, index), load(simd, greatest, index));
                if least.simd_lt(greatest).any_true() {
                    let error = match self.scheme {
                        Scheme::Bfecc => self.stencil(simd, &row, z).read([errors])[0],
                        _ => load(simd, errors, index),
                    };
                    let value = (load(simd, slab, row.start + z) + error).max(least).min(greatest);
                    store(simd, self.flush(simd, value), slab, row.start + z, row.span.end - z);
                }
            }
        }
    }
}
