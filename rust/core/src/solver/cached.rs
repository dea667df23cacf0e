//! The substeps of the `cached` method.

use std::sync::Arc;

use super::advect::advect_velocity;
use super::diffuse::diffuse;
use super::flow_map::MapAge;
use super::second_order::SecondOrder;
use super::sink_flow::{SinkBalance, SinkChange, SinkOutcome};
use super::sweeps::patience;
use super::{Nesting, Projector, SolveOptions, Solver, advect_scalars, pic_flip};
use crate::advection::Particles;
use crate::backend::Backend;
use crate::boundary_motion::BoundaryMotion;
use crate::checkpoint::{Archive, damaged};
use crate::diffusion::Equations;
use crate::divergence::{Divergence, DivergenceSource};
use crate::fields::FieldId;
use crate::fields::VelocityId::{Current, Earlier, Unprojected};
use crate::grid::Layout;
use crate::projection::Opening;
use crate::scene::Domain;
use crate::time_step::{Part, Step};
use crate::{Advection, Error, FrameStats, State};

const OPENINGS: [&str; 2] = ["openings/cells", "openings/shares"];

pub struct Cached {
    options: SolveOptions,
    projector: Option<Projector>,
    openings: Vec<Opening>,
    /// Whether the obstacles are those of the last projection.
    is_kept: bool,
    equations: Equations,
    /// They work on the host's copy of the velocity, so only the CPU takes them.
    particles: Option<Particles>,
    second_order: Option<SecondOrder>,
    /// Only the finest patches have a map, and they share its age.
    map_age: MapAge,
    sink_balance: SinkBalance,
}

impl Cached {
    pub fn new(domain: &Domain, options: SolveOptions) -> Self {
        let particles = match domain.advection {
            Advection::Particles { blend } => {
                Some(Particles::new(Layout::new(domain.grid.dims), blend))
            }
            _ => None,
        };
        Self {
            options,
            projector: None,
            openings: Vec::new(),
            is_kept: false,
            equations: Equations::default(),
            particles,
            second_order: domain.advection.keeps_last_step().then(SecondOrder::default),
            map_age: MapAge::default(),
            sink_balance: SinkBalance::default(),
        }
    }
}

fn projector(openings: &[Opening], options: SolveOptions, step: &Step) -> Projector {
    Projector::new(step.boundaries.after.clone(), openings, options, None)
}

/// Traces the paths of a step.
///
/// Advection-reflection (Narain, Zehnder and Thomaszewski, 2019) takes two half steps. The first
/// advects u₀ to ũ and projects that to u½. The second advects 2u½ − ũ, which has the energy that the
/// projection took, along 2u½ − u₀.
fn trace(backend: &mut dyn Backend, step: &Step) -> Result<(), Error> {
    let carrier = match step.part {
        Part::Whole => Current,
        Part::FirstHalf => {
            backend.copy_velocity(Earlier);
            Current
        }
        Part::SecondHalf => {
            backend.combine_velocities((-1.0, Earlier), (2.0, Current));
            backend.combine_velocities((2.0, Current), (-1.0, Unprojected));
            Earlier
        }
    };
    backend.trace(carrier, step)
}

impl Solver for Cached {
    fn advect(
        &mut self,
        backend: &mut dyn Backend,
        divergence: Divergence,
        step: &Step,
    ) -> Result<(), Error> {
        let advect = || {
            self.sink_balance.prepare(backend, step)?;
            match &self.second_order {
                Some(scheme) => scheme.begin(backend, step)?,
                None => trace(backend, step)?,
            }
            if let Some(particles) = &mut self.particles {
                let has_sink_flow = self.sink_balance.is_active();
                return pic_flip::advect(particles, backend, has_sink_flow, divergence, step);
            }
            advect_velocity(backend, step)?;
            let is_fresh = match self.second_order.filter(|_| step.domain.has_flow_map()) {
                Some(scheme) => self.map_age.advance(scheme.half_step(step).is_some()),
                None => {
                    self.map_age = MapAge::default(); // A new coarse patch is given a fine one's.
                    None
                }
            };
            advect_scalars(backend, divergence, is_fresh, step)
        };
        let (old, boundary) = (self.projector.take(), &step.boundaries.after);
        self.is_kept = old.as_ref().is_some_and(|old| Arc::ptr_eq(old.boundary(), boundary));
        // Much of setting up a projection takes one thread, so it runs beside the advection.
        let set_up = || match self.is_kept {
            true => old,
            false => Some(Projector::new(boundary.clone(), &self.openings, self.options, old)),
        };
        let outcome;
        (self.projector, outcome) = rayon::join(set_up, advect);
        backend.drop_paths();
        outcome.map(|()| self.sink_balance.correct(backend))
    }

    fn diffuse(&mut self, backend: &mut dyn Backend, step: &Step) -> Result<(), Error> {
        diffuse(backend, &mut self.equations, step)
    }

    fn openings(&self) -> &[Opening] {
        &self.openings
    }

    fn set_openings(&mut self, openings: Vec<Opening>) {
        if openings != self.openings {
            (self.openings, self.projector) = (openings, None);
            self.sink_balance.forget_obstacles();
        }
    }

    fn knows_sinks(&self, sinks: &[DivergenceSource], step: &Step) -> bool {
        self.sink_balance.knows(sinks, step)
    }

    fn follow_sinks(
        &mut self,
        backend: &mut dyn Backend,
        change: SinkChange,
        step: &Step,
    ) -> Result<SinkOutcome, Error> {
        let reads_earlier = self.second_order.is_some() || step.part == Part::FirstHalf;
        let velocities: &[_] = if reads_earlier { &[Current, Earlier] } else { &[Current] };
        let projector =
            self.projector.get_or_insert_with(|| projector(&self.openings, self.options, step));
        projector.wait_for_walks(patience(step));
        self.sink_balance.update(backend, projector, change, velocities, step)
    }

    fn borrowed_pressure(&self, step: &Step) -> Option<f32> {
        self.second_order?.half_step(step)
    }

    fn before_projection(&mut self, backend: &mut dyn Backend, step: &Step) {
        self.second_order.iter().for_each(|scheme| scheme.before_projection(backend, step));
    }

    fn write_charges(
        &mut self,
        backend: &mut dyn Backend,
        divergence: Divergence,
        step: &Step,
    ) -> Result<(), Error> {
        let projector =
            self.projector.get_or_insert_with(|| projector(&self.openings, self.options, step));
        projector.write_charges(backend, divergence, step.cancel)
    }

    fn project(
        &mut self,
        backend: &mut dyn Backend,
        divergence: Divergence,
        Nesting { outer, is_repeat }: Nesting,
        step: &Step,
        stats: &mut FrameStats,
    ) -> Result<bool, Error> {
        let projector =
            self.projector.get_or_insert_with(|| projector(&self.openings, self.options, step));
        if step.part == Part::FirstHalf && !is_repeat {
            backend.copy_velocity(Unprojected);
        }
        // The reflection has already pushed with the second half's pressure.
        let since =
            (self.is_kept && step.part != Part::SecondHalf && !is_repeat).then_some(step.seconds);
        projector.wait_for_walks(patience(step));
        let convergence =
            projector.project_within(outer, backend, divergence, since, step.cancel)?;
        if let Some(scheme) = &mut self.second_order {
            scheme.after_projection(backend, Nesting { outer, is_repeat }, step);
        }
        stats.sweeps += convergence.sweeps;
        stats.remaining_flux = stats.remaining_flux.max(convergence.remaining_flux);
        stats.warn(projector.warnings());
        Ok(!convergence.is_still)
    }

    fn kept_fields(&self) -> Vec<FieldId> {
        let of_scheme = self.second_order.iter().flat_map(SecondOrder::kept_fields);
        of_scheme.chain(self.sink_balance.kept_fields()).collect()
    }

    fn successor(&self) -> Option<Box<dyn Solver>> {
        let successor = Self {
            options: self.options,
            projector: None,
            openings: Vec::new(),
            is_kept: false,
            equations: Equations::default(),
            particles: None,
            second_order: self.second_order,
            map_age: self.map_age,
            sink_balance: self.sink_balance.successor(),
        };
        self.particles.is_none().then(|| Box::new(successor) as _)
    }

    fn least_step_rate(&self) -> f32 {
        self.sink_balance.step_rate()
    }

    fn cfl_share(&self, advection: Advection) -> f32 {
        self.second_order.map_or(1.0, |scheme| scheme.cfl_share(advection))
    }

    fn stored_fields(&self, backend: &dyn Backend) -> Vec<(String, FieldId)> {
        let of_scheme = self.second_order.iter().flat_map(SecondOrder::stored_fields);
        of_scheme
            .chain(self.map_age.stored_fields(backend))
            .chain(self.sink_balance.stored_fields())
            .collect()
    }

    fn save(&self, backend: &dyn Backend, state: &mut State) {
        state.put("pressure/started", vec![u8::from(self.projector.is_some())]);
        if !self.openings.is_empty() {
            let layout = backend.host().velocity.layout();
            state.put_cells(
                OPENINGS[0],
                layout,
                self.openings.iter().flat_map(|opening| opening.cells),
            );
            state.put(OPENINGS[1], self.openings.iter().map(|opening| opening.share).collect());
        }
        self.projector.iter().for_each(|projector| projector.save(backend, state));
        self.second_order.iter().for_each(|scheme| scheme.save(state));
        self.map_age.save(state);
        self.sink_balance.save(state);
        self.particles.iter().for_each(|particles| particles.save(state));
    }

    fn restore(
        &mut self,
        backend: &mut dyn Backend,
        boundaries: &BoundaryMotion,
        state: &mut State,
    ) -> Result<(), Error> {
        if state.contains_key(OPENINGS[0]) {
            let cells = state.cells(OPENINGS[0], boundaries.after.layout())?;
            if !cells.iter().all(|&cell| boundaries.after.is_air(cell)) {
                return Err(damaged(OPENINGS[0]));
            }
            let pairs = cells.as_chunks().0.iter().zip(state.sized(OPENINGS[1], cells.len() / 2)?);
            self.openings = pairs.map(|(&cells, share)| Opening { cells, share }).collect();
        }
        if state.fixed::<u8, 1>("pressure/started")? != [0] {
            let projector =
                Projector::new(boundaries.after.clone(), &self.openings, self.options, None);
            self.projector.insert(projector).restore(backend, state)?;
        }
        self.second_order.iter_mut().try_for_each(|scheme| scheme.restore(backend, state))?;
        self.map_age.restore(backend, state)?;
        self.sink_balance.restore(backend, &boundaries.after, state)?;
        let layout = boundaries.after.layout();
        self.particles.iter_mut().try_for_each(|particles| particles.restore(layout, state))
    }
}
