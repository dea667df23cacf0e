//! What a processor must supply for the step to run on it.
//!
//! A [`Backend`] owns the fields, which the step names by handle, and supplies passes over them. It
//! decides nothing. Passes that share work space come as a short-lived object, such as the
//! [`AdvectionPasses`] along one set of paths.

mod device;
mod passes;
mod patches;
mod pending;
mod pressure;

use std::any::Any;
use std::borrow::Cow;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::Vec3;

pub use self::device::{Accelerator, Device};
pub use self::passes::{AdvectionPasses, CombustionPasses, EmissionPasses, HeatPasses};
pub use self::patches::{Marks, PatchPasses, Search, Source, Weight};
pub use self::pending::Pending;
pub use self::pressure::{BandPasses, BandVector, Correction, Descent, ProjectionPasses};
use crate::boundary_motion::BoundaryMotion;
use crate::combustion::Combustion;
use crate::diffusion::HeatEquation;
use crate::emission::{Footprint, Reach};
use crate::fields::{FieldId, FluidState, Scalar, VelocityId};
use crate::forces::{BodyForces, Disturbance, Drag, GuideVelocity};
pub use crate::levels::{Goals, Inflow, Pooling, SLOW_INFLOW};
use crate::projection::PressureSystem;
use crate::time_step::Step;
use crate::{Error, Field, Guide};

/// The fields of one patch, and the passes over them. Lengths are in voxels.
///
/// A pass may only be queued, so its failure can come out of any later call that gives a result.
pub trait Backend: PatchPasses + Any + Send + Sync {
    /// Allocates what whole steps need, or says why it cannot take them.
    fn reserve(&mut self) -> Result<(), Error>;
    /// Gives it the obstacles of the next step.
    fn set_boundaries(&mut self, boundaries: &Arc<BoundaryMotion>);
    /// Starts a scalar at 0, unless it is in use.
    fn allocate(&mut self, scalar: Scalar);

    /// The host's copy of the fields. It tells which are in use, and has their values as they were
    /// last downloaded.
    fn host(&self) -> &FluidState;
    /// The same, for changes that are then uploaded.
    fn host_mut(&mut self) -> &mut FluidState;
    /// [Requests](PatchPasses::request) the whole of a field.
    fn download(&mut self, field: FieldId);
    /// A field as it is now, whatever the host's copy holds.
    fn read(&self, field: FieldId) -> Result<Cow<'_, Field>, Error>;
    /// Takes a field from the host's copy.
    fn upload(&mut self, field: FieldId);

    /// Multiplies a scalar by `factor`.
    fn scale(&mut self, scalar: Scalar, factor: f32);
    /// Holds a scalar at 0 or more.
    fn clamp_to_positive(&mut self, scalar: Scalar);
    /// Holds a tint between 0 and the density.
    fn clamp_to_density(&mut self, tint: Scalar);

    /// Adds `change` to one component of a velocity everywhere, outside the domain too.
    fn add_velocity(&mut self, to: VelocityId, axis: usize, change: f32);
    /// Copies the current velocity.
    fn copy_velocity(&mut self, to: VelocityId);
    /// Exchanges the current velocity with another.
    fn swap_velocity(&mut self, other: VelocityId);
    /// own = a·own + b·other, for `(a, own)` and `(b, other)`. If a is 0, own is not read.
    fn combine_velocities(&mut self, own: (f32, VelocityId), other: (f32, VelocityId));
    /// u += `factor` ∇p for the kept pressure p, on the faces that are clear of the walls throughout
    /// the step.
    fn add_pressure_gradient(&mut self, factor: f32);
    /// Copies the current velocity to the earlier one, and then adds that gradient to it.
    fn keep_velocity_and_push(&mut self, factor: f32) {
        self.copy_velocity(VelocityId::Earlier);
        self.add_pressure_gradient(factor);
    }
    /// Sets the kept pressure to `new` times that of the projection that has just ended, plus `old`
    /// times itself.
    fn keep_pressure(&mut self, new: f32, old: f32);
    /// Stops the flow across the closed sides.
    fn close_sides(&mut self);
    /// Gives every face in a solid the velocity of that solid.
    fn impose_walls(&mut self);
    /// Holds each [thin face](crate::geometry::ThinFace) to little more than the speed beside it.
    fn limit_thin_faces(&mut self);
    /// The largest magnitude of each component of the velocity.
    fn top_speeds(&mut self) -> Pending<Vec3>;

    /// Traces each cell back and forth along `carrier`. The paths of the sinks' flow do not depend
    /// on where the smoke is.
    fn trace(&mut self, carrier: VelocityId, step: &Step) -> Result<(), Error>;
    /// The same along u + `ahead` (u − uₑ), for the current velocity u and the earlier one uₑ. The earlier
    /// one is used up.
    fn trace_ahead(&mut self, ahead: f32, step: &Step) -> Result<(), Error> {
        self.combine_velocities((-ahead, VelocityId::Earlier), (1.0 + ahead, VelocityId::Current));
        self.trace(VelocityId::Earlier, step)
    }
    /// Gets ready to carry fields along the paths that were traced last.
    fn advection<'a>(&'a mut self, step: &'a Step) -> Box<dyn AdvectionPasses + 'a>;
    /// Tells it that those paths are not needed any more.
    fn drop_paths(&mut self) {}
    /// Replaces the current velocity, which is the sinks' flow w after an advection A, by
    /// m (w − A(w)) + ½ Δt |w|² ∇m. The share m [fades](crate::divergence::FADE_START) from 1 to 0
    /// towards the walls, and the second term keeps that from adding swirl. In that term, Δt is at
    /// most the time that the air takes to cross the fade.
    fn find_sink_correction(&mut self, seconds: f32);
    /// Finds how much of each cell `shape` covers. The `speeds` are those of [`Footprint::motion`].
    fn cover(
        &mut self,
        shape: &Footprint,
        reach: Reach,
        speeds: [f32; 2],
    ) -> Box<dyn EmissionPasses + '_>;
    /// Gets ready to burn the fuel, which must be in use.
    fn combustion(&mut self, combustion: Combustion) -> Box<dyn CombustionPasses + '_>;

    /// u += `weight` ρ + `lift` T. This and the next four leave the closed sides closed.
    fn add_buoyancy(&mut self, weight: Vec3, lift: Vec3);
    /// Adds vorticity confinement, turbulence and the force fields.
    fn add_body_forces(&mut self, forces: &BodyForces, step: &Step);
    /// Kicks the air at the smoke's edge.
    fn disturb(&mut self, disturbance: &Disturbance, step: &Step);
    /// Takes the large-scale flow `share` of the way to the guide's.
    fn follow_guide(&mut self, guide: &Arc<GuideVelocity>, share: f32);
    /// Drags the air along with a guiding object for `seconds`.
    fn add_drag(&mut self, drag: &Arc<Drag>, guide: &Guide, seconds: f32);

    /// Starts the series that solves `equation` for a field.
    fn heat_series<'a>(
        &'a mut self,
        field: FieldId,
        equation: &'a Arc<HeatEquation>,
    ) -> Box<dyn HeatPasses + 'a>;

    /// Gets ready to project. The band's vectors last while `system` is the same one.
    fn projection<'a>(
        &'a mut self,
        system: &'a Arc<PressureSystem>,
        cancel: &'a AtomicBool,
    ) -> Box<dyn ProjectionPasses + 'a>;
    /// One of the band's vectors, as the last projection left it.
    fn read_band(&self, vector: BandVector) -> Result<Vec<f32>, Error>;
}

impl dyn Backend {
    /// The host's copy of the fields, in which `fields` are up to date.
    pub(crate) fn fetch(&mut self, fields: &[FieldId]) -> Result<&mut FluidState, Error> {
        fields.iter().for_each(|&field| self.download(field));
        self.receive().map(|()| self.host_mut())
    }

    /// Changes `fields` on the host.
    pub(crate) fn change(
        &mut self,
        fields: &[FieldId],
        change: impl FnOnce(&mut FluidState),
    ) -> Result<(), Error> {
        change(self.fetch(fields)?);
        fields.iter().for_each(|&field| self.upload(field));
        Ok(())
    }
}
