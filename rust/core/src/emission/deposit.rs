//! Puts one emitter's smoke, heat, fuel and motion into the air for one step.

use glam::Vec3;
use rayon::prelude::*;

use super::dose::Dose;
use super::spin::spin;
use super::spread::{Cover, spread};
use super::swirl::Swirl;
use crate::air::Air;
use crate::error::{Error, go_on};
use crate::geometry::{Barrier, Links};
use crate::simulation::Step;
use crate::velocity::Velocity;

pub fn deposit(dose: &Dose, air: &mut Air, step: &Step) -> Result<(), Error> {
    let links = &step.passage.after.links;
    let carried = |piece| (dose.shape.weight(piece), dose.motion(piece));
    let covers = spread(&dose.shape.pieces, dose.reach, carried, &air.velocity, links);
    fill(dose, &covers, air);
    if dose.drives() {
        drive(dose, &covers, &mut air.velocity, links);
    }
    if let Some(swirl) = &dose.swirl {
        stir(swirl, &covers, &mut air.velocity, links);
    }
    if dose.vorticity != Vec3::ZERO {
        let covers = covers.iter().map(|cover| (cover.cell, cover.share));
        spin(&mut air.velocity, &step.config.grid, covers, dose.vorticity, step.cancel)?;
    }
    go_on(step.cancel)
}

fn fill(dose: &Dose, covers: &[Cover], air: &mut Air) {
    let raised = |value: f32, amount: f32, limit: f32| (value + amount).min(limit.max(value));
    if dose.fuel > 0.0 {
        let fuel = &mut air.fire_mut().fuel.data;
        for &Cover { cell, share, bare_share, .. } in covers {
            let limit = dose.fuel_limit * (share / bare_share);
            fuel[cell] = raised(fuel[cell], dose.fuel * share, limit);
        }
    }
    let is_tinted = dose.tint != Vec3::ZERO;
    if is_tinted {
        air.tint_mut();
    }
    for &Cover { cell, share, bare_share, .. } in covers {
        let before = air.density.data[cell];
        air.density.data[cell] = raised(before, dose.amount * share, dose.limit);
        if let Some(tint) = air.tint.as_mut().filter(|_| is_tinted) {
            let gains = dose.tint * (air.density.data[cell] - before);
            tint.iter_mut().zip(gains.to_array()).for_each(|(tint, gain)| tint.data[cell] += gain);
        }
        // The weight scales the goal. A faint part is slow to take heat away, as a blank one is.
        let temperature = &mut air.temperature.data[cell];
        let goal = dose.temperature * (share / bare_share);
        let is_short = (goal - *temperature) * goal > 0.0;
        let share = if is_short { bare_share } else { share.min(bare_share) };
        *temperature += (goal - *temperature) * dose.pull(share, dose.heating);
    }
}

fn drive(dose: &Dose, covers: &[Cover], velocity: &mut Velocity, links: &Links) {
    for &Cover { cell, share, bare_share, motion } in covers {
        let goal = (dose.velocity + motion * dose.motion_factor()) * (share / bare_share);
        let pull = dose.pull(bare_share, dose.grip);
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

fn stir(swirl: &Swirl, covers: &[Cover], velocity: &mut Velocity, links: &Links) {
    let push =
        |cover: &Cover| swirl.at(links.layout.cell(cover.cell).as_vec3a()) * cover.share.min(1.0);
    let pushes: Vec<_> = covers.par_iter().with_min_len(1024).map(push).collect();
    for (&Cover { cell, .. }, push) in covers.iter().zip(pushes) {
        for side in (0..6).filter(|&side| !links.blocks(Barrier::Shut, cell, side)) {
            velocity.0[side / 2].data[links.layout.face(cell, side)] += push[side / 2];
        }
    }
}
