//! The estimators of "Velocity-Based Monte Carlo Fluids" (Sugimoto, Batty and Hachisuka, 2024),
//! as the paper states them, in 2D and 3D.
//!
//! [`project`] and [`diffuse`] estimate one substep at any points, with a standard error. [`Flow`]
//! joins the substeps on a grid. Lengths are in metres. Normals point out of the air. Results
//! depend on the seed and the point alone, never on the number of threads.

mod bounds;
mod diffusion;
mod error;
mod estimate;
mod estimators;
mod flow;
mod lattice;
mod options;
mod projection;
mod random;
mod solids;
#[cfg(test)]
mod tests;
mod vector;

pub use bounds::Bounds;
pub use diffusion::diffuse;
pub use error::Error;
pub use estimate::{Estimate, Problem};
pub use estimators::{Cpu, Estimators};
pub use flow::{Flow, FlowOptions, Input, Saved};
pub use lattice::{Cache, Lattice};
pub use options::{Advection, Caching, Sampling, Scheme};
pub use projection::{Sink, project};
pub use solids::{Facet, Node, Solid, Solids};
pub use vector::{Value, Vector};
