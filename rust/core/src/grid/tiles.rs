//! The cubes of voxels in which smoke is counted and stored.

use glam::IVec3;

use super::{Block, Layout};

/// The side of a tile, in voxels. It is that of a VDB leaf.
pub const TILE: i32 = 8;

/// The tiles of a patch, with z fastest. Those at its high sides may be cut short.
pub fn tiles(layout: Layout) -> impl Iterator<Item = Block> {
    Block::domain(layout).pieces(TILE)
}

/// Joins each of `blocks` with those that follow it directly along z.
pub fn joined_along_z(blocks: impl IntoIterator<Item = Block>) -> Vec<Block> {
    let mut runs: Vec<Block> = Vec::new();
    let across = |block: &Block| [block.low, block.high].map(IVec3::truncate);
    for block in blocks {
        match runs.last_mut() {
            Some(run) if run.high.z == block.low.z && across(run) == across(&block) => {
                run.high.z = block.high.z;
            }
            _ => runs.push(block),
        }
    }
    runs
}
