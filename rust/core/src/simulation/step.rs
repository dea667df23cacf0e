//! What every method and device has in common: the substeps that they solve, and what those are given.

use std::sync::atomic::AtomicBool;

use glam::Vec3;

use crate::air::Air;
use crate::emission::{Dose, Drain, Sources, deposit};
use crate::field::Field;
use crate::forces::Pushers;
use crate::reaction::{burn, fade};
use crate::transport::{Passage, Transport};
use crate::{Config, Error, Frame, FrameStats, State};

/// Advection-reflection takes each substep in two halves.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Whole,
    FirstHalf,
    SecondHalf,
}

#[derive(Clone, Copy)]
pub struct Step<'a> {
    pub config: &'a Config,
    pub frame: &'a Frame,
    pub passage: &'a Passage,
    pub seconds: f32,
    /// At the step's end, since the start of the simulation.
    pub time: f64,
    pub part: Part,
    pub cancel: &'a AtomicBool,
}

impl Step<'_> {
    /// An area, or a diffusivity, on the lattice.
    pub fn in_square_voxels(&self, square_metres: f32) -> f64 {
        f64::from(square_metres) / f64::from(self.config.grid.voxel_size).powi(2)
    }

    /// Δt g, in voxels a second.
    pub fn fall(&self) -> Vec3 {
        self.frame.gravity / self.config.grid.voxel_size * self.seconds
    }

    /// A seed that no other step has.
    pub fn seed(&self) -> u64 {
        self.config.seed.rotate_left(32).wrapping_add(self.time.to_bits())
    }
}

/// What acts on the air in one step, as the host has worked it out for any device.
#[derive(Clone, Copy)]
pub struct Influences<'a> {
    /// The change of the wind.
    pub gust: Vec3,
    pub doses: &'a [Dose],
    pub sources: &'a Sources,
    pub pushers: &'a Pushers,
}

/// One method's share of a step, in the order of the calls.
///
/// One that keeps the fields on a device brings `air` up to date only when asked to fetch it.
pub trait Solver: Send + Sync {
    /// `drains` are those of the last step.
    fn advect(
        &mut self,
        air: &mut Air,
        transport: &mut Transport,
        drains: &[Drain],
        step: &Step,
        scratch: &mut [Field; 3],
    ) -> Result<(), Error>;

    /// Adds the change of the wind, lets the air fade, emits, burns, and adds the forces.
    fn add_forces(
        &mut self,
        air: &mut Air,
        Influences { gust, doses, sources, pushers }: Influences,
        step: &Step,
        scratch: &mut [Field; 3],
    ) -> Result<(), Error> {
        air.velocity.add(gust);
        fade(air, step);
        doses.iter().try_for_each(|dose| deposit(dose, air, step))?;
        sources.outflows.clear(air, step);
        burn(air, step);
        air.add_buoyancy(step.fall(), step.frame.smoke_weight, step.frame.buoyancy);
        pushers.push(air, step, scratch)?;
        air.velocity.close(step.config.closed_sides);
        Ok(())
    }

    fn diffuse(
        &mut self,
        air: &mut Air,
        step: &Step,
        scratch: &mut [Field; 3],
    ) -> Result<(), Error>;

    fn project(
        &mut self,
        air: &mut Air,
        drains: &[Drain],
        step: &Step,
        scratch: &mut [Field; 3],
        stats: &mut FrameStats,
    ) -> Result<(), Error>;

    fn top_speed(&mut self, air: &Air) -> Result<f32, Error> {
        Ok(air.velocity.top_speed())
    }

    fn fetch(&mut self, _air: &mut Air) -> Result<(), Error> {
        Ok(())
    }

    /// Fetches only the smoke and the fuel.
    fn fetch_smoke(&mut self, _air: &mut Air) -> Result<(), Error> {
        Ok(())
    }

    /// The velocity at a voxel's centre, if it is known better there than the faces tell.
    fn at_centre(&self, _voxel: usize) -> Option<Vec3> {
        None
    }

    /// How long a step would take, if it is long enough to need a warning.
    fn expected_seconds(&self, _drains: &[Drain], _step: &Step) -> Result<Option<f64>, Error> {
        Ok(None)
    }

    fn save(&self, state: &mut State);

    fn restore(
        &mut self,
        config: &Config,
        passage: &Passage,
        state: &mut State,
    ) -> Result<(), Error>;
}
