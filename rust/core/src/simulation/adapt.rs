//! Keeps the patches of a sparse simulation round what the next substep needs.

use std::ops::Range;

use super::Simulation;
use super::patch::Patch;
use crate::fields::{FieldId, Scalar};
use crate::forces::GuideVelocity;
use crate::levels::{DistantNeed, Need, Planner, Site, Survey, TILE, Thresholds};
use crate::{Block, Error, Extent, Frame};

/// The most cells along a side of the box on the level that covers it.
const BOX_CELLS: f32 = 16.0;
/// A vortex counts within so many voxels of the box round a patch's smoke. Eddies outlive the smoke that
/// they came with, and walls shed them everywhere. With no smoke and no wall, it counts in all the box.
const VORTEX_RANGE: i32 = 6;
/// A box with no smoke can be there only for its velocity. It is simulated whole up to this many voxels.
const SMALL_BOX: u64 = 1 << 19;
/// The most voxels that a fine patch has beyond an open side of the box. It is a whole number of tiles.
const BEYOND_SIDES: i32 = 24;
/// Diffusion is followed for this many standard deviations.
const DEVIATIONS: f32 = 3.0;
/// How often a narrow passage is followed further before one step.
const MOST_ROUNDS: usize = 16;

impl Simulation {
    /// Readies the patches for the substep through `phases` of `frame`. Tells whether they have changed.
    pub(super) fn adapt(&mut self, frame: &Frame, phases: &Range<f64>) -> Result<bool, Error> {
        let seconds = frame.duration * (phases.end - phases.start) as f32;
        let top_speed = self.patches.fine().iter().map(|patch| patch.top_speed).fold(0.0, f32::max);
        let (finest, bounds) = (self.config.finest_level(), self.config.bounds());
        let (sinks, reached) = self.sink_needs(phases);
        let planner = Planner { finest, bounds: reached, seconds, travel: top_speed * seconds };
        let (mut needs, traces) = self.needs(frame, phases, top_speed)?;
        needs.extend(sinks);
        let (near, mut distant) = self.scenery.needs(phases, &needs, bounds);
        let domain = self.config.grid.block();
        distant.push(DistantNeed::new(domain, domain.size().max_element() as f32, BOX_CELLS));
        needs.extend(near);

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
        let reached = traces.and_then(|traces| traces.grown(planner.reach()).overlap(bounds));
        let stays = |block: Block| {
            self.patches.fine().len() == 1 && self.patches[0].site.block.holds(block)
        };
        self.may_spill = reached.is_some_and(|block| !stays(block));
        Ok(rounds > 0)
    }

    /// What the sinks need, and the voxels that the fine patches may have. A coarse level cannot carry the
    /// flow right beside a sink, so near one they go on past the box's open side.
    fn sink_needs(&self, phases: &Range<f64>) -> (Vec<Need>, Block) {
        let (Patch { actors, domain, .. }, bounds) = (&self.patches[0], self.config.bounds());
        let (first, air) = (domain.grid.first, self.config.finest_level().air);
        let acts = |cells: Block| cells.relative_to(-first).overlap(bounds).is_some();
        let all =
            actors.sinks.surroundings(phases, domain.grid.planar).filter(|&(cells, _)| acts(cells));
        let need = |(cells, margin): (Block, i32)| Need {
            is_whole: true,
            ..Need::at(cells.relative_to(-first).grown(margin))
        };
        let needs: Vec<_> = all.map(need).collect();
        let mut reached = bounds;
        for (side, _) in self.config.open_sides() {
            let (axis, wider) =
                (side / 2, bounds.grown(BEYOND_SIDES).overlap(air).unwrap_or(bounds));
            match side % 2 {
                0 if needs.iter().any(|need| need.block.low[axis] < bounds.low[axis]) => {
                    reached.low[axis] = wider.low[axis]
                }
                1 if needs.iter().any(|need| need.block.high[axis] > bounds.high[axis]) => {
                    reached.high[axis] = wider.high[axis] / TILE * TILE
                }
                _ => {}
            }
        }
        (needs, reached)
    }

    /// What the air and the other objects that act on it need, and the box round all smoke however faint.
    fn needs(
        &mut self,
        frame: &Frame,
        phases: &Range<f64>,
        top_speed: f32,
    ) -> Result<(Vec<Need>, Option<Block>), Error> {
        // A frame starts with the host's copy up to date.
        if phases.start > 0.0 {
            let fields = [&self.patches.scalars()[..], &FieldId::VELOCITY].concat();
            self.patches
                .fine_mut()
                .iter_mut()
                .try_for_each(|patch| patch.backend.fetch(&fields).map(drop))?;
        }
        let seconds = frame.duration * (phases.end - phases.start) as f32;
        let (patches, voxel_size) = (self.patches.fine(), self.config.grid.voxel_size);
        let Patch { actors, domain, .. } = &patches[0];
        let is_fading = |scalar: Scalar| {
            (scalar.row().decay)(&frame.reactions) > 0.0 && actors.emitters.are_idle()
        };
        let airs: Vec<_> = patches.iter().map(|patch| patch.backend.host()).collect();
        let thresholds = Thresholds::new(&airs, top_speed, seconds, is_fading);
        let survey = |patch: &Patch| {
            Survey::of(&patch.site, patch.backend.host(), &patch.boundary().links, &thresholds)
        };
        let surveys: Vec<_> = patches.iter().map(survey).collect();

        let diffusivity = Scalar::ALL
            .map(|scalar| (scalar.row().diffusivity)(frame))
            .into_iter()
            .fold(0.0, f32::max);
        let variance = 2.0 * diffusivity * seconds;
        let blur = (DEVIATIONS * variance.sqrt() / voxel_size).min(1e6) as i32;
        let smoke = surveys.iter().flat_map(|survey| &survey.smoke);
        let mut needs: Vec<_> =
            smoke.map(|need| Need { block: need.block.grown(blur), ..*need }).collect();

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
            let range = own.reduce(Block::joined).map(|all| all.grown(VORTEX_RANGE));
            let range = if is_open && !has_smoke { Some(whole_box) } else { range };
            vortices.extend(
                survey
                    .vortices
                    .iter()
                    .filter(|own| range.is_some_and(|range| range.holds(own.block))),
            );
        }
        needs.extend(vortices);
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
