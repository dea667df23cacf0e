//! Takes a patch's flow up to the cells of its parent that it covers.

use glam::{IVec3, Vec3};
use rayon::prelude::*;

use super::coupling::Coupling;
use super::level::RATIO;
use crate::divergence::DivergenceSource;
use crate::geometry::{Barrier, Boundary, CutCell};
use crate::grid::{Block, Field, Velocity, outward, step_across};

impl Coupling {
    /// Gives each coarse face in and round `covered` the mean of the fine faces that make it up.
    pub fn restrict_velocity(&self, fine: &Velocity, covered: Block, coarse: &mut Velocity) {
        let axes = coarse.0.par_iter_mut().zip(&fine.0).enumerate();
        axes.filter(|(axis, _)| *axis != 1 || !self.child.is_flat()).for_each(
            |(axis, (coarse, fine))| {
                let faces = covered.faces(axis);
                for face in faces.cells() {
                    let ends = [(face, 2 * axis), (face - IVec3::AXES[axis], 2 * axis + 1)];
                    let mut ends = ends.into_iter().filter(|&(cell, _)| covered.contains(cell));
                    // A face that the patch has no air for must not gather the pressure's pushes.
                    let mean = ends.find_map(|(cell, side)| self.mean_face(fine, cell, side));
                    coarse.data[self.coarse_index(face)] = mean.unwrap_or(0.0) / RATIO as f32;
                }
            },
        );
    }

    /// Near walls it counts only the open faces of the fine cells that belong to the coarse one.
    #[inline]
    fn mean_face(&self, fine: &Field, cell: IVec3, side: usize) -> Option<f32> {
        let (axis, layer, layout) = (side / 2, self.below(cell).layer(side, 1), fine.layout);
        let (mut sum, mut count) = (0.0, 0);
        if self.is_walled(cell) {
            let own = Some(self.coarse_index(cell));
            for index in
                layer.cells().filter(|&at| self.owner(at) == own).map(|at| self.fine_index(at))
            {
                if !self.child.links.blocks(Barrier::Shut, index, side) {
                    (sum, count) = (sum + fine.data[layout.face(index, side)], count + 1);
                }
            }
        } else {
            let (first, size) = (layout.face(self.fine_index(layer.low), side), layer.dims());
            let [b, c] = [[1, 2], [0, 2], [0, 1]][axis];
            for start in (0..size[b]).map(|i| first + i * layout.strides[b]) {
                sum += (0..size[c]).map(|j| fine.data[start + j * layout.strides[c]]).sum::<f32>();
            }
            count = size[b] * size[c];
        }
        (count > 0).then(|| sum / count as f32)
    }

    /// Makes the parent solve for the patch's own charges in the cells that are `covered`, whatever
    /// its coarser walls make of the velocity there. `rates` gains the sink that each of its cells
    /// needs for that, given the charges that both levels have without it.
    pub fn match_charges(&self, [fine, coarse]: [&Field; 2], covered: Block, rates: &mut [f32]) {
        let share = self.level.cells_in_parent(self.fine).recip();
        for cell in covered.cells() {
            let (below, index) = (self.below(cell), self.coarse_index(cell));
            rates[index] += coarse.data[index];
            if self.is_walled(cell) {
                for (at, owner) in below.cells().filter_map(|at| Some((at, self.owner(at)?))) {
                    rates[owner] -= share * fine.data[self.fine_index(at)];
                }
            } else {
                let rows = below.relative_to(self.fine.low).rows(fine.layout);
                rates[index] -=
                    share * rows.map(|row| fine.data[row].iter().sum::<f32>()).sum::<f32>();
            }
        }
    }

    /// Makes the `bare` cells round `covered` take in just the air that the patch gives them, though the
    /// two levels' faces may not be equally open. The velocities count without the step's `gust`.
    pub fn match_fluxes(
        &self,
        ([fine, coarse], gust): ([&Velocity; 2], Vec3),
        covered: Block,
        bare: impl Fn(IVec3) -> bool,
        rates: &mut [f32],
    ) {
        let (layout, share) = (self.parent.layout(), self.level.cells_in_parent(self.fine).recip());
        let outflow =
            |boundary: &Boundary, (velocity, gust): (&Velocity, Vec3), cell: usize, side: usize| {
                let speed =
                    velocity.0[side / 2].data[boundary.layout().face(cell, side)] - gust[side / 2];
                outward(side) * boundary.share(cell, side) * speed
            };
        for (side, over) in
            (0..6).flat_map(|side| covered.layer(side, 1).cells().map(move |over| (side, over)))
        {
            let beyond = over + step_across(side);
            if !(self.coarse.contains(beyond) && bare(beyond)) {
                continue;
            }
            let taker = self.coarse_index(beyond);
            rates[taker] -= outflow(&self.parent, (coarse, gust / RATIO as f32), taker, side ^ 1);
            let (rim, fine_layout) = (self.below(over).layer(side, 1), self.child.layout());
            if !self.is_walled(over) {
                let speed = |cell| {
                    fine.0[side / 2].data[fine_layout.face(self.fine_index(cell), side)]
                        - gust[side / 2]
                };
                rates[taker] -= share * outward(side) * rim.cells().map(speed).sum::<f32>();
                continue;
            }
            for (cell, owner) in rim.cells().filter_map(|cell| Some((cell, self.owner(cell)?))) {
                let goal = (beyond - self.coarse.low).as_vec3a();
                let taker = layout
                    .index(self.parent.links.walk(Barrier::Wall, layout.cell(owner), goal).cell);
                rates[taker] -=
                    share * outflow(&self.child, (fine, gust), self.fine_index(cell), side);
            }
        }
    }

    /// Adds to the parent's `rates` those of `sources` whose cells are `wanted`, each to the cell that
    /// it belongs to.
    pub fn restrict_sources(
        &self,
        sources: &[DivergenceSource],
        wanted: impl Fn(IVec3) -> bool,
        rates: &mut [f32],
    ) {
        for (cell, rate) in self.coarse_rates(sources).filter(|&(cell, _)| wanted(cell)) {
            self.owner(cell).into_iter().for_each(|owner| rates[owner] += rate);
        }
    }

    /// The same, each shared smoothly among the cells round it.
    pub fn spread_sources(
        &self,
        sources: &[DivergenceSource],
        wanted: impl Fn(IVec3) -> bool,
        rates: &mut [f32],
    ) {
        for (cell, rate) in self.coarse_rates(sources).filter(|&(cell, _)| wanted(cell)) {
            self.spread(cell, rate, rates);
        }
    }

    fn coarse_rates(&self, sources: &[DivergenceSource]) -> impl Iterator<Item = (IVec3, f32)> {
        let count = self.level.cells_in_parent(self.fine);
        sources.iter().map(move |source| {
            (self.child.layout().cell(source.cell) + self.fine.low, source.rate / count)
        })
    }

    /// Takes out of the matched `rates` the charges that a `gust` of wind has left on the patch's walls,
    /// and leaves the parent those on its own. Each level then takes the whole gust out of a closed room.
    pub fn unmatch_gust(&self, gust: Vec3, covered: Block, rates: &mut [f32]) {
        let charges = |boundary: &Boundary, gust: Vec3| {
            let inflow = |cut: &CutCell| {
                -(0..6).map(|side| outward(side) * cut.shares[side] * gust[side / 2]).sum::<f32>()
            };
            let cuts = boundary.cut_cells.iter().filter_map(|cut| Some((cut, cut.owner?.0)));
            cuts.map(|(cut, region)| DivergenceSource { cell: cut.cell, region, rate: inflow(cut) })
                .collect::<Vec<_>>()
        };
        self.restrict_sources(
            &charges(&self.child, gust),
            |cell| covered.contains(self.above(cell)),
            rates,
        );
        for charge in charges(&self.parent, gust / RATIO as f32) {
            if covered.contains(self.parent.layout().cell(charge.cell) + self.coarse.low) {
                rates[charge.cell] -= charge.rate;
            }
        }
    }
}
