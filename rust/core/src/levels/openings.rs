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

/// Two cells need no link if so many faces lead from one to the other, with at most this resistance.
const DETOUR: u32 = 3;
const MOST_RESISTANCE: f32 = 6.0;
/// At the patch's open sides the parent's pressure drives the fine air directly. There the parent's way may
/// have at most this many times the resistance of the patch's. From 2 on, the levels would swing.
const OVERSHOOT: f32 = 1.5;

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

    /// From the open faces of the `walled` cells, and those by which their air leaves the patch.
    pub(super) fn find_openings(&self, walled: &[IVec3]) -> Vec<Opening> {
        let mut faces = Vec::new();
        for &over in walled {
            let below = self.below(over);
            for (cell, owner) in below.cells().filter_map(|cell| Some((cell, self.owner(cell)?))) {
                for side in 0..6 {
                    let other = cell + step_across(side);
                    if (side % 2 == 0 && below.contains(other))
                        || self.child.links.blocks(Barrier::Shut, self.fine_index(cell), side)
                    {
                        continue;
                    }
                    let beyond = match self.fine.contains(other) {
                        true => self.owner(other),
                        false => {
                            (!self.child.closed[side]).then(|| self.taker(owner, self.above(other)))
                        }
                    };
                    // A face between two of the walled cells is met from both.
                    let is_met_twice = !below.contains(other)
                        && self.fine.contains(other)
                        && walled
                            .binary_search_by_key(&self.above(other).to_array(), IVec3::to_array)
                            .is_ok();
                    let count = if is_met_twice { 0.5 } else { 1.0 };
                    faces.extend(
                        beyond
                            .filter(|&beyond| beyond != owner)
                            .map(|beyond| ([owner, beyond], count)),
                    );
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
        // A fine link is a sixteenth as wide as a coarse one, and a quarter as long.
        let scale = if self.child.is_flat() { 1.0 } else { (RATIO as f32).recip() };
        let is_unseen = |&(cells, sum): &([usize; 2], f32)| {
            let area = (sum * scale / RATIO as f32).min(1.0);
            let most = if self.is_at_rim(cells) { OVERSHOOT / area } else { MOST_RESISTANCE };
            !self.leads(cells, DETOUR, most)
        };
        let opening =
            |(cells, sum): ([usize; 2], f32)| Opening { cells, share: (sum * scale).min(1.0) };
        sums.into_iter()
            .filter(is_unseen)
            .collect::<BTreeMap<_, _>>()
            .into_iter()
            .map(opening)
            .collect()
    }

    /// Whether the patch has a gap between two regions that the parent's walls part altogether.
    pub fn has_gaps(&self) -> bool {
        let region =
            |cell: usize| self.parent.crossings.regions.at(self.parent.layout().cell(cell));
        self.openings.iter().any(|&Opening { cells, .. }| region(cells[0]) != region(cells[1]))
    }

    /// Whether either of two coarse cells is at or beyond an open side of the patch.
    fn is_at_rim(&self, cells: [usize; 2]) -> bool {
        let over = self.level.parents(self.fine);
        cells.map(|cell| self.parent.layout().cell(cell) + self.coarse.low).into_iter().any(
            |cell| {
                !over.contains(cell)
                    || self.open_sides().any(|side| over.layer(side, 1).contains(cell))
            },
        )
    }

    /// Whether at most so many `faces` lead from one of the parent's cells to another, with at most this
    /// `resistance`. An open face has 1.
    fn leads(&self, [from, to]: [usize; 2], faces: u32, resistance: f32) -> bool {
        let layout = self.parent.layout();
        let here = layout.cell(from);
        let distance = (layout.cell(to) - here).abs().element_sum() as u32;
        let goes_on = |side: usize| {
            let left = resistance - self.parent.share(from, side).recip();
            left >= 0.0
                && layout.contains(here + step_across(side))
                && self.leads([layout.neighbour(from, side), to], faces - 1, left)
        };
        distance == 0 || (distance <= faces && (0..6).any(goes_on))
    }
}
