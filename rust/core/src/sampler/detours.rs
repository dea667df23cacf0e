//! The lanes of a stencil that are near a wall, each of which walks along the links to its point.

use fearless_simd::prelude::*;
use glam::{IVec3, Vec3A};

use super::{Lanes, Sampler};
use crate::geometry::Linked;
use crate::grid::MAX_LANES;
use crate::simd::load_bytes;

/// What the walks found for one vector.
pub struct Detours {
    /// Where its first lane is stored.
    index: usize,
    /// From each lane's cell to its low corner, in the storage.
    pub(super) shifts: [i32; MAX_LANES],
    /// The weight of the high corner along each axis.
    pub(super) shares: [[f32; MAX_LANES]; 3],
    /// One bit for each corner that counts.
    pub(super) reached: [u8; MAX_LANES],
    /// One bit for each lane that did not get to its point.
    pub(super) stopped: u64,
    /// One bit for each lane whose plain weights do not serve.
    pub(super) changed: u64,
}

/// The detours of one slab, which a later pass along the same moves can take again.
#[derive(Default)]
pub struct Logbook {
    /// In the order of storage.
    entries: Vec<Detours>,
    /// The first that the present pass has not gone past.
    next: usize,
}

impl Logbook {
    /// Starts another pass.
    pub fn rewind(&mut self) {
        self.next = 0;
    }

    /// Those of the lanes that have a bit in `near`. Vectors must come in the order of storage.
    #[inline(never)]
    pub(super) fn detours<S: Simd>(
        &mut self,
        simd: S,
        sampler: &Sampler,
        (lanes, near): (Lanes, u64),
        moves: [S::f32s; 3],
    ) -> &Detours {
        while self.entries.get(self.next).is_some_and(|own| own.index < lanes.index) {
            self.next += 1;
        }
        if self.entries.get(self.next).is_none_or(|own| own.index != lanes.index) {
            self.entries.insert(self.next, Detours::find(simd, sampler, (lanes, near), moves));
        }
        &self.entries[self.next]
    }
}

impl Detours {
    /// For the lanes that have a bit in `near`.
    #[inline(never)]
    pub(super) fn find<S: Simd>(
        simd: S,
        sampler: &Sampler,
        (lanes, near): (Lanes, u64),
        moves: [S::f32s; 3],
    ) -> Self {
        let (shifts, shares, reached) = Default::default();
        let mut found =
            Self { index: lanes.index, shifts, shares, reached, stopped: 0, changed: 0 };
        simd.vectorize(
            #[inline(always)]
            || {
                found.stopped = near & sampler.solid_lanes(simd, lanes);
                let mut left = near & !found.stopped;
                if left != 0 {
                    left &= !sampler.clear_lanes(simd, lanes, left, moves);
                }
                found.changed = found.stopped | left;
                while left != 0 {
                    let lane = left.trailing_zeros() as usize % S::f32s::LEN;
                    left &= left - 1;
                    let moves = Vec3A::new(moves[0][lane], moves[1][lane], moves[2][lane]);
                    found.stopped |=
                        u64::from(found.walk(sampler, lanes, lane, moves) != Some(true)) << lane;
                }
            },
        );
        found
    }

    /// Whether the lane got to its point, if it has anywhere to start.
    #[inline(always)]
    fn walk(&mut self, sampler: &Sampler, lanes: Lanes, lane: usize, moves: Vec3A) -> Option<bool> {
        let (cell, index) = (lanes.first + IVec3::Z * lane as i32, lanes.index + lane);
        let at = sampler.arrive(cell, index, cell.as_vec3a() + moves)?;
        let Linked { base, high, reached } =
            sampler.links.linked(sampler.barrier, at, sampler.face_axis);
        self.shifts[lane] = base as i32 - index as i32;
        [self.shares[0][lane], self.shares[1][lane], self.shares[2][lane]] = high.to_array();
        // The product gathers the lowest bit of each byte in its highest byte.
        self.reached[lane] = (reached.wrapping_mul(0x0102_0408_1020_4080) >> 56) as u8;
        Some(!at.blocked)
    }
}

impl Sampler<'_> {
    /// One bit for each lane that has nothing to read.
    #[inline(always)]
    fn solid_lanes<S: Simd>(&self, simd: S, lanes: Lanes) -> u64 {
        let bit = S::i32s::splat(simd, i32::from(self.barrier.cell_bit()));
        (load_bytes(simd, &self.own_links().flags, lanes.index) & bit).simd_gt(0).to_bitmask()
    }

    /// Those of the `near` lanes for which the free spaces round the two ends of the move overlap, and the
    /// one at its far end holds a whole stencil within the domain. Then no wall or side is in the way.
    #[inline(always)]
    #[expect(clippy::needless_range_loop)]
    fn clear_lanes<S: Simd>(&self, simd: S, lanes: Lanes, near: u64, moves: [S::f32s; 3]) -> u64 {
        let (layout, here) = (&self.links.layout, load_bytes(simd, self.clearance, lanes.index));
        let (mut is_inside, mut shifts) =
            (here.simd_gt(0), S::i32s::from_fn(simd, |lane| lane as i32));
        let mut length = S::f32s::splat(simd, 0.0);
        for axis in 0..3 {
            let (place, shift) = (lanes.places(simd, axis), (moves[axis] + 0.5).floor());
            let (end, count) = (place + shift, layout.dims[axis] as f32);
            is_inside &= place.simd_lt(count) & end.simd_gt(0.0) & end.simd_lt(count - 1.0);
            shifts += shift.to_int::<S::i32s>() * layout.strides[axis] as i32;
            length = length.max(shift.abs());
        }
        let needed = (length.to_int::<S::i32s>() + 2 - here).max(2);
        let (mut ends, mut least) = ([0; MAX_LANES], [0; MAX_LANES]);
        shifts.store_slice(&mut ends[..S::f32s::LEN]);
        needed.store_slice(&mut least[..S::f32s::LEN]);
        let (mut left, mut clear) = (near & is_inside.to_bitmask(), 0);
        while left != 0 {
            let lane = left.trailing_zeros() as usize % MAX_LANES;
            left &= left - 1;
            let there = self.clearance[lanes.index.wrapping_add_signed(ends[lane] as isize)];
            clear |= u64::from(i32::from(there) >= least[lane]) << lane;
        }
        clear
    }
}
