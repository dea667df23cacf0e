//! The stretch of each row that a force acts in, and the way from its cells to their faces.

use std::ops::Range;

use rayon::prelude::*;

use crate::geometry::{Barrier, Links};
use crate::grid::Velocity;
use crate::grid::{Field, Layout, largest};
use crate::simd::vectorised;

/// The rows of one slab of three fields.
pub type Slabs<'a> = [&'a mut [f32]; 3];

pub struct Rows {
    layout: Layout,
    spans: Vec<Range<usize>>,
}

impl Rows {
    /// Where any of `fields` is further than `least` from 0.
    pub fn above(fields: &[&Field], least: f32) -> Self {
        let layout = fields[0].layout;
        let [nx, ny, _] = layout.dims;
        let mut spans = vec![0..0; nx * ny];
        spans.par_chunks_exact_mut(ny).enumerate().for_each(|(x, spans)| {
            vectorised!(_ => {
                for (y, span) in spans.iter_mut().enumerate() {
                    for field in fields {
                        let (row, counts) = (field.row(x, y), |value: &f32| value.abs() > least);
                        if largest(row) > least {
                            let ends = row.iter().position(counts).zip(row.iter().rposition(counts));
                            *span = ends.map_or(0..0, |(a, b)| union(span.clone(), a..b + 1));
                        }
                    }
                }
            });
        });
        Self { layout, spans }
    }

    /// Lets `fill(x, slabs, spans)` write each slab of `impulses`, and say where it did.
    pub fn filled(
        impulses: &mut [Field; 3],
        fill: impl Fn(usize, Slabs, &mut [Range<usize>]) + Sync,
    ) -> Self {
        let layout = impulses[0].layout;
        let mut spans = vec![0..0; layout.dims[0] * layout.dims[1]];
        let slabs = slabs(impulses).zip(spans.par_chunks_exact_mut(layout.dims[1]));
        slabs.enumerate().for_each(|(x, (slabs, spans))| fill(x, slabs, spans));
        Self { layout, spans }
    }

    /// It is empty outside the domain.
    #[inline(always)]
    pub fn row(&self, x: usize, y: usize) -> Range<usize> {
        let [nx, ny, _] = self.layout.dims;
        if x < nx && y < ny { self.spans[x * ny + y].clone() } else { 0..0 }
    }

    /// Takes in the neighbours of these cells. It may end beyond the domain.
    #[inline(always)]
    pub fn wider_row(&self, x: usize, y: usize) -> Range<usize> {
        let beside = [(x.wrapping_sub(1), y), (x + 1, y), (x, y.wrapping_sub(1)), (x, y + 1)];
        let own = self.row(x, y);
        let own = if own.is_empty() { own } else { own.start.saturating_sub(1)..own.end + 1 };
        beside.into_iter().fold(own, |all, (x, y)| union(all, self.row(x, y)))
    }

    /// Takes in every cell of the domain that is at most `by` from these along each axis.
    pub fn grown(&self, by: usize) -> Self {
        let [nx, ny, nz] = self.layout.dims;
        let near = |place: usize| place.saturating_sub(by)..=place + by;
        let each = |span: &dyn Fn(usize, usize) -> Range<usize>| Self {
            layout: self.layout,
            spans: (0..nx * ny).map(|row| span(row / ny, row % ny)).collect(),
        };
        let wide = each(&|x, y| near(y).map(|y| self.row(x, y)).fold(0..0, union));
        each(&|x, y| match near(x).map(|x| wide.row(x, y)).fold(0..0, union) {
            span if span.is_empty() => span,
            span => span.start.saturating_sub(by)..nz.min(span.end + by),
        })
    }

    /// Gives half of each cell's impulse to each of its faces that no wall crosses or shuts.
    pub fn spread(&self, impulses: &[Field; 3], links: &Links, velocity: &mut Velocity) {
        let layout = self.layout;
        for (axis, (faces, impulses)) in velocity.0.iter_mut().zip(impulses).enumerate() {
            let [nx, ny, _] = layout.face_counts(axis);
            let blocked = (1 << Barrier::Wall as u8 | 1 << Barrier::Shut as u8) << axis as u8;
            faces.slabs(nx).enumerate().for_each(|(x, slab)| {
                vectorised!(_ => {
                    for y in 0..ny {
                        for below in [0, 1] {
                            let [dx, dy, dz] = [0, 1, 2].map(|own| below * usize::from(own == axis));
                            let span = self.row(x.wrapping_sub(dx), y.wrapping_sub(dy));
                            let first = layout.row(x, y) + span.start + dz;
                            let faces = &mut slab[layout.row_in_slab(y) + span.start + dz..];
                            let cells = &impulses.data[first - below * layout.strides[axis]..];
                            let cells = cells[..span.len()].iter().zip(&links.flags[first..]);
                            for (face, (impulse, flags)) in faces.iter_mut().zip(cells) {
                                *face += if flags & blocked == 0u8 { 0.5 * impulse } else { 0.0 };
                            }
                        }
                    }
                });
            });
        }
    }
}

/// The slabs of three fields of cells, side by side.
pub fn slabs([a, b, c]: &mut [Field; 3]) -> impl IndexedParallelIterator<Item = Slabs<'_>> {
    let count = a.layout.dims[0];
    (a.slabs(count), b.slabs(count), c.slabs(count)).into_par_iter().map(Into::into)
}

#[inline(always)]
fn union(a: Range<usize>, b: Range<usize>) -> Range<usize> {
    match (a.is_empty(), b.is_empty()) {
        (true, _) => b,
        (_, true) => a,
        _ => a.start.min(b.start)..a.end.max(b.end),
    }
}
