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

use fearless_simd::f32x8;
use fearless_simd::prelude::*;
use glam::{DVec3, IVec3, Vec3A, Vec4};
use rayon::prelude::*;

use super::MOST_NEAR_SINKS;
use super::landings::Pusher;
use super::tally::Tally;
use super::trace::Traces;
use crate::boundary_motion::{BoundaryMotion, CoarseCells, SIDE};
use crate::conservation::{Balance, Bound, parts};
use crate::divergence::DivergenceSource;
use crate::geometry::Barrier;
use crate::grid::{Block, Field, Layout, Spans};
use crate::sampler::{Direction, Sampler};
use crate::simd::{first_of_eight, lane_numbers, load_eight, vectorised};

/// The slabs that a thread pushes forth at once.
const SLABS: usize = 4;
const WIDTH: usize = SIDE as usize;

/// The sums of a scalar's parts at each node of the coarse cells.
#[derive(Default)]
pub struct CoarseMass(Vec<DVec3>);

/// The factors at each node of the coarse cells.
#[derive(Default)]
pub struct Scaling(Vec<Vec3A>);

/// The [`Bound`] of every cell.
#[derive(Clone, Copy)]
pub enum Bounds<'a> {
    None,
    Peak(f32),
    Densities(&'a [f32]),
}

impl Bounds<'_> {
    #[inline(always)]
    fn at(self, index: usize) -> Bound {
        match self {
            Self::None => Bound::None,
            Self::Peak(peak) => Bound::Peak(peak),
            Self::Densities(densities) => Bound::Density(densities[index]),
        }
    }

    /// The [`parts`] of the `values` in the cells from `index` on.
    #[inline(always)]
    fn parts<S: Simd>(self, simd: S, values: f32x8<S>, index: usize) -> [f32x8<S>; 3] {
        let (positive, negative) = (values.max(0.0), (-values).max(0.0));
        let zero = f32x8::splat(simd, 0.0);
        let (top, inverse) = match self {
            Self::None => return [positive, negative, zero],
            Self::Peak(peak) => (zero + peak, zero + peak.max(f32::MIN_POSITIVE).recip()),
            Self::Densities(densities) => {
                let top = load_eight(simd, densities, index);
                (top, (zero + 1.0) / top.max(f32::MIN_POSITIVE))
            }
        };
        let headroom = values.simd_lt(top).select(positive * (-positive * inverse + 1.0), zero);
        match self {
            Self::Densities(_) => [values, headroom, top],
            _ => [positive, negative, headroom],
        }
    }
}

impl CoarseMass {
    /// Where a scalar should be after the step, less what leaves by open sides. It has one part.
    pub fn expected(
        field: &Field,
        spans: &Spans,
        traces: &Traces,
        boundaries: &BoundaryMotion,
    ) -> Self {
        let (nx, coarse_cells) = (field.layout.dims[0], &boundaries.coarse_cells);
        let sampler =
            &Sampler::new(boundaries, Direction::Forth, Barrier::Wall, None).through_open_sides();
        let pusher = Pusher { sampler, coarse_cells, field, traces };
        let tallies = (0..nx.div_ceil(SLABS)).into_par_iter().with_max_len(1).map(|part| {
            vectorised!(simd => pusher.slabs(simd, part * SLABS..nx.min((part + 1) * SLABS), spans))
        });
        Self::of(tallies.collect(), coarse_cells)
    }

    /// Where it is, with what the sinks among `sources` have taken of it in `seconds`.
    pub fn found(
        (field, spans): (&Field, &Spans),
        bounds: Bounds,
        coarse_cells: &CoarseCells,
        (sources, seconds): (&[DivergenceSource], f32),
    ) -> Self {
        let (layout, mut taken) = (field.layout, Tally::default());
        for sink in sources.iter().filter(|source| source.rate > 0.0) {
            let cell = layout.cell(sink.cell);
            let parts = parts(field.data[sink.cell], bounds.at(sink.cell)) * (sink.rate * seconds);
            taken.add_at(coarse_cells, cell, cell.as_vec3a(), parts);
        }
        let weigher = Weigher { field, spans, bounds, coarse_cells };
        let columns: Vec<_> = Block::domain(layout).layer(4, 1).pieces(SIDE).collect();
        let tallies = columns.into_par_iter().with_max_len(16);
        let tallies = tallies.map(|column| vectorised!(simd => weigher.column(simd, column)));
        Self::of(tallies.chain([taken]).collect(), coarse_cells)
    }

    fn of(tallies: Vec<Tally>, coarse_cells: &CoarseCells) -> Self {
        let mut sums = vec![DVec3::ZERO; coarse_cells.node_count];
        tallies.into_iter().for_each(|tally| tally.settle(coarse_cells, &mut sums));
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
        bounds: Bounds,
        coarse_cells: &CoarseCells,
        limit: f32,
    ) {
        let layout @ Layout { dims: [nx, ny, nz], .. } = field.layout;
        field.slabs(nx).with_max_len(4).enumerate().for_each(|(x, slab)| {
            let first = layout.slab(x as i32).start;
            vectorised!(simd => for ys in blocks_along(0..ny, ny) {
                for zs in blocks_along(spans.of_rows(x, ys.clone()), nz) {
                    let corner = IVec3::new(x as i32, ys.start as i32, zs.start as i32);
                    if coarse_cells.is_whole(corner) {
                        let edges = self.edges(coarse_cells, coarse_cells.of(corner), x);
                        let (live, across) = (first_of_eight(simd, zs.len()), shares(simd));
                        let [low, high] = [line(across, edges[0]), line(across, edges[1])];
                        for y in ys.clone() {
                            let at = layout.row_in_slab(y) + zs.start;
                            let (own, mut new) = (load_eight(simd, slab, at), across * 0.0);
                            for (part, values) in bounds.parts(simd, own, first + at).into_iter().enumerate() {
                                new += values * (low[part] + (high[part] - low[part]) * share(y));
                            }
                            live.select(new.max(-limit).min(limit), own).store_slice(&mut slab[at..at + WIDTH]);
                        }
                        continue;
                    }
                    for y in ys.clone() {
                        for (coarse_cell, cells) in stretches(coarse_cells, [x, y], spans, &zs) {
                            let [near, far] = self.edges(coarse_cells, coarse_cell, x);
                            let [low, high] = [0, 1].map(|z| near[z].lerp(far[z], share(y)));
                            for z in cells {
                                let (at, factors) = (layout.row_in_slab(y) + z, low + (high - low) * share(z));
                                slab[at] = parts(slab[at], bounds.at(first + at)).dot(factors).clamp(-limit, limit);
                            }
                        }
                    }
                }
            });
        });
    }

    /// The factors in the slab of `x` at a coarse cell's four edges, by y and then by z.
    #[inline(always)]
    fn edges(&self, coarse_cells: &CoarseCells, coarse_cell: usize, x: usize) -> [[Vec3A; 2]; 2] {
        let nodes = &coarse_cells.nodes[coarse_cell];
        let edge = |corner: usize| {
            let [low, high] = [corner, corner + 4].map(|corner| self.0[nodes[corner] as usize]);
            low + (high - low) * share(x)
        };
        [[edge(0), edge(1)], [edge(2), edge(3)]]
    }
}

/// Sums a scalar's parts where they are.
struct Weigher<'a> {
    field: &'a Field,
    spans: &'a Spans,
    bounds: Bounds<'a>,
    coarse_cells: &'a CoarseCells,
}

impl Weigher<'_> {
    /// The blocks above the cells of `column`.
    #[inline(always)]
    fn column<S: Simd>(&self, simd: S, Block { low, high }: Block) -> Tally {
        let (xs, ys) = (low.x as usize..high.x as usize, low.y as usize..high.y as usize);
        let spans =
            xs.clone().map(|x| self.spans.of_rows(x, ys.clone())).filter(|own| !own.is_empty());
        let span = spans.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or(0..0);
        let mut tally = Tally::default();
        for zs in blocks_along(span, self.field.layout.dims[2]) {
            match self.coarse_cells.is_whole(low.with_z(zs.start as i32)) {
                true => self.whole_block(simd, [&xs, &ys, &zs], &mut tally),
                false => self.walled_block([&xs, &ys, &zs], &mut tally),
            }
        }
        tally
    }

    #[inline(always)]
    #[expect(clippy::needless_range_loop, reason = "plain indices keep the vectors in registers")]
    fn whole_block<S: Simd>(&self, simd: S, [xs, ys, zs]: [&Range<usize>; 3], tally: &mut Tally) {
        let (Field { layout, data }, zero) = (self.field, f32x8::splat(simd, 0.0));
        let live = first_of_eight(simd, zs.len());
        // For each part, its sums at the block's edges along z, by x and then by y.
        let mut sums = [[zero; 4]; 3];
        for x in xs.clone() {
            let mut own = [[zero; 2]; 3];
            for y in ys.clone() {
                let at = layout.row(x, y) + zs.start;
                let parts = self.bounds.parts(simd, load_eight(simd, data, at), at);
                for part in 0..3 {
                    own[part][0] += parts[part] * (1.0 - share(y));
                    own[part][1] += parts[part] * share(y);
                }
            }
            for part in 0..3 {
                for y in 0..2 {
                    sums[part][y] += own[part][y] * (1.0 - share(x));
                    sums[part][2 + y] += own[part][y] * share(x);
                }
            }
        }
        let corner = IVec3::new(xs.start as i32, ys.start as i32, zs.start as i32);
        for part in 0..3 {
            let mut amounts = [0.0; 8];
            for edge in 0..4 {
                let sum = live.select(sums[part][edge], zero);
                amounts[2 * edge] = (sum * (-shares(simd) + 1.0)).reduce_sum();
                amounts[2 * edge + 1] = (sum * shares(simd)).reduce_sum();
            }
            if amounts != [0.0; 8] {
                let amounts = [0, 4].map(|x| Vec4::from_slice(&amounts[x..]));
                tally.push([self.coarse_cells.of(corner), part], amounts);
            }
        }
    }

    fn walled_block(&self, [xs, ys, zs]: [&Range<usize>; 3], tally: &mut Tally) {
        for (x, y) in xs.clone().flat_map(|x| ys.clone().map(move |y| (x, y))) {
            let row = self.field.layout.row(x, y);
            for (coarse_cell, cells) in stretches(self.coarse_cells, [x, y], self.spans, zs) {
                let [mut all, mut high] = [Vec3A::ZERO; 2];
                for z in cells.filter(|z| self.field.data[row + z] != 0.0) {
                    let parts = parts(self.field.data[row + z], self.bounds.at(row + z));
                    (all, high) = (all + parts, high + parts * share(z));
                }
                tally.add(coarse_cell, Vec3A::new(share(x), share(y), 0.0), [all - high, high]);
            }
        }
    }
}

/// Where a cell's centre is across its block, from 0 to 1.
#[inline(always)]
fn share(index: usize) -> f32 {
    ((index % WIDTH) as f32 + 0.5) / SIDE as f32
}

/// The same for a whole row of a block.
#[inline(always)]
fn shares<S: Simd>(simd: S) -> f32x8<S> {
    (lane_numbers(simd) + 0.5) * (SIDE as f32).recip()
}

/// Each part's factors along a row of a block, from those at its two ends.
#[inline(always)]
fn line<S: Simd>(shares: f32x8<S>, [low, high]: [Vec3A; 2]) -> [f32x8<S>; 3] {
    let rise = high - low;
    [shares * rise.x + low.x, shares * rise.y + low.y, shares * rise.z + low.z]
}

/// The cells of each block that has any of `span`, along an axis of `count` cells.
#[inline(always)]
fn blocks_along(span: Range<usize>, count: usize) -> impl Iterator<Item = Range<usize>> {
    let starts = (span.start / WIDTH * WIDTH..span.end).step_by(WIDTH);
    starts.map(move |start| start..count.min(start + WIDTH))
}

/// What a row's span has of `zs`, in pieces that each lie in one coarse cell.
#[inline(always)]
fn stretches(
    coarse_cells: &CoarseCells,
    [x, y]: [usize; 2],
    spans: &Spans,
    zs: &Range<usize>,
) -> impl Iterator<Item = (usize, Range<usize>)> {
    let span = spans.row(x, y);
    let (mut next, end) = (span.start.max(zs.start), span.end.min(zs.end));
    let of = move |z: usize| coarse_cells.of(IVec3::new(x as i32, y as i32, z as i32));
    std::iter::from_fn(move || {
        let (start, coarse_cell) = (next, (next < end).then(|| of(next))?);
        next = (start + 1..end).find(|&z| of(z) != coarse_cell).unwrap_or(end);
        Some((coarse_cell, start..next))
    })
}
