//! Emitters that coincide with a solid, their host: a burning log, or a plane that lies on a floor.
//!
//! Lines through both are compared, and not cells, so the answer is the same at any resolution and
//! for a solid that is thinner than a voxel.

use glam::{DVec3, IVec3, Vec3A};
use rustc_hash::FxHashMap;

use super::attributes::{Attributes, Detail};
use super::footprint::Piece;
use super::scan::{Form, LIFT, lines_through, merged, scan};
use crate::Block;
use crate::geometry::{Crossings, Hit, Lines, Surface, pierce, stretches_inside};

/// An emitter fills a host: it takes up this share of the host's stretches along every axis. One
/// that leaves a wider gap is in a sealed room, from which no smoke may leak.
const FILLS: f64 = 0.93;
/// The share of an emitter's volume that must be in its hosts. A surface that stands clear of a
/// solid emits where it is, so it needs more.
const VOLUME_WITHIN: f64 = 0.6;
const SURFACE_WITHIN: f64 = 0.9;
/// A region with this many times the volume that an emitter has in it is a room.
const ROOMY: f32 = 2.5;
/// Samples stand this far off a host along their line, in voxels.
const CLEAR: f64 = 0.03;
/// A sheet this far beyond a side of the domain lies on it. Sides are rounded to whole voxels.
const BEYOND: f64 = 0.5;

/// An emitter that has been moved to the surface of its hosts.
pub(super) struct Coat {
    pub pieces: Vec<Piece>,
    pub details: Vec<Detail>,
    /// For a volume, the depth of the layer that holds as much.
    pub depth: Option<f32>,
}

/// The coat of the solids that `surface` coincides with, if any. `pieces` are its own.
pub(super) fn coat(
    surface: &Surface,
    (form, pieces): (Form, &[Piece]),
    (obstacles, domain_box): (&Crossings, Block),
    attributes: Option<&Attributes>,
    planar: bool,
) -> Option<Coat> {
    let bounds = bounds_within(surface, obstacles).filter(|_| !obstacles.contacts.is_empty())?;
    if is_in_the_open(pieces, bounds, obstacles) {
        return None;
    }
    let axes = (0..3).filter(|&axis| axis != 1 || !planar);
    let bundles = axes.map(|axis| Bundle::new(surface, obstacles, bounds, axis));
    let bundles: Vec<_> = bundles.collect();
    let tallies = bundles.iter().map(Bundle::tally).filter(|tally| tally.own > 0.0);
    let tallies: Vec<_> = tallies.collect();
    let is_host =
        |body: usize| tallies.iter().all(|tally| tally.shared[body] > FILLS * tally.touched[body]);
    let hosts: Vec<_> = (0..obstacles.surface.bodies.len()).map(is_host).collect();
    let least = if form == Form::Volume { VOLUME_WITHIN } else { SURFACE_WITHIN };
    let is_within = |tally: &Tally| {
        let shared = tally.shared.iter().zip(&hosts).filter(|(_, is_host)| **is_host);
        shared.map(|(shared, _)| shared).sum::<f64>() >= least * tally.own
    };
    let volume = tallies.iter().map(|tally| tally.volume as f32).reduce(f32::max)?;
    if !tallies.iter().all(is_within)
        || volume_in_rooms(surface, obstacles, domain_box) >= volume / 2.0
    {
        return None;
    }

    let (mut parts, mut details, mut area) = (Vec::new(), Vec::new(), 0.0);
    for bundle in &bundles {
        bundle.sample(&hosts, |Sample { hit, point, normal, size, is_covered }| {
            area += size;
            let Some(cell) = obstacles.visible_cell(point).filter(|_| !is_covered) else { return };
            let velocity = surface.velocity(hit.triangle as usize, hit.weights);
            let [offset, velocity, own] =
                [point - cell.as_vec3a(), velocity, normal].map(|vector| vector * size);
            parts.push(Piece { cell, size, offset, velocity, normal: own });
            if let Some(attributes) = attributes {
                let mut sum = Detail::default();
                sum.add(&Detail { cell, outward: normal, ..attributes.on(hit, normal) }, size);
                details.push(sum);
            }
        });
    }
    let depth = (form == Form::Volume).then_some(volume / area);
    let mut pieces = merged(parts, true);
    // A layer is centred on its pieces, and this one is all on the outside.
    for piece in &mut pieces {
        piece.offset += piece.normal * depth.unwrap_or(0.0) / 2.0;
    }
    (!pieces.is_empty()).then_some(Coat { pieces, details, depth })
}

/// Lifts a sheet that lies on a side of the domain or on a solid floor into the air, whichever way
/// it faces. It may have sunk into the floor by half of `thickness`.
pub(super) fn lift_sheet(
    surface: &mut Surface,
    thickness: f64,
    (obstacles, domain_box): (&Crossings, Block),
) {
    let ([low, high], clear) = (surface.bounds(), 3.0 * f64::from(LIFT));
    let last = obstacles.links.layout.size().as_dvec3() - 1.0;
    // `depth` is from the outermost centres inwards. No air is behind a wall that is outside them.
    let inwards = |depth: f64| match (-0.5 - BEYOND..-clear).contains(&depth) {
        true => (-0.5 - depth).max(0.0) + clear,
        false => 0.0,
    };
    let mut shift = high.map(inwards) - (last - low).map(inwards);
    if shift.z == 0.0 && high.z - low.z < 1.0 && obstacles.enclosure.iter().any(|&e| e > 0.5) {
        shift.z = depth_in_floor(surface, thickness, obstacles, domain_box)
            .map_or(0.0, |depth| depth + clear);
    }
    surface.positions.iter_mut().for_each(|position| *position += shift);
}

/// How far a level sheet is below the top of a floor. A closed mesh is a floor and not a room if its
/// top is below the middle of the domain's box, or it is shallower than the sheet is wide.
fn depth_in_floor(
    surface: &Surface,
    thickness: f64,
    obstacles: &Crossings,
    domain_box: Block,
) -> Option<f64> {
    let bounds @ [low, high] = bounds_within(surface, obstacles)?;
    let half = f64::from(domain_box.size().z - 1) / 2.0;
    let (middle, shallow) =
        (f64::from(domain_box.low.z) + half, (high - low).max_element().min(half));
    let bundle = Bundle::new(surface, obstacles, bounds, 2);
    let mut depths = Vec::new();
    for line in bundle.each_line() {
        let height = line.own[0].depth;
        let floors = line.solids.iter().filter(|solid| {
            let [bottom, top] = solid.ends.map(|end| end.depth);
            obstacles.surface.bodies[solid.body].topology.is_closed()
                && (top < middle || top - bottom < shallow)
                && (-f64::from(LIFT)..thickness.min(top - bottom) / 2.0).contains(&(top - height))
        });
        depths.push(floors.map(|floor| floor.ends[1].depth - height).reduce(f64::max));
    }
    let is_on_floor = 2 * depths.iter().flatten().count() > depths.len();
    depths.into_iter().flatten().reduce(f64::max).filter(|_| is_on_floor)
}

/// The part of the box round `surface` that is in the domain.
fn bounds_within(surface: &Surface, obstacles: &Crossings) -> Option<[DVec3; 2]> {
    let ([low, high], size) = (surface.bounds(), obstacles.links.layout.size().as_dvec3());
    let [low, high] = [low.max(DVec3::splat(-0.5)), high.min(size - 0.5)];
    low.cmple(high).all().then_some([low, high])
}

/// Whether most of the pieces are plainly in no host, which spares the lines.
fn is_in_the_open(pieces: &[Piece], [low, high]: [DVec3; 2], obstacles: &Crossings) -> bool {
    let (regions, most) = (&obstacles.regions, (high - low + 1.0).element_product() as f32);
    let vote = |piece: &Piece| {
        let cell = piece.cell.clamp(IVec3::ZERO, regions.layout.size() - 1);
        let is_free = regions.all[regions.at(cell)].cells as f32 > ROOMY * most
            && !obstacles.is_near(cell.as_vec3a());
        if is_free { piece.size } else { -piece.size }
    };
    pieces.iter().map(vote).sum::<f32>() > 0.0
}

/// The volume within `surface` that is in regions far larger than itself, or in most of the domain's box.
fn volume_in_rooms(surface: &Surface, obstacles: &Crossings, domain_box: Block) -> f32 {
    let regions = &obstacles.regions;
    let pieces = scan(surface, Form::Volume, &Form::Volume.axes(surface), obstacles, None).0;
    let mut sums: FxHashMap<usize, (f32, f32)> = FxHashMap::default();
    for piece in pieces.iter().filter(|piece| regions.layout.contains(piece.cell)) {
        let (size, cells) = sums.entry(regions.at(piece.cell)).or_default();
        (*size, *cells) = (*size + piece.size, *cells + 1.0);
    }
    // An unbounded domain's box may be anywhere, and of any size.
    let in_box = pieces.iter().filter(|piece| domain_box.contains(piece.cell)).count();
    let half_domain =
        if 2 * in_box > pieces.len() { domain_box.volume() as f32 / 2.0 } else { f32::MAX };
    // A thin solid has more cells than volume.
    let rooms = sums.into_iter().filter(|&(region, (size, cells))| {
        regions.all[region].cells as f32 > (ROOMY * size).max(1.5 * cells).min(half_domain)
    });
    rooms.map(|(_, (size, _))| size).sum()
}

/// Parallel lines through an emitter, and their hits on it and on the obstacles.
struct Bundle<'a> {
    surface: &'a Surface,
    obstacles: &'a Crossings,
    lines: Lines,
    own: Vec<Hit>,
    others: Vec<Hit>,
}

/// One line that meets the emitter.
struct Line<'a> {
    own: &'a [Hit],
    others: &'a [Hit],
    solids: Vec<Stretch>,
}

/// Where a line is inside one obstacle.
struct Stretch {
    body: usize,
    ends: [Hit; 2],
}

/// Lengths that are summed over a bundle.
struct Tally {
    /// Inside the emitter.
    own: f64,
    /// For each obstacle: inside both, and the whole of its stretches that meet the emitter.
    shared: Vec<f64>,
    touched: Vec<f64>,
    /// The emitter's volume within the domain.
    volume: f64,
}

/// A point just off a host, which stands for `size` of its area and for the emitter at `hit`.
struct Sample<'a> {
    hit: &'a Hit,
    point: Vec3A,
    normal: Vec3A,
    size: f32,
    /// Whether another surface lies on the host there.
    is_covered: bool,
}

impl Stretch {
    fn overlap(&self, [enter, leave]: [&Hit; 2]) -> f64 {
        (leave.depth.min(self.ends[1].depth) - enter.depth.max(self.ends[0].depth)).max(0.0)
    }
}

impl<'a> Bundle<'a> {
    fn new(
        surface: &'a Surface,
        obstacles: &'a Crossings,
        bounds: [DVec3; 2],
        axis: usize,
    ) -> Self {
        let lines = lines_through(bounds, axis);
        let [own, others] = [surface, &obstacles.surface].map(|surface| pierce(surface, &lines));
        Self { surface, obstacles, lines, own, others }
    }

    fn each_line(&self) -> impl Iterator<Item = Line<'_>> {
        let (surface, key) = (&self.obstacles.surface, |hit: &Hit| hit.line.to_array());
        let body = |hit: &Hit| surface.body(hit.triangle as usize);
        self.own.chunk_by(|a, b| a.line == b.line).map(move |own| {
            let others = &self.others[self.others.partition_point(|hit| key(hit) < key(&own[0]))..];
            let others = &others[..others.partition_point(|hit| hit.line == own[0].line)];
            let mut by_body = others.to_vec();
            by_body.sort_by_key(body);
            let solids = (by_body.chunk_by(|a, b| body(a) == body(b)))
                .flat_map(|hits| stretches_inside(surface, self.lines.axis, hits))
                .map(|ends| Stretch { body: body(ends[0]), ends: ends.map(|end| *end) });
            Line { own, others, solids: solids.collect() }
        })
    }

    fn tally(&self) -> Tally {
        let zeros = vec![0.0; self.obstacles.surface.bodies.len()];
        let mut tally = Tally { own: 0.0, shared: zeros.clone(), touched: zeros, volume: 0.0 };
        let side = self.obstacles.links.layout.dims[self.lines.axis] as f64 - 0.5;
        for line in self.each_line() {
            let stretches = stretches_inside(self.surface, self.lines.axis, line.own);
            for [enter, leave] in &stretches {
                let within = (leave.depth.min(side) - enter.depth.max(-0.5)).max(0.0);
                tally.own += leave.depth - enter.depth;
                tally.volume += within * self.lines.pitch.element_product();
            }
            for solid in &line.solids {
                let shared: f64 = stretches.iter().map(|&own| solid.overlap(own)).sum();
                if shared > 0.0 {
                    tally.shared[solid.body] += shared;
                    tally.touched[solid.body] += solid.ends[1].depth - solid.ends[0].depth;
                }
            }
        }
        tally
    }

    /// Visits the places in the domain where a line that is in the emitter leaves its hosts.
    fn sample(&self, hosts: &[bool], mut visit: impl FnMut(Sample)) {
        let (solid, axis) = (&self.obstacles.surface, self.lines.axis);
        let body = |hit: &Hit| solid.body(hit.triangle as usize);
        for line in self.each_line() {
            for own in stretches_inside(self.surface, axis, line.own) {
                let met = line.solids.iter().filter(|s| hosts[s.body] && s.overlap(own) > 0.0);
                for (side, direction) in [(0, -1.0), (1, 1.0)] {
                    let beyond = |a: &Hit, b: &Hit| (a.depth - b.depth) * direction;
                    let ends = met.clone().map(|host| &host.ends[side]);
                    let Some(end) = ends.max_by(|a, b| beyond(a, b).total_cmp(&0.0)) else { break };
                    let point = self.lines.point(end.line, end.depth + CLEAR * direction).as_vec3();
                    let normal = solid.normal(end.triangle as usize);
                    let covers = |other: &Hit| {
                        let from = if body(other) == body(end) { 1e-4 } else { -1e-3 };
                        (from..2.0 * CLEAR).contains(&beyond(other, end))
                    };
                    if self.obstacles.links.layout.holds(point.into()) {
                        visit(Sample {
                            hit: own[side],
                            point: point.into(),
                            normal: normal * (direction as f32 * normal[axis].signum()),
                            size: normal[axis].abs() * self.lines.pitch.element_product() as f32,
                            is_covered: line.others.iter().any(covers),
                        });
                    }
                }
            }
        }
    }
}
