//! Random streams that depend on the seed and their purpose alone, never on thread order.

use rand::{SeedableRng, rngs::SmallRng};

/// The stream for `key` under `seed`.
pub fn stream(seed: u64, key: impl IntoIterator<Item = u64>) -> SmallRng {
    const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;
    let mix = |state: u64, word: u64| (state.rotate_left(23) ^ word).wrapping_mul(GOLDEN);
    SmallRng::seed_from_u64(key.into_iter().fold(mix(GOLDEN, seed), mix))
}
