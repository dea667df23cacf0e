//! Devices that allocate, copy and launch the kernels in kernels/.
//!
//! Calls on a [`Gpu`] queue work and return nothing. The first failure comes out of the next
//! [`Gpu::read`] or [`Gpu::finish`], and out of every later one. Nothing here panics.

mod backend;
mod cuda;
mod failure;
mod find;
mod gpu;
mod kernel;
mod portable;

pub use find::{Api, Class, Found, Info, find, find_on};
pub use gpu::{Buffer, Counts, Gpu, Soup};
pub use kernel::{Arg, Kernel, Kind, Parameter};
