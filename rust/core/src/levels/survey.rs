//! Finds the tiles of a patch that matter: those with smoke, heat, fuel or a strong vortex.

use glam::{IVec3, Vec3};
use rayon::prelude::*;

use super::level::TILE;
use super::plan::{Need, Site};
use crate::fields::{FluidState, Kind, Scalar};
use crate::geometry::Links;
use crate::grid::{Block, Field};
use crate::simd::vectorised;

/// A scalar keeps its tile fine if it is above this, or above this share of its peak where that is
/// under 1. Cycles renders nothing under 0.001.
const FAINT: f32 = 5e-4;
/// A scalar that decays is given up under this, once nothing is emitted any more.
const FADED: f32 = 1e-4;
/// A vortex keeps its tile if its velocity changes by this share of the top speed from one voxel to
/// the next, in 3D and in 2D, and it turns at least so fast, each second.
const STRONG_CURL: [f32; 2] = [0.08, 0.01];
const LEAST_CURL: f32 = 0.5;
/// The air may speed up on its way, and the paths look half a step ahead.
const SPEED_UP: f32 = 1.25;

type Row = [f32; TILE as usize];

/// What counts in every patch alike.
pub struct Thresholds {
    scalars: Vec<(Scalar, f32)>,
    curl: f32,
    seconds: f32,
}

/// What one or more patches hold.
#[derive(Default)]
pub struct Survey {
    /// Where there is smoke, heat or fuel that counts.
    pub smoke: Vec<Need>,
    /// Where there is a vortex and none of those.
    pub vortices: Vec<Need>,
    /// The box round all tiles with any smoke, heat or fuel, however faint.
    pub traces: Option<Block>,
}

impl Thresholds {
    /// For a step of `seconds`, and the scalars that are `fading` for good.
    pub fn new(
        patches: &[&FluidState],
        top_speed: f32,
        seconds: f32,
        fading: impl Fn(Scalar) -> bool,
    ) -> Self {
        let all = &patches[0].scalars;
        let threshold = |scalar: Scalar| {
            let peak = patches.iter().map(|own| own.scalars[scalar].largest()).fold(0.0, f32::max);
            (scalar, (FAINT * peak.min(1.0)).max(if fading(scalar) { FADED } else { 0.0 }))
        };
        let scalars = all.of_kind(Kind::Amount).chain(all.of_kind(Kind::Intensive));
        Self {
            scalars: scalars.map(threshold).collect(),
            curl: (STRONG_CURL[usize::from(patches[0].velocity.layout().dims[1] == 1)] * top_speed)
                .max(LEAST_CURL),
            seconds,
        }
    }
}

impl Survey {
    /// Of the tiles that a patch owns.
    pub fn of(site: &Site, air: &FluidState, links: &Links, thresholds: &Thresholds) -> Self {
        let first = site.block.low;
        let tiles = site.owned.iter().flat_map(|&own| own.relative_to(first).pieces(TILE));
        let reader = Reader { air, links, thresholds };
        let surveys = tiles.collect::<Vec<_>>().into_par_iter().with_min_len(16).map(|tile| {
            let place = |need: Need| Need { block: need.block.relative_to(-first), ..need };
            vectorised!(_ => {
                let (smoke, has_traces) = reader.smoke(tile);
                let vortex = if smoke.is_none() { reader.vortex(tile) } else { None };
                (smoke.map(place), vortex.map(place), has_traces.then(|| tile.relative_to(-first)))
            })
        });
        let mut survey = Self::default();
        for (smoke, vortex, traces) in surveys.collect::<Vec<_>>() {
            survey.smoke.extend(smoke);
            survey.vortices.extend(vortex);
            survey.traces = survey.traces.into_iter().chain(traces).reduce(Block::joined);
        }
        survey
    }
}

struct Reader<'a> {
    air: &'a FluidState,
    links: &'a Links,
    thresholds: &'a Thresholds,
}

/// The marked cells of one tile, and the least and the greatest coordinates that they move to.
struct Marks {
    block: Option<Block>,
    range: [[Row; 3]; 2],
    seconds: f32,
}

impl Reader<'_> {
    /// The need of a tile's scalars, and whether it has any at all.
    #[inline(always)]
    fn smoke(&self, tile: Block) -> (Option<Need>, bool) {
        let (live, mut traces) = (u8::MAX >> (TILE - tile.size().z), 0);
        for &(scalar, _) in &self.thresholds.scalars {
            let (field, mut bits) = (&self.air.scalars[scalar], [0; TILE as usize]);
            for cells in tile.rows(field.layout) {
                let values = row(field, cells.start);
                (0..TILE as usize).for_each(|z| bits[z] |= values[z].to_bits());
            }
            traces |=
                (0..TILE as usize).fold(0, |all, z| all | u8::from(bits[z] << 1 != 0) << z) & live;
        }
        if traces == 0 {
            return (None, false);
        }
        let mut marks = Marks::new(self.thresholds.seconds);
        for x in tile.low.x..tile.high.x {
            for y in tile.low.y..tile.high.y {
                let (start, mut marked) = (IVec3::new(x, y, tile.low.z), 0);
                for &(scalar, threshold) in &self.thresholds.scalars {
                    marked |= above(
                        row(&self.air.scalars[scalar], self.links.layout.index(start)),
                        threshold,
                    );
                }
                marks.add(self.air, start, marked & live);
            }
        }
        (marks.need(), true)
    }

    /// Looks at every other row, away from walls and from the patch's sides.
    #[inline(always)]
    fn vortex(&self, tile: Block) -> Option<Need> {
        let (layout, mut marks) = (self.links.layout, Marks::new(self.thresholds.seconds));
        let is_flat = layout.dims[1] == 1;
        let edge = IVec3::new(2, if is_flat { 0 } else { 2 }, 2);
        let tile = tile.overlap(Block { low: edge, high: layout.size() - edge })?;
        let (live, faces) = (u8::MAX >> (TILE - tile.size().z), &self.air.velocity.0);
        for x in (tile.low.x..tile.high.x).step_by(2) {
            for y in (tile.low.y..tile.high.y).step_by(2) {
                let (start, mut marked) = (IVec3::new(x, y, tile.low.z), 0);
                let at = layout.index(start);
                if self.links.flags[at..][..tile.size().z as usize].iter().any(|&flags| flags != 0)
                {
                    return None;
                }
                for &(a, b) in &[(0, 2), (0, 1), (1, 2)][..if is_flat { 1 } else { 3 }] {
                    let [u, v] = [row(&faces[a], at), row(&faces[b], at)];
                    let (u0, v0) = (
                        row(&faces[a], at - layout.strides[b]),
                        row(&faces[b], at - layout.strides[a]),
                    );
                    marked |= above(
                        &std::array::from_fn(|z| (u[z] - u0[z]) - (v[z] - v0[z])),
                        self.thresholds.curl,
                    );
                }
                marks.add(self.air, start, marked & live);
            }
        }
        marks.need()
    }
}

impl Marks {
    #[inline(always)]
    fn new(seconds: f32) -> Self {
        Self {
            block: None,
            range: [f32::MAX, f32::MIN].map(|end| [[end; TILE as usize]; 3]),
            seconds,
        }
    }

    /// Takes in the cells from `start` on that have a bit in `marked`.
    #[inline(always)]
    fn add(&mut self, air: &FluidState, start: IVec3, marked: u8) {
        if marked == 0 {
            return;
        }
        let [low, last] =
            [marked.trailing_zeros(), marked.ilog2()].map(|z| start + IVec3::Z * z as i32);
        let cells = Block { low, high: last + 1 };
        self.block = Some(self.block.map_or(cells, |block| block.joined(cells)));
        let [least, greatest] = &mut self.range;
        for (axis, faces) in air.velocity.0.iter().enumerate() {
            let speeds = row(faces, faces.layout.index(start));
            for z in 0..TILE as usize {
                let place = start[axis] as f32 + if axis == 2 { z as f32 } else { 0.0 };
                let (goal, counts) =
                    (place + speeds[z] * (SPEED_UP * self.seconds), marked >> z & 1 == 1);
                least[axis][z] =
                    if counts & (goal < least[axis][z]) { goal } else { least[axis][z] };
                greatest[axis][z] =
                    if counts & (goal > greatest[axis][z]) { goal } else { greatest[axis][z] };
            }
        }
    }

    #[inline(always)]
    fn need(&self) -> Option<Need> {
        let block = self.block?;
        let speed = |end: usize, pick: fn(f32, f32) -> f32, from: IVec3| {
            let goal = Vec3::from(self.range[end].map(|row| row.into_iter().fold(row[0], pick)));
            (goal - from.as_vec3()) / self.seconds
        };
        let velocity = [speed(0, f32::min, block.low), speed(1, f32::max, block.high - 1)];
        Some(Need { block, velocity, is_whole: false })
    }
}

#[inline(always)]
fn row(field: &Field, at: usize) -> &Row {
    field.data[at..].first_chunk().expect("a field has spare slabs at its end")
}

/// One bit for each value whose magnitude is above `threshold`.
#[inline(always)]
fn above(values: &Row, threshold: f32) -> u8 {
    (0..TILE as usize).fold(0, |bits, z| bits | u8::from(values[z].abs() > threshold) << z)
}
