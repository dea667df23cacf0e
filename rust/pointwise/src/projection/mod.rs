//! Projection: u₄(x) = u₃(x) − ∇p(x), where ∇²p = ∇·u₃ and ∂p/∂n = n·(u₃ − uₛ) (section 2.3).

mod kernels;
mod terms;
mod walks;

use rayon::prelude::*;

use self::terms::Terms;
#[cfg(test)]
pub(crate) use self::terms::VolumeSampler;
use self::walks::{Charge, Start, connect, walk};
use crate::estimate::check_points;
use crate::random::{Purpose, Random, stream, stream_at};
use crate::{Error, Estimate, Problem, Vector};

/// A place that draws air in or gives it out. One inside a solid does nothing.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Sink<V> {
    /// Its centre.
    pub position: V,
    /// The flux that it draws in, in m³/s (m²/s in 2D). A source has a negative one.
    pub strength: f64,
    /// The radius of the ball that it fills. 0 is the paper's Dirac delta.
    pub radius: f64,
}

/// Estimates the divergence-free part of `velocity` at each point. A point in a solid gets the
/// solid's velocity. The standard error leaves out the bias of cutting the walks off.
///
/// # Errors
/// If the problem, a sink or a point makes no sense, or when cancelled.
pub fn project<V: Vector>(
    problem: &Problem<V>,
    velocity: impl Fn(V) -> V + Sync,
    sinks: &[Sink<V>],
    points: &[V],
) -> Result<Vec<Estimate<V>>, Error> {
    check_points(points)?;
    let projection = Projection::new(*problem, velocity, sinks)?;
    problem.each(points, |point| projection.at(point))
}

impl<V: Vector> Problem<'_, V> {
    /// The checks of [`project`]. Returns the sinks that are in the air.
    ///
    /// # Errors
    /// If the problem, a sink or a point makes no sense.
    pub fn check_projection(&self, sinks: &[Sink<V>], points: &[V]) -> Result<Vec<Sink<V>>, Error> {
        check_points(points)?;
        self.check()?;
        let is_sound = |sink: &Sink<V>| {
            sink.position.is_finite()
                && (sink.strength + sink.radius).is_finite()
                && sink.radius >= 0.0
        };
        if let Some(index) = sinks.iter().position(|sink| !is_sound(sink)) {
            return Err(Error::Invalid(format!(
                "sink {index} needs a finite position and strength, and a radius of 0 or more"
            )));
        }
        Ok(sinks.iter().filter(|sink| !self.solids.contains(sink.position)).copied().collect())
    }
}

/// A projected field, ready to be evaluated anywhere.
pub(crate) struct Projection<'a, V, F> {
    terms: Terms<'a, V, F>,
    /// The boundary value cache: one start and M + 1 charges for each walk. Empty when it is off.
    starts: Vec<Start<V>>,
    charges: Vec<Charge<V>>,
}

impl<'a, V: Vector, F: Fn(V) -> V + Sync> Projection<'a, V, F> {
    pub fn new(problem: Problem<'a, V>, velocity: F, sinks: &[Sink<V>]) -> Result<Self, Error> {
        let sinks = problem.check_projection(sinks, &[])?;
        let terms = Terms { problem, velocity, sinks };

        let is_cached = problem.sampling.boundary_cache && !problem.solids.is_empty();
        let paths = if is_cached { problem.sampling.paths as usize } else { 0 };
        let points = problem.sampling.path_length as usize + 1;
        let (mut starts, mut charges) =
            (vec![Start::NONE; paths], vec![Charge::NONE; paths * points]);
        let walks = starts.par_iter_mut().zip(charges.par_chunks_mut(points)).enumerate();
        walks.try_for_each(|(index, (start, charges))| {
            *start =
                walk(&terms, charges, &mut stream(problem.seed, Purpose::Walk, [index as u64]));
            if problem.is_cancelled() { Err(Error::Cancelled) } else { Ok(()) }
        })?;
        Ok(Self { terms, starts, charges })
    }

    pub fn at(&self, x: V) -> Estimate<V> {
        let Problem { bounds, solids, sampling, seed, .. } = self.terms.problem;
        if let Some(velocity) = solids.velocity(x) {
            return Estimate::exact(velocity);
        }
        let random = &mut stream_at(seed, Purpose::Projection, x);
        let velocity = (self.terms.velocity)(x);
        // Without the shift, the delta in the Hessian of G is left over, and adds u(x) / d to ∇p.
        let (shift, delta) = match (sampling.shift, bounds.contains(x)) {
            (true, _) => (velocity, V::ZERO),
            (false, true) => (V::ZERO, velocity / V::DIM as f64),
            (false, false) => (V::ZERO, V::ZERO),
        };
        Estimate::exact(velocity - delta)
            + self.terms.sum(x, shift, &sampling, random)
            + self.boundary_term(x, shift, random)
    }

    /// The mean over N_P walks. They are independent of each other even when all points share
    /// them, so the standard error of each point holds. Only the errors of neighbours are alike.
    fn boundary_term(&self, x: V, shift: V, random: &mut Random) -> Estimate<V> {
        let problem = &self.terms.problem;
        let (paths, points) = (problem.sampling.paths, problem.sampling.path_length as usize + 1);
        if problem.solids.is_empty() {
            Estimate::exact(V::ZERO)
        } else if problem.sampling.boundary_cache {
            problem.mean(paths, |index| {
                connect(&self.starts[index], &self.charges[index * points..][..points], x, shift)
            })
        } else {
            let mut charges = vec![Charge::NONE; points];
            problem.mean(paths, |_| {
                let start = walk(&self.terms, &mut charges, random);
                connect(&start, &charges, x, shift)
            })
        }
    }
}
