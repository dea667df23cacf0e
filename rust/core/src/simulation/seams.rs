//! Keeps the patches of the finest level in agreement where they overlap, and keeps the amount of each
//! scalar across them.

use glam::IVec3;

use super::patch::{Moment, Patch};
use super::patches::Patches;
use crate::divergence::DivergenceSource;
use crate::fields::{FieldId, Kind, Scalar};
use crate::{Block, Error, FrameStats};

/// The most that a scalar is scaled by to get its total back, as a share.
const MOST_CHANGE: f64 = 0.05;
/// A smaller change is rounding.
const LEAST_CHANGE: f64 = 2e-7;

/// The sum of each scalar over all voxels.
pub(super) struct Totals(Vec<(Scalar, f64)>);

impl Patches {
    /// The scalars that are in use.
    pub fn scalars(&self) -> Vec<FieldId> {
        self[0].backend.host().scalars.present().map(FieldId::Scalar).collect()
    }

    pub fn have_seams(&self) -> bool {
        self.fine().iter().any(|patch| patch.site.owned != [patch.site.block])
    }

    /// Copies `fields` from their owners to the other patches that hold the same voxels.
    pub fn join_seams(&mut self, fields: &[FieldId]) -> Result<(), Error> {
        if !self.have_seams() {
            return Ok(());
        }
        let patches = self.fine_mut();
        patches.iter_mut().try_for_each(|patch| patch.backend.fetch(fields).map(drop))?;
        for to in 0..patches.len() {
            for from in (0..patches.len()).filter(|&from| from != to) {
                let [to, from] = patches.get_disjoint_mut([to, from]).expect("the patches differ");
                for &field in fields {
                    let points =
                        field.face_axis().map_or(to.site.block, |axis| to.site.block.faces(axis));
                    for part in from.site.owned.iter().filter_map(|owned| owned.overlap(points)) {
                        let source = (from.backend.host().field(field), from.site.block.low);
                        to.backend.host_mut().field_mut(field).copy_block(
                            to.site.block.low,
                            source,
                            part,
                        );
                    }
                }
            }
        }
        for patch in patches {
            fields.iter().for_each(|&field| patch.backend.upload(field));
        }
        Ok(())
    }

    /// Places each sink in one patch, and gives every patch all the sources that are in its air.
    pub fn place_sinks(&mut self, moment: &Moment, stats: &mut FrameStats) {
        let has_seams = self.have_seams();
        let patches = self.fine_mut();
        let sites: Vec<_> = patches.iter().map(|patch| patch.site.clone()).collect();
        let home = |cells: Block| {
            let holds = |owned: &Block| owned.overlap(cells).is_some();
            sites.iter().position(|site| site.owned.iter().any(holds)).unwrap_or(0)
        };
        for (place, Patch { site, obstacles, actors, .. }) in patches.iter_mut().enumerate() {
            let is_at_home = |cells: Block| home(cells.relative_to(-site.block.low)) == place;
            let when = (moment.phases.clone(), moment.frame.duration);
            stats.warn(actors.sinks.place(when, &obstacles.boundaries.after, is_at_home));
            actors.sink_count = actors.sinks.sources.len();
            actors.sinks.sources.extend(&actors.emitters.normal_sources.sources);
        }
        if has_seams {
            let (mut of_sinks, mut of_emitters) = (Vec::new(), Vec::new());
            for patch in &*patches {
                let (sinks, emitters) =
                    patch.actors.sinks.sources.split_at(patch.actors.sink_count);
                of_sinks.extend(patch.located(sinks));
                of_emitters
                    .extend(patch.located(emitters).filter(|&(cell, _)| patch.site.owns(cell)));
            }
            for patch in patches {
                let sinks: Vec<_> = patch.sources_from(&of_sinks).collect();
                patch.actors.sink_count = sinks.len();
                patch.actors.sinks.sources =
                    sinks.into_iter().chain(patch.sources_from(&of_emitters)).collect();
            }
        }
    }

    /// Those of the scalars that are carried. Heat is left out if `ignores_heat`, or if hot and cold air
    /// so nearly cancel that scaling could not restore their sum.
    pub fn totals(&mut self, ignores_heat: bool) -> Result<Totals, Error> {
        let mut totals = Vec::new();
        for scalar in self[0].backend.host().scalars.present() {
            let kind = scalar.row().kind;
            if kind != Kind::Derived && !(ignores_heat && kind == Kind::Intensive) {
                let [sum, size] = self.sums(scalar)?;
                totals.extend((sum.abs() > size / 2.0).then_some((scalar, sum)));
            }
        }
        Ok(Totals(totals))
    }

    /// Hands back to the smoke what has been lost since `totals` were taken: the faint smoke beyond the
    /// patches, and what they count differently at their seams.
    pub fn restore_totals(&mut self, Totals(totals): Totals) -> Result<(), Error> {
        let mut is_changed = false;
        for &(scalar, total) in &totals {
            let change = total / self.sums(scalar)?[0] - 1.0;
            if change.is_finite() && change.abs() > LEAST_CHANGE {
                let factor = 1.0 + change.clamp(-MOST_CHANGE, MOST_CHANGE);
                self.fine_mut()
                    .iter_mut()
                    .for_each(|patch| patch.backend.scale(scalar, factor as f32));
                is_changed = true;
            }
        }
        for &(tint, _) in
            totals.iter().filter(|(scalar, _)| is_changed && scalar.row().kind == Kind::Tint)
        {
            self.fine_mut().iter_mut().for_each(|patch| patch.backend.clamp_to_density(tint));
        }
        Ok(())
    }

    fn sums(&mut self, scalar: Scalar) -> Result<[f64; 2], Error> {
        let mut sums = [0.0; 2];
        for Patch { site, backend, .. } in self.fine_mut() {
            let field = &backend.fetch(&[FieldId::Scalar(scalar)])?.scalars[scalar];
            for [sum, size] in
                site.owned.iter().map(|owned| field.sums(owned.relative_to(site.block.low)))
            {
                sums = [sums[0] + sum, sums[1] + size];
            }
        }
        Ok(sums)
    }
}

impl Patch {
    /// The index on its level and the rate of each of `sources`.
    pub fn located(&self, sources: &[DivergenceSource]) -> impl Iterator<Item = (IVec3, f32)> {
        sources.iter().map(|source| (self.cell(source.cell), source.rate))
    }
}
