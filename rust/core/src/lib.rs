//! Smokewalk's mathematics: smoke on a staggered grid, made incompressible by walks on the boundary
//! (Sugimoto, Batty and Hachisuka, "Velocity-Based Monte Carlo Fluids", 2024).
//!
//! [`Simulation`] steps smoke through a series of [`Frame`]s. [`project`] and [`diffuse`] take one
//! field through one substep. All run on the current rayon pool, in 3D or on a planar [`Grid`], by
//! either [`Method`]. The crate knows nothing of files or Python.

mod config;
mod device;
mod error;
mod grid;
mod memory;
mod mesh;
mod pointwise;
mod random;
mod scene;
pub mod shapes;
mod simd;
mod union_find;

// The workings. They are public only so that the GPU crate can run the same step, and may change.
#[doc(hidden)]
pub mod air;
#[doc(hidden)]
pub mod diffusion;
#[doc(hidden)]
pub mod emission;
#[doc(hidden)]
pub mod field;
#[doc(hidden)]
pub mod forces;
#[doc(hidden)]
pub mod geometry;
#[doc(hidden)]
pub mod obstacles;
#[doc(hidden)]
pub mod projection;
#[doc(hidden)]
pub mod query;
#[doc(hidden)]
pub mod reaction;
#[doc(hidden)]
pub mod simulation;
#[doc(hidden)]
pub mod spans;
#[doc(hidden)]
pub mod state;
#[doc(hidden)]
pub mod transport;
#[doc(hidden)]
pub mod upres;
#[doc(hidden)]
pub mod velocity;

pub use config::{Config, Method};
pub use device::{Accelerator, Device};
pub use emission::{Cloud, Emitter, EmitterMode, Points, Texture};
pub use error::{Error, go_on};
pub use field::Field;
pub use forces::{
    Fade, Falloff, FieldKind, FieldShape, ForceField, Forces, Guide, GuideFlow, ZDirection,
};
pub use grid::Grid;
pub use mesh::{Mesh, MeshError};
pub use query::{Estimates, Obstacle, Query, diffuse, project};
pub use reaction::Reactions;
pub use scene::{Body, Frame, FrameStats, Place, Sink};
pub use simd::instruction_set;
pub use simulation::{Simulation, expected_step_seconds, solid_voxels};
pub use smokewalk_pointwise::{Advection, Caching, Sampling, Scheme};
pub use state::{Array, State};
