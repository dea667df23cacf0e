//! Guiding by an object's motion. In the object and up to a distance from it, the air is brought
//! to the velocity of its nearest part. That reach spreads along open links, so walls stop it.

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::{Arc, Weak};

use glam::{IVec3, Vec3A};
use rayon::prelude::*;

use super::relaxed_share;
use crate::Guide;
use crate::emission::{Piece, Placements};
use crate::geometry::{Barrier, Boundary, Track};
use crate::grid::Velocity;
use crate::time_step::Step;
use crate::{Block, Error, Grid, MotionsByName, State};

const ROLE: &str = "guides";
/// To the neighbour across each side.
const STEPS: [IVec3; 6] = [IVec3::NEG_X, IVec3::X, IVec3::NEG_Y, IVec3::Y, IVec3::NEG_Z, IVec3::Z];
/// A cell changes its piece only for one that is this much nearer, in voxels, which spares most
/// second visits.
const SLACK: f32 = 0.1;

/// The guiding objects of the current frame.
#[derive(Default)]
pub struct Guides {
    guides: Vec<Guide>,
    shapes: Placements,
    /// One for each guide, once they are placed.
    drags: Vec<Arc<Drag>>,
}

/// The faces that one guide holds.
pub struct Drag {
    /// Across each axis: the face, how firmly from 0 to 1, and the guide's velocity across it.
    pub faces: [Vec<(u32, f32, f32)>; 3],
    /// What they were found from.
    pieces: Arc<[Piece]>,
    reach: f32,
    among: Weak<Boundary>,
}

impl Guides {
    pub fn begin_frame(&mut self, grid: &Grid, guides: &[Guide], motions: &MotionsByName) {
        self.guides = guides.to_vec();
        self.shapes.begin_frame(grid, guides.iter().map(|guide| &guide.body), motions);
    }

    pub fn on(&self, grid: &Grid) -> Self {
        Self { guides: self.guides.clone(), shapes: self.shapes.on(grid), drags: Vec::new() }
    }

    pub fn cells(&self, grid: &Grid, phases: &Range<f64>) -> Vec<Block> {
        let cells = |(guide, track): (&Guide, &Track)| {
            track
                .cells(phases.clone())
                .grown((guide.distance / grid.voxel_size).min(1e6) as i32 + 1)
        };
        self.guides.iter().zip(&self.shapes.tracks).map(cells).collect()
    }

    pub fn place(&mut self, phases: Range<f64>, step: &Step) {
        let (boundary, old) = (&step.boundaries.after, std::mem::take(&mut self.drags));
        self.shapes.place(phases, step.frame.duration, &boundary.crossings);
        for (guide, (track, pieces)) in self.guides.iter().zip(self.shapes.iter()) {
            // A sheet, which has no inside, needs a voxel's reach to hold anything.
            let reach = (guide.distance / step.domain.grid.voxel_size).max(1.0);
            let kept = old.iter().find(|drag_rate| {
                Arc::ptr_eq(&drag_rate.pieces, pieces)
                    && drag_rate.reach == reach
                    && drag_rate.among.ptr_eq(&Arc::downgrade(boundary))
            });
            let new = || Arc::new(Drag::new(pieces, track.topology.is_closed(), reach, boundary));
            self.drags.push(kept.cloned().unwrap_or_else(new));
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = (&Guide, &Arc<Drag>)> {
        self.guides.iter().zip(&self.drags)
    }

    pub fn save(&self, state: &mut State) {
        self.shapes.save_any(ROLE, state);
    }

    pub fn restore(grid: &Grid, state: &mut State) -> Result<Self, Error> {
        Ok(Self { shapes: Placements::restore_any(grid, ROLE, state)?, ..Self::default() })
    }
}

impl Drag {
    fn new(pieces: &Arc<[Piece]>, closed: bool, reach: f32, boundary: &Arc<Boundary>) -> Self {
        let (layout, links) = (boundary.layout(), &boundary.links);
        let flood = Flood::new(pieces, closed, reach, boundary);
        let hold = |cell: usize| {
            flood.nearest(cell).map_or((0.0, Vec3A::ZERO), |(piece, distance)| {
                let near = (1.0 - distance / reach).clamp(0.0, 1.0);
                (near * near * (3.0 - 2.0 * near), pieces[piece].velocity)
            })
        };
        let faces_across = |axis: usize| {
            let sides =
                flood.cells.iter().flat_map(|&cell| [(cell, 2 * axis), (cell, 2 * axis + 1)]);
            let held = sides.filter_map(|(cell, side)| {
                let other = layout.neighbour(cell, side);
                let is_repeat = side % 2 == 1 && flood.nearest(other).is_some();
                let is_blocked = links.blocks(Barrier::Wall, cell, side)
                    || links.blocks(Barrier::Shut, cell, side)
                    || (boundary.closed[side] && !layout.contains(layout.cell(other)));
                if is_repeat || is_blocked {
                    return None;
                }
                let ((a, u), (b, v)) = (hold(cell), hold(other));
                let face = layout.face(cell, side) as u32;
                (a + b > 0.0).then(|| (face, (a + b) / 2.0, (a * u[axis] + b * v[axis]) / (a + b)))
            });
            held.collect::<Vec<_>>()
        };
        let (x, (y, z)) =
            rayon::join(|| faces_across(0), || rayon::join(|| faces_across(1), || faces_across(2)));
        Self { faces: [x, y, z], pieces: pieces.clone(), reach, among: Arc::downgrade(boundary) }
    }

    /// du/dt = strength · hold · (factor · v − u), solved exactly over the step.
    pub(crate) fn apply(&self, velocity: &mut Velocity, guide: &Guide, seconds: f32) {
        velocity.0.par_iter_mut().zip(&self.faces).for_each(|(component, faces)| {
            for &(face, hold, goal) in faces {
                let own = &mut component.data[face as usize];
                *own += (goal * guide.velocity_factor - *own)
                    * relaxed_share(guide.strength * hold, seconds);
            }
        });
    }
}

/// The cells within reach of a guide, each with its nearest piece.
struct Flood {
    cells: Vec<usize>,
    /// For every cell of the grid: one more than the piece's index, or 0 if it is out of reach.
    owners: Vec<u32>,
    distances: Vec<f32>,
}

impl Flood {
    /// Each cell offers its piece to its neighbours, until none finds a nearer one.
    fn new(pieces: &[Piece], closed: bool, reach: f32, boundary: &Boundary) -> Self {
        let (layout, links) = (boundary.layout(), &boundary.links);
        let (owners, distances) = (vec![0; layout.len()], vec![0.0; layout.len()]);
        let mut flood = Self { cells: Vec::new(), owners, distances };
        let is_air =
            |cell| layout.contains(cell) && !links.fills(Barrier::Wall, layout.index(cell));
        // The surface of a volume is half a voxel beyond the centre of a full cell.
        let depth = |piece: &Piece| if closed { piece.size.clamp(0.25, 1.0) - 0.5 } else { 0.0 };
        let mut waiting = VecDeque::new();
        for (index, piece) in pieces.iter().enumerate().filter(|(_, piece)| is_air(piece.cell)) {
            flood.assign(layout.index(piece.cell), index, piece.offset.length() - depth(piece));
            waiting.push_back((piece.cell, index as u32));
        }
        while let Some((cell, index)) = waiting.pop_front() {
            let (at, piece) = (layout.index(cell), &pieces[index as usize]);
            if flood.owners[at] != index + 1 {
                continue;
            }
            let (centre, depth) = (piece.centre(), depth(piece));
            for (side, step) in STEPS.into_iter().enumerate() {
                let (next, beside) = (cell + step, layout.neighbour(at, side));
                let distance = next.as_vec3a().distance(centre) - depth;
                if distance < flood.nearest(beside).map_or(reach, |(_, least)| least - SLACK)
                    && !links.blocks(Barrier::Wall, at, side)
                    && is_air(next)
                {
                    flood.assign(beside, index as usize, distance);
                    waiting.push_back((next, index));
                }
            }
        }
        flood
    }

    fn assign(&mut self, cell: usize, piece: usize, distance: f32) {
        if self.owners[cell] == 0 {
            self.cells.push(cell);
        }
        (self.owners[cell], self.distances[cell]) = (piece as u32 + 1, distance);
    }

    fn nearest(&self, cell: usize) -> Option<(usize, f32)> {
        self.owners[cell].checked_sub(1).map(|piece| (piece as usize, self.distances[cell]))
    }
}
