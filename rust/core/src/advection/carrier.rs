//! The velocity that the paths follow, at the cells' centres.

use fearless_simd::prelude::*;
use rayon::prelude::*;

use crate::grid::{Field, SlabMask, Velocity};
use crate::sampler::Lanes;
use crate::simd::{Peak, load, load_bytes, store, store_all, vectorised};

/// The weight of each neighbour when the carrier is evened out. More would reverse the shortest waves.
pub const EVENING: f32 = 0.125;

/// A velocity u, or with a share a and an earlier velocity uₑ, the extrapolation u + a (u − uₑ).
pub type Carrier<'a> = (&'a Velocity, Option<(f32, &'a Velocity)>);

/// Writes `factor` times the velocity at the cells' centres, and gives the largest component of that.
pub fn centre((velocity, earlier): Carrier, factor: f32, [u, v, w]: &mut [Field; 3]) -> f32 {
    let layout = velocity.layout();
    let ([nx, ny, nz], mask) = (layout.dims, SlabMask::of_counts(&layout, layout.dims));
    let slabs = (u.slabs(nx), v.slabs(nx), w.slabs(nx)).into_par_iter().enumerate();
    let tops = slabs.map(|(x, (u, v, w))| {
        let first = layout.slab(x as i32).start;
        vectorised!(simd => {
            let mut peak = Peak::new(simd);
            for (axis, slab) in [u, v, w].into_iter().enumerate() {
                let (stride, now) = (layout.strides[axis], &velocity.0[axis].data[first..]);
                let earlier = earlier.map(|(ahead, Velocity(old))| (ahead, &old[axis].data[first..]));
                for at in mask.vectors(simd) {
                    let sum = load(simd, now, at) + load(simd, now, at + stride);
                    let mean = match earlier {
                        Some((ahead, old)) => {
                            let old_sum = load(simd, old, at) + load(simd, old, at + stride);
                            sum * ((0.5 + 0.5 * ahead) * factor) + old_sum * (-0.5 * ahead * factor)
                        }
                        None => sum * (0.5 * factor),
                    };
                    store_all(simd, mean, slab, at);
                    peak.raise_in(mask.lanes(simd, at), mean);
                }
                (0..ny).for_each(|y| copy_ends(slab, layout.row_in_slab(y), nz));
            }
            peak.bits()
        })
    });
    f32::from_bits(tops.max().unwrap_or(0))
}

/// Copies the end cells of the row at `start` to the padding, where the faces at its ends read them.
#[inline(always)]
pub fn copy_ends(slab: &mut [f32], start: usize, nz: usize) {
    (slab[start - 1], slab[start + nz]) = (slab[start], slab[start + nz - 1]);
}

/// Centring smooths each component along its own axis alone. That favours the grid's axes, and seeds
/// waves on a vortex ring. This smooths it as much along the other two, away from walls and sides.
pub fn even_out(centred: &[Field; 3], clearance: &[u8], out: &mut [Field; 3]) {
    for (axis, (field, out)) in centred.iter().zip(out).enumerate() {
        out.slabs(field.layout.dims[0]).enumerate().for_each(|(x, slab)| {
            vectorised!(simd => even_slab(simd, (field, axis), clearance, x, slab));
        });
    }
}

#[inline(always)]
fn even_slab<S: Simd>(
    simd: S,
    (Field { layout, data }, axis): (&Field, usize),
    clearance: &[u8],
    x: usize,
    slab: &mut [f32],
) {
    let ([_, ny, nz], zero) = (layout.dims, S::f32s::splat(simd, 0.0));
    for y in 0..ny {
        for z in (0..nz).step_by(S::f32s::LEN) {
            let lanes = Lanes::new::<S>(layout, [x, y, z], nz);
            let (at, own, mut bend) = (lanes.index, load(simd, data, lanes.index), zero);
            for across in [(axis + 1) % 3, (axis + 2) % 3] {
                let (stride, place) = (layout.strides[across], lanes.places(simd, across));
                let fits = place.simd_gt(0.0) & place.simd_lt((layout.dims[across] - 1) as f32);
                let pair = load(simd, data, at - stride) + load(simd, data, at + stride);
                bend += fits.select(pair - own * 2.0, zero);
            }
            if !clearance.is_empty() {
                bend = load_bytes(simd, clearance, at).simd_ge(2).select(bend, zero);
            }
            store(simd, bend.mul_add(EVENING, own), slab, layout.row_in_slab(y) + z, nz - z);
        }
        copy_ends(slab, layout.row_in_slab(y), nz);
    }
}
