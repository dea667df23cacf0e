//! The substeps in which the levels work together: the inflow, and the projection.
//!
//! The projection is one V-cycle of multigrid with exact solves on each level. On the way up, each
//! parent takes its children's velocity and charges. On the way down, each child takes its parent's
//! pressure at its open sides. What a child then finds beyond its sides, the parent applies in the next
//! step. So all levels get the gradient of one pressure, and no vorticity arises between them.

use std::borrow::Cow;

use glam::IVec3;

use super::patch::{Moment, Patch};
use super::patches::Patches;
use crate::divergence::{Divergence, DivergenceSource};
use crate::fields::FieldId;
use crate::geometry::{Barrier, Boundary};
use crate::levels::Coupling;
use crate::solver::SinkChange;
use crate::{Error, Field, FrameStats};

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
        })
        .map(drop)
    }

    /// Gives the air that the advection has brought into each patch its parent's velocity.
    pub fn admit_inflow(&mut self, moment: &Moment) -> Result<(), Error> {
        self.descend(|patch, coarser, first| {
            let Some((parent, coupling)) = &patch.parent else { return Ok(()) };
            let outer = &coarser[parent - first].backend.host().velocity;
            patch.backend.change(&FieldId::VELOCITY, |air| {
                coupling.admit_inflow(outer, moment.seconds, &mut air.velocity)
            })?;
            patch.backend.close_sides();
            Ok(())
        })
        .map(drop)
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
                coupling.restrict_sources(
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
        let outcomes =
            self.descend_with(|patch, parent: Option<&crate::solver::SinkOutcome>| {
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
        self.each(|patch| {
            patch.solver.before_projection(
                &mut *patch.backend,
                &moment.on(&patch.domain, &patch.obstacles.boundaries),
            );
            Ok(())
        })?;
        self.join_seams(&FieldId::VELOCITY)?;
        (self.fine().len()..self.len()).try_for_each(|place| self.restrict(place, moment))?;
        let sites: Vec<_> = self.iter().map(|patch| patch.site.clone()).collect();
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
                outer.transpose()?.as_ref(),
                step,
                &mut own,
            )?;
            let Some((place, coupling)) = parent.as_ref().filter(|_| has_pressure) else {
                return Ok((own, None));
            };
            let siblings = sites.iter().filter(|other| other.level == site.level);
            let covered: Vec<_> =
                siblings.map(|other| site.level.covered_by(other.block)).collect();
            let is_bare = |cell: IVec3| !covered.iter().any(|block| block.contains(cell));
            let remainder =
                coupling.remainder(&*backend.read_work_space()?, |cell| site.owns(cell), is_bare);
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

    /// Gives the parent at `place` its children's velocity, and the sources that give it their charges.
    fn restrict(&mut self, place: usize, moment: &Moment) -> Result<(), Error> {
        let (finer, [parent, ..]) = self.split_at_mut(place) else { return Ok(()) };
        let is_child =
            |patch: &&mut Patch| patch.parent.as_ref().is_some_and(|(own, _)| *own == place);
        for child in finer.iter_mut().filter(is_child) {
            child.backend.fetch(&FieldId::VELOCITY)?;
            if has_charges(child) {
                let step = &moment.on(&child.domain, &child.obstacles.boundaries);
                child.solver.write_charges(&mut *child.backend, child.actors.divergence(), step)?;
            }
        }
        apply_remainder(parent);
        let velocity = &mut parent.backend.host_mut().velocity;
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
        || patch.parent.as_ref().is_some_and(|(_, coupling)| coupling.has_walls())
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

/// Subtracts the gradient of the pressure that a parent's children left to it. The faces that they
/// cover have had it already, and take their velocity next.
fn apply_remainder(parent: &mut Patch) {
    let (layout, velocity) = (parent.boundary().layout(), &mut parent.backend.host_mut().velocity);
    for (cell, pressure) in parent.remainder.drain(..) {
        for (axis, faces) in velocity.0.iter_mut().enumerate() {
            faces.data[cell] -= pressure;
            faces.data[cell + layout.strides[axis]] += pressure;
        }
    }
}
