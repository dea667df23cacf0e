//! The parts of −∇p that need no walk: the volume term, the area term and the sinks
//! (section 2.3.1). They are written as −E_V and −E_A, since the projection subtracts ∇p.

use super::kernels::{gradient, gradient_of_ball, hessian_times};
use crate::random::{Random, direction, positive};
use crate::{Bounds, Estimate, Problem, Sampling, Sink, Vector};

/// P_V(y | x), the density of volume samples.
pub(crate) enum VolumeSampler<V> {
    /// 1 / (R |∂B| rᵈ⁻¹) in the ball of radius R round x.
    Radial { x: V, radius: f64 },
    /// 1 / volume in the box.
    Uniform(Bounds<V>),
}

impl<V: Vector> VolumeSampler<V> {
    pub fn new(x: V, bounds: Bounds<V>, importance: bool) -> Self {
        if importance { Self::Radial { x, radius: bounds.reach(x) } } else { Self::Uniform(bounds) }
    }

    pub fn sample(&self, random: &mut Random) -> V {
        match *self {
            Self::Radial { x, radius } => x + direction::<V>(random) * (radius * positive(random)),
            Self::Uniform(bounds) => bounds.sample_inside(random),
        }
    }

    pub fn density(&self, y: V) -> f64 {
        match *self {
            Self::Radial { x, radius } => {
                (radius * V::SPHERE * (y - x).length().powi(V::DIM as i32 - 1)).recip()
            }
            Self::Uniform(bounds) => f64::from(bounds.contains(y)) / bounds.volume(),
        }
    }
}

/// The velocity u₃ to project, and where.
pub(super) struct Terms<'a, V, F> {
    pub problem: Problem<'a, V>,
    pub velocity: F,
    pub sinks: Vec<Sink<V>>,
}

impl<V: Vector, F: Fn(V) -> V> Terms<'_, V, F> {
    /// The sum of the three terms at x, with `shift` taken off every sample of the velocity.
    pub fn sum(&self, x: V, shift: V, sampling: &Sampling, random: &mut Random) -> Estimate<V> {
        self.volume(x, shift, sampling, random)
            + self.area(x, shift, sampling.area, random)
            + Estimate::exact(self.sinks(x))
    }

    /// −E_V = mean of S(x, y) (u(y) − u(x)) / P_V(y | x), with nothing from outside the air.
    fn volume(&self, x: V, shift: V, sampling: &Sampling, random: &mut Random) -> Estimate<V> {
        let Problem { bounds, solids, .. } = self.problem;
        let sampler = VolumeSampler::new(x, bounds, sampling.importance);
        let integrand = |y: V| {
            let in_air = bounds.contains(y) && !solids.contains(y);
            if in_air { hessian_times(y - x, (self.velocity)(y) - shift) } else { V::ZERO }
        };
        if sampling.antithetic {
            // A point and its mirror image are one sample, which either of them could have begun.
            self.problem.mean(sampling.volume.div_ceil(2), |_| {
                let y = sampler.sample(random);
                let mirror = x * 2.0 - y;
                (integrand(y) + integrand(mirror)) / (sampler.density(y) + sampler.density(mirror))
            })
        } else {
            self.problem.mean(sampling.volume, |_| {
                let y = sampler.sample(random);
                integrand(y) / sampler.density(y)
            })
        }
    }

    /// −E_A = mean of ∇ₓG(x, y) n(y)·(u(y) − u(x)) / P_A, over the box's sides that are in the air.
    fn area(&self, x: V, shift: V, count: u32, random: &mut Random) -> Estimate<V> {
        let Problem { bounds, solids, .. } = self.problem;
        let area = bounds.area();
        self.problem.mean(count, |_| {
            let (y, normal) = bounds.sample_sides(random);
            if solids.contains(y) {
                return V::ZERO;
            }
            gradient(y - x) * (normal.dot((self.velocity)(y) - shift) * area)
        })
    }

    /// A sink of strength Q at y adds Q δ(x − y) to ∇²p, and so Q ∇ₓG(x, y) to −∇p.
    fn sinks(&self, x: V) -> V {
        self.sinks.iter().fold(V::ZERO, |sum, sink| {
            sum + gradient_of_ball(sink.position - x, sink.radius) * sink.strength
        })
    }
}
