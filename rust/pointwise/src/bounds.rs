//! An axis-aligned box.

use rand::Rng;

use crate::Vector;
use crate::random::Random;

/// An axis-aligned box, such as the simulation domain Ωˢ.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Bounds<V> {
    /// The low corner.
    pub low: V,
    /// The high corner.
    pub high: V,
}

impl<V: Vector> Bounds<V> {
    /// The smallest box round the points. With none it is inside out, and contains nothing.
    pub(crate) fn around(points: impl IntoIterator<Item = V>) -> Self {
        let far = V::from_fn(|_| f64::INFINITY);
        points.into_iter().fold(Self { low: far, high: -far }, |bounds, point| Self {
            low: bounds.low.zip(point, f64::min),
            high: bounds.high.zip(point, f64::max),
        })
    }

    pub(crate) fn size(&self) -> V {
        self.high - self.low
    }

    pub(crate) fn centre(&self) -> V {
        (self.low + self.high) / 2.0
    }

    pub(crate) fn volume(&self) -> f64 {
        self.size().components().product()
    }

    pub(crate) fn area(&self) -> f64 {
        self.size().components().map(|edge| 2.0 * self.volume() / edge).sum()
    }

    pub(crate) fn contains(&self, point: V) -> bool {
        (0..V::DIM).all(|axis| self.low[axis] <= point[axis] && point[axis] <= self.high[axis])
    }

    /// How far outside the box a point lies.
    pub(crate) fn distance(&self, point: V) -> f64 {
        (self.low - point).zip(point - self.high, |a, b| a.max(b).max(0.0)).length()
    }

    /// The radius of the smallest ball round a point that holds the whole box.
    pub(crate) fn reach(&self, point: V) -> f64 {
        (point - self.low).zip(self.high - point, f64::max).length()
    }

    /// A point in the box, with density 1 / volume.
    pub(crate) fn sample_inside(&self, random: &mut Random) -> V {
        V::from_fn(|axis| self.low[axis] + self.size()[axis] * random.random::<f64>())
    }

    /// A point on the sides, with density 1 / area, and the outward normal there.
    pub(crate) fn sample_sides(&self, random: &mut Random) -> (V, V) {
        let shares = V::from_fn(|axis| self.size()[axis].recip());
        let mut left = random.random::<f64>() * shares.components().sum::<f64>();
        let mut axis = 0;
        while axis + 1 < V::DIM && left >= shares[axis] {
            left -= shares[axis];
            axis += 1;
        }
        let (mut point, mut normal) = (self.sample_inside(random), V::ZERO);
        (point[axis], normal[axis]) =
            if left < shares[axis] / 2.0 { (self.low[axis], -1.0) } else { (self.high[axis], 1.0) };
        (point, normal)
    }
}
