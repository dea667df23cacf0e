//! The laws of combustion.
//!
//! Lit fuel follows df/dt = −k √f, so √f falls evenly and the fuel is gone after 2√f / k. That gives
//! a flame a tip, where an exponential law would give it an endless faint tail. The flame is the
//! mean of √f over the step, so k Δt times the flame is exactly the fuel that burnt.
//!
//! A linear burn is Mantaflow's: df/dt = −k wherever there is fuel, so thin fuel is gone at once.

use glam::Vec3;

use crate::time_step::Step;

/// The voxels that a front crosses in a second, if its speed is not set.
const USUAL_SPEED: f64 = 24.0;
/// The most that it crosses in one step.
const MOST_VOXELS: f64 = 64.0;

/// Tells when fire spreads through cold fuel. It spreads by whole voxels, so some steps take it
/// several voxels on, and others none.
#[derive(Clone, Copy)]
pub(crate) struct FlameFront {
    /// How far it is towards its next voxel, from 0 to 1.
    pub progress: f64,
}

impl Default for FlameFront {
    /// Half way, so that rounding cannot move a voxel from one step to the next.
    fn default() -> Self {
        Self { progress: 0.5 }
    }
}

impl FlameFront {
    /// The voxels that it crosses in a step.
    pub fn advance(&mut self, step: &Step) -> usize {
        let speed = f64::from(step.frame.reactions.flame_speed / step.domain.grid.voxel_size);
        let way = if speed > 0.0 { speed } else { USUAL_SPEED } * f64::from(step.seconds);
        let reached = self.progress + way.min(MOST_VOXELS);
        self.progress = reached.fract();
        reached as usize
    }
}

/// What a flame of 1 does in one step.
#[derive(Debug, Clone, Copy)]
pub struct Combustion {
    /// The temperature that lights fuel.
    pub ignition: f32,
    /// The fuel that it takes: k Δt.
    pub fuel: f32,
    /// The temperature that it gives the air.
    pub temperature: f32,
    pub(crate) smoke: f32,
    pub(crate) tint: Vec3,
    /// The divergence that it gives the air.
    pub(crate) divergence: f32,
    pub(crate) is_linear: bool,
}

impl Combustion {
    pub(crate) fn of(step: &Step) -> Self {
        let reactions = &step.frame.reactions;
        let fuel = reactions.burn_rate * step.seconds;
        let smoke = reactions.flame_smoke * fuel;
        Self {
            ignition: reactions.ignition,
            fuel,
            temperature: reactions.flame_temperature,
            smoke,
            tint: smoke * (1.0 - reactions.flame_smoke_color),
            divergence: reactions.expansion * reactions.burn_rate,
            is_linear: reactions.linear_burn,
        }
    }

    #[inline(always)]
    pub(crate) fn flame(&self, fuel: f32) -> f32 {
        let root = fuel.sqrt();
        let fall = root.min(self.fuel / 2.0);
        fall * (2.0 * root - fall) / self.fuel.max(f32::MIN_POSITIVE)
    }

    /// The temperature that a flame brings the air up to.
    #[inline(always)]
    pub(crate) fn heat(&self, flame: f32) -> f32 {
        self.temperature * flame.min(1.0)
    }

    /// The share of a whole step's fuel that a linear burn finds to take.
    #[inline(always)]
    pub(crate) fn taken(&self, fuel: f32) -> f32 {
        fuel.clamp(0.0, self.fuel) / self.fuel.max(f32::MIN_POSITIVE)
    }

    #[inline(always)]
    pub(crate) fn left(&self, fuel: f32) -> f32 {
        (fuel.sqrt() - self.fuel / 2.0).max(0.0).powi(2)
    }
}
