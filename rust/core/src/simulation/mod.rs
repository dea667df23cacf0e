//! A simulation: cuts each frame into steps, and takes each step's substeps in turn.

mod adapt;
mod checkpoint;
mod config;
mod cycle;
mod exchange;
mod fetching;
mod obstacles;
mod overlaps;
mod patch;
mod patches;
mod regrid;
mod results;
mod scenery;
mod seams;
mod staging;
mod stopwatch;
mod survey;
mod totals;
mod usage;
mod weights;

use std::ops::Range;
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, OnceLock};

use glam::Vec3;

pub use self::checkpoint::{Outline, StoredField, StoredValues};
pub use self::config::Config;
pub use self::fetching::VELOCITY_MARGIN;
use self::obstacles::Obstacles;
use self::patch::{Moment, Patch};
use self::patches::Patches;
pub use self::results::PatchView;
use self::scenery::Scenery;
pub use self::staging::{expected_step_seconds, solid_voxels};
use self::stopwatch::{Phase, Stopwatch};
pub use self::usage::Usage;
use crate::cpu::Spares;
use crate::error::check_cancel;
use crate::fields::{Scalar, Scalars};
use crate::grid::TILE;
use crate::levels::Site;
use crate::scene::Domain;
use crate::solver::{Cached, SolveOptions, Solver};
use crate::time_step::Part;
use crate::{Advection, Block, Error, Extent, Frame, FrameStats, Method, pointwise};

/// Air that crosses this many voxels in a second has blown up, or soon would: its square is near
/// the end of single precision. A strong sink in a small domain can ask for nearly as much.
const RUNAWAY: f32 = 1e18;

/// Smoke in the air.
///
/// The air is held in dense boxes, the patches. A dense simulation is the case with one.
///
/// The same configuration and frames give the same voxels on any number of threads.
pub struct Simulation {
    config: Config,
    patches: Patches,
    spares: Arc<Spares>,
    scenery: Scenery,
    watch: Stopwatch,
    /// In voxels a second.
    wind: Vec3,
    time: f64,
    /// Whether the next substep may take smoke across an open side of a patch.
    may_spill: bool,
    memory_limit: fn(Usage) -> u64,
    /// The scalars in the box of a sparse simulation, once they have been asked for.
    assembled: OnceLock<Scalars>,
    /// Why an earlier frame stopped half done.
    failure: Option<Error>,
}

impl Simulation {
    /// Still, clear air.
    pub fn new(config: Config) -> Result<Self, Error> {
        let mut simulation = Self::empty(config.checked()?);
        let Self { config, spares, patches, .. } = &mut simulation;
        let mut site = config.whole_box();
        if config.extent != Extent::Dense {
            let tile = site.block.pieces(TILE).next().unwrap_or(site.block);
            site = Site::alone(site.level, tile);
        }
        let domain = config.domain_of(&site, false);
        let mut patch = Patch::new(
            (config, spares),
            (site, domain),
            Obstacles::none(&domain),
            solver(config, &domain)?,
        );
        patch.backend.reserve()?;
        patches.all.push(patch);
        let weighings = patches.start_weighing();
        patches.finish_weighing(weighings).map(|()| simulation)
    }

    /// With no patches yet.
    fn empty(config: Config) -> Self {
        Self {
            patches: Patches { all: Vec::new(), in_parallel: config.device.is_none() },
            spares: Arc::default(),
            scenery: Scenery::new(&config),
            watch: Stopwatch::default(),
            wind: Vec3::ZERO,
            time: 0.0,
            may_spill: false,
            memory_limit: |_| u64::MAX,
            assembled: OnceLock::new(),
            failure: None,
            config,
        }
    }

    /// Advances to the end of `frame`. A body that was not in the last frame is at rest in this
    /// one.
    ///
    /// A frame with a bad number, name or kind of mesh is refused, and changes nothing. Any other
    /// error leaves the frame half done, and is given again by every later call.
    pub fn advance(&mut self, frame: &Frame, cancel: &AtomicBool) -> Result<FrameStats, Error> {
        let stats = self.advance_unread(frame, cancel)?;
        self.fetch_all().inspect_err(|error| self.failure = Some(error.clone())).map(|()| stats)
    }

    /// The same, but a device keeps the fields. Only what has then been [fetched](Self::fetch_smoke) may
    /// be read.
    pub fn advance_unread(
        &mut self,
        frame: &Frame,
        cancel: &AtomicBool,
    ) -> Result<FrameStats, Error> {
        self.failure.clone().map_or(frame.check(&self.config.grid), Err)?;
        self.run(frame, cancel).inspect_err(|error| self.failure = Some(error.clone()))
    }

    fn run(&mut self, frame: &Frame, cancel: &AtomicBool) -> Result<FrameStats, Error> {
        self.begin_frame(frame);
        let (wind, mut least_steps) = (self.open_wind(frame), self.least_steps());
        let wind_change = if self.time == 0.0 { Vec3::ZERO } else { self.wind - wind };
        let parts = self.parts();
        let (mut stats, mut phase) = (FrameStats::default(), 0.0);
        while phase < 1.0 {
            let left = (phase, self.config.max_substeps - stats.substeps);
            let mut substeps = self.substeps(frame, left, least_steps);
            if self.config.extent != Extent::Dense {
                let started = Stopwatch::start();
                if self.adapt(frame, &(phase..phase + (1.0 - phase) / substeps))? {
                    least_steps = least_steps.max(self.least_steps());
                    substeps = substeps.max(self.substeps(frame, left, least_steps));
                }
                self.watch.count(Phase::Obstacles, started);
            }
            for (done, &part) in parts.iter().enumerate() {
                let left = substeps * parts.len() as f64 - done as f64;
                let end = if left > 1.0 { phase + (1.0 - phase) / left } else { 1.0 };
                let wind = wind + wind_change * (1.0 - end as f32);
                self.step(frame, (phase..end, part), wind, &mut stats, cancel)?;
                phase = end;
            }
            stats.substeps += 1;
        }
        let peaks =
            Scalar::ALL.into_iter().filter(|own| own.leads()).map(|scalar| self.peak(scalar));
        if !peaks.sum::<f32>().is_finite() {
            return Err(Error::Unstable);
        }
        let speeds =
            self.patches.iter().map(|patch| patch.top_speed() * patch.domain.grid.voxel_size);
        stats.top_speed = speeds.fold(0.0, f32::max);
        Ok(stats)
    }

    fn begin_frame(&mut self, frame: &Frame) {
        self.assembled.take();
        let blocks = self.patches.fine().iter().map(|patch| patch.site.block);
        self.scenery.begin_frame(blocks.fold(self.patches[0].site.block, Block::joined), frame);
        self.patches
            .iter_mut()
            .for_each(|patch| patch.begin_frame(&self.config, &self.scenery, frame));
    }

    /// Cuts what is left of the frame after `phase` evenly into at `most` so many substeps, at the speed
    /// that the air has now.
    fn substeps(&self, frame: &Frame, (phase, most): (f64, u32), least_steps: f32) -> f64 {
        let steps = |patch: &Patch| {
            let speed = patch
                .top_speed()
                .max(patch.actors.emitters.top_speed() / self.config.grid.voxel_size);
            (speed * frame.duration
                / (self.config.cfl * patch.solver.cfl_share(self.config.advection)))
            .max(patch.solver.least_step_rate() * frame.duration)
        };
        let steps = self.patches.iter().map(steps).fold(least_steps, f32::max);
        (f64::from(steps) * (1.0 - phase) / self.parts().len() as f64)
            .ceil()
            .clamp(1.0, f64::from(most))
    }

    fn step(
        &mut self,
        frame: &Frame,
        (phases, part): (Range<f64>, Part),
        wind: Vec3,
        stats: &mut FrameStats,
        cancel: &AtomicBool,
    ) -> Result<(), Error> {
        let bounds = self.config.bounds();
        let Self { patches, scenery, watch, .. } = self;
        let (seconds, has_impulse) =
            (frame.duration * (phases.end - phases.start) as f32, self.time == 0.0);
        self.time += f64::from(seconds);
        let gust = wind - std::mem::replace(&mut self.wind, wind);
        let mut moment =
            Moment { frame, phases, seconds, time: self.time, part, has_impulse, gust, cancel };

        check_cancel(cancel)?;
        watch.time(Phase::Obstacles, || {
            patches.ascend(|patch, finer| patch.move_objects(scenery, finer, &moment))?;
            patches.couple()
        })?;

        check_cancel(cancel)?;
        watch.time(Phase::Advection, || {
            let open_sides = self.config.open_sides();
            let totals =
                self.may_spill.then(|| patches.totals_after(seconds, &open_sides)).transpose()?;
            patches.each(|patch| patch.advect(&moment).map(|()| patch.crop(bounds)))?;
            let Some(totals) = totals else { return patches.admit_inflow(&moment) };
            let weighings = patches.start_weighing();
            patches.request_intakes(&totals);
            patches.admit_inflow(&moment)?;
            patches.finish_weighing(weighings)?;
            patches.restore_totals(totals, seconds)
        })?;

        moment.has_impulse |= watch.time(Phase::Forces, || {
            let (impulses, blobs): (Vec<_>, Vec<_>) =
                patches.each(|patch| patch.act(&moment))?.into_iter().unzip();
            let blobs: Vec<_> = blobs.into_iter().flatten().collect();
            patches
                .iter_mut()
                .try_for_each(|patch| patch.feel(&blobs))
                .map(|()| impulses.contains(&true))
        })?;

        check_cancel(cancel)?;
        watch.time(Phase::Diffusion, || {
            patches.each(|patch| patch.diffuse(&moment).map(|()| patch.crop(bounds)))
        })?;

        watch.time(Phase::Projection, || {
            patches.join_seams(&patches.scalars());
            patches.place_sinks(&moment, bounds, stats);
            moment.has_impulse |= patches.follow_sinks(&moment)?;
            let weighs = self.config.extent != Extent::Dense || moment.phases.end == 1.0;
            patches.project(&moment, weighs, stats)
        })?;
        if patches.iter().all(|patch| patch.top_speed() < RUNAWAY) {
            Ok(())
        } else {
            Err(Error::Unstable)
        }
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
        let travel = self.patches.iter().map(|patch| patch.obstacles.travel()).fold(0.0, f32::max);
        (travel / self.config.cfl).max(self.patches[0].actors.emitters.chords())
    }
}

/// The solver of a patch that starts from rest.
fn solver(config: &Config, domain: &Domain) -> Result<Box<dyn Solver>, Error> {
    let &Config { tolerance, max_sweeps, seed, .. } = config;
    match config.method {
        Method::Cached => Ok(Box::new(Cached::new(
            domain,
            SolveOptions { tolerance, max_sweeps, walks: Some(seed) },
        ))),
        Method::Pointwise { sampling, caching } => {
            pointwise::solver(domain, config.device.as_ref(), sampling, caching)
        }
    }
}
