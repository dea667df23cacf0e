//! Advection in which particles carry the velocity. They work on the host's copy of it.

use super::advect::{advect_scalars, advect_velocity};
use crate::Error;
use crate::advection::Particles;
use crate::backend::Backend;
use crate::divergence::Divergence;
use crate::fields::VelocityId::{Current, Earlier, SinkFlow};
use crate::time_step::Step;

/// Carries the velocity and the scalars, after the paths have been traced.
///
/// If the backend `has_sink_flow`, the grid carries that part of the velocity and the particles the
/// rest, because the [correction](super::sink_flow) is for the grid's errors.
pub fn advect(
    particles: &mut Particles,
    backend: &mut dyn Backend,
    has_sink_flow: bool,
    divergence: Divergence,
    step: &Step,
) -> Result<(), Error> {
    let Step { boundaries, seconds, cancel, .. } = *step;
    let host = backend.host();
    let left_out = has_sink_flow.then(|| host.velocity_of(SinkFlow));
    particles.advance((&host.velocity, left_out), boundaries, seconds, step.seed(), cancel)?;
    advect_velocity(backend, step)?;
    advect_scalars(backend, divergence, None, step)?;
    if has_sink_flow {
        backend.copy_velocity(Earlier);
        backend.combine_velocities((0.0, Current), (1.0, SinkFlow));
        advect_velocity(backend, step)?;
        backend.swap_velocity(Earlier);
        backend.combine_velocities((1.0, Current), (-1.0, Earlier));
    }
    particles.transfer(&mut backend.host_mut().velocity, boundaries, cancel)?;
    if has_sink_flow {
        backend.combine_velocities((1.0, Current), (1.0, Earlier));
    }
    Ok(())
}
