//! Smokewalk's solver on a GPU: the devices, and the host code that schedules the passes on them.

pub mod device;
#[doc(hidden)]
pub mod lines;
#[doc(hidden)]
pub mod walks;

pub use device::{Api, Arg, Buffer, Class, Counts, Found, Gpu, Info, Soup, find, find_on};
