//! The motion of all the obstacles, of which each patch takes those that it can see.

use std::ops::Range;
use std::sync::OnceLock;

use glam::IVec3;

use crate::geometry::{Crossings, Surface, Track};
use crate::grid::Layout;
use crate::levels::{DistantNeed, Level, Need, RATIO, Site};
use crate::{Block, Config, Error, Extent, Frame, Grid, State};

/// An obstacle with at most the voxels of a cube this wide is simulated whole once smoke comes so near.
const SMALL: u64 = 64;
const NEAR: i32 = 4;
/// An obstacle disturbs the air by about a thousandth at this many times its own size.
const RANGE: i32 = 4;
/// The most cells that a distant obstacle takes along an axis. One that stands still shares them with
/// its distance from the smoke.
const DISTANT_CELLS: f32 = 32.0;
/// The most cells along a side of the grid that tells which region is most of the box.
const OVERVIEW_CELLS: i32 = 48;

pub(super) struct Scenery {
    /// The domain's own.
    domain: Grid,
    finest: Level,
    is_dense: bool,
    /// The one that the tracks are on.
    grid: Grid,
    tracks: Vec<Track>,
    /// Those of the last frame, at rest where they ended it. They are on the domain's grid.
    earlier: Vec<Track>,
    overview: OnceLock<(Grid, Crossings)>,
}

/// Some obstacles on one grid, each with its place among all.
#[derive(Default)]
pub(super) struct Selection {
    pub places: Vec<u32>,
    pub tracks: Vec<Track>,
}

impl Scenery {
    pub fn new(config: &Config) -> Self {
        let grid = config.grid;
        Self {
            domain: grid,
            finest: config.finest_level(),
            is_dense: config.extent == Extent::Dense,
            grid,
            tracks: Vec::new(),
            earlier: Vec::new(),
            overview: OnceLock::new(),
        }
    }

    /// A mesh whose triangles change is matched with its last form within the voxels of `active`.
    pub fn begin_frame(&mut self, active: Block, frame: &Frame) {
        let grid = self.domain.with_block(active);
        let tracks = Track::between(
            &grid,
            self.tracks.iter(),
            frame.obstacles.iter(),
            &frame.motions.obstacles,
        );
        if tracks.len() != self.tracks.len()
            || tracks.iter().any(|track| track.jumps || track.moves())
        {
            self.overview.take();
        }
        let earlier = self.tracks.iter().filter(|_| !self.is_dense);
        self.earlier = earlier.map(|track| track.stopped(&self.domain)).collect();
        (self.tracks, self.grid) = (tracks, grid);
    }

    pub fn save(&self, state: &mut State) {
        Track::save(&self.tracks, "obstacles", state);
    }

    pub fn restore(&mut self, state: &mut State) -> Result<(), Error> {
        Track::restore(&self.grid, "obstacles", state).map(|tracks| self.tracks = tracks)
    }

    /// Those at `places` on `grid`, or all. Gives nothing if one is not there.
    pub fn at(&self, places: Option<Vec<u32>>, grid: &Grid) -> Option<Selection> {
        let places = places.unwrap_or_else(|| (0..self.tracks.len() as u32).collect());
        let tracks = places.iter().map(|&place| Some(self.tracks.get(place as usize)?.on(grid)));
        Some(Selection { tracks: tracks.collect::<Option<_>>()?, places })
    }

    /// Those that the patch at `site` sees in this frame, on its `grid`.
    pub fn now(&self, site: &Site, grid: &Grid) -> Selection {
        self.select((&self.tracks, &self.grid), site, grid)
    }

    /// The same for the last frame.
    pub fn earlier(&self, site: &Site, grid: &Grid) -> Selection {
        self.select((&self.earlier, &self.domain), site, grid)
    }

    /// A coarse level leaves out a body that is smaller than its cells. Whenever that crossed a link,
    /// it would move a whole cell's face.
    fn select(&self, (tracks, own): (&[Track], &Grid), site: &Site, grid: &Grid) -> Selection {
        let shift = site.level.depth * RATIO.ilog2();
        let is_seen = |track: &Track| {
            let Block { low, high } = track.cells(0.0..1.0).relative_to(-own.first);
            let cells = Block { low: low >> shift, high: (high >> shift) + 1 };
            cells.overlap(site.block.grown(2)).is_some()
                && (shift == 0 || self.size(track) >> shift > 0)
        };
        let seen = (0..).zip(tracks).filter(|(_, track)| self.is_dense || is_seen(track));
        let (places, tracks) = seen.map(|(place, track)| (place, track.on(grid))).unzip();
        Selection { places, tracks }
    }

    /// The longest side of the box round a body, in voxels.
    fn size(&self, track: &Track) -> i32 {
        let size = track.cells(1.0..1.0).size();
        if self.domain.planar { size.with_y(0) } else { size }.max_element()
    }

    /// The boxes round the obstacles that must be fine during `phases`, and what the others need, given what
    /// else is `needed` within `bounds`.
    pub fn needs(
        &self,
        phases: &Range<f64>,
        needed: &[Need],
        bounds: Block,
    ) -> (Vec<Block>, Vec<DistantNeed>) {
        let (mut near, mut distant) = (Vec::new(), Vec::new());
        for track in &self.tracks {
            let cells = track.cells(phases.clone()).relative_to(-self.grid.first);
            let gap = |need: &Need| {
                (need.block.low - cells.high).max(cells.low - need.block.high).max_element()
            };
            let Some(gap) = needed.iter().map(gap).min() else { break };
            let within = cells.overlap(bounds).filter(|within| {
                gap <= NEAR && within.volume() <= SMALL.pow(self.domain.dimension() as u32)
            });
            near.extend(within.map(|_| cells));
            let size = self.size(track);
            if gap <= size.saturating_mul(RANGE) {
                let length = if track.moves() {
                    size.max(cells.size().max_element())
                } else {
                    size + gap.max(0)
                };
                distant.push(DistantNeed::new(cells, length as f32, DISTANT_CELLS));
            }
        }
        (near, distant)
    }

    pub fn domain_box(&self) -> Block {
        self.domain.block()
    }

    /// Whether the patch at `site` has all of the domain's box and nothing else.
    pub fn is_whole_box(&self, site: &Site) -> bool {
        site.level.depth == 0 && site.block == self.domain.block()
    }

    /// Whether the region round a voxel takes up most of the domain's box, at the end of the frame.
    pub fn is_most_of_box(&self, voxel: IVec3) -> bool {
        let (grid, crossings) = self.overview.get_or_init(|| {
            let (mut level, mut block) = (self.finest, self.domain.block());
            while block.size().max_element() > OVERVIEW_CELLS {
                (level, block) = (level.coarser(), level.parents(block));
            }
            let grid = level.grid(&self.domain, block);
            let tracks: Vec<_> = self.tracks.iter().map(|track| track.on(&grid)).collect();
            (grid, Crossings::new(Surface::pose(&tracks, 1.0..1.0, 1.0), Layout::new(grid.dims)))
        });
        let point = (voxel.as_vec3a() + 0.5) * (self.domain.voxel_size / grid.voxel_size) - 0.5;
        let point = if grid.planar { point.with_y(0.0) } else { point };
        let regions = &crossings.regions;
        let cell = regions.layout.holds(point).then(|| crossings.visible_cell(point)).flatten();
        cell.is_some_and(|cell| regions.all[regions.at(cell)].cells > grid.voxels() / 2)
    }
}
