//! Keeps the amount of each scalar, place by place.
//!
//! Tracing back gains and loses smoke. Pushing each cell's smoke forth does not, but is too noisy
//! to look at. So both are summed on the coarse lattice of [`CoarseCells`], and the traced smoke is
//! scaled by the smooth ratio of the two. With φₙ the weight of node n,
//!
//! Mₙ = Σ ρ₀(x) φₙ(x + forth),  Aₙ = Σ ρ₁(x) φₙ(x),  ρ(x) = ρ₁(x) Σₙ φₙ(x) Mₙ/Aₙ,
//!
//! which sums to Σ Mₙ exactly. No φₙ reaches through a wall, and clear air stays clear. What a sink
//! has taken, its rate times Δt ρ₁, counts towards Aₙ. For heat of either sign and for the tints,
//! [`Balance`] gives factors in place of the ratio.

use std::ops::Range;

use fearless_simd::prelude::*;
use glam::{DVec3, IVec3, Vec3A, Vec4};
use rayon::prelude::*;

use super::MOST_NEAR_SINKS;
use crate::boundary_motion::{BoundaryMotion, CoarseCells, PULL, SIDE};
use crate::conservation::{Balance, Bound, parts};
use crate::divergence::DivergenceSource;
use crate::geometry::Barrier;
use crate::grid::{Field, MAX_LANES, Spans};
use crate::sampler::{Direction, Lanes, Sampler};
use crate::simd::{load, load_bytes, vectorised};

/// How many of the last entries of a [`Tally`] are searched.
const RECENT: usize = 8;

/// The sums of a scalar's parts at each node of the coarse cells.
#[derive(Default)]
pub struct CoarseMass(Vec<DVec3>);

/// The factors at each node of the coarse cells.
#[derive(Default)]
pub struct Scaling(Vec<Vec3A>);

/// Amounts at the corners of coarse cells, in the order that they were added. Each comes with its
/// coarse cell and its part.
#[derive(Default)]
struct Tally(Vec<([usize; 2], [Vec4; 2])>);

impl Tally {
    /// `low` and `high` are the amounts of the parts at the block's low and high z.
    #[inline(always)]
    fn add(&mut self, coarse_cell: usize, place: Vec3A, [low, high]: [Vec3A; 2]) {
        for part in (0..3).filter(|&part| low[part] != 0.0 || high[part] != 0.0) {
            let face = Vec4::new(low[part], high[part], low[part], high[part])
                * Vec4::new(1.0 - place.y, 1.0 - place.y, place.y, place.y);
            self.add_corners([coarse_cell, part], [face * (1.0 - place.x), face * place.x]);
        }
    }

    #[inline(always)]
    fn add_corners(&mut self, key: [usize; 2], amounts: [Vec4; 2]) {
        // A row comes back to the few coarse cells that the row before it went through.
        match self.0.iter_mut().rev().take(RECENT).find(|(known, _)| *known == key) {
            Some((_, sums)) => *sums = [sums[0] + amounts[0], sums[1] + amounts[1]],
            None => self.0.push((key, amounts)),
        }
    }

    #[inline(always)]
    fn add_at(&mut self, coarse_cells: &CoarseCells, cell: IVec3, point: Vec3A, parts: Vec3A) {
        let place = CoarseCells::landing(cell, point);
        self.add(coarse_cells.of(cell), place, [parts * (1.0 - place.z), parts * place.z]);
    }
}

impl CoarseMass {
    /// Where a scalar should be after the step, less what leaves by open sides. It has one part.
    pub fn expected(
        field: &Field,
        spans: &Spans,
        forth: &[Field; 3],
        boundaries: &BoundaryMotion,
    ) -> Self {
        let (layout, coarse_cells) = (field.layout, &boundaries.coarse_cells);
        let sampler =
            Sampler::new(boundaries, Direction::Forth, Barrier::Wall, None).through_open_sides();
        Self::of_rows(layout.dims, coarse_cells, Tally::default(), |x, y, tally| {
            let pusher = Pusher { sampler: &sampler, coarse_cells, field, forth };
            vectorised!(simd => pusher.row(simd, [x, y], spans.row(x, y), tally));
        })
    }

    /// Where it is, with what the sinks among `sources` have taken of it in `seconds`. `bound` gives that
    /// of the cell at an index.
    pub fn found(
        (field, spans): (&Field, &Spans),
        bound: impl Fn(usize) -> Bound + Sync,
        coarse_cells: &CoarseCells,
        (sources, seconds): (&[DivergenceSource], f32),
    ) -> Self {
        let parts_at = |index: usize| parts(field.data[index], bound(index));
        let (layout, mut taken) = (field.layout, Tally::default());
        for sink in sources.iter().filter(|source| source.rate > 0.0) {
            let cell = layout.cell(sink.cell);
            taken.add_at(
                coarse_cells,
                cell,
                cell.as_vec3a(),
                parts_at(sink.cell) * (sink.rate * seconds),
            );
        }
        Self::of_rows(layout.dims, coarse_cells, taken, |x, y, tally| {
            for (coarse_cell, place, cells) in stretches(coarse_cells, spans, x, y) {
                let [mut all, mut high] = [Vec3A::ZERO; 2];
                for (z, step) in cells.zip(0..) {
                    let parts = parts_at(layout.row(x, y) + z);
                    (all, high) =
                        (all + parts, high + parts * (place.z + step as f32 / SIDE as f32));
                }
                tally.add(coarse_cell, place, [all - high, high]);
            }
        })
    }

    fn of_rows(
        [nx, ny, _]: [usize; 3],
        coarse_cells: &CoarseCells,
        first: Tally,
        weigh: impl Fn(usize, usize, &mut Tally) + Sync,
    ) -> Self {
        let tallies = (0..nx).into_par_iter().with_max_len(4).map(|x| {
            let mut tally = Tally::default();
            (0..ny).for_each(|y| weigh(x, y, &mut tally));
            tally.0
        });
        let mut sums = vec![DVec3::ZERO; coarse_cells.node_count];
        let tallies = tallies.collect::<Vec<_>>().into_iter().flatten();
        for ([coarse_cell, part], amounts) in first.0.into_iter().chain(tallies) {
            let amounts = amounts.map(|four| four.to_array());
            for (node, amount) in coarse_cells.nodes[coarse_cell].iter().zip(amounts.as_flattened())
            {
                sums[*node as usize][part] += f64::from(*amount);
            }
        }
        Self(sums)
    }

    /// Each node's balance between this and what was `found`.
    ///
    /// Both are spread over one more block first. That cancels the pairs of gain and loss which only
    /// mean that the two schemes put the same smoke in slightly different places.
    pub fn balances(self, found: Self, coarse_cells: &CoarseCells) -> Vec<Balance> {
        let [expected, found] =
            [self, found].map(|sums| coarse_cells.spread(coarse_cells.per_use(sums.0)));
        expected
            .into_iter()
            .zip(found)
            .map(|(expected, found)| Balance { expected: expected.x, found })
            .collect()
    }
}

impl Scaling {
    /// The factors that settle `balances`. For a tint, `density` has the balances of the smoke.
    pub fn new(
        balances: &[Balance],
        density: Option<&[Balance]>,
        near_sinks: &[bool],
        coarse_cells: &CoarseCells,
    ) -> Self {
        let factors = balances.iter().enumerate().map(|(node, balance)| {
            let most = if near_sinks[node] { MOST_NEAR_SINKS.into() } else { f64::MAX };
            balance.factors(density.map(|all| all[node]), most)
        });
        // Dividing by the uses before spreading keeps the total, and dividing after it keeps a
        // constant. The two are each other's transposes.
        let factors = coarse_cells.per_use(coarse_cells.spread(factors.collect()));
        Self(factors.iter().map(DVec3::as_vec3a).collect())
    }

    /// Rescales `field`, to magnitudes of at most `limit`.
    pub fn apply(
        &self,
        (field, spans): (&mut Field, &Spans),
        bound: impl Fn(usize) -> Bound + Sync,
        coarse_cells: &CoarseCells,
        limit: f32,
    ) {
        let (Self(factors), layout) = (self, field.layout);
        field.slabs(layout.dims[0]).with_max_len(4).enumerate().for_each(|(x, slab)| {
            for y in 0..layout.dims[1] {
                for (coarse_cell, place, cells) in stretches(coarse_cells, spans, x, y) {
                    let nodes = &coarse_cells.nodes[coarse_cell];
                    let at = |corner: usize| factors[nodes[corner] as usize];
                    let edge = |corner: usize| at(corner).lerp(at(corner + 4), place.x);
                    let [low, high] = [0, 1].map(|z| edge(z).lerp(edge(z + 2), place.y));
                    for (z, step) in cells.zip(0..) {
                        let factors = low + (high - low) * (place.z + step as f32 / SIDE as f32);
                        let value = &mut slab[layout.row_in_slab(y) + z];
                        *value = parts(*value, bound(layout.row(x, y) + z))
                            .dot(factors)
                            .clamp(-limit, limit);
                    }
                }
            }
        });
    }
}

/// Pushes a scalar forth, and tallies where it lands.
struct Pusher<'a> {
    sampler: &'a Sampler<'a>,
    coarse_cells: &'a CoarseCells,
    field: &'a Field,
    forth: &'a [Field; 3],
}

impl Pusher<'_> {
    /// Neighbours nearly always land in the same block, far from walls and sides. Those are summed first.
    #[inline(always)]
    #[expect(clippy::needless_range_loop, reason = "plain indices keep the vectors in registers")]
    fn row<S: Simd>(&self, simd: S, [x, y]: [usize; 2], span: Range<usize>, tally: &mut Tally) {
        let (layout, count, clearance) = (&self.field.layout, S::f32s::LEN, self.sampler.clearance);
        let mut run: Option<(usize, [Vec4; 2])> = None;
        for z in span.clone().step_by(count) {
            let lanes = Lanes::new::<S>(layout, [x, y, z], span.end);
            let zero = S::f32s::splat(simd, 0.0);
            let (mut is_plain, mut blocks, mut reach) =
                (zero.simd_eq(zero), S::i32s::splat(simd, 0), zero);
            let (mut places, mut targets) = ([[0.0; MAX_LANES]; 3], [0; MAX_LANES]);
            for axis in 0..3 {
                let moves = load(simd, &self.forth[axis].data, lanes.index);
                let point = lanes.places(simd, axis) + moves;
                is_plain &= point.simd_ge(0.0) & point.simd_le((layout.dims[axis] - 1) as f32);
                let scaled = (point + 0.5) * (SIDE as f32).recip();
                blocks =
                    blocks * self.coarse_cells.counts[axis] + scaled.floor().to_int::<S::i32s>();
                let (place, off_centre) = (scaled - scaled.floor(), point - (point + 0.5).floor());
                (place - (place - 0.5) * off_centre * off_centre * PULL)
                    .store_slice(&mut places[axis][..count]);
                reach = reach.max(moves.abs());
            }
            if !clearance.is_empty() {
                is_plain &= load_bytes(simd, clearance, lanes.index)
                    .to_float::<S::f32s>()
                    .simd_ge(reach + 1.0);
            }
            blocks.store_slice(&mut targets[..count]);
            let amounts = &self.field.data[lanes.index..][..count];
            let (plain, mut left) =
                (is_plain.to_bitmask(), lanes.bits::<S>(load(simd, amounts, 0).abs().simd_gt(0.0)));
            while left != 0 {
                let lane = left.trailing_zeros() as usize % count;
                left &= left - 1;
                let block = (plain >> lane & 1 == 1)
                    .then(|| &self.coarse_cells.blocks[targets[lane] as usize]);
                let Some(&(coarse_cell, None)) = block else {
                    self.cell(lanes.first + IVec3::Z * lane as i32, lanes.index + lane, tally);
                    continue;
                };
                let (x, y, z) = (places[0][lane], places[1][lane], places[2][lane]);
                let face = Vec4::new(1.0 - z, z, 1.0 - z, z)
                    * Vec4::new(1.0 - y, 1.0 - y, y, y)
                    * amounts[lane];
                let own = [face * (1.0 - x), face * x];
                run = match run {
                    Some((same, sums)) if same == coarse_cell as usize => {
                        Some((same, [sums[0] + own[0], sums[1] + own[1]]))
                    }
                    ended => {
                        ended
                            .into_iter()
                            .for_each(|(other, sums)| tally.add_corners([other, 0], sums));
                        Some((coarse_cell as usize, own))
                    }
                };
            }
        }
        run.into_iter().for_each(|(coarse_cell, sums)| tally.add_corners([coarse_cell, 0], sums));
    }

    #[inline(never)]
    fn cell(&self, cell: IVec3, index: usize, tally: &mut Tally) {
        let [u, v, w] = self.forth;
        let moves = Vec3A::new(u.data[index], v.data[index], w.data[index]);
        if let Some((cell, point, kept)) = land(self.sampler, cell, index, moves) {
            tally.add_at(
                self.coarse_cells,
                cell,
                point,
                Vec3A::X * (self.field.data[index] * kept),
            );
        }
    }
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

/// A row's span in pieces that each lie in one coarse cell, with the place of each one's first cell.
fn stretches(
    coarse_cells: &CoarseCells,
    spans: &Spans,
    x: usize,
    y: usize,
) -> impl Iterator<Item = (usize, Vec3A, Range<usize>)> {
    let mut left = spans.row(x, y);
    std::iter::from_fn(move || {
        let start = left.next()?;
        let cell = IVec3::new(x as i32, y as i32, start as i32);
        let (coarse_cell, limit) =
            (coarse_cells.of(cell), left.end.min((start + 1).next_multiple_of(SIDE as usize)));
        let mut rest = if coarse_cells.is_whole(cell) { limit..limit } else { left.start..limit };
        left.start =
            rest.find(|&z| coarse_cells.of(cell.with_z(z as i32)) != coarse_cell).unwrap_or(limit);
        Some((coarse_cell, CoarseCells::place(cell, cell.as_vec3a()), start..left.start))
    })
}
