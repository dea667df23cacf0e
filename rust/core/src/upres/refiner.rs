//! The work on the fine voxels, which a device can take over.

use std::sync::atomic::{AtomicBool, Ordering};

use glam::{Vec3A, Vec4};
use rayon::prelude::*;

use super::eddies::{Eddies, Eddy};
use super::flow::Table;
use super::homes::{Homes, interpolate};
use super::noise::Octave;
use super::rows::Rows;
use crate::simd::vectorised;
use crate::{Error, Field, go_on};

/// One frame's stirring. Lengths are in coarse voxels.
#[derive(Clone, Copy)]
pub struct Stirring<'a> {
    /// The voxels that have eddies after it.
    pub rows: &'a Rows,
    /// The way back, and the share of the eddies that turn over.
    pub carriage: &'a Table,
    pub octaves: &'a [Octave],
    /// How far an eddy moves the air in its life.
    pub reach: f32,
    pub longest_shift: f32,
}

/// Holds the eddies, in the order of the rows that it was last given.
pub trait Refiner: Send + Sync {
    fn stir(&mut self, stirring: &Stirring, cancel: &AtomicBool) -> Result<(), Error>;

    /// For each voxel in turn, the value of each of `fields` where its shift points.
    fn read(
        &self,
        fields: &[&Field],
        homes: &Homes,
        cancel: &AtomicBool,
    ) -> Result<Vec<f32>, Error>;

    fn eddies(&self) -> Result<Vec<Eddy>, Error>;

    fn set_eddies(&mut self, rows: &Rows, eddies: Vec<Eddy>);
}

pub struct OnCpu {
    pub tile: Vec<Vec4>,
    pub eddies: Eddies,
}

impl Refiner for OnCpu {
    fn stir(&mut self, stirring: &Stirring, cancel: &AtomicBool) -> Result<(), Error> {
        let mut values = vec![[Vec4::ZERO; 2]; stirring.rows.count];
        let slabs = stirring.rows.slabs(&mut values, 1).filter(|_| !cancel.load(Ordering::Relaxed));
        slabs.for_each(|(x, out)| vectorised!(_ => self.eddies.stir(&self.tile, stirring, x, out)));
        self.set_eddies(stirring.rows, values);
        go_on(cancel)
    }

    fn read(
        &self,
        fields: &[&Field],
        homes: &Homes,
        cancel: &AtomicBool,
    ) -> Result<Vec<f32>, Error> {
        let Eddies { rows, values: eddies } = &self.eddies;
        let mut values = vec![0.0; rows.count * fields.len()];
        let slabs = rows.slabs(&mut values, fields.len());
        slabs.filter(|_| !cancel.load(Ordering::Relaxed)).for_each(|(x, out)| {
            let voxels = rows.voxels(x).zip(rows.slab(x));
            for ((voxel, place), out) in voxels.zip(out.chunks_exact_mut(fields.len())) {
                let goal = rows.centre(voxel) + Vec3A::from_vec4(eddies[place][0]);
                let home = homes.of(voxel / rows.factors, Some(place));
                if let Some(corners) = home.and_then(|home| homes.corners(home, goal)) {
                    out.iter_mut().zip(fields).for_each(|(out, f)| *out = interpolate(f, corners));
                }
            }
        });
        go_on(cancel).map(|()| values)
    }

    fn eddies(&self) -> Result<Vec<Eddy>, Error> {
        Ok(self.eddies.values.clone())
    }

    fn set_eddies(&mut self, rows: &Rows, values: Vec<Eddy>) {
        self.eddies = Eddies { rows: rows.clone(), values };
    }
}
