//! A force in proportion to a scalar.

use fearless_simd::prelude::*;
use glam::Vec3;
use rayon::prelude::*;

use crate::grid::{Field, SlabMask, Velocity};
use crate::simd::{load, store_all, vectorised};

/// Each face gains `impulse` times the mean of `scalar` in its two cells.
pub fn accelerate(velocity: &mut Velocity, scalar: &Field, impulse: Vec3) {
    let layout = scalar.layout;
    for axis in (0..3).filter(|&axis| impulse[axis] != 0.0) {
        let (counts, half) = (layout.face_counts(axis), impulse[axis] / 2.0);
        let mask = SlabMask::of_counts(&layout, counts);
        velocity.0[axis].slabs(counts[0]).enumerate().for_each(|(x, slab)| {
            let first = layout.slab(x as i32).start;
            let (high, low) = (&scalar.data[first..], &scalar.data[first - layout.strides[axis]..]);
            vectorised!(simd => for at in mask.vectors(simd) {
                let sum = load(simd, high, at) + load(simd, low, at);
                let lanes = mask.lanes(simd, at) & sum.simd_ne(0.0);
                if lanes.any_true() {
                    let own = load(simd, slab, at);
                    store_all(simd, lanes.select(own + sum * half, own), slab, at);
                }
            });
        });
    }
}
