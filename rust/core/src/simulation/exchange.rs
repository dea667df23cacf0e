//! What passes between the levels before the projection: the inflow, and the flow of the sinks.

use super::overlaps::{share_openings, share_rates};
use super::patch::{Moment, Patch};
use super::patches::Patches;
use crate::Error;
use crate::backend::Source;
use crate::divergence::DivergenceSource;
use crate::fields::{FieldId, VelocityId};
use crate::geometry::{Barrier, Boundary};
use crate::levels::Coupling;
use crate::solver::{SinkChange, SinkOutcome};

impl Patches {
    /// Couples each patch to its parent, unless it is so already among the present obstacles.
    pub fn couple(&mut self) -> Result<(), Error> {
        self.descend(|patch, coarser, first| {
            let Some(place) = patch.site.parent_among(coarser.iter().map(|other| &other.site))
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
        for (start, end) in self.levels().into_iter().skip(1) {
            let (finer, level) = self[..end].split_at_mut(start);
            let lists = (start..end).map(|place| {
                let all = children(finer, place);
                all.flat_map(|(child, coupling)| coupling.openings(child.solver.openings()))
                    .collect()
            });
            for (mut openings, parent) in
                share_openings(level, lists.collect()).into_iter().zip(level)
            {
                // Patches that overlap find the same ones.
                openings.sort_by_key(|opening| opening.cells);
                openings.dedup_by_key(|opening| opening.cells);
                parent.solver.set_openings(openings);
            }
        }
        Ok(())
    }

    /// Gives the air that the advection has brought into each patch its parent's velocity.
    pub fn admit_inflow(&mut self, moment: &Moment) -> Result<(), Error> {
        self.add_sink_flow(-1.0);
        for Patch { backend, parent, .. } in self.fine_mut() {
            for ((_, coupling), axis) in
                parent.iter().flat_map(|own| [0, 1, 2].map(|axis| (own, axis)))
            {
                backend.request(Source::Field(FieldId::Velocity(axis)), &coupling.rim_blocks(axis));
            }
        }
        self.descend(|patch, coarser, first| {
            let Some((parent, coupling)) = &patch.parent else { return Ok(()) };
            let outer = coarser[parent - first].backend.host();
            let sink_flow = patch.has_sink_flow().then(|| outer.velocity_of(VelocityId::SinkFlow));
            let parts: Vec<_> = [&outer.velocity].into_iter().chain(sink_flow).collect();
            let step = &moment.on(&patch.domain, &patch.obstacles.boundaries);
            patch.backend.receive()?;
            let inflows = coupling.inflows(&parts, moment.seconds, &patch.backend.host().velocity);
            patch.backend.admit_inflow(&inflows, patch.solver.borrowed_pressure(step));
            patch.backend.close_sides();
            Ok(())
        })?;
        self.add_sink_flow(1.0);
        Ok(())
    }

    /// Each level has the flow of the sinks in its own form, which its advection keeps steady. Only the
    /// rest of the velocity passes between the levels, so that flow stays steady in them all.
    pub fn add_sink_flow(&mut self, factor: f32) {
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
        for (start, end) in self.levels().into_iter().skip(1) {
            let (finer, level) = self[..end].split_at_mut(start);
            let mut rates = vec![Vec::new(); level.len()];
            for ((place, parent), rates) in (start..).zip(&*level).zip(&mut rates) {
                for (child, coupling) in
                    children(finer, place).filter(|(child, _)| child.actors.sink_count > 0)
                {
                    rates.resize(parent.boundary().layout().len(), 0.0);
                    coupling.spread_sources(
                        child.actors.divergence().sinks,
                        |cell| child.site.owns(cell),
                        rates,
                    );
                }
            }
            set_sources(level, rates);
            level
                .iter_mut()
                .for_each(|parent| parent.actors.sink_count = parent.actors.sinks.sources.len());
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

/// Gives the patches of a coarse `level` the sources for all their `rates`. None of those counts as a sink.
pub(super) fn set_sources(level: &mut [Patch], mut rates: Vec<Vec<f32>>) {
    share_rates(level, &mut rates);
    for (patch, rates) in level.iter_mut().zip(rates) {
        (patch.actors.sinks.sources, patch.actors.sink_count) =
            (sources(&rates, patch.boundary()), 0);
    }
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
