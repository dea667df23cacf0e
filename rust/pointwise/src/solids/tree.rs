//! Finds the facets that a line may cross, through a bounding volume hierarchy.

use obvhs::aabb::Aabb;
use obvhs::bvh2::Bvh2;
use obvhs::ploc::{PlocBuilder, PlocSearchDistance, SortPrecision};
use obvhs::ray::Ray;

use super::facet::Facet;
use crate::{Bounds, Vector};

/// The hierarchy has single precision, so it is kept in the unit ball and its boxes are padded.
const PADDING: f32 = 2e-5;

#[derive(Clone)]
pub(super) struct Tree<V> {
    hierarchy: Bvh2,
    centre: V,
    radius: f64,
}

fn single<V: Vector>(vector: V) -> [f32; 3] {
    std::array::from_fn(|axis| if axis < V::DIM { vector[axis] as f32 } else { 0.0 })
}

impl<V: Vector> Tree<V> {
    /// There must be a facet, and `bounds` must hold them all.
    pub fn new(facets: &[Facet<V>], bounds: Bounds<V>) -> Self {
        let (centre, radius) = (bounds.centre(), bounds.size().length() / 2.0);
        let corner = |point: V, side: f32| {
            let mut corner = single((point - centre) / radius).map(|x| x + side * PADDING);
            corner[V::DIM..].fill(side * 0.01);
            corner.into()
        };
        let boxes: Vec<Aabb> = facets
            .iter()
            .map(|facet| {
                Aabb::new(corner(facet.bounds().low, -1.0), corner(facet.bounds().high, 1.0))
            })
            .collect();
        let order = (0..boxes.len() as u32).collect();
        let search = PlocSearchDistance::Low;
        let hierarchy = PlocBuilder::new().build(search, &boxes, order, SortPrecision::U64, 0);
        Self { hierarchy, centre, radius }
    }

    /// Visits each facet that `origin + t direction` may cross for t ≥ `from`, and a few more.
    pub fn candidates(&self, origin: V, direction: V, from: f64, mut visit: impl FnMut(usize)) {
        let enters_ball = (self.centre - origin).dot(direction) - self.radius;
        let start = (origin + direction * from.max(enters_ball) - self.centre) / self.radius;
        let ray = Ray::new(single(start).into(), single(direction).into(), 0.0, 2.1);
        self.hierarchy.ray_traverse_anyhit(ray, |_, leaf| {
            visit(self.hierarchy.primitive_indices[leaf] as usize);
        });
    }
}
