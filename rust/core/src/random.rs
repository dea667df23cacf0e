//! Random streams that depend on the seed and their purpose alone, never on thread order, and what
//! the noises made of plane waves have in common.

use std::f32::consts::TAU;

use glam::{Vec2, Vec3};
use rand::{SeedableRng, rngs::SmallRng};

/// The stream for `key` under `seed`.
pub fn stream(seed: u64, key: impl IntoIterator<Item = u64>) -> SmallRng {
    const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
    let mix = |state: u64, word: u64| (state.rotate_left(23) ^ word).wrapping_mul(GOLDEN);
    SmallRng::seed_from_u64(key.into_iter().fold(mix(GOLDEN, seed), mix))
}

/// A unit vector that is uniform over the sphere, from two numbers that are uniform from 0 to 1.
pub fn direction(rise: f32, turn: f32) -> Vec3 {
    let rise = 2.0 * rise - 1.0;
    (Vec2::from_angle(TAU * turn) * (1.0 - rise * rise).sqrt()).extend(rise)
}

/// The length of one of `count` waves, each shorter than the last by the same factor.
pub fn wavelength([longest, shortest]: [f32; 2], wave: usize, count: usize) -> f32 {
    longest * (shortest / longest).powf(wave as f32 / (count - 1) as f32)
}
