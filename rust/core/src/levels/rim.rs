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
pub(super) const PRESSURE_SCALE: f32 = (RATIO * RATIO) as f32;

impl Coupling {
    pub(super) fn open_sides(&self) -> impl Iterator<Item = usize> {
        (0..6).filter(|&side| !self.child.closed[side])
    }

    /// Gives the air that has come in during a step of `seconds` the velocity that it has in the parent.
    /// That is the first of `coarse`, and the air moves at their sum. `fine` may lack a factor times
    /// the gradient of a pressure, which it has `borrowed` for the advection.
    pub fn admit_inflow(
        &self,
        coarse: &[&Velocity],
        seconds: f32,
        borrowed: Option<(f32, &Field)>,
        fine: &mut Velocity,
    ) {
        let depths_on = |side: usize| {
            let faces = self.fine.faces(side / 2).layer(side, 1);
            let mut depths = vec![0.0; faces.volume() as usize];
            for part in coarse {
                let speeds = self.interpolate(&part.0[side / 2], Some(side / 2), faces);
                let depth = -outward(side) * RATIO as f32 * seconds;
                depths.iter_mut().zip(speeds).for_each(|(own, speed)| *own += speed * depth);
            }
            // Air that the patch draws in by itself must not keep a speed that the parent lacks.
            for (face, depth) in faces.cells().zip(&mut depths) {
                *depth = depth
                    .max(-outward(side) * seconds * fine.0[side / 2].data[self.fine_index(face)]);
            }
            (side, depths)
        };
        let inflows: Vec<_> = self.open_sides().map(depths_on).collect();
        let axes = fine.0.par_iter_mut().zip(&coarse[0].0).enumerate();
        axes.filter(|(axis, _)| *axis != 1 || !self.child.is_flat()).for_each(
            |(axis, (fine, coarse))| {
                for (side, depths) in &inflows {
                    let deepest = depths.iter().copied().fold(0.0, f32::max);
                    if deepest > 0.0 {
                        let faces = self.fine.faces(axis).layer(*side, deepest.min(1e6) as i32 + 1);
                        let goals = self.interpolate(coarse, Some(axis), faces);
                        let lacking = |face| {
                            borrowed
                                .map_or(0.0, |(factor, own)| factor * self.rise(own, axis, face))
                        };
                        self.relax(fine, (faces, &goals, lacking), (*side, depths));
                    }
                }
            },
        );
    }

    /// The rise of `pressure` across a face, if that is open and between two cells of the patch.
    #[inline]
    fn rise(&self, pressure: &Field, axis: usize, face: IVec3) -> f32 {
        let (high, is_inner) = (
            self.fine_index(face),
            self.fine.low[axis] < face[axis] && face[axis] < self.fine.high[axis],
        );
        match is_inner && !self.child.links.blocks(Barrier::Shut, high, 2 * axis) {
            true => pressure.data[high] - pressure.data[high - pressure.layout.strides[axis]],
            false => 0.0,
        }
    }

    /// Takes `faces` towards the parent's `goals`, less what they are `lacking`, as far as the `depths`
    /// of the inflow on `side` reach.
    fn relax(
        &self,
        field: &mut Field,
        (faces, goals, lacking): (Block, &[f32], impl Fn(IVec3) -> f32),
        (side, depths): (usize, &[f32]),
    ) {
        let (axis, rim) = (side / 2, self.fine.layer(side, 1));
        let edge = [faces.low[axis], faces.high[axis] - 1][side % 2];
        let (inwards, last) = (-step_across(side), rim.high - 1);
        let (first, wind, is_plain) = (IVec3::AXES[axis] * edge, field.data[0], self.is_plain());
        for (face, goal) in faces.cells().zip(goals) {
            let depth = depths[rim.offset_of(face.max(rim.low).min(last))];
            let share = (SLOW_INFLOW * depth).min(depth + 1.0 - (face - first).dot(inwards) as f32);
            if share > 0.0 {
                let own = &mut field.data[self.fine_index(face)];
                let mut goal = goal * RATIO as f32 - lacking(face);
                // The parent's passage may be the narrower, and its speed would then add to the flow.
                if !is_plain && self.differs_at(self.above(face.min(self.fine.high - 1))) {
                    goal = goal.max(own.min(wind).min(0.0)).min(own.max(wind).max(0.0));
                }
                *own += (goal - *own) * share.min(1.0);
            }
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
                own.steepest = own.steepest.max((beyond - within).abs() * PRESSURE_SCALE);
                own.beyond[side].push((index, beyond * PRESSURE_SCALE));
                if !earlier.iter().any(|layer| layer.contains(cell)) {
                    own.within.push((index, within * PRESSURE_SCALE));
                }
            }
            own
        };
        OuterPressure::of(sides.par_iter().enumerate().map(on_side).collect())
    }
}
