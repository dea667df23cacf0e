//! What becomes of smoke, heat and fuel where they are: dissolving, cooling and burning.

mod fire;

use glam::Vec3;
use rayon::prelude::*;

pub use self::fire::{Burning, burn, with_flames};
use crate::air::Air;
use crate::error::{Error, color, finite, not_negative};
use crate::field::Field;
use crate::simulation::Step;

/// The rates of a frame's reactions. By default nothing reacts.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Reactions {
    /// Smoke decays at this rate, each second.
    pub dissolve: f32,
    /// Heat decays at this rate, each second.
    pub cooling: f32,
    /// The temperature at which fuel catches fire.
    pub ignition: f32,
    /// How fast fuel burns, each second. Fuel of 1 lasts twice the inverse of this.
    pub burn_rate: f32,
    /// The temperature of a full flame.
    pub flame_temperature: f32,
    /// The smoke that a unit of fuel leaves.
    pub flame_smoke: f32,
    /// That smoke's colour.
    pub flame_smoke_color: Vec3,
    /// The volume that air gains for each unit of fuel that burns in it.
    pub expansion: f32,
}

impl Reactions {
    pub(crate) fn check(&self) -> Result<(), Error> {
        let rates = [
            ("dissolve", self.dissolve),
            ("cooling", self.cooling),
            ("burn_rate", self.burn_rate),
            ("flame_temperature", self.flame_temperature),
            ("flame_smoke", self.flame_smoke),
            ("expansion", self.expansion),
        ];
        rates.into_iter().try_for_each(|(name, rate)| not_negative(name, rate))?;
        finite("ignition", self.ignition.is_finite())?;
        color("flame_smoke_color", self.flame_smoke_color)
    }

    /// The shares of the smoke and of the heat that are left after `seconds`.
    pub fn remains(&self, seconds: f32) -> [f32; 2] {
        [self.dissolve, self.cooling].map(|rate| (-rate * seconds).exp())
    }
}

/// Solves dρ/dt = −dissolve · ρ and dT/dt = −cooling · T over a step.
pub fn fade(air: &mut Air, step: &Step) {
    let [smoke, heat] = step.frame.reactions.remains(step.seconds);
    scale(&mut air.temperature, heat);
    scale(&mut air.density, smoke);
    air.tint.iter_mut().flatten().for_each(|tint| scale(tint, smoke));
}

fn scale(field: &mut Field, factor: f32) {
    if factor != 1.0 {
        let parts = field.data.par_chunks_mut(1 << 16);
        parts.for_each(|part| part.iter_mut().for_each(|value| *value *= factor));
    }
}
