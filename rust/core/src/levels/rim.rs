//! What passes through the open sides of a patch: the air that comes in, and the pressure.

use glam::IVec3;
use rayon::prelude::*;

use super::coupling::Coupling;
use super::level::RATIO;
use crate::geometry::Barrier;
use crate::grid::{Block, Field, Velocity, outward, step_across};
use crate::projection::OuterPressure;

/// Air that comes in by the inverse of this, in cells a step, already takes the parent's velocity.
const SLOW_INFLOW: f32 = 8.0;
/// A pressure is in square cells a second.
const PRESSURE_SCALE: f32 = (RATIO * RATIO) as f32;

impl Coupling {
    fn open_sides(&self) -> impl Iterator<Item = usize> {
        (0..6).filter(|&side| !self.child.closed[side])
    }

    /// Gives the air that has come in during a step of `seconds` the velocity that it has in the parent.
    pub fn admit_inflow(&self, coarse: &Velocity, seconds: f32, fine: &mut Velocity) {
        let depths_on = |side: usize| {
            let faces = self.fine.faces(side / 2).layer(side, 1);
            let mut depths = self.interpolate(&coarse.0[side / 2], Some(side / 2), faces);
            depths.iter_mut().for_each(|own| *own *= -outward(side) * RATIO as f32 * seconds);
            (side, depths)
        };
        let inflows: Vec<_> = self.open_sides().map(depths_on).collect();
        let axes = fine.0.par_iter_mut().zip(&coarse.0).enumerate();
        axes.filter(|(axis, _)| *axis != 1 || !self.child.is_flat()).for_each(
            |(axis, (fine, coarse))| {
                for (side, depths) in &inflows {
                    let deepest = depths.iter().copied().fold(0.0, f32::max);
                    if deepest > 0.0 {
                        let faces = self.fine.faces(axis).layer(*side, deepest.min(1e6) as i32 + 1);
                        let goals = self.interpolate(coarse, Some(axis), faces);
                        self.relax(fine, (faces, &goals), (*side, depths));
                    }
                }
            },
        );
    }

    /// Takes `faces` towards `goals`, as far as the `depths` of the inflow on `side` reach.
    fn relax(
        &self,
        field: &mut Field,
        (faces, goals): (Block, &[f32]),
        (side, depths): (usize, &[f32]),
    ) {
        let (axis, rim) = (side / 2, self.fine.layer(side, 1));
        let edge = [faces.low[axis], faces.high[axis] - 1][side % 2];
        for (face, goal) in faces.cells().zip(goals) {
            let depth = depths[rim.offset_of(face.clamp(rim.low, rim.high - 1))];
            let share = (SLOW_INFLOW * depth).min(depth + 1.0 - (face[axis] - edge).abs() as f32);
            let own = &mut field.data[self.fine_index(face)];
            *own += (goal * RATIO as f32 - *own) * share.clamp(0.0, 1.0);
        }
    }

    /// The parent's `pressure` on both sides of the patch's open faces.
    pub fn outer_pressure(&self, pressure: &Field) -> OuterPressure {
        let sides: Vec<_> = self.open_sides().collect();
        let on_side = |(place, &side): (usize, &usize)| {
            let (inside, mut own) = (self.fine.layer(side, 1), OuterPressure::default());
            let earlier: Vec<_> =
                sides[..place].iter().map(|&side| self.fine.layer(side, 1)).collect();
            let layers = [inside, inside.relative_to(-step_across(side))];
            let [within, beyond] = layers.map(|layer| self.interpolate(pressure, None, layer));
            for ((cell, within), beyond) in inside.cells().zip(within).zip(beyond) {
                let index = self.fine_index(cell);
                own.beyond[side].push((index, beyond * PRESSURE_SCALE));
                if !earlier.iter().any(|layer| layer.contains(cell)) {
                    own.within.push((index, within * PRESSURE_SCALE));
                }
            }
            own
        };
        let parts: Vec<_> = sides.par_iter().enumerate().map(on_side).collect();
        parts.into_iter().fold(OuterPressure::default(), OuterPressure::joined)
    }

    /// What the patch's own `potential` has added to the parent's pressure just beyond its open sides.
    /// It is given for the coarse cells that are `bare` and face a cell that the patch `owns`.
    pub fn remainder(
        &self,
        potential: &Field,
        owns: impl Fn(IVec3) -> bool,
        bare: impl Fn(IVec3) -> bool,
    ) -> Vec<(usize, f32)> {
        let (layout, mut found) = (potential.layout, Vec::new());
        for side in self.open_sides() {
            let rim = self.fine.layer(side, 1);
            for over in self.level.parents(rim).cells() {
                let cells = self.below(over).layer(side, 1);
                let beyond = self.above(cells.low + step_across(side));
                if owns(cells.low) && self.coarse.contains(beyond) && bare(beyond) {
                    let (own, mut sum, mut count) = (Some(self.coarse_index(over)), 0.0, 0.0);
                    for index in cells
                        .cells()
                        .filter(|&at| self.owner(at) == own)
                        .map(|at| self.fine_index(at))
                    {
                        if !self.child.links.blocks(Barrier::Shut, index, side) {
                            (sum, count) =
                                (sum + potential.data[layout.neighbour(index, side)], count + 1.0);
                        }
                    }
                    let is_linked = beyond == over
                        || !self.parent.links.blocks(Barrier::Wall, self.coarse_index(over), side);
                    if count > 0.0 && is_linked {
                        found.push((self.coarse_index(beyond), sum / count / PRESSURE_SCALE));
                    }
                }
            }
        }
        found
    }
}
