//! The crate's tests, as one program. Resuming is tested from Python, where processes can be killed.

mod cache;
mod devices;
mod fuzz;
mod mesh_files;
mod scene_files;
