//! What can be told of a frame without simulating it.

use std::sync::atomic::AtomicBool;

use super::Simulation;
use super::patch::Moment;
use crate::{Config, Error, Extent, Frame, FrameStats, Method};

impl Simulation {
    /// Still, clear air in the whole box round the objects of `frame`, and the first step.
    fn staged<'a>(config: &Config, frame: &'a Frame) -> Result<(Self, Moment<'a>), Error> {
        static NEVER: AtomicBool = AtomicBool::new(false);
        let mut staged = Self::new(Config { extent: Extent::Dense, ..config.clone() })?;
        frame.check(&config.grid)?;
        staged.begin_frame(frame);
        let (part, seconds) = (staged.parts()[0], frame.duration / staged.parts().len() as f32);
        let moment = Moment {
            frame,
            phases: 0.0..1.0,
            seconds,
            time: 0.0,
            part,
            has_impulse: true,
            gust: glam::Vec3::ZERO,
            cancel: &NEVER,
        };
        staged.patches[0].move_objects(&staged.scenery, &[], &moment)?;
        staged.patches.place_sinks(&moment, config.grid.block(), &mut FrameStats::default());
        Ok((staged, moment))
    }
}

/// About how long a substep takes with the pointwise method on the current rayon pool, from the
/// time of a few samples. Gives nothing for the cached method, and refuses what a simulation would.
pub fn expected_step_seconds(config: &Config, frame: &Frame) -> Result<Option<f64>, Error> {
    if config.method == Method::Cached {
        return Ok(None);
    }
    let (staged, moment) = Simulation::staged(&config.clone().checked()?, frame)?;
    let patch = &staged.patches[0];
    let step = moment.on(&patch.domain, &patch.obstacles.boundaries);
    let one = patch.solver.expected_seconds(&patch.actors.sinks.sources, &step)?;
    Ok(one.map(|seconds| seconds * staged.parts().len() as f64))
}

/// For a picture: whether each voxel, indexed x, y, z, is in a solid of `frame`. If all its emitters
/// are in rooms, the air outside those counts as solid too.
pub fn solid_voxels(config: &Config, frame: &Frame) -> Result<Vec<bool>, Error> {
    let (staged, _) = Simulation::staged(
        &Config { method: Method::Cached, device: None, ..config.clone() },
        frame,
    )?;
    let boundary = staged.patches[0].boundary();
    let (crossings, layout) = (&boundary.crossings, boundary.layout());
    let is_enclosed = |region: usize| crossings.enclosure[region] > 0.5;
    let emitters = staged.patches[0].actors.emitters.cells().filter(|&cell| layout.contains(cell));
    let regions =
        emitters.map(|cell| crossings.regions.at(cell)).filter(|&region| !boundary.solid[region]);
    let is_indoors = regions.map(is_enclosed).reduce(|a, b| a && b).unwrap_or(false);
    let runs = crossings.regions.runs.iter().flat_map(|run| {
        let is_solid = boundary.solid[run.region] || (is_indoors && !is_enclosed(run.region));
        std::iter::repeat_n(is_solid, run.cells.len())
    });
    Ok(runs.collect())
}
