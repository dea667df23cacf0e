//! The passes of advection, emission, combustion and diffusion.

use std::sync::atomic::AtomicBool;

use glam::Vec3;

use crate::Error;
use crate::divergence::DivergenceSource;
use crate::emission::Emission;
use crate::fields::{Scalar, Supply};

/// Carries fields along one step's paths.
pub trait AdvectionPasses {
    /// Carries one component of the velocity.
    fn carry_velocity(&mut self, axis: usize) -> Result<(), Error>;
    /// Adds this step to the flow map, or starts the map with it if that `is_fresh`. From then on, the
    /// scalars that are mapped are carried through it.
    fn extend_map(&mut self, is_fresh: bool);
    /// Chooses the scalar that the other passes work on, and measures it.
    fn select(&mut self, scalar: Scalar);
    /// Multiplies the scalar by 1 + `growth` · flame, or divides it by that if it `thins`.
    fn scale_in_flames(&mut self, growth: f32, thins: bool);
    /// Sums on the coarse lattice where the scalar should be after the step.
    fn predict_mass(&mut self);
    /// Carries the scalar, and dilutes it where `sources` give clear air.
    fn carry(&mut self, sources: &[DivergenceSource]) -> Result<(), Error>;
    /// Holds the scalar between 0 and the density.
    fn clamp_to_density(&mut self);
    /// Finds the smooth factors that give the carried scalar its predicted mass, less what the sinks
    /// among `sources` take. A tint's come after the density's are found and before they are applied.
    fn find_factors(&mut self, sources: &[DivergenceSource], near_sinks: &[bool]);
    /// Applies the factors that were last found for a tint, or else for any other scalar. With a
    /// `ceiling`, no magnitude grows past both that and the largest that the scalar had.
    fn apply_factors(&mut self, scalar: Scalar, ceiling: Option<f32>);
}

/// Changes the fields in the cells that one shape covers.
pub trait EmissionPasses {
    /// Raises a scalar by its share of `supply`, or with `absolute` to that share.
    fn add_supply(&mut self, scalar: Scalar, supply: Supply, absolute: bool);
    /// Adds smoke with its colour, and brings the air towards the emitter's temperature.
    fn add_smoke_and_heat(&mut self, emission: &Emission);
    /// Brings the air up to the emitter's velocity, and adds its swirl.
    fn drive(&mut self, emission: &Emission);
    /// Adds the flow that `vorticity` in the covered cells induces.
    fn add_vorticity(&mut self, vorticity: Vec3, cancel: &AtomicBool) -> Result<(), Error>;
    /// Removes a scalar.
    fn clear(&mut self, scalar: Scalar);
}

/// Burns fuel for one step, by the laws in [`crate::combustion`].
pub trait CombustionPasses {
    /// Heats the fuel that is beside a hot cell as its flame would, without burning any.
    fn spread(&mut self);
    /// Writes the flame where fuel is lit, takes that fuel, and heats the air. Unless the fire
    /// `spreads`, a hot cell lights only those neighbours whose flame is too weak to light others.
    fn burn(&mut self, spreads: bool);
    /// Adds `gain` times the flame to a scalar.
    fn add_product(&mut self, scalar: Scalar, gain: f32);
    /// Adds `gain` to a scalar, times the share of a step's fuel that a linear burn will find.
    fn add_linear_product(&mut self, scalar: Scalar, gain: f32);
    /// Takes the same amount from all fuel, and writes the flame and its temperature.
    fn burn_linearly(&mut self);
}

/// Sums the series of a [`HeatEquation`](crate::diffusion::HeatEquation) into one field.
pub trait HeatPasses {
    /// D += `factor` L T, then T += D, and the field gains `weight` D.
    fn add_term(&mut self, factor: f32, weight: f32) -> Result<(), Error>;
}
