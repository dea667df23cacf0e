//! Smokewalk's solver on a GPU: the devices, and the host code that schedules the passes on them.

pub mod device;

pub use device::{Api, Arg, Buffer, Class, Counts, Found, Gpu, Info, Soup, find, find_on};
