//! The voxels, and the dense arrays that hold fields on them.

mod block;
mod field;
mod layout;
mod memory;
mod slab_mask;
mod spans;
mod tiles;
mod velocity;
mod voxels;

pub use self::block::Block;
pub use self::field::Field;
pub use self::layout::{Layout, largest, step_across};
pub(crate) use self::layout::{MAX_LANES, outward, within};
pub(crate) use self::memory::{release, with_room, zeros};
pub(crate) use self::slab_mask::SlabMask;
pub(crate) use self::spans::{Spans, update_within};
pub(crate) use self::tiles::joined_along_z;
pub use self::tiles::{TILE, tiles};
pub use self::velocity::Velocity;
pub use self::voxels::Grid;
