//! The substeps in which the levels work together: the inflow, and the projection.
//!
//! The projection is one V-cycle of multigrid with exact solves on each level. On the way up, each
//! parent takes its children's velocity and charges. On the way down, each child takes its parent's
//! pressure at its open sides. What a child then finds beyond its sides, the parent applies in the next
//! step. So all levels get the gradient of one pressure, and no vorticity arises between them.

use std::borrow::Cow;

use glam::Vec3;

use super::patch::{Moment, Patch};
use super::patches::Patches;
use crate::divergence::{Divergence, DivergenceSource};
use crate::fields::{FieldId, FluidState, VelocityId};
use crate::geometry::{Barrier, Boundary};
use crate::levels::{Coupling, apply_remainder};
use crate::solver::{Nesting, SinkChange, SinkOutcome};
use crate::{Block, Error, Field, FrameStats};

/// An opening only estimates its gap. If all the air of a room must take it, one cycle would leave about a
/// fifth of that air unaccounted for.
const CYCLES_WITH_GAPS: usize = 3;

impl Patches {
    /// Couples each patch to its parent, unless it is so already among the present obstacles.
    pub fn couple(&mut self) -> Result<(), Error> {
        self.descend(|patch, coarser, first| {
            let Some(place) = coarser.iter().position(|other| other.site.is_parent_of(&patch.site))
            else {
                patch.parent = None;
                return Ok(());
            };
            let kept = patch.parent.take().map(|(_, coupling)| coupling);
            let boundaries = [patch.boundary(), coarser[place].boundary()];
            let coupling = kept.filter(|coupling| coupling.serves(boundaries));
            let coupling = coupling.unwrap_or_else(|| {
                Coupling::new(&patch.site, coarser[place].site.block, boundaries)
            });
            patch.parent = Some((first + place, coupling));
            Ok(())
        })?;
        for place in self.fine().len()..self.len() {
            let all = children(&self[..place], place)
                .flat_map(|(child, coupling)| coupling.openings(child.solver.openings()));
            let mut openings: Vec<_> = all.collect();
            // Patches that overlap find the same ones.
            openings.sort_by_key(|opening| opening.cells);
            openings.dedup_by_key(|opening| opening.cells);
            self[place].solver.set_openings(openings);
        }
        Ok(())
    }

    /// Gives the air that the advection has brought into each patch its parent's velocity.
    pub fn admit_inflow(&mut self, moment: &Moment) -> Result<(), Error> {
        self.add_sink_flow(-1.0);
        self.descend(|patch, coarser, first| {
            let Some((parent, coupling)) = &patch.parent else { return Ok(()) };
            let outer = coarser[parent - first].backend.host();
            let sink_flow = patch.has_sink_flow().then(|| outer.velocity_of(VelocityId::SinkFlow));
            let parts: Vec<_> = [&outer.velocity].into_iter().chain(sink_flow).collect();
            let step = &moment.on(&patch.domain, &patch.obstacles.boundaries);
            let borrowed = patch.solver.borrowed_pressure(step);
            borrowed.map_or(Ok(()), |_| patch.backend.download(FieldId::Pressure))?;
            patch.backend.change(
                &FieldId::VELOCITY,
                |FluidState { velocity, pressure, .. }| {
                    coupling.admit_inflow(
                        &parts,
                        moment.seconds,
                        borrowed.zip(pressure.as_ref()),
                        velocity,
                    );
                },
            )?;
            patch.backend.close_sides();
            Ok(())
        })?;
        self.add_sink_flow(1.0);
        Ok(())
    }

    /// Each level has the flow of the sinks in its own form, which its advection keeps steady. Only the
    /// rest of the velocity passes between the levels, so that flow stays steady in them all.
    fn add_sink_flow(&mut self, factor: f32) {
        for patch in self
            .all
            .iter_mut()
            .filter(|patch| patch.has_sink_flow() && (patch.domain.is_nested || !patch.is_fine()))
        {
            patch
                .backend
                .combine_velocities((1.0, VelocityId::Current), (factor, VelocityId::SinkFlow));
        }
    }

    /// Gives each parent its children's sinks, and finds the flow of all sinks anew if any has changed.
    /// Tells whether the projection will find a jump in that flow.
    pub fn follow_sinks(&mut self, moment: &Moment) -> Result<bool, Error> {
        for place in self.fine().len()..self.len() {
            let (finer, [parent, ..]) = self.split_at_mut(place) else { break };
            let mut rates = Vec::new();
            for (child, coupling) in
                children(finer, place).filter(|(child, _)| child.actors.sink_count > 0)
            {
                rates.resize(parent.boundary().layout().len(), 0.0);
                coupling.spread_sources(
                    child.actors.divergence().sinks,
                    |cell| child.site.owns(cell),
                    &mut rates,
                );
            }
            parent.actors.sinks.sources = sources(&rates, parent.boundary());
            parent.actors.sink_count = parent.actors.sinks.sources.len();
        }
        let is_known = |patch: &Patch| {
            let step = &moment.on(&patch.domain, &patch.obstacles.boundaries);
            patch.solver.knows_sinks(patch.actors.divergence().sinks, step)
        };
        if self.iter().all(is_known) {
            return Ok(false);
        }
        let is_active = self.iter().any(|patch| patch.actors.sink_count > 0);
        let walls_moved = self.iter().any(|patch| patch.obstacles.boundaries.moved());
        let outcomes = self.descend_with(|patch, parent: Option<&SinkOutcome>| {
            let potential = parent.and_then(|outcome| outcome.potential.as_ref());
            let outer = patch
                .parent
                .as_ref()
                .zip(potential)
                .map(|((_, coupling), own)| coupling.outer_pressure(own));
            let (sinks, is_parent) = (patch.actors.divergence().sinks, !patch.is_fine());
            let change =
                SinkChange { sinks, is_active, walls_moved, outer: outer.as_ref(), is_parent };
            let step = &moment.on(&patch.domain, &patch.obstacles.boundaries);
            patch.solver.follow_sinks(&mut *patch.backend, change, step)
        })?;
        Ok(outcomes.iter().any(|outcome| outcome.jumps))
    }

    pub fn project(&mut self, moment: &Moment, stats: &mut FrameStats) -> Result<(), Error> {
        self.fine_mut().iter_mut().for_each(|patch| patch.before_projection(moment));
        self.join_seams(&FieldId::VELOCITY)?;
        let bare: Vec<_> = (0..self.len()).map(|place| self.bare_cells(place)).collect();
        let has_gaps =
            self.iter().flat_map(|patch| &patch.parent).any(|(_, coupling)| coupling.has_gaps());
        let cycles = if has_gaps { CYCLES_WITH_GAPS } else { 1 };
        (0..cycles).try_for_each(|cycle| self.cycle(moment, &bare, cycle > 0, stats))
    }

    /// One V-cycle. A repeat adds to the pressure of the one before.
    fn cycle(
        &mut self,
        moment: &Moment,
        bare: &[Vec<bool>],
        is_repeat: bool,
        stats: &mut FrameStats,
    ) -> Result<(), Error> {
        let parents = self.fine().len()..self.len();
        self.add_sink_flow(-1.0);
        parents.clone().try_for_each(|place| self.restrict_velocity(place, &bare[place]))?;
        self.add_sink_flow(1.0);
        parents
            .into_iter()
            .try_for_each(|place| self.match_charges(place, &bare[place], moment))?;
        let outcomes = self.descend(|patch, coarser, first| {
            let Patch { site, domain, backend, solver, obstacles, actors, parent, .. } = patch;
            let outer = parent.as_ref().map(|(place, coupling)| {
                coarser[place - first]
                    .backend
                    .read_work_space()
                    .map(|own| coupling.outer_pressure(&own))
            });
            let (step, mut own) =
                (&moment.on(domain, &obstacles.boundaries), FrameStats::default());
            let has_pressure = solver.project(
                &mut **backend,
                actors.divergence(),
                Nesting { outer: outer.transpose()?.as_ref(), is_repeat },
                step,
                &mut own,
            )?;
            let Some((place, coupling)) = parent.as_ref().filter(|_| has_pressure) else {
                return Ok((own, None));
            };
            let remainder = coupling.remainder(
                &*backend.read_work_space()?,
                |cell| site.owns(cell),
                &bare[*place],
            );
            Ok((own, Some((*place, remainder))))
        })?;
        for (own, remainder) in outcomes {
            stats.sweeps += own.sweeps;
            stats.remaining_flux = stats.remaining_flux.max(own.remaining_flux);
            stats.warn(own.warnings);
            remainder.into_iter().for_each(|(place, more)| self[place].remainder.extend(more));
        }
        self.join_seams(&FieldId::VELOCITY)
    }

    /// For each cell of the parent at `place`, whether no child covers it. A fine patch gets none.
    fn bare_cells(&self, place: usize) -> Vec<bool> {
        let (parent, layout) = (&self[place], self[place].boundary().layout());
        if parent.is_fine() {
            return Vec::new();
        }
        let mut bare = vec![false; layout.len()];
        Block::domain(layout).rows(layout).for_each(|row| bare[row].fill(true));
        for (Patch { site, .. }, _) in children(self, place) {
            let covered = site.level.covered_by(site.block).relative_to(parent.site.block.low);
            covered.rows(layout).for_each(|row| bare[row].fill(false));
        }
        bare
    }

    /// Gives the parent at `place` its children's velocity.
    fn restrict_velocity(&mut self, place: usize, bare: &[bool]) -> Result<(), Error> {
        let (finer, [parent, ..]) = self.split_at_mut(place) else { return Ok(()) };
        for child in finer.iter_mut().filter(|patch| patch.is_child_of(place)) {
            child.backend.fetch(&FieldId::VELOCITY)?;
        }
        let (boundary, velocity) =
            (&parent.obstacles.boundaries.after, &mut parent.backend.host_mut().velocity);
        // The faces of the covered cells have had that gradient already, and are replaced next.
        apply_remainder(std::mem::take(&mut parent.remainder), boundary, bare, velocity);
        for (child, coupling) in children(finer, place) {
            for &owned in &child.site.owned {
                coupling.restrict_velocity(
                    &child.backend.host().velocity,
                    child.site.level.covered_by(owned),
                    velocity,
                );
            }
        }
        parent.backend.close_sides();
        Ok(())
    }

    /// Gives the parent at `place` the sources with which it has its children's charges.
    fn match_charges(&mut self, place: usize, bare: &[bool], moment: &Moment) -> Result<(), Error> {
        let (finer, [parent, ..]) = self.split_at_mut(place) else { return Ok(()) };
        for child in finer.iter_mut().filter(|patch| patch.is_child_of(place) && has_charges(patch))
        {
            let step = &moment.on(&child.domain, &child.obstacles.boundaries);
            child.solver.write_charges(&mut *child.backend, child.actors.divergence(), step)?;
            // The host's copy lacks the flow of the sinks.
            if child.has_sink_flow() {
                child.backend.fetch(&FieldId::VELOCITY)?;
            }
        }
        let mut rates = Vec::new();
        for (child, coupling) in children(finer, place).filter(|(child, _)| has_charges(child)) {
            if rates.is_empty() {
                let step = &moment.on(&parent.domain, &parent.obstacles.boundaries);
                parent.solver.write_charges(&mut *parent.backend, Divergence::default(), step)?;
                rates.resize(parent.boundary().layout().len(), 0.0);
            }
            let charges: [Cow<Field>; 2] =
                [child.backend.read_work_space()?, parent.backend.read_work_space()?];
            let level = child.site.level;
            for &owned in &child.site.owned {
                coupling.match_charges(
                    [&charges[0], &charges[1]],
                    level.covered_by(owned),
                    &mut rates,
                );
                let velocities = (
                    [&child.backend.host().velocity, &parent.backend.host().velocity],
                    moment.gust / level.scale(),
                );
                if !coupling.is_plain() {
                    coupling.match_fluxes(velocities, level.covered_by(owned), bare, &mut rates);
                }
                if moment.gust != Vec3::ZERO {
                    coupling.unmatch_gust(
                        moment.gust / level.scale(),
                        level.covered_by(owned),
                        &mut rates,
                    );
                }
            }
            // A side of the box may leave a few voxels that fill no coarse cell.
            let covered = level.children(level.covered_by(child.site.block));
            let is_left = |cell| !covered.contains(cell) && child.site.owns(cell);
            coupling.restrict_sources(child.actors.divergence().sources, is_left, &mut rates);
        }
        parent.actors.sinks.sources = sources(&rates, parent.boundary());
        parent.actors.sink_count = 0;
        Ok(())
    }
}

fn children(finer: &[Patch], parent: usize) -> impl Iterator<Item = (&Patch, &Coupling)> {
    finer.iter().filter_map(move |patch| {
        patch
            .parent
            .as_ref()
            .filter(|(own, _)| *own == parent)
            .map(|(_, coupling)| (patch, coupling))
    })
}

/// Whether the parent would find other charges than the patch's own from the velocity alone.
fn has_charges(patch: &Patch) -> bool {
    let Divergence { sources, flames, .. } = patch.actors.divergence();
    !sources.is_empty()
        || flames.is_some()
        || patch.parent.as_ref().is_some_and(|(_, coupling)| !coupling.is_plain())
}

/// A source for each cell with air whose rate is not 0.
fn sources(rates: &[f32], boundary: &Boundary) -> Vec<DivergenceSource> {
    let cells =
        rates.iter().enumerate().filter(|&(cell, &rate)| rate != 0.0 && boundary.is_air(cell));
    let mut sources: Vec<_> =
        cells.map(|(cell, &rate)| DivergenceSource::new(boundary, cell, rate)).collect();
    let slivers =
        boundary.cut_cells.iter().filter(|cut| boundary.links.fills(Barrier::Wall, cut.cell));
    sources.extend(slivers.filter_map(|cut| {
        let rate = rates.get(cut.cell).copied().filter(|&rate| rate != 0.0)?;
        Some(DivergenceSource { cell: cut.cell, region: cut.owner?.0, rate })
    }));
    sources
}
