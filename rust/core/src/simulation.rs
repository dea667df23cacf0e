//! The step: move the obstacles, advect, emit and add buoyancy, project.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use glam::Vec3;

use crate::air::Air;
use crate::emission::{Moment, Sources};
use crate::field::{Field, Layout};
use crate::obstacles::Obstacles;
use crate::projection::{Effort, Outcome, Projector};
use crate::transport::Transport;
use crate::{Config, Error, Frame, FrameStats, Grid};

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
    obstacles: Obstacles,
    transport: Transport,
    projector: Option<Projector>,
    scratch: [Field; 3],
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
        config.check()?;
        let layout = Layout::new(config.grid.dims);
        Ok(Self {
            air: Air::new(layout),
            sources: Sources::default(),
            obstacles: Obstacles::none(&config),
            transport: Transport::new(layout, config.advection),
            projector: None,
            scratch: [(); 3].map(|()| Field::new(layout)),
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
    /// A frame that is refused as [`Error::Invalid`] changes nothing. Any other error leaves the
    /// frame half done, and is given again by every later call.
    pub fn advance(&mut self, frame: &Frame, cancel: &AtomicBool) -> Result<FrameStats, Error> {
        self.failure.clone().map_or(frame.check(), Err)?;
        self.run(frame, cancel).inspect_err(|error| self.failure = Some(error.clone()))
    }

    fn run(&mut self, frame: &Frame, cancel: &AtomicBool) -> Result<FrameStats, Error> {
        self.obstacles.begin_frame(&self.config, &frame.obstacles);
        self.sources.begin_frame(&self.config.grid, &frame.emitters);
        let (wind, least_pace) = (self.open_wind(frame), self.least_pace());
        let gust = if self.time == 0.0 { Vec3::ZERO } else { self.wind - wind };
        let (mut stats, mut phase) = (FrameStats::default(), 0.0);
        while phase < 1.0 {
            // What is left of the frame is cut evenly, at the pace that the air has now.
            let pace = least_pace.max(self.top_speed * frame.duration / self.config.cfl);
            let steps = (f64::from(pace) * (1.0 - phase))
                .ceil()
                .clamp(1.0, f64::from(self.config.max_substeps - stats.substeps));
            let end = if steps > 1.0 { phase + (1.0 - phase) / steps } else { 1.0 };
            self.step(frame, phase..end, wind + gust * (1.0 - end as f32), &mut stats, cancel)?;
            phase = end;
        }
        stats.top_speed = self.top_speed * self.config.grid.voxel_size;
        Ok(stats)
    }

    fn step(
        &mut self,
        frame: &Frame,
        phases: Range<f64>,
        wind: Vec3,
        stats: &mut FrameStats,
        cancel: &AtomicBool,
    ) -> Result<(), Error> {
        let go_on = || if cancel.load(Ordering::Relaxed) { Err(Error::Cancelled) } else { Ok(()) };
        let (step, voxel_size) =
            (frame.duration * (phases.end - phases.start) as f32, self.config.grid.voxel_size);
        let ends_frame = phases.end == 1.0;
        self.time += f64::from(step);

        go_on()?;
        self.obstacles.step(
            &self.config,
            phases,
            frame.duration,
            &mut self.sources,
            &self.air.density,
        );
        let passage = &self.obstacles.passage;

        go_on()?;
        let Config { tolerance, max_sweeps, seed, .. } = self.config;
        let is_kept =
            self.projector.as_ref().is_some_and(|old| Arc::ptr_eq(&old.boundary, &passage.after));
        // Much of setting up a projection takes one thread, so it runs beside the advection.
        let (projector, ()) = rayon::join(
            || match self.projector.take() {
                Some(kept) if is_kept => kept,
                old => Projector::new(
                    passage.after.clone(),
                    Effort { tolerance, max_sweeps, walks: Some(seed) },
                    old,
                ),
            },
            || self.transport.advect(&mut self.air, passage, step, &mut self.scratch),
        );
        let projector = self.projector.insert(projector);

        go_on()?;
        self.air.velocity.add(wind - std::mem::replace(&mut self.wind, wind));
        let gravity = frame.gravity / voxel_size;
        let lift = [frame.buoyancy, -frame.smoke_weight].map(|share| share * gravity.length());
        let moment =
            Moment { links: &passage.after.links, voxel_size, step, time: self.time, lift, seed };
        self.sources.emit(&mut self.air, &moment, ends_frame);
        self.air.add_buoyancy(gravity * step, frame.smoke_weight, frame.buoyancy);
        self.air.velocity.close(self.config.closed_sides);

        let outcome = projector.project(
            &mut self.air.velocity,
            is_kept.then_some(step),
            &mut self.scratch[0],
            cancel,
        )?;
        record(stats, &outcome, projector.pistons());
        self.top_speed = self.air.velocity.top_speed();
        if self.top_speed * frame.duration < RUNAWAY { Ok(()) } else { Err(Error::Unstable) }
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

    /// The voxels.
    pub fn grid(&self) -> Grid {
        self.config.grid
    }

    /// The smoke. It is exactly 0 in clear air and in solids.
    pub fn density(&self) -> &Field {
        &self.air.density
    }

    /// The temperature above ambient.
    pub fn temperature(&self) -> &Field {
        &self.air.temperature
    }

    /// Writes the velocity at the centres of the voxels `(x, y, z)`, in metres a second.
    pub fn velocity_row(&self, x: usize, y: usize, z: Range<usize>, out: &mut [Vec3]) {
        let (layout, half) = (self.air.velocity.layout(), self.config.grid.voxel_size / 2.0);
        let faces = |side: usize| {
            &self.air.velocity.0[side / 2].data[layout.face(layout.row(x, y), side)..][z.clone()]
        };
        let (u0, u1, v0, v1, w0, w1) = (faces(0), faces(1), faces(2), faces(3), faces(4), faces(5));
        for (i, out) in out[..z.len()].iter_mut().enumerate() {
            *out = Vec3::new(u0[i] + u1[i], v0[i] + v1[i], w0[i] + w1[i]) * half;
        }
    }
}

fn record(stats: &mut FrameStats, outcome: &Outcome, pistons: &[String]) {
    stats.substeps += 1;
    stats.sweeps += outcome.sweeps;
    stats.remaining_flux = stats.remaining_flux.max(outcome.remaining_flux);
    for name in pistons {
        let warning = format!(
            "\"{name}\" changes the volume of a sealed space, so the air in there was squeezed or \
             stretched evenly: give the space an opening"
        );
        if !stats.warnings.contains(&warning) {
            stats.warnings.push(warning);
        }
    }
}
