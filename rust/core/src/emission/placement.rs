//! Follows the bodies of emitters or sinks from frame to frame, and finds what each covers.

use std::ops::Range;
use std::slice;
use std::sync::{Arc, Weak};

use rustc_hash::FxHashMap;

use super::footprint::{Piece, footprint};
use crate::geometry::{Crossings, Surface, Track};
use crate::{Body, Grid};

#[derive(Default)]
struct Cover {
    pieces: Arc<[Piece]>,
    /// The obstacles that `pieces` were found among, if the body was at rest then.
    settled_among: Weak<Crossings>,
}

#[derive(Default)]
pub struct Placements {
    pub tracks: Vec<Track>,
    covers: Vec<Cover>,
}

impl Placements {
    pub fn of(tracks: Vec<Track>) -> Self {
        Self { covers: tracks.iter().map(|_| Cover::default()).collect(), tracks }
    }

    pub fn begin_frame<'a>(&mut self, grid: &Grid, bodies: impl Iterator<Item = &'a Body>) {
        let tracks = Track::between(grid, self.tracks.iter(), bodies);
        let names = self.tracks.iter().map(|track| &track.body.name);
        let mut old: FxHashMap<_, _> = names.zip(self.covers.drain(..)).collect();
        let mut kept =
            |track: &Track| old.remove(&track.body.name).filter(|_| !track.jumps && !track.moves());
        self.covers = tracks.iter().map(|track| kept(track).unwrap_or_default()).collect();
        drop(old);
        self.tracks = tracks;
    }

    /// Places the bodies at the end of the step that covers `phases` of a frame.
    pub fn place(&mut self, phases: Range<f64>, duration: f32, obstacles: &Arc<Crossings>) {
        let among = Arc::downgrade(obstacles);
        let all = self.tracks.iter().zip(&mut self.covers);
        for (track, cover) in all.filter(|(_, cover)| !cover.settled_among.ptr_eq(&among)) {
            let surface = Surface::pose(slice::from_ref(track), phases.clone(), duration);
            cover.pieces = footprint(&surface, track.topology.is_closed(), obstacles).into();
            cover.settled_among = if track.moves() { Weak::new() } else { among.clone() };
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = (&Track, &Arc<[Piece]>)> {
        self.tracks.iter().zip(self.covers.iter().map(|cover| &cover.pieces))
    }
}
