//! Emitters. A closed mesh emits from its volume and an open one from a layer round its surface,
//! by the second and by the metre.

mod deposit;
mod footprint;
mod swirl;

use std::ops::Range;
use std::slice;
use std::sync::{Arc, Weak};

use rustc_hash::{FxHashMap, FxHashSet};

pub use self::deposit::Moment;
use self::footprint::{Piece, footprint};
use crate::air::Air;
use crate::geometry::{Crossings, Surface, Track};
use crate::{Emitter, EmitterMode, Grid};

/// An emitter opens a solid-looking region to the air if at least this share of it is in there.
const MOSTLY: f32 = 0.75;

struct Source {
    emitter: Emitter,
    track: Track,

    pieces: Vec<Piece>,
    /// The obstacles that `pieces` were found among, if the emitter was at rest then.
    settled_among: Weak<Crossings>,
}

/// The emitters of the current frame.
#[derive(Default)]
pub struct Sources {
    all: Vec<Source>,
    /// The puffs that have been made.
    spent: FxHashSet<String>,
}

impl Sources {
    pub fn begin_frame(&mut self, grid: &Grid, emitters: &[Emitter]) {
        let is_spent = |emitter: &Emitter| {
            emitter.mode == EmitterMode::Once && self.spent.contains(&emitter.body.name)
        };
        let emitters: Vec<_> = emitters.iter().filter(|emitter| !is_spent(emitter)).collect();
        let before = self.all.iter().map(|source| &source.track);
        let tracks = Track::between(grid, before, emitters.iter().map(|emitter| &emitter.body));
        let mut old: FxHashMap<_, _> =
            self.all.drain(..).map(|source| (source.track.body.name.clone(), source)).collect();
        let source = |(emitter, track): (&Emitter, Track)| {
            let old = old.remove(&track.body.name).filter(|_| !track.jumps);

            let (pieces, settled_among) = old
                .filter(|_| !track.moves())
                .map(|old| (old.pieces, old.settled_among))
                .unwrap_or_default();
            Source { emitter: emitter.clone(), track, pieces, settled_among }
        };
        self.all = emitters.into_iter().zip(tracks).map(source).collect();
    }

    /// The largest angle that an emitter turns through in this frame.
    pub fn turn(&self) -> f32 {
        self.all.iter().map(|source| source.track.turn()).fold(0.0, f32::max)
    }

    /// Places the emitters at the end of the step that covers `phases` of a frame.
    pub fn place(&mut self, phases: Range<f64>, duration: f32, obstacles: &Arc<Crossings>) {
        let among = Arc::downgrade(obstacles);
        for source in self.all.iter_mut().filter(|source| !source.settled_among.ptr_eq(&among)) {
            let surface = Surface::pose(slice::from_ref(&source.track), phases.clone(), duration);
            source.pieces = footprint(&surface, source.track.topology.is_closed(), obstacles);
            source.settled_among = if source.track.moves() { Weak::new() } else { among.clone() };
        }
    }

    /// A closed mesh round an emitter is a room and not a solid. One that an emitter only dips into
    /// stays solid, unless it takes up most of the domain.
    pub fn open_rooms(&self, obstacles: &Crossings, solid: &mut [bool]) {
        let (regions, was_solid) = (&obstacles.regions, solid.to_vec());
        let half_domain = regions.all.iter().map(|region| region.cells).sum::<usize>() / 2;
        for source in self.all.iter().filter(|_| was_solid.contains(&true)) {
            let mut sizes: FxHashMap<usize, f32> = FxHashMap::default();
            source
                .pieces
                .iter()
                .filter(|piece| regions.layout.contains(piece.cell))
                .for_each(|piece| *sizes.entry(regions.at(piece.cell)).or_default() += piece.size);
            let total: f32 = sizes.values().sum();
            let is_shut_in = sizes.keys().all(|&region| was_solid[region]);
            let most = sizes.values().fold(0.0, |most: f32, &size| most.max(size));
            for (region, size) in sizes {
                let is_room = size >= MOSTLY * total
                    || (is_shut_in && size == most)
                    || regions.all[region].cells > half_domain;
                solid[region] &= !is_room;
            }
        }
    }

    /// Inflows emit in every step, and puffs in the one that ends the frame.
    pub fn emit(&mut self, air: &mut Air, moment: &Moment, ends_frame: bool) {
        for Source { emitter, pieces, track, .. } in &self.all {
            let is_due = emitter.mode == EmitterMode::Inflow
                || (ends_frame && self.spent.insert(emitter.body.name.clone()));
            if is_due {
                deposit::deposit(emitter, pieces, track.topology.is_closed(), air, moment);
            }
        }
    }
}
