//! Smokewalk's mathematics: smoke on a staggered grid, made incompressible by walks on the boundary
//! (Sugimoto, Batty and Hachisuka, "Velocity-Based Monte Carlo Fluids", 2024).
//!
//! [`Simulation`] steps smoke through a series of [`Frame`]s. [`project`] and [`diffuse`] take one
//! field through one substep. All run on the current rayon pool, in 3D or on a planar [`Grid`], by
//! either [`Method`]. The crate knows nothing of files or Python.
//!
//! The modules that are public are those that a [`backend::Backend`] for another processor needs.

pub mod advection;
pub mod backend;
pub mod boundary_motion;
mod checkpoint;
pub mod combustion;
mod conservation;
mod cpu;
pub mod diffusion;
pub mod divergence;
pub mod emission;
mod error;
pub mod fields;
pub mod forces;
pub mod geometry;
pub mod grid;
mod levels;
mod pointwise;
pub mod projection;
mod query;
mod random;
pub mod refinement;
mod sampler;
pub mod scene;
mod simd;
mod simulation;
mod solver;
pub mod time_step;
mod union_find;
pub mod upres;

pub use backend::{Accelerator, Device};
pub use checkpoint::{Array, State};
pub use cpu::backend_on;
pub use error::{Error, check_cancel};
pub use fields::{Scalar, Scalars};
pub use geometry::{Interpolation, drift};
pub use grid::{Block, Field, Grid};
pub use query::{Estimates, Query, diffuse, project};
pub use scene::{
    Advection, Amounts, Body, Cloud, Emitter, EmitterMode, Extent, Fade, Falloff, FieldKind,
    FieldShape, ForceField, Forces, Frame, FrameStats, Guide, GuideFlow, Mesh, MeshError, Method,
    Motion, Motions, MotionsByName, Obstacle, Place, Points, Reactions, Scheme, Sink, Texture,
    Waypoint, ZDirection, shapes,
};
pub use simd::instruction_set;
pub use simulation::{
    Config, Outline, PatchView, Simulation, StoredField, StoredValues, Usage, VELOCITY_MARGIN,
    expected_step_seconds, solid_voxels,
};
pub use smokewalk_pointwise::{Caching, Sampling};
