//! Smokewalk's solver on a GPU: the devices, and the host code that schedules the passes on them.

mod accelerator;
pub mod device;
mod drains;
mod heat;
mod lattice;
#[doc(hidden)]
pub mod lines;
mod pointwise;
mod projection;
mod step;
mod upres;
#[doc(hidden)]
pub mod walks;
mod walls;

pub use accelerator::device;
pub use device::{Api, Arg, Buffer, Class, Counts, Found, Gpu, Info, Soup, find, find_on};
pub use pointwise::Pointwise;
