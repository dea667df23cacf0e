//! The substeps of the `cached` method.

use std::sync::Arc;

use super::{Part, Solver, Step};
use crate::air::Air;
use crate::diffusion::Diffuser;
use crate::emission::Drain;
use crate::field::{Field, Layout};
use crate::projection::{Effort, Projector};
use crate::reaction::with_flames;
use crate::state::Archive;
use crate::transport::{Particles, Passage, Transport};
use crate::velocity::Velocity;
use crate::{Advection, Config, Error, FrameStats, State};

pub struct Cached {
    projector: Option<Projector>,
    /// Whether the obstacles are those of the last projection.
    is_kept: bool,
    diffuser: Diffuser,
    reflection: Option<Reflection>,
    particles: Option<Particles>,
}

/// Second-order advection-reflection (Narain, Zehnder and Thomaszewski, 2019). The first half step
/// advects u₀ to ũ and projects that to u½. The second advects 2u½ − ũ, which has the energy that the
/// projection took, along 2u½ − u₀.
struct Reflection {
    /// u₀.
    start: Velocity,
    /// ũ.
    unprojected: Velocity,
}

impl Cached {
    pub fn new(config: &Config) -> Self {
        let layout = Layout::new(config.grid.dims);
        let (mut reflection, mut particles) = (None, None);
        match config.advection {
            Advection::Traced(_) => {}
            Advection::Reflection(_) => {
                let [start, unprojected] = [(); 2].map(|()| Velocity::new(layout));
                reflection = Some(Reflection { start, unprojected });
            }
            Advection::Particles { blend } => particles = Some(Particles::new(layout, blend)),
        }
        Self {
            projector: None,
            is_kept: false,
            diffuser: Diffuser::default(),
            reflection,
            particles,
        }
    }
}

fn projector(config: &Config, passage: &Passage, old: Option<Projector>) -> Projector {
    let Config { tolerance, max_sweeps, seed, .. } = *config;
    Projector::new(passage.after.clone(), Effort { tolerance, max_sweeps, walks: Some(seed) }, old)
}

impl Solver for Cached {
    fn advect(
        &mut self,
        air: &mut Air,
        transport: &mut Transport,
        drains: &[Drain],
        step: &Step,
        scratch: &mut [Field; 3],
    ) -> Result<(), Error> {
        let Step { config, passage, seconds, cancel, .. } = *step;
        let advect = || {
            let carrier = match &mut self.reflection {
                Some(Reflection { start, unprojected }) if step.part == Part::SecondHalf => {
                    start.combine(&air.velocity, |start, half| 2.0 * half - start);
                    air.velocity.combine(unprojected, |half, unprojected| 2.0 * half - unprojected);
                    start
                }
                Some(Reflection { start, .. }) => {
                    start.combine(&air.velocity, |_, now| now);
                    &air.velocity
                }
                None => &air.velocity,
            };
            let contents = [&air.density, &air.temperature];
            let mut paths =
                transport.trace(carrier, contents, passage, seconds, scratch, cancel)?;
            if let Some(particles) = &mut self.particles {
                particles.advance(carrier, passage, seconds, step.seed(), cancel)?;
            }
            paths.carry_velocity(&mut air.velocity)?;
            if let Some(particles) = &mut self.particles {
                particles.transfer(&mut air.velocity, cancel)?;
            }
            paths.carry_smoke(air, drains)
        };
        let old = self.projector.take();
        self.is_kept = old.as_ref().is_some_and(|old| Arc::ptr_eq(&old.boundary, &passage.after));
        // Much of setting up a projection takes one thread, so it runs beside the advection.
        let set_up = || if self.is_kept { old } else { Some(projector(config, passage, old)) };
        let outcome;
        (self.projector, outcome) = rayon::join(set_up, advect);
        outcome
    }

    fn diffuse(
        &mut self,
        air: &mut Air,
        step: &Step,
        scratch: &mut [Field; 3],
    ) -> Result<(), Error> {
        self.diffuser.diffuse(air, step, scratch)
    }

    fn project(
        &mut self,
        air: &mut Air,
        drains: &[Drain],
        step: &Step,
        [scratch, ..]: &mut [Field; 3],
        stats: &mut FrameStats,
    ) -> Result<(), Error> {
        if let Some(reflection) = self.reflection.as_mut().filter(|_| step.part == Part::FirstHalf)
        {
            reflection.unprojected.combine(&air.velocity, |_, now| now);
        }
        let projector =
            self.projector.get_or_insert_with(|| projector(step.config, step.passage, None));
        // The reflection has already pushed with the second half's pressure.
        let since = (self.is_kept && step.part != Part::SecondHalf).then_some(step.seconds);
        let drains = &with_flames(drains, air, &step.passage.after);
        let outcome = projector.project(&mut air.velocity, drains, since, scratch, step.cancel)?;
        outcome.record(&projector.sealed, stats);
        Ok(())
    }

    fn save(&self, state: &mut State) {
        state.put("pressure/started", vec![u8::from(self.projector.is_some())]);
        self.projector.iter().for_each(|projector| projector.save(state));
        self.particles.iter().for_each(|particles| particles.save(state));
    }

    fn restore(
        &mut self,
        config: &Config,
        passage: &Passage,
        state: &mut State,
    ) -> Result<(), Error> {
        if state.fixed::<u8, 1>("pressure/started")? != [0] {
            self.projector.insert(projector(config, passage, None)).restore(state)?;
        }
        let layout = passage.after.layout();
        self.particles.iter_mut().try_for_each(|particles| particles.restore(layout, state))
    }
}
