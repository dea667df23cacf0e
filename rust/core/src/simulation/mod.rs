//! The step: move the obstacles, advect, emit, burn and add forces, diffuse, project.

mod cached;
mod checkpoint;
mod results;
mod step;
mod stopwatch;
mod survey;

use std::ops::Range;
use std::sync::atomic::AtomicBool;

use glam::Vec3;

pub use self::cached::Cached;
pub use self::step::{Influences, Part, Solver, Step};
use self::stopwatch::{Phase, Stopwatch};
pub use self::survey::{expected_step_seconds, solid_voxels};
use crate::air::Air;
use crate::emission::{Sinks, Sources};
use crate::error::go_on;
use crate::field::{Field, Layout};
use crate::forces::Pushers;
use crate::obstacles::Obstacles;
use crate::transport::Transport;
use crate::{Advection, Config, Error, Frame, FrameStats, Method, pointwise};

/// The angle that an emitter may turn through in a step. Its trail within a step is straight.
const EMITTER_TURN: f32 = 0.4;
/// Air that crosses this many voxels in a frame has blown up.
const RUNAWAY: f32 = 1e7;

/// Smoke in a box of air.
///
/// The same configuration and frames give the same voxels on any number of threads.
pub struct Simulation {
    config: Config,
    air: Air,
    sources: Sources,
    sinks: Sinks,
    pushers: Pushers,
    obstacles: Obstacles,
    transport: Transport,
    solver: Box<dyn Solver>,
    scratch: [Field; 3],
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
        let layout = Layout::new(config.grid.dims);
        Ok(Self {
            air: Air::new(layout),
            sources: Sources::default(),
            sinks: Sinks::default(),
            pushers: Pushers::default(),
            obstacles: Obstacles::none(&config),
            transport: Transport::new(layout, config.scheme()),
            solver: match (config.method, &config.device) {
                (Method::Cached, None) => Box::new(Cached::new(&config)),
                (Method::Cached, Some(device)) => device.0.solver(&config)?,
                (Method::Pointwise { sampling, caching }, _) => {
                    pointwise::solver(&config, sampling, caching)?
                }
            },
            scratch: [(); 3].map(|()| Field::new(layout)),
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
        let (wind, least_pace) = (self.open_wind(frame), self.least_pace());
        let gust = if self.time == 0.0 { Vec3::ZERO } else { self.wind - wind };
        let parts = self.parts();
        let (mut stats, mut phase) = (FrameStats::default(), 0.0);
        while phase < 1.0 {
            // What is left of the frame is cut evenly, at the pace that the air has now.
            let pace = least_pace.max(self.top_speed * frame.duration / self.config.cfl);
            let substeps = (f64::from(pace) * (1.0 - phase) / parts.len() as f64)
                .ceil()
                .clamp(1.0, f64::from(self.config.max_substeps - stats.substeps));
            for (done, &part) in parts.iter().enumerate() {
                let left = substeps * parts.len() as f64 - done as f64;
                let end = if left > 1.0 { phase + (1.0 - phase) / left } else { 1.0 };
                let wind = wind + gust * (1.0 - end as f32);
                self.step(frame, (phase..end, part), wind, &mut stats, cancel)?;
                phase = end;
            }
            stats.substeps += 1;
        }
        self.solver.fetch(&mut self.air)?;
        if !self.air.is_finite() {
            return Err(Error::Unstable);
        }
        stats.top_speed = self.top_speed * self.config.grid.voxel_size;
        Ok(stats)
    }

    fn begin_frame(&mut self, frame: &Frame) {
        self.obstacles.begin_frame(&self.config, &frame.obstacles);
        self.sources.begin_frame(&self.config.grid, frame);
        self.pushers.begin_frame(&self.config.grid, &frame.forces);
        self.sinks.begin_frame(&self.config.grid, &frame.sinks);
    }

    fn step(
        &mut self,
        frame: &Frame,
        (phases, part): (Range<f64>, Part),
        wind: Vec3,
        stats: &mut FrameStats,
        cancel: &AtomicBool,
    ) -> Result<(), Error> {
        let Self {
            config,
            air,
            sources,
            sinks,
            pushers,
            obstacles,
            transport,
            solver,
            scratch,
            watch,
            ..
        } = self;
        let seconds = frame.duration * (phases.end - phases.start) as f32;
        self.time += f64::from(seconds);

        go_on(cancel)?;
        let holds_smoke = |cells: &[usize]| {
            solver.fetch_smoke(air)?;
            Ok(cells.iter().map(|&cell| air.holds_matter(cell)).collect())
        };
        watch.time(Phase::Obstacles, || {
            obstacles.step(config, phases.clone(), frame.duration, sources, holds_smoke)
        })?;
        let (passage, time) = (&obstacles.passage, self.time);
        let step = Step { config, frame, passage, seconds, time, part, cancel };

        go_on(cancel)?;
        watch.time(Phase::Advection, || {
            solver.advect(air, transport, &sinks.drains, &step, scratch)
        })?;

        let gust = wind - std::mem::replace(&mut self.wind, wind);
        watch.time(Phase::Forces, || {
            let doses = &sources.doses(&step, phases.end == 1.0);
            pushers.place(phases.clone(), &step);
            solver.add_forces(air, Influences { gust, doses, sources, pushers }, &step, scratch)
        })?;

        go_on(cancel)?;
        watch.time(Phase::Diffusion, || solver.diffuse(air, &step, scratch))?;

        self.top_speed = watch.time(Phase::Projection, || {
            stats.warn(sinks.place(phases, frame.duration, &passage.after));
            sinks.drains.extend(&sources.springs.drains);
            solver.project(air, &sinks.drains, &step, scratch, stats)?;
            solver.top_speed(air)
        })?;
        if self.top_speed * frame.duration < RUNAWAY { Ok(()) } else { Err(Error::Unstable) }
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
    fn least_pace(&self) -> f32 {
        if self.config.max_substeps == 1 {
            return 1.0;
        }
        (self.obstacles.travel(&self.config) / self.config.cfl)
            .max(self.sources.turn() / EMITTER_TURN)
    }
}
