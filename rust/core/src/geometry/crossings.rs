//! Where the obstacles cross the grid's links, and the regions that they cut it into.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use glam::{DVec2, DVec3, IVec2, IVec3, Vec3A};

use super::raster::{Hit, pierce_some};
use super::regions::Regions;
use super::still::StillBodies;
use super::{Barrier, Bvh, Lines, Links, Surface, pierce, spans_inside};
use crate::grid::{Block, Layout, outward, within};

/// The first surface that a cell meets along one of its links.
#[derive(Debug, Clone, Copy)]
pub struct Contact {
    pub(crate) cell: usize,
    pub(crate) side: usize,
    /// From the cell's centre, 0 to 1.
    pub distance: f32,
    /// Towards the cell.
    pub normal: Vec3A,
    pub(crate) velocity: Vec3A,
    pub(crate) body: usize,
}

impl Contact {
    pub(crate) fn point(&self, layout: &Layout) -> Vec3A {
        let along = Vec3A::AXES[self.side / 2] * outward(self.side);
        layout.cell(self.cell).as_vec3a() + along * self.distance
    }

    /// The area of surface that this contact stands for. A unit of area meets |nₐ| links along
    /// axis a, and Σ nₐ² = 1.
    pub fn area(&self) -> f32 {
        self.normal[self.side / 2].abs()
    }
}

/// The obstacles at one moment, as the grid's lines see them.
pub struct Crossings {
    pub(crate) surface: Surface,
    /// Only its [`Barrier::Wall`] links are set.
    pub links: Links,
    /// Both ends of every crossed link, sorted by cell and side. An end may be just outside.
    pub contacts: Vec<Contact>,
    /// The connected sets of cells between the surfaces.
    pub regions: Regions,
    /// For each region, the share of it that the lines find to be inside an obstacle.
    pub enclosure: Vec<f32>,
    /// The corners of a box that has all points near a surface.
    near: [Vec3A; 2],
    pub(super) still: Option<Arc<StillBodies>>,
    bvh: OnceLock<Bvh>,
}

impl Crossings {
    pub(crate) fn new(surface: Surface, layout: Layout) -> Self {
        Self::knowing(surface, layout, None)
    }

    /// Those one step later. Only the bodies that move are intersected with the grid again.
    pub(crate) fn next(&self, surface: Surface) -> Self {
        Self::knowing(
            surface,
            self.links.layout,
            self.still.as_ref().map(|still| (&self.surface, still)),
        )
    }

    fn knowing(
        surface: Surface,
        layout: Layout,
        last: Option<(&Surface, &Arc<StillBodies>)>,
    ) -> Self {
        let lines = [0, 1, 2].map(|axis| {
            let counts = Lines::across(axis, layout.size().as_dvec3()).as_ivec2();
            Lines { axis, origin: DVec2::ZERO, pitch: DVec2::ONE, counts }
        });
        let still = StillBodies::of(&surface, &lines, last);
        let bundles = lines.map(|lines| match &still {
            Some(still) => (
                lines,
                pierce_some(&surface, |part| !part.is_still, &lines, &still.hits[lines.axis]),
            ),
            None => (lines, pierce(&surface, &lines)),
        });
        let (mut links, mut contacts) = (Links::new(layout), Vec::new());
        for (lines, hits) in &bundles {
            add_contacts(&surface, lines, hits, &mut links, &mut contacts);
        }
        contacts.sort_unstable_by_key(|contact| (contact.cell, contact.side));
        let regions = Regions::new(&links, &contacts);
        let mut enclosure = vec![0.0; regions.count()];
        for (lines, hits) in &bundles {
            for hits in hits.chunk_by(|a, b| a.line == b.line) {
                vote(&surface, lines, hits, &regions, &mut enclosure);
            }
        }
        for (votes, region) in enclosure.iter_mut().zip(&regions.all) {
            *votes /= 3.0 * region.cells as f64;
        }
        let enclosure = enclosure.into_iter().map(|share| share as f32).collect();
        let cells = contacts.iter().map(|contact| Block::of_cell(layout.cell(contact.cell)));
        let near = cells.reduce(Block::joined).map_or([Vec3A::ZERO; 2], |Block { low, high }| {
            // A point beyond a side counts as one on it.
            let low =
                Vec3A::select(low.as_vec3a().cmple(Vec3A::ZERO), Vec3A::MIN, low.as_vec3a() - 1.5);
            [
                low,
                Vec3A::select(
                    high.as_vec3a().cmpge(layout.size().as_vec3a()),
                    Vec3A::MAX,
                    high.as_vec3a() + 0.5,
                ),
            ]
        });
        Self { surface, links, contacts, regions, enclosure, near, still, bvh: OnceLock::new() }
    }

    /// The tree that answers line queries. It is built at its first use.
    pub fn bvh(&self) -> &Bvh {
        let (surface, dims) = (&self.surface, self.links.layout.dims);
        self.bvh.get_or_init(|| match &self.still {
            Some(still) => still.bvh_with_movers(surface, dims),
            None => Bvh::new(surface, dims),
        })
    }

    pub(crate) fn contact(&self, cell: usize, side: usize) -> Option<&Contact> {
        let found = self.contacts.binary_search_by_key(&(cell, side), |c| (c.cell, c.side));
        found.ok().map(|index| &self.contacts[index])
    }

    /// The cells of the domain that have a contact with the body called `name`.
    pub fn cells_beside(&self, name: &str) -> impl Iterator<Item = usize> + '_ {
        let (body, layout) =
            (self.surface.bodies.iter().position(|body| body.name == name), self.links.layout);
        let contacts = self.contacts.iter().filter(move |contact| Some(contact.body) == body);
        contacts.map(|contact| contact.cell).filter(move |&cell| layout.contains(layout.cell(cell)))
    }

    /// The eight cells round `point`.
    pub fn cells_round(&self, point: Vec3A) -> [IVec3; 8] {
        let (low, last) = ((point + 1.0).as_ivec3() - 1, self.links.layout.size() - 1);
        let corner =
            |i: i32| (low + IVec3::new(i >> 2, i >> 1 & 1, i & 1)).clamp(IVec3::ZERO, last);
        [0, 1, 2, 3, 4, 5, 6, 7].map(corner)
    }

    /// Whether a surface crosses a link of any cell round `point`.
    #[inline]
    pub fn is_near(&self, point: Vec3A) -> bool {
        let (lows, highs) = (point.cmpgt(self.near[0]), point.cmplt(self.near[1]));
        let walled = |&cell: &IVec3| {
            (0..6).any(|side| self.links.blocks(Barrier::Wall, self.links.layout.index(cell), side))
        };
        (lows & highs).all() && self.cells_round(point).iter().any(walled)
    }

    /// Whether no surface crosses a link of any of `cells`, which must be in the domain.
    pub(crate) fn is_clear(&self, cells: Block) -> bool {
        let is_clear =
            |row: Range<usize>| within(&self.contacts, &row, |contact| contact.cell).is_empty();
        self.contacts.is_empty() || cells.rows(self.links.layout).all(is_clear)
    }

    /// The nearest cell round `point` that is on the same side of every surface as it.
    pub fn visible_cell(&self, point: Vec3A) -> Option<IVec3> {
        if !self.is_near(point) {
            return Some((point + 0.5).as_ivec3().clamp(IVec3::ZERO, self.links.layout.size() - 1));
        }
        let (mut cells, distance) =
            (self.cells_round(point), |cell: &IVec3| cell.as_vec3a().distance_squared(point));
        cells.sort_by(|a, b| distance(a).total_cmp(&distance(b)));
        cells.into_iter().find(|cell| self.bvh().sees(point, cell.as_vec3a()))
    }
}

/// The first cell past `depth` on a line of `count` cells, from 0 to `count`.
fn cell_past(depth: f64, count: usize) -> i32 {
    (depth + 1.0).clamp(0.0, count as f64) as i32
}

fn cell_on(lines: &Lines, line: IVec2, along: i32) -> IVec3 {
    DVec3::as_ivec3(&lines.point(line, f64::from(along)))
}

fn add_contacts(
    surface: &Surface,
    lines: &Lines,
    hits: &[Hit],
    links: &mut Links,
    contacts: &mut Vec<Contact>,
) {
    let (layout, axis) = (links.layout, lines.axis);
    let count = layout.dims[axis];
    let link =
        |hit: &Hit| (-1.0..count as f64).contains(&hit.depth).then(|| cell_past(hit.depth, count));
    for on_link in hits.chunk_by(|a, b| a.line == b.line && link(a) == link(b)) {
        let (first, last) = (&on_link[0], &on_link[on_link.len() - 1]);
        let Some(along) = link(first) else { continue };
        let high = layout.index(cell_on(lines, first.line, along));
        links.set(Barrier::Wall, high, 2 * axis, true);
        let ends = [(first, high - layout.strides[axis], 1, along - 1), (last, high, 0, along)];
        contacts.extend(ends.map(|(hit, cell, is_high, centre)| {
            let (triangle, side) = (hit.triangle as usize, 2 * axis + is_high);
            let normal = surface.normal(triangle);
            Contact {
                cell,
                side,
                distance: (hit.depth - f64::from(centre)).abs() as f32,
                normal: normal * -(normal[axis] * outward(side)).signum(),
                velocity: surface.velocity(triangle, hit.weights),
                body: surface.body(triangle),
            }
        }));
    }
}

/// Counts, for each region, the cells of one line that are inside any one obstacle, or inside all
/// of them taken as one surface. A region that reaches a side can only be inside a closed mesh: to
/// most lines, a long open pipe looks just like one.
fn vote(surface: &Surface, lines: &Lines, hits: &[Hit], regions: &Regions, votes: &mut [f64]) {
    let (axis, body) = (lines.axis, |hit: &Hit| surface.body(hit.triangle as usize));
    let mut by_body = hits.to_vec();
    by_body.sort_by_key(body);
    let own = by_body.chunk_by(|a, b| body(a) == body(b));
    let own: Vec<_> = own.flat_map(|hits| spans_inside(surface, axis, hits)).collect();
    let is_mixed = body(&by_body[0]) != body(&by_body[hits.len() - 1]);
    let joint = if is_mixed { spans_inside(surface, axis, hits) } else { Vec::new() };
    for pair in hits.windows(2) {
        let [from, to] = [0, 1].map(|i| cell_past(pair[i].depth, regions.layout.dims[axis]));
        if from == to {
            continue;
        }
        let region = regions.at(cell_on(lines, pair[0].line, from));
        let middle = (pair[0].depth + pair[1].depth) / 2.0;
        let holds = |[enter, leave]: &&[&Hit; 2]| (enter.depth..leave.depth).contains(&middle);
        let is_inside = if regions.all[region].reaches.contains(&true) {
            own.iter().filter(holds).any(|span| surface.bodies[body(span[0])].topology.is_closed())
        } else {
            own.iter().chain(&joint).any(|span| holds(&span))
        };
        votes[region] += f64::from(is_inside) * f64::from(to - from);
    }
}
