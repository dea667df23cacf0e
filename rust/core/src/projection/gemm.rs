//! Small dense matrix products, straight from strided storage.
//!
//! These fit in the cache, so packing them does not pay. With AVX-512 this was 1.3 times as fast as
//! the `matrixmultiply` crate on a whole slab of 128³, and 0.7 to 1.8 times on a sweep's blocks. It
//! also needs no `unsafe`.

use fearless_simd::prelude::*;

/// Rows of the result that are summed at once. With three vectors each, they fill AVX2's registers.
const ROWS: usize = 4;

/// A row-major matrix and the stride of its rows.
pub type View<'a> = (&'a [f32], usize);

/// C = A·B, for A of `rows` × `depth` and B of `depth` × `columns`.
///
/// `columns` is rounded up to whole vectors, which B and C must have room for.
#[inline(always)]
pub fn multiply<S: Simd>(
    simd: S,
    [rows, depth, columns]: [usize; 3],
    a: View,
    b: View,
    c: (&mut [f32], usize),
) {
    let (lanes, (c, c_stride)) = (S::f32s::LEN, c);
    let (b, mut column) = ((&b.0[..depth * b.1], b.1), 0);
    while column < columns {
        let vectors = (columns - column).div_ceil(lanes).min(3);

        for row in (0..rows).step_by(ROWS) {
            // Past the last row, that row is worked out again.
            let at: [usize; ROWS] = std::array::from_fn(|i| (row + i).min(rows - 1));
            let a = at.map(|row| &a.0[row * a.1..][..depth]);
            let at = at.map(|row| row * c_stride + column);
            match vectors {
                3 => tile::<S, 3>(simd, a, b, column, c, at),
                2 => tile::<S, 2>(simd, a, b, column, c, at),
                _ => tile::<S, 1>(simd, a, b, column, c, at),
            }
        }
        column += vectors * lanes;
    }
}

#[inline(always)]
fn tile<S: Simd, const VECTORS: usize>(
    simd: S,
    a: [&[f32]; ROWS],
    b: View,
    column: usize,
    c: &mut [f32],
    at: [usize; ROWS],
) {
    let lanes = S::f32s::LEN;
    let mut sums = [[S::f32s::splat(simd, 0.0); VECTORS]; ROWS];
    let factors = a[0].iter().zip(a[1]).zip(a[2].iter().zip(a[3]));
    for (((&a0, &a1), (&a2, &a3)), b) in factors.zip(b.0.chunks_exact(b.1)) {
        let b = &b[column..column + VECTORS * lanes];
        for (sums, a) in sums.iter_mut().zip([a0, a1, a2, a3]) {
            for (sum, b) in sums.iter_mut().zip(b.chunks_exact(lanes)) {
                *sum = S::f32s::from_slice(simd, b).mul_add(a, *sum);
            }
        }
    }
    for (sums, at) in sums.iter().zip(at) {
        for (sum, c) in sums.iter().zip(c[at..][..VECTORS * lanes].chunks_exact_mut(lanes)) {
            sum.store_slice(c);
        }
    }
}
