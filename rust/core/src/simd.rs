//! Chooses the vector instructions at run time.
//!
//! A hot loop is an `#[inline(always)]` function that is generic over [`Simd`], entered through
//! [`vectorised!`], which compiles it once for each instruction set.

use std::sync::LazyLock;

use fearless_simd::{Level, f32x8, mask32x8, prelude::*};

/// The instruction set in use: the best that the processor has, unless the environment variable
/// `SMOKEWALK_SIMD` holds it down to `avx2` or `baseline`.
pub(crate) static LEVEL: LazyLock<Level> = LazyLock::new(|| {
    let best = Level::new();
    match std::env::var("SMOKEWALK_SIMD").as_deref() {
        Ok("baseline") => Level::baseline(),
        #[cfg(target_arch = "x86_64")]
        Ok("avx2") => best.as_avx2().map_or(best, Level::Avx2),
        _ => best,
    }
});

/// Evaluates an expression with the chosen instruction set's token bound to a name.
macro_rules! vectorised {
    ($simd:pat => $body:expr) => {
        fearless_simd::dispatch!(*$crate::simd::LEVEL, $simd => $body)
    };
}
pub(crate) use vectorised;

/// The name of the vector instructions in use.
pub fn instruction_set() -> &'static str {
    match *LEVEL {
        #[cfg(target_arch = "x86_64")]
        level if level.as_avx512().is_some() => "AVX-512",
        #[cfg(target_arch = "x86_64")]
        level if level.as_avx2().is_some() => "AVX2",
        #[cfg(target_arch = "aarch64")]
        level if level.as_neon().is_some() => "NEON",
        _ if cfg!(target_arch = "x86_64") => "SSE",
        _ => "scalar",
    }
}

/// The vector that starts at `values[at]`.
#[inline(always)]
pub(crate) fn load<S: Simd>(simd: S, values: &[f32], at: usize) -> S::f32s {
    S::f32s::from_slice(simd, &values[at..at + S::f32s::LEN])
}

/// The vector of the bytes that start at `values[at]`.
#[inline(always)]
pub(crate) fn load_bytes<S: Simd>(simd: S, values: &[u8], at: usize) -> S::i32s {
    let values = &values[at..at + S::f32s::LEN];
    S::i32s::from_fn(simd, |lane| i32::from(values[lane]))
}

/// Stores at most `count` lanes at `values[at]`, where there must be room for a whole vector.
#[inline(always)]
pub(crate) fn store<S: Simd>(
    simd: S,
    mut vector: S::f32s,
    values: &mut [f32],
    at: usize,
    count: usize,
) {
    if count < S::f32s::LEN {
        let wanted = S::mask32s::from_bitmask(simd, (1 << count) - 1);
        vector = wanted.select(vector, load(simd, values, at));
    }
    vector.store_slice(&mut values[at..at + S::f32s::LEN]);
}

/// Stores a whole vector at `values[at]`.
#[inline(always)]
pub(crate) fn store_all<S: Simd>(_: S, vector: S::f32s, values: &mut [f32], at: usize) {
    vector.store_slice(&mut values[at..at + S::f32s::LEN]);
}

/// The greatest of some magnitudes, for each lane. As bits they keep their order, and one that is not a
/// number is the largest.
#[derive(Clone, Copy)]
pub(crate) struct Peak<S: Simd>(S::u32s);

impl<S: Simd> Peak<S> {
    #[inline(always)]
    pub fn new(simd: S) -> Self {
        Self(S::u32s::splat(simd, 0))
    }

    /// Takes in some `lanes` of the values.
    #[inline(always)]
    pub fn raise_in(&mut self, lanes: S::mask32s, values: S::f32s) {
        self.0 = lanes.select(self.0.max(values.abs().to_bits()), self.0);
    }

    /// The bits of the greatest of all lanes.
    #[inline(always)]
    pub fn bits(self) -> u32 {
        self.0.reduce_max()
    }
}

/// The eight values that start at `values[at]`, which are one row of a tile.
#[inline(always)]
pub(crate) fn load_eight<S: Simd>(simd: S, values: &[f32], at: usize) -> f32x8<S> {
    f32x8::from_slice(simd, &values[at..at + 8])
}

/// The numbers from 0 to 7.
#[inline(always)]
pub(crate) fn lane_numbers<S: Simd>(simd: S) -> f32x8<S> {
    f32x8::from_slice(simd, &[0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0])
}

/// The first `count` of eight lanes.
#[inline(always)]
pub(crate) fn first_of_eight<S: Simd>(simd: S, count: usize) -> mask32x8<S> {
    lane_numbers(simd).simd_lt(count as f32)
}

/// Starts to bring `values[at]` into the cache, if there is such a value. The processor does not foresee
/// the reads of a pass that skips from row to row.
#[inline(always)]
#[cfg_attr(
    target_arch = "x86_64",
    expect(unsafe_code, reason = "the intrinsic has no safe wrapper")
)]
pub(crate) fn prefetch<T>(values: &[T], at: usize) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: every x86-64 processor has the instruction, and it accesses no memory.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(values.as_ptr().wrapping_add(at).cast());
    }
    #[cfg(not(target_arch = "x86_64"))]
    let _ = (values, at);
}
