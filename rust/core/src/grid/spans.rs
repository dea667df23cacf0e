//! The stretch of each row in which a field is not 0. Smoke fills little of most domains, and the
//! work on it skips the rest.

use std::ops::Range;

use rayon::prelude::*;

use crate::grid::{Field, largest};
use crate::simd::vectorised;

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
        let tops = rows.par_chunks_exact_mut(ny).enumerate().map(|(x, spans)| {
            let mut top = 0;
            vectorised!(_ => {
                for (y, span) in spans.iter_mut().enumerate() {
                    let (row, is_set) = (field.row(x, y), |value: &f32| *value != 0.0);
                    let own = largest(row).to_bits();
                    if own != 0 {
                        let ends = row.iter().position(is_set).zip(row.iter().rposition(is_set));
                        *span = ends.map_or(EMPTY, |(first, last)| [first as u16, last as u16 + 1]);
                    }
                    top = top.max(own);
                }
            });
            top
        });
        let largest = f32::from_bits(tops.max().unwrap_or(0));
        Self { dims, rows, largest }
    }

    #[inline(always)]
    pub fn row(&self, x: usize, y: usize) -> Range<usize> {
        let [start, end] = self.rows[x * self.dims[1] + y];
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
