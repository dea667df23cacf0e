//! Replaces the patches by those of a new plan, and hands the air over to them.

use std::sync::Arc;

use glam::{IVec3, Vec3};
use rayon::prelude::*;

use super::Simulation;
use super::obstacles::Obstacles;
use super::patch::{Actors, Patch};
use super::patches::each;
use crate::backend::Backend;
use crate::fields::{FieldId, FluidState, VelocityId};
use crate::geometry::{Barrier, Boundary, Crossings};
use crate::grid::Layout;
use crate::levels::{Coupling, RATIO, Site, stitch_pressure};
use crate::solver::{Solver, allocate};
use crate::{Block, Error, Frame, Scalar};

/// The slabs of a field that a thread interpolates at once.
const SLICE: i32 = 16;
/// With more cells than this, saving memory comes before saving time.
const FRUGAL_CELLS: usize = 1 << 24;
const NO_SUCCESSOR: &str = "a sparse simulation's solver has successors";

/// What is left of a patch that has given its work space back.
struct Retired {
    site: Site,
    boundary: Arc<Boundary>,
    /// It is dropped once every new patch that needs its fields has them.
    backend: Option<Box<dyn Backend>>,
    actors: Actors,
}

/// A patch of the old plan, whether it is kept or not.
#[derive(Clone, Copy)]
struct Old<'a> {
    site: &'a Site,
    boundary: &'a Boundary,
    backend: Option<&'a dyn Backend>,
    actors: &'a Actors,
}

/// What all new patches are made from, besides the old ones.
struct Handover<'a> {
    frame: &'a Frame,
    /// Where in the frame the last step ended.
    phase: f64,
    /// How many patches are made before any old ones are freed.
    at_once: usize,
    solver: Box<dyn Solver>,
    /// The velocity, and the other fields that every level has.
    fields: Vec<FieldId>,
    scalars: Vec<Scalar>,
}

impl Simulation {
    /// Moves the air to the patches at `sites`, at a `phase` of `frame` between two steps.
    pub(super) fn regrid(
        &mut self,
        sites: Vec<Site>,
        frame: &Frame,
        phase: f64,
    ) -> Result<(), Error> {
        self.check_room(&sites)?;
        let counts = sites.iter().map(|site| Layout::new(site.block.dims()).len());
        let is_frugal = counts.clone().sum::<usize>() > FRUGAL_CELLS;
        self.spares.suit(counts.max().unwrap_or(0), is_frugal);
        let (totals, first, top) = (self.patches.totals(), &self.patches[0], sites.len() - 1);
        let handover = Handover {
            frame,
            phase,
            at_once: rayon::current_num_threads() * if is_frugal { 1 } else { 2 },
            solver: first.solver.successor().expect(NO_SUCCESSOR),
            fields: [FieldId::VELOCITY.to_vec(), first.solver.kept_fields()].concat(),
            scalars: first.backend.host().scalars.present().collect(),
        };
        // The pressure is stitched on the host.
        if handover.fields.contains(&FieldId::Pressure) {
            let patches = self.patches.fine_mut();
            patches.iter_mut().for_each(|patch| patch.backend.download(FieldId::Pressure));
            self.patches.receive()?;
        }
        let (mut kept, mut retired): (Vec<_>, _) =
            (sites.iter().map(|_| None).collect(), Vec::new());
        for patch in std::mem::take(&mut self.patches.all) {
            let is_same =
                |site: &Site| (site.level, site.block) == (patch.site.level, patch.site.block);
            match sites
                .iter()
                .position(is_same)
                .filter(|&own| (own != top) == patch.domain.is_nested)
            {
                Some(place) => kept[place] = Some(patch),
                None => retired.push(patch.retire()),
            }
        }
        let made = self.new_patches(&sites, (&kept, retired), &handover);
        let is_new: Vec<_> = made.iter().map(Option::is_some).collect();
        let all = made.into_iter().zip(kept).zip(sites);
        self.patches.all =
            all.filter_map(|((made, kept), site)| Some(Patch { site, ..made.or(kept)? })).collect();
        self.patches.couple()?;

        let in_parallel = self.patches.in_parallel;
        let new = self.patches.iter_mut().zip(is_new).filter(|(_, is_new)| *is_new);
        let mut new: Vec<_> = new.map(|(patch, _)| patch).collect();
        let measures = each(&mut new, in_parallel, |patch| {
            patch.backend.reserve().map(|()| patch.start_measuring(true))
        });
        for (patch, measures) in new.into_iter().zip(measures) {
            patch.finish_measuring(measures?)?;
        }
        self.patches.restore_totals(totals, 0.0)
    }

    /// One for each of `sites` that has none among the `kept`. They are made a few at a time, from the
    /// coarsest level down, so that most old fields are gone before most new ones exist.
    fn new_patches(
        &self,
        sites: &[Site],
        (kept, mut retired): (&[Option<Patch>], Vec<Retired>),
        handover: &Handover,
    ) -> Vec<Option<Patch>> {
        let mut made: Vec<Option<Patch>> = sites.iter().map(|_| None).collect();
        let mut waiting: Vec<_> = (0..sites.len()).filter(|&place| kept[place].is_none()).collect();
        while let Some(level) = waiting.last().map(|&place| sites[place].level) {
            let same = waiting.iter().filter(|&&place| sites[place].level == level).count();
            let mut places = waiting.split_off(waiting.len() - same.min(handover.at_once));
            let old =
                kept.iter().flatten().map(Patch::as_old).chain(retired.iter().map(Retired::as_old));
            let old: Vec<_> = old.filter(|old| old.site.level == level).collect();
            let new = each(&mut places, self.patches.in_parallel, |&mut place| {
                let parent = sites[place].parent_among(sites.iter());
                let parent = parent.and_then(|parent| {
                    Some((parent, made[parent].as_ref().or(kept[parent].as_ref())?))
                });
                self.new_patch(sites[place].clone(), parent, &old, handover)
            });
            places.into_iter().zip(new).for_each(|(place, patch)| made[place] = Some(patch));
            for Retired { site, backend, .. } in &mut retired {
                let needs = |own: &Site| {
                    own.level == site.level && own.block.grown(1).overlap(site.block).is_some()
                };
                backend.take_if(|_| !waiting.iter().any(|&place| needs(&sites[place])));
            }
        }
        made
    }

    /// The `old` patches are those of its level.
    fn new_patch(
        &self,
        site: Site,
        parent: Option<(usize, &Patch)>,
        old: &[Old],
        handover: &Handover,
    ) -> Patch {
        let (&Handover { frame, phase, .. }, domain) =
            (handover, self.config.domain_of(&site, parent.is_some()));
        let grid = &domain.grid;
        // A frame's first step starts among the obstacles of the last frame.
        let (selection, when) = match phase {
            0.0 => (self.scenery.earlier(&site, grid), 1.0),
            _ => (self.scenery.now(&site, grid), phase),
        };
        let keep_air = |crossings: &Crossings, solid: &mut [bool]| {
            old.iter().for_each(|old| old.open_rooms(&site, crossings, solid));
        };
        let mut obstacles = Obstacles::standing_at(&domain, selection, when, keep_air);
        if phase == 0.0 {
            obstacles.begin_frame(self.scenery.now(&site, grid), &frame.motions.obstacles);
        }
        let solver = handover.solver.successor().expect(NO_SUCCESSOR);
        let mut patch = Patch::new((&self.config, &self.spares), (site, domain), obstacles, solver);
        let mut fields = handover.fields.clone();
        if patch.is_fine() {
            patch.take_actors(old, frame);
            handover.scalars.iter().for_each(|&scalar| allocate(&mut *patch.backend, scalar));
            fields.extend(handover.scalars.iter().copied().map(FieldId::Scalar));
            fields.extend(patch.backend.host().map_fields(&patch.domain));
        }
        patch.parent = parent.map(|(place, parent)| {
            let boundaries = [patch.boundary(), parent.boundary()];
            (place, Coupling::new(&patch.site, parent.site.block, boundaries))
        });
        let (outer, wind) =
            (parent.map(|(_, own)| own.backend.host()), self.wind / patch.site.level.scale());
        fields.into_iter().for_each(|field| patch.fill(field, old, outer, wind));
        patch
    }
}

impl Patch {
    fn as_old(&self) -> Old<'_> {
        let Self { site, backend, actors, .. } = self;
        Old { site, boundary: self.boundary(), backend: Some(&**backend), actors }
    }

    fn retire(mut self) -> Retired {
        self.backend.retire();
        let (boundary, Self { site, backend, actors, .. }) = (self.boundary().clone(), self);
        Retired { site, boundary, backend: Some(backend), actors }
    }

    /// Gives a field the values of the `old` patches of its level. Elsewhere the air is clear, and moves
    /// as the `parent`'s does, or else with the `wind`.
    fn fill(&mut self, field: FieldId, old: &[Old], parent: Option<&FluidState>, wind: Vec3) {
        let (axis, first) = (field.face_axis(), self.site.block.low);
        let points = |block: Block| axis.map_or(block, |axis| block.faces(axis)).relative_to(first);
        let all = points(self.site.block);
        let sources = old.iter().filter_map(|old| {
            let parts = old.site.owned.iter().filter_map(|&owned| points(owned).overlap(all));
            Some((old.backend?, old.site.block.low - first, parts.collect::<Vec<_>>()))
        });
        let sources: Vec<_> = sources.collect();
        let windy = match field {
            FieldId::Velocity(axis) => Some((VelocityId::Current, axis)),
            FieldId::KeptVelocity(handle @ VelocityId::Earlier, axis) => Some((handle, axis)),
            _ => None,
        };
        if let Some((handle, axis)) = windy.filter(|&(_, axis)| wind[axis] != 0.0) {
            self.backend.add_velocity(handle, axis, wind[axis]);
        }
        let (values, is_pressure) =
            (self.backend.host_mut().field_mut(field), field == FieldId::Pressure);
        let mut missing = Vec::new();
        let outer = parent.zip(self.parent.as_ref()).filter(|_| axis.is_some() || is_pressure);
        if let Some((parent, (_, coupling))) = outer {
            missing.push(all);
            for &part in sources.iter().flat_map(|(.., parts)| parts).filter(|_| !is_pressure) {
                missing = missing.into_iter().flat_map(|block| block.without(part)).collect();
            }
            // A velocity is in cells a second, and a pressure in square cells a second.
            let scale = if is_pressure { RATIO * RATIO } else { RATIO } as f32;
            let slices = |&Block { low, high }: &Block| {
                let slice =
                    move |x| Block { low: low.with_x(x), high: high.with_x(high.x.min(x + SLICE)) };
                (low.x..high.x).step_by(SLICE as usize).map(slice)
            };
            missing = missing.iter().flat_map(slices).collect();
            let found = missing.par_iter().map(|block| {
                let mut found =
                    coupling.interpolate(parent.field(field), axis, block.relative_to(-first));
                found.iter_mut().for_each(|value| *value *= scale);
                found
            });
            let found: Vec<_> = found.collect();
            missing.iter().zip(found).for_each(|(&block, found)| values.write_block(block, &found));
            axis.into_iter().for_each(|axis| values.close(axis, self.domain.closed_sides));
        }
        if is_pressure {
            let old =
                sources.into_iter().map(|(own, at, parts)| (own.host().field(field), at, parts));
            stitch_pressure(
                values,
                &self.obstacles.boundaries.after.links,
                &old.collect::<Vec<_>>(),
            );
            return self.backend.upload(field);
        }
        self.backend.upload_blocks(field, &missing);
        for (backend, its_first, parts) in sources {
            self.backend.copy_blocks(field, (backend, its_first), &parts);
        }
    }

    /// Takes the scene's objects from the first of the `old` patches, and the sources from their owners.
    fn take_actors(&mut self, old: &[Old], frame: &Frame) {
        let (mut actors, layout) =
            (old[0].actors.on(&self.domain.grid, frame), self.boundary().layout());
        for old in old {
            let owned = |index: usize| Some(old.cell(index)).filter(|&cell| old.site.owns(cell));
            let sources = old
                .actors
                .sinks
                .sources
                .iter()
                .filter_map(|source| Some((owned(source.cell)?, source.rate)));
            actors.sinks.sources.extend(self.sources_from(&sources.collect::<Vec<_>>()));
            let place = |index: usize| self.air_at(owned(index)?);
            actors.emitters.normal_sources.adopt(
                &old.actors.emitters.normal_sources,
                layout,
                place,
            );
        }
        self.actors = actors;
    }
}

impl Retired {
    fn as_old(&self) -> Old<'_> {
        let Self { site, boundary, backend, actors } = self;
        Old { site, boundary, backend: backend.as_deref(), actors }
    }
}

impl Old<'_> {
    fn cell(&self, index: usize) -> IVec3 {
        self.boundary.layout().cell(index) + self.site.block.low
    }

    /// A region of the new patch at `site` that was air here stays air, so a room stays a room.
    fn open_rooms(&self, site: &Site, crossings: &Crossings, solid: &mut [bool]) {
        for shared in self.site.owned.iter().filter_map(|owned| owned.overlap(site.block)) {
            for (start, length, region) in
                crossings.regions.runs_in(shared.relative_to(site.block.low))
            {
                let first =
                    self.boundary.layout().index(start + site.block.low - self.site.block.low);
                solid[region] = solid[region]
                    && (first..first + length)
                        .all(|cell| self.boundary.links.fills(Barrier::Wall, cell));
            }
        }
    }
}
