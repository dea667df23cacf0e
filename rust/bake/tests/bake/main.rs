//! The crate's tests, as one program. Resuming is tested from Python, where processes can be killed.

mod cache;
mod devices;
mod features;
mod fuzz;
mod mesh_files;
mod scene_files;
