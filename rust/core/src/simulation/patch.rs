//! One dense box of air, and the substeps that it takes by itself.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::{IVec3, Vec3};

use super::Config;
use super::obstacles::Obstacles;
use super::scenery::Scenery;
use super::weights::{Weighing, Weights};
use crate::backend::{Backend, Pending};
use crate::boundary_motion::BoundaryMotion;
use crate::combustion::FlameFront;
use crate::cpu::{Spares, backend_sharing};
use crate::divergence::{Divergence, DivergenceSource};
use crate::emission::{PlacedEmitters, PlacedSinks, VortexBlob};
use crate::fields::{FieldId, Kind, VelocityId};
use crate::forces::PlacedForces;
use crate::geometry::{Boundary, Crossings};
use crate::grid::largest;
use crate::levels::{Coupling, Remainder, Site};
use crate::scene::Domain;
use crate::solver::{self, Solver};
use crate::time_step::{Part, Step};
use crate::{Block, Error, Frame, Grid, Method};

/// A step, as all patches see it.
pub(super) struct Moment<'a> {
    pub frame: &'a Frame,
    /// The part of the frame that it covers.
    pub phases: Range<f64>,
    pub seconds: f32,
    pub time: f64,
    pub part: Part,
    pub has_impulse: bool,
    /// The change of the wind, in voxels a second.
    pub gust: Vec3,
    pub cancel: &'a AtomicBool,
}

pub(super) struct Patch {
    pub site: Site,
    pub domain: Domain,
    pub backend: Box<dyn Backend>,
    pub solver: Box<dyn Solver>,
    pub obstacles: Obstacles,
    /// A coarse patch has none.
    pub actors: Actors,
    /// The place of its parent among the patches, and how their cells belong together.
    pub parent: Option<(usize, Coupling)>,
    /// The pressure that its children found beyond their sides in the last step, and it has not
    /// yet applied.
    pub remainder: Remainder,
    /// Along each axis, in its own cells a second.
    pub top_speeds: Vec3,
    /// What the tiles of a fine patch hold. In a dense domain this is known only between two frames.
    pub weights: Weights,
}

/// What acts on the air of a patch of the finest level. Each has all the objects of the scene.
#[derive(Default)]
pub(super) struct Actors {
    pub emitters: PlacedEmitters,
    pub sinks: PlacedSinks,
    pub forces: PlacedForces,
    pub flame_front: FlameFront,
    /// The divergence that a flame of 1 gave the air in the last step.
    pub flame_divergence: f32,
    /// How many of the sinks' sources are their own, and not those of emitters.
    pub sink_count: usize,
}

impl<'a> Moment<'a> {
    pub fn on(&self, domain: &'a Domain, boundaries: &'a BoundaryMotion) -> Step<'a> {
        let &Self { frame, seconds, time, part, has_impulse, cancel, .. } = self;
        Step { domain, frame, boundaries, seconds, time, part, has_impulse, cancel }
    }
}

impl Actors {
    /// The same at the same moment of `frame`, on another grid.
    pub fn on(&self, grid: &Grid, frame: &Frame) -> Self {
        Self {
            emitters: self.emitters.on(grid),
            sinks: self.sinks.on(grid),
            forces: self.forces.on(grid, frame),
            sink_count: 0,
            ..*self
        }
    }

    pub fn divergence(&self) -> Divergence<'_> {
        let sources = &self.sinks.sources;
        Divergence {
            sinks: &sources[..self.sink_count],
            ..Divergence::new(sources, self.flame_divergence)
        }
    }
}

impl Patch {
    /// Still, clear air. Only the finest level runs on a device, and only by the cached method.
    pub fn new(
        (config, spares): (&Config, &Arc<Spares>),
        (site, domain): (Site, Domain),
        obstacles: Obstacles,
        solver: Box<dyn Solver>,
    ) -> Self {
        let device = config
            .device
            .as_ref()
            .filter(|_| site.level.depth == 0 && config.method == Method::Cached);
        Self {
            backend: backend_sharing(device, &domain, &obstacles.boundaries, spares),
            site,
            domain,
            solver,
            obstacles,
            actors: Actors::default(),
            parent: None,
            remainder: Vec::new(),
            top_speeds: Vec3::ZERO,
            weights: Weights::default(),
        }
    }

    pub fn is_fine(&self) -> bool {
        self.site.level.depth == 0
    }

    /// The greatest of its top speeds, which is not a number if any of them is not.
    pub fn top_speed(&self) -> f32 {
        largest(&self.top_speeds.to_array())
    }

    /// Gives up its work space, if it is fine and the fine patches `take_turns`.
    pub fn rest_if(&mut self, take_turns: bool) {
        if take_turns && self.is_fine() {
            self.backend.rest();
        }
    }

    pub fn is_child_of(&self, place: usize) -> bool {
        self.parent.as_ref().is_some_and(|(own, _)| *own == place)
    }

    /// Whether its backend has the flow of the sinks.
    pub fn has_sink_flow(&self) -> bool {
        self.solver.kept_fields().contains(&FieldId::KeptVelocity(VelocityId::SinkFlow, 0))
    }

    /// The obstacles at the end of the last step.
    pub fn boundary(&self) -> &Arc<Boundary> {
        &self.obstacles.boundaries.after
    }

    /// The index on its level of the cell that is stored at `index`.
    pub fn cell(&self, index: usize) -> IVec3 {
        self.boundary().layout().cell(index) + self.site.block.low
    }

    /// Where a cell of its level is stored, if it is air of this patch.
    pub fn air_at(&self, cell: IVec3) -> Option<usize> {
        let index = || self.boundary().layout().index(cell - self.site.block.low);
        self.site.block.contains(cell).then(index).filter(|&index| self.boundary().is_air(index))
    }

    /// Those of `sources` that are in its air.
    pub fn sources_from(&self, sources: &[(IVec3, f32)]) -> impl Iterator<Item = DivergenceSource> {
        sources.iter().filter_map(|&(cell, rate)| {
            Some(DivergenceSource::new(self.boundary(), self.air_at(cell)?, rate))
        })
    }

    pub fn begin_frame(&mut self, config: &Config, scenery: &Scenery, frame: &Frame) {
        let (grid, is_fine) = (&self.domain.grid, self.is_fine());
        self.obstacles.begin_frame(scenery.now(&self.site, grid), &frame.motions.obstacles);
        if is_fine {
            let Actors { emitters, forces, sinks, .. } = &mut self.actors;
            emitters.begin_frame(grid, frame);
            forces.begin_frame(grid, frame);
            // The estimators take a source at any strength, and pay for each of its cells.
            let step_rate = (config.method == Method::Cached)
                .then(|| config.max_substeps as f32 / frame.duration);
            sinks.begin_frame(grid, &frame.sinks, &frame.motions.sinks, step_rate);
        }
    }

    /// Moves its obstacles and emitters, and decides what is solid. The `finer` patches have done so.
    pub fn move_objects(
        &mut self,
        scenery: &Scenery,
        finer: &[Self],
        moment: &Moment,
    ) -> Result<(), Error> {
        let Self { site, domain, backend, obstacles, actors, .. } = self;
        let (phases, duration) = (&moment.phases, moment.frame.duration);
        let is_whole = scenery.is_whole_box(site);
        let open_rooms = |crossings: &Arc<Crossings>, solid: &mut [bool]| {
            let regions = &crossings.regions;
            let is_vast = |cell: IVec3| match is_whole {
                true => regions.all[regions.at(cell)].cells > domain.grid.voxels() / 2,
                false => scenery.is_most_of_box(cell + site.block.low),
            };
            actors.emitters.place(
                (&domain.grid, scenery.domain_box()),
                phases.clone(),
                duration,
                crossings,
            );
            actors.emitters.open_rooms(crossings, is_vast, solid);
            finer.iter().for_each(|child| child.open_rooms_of_parent(site, crossings, solid));
        };
        let holds_smoke = |cells: &[usize]| holds_matter(&mut **backend, cells);
        obstacles.step((domain, is_whole), (phases.clone(), duration), open_rooms, holds_smoke)
    }

    /// A region that looks solid to a patch of the next level is air if most of what this patch has of it is.
    fn open_rooms_of_parent(&self, parent: &Site, crossings: &Crossings, solid: &mut [bool]) {
        let Some(covered) = self.site.covered_in(parent).filter(|_| solid.contains(&true)) else {
            return;
        };
        let (level, first) = (self.site.level, parent.block.low);
        let mut votes = vec![0i64; solid.len()];
        let runs = crossings.regions.runs_in(covered.relative_to(first));
        for (start, length, region) in runs.filter(|&(.., region)| solid[region]) {
            for cell in (0..length as i32).map(|z| first + start + IVec3::Z * z) {
                let Block { low, high } = level.children(Block::of_cell(cell));
                votes[region] += if self.air_at((low + high - 1) >> 1).is_some() { 1 } else { -1 };
            }
        }
        for ((solid, votes), region) in solid.iter_mut().zip(votes).zip(&crossings.regions.all) {
            *solid &= votes <= 0 || region.is_crack();
        }
    }

    pub fn advect(&mut self, moment: &Moment) -> Result<(), Error> {
        let (boundaries, Actors { sinks, flame_divergence, .. }) =
            (&self.obstacles.boundaries, &self.actors);
        self.backend.set_boundaries(boundaries);
        let sources = if self.is_fine() { &sinks.sources[..] } else { &[] };
        let step = &moment.on(&self.domain, boundaries);
        self.solver.advect(&mut *self.backend, Divergence::new(sources, *flame_divergence), step)
    }

    pub fn before_projection(&mut self, moment: &Moment) {
        self.solver.before_projection(
            &mut *self.backend,
            &moment.on(&self.domain, &self.obstacles.boundaries),
        );
    }

    /// Changes the wind, and lets the scene's objects act. Tells whether the air was set in motion all
    /// at once, and gives the vorticity that the puffs made in its own voxels.
    pub fn act(&mut self, moment: &Moment) -> Result<(bool, Vec<VortexBlob>), Error> {
        let step = &moment.on(&self.domain, &self.obstacles.boundaries);
        let (backend, mut has_impulse, mut blobs) = (&mut *self.backend, false, Vec::new());
        solver::add_wind(backend, moment.gust / self.site.level.scale(), step);
        if self.site.level.depth == 0 {
            let Actors { emitters, forces, flame_front, flame_divergence, .. } = &mut self.actors;
            solver::decay(backend, step);
            for emission in emitters.emissions(step, moment.phases.end == 1.0) {
                has_impulse |= emission.is_impulse();
                solver::emit(backend, &emission, step)?;
                if self.domain.is_nested {
                    blobs.extend(VortexBlob::of(&emission, &self.domain.grid, |cell| {
                        self.site.owns(cell)
                    }));
                }
            }
            solver::clear_outflows(backend, &emitters.outflows, step);
            *flame_divergence = solver::burn(backend, flame_front, step);
            forces.place(moment.phases.clone(), step);
            solver::add_forces(backend, forces, step)?;
        }
        Ok((has_impulse, blobs))
    }

    /// Adds the flow of those of `blobs` that it has not made itself.
    pub fn feel(&mut self, blobs: &[VortexBlob]) -> Result<(), Error> {
        let is_own = |blob: &&VortexBlob| self.is_fine() && self.site.block.contains(blob.voxel());
        let blobs: Vec<_> = blobs.iter().filter(|blob| !is_own(blob)).collect();
        if !blobs.is_empty() {
            let (grid, scale) = (&self.domain.grid, self.site.level.scale().into());
            self.backend.change(&FieldId::VELOCITY, |air| {
                VortexBlob::induce(&blobs, grid, scale, &mut air.velocity)
            })?;
            self.backend.close_sides();
        }
        Ok(())
    }

    /// Asks for its top speed, and if it is fine and `weighs`, for its weights.
    pub fn start_measuring(&mut self, weighs: bool) -> (Pending<Vec3>, Option<Weighing>) {
        let weighing = (weighs && self.is_fine()).then(|| Weighing::of(&*self.backend));
        (self.backend.top_speeds(), weighing)
    }

    /// Waits for those, and keeps them.
    pub fn finish_measuring(
        &mut self,
        (speed, weighing): (Pending<Vec3>, Option<Weighing>),
    ) -> Result<(), Error> {
        self.top_speeds = speed.wait()?;
        self.weights = weighing.map(Weighing::wait).transpose()?.unwrap_or_default();
        Ok(())
    }

    /// Removes the smoke, heat and fuel that are outside `bounds`.
    pub fn crop(&mut self, bounds: Block) {
        for part in
            self.site.block.without(bounds).into_iter().filter(|_| self.site.level.depth == 0)
        {
            for scalar in self.backend.host().scalars.present() {
                self.backend.clear_block(scalar, part.relative_to(self.site.block.low));
            }
        }
    }

    pub fn diffuse(&mut self, moment: &Moment) -> Result<(), Error> {
        self.solver
            .diffuse(&mut *self.backend, &moment.on(&self.domain, &self.obstacles.boundaries))
    }
}

/// For each of `cells`, whether it has any smoke or fuel.
fn holds_matter(backend: &mut dyn Backend, cells: &[usize]) -> Result<Vec<bool>, Error> {
    let amounts: Vec<_> =
        backend.host().scalars.of_kind(Kind::Amount).map(FieldId::Scalar).collect();
    let air = backend.fetch(&amounts)?;
    let holds = |&cell: &usize| amounts.iter().any(|&amount| air.field(amount).data[cell] > 0.0);
    Ok(cells.iter().map(holds).collect())
}
