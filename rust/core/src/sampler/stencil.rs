//! Trilinear interpolation for a vector of cells at once, each at a point of its own.
//!
//! Neighbours along a row nearly always move by the same whole number of cells. So the lanes are
//! grouped by that shift, and each group reads its corners with plain loads and no gather. Lanes
//! near a wall get their shift and weights from a walk along the links instead.

use fearless_simd::prelude::*;
use glam::{IVec3, Vec3A};

use super::{RADIUS, Sampler};
use crate::grid::{Layout, MAX_LANES};
use crate::simd::{load, load_bytes, prefetch};

/// Consecutive cells along z.
#[derive(Debug, Clone, Copy)]
pub struct Lanes {
    pub first: IVec3,
    pub index: usize,
    /// One bit for each lane that is within the row.
    live: u64,
}

impl Lanes {
    /// The vector at `(x, y, z)` of a row that ends at `end`.
    #[inline(always)]
    pub fn new<S: Simd>(layout: &Layout, [x, y, z]: [usize; 3], end: usize) -> Self {
        let first = IVec3::new(x as i32, y as i32, z as i32);
        Self { first, index: layout.row(x, y) + z, live: (1 << (end - z).min(S::f32s::LEN)) - 1 }
    }

    /// Each lane's coordinate along `axis`.
    #[inline(always)]
    pub fn places<S: Simd>(&self, simd: S, axis: usize) -> S::f32s {
        let first = S::f32s::splat(simd, self.first[axis] as f32);
        if axis == 2 { first + S::f32s::from_fn(simd, |lane| lane as f32) } else { first }
    }

    /// Those that are within the row.
    #[inline(always)]
    pub fn live<S: Simd>(&self, simd: S) -> S::mask32s {
        S::mask32s::from_bitmask(simd, self.live)
    }

    /// Whether `mask` holds in any lane that is within the row.
    #[inline(always)]
    pub fn any<S: Simd>(&self, mask: S::mask32s) -> bool {
        self.bits::<S>(mask) != 0
    }

    /// One bit for each lane within the row in which `mask` holds.
    #[inline(always)]
    pub fn bits<S: Simd>(&self, mask: S::mask32s) -> u64 {
        mask.to_bitmask() & self.live
    }
}

pub struct Stencil<S: Simd> {
    pub(super) simd: S,
    pub(super) lanes: Lanes,
    /// As narrow integers, so that the compiler sees that sums of them fit.
    pub(super) strides: [u32; 2],
    /// From each lane's cell to its low corner, in the storage.
    pub(super) shifts: S::i32s,
    /// The same, to be read one at a time.
    listed: [i32; MAX_LANES],
    weights: [S::f32s; 8],
    /// The lanes that got to their point. The others stopped at a side or a wall.
    pub arrived: S::mask32s,
}

/// A move along one axis.
struct Along<S: Simd> {
    /// As far as the sampler may go.
    held: S::f32s,
    arrived: S::mask32s,
    /// To the low corner.
    cells: S::i32s,
    /// The weights of the low and the high corner.
    shares: [S::f32s; 2],
}

impl<S: Simd> Along<S> {
    #[inline(always)]
    fn new(simd: S, sampler: &Sampler, lanes: Lanes, moves: S::f32s, axis: usize) -> Self {
        let at = lanes.places(simd, axis);
        let held = moves.max(-at + sampler.low[axis]).min(-at + sampler.high[axis]);
        let whole = held.floor();
        let shares = [whole + 1.0 - held, held - whole];
        Self { held, arrived: held.simd_eq(moves), cells: whole.to_int(), shares }
    }
}

/// What walks along the links found for some lanes.
struct Detours {
    shifts: [i32; MAX_LANES],
    weights: [[f32; MAX_LANES]; 8],
    /// One bit for each lane that did not get to its point.
    stopped: u64,
    /// One bit for each lane whose plain weights serve after all.
    clear: u64,
}

// The loops here have fixed bounds and plain indices. The compiler then unrolls them and keeps the
// whole stencil in registers, which it does not for chains of iterators.
#[expect(clippy::needless_range_loop)]
impl<S: Simd> Stencil<S> {
    /// For the points that are `moves` away from the lanes' cells.
    #[inline(always)]
    pub fn new(simd: S, sampler: &Sampler, lanes: Lanes, moves: [S::f32s; 3]) -> Self {
        let strides = sampler.links.layout.strides;
        let zero = S::f32s::splat(simd, 0.0);
        let x = Along::new(simd, sampler, lanes, moves[0], 0);
        let y = Along::new(simd, sampler, lanes, moves[1], 1);
        let z = Along::new(simd, sampler, lanes, moves[2], 2);
        let mut shifts = x.cells * strides[0] as i32 + y.cells * strides[1] as i32 + z.cells;
        let (mut arrived, shares) =
            (x.arrived & y.arrived & z.arrived, [x.shares, y.shares, z.shares]);
        let moves = [x.held, y.held, z.held];
        let mut weights = [zero; 8];
        for corner in 0..8 {
            weights[corner] =
                shares[0][corner >> 2] * shares[1][corner >> 1 & 1] * shares[2][corner & 1];
        }
        let count = S::f32s::LEN;
        if !sampler.clearance.is_empty() {
            let clearance = load_bytes(simd, sampler.clearance, lanes.index);
            let reach = moves[0].abs().max(moves[1].abs()).max(moves[2].abs());
            let near = clearance.to_float::<S::f32s>().simd_lt(reach.ceil() + RADIUS);
            if near.any_true() {
                let (bits, goals) =
                    (near.to_bitmask() & lanes.live, [moves[0], moves[1], moves[2]]);
                let found = Detours::find(simd, sampler, lanes, bits, goals);
                let near = near & S::mask32s::from_bitmask(simd, !found.clear);
                shifts = near.select(S::i32s::from_slice(simd, &found.shifts[..count]), shifts);
                for corner in 0..8 {
                    weights[corner] =
                        near.select(load(simd, &found.weights[corner], 0), weights[corner]);
                }
                arrived &= S::mask32s::from_bitmask(simd, !found.stopped);
            }
        }
        let mut listed = [0; MAX_LANES];
        shifts.store_slice(&mut listed[..count]);
        Self {
            simd,
            lanes,
            strides: [strides[0] as u32, strides[1] as u32],
            shifts,
            listed,
            weights,
            arrived,
        }
    }

    /// Takes from `left` the lanes that share the first one's shift. Gives them and where to load.
    #[inline(always)]
    pub(super) fn next_group(&self, left: &mut u64) -> (S::mask32s, usize) {
        let shift = self.listed[left.trailing_zeros() as usize % MAX_LANES];
        let group = self.shifts.simd_eq(shift);
        *left &= !group.to_bitmask();
        (group, self.lanes.index.wrapping_add_signed(shift as isize))
    }

    #[inline(always)]
    fn load_corners(&self, field: &[f32], base: usize) -> [S::f32s; 8] {
        let (x, y, count) = (self.strides[0] as usize, self.strides[1] as usize, S::f32s::LEN);
        // The rows that follow will read much the same places.
        prefetch(field, base + 3 * y + count / 2);
        prefetch(field, base + x + 3 * y + count / 2);
        // One test of the bounds serves all four rows.
        let field = &field[base..][..x + y + count + 1];
        let (mut corners, offsets) = (self.weights, [0, y, x, x + y]);
        for pair in 0..4 {
            let row = &field[offsets[pair]..offsets[pair] + count + 1];
            corners[2 * pair] = load(self.simd, row, 0);
            corners[2 * pair + 1] = load(self.simd, row, 1);
        }
        corners
    }

    #[inline(always)]
    fn blend(&self, corners: &[S::f32s; 8]) -> S::f32s {
        let mut sums = [corners[0] * self.weights[0], corners[1] * self.weights[1]];
        for corner in 2..8 {
            sums[corner & 1] = corners[corner].mul_add(self.weights[corner], sums[corner & 1]);
        }
        sums[0] + sums[1]
    }

    /// The value of each of `fields`.
    #[inline(always)]
    pub fn read<const N: usize>(&self, fields: [&[f32]; N]) -> [S::f32s; N] {
        let (mut values, mut left) = ([S::f32s::splat(self.simd, 0.0); N], self.lanes.live);
        while left != 0 {
            let (group, base) = self.next_group(&mut left);
            for i in 0..N {
                values[i] =
                    group.select(self.blend(&self.load_corners(fields[i], base)), values[i]);
            }
        }
        values
    }

    /// The value of `field`, and the least and the greatest of the corners that it came from.
    #[inline(always)]
    pub fn read_with_bounds(&self, field: &[f32]) -> [S::f32s; 3] {
        let mut left = self.lanes.live;
        let mut corners = self.load_corners(field, self.next_group(&mut left).1);
        while left != 0 {
            let (group, base) = self.next_group(&mut left);
            let loaded = self.load_corners(field, base);
            for corner in 0..8 {
                corners[corner] = group.select(loaded[corner], corners[corner]);
            }
        }
        let value = self.blend(&corners);
        let (mut least, mut greatest) = (value, value);
        for corner in 0..8 {
            let counted = self.weights[corner].simd_gt(0.0).select(corners[corner], value);
            (least, greatest) = (least.min(counted), greatest.max(counted));
        }
        [value, least, greatest]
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

impl Detours {
    /// For the lanes that have a bit in `near`.
    #[inline(never)]
    fn find<S: Simd>(
        simd: S,
        sampler: &Sampler,
        lanes: Lanes,
        mut near: u64,
        moves: [S::f32s; 3],
    ) -> Self {
        let mut found =
            Self { shifts: [0; MAX_LANES], weights: [[0.0; MAX_LANES]; 8], stopped: 0, clear: 0 };
        simd.vectorize(
            #[inline(always)]
            || {
                found.stopped = near & sampler.solid_lanes(simd, lanes);
                found.clear = sampler.clear_lanes(simd, lanes, near & !found.stopped, moves);
                near &= !(found.stopped | found.clear);
                while near != 0 {
                    let lane = near.trailing_zeros() as usize % S::f32s::LEN;
                    near &= near - 1;
                    let moves = Vec3A::new(moves[0][lane], moves[1][lane], moves[2][lane]);
                    found.stopped |=
                        u64::from(found.walk(sampler, lanes, lane, moves) != Some(true)) << lane;
                }
            },
        );
        found
    }

    /// Whether the lane got to its point, if it has anything to read.
    #[inline(always)]
    fn walk(&mut self, sampler: &Sampler, lanes: Lanes, lane: usize, moves: Vec3A) -> Option<bool> {
        let (cell, index) = (lanes.first + IVec3::Z * lane as i32, lanes.index + lane);
        let (at, links) = (sampler.arrive(cell, index, cell.as_vec3a() + moves)?, sampler.links);
        let is_inside =
            at.cell.cmpgt(IVec3::ZERO).all() && at.cell.cmplt(links.layout.size() - 1).all();
        if !at.blocked && is_inside && sampler.clearance[links.layout.index(at.cell)] >= 2 {
            self.clear |= 1 << lane;
            return Some(true);
        }
        let corners = links.corners(sampler.barrier, at, sampler.face_axis)?;
        self.shifts[lane] = corners.base as i32 - index as i32;
        for (lanes, weight) in self.weights.iter_mut().zip(corners.weights) {
            lanes[lane] = weight;
        }
        Some(!at.blocked)
    }
}
