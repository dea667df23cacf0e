//! The push of a pressure that was kept from the last step.

use fearless_simd::prelude::*;
use rayon::prelude::*;

use crate::boundary_motion::BoundaryMotion;
use crate::geometry::Barrier;
use crate::grid::{Field, SlabMask, Velocity};
use crate::sampler::{Direction, Sampler};
use crate::simd::{load, load_bytes, store_all, vectorised};

/// u += `factor` ∇p, on the faces between two cells of the domain that were open at the start of the
/// step. If the walls moved, the faces beside them are left out: their air may have changed sides.
/// With a `source`, the velocity starts as a copy of that.
pub fn add(
    (pressure, factor): (&Field, f32),
    boundaries: &BoundaryMotion,
    source: Option<&Velocity>,
    velocity: &mut Velocity,
) {
    let layout = pressure.layout;
    let sampler = &Sampler::new(boundaries, Direction::Stay, Barrier::Shut, None);
    let ([nx, ny, nz], walls_moved) = (layout.dims, boundaries.moved());
    let masks = [(0, 0), (1, 0), (0, 1)].map(|(y, z)| SlabMask::new(&layout, y..ny, z..nz));
    for (own, source) in velocity.0.iter_mut().zip(source.iter().flat_map(|all| &all.0)) {
        for end in [0..layout.slab(0).start, layout.slab(nx as i32).start..layout.len()] {
            own.data[end.clone()].copy_from_slice(&source.data[end]);
        }
    }
    let [u, v, w] = velocity.0.each_mut().map(|component| component.slabs(nx));
    (u, v, w).into_par_iter().enumerate().for_each(|(x, (u, v, w))| {
        let (cells, mut slabs) = (layout.slab(x as i32), [u, v, w]);
        for (slab, source) in slabs.iter_mut().zip(source.iter().flat_map(|all| &all.0)) {
            slab.copy_from_slice(&source.data[cells.clone()]);
        }
        for (axis, slab) in slabs.into_iter().enumerate().skip(usize::from(x == 0)) {
            let (mask, stride, first) = (&masks[axis], layout.strides[axis], cells.start);
            let (high, low) = (&pressure.data[first..], &pressure.data[first - stride..]);
            vectorised!(simd => for at in mask.vectors(simd) {
                let mut lanes = mask.lanes(simd, at);
                if !sampler.clearance.is_empty() {
                    lanes &= is_open(simd, (sampler, walls_moved), first + at, axis);
                }
                let (own, rise) = (load(simd, slab, at), load(simd, high, at) - load(simd, low, at));
                store_all(simd, lanes.select(own + rise * factor, own), slab, at);
            });
        }
    });
}

/// For the low faces across `axis` of the cells from `high` on.
#[inline(always)]
fn is_open<S: Simd>(
    simd: S,
    (sampler, walls_moved): (&Sampler, bool),
    high: usize,
    axis: usize,
) -> S::mask32s {
    let is_open = sampler.is_open(simd, high, axis);
    if !walls_moved {
        return is_open;
    }
    let (clearance, low) = (sampler.clearance, high - sampler.links.layout.strides[axis]);
    is_open & load_bytes(simd, clearance, high).min(load_bytes(simd, clearance, low)).simd_gt(0)
}
