//! What a backend is told, to pass the flow between a patch and its parent.

use glam::IVec3;

use crate::grid::Block;

/// Air that comes in by the inverse of this, in cells a step, already takes the parent's velocity.
pub const SLOW_INFLOW: f32 = 8.0;

/// How a patch's cells group into the cells of its parent that it fills.
#[derive(Debug, Clone, Copy)]
pub struct Pooling {
    /// How many of those there are along each axis.
    pub cells: IVec3,
    /// How many of the patch's cells each is wide, but for the last.
    pub ratio: i32,
    /// Where the last ends.
    pub end: IVec3,
    /// The axis that the faces are across, or none for the cells.
    pub face_axis: Option<usize>,
}

impl Pooling {
    /// The parent's points along each axis.
    pub fn counts(&self) -> IVec3 {
        self.cells + self.face_axis.map_or(IVec3::ZERO, |axis| IVec3::AXES[axis])
    }
}

/// The air that has come in through one side in a step.
pub struct Inflow {
    /// −X, +X, −Y, +Y, −Z or +Z.
    pub side: usize,
    /// How far, in cells, at each cell that touches the side, with z fastest.
    pub depths: Vec<f32>,
    /// One for each component that can flow.
    pub goals: Vec<Goals>,
}

/// The parent's velocity at the layers of faces that an [`Inflow`] reaches.
pub struct Goals {
    /// The axis that they are across.
    pub axis: usize,
    /// Their indices.
    pub faces: Block,
    /// In the patch's cells a second, with z fastest.
    pub values: Vec<f32>,
    /// For each, 1 if it must not become faster than it was or than the wind. It is empty if none is.
    pub is_held: Vec<u8>,
}
