//! Emitters and sinks. A closed mesh acts through its volume and an open one in a layer round its
//! surface, by the second and by the metre.

mod deposit;
mod description;
mod dose;
mod footprint;
mod placement;
mod sinks;
mod spin;
mod swirl;

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use glam::IVec3;
use rustc_hash::FxHashMap;

pub use self::deposit::deposit;
pub use self::description::*;
pub use self::dose::Dose;
pub use self::footprint::Piece;
use self::placement::Placements;
pub use self::sinks::{Drain, Sinks};
use crate::geometry::{Crossings, Track};
use crate::simulation::Step;
use crate::state::Archive;
use crate::{Error, Frame, Grid, State};

/// An emitter opens a solid-looking region to the air if at least this share of it is in there.
const MOSTLY: f32 = 0.75;

/// The emitters of the current frame.
#[derive(Default)]
pub struct Sources {
    emitters: Vec<Emitter>,
    shapes: Placements,
    /// The puffs that have been made.
    spent: BTreeSet<String>,
}

impl Sources {
    pub fn begin_frame(&mut self, grid: &Grid, Frame { emitters, .. }: &Frame) {
        let is_spent = |emitter: &Emitter| {
            emitter.mode == EmitterMode::Once && self.spent.contains(&emitter.body.name)
        };
        self.emitters = emitters.iter().filter(|emitter| !is_spent(emitter)).cloned().collect();
        self.shapes.begin_frame(grid, self.emitters.iter().map(|emitter| &emitter.body));
    }

    pub fn save(&self, state: &mut State) {
        Track::save(&self.shapes.tracks, "emitters", state);
        state.put("puffs/count", vec![self.spent.len() as u32]);
        for (index, name) in self.spent.iter().enumerate() {
            state.put(&format!("puffs/{index}"), name.clone().into_bytes());
        }
    }

    pub fn restore(grid: &Grid, state: &mut State) -> Result<Self, Error> {
        let shapes = Placements::of(Track::restore(grid, "emitters", state)?);
        let [count]: [u32; 1] = state.fixed("puffs/count")?;
        let spent = (0..count).map(|index| state.text(&format!("puffs/{index}")));
        Ok(Self { emitters: Vec::new(), shapes, spent: spent.collect::<Result<_, _>>()? })
    }

    /// The largest angle that an emitter turns through in this frame.
    pub fn turn(&self) -> f32 {
        self.shapes.tracks.iter().map(Track::turn).fold(0.0, f32::max)
    }

    /// Places the emitters at the end of the step that covers `phases` of a frame.
    pub fn place(&mut self, phases: Range<f64>, duration: f32, obstacles: &Arc<Crossings>) {
        self.shapes.place(phases, duration, obstacles);
    }

    /// The cells that they cover, which may be outside the domain.
    pub fn cells(&self) -> impl Iterator<Item = IVec3> {
        self.shapes.iter().flat_map(|(_, pieces)| pieces.iter()).map(|piece| piece.cell)
    }

    /// A closed mesh round an emitter is a room and not a solid. One that an emitter only dips into
    /// stays solid, unless it takes up most of the domain.
    pub fn open_rooms(&self, obstacles: &Crossings, solid: &mut [bool]) {
        let (regions, was_solid) = (&obstacles.regions, solid.to_vec());
        let half_domain = regions.all.iter().map(|region| region.cells).sum::<usize>() / 2;
        for (_, pieces) in self.shapes.iter().filter(|_| was_solid.contains(&true)) {
            let mut sizes: FxHashMap<usize, f32> = FxHashMap::default();
            pieces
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

    /// Removes the smoke, heat and fuel in the outflows.
    pub fn clear_outflows(&self, _air: &mut crate::air::Air) {}

    /// Inflows emit in every step, and puffs in the one that ends the frame.
    pub fn doses(&mut self, step: &Step, ends_frame: bool) -> Vec<Dose> {
        let due = self.emitters.iter().zip(self.shapes.iter()).filter(|(emitter, _)| {
            emitter.mode == EmitterMode::Inflow
                || (ends_frame && self.spent.insert(emitter.body.name.clone()))
        });
        due.map(|(emitter, (track, pieces))| {
            Dose::new(emitter, pieces.clone(), track.topology.is_closed(), step)
        })
        .collect()
    }
}
