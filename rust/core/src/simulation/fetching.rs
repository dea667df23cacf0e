//! Brings a device's fields to the host between two frames, or only the tiles that a frame stores.

use glam::IVec3;

use super::Simulation;
use super::patch::Patch;
use super::patches::Patches;
use crate::backend::Source;
use crate::fields::{FieldId, Scalar};
use crate::grid::{TILE, joined_along_z, largest, tiles};
use crate::{Block, Error};

/// How many voxels beyond the smoke a frame has the velocity, since motion blur reads it there. With their
/// high faces they are half a tile.
pub const VELOCITY_MARGIN: usize = TILE as usize / 2 - 1;

impl Simulation {
    /// The largest magnitude of a scalar. It needs no fetching.
    pub fn peak(&self, scalar: Scalar) -> f32 {
        self.patches
            .fine()
            .iter()
            .fold(0.0, |top, patch| largest(&[top, patch.weights.peak(scalar)]))
    }

    /// Makes `scalars` ready to be read, and with `velocity` the velocity near any of them.
    pub fn fetch_smoke(&mut self, scalars: &[Scalar], velocity: bool) -> Result<(), Error> {
        if self.config.device.is_none() {
            return Ok(());
        }
        self.assembled.take();
        for patch in self.patches.fine_mut() {
            patch.request_scalars(scalars);
            if velocity {
                patch.request_velocity(scalars);
            }
        }
        self.patches.receive()
    }

    /// Makes everything ready to be read.
    pub(super) fn fetch_all(&mut self) -> Result<(), Error> {
        for patch in self.patches.fine_mut() {
            FieldId::VELOCITY.into_iter().for_each(|field| patch.backend.download(field));
        }
        self.fetch_smoke(&Scalar::ALL, false)
    }
}

impl Patches {
    /// Waits for all that has been requested of the fine patches.
    pub fn receive(&mut self) -> Result<(), Error> {
        self.fine_mut().iter_mut().try_for_each(|patch| patch.backend.receive())
    }
}

impl Patch {
    /// The tiles that have any of a scalar.
    fn tiles_with(&self, scalar: Scalar) -> impl Iterator<Item = Block> {
        let all = tiles(self.boundary().layout()).zip(self.weights.of(scalar));
        all.filter(|(_, weight)| weight.peak != 0.0).map(|(tile, _)| tile)
    }

    fn request_scalars(&mut self, scalars: &[Scalar]) {
        for scalar in self.backend.host().scalars.present().filter(|own| scalars.contains(own)) {
            let (field, blocks) =
                (FieldId::Scalar(scalar), joined_along_z(self.tiles_with(scalar)));
            self.backend.forget(field);
            self.backend.request(Source::Field(field), &blocks);
        }
    }

    /// The half tiles of faces that are in or beside a tile with any of `scalars`.
    fn request_velocity(&mut self, scalars: &[Scalar]) {
        let (cells, half) = (Block::domain(self.boundary().layout()), TILE / 2);
        let faces = Block { high: cells.high + 1, ..cells };
        let all = Block { low: IVec3::ZERO, high: (faces.high + half - 1) / half };
        let mut is_near = vec![false; all.volume() as usize];
        for tile in scalars.iter().flat_map(|&scalar| self.tiles_with(scalar)) {
            let near = Block { low: tile.low / half - 1, high: tile.low / half + 3 }.overlap(all);
            near.into_iter()
                .flat_map(Block::cells)
                .for_each(|own| is_near[all.offset_of(own)] = true);
        }
        let near = faces.pieces(half).zip(is_near).filter(|(_, is_near)| *is_near);
        let blocks = joined_along_z(near.map(|(block, _)| block));
        for field in FieldId::VELOCITY {
            self.backend.request(Source::Field(field), &blocks);
        }
    }
}
