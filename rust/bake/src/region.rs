//! The boxes of voxels that a frame was simulated in.

use glam::{IVec3, Vec3};
use serde::{Deserialize, Serialize};
use smokewalk_core::{Block, Grid, Simulation};
use smokewalk_vdb::LEAF_SIDE;

/// No index is further from 0 than this, so that sums and differences of two cannot overflow.
pub(crate) const FURTHEST: u32 = 1 << 29;
/// No simulation could hold a box of more voxels.
const LARGEST: u64 = 1 << 32;

/// A box of voxels as files store it: the index of its first voxel, then one past its last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "[i32; 6]")]
pub(crate) struct Region([i32; 6]);

impl Region {
    pub fn block(self) -> Block {
        Block { low: IVec3::from_slice(&self.0[..3]), high: IVec3::from_slice(&self.0[3..]) }
    }
}

impl From<Block> for Region {
    fn from(Block { low, high }: Block) -> Self {
        Self([low.x, low.y, low.z, high.x, high.y, high.z])
    }
}

impl TryFrom<[i32; 6]> for Region {
    type Error = &'static str;

    fn try_from(indices: [i32; 6]) -> Result<Self, Self::Error> {
        let is_near = indices.iter().all(|index| index.unsigned_abs() <= FURTHEST);
        let is_possible = is_near && (1..=LARGEST).contains(&Self(indices).block().volume());
        is_possible.then_some(Self(indices)).ok_or("a region is empty or out of range")
    }
}

/// The disjoint boxes of finest voxels that hold all the smoke of `simulation`.
pub fn regions_of(simulation: &Simulation) -> Vec<Block> {
    simulation.patches().iter().flat_map(|patch| patch.owned()).collect()
}

/// `block`, grown on its low sides until it starts where a VDB leaf does.
pub(crate) fn aligned(block: Block) -> Block {
    Block { low: block.low & -(LEAF_SIDE as i32), ..block }
}

/// The low and the high corner of a box of `grid`'s lattice, in metres along the scene's axes.
pub fn corners_of(grid: &Grid, block: Block) -> [Vec3; 2] {
    [block.low, block.high].map(|index| {
        let corner = grid.origin.as_dvec3() + index.as_dvec3() * f64::from(grid.voxel_size);
        grid.extract(corner.as_vec3())
    })
}
