//! The stretch of each row in which a field is not 0. Smoke fills little of most domains, and the
//! work on it skips the rest.

use std::ops::Range;

use fearless_simd::prelude::*;
use rayon::prelude::*;

use crate::grid::Field;
use crate::simd::{Peak, load, vectorised};

const EMPTY: [u16; 2] = [u16::MAX, 0];

#[derive(Clone, Default)]
pub struct Spans {
    dims: [usize; 3],
    rows: Vec<[u16; 2]>,
    /// The field's largest magnitude.
    pub largest: f32,
}

impl Spans {
    pub fn of(field: &Field) -> Self {
        let dims @ [nx, ny, _] = field.layout.dims;
        let mut rows = vec![EMPTY; nx * ny];
        let slabs = rows.par_chunks_exact_mut(ny).enumerate();
        let tops = slabs.map(|(x, spans)| vectorised!(simd => measure(simd, field, x, spans)));
        let largest = f32::from_bits(tops.max().unwrap_or(0));
        Self { dims, rows, largest }
    }

    #[inline(always)]
    pub fn row(&self, x: usize, y: usize) -> Range<usize> {
        let [start, end] = self.rows[x * self.dims[1] + y];
        usize::from(start.min(end))..usize::from(end)
    }

    /// From the first of some rows' cells to the last.
    #[inline(always)]
    pub fn of_rows(&self, x: usize, ys: Range<usize>) -> Range<usize> {
        let join = |all: [u16; 2], own: &[u16; 2]| [all[0].min(own[0]), all[1].max(own[1])];
        let [start, end] = self.rows[x * self.dims[1]..][ys].iter().fold(EMPTY, join);
        usize::from(start.min(end))..usize::from(end)
    }

    /// The spans of a field like it that is 0 everywhere.
    pub fn emptied(&self) -> Self {
        Self { rows: vec![EMPTY; self.rows.len()], dims: self.dims, largest: 0.0 }
    }

    /// Takes in every cell within `by` of these along each axis.
    pub fn grown(&self, by: usize) -> Self {
        let [nx, ny, nz] = self.dims;
        let mut rows = vec![EMPTY; nx * ny];
        rows.par_chunks_exact_mut(ny).enumerate().with_min_len(8).for_each(|(x, out)| {
            let near = &self.rows[x.saturating_sub(by) * ny..nx.min(x + by.min(nx) + 1) * ny];
            vectorised!(_ => {
                near.chunks_exact(ny).for_each(|slab| join(out, slab));
                let source = out.to_vec();
                for shift in (1..ny).take(by) {
                    join(&mut out[shift..], &source);
                    join(out, &source[shift..]);
                }
            });
            let by = by.min(nz) as u16;
            for span in out.iter_mut().filter(|span| **span != EMPTY) {
                *span = [span[0].saturating_sub(by), (span[1] + by).min(nz as u16)];
            }
        });
        Self { rows, ..*self }
    }
}

/// Finds the spans of one slab, and gives the bits of its largest magnitude.
#[inline(always)]
fn measure<S: Simd>(simd: S, field: &Field, x: usize, spans: &mut [[u16; 2]]) -> u32 {
    let (nz, mut peak) = (field.layout.dims[2], Peak::new(simd));
    for (y, span) in spans.iter_mut().enumerate() {
        let row = &field.data[field.layout.row(x, y)..];
        for z in (0..nz).step_by(S::f32s::LEN) {
            let (values, live) = (load(simd, row, z), (1 << (nz - z).min(S::f32s::LEN)) - 1);
            let set = !values.simd_eq(0.0).to_bitmask() & live;
            if set != 0 {
                let [first, last] =
                    [set.trailing_zeros(), set.ilog2()].map(|lane| z + lane as usize);
                *span = [span[0].min(first as u16), last as u16 + 1];
                peak.raise_in(S::mask32s::from_bitmask(simd, set), values);
            }
        }
    }
    peak.bits()
}

/// Sets each cell within `spans` from its own value and that of `other`.
pub fn update_within(
    field: &mut Field,
    spans: &Spans,
    other: &Field,
    new: impl Fn(f32, f32) -> f32 + Sync,
) {
    let layout = field.layout;
    field.slabs(layout.dims[0]).enumerate().for_each(|(x, slab)| {
        vectorised!(_ => {
            for y in 0..layout.dims[1] {
                let row = &mut slab[layout.row_in_slab(y)..][spans.row(x, y)];
                for (own, &other) in row.iter_mut().zip(&other.row(x, y)[spans.row(x, y)]) {
                    *own = new(*own, other);
                }
            }
        });
    });
}

#[inline(always)]
fn join(out: &mut [[u16; 2]], others: &[[u16; 2]]) {
    for (out, other) in out.iter_mut().zip(others) {
        *out = [out[0].min(other[0]), out[1].max(other[1])];
    }
}
