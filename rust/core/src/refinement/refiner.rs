//! The work on the fine voxels, which a device can take over.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use glam::{Vec3A, Vec4};
use rayon::prelude::*;

use super::eddies::{Eddies, Eddy};
use super::flow::Table;
use super::noise::Octave;
use super::parent_cells::ParentCells;
use super::rows::Rows;
use crate::simd::vectorised;
use crate::{Error, Field, check_cancel};

/// How the eddies change in one frame. Lengths are in coarse voxels.
#[derive(Clone, Copy)]
pub struct EddyUpdate<'a> {
    /// The voxels that have eddies after it.
    pub rows: &'a Rows,
    /// The way back, and the share of the eddies that turn over.
    pub backtrace: &'a Table,
    /// The noise, from its longest waves to its shortest.
    pub octaves: &'a [Octave],
    /// How far an eddy moves the air in its life.
    pub reach: f32,
    /// The furthest that all eddies together move the air.
    pub longest_shift: f32,
}

/// Holds the eddies, in the order of the rows that it was last given.
pub trait Refiner: Send + Sync {
    /// Carries the eddies along the flow for one frame, and lets them move the air.
    fn advance_eddies(&mut self, update: &EddyUpdate, cancel: &AtomicBool) -> Result<(), Error>;

    /// For each voxel in turn, the value of each of `fields` where its shift points.
    fn read(
        &self,
        fields: &[&Field],
        parents: &ParentCells,
        cancel: &AtomicBool,
    ) -> Result<Vec<f32>, Error>;

    /// A copy of the eddies, for a checkpoint.
    fn eddies(&self) -> Result<Vec<Eddy>, Error>;

    /// The eddies themselves, to be handed to other pieces.
    fn into_eddies(self: Box<Self>) -> Result<Vec<Eddy>, Error> {
        self.eddies()
    }
}

pub struct OnCpu {
    pub tile: Arc<[Vec4]>,
    pub eddies: Eddies,
}

impl Refiner for OnCpu {
    fn advance_eddies(&mut self, update: &EddyUpdate, cancel: &AtomicBool) -> Result<(), Error> {
        let mut values = vec![[Vec4::ZERO; 2]; update.rows.count];
        let slabs = update.rows.slabs(&mut values, 1).filter(|_| !cancel.load(Ordering::Relaxed));
        slabs.for_each(
            |(x, out)| vectorised!(_ => self.eddies.advance_eddies(&self.tile, update, x, out)),
        );
        self.eddies = Eddies { rows: update.rows.clone(), values };
        check_cancel(cancel)
    }

    fn read(
        &self,
        fields: &[&Field],
        parents: &ParentCells,
        cancel: &AtomicBool,
    ) -> Result<Vec<f32>, Error> {
        let Eddies { rows, values: eddies } = &self.eddies;
        let mut values = vec![0.0; rows.count * fields.len()];
        let slabs = rows.slabs(&mut values, fields.len());
        slabs.filter(|_| !cancel.load(Ordering::Relaxed)).for_each(|(x, out)| {
            let voxels = rows.voxels(x).zip(rows.slab(x));
            for ((voxel, place), out) in voxels.zip(out.chunks_exact_mut(fields.len())) {
                let goal = rows.centre(voxel) + Vec3A::from_vec4(eddies[place][0]);
                let parent = parents.of(voxel / rows.factors, Some(place));
                if let Some(corners) = parent.and_then(|parent| parents.corners(parent, goal)) {
                    out.iter_mut().zip(fields).for_each(|(out, f)| *out = corners.interpolate(f));
                }
            }
        });
        check_cancel(cancel).map(|()| values)
    }

    fn eddies(&self) -> Result<Vec<Eddy>, Error> {
        Ok(self.eddies.values.clone())
    }

    fn into_eddies(self: Box<Self>) -> Result<Vec<Eddy>, Error> {
        Ok(self.eddies.values)
    }
}
