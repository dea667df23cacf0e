//! Smokewalk's mathematics.
#![allow(dead_code)]
mod error;
mod field;
mod grid;
mod mesh;
mod scene;
pub mod shapes;
mod simulation;

pub use error::Error;
pub use field::Field;
pub use grid::Grid;
pub use mesh::{Mesh, MeshError};
pub use scene::{Advection, Body, Config, Emitter, EmitterMode, Frame, FrameStats};
pub use simulation::{Simulation, instruction_set, project};
