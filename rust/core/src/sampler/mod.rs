//! Reads a field at any point without crossing a wall, even one that moves. Every advection scheme
//! reads through a [`Sampler`], so none can leak by its own reads.
//!
//! A read that ends at least [`RADIUS`] from any wall uses the plain trilinear kernel. Any other
//! walks there along open links, and weighs only the corners that are linked to where it stopped.
//! Far enough from any wall, a read can also add a [`CubicTerm`].

mod cubic;
mod detours;
mod stencil;
mod upwind;

use glam::{IVec3, Vec3A};

pub use self::cubic::CubicTerm;
pub use self::detours::Logbook;
pub use self::stencil::{Lanes, Stencil};
use crate::boundary_motion::BoundaryMotion;
use crate::geometry::{Arrival, Barrier, Corners, Links};
use crate::grid::Field;

/// How far from its point the kernel reads, in voxels.
const RADIUS: f32 = 1.0;

/// How many values ahead a pass over whole rows asks for its memory.
pub const AHEAD: usize = 256;

/// Between which ends of the step a read goes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    /// From a cell at the end to a point at the start.
    Back,
    /// From a cell at the start to a point at the start.
    Stay,
    /// From a cell at the start to a point at the end.
    Forth,
    /// The same, but only for cells that are on one side throughout.
    Check,
}

/// Reads one lattice in one direction of time.
#[derive(Clone, Copy)]
pub struct Sampler<'a> {
    boundaries: &'a BoundaryMotion,
    direction: Direction,
    pub barrier: Barrier,
    /// The axis that the lattice's faces are across, or none for the cells.
    pub face_axis: Option<usize>,
    /// The links that the field being read lives among.
    pub links: &'a Links,
    pub clearance: &'a [u8],
    /// Points are held between these.
    pub low: Vec3A,
    pub high: Vec3A,
}

impl<'a> Sampler<'a> {
    /// A sampler that stays among the lattice's points within the domain.
    pub fn new(
        boundaries: &'a BoundaryMotion,
        direction: Direction,
        barrier: Barrier,
        face_axis: Option<usize>,
    ) -> Self {
        let links = if matches!(direction, Direction::Back | Direction::Stay) {
            &boundaries.before.links
        } else {
            &boundaries.after.links
        };
        let last =
            links.layout.size() - 1 + face_axis.map_or(IVec3::ZERO, |axis| IVec3::AXES[axis]);
        Self {
            boundaries,
            direction,
            barrier,
            face_axis,
            links,
            clearance: boundaries.clearance(),
            low: Vec3A::ZERO,
            high: last.as_vec3a(),
        }
    }

    /// Lets it read the padding beyond open sides.
    pub fn through_open_sides(mut self) -> Self {
        let open = |high: usize| {
            Vec3A::from(
                [0, 2, 4].map(|side| f32::from(!self.boundaries.before.closed[side + high])),
            )
        };
        (self.low, self.high) = (self.low - open(0), self.high + open(1));
        self
    }

    /// For reads that are known to pass no wall.
    pub fn ignoring_walls(self) -> Self {
        Self { clearance: &[], ..self }
    }

    /// Whether a point `reach` away from `cell` along any axis might be read across a wall.
    #[inline]
    pub fn is_near(&self, cell: usize, reach: f32) -> bool {
        self.clearance.get(cell).is_some_and(|&clearance| f32::from(clearance) < reach + RADIUS)
    }

    /// The links that the cells which read live among.
    #[inline(always)]
    fn own_links(&self) -> &Links {
        let BoundaryMotion { before, after, .. } = self.boundaries;
        if self.direction == Direction::Back { &after.links } else { &before.links }
    }

    /// Goes from `cell`, stored at `index`, as near to `goal` as the walls allow.
    #[inline(always)]
    pub fn arrive(&self, cell: IVec3, index: usize, goal: Vec3A) -> Option<Arrival> {
        let BoundaryMotion { back, forth, .. } = self.boundaries;
        if self.own_links().fills(self.barrier, index) {
            return None;
        }
        let anchor = match self.direction {
            _ if back.is_empty() || self.clearance[index] > 0 => None,
            Direction::Back => back.get(&index).copied(),
            Direction::Stay => None,
            Direction::Forth => forth.get(&index).copied(),
            Direction::Check => back.get(&index).map(|_| None),
        };
        let start = match anchor {
            Some(anchor) => self.links.layout.cell(anchor?),
            None => cell,
        };
        Some(self.links.walk(self.barrier, start, goal))
    }

    /// The weights for a read at `goal` by the air of `cell`, and whether that air gets all the way
    /// there. Gives nothing if there is nothing to read, as in a solid.
    #[inline(always)]
    pub fn corners(&self, cell: IVec3, index: usize, goal: Vec3A) -> Option<(Corners, bool)> {
        let at = self.arrive(cell, index, goal)?;
        Some((self.links.corners(self.barrier, at, self.face_axis)?, !at.blocked))
    }

    /// The value of `field` at one point, as the air of `cell` finds it.
    #[inline(always)]
    pub fn read(&self, field: &Field, cell: IVec3, goal: Vec3A) -> f32 {
        let (layout, goal) = (&field.layout, goal.max(self.low).min(self.high));
        let index = layout.index(cell);
        let corners = match self.is_near(index, (goal - cell.as_vec3a()).abs().max_element()) {
            true => self.corners(cell, index, goal).map(|(corners, _)| corners),
            false => Some(Corners::in_free_space(layout, goal)),
        };
        corners.map_or(0.0, |corners| corners.interpolate(field))
    }
}
