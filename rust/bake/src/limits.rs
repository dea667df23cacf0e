//! The largest inputs that are taken. Anything larger is refused before work on it starts.

use smokewalk_core::Grid;

use crate::error::{Result, invalid};

/// Voxels along one side of a grid.
pub const RESOLUTION: usize = Grid::MAX_SIDE;
/// Voxels in a grid.
pub const VOXELS: usize = Grid::MAX_VOXELS;
/// Frames in a bake.
pub const FRAMES: usize = 100_000;
/// Checkpoints that a cache keeps. Beyond that, the older ones are thinned out.
pub(crate) const CHECKPOINTS: usize = 8;
/// Triangles in one mesh, and in all the objects of one frame.
pub const TRIANGLES: usize = 20_000_000;
/// Vertices in one mesh: enough for triangles that share none.
pub const VERTICES: usize = 3 * TRIANGLES;
/// Points in one emitter.
pub const POINTS: usize = 20_000_000;
/// Embers that live at once.
pub const EMBERS: usize = 10_000_000;
/// Weights in one texture.
pub const TEXTURE_NODES: usize = 1 << 24;
/// Bytes in a scene file.
pub const SCENE_FILE_BYTES: u64 = 16 << 20;
/// Bytes in a mesh file.
pub const MESH_FILE_BYTES: u64 = 2 << 30;

/// Whether a grid can have these sides.
pub fn is_grid(sides: &[usize]) -> bool {
    sides.iter().all(|side| (1..=RESOLUTION).contains(side))
        && sides.iter().product::<usize>() <= VOXELS
}

/// Refuses a mesh, or a frame, with too many triangles.
pub(crate) fn check_triangles(count: usize) -> Result<()> {
    match count <= TRIANGLES {
        true => Ok(()),
        false => Err(invalid!(
            "{count} triangles are more than the limit of {TRIANGLES}. Use a coarser mesh: detail \
             under a voxel has no effect"
        )),
    }
}

/// The weights that a texture with these sides holds, unless that is none or too many.
pub fn texture_nodes(sides: &[usize]) -> Result<usize> {
    let count = sides.iter().try_fold(1usize, |count, &side| count.checked_mul(side));
    count.filter(|count| (1..=TEXTURE_NODES).contains(count)).ok_or_else(|| {
        invalid!("texture has the shape {sides:?}: give it from 1 to {TEXTURE_NODES} weights")
    })
}
