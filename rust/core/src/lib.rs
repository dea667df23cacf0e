//! Smokewalk's mathematics: smoke on a staggered grid, made incompressible by walks on the boundary
//! (Sugimoto, Batty and Hachisuka, "Velocity-Based Monte Carlo Fluids", 2024).
//!
//! [`Simulation`] steps smoke through a series of [`Frame`]s, and [`project`] projects one field.
//! Both run on the current rayon pool. The crate knows nothing of files or Python.

mod air;
mod emission;
mod error;
mod field;
mod geometry;
mod grid;
mod mesh;
mod obstacles;
mod project;
mod projection;
mod random;
mod scene;
pub mod shapes;
mod simd;
mod simulation;
mod spans;
mod transport;
mod union_find;
mod velocity;

pub use error::Error;
pub use field::Field;
pub use grid::Grid;
pub use mesh::{Mesh, MeshError};
pub use project::project;
pub use scene::{Advection, Body, Config, Emitter, EmitterMode, Frame, FrameStats};
pub use simd::instruction_set;
pub use simulation::Simulation;
