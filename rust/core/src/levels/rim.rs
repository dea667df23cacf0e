//! What passes through the open sides of a patch: the air that comes in, and the pressure.

use glam::IVec3;
use rayon::prelude::*;

use super::coupling::Coupling;
use super::level::RATIO;
use crate::geometry::Barrier;
use crate::grid::{Block, Field, Velocity, outward, step_across};
use crate::projection::{OuterPressure, OuterSide};

/// Air that comes in by the inverse of this, in cells a step, already takes the parent's velocity.
const SLOW_INFLOW: f32 = 8.0;
/// A pressure is in square cells a second.
pub(super) const PRESSURE_SCALE: f32 = (RATIO * RATIO) as f32;

/// The air that has come in through one side in a step.
struct Inflow {
    side: usize,
    /// How far, in cells, at each cell of that side.
    depths: Vec<f32>,
    /// The layers of faces that it reaches.
    layers: i32,
}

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
            let own = &fine.0[side / 2];
            own.layout.visit_rim(side, |cell, place| {
                depths[place] = depths[place]
                    .max(-outward(side) * seconds * own.data[own.layout.face(cell, side)]);
            });
            let deepest = depths.iter().copied().fold(0.0, f32::max);
            (deepest > 0.0).then(|| Inflow { side, depths, layers: deepest.min(1e6) as i32 + 1 })
        };
        let sides: Vec<_> = self.open_sides().collect();
        let inflows: Vec<_> = sides.into_par_iter().filter_map(depths_on).collect();
        let axes = fine.0.par_iter_mut().zip(&coarse[0].0).enumerate();
        axes.filter(|(axis, _)| *axis != 1 || !self.child.is_flat()).for_each(
            |(axis, (fine, coarse))| {
                for inflow in &inflows {
                    let faces = self.fine.faces(axis).layer(inflow.side, inflow.layers);
                    let goals = self.interpolate(coarse, Some(axis), faces);
                    self.relax((fine, axis), (faces, &goals), borrowed, inflow);
                }
            },
        );
    }

    /// Takes the `faces` of one component towards the parent's `goals`, less what they lack of the
    /// `borrowed` pressure, as far as the inflow reaches.
    fn relax(
        &self,
        (field, axis): (&mut Field, usize),
        (faces, goals): (Block, &[f32]),
        borrowed: Option<(f32, &Field)>,
        &Inflow { side, ref depths, .. }: &Inflow,
    ) {
        let (outermost, [b, c]) = (faces.layer(side, 1), [[1, 2], [0, 2], [0, 1]][side / 2]);
        let (counts, cells, inwards) = (faces.dims(), self.fine.dims(), -step_across(side));
        let (strides, packed) = (field.layout.strides, [counts[1] * counts[2], counts[2], 1]);
        let (first, first_goal) = (self.fine_index(outermost.low), faces.offset_of(outermost.low));
        let deeper = |start: usize, strides: [usize; 3], layer: usize| {
            if side % 2 == 0 {
                start + layer * strides[side / 2]
            } else {
                start - layer * strides[side / 2]
            }
        };
        let (wind, is_plain, links) = (field.data[0], self.is_plain(), &self.child.links);
        let inner = self.fine.low[axis] + 1..self.fine.high[axis];
        for i in 0..counts[b] {
            let depths = &depths[i.min(cells[b] - 1) * cells[c]..][..cells[c]];
            for j in 0..counts[c] {
                let depth = depths[j.min(cells[c] - 1)];
                for layer in 0..counts[side / 2] {
                    let share = (SLOW_INFLOW * depth).min(depth + 1.0 - layer as f32);
                    if share <= 0.0 {
                        break;
                    }
                    let face = outermost.low
                        + IVec3::AXES[b] * i as i32
                        + IVec3::AXES[c] * j as i32
                        + inwards * layer as i32;
                    let index = deeper(first + i * strides[b] + j * strides[c], strides, layer);
                    let mut goal = goals
                        [deeper(first_goal + i * packed[b] + j * packed[c], packed, layer)]
                        * RATIO as f32;
                    if let Some((factor, Field { data, .. })) = borrowed
                        && inner.contains(&face[axis])
                        && links.flags[index] & Barrier::Shut.link_bit(axis) == 0
                    {
                        goal -= factor * (data[index] - data[index - strides[axis]]);
                    }
                    let own = &mut field.data[index];
                    // The parent's passage may be the narrower, and its speed would then add to the flow.
                    if !is_plain && self.differs_at(self.above(face.min(self.fine.high - 1))) {
                        goal = goal.max(own.min(wind).min(0.0)).min(own.max(wind).max(0.0));
                    }
                    *own += (goal - *own) * share.min(1.0);
                }
            }
        }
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
