//! The obstacles of one patch from step to step. Whatever stands still is worked out only once.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::scenery::{Scenery, Selection};
use crate::boundary_motion::BoundaryMotion;
use crate::checkpoint::{Archive, damaged};
use crate::geometry::{Barrier, Boundary, Crossings, Surface, Track, swept_cells};
use crate::grid::Layout;
use crate::scene::Domain;
use crate::{Error, Motion, MotionsByName, State};

/// The places of a patch's obstacles among all. A dense domain has them all, and no such entry.
const SEEN: &str = "obstacles/seen";

pub(super) struct Obstacles {
    /// From the last step's start to its end.
    pub boundaries: Arc<BoundaryMotion>,

    seen: Selection,
    /// The bodies that have other triangles than in the last step.
    remeshed: Vec<String>,
    /// Whether the bodies, or their velocities, differ from those of the last step.
    stale: bool,
    /// Whether any body moves in this frame.
    moving: bool,
}

impl Obstacles {
    pub fn none(domain: &Domain) -> Self {
        Self::standing_at(domain, Selection::default(), 1.0, |_, solid| solid.fill(false))
    }

    /// The obstacles as they are at a `phase` of their frame. `decide` may change which regions are solid.
    pub fn standing_at(
        domain: &Domain,
        seen: Selection,
        phase: f64,
        decide: impl FnOnce(&Crossings, &mut [bool]),
    ) -> Self {
        let surface = Surface::pose(&seen.tracks, phase..phase, 1.0);
        let crossings = Crossings::new(surface, Layout::new(domain.grid.dims));
        let mut solid = Boundary::solid_looking(&crossings);
        decide(&crossings, &mut solid);
        let boundary = Boundary::new(Arc::new(crossings), solid, domain.closed_sides);
        let boundaries = Arc::new(BoundaryMotion::at_rest(Arc::new(boundary)));
        let moving = seen.tracks.iter().any(Track::moves);
        Self { boundaries, seen, remeshed: Vec::new(), stale: false, moving }
    }

    pub fn save(&self, is_dense: bool, state: &mut State) {
        let boundary = &self.boundaries.after;
        if !is_dense {
            state.put(SEEN, self.seen.places.clone());
        }
        state.put("obstacles/moving", vec![u8::from(self.moving)]);
        // One cell stands for each solid region.
        let mut left = boundary.solid.clone();
        let runs = boundary.crossings.regions.runs.iter();
        let firsts = runs.filter(|run| std::mem::take(&mut left[run.region]));
        state.put_cells("obstacles/solid", boundary.layout(), firsts.map(|run| run.cells.start));
    }

    pub fn restore(domain: &Domain, scenery: &Scenery, state: &mut State) -> Result<Self, Error> {
        let places = state.contains_key(SEEN).then(|| state.take(SEEN)).transpose()?;
        let seen = scenery.at(places, &domain.grid).ok_or_else(|| damaged(SEEN))?;
        let layout = Layout::new(domain.grid.dims);
        let cells = state.cells("obstacles/solid", layout)?.into_iter().map(|at| layout.cell(at));
        let obstacles = Self::standing_at(domain, seen, 1.0, |crossings, solid| {
            solid.fill(false);
            cells
                .filter(|&cell| layout.contains(cell))
                .for_each(|cell| solid[crossings.regions.at(cell)] = true);
        });
        let [moving]: [u8; 1] = state.fixed("obstacles/moving")?;
        Ok(Self { moving: moving != 0, ..obstacles })
    }

    pub fn begin_frame(&mut self, seen: Selection, motions: &MotionsByName) {
        let (old, tracks) = (std::mem::replace(&mut self.seen, seen).tracks, &self.seen.tracks);
        let known: FxHashSet<_> = old.iter().map(|track| &track.body.name).collect();
        let jumps = tracks.iter().filter(|track| track.jumps).map(|track| &track.body.name);
        let is_cut = |name: &String| matches!(motions.get(name), Some(Motion::Cut(_)));
        self.remeshed =
            jumps.filter(|name| known.contains(name) && !is_cut(name)).cloned().collect();
        let is_new = |track: &Track| track.jumps || !known.contains(&track.body.name);
        self.stale = self.moving || tracks.iter().any(is_new) || old.len() != tracks.len();
        self.moving = tracks.iter().any(Track::moves);
    }

    /// The largest component of any obstacle's velocity near the patch, in cells a frame.
    pub fn travel(&self) -> f32 {
        let moving = self.seen.tracks.iter().filter(|track| track.moves());
        let segments = moving.flat_map(|track| {
            let length = (track.segments() as f64).recip();
            (0..track.segments()).map(move |index| (track, index as f64 * length, length))
        });
        let travel = |(track, start, length): (&Track, f64, f64)| {
            let surface = Surface::pose(std::slice::from_ref(track), start..start + length, 1.0);
            surface.top_speed(self.boundaries.after.layout().dims)
        };
        segments.map(travel).fold(0.0, f32::max)
    }

    /// Moves the obstacles through `phases` of a frame, and decides what is solid. Only a patch that
    /// `is_whole_box` can tell that it is in a room by having no other air. `open_rooms` has the last
    /// word. `holds_smoke` answers for some cells, and is seldom asked.
    pub fn step(
        &mut self,
        (domain, is_whole_box): (&Domain, bool),
        (phases, duration): (Range<f64>, f32),
        open_rooms: impl FnOnce(&Arc<Crossings>, &mut [bool]),
        holds_smoke: impl FnOnce(&[usize]) -> Result<Vec<bool>, Error>,
    ) -> Result<(), Error> {
        let before = self.boundaries.after.clone();
        let (mut crossings, mut solid, mut swept) =
            (before.crossings.clone(), before.solid.clone(), FxHashSet::default());
        let changed = std::mem::take(&mut self.stale) || self.moving;
        if changed {
            let surface = Surface::pose(&self.seen.tracks, phases, duration);
            swept.extend(swept_cells(&surface, &before.layout()));
            crossings = Arc::new(before.crossings.next(surface));
            for name in std::mem::take(&mut self.remeshed) {
                // The old and the new triangles may disagree on any cell beside them.
                swept.extend(
                    before.crossings.cells_beside(&name).chain(crossings.cells_beside(&name)),
                );
            }
            solid = match is_whole_box {
                true => Boundary::enclosed_regions(&crossings),
                false => Boundary::solid_looking(&crossings),
            };
            keep_smoky_rooms(&before, &crossings, &swept, holds_smoke, &mut solid)?;
        }
        open_rooms(&crossings, &mut solid);
        if changed || solid != before.solid {
            let after = Arc::new(Boundary::new(crossings, solid, domain.closed_sides));
            self.boundaries = Arc::new(BoundaryMotion::new(before, after, &swept));
        } else if self.boundaries.moved() {
            self.boundaries = Arc::new(BoundaryMotion::at_rest(before));
        }
        Ok(())
    }
}

/// A closed mesh that holds smoke stays hollow, whether it moves with the smoke or was switched on
/// round it. A solid that only pushes into smoke does not: it was solid before, too.
fn keep_smoky_rooms(
    before: &Boundary,
    now: &Crossings,
    swept: &FxHashSet<usize>,
    holds_smoke: impl FnOnce(&[usize]) -> Result<Vec<bool>, Error>,
    solid: &mut [bool],
) -> Result<(), Error> {
    // For each region, its cells that were air less those that were solid.
    let (mut balances, mut were_air) = (vec![0i64; solid.len()], Vec::new());
    for run in now.regions.runs.iter().filter(|run| solid[run.region]) {
        for cell in run.cells.clone() {
            if before.links.fills(Barrier::Wall, cell) {
                balances[run.region] -= 1;
            } else if !swept.contains(&cell) {
                balances[run.region] += 1;
                were_air.push((cell, run.region));
            }
        }
    }
    let (cells, regions): (Vec<_>, Vec<_>) =
        were_air.into_iter().filter(|&(_, region)| balances[region] > 0).unzip();
    if !cells.is_empty() {
        let answers = regions.into_iter().zip(holds_smoke(&cells)?);
        answers.for_each(|(region, is_smoky)| solid[region] &= !is_smoky);
    }
    Ok(())
}
