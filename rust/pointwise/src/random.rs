//! Random streams that depend on the seed and their purpose alone, and the basic samplers.

use std::f64::consts::TAU;

use rand::{Rng, SeedableRng, rngs::SmallRng};

use crate::Vector;

pub(crate) type Random = SmallRng;

/// What a stream is for, so that no two uses share one.
#[derive(Clone, Copy)]
pub(crate) enum Purpose {
    Projection,
    Walk,
    Diffusion,
    Particles,
}

/// A seed that depends on every bit of both words.
pub(crate) fn mix(seed: u64, word: u64) -> u64 {
    const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
    let scramble = |bits: u64| (bits ^ (bits >> 32)).wrapping_mul(GOLDEN);
    scramble(scramble(scramble(seed.wrapping_add(GOLDEN)) ^ word))
}

pub(crate) fn stream(seed: u64, purpose: Purpose, key: impl IntoIterator<Item = u64>) -> Random {
    Random::seed_from_u64(key.into_iter().fold(mix(seed, purpose as u64), mix))
}

/// The stream of one point, whichever list the point is part of.
pub(crate) fn stream_at<V: Vector>(seed: u64, purpose: Purpose, point: V) -> Random {
    stream(seed, purpose, point.components().map(f64::to_bits))
}

/// Uniform in (0, 1].
pub(crate) fn positive(random: &mut Random) -> f64 {
    1.0 - random.random::<f64>()
}

/// A unit vector, with density 1 / |∂B|.
pub(crate) fn direction<V: Vector>(random: &mut Random) -> V {
    loop {
        let point = V::from_fn(|_| 2.0 * random.random::<f64>() - 1.0);
        let square = point.dot(point);
        if square <= 1.0 && square > 1e-12 {
            return point / square.sqrt();
        }
    }
}

/// γ with density γ^(d/2 − 1) e^(−γ) / Γ(d/2): −ln α in 2D, plus ξ²/2 in 3D for a normal ξ.
pub(crate) fn gamma<V: Vector>(random: &mut Random) -> f64 {
    let exponential = -positive(random).ln();
    if V::DIM == 2 {
        return exponential;
    }
    // By Box and Muller, ξ = √(−2 ln α) cos θ.
    exponential - positive(random).ln() * (TAU * random.random::<f64>()).cos().powi(2)
}
