//! What cubic interpolation adds to a trilinear read.
//!
//! Along one axis, the cubic through φ₋₁, φ₀, φ₁ and φ₂ exceeds the straight line at a fraction f by
//! −f (1 − f) [(2 − f) δ²φ₀ + (1 + f) δ²φ₁] / 6. That term is added for each axis, and is interpolated
//! linearly along the other two. This is exact for any cubic polynomial, like tricubic interpolation, and
//! reads 32 values where that reads 64.
//!
//! Nothing is added near a wall, or along an axis on which the read would leave the lattice.

use fearless_simd::prelude::*;

use super::{Sampler, Stencil};
use crate::simd::{load, load_bytes};

/// The least clearance of a read's low corner, for cells and for faces.
const CLEARANCE: [i32; 2] = [2, 3];

pub struct CubicTerm<'a, S: Simd> {
    linear: &'a Stencil<S>,
    clearance: &'a [u8],
    least_clearance: i32,
    /// The lanes that got to their point in a straight line.
    lanes: u64,
    /// The weights of the low and the high corners along each axis.
    shares: [[S::f32s; 2]; 3],
    /// Those of the four values along each axis.
    taps: [[S::f32s; 4]; 3],
    is_flat: bool,
}

#[expect(clippy::needless_range_loop, reason = "plain indices let the compiler unroll the loops")]
impl<'a, S: Simd> CubicTerm<'a, S> {
    /// For the stencil that was made from `sampler` and `moves`.
    #[inline(always)]
    pub fn new(linear: &'a Stencil<S>, sampler: &Sampler<'a>, moves: [S::f32s; 3]) -> Self {
        let (simd, layout) = (linear.simd, &sampler.links.layout);
        let zero = S::f32s::splat(simd, 0.0);
        let (mut is_plain, mut shifts) = (linear.arrived, S::i32s::splat(simd, 0));
        let (mut shares, mut taps) = ([[zero; 2]; 3], [[zero; 4]; 3]);
        for axis in 0..3 {
            let whole = moves[axis].floor();
            let (low, high) = (whole + 1.0 - moves[axis], moves[axis] - whole);
            let corner = linear.lanes.places(simd, axis) + whole;
            let count = layout.dims[axis] + usize::from(sampler.face_axis == Some(axis));
            is_plain &= corner.simd_ge(0.0) & (corner + high).simd_le(count as f32 - 1.0);
            shifts += whole.to_int::<S::i32s>() * layout.strides[axis] as i32;
            let fits = corner.simd_ge(1.0) & corner.simd_lt(count as f32 - 2.0);
            let bulge = fits.select(low * high * (-1.0 / 6.0), zero);
            let [first, last] = [bulge.mul_add(low, bulge), bulge.mul_add(high, bulge)];
            shares[axis] = [low, high];
            taps[axis] = [first, last - first * 2.0, first - last * 2.0, last];
        }
        Self {
            linear,
            clearance: sampler.clearance,
            least_clearance: CLEARANCE[usize::from(sampler.face_axis.is_some())],
            lanes: linear.lanes.bits::<S>(is_plain & shifts.simd_eq(linear.shifts)),
            shares,
            taps,
            is_flat: layout.dims[1] == 1,
        }
    }

    /// Its value for `field`.
    #[inline(always)]
    pub fn read(&self, field: &[f32]) -> S::f32s {
        let (simd, mut left) = (self.linear.simd, self.lanes);
        let mut values = S::f32s::splat(simd, 0.0);
        let [x, y] = self.linear.strides.map(|stride| stride as usize);
        while left != 0 {
            let (mut group, base) = self.linear.next_group(&mut left);
            if !self.clearance.is_empty() {
                group &= load_bytes(simd, self.clearance, base).simd_ge(self.least_clearance);
            }
            // One test of the bounds serves all rows.
            let field = &field[base - x..][..3 * x + y + S::f32s::LEN + 1];
            let mut sum =
                self.along::<0>(field, 0, [x, y, 1]) + self.along::<2>(field, x - 1, [1, x, y]);
            if !self.is_flat {
                sum += self.along::<1>(field, x - y, [y, x, 1]);
            }
            values = group.select(sum, values);
        }
        S::mask32s::from_bitmask(simd, self.lanes).select(values, S::f32s::splat(simd, 0.0))
    }

    /// The term of one axis, whose first value is at `first`. Its stride comes first in `strides`.
    #[inline(always)]
    fn along<const AXIS: usize>(
        &self,
        field: &[f32],
        first: usize,
        strides: [usize; 3],
    ) -> S::f32s {
        let (simd, [b, c]) = (self.linear.simd, [[1, 2], [0, 2], [0, 1]][AXIS]);
        let mut sums = [S::f32s::splat(simd, 0.0); 4];
        for edge in 0..4 {
            let at = first + (edge >> 1) * strides[1] + (edge & 1) * strides[2];
            sums[edge] = load(simd, field, at) * self.taps[AXIS][0];
            for tap in 1..4 {
                sums[edge] = load(simd, field, at + tap * strides[0])
                    .mul_add(self.taps[AXIS][tap], sums[edge]);
            }
        }
        let [low, high] = self.shares[c];
        let pairs = [sums[0].mul_add(low, sums[1] * high), sums[2].mul_add(low, sums[3] * high)];
        pairs[0].mul_add(self.shares[b][0], pairs[1] * self.shares[b][1])
    }
}
