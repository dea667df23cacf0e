//! The way of a mesh emitter through one step. Each piece emits along a straight trail, drawn back
//! from where it ends. If that will not do, the way is cut into chords that each emit in turn.

use std::ops::Range;

use glam::{IVec3, Vec3, Vec3A};

use super::footprint::{FARTHEST, Footprint, Outward, Piece};
use super::painted::{form, painted};
use super::scan::Form;
use crate::geometry::{Crossings, Surface, Track};
use crate::grid::Layout;
use crate::{Block, Emitter, EmitterMode, Grid};

/// The angle that a body may turn through in one chord.
const TURN: f32 = 0.4;
/// The length in voxels of the chords of a way that passes through a wall.
const AT_WALLS: f32 = 2.0;
const MOST_CHORDS: f32 = 64.0;
/// An emitter is in the open if no wall or side is within so many voxels of its layer.
const OPEN_MARGIN: i32 = 2;

/// The chords that follow a body's curves through a whole frame.
pub(super) fn chords_in_frame(track: &Track) -> f32 {
    (track.turn() / TURN).max(track.segments() as f32)
}

/// What an emitter covers at the end of each chord of a step. They take equal times.
#[derive(Clone, Default)]
pub(super) struct Trail {
    /// All but the last, each after the phase at which it ends.
    pub earlier: Vec<(f64, Footprint)>,
    pub last: Footprint,
    /// For an emitter at rest in the open, the lattice's index of the cell that `last` counts from.
    in_the_open: Option<IVec3>,
}

impl Trail {
    /// For the step through `phases` of a frame that is `duration` long. The footprint of an emitter at rest
    /// in the open depends on neither the patch nor the obstacles, so it is taken from the `earlier` trail.
    pub fn new(
        emitter: &Emitter,
        track: &Track,
        when: (&Range<f64>, f32),
        grid: &Grid,
        setting @ (obstacles, _): (&Crossings, Block),
        earlier: Self,
    ) -> Self {
        let layer = if form(emitter, track) == Form::Volume { 0.0 } else { emitter.thickness };
        let reach = (layer / grid.voxel_size).min(1e6) as i32 + OPEN_MARGIN;
        let own = (!track.moves())
            .then(|| track.on(&grid.with_block(Block::of_cell(IVec3::ZERO))).cells(1.0..1.0));
        let own = own.map(|cells| cells.grown(reach)).filter(|&cells| {
            grid.block().holds(cells) && obstacles.is_clear(cells.relative_to(grid.first))
        });
        let Some(own) = own else { return Self::among(emitter, track, when, grid, setting) };
        let (mut last, first) = match earlier.in_the_open {
            Some(first) => (earlier.last, first),
            None => {
                let (grid, nothing) = (
                    grid.with_block(own),
                    Crossings::new(Surface::default(), Layout::new(own.dims())),
                );
                (
                    Self::among(
                        emitter,
                        &track.on(&grid),
                        (&(0.0..1.0), 1.0),
                        &grid,
                        (&nothing, own),
                    )
                    .last,
                    own.low,
                )
            }
        };
        if first != grid.first {
            let moved = |piece: &Piece| Piece { cell: piece.cell + first - grid.first, ..*piece };
            last.pieces = last.pieces.iter().map(moved).collect();
        }
        Self { earlier: Vec::new(), last, in_the_open: Some(grid.first) }
    }

    fn among(
        emitter: &Emitter,
        track: &Track,
        (phases, duration): (&Range<f64>, f32),
        grid: &Grid,
        setting @ (obstacles, _): (&Crossings, Block),
    ) -> Self {
        let share = phases.end - phases.start;
        let whole = Surface::pose_for_trail(track, phases.clone(), duration * share as f32);
        let wanted =
            (chords_in_frame(track) * share as f32).max(chords_for_length(&whole, obstacles));
        // Walls are known only as they are at the step's end. If they move, an earlier pose could
        // be on the wrong side of one.
        let walls_move = || obstacles.surface.to_earlier.iter().any(|&back| back != Vec3::ZERO);
        if wanted < 1.001 || emitter.mode == EmitterMode::Once || walls_move() {
            return Self {
                earlier: Vec::new(),
                last: painted(emitter, track, whole, grid, setting),
                in_the_open: None,
            };
        }
        let count = (wanted - 1e-3).ceil().min(MOST_CHORDS) as u32;
        let length = share / f64::from(count);
        let chord = |chords_left: u32| {
            let end = phases.end - length * f64::from(chords_left);
            let surface =
                Surface::pose_for_trail(track, end - length..end, duration * length as f32);
            let mut shape = painted(emitter, track, surface, grid, setting);
            // The air that a chord makes is given over the whole step.
            let shared = |all: &Outward| Outward { area: all.area / count as f32, ..*all };
            shape.outward = shape.outward.map(|outward| outward.iter().map(shared).collect());
            (end, shape)
        };
        Self { earlier: (1..count).rev().map(chord).collect(), last: chord(0).1, in_the_open: None }
    }

    /// The share of the step that each chord takes.
    pub fn chord_share(&self) -> f32 {
        (self.earlier.len() as f32 + 1.0).recip()
    }
}

/// A single trail would pile its smoke up at a wall that the emitter has passed, and would be lost
/// if the emitter has gone far beyond the domain.
fn chords_for_length(surface: &Surface, obstacles: &Crossings) -> f32 {
    let shortest = surface.to_earlier.iter().min_by(|a, b| a.length().total_cmp(&b.length()));
    let back = Vec3A::from(shortest.copied().unwrap_or_default());
    let ([low, high], length) = (surface.bounds(), back.length());
    let end = Vec3A::from(low.midpoint(high).as_vec3());
    if length > AT_WALLS && !obstacles.contacts.is_empty() && !obstacles.bvh().sees(end, end + back)
    {
        return length / AT_WALLS;
    }
    if obstacles.links.layout.holds(end) { 1.0 } else { length / FARTHEST as f32 }
}
