//! Divergence control: sinks and sources, as the rate at which air vanishes from each cell.

use std::ops::Range;
use std::sync::{Arc, LazyLock};

use glam::{Affine3A, Vec2, Vec3, Vec3A};
use rustc_hash::FxHashMap;

use super::footprint::Piece;
use super::placement::Placements;
use crate::divergence::{DivergenceSource, restore_sources, save_sources, stable_step_rate};
use crate::geometry::{Barrier, Boundary, Track};
use crate::{Block, Body, Error, Grid, Mesh, MotionsByName, Place, Sink, State, shapes};

/// A point is followed as a box this many voxels wide.
const SPECK: f32 = 0.01;
/// A sink in at most so many cells is blurred so many times, to a few voxels' width. From farther
/// away it acts the same, and the grid would make jets of a flow that starts in one cell.
const SMALL: usize = 64;
const BLURS: usize = 10;
/// Widening a source stops when its blurs have read this many cells.
const WIDENING_WORK: usize = 1 << 21;
/// In that widening, a cell with less than this share of the largest keeps all of it.
const FAINT: f32 = 1e-4;
/// The fine voxels that a sink has round it in a sparse domain, and the most that widening adds.
const SURROUNDINGS: i32 = 10;
const WIDEST: f32 = 48.0;
/// A sealed space's sinks and sources cancel if their sum is under this share of their sizes.
const BALANCED: f32 = 0.01;
const SOURCES: [&str; 2] = ["drains/cells", "drains/rates"];

/// The sinks of the current frame.
#[derive(Default)]
pub struct PlacedSinks {
    /// In voxels a second.
    rates: Vec<f32>,
    step_rate: Option<f32>,
    shapes: Placements,
    /// Where they were last placed.
    pub sources: Vec<DivergenceSource>,
}

impl PlacedSinks {
    /// Sources are widened until they are stable at `step_rate` steps a second, if that is given.
    pub(crate) fn begin_frame(
        &mut self,
        grid: &Grid,
        sinks: &[Sink],
        motions: &MotionsByName,
        step_rate: Option<f32>,
    ) {
        self.step_rate = step_rate;
        let voxel = f64::from(grid.voxel_size).powi(grid.dimension());
        self.rates = sinks.iter().map(|sink| (f64::from(sink.strength) / voxel) as f32).collect();
        let bodies: Vec<_> = sinks.iter().map(|sink| body(grid, &sink.place)).collect();
        let mut motions = motions.clone();
        for (sink, body) in sinks.iter().zip(&bodies) {
            if let (Place::Point { name, .. }, Some(motion)) =
                (&sink.place, motions.get(&body.name))
            {
                // A point's box keeps its size and its axes along the way.
                let moved =
                    |to: Affine3A| Affine3A { translation: to.translation, ..body.transform };
                motions.insert(name.clone(), motion.map(moved));
            }
        }
        self.shapes.begin_frame(grid, bodies.iter(), &motions);
    }

    /// The same sinks on another grid. Their sources are left behind.
    pub(crate) fn on(&self, grid: &Grid) -> Self {
        Self {
            rates: self.rates.clone(),
            shapes: self.shapes.on(grid),
            sources: Vec::new(),
            ..*self
        }
    }

    /// The cells of each sink during `phases`, and how far beyond them a coarser level can carry its flow.
    pub(crate) fn surroundings(
        &self,
        phases: &Range<f64>,
        is_flat: bool,
    ) -> impl Iterator<Item = (Block, i32)> {
        let active = self.shapes.tracks.iter().zip(&self.rates).filter(|(_, rate)| **rate != 0.0);
        active.map(move |(track, &rate)| {
            let volume = self.step_rate.map_or(0.0, |step_rate| (-rate / step_rate).max(0.0));
            let widening = if is_flat { volume.sqrt() } else { volume.cbrt() };
            (track.cells(phases.clone()), SURROUNDINGS + widening.min(WIDEST) as i32)
        })
    }

    /// Places them at the end of the step that covers `phases` of a frame, and leaves out those whose
    /// cells are not `wanted`. Gives any warnings.
    pub fn place(
        &mut self,
        (phases, duration): (Range<f64>, f32),
        boundary: &Boundary,
        wanted: impl Fn(Block) -> bool,
    ) -> Vec<String> {
        self.shapes.place(phases.clone(), duration, &boundary.crossings);
        self.sources.clear();
        let mut warnings = Vec::new();
        // For each sealed region: the sum of its rates, that of their sizes, and one of its sinks.
        let mut sealed: FxHashMap<usize, (f32, f32, &str)> = FxHashMap::default();
        for ((track, pieces), &rate) in self.shapes.iter().zip(&self.rates) {
            let (name, first) = (track.body.name.as_str(), self.sources.len());
            let acts = rate != 0.0 && wanted(track.cells(phases.clone()));
            if acts && !spread(pieces, (rate, self.step_rate), boundary, &mut self.sources) {
                warnings.push(format!(
                    "sink \"{name}\" is inside a solid or outside the domain, so it does nothing: \
                     move it into the air"
                ));
            }
            for source in
                self.sources[first..].iter().filter(|source| !boundary.vented[source.region])
            {
                let (net, gross, _) = sealed.entry(source.region).or_insert((0.0, 0.0, name));
                (*net, *gross) = (*net + source.rate, *gross + source.rate.abs());
            }
        }
        let unbalanced = sealed.values().filter(|(net, gross, _)| net.abs() > BALANCED * gross);
        warnings.extend(unbalanced.map(|(.., name)| {
            format!(
                "sink \"{name}\" is in a sealed space, so the air in there was stretched or squeezed \
                 evenly: give the space an opening, or a sink of the opposite strength"
            )
        }));
        warnings
    }

    pub(crate) fn save(&self, boundary: &Boundary, state: &mut State) {
        Track::save(&self.shapes.tracks, "sinks", state);
        save_sources(&self.sources, SOURCES, boundary.layout(), state);
    }

    pub(crate) fn restore(
        grid: &Grid,
        boundary: &Boundary,
        state: &mut State,
    ) -> Result<Self, Error> {
        let shapes = Placements::of(Track::restore(grid, "sinks", state)?);
        let sources = restore_sources(SOURCES, boundary, state)?;
        Ok(Self { shapes, sources, ..Self::default() })
    }
}

fn body(grid: &Grid, place: &Place) -> Body {
    static BOXES: LazyLock<[Arc<Mesh>; 2]> =
        LazyLock::new(|| [shapes::cuboid(Vec3::ONE), shapes::rectangle(Vec2::ONE)].map(Arc::new));
    match place {
        Place::Body(body) => body.clone(),
        Place::Point { name, position } => Body {
            name: name.clone(),
            mesh: BOXES[usize::from(grid.planar)].clone(),
            transform: Affine3A::from_translation(*position)
                * Affine3A::from_scale(Vec3::splat(SPECK * grid.voxel_size))
                * grid.embedding(),
        },
    }
}

/// Shares `rate` among the pieces that are in the air, if there are any.
fn spread(
    pieces: &[Piece],
    (rate, step_rate): (f32, Option<f32>),
    boundary: &Boundary,
    sources: &mut Vec<DivergenceSource>,
) -> bool {
    let (links, layout) = (&boundary.links, boundary.layout());
    let in_air = pieces
        .iter()
        .filter(|piece| layout.contains(piece.cell) && boundary.is_air(layout.index(piece.cell)));
    let mut sizes = Vec::new();
    for piece in in_air {
        let point = piece.centre().clamp(Vec3A::ZERO, (layout.size() - 1).as_vec3a());
        let at = links.walk(Barrier::Wall, piece.cell, point);
        let corners = links.corners(Barrier::Wall, at, None).into_iter();
        let corners = corners.flat_map(|corners| corners.iter(&layout));
        sizes.extend(corners.map(|(cell, weight)| (cell, weight * piece.size)));
    }
    let total: f32 = sizes.iter().map(|&(_, size)| size).sum();
    if pieces.len() <= SMALL {
        sizes = (0..BLURS).fold(sizes, |sizes, _| blur(sizes, 0.0, boundary));
    }
    if let Some(step_rate) = step_rate.filter(|_| rate < 0.0) {
        let is_unstable = |sizes: &[(usize, f32)]| {
            let rates = sizes.iter().map(|&(cell, size)| (cell, rate * (size / total)));
            stable_step_rate(rates, boundary.is_flat()) > step_rate
        };
        let mut work = 0;
        while work < WIDENING_WORK && is_unstable(&sizes) {
            work += sizes.len();
            sizes = blur(sizes, FAINT, boundary);
        }
    }
    sources.extend(
        sizes
            .into_iter()
            .map(|(cell, size)| DivergenceSource::new(boundary, cell, rate * (size / total))),
    );
    total > 0.0
}

/// Passes an eighth of each cell's share along each of its open links, unless it is under `faint`
/// times the largest.
fn blur(sizes: Vec<(usize, f32)>, faint: f32, boundary: &Boundary) -> Vec<(usize, f32)> {
    let least = faint * sizes.iter().fold(0.0, |top, &(_, size)| size.max(top));
    let mut sums = FxHashMap::default();
    for (cell, size) in sizes {
        for side in 0..8 {
            let other = (side < 6 && size >= least).then(|| boundary.next(cell, side)).flatten();
            *sums.entry(other.unwrap_or(cell)).or_default() += size / 8.0;
        }
    }
    let mut sizes: Vec<_> = sums.into_iter().collect();
    sizes.sort_unstable_by_key(|&(cell, _)| cell);
    sizes
}
