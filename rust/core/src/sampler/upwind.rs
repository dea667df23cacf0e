//! A cheaper read for moves of under a voxel, which takes one neighbour along each axis.

use fearless_simd::prelude::*;

use super::{AHEAD, Lanes, Sampler};
use crate::simd::{load, load_bytes, prefetch};

impl Sampler<'_> {
    /// The values that are `moves` away, which must be about a voxel at most. Lanes that are
    /// `by_a_wall` leave out the neighbours behind it. That wall must stand still.
    #[inline(always)]
    #[expect(clippy::needless_range_loop)]
    pub fn upwind<S: Simd>(
        &self,
        simd: S,
        (lanes, by_a_wall): (Lanes, bool),
        moves: [S::f32s; 3],
        field: &[f32],
    ) -> S::f32s {
        let (at, own) = (lanes.index, load(simd, field, lanes.index));
        prefetch(field, at + self.links.layout.strides[0] + AHEAD);
        let mut value = own;
        for axis in 0..3 {
            let (stride, place) = (self.links.layout.strides[axis], lanes.places(simd, axis));
            let held = moves[axis].max(-place + self.low[axis]).min(-place + self.high[axis]);
            let (mut below, mut above) =
                (load(simd, field, at - stride), load(simd, field, at + stride));
            if by_a_wall {
                let mut low = self.is_open(simd, at, axis);
                let mut high = self.is_open(simd, at + stride, axis);
                if let Some(across) = self.face_axis {
                    low &= self.is_open(simd, at - stride, across);
                    high &= self.is_open(simd, at + stride, across);
                }
                (below, above) = (low.select(below, own), high.select(above, own));
            }
            value = held.abs().mul_add(held.simd_gt(0.0).select(above, below) - own, value);
        }
        value
    }

    /// Whether the low links along `axis` of the cells from `at` on are open.
    #[inline(always)]
    pub fn is_open<S: Simd>(&self, simd: S, at: usize, axis: usize) -> S::mask32s {
        let bit = S::i32s::splat(simd, i32::from(self.barrier.link_bit(axis)));
        (load_bytes(simd, &self.links.flags, at) & bit).simd_eq(0)
    }
}
