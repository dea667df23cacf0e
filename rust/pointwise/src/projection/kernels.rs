//! Derivatives of the fundamental solution G: −ln r / 2π in 2D, and 1 / 4πr in 3D.
//! Each takes r = y − x, and is zero where r is.

use crate::Vector;

/// The length to the power d, from its square.
#[inline]
fn to_the_dimension<V: Vector>(square: f64) -> f64 {
    if V::DIM == 2 { square } else { square * square.sqrt() }
}

/// ∇ₓG = r / (|∂B| rᵈ).
#[inline]
pub(super) fn gradient<V: Vector>(r: V) -> V {
    gradient_of_ball(r, 0.0)
}

/// The mean of ∇ₓG over a ball round y. Within the ball it falls linearly to zero.
#[inline]
pub(super) fn gradient_of_ball<V: Vector>(r: V, radius: f64) -> V {
    let power = to_the_dimension::<V>(r.dot(r).max(radius * radius));
    if power > 0.0 { r * (V::SPHERE * power).recip() } else { V::ZERO }
}

/// S v = (d r rᵀ − r² I) v / (|∂B| rᵈ⁺²). S is the Hessian of G without its delta.
#[inline]
pub(super) fn hessian_times<V: Vector>(r: V, v: V) -> V {
    let square = r.dot(r);
    let power = to_the_dimension::<V>(square) * square;
    let product = r * (V::DIM as f64 * r.dot(v)) - v * square;
    if power > 0.0 { product * (V::SPHERE * power).recip() } else { V::ZERO }
}
