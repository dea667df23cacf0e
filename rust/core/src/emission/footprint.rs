//! How much of an emitter lies in each cell, be it a mesh or a set of points.

use std::sync::Arc;

use glam::{IVec3, Vec3, Vec3A};

/// The farthest that an emitter which has just left the domain is followed, in voxels.
pub(super) const FARTHEST: f64 = 32.0;

/// The part of an emitter in one cell.
#[derive(Debug, Clone, Copy, Default)]
pub struct Piece {
    pub cell: IVec3,
    /// Its volume, or for an open mesh its area.
    pub size: f32,
    /// From the cell's centre to its own.
    pub offset: Vec3A,
    pub velocity: Vec3A,
    /// For an open mesh, the unit normal.
    pub normal: Vec3A,
}

/// How a piece drives the air along the emitter's normals.
#[derive(Debug, Clone, Copy, Default)]
pub struct Outward {
    /// The air's velocity at a normal velocity of 1. No component is above 1.
    pub direction: Vec3,
    /// The area of surface that the piece supplies with air.
    pub area: f32,
}

/// An emitter's pieces, and what only some emitters have for each of them.
#[derive(Clone, Default)]
pub struct Footprint {
    pub pieces: Arc<[Piece]>,
    /// From a mask, a texture or noise.
    pub weights: Option<Arc<[f32]>>,
    pub outward: Option<Arc<[Outward]>>,
}

impl Piece {
    pub fn centre(&self) -> Vec3A {
        self.cell.as_vec3a() + self.offset
    }
}

impl Footprint {
    pub fn weight(&self, piece: usize) -> f32 {
        self.weights.as_ref().map_or(1.0, |weights| weights[piece])
    }
}
