//! Keeps the patches of a sparse simulation round what the next substep needs.

use std::ops::Range;

use glam::{BVec3, IVec3, Vec3};

use super::Simulation;
use super::patch::Patch;
use super::patches::each;
use super::survey::{Survey, Thresholds};
use crate::backend::Pending;
use crate::fields::Scalar;
use crate::forces::GuideVelocity;
use crate::grid::TILE;
use crate::levels::{DistantNeed, Need, Planner, Site};
use crate::{Block, Error, Extent, Frame};

/// The most cells along a side of the box on the level that covers it.
const BOX_CELLS: f32 = 16.0;
/// A vortex counts within so many voxels of the box round a patch's smoke. Eddies outlive the smoke that
/// they came with, and walls shed them everywhere. With no smoke and no wall, it counts in all the box.
/// This is for 3D and for 2D, where more voxels cost little.
const VORTEX_RANGE: [i32; 2] = [6, 32];
/// A box with no smoke can be there only for its velocity. It is simulated whole up to this many voxels.
const SMALL_BOX: u64 = 1 << 19;
/// The most voxels that a fine patch has beyond an open side of the box. It is a whole number of tiles.
const BEYOND_SIDES: i32 = 24;
/// The fine patches go past an open side of the box if a small obstacle is within so many voxels of it.
const BODY_MARGIN: i32 = 4;
/// Diffusion is followed for this many standard deviations.
const DEVIATIONS: f32 = 3.0;
/// How often a narrow passage is followed further before one step.
const MOST_ROUNDS: usize = 16;

impl Simulation {
    /// Readies the patches for the substep through `phases` of `frame`. Tells whether they have changed.
    pub(super) fn adapt(&mut self, frame: &Frame, phases: &Range<f64>) -> Result<bool, Error> {
        let seconds = frame.duration * (phases.end - phases.start) as f32;
        let speeds =
            self.patches.fine().iter().map(|patch| patch.top_speeds).fold(Vec3::ZERO, Vec3::max);
        let (finest, bounds) = (self.config.finest_level(), self.config.bounds());
        let (mut needs, traces) = self.needs(frame, phases, speeds.max_element())?;
        let mut bodies = self.sink_needs(phases);
        needs.extend(&bodies);
        let (near, mut distant) = self.scenery.needs(phases, &needs, bounds);
        let domain = self.config.grid.block();
        distant.push(DistantNeed::new(domain, domain.size().max_element() as f32, BOX_CELLS));
        for block in near {
            let whole = block
                .grown(BODY_MARGIN)
                .overlap(finest.air)
                .filter(|&own| bounds.grown(BEYOND_SIDES).holds(own));
            bodies.extend(whole.map(Need::at));
            needs.extend(whole.map(|_| block).or(block.overlap(bounds)).map(Need::at));
        }
        let planner =
            Planner { finest, bounds: self.reached_by(&bodies), seconds, travel: speeds * seconds };

        let mut rounds = 0;
        while rounds < MOST_ROUNDS {
            let hidden = hidden_needs(self.patches.fine(), &needs);
            let old: Vec<_> = self.patches.iter().map(|patch| patch.site.clone()).collect();
            let may_shrink = phases.start == 0.0 && rounds == 0;
            let sites = planner.plan(&old, (&[&needs[..], &hidden].concat(), &distant), may_shrink);
            if sites == old {
                break;
            }
            self.regrid(sites, frame, phases.start)?;
            rounds += 1;
        }
        let reached = traces.and_then(|traces| planner.read_from(traces).overlap(bounds));
        let stays = |block: Block| {
            self.patches.fine().len() == 1 && self.patches[0].site.block.holds(block)
        };
        self.may_spill = reached.is_some_and(|block| !stays(block));
        Ok(rounds > 0)
    }

    fn sink_needs(&self, phases: &Range<f64>) -> Vec<Need> {
        let (Patch { actors, domain, .. }, bounds) = (&self.patches[0], self.config.bounds());
        let all = actors.sinks.surroundings(phases, domain.grid.planar);
        let all = all.map(|(cells, margin)| (cells.relative_to(-domain.grid.first), margin));
        all.filter(|(cells, _)| cells.overlap(bounds).is_some())
            .map(|(cells, margin)| Need { is_whole: true, ..Need::at(cells.grown(margin)) })
            .collect()
    }

    /// The voxels that the fine patches may have. A coarse level cannot carry the flow right beside a sink
    /// or an obstacle, so near such `bodies` they go on past the box's open side.
    fn reached_by(&self, bodies: &[Need]) -> Block {
        let bounds = self.config.bounds();
        let wider =
            bounds.grown(BEYOND_SIDES).overlap(self.config.finest_level().air).unwrap_or(bounds);
        let all = bodies.iter().map(|need| need.block).fold(bounds, Block::joined);
        let past = |is_past: BVec3, wider: IVec3, own: IVec3| IVec3::select(is_past, wider, own);
        Block {
            low: past(all.low.cmplt(bounds.low), wider.low, bounds.low),
            high: past(
                all.high.cmpgt(bounds.high),
                (wider.high / TILE * TILE).max(bounds.high),
                bounds.high,
            ),
        }
    }

    /// What the air and the other objects that act on it need, and the box round all smoke however faint.
    fn needs(
        &self,
        frame: &Frame,
        phases: &Range<f64>,
        top_speed: f32,
    ) -> Result<(Vec<Need>, Option<Block>), Error> {
        let seconds = frame.duration * (phases.end - phases.start) as f32;
        let (patches, voxel_size) = (self.patches.fine(), self.config.grid.voxel_size);
        let Patch { actors, domain, .. } = &patches[0];
        let is_fading = |scalar: Scalar| {
            (scalar.row().decay)(&frame.reactions) > 0.0 && actors.emitters.are_idle()
        };
        let weights: Vec<_> = patches.iter().map(|patch| &patch.weights).collect();
        let is_flat = domain.grid.dims[1] == 1;
        let thresholds = Thresholds::new(&weights, (top_speed, is_flat), seconds, is_fading);
        let surveys =
            each(&mut patches.iter().collect::<Vec<_>>(), self.patches.in_parallel, |patch| {
                Survey::of(&patch.site, &*patch.backend, &patch.weights, &thresholds)
            });
        let surveys = surveys.into_iter().map(Pending::wait).collect::<Result<Vec<_>, _>>()?;

        let mut needs: Vec<_> = surveys.iter().flat_map(|survey| &survey.smoke).copied().collect();
        let grid = &domain.grid;
        needs.extend(actors.emitters.needs(grid, frame, phases));
        let (whole_box, has_smoke) = (self.config.grid.block(), !needs.is_empty());
        if !has_smoke && self.config.extent == Extent::Sparse && whole_box.volume() <= SMALL_BOX {
            needs.push(Need::at(whole_box));
        }
        let whole =
            |cells: Block| Need { is_whole: true, ..Need::at(cells.relative_to(-grid.first)) };
        needs.extend(actors.forces.guided_cells(grid, phases).into_iter().map(whole));
        if let Some(flow) =
            frame.forces.guide_flow.as_ref().filter(|_| frame.forces.guide_strength > 0.0)
        {
            needs.extend(GuideVelocity::known_voxels(grid, flow).into_iter().map(Need::at));
        }

        let mut vortices: Vec<Need> = Vec::new();
        for (patch, survey) in patches.iter().zip(&surveys) {
            let own = needs.iter().filter_map(|need| need.block.overlap(patch.site.block));
            let is_open = patch.boundary().crossings.contacts.is_empty();
            let range = own
                .reduce(Block::joined)
                .map(|all| all.grown(VORTEX_RANGE[usize::from(grid.planar)]));
            let range = if is_open && !has_smoke { Some(whole_box) } else { range };
            vortices.extend(
                survey
                    .vortices
                    .iter()
                    .filter(|own| range.is_some_and(|range| range.holds(own.block))),
            );
        }
        needs.extend(vortices);
        let blur = diffusion_reach(frame, seconds, voxel_size);
        needs.iter_mut().for_each(|need| need.block = need.block.grown(blur));
        Ok((needs, surveys.iter().filter_map(|survey| survey.traces).reduce(Block::joined)))
    }
}

/// The air that no coarser level can stand in for, in the patches that have any of `needs` or are
/// joined to one that has.
fn hidden_needs(patches: &[Patch], needs: &[Need]) -> Vec<Need> {
    fn hidden(patch: &Patch) -> &[Block] {
        patch.parent.as_ref().map_or(&[], |(_, coupling)| &coupling.hidden)
    }
    if patches.iter().all(|patch| hidden(patch).is_empty()) {
        return Vec::new();
    }
    let touches = |site: &Site, block: Block| site.block.overlap(block).is_some();
    let (mut used, mut rest): (Vec<_>, Vec<_>) =
        patches.iter().partition(|patch| needs.iter().any(|need| touches(&patch.site, need.block)));
    let mut next = 0;
    while let Some(block) = used.get(next).map(|patch| patch.site.block) {
        used.extend(rest.extract_if(.., |patch| touches(&patch.site, block)));
        next += 1;
    }
    used.into_iter().flat_map(hidden).copied().map(Need::at).collect()
}

/// How many voxels the smoke, the heat or a vortex diffuses across in `seconds`.
fn diffusion_reach(frame: &Frame, seconds: f32, voxel_size: f32) -> i32 {
    let of_scalars = Scalar::ALL.map(|scalar| (scalar.row().diffusivity)(frame));
    let variance = 2.0 * of_scalars.into_iter().fold(frame.viscosity, f32::max) * seconds;
    (DEVIATIONS * variance.sqrt() / voxel_size).min(1e6) as i32
}
