//! Vector arithmetic for the Krylov solvers. Sums run in a fixed order, so results repeat exactly.

use rayon::prelude::*;

/// So many sums stay in the cache, and are worth a thread.
const CHUNK: usize = 4096;

pub fn dot(a: &[f32], b: &[f32]) -> f32 {
    const LANES: usize = 16;
    let mut sums = [0.0; LANES];
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<LANES>(), b.as_chunks::<LANES>());
    for (a, b) in a.iter().zip(b) {
        sums = std::array::from_fn(|lane| sums[lane] + a[lane] * b[lane]);
    }
    sums.into_iter().chain(a_rest.iter().zip(b_rest).map(|(a, b)| a * b)).sum()
}

/// sum += scale · values
pub fn add_scaled(sum: &mut [f32], scale: f32, values: &[f32]) {
    sum.iter_mut().zip(values).for_each(|(sum, value)| *sum += scale * value);
}

/// sum += Σ scale · values(part)
pub fn add_all<T: Sync>(
    sum: &mut [f32],
    parts: &[(f32, &T)],
    values: impl Fn(&T) -> &[f32] + Sync,
) {
    sum.par_chunks_mut(CHUNK).enumerate().for_each(|(chunk, sum)| {
        for (scale, part) in parts {
            add_scaled(sum, *scale, &values(part)[chunk * CHUNK..]);
        }
    });
}
