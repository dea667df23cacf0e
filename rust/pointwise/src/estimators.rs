//! The estimators for fields that are cached on a lattice, which other hardware can run too.

use crate::{Cache, Error, Estimate, Problem, Sink, Vector, diffuse, project};

/// Runs the estimators. A result depends on the seed and the point, not on the other points.
pub trait Estimators<V>: Send + Sync {
    /// [`project`], for the linear read of `velocity`.
    ///
    /// # Errors
    /// As [`project`], or if the hardware fails.
    fn project(
        &self,
        problem: &Problem<V>,
        velocity: &Cache<V, V>,
        sinks: &[Sink<V>],
        points: &[V],
    ) -> Result<Vec<Estimate<V>>, Error>;

    /// [`diffuse`], for the cubic read of `velocity`, with no slip at the walls.
    ///
    /// # Errors
    /// As [`diffuse`], or if the hardware fails.
    fn diffuse_velocity(
        &self,
        problem: &Problem<V>,
        velocity: &Cache<V, V>,
        nu_dt: f64,
        points: &[V],
    ) -> Result<Vec<Estimate<V>>, Error>;

    /// [`diffuse`], for the cubic read of `field`, with the walls held at `wall`.
    ///
    /// # Errors
    /// As [`diffuse`], or if the hardware fails.
    fn diffuse(
        &self,
        problem: &Problem<V>,
        field: &Cache<V, f64>,
        nu_dt: f64,
        wall: f64,
        points: &[V],
    ) -> Result<Vec<Estimate<f64>>, Error>;
}

/// This crate's own estimators, on the current rayon pool.
#[derive(Debug, Clone, Copy)]
pub struct Cpu;

impl<V: Vector> Estimators<V> for Cpu {
    fn project(
        &self,
        problem: &Problem<V>,
        velocity: &Cache<V, V>,
        sinks: &[Sink<V>],
        points: &[V],
    ) -> Result<Vec<Estimate<V>>, Error> {
        project(problem, |x| velocity.linear(x), sinks, points)
    }

    fn diffuse_velocity(
        &self,
        problem: &Problem<V>,
        velocity: &Cache<V, V>,
        nu_dt: f64,
        points: &[V],
    ) -> Result<Vec<Estimate<V>>, Error> {
        diffuse(problem, |x| velocity.cubic(x), nu_dt, |wall| wall, points)
    }

    fn diffuse(
        &self,
        problem: &Problem<V>,
        field: &Cache<V, f64>,
        nu_dt: f64,
        wall: f64,
        points: &[V],
    ) -> Result<Vec<Estimate<f64>>, Error> {
        diffuse(problem, |x| field.cubic(x), nu_dt, |_| wall, points)
    }
}
