//! Continuous collision detection between a point and a triangle that both move in straight lines
//! (Provot, "Collision and self-collision handling in cloth model dedicated to design garments", 1997).
//!
//! The point is in the triangle's plane when (b − a) × (c − a) · (p − a) = 0, which is a cubic in time.

use glam::DVec3;

/// How far outside a triangle a point still meets it, so that none slips between two.
const SLACK: f64 = 1e-6;
const BISECTIONS: usize = 48;

pub(super) type Triangle = [DVec3; 3];

/// Where a point meets a triangle.
#[derive(Clone, Copy, Debug)]
pub(super) struct Touch {
    /// From 0 at the start of the way to 1 at its end.
    pub time: f64,
    /// The barycentric weights of the place.
    pub weights: DVec3,
    /// 1 if the point came from the side that the winding faces, and else −1.
    pub side: f64,
}

pub(super) fn lerp([from, to]: [Triangle; 2], time: f64) -> Triangle {
    [0, 1, 2].map(|corner| from[corner].lerp(to[corner], time))
}

pub(super) fn normal([a, b, c]: Triangle) -> DVec3 {
    (b - a).cross(c - a)
}

/// The weights of the foot of `point` on the triangle, unless that lies outside it.
pub(super) fn weights(triangle @ [a, b, c]: Triangle, point: DVec3) -> Option<DVec3> {
    let scaled = normal(triangle) / normal(triangle).length_squared();
    let (u, v) = ((point - a).cross(c - a).dot(scaled), (b - a).cross(point - a).dot(scaled));
    let weights = DVec3::new(1.0 - u - v, u, v);
    weights.cmpge(DVec3::splat(-SLACK)).all().then_some(weights)
}

/// The first moment at which the point passes through the triangle. Each has its start and its end.
pub(super) fn first_crossing(triangle: [Triangle; 2], point: [DVec3; 2]) -> Option<Touch> {
    let from_a = |[start, end]: [DVec3; 2]| {
        let start = start - triangle[0][0];
        (start, end - triangle[1][0] - start)
    };
    let [(b, db), (c, dc)] = [1, 2].map(|corner| from_a(triangle.map(|own| own[corner])));
    let (p, dp) = from_a(point);
    let n = [b.cross(c), b.cross(dc) + db.cross(c), db.cross(dc)];
    let cubic = [n[0].dot(p), n[0].dot(dp) + n[1].dot(p), n[1].dot(dp) + n[2].dot(p), n[2].dot(dp)];
    let is_above = |t: f64| ((cubic[3] * t + cubic[2]) * t + cubic[1]) * t + cubic[0] >= 0.0;

    // The cubic is monotonic between the zeros of its derivative, so each piece has one root at most.
    let [first, second] = turning_points(cubic);
    [0.0, first, second, 1.0].windows(2).find_map(|piece| {
        let (mut low, mut high, was_above) = (piece[0], piece[1], is_above(piece[0]));
        if is_above(high) == was_above {
            return None;
        }
        for _ in 0..BISECTIONS {
            let middle = low.midpoint(high);
            *(if is_above(middle) == was_above { &mut low } else { &mut high }) = middle;
        }
        let weights = weights(lerp(triangle, low), point[0].lerp(point[1], low))?;
        Some(Touch { time: low, weights, side: if was_above { 1.0 } else { -1.0 } })
    })
}

/// The zeros of a cubic's derivative, in order and held between 0 and 1.
fn turning_points([_, c1, c2, c3]: [f64; 4]) -> [f64; 2] {
    let q = -(c2 + (c2 * c2 - 3.0 * c3 * c1).sqrt().copysign(c2));
    let held = |t: f64| if t.is_nan() { 0.0 } else { t.clamp(0.0, 1.0) };
    let [one, other] = [q / (3.0 * c3), c1 / q].map(held);
    [one.min(other), one.max(other)]
}

#[cfg(test)]
mod tests {
    use super::*;

    const FLAT: Triangle = [DVec3::new(-4.0, -4.0, 0.0), DVec3::new(4.0, -4.0, 0.0), DVec3::Y];

    #[test]
    fn a_rising_triangle_meets_a_falling_point_unless_it_is_beside_it() {
        let rising = [FLAT, FLAT.map(|corner| corner + 3.0 * DVec3::Z)];
        let touch = first_crossing(rising, [DVec3::Z, DVec3::ZERO]).unwrap();
        assert!((touch.time - 0.25).abs() < 1e-12 && touch.side == 1.0, "{touch:?}");
        assert!(touch.weights.abs_diff_eq(DVec3::new(0.1, 0.1, 0.8), 1e-12));
        assert!(first_crossing(rising, [DVec3::new(3.0, 0.0, 1.0), 3.0 * DVec3::X]).is_none());
    }

    #[test]
    fn a_point_that_goes_through_and_comes_back_is_found() {
        // The plane is z = t x, and the point has x = 1 − 2t and z = 0.08: they meet at 0.1 and 0.4.
        let tilting = [FLAT, FLAT.map(|corner| corner.with_z(corner.x))];
        let point = [1.0, -1.0].map(|x| DVec3::new(x, -2.0, 0.08));
        assert!((first_crossing(tilting, point).unwrap().time - 0.1).abs() < 1e-12);
    }
}
