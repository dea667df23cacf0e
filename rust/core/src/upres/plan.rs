//! What stays fixed for an upres, and the boxes that it works in.
//!
//! The smoke of a sparse bake is covered frame by frame with a few disjoint boxes. Each is refined within a
//! larger one that holds all which it reads, so the fine voxels hardly depend on where the cuts are.

use glam::IVec3;

use crate::error::require;
use crate::grid::TILE;
use crate::levels::cluster;
use crate::{Block, Device, Error, Grid};

/// At size 1, the furthest that all eddies move the air, in coarse voxels.
const LONGEST_SHIFT: f32 = 3.0;
/// The coarse voxels round its core in which a piece has fine ones too. The frame's velocity and colour
/// reach across from those.
const SURROUND: i32 = 3;
/// Air that moves further than this in a frame loses its eddies at a cut.
const FARTHEST_TRAVEL: f32 = 32.0;
/// What a piece costs whatever its size, in coarse voxels.
const OVERHEAD: f64 = 20_000.0;
/// The side of the cores, in fine voxels, that one is cut into if no field can hold it.
const LARGEST_CORE: i32 = 512;

/// What stays fixed for a whole upres.
#[derive(Debug, Clone)]
pub struct Plan {
    /// The box round the voxels of the bake that are refined.
    pub coarse: Grid,
    /// The fine voxels along the side of one of those.
    pub factor: usize,
    /// Scales the eddies.
    pub size: f32,
    /// Seeds the eddies.
    pub seed: u64,
    /// Where it runs, if not on the CPU.
    pub device: Option<Device>,
}

/// One box of a frame, as indices of the bake's lattice.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Piece {
    /// The voxels that it answers for. They start where a tile does.
    pub core: Block,
    /// Those and all that they read.
    pub block: Block,
}

impl Piece {
    /// The voxels of its block that get fine ones, counted from the block's first.
    pub(super) fn refined(&self) -> Block {
        let all = self.core.grown(SURROUND).overlap(self.block).unwrap_or(self.core);
        all.relative_to(self.block.low)
    }
}

impl Plan {
    /// The fine voxels, which fill the same box.
    pub fn fine(&self) -> Result<Grid, Error> {
        self.fine_in(self.coarse.block())
    }

    /// Those in a `block` of the bake's voxels.
    pub fn fine_in(&self, block: Block) -> Result<Grid, Error> {
        let factor = self.factor;
        require((1..=Grid::MAX_SIDE).contains(&factor), || {
            format!("upres_factor is {factor}: use 2 to 4")
        })?;
        let fine = self.lattice().with_block(self.finer(block));
        fine.check().map(|()| fine)
    }

    /// Like [`Self::fine`], but it may have more voxels than a field can hold.
    pub fn lattice(&self) -> Grid {
        let voxel_size = self.coarse.voxel_size / self.factor as f32;
        let mut fine =
            Grid { voxel_size, ..self.coarse.with_block(self.finer(self.coarse.block())) };
        if fine.planar {
            fine.origin.y = -fine.voxel_size / 2.0;
        }
        fine
    }

    /// The indices of the fine voxels in a block of the bake's.
    pub fn finer(&self, Block { low, high }: Block) -> Block {
        Block { low: low.saturating_mul(self.factors()), high: high.saturating_mul(self.factors()) }
    }

    /// The one piece of a dense bake.
    pub fn whole(&self) -> Piece {
        Piece { core: self.coarse.block(), block: self.coarse.block() }
    }

    /// The pieces for a frame whose grids hold something in the blocks of `smoke`, and whose air moves by at
    /// most `travel` voxels. They stay within `bounds`, and there is at least one. `before` are the last frame's.
    pub fn pieces(
        &self,
        smoke: &[Block],
        travel: f32,
        bounds: Block,
        before: &[Piece],
    ) -> Vec<Piece> {
        let margin = self.margin() as i32;
        let halo = SURROUND + travel.min(FARTHEST_TRAVEL).ceil() as i32 + 2 * margin + 2;
        let tiles = |Block { low, high }: Block| Block {
            low: low >> TILE.ilog2(),
            high: (high + TILE - 1) >> TILE.ilog2(),
        };
        let voxels = |Block { low, high }: Block| Block {
            low: low * TILE,
            high: (high * TILE).min(bounds.high),
        };
        let mut needs: Vec<_> =
            smoke.iter().filter_map(|own| own.grown(margin).overlap(bounds)).collect();
        if needs.is_empty() {
            needs.push(Block::of_cell(IVec3::ZERO));
        }
        let cost = |tiles: Block| {
            let size = (voxels(tiles).size() + halo).min(bounds.size());
            size.as_dvec3().element_product() + OVERHEAD
        };
        let cores = cluster(needs.iter().map(|&need| (tiles(need), false)).collect(), &cost);
        let cores = cores.into_iter().map(voxels).flat_map(|core| {
            let fits =
                core.grown(halo).overlap(bounds).is_some_and(|all| self.fine_in(all).is_ok());
            let side = (LARGEST_CORE / self.factor as i32).max(TILE) / TILE * TILE;
            core.pieces(if fits { core.size().max_element() } else { side })
        });
        let piece = |core: Block| {
            // Beyond the smoke and the last frame's eddies there is nothing to read.
            let read = needs.iter().copied().chain(before.iter().map(|piece| piece.core));
            let block =
                read.filter_map(|own| own.overlap(core.grown(halo))).fold(core, Block::joined);
            Piece { core, block: block.grown(SURROUND).overlap(bounds).unwrap_or(core) }
        };
        cores.map(piece).collect()
    }

    pub(super) fn factors(&self) -> IVec3 {
        let all = IVec3::splat(self.factor as i32);
        if self.coarse.planar { all.with_y(1) } else { all }
    }

    /// The furthest that the eddies move smoke, in coarse voxels.
    pub(super) fn margin(&self) -> usize {
        (LONGEST_SHIFT * self.size).ceil().clamp(2.0, 12.0) as usize
    }
}
