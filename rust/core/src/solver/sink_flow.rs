//! Keeps the flow of the sinks and sources free of the errors of advection.
//!
//! Their own flow w has a potential, so advecting it along itself should only add a gradient, which
//! the projection takes away. On a grid it does more. Air that enters an open side arrives without
//! its share of w, and the errors in a source's fast core travel out as jets into air that is far
//! slower. No later projection sees either.
//!
//! So the advection A is *well balanced*: w − A(w) is added to what it gives, and w is then steady
//! to rounding. Only the rest of the flow has errors.
//!
//! Beside an obstacle the same errors are what sheds a jet from a nozzle, so there the correction
//! [fades](crate::backend::Backend::find_sink_correction) to a gradient.

use std::sync::Arc;

use super::advect::advect_velocity;
use super::{Projector, stored};
use crate::backend::Backend;
use crate::divergence::{
    Divergence, DivergenceSource, restore_sources, save_sources, stable_step_rate,
};
use crate::fields::VelocityId::{Current, SinkCorrection, SinkFlow};
use crate::fields::{FieldId, VelocityId};
use crate::geometry::Boundary;
use crate::projection::OuterPressure;
use crate::time_step::Step;
use crate::{Error, Field, State};

/// A change of the sinks' strength by more than this share in one step is a jump.
const JUMP: f32 = 0.25;
const SOURCES: [&str; 2] = ["sinks/flow/cells", "sinks/flow/rates"];
const FIELDS: [(&str, FieldId); 3] = [
    ("sinks/flow/x", FieldId::KeptVelocity(SinkFlow, 0)),
    ("sinks/flow/y", FieldId::KeptVelocity(SinkFlow, 1)),
    ("sinks/flow/z", FieldId::KeptVelocity(SinkFlow, 2)),
];

/// The sinks that the air of a patch is about to be projected with.
#[derive(Clone, Copy)]
pub struct SinkChange<'a> {
    /// Those in the patch.
    pub sinks: &'a [DivergenceSource],
    /// Whether there are any in any patch.
    pub is_active: bool,
    /// Whether the walls of any patch have moved in this step.
    pub walls_moved: bool,
    /// The potential of their flow in the parent.
    pub outer: Option<&'a OuterPressure>,
    /// Whether other patches need the potential in this one.
    pub is_parent: bool,
}

/// What following the sinks gave.
#[derive(Default)]
pub struct SinkOutcome {
    /// Whether the projection will find a jump in the flow.
    pub jumps: bool,
    /// The potential of their flow, for a parent.
    pub potential: Option<Field>,
}

/// Knows whether the backend's flow of the sinks and its correction are up to date.
#[derive(Default)]
pub struct SinkBalance {
    is_active: bool,
    /// Those of the last projection.
    sinks: Vec<DivergenceSource>,
    /// The obstacles that their flow was found among, unless it came from other patches.
    boundary: Option<Arc<Boundary>>,
    /// The length of the step that the correction serves, while the obstacles stay as they are.
    corrected_seconds: Option<f32>,
}

impl SinkBalance {
    /// Whether the last projection had any sinks, and so the backend has their flow.
    pub fn is_active(&self) -> bool {
        self.is_active
    }

    pub fn kept_fields(&self) -> impl Iterator<Item = FieldId> {
        FIELDS.into_iter().filter(|_| self.is_active).map(|(_, field)| field)
    }

    /// That of a new patch, which is given the flow.
    pub fn successor(&self) -> Self {
        Self { is_active: self.is_active, ..Self::default() }
    }

    /// Has the flow found anew, though the obstacles may be the same.
    pub fn forget_obstacles(&mut self) {
        self.boundary = None;
    }

    /// Whether the flow is that of `sinks` among the step's obstacles.
    pub fn knows(&self, sinks: &[DivergenceSource], step: &Step) -> bool {
        let is_same = |known: &Arc<Boundary>| Arc::ptr_eq(known, &step.boundaries.after);
        sinks == self.sinks && (!self.is_active || self.boundary.as_ref().is_some_and(is_same))
    }

    /// The steps a second that the sources among them need.
    pub fn step_rate(&self) -> f32 {
        let rates = self.sinks.iter().map(|sink| (sink.cell, sink.rate));
        self.boundary.as_ref().map_or(0.0, |boundary| stable_step_rate(rates, boundary.is_flat()))
    }

    /// Finds the flow of the sinks.
    ///
    /// The change in that flow is added to `velocities` here, so that no scheme takes it for a
    /// pressure that will last. Among moving walls that would be wrong on the faces that they swept,
    /// so the projection is left to find it.
    pub fn update(
        &mut self,
        backend: &mut dyn Backend,
        projector: &mut Projector,
        change: SinkChange,
        velocities: &[VelocityId],
        step: &Step,
    ) -> Result<SinkOutcome, Error> {
        let SinkChange { sinks, is_active, walls_moved, .. } = change;
        let add_flow = |backend: &mut dyn Backend, sign| {
            for &velocity in velocities.iter().filter(|_| !walls_moved) {
                backend.combine_velocities((1.0, velocity), (sign, SinkFlow));
            }
        };
        if self.is_active {
            add_flow(backend, -1.0);
        }
        let mut potential = None;
        if is_active {
            potential = find_flow(backend, projector, change, step)?;
            add_flow(backend, 1.0);
        }
        let [old, new]: [f32; 2] =
            [&self.sinks, sinks].map(|sinks| sinks.iter().map(|sink| sink.rate.abs()).sum());
        let is_known = !self.is_active || self.boundary.is_some();
        let boundary = is_active.then(|| step.boundaries.after.clone());
        *self = Self { is_active, sinks: sinks.to_vec(), boundary, corrected_seconds: None };
        let jumps = walls_moved && is_known && (new - old).abs() > JUMP * new.max(old);
        Ok(SinkOutcome { jumps, potential })
    }

    /// Finds the correction for `step`. This replaces the paths that were traced last.
    pub fn prepare(&mut self, backend: &mut dyn Backend, step: &Step) -> Result<(), Error> {
        let seconds = (!step.boundaries.moved()).then_some(step.seconds);
        if self.is_active() && (seconds.is_none() || seconds != self.corrected_seconds) {
            backend.copy_velocity(SinkCorrection);
            backend.combine_velocities((0.0, Current), (1.0, SinkFlow));
            backend.trace(SinkFlow, step)?;
            advect_velocity(backend, step)?;
            match step.domain.is_coarse {
                // A fade over its wide cells would not match that of the finer level.
                true => backend.combine_velocities((-1.0, Current), (1.0, SinkFlow)),
                false => backend.find_sink_correction(step.seconds),
            }
            backend.swap_velocity(SinkCorrection);
            self.corrected_seconds = seconds;
        }
        Ok(())
    }

    /// Corrects the velocity that has just been advected.
    pub fn correct(&self, backend: &mut dyn Backend) {
        if self.is_active() {
            backend.combine_velocities((1.0, Current), (1.0, SinkCorrection));
        }
    }

    pub fn stored_fields(&self) -> Vec<(String, FieldId)> {
        self.boundary.as_ref().map_or(Vec::new(), |_| stored::named(&FIELDS))
    }

    pub fn save(&self, state: &mut State) {
        if let Some(boundary) = &self.boundary {
            save_sources(&self.sinks, SOURCES, boundary.layout(), state);
        }
    }

    pub fn restore(
        &mut self,
        backend: &mut dyn Backend,
        boundary: &Arc<Boundary>,
        state: &mut State,
    ) -> Result<(), Error> {
        if state.contains_key(SOURCES[0]) {
            self.sinks = restore_sources(SOURCES, boundary, state)?;
            (self.is_active, self.boundary) = (true, Some(boundary.clone()));
            stored::restore(&FIELDS, backend, state)?;
        }
        Ok(())
    }
}

/// Projects still air with the sinks, and keeps the result as their flow. Gives a parent its potential.
fn find_flow(
    backend: &mut dyn Backend,
    projector: &mut Projector,
    SinkChange { sinks, outer, is_parent, .. }: SinkChange,
    step: &Step,
) -> Result<Option<Field>, Error> {
    let mut project_still_air = |backend: &mut dyn Backend, sources, outer| {
        backend.combine_velocities((0.0, Current), (0.0, SinkCorrection));
        projector.project_within(
            outer,
            backend,
            Divergence::new(sources, 0.0),
            None,
            step.cancel,
        )?;
        Ok::<_, Error>(is_parent.then(|| backend.work_space().clone()))
    };
    // The air's own velocity waits in the correction's place.
    backend.copy_velocity(SinkCorrection);
    let mut potential = project_still_air(backend, sinks, outer)?;
    backend.copy_velocity(SinkFlow);
    if step.boundaries.moved() {
        // That also had the flow which the walls drive.
        let of_walls = project_still_air(backend, &[], None)?;
        backend.combine_velocities((1.0, SinkFlow), (-1.0, Current));
        potential
            .iter_mut()
            .zip(of_walls)
            .for_each(|(all, part)| all.combine(&part, |all, part| all - part));
    }
    backend.swap_velocity(SinkCorrection);
    Ok(potential)
}
