//! Which cell of its parent each cell of a patch belongs to.
//!
//! In open air that is the cell which it lies in. A wall may pass between the two centres, though.
//! So near walls a fine cell belongs to the nearest coarse centre that its air leads to, and nothing
//! that goes between the levels crosses a wall.

use std::collections::VecDeque;
use std::sync::Arc;

use glam::{IVec3, Vec3A};

use super::level::{Level, RATIO};
use super::site::Site;
use crate::geometry::{Barrier, Boundary};
use crate::grid::{Block, step_across};
use crate::projection::Opening;

/// Marks a cell that belongs to the coarse cell which it lies in, and one that belongs to none.
const PLAIN: u32 = 0;
const NONE: u32 = u32::MAX;
/// Air that is more coarse cells than this from the one it belongs to is hidden from the parent.
const DEEP: i32 = 2;

/// A patch and its parent, among one set of obstacles. Cells are counted from each level's origin.
pub struct Coupling {
    pub(super) level: Level,
    pub(super) fine: Block,
    pub(super) coarse: Block,
    pub(super) child: Arc<Boundary>,
    pub(super) parent: Arc<Boundary>,
    /// The last cell that the parent's level has along each axis.
    pub(super) last: IVec3,
    /// Whether the patch touches a closed side that the parent has in another place.
    pub(super) is_uneven: bool,
    /// For each fine cell, the index of its coarse one or a mark. It is empty if there are no walls.
    owners: Vec<u32>,
    /// For each coarse cell, whether either level has a wall in it or beside it. It may be empty too.
    walled: Vec<bool>,
    /// The coarse cells over the patch that have a wall or a solid in them, on either level, each with
    /// whether the patch has any air there.
    pub(super) crossed: Vec<(IVec3, bool)>,
    /// The fine cells in passages that are too narrow for the parent, and too long to count as openings.
    pub hidden: Vec<Block>,
    /// The gaps in the patch's walls that the parent's walls do not have.
    pub(super) openings: Vec<Opening>,
}

impl Coupling {
    pub fn new(site: &Site, coarse: Block, [child, parent]: [&Arc<Boundary>; 2]) -> Self {
        let mut coupling = Self {
            level: site.level,
            fine: site.block,
            coarse,
            child: child.clone(),
            parent: parent.clone(),
            last: site.level.coarser().air.high - 1,
            is_uneven: site.level.is_uneven(site.block),
            owners: Vec::new(),
            walled: Vec::new(),
            crossed: Vec::new(),
            hidden: Vec::new(),
            openings: Vec::new(),
        };
        if child.wall_cells().chain(parent.wall_cells()).next().is_some() {
            let walled = coupling.mark_walls();
            coupling.find_owners(&walled);
            coupling.hidden = coupling.hidden_passages(&walled);
            coupling.openings = coupling.find_openings(&walled);
            let has_air = |cell| {
                let mut cells =
                    coupling.below(cell).relative_to(site.block.low).rows(child.layout());
                cells.any(|mut row| row.any(|index| !child.links.fills(Barrier::Shut, index)))
            };
            coupling.crossed = walled.iter().map(|&cell| (cell, has_air(cell))).collect();
        }
        coupling
    }

    /// Whether it was made for these obstacles.
    pub fn serves(&self, [child, parent]: [&Arc<Boundary>; 2]) -> bool {
        Arc::ptr_eq(&self.child, child) && Arc::ptr_eq(&self.parent, parent)
    }

    /// Whether both levels have the same air, so that a flow with no divergence on one has none on the other.
    pub fn is_plain(&self) -> bool {
        !self.has_walls() && !self.is_uneven
    }

    /// Whether the two levels may have different air in a coarse cell.
    #[inline]
    pub(super) fn differs_at(&self, cell: IVec3) -> bool {
        self.is_walled(cell)
            || (self.is_uneven
                && (cell.cmpeq(self.last) & self.coarse.size().cmpgt(IVec3::ONE)).any())
    }

    pub(super) fn has_walls(&self) -> bool {
        !self.owners.is_empty()
    }

    /// The coarse cell that a fine one lies in.
    #[inline]
    pub(super) fn above(&self, cell: IVec3) -> IVec3 {
        (cell >> RATIO.ilog2()).min(self.last)
    }

    /// The fine cells of the patch that lie in a coarse one.
    #[inline]
    pub(super) fn below(&self, cell: IVec3) -> Block {
        let high = IVec3::select(cell.cmpeq(self.last), self.fine.high, (cell + 1) * RATIO);
        Block { low: cell * RATIO, high: high.min(self.fine.high) }
    }

    #[inline]
    pub(super) fn fine_index(&self, cell: IVec3) -> usize {
        self.child.layout().index(cell - self.fine.low)
    }

    #[inline]
    pub(super) fn coarse_index(&self, cell: IVec3) -> usize {
        self.parent.layout().index(cell - self.coarse.low)
    }

    /// The centre of a fine cell in the parent's lattice coordinates, held within its centres.
    #[inline]
    pub(super) fn place(&self, cell: IVec3) -> Vec3A {
        self.place_of((cell - self.coarse.low * RATIO).as_vec3a())
    }

    /// The same for a point in fine cells from the parent's first.
    #[inline]
    fn place_of(&self, point: Vec3A) -> Vec3A {
        let point = (point + 0.5) / RATIO as f32 - 0.5;
        point.clamp(Vec3A::ZERO, (self.coarse.size() - 1).as_vec3a())
    }

    /// Whether a wall is in or beside a coarse cell.
    #[inline]
    pub(super) fn is_walled(&self, cell: IVec3) -> bool {
        self.has_walls() && self.walled[self.coarse_index(cell)]
    }

    /// The index of the coarse cell that a cell of the patch belongs to.
    #[inline]
    pub(super) fn owner(&self, cell: IVec3) -> Option<usize> {
        self.owner_at(self.fine_index(cell), self.coarse_index(self.above(cell)))
    }

    /// The same for the cell at `index`, which lies in the coarse cell at `above`.
    #[inline]
    pub(super) fn owner_at(&self, index: usize, above: usize) -> Option<usize> {
        match self.owners.get(index).copied().unwrap_or(PLAIN) {
            PLAIN => Some(above),
            NONE => None,
            owner => Some(owner as usize),
        }
    }

    /// The coarse cell that takes the air which leaves an `owner`'s cells towards the cell `beyond`.
    pub(super) fn taker(&self, owner: usize, beyond: IVec3) -> usize {
        let (layout, goal) = (
            self.parent.layout(),
            beyond.clamp(self.coarse.low, self.coarse.high - 1) - self.coarse.low,
        );
        layout
            .index(self.parent.links.walk(Barrier::Wall, layout.cell(owner), goal.as_vec3a()).cell)
    }

    /// Gives the coarse cells over the patch that have a wall or a solid in them, on either level.
    fn mark_walls(&mut self) -> Vec<IVec3> {
        let (fine, coarse) = (self.child.layout(), self.parent.layout());
        let mut has_wall = vec![false; coarse.len()];
        self.parent.wall_cells().for_each(|cell| has_wall[cell] = true);
        let crossed = self.child.crossings.contacts.iter().map(|contact| contact.cell);
        let solid =
            self.child.solid_runs.iter().flat_map(|run| run.cells.clone().step_by(RATIO as usize));
        for cell in crossed.chain(solid).map(|cell| fine.cell(cell) + self.fine.low) {
            has_wall[self.coarse_index(self.above(cell))] = true;
        }
        self.walled = vec![false; coarse.len()];
        let over = self.level.parents(self.fine);
        let near = over.grown(2).overlap(self.coarse).into_iter().flat_map(Block::cells);
        let walled: Vec<_> = near.filter(|&cell| has_wall[self.coarse_index(cell)]).collect();
        for cell in walled.iter().flat_map(|&cell| Block::of_cell(cell).grown(1).cells()) {
            let index = self.coarse_index(cell);
            self.walled[index] = true;
        }
        walled.into_iter().filter(|&cell| over.contains(cell)).collect()
    }

    /// Floods the air of the `walled` cells from their centres, first within each and then beyond.
    fn find_owners(&mut self, walled: &[IVec3]) {
        let (child, parent) = (self.child.clone(), self.parent.clone());
        let (layout, links) = (child.layout(), &child.links);
        let mut owners = vec![PLAIN; layout.len()];
        let flood = |owners: &mut [u32], mut waiting: VecDeque<IVec3>, within: Block| {
            while let Some(cell) = waiting.pop_front() {
                let index = self.fine_index(cell);
                let owner = match owners[index] {
                    PLAIN => self.coarse_index(self.above(cell)) as u32,
                    owner => owner,
                };
                for side in (0..6).filter(|&side| !links.blocks(Barrier::Shut, index, side)) {
                    let (other, next) = (cell + step_across(side), layout.neighbour(index, side));
                    if owners[next] == NONE && within.contains(other) {
                        owners[next] = owner;
                        waiting.push_back(other);
                    }
                }
            }
        };
        for &cell in walled {
            let (below, owner) = (self.below(cell), self.coarse_index(cell));
            below.relative_to(self.fine.low).rows(layout).for_each(|row| owners[row].fill(NONE));
            let centre = (cell * RATIO - self.fine.low).as_vec3a() + (RATIO - 1) as f32 / 2.0;
            let centre = centre.min((layout.size() - 1).as_vec3a());
            // A side of the box may cut the centre off, and a wall may pass between it and the patch.
            let (own, stand_in) = (
                (cell - self.coarse.low).as_vec3a(),
                self.place_of(centre + (self.fine.low - self.coarse.low * RATIO).as_vec3a()),
            );
            let is_seen = own == stand_in || parent.crossings.bvh().sees(own, stand_in);
            let seed = (parent.is_air(owner) && is_seen)
                .then(|| child.crossings.visible_cell(centre))
                .flatten();
            if let Some(seed) = seed.filter(|&seed| child.is_air(layout.index(seed))) {
                owners[layout.index(seed)] = owner as u32;
                flood(&mut owners, [seed + self.fine.low].into(), below);
            }
        }
        let mut starts = VecDeque::new();
        for cell in walled.iter().flat_map(|&cell| self.below(cell).cells()) {
            let index = self.fine_index(cell);
            if owners[index] == NONE && !links.fills(Barrier::Shut, index) {
                let leads = |&side: &usize| {
                    !links.blocks(Barrier::Shut, index, side)
                        && owners[layout.neighbour(index, side)] != NONE
                };
                let others = (0..6).filter(leads).map(|side| cell + step_across(side));
                starts.extend(others.filter(|&other| self.fine.contains(other)));
            }
        }
        flood(&mut owners, starts, self.fine);
        // The patch's side may cut a pocket off from the centres that its air leads to.
        let inner = self.fine.grown(-1);
        for cell in walled
            .iter()
            .flat_map(|&cell| self.below(cell).cells())
            .filter(|&cell| !inner.contains(cell))
        {
            let index = self.fine_index(cell);
            if owners[index] == NONE && !links.fills(Barrier::Wall, index) {
                let seen = parent
                    .crossings
                    .visible_cell(self.place(cell))
                    .map(|seen| parent.layout().index(seen));
                if let Some(owner) = seen.filter(|&owner| parent.is_air(owner)) {
                    owners[index] = owner as u32;
                    flood(&mut owners, [cell].into(), self.fine);
                }
            }
        }
        self.owners = owners;
    }

    /// The open air that is far from any coarse centre which it leads to.
    fn hidden_passages(&self, walled: &[IVec3]) -> Vec<Block> {
        let (layout, regions) = (self.parent.layout(), &self.child.crossings.regions);
        let is_hidden = |cell: IVec3| {
            let distance = |owner| (layout.cell(owner) + self.coarse.low - self.above(cell)).abs();
            !self.child.links.fills(Barrier::Wall, self.fine_index(cell))
                && match self.owner(cell) {
                    Some(owner) => distance(owner).max_element() > DEEP,
                    None => self.child.vented[regions.at(cell - self.fine.low)],
                }
        };
        // A corner of the patch can cut a small pocket off the open air.
        let is_pocket = |cell: IVec3| {
            regions.all[regions.at(cell - self.fine.low)].cells < RATIO.pow(3) as usize
        };
        let blocks = walled.iter().map(|&cell| self.below(cell));
        blocks
            .filter(|block| block.cells().any(|cell| is_hidden(cell) && !is_pocket(cell)))
            .collect()
    }
}
