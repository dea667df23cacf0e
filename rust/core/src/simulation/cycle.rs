//! The projection of all the levels together.
//!
//! It is one V-cycle of multigrid with exact solves on each level. On the way up, each
//! parent takes its children's velocity and charges. On the way down, each child takes its parent's
//! pressure at its open sides. What a child then finds beyond its sides, the parent applies in the next
//! step. So all levels get the gradient of one pressure, and no vorticity arises between them.

use glam::Vec3;
use rayon::prelude::*;

use super::exchange::set_sources;
use super::overlaps::{share_restricted, share_values};
use super::patch::{Moment, Patch};
use super::patches::{Patches, each};
use crate::backend::{Pending, Source};
use crate::divergence::Divergence;
use crate::fields::FieldId;
use crate::levels::{Remainder, apply_remainder};
use crate::solver::Nesting;
use crate::{Block, Error, FrameStats};

/// An opening only estimates its gap. If all the air of a room must take it, one cycle would leave about a
/// fifth of that air unaccounted for.
const CYCLES_WITH_GAPS: usize = 3;

/// The pressure that a patch has found beyond its sides.
enum Found {
    Remainder(Remainder),
    /// It is on its way from a device.
    Requested,
}

impl Patches {
    /// Ends the step, and measures what it has left. The tiles are weighed if it `weighs`.
    pub fn project(
        &mut self,
        moment: &Moment,
        weighs: bool,
        stats: &mut FrameStats,
    ) -> Result<(), Error> {
        let in_parallel = self.in_parallel;
        each(self.fine_mut(), in_parallel, |patch| patch.before_projection(moment));
        self.join_seams(&FieldId::VELOCITY);
        let bare: Vec<_> = (0..self.len()).map(|place| self.bare_cells(place)).collect();
        let has_gaps =
            self.iter().flat_map(|patch| &patch.parent).any(|(_, coupling)| coupling.has_gaps());
        let mut found = self.cycle(moment, &bare, false, stats)?;
        for _ in 1..if has_gaps { CYCLES_WITH_GAPS } else { 1 } {
            self.pass_on_remainders(found, &bare)?;
            found = self.cycle(moment, &bare, true, stats)?;
        }
        let measures = each(self, in_parallel, |patch| patch.start_measuring(weighs));
        self.pass_on_remainders(found, &bare)?;
        self.iter_mut().zip(measures).try_for_each(|(patch, own)| patch.finish_measuring(own))
    }

    /// One V-cycle. A repeat adds to the pressure of the one before.
    fn cycle(
        &mut self,
        moment: &Moment,
        bare: &[Vec<bool>],
        is_repeat: bool,
        stats: &mut FrameStats,
    ) -> Result<Vec<Found>, Error> {
        let (levels, is_on_host, take_turns) =
            (&self.levels()[1..], self.in_parallel, self.take_turns());
        self.add_sink_flow(-1.0);
        for &(start, end) in levels {
            (start..end).try_for_each(|place| self.restrict_velocity(place, &bare[place]))?;
            let (finer, level) = self[..end].split_at_mut(start);
            share_restricted(level, start, finer);
        }
        self.add_sink_flow(1.0);
        for &(start, end) in levels {
            let rates = (start..end).map(|place| self.match_charges(place, &bare[place], moment));
            let rates = rates.collect::<Result<_, _>>()?;
            set_sources(&mut self[start..end], rates);
        }
        let outcomes = self.descend(|patch, coarser, first| {
            let Patch { domain, backend, solver, obstacles, actors, parent, .. } = patch;
            let outer = parent.as_ref().map(|(place, coupling)| {
                coupling.outer_pressure(coarser[place - first].backend.work_space())
            });
            let (step, mut own) =
                (&moment.on(domain, &obstacles.boundaries), FrameStats::default());
            let nesting = Nesting { outer: outer.as_ref(), is_repeat };
            let is_solved =
                solver.project(&mut **backend, actors.divergence(), nesting, step, &mut own)?;
            let found = match parent.as_ref().filter(|_| is_solved) {
                None => Found::Remainder(Vec::new()),
                Some(_) if is_on_host => Found::Remainder(patch.remainder_beyond(bare)),
                Some((_, coupling)) => {
                    backend.request(Source::WorkSpace, &coupling.remainder_blocks());
                    Found::Requested
                }
            };
            patch.rest_if(take_turns);
            Ok((own, found))
        })?;
        self.join_seams(&FieldId::VELOCITY);
        let count = |(own, found): (FrameStats, Found)| {
            stats.sweeps += own.sweeps;
            stats.remaining_flux = stats.remaining_flux.max(own.remaining_flux);
            stats.warn(own.warnings);
            found
        };
        Ok(outcomes.into_iter().map(count).collect())
    }

    /// Gives each parent what its children have found beyond their sides.
    fn pass_on_remainders(&mut self, found: Vec<Found>, bare: &[Vec<bool>]) -> Result<(), Error> {
        let mut lists = vec![Vec::new(); self.len()];
        for (patch, found) in self.iter_mut().zip(found) {
            let more = match found {
                Found::Remainder(more) => more,
                Found::Requested => {
                    patch.backend.receive().map(|()| patch.remainder_beyond(bare))?
                }
            };
            patch.parent.iter().for_each(|(place, _)| lists[*place].extend_from_slice(&more));
        }
        for (start, end) in self.levels().into_iter().skip(1).rev() {
            let shared = share_values(&self[start..end], lists.split_off(start));
            self[start..end]
                .iter_mut()
                .zip(shared)
                .for_each(|(own, more)| own.remainder.extend(more));
        }
        Ok(())
    }

    /// For each cell of the parent at `place`, whether no finer patch covers it. A fine patch gets none.
    fn bare_cells(&self, place: usize) -> Vec<bool> {
        let (parent, layout) = (&self[place], self[place].boundary().layout());
        if parent.is_fine() {
            return Vec::new();
        }
        let mut bare = vec![false; layout.len()];
        Block::domain(layout).rows(layout).for_each(|row| bare[row].fill(true));
        for covered in self.iter().filter_map(|patch| patch.site.covered_in(&parent.site)) {
            let covered = covered.relative_to(parent.site.block.low);
            covered.rows(layout).for_each(|row| bare[row].fill(false));
        }
        bare
    }

    /// Gives the parent at `place` its children's velocity.
    fn restrict_velocity(&mut self, place: usize, bare: &[bool]) -> Result<(), Error> {
        let in_parallel = self.in_parallel;
        let (finer, [parent, ..]) = self.split_at_mut(place) else { return Ok(()) };
        let mut own: Vec<_> = finer.iter_mut().filter(|patch| patch.is_child_of(place)).collect();
        let means = each(&mut own, in_parallel, |child| {
            let axes: Vec<_> = child.boundary().flow_axes().collect();
            let mut offer = |axis| child.offer(Source::Field(FieldId::Velocity(axis)));
            [0, 1, 2].map(|axis| axes.contains(&axis).then(|| offer(axis)).flatten())
        });
        let (boundary, velocity) =
            (&parent.obstacles.boundaries.after, &mut parent.backend.host_mut().velocity);
        // The faces of the covered cells have had that gradient already, and are replaced next.
        apply_remainder(std::mem::take(&mut parent.remainder), boundary, bare, velocity);
        for (Patch { site, backend, parent, .. }, means) in own.into_iter().zip(means) {
            let Some((_, coupling)) = parent else { continue };
            backend.receive()?;
            let faces = means.into_par_iter().zip(&mut velocity.0).enumerate();
            faces.try_for_each(|(axis, (means, coarse))| {
                let Some(means) = means.map(Pending::wait).transpose()? else {
                    return Ok::<_, Error>(());
                };
                for covered in site.owned.iter().map(|&owned| site.level.covered_by(owned)) {
                    let fine = (&backend.host().velocity.0[axis], &means[..]);
                    coupling.restrict_velocity(axis, fine, covered, coarse);
                }
                Ok(())
            })?;
        }
        parent.backend.close_sides();
        Ok(())
    }

    /// The rates of the sources with which the parent at `place` has its children's charges.
    fn match_charges(
        &mut self,
        place: usize,
        bare: &[bool],
        moment: &Moment,
    ) -> Result<Vec<f32>, Error> {
        let (in_parallel, take_turns) = (self.in_parallel, self.take_turns());
        let (finer, [parent, ..]) = self.split_at_mut(place) else { return Ok(Vec::new()) };
        let is_charged = |patch: &&mut Patch| patch.is_child_of(place) && has_charges(patch);
        let mut own: Vec<_> = finer.iter_mut().filter(is_charged).collect();
        let means = each(&mut own, in_parallel, |child| child.offer_charges(moment));
        let mut rates = Vec::new();
        if !own.is_empty() {
            let step = &moment.on(&parent.domain, &parent.obstacles.boundaries);
            parent.solver.write_charges(&mut *parent.backend, Divergence::default(), step)?;
            rates.resize(parent.boundary().layout().len(), 0.0);
        }
        for (child, means) in own.into_iter().zip(means) {
            let means = means?.map_or(Ok(Vec::new()), Pending::wait)?;
            child.backend.receive()?;
            let (Some((_, coupling)), level) = (&child.parent, child.site.level) else { continue };
            let (backends, gust) = ([&child.backend, &parent.backend], moment.gust / level.scale());
            let charges = (backends.map(|own| own.work_space()), &means[..]);
            let velocities = (backends.map(|own| &own.host().velocity), gust);
            for covered in child.site.owned.iter().map(|&owned| level.covered_by(owned)) {
                coupling.match_charges(charges, covered, &mut rates);
                if !coupling.is_plain() {
                    coupling.match_fluxes(velocities, covered, bare, &mut rates);
                }
                if gust != Vec3::ZERO {
                    coupling.unmatch_gust(gust, covered, &mut rates);
                }
            }
            // A side of the box may leave a few voxels that fill no coarse cell.
            let covered = level.children(level.covered_by(child.site.block));
            let is_left = |cell| !covered.contains(cell) && child.site.owns(cell);
            coupling.restrict_sources(child.actors.divergence().sources, is_left, &mut rates);
            child.rest_if(take_turns);
        }
        Ok(rates)
    }
}

impl Patch {
    /// What its work space has beyond its sides. `bare` is for all the patches.
    fn remainder_beyond(&self, bare: &[Vec<bool>]) -> Remainder {
        self.parent.as_ref().map_or(Vec::new(), |(place, coupling)| {
            coupling.remainder(
                self.backend.work_space(),
                |cell| self.site.owns(cell),
                &bare[*place],
            )
        })
    }

    /// Asks for what its parent needs of `source`: the means, and the values near walls.
    fn offer(&mut self, source: Source) -> Option<Pending<Vec<f32>>> {
        let (_, coupling) = self.parent.as_ref()?;
        let face_axis = match source {
            Source::Field(field) => field.face_axis(),
            Source::WorkSpace => None,
        };
        self.backend.request(source, &coupling.walled_blocks(face_axis));
        coupling.pooling(face_axis).map(|pooling| self.backend.means(source, pooling))
    }

    /// The same for its charges, and for the air that it lets out.
    fn offer_charges(&mut self, moment: &Moment) -> Result<Option<Pending<Vec<f32>>>, Error> {
        let step = &moment.on(&self.domain, &self.obstacles.boundaries);
        self.solver.write_charges(&mut *self.backend, self.actors.divergence(), step)?;
        if let Some((_, coupling)) = self.parent.as_ref().filter(|(_, own)| !own.is_plain()) {
            for (axis, field) in FieldId::VELOCITY.into_iter().enumerate() {
                self.backend.request(Source::Field(field), &coupling.flux_blocks(axis));
            }
        }
        Ok(self.offer(Source::WorkSpace))
    }
}

/// Whether the parent would find other charges than the patch's own from the velocity alone.
fn has_charges(patch: &Patch) -> bool {
    let Divergence { sources, flames, .. } = patch.actors.divergence();
    !sources.is_empty()
        || flames.is_some()
        || patch.parent.as_ref().is_some_and(|(_, coupling)| !coupling.is_plain())
}
