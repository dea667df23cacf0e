//! Lets a pass go through a slab as one long row.
//!
//! A patch's rows are only a few vectors long, so a loop over each would spend most of its time
//! starting and ending.

use std::iter::StepBy;
use std::ops::Range;

use fearless_simd::prelude::*;

use super::{Layout, MAX_LANES};

/// One bit for each value of a slab, which is set within some rows and columns.
pub struct SlabMask {
    bits: Vec<u16>,
    /// From the first vector that has any bit to the last bit.
    span: Range<usize>,
}

impl SlabMask {
    /// The points at `ys` and `zs`. They must be cells or faces of the domain.
    pub fn new(layout: &Layout, ys: Range<usize>, zs: Range<usize>) -> Self {
        let (mut bits, mut span) = (vec![0u16; layout.strides[0].div_ceil(MAX_LANES)], 0..0);
        span.start = (layout.row_in_slab(ys.start) + zs.start) / MAX_LANES * MAX_LANES;
        for row in ys.map(|y| layout.row_in_slab(y)) {
            let (mut at, end) = (row + zs.start, row + zs.end);
            while at < end {
                let count = (MAX_LANES - at % MAX_LANES).min(end - at);
                bits[at / MAX_LANES] |= u16::MAX >> (MAX_LANES - count) << (at % MAX_LANES);
                at += count;
            }
            span.end = end;
        }
        Self { bits, span }
    }

    /// The first `counts` points along y and z.
    pub fn of_counts(layout: &Layout, [_, ny, nz]: [usize; 3]) -> Self {
        Self::new(layout, 0..ny, 0..nz)
    }

    /// Where each vector starts within the slab. The slab's last row is padding, so they all fit.
    #[inline(always)]
    pub fn vectors<S: Simd>(&self, _: S) -> StepBy<Range<usize>> {
        self.span.clone().step_by(S::f32s::LEN)
    }

    /// The lanes of the vector at `at` that have their bit set.
    #[inline(always)]
    pub fn lanes<S: Simd>(&self, simd: S, at: usize) -> S::mask32s {
        S::mask32s::from_bitmask(simd, u64::from(self.bits[at / MAX_LANES] >> (at % MAX_LANES)))
    }
}
