//! The solid boundary ∂Ω. The estimators know it only through lines and uniform points.

mod facet;
mod orient;
mod tree;

use std::sync::atomic::{AtomicU64, Ordering};

use rand::Rng;
use smallvec::SmallVec;

pub use self::facet::Facet;
pub use self::tree::Node;
use self::tree::Tree;
use crate::random::{Random, direction};
use crate::vector::oblique;
use crate::{Bounds, Error, Vector};

/// A closed outline or mesh. It may be unwelded, and wound any way.
#[derive(Debug, Clone, PartialEq)]
pub struct Solid<V> {
    /// What errors call it.
    pub name: String,
    /// The vertices.
    pub vertices: Vec<V>,
    /// One velocity for each vertex, or none if it stands still.
    pub velocities: Vec<V>,
    /// Indices of vertices: two for each segment in 2D, three for each triangle in 3D.
    pub elements: Vec<u32>,
    /// The air is inside, so that the domain is bounded.
    pub is_room: bool,
}

/// The union of some solids. If there are rooms, all that is outside them is solid too.
#[derive(Clone)]
pub struct Solids<V> {
    facets: Vec<Facet<V>>,
    /// The area of the facets up to and including each.
    areas: Vec<f64>,
    tree: Option<Tree<V>>,
    bounds: Bounds<V>,
    has_room: bool,
    /// Surfaces closer than this touch.
    tolerance: f64,
    id: u64,
}

/// A point on the boundary.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Contact<V> {
    pub point: V,
    /// Points out of the air.
    pub normal: V,
    /// The solid's velocity uₛ.
    pub velocity: V,
}

/// Where along a line it crosses which facet.
type Crossings = SmallVec<[(f64, usize); 8]>;

/// Winding numbers: how many solids and how many rooms are round a point.
#[derive(Clone, Copy, Default)]
struct Winding {
    solids: i32,
    rooms: i32,
}

impl Winding {
    fn cross<V: Vector>(&mut self, facet: &Facet<V>, direction: V) {
        let leaves_air = if facet.normal.dot(direction) > 0.0 { 1 } else { -1 };
        if facet.of_room {
            self.rooms -= leaves_air;
        } else {
            self.solids += leaves_air;
        }
    }

    fn is_solid(self, has_room: bool) -> bool {
        self.solids > 0 || (has_room && self.rooms <= 0)
    }
}

impl<V: Vector> Default for Solids<V> {
    fn default() -> Self {
        Self::from_facets(Vec::new())
    }
}

impl<V: Vector> Solids<V> {
    /// Welds, orients and joins the solids. They may overlap.
    ///
    /// # Errors
    /// If one is not closed, or its arrays do not fit each other.
    pub fn new(solids: &[Solid<V>]) -> Result<Self, Error> {
        let facets: Result<Vec<_>, _> = solids.iter().map(orient::facets).collect();
        Ok(Self::from_facets(facets?.concat()))
    }

    pub(crate) fn from_facets(facets: Vec<Facet<V>>) -> Self {
        static MADE: AtomicU64 = AtomicU64::new(0);
        let bounds = Bounds::around(facets.iter().flat_map(|facet| facet.corners));
        let running = |sum: &mut f64, facet: &Facet<V>| {
            *sum += facet.area;
            Some(*sum)
        };
        Self {
            areas: facets.iter().scan(0.0, running).collect(),
            tree: (!facets.is_empty()).then(|| Tree::new(&facets, bounds)),
            has_room: facets.iter().any(|facet| facet.of_room),
            tolerance: if facets.is_empty() { 0.0 } else { 3e-7 * bounds.size().length() },
            id: MADE.fetch_add(1, Ordering::Relaxed),
            bounds,
            facets,
        }
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.facets.is_empty()
    }

    /// A number that only its clones share, by which a copy on other hardware is known again.
    pub fn id(&self) -> u64 {
        self.id
    }

    /// The segments or triangles, welded and oriented.
    pub fn facets(&self) -> &[Facet<V>] {
        &self.facets
    }

    /// The hierarchy over the facets, depth first.
    pub fn nodes(&self) -> Vec<Node<V>> {
        self.tree.as_ref().map_or_else(Vec::new, Tree::nodes)
    }

    /// Surfaces closer than this touch.
    pub fn tolerance(&self) -> f64 {
        self.tolerance
    }

    /// 1 / P_U.
    pub fn area(&self) -> f64 {
        self.areas.last().copied().unwrap_or(0.0)
    }

    /// No surface is nearer to the point than this.
    pub(crate) fn clearance(&self, point: V) -> f64 {
        self.bounds.distance(point)
    }

    /// A point in the air, just off the boundary.
    pub(crate) fn beside(&self, contact: &Contact<V>) -> V {
        contact.point - contact.normal * self.tolerance
    }

    fn each_crossing(&self, origin: V, direction: V, from: f64, mut visit: impl FnMut(f64, usize)) {
        let Some(tree) = &self.tree else { return };
        tree.candidates(origin, direction, from, |index| {
            if let Some(t) = self.facets[index].crossing(origin, direction) {
                visit(t, index);
            }
        });
    }

    /// Whether a point is in a solid or on its surface. The signs of a ray's crossings add up to
    /// the winding number. The solids are closed, so one direction is as good as a random one.
    pub fn contains(&self, point: V) -> bool {
        if self.is_empty() || self.clearance(point) > self.tolerance {
            return self.has_room;
        }
        let (direction, mut winding, mut touches) = (oblique::<V>(), Winding::default(), false);
        self.each_crossing(point, direction, -16.0 * self.tolerance, |t, index| {
            let facet = &self.facets[index];
            touches |= (t * facet.normal.dot(direction)).abs() <= self.tolerance;
            if t > 0.0 {
                winding.cross(facet, -direction);
            }
        });
        touches || winding.is_solid(self.has_room)
    }

    /// The solid's own velocity, if the point is in one. It is exact for a rigid motion.
    pub fn velocity(&self, point: V) -> Option<V> {
        if !self.contains(point) {
            return None;
        }
        let direction = oblique();
        let line = self.line(point, direction);
        let at =
            |&(t, facet): &(f64, usize)| (t, self.contact(point + direction * t, facet).velocity);
        let (behind, ahead) = line.split_at(line.partition_point(|&(t, _)| t < 0.0));
        Some(match (behind.last().map(at), ahead.first().map(at)) {
            (Some((s, from)), Some((t, to))) => from + (to - from) * (s / (s - t)),
            (Some((_, velocity)), None) | (None, Some((_, velocity))) => velocity,
            (None, None) => {
                let wall = self.facets.iter().find(|facet| facet.of_room == self.has_room);
                wall.map_or(V::ZERO, |facet| facet.velocities[0])
            }
        })
    }

    /// Where a whole line passes between air and solid, in order. Faces that are buried in
    /// another solid are left out, and of faces that coincide only the first is kept.
    pub(crate) fn line(&self, origin: V, direction: V) -> Crossings {
        let mut all = Crossings::new();
        self.each_crossing(origin, direction, f64::NEG_INFINITY, |t, index| all.push((t, index)));
        all.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let (mut winding, mut exposed) = (Winding::default(), Crossings::new());
        for group in all.chunk_by(|a, b| b.0 - a.0 <= self.tolerance) {
            let was_solid = winding.is_solid(self.has_room);
            group.iter().for_each(|&(_, index)| winding.cross(&self.facets[index], direction));
            if winding.is_solid(self.has_room) != was_solid {
                let facing =
                    |c: &&(f64, usize)| (self.facets[c.1].normal.dot(direction) < 0.0) == was_solid;
                exposed.extend(group.iter().filter(facing).min_by_key(|c| c.1).copied());
            }
        }
        exposed
    }

    fn contact(&self, point: V, facet: usize) -> Contact<V> {
        let facet = &self.facets[facet];
        Contact { point, normal: facet.normal, velocity: facet.velocity(point) }
    }

    /// P_U: a point with density 1 / area. None if it is buried in another solid.
    pub(crate) fn sample_uniform(&self, random: &mut Random) -> Option<Contact<V>> {
        let share = random.random::<f64>() * self.area();
        let index = self.areas.partition_point(|&area| area < share);
        let facet = self.facets.get(index)?;
        let point = facet.sample(random);
        let is_exposed = self.line(point, facet.normal).iter().any(|crossing| crossing.1 == index);
        is_exposed.then(|| self.contact(point, index))
    }

    /// P_R: casts a line through x in a uniform direction, and picks one of the κ other points y
    /// where it meets the boundary. The density is 2 |n(y)·(y − x)| / (κ |∂B| rᵈ).
    /// Returns y and κ sgn(n(y)·(y − x)).
    pub(crate) fn sample_line(&self, x: V, random: &mut Random) -> Option<(Contact<V>, f64)> {
        let direction: V = direction(random);
        let mut others = self.line(x, direction);
        others.retain(|&mut (t, _)| t.abs() > self.tolerance);
        let &(t, facet) = others.get(random.random_range(0..others.len().max(1) as u32) as usize)?;
        let y = self.contact(x + direction * t, facet);
        Some((y, others.len() as f64 * (t * y.normal.dot(direction)).signum()))
    }
}
