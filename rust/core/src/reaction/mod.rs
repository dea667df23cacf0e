//! What becomes of smoke, heat and fuel where they are: dissolving, cooling and burning.

use glam::Vec3;

use crate::Error;

/// The rates of a frame's reactions. By default nothing reacts.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Reactions {
    /// Smoke decays at this rate, each second.
    pub dissolve: f32,
    /// Heat decays at this rate, each second.
    pub cooling: f32,
    /// The temperature at which fuel catches fire.
    pub ignition: f32,
    /// How fast fuel burns, each second.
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
        Ok(())
    }
}
