//! Smokewalk's mathematics: smoke on a staggered grid, made incompressible by walks on the boundary
//! (Sugimoto, Batty and Hachisuka, "Velocity-Based Monte Carlo Fluids", 2024).
//!
//! [`Simulation`] steps smoke through a series of [`Frame`]s. [`project`] and [`diffuse`] take one
//! field through one substep. All run on the current rayon pool, in 3D or on a planar [`Grid`], by
//! either [`Method`]. The crate knows nothing of files or Python.

mod air;
mod config;
mod diffusion;
mod emission;
mod error;
mod field;
mod geometry;
mod grid;
mod mesh;
mod obstacles;
mod pointwise;
mod projection;
mod query;
mod random;
mod scene;
pub mod shapes;
mod simd;
mod simulation;
mod spans;
mod state;
mod transport;
mod union_find;
mod velocity;

pub use config::{Config, Method};
pub use error::Error;
pub use field::Field;
pub use grid::Grid;
pub use mesh::{Mesh, MeshError};
pub use query::{Estimates, Obstacle, Query, diffuse, project};
pub use scene::{Body, Emitter, EmitterMode, Frame, FrameStats, Place, Sink};
pub use simd::instruction_set;
pub use simulation::{Simulation, expected_step_seconds, solid_voxels};
pub use smokewalk_pointwise::{Advection, Caching, Sampling, Scheme};
pub use state::{Array, State};
