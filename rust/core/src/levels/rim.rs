//! What passes through the open sides of a patch: the air that comes in, and the pressure.

use rayon::prelude::*;

use super::coupling::Coupling;
use super::level::RATIO;
use super::transfer::{Goals, Inflow};
use crate::grid::{Block, Field, Velocity, outward, step_across};
use crate::projection::{OuterPressure, OuterSide};

/// A pressure is in square cells a second.
pub(super) const PRESSURE_SCALE: f32 = (RATIO * RATIO) as f32;

impl Coupling {
    pub(super) fn open_sides(&self) -> impl Iterator<Item = usize> {
        (0..6).filter(|&side| !self.child.closed[side])
    }

    /// The patch's faces across `axis` that [`Self::inflows`] reads.
    pub fn rim_blocks(&self, axis: usize) -> Vec<Block> {
        let faces = self.fine.faces(axis).relative_to(self.fine.low);
        self.open_sides().filter(|side| side / 2 == axis).map(|side| faces.layer(side, 1)).collect()
    }

    /// The air that has come in during a step of `seconds`, and the velocity that it has in the parent.
    /// That is the first of `coarse`, and the air moves at their sum.
    pub fn inflows(&self, coarse: &[&Velocity], seconds: f32, fine: &Velocity) -> Vec<Inflow> {
        let inflow = |side: usize| {
            let faces = self.fine.faces(side / 2).layer(side, 1);
            let mut depths = vec![0.0; faces.volume() as usize];
            for part in coarse {
                let speeds = self.interpolate(&part.0[side / 2], Some(side / 2), faces);
                let depth = -outward(side) * RATIO as f32 * seconds;
                depths.iter_mut().zip(speeds).for_each(|(own, speed)| *own += speed * depth);
            }
            // Air that the patch draws in by itself must not keep a speed that the parent lacks.
            let own = &fine.0[side / 2];
            own.layout.visit_rim(side, |cell, place| {
                depths[place] = depths[place]
                    .max(-outward(side) * seconds * own.data[own.layout.face(cell, side)]);
            });
            let deepest =
                Some(depths.iter().copied().fold(0.0, f32::max)).filter(|&own| own > 0.0)?;
            let layers = deepest.min(1e6) as i32 + 1;
            let goals = self.child.flow_axes().map(|axis| {
                self.goals(&coarse[0].0[axis], axis, self.fine.faces(axis).layer(side, layers))
            });
            Some(Inflow { side, depths, goals: goals.collect() })
        };
        self.open_sides().collect::<Vec<_>>().into_par_iter().filter_map(inflow).collect()
    }

    fn goals(&self, coarse: &Field, axis: usize, faces: Block) -> Goals {
        let mut values = self.interpolate(coarse, Some(axis), faces);
        values.iter_mut().for_each(|value| *value *= RATIO as f32);
        // The parent's passage may be the narrower, and its speed would then add to the flow.
        let mut is_held = Vec::new();
        if !self.is_plain() {
            for points in self.points_below(faces, |cell| self.differs_at(cell)) {
                is_held.resize(values.len(), 0);
                points.cells().for_each(|face| is_held[faces.offset_of(face)] = 1);
            }
        }
        Goals { axis, faces: faces.relative_to(self.fine.low), values, is_held }
    }

    /// The parent's `pressure` on both sides of the patch's open faces.
    pub fn outer_pressure(&self, pressure: &Field) -> OuterPressure {
        let sides: Vec<_> = self.open_sides().collect();
        let on_side = |side: usize| {
            let inside = self.fine.layer(side, 1);
            let [within, beyond] = [inside, inside.relative_to(-step_across(side))].map(|layer| {
                let mut values = self.interpolate(pressure, None, layer);
                values.iter_mut().for_each(|value| *value *= PRESSURE_SCALE);
                values
            });
            OuterSide { side, within, beyond }
        };
        OuterPressure::new(self.child.layout(), sides.into_par_iter().map(on_side).collect())
    }
}
