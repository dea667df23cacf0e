//! Pushes a scalar forth along the traces, and tallies where it lands.

use std::ops::Range;

use fearless_simd::prelude::*;
use glam::{IVec3, Vec3A, Vec4};

use super::tally::Tally;
use super::trace::{Forth, Traces};
use crate::boundary_motion::{CoarseCells, PULL, SIDE};
use crate::geometry::Barrier;
use crate::grid::{Field, MAX_LANES, Spans};
use crate::sampler::{Lanes, Sampler};
use crate::simd::{load, load_bytes};

pub struct Pusher<'a> {
    pub sampler: &'a Sampler<'a>,
    pub coarse_cells: &'a CoarseCells,
    pub field: &'a Field,
    pub traces: &'a Traces,
}

/// What has landed in blocks with no wall, at each corner and lane by lane.
struct Landings<S: Simd> {
    /// For each block, one more than its place in `sums`, or 0.
    places: Vec<u32>,
    /// Each with its coarse cell.
    sums: Vec<(usize, [S::f32s; 8])>,
}

#[expect(clippy::needless_range_loop, reason = "plain indices keep the vectors in registers")]
impl Pusher<'_> {
    /// Neighbours nearly always land in the same block, far from walls and sides. Those are summed side by side.
    #[inline(always)]
    pub fn slabs<S: Simd>(&self, simd: S, xs: Range<usize>, spans: &Spans) -> Tally {
        let (layout, mut tally) = (&self.field.layout, Tally::default());
        let places = vec![0; self.coarse_cells.blocks.len()];
        let mut landings = Landings::<S> { places, sums: Vec::new() };
        for x in xs {
            for y in 0..layout.dims[1] {
                // A cell has the same lane in every scalar, so a pure colour rounds as its smoke does.
                let (span, forth) = (spans.row(x, y), self.traces.forth(x, y));
                for z in (span.start / S::f32s::LEN * S::f32s::LEN..span.end).step_by(S::f32s::LEN)
                {
                    let lanes = Lanes::new::<S>(layout, [x, y, z], span.end);
                    self.vector(simd, (lanes, &forth), &mut landings, &mut tally);
                }
            }
        }
        for (coarse_cell, sums) in &landings.sums {
            let mut amounts = [0.0; 8];
            for corner in 0..8 {
                amounts[corner] = sums[corner].reduce_sum();
            }
            tally.push([*coarse_cell, 0], [0, 4].map(|x| Vec4::from_slice(&amounts[x..])));
        }
        tally
    }

    #[inline(always)]
    fn vector<S: Simd>(
        &self,
        simd: S,
        (lanes, forth): (Lanes, &Forth),
        landings: &mut Landings<S>,
        tally: &mut Tally,
    ) {
        let (amounts, zero) =
            (load(simd, &self.field.data, lanes.index), S::f32s::splat(simd, 0.0));
        let held = lanes.bits::<S>(amounts.abs().simd_gt(0.0));
        if held == 0 {
            return;
        }
        let [u, v, w] = forth.at(simd, lanes.first.z as usize, false);
        let (x, y) = (self.along(simd, lanes, u, 0), self.along(simd, lanes, v, 1));
        let z = self.along(simd, lanes, w, 2);
        let counts = self.coarse_cells.counts;
        let blocks = (x.block * counts.y + y.block) * counts.z + z.block;
        let mut is_plain = x.is_inside & y.is_inside & z.is_inside;
        if !self.sampler.clearance.is_empty() {
            let clearance =
                load_bytes(simd, self.sampler.clearance, lanes.index).to_float::<S::f32s>();
            is_plain &= clearance.simd_ge(x.length.max(y.length).max(z.length) + 1.0);
        }
        let mut weights = [amounts; 8];
        for corner in 0..8 {
            weights[corner] *=
                x.shares[corner >> 2] * y.shares[corner >> 1 & 1] * z.shares[corner & 1];
        }
        let mut targets = [0; MAX_LANES];
        blocks.store_slice(&mut targets[..S::f32s::LEN]);
        let mut left = held & is_plain.to_bitmask();
        let mut others = held & !left;
        while left != 0 {
            let block = targets[left.trailing_zeros() as usize % MAX_LANES];
            let group = blocks.simd_eq(block) & is_plain & lanes.live(simd);
            let bits = group.to_bitmask() & left;
            left &= !bits;
            let &(coarse_cell, None) = &self.coarse_cells.blocks[block as usize] else {
                others |= bits;
                continue;
            };
            let place = &mut landings.places[block as usize];
            if *place == 0 {
                landings.sums.push((coarse_cell as usize, [zero; 8]));
                *place = landings.sums.len() as u32;
            }
            let (_, sums) = &mut landings.sums[*place as usize - 1];
            for corner in 0..8 {
                sums[corner] = group.select(sums[corner] + weights[corner], sums[corner]);
            }
        }
        while others != 0 {
            let lane = others.trailing_zeros() as usize % S::f32s::LEN;
            others &= others - 1;
            let moves = Vec3A::new(u[lane], v[lane], w[lane]);
            self.cell(lanes.first + IVec3::Z * lane as i32, lanes.index + lane, moves, tally);
        }
    }

    #[inline(always)]
    fn along<S: Simd>(&self, simd: S, lanes: Lanes, moves: S::f32s, axis: usize) -> Along<S> {
        let layout = &self.field.layout;
        let point = lanes.places(simd, axis) + moves;
        let scaled = (point + 0.5) * (SIDE as f32).recip();
        let (place, off_centre) = (scaled - scaled.floor(), point - (point + 0.5).floor());
        let high = place - (place - 0.5) * off_centre * off_centre * PULL;
        Along {
            length: moves.abs(),
            is_inside: point.simd_ge(0.0) & point.simd_le((layout.dims[axis] - 1) as f32),
            block: scaled.floor().to_int(),
            shares: [-high + 1.0, high],
        }
    }

    #[inline(never)]
    fn cell(&self, cell: IVec3, index: usize, moves: Vec3A, tally: &mut Tally) {
        if let Some((cell, point, kept)) = land(self.sampler, cell, index, moves) {
            let parts = Vec3A::X * (self.field.data[index] * kept);
            tally.add_at(self.coarse_cells, cell, point, parts);
        }
    }
}

/// Where some cells land along one axis.
struct Along<S: Simd> {
    length: S::f32s,
    is_inside: S::mask32s,
    block: S::i32s,
    /// The weights of that block's low and high corner.
    shares: [S::f32s; 2],
}

/// The cell and point that a cell's smoke moves to, and the share of it that stays in the domain.
#[inline]
fn land(sampler: &Sampler, cell: IVec3, index: usize, moves: Vec3A) -> Option<(IVec3, Vec3A, f32)> {
    let (layout, mut point) =
        (&sampler.links.layout, (cell.as_vec3a() + moves).max(sampler.low).min(sampler.high));
    let last = (layout.size() - 1).as_vec3a();
    let inside = |point: Vec3A| point.max(Vec3A::ZERO).min(last);
    let mut kept = (1.0 - (point - inside(point)).abs()).element_product();
    let mut nearest = point + 0.5;
    if sampler.is_near(index, moves.abs().max_element()) {
        let at = sampler.arrive(cell, index, point)?;
        (nearest, point) = (at.cell.as_vec3a(), at.cell.as_vec3a() + at.offset);
        if kept < 1.0 {
            let corners = sampler.links.corners(Barrier::Wall, at, None)?.iter(layout);
            kept = corners
                .filter(|&(cell, _)| layout.contains(layout.cell(cell)))
                .map(|(_, weight)| weight)
                .sum();
        }
    }
    Some((inside(nearest).as_ivec3(), inside(point), kept))
}
