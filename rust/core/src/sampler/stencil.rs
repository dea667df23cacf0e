//! Trilinear interpolation for a vector of cells at once, each at a point of its own.
//!
//! Neighbours along a row nearly always move by the same whole number of cells. So the lanes are
//! grouped by that shift, and each group reads its corners with plain loads and no gather. Lanes
//! near a wall get their shift and weights from a walk along the links instead.

use fearless_simd::prelude::*;
use glam::IVec3;

use super::detours::{Detours, Logbook};
use super::{RADIUS, Sampler};
use crate::geometry::LEAST_WEIGHT;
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

    /// Its shares, but in the `changed` lanes those with another weight of the `high` corner.
    #[inline(always)]
    fn shares_or(&self, changed: S::mask32s, high: S::f32s) -> [S::f32s; 2] {
        [changed.select(-high + 1.0, self.shares[0]), changed.select(high, self.shares[1])]
    }
}

/// The weight of each corner, from those along each axis.
#[inline(always)]
fn products<S: Simd>([x, y, z]: [[S::f32s; 2]; 3]) -> [S::f32s; 8] {
    let mut weights = [x[0]; 8];
    for corner in 0..8 {
        weights[corner] = x[corner >> 2] * y[corner >> 1 & 1] * z[corner & 1];
    }
    weights
}

// The loops here have fixed bounds and plain indices. The compiler then unrolls them and keeps the
// whole stencil in registers, which it does not for chains of iterators.
#[expect(clippy::needless_range_loop)]
impl<S: Simd> Stencil<S> {
    /// For the points that are `moves` away from the lanes' cells.
    #[inline(always)]
    pub fn new(simd: S, sampler: &Sampler, lanes: Lanes, moves: [S::f32s; 3]) -> Self {
        Self::logged(simd, sampler, lanes, moves, None)
    }

    /// The same, with a `logbook` that keeps its detours, or has them already.
    #[inline(always)]
    pub fn logged(
        simd: S,
        sampler: &Sampler,
        lanes: Lanes,
        moves: [S::f32s; 3],
        logbook: Option<&mut Logbook>,
    ) -> Self {
        let (strides, count) = (sampler.links.layout.strides, S::f32s::LEN);
        let x = Along::new(simd, sampler, lanes, moves[0], 0);
        let y = Along::new(simd, sampler, lanes, moves[1], 1);
        let z = Along::new(simd, sampler, lanes, moves[2], 2);
        let mut shifts = x.cells * strides[0] as i32 + y.cells * strides[1] as i32 + z.cells;
        let (mut arrived, mut near) = (x.arrived & y.arrived & z.arrived, 0);
        if !sampler.clearance.is_empty() {
            let clearance = load_bytes(simd, sampler.clearance, lanes.index).to_float::<S::f32s>();
            let reach = x.held.abs().max(y.held.abs()).max(z.held.abs());
            near = lanes.bits::<S>(clearance.simd_lt(reach.ceil() + RADIUS));
        }
        let mut weights;
        if near == 0 {
            weights = products::<S>([x.shares, y.shares, z.shares]);
        } else {
            let (moves, own) = ([x.held, y.held, z.held], (lanes, near));
            let found = match logbook {
                Some(logbook) => logbook.detours(simd, sampler, own, moves),
                None => &Detours::find(simd, sampler, own, moves),
            };
            let changed = S::mask32s::from_bitmask(simd, found.changed);
            shifts = changed.select(S::i32s::from_slice(simd, &found.shifts[..count]), shifts);
            weights = products::<S>([
                x.shares_or(changed, load(simd, &found.shares[0], 0)),
                y.shares_or(changed, load(simd, &found.shares[1], 0)),
                z.shares_or(changed, load(simd, &found.shares[2], 0)),
            ]);
            let reached =
                changed.select(load_bytes(simd, &found.reached, 0), S::i32s::splat(simd, 0xff));
            let zero = S::f32s::splat(simd, 0.0);
            let mut total = zero;
            for corner in 0..8 {
                weights[corner] =
                    (reached & (1 << corner)).simd_gt(0).select(weights[corner], zero);
                total += weights[corner];
            }
            let has_any = total.simd_gt(LEAST_WEIGHT);
            let scale = changed.select(has_any.select((zero + 1.0) / total, zero), zero + 1.0);
            for corner in 0..8 {
                weights[corner] *= scale;
            }
            arrived &= has_any & S::mask32s::from_bitmask(simd, !found.stopped);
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
