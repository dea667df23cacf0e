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

/// A box of the hierarchy, in a list where each is followed by all that it holds.
#[derive(Debug, Clone, Copy)]
pub struct Node<V> {
    /// The box, with some room to spare.
    pub bounds: Bounds<V>,
    /// How many of the nodes that follow it holds.
    pub descendants: usize,
    /// The one facet of a leaf.
    pub facet: Option<usize>,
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

    pub fn nodes(&self) -> Vec<Node<V>> {
        let corner = |unit: [f32; 3]| self.centre + V::from_fn(|a| unit[a].into()) * self.radius;
        let (mut nodes, mut waiting) = (Vec::new(), vec![0]);
        while let Some(index) = waiting.pop() {
            let node = &self.hierarchy.nodes[index];
            let (aabb, first) = (node.aabb(), node.first_index as usize);
            let bounds = Bounds { low: corner(aabb.min.into()), high: corner(aabb.max.into()) };
            let facet = node.is_leaf().then(|| self.hierarchy.primitive_indices[first] as usize);
            nodes.push(Node { bounds, descendants: 0, facet });
            if facet.is_none() {
                waiting.extend([first + 1, first]);
            }
        }
        for index in (0..nodes.len()).rev() {
            if nodes[index].facet.is_none() {
                let first = 1 + nodes[index + 1].descendants;
                nodes[index].descendants = first + 1 + nodes[index + 1 + first].descendants;
            }
        }
        nodes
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
