//! Forward walks on the boundary, which estimate the single layer's density μ (appendix A).
//!
//! μ = f + K μ, where K μ(x) = −∫ 2 ∂G/∂nₓ(x, y) μ(y) dA. A walk x₀, x₁, … x_M sums the series
//! f + K f + … up to its M-th term, which is halved. f has two parts. μ² is known at x₀. μ¹ is an
//! integral over the boundary, and is sampled by the step from x₀ to x₁.

use super::kernels::gradient;
use super::terms::Terms;
use crate::random::Random;
use crate::{Sampling, Vector};

/// A point of a walk, with its share of the single layer: a density divided by P_U(x₀).
#[derive(Clone, Copy)]
pub(super) struct Charge<V> {
    point: V,
    amount: f64,
}

impl<V: Vector> Charge<V> {
    pub const NONE: Self = Self { point: V::ZERO, amount: 0.0 };
}

/// What the term −n(x₀)·(u(x₀) − u(x)) needs of a walk's start.
#[derive(Clone, Copy)]
pub(super) struct Start<V> {
    /// n(x₀) / P_U(x₀). Zero where the boundary lies outside the box.
    normal: V,
    velocity: V,
}

impl<V: Vector> Start<V> {
    pub const NONE: Self = Self { normal: V::ZERO, velocity: V::ZERO };
}

/// Takes one walk, and writes its M + 1 points to `charges`.
pub(super) fn walk<V: Vector>(
    terms: &Terms<V, impl Fn(V) -> V>,
    charges: &mut [Charge<V>],
    random: &mut Random,
) -> Start<V> {
    let (solids, sampling) = (terms.problem.solids, terms.problem.sampling);
    charges.fill(Charge::NONE);
    let Some(start) = solids.sample_uniform(random) else { return Start::NONE };
    let velocity = (terms.velocity)(start.point);
    let in_box = terms.problem.bounds.contains(solids.beside(&start));
    let normal = if in_box { start.normal * solids.area() } else { V::ZERO };

    // μ²₁(x₀) = 2 n·(−E_V − E_A + u − uₛ). On the boundary the shift is not optional.
    let few = Sampling { volume: sampling.per_start, area: sampling.per_start, ..sampling };
    let known = terms.sum(start.point, velocity, &few, random).value;
    let mut second = 2.0 * start.normal.dot(known + velocity - start.velocity) * solids.area();
    let mut first = 0.0;

    let length = charges.len() - 1;
    charges[0].point = start.point;
    for m in 1..=length {
        let share = if m == length { 0.5 } else { 1.0 };
        charges[m - 1].amount += share * second;
        // −2 ∂G/∂n(xₘ, xₘ₋₁) / P_R(xₘ | xₘ₋₁) = κ sgn(n(xₘ)·(xₘ − xₘ₋₁))
        let Some((next, weight)) = solids.sample_line(charges[m - 1].point, random) else { break };
        if m == 1 {
            // μ¹₁(x₁) = 2 ∂G/∂n / P_R × n(x₀)·(u(x₀) − u(x₁))
            first = -normal.dot(velocity - (terms.velocity)(next.point));
        }
        (first, second) = (weight * first, weight * second);
        charges[m] = Charge { point: next.point, amount: share * first };
    }
    Start { normal, velocity }
}

/// One walk's sample of −∫ ∇ₓG(x, y) [μ(y) − n(y)·(u(y) − shift)] dA.
#[inline]
pub(super) fn connect<V: Vector>(start: &Start<V>, charges: &[Charge<V>], x: V, shift: V) -> V {
    let through_start = gradient(charges[0].point - x) * start.normal.dot(start.velocity - shift);
    charges
        .iter()
        .fold(through_start, |sum, charge| sum - gradient(charge.point - x) * charge.amount)
}
