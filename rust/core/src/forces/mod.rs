//! Vorticity confinement, turbulence, force fields and guiding.

mod description;

pub use self::description::*;
use crate::air::Air;
use crate::field::Field;
use crate::simulation::Step;
use crate::state::State;
use crate::{Error, Grid};

/// What the forces keep from one step to the next.
#[derive(Default)]
pub struct Pushers {}

impl Pushers {
    pub fn begin_frame(&mut self, _grid: &Grid, _forces: &Forces) {}

    /// Readies the step that covers `phases` of a frame, for any device.
    pub fn place(&mut self, _phases: std::ops::Range<f64>, _step: &Step) {}

    pub fn push(&self, _air: &mut Air, _step: &Step, _: &mut [Field; 3]) -> Result<(), Error> {
        Ok(())
    }

    pub fn save(&self, _state: &mut State) {}

    pub fn restore(_grid: &Grid, _state: &mut State) -> Result<Self, Error> {
        Ok(Self::default())
    }
}

impl Forces {
    pub(crate) fn check(&self, _grid: &Grid) -> Result<(), Error> {
        Ok(())
    }
}
