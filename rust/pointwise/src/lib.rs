//! The estimators of "Velocity-Based Monte Carlo Fluids", as the paper states them.

mod error;
mod options;

pub use error::Error;
pub use options::{Advection, Caching, Sampling, Scheme};
