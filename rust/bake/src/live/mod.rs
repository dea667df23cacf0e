//! A simulation for a viewport. It stores nothing, and its domain may change between two frames.

mod resample;

use std::sync::atomic::AtomicBool;
use std::time::Instant;

use smokewalk_core::{self as solver, Motion, Motions, Simulation};

use crate::brick::{Brick, bricks_of};
use crate::error::{Result, invalid};
use crate::{Domain, Frame, Space, memory};

/// A simulation that runs on the CPU, and carries its smoke over when its voxels or settings change.
#[derive(Default)]
pub struct Live(Option<Running>);

struct Running {
    domain: Domain,
    simulation: Simulation,
    last_frame: solver::Frame,
}

/// What one frame of a [`Live`] simulation gave.
#[derive(Debug)]
pub struct LiveFrame {
    /// The smoke and the flames.
    pub bricks: Vec<Brick>,
    /// The wall time of the step and the bricks, without that of a change of domain.
    pub seconds: f64,
    /// The finest voxels that were simulated.
    pub active_voxels: u64,
    /// Things that the user should know.
    pub warnings: Vec<String>,
}

impl Live {
    /// Advances to the end of `frame`. After a `cut`, the bodies jump to their places and push no air.
    ///
    /// If the solver fails or is cancelled, the next frame starts in clear air.
    pub fn advance(
        &mut self,
        domain: &Domain,
        frame: &Frame,
        cut: bool,
        cancel: &AtomicBool,
    ) -> Result<LiveFrame> {
        if domain.space() != Space::Volume {
            return Err(invalid!("a live simulation needs a 3D domain. Use Simulation in 2D"));
        }
        let mut frame = frame.resolve(domain)?;
        if cut {
            frame.motions = cuts(&frame);
        }
        let mut simulation = match self.0.take() {
            Some(old) if old.domain.config() == domain.config() => old.simulation,
            Some(old) => {
                let new = resample::onto(domain, &old.simulation, old.last_frame, cancel)?;
                drop(old.simulation);
                memory::release_freed();
                new
            }
            None => Simulation::new(domain.config())?,
        };
        let started = Instant::now();
        let warnings = domain.advance(&mut simulation, &frame, cancel)?.warnings;
        let (bricks, active_voxels) = (bricks_of(&simulation), simulation.usage().active_voxels);
        self.0 = Some(Running { domain: domain.clone(), simulation, last_frame: frame });
        Ok(LiveFrame { bricks, seconds: started.elapsed().as_secs_f64(), active_voxels, warnings })
    }

    /// Removes all the smoke, and gives its memory back to the system.
    pub fn clear(&mut self) {
        if self.0.take().is_some() {
            memory::release_freed();
        }
    }
}

/// The motions by which every body starts `frame` where it ends it.
fn cuts(frame: &solver::Frame) -> Motions {
    let of_body = |body: &solver::Body| (body.name.clone(), Motion::Cut(body.transform));
    let clouds = frame.clouds.iter().map(|each| &each.body);
    let clouds = clouds.map(|cloud| (cloud.name.clone(), Motion::Cut(cloud.transform)));
    let of_sink = |sink: &solver::Sink| match &sink.place {
        solver::Place::Body(body) => of_body(body),
        solver::Place::Point { name, position } => {
            (name.clone(), Motion::Cut(glam::Affine3A::from_translation(*position)))
        }
    };
    Motions {
        emitters: frame.emitters.iter().map(|each| of_body(&each.body)).chain(clouds).collect(),
        obstacles: frame.obstacles.iter().map(of_body).collect(),
        sinks: frame.sinks.iter().map(of_sink).collect(),
        outflows: frame.outflows.iter().map(of_body).collect(),
        guides: frame.forces.guides.iter().map(|each| of_body(&each.body)).collect(),
    }
}
