//! The place of one patch, and which patch answers for a cell that several hold.

use glam::IVec3;

use super::level::{Level, RATIO};
use crate::grid::{Block, Layout, TILE, tiles};

/// The cells between a patch and the open sides of its parent: the least, and those of a new plan.
pub(super) const COARSE_MARGIN: [i32; 2] = [4, 5];

/// The place of one patch.
#[derive(Debug, Clone, PartialEq)]
pub struct Site {
    pub level: Level,
    /// Its cells.
    pub block: Block,
    /// Those for which it answers. Its other cells are copies of another patch's.
    pub owned: Vec<Block>,
}

impl Site {
    /// A patch that shares no cell.
    pub fn alone(level: Level, block: Block) -> Self {
        Self { level, block, owned: vec![block] }
    }

    /// Patches with these cores and blocks. A cell goes to the first core that has it, or else to the first block.
    pub(super) fn sharing(level: Level, places: &[(Block, Block)]) -> Vec<Self> {
        let less = |block: Block, taken: &mut dyn Iterator<Item = Block>| {
            taken.fold(vec![block], |parts, taken| {
                parts.into_iter().flat_map(|part| part.without(taken)).collect()
            })
        };
        let site = |(place, &(core, block)): (usize, &(Block, Block))| {
            let (cores, earlier) = (places.iter().map(|own| own.0), &places[..place]);
            let own = less(core, &mut cores.clone().take(place));
            let spare = less(block, &mut cores.chain(earlier.iter().map(|own| own.1)));
            let owned = [own, spare].concat();
            match owned.iter().map(|own| own.volume()).sum::<u64>() == block.volume() {
                true => Self::alone(level, block),
                false => Self { level, block, owned },
            }
        };
        places.iter().enumerate().map(site).collect()
    }

    /// How many cells `sites` hold.
    pub(super) fn cells(sites: &[Self]) -> f64 {
        sites.iter().map(|site| site.block.volume() as f64).sum()
    }

    pub fn owns(&self, cell: IVec3) -> bool {
        self.owned.iter().any(|own| own.contains(cell))
    }

    /// The tiles that it owns, counted from its first cell, each after its place among all its tiles.
    pub fn owned_tiles(&self) -> impl Iterator<Item = (usize, Block)> {
        let all = tiles(Layout::new(self.block.dims())).enumerate();
        all.filter(|(_, tile)| self.owns(tile.low + self.block.low))
    }

    /// Whether `sites` could be a plan.
    pub fn are_nested(sites: &[Self]) -> bool {
        let is_sound = |site: &Self| {
            let grain = if site.level.depth == 0 { TILE } else { RATIO };
            let is_aligned = |block: &Block| block.low & (grain - 1) == IVec3::ZERO;
            let is_part =
                |owned: &Block| site.block.holds(*owned) && owned.volume() > 0 && is_aligned(owned);
            site.level.air.holds(site.block)
                && is_aligned(&site.block)
                && site.owned.iter().all(is_part)
        };
        let has_parent = |child: &Self| child.parent_among(sites.iter()).is_some();
        sites.first().is_some_and(|first| first.level.depth == 0)
            && sites.is_sorted_by_key(|site| site.level.depth)
            && sites.iter().all(is_sound)
            && sites[..sites.len() - 1].iter().all(has_parent)
    }

    /// The cells of `other` that it fills, if that is a patch of the next level.
    pub fn covered_in(&self, other: &Self) -> Option<Block> {
        let is_next = other.level.depth == self.level.depth + 1;
        is_next.then(|| self.level.covered_by(self.block).overlap(other.block))?
    }

    /// The place of its parent: the first of `sites` to hold it with the margin, or else without.
    pub fn parent_among<'a>(&self, sites: impl Iterator<Item = &'a Self> + Clone) -> Option<usize> {
        let (level, cells) = (self.level.coarser(), self.level.parents(self.block));
        [COARSE_MARGIN[0], 0].into_iter().find_map(|margin| {
            let need = cells.grown(margin).overlap(level.air)?;
            sites.clone().position(|site| site.level == level && site.block.holds(need))
        })
    }
}
