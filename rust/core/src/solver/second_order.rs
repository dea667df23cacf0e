//! Advection of second order in time, with one projection a step.
//!
//! Advecting first and projecting afterwards lets the air go straight for a whole step, and the
//! projection then takes the energy of the turn that it missed. Here the pressure's impulse h for the
//! first half of the step acts before the advection A, and so does half of the buoyancy b:
//!
//! uₙ₊₁ = P[A(uₙ + hₙ + ½ Δt bₙ) − hₙ + ½ Δt bₙ₊₁ + the other forces].
//!
//! hₙ is taken back before the projection P, which therefore finds the step's whole impulse
//! −Δt ∇p. The rest of that, q = −Δt ∇p − hₙ, acted at the end of the step, where the next one
//! starts. So hₙ₊₁ = hₙ + θ (q − hₙ). The paths follow the velocity at the middle of the step,
//! extrapolated from uₙ₋₁ and uₙ.
//!
//! A steady rotation keeps its energy at any length of step. With even steps, no force and no wall,
//! |u|² + |h|²/θ cannot grow unless A adds to it, because h is orthogonal to u.

use super::{Nesting, stored};
use crate::backend::Backend;
use crate::checkpoint::Archive;
use crate::error::Error;
use crate::fields::FieldId;
use crate::fields::VelocityId::{Current, Earlier};
use crate::time_step::Step;
use crate::{Advection, State, checkpoint};

/// A short step says little about a far longer one, so it is not extrapolated further than this.
const LONGEST_RATIO: f32 = 2.0;
/// θ. At 1 the scheme is the trapezoidal rule, in which h swings from step to step for ever. At ½ any
/// swing is gone in one step, but a changing pressure takes more energy.
const RELAXATION: f32 = 0.75;
/// Flow maps take shorter steps, in which h swings less.
const FLOW_MAP_RELAXATION: f32 = 0.85;
/// With cubic reads it is the error in time that takes most energy, so flow maps use this share of the
/// CFL number. A step with no history is of first order, and uses the second.
const FLOW_MAP_CFL_SHARES: [f32; 2] = [0.6, 0.2];
const SECONDS: &str = "last_step/seconds";
const FIELDS: [(&str, FieldId); 4] = [
    ("last_step/velocity/x", FieldId::KeptVelocity(Earlier, 0)),
    ("last_step/velocity/y", FieldId::KeptVelocity(Earlier, 1)),
    ("last_step/velocity/z", FieldId::KeptVelocity(Earlier, 2)),
    ("last_step/pressure", FieldId::Pressure),
];

#[derive(Clone, Copy, Default)]
pub struct SecondOrder {
    /// The length of the last step, if the backend's earlier velocity and pressure are of use.
    last_seconds: Option<f32>,
    /// The factor with which the pressure of this step is kept, once it has been projected.
    gain: f32,
}

impl SecondOrder {
    /// Half of this step, as a share of the last. A coarse level stays of first order: much of its
    /// pressure only mends its mismatch with the finer one, and will not last.
    pub fn half_step(&self, step: &Step) -> Option<f32> {
        let last = self.last_seconds.filter(|_| !step.domain.is_coarse)?;
        Some((step.seconds / last).min(LONGEST_RATIO) / 2.0)
    }

    /// The share of the CFL number that the next step may take.
    pub fn cfl_share(&self, advection: Advection) -> f32 {
        match (advection, self.last_seconds) {
            (Advection::FlowMap, Some(_)) => FLOW_MAP_CFL_SHARES[0],
            (Advection::FlowMap, None) => FLOW_MAP_CFL_SHARES[1],
            _ => 1.0,
        }
    }

    /// Traces the paths, and gives the air the first half of the step's pressure and buoyancy.
    pub fn begin(&self, backend: &mut dyn Backend, step: &Step) -> Result<(), Error> {
        let half = self.half_step(step);
        match half {
            Some(half) => backend.trace_ahead(half, step)?,
            None => backend.trace(Current, step)?,
        }
        match half {
            Some(half) => backend.keep_velocity_and_push(-half),
            None => backend.copy_velocity(Earlier),
        }
        super::sources::add_buoyancy(backend, step);
        Ok(())
    }

    /// Takes back the pressure that [`Self::begin`] gave.
    pub fn before_projection(&self, backend: &mut dyn Backend, step: &Step) {
        if let Some(half) = self.half_step(step) {
            backend.add_pressure_gradient(half);
        }
    }

    /// Keeps the pressure of the projection.
    pub fn after_projection(
        &mut self,
        backend: &mut dyn Backend,
        Nesting { outer, is_repeat }: Nesting,
        step: &Step,
    ) {
        let relaxation = if step.domain.has_flow_map() { FLOW_MAP_RELAXATION } else { RELAXATION };
        // After walls have moved, the old pressure has its jumps in the wrong places.
        let (new, old) = match self.half_step(step).filter(|_| !step.boundaries.moved()) {
            _ if is_repeat => (self.gain, 1.0),
            Some(half) => (2.0 * relaxation, 2.0 * half * (1.0 - 2.0 * relaxation)),
            None => (1.0, 0.0),
        };
        backend.keep_pressure(new, old);
        self.gain = new;
        self.last_seconds = (!step.has_impulse && step.seconds > 0.0).then_some(step.seconds);
        outer.into_iter().for_each(|outer| backend.add_outer_pressure(outer, new));
    }

    pub fn kept_fields(&self) -> impl Iterator<Item = FieldId> {
        FIELDS.into_iter().filter(|_| self.last_seconds.is_some()).map(|(_, field)| field)
    }

    pub fn stored_fields(&self) -> Vec<(String, FieldId)> {
        self.last_seconds.map_or(Vec::new(), |_| stored::named(&FIELDS))
    }

    pub fn save(&self, state: &mut State) {
        self.last_seconds.into_iter().for_each(|seconds| state.put(SECONDS, vec![seconds]));
    }

    pub fn restore(&mut self, backend: &mut dyn Backend, state: &mut State) -> Result<(), Error> {
        if state.contains_key(SECONDS) {
            let [seconds]: [f32; 1] = state.fixed(SECONDS)?;
            self.last_seconds =
                Some((seconds > 0.0).then_some(seconds).ok_or(checkpoint::damaged(SECONDS))?);
            stored::restore(&FIELDS, backend, state)?;
        }
        Ok(())
    }
}
