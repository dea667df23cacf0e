//! Keeps the patches of a level in agreement where they overlap.

use glam::IVec3;

use super::patch::{Moment, Patch};
use super::patches::{Patches, each};
use crate::backend::Backend;
use crate::divergence::DivergenceSource;
use crate::fields::FieldId;
use crate::levels::Site;
use crate::{Block, FrameStats};

impl Patches {
    /// The scalars that are in use.
    pub fn scalars(&self) -> Vec<FieldId> {
        self[0].backend.host().scalars.present().map(FieldId::Scalar).collect()
    }

    /// Copies `fields` from their owners to the other patches that hold the same cells. Only the finest
    /// level has scalars.
    pub fn join_seams(&mut self, fields: &[FieldId]) {
        let (in_parallel, is_velocity) = (self.in_parallel, fields == FieldId::VELOCITY);
        for (start, end) in
            self.levels().into_iter().filter(|&(start, _)| start == 0 || is_velocity)
        {
            join_seams(&mut self[start..end], in_parallel, fields);
        }
    }

    /// Places each sink in one patch, and gives every patch all the sources that are in its air. A sink
    /// outside `bounds` does nothing.
    pub fn place_sinks(&mut self, moment: &Moment, bounds: Block, stats: &mut FrameStats) {
        let has_seams = have_seams(self.fine());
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

fn have_seams(level: &[Patch]) -> bool {
    level.iter().any(|patch| patch.site.owned != [patch.site.block])
}

fn join_seams(level: &mut [Patch], in_parallel: bool, fields: &[FieldId]) {
    if !have_seams(level) {
        return;
    }
    let count = level.len();
    let pairs = (0..count).flat_map(|a| (0..a).map(move |b| (a, b)));
    let meet = |&(a, b): &(usize, usize)| level[a].site.block.grown(1).overlap(level[b].site.block);
    let mut seams: Vec<_> = pairs.filter(|pair| meet(pair).is_some()).collect();
    // Seams that share no patch are joined at once.
    while !seams.is_empty() {
        let (mut free, mut round): (Vec<_>, _) = (level.iter_mut().map(Some).collect(), Vec::new());
        seams.retain(|&(a, b)| {
            let must_wait = free[a].is_none() || free[b].is_none();
            round.extend((!must_wait).then(|| free[a].take().zip(free[b].take())).flatten());
            must_wait
        });
        each(&mut round, in_parallel, |(a, b)| {
            for &field in fields {
                a.copy_shared(field, (&b.site, &*b.backend));
                b.copy_shared(field, (&a.site, &*a.backend));
            }
        });
    }
}

impl Patch {
    /// Takes the points of a field that another patch owns.
    fn copy_shared(&mut self, field: FieldId, (site, backend): (&Site, &dyn Backend)) {
        let Site { block, .. } = self.site;
        let points = field.face_axis().map_or(block, |axis| block.faces(axis));
        let parts = site.owned.iter().filter_map(|owned| owned.overlap(points));
        let parts: Vec<_> = parts.map(|part| part.relative_to(block.low)).collect();
        self.backend.copy_blocks(field, (backend, site.block.low - block.low), &parts);
    }

    /// The index on its level and the rate of each of `sources`.
    pub fn located(&self, sources: &[DivergenceSource]) -> impl Iterator<Item = (IVec3, f32)> {
        sources.iter().map(|source| (self.cell(source.cell), source.rate))
    }
}
