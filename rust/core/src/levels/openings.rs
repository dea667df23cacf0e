//! Finds the gaps that a patch has between two cells of its parent which the parent's walls part.
//!
//! The parent would answer the flow through such a gap with far too much pressure. The patch would then
//! drive still more air through it, and the two would swing ever further. So the parent's pressure gets
//! a link of its own there, which lets through at least as much as the gap does.

use std::collections::BTreeMap;

use glam::IVec3;
use rustc_hash::FxHashMap;

use super::coupling::Coupling;
use super::level::RATIO;
use crate::geometry::Barrier;
use crate::grid::step_across;
use crate::projection::Opening;

/// Two cells need no link if so many faces lead from one to the other, each with this share open.
const DETOUR: u32 = 3;
const WIDE: f32 = 0.3;

impl Coupling {
    /// The parent's openings: those in the patch's walls, and the patch's `own`.
    pub fn openings(&self, own: &[Opening]) -> impl Iterator<Item = Opening> {
        let inherited = own.iter().filter_map(|opening| {
            let [a, b] = opening
                .cells
                .map(|cell| self.owner(self.child.layout().cell(cell) + self.fine.low));
            Some(([a?, b?], opening.share))
        });
        let inherited = if own.is_empty() { Vec::new() } else { self.unseen(inherited) };
        self.openings.iter().copied().chain(inherited)
    }

    /// From the open faces of the `walled` cells.
    pub(super) fn find_openings(&self, walled: &[IVec3]) -> Vec<Opening> {
        let mut faces = Vec::new();
        for &over in walled {
            let below = self.below(over);
            for (cell, owner) in below.cells().filter_map(|cell| Some((cell, self.owner(cell)?))) {
                for side in 0..6 {
                    let other = cell + step_across(side);
                    let is_counted_there = side % 2 == 0 && below.contains(other);
                    if !is_counted_there
                        && self.fine.contains(other)
                        && !self.child.links.blocks(Barrier::Shut, self.fine_index(cell), side)
                    {
                        let beyond = self.owner(other).filter(|&beyond| beyond != owner);
                        faces.extend(beyond.map(|beyond| ([owner, beyond], 1.0)));
                    }
                }
            }
        }
        self.unseen(faces.into_iter())
    }

    /// Sums fine `links` between pairs of coarse cells, and keeps those that the parent has no way round.
    fn unseen(&self, links: impl Iterator<Item = ([usize; 2], f32)>) -> Vec<Opening> {
        let mut sums = FxHashMap::default();
        for ([a, b], share) in links.filter(|([a, b], _)| a != b) {
            *sums.entry([a.min(b), a.max(b)]).or_insert(0.0) += share;
        }
        let shares: FxHashMap<_, _> =
            self.parent.cut_cells.iter().map(|cut| (cut.cell, &cut.shares)).collect();
        // A fine link is a sixteenth as wide as a coarse one, and a quarter as long.
        let scale = if self.child.is_flat() { 1.0 } else { (RATIO as f32).recip() };
        let unseen = sums.into_iter().filter(|&([a, b], _)| !self.leads(&shares, [a, b], DETOUR));
        let opening =
            |(cells, sum): ([usize; 2], f32)| Opening { cells, share: (sum * scale).min(1.0) };
        unseen.collect::<BTreeMap<_, _>>().into_iter().map(opening).collect()
    }

    /// Whether at most so many wide `faces` lead from one of the parent's cells to another.
    fn leads(
        &self,
        shares: &FxHashMap<usize, &[f32; 6]>,
        [from, to]: [usize; 2],
        faces: u32,
    ) -> bool {
        let layout = self.parent.layout();
        let (here, own) = (layout.cell(from), shares.get(&from));
        let distance = (layout.cell(to) - here).abs().element_sum() as u32;
        let is_wide = |&side: &usize| {
            layout.contains(here + step_across(side)) && own.is_none_or(|own| own[side] >= WIDE)
        };
        let goes_on = |side| self.leads(shares, [layout.neighbour(from, side), to], faces - 1);
        distance == 0 || (distance <= faces && (0..6).filter(is_wide).any(goes_on))
    }
}
