//! Spreads neighbouring pieces of a volume side by side, where no wall or side is in their way.

use fearless_simd::prelude::*;
use glam::{IVec3, Vec3A};

use super::footprint::Piece;
use super::row_sums::RowSums;
use crate::grid::{MAX_LANES, Velocity};
use crate::sampler::{Lanes, Sampler};
use crate::simd::{load, load_bytes};

/// Fewer pieces than this are faster one by one.
pub const SHORTEST: usize = 3;

/// How many of the first `pieces` are parts of a volume and follow each other along z. That leaves one
/// lane of a vector free.
#[inline(always)]
pub fn run_length<S: Simd>(pieces: &[Piece]) -> usize {
    let follows = |(piece, z): &(&Piece, i32)| {
        piece.cell == pieces[0].cell + IVec3::Z * *z && piece.normal == Vec3A::ZERO
    };
    pieces.iter().zip(0..).take(S::f32s::LEN - 1).take_while(follows).count()
}

/// The trails of a run of pieces in one step.
pub struct Run<S: Simd> {
    lanes: Lanes,
    /// From each piece's cell to the start of its trail, and from there to its end.
    offsets: [S::f32s; 3],
    trails: [S::f32s; 3],
    /// The points along each trail. A lane with no piece has none.
    counts: S::f32s,
    /// What each of them stands for.
    sizes: S::f32s,
}

impl<S: Simd> Run<S> {
    /// Gives nothing unless all the trails are clear of the walls and the sides, and have fewer than
    /// `most_points`.
    #[inline(always)]
    pub fn new(
        simd: S,
        pieces: &[Piece],
        (depth, seconds, most_points): (f32, f32, usize),
        velocity: &Velocity,
        sampler: &Sampler,
    ) -> Option<Self> {
        let (layout, first) = (&sampler.links.layout, pieces[0].cell);
        if !layout.contains(first) || !layout.contains(pieces[pieces.len() - 1].cell) {
            return None;
        }
        let place = first.to_array().map(|index| index as usize);
        let lanes = Lanes::new::<S>(layout, place, place[2] + pieces.len());
        let mut columns = [[0.0; MAX_LANES]; 7];
        for (lane, &Piece { size, offset, velocity, .. }) in
            pieces.iter().enumerate().take(MAX_LANES)
        {
            let values = [offset.x, offset.y, offset.z, velocity.x, velocity.y, velocity.z, size];
            (0..7).for_each(|column| columns[column][lane] = values[column]);
        }
        let zero = S::f32s::splat(simd, 0.0);
        let (mut offsets, mut trails, mut length) = ([zero; 3], [zero; 3], zero);
        let (live, mut reach) = (lanes.live(simd), zero);
        let mut is_inside = live;
        for axis in 0..3 {
            let faces = &velocity.0[axis].data;
            let flow = (load(simd, faces, lanes.index)
                + load(simd, faces, lanes.index + layout.strides[axis]))
                * 0.5;
            offsets[axis] = load(simd, &columns[axis], 0);
            trails[axis] = live.select((flow - load(simd, &columns[3 + axis], 0)) * seconds, zero);
            length = length.max(trails[axis].abs());
            for way in [offsets[axis], offsets[axis] + trails[axis]] {
                let point = lanes.places(simd, axis) + way;
                is_inside &= point.simd_ge(0.0) & point.simd_le((layout.dims[axis] - 1) as f32);
                reach = reach.max(way.abs());
            }
        }
        if !sampler.clearance.is_empty() {
            let clearance = load_bytes(simd, sampler.clearance, lanes.index).to_float::<S::f32s>();
            is_inside &= clearance.simd_ge(reach + 1.0);
        }
        if lanes.any::<S>(!(is_inside & length.simd_lt(most_points as f32))) {
            return None;
        }
        let counts = length.floor() + 1.0;
        let sizes = load(simd, &columns[6], 0) * depth / counts;
        Some(Self { lanes, offsets, trails, counts: live.select(counts, zero), sizes })
    }

    /// Adds what the pieces have `carried` at each point of their trails.
    #[inline(always)]
    pub fn spread<const N: usize>(&self, simd: S, carried: &[S::f32s; N], sums: &mut RowSums<N>) {
        let zero = S::f32s::splat(simd, 0.0);
        for point in 0..self.counts.reduce_max() as usize {
            let is_on = self.counts.simd_gt(point as f32);
            let part = (zero + (point as f32 + 0.5)) / self.counts.max(1.0);
            let (mut cells, mut shares) = ([zero; 3], [[zero; 2]; 3]);
            for axis in 0..3 {
                let way = self.offsets[axis] + self.trails[axis] * part;
                cells[axis] = way.floor();
                shares[axis] = [cells[axis] + 1.0 - way, way - cells[axis]];
            }
            let mut left = is_on.to_bitmask();
            while left != 0 {
                let lane = left.trailing_zeros() as usize % S::f32s::LEN;
                let shift = Vec3A::new(cells[0][lane], cells[1][lane], cells[2][lane]);
                let group = is_on
                    & cells[0].simd_eq(shift.x)
                    & cells[1].simd_eq(shift.y)
                    & cells[2].simd_eq(shift.z);
                left &= !group.to_bitmask();
                let mut weights = [group.select(self.sizes, zero); 8];
                for corner in 0..8 {
                    weights[corner] *=
                        shares[0][corner >> 2] * shares[1][corner >> 1 & 1] * shares[2][corner & 1];
                }
                sums.add_lanes(simd, self.lanes.first + shift.as_ivec3(), &weights, carried);
            }
        }
    }
}
