//! Replaces the patches by those of a new plan, and hands the air over to them.

use std::sync::Arc;

use glam::{IVec3, Vec3};
use rayon::prelude::*;

use super::Simulation;
use super::obstacles::Obstacles;
use super::patch::{Actors, Patch};
use super::patches::each;
use crate::fields::{FieldId, FluidState, VelocityId};
use crate::geometry::{Barrier, Boundary, Crossings};
use crate::grid::Layout;
use crate::levels::{Coupling, RATIO, Site, stitch_pressure};
use crate::solver::{Solver, allocate};
use crate::{Block, Error, Field, Frame};

const NO_SUCCESSOR: &str = "a sparse simulation's solver has successors";

/// What is left of a patch that has given its work space back.
struct Retired {
    site: Site,
    boundary: Arc<Boundary>,
    air: FluidState,
    actors: Actors,
}

/// A patch of the old plan, whether it is kept or not.
#[derive(Clone, Copy)]
struct Old<'a> {
    site: &'a Site,
    boundary: &'a Boundary,
    air: &'a FluidState,
    actors: &'a Actors,
}

/// What all new patches are made from.
struct Handover<'a> {
    old: Vec<Old<'a>>,
    frame: &'a Frame,
    /// Where in the frame the last step ended.
    phase: f64,
    /// The velocity, and the other fields that every level has.
    fields: Vec<FieldId>,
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
        self.spares
            .suit(sites.iter().map(|site| Layout::new(site.block.dims()).len()).max().unwrap_or(0));
        let totals = self.patches.totals()?;
        let fields = [FieldId::VELOCITY.to_vec(), self.patches[0].solver.kept_fields()].concat();
        let solver = self.patches[0].solver.successor().expect(NO_SUCCESSOR);
        let top = sites.len() - 1;
        let place_of = |patch: &Patch| {
            let place = sites
                .iter()
                .position(|site| (site.level, site.block) == (patch.site.level, patch.site.block));
            place.filter(|&place| (place != top) == patch.domain.is_nested)
        };
        let (mut slots, mut retired): (Vec<_>, _) =
            (sites.iter().map(|_| None).collect(), Vec::new());
        for mut patch in std::mem::take(&mut self.patches.all) {
            let air = patch.backend.host();
            let all = [air.fields(), fields[3..].to_vec(), air.map_fields(&patch.domain)].concat();
            let fetched = patch.backend.fetch(&all).map(drop);
            match place_of(&patch).filter(|_| fetched.is_ok()) {
                Some(place) => slots[place] = Some(patch),
                None => retired.push((patch.retire(), fetched)),
            }
        }
        let kept = slots.iter().flatten().map(Patch::as_old);
        let old = kept.chain(retired.iter().map(|(own, _)| own.as_old())).collect();
        let handover = Handover { old, frame, phase, fields };
        let mut made: Vec<Option<Patch>> = sites.iter().map(|_| None).collect();
        for depth in (0..=sites[top].level.depth).rev() {
            let is_wanted =
                |&place: &usize| sites[place].level.depth == depth && slots[place].is_none();
            let mut places: Vec<_> = (0..=top).filter(is_wanted).collect();
            let new = each(&mut places, self.patches.in_parallel, |&mut place| {
                let parent = sites.iter().position(|site| site.is_parent_of(&sites[place]));
                let parent = parent.and_then(|parent| {
                    Some((parent, made[parent].as_ref().or(slots[parent].as_ref())?))
                });
                self.new_patch(
                    sites[place].clone(),
                    parent,
                    solver.successor().expect(NO_SUCCESSOR),
                    &handover,
                )
            });
            places.into_iter().zip(new).for_each(|(place, patch)| made[place] = Some(patch));
        }
        drop(handover);

        let is_new: Vec<_> = made.iter().map(Option::is_some).collect();
        let all = made.into_iter().zip(slots).zip(sites);
        self.patches.all =
            all.filter_map(|((made, kept), site)| Some(Patch { site, ..made.or(kept)? })).collect();
        retired.into_iter().try_for_each(|(_, fetched)| fetched)?;
        for (patch, _) in self.patches.iter_mut().zip(is_new).filter(|(_, is_new)| *is_new) {
            patch.backend.reserve()?;
        }
        self.patches.couple()?;
        self.patches.restore_totals(totals, 0.0)
    }

    fn new_patch(
        &self,
        site: Site,
        parent: Option<(usize, &Patch)>,
        solver: Box<dyn Solver>,
        handover: &Handover,
    ) -> Patch {
        let (&Handover { frame, phase, .. }, domain) =
            (handover, self.config.domain_of(&site, parent.is_some()));
        let grid = &domain.grid;
        let old: Vec<_> = handover.old.iter().filter(|old| old.site.level == site.level).collect();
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
        let mut patch = Patch::new((&self.config, &self.spares), (site, domain), obstacles, solver);
        let mut fields = handover.fields.clone();
        if let Some(model) = old.first().filter(|_| patch.is_fine()) {
            patch.take_actors(&old, frame);
            model.air.scalars.present().for_each(|scalar| allocate(&mut *patch.backend, scalar));
            fields.extend(model.air.scalars.present().map(FieldId::Scalar));
            fields.extend(model.air.map_fields(&patch.domain));
        }
        patch.parent = parent.map(|(place, parent)| {
            (
                place,
                Coupling::new(
                    &patch.site,
                    parent.site.block,
                    [patch.boundary(), parent.boundary()],
                ),
            )
        });

        let wind = self.wind / patch.site.level.scale();
        let mut values: Vec<_> =
            fields.iter().map(|&field| patch.backend.host_mut().field_mut(field).take()).collect();
        let outer = parent.map(|(_, parent)| parent.backend.host());
        let pairs = fields.par_iter().zip(&mut values).with_max_len(1);
        pairs.for_each(|(&field, values)| patch.fill((field, values), &old, outer, wind));
        fields
            .iter()
            .zip(values)
            .for_each(|(&field, values)| *patch.backend.host_mut().field_mut(field) = values);
        patch.backend.host_mut().close(domain.closed_sides);
        patch.top_speed = patch.backend.host().velocity.top_speed();
        fields.into_iter().for_each(|field| patch.backend.upload(field));
        patch
    }
}

impl Patch {
    fn as_old(&self) -> Old<'_> {
        Old {
            site: &self.site,
            boundary: self.boundary(),
            air: self.backend.host(),
            actors: &self.actors,
        }
    }

    fn retire(mut self) -> Retired {
        let air = std::mem::replace(self.backend.host_mut(), FluidState::new([1; 3]));
        Retired { boundary: self.boundary().clone(), site: self.site, air, actors: self.actors }
    }

    /// Gives a field the values of the `old` patches of its level. Elsewhere the air is clear, and moves
    /// as the `parent`'s does, or else with the `wind`.
    fn fill(
        &self,
        (field, values): (FieldId, &mut Field),
        old: &[&Old],
        parent: Option<&FluidState>,
        wind: Vec3,
    ) {
        let (axis, first) = (field.face_axis(), self.site.block.low);
        let points = |block: Block| axis.map_or(block, |axis| block.faces(axis));
        let all = points(self.site.block);
        let sources = old.iter().map(|old| {
            let parts = old.site.owned.iter().filter_map(|&owned| points(owned).overlap(all));
            (old.air.field(field), old.site.block.low, parts.collect::<Vec<_>>())
        });
        let sources: Vec<_> = sources.collect();
        let has_wind =
            matches!(field, FieldId::Velocity(_) | FieldId::KeptVelocity(VelocityId::Earlier, _));
        if let Some(speed) = axis.map(|axis| wind[axis]).filter(|&speed| has_wind && speed != 0.0) {
            values.data.fill(speed);
        }
        let mut missing = vec![all];
        for (source, its_first, parts) in sources.iter().filter(|_| field != FieldId::Pressure) {
            for &part in parts {
                values.copy_block(first, (source, *its_first), part);
                missing = missing.into_iter().flat_map(|block| block.without(part)).collect();
            }
        }
        let is_on_every_level = axis.is_some() || field == FieldId::Pressure;
        let outer = parent.zip(self.parent.as_ref()).filter(|_| is_on_every_level);
        if let Some((parent, (_, coupling))) = outer {
            // A velocity is in cells a second, and a pressure in square cells a second.
            let scale = if axis.is_some() { RATIO } else { RATIO * RATIO } as f32;
            for block in missing {
                let mut found = coupling.interpolate(parent.field(field), axis, block);
                found.iter_mut().for_each(|value| *value *= scale);
                values.write_block(block.relative_to(first), &found);
            }
        }
        if field == FieldId::Pressure {
            stitch_pressure(values, first, &self.obstacles.boundaries.after.links, &sources);
        }
    }

    /// Takes the scene's objects from the first of the `old` patches, and the sources from their owners.
    fn take_actors(&mut self, old: &[&Old], frame: &Frame) {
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
        Old { site: &self.site, boundary: &self.boundary, air: &self.air, actors: &self.actors }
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
