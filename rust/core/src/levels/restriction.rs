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
        // A strip at the end of a box can be thinner than one coarse cell.
        if covered.volume() == 0 {
            return;
        }
        let axes = coarse.0.par_iter_mut().zip(&fine.0).enumerate();
        axes.filter(|(axis, _)| *axis != 1 || !self.child.is_flat()).for_each(
            |(axis, (coarse, fine))| {
                let faces = covered.faces(axis);
                let mut means = self.means_below(fine, faces, Some(axis));
                let first_end = |face: IVec3| face.min(covered.high - 1);
                let walled = self
                    .has_walls()
                    .then(|| faces.cells().filter(|&face| self.is_walled(first_end(face))));
                for face in walled.into_iter().flatten() {
                    let ends = [(face, 2 * axis), (face - IVec3::AXES[axis], 2 * axis + 1)];
                    let mut ends = ends.into_iter().filter(|&(cell, _)| covered.contains(cell));
                    let mean = |(cell, side)| {
                        self.mean_on_side(cell, side, |at| fine.data[fine.layout.face(at, side)])
                    };
                    // A face that the patch has no air for must not gather the pressure's pushes.
                    means[faces.offset_of(face)] = ends.find_map(mean).unwrap_or(0.0);
                }
                means.iter_mut().for_each(|mean| *mean /= RATIO as f32);
                coarse.write_block(faces.relative_to(self.coarse.low), &means);
            },
        );
    }

    /// The mean of the fine values that make up each of the parent's `points`, whatever the walls. They are
    /// cells, or faces across `face_axis`.
    fn means_below(&self, fine: &Field, points: Block, face_axis: Option<usize>) -> Vec<f32> {
        let [xs, ys, zs] = [0, 1, 2].map(|axis| {
            let span = |index: i32| {
                let start =
                    if index > self.last[axis] { self.fine.high[axis] } else { index * RATIO };
                let end = if face_axis == Some(axis) {
                    start + 1
                } else {
                    self.below(IVec3::splat(index)).high[axis]
                };
                (start - self.fine.low[axis]) as usize..(end - self.fine.low[axis]) as usize
            };
            (points.low[axis]..points.high[axis]).map(span).collect::<Vec<_>>()
        });
        let mut means = vec![0.0; points.volume() as usize];
        let slabs = means.par_chunks_mut((ys.len() * zs.len()).max(1)).zip(xs).with_min_len(4);
        slabs.for_each(|(slab, xs)| {
            let mut line = vec![0.0; zs[zs.len() - 1].end];
            for (out, ys) in slab.chunks_exact_mut(zs.len()).zip(&ys) {
                line.fill(0.0);
                for x in xs.clone() {
                    for y in ys.clone() {
                        let row = &fine.data[fine.layout.row(x, y)..];
                        line.iter_mut().zip(row).for_each(|(sum, value)| *sum += value);
                    }
                }
                for (out, zs) in out.iter_mut().zip(&zs) {
                    *out = line[zs.clone()].iter().sum::<f32>()
                        / (xs.len() * ys.len() * zs.len()) as f32;
                }
            }
        });
        means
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
            let own = Some(self.coarse_index(cell));
            for index in
                layer.cells().filter(|&at| self.owner(at) == own).map(|at| self.fine_index(at))
            {
                if !self.child.links.blocks(Barrier::Shut, index, side) {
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
    /// needs for that, given the charges that both levels have without it.
    pub fn match_charges(&self, [fine, coarse]: [&Field; 2], covered: Block, rates: &mut [f32]) {
        let share = self.level.cells_in_parent(self.fine).recip();
        for (cell, mean) in covered.cells().zip(self.means_below(fine, covered, None)) {
            let (below, index) = (self.below(cell), self.coarse_index(cell));
            rates[index] += coarse.data[index];
            if self.is_walled(cell) {
                for (at, owner) in below.cells().filter_map(|at| Some((at, self.owner(at)?))) {
                    rates[owner] -= share * fine.data[self.fine_index(at)];
                }
            } else {
                rates[index] -= share * mean * below.volume() as f32;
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
