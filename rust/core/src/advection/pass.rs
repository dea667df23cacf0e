//! One pass over a field along the traces, row by row and vector by vector.

use std::ops::Range;

use fearless_simd::prelude::*;

use super::calm::{GRAIN, Regime};
use super::trace::{Forth, Traces};
use crate::grid::{Layout, Spans};
use crate::sampler::{Lanes, Sampler};
use crate::simd::{load, prefetch};

/// What is carried.
#[derive(Clone, Copy)]
pub enum Advected<'a> {
    /// The velocity on the faces across an axis.
    Faces(usize),
    /// A field on the cells that will be 0 outside `spans`. `near` has all within a cell of where it
    /// is not 0 now. Magnitudes under `floor` become 0.
    Cells { spans: &'a Spans, near: &'a Spans, floor: f32 },
}

pub struct Pass<'a> {
    pub layout: Layout,
    pub advected: Advected<'a>,
    /// The field's points along each axis.
    pub counts: [usize; 3],
    pub sampler: Sampler<'a>,
    pub traces: &'a Traces,
}

/// One row's share of a pass.
pub struct Row<'a> {
    place: [usize; 2],
    /// Its index within the slab.
    pub start: usize,
    /// The indices of the rows of cells on either side of it.
    cells: [usize; 2],
    pub span: Range<usize>,
    near: Range<usize>,
    regimes: &'a [Regime],
}

impl Row<'_> {
    /// Where each vector of the span starts. They lie as the traces' vectors do.
    #[inline(always)]
    pub fn vectors<S: Simd>(&self) -> impl Iterator<Item = usize> + use<S> {
        let lanes = S::f32s::LEN;
        (self.span.start / lanes * lanes..self.span.end).step_by(lanes)
    }

    #[inline(always)]
    pub fn is_near<S: Simd>(&self, z: usize) -> bool {
        z < self.near.end && z + S::f32s::LEN > self.near.start
    }

    #[inline(always)]
    pub fn is_by_a_wall(&self, z: usize) -> bool {
        self.regimes[z / GRAIN] == Regime::CalmByAWall
    }

    /// Whether the vector at `z` needs the full scheme.
    #[inline(always)]
    pub fn is_traced<S: Simd>(&self, z: usize) -> bool {
        self.regimes[z / GRAIN] == Regime::Traced || self.is_near::<S>(z)
    }
}

impl Pass<'_> {
    #[inline(always)]
    pub fn row(&self, x: usize, y: usize) -> Row<'_> {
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

    /// Whether a row is known to have no vector for the full scheme. This costs far less than [`Self::row`].
    #[inline(always)]
    pub fn skips(&self, x: usize, y: usize) -> bool {
        let [nx, ny, _] = self.layout.dims;
        match self.advected {
            Advected::Faces(_) => {
                self.traces.forth[x.min(nx - 1)].row(y.min(ny - 1)).cells().is_empty()
            }
            Advected::Cells { spans, .. } => spans.row(x, y).is_empty(),
        }
    }

    /// From a value to the one whose memory is asked for now. A pass skips much of each row, so that is
    /// the same place in a later row.
    #[inline(always)]
    pub fn ahead(&self) -> usize {
        3 * self.layout.strides[1]
    }

    /// The moves forth of the cells on either side of a row.
    #[inline(always)]
    pub fn rows_forth(&self, x: usize, y: usize) -> [Forth<'_>; 2] {
        let [nx, ny, _] = self.layout.dims;
        let high = self.traces.forth(x.min(nx - 1), y.min(ny - 1));
        match self.advected {
            Advected::Faces(0) => [self.traces.forth(x.saturating_sub(1), y), high],
            Advected::Faces(1) => [self.traces.forth(x, y.saturating_sub(1)), high],
            _ => [high; 2],
        }
    }

    /// Like [`Self::moves`], from those rows.
    #[inline(always)]
    pub fn moves_forth<S: Simd>(
        &self,
        simd: S,
        (row, [low, high]): (&Row, &[Forth; 2]),
        z: usize,
    ) -> (Lanes, [S::f32s; 3]) {
        let (mut moves, [x, y]) = (high.at(simd, z, false), row.place);
        if let Advected::Faces(across) = self.advected {
            let others = low.at(simd, z, across == 2);
            for axis in 0..3 {
                moves[axis] = (others[axis] + moves[axis]) * 0.5;
            }
        }
        (Lanes::new::<S>(&self.layout, [x, y, z], row.span.end), moves)
    }

    /// The moves back. A face moves by the mean of its two cells' displacements.
    #[inline(always)]
    pub fn moves<S: Simd>(&self, simd: S, row: &Row, z: usize) -> (Lanes, [S::f32s; 3]) {
        let ([low, high], [x, y]) = (row.cells, row.place);
        let mut moves = [S::f32s::splat(simd, 0.0); 3];
        for (moves, field) in moves.iter_mut().zip(&self.traces.back) {
            prefetch(&field.data, high + z + self.ahead());
            *moves = (load(simd, &field.data, low + z) + load(simd, &field.data, high + z)) * 0.5;
        }
        (Lanes::new::<S>(&self.layout, [x, y, z], row.span.end), moves)
    }

    /// Lets a faint value go.
    #[inline(always)]
    pub fn flush<S: Simd>(&self, simd: S, value: S::f32s) -> S::f32s {
        match self.advected {
            Advected::Faces(_) => value,
            Advected::Cells { floor, .. } => {
                value.abs().simd_gt(floor).select(value, S::f32s::splat(simd, 0.0))
            }
        }
    }
}
