//! The voxels, and the dense arrays that hold fields on them.

mod block;
mod field;
mod layout;
mod memory;
mod spans;
mod velocity;
mod voxels;

pub use self::block::Block;
pub use self::field::Field;
pub use self::layout::{Layout, largest};
pub(crate) use self::layout::{MAX_LANES, outward, step_across, within};
pub(crate) use self::memory::{with_room, zeros};
pub(crate) use self::spans::{Spans, update_within};
pub use self::velocity::Velocity;
pub use self::voxels::Grid;
