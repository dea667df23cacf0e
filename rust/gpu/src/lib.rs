//! Smokewalk on a GPU: the devices, and the backend that launches the kernels in `kernels/` on them.

mod accelerator;
mod backend;
pub mod device;
pub mod kernels;
mod lattice;
pub mod lines;
mod mailbox;
mod pointwise;
mod projection;
mod source_cells;
mod uploads;
mod upres;
pub mod walks;

pub use accelerator::device;
pub use device::{Api, Buffer, Class, Counts, Found, Gpu, Info, Soup, find, find_on};
pub use pointwise::Pointwise;
