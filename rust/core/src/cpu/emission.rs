//! Emission on the CPU.

use std::sync::atomic::AtomicBool;

use glam::{IVec3, Vec3, Vec3A};
use rayon::prelude::*;

use super::vorticity::induce_flow;
use crate::backend::EmissionPasses;
use crate::emission::{Coverage, Covers, EMPTYING_COVER, Emission, Swirl};
use crate::fields::{FluidState, Scalar, Supply};
use crate::forces::{Tables, Wave};
use crate::geometry::{Barrier, Links};
use crate::grid::{Block, MAX_LANES, Velocity};
use crate::simd::vectorised;
use crate::{Error, Grid};

pub struct Covered<'a> {
    pub covers: Covers,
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
        self.covers.update(
            &mut self.state.scalars[scalar],
            |value, &Coverage { share, bare_share, .. }| {
                raised(value, amount * share, limit * (share / bare_share), absolute)
            },
        );
    }

    fn add_smoke_and_heat(&mut self, emission: &Emission) {
        let (covers, scalars) = (&self.covers, &mut self.state.scalars);
        let smoke = |density: f32, cover: &Coverage| {
            raised(density, emission.amount * cover.share, emission.limit, emission.absolute)
        };
        let tints = Scalar::TINTS.into_iter().zip(emission.tint.to_array());
        for (tint, share) in tints.filter(|&(_, share)| share != 0.0) {
            let [tint, density] = scalars.several([tint, Scalar::Density]);
            covers.update(tint, |tint, cover| {
                let before = density.data[cover.cell];
                tint + share * (smoke(before, cover) - before)
            });
        }
        covers.update(&mut scalars[Scalar::Density], smoke);
        covers.update(
            &mut scalars[Scalar::Temperature],
            |own, &Coverage { share, bare_share, .. }| {
                // The weight scales the goal. A faint part is slow to take heat away, as a blank one is.
                let goal = emission.temperature * (share / bare_share);
                let is_short = (goal - own) * goal > 0.0;
                let share = if is_short { bare_share } else { share.min(bare_share) };
                own + (goal - own) * emission.pull(share, emission.heating)
            },
        );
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
        self.covers.update(&mut self.state.scalars[scalar], |value, cover| {
            value * (1.0 - cover.share / EMPTYING_COVER).max(0.0)
        });
    }
}

fn drive(emission: &Emission, covers: &Covers, velocity: &mut Velocity, links: &Links) {
    for &Coverage { cell, share, bare_share, motion } in covers.iter() {
        let goal = (emission.velocity + motion * emission.motion_factor()) * (share / bare_share);
        if goal == Vec3A::ZERO {
            continue;
        }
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

fn add_swirl(swirl: &Swirl, covers: &Covers, velocity: &mut Velocity, links: &Links) {
    let layout = links.layout;
    let runs = covers.slabs.par_iter().with_min_len(covers.grain()).map(|slab| {
        let runs = slab.chunk_by(|a, b| a.cell + 1 == b.cell).map(|run| {
            let low = layout.cell(run[0].cell);
            (Block { low, high: low + IVec3::new(1, 1, run.len() as i32) }, run)
        });
        runs.collect::<Vec<_>>()
    });
    let runs: Vec<_> = runs.collect();
    let Some(all) = runs.iter().flatten().map(|run| run.0).reduce(Block::joined) else { return };
    let waves = swirl.waves.map(|(vector, phase, amplitude)| Wave {
        vector: vector.into(),
        phase: phase + vector.dot(all.low.as_vec3a()),
        amplitude: amplitude.into(),
    });
    let tables = Tables::new(&waves, all.dims());
    // A slab of cells pushes two slabs of faces, so every other one is taken at a time.
    for odd in 0..runs.len().min(2) {
        let start = layout.slab((covers.first + odd) as i32).start;
        let [u, v, w] = velocity
            .0
            .each_mut()
            .map(|faces| faces.data[start..].par_chunks_mut(2 * layout.strides[0]));
        let slabs = (u, v, w, runs[odd..].par_iter().step_by(2)).into_par_iter().enumerate();
        slabs.with_min_len(covers.grain()).for_each(|(pair, (u, v, w, runs))| {
            let (start, mut slabs) = (start + 2 * pair * layout.strides[0], [u, v, w]);
            let mut pushes = [(); 3].map(|()| vec![0.0; all.dims()[2] + MAX_LANES]);
            vectorised!(simd => for &(cells, run) in runs {
                let [x, y, z] = (cells.low - all.low).to_array().map(|index| index as usize);
                tables.row(simd, (x, y, z..z + run.len()), &mut pushes);
                for (axis, faces) in slabs.iter_mut().enumerate() {
                    push_run((faces, start), (run, axis), &mut pushes[axis][z..][..run.len()], links);
                }
            });
        });
    }
}

/// Adds its covered share of the `pushes` to each cell's faces across `axis`. The `faces` begin at `start`.
#[inline(always)]
fn push_run(
    (faces, start): (&mut [f32], usize),
    (run, axis): (&[Coverage], usize),
    pushes: &mut [f32],
    links: &Links,
) {
    let shut = Barrier::Shut.link_bit(axis);
    pushes.iter_mut().zip(run).for_each(|(push, cover)| *push *= cover.share.min(1.0));
    for first in [2 * axis, 2 * axis + 1].map(|side| links.layout.face(run[0].cell, side)) {
        let faces = faces[first - start..].iter_mut().zip(&links.flags[first..]);
        for ((face, flags), &push) in faces.zip(&*pushes) {
            *face += if flags & shut == 0 { push } else { 0.0 };
        }
    }
}
