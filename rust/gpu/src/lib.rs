//! Smokewalk's solver on a GPU: the devices, and the host code that schedules the passes on them.

mod accelerator;
pub mod device;
mod drains;
mod heat;
mod lattice;
mod projection;
mod step;
mod walls;

pub use accelerator::device;
pub use device::{Api, Arg, Buffer, Class, Counts, Found, Gpu, Info, Soup, find, find_on};
