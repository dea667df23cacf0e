//! Follows the bodies of emitters, outflows, sinks or guides from frame to frame, and finds what
//! each covers.

use std::ops::Range;
use std::slice;
use std::sync::{Arc, Weak};

use rustc_hash::FxHashMap;

use super::footprint::Piece;
use super::scan::pieces_of;
use crate::geometry::{Crossings, Surface, Track};
use crate::{Body, Error, Grid, MotionsByName, State};

#[derive(Default)]
struct Coverage<T> {
    found: T,
    /// The obstacles that it was found among, if the body was at rest then.
    settled_among: Weak<Crossings>,
}

/// Bodies, and a `T` for each that is kept while it and the obstacles stand still.
#[derive(Default)]
pub struct Placements<T = Arc<[Piece]>> {
    pub(crate) tracks: Vec<Track>,
    covers: Vec<Coverage<T>>,
}

impl Placements {
    /// Places the bodies at the end of the step that covers `phases` of a frame.
    pub fn place(&mut self, phases: Range<f64>, duration: f32, obstacles: &Arc<Crossings>) {
        self.find(obstacles, |_, track, _| {
            let surface = Surface::pose(slice::from_ref(track), phases.clone(), duration);
            pieces_of(&surface, track.topology.is_closed(), obstacles).into()
        });
    }
}

impl<T: Clone + Default> Placements<T> {
    pub(crate) fn of(tracks: Vec<Track>) -> Self {
        Self { covers: tracks.iter().map(|_| Coverage::default()).collect(), tracks }
    }

    /// The same bodies on another grid, where they have yet to be placed.
    pub(crate) fn on(&self, grid: &Grid) -> Self {
        let unsettled = |cover: &Coverage<T>| Coverage {
            found: cover.found.clone(),
            settled_among: Weak::new(),
        };
        Self {
            tracks: self.tracks.iter().map(|track| track.on(grid)).collect(),
            covers: self.covers.iter().map(unsettled).collect(),
        }
    }

    /// Saves nothing if there are no bodies.
    pub fn save_any(&self, role: &str, state: &mut State) {
        if !self.tracks.is_empty() {
            Track::save(&self.tracks, role, state);
        }
    }

    /// Undoes [`Self::save_any`].
    pub fn restore_any(grid: &Grid, role: &str, state: &mut State) -> Result<Self, Error> {
        let is_saved = state.contains_key(&format!("{role}/count"));
        Ok(Self::of(if is_saved { Track::restore(grid, role, state)? } else { Vec::new() }))
    }

    pub(crate) fn begin_frame<'a>(
        &mut self,
        grid: &Grid,
        bodies: impl Iterator<Item = &'a Body>,
        motions: &MotionsByName,
    ) {
        let tracks = Track::between(grid, self.tracks.iter(), bodies, motions);
        let names = self.tracks.iter().map(|track| &track.body.name);
        let mut old: FxHashMap<_, _> = names.zip(self.covers.drain(..)).collect();
        let mut kept =
            |track: &Track| old.remove(&track.body.name).filter(|_| !track.jumps && !track.moves());
        self.covers = tracks.iter().map(|track| kept(track).unwrap_or_default()).collect();
        drop(old);
        self.tracks = tracks;
    }

    /// Has the body with this index looked at afresh, though it may be at rest.
    pub fn unsettle(&mut self, index: usize) {
        self.covers[index] = Coverage::default();
    }

    /// Calls `find` with the index and the track of each body whose `T` is out of date. It also gets
    /// that `T`, which is the default unless the body has stood still since.
    pub fn find(
        &mut self,
        obstacles: &Arc<Crossings>,
        mut find: impl FnMut(usize, &Track, T) -> T,
    ) {
        let among = Arc::downgrade(obstacles);
        for (index, (track, cover)) in self.tracks.iter().zip(&mut self.covers).enumerate() {
            if !cover.settled_among.ptr_eq(&among) {
                cover.found = find(index, track, std::mem::take(&mut cover.found));
                cover.settled_among = if track.moves() { Weak::new() } else { among.clone() };
            }
        }
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (&Track, &T)> {
        self.tracks.iter().zip(self.covers.iter().map(|cover| &cover.found))
    }
}
