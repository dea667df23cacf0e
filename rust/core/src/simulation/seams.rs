//! Keeps the patches of the finest level in agreement where they overlap.

use glam::IVec3;

use super::patch::{Moment, Patch};
use super::patches::Patches;
use crate::divergence::DivergenceSource;
use crate::fields::FieldId;
use crate::{Block, Error, FrameStats};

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

    /// Places each sink in one patch, and gives every patch all the sources that are in its air. A sink
    /// outside `bounds` does nothing.
    pub fn place_sinks(&mut self, moment: &Moment, bounds: Block, stats: &mut FrameStats) {
        let has_seams = self.have_seams();
        let patches = self.fine_mut();
        let sites: Vec<_> = patches.iter().map(|patch| patch.site.clone()).collect();
        let home = |cells: Block| {
            let holds = |owned: &Block| owned.overlap(cells).is_some();
            sites.iter().position(|site| site.owned.iter().any(holds)).unwrap_or(0)
        };
        for (place, Patch { site, obstacles, actors, .. }) in patches.iter_mut().enumerate() {
            let is_at_home = |cells: Block| {
                let cells = cells.relative_to(-site.block.low);
                home(cells) == place
                    && (cells.overlap(bounds).is_some() || cells.overlap(site.block).is_none())
            };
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
}

impl Patch {
    /// The index on its level and the rate of each of `sources`.
    pub fn located(&self, sources: &[DivergenceSource]) -> impl Iterator<Item = (IVec3, f32)> {
        sources.iter().map(|source| (self.cell(source.cell), source.rate))
    }
}
