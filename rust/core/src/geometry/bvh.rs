//! Queries along any line, and for the nearest point, through a bounding volume hierarchy.

use std::ops::Range;
use std::sync::Arc;

use glam::{DVec3, Vec3A};
use obvhs::aabb::Aabb;
use obvhs::bvh2::Bvh2;
use obvhs::ploc::{PlocBuilder, PlocSearchDistance, SortPrecision};
use obvhs::ray::Ray;

use super::surface::{Part, Surface};

/// Consecutive triangles share a leaf while its box stays this many voxels wide, up to
/// [`LEAF_TRIANGLES`] of them. A dense mesh that deforms is then quick to build again each step.
const LEAF_WIDTH: f32 = 2.5;
const LEAF_TRIANGLES: usize = 8;
/// How far beyond the domain triangles are kept, in voxels.
const MARGIN: f64 = 8.0;

/// A triangle as a corner and two edges.
pub type Triangle = [Vec3A; 3];

/// A node of a tree that is listed depth first, so that it can be searched without a stack.
pub struct FlatNode {
    pub low: [f32; 3],
    pub high: [f32; 3],
    /// The first node that is not below this one.
    pub next: u32,
    /// Empty unless this is a leaf, and no more than 8.
    pub triangles: Range<u32>,
}

/// The triangles of a [`Surface`] that are in or near the domain.
#[derive(Clone)]
pub struct Bvh(Vec<Arc<Tree>>);

/// Those of some of its bodies.
struct Tree {
    tree: Bvh2,
    leaves: Vec<Range<u32>>,
    /// In the order of the leaves.
    triangles: Vec<Triangle>,
}

impl Tree {
    fn new(surface: &Surface, batches: Vec<Range<usize>>, dims: [usize; 3]) -> Self {
        let limits = [DVec3::splat(-MARGIN), DVec3::from(dims.map(|n| n as f64)) + MARGIN];
        let mut triangles = Vec::with_capacity(batches.iter().map(Range::len).sum());
        batches
            .into_iter()
            .flatten()
            .for_each(|index| clip(surface.corners(index), limits, &mut triangles));
        let (mut leaves, mut boxes) = (Vec::<Range<u32>>::new(), Vec::<Aabb>::new());
        for (index, &[a, ab, ac]) in (0..).zip(&triangles) {
            let (low, high) = (ab.min(ac).min(Vec3A::ZERO), ab.max(ac).max(Vec3A::ZERO));
            let own = aabb(a + low - 1e-3, a + high + 1e-3);
            match leaves.last_mut().zip(boxes.last_mut()) {
                Some((leaf, shared))
                    if leaf.len() < LEAF_TRIANGLES
                        && shared.union(&own).diagonal().max_element() < LEAF_WIDTH =>
                {
                    (leaf.end, *shared) = (index + 1, shared.union(&own));
                }
                _ => {
                    leaves.push(index..index + 1);
                    boxes.push(own);
                }
            }
        }
        let order = (0..boxes.len() as u32).collect();
        let search = PlocSearchDistance::VeryLow;
        let tree = PlocBuilder::new().build(search, &boxes, order, SortPrecision::U64, 0);
        Self { tree, leaves, triangles }
    }

    fn flatten(&self) -> Vec<FlatNode> {
        let mut flat = Vec::with_capacity(self.tree.nodes.len());
        let mut waiting = vec![0];
        while let Some(index) = waiting.pop() {
            let node = &self.tree.nodes[index];
            let first = node.first_index as usize;
            let triangles = if node.is_leaf() {
                self.leaves[self.tree.primitive_indices[first] as usize].clone()
            } else {
                waiting.extend([first + 1, first]);
                0..0
            };
            let (low, high) = (node.aabb().min.to_array(), node.aabb().max.to_array());
            flat.push(FlatNode { low, high, next: flat.len() as u32 + 1, triangles });
        }
        for index in (0..flat.len()).rev() {
            if flat[index].triangles.is_empty() {
                let second_child = flat[index + 1].next as usize;
                flat[index].next = flat[second_child].next;
            }
        }
        flat
    }

    fn leaf(&self, primitive: usize) -> &[Triangle] {
        let Range { start, end } = self.leaves[self.tree.primitive_indices[primitive] as usize];
        &self.triangles[start as usize..end as usize]
    }
}

impl Bvh {
    /// Uses one thread, so that a parallel loop can wait for it with no risk of deadlock.
    pub fn new(surface: &Surface, dims: [usize; 3]) -> Self {
        Self::empty().and(Tree::new(
            surface,
            std::iter::once(0..surface.triangles.len()).collect(),
            dims,
        ))
    }

    pub(super) fn empty() -> Self {
        Self(Vec::new())
    }

    /// Adds a tree of its own for the bodies that are `wanted`.
    pub(super) fn with(
        self,
        surface: &Surface,
        wanted: impl Fn(&Part) -> bool,
        dims: [usize; 3],
    ) -> Self {
        self.and(Tree::new(surface, surface.batches(wanted), dims))
    }

    fn and(mut self, tree: Tree) -> Self {
        if !tree.leaves.is_empty() {
            self.0.push(Arc::new(tree));
        }
        self
    }

    /// In the order of the leaves.
    pub fn triangles(&self) -> impl Iterator<Item = &Triangle> {
        self.0.iter().flat_map(|tree| &tree.triangles)
    }

    /// The nodes in depth-first order, one tree after another.
    pub fn flatten(&self) -> Vec<FlatNode> {
        let (mut flat, mut first) = (Vec::new(), 0);
        for tree in &self.0 {
            let before = flat.len() as u32;
            flat.extend(tree.flatten().into_iter().map(|node| {
                let Range { start, end } = node.triangles;
                let triangles = if start < end { first + start..first + end } else { 0..0 };
                FlatNode { next: before + node.next, triangles, ..node }
            }));
            first += tree.triangles.len() as u32;
        }
        flat
    }

    /// Visits, in no order, each hit at `origin + t * direction` for `t` from 0 to `length`, with
    /// its `t` and a normal of any length and sign.
    pub fn hits(
        &self,
        origin: Vec3A,
        direction: Vec3A,
        length: f32,
        mut visit: impl FnMut(f32, Vec3A),
    ) {
        let ray = Ray::new(origin.to_array().into(), direction.to_array().into(), 0.0, length);
        let mut test = |leaf: &[Triangle]| {
            for &[a, ab, ac] in leaf {
                // Cramer's rule, with a little slack so that no line slips between two triangles.
                let (normal, to_corner) = (ab.cross(ac), a - origin);
                let (moment, scale) = (direction.cross(to_corner), normal.dot(direction).recip());
                let (u, v) = (-moment.dot(ac) * scale, moment.dot(ab) * scale);
                if u >= -1e-5 && v >= -1e-5 && u + v <= 1.0 + 1e-5 {
                    let t = normal.dot(to_corner) * scale;
                    if (0.0..=length).contains(&t) {
                        visit(t, normal);
                    }
                }
            }
        };
        for own in &self.0 {
            own.tree.ray_traverse_anyhit(ray, |_, primitive| test(own.leaf(primitive)));
        }
    }

    /// Whether the segment between two points meets no triangle. A point on a triangle is seen
    /// from neither side, since rounding could put it on either.
    pub fn sees(&self, from: Vec3A, to: Vec3A) -> bool {
        let (direction, length) = (to - from).normalize_and_length();
        let mut clear = true;
        self.hits(from, direction, length + 1e-3, |_, _| clear = false);
        clear
    }

    /// The point of the surface nearest to `point`, if there is one within `range`.
    pub fn nearest(&self, point: Vec3A, range: f32) -> Option<Vec3A> {
        // Most answers are close by, so the search starts small and widens.
        let mut radius = range / 16.0;
        while radius <= range {
            let (mut best, mut least) = (None, radius * radius);
            for own in &self.0 {
                own.tree.aabb_traverse(aabb(point - radius, point + radius), |tree, node| {
                    for triangle in own.leaf(tree.nodes[node as usize].first_index as usize) {
                        let found = nearest_on(triangle, point);
                        if found.distance_squared(point) < least {
                            (best, least) = (Some(found), found.distance_squared(point));
                        }
                    }
                    true
                });
            }
            if best.is_some() {
                return best;
            }
            radius *= 2.0;
        }
        None
    }
}

fn aabb(low: Vec3A, high: Vec3A) -> Aabb {
    Aabb::new(low.to_array().into(), high.to_array().into())
}

fn nearest_on(&[a, ab, ac]: &Triangle, point: Vec3A) -> Vec3A {
    let (normal, offset) = (ab.cross(ac), point - a);
    let scaled = normal / normal.length_squared();
    let (u, v) = (offset.cross(ac).dot(scaled), ab.cross(offset).dot(scaled));
    if u >= 0.0 && v >= 0.0 && u + v <= 1.0 {
        return a + ab * u + ac * v;
    }
    let on_edge = |(start, edge): (Vec3A, Vec3A)| {
        start
            + edge * ((point - start).dot(edge) / edge.length_squared().max(1e-30)).clamp(0.0, 1.0)
    };
    let nearer = |p: Vec3A, q: Vec3A| {
        if p.distance_squared(point) <= q.distance_squared(point) { p } else { q }
    };
    let [p, q, r] = [(a, ab), (a, ac), (a + ab, ac - ab)].map(on_edge);
    nearer(nearer(p, q), r)
}

/// Keeps the part of a triangle within `limits`, so that single precision is enough for it.
fn clip(corners: [DVec3; 3], [low, high]: [DVec3; 2], kept: &mut Vec<Triangle>) {
    let edges = |a: DVec3, b: DVec3, c: DVec3| [a, b - a, c - a].map(|v| Vec3A::from(v.as_vec3()));
    let [a, b, c] = corners;
    let (least, most) = (a.min(b).min(c), a.max(b).max(c));
    if least.cmpge(low).all() && most.cmple(high).all() {
        kept.push(edges(a, b, c));
    } else if least.cmple(high).all() && most.cmpge(low).all() {
        let mut polygon = corners.to_vec();
        for (axis, is_high) in (0..6).map(|side| (side / 2, side % 2 == 1)) {
            let room = |p: DVec3| if is_high { high[axis] - p[axis] } else { p[axis] - low[axis] };
            let sides = polygon.iter().zip(polygon.iter().cycle().skip(1));
            let points = sides.flat_map(|(&p, &q)| {
                let cut = || p.lerp(q, room(p) / (room(p) - room(q)));
                [(room(p) >= 0.0).then_some(p), ((room(p) >= 0.0) != (room(q) >= 0.0)).then(cut)]
            });
            polygon = points.flatten().collect();
        }
        let fan = (2..polygon.len()).map(|i| edges(polygon[0], polygon[i - 1], polygon[i]));
        kept.extend(fan.filter(|triangle| triangle.iter().all(|v| v.is_finite())));
    }
}
