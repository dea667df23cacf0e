//! A simulation: cuts each frame into steps, and takes each step's substeps in turn.

mod checkpoint;
mod config;
mod obstacles;
mod results;
mod stopwatch;
mod survey;

use std::ops::Range;
use std::sync::atomic::AtomicBool;

use glam::Vec3;

pub use self::config::Config;
use self::obstacles::Obstacles;
pub use self::results::{PatchView, Usage};
use self::stopwatch::{Phase, Stopwatch};
pub use self::survey::{expected_step_seconds, solid_voxels};
use crate::backend::Backend;
use crate::combustion::FlameFront;
use crate::cpu::backend_on;
use crate::divergence::Divergence;
use crate::emission::{PlacedEmitters, PlacedSinks};
use crate::error::check_cancel;
use crate::fields::{FieldId, Kind};
use crate::forces::PlacedForces;
use crate::solver::{self, Cached, SolveOptions, Solver};
use crate::time_step::{Part, Step};
use crate::{Advection, Error, Frame, FrameStats, Method, pointwise};

/// Air that crosses this many voxels in a second has blown up, or soon would: its square is near
/// the end of single precision. A strong sink in a small domain can ask for nearly as much.
const RUNAWAY: f32 = 1e18;

/// Smoke in a box of air.
///
/// The same configuration and frames give the same voxels on any number of threads.
pub struct Simulation {
    config: Config,
    backend: Box<dyn Backend>,
    solver: Box<dyn Solver>,
    obstacles: Obstacles,
    emitters: PlacedEmitters,
    sinks: PlacedSinks,
    forces: PlacedForces,
    /// The divergence that a flame of 1 gave the air in the last step.
    flame_divergence: f32,
    flame_front: FlameFront,
    watch: Stopwatch,
    /// In voxels a second.
    wind: Vec3,
    top_speed: f32,
    time: f64,
    /// Why an earlier frame stopped half done.
    failure: Option<Error>,
}

impl Simulation {
    /// Still, clear air.
    pub fn new(config: Config) -> Result<Self, Error> {
        let config = config.checked()?;
        let Config { tolerance, max_sweeps, seed, .. } = config;
        let (domain, device, obstacles) =
            (config.domain(), config.device.as_ref(), Obstacles::none(&config));
        let (mut backend, solver): (_, Box<dyn Solver>) = match config.method {
            Method::Cached => (
                backend_on(device, &domain, &obstacles.boundaries),
                Box::new(Cached::new(
                    &domain,
                    SolveOptions { tolerance, max_sweeps, walks: Some(seed) },
                )),
            ),
            // Only the estimators run on the device.
            Method::Pointwise { sampling, caching } => (
                backend_on(None, &domain, &obstacles.boundaries),
                pointwise::solver(&domain, device, sampling, caching)?,
            ),
        };
        backend.reserve()?;
        Ok(Self {
            backend,
            solver,
            obstacles,
            emitters: PlacedEmitters::default(),
            sinks: PlacedSinks::default(),
            forces: PlacedForces::default(),
            flame_divergence: 0.0,
            flame_front: FlameFront::default(),
            watch: Stopwatch::default(),
            wind: Vec3::ZERO,
            top_speed: 0.0,
            time: 0.0,
            failure: None,
            config,
        })
    }

    /// Advances to the end of `frame`. A body that was not in the last frame is at rest in this
    /// one.
    ///
    /// A frame with a bad number, name or kind of mesh is refused, and changes nothing. Any other
    /// error leaves the frame half done, and is given again by every later call.
    pub fn advance(&mut self, frame: &Frame, cancel: &AtomicBool) -> Result<FrameStats, Error> {
        self.failure.clone().map_or(frame.check(&self.config.grid), Err)?;
        self.run(frame, cancel).inspect_err(|error| self.failure = Some(error.clone()))
    }

    fn run(&mut self, frame: &Frame, cancel: &AtomicBool) -> Result<FrameStats, Error> {
        self.begin_frame(frame);
        let (wind, least_steps) = (self.open_wind(frame), self.least_steps());
        let wind_change = if self.time == 0.0 { Vec3::ZERO } else { self.wind - wind };
        let parts = self.parts();
        let (mut stats, mut phase) = (FrameStats::default(), 0.0);
        while phase < 1.0 {
            // What is left of the frame is cut evenly, at the speed that the air has now.
            let speed = self.top_speed.max(self.emitters.top_speed() / self.config.grid.voxel_size);
            let steps = least_steps
                .max(speed * frame.duration / self.config.cfl)
                .max(self.solver.least_step_rate() * frame.duration);
            let substeps = (f64::from(steps) * (1.0 - phase) / parts.len() as f64)
                .ceil()
                .clamp(1.0, f64::from(self.config.max_substeps - stats.substeps));
            for (done, &part) in parts.iter().enumerate() {
                let left = substeps * parts.len() as f64 - done as f64;
                let end = if left > 1.0 { phase + (1.0 - phase) / left } else { 1.0 };
                let wind = wind + wind_change * (1.0 - end as f32);
                self.step(frame, (phase..end, part), wind, &mut stats, cancel)?;
                phase = end;
            }
            stats.substeps += 1;
        }
        self.backend
            .host()
            .fields()
            .into_iter()
            .try_for_each(|field| self.backend.download(field))?;
        let scalars = &self.backend.host().scalars;
        let carried = scalars.of_kind(Kind::Amount).chain(scalars.of_kind(Kind::Intensive));
        if !carried.map(|scalar| scalars[scalar].largest()).sum::<f32>().is_finite() {
            return Err(Error::Unstable);
        }
        stats.top_speed = self.top_speed * self.config.grid.voxel_size;
        Ok(stats)
    }

    fn begin_frame(&mut self, frame: &Frame) {
        self.obstacles.begin_frame(&self.config, &frame.obstacles, &frame.motions.obstacles);
        self.emitters.begin_frame(&self.config.grid, frame);
        self.forces.begin_frame(&self.config.grid, frame);
        // The estimators take a source at any strength, and pay for each of its cells.
        let step_rate = (self.config.method == Method::Cached)
            .then(|| self.config.max_substeps as f32 / frame.duration);
        self.sinks.begin_frame(&self.config.grid, &frame.sinks, &frame.motions.sinks, step_rate);
    }

    fn step(
        &mut self,
        frame: &Frame,
        (phases, part): (Range<f64>, Part),
        wind: Vec3,
        stats: &mut FrameStats,
        cancel: &AtomicBool,
    ) -> Result<(), Error> {
        let Self { config, solver, obstacles, emitters, sinks, forces, watch, .. } = self;
        let (backend, domain) = (&mut *self.backend, &config.domain());
        let seconds = frame.duration * (phases.end - phases.start) as f32;
        let mut has_impulse = self.time == 0.0;
        self.time += f64::from(seconds);

        check_cancel(cancel)?;
        watch.time(Phase::Obstacles, || {
            obstacles.step(config, phases.clone(), frame.duration, emitters, |cells| {
                holds_matter(backend, cells)
            })
        })?;
        let boundaries = &obstacles.boundaries;
        let step = &Step {
            domain,
            frame,
            boundaries,
            seconds,
            time: self.time,
            part,
            has_impulse,
            cancel,
        };

        check_cancel(cancel)?;
        watch.time(Phase::Advection, || {
            backend.set_boundaries(boundaries);
            solver.advect(backend, Divergence::new(&sinks.sources, self.flame_divergence), step)
        })?;

        watch.time(Phase::Forces, || {
            solver::add_wind(backend, wind - std::mem::replace(&mut self.wind, wind), step);
            solver::decay(backend, step);
            for emission in emitters.emissions(step, phases.end == 1.0) {
                has_impulse |= emission.is_impulse();
                solver::emit(backend, &emission, step)?;
            }
            solver::clear_outflows(backend, &emitters.outflows, step);
            self.flame_divergence = solver::burn(backend, &mut self.flame_front, step);
            forces.place(phases.clone(), step);
            solver::add_forces(backend, forces, step)
        })?;

        check_cancel(cancel)?;
        watch.time(Phase::Diffusion, || solver.diffuse(backend, step))?;

        let step = &Step { has_impulse, ..*step };
        self.top_speed = watch.time(Phase::Projection, || {
            stats.warn(sinks.place(phases, frame.duration, &boundaries.after));
            let of_sinks = ..sinks.sources.len();
            sinks.sources.extend(&emitters.normal_sources.sources);
            let divergence = Divergence {
                sinks: &sinks.sources[of_sinks],
                ..Divergence::new(&sinks.sources, self.flame_divergence)
            };
            solver.project(backend, divergence, step, stats)?;
            backend.top_speed()
        })?;
        if self.top_speed < RUNAWAY { Ok(()) } else { Err(Error::Unstable) }
    }

    /// The steps that make up one substep.
    fn parts(&self) -> &'static [Part] {
        match self.config.advection {
            Advection::Reflection(_) => &[Part::FirstHalf, Part::SecondHalf],
            _ => &[Part::Whole],
        }
    }

    /// The wind in voxels a second, less what would blow into a closed side.
    fn open_wind(&self, frame: &Frame) -> Vec3 {
        let is_open = [0, 2, 4]
            .map(|side| !self.config.closed_sides[side] && !self.config.closed_sides[side + 1]);
        Vec3::select(is_open.into(), frame.wind / self.config.grid.voxel_size, Vec3::ZERO)
    }

    /// The steps that this frame's obstacles and emitters need, whatever the air does.
    fn least_steps(&self) -> f32 {
        if self.config.max_substeps == 1 {
            return 1.0;
        }
        (self.obstacles.travel(&self.config) / self.config.cfl).max(self.emitters.chords())
    }
}

/// For each of `cells`, whether it has any smoke or fuel.
fn holds_matter(backend: &mut dyn Backend, cells: &[usize]) -> Result<Vec<bool>, Error> {
    let amounts = backend.host().scalars.of_kind(Kind::Amount);
    amounts.clone().try_for_each(|scalar| backend.download(FieldId::Scalar(scalar)))?;
    let scalars = &backend.host().scalars;
    let holds = |&cell: &usize| amounts.clone().any(|scalar| scalars[scalar].data[cell] > 0.0);
    Ok(cells.iter().map(holds).collect())
}
