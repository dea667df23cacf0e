//! Values of one slab that only the air with the full scheme has. Most air is calm, so they are packed.

use std::ops::Range;

use fearless_simd::prelude::*;

use crate::grid::MAX_LANES;
use crate::simd::load;

/// Either three components along a stretch of each row, or a list of vectors.
#[derive(Default)]
pub struct Packed {
    /// Where each row's values start, and the ends of its stretch.
    rows: Vec<(u32, [u16; 2])>,
    pub values: Vec<f32>,
}

/// One row's share of the values. Each component has one more value at both ends.
#[derive(Clone, Copy)]
pub struct Stretch {
    first: usize,
    ends: [usize; 2],
}

impl Stretch {
    /// Whole vectors, which may pass the row's end.
    #[inline(always)]
    pub fn cells(self) -> Range<usize> {
        self.ends[0]..self.ends[1]
    }

    /// Where a component at `z` is stored.
    #[inline(always)]
    pub fn index(self, axis: usize, z: usize) -> usize {
        self.first + axis * (self.ends[1] - self.ends[0] + 2) + 1 + z - self.ends[0]
    }
}

impl Packed {
    /// Makes room for these stretches. What they hold is finite, and means nothing.
    pub fn lay_out(&mut self, rows: impl Iterator<Item = Range<usize>>) {
        let mut count = 0;
        self.rows.clear();
        for Range { start, end } in rows {
            self.rows.push((count as u32, [start as u16, end as u16]));
            count += if start < end { 3 * (end - start + 2) } else { 0 };
        }
        count += MAX_LANES;
        if self.values.capacity() < count {
            self.values = Vec::with_capacity(count + count / 4);
        }
        self.values.resize(count, 0.0);
    }

    #[inline(always)]
    pub fn row(&self, y: usize) -> Stretch {
        let (first, [start, end]) = self.rows[y];
        Stretch { first: first as usize, ends: [start.into(), end.into()] }
    }

    /// Adds two vectors to the list.
    #[inline(always)]
    pub fn push<S: Simd>(&mut self, pair: [S::f32s; 2]) {
        self.values.extend_from_slice(pair[0].as_slice());
        self.values.extend_from_slice(pair[1].as_slice());
    }
}

/// Takes the next two vectors off the `list` of a [`Packed`].
#[inline(always)]
pub fn next_pair<S: Simd>(simd: S, list: &mut &[f32]) -> [S::f32s; 2] {
    let (pair, rest) = list.split_at(2 * S::f32s::LEN);
    *list = rest;
    [load(simd, pair, 0), load(simd, pair, S::f32s::LEN)]
}
