//! Takes a patch's flow up to the cells of its parent that it covers.

use glam::{IVec3, Vec3};

use super::coupling::Coupling;
use super::level::RATIO;
use super::transfer::Pooling;
use crate::divergence::DivergenceSource;
use crate::geometry::{Barrier, Boundary, CutCell};
use crate::grid::{Block, Field, Velocity, joined_along_z, outward, step_across};

impl Coupling {
    /// The coarse cells that the patch fills. A strip at the end of a box can be too thin to fill any.
    fn covered(&self) -> Block {
        self.level.covered_by(self.fine)
    }

    /// How the patch's cells, or its faces across `face_axis`, make up those of the parent.
    pub fn pooling(&self, face_axis: Option<usize>) -> Option<Pooling> {
        let covered = Some(self.covered()).filter(|covered| covered.volume() > 0)?;
        let end = self.level.children(covered).high - self.fine.low;
        Some(Pooling { cells: covered.size(), ratio: RATIO, end, face_axis })
    }

    /// The patch's points near walls, which count one by one and not by their mean.
    pub fn walled_blocks(&self, face_axis: Option<usize>) -> Vec<Block> {
        let cells = self.crossed.iter().filter(|(_, has_air)| *has_air);
        let runs =
            joined_along_z(cells.map(|&(cell, _)| self.below(cell).relative_to(self.fine.low)));
        runs.into_iter().map(|run| face_axis.map_or(run, |axis| run.faces(axis))).collect()
    }

    /// The patch's faces across `axis` that [`Self::match_fluxes`] reads.
    pub fn flux_blocks(&self, axis: usize) -> Vec<Block> {
        let faces = self.level.children(self.covered()).faces(axis).relative_to(self.fine.low);
        let has_beyond =
            |&side: &usize| self.coarse.holds(self.covered().relative_to(-step_across(side)));
        (2 * axis..2 * axis + 2).filter(has_beyond).map(|side| faces.layer(side, 1)).collect()
    }

    /// Gives each coarse face across `axis` in and round the cells that are `owned` the mean of the fine
    /// faces that make it up. `means` has those for all the patch, whatever the walls.
    pub fn restrict_velocity(
        &self,
        axis: usize,
        (fine, means): (&Field, &[f32]),
        owned: Block,
        coarse: &mut Field,
    ) {
        if owned.volume() == 0 {
            return;
        }
        let (all, faces) = (self.covered().faces(axis), owned.faces(axis));
        let rows = faces.relative_to(self.coarse.low).rows(coarse.layout);
        for (start, row) in faces.layer(4, 1).cells().zip(rows) {
            let pairs = coarse.data[row].iter_mut().zip(&means[all.offset_of(start)..]);
            pairs.for_each(|(face, mean)| *face = mean / RATIO as f32);
        }
        let step = IVec3::AXES[axis];
        for &(cell, has_air) in self.crossed.iter().filter(|(cell, _)| owned.contains(*cell)) {
            let last = Some(cell + step).filter(|&face| !owned.contains(face));
            for face in [cell].into_iter().chain(last) {
                let ends = [(face, 2 * axis), (face - step, 2 * axis + 1)];
                let mut ends =
                    ends.into_iter().filter(|&(cell, _)| has_air && owned.contains(cell));
                let mean = |(cell, side)| {
                    self.mean_on_side(cell, side, |at| fine.data[fine.layout.face(at, side)])
                };
                // A face that the patch has no air for must not gather the pressure's pushes.
                coarse.data[self.coarse_index(face)] =
                    ends.find_map(mean).unwrap_or(0.0) / RATIO as f32;
            }
        }
    }

    /// The mean `value` of the fine cells on one side of a coarse one, by their indices. Near walls it counts
    /// only those that belong to the coarse cell and are open on that side.
    #[inline]
    pub(super) fn mean_on_side(
        &self,
        cell: IVec3,
        side: usize,
        value: impl Fn(usize) -> f32,
    ) -> Option<f32> {
        let (layer, layout) = (self.below(cell).layer(side, 1), self.child.layout());
        let (mut sum, mut count) = (0.0, 0);
        if self.is_walled(cell) {
            let own = self.coarse_index(cell);
            for index in layer.relative_to(self.fine.low).rows(layout).flatten() {
                if self.owner_at(index, own) == Some(own)
                    && !self.child.links.blocks(Barrier::Shut, index, side)
                {
                    (sum, count) = (sum + value(index), count + 1);
                }
            }
        } else {
            let (first, size) = (self.fine_index(layer.low), layer.dims());
            let [b, c] = [[1, 2], [0, 2], [0, 1]][side / 2];
            for start in (0..size[b]).map(|i| first + i * layout.strides[b]) {
                sum += (0..size[c]).map(|j| value(start + j * layout.strides[c])).sum::<f32>();
            }
            count = size[b] * size[c];
        }
        (count > 0).then(|| sum / count as f32)
    }

    /// Makes the parent solve for the patch's own charges in the cells that are `covered`, whatever
    /// its coarser walls make of the velocity there. `rates` gains the sink that each of its cells
    /// needs for that, given the charges that both levels have without it, and the `means` of the patch's.
    pub fn match_charges(
        &self,
        ([fine, coarse], means): ([&Field; 2], &[f32]),
        covered: Block,
        rates: &mut [f32],
    ) {
        let (share, all) = (self.level.cells_in_parent(self.fine).recip(), self.covered());
        let mut crossed =
            self.crossed.iter().filter(|(cell, _)| covered.contains(*cell)).peekable();
        for cell in covered.cells() {
            let (below, index) = (self.below(cell), self.coarse_index(cell));
            rates[index] += coarse.data[index];
            match crossed.next_if(|(own, _)| *own == cell) {
                None => rates[index] -= share * means[all.offset_of(cell)] * below.volume() as f32,
                Some((_, false)) => {}
                Some((_, true)) => {
                    let mut own = 0.0;
                    for at in below.relative_to(self.fine.low).rows(fine.layout).flatten() {
                        match self.owner_at(at, index) {
                            Some(owner) if owner == index => own += fine.data[at],
                            Some(owner) => rates[owner] -= share * fine.data[at],
                            None => {}
                        }
                    }
                    rates[index] -= share * own;
                }
            }
        }
    }

    /// Makes the `bare` cells round `covered` take in just the air that the patch gives them, though the
    /// two levels' faces may not be equally open. The velocities count without the step's `gust`.
    pub fn match_fluxes(
        &self,
        ([fine, coarse], gust): ([&Velocity; 2], Vec3),
        covered: Block,
        bare: &[bool],
        rates: &mut [f32],
    ) {
        let share = self.level.cells_in_parent(self.fine).recip();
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
            if !(self.coarse.contains(beyond) && bare[self.coarse_index(beyond)]) {
                continue;
            }
            let taker = self.coarse_index(beyond);
            rates[taker] -= outflow(&self.parent, (coarse, gust / RATIO as f32), taker, side ^ 1);
            let (rim, fine_layout) = (self.below(over).layer(side, 1), self.child.layout());
            if !self.is_walled(over) {
                let speed =
                    |cell| fine.0[side / 2].data[fine_layout.face(cell, side)] - gust[side / 2];
                let flux =
                    self.mean_on_side(over, side, speed).unwrap_or(0.0) * rim.volume() as f32;
                rates[taker] -= share * outward(side) * flux;
                continue;
            }
            for (cell, owner) in rim.cells().filter_map(|cell| Some((cell, self.owner(cell)?))) {
                rates[self.taker(owner, beyond)] -=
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
