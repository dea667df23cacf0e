//! Trilinear interpolation for a vector of cells at once, each at a point of its own.
//!
//! Neighbours along a row nearly always move by the same whole number of cells. So the lanes are
//! grouped by that shift, and each group reads its corners with plain loads and no gather. Lanes
//! near a wall get their shift and weights from a walk along the links instead.

use fearless_simd::prelude::*;
use glam::{IVec3, Vec3A};

use super::passage::Route;
use crate::field::{Layout, MAX_LANES};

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
}

pub struct Stencil<S: Simd> {
    simd: S,
    lanes: Lanes,
    strides: [usize; 2],
    /// From each lane's cell to its low corner, in the storage.
    shifts: S::i32s,
    weights: [S::f32s; 8],
    /// The lanes that got to their point. The others stopped at a side or a wall.
    pub arrived: S::mask32s,
}

/// A [`Stencil`] taken apart by lane.
struct Scalars {
    shifts: [i32; MAX_LANES],
    weights: [[f32; MAX_LANES]; 8],
    moves: [[f32; MAX_LANES]; 3],
}

impl<S: Simd> Stencil<S> {
    /// For the points that are `moves` away from the lanes' cells.
    #[inline(always)]
    pub fn new(simd: S, route: &Route, lanes: Lanes, mut moves: [S::f32s; 3]) -> Self {
        let strides = route.links.layout.strides;
        let (zero, first) = (S::f32s::splat(simd, 0.0), lanes.first.as_vec3a());
        let steps = [zero, zero, S::f32s::from_fn(simd, |lane| lane as f32)];
        let (mut shifts, mut arrived) = (S::i32s::splat(simd, 0), S::mask32s::splat(simd, true));
        let mut shares = [[zero; 2]; 3];
        for axis in 0..3 {
            let at = steps[axis] + first[axis];
            let held = moves[axis].max(-at + route.low[axis]).min(-at + route.high[axis]);
            arrived &= held.simd_eq(moves[axis]);
            let whole = held.floor();
            shifts += whole.to_int::<S::i32s>() * strides[axis] as i32;
            (moves[axis], shares[axis]) = (held, [whole + 1.0 - held, held - whole]);
        }
        let mut weights = [zero; 8];
        for (corner, weight) in weights.iter_mut().enumerate() {
            *weight = shares[0][corner >> 2] * shares[1][corner >> 1 & 1] * shares[2][corner & 1];
        }
        let mut stencil =
            Self { simd, lanes, strides: [strides[0], strides[1]], shifts, weights, arrived };
        if let Some(clearance) = route.clearance.get(lanes.index..lanes.index + S::f32s::LEN) {
            let clearance =
                S::i32s::from_fn(simd, |lane| i32::from(clearance[lane])).to_float::<S::f32s>();
            let reach = moves[0].abs().max(moves[1].abs()).max(moves[2].abs());
            let near = clearance.simd_le(reach.ceil()).to_bitmask() & lanes.live;
            if near != 0 {
                stencil.avoid_walls(route, near, moves);
            }
        }
        stencil
    }

    #[inline(always)]
    fn avoid_walls(&mut self, route: &Route, near: u64, moves: [S::f32s; 3]) {
        let (simd, count) = (self.simd, S::f32s::LEN);
        let mut scalars = Scalars {
            shifts: [0; MAX_LANES],
            weights: [[0.0; MAX_LANES]; 8],
            moves: [[0.0; MAX_LANES]; 3],
        };
        self.shifts.store_slice(&mut scalars.shifts[..count]);
        for (vector, lanes) in self
            .weights
            .iter()
            .chain(&moves)
            .zip(scalars.weights.iter_mut().chain(&mut scalars.moves))
        {
            vector.store_slice(&mut lanes[..count]);
        }
        let stopped = simd.vectorize(
            #[inline(always)]
            || scalars.walk(route, self.lanes, near),
        );
        self.shifts = S::i32s::from_slice(simd, &scalars.shifts[..count]);
        for (vector, lanes) in self.weights.iter_mut().zip(&scalars.weights) {
            *vector = S::f32s::from_slice(simd, &lanes[..count]);
        }
        self.arrived &= S::mask32s::from_bitmask(simd, !stopped);
    }

    /// Takes from `left` the lanes that share the first one's shift. Gives them and where to load.
    #[inline(always)]
    fn next_group(&self, left: &mut u64) -> (S::mask32s, usize) {
        let shift = self.shifts[left.trailing_zeros() as usize % S::f32s::LEN];
        let group = self.shifts.simd_eq(shift);
        *left &= !group.to_bitmask();
        (group, self.lanes.index.wrapping_add_signed(shift as isize))
    }

    #[inline(always)]
    fn load_corners(&self, field: &[f32], base: usize) -> [S::f32s; 8] {
        let ([x, y], count) = (self.strides, S::f32s::LEN);
        let mut corners = self.weights;
        for (pair, offset) in [0, y, x, x + y].into_iter().enumerate() {
            let row = &field[base + offset..][..=count];
            corners[2 * pair] = S::f32s::from_slice(self.simd, &row[..count]);
            corners[2 * pair + 1] = S::f32s::from_slice(self.simd, &row[1..]);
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
            for (value, field) in values.iter_mut().zip(fields) {
                *value = group.select(self.blend(&self.load_corners(field, base)), *value);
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
            for (corner, loaded) in corners.iter_mut().zip(self.load_corners(field, base)) {
                *corner = group.select(loaded, *corner);
            }
        }
        let value = self.blend(&corners);
        let (mut least, mut greatest) = (value, value);
        for (corner, weight) in corners.into_iter().zip(self.weights) {
            let counted = weight.simd_gt(0.0).select(corner, value);
            (least, greatest) = (least.min(counted), greatest.max(counted));
        }
        [value, least, greatest]
    }
}

impl Scalars {
    /// Redoes the lanes in `near` along the links. Gives those that did not get to their point.
    #[inline(always)]
    fn walk(&mut self, route: &Route, lanes: Lanes, mut near: u64) -> u64 {
        let mut stopped = 0;
        while near != 0 {
            let lane = near.trailing_zeros() as usize % MAX_LANES;
            near &= near - 1;
            let (cell, index) = (lanes.first + IVec3::Z * lane as i32, lanes.index + lane);
            let goal = cell.as_vec3a()
                + Vec3A::new(self.moves[0][lane], self.moves[1][lane], self.moves[2][lane]);
            let arrival = route.arrive(cell, index, goal);
            let corners =
                arrival.and_then(|at| route.links.corners(route.barrier, at, route.face_axis));
            stopped |= u64::from(corners.is_none() || arrival.is_some_and(|at| at.blocked)) << lane;
            self.shifts[lane] = corners.map_or(0, |corners| corners.base as i32 - index as i32);
            for (lanes, weight) in
                self.weights.iter_mut().zip(corners.map_or([0.0; 8], |c| c.weights))
            {
                lanes[lane] = weight;
            }
        }
        stopped
    }
}
