//! Emission on the CPU.

use std::sync::atomic::AtomicBool;

use glam::{IVec3, Vec3};

use super::vorticity::induce_flow;
use crate::backend::EmissionPasses;
use crate::emission::{Coverage, EMPTYING_COVER, Emission, Swirl};
use crate::fields::{FluidState, Scalar, Supply};
use crate::forces::{Tables, Wave};
use crate::geometry::{Barrier, Links};
use crate::grid::{Block, MAX_LANES, Velocity};
use crate::simd::vectorised;
use crate::{Error, Grid};

pub struct Covered<'a> {
    pub covers: Vec<Coverage>,
    pub state: &'a mut FluidState,
    pub links: &'a Links,
    pub grid: &'a Grid,
}

fn raised(value: f32, amount: f32, limit: f32, absolute: bool) -> f32 {
    let wanted = if absolute { value.max(amount) } else { value + amount };
    wanted.min(limit.max(value))
}

impl EmissionPasses for Covered<'_> {
    fn add_supply(&mut self, scalar: Scalar, Supply { amount, limit }: Supply, absolute: bool) {
        let values = &mut self.state.scalars[scalar].data;
        for &Coverage { cell, share, bare_share, .. } in &self.covers {
            values[cell] =
                raised(values[cell], amount * share, limit * (share / bare_share), absolute);
        }
    }

    fn add_smoke_and_heat(&mut self, emission: &Emission) {
        let scalars = &mut self.state.scalars;
        for &Coverage { cell, share, bare_share, .. } in &self.covers {
            let (density, amount) =
                (&mut scalars[Scalar::Density].data[cell], emission.amount * share);
            let before = *density;
            *density = raised(before, amount, emission.limit, emission.absolute);
            if emission.tint != Vec3::ZERO {
                let gains = emission.tint * (*density - before);
                for (tint, gain) in Scalar::TINTS.into_iter().zip(gains.to_array()) {
                    scalars[tint].data[cell] += gain;
                }
            }
            // The weight scales the goal. A faint part is slow to take heat away, as a blank one is.
            let temperature = &mut scalars[Scalar::Temperature].data[cell];
            let goal = emission.temperature * (share / bare_share);
            let is_short = (goal - *temperature) * goal > 0.0;
            let share = if is_short { bare_share } else { share.min(bare_share) };
            *temperature += (goal - *temperature) * emission.pull(share, emission.heating);
        }
    }

    fn drive(&mut self, emission: &Emission) {
        if emission.drives() {
            drive(emission, &self.covers, &mut self.state.velocity, self.links);
        }
        if let Some(swirl) = &emission.swirl {
            add_swirl(swirl, &self.covers, &mut self.state.velocity, self.links);
        }
    }

    fn add_vorticity(&mut self, vorticity: Vec3, cancel: &AtomicBool) -> Result<(), Error> {
        let covers = self.covers.iter().map(|cover| (cover.cell, cover.share));
        induce_flow(&mut self.state.velocity, self.grid, covers, vorticity, cancel)
    }

    fn clear(&mut self, scalar: Scalar) {
        let values = &mut self.state.scalars[scalar].data;
        for cover in &self.covers {
            values[cover.cell] *= (1.0 - cover.share / EMPTYING_COVER).max(0.0);
        }
    }
}

fn drive(emission: &Emission, covers: &[Coverage], velocity: &mut Velocity, links: &Links) {
    for &Coverage { cell, share, bare_share, motion } in covers {
        let goal = (emission.velocity + motion * emission.motion_factor()) * (share / bare_share);
        let pull = emission.pull(bare_share, emission.drag_rate);
        let is_driven =
            |&side: &usize| goal[side / 2] != 0.0 && !links.blocks(Barrier::Shut, cell, side);
        for side in (0..6).filter(is_driven) {
            // Faster air is left alone, so that a slow velocity does not hold back a hot plume.
            let (goal, face) =
                (goal[side / 2], &mut velocity.0[side / 2].data[links.layout.face(cell, side)]);
            if (goal - *face) * goal > 0.0 {
                *face += (goal - *face) * pull;
            }
        }
    }
}

fn add_swirl(swirl: &Swirl, covers: &[Coverage], velocity: &mut Velocity, links: &Links) {
    let layout = links.layout;
    let runs = covers.chunk_by(|a, b| a.cell + 1 == b.cell).map(|run| {
        let low = layout.cell(run[0].cell);
        (Block { low, high: low + IVec3::new(1, 1, run.len() as i32) }, run)
    });
    let runs: Vec<_> = runs.collect();
    let Some(all) = runs.iter().map(|run| run.0).reduce(Block::joined) else { return };
    let waves = swirl.waves.map(|(vector, phase, amplitude)| Wave {
        vector: vector.into(),
        phase: phase + vector.dot(all.low.as_vec3a()),
        amplitude: amplitude.into(),
    });
    let tables = Tables::new(&waves, all.dims());
    let mut pushes = [(); 3].map(|()| vec![0.0; all.dims()[2] + MAX_LANES]);
    for (cells, run) in runs {
        let [x, y, z] = (cells.low - all.low).to_array().map(|index| index as usize);
        vectorised!(simd => tables.row(simd, (x, y, z..z + run.len()), &mut pushes));
        for (axis, faces) in velocity.0.iter_mut().enumerate() {
            let (pushes, shut) =
                (&mut pushes[axis][z..][..run.len()], Barrier::Shut.link_bit(axis));
            pushes.iter_mut().zip(run).for_each(|(push, cover)| *push *= cover.share.min(1.0));
            for first in [2 * axis, 2 * axis + 1].map(|side| layout.face(run[0].cell, side)) {
                let faces = faces.data[first..].iter_mut().zip(&links.flags[first..]);
                for ((face, flags), &push) in faces.zip(&*pushes) {
                    *face += if flags & shut == 0 { push } else { 0.0 };
                }
            }
        }
    }
}
