//! The passes of the projection.
//!
//! They share one field of work space, which holds charges (the right-hand side of Poisson's
//! equation) before a solve, and a pressure after it has been evaluated.

use super::Pending;
use crate::Error;
use crate::divergence::Divergence;
use crate::projection::{Region, Term};

/// Takes the velocity to charges, and a pressure back to the velocity.
pub trait ProjectionPasses {
    /// Writes each cell's inflow as its charge, plus the `divergence` that it should have.
    fn write_charges(&mut self, divergence: Divergence) -> Result<(), Error>;
    /// The top speed of the air, the walls and the flames, when the charges were written.
    fn top_speed(&mut self) -> Pending<f32>;
    /// Replaces the charges by their potential among no obstacles.
    fn solve_in_free_space(&mut self) -> Result<(), Error>;
    /// The passes near the obstacles, if there are any.
    fn band(&mut self) -> Option<Box<dyn BandPasses + '_>>;
    /// u −= ∇p.
    fn subtract_gradient(&mut self);
}

/// A pressure near the obstacles: the potential of some charges, plus a local part at the nodes.
#[derive(Debug, Clone, Copy)]
pub enum Correction {
    /// The guess that the sweeps start from.
    Start,
    /// What the sweeps have added to that.
    Found,
    /// The answer of the last projection, for each second of its step.
    Last,
    /// The answer of one sweep.
    New,
}

/// Names a vector of one number for each node of the [`Band`](crate::projection::Band).
#[derive(Debug, Clone, Copy)]
pub enum BandVector {
    /// The flux that still crosses the solids.
    Residual,
    /// What one sweep has not yet answered of that.
    Remainder,
    /// The charges of a correction.
    Charges(Correction),
    /// The local part of a correction.
    Local(Correction),
}

impl BandVector {
    /// How many there are.
    pub const COUNT: usize = 10;

    /// Its place among them.
    pub fn index(self) -> usize {
        match self {
            Self::Residual => 0,
            Self::Remainder => 1,
            Self::Charges(correction) => 2 + 2 * correction as usize,
            Self::Local(correction) => 3 + 2 * correction as usize,
        }
    }
}

/// What one step of the conjugate gradients found.
#[derive(Debug, Clone, Copy)]
pub struct Descent {
    /// z·Az for the search direction z.
    pub energy: f32,
    /// The largest magnitude in the residual afterwards.
    pub residual: f32,
}

/// Works on the band's vectors. A is the pressure's operator, and D its part that solids shut.
pub trait BandPasses {
    /// Sets a vector from the host.
    fn write(&mut self, vector: BandVector, values: &[f32]);
    /// Sets a vector to 0.
    fn clear(&mut self, vector: BandVector);
    /// `to` = `scale` · `from`.
    fn assign(&mut self, to: BandVector, scale: f32, from: BandVector);
    /// `to` += `scale` · `from`.
    fn add_scaled(&mut self, to: BandVector, scale: f32, from: BandVector);
    /// Subtracts a vector's mean from it.
    fn remove_mean(&mut self, vector: BandVector);
    /// The [top speed](ProjectionPasses::top_speed) and the largest magnitude in the residual. They
    /// come together, so that a device is waited for only once.
    fn measure(&mut self) -> Result<[f32; 2], Error>;

    /// Adds a vector to the work space.
    fn add_to_cells(&mut self, vector: BandVector);
    /// Makes the work space round the band hold a vector and nothing else.
    fn splat(&mut self, vector: BandVector);
    /// Transforms the charges in the work space to the spectrum of `term`, for use in `region`.
    fn solve(&mut self, term: Term, region: Region) -> Result<(), Error>;
    /// Writes the potential of `term`, `plus` that of another, to the work space. A sum may use up
    /// the spectrum of `term`.
    fn evaluate(&mut self, term: Term, plus: Option<Term>, region: Region) -> Result<(), Error>;

    /// `to` += D·(the work space) − `charges`: the flux that a potential sends through the solids.
    fn add_wall_flux(&mut self, to: BandVector, charges: BandVector);
    /// `to` −= A·`local`.
    fn subtract_local(&mut self, to: BandVector, local: BandVector);
    /// Takes the rough part out of `residual`, and adds the pressure that does so to `local`.
    fn smooth(&mut self, residual: BandVector, local: BandVector);
    /// Adds what the walks on the boundary make of `charges`.
    fn walk(&mut self, charges: BandVector, seed: u64);

    /// Keeps the new correction as search direction `slot`, which is at most the next unused one.
    /// The correction answered `scale` times the residual, less the remainder, and its potential is
    /// in the work space.
    fn store_direction(&mut self, slot: usize, scale: f32);
    /// Takes out of a direction its part along each `earlier` slot whose energy was above 0, in turn.
    fn make_conjugate(&mut self, slot: usize, earlier: &[usize]);
    /// Moves the found correction and the residual along a direction, if its energy is above 0.
    fn descend(&mut self, slot: usize) -> Pending<Descent>;
}
