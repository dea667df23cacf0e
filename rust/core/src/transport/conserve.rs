//! Keeps the amount of smoke, place by place.
//!
//! Tracing back gains and loses smoke. Pushing each cell's smoke forth does not, but is too noisy
//! to look at. So both are weighed on the coarse lattice of [`Pockets`], and the traced smoke is
//! scaled by the smooth ratio of the two. With φₙ the weight of node n,
//!
//! Mₙ = Σ ρ₀(x) φₙ(x + forth),  Aₙ = Σ ρ₁(x) φₙ(x),  ρ(x) = ρ₁(x) Σₙ φₙ(x) Mₙ/Aₙ,
//!
//! which sums to Σ Mₙ exactly. No φₙ reaches through a wall, and clear air stays clear.

use glam::{IVec3, Vec3A, Vec4};
use rayon::prelude::*;

use super::passage::{Passage, Route, Way};
use super::pockets::{Pockets, SIDE};
use crate::field::Field;
use crate::geometry::Barrier;
use crate::spans::Spans;

/// Smoke at each node of the pockets.
pub struct Weighing(Vec<f64>);

/// The ratio Mₙ/Aₙ at each node of the pockets.
pub struct Scaling<'a> {
    pockets: &'a Pockets,
    ratios: Vec<f64>,
}

/// Smoke at the corners of pockets, in the order that it was added.
#[derive(Default)]
struct Tally(Vec<(usize, [Vec4; 2])>);

impl Tally {
    /// `along` has the amounts at the block's low and high z.
    #[inline]
    fn add(&mut self, pocket: usize, place: Vec3A, along: [f32; 2]) {
        let face = Vec4::new(along[0], along[1], along[0], along[1])
            * Vec4::new(1.0 - place.y, 1.0 - place.y, place.y, place.y);
        let amounts = [face * (1.0 - place.x), face * place.x];
        // A row comes back to the few pockets that the row before it went through.
        match self.0.iter_mut().rev().take(4).find(|(known, _)| *known == pocket) {
            Some((_, sums)) => *sums = [sums[0] + amounts[0], sums[1] + amounts[1]],
            None => self.0.push((pocket, amounts)),
        }
    }
}

impl Weighing {
    /// Where the smoke should be after the step, less what leaves by open sides.
    pub fn expected(density: &Field, spans: &Spans, forth: &[Field; 3], passage: &Passage) -> Self {
        let (layout, pockets) = (density.layout, &passage.pockets);
        let route = passage.route(Way::Forth, Barrier::Wall, None).through_open_sides();
        Self::of_rows(density, pockets, |x, y, tally| {
            for (z, &amount) in spans
                .row(x, y)
                .zip(&density.row(x, y)[spans.row(x, y)])
                .filter(|(_, amount)| **amount != 0.0)
            {
                let (cell, index) =
                    (IVec3::new(x as i32, y as i32, z as i32), layout.row(x, y) + z);
                let moves =
                    Vec3A::new(forth[0].data[index], forth[1].data[index], forth[2].data[index]);
                if let Some((cell, point, kept)) = land(&route, cell, index, moves) {
                    let place = Pockets::place(cell, point);
                    tally.add(
                        pockets.of(cell),
                        place,
                        [amount * kept * (1.0 - place.z), amount * kept * place.z],
                    );
                }
            }
        })
    }

    fn found(density: &Field, spans: &Spans, pockets: &Pockets) -> Self {
        Self::of_rows(density, pockets, |x, y, tally| {
            for (pocket, place, cells) in stretches(pockets, spans, x, y) {
                let amounts = density.row(x, y)[cells].iter().zip(0..);
                let (all, high) = amounts.fold((0.0, 0.0), |(all, high), (amount, step)| {
                    (all + amount, high + amount * (place.z + step as f32 / SIDE as f32))
                });
                if all != 0.0 {
                    tally.add(pocket, place, [all - high, high]);
                }
            }
        })
    }

    fn of_rows(
        density: &Field,
        pockets: &Pockets,
        weigh: impl Fn(usize, usize, &mut Tally) + Sync,
    ) -> Self {
        let [nx, ny, _] = density.layout.dims;
        let tallies = (0..nx).into_par_iter().with_max_len(4).map(|x| {
            let mut tally = Tally::default();
            (0..ny).for_each(|y| weigh(x, y, &mut tally));
            tally.0
        });
        let mut nodes = vec![0.0; pockets.node_count];
        for (pocket, amounts) in tallies.collect::<Vec<_>>().into_iter().flatten() {
            for (node, amount) in
                pockets.nodes[pocket].iter().zip(amounts.map(|four| four.to_array()).as_flattened())
            {
                nodes[*node as usize] += f64::from(*amount);
            }
        }
        Self(nodes)
    }

    /// What makes the advected `density` weigh as this does.
    ///
    /// The weighings are spread over one more block first. That cancels the pairs of gain and loss
    /// which only mean that the two schemes put the same smoke in slightly different places.
    ///
    /// Smoke is meant to vanish at sinks, so the nodes that are `drained` scale nothing.
    pub fn scaling<'a>(
        self,
        density: &Field,
        spans: &Spans,
        pockets: &'a Pockets,
        drained: &[bool],
    ) -> Scaling<'a> {
        let mut uses = vec![0.0; pockets.node_count];
        pockets.nodes.as_flattened().iter().for_each(|&node| uses[node as usize] += 1.0);
        // Dividing by the uses before spreading keeps the total, and dividing after it keeps a
        // constant; the two are each other's transposes.
        let spread = |values| pockets.spread(values);
        let shared = |values: Vec<f64>| {
            values.iter().zip(&uses).map(|(value, uses)| value / uses).collect::<Vec<_>>()
        };
        let (expected, found) =
            (spread(shared(self.0)), spread(shared(Self::found(density, spans, pockets).0)));
        let ratios = expected.iter().zip(found).zip(drained).map(|((expected, found), drained)| {
            if found > 0.0 && !drained { expected / found } else { 1.0 }
        });
        Scaling { pockets, ratios: shared(spread(ratios.collect())) }
    }
}

impl Scaling<'_> {
    pub fn apply(&self, density: &mut Field, spans: &Spans) {
        let (Self { pockets, ratios }, layout) = (self, density.layout);
        density.slabs(layout.dims[0]).with_max_len(4).enumerate().for_each(|(x, slab)| {
            for y in 0..layout.dims[1] {
                for (pocket, place, cells) in stretches(pockets, spans, x, y) {
                    let ratios = pockets.nodes[pocket].map(|node| ratios[node as usize] as f32);
                    let face =
                        Vec4::from_slice(&ratios).lerp(Vec4::from_slice(&ratios[4..]), place.x);
                    let [low, high] =
                        [0, 1].map(|z| face[z] * (1.0 - place.y) + face[z + 2] * place.y);
                    for (amount, step) in slab[layout.row_in_slab(y)..][cells].iter_mut().zip(0..) {
                        *amount *= low + (high - low) * (place.z + step as f32 / SIDE as f32);
                    }
                }
            }
        });
    }
}

/// The cell and point that a cell's smoke moves to, and the share of it that stays in the domain.
#[inline]
fn land(route: &Route, cell: IVec3, index: usize, moves: Vec3A) -> Option<(IVec3, Vec3A, f32)> {
    let (layout, mut point) =
        (&route.links.layout, (cell.as_vec3a() + moves).max(route.low).min(route.high));
    let last = (layout.size() - 1).as_vec3a();
    let inside = |point: Vec3A| point.max(Vec3A::ZERO).min(last);
    let mut kept = (1.0 - (point - inside(point)).abs()).element_product();
    let mut nearest = point + 0.5;
    if route.is_near(index, moves.abs().max_element()) {
        let at = route.arrive(cell, index, point)?;
        (nearest, point) = (at.cell.as_vec3a(), at.cell.as_vec3a() + at.offset);
        if kept < 1.0 {
            let corners = route.links.corners(Barrier::Wall, at, None)?.iter(layout);
            kept = corners
                .filter(|&(cell, _)| layout.contains(layout.cell(cell)))
                .map(|(_, weight)| weight)
                .sum();
        }
    }
    Some((inside(nearest).as_ivec3(), inside(point), kept))
}

/// A row's span in pieces that each lie in one pocket, with the place of each one's first cell.
fn stretches(
    pockets: &Pockets,
    spans: &Spans,
    x: usize,
    y: usize,
) -> impl Iterator<Item = (usize, Vec3A, std::ops::Range<usize>)> {
    let mut left = spans.row(x, y);
    std::iter::from_fn(move || {
        let start = left.next()?;
        let cell = IVec3::new(x as i32, y as i32, start as i32);
        let (pocket, limit) =
            (pockets.of(cell), left.end.min((start + 1).next_multiple_of(SIDE as usize)));
        let mut rest = if pockets.is_whole(cell) { limit..limit } else { left.start..limit };
        left.start = rest.find(|&z| pockets.of(cell.with_z(z as i32)) != pocket).unwrap_or(limit);
        Some((pocket, Pockets::place(cell, cell.as_vec3a()), start..left.start))
    })
}
