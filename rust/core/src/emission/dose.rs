//! What one emitter gives in one step, in the lattice's units.

use glam::{Vec3, Vec3A};

use super::footprint::{Footprint, Piece};
use super::spread::Reach;
use super::swirl::Swirl;
use crate::simulation::Step;
use crate::{Emitter, EmitterMode};

/// How fast an inflow brings the air up to its velocity, each second.
const GRIP: f32 = 50.0;
/// Fuel that neither burns nor leaves an inflow piles up for at most this many seconds.
const FUEL_STORE: f32 = 1.0;

pub struct Dose {
    pub shape: Footprint,
    /// The trail lasts the step for an inflow, and no time for a puff.
    pub reach: Reach,
    /// The density added to a cell that is wholly covered, and the most that it is raised to.
    pub amount: f32,
    pub limit: f32,
    /// The same for fuel.
    pub fuel: f32,
    pub fuel_limit: f32,
    /// The tint that comes with a unit of density. It is 0 if there is no smoke.
    pub tint: Vec3,
    pub temperature: f32,
    /// The rates for [`Self::pull`] towards the temperature, and on each face towards the velocity.
    pub heating: f32,
    pub grip: f32,
    pub velocity: Vec3A,
    pub inherit_velocity: f32,
    pub normal_velocity: f32,
    /// What each face of a covered cell gains.
    pub swirl: Option<Swirl>,
    pub vorticity: Vec3,
}

impl Dose {
    /// `fills` tells a volume from a surface.
    pub fn new<S>(
        emitter: &Emitter<S>,
        name: &str,
        shape: Footprint,
        fills: bool,
        step: &Step,
    ) -> Self {
        let (inflow, voxel_size) =
            (emitter.mode == EmitterMode::Inflow, step.config.grid.voxel_size);
        let is_limited = inflow && emitter.density_limit > 0.0;
        let fillings = if inflow { emitter.rate * step.seconds } else { 1.0 };
        let amount = emitter.density * fillings;
        Self {
            reach: Reach {
                depth: if fills { 1.0 } else { emitter.thickness / voxel_size },
                seconds: if inflow { step.seconds } else { 0.0 },
                sweeps: false,
            },
            amount,
            limit: if is_limited { emitter.density_limit } else { f32::INFINITY },
            fuel: emitter.fuel * fillings,
            fuel_limit: if inflow { fuel_limit(emitter) } else { f32::MAX },
            tint: if amount > 0.0 { 1.0 - emitter.color } else { Vec3::ZERO },
            temperature: emitter.temperature,
            heating: emitter.heating,
            grip: GRIP / 2.0,
            velocity: Vec3A::from(emitter.velocity) / voxel_size,
            inherit_velocity: emitter.inherit_velocity,
            normal_velocity: emitter.normal_velocity / voxel_size,
            swirl: (inflow && emitter.swirl > 0.0)
                .then(|| swirl(emitter, name, &shape.pieces, step)),
            vorticity: if inflow { Vec3::ZERO } else { emitter.vorticity },
            shape,
        }
    }

    pub fn is_puff(&self) -> bool {
        self.reach.seconds <= 0.0
    }

    /// Whether it brings the air to any velocity.
    pub fn drives(&self) -> bool {
        self.velocity != Vec3A::ZERO || self.motion_factor() != 0.0
    }

    /// What a piece adds to `velocity`, once it is scaled by [`Self::motion_factor`].
    pub fn motion(&self, piece: usize) -> Vec3A {
        let own = self.shape.pieces[piece].velocity;
        self.shape.outward.as_ref().map_or(own, |outward| {
            own * self.inherit_velocity
                + Vec3A::from(outward[piece].direction) * self.normal_velocity
        })
    }

    pub fn motion_factor(&self) -> f32 {
        if self.shape.outward.is_some() { 1.0 } else { self.inherit_velocity }
    }

    /// The share of the way to a goal that a cell goes, when pulled at `rate`.
    pub fn pull(&self, cover: f32, rate: f32) -> f32 {
        if self.is_puff() { cover.min(1.0) } else { -(-rate * cover * self.reach.seconds).exp_m1() }
    }
}

fn fuel_limit<S>(emitter: &Emitter<S>) -> f32 {
    let store = emitter.fuel * emitter.rate * FUEL_STORE;
    if emitter.fuel_limit > 0.0 { store.min(emitter.fuel_limit) } else { store }
}

/// Stirs as hard as the emitter drives the air, so one that is cold and still stirs nothing.
fn swirl<S>(emitter: &Emitter<S>, name: &str, pieces: &[Piece], step: &Step) -> Swirl {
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
    let jet = (emitter.velocity / grid.voxel_size).length_squared()
        + (emitter.normal_velocity / grid.voxel_size).powi(2);
    let drive = lift.abs() + jet / width;
    let age = step.time * f64::from((drive / width).sqrt());
    let strength = emitter.swirl * drive * step.seconds / 2.0;
    Swirl::new(step.config.seed, name, width, age, strength)
}
