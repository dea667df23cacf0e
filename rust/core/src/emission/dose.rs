//! What one emitter gives in one step, in the lattice's units.

use std::sync::Arc;

use glam::{Vec3, Vec3A};

use super::footprint::Piece;
use super::swirl::Swirl;
use crate::simulation::Step;
use crate::{Emitter, EmitterMode};

/// How fast an inflow brings the air up to its velocity, each second.
const GRIP: f32 = 50.0;

pub struct Dose {
    pub pieces: Arc<[Piece]>,
    /// Of the layer that an open mesh emits in, and 1 for a closed one.
    pub depth: f32,
    /// How long the trail is in seconds: the step for an inflow, and 0 for a puff.
    pub seconds: f32,
    /// The density added to a cell that is wholly covered, and the most that it is raised to.
    pub amount: f32,
    pub limit: f32,
    pub temperature: f32,
    /// The rates for [`Self::pull`] towards the temperature, and on each face towards the velocity.
    pub heating: f32,
    pub grip: f32,
    pub velocity: Vec3A,
    pub inherit_velocity: f32,
    /// What each face of a covered cell gains.
    pub swirl: Option<Swirl>,
    pub vorticity: Vec3,
}

impl Dose {
    pub fn new(emitter: &Emitter, pieces: Arc<[Piece]>, closed: bool, step: &Step) -> Self {
        let (inflow, voxel_size) =
            (emitter.mode == EmitterMode::Inflow, step.config.grid.voxel_size);
        let is_limited = inflow && emitter.density_limit > 0.0;
        Self {
            depth: if closed { 1.0 } else { emitter.thickness / voxel_size },
            seconds: if inflow { step.seconds } else { 0.0 },
            amount: emitter.density * if inflow { emitter.rate * step.seconds } else { 1.0 },
            limit: if is_limited { emitter.density_limit } else { f32::INFINITY },
            temperature: emitter.temperature,
            heating: emitter.heating,
            grip: GRIP / 2.0,
            velocity: Vec3A::from(emitter.velocity) / voxel_size,
            inherit_velocity: emitter.inherit_velocity,
            swirl: (inflow && emitter.swirl > 0.0).then(|| swirl(emitter, &pieces, step)),
            vorticity: if inflow { Vec3::ZERO } else { emitter.vorticity },
            pieces,
        }
    }

    /// The share of the way to a goal that a cell goes, when pulled at `rate`.
    pub fn pull(&self, cover: f32, rate: f32) -> f32 {
        if self.seconds > 0.0 { -(-rate * cover * self.seconds).exp_m1() } else { cover.min(1.0) }
    }
}

/// Stirs as hard as the emitter drives the air, so one that is cold and still stirs nothing.
fn swirl(emitter: &Emitter, pieces: &[Piece], step: &Step) -> Swirl {
    let (grid, frame) = (&step.config.grid, step.frame);
    let size: f32 = pieces.iter().map(|piece| piece.size).sum();
    let is_surface = pieces.iter().any(|piece| piece.normal != Vec3A::ZERO);
    let width = match grid.dimension() - i32::from(is_surface) {
        1 => size,
        2 => size.sqrt(),
        _ => 1.25 * size.cbrt(),
    };
    let width = width.max(4.0);
    let lift = (frame.buoyancy * emitter.temperature - frame.smoke_weight * emitter.density)
        * (frame.gravity / grid.voxel_size).length();
    let drive = lift.abs() + (emitter.velocity / grid.voxel_size).length_squared() / width;
    let age = step.time * f64::from((drive / width).sqrt());
    let strength = emitter.swirl * drive * step.seconds / 2.0;
    Swirl::new(step.config.seed, &emitter.body.name, width, age, strength)
}
