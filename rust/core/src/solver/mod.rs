//! The substeps, written once for every [`Backend`].

mod advect;
mod cached;
mod diffuse;
mod flow_map;
#[cfg(test)]
mod oracle;
mod pic_flip;
mod project;
mod second_order;
mod sink_flow;
mod sources;
mod stored;
mod sweeps;

use glam::Vec3;

pub use self::advect::advect_scalars;
pub use self::cached::Cached;
pub use self::diffuse::{clamp, solve_heat_equation};
pub use self::project::{Projector, SolveOptions};
pub use self::sink_flow::{SinkChange, SinkOutcome};
pub use self::sources::{add_forces, add_wind, allocate, burn, clear_outflows, decay, emit};
use crate::backend::Backend;
use crate::boundary_motion::BoundaryMotion;
use crate::divergence::{Divergence, DivergenceSource};
use crate::fields::FieldId;
use crate::projection::{Opening, OuterPressure};
use crate::time_step::Step;
use crate::{Error, FrameStats, State};

/// How a projection stands to those of the other levels.
#[derive(Clone, Copy)]
pub struct Nesting<'a> {
    /// The pressure of the air beyond the open sides, if a parent has that.
    pub outer: Option<&'a OuterPressure>,
    /// Whether this step has been projected already.
    pub is_repeat: bool,
}

/// The substeps in which the two methods differ.
pub trait Solver: Send + Sync {
    /// `divergence` is what the last projection left.
    fn advect(
        &mut self,
        backend: &mut dyn Backend,
        divergence: Divergence,
        step: &Step,
    ) -> Result<(), Error>;

    fn diffuse(&mut self, backend: &mut dyn Backend, step: &Step) -> Result<(), Error>;

    /// The further links that its pressure has.
    fn openings(&self) -> &[Opening] {
        &[]
    }

    /// Gives it those of the next step.
    fn set_openings(&mut self, _: Vec<Opening>) {}

    /// Whether it has the flow of these `sinks` among the step's obstacles, or needs none.
    fn knows_sinks(&self, _sinks: &[DivergenceSource], _: &Step) -> bool {
        true
    }

    /// Finds the flow of the sinks anew.
    fn follow_sinks(
        &mut self,
        _: &mut dyn Backend,
        _: SinkChange,
        _: &Step,
    ) -> Result<SinkOutcome, Error> {
        Ok(SinkOutcome::default())
    }

    /// The factor of the kept pressure's gradient that [`Self::before_projection`] will add.
    fn borrowed_pressure(&self, _: &Step) -> Option<f32> {
        None
    }

    /// Leaves the velocity as the projection will take it.
    fn before_projection(&mut self, _: &mut dyn Backend, _: &Step) {}

    /// Writes to the backend's work space the charges that a projection would start from.
    fn write_charges(&mut self, _: &mut dyn Backend, _: Divergence, _: &Step) -> Result<(), Error> {
        Ok(())
    }

    /// Tells whether the backend's work space now has the pressure that it found, less the `outer`
    /// one. It has none if the air is still.
    fn project(
        &mut self,
        backend: &mut dyn Backend,
        divergence: Divergence,
        nesting: Nesting,
        step: &Step,
        stats: &mut FrameStats,
    ) -> Result<bool, Error>;

    /// The fields that it keeps from step to step.
    fn kept_fields(&self) -> Vec<FieldId> {
        Vec::new()
    }

    /// The solver of a new patch that is given those fields, if it can work in patches.
    fn successor(&self) -> Option<Box<dyn Solver>> {
        None
    }

    /// The steps a second that it needs to stay stable, however slow the air is.
    fn least_step_rate(&self) -> f32 {
        0.0
    }

    /// The share of the CFL number that its next step may take.
    fn cfl_share(&self, _advection: crate::Advection) -> f32 {
        1.0
    }

    /// The velocity at a voxel's centre, if it is known better there than the faces tell.
    fn at_centre(&self, _voxel: usize) -> Option<Vec3> {
        None
    }

    /// How long a step would take, if it is long enough to need a warning.
    fn expected_seconds(&self, _: &[DivergenceSource], _: &Step) -> Result<Option<f64>, Error> {
        Ok(None)
    }

    /// The fields that a checkpoint has for it, each after its key.
    fn stored_fields(&self, _: &dyn Backend) -> Vec<(String, FieldId)> {
        Vec::new()
    }

    /// Saves all but those.
    fn save(&self, backend: &dyn Backend, state: &mut State);

    fn restore(
        &mut self,
        backend: &mut dyn Backend,
        boundaries: &BoundaryMotion,
        state: &mut State,
    ) -> Result<(), Error>;
}
