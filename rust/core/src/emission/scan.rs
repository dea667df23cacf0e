//! Measures how much of a mesh lies in each cell.
//!
//! Lines finer than the voxels measure the mesh, and finer still for a small one, so the amounts
//! add up to its true volume or area at any resolution. Each piece goes to a cell on its own side
//! of the obstacles.

use glam::{DVec2, DVec3, IVec3, Vec3, Vec3A};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::attributes::{Attributes, Detail};
use super::footprint::{FARTHEST, Piece};
use crate::geometry::{Crossings, Hit, Lines, Surface, pierce, spans_inside};

/// Lines are half a voxel apart, or closer so that at least this many span the mesh.
const LEAST_LINES: f64 = 48.0;
/// Beside a wall, a cell's stretch of line is cut into this many, which each find their own side.
const CUTS: u32 = 8;
/// A volume of fewer voxels than this is placed by its centroids, so that it glides and does not
/// jump from cell to cell. A larger one keeps its sharp edge.
const SMALL: f32 = 27.0;
/// Lifts a surface off an obstacle that it lies exactly on, towards its normal, in voxels.
pub(super) const LIFT: f32 = 0.01;

/// The part of a mesh that is measured.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// The inside of a closed mesh.
    Volume,
    /// What parts that inside from the outside, with normals that point out.
    Skin,
    /// Every face.
    Sheet,
}

/// The pieces of `surface` that are in the domain, or may have been during the step.
pub fn pieces_of(surface: &Surface, closed: bool, obstacles: &Crossings) -> Vec<Piece> {
    let form = if closed { Form::Volume } else { Form::Sheet };
    scan(surface, form, &form.axes(surface), obstacles, None).0
}

impl Form {
    /// Those of the lines that measure it.
    pub fn axes(self, surface: &Surface) -> Vec<usize> {
        if self == Self::Volume { vec![broadest_axis(surface)] } else { vec![0, 1, 2] }
    }
}

/// The pieces that lines along `axes` find, sorted by cell, and what `attributes` finds on the way.
pub(super) fn scan(
    surface: &Surface,
    form: Form,
    axes: &[usize],
    obstacles: &Crossings,
    attributes: Option<&Attributes>,
) -> (Vec<Piece>, Vec<Detail>) {
    let size = obstacles.links.layout.size().as_dvec3();
    let [low, high] = surface.bounds();
    let travel = surface.to_earlier.iter().fold(Vec3::ZERO, |most, back| most.max(back.abs()));
    let margin = travel.as_dvec3().min(DVec3::splat(FARTHEST));
    let limits = [-0.5 - margin, size - 0.5 + margin];
    let bounds = [low.max(limits[0]), high.min(limits[1])];
    let (mut pieces, mut details) = (Vec::new(), Vec::new());
    if !bounds[0].cmple(bounds[1] + 1e-3).all() {
        return (pieces, details);
    }

    for lines in axes.iter().map(|&axis| lines_through(bounds, axis)) {
        let hits = pierce(surface, &lines);
        let fans: Vec<_> = hits.chunk_by(|a, b| a.line.x == b.line.x).collect();
        let sample = |hits: &[Hit]| {
            let mut sampler = Sampler {
                surface,
                obstacles,
                attributes,
                lines,
                depths: limits.map(|limit| limit[lines.axis]),
                sums: FxHashMap::default(),
                details: FxHashMap::default(),
            };
            hits.chunk_by(|a, b| a.line == b.line).for_each(|hits| sampler.follow(form, hits));
            (sampler.sums, sampler.details)
        };
        for (sums, more) in fans.into_par_iter().map(sample).collect::<Vec<_>>() {
            pieces.extend(sums.into_values());
            details.extend(more.into_values());
        }
    }
    let glides = form != Form::Volume || pieces.iter().map(|piece| piece.size).sum::<f32>() < SMALL;
    (merged(pieces, glides), details)
}

/// One piece for each cell, in order, from sums that are weighted by size.
pub(super) fn merged(mut pieces: Vec<Piece>, glides: bool) -> Vec<Piece> {
    pieces.par_sort_by_key(|piece| piece.cell.to_array());
    let merge = |parts: &[Piece]| {
        let mut sum = Piece::default();
        parts.iter().for_each(|part| sum.add(part));
        let offset = if glides { sum.offset / sum.size } else { Vec3A::ZERO };
        Piece {
            offset,
            velocity: sum.velocity / sum.size,
            normal: sum.normal.normalize_or_zero(),
            ..sum
        }
    };
    let merged = pieces.chunk_by(|a, b| a.cell == b.cell).map(merge);
    merged.filter(|piece| piece.size > 1e-20).collect()
}

impl Piece {
    /// Adds sums that are weighted by size.
    fn add(&mut self, other: &Self) {
        self.cell = other.cell;
        self.size += other.size;
        self.offset += other.offset;
        self.velocity += other.velocity;
        self.normal += other.normal * self.normal.dot(other.normal).signum();
    }
}

/// The axis along which the mesh shows the most area. Lines along it measure a thin slab well.
fn broadest_axis(surface: &Surface) -> usize {
    let shadows = (0..surface.triangles.len())
        .map(|t| surface.corners(t))
        .map(|[a, b, c]| (b - a).cross(c - a).abs());
    (shadows.sum::<DVec3>() * DVec3::new(1.0, 1.0, 1.1)).max_position()
}

/// Lines at the centres of the tiles that cover `bounds`.
pub(super) fn lines_through(bounds: [DVec3; 2], axis: usize) -> Lines {
    let [low, high] = bounds.map(|corner| Lines::across(axis, corner));
    let size = (high - low).max(DVec2::splat(1e-9));
    let counts = (size * 2.0).ceil().max(DVec2::splat(LEAST_LINES));
    Lines {
        axis,
        origin: low + size / counts / 2.0,
        pitch: size / counts,
        counts: counts.as_ivec2(),
    }
}

struct Sampler<'a> {
    surface: &'a Surface,
    obstacles: &'a Crossings,
    attributes: Option<&'a Attributes<'a>>,
    lines: Lines,
    /// The part of each line that counts.
    depths: [f64; 2],
    sums: FxHashMap<IVec3, Piece>,
    details: FxHashMap<IVec3, Detail>,
}

impl Sampler<'_> {
    fn velocity(&self, hit: &Hit) -> Vec3A {
        self.surface.velocity(hit.triangle as usize, hit.weights)
    }

    /// Takes in one line's hits.
    fn follow(&mut self, form: Form, hits: &[Hit]) {
        let (surface, axis) = (self.surface, self.lines.axis);
        let normal = |hit: &Hit| surface.normal(hit.triangle as usize);
        if form == Form::Sheet {
            // Copies of a face count once.
            let faces = hits.chunk_by(|a, b| b.depth - a.depth < 1e-4).map(|copies| &copies[0]);
            return faces.for_each(|hit| self.coat(hit, normal(hit)));
        }
        let spans = spans_inside(surface, axis, hits);
        // Where parts overlap, one stretch inside is made of several spans.
        for spans in spans.chunk_by(|a, b| std::ptr::eq(a[1], b[0])) {
            let ends = [spans[0][0], spans[spans.len() - 1][1]];
            if form == Form::Volume {
                spans.iter().for_each(|&span| self.fill(span, ends));
            } else {
                for (hit, direction) in ends.into_iter().zip([-1.0, 1.0]) {
                    self.coat(hit, normal(hit) * direction * normal(hit)[axis].signum());
                }
            }
        }
    }

    /// The stretch of a line between two hits, cell by cell. It is outside beyond `ends`.
    fn fill(&mut self, [enter, leave]: [&Hit; 2], ends: [&Hit; 2]) {
        let (mut from, end) = (enter.depth.max(self.depths[0]), leave.depth.min(self.depths[1]));
        let (first, last, lines) = (self.velocity(enter), self.velocity(leave), self.lines);
        let point = |depth: f64| Vec3A::from(lines.point(enter.line, depth).as_vec3());
        let inside = self.attributes.map(|attributes| attributes.between(ends, lines.axis));
        while from < end {
            let to = end.min((from + 0.5).floor() + 0.5);
            let cuts = if self.obstacles.is_near(point((from + to) / 2.0)) { CUTS } else { 1 };
            let length = (to - from) / f64::from(cuts);
            for middle in (0..cuts).map(|cut| from + (f64::from(cut) + 0.5) * length) {
                let velocity =
                    first.lerp(last, ((middle - enter.depth) / (leave.depth - enter.depth)) as f32);
                let detail = inside.as_ref().map(|inside| inside(middle));
                self.add(point(middle), length as f32, [velocity, Vec3A::ZERO], detail);
            }
            from = to;
        }
    }

    /// A unit of area meets |nₐ| of the lines along axis a, and Σ nₐ² = 1, so a hit counts |nₐ|.
    fn coat(&mut self, hit: &Hit, normal: Vec3A) {
        if (self.depths[0] - 1e-3..self.depths[1] + 1e-3).contains(&hit.depth) {
            let point =
                Vec3A::from(self.lines.point(hit.line, hit.depth).as_vec3()) + normal * LIFT;
            let detail = self.attributes.map(|attributes| attributes.on(hit, normal));
            self.add(point, normal[self.lines.axis].abs(), [self.velocity(hit), normal], detail);
        }
    }

    /// In the open, a line's tile is shared among the cells that it overlaps. Otherwise cells with
    /// more lines in them would get more, which shows as stripes.
    fn add(
        &mut self,
        point: Vec3A,
        weight: f32,
        [velocity, normal]: [Vec3A; 2],
        detail: Option<Detail>,
    ) {
        let size = weight * self.lines.pitch.element_product() as f32;
        let mut add = |cell: IVec3, size: f32| {
            let offset = (point - cell.as_vec3a()) * size;
            let sample =
                Piece { cell, size, offset, velocity: velocity * size, normal: normal * size };
            self.sums.entry(cell).or_default().add(&sample);
            if let Some(detail) = detail {
                self.details.entry(cell).or_default().add(&Detail { cell, ..detail }, size);
            }
        };
        let layout = &self.obstacles.links.layout;
        if !layout.holds(point) {
            return add(point.round().as_ivec3(), size);
        }
        if self.obstacles.is_near(point) {
            return self.obstacles.visible_cell(point).into_iter().for_each(|cell| add(cell, size));
        }
        let (axes, last) = ([[1, 2], [0, 2], [0, 1]][self.lines.axis], layout.size() - 1);
        let nearest = (point + 0.5).as_ivec3().clamp(IVec3::ZERO, last);
        let overlap = |i: usize| {
            let offset = point[axes[i]] - nearest[axes[i]] as f32;
            let beyond = (0.5 - (0.5 - offset.abs()) / self.lines.pitch[i] as f32).clamp(0.0, 0.5);
            (IVec3::AXES[axes[i]] * if offset < 0.0 { -1 } else { 1 }, beyond)
        };
        let ((a, first), (b, second)) = (overlap(0), overlap(1));
        add(nearest, size * (1.0 - first) * (1.0 - second));
        for (step, share) in
            [(b, (1.0 - first) * second), (a, first * (1.0 - second)), (a + b, first * second)]
        {
            if share > 0.0 {
                add((nearest + step).clamp(IVec3::ZERO, last), size * share);
            }
        }
    }
}
