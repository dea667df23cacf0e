//! One segment or triangle of a solid's surface.

use rand::Rng;

use crate::random::Random;
use crate::{Bounds, Vector};

/// A segment or a triangle. A segment repeats its first corner as the third.
#[derive(Debug, Clone, Copy)]
pub struct Facet<V> {
    /// They are wound anticlockwise round what they enclose.
    pub corners: [V; 3],
    /// One for each corner.
    pub velocities: [V; 3],
    /// What it encloses is air.
    pub of_room: bool,
    /// The unit normal, which points out of the air.
    pub normal: V,
    /// In 2D, its length.
    pub area: f64,
    /// Dotted with an offset from the first corner, these give the weights of the other two.
    duals: [V; 2],
}

impl<V: Vector> Facet<V> {
    /// The corners are wound anticlockwise round what they enclose. None if there is no area.
    pub(crate) fn new(corners: [V; 3], velocities: [V; 3], of_room: bool) -> Option<Self> {
        let (first, second) = (corners[1] - corners[0], corners[2] - corners[0]);
        let outward = V::area_normal(first, second);
        let area = outward.length();
        let normal = outward / if of_room { area } else { -area };
        let dual = |edge: V, other: V| {
            let across = if V::DIM == 2 {
                edge
            } else {
                edge - other * (edge.dot(other) / other.dot(other))
            };
            across / across.dot(across)
        };
        let duals = [dual(first, second), if V::DIM == 2 { V::ZERO } else { dual(second, first) }];
        let sound = area > 1e-12 * first.length() * second.length()
            && [normal, duals[0], duals[1]].iter().all(|vector| vector.is_finite());
        sound.then_some(Self { corners, velocities, of_room, normal, area, duals })
    }

    pub(crate) fn bounds(&self) -> Bounds<V> {
        Bounds::around(self.corners)
    }

    /// The t at which `origin + t direction` crosses the facet.
    #[inline]
    pub(crate) fn crossing(&self, origin: V, direction: V) -> Option<f64> {
        let offset = origin - self.corners[0];
        let t = -self.normal.dot(offset) / self.normal.dot(direction);
        let [u, v] = self.duals.map(|dual| dual.dot(offset + direction * t));
        (u >= 0.0 && v >= 0.0 && u + v <= 1.0).then_some(t)
    }

    /// The solid's velocity at a point of the facet.
    pub(crate) fn velocity(&self, point: V) -> V {
        let [u, v] = self.duals.map(|dual| dual.dot(point - self.corners[0]));
        let [a, b, c] = self.velocities;
        a + (b - a) * u + (c - a) * v
    }

    /// A point with density 1 / area.
    pub(crate) fn sample(&self, random: &mut Random) -> V {
        let (mut u, mut v) = (random.random::<f64>(), random.random::<f64>());
        if V::DIM == 3 && u + v > 1.0 {
            (u, v) = (1.0 - u, 1.0 - v);
        }
        let [a, b, c] = self.corners;
        a + (b - a) * u + (c - a) * v
    }
}
