//! The obstacles from step to step. Whatever stands still is worked out only once.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::emission::Sources;
use crate::field::Layout;
use crate::geometry::{Barrier, Boundary, Crossings, Surface, Track, swept_cells};
use crate::state::Archive;
use crate::transport::Passage;
use crate::{Body, Config, Error, State};

pub(crate) struct Obstacles {
    /// From the last step's start to its end.
    pub passage: Passage,

    tracks: Vec<Track>,
    /// The bodies that have other triangles than in the last step.
    remeshed: Vec<String>,
    /// Whether the bodies, or their velocities, differ from those of the last step.
    stale: bool,
    /// Whether any body moves in this frame.
    moving: bool,
}

impl Obstacles {
    pub fn none(config: &Config) -> Self {
        let crossings = Arc::new(Crossings::new(Surface::default(), Layout::new(config.grid.dims)));
        let boundary = Arc::new(Boundary::new(crossings, vec![false], config.closed_sides));
        Self::standing(boundary, Vec::new(), false)
    }

    fn standing(boundary: Arc<Boundary>, tracks: Vec<Track>, moving: bool) -> Self {
        let passage = Passage::new(boundary.clone(), boundary, &FxHashSet::default());
        Self { passage, tracks, remeshed: Vec::new(), stale: false, moving }
    }

    pub fn save(&self, state: &mut State) {
        let boundary = &self.passage.after;
        Track::save(&self.tracks, "obstacles", state);
        state.put("obstacles/moving", vec![u8::from(self.moving)]);
        // One cell stands for each solid region.
        let mut left = boundary.solid.clone();
        let runs = boundary.crossings.regions.runs.iter();
        let firsts = runs.filter(|run| std::mem::take(&mut left[run.region]));
        state.put_cells("obstacles/solid", boundary.layout(), firsts.map(|run| run.cells.start));
    }

    pub fn restore(config: &Config, state: &mut State) -> Result<Self, Error> {
        let (tracks, layout) =
            (Track::restore(&config.grid, "obstacles", state)?, Layout::new(config.grid.dims));
        let crossings = Crossings::new(Surface::pose(&tracks, 1.0..1.0, 1.0), layout);
        let mut solid = vec![false; crossings.regions.count()];
        let cells = state.cells("obstacles/solid", layout)?.into_iter().map(|at| layout.cell(at));
        for cell in cells.filter(|&cell| layout.contains(cell)) {
            solid[crossings.regions.at(cell)] = true;
        }
        let boundary = Boundary::new(Arc::new(crossings), solid, config.closed_sides);
        let [moving]: [u8; 1] = state.fixed("obstacles/moving")?;
        Ok(Self::standing(Arc::new(boundary), tracks, moving != 0))
    }

    pub fn begin_frame(&mut self, config: &Config, bodies: &[Body]) {
        let tracks = Track::between(&config.grid, self.tracks.iter(), bodies.iter());
        let old = std::mem::replace(&mut self.tracks, tracks);
        let known: FxHashSet<_> = old.iter().map(|track| &track.body.name).collect();
        let jumps = || self.tracks.iter().filter(|track| track.jumps).map(|track| &track.body.name);
        self.remeshed = jumps().filter(|name| known.contains(name)).cloned().collect();
        self.stale = self.moving || jumps().next().is_some() || old.len() != bodies.len();
        self.moving = self.tracks.iter().any(Track::moves);
    }

    /// The largest component of any obstacle's velocity near the domain, in voxels a frame.
    pub fn travel(&self, config: &Config) -> f32 {
        let moving = self.tracks.iter().filter(|track| track.moves());
        let travel = |track| {
            Surface::pose(std::slice::from_ref(track), 0.0..1.0, 1.0).top_speed(config.grid.dims)
        };
        moving.map(travel).fold(0.0, f32::max)
    }

    /// Moves obstacles and emitters through `phases` of a frame, and decides what is solid.
    /// `holds_smoke` answers for some cells, and is seldom asked.
    pub fn step(
        &mut self,
        config: &Config,
        phases: Range<f64>,
        duration: f32,
        sources: &mut Sources,
        holds_smoke: impl FnOnce(&[usize]) -> Result<Vec<bool>, Error>,
    ) -> Result<(), Error> {
        let before = self.passage.after.clone();
        let (mut crossings, mut solid, mut swept) =
            (before.crossings.clone(), before.solid.clone(), FxHashSet::default());
        let changed = std::mem::take(&mut self.stale) || self.moving;
        if changed {
            let surface = Surface::pose(&self.tracks, phases.clone(), duration);
            swept.extend(swept_cells(&surface, &before.layout()));
            crossings = Arc::new(Crossings::new(surface, before.layout()));
            for name in std::mem::take(&mut self.remeshed) {
                // The old and the new triangles may disagree on any cell beside them.
                swept.extend(
                    before.crossings.cells_beside(&name).chain(crossings.cells_beside(&name)),
                );
            }
            solid = Boundary::enclosed_regions(&crossings);
            keep_smoky_rooms(&before, &crossings, &swept, holds_smoke, &mut solid)?;
        }
        sources.place(phases, duration, &crossings);
        sources.open_rooms(&crossings, &mut solid);
        if changed || solid != before.solid {
            self.passage = Passage::new(
                before,
                Arc::new(Boundary::new(crossings, solid, config.closed_sides)),
                &swept,
            );
        } else if self.passage.moved() {
            self.passage = Passage::new(before.clone(), before, &swept);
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
