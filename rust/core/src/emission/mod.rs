//! Emitters, outflows and sinks. A closed mesh acts through its volume, an open one in a layer round
//! its surface, and a point in a ball, all by the second and by the metre.

mod amounts;
mod attributes;
mod balls;
mod clouds;
mod coincident;
mod footprint;
mod jet;
mod needs;
mod noise;
mod normal_sources;
mod outflows;
mod painted;
mod placement;
mod row_sums;
mod runs;
mod scan;
mod sinks;
mod spread;
mod swirl;
mod trail;
mod vortex_blobs;

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use glam::IVec3;
use rustc_hash::FxHashMap;

pub use self::amounts::Emission;
use self::clouds::Clouds;
pub use self::footprint::{Footprint, Outward, Piece};
use self::jet::split_jet;
use self::noise::NoiseClocks;
pub use self::normal_sources::NormalSources;
pub use self::outflows::{EMPTYING_COVER, Outflows};
use self::painted::{are_painted_alike, form};
pub use self::placement::Placements;
use self::scan::Form;
pub use self::sinks::PlacedSinks;
pub use self::spread::Reach;
pub(crate) use self::spread::{Coverage, Covers, spread};
pub use self::swirl::Swirl;
use self::trail::{Trail, chords_in_frame};
pub(crate) use self::vortex_blobs::VortexBlob;
use crate::checkpoint::Archive;
use crate::geometry::{Crossings, Track};
use crate::time_step::Step;
use crate::{Block, Emitter, EmitterMode, Error, Frame, Grid, State};

/// An emitter opens a solid-looking region to the air if at least this share of it is in there.
const MOSTLY: f32 = 0.75;
/// How many of its cells in a region are asked whether that is most of the domain.
const SAMPLES: usize = 16;

/// The emitters and outflows of the current frame.
#[derive(Default)]
pub struct PlacedEmitters {
    emitters: Vec<Emitter>,
    shapes: Placements<Trail>,
    clouds: Clouds,
    pub(crate) outflows: Outflows,
    pub(crate) normal_sources: NormalSources,
    history: History,
    /// Where in the frame they were last placed.
    phase: f64,
}

/// What emitters have done so far, by their names.
#[derive(Clone, Default)]
struct History {
    /// The puffs that have been made.
    spent: BTreeSet<String>,
    clocks: NoiseClocks,
}

impl History {
    fn is_spent<S>(&self, emitter: &Emitter<S>, name: &str) -> bool {
        emitter.mode == EmitterMode::Once && self.spent.contains(name)
    }

    fn emission<S: Clone + Sync>(
        &mut self,
        emitter: &Emitter<S>,
        (track, shape): (&Track, &Footprint),
        fills: bool,
        (step, phase, ends_frame): (&Step, f64, bool),
    ) -> Option<Emission> {
        let (name, mut shape) = (&track.body.name, shape.clone());
        let is_due =
            emitter.mode == EmitterMode::Inflow || (ends_frame && self.spent.insert(name.clone()));
        if is_due && emitter.noise > 0.0 {
            shape.weights = Some(self.clocks.weigh(emitter, (track, phase), &shape, step));
        }
        is_due.then(|| Emission::new(&emitter.clone().with_body(()), name, shape, fills, step))
    }
}

impl PlacedEmitters {
    pub(crate) fn begin_frame(&mut self, grid: &Grid, frame: &Frame) {
        let history = &self.history;
        let meshes = frame.emitters.iter().filter(|mesh| !history.is_spent(mesh, &mesh.body.name));
        let old = std::mem::replace(&mut self.emitters, meshes.cloned().collect());
        let bodies = self.emitters.iter().map(|emitter| &emitter.body);
        self.shapes.begin_frame(grid, bodies, &frame.motions.emitters);
        let old: FxHashMap<_, _> =
            old.iter().map(|emitter| (&emitter.body.name, emitter)).collect();
        for (index, emitter) in self.emitters.iter().enumerate() {
            if !old.get(&emitter.body.name).is_some_and(|old| are_painted_alike(old, emitter)) {
                self.shapes.unsettle(index);
            }
        }
        // A puff of particles waits for the first of them.
        let clouds = frame.clouds.iter().filter(|cloud| {
            !history.is_spent(cloud, &cloud.body.name) && !cloud.body.points.positions.is_empty()
        });
        self.clouds.begin_frame(grid, clouds.cloned().collect(), &frame.motions.emitters);
        self.outflows.0.begin_frame(grid, frame.outflows.iter(), &frame.motions.outflows);
    }

    /// The same emitters at the same moment, on another grid. Their sources are left behind.
    pub(crate) fn on(&self, grid: &Grid) -> Self {
        Self {
            emitters: self.emitters.clone(),
            shapes: self.shapes.on(grid),
            clouds: self.clouds.on(grid),
            outflows: Outflows(self.outflows.0.on(grid)),
            normal_sources: NormalSources::default(),
            history: self.history.clone(),
            phase: self.phase,
        }
    }

    pub(crate) fn save(&self, state: &mut State) {
        Track::save(&self.shapes.tracks, "emitters", state);
        state.put("puffs/count", vec![self.history.spent.len() as u32]);
        for (index, name) in self.history.spent.iter().enumerate() {
            state.put(&format!("puffs/{index}"), name.clone().into_bytes());
        }
        self.history.clocks.save(state);
        self.clouds.save(state);
        self.outflows.0.save_any("outflows", state);
        self.normal_sources.save(state);
    }

    pub(crate) fn restore(grid: &Grid, state: &mut State) -> Result<Self, Error> {
        let shapes = Placements::of(Track::restore(grid, "emitters", state)?);
        let [count]: [u32; 1] = state.fixed("puffs/count")?;
        let spent = (0..count).map(|index| state.text(&format!("puffs/{index}")));
        Ok(Self {
            shapes,
            history: History {
                spent: spent.collect::<Result<_, _>>()?,
                clocks: NoiseClocks::restore(state)?,
            },
            clouds: Clouds::restore(grid, state)?,
            outflows: Outflows(Placements::restore_any(grid, "outflows", state)?),
            normal_sources: NormalSources::restore(grid, state)?,
            ..Self::default()
        })
    }

    /// Whether none is switched on, or has yet to make its puff.
    pub(crate) fn are_idle(&self) -> bool {
        self.emitters.is_empty() && self.clouds.emitters().next().is_none()
    }

    /// How many straight trails the most curved way of an emitter or an outflow needs in this frame.
    pub fn chords(&self) -> f32 {
        let all = [&self.shapes.tracks, &self.clouds.shapes.tracks, &self.outflows.0.tracks];
        all.into_iter().flatten().map(chords_in_frame).fold(0.0, f32::max)
    }

    /// The largest component of the velocity that an inflow is set to, in metres a second.
    pub fn top_speed(&self) -> f32 {
        fn speed<S>(emitter: &Emitter<S>) -> f32 {
            let speed = emitter.velocity.abs().max_element() + emitter.normal_velocity.abs();
            if emitter.mode == EmitterMode::Inflow { speed } else { 0.0 }
        }
        self.emitters.iter().map(speed).chain(self.clouds.emitters().map(speed)).fold(0.0, f32::max)
    }

    /// Places them at the end of the step that covers `phases` of a frame.
    pub fn place(
        &mut self,
        (grid, domain_box): (&Grid, Block),
        phases: Range<f64>,
        duration: f32,
        obstacles: &Arc<Crossings>,
    ) {
        self.phase = phases.end;
        self.shapes.find(obstacles, |index, track, earlier| {
            Trail::new(
                &self.emitters[index],
                track,
                (&phases, duration),
                grid,
                (obstacles, domain_box.relative_to(grid.first)),
                earlier,
            )
        });
        self.clouds.place(phases.clone(), duration, obstacles);
        self.outflows.place(phases, duration, obstacles);
    }

    /// Each emitter's pieces.
    fn pieces(&self) -> impl Iterator<Item = &[Piece]> {
        let meshes = self.shapes.iter().map(|(_, trail)| &trail.last);
        meshes.chain(self.clouds.shapes.iter().map(|(_, shape)| shape)).map(|shape| &*shape.pieces)
    }

    /// The cells that the emitters cover, which may be outside the domain.
    pub fn cells(&self) -> impl Iterator<Item = IVec3> {
        self.pieces().flatten().map(|piece| piece.cell)
    }

    /// A closed mesh round an emitter is a room and not a solid. One that an emitter only dips into
    /// stays solid, unless the region of the cell there `is_vast`: most of the domain.
    pub fn open_rooms(
        &self,
        obstacles: &Crossings,
        is_vast: impl Fn(IVec3) -> bool,
        solid: &mut [bool],
    ) {
        let (regions, was_solid) = (&obstacles.regions, solid.to_vec());
        for pieces in self.pieces().filter(|_| was_solid.contains(&true)) {
            let mut sizes: FxHashMap<usize, f32> = FxHashMap::default();
            pieces
                .iter()
                .filter(|piece| regions.layout.contains(piece.cell))
                .for_each(|piece| *sizes.entry(regions.at(piece.cell)).or_default() += piece.size);
            let total: f32 = sizes.values().sum();
            let is_shut_in = sizes.keys().all(|&region| was_solid[region]);
            let most = sizes.values().fold(0.0, |most: f32, &size| most.max(size));
            for (region, size) in sizes {
                let is_within =
                    |&cell: &IVec3| regions.layout.contains(cell) && regions.at(cell) == region;
                let cells = pieces.iter().map(|piece| piece.cell).filter(is_within);
                solid[region] = solid[region]
                    && !(size >= MOSTLY * total
                        || (is_shut_in && size == most)
                        || cells.take(SAMPLES).any(&is_vast));
            }
        }
    }

    /// Inflows emit in every step, and puffs in the one that ends the frame. Also sets the sources along the normals.
    pub fn emissions(&mut self, step: &Step, ends_frame: bool) -> Vec<Emission> {
        let (moment, mut emissions) = ((step, self.phase, ends_frame), Vec::new());
        for (emitter, (track, trail)) in self.emitters.iter().zip(self.shapes.iter()) {
            let fills = form(emitter, track) == Form::Volume;
            let chord = Step { seconds: step.seconds * trail.chord_share(), ..*step };
            let earlier = trail.earlier.iter().map(|(phase, shape)| (*phase, shape));
            for (phase, shape) in earlier.chain([(self.phase, &trail.last)]) {
                let moment = (&chord, phase, ends_frame);
                emissions.extend(self.history.emission(emitter, (track, shape), fills, moment));
            }
        }
        for (emitter, placed) in self.clouds.emitters().zip(self.clouds.shapes.iter()) {
            emissions.extend(self.history.emission(emitter, placed, true, moment));
        }
        self.normal_sources.open(&emissions, step);
        let jets: Vec<_> = emissions
            .iter_mut()
            .filter_map(|emission| split_jet(emission, &step.domain.grid))
            .collect();
        emissions.extend(jets);
        emissions
    }
}
