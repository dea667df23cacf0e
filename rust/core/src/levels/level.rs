//! The lattice of each level, and how its cells group into those of the next.

use glam::IVec3;

use crate::grid::{Block, Grid};

/// A cell is this many times as wide as those of the level below.
pub const RATIO: i32 = 4;
/// Stands for no limit. Sums of a few such indices still fit an `i32`.
const FAR: i32 = 1 << 28;

/// One endless lattice. All levels share the low corner of cell (0, 0, 0).
///
/// A closed high side need not fall on a face of a coarser level. That level's wall is then at the
/// nearest face, and its last cell stands for all the finer cells that are left.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Level {
    /// 0 for the finest.
    pub depth: u32,
    /// The cells between the closed sides.
    pub air: Block,
    closed: [bool; 6],
}

impl Level {
    /// That of a box with these `closed` sides.
    pub fn finest(domain: Block, closed: [bool; 6]) -> Self {
        let pick = |high: usize, own: IVec3, far: i32| {
            IVec3::select([0, 2, 4].map(|side| closed[side + high]).into(), own, IVec3::splat(far))
        };
        let air = Block { low: pick(0, domain.low, -FAR), high: pick(1, domain.high, FAR) };
        Self { depth: 0, air, closed }
    }

    pub fn coarser(self) -> Self {
        let high = ((self.air.high + RATIO / 2) / RATIO).max(self.air.low + 1);
        let closed = Self::finest(Block { low: IVec3::ZERO, high }, self.closed);
        Self { depth: self.depth + 1, ..closed }
    }

    /// The width of its cells in voxels.
    pub fn scale(self) -> f32 {
        (RATIO as f32).powi(self.depth as i32)
    }

    /// The grid of some of its cells, given the domain's own.
    pub fn grid(self, domain: &Grid, block: Block) -> Grid {
        let mut grid =
            Grid { voxel_size: domain.voxel_size * self.scale(), ..domain.with_block(block) };
        if grid.planar {
            grid.origin.y *= self.scale();
        }
        grid
    }

    /// The closed sides that `block` touches.
    pub fn walls_of(self, block: Block) -> [bool; 6] {
        let ends = [(block.low, self.air.low), (block.high, self.air.high)];
        std::array::from_fn(|side| {
            let (own, wall) = ends[side % 2];
            self.closed[side] && own[side / 2] == wall[side / 2]
        })
    }

    /// Whether `block` touches a closed side that the next level has in another place.
    pub fn is_uneven(self, block: Block) -> bool {
        let (walls, coarser) = (self.walls_of(block), self.coarser().air.high);
        (0..3).any(|axis| {
            walls[2 * axis + 1]
                && self.air.high[axis] != 1
                && self.air.high[axis] != coarser[axis] * RATIO
        })
    }

    /// How many of the cells of `block` one of the next level stands for. Across a whole channel that is
    /// their mean, so that the same wind carries the same air on both levels.
    pub fn cells_in_parent(self, block: Block) -> f32 {
        let (walls, coarser) = (self.walls_of(block), self.coarser().air.high);
        let along = |axis: usize| match walls[2 * axis] && walls[2 * axis + 1] {
            true => self.air.high[axis] as f32 / coarser[axis] as f32,
            false => RATIO as f32,
        };
        (0..3).map(along).product()
    }

    /// The cells of the next level that hold any of `block`.
    pub fn parents(self, block: Block) -> Block {
        let last = self.coarser().air.high - 1;
        let parent = |cell: IVec3| (cell >> RATIO.ilog2()).min(last);
        Block { low: parent(block.low), high: parent(block.high - 1) + 1 }
    }

    /// Its cells within `parents`, which are cells of the next level.
    pub fn children(self, parents: Block) -> Block {
        let is_last = parents.high.cmpge(self.coarser().air.high);
        let high =
            IVec3::select(is_last, self.air.high, parents.high.saturating_mul(IVec3::splat(RATIO)));
        Block { low: parents.low.saturating_mul(IVec3::splat(RATIO)), high }
    }

    /// The cells of the next level that `block` fills. Its low corner must be one of theirs.
    pub fn covered_by(self, block: Block) -> Block {
        let parents = self.parents(block);
        let is_short = self.children(parents).high.cmpgt(block.high);
        Block { high: parents.high - IVec3::from(is_short), ..parents }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_cell_between_two_walls_has_one_parent() {
        for count in 1..40 {
            let domain = Block { low: IVec3::ZERO, high: IVec3::new(count, 1, 7) };
            let level = Level::finest(domain, [true; 6]);
            let all = level.coarser().air;
            let children = all.cells().map(|cell| level.children(Block::of_cell(cell)));
            assert_eq!(children.map(Block::volume).sum::<u64>(), domain.volume());
            assert_eq!((level.parents(domain), level.covered_by(domain)), (all, all));
        }
    }
}
