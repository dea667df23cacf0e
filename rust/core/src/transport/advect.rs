//! Carries one field along the traces.
//!
//! The semi-Lagrangian value is φ̂(x) = φ(x + back). The other schemes carry that back again,
//! and correct by half of what fails to return: e(x) = ½(φ(x) − φ̂(x + forth)). The result is held
//! between the values that φ̂ was made from, so there are no new extremes.
//!
//! BFECC carries φ + e forth once more, which gives φ̂ + e(x + back). MacCormack's scheme saves that
//! third interpolation, and adds e(x). That misses its feature by the length of the step, which
//! blurs fast smoke and makes small puffs lag.

use std::sync::atomic::{AtomicBool, Ordering};

use fearless_simd::prelude::*;
use rayon::prelude::*;

use super::passage::{Passage, Route, Way};
use super::stencil::{Lanes, Stencil};
use super::trace::Traces;
use crate::Scheme;
use crate::field::{Field, Layout};
use crate::geometry::Barrier;
use crate::simd::{load, store, vectorised};
use crate::spans::Spans;

/// What is carried.
#[derive(Clone, Copy)]
pub enum Cargo<'a> {
    /// The velocity on the faces across an axis.
    Faces(usize),
    /// A field on the cells that will be 0 outside `spans`. Magnitudes under `floor` become 0.
    Cells { spans: &'a Spans, floor: f32 },
}

pub fn advect(
    field: &mut Field,
    cargo: Cargo,
    traces: &Traces,
    passage: &Passage,
    scheme: Scheme,
    scratch: &mut [Field; 3],
    cancel: &AtomicBool,
) {
    let (layout, outside) = (field.layout, field.data[0]);
    let wanted = || !cancel.load(Ordering::Relaxed);
    let (barrier, face_axis, counts) = match cargo {
        Cargo::Faces(axis) => (Barrier::Shut, Some(axis), layout.face_counts(axis)),
        Cargo::Cells { .. } => (Barrier::Wall, None, layout.dims),
    };
    let pass = |route, moves| Pass { layout, cargo, counts, route, moves, scheme };
    let back =
        pass(passage.route(Way::Back, barrier, face_axis).through_open_sides(), &traces.back);
    let [value, least, greatest] = scratch;
    let slabs = (value.slabs(counts[0]), least.slabs(counts[0]), greatest.slabs(counts[0]));
    slabs.into_par_iter().enumerate().filter(|_| wanted()).for_each(|(x, out)| {
        vectorised!(simd => back.look_back(simd, x, &field.data, out.into()));
    });
    if scheme != Scheme::SemiLagrangian {
        let forth = pass(passage.route(Way::Check, barrier, face_axis), &traces.forth);
        field.slabs(counts[0]).enumerate().filter(|_| wanted()).for_each(|(x, slab)| {
            vectorised!(simd => forth.correct(simd, x, &value.data, slab));
        });
        if outside != 0.0 {
            field.pad(counts, 0.0);
        }
        value.slabs(counts[0]).enumerate().filter(|_| wanted()).for_each(|(x, slab)| {
            vectorised!(simd => {
                back.look_again(simd, x, [&field.data, &least.data, &greatest.data], slab)
            });
        });
    }
    value.pad(counts, outside);
    std::mem::swap(field, value);
}

struct Pass<'a> {
    layout: Layout,
    cargo: Cargo<'a>,
    counts: [usize; 3],
    route: Route<'a>,
    moves: &'a [Field; 3],
    scheme: Scheme,
}

impl Pass<'_> {
    #[inline(always)]
    fn span(&self, x: usize, y: usize) -> std::ops::Range<usize> {
        match self.cargo {
            Cargo::Faces(_) => 0..self.counts[2],
            Cargo::Cells { spans, .. } => spans.row(x, y),
        }
    }

    /// A face moves by the mean of its two cells' displacements.
    #[inline(always)]
    fn stencil<S: Simd>(&self, simd: S, [x, y, z]: [usize; 3], end: usize) -> Stencil<S> {
        let [nx, ny, _] = self.layout.dims;
        let high = self.layout.row(x.min(nx - 1), y.min(ny - 1)) + z;
        let low = match self.cargo {
            Cargo::Faces(0) => self.layout.row(x.saturating_sub(1), y) + z,
            Cargo::Faces(1) => self.layout.row(x, y.saturating_sub(1)) + z,
            Cargo::Faces(_) => high - 1,
            Cargo::Cells { .. } => high,
        };
        let mut moves = [S::f32s::splat(simd, 0.0); 3];
        for (moves, field) in moves.iter_mut().zip(self.moves) {
            *moves = (load(simd, &field.data, low) + load(simd, &field.data, high)) * 0.5;
        }
        Stencil::new(simd, &self.route, Lanes::new::<S>(&self.layout, [x, y, z], end), moves)
    }

    /// Lets a faint value go.
    #[inline(always)]
    fn flush<S: Simd>(&self, simd: S, value: S::f32s) -> S::f32s {
        match self.cargo {
            Cargo::Faces(_) => value,
            Cargo::Cells { floor, .. } => {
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
        if matches!(self.cargo, Cargo::Cells { .. }) {
            value.fill(0.0);
        }
        for y in 0..self.counts[1] {
            let (row, span) = (self.layout.row_in_slab(y), self.span(x, y));
            for z in span.clone().step_by(S::f32s::LEN) {
                let found = self.stencil(simd, [x, y, z], span.end).read_with_bounds(field);
                store(simd, self.flush(simd, found[0]), value, row + z, span.end - z);
                store(simd, found[1], least, row + z, span.end - z);
                store(simd, found[2], greatest, row + z, span.end - z);
            }
        }
    }

    /// Replaces φ by e. A trace that ends at a side or a wall cannot be retraced, so it gets no correction.
    #[inline(always)]
    fn correct<S: Simd>(&self, simd: S, x: usize, estimate: &[f32], slab: &mut [f32]) {
        for y in 0..self.counts[1] {
            let (row, span) = (self.layout.row_in_slab(y), self.span(x, y));
            for z in span.clone().step_by(S::f32s::LEN) {
                let (own, stencil) =
                    (load(simd, slab, row + z), self.stencil(simd, [x, y, z], span.end));
                let error = (own - stencil.read([estimate])[0]) * 0.5;
                let error = stencil.arrived.select(error, S::f32s::splat(simd, 0.0));
                store(simd, error, slab, row + z, span.end - z);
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
            let (row, span) = (self.layout.row_in_slab(y), self.span(x, y));
            for z in span.clone().step_by(S::f32s::LEN) {
                let index = self.layout.row(x, y) + z;
                let (least, greatest) = (load(simd, least, index), load(simd, greatest, index));
                if least.simd_lt(greatest).any_true() {
                    let error = match self.scheme {
                        Scheme::Bfecc => self.stencil(simd, [x, y, z], span.end).read([errors])[0],
                        _ => load(simd, errors, index),
                    };
                    let value = load(simd, slab, row + z) + error;
                    store(
                        simd,
                        self.flush(simd, value.max(least).min(greatest)),
                        slab,
                        row + z,
                        span.end - z,
                    );
                }
            }
        }
    }
}
