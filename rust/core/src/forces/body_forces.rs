//! The forces that act only where there is smoke, heat or fuel: confinement, turbulence and the
//! force fields. On all the air alike, the projection would take most of a field away.

use std::ops::Range;

use fearless_simd::prelude::*;
use glam::{Vec3, Vec3A};
use rayon::prelude::*;

use super::confinement::{Curl, saturation_time, unit_speed};
use super::fields::{FieldForce, PlacedField};
use super::rows::{Rows, Slabs, slabs};
use super::waves::{Noise, Tables, WAVES, Wave};
use crate::fields::{FluidState, Scalar};
use crate::grid::{Field, MAX_LANES};
use crate::simd::{load, store, vectorised};
use crate::time_step::Step;

/// The forces grow from nothing to their whole between these amounts of smoke, heat or fuel.
pub const PRESENCE: [f32; 2] = [0.001, 0.05];

/// Their numbers for one step.
#[derive(Default)]
pub struct BodyForces {
    /// Confinement's c in voxels a second.
    pub confinement: f32,
    /// What a full flame adds to that.
    pub flame_confinement: f32,
    /// Confinement grows no further with a curl above the inverse of this time.
    pub saturation: f32,
    /// Turbulence's impulse, in voxels a second.
    pub waves: Option<Box<[Wave; WAVES]>>,
    /// The force fields.
    pub fields: Vec<PlacedField>,
}

impl BodyForces {
    pub(crate) fn new(step: &Step, age: f64) -> Self {
        let (domain, forces) = (step.domain, &step.frame.forces);
        let voxel_size = domain.grid.voxel_size;
        let noise = Noise {
            seeds: [domain.seed, 0],
            anchor: Vec3::ZERO,
            size: forces.turbulence_size,
            age,
            strength: forces.turbulence / voxel_size * step.seconds,
        };
        let placed = forces.fields.iter().filter_map(|field| PlacedField::new(field, domain));
        Self {
            confinement: forces.vorticity_confinement * unit_speed(voxel_size),
            flame_confinement: forces.flame_vorticity * unit_speed(voxel_size),
            saturation: saturation_time(voxel_size),
            waves: (forces.turbulence > 0.0).then(|| Box::new(noise.waves(&domain.grid))),
            fields: placed.collect(),
        }
    }

    /// Whether any vorticity confinement acts.
    pub fn confines(&self, has_fire: bool) -> bool {
        self.confinement > 0.0 || (has_fire && self.flame_confinement > 0.0)
    }

    /// Whether it does anything outside the flame.
    pub fn acts_on_smoke(&self) -> bool {
        self.confinement > 0.0 || self.waves.is_some() || !self.fields.is_empty()
    }

    pub(crate) fn apply(&self, air: &mut FluidState, step: &Step, impulses: &mut [Field; 3]) {
        let flame = air.scalars.get(Scalar::Flame);
        let confines = self.confines(flame.is_some());
        let contents = [Scalar::Density, Scalar::Temperature, Scalar::Fuel];
        let contents: Vec<_> =
            contents.into_iter().filter_map(|scalar| air.scalars.get(scalar)).collect();
        let rows = match flame {
            Some(flame) if !self.acts_on_smoke() => Rows::above(&[flame], 0.0),
            _ => Rows::above(&contents, PRESENCE[0]),
        };
        let tables = |waves: &Option<Box<_>>| {
            waves.as_deref().map(|waves| Tables::new(waves, step.domain.grid.dims))
        };
        let pass = Pass {
            body_forces: self,
            air,
            step,
            contents,
            confinement: confines
                .then(|| Curl::new(&air.velocity, &rows, step.boundaries.clearance(), impulses)),
            turbulence: tables(&self.waves),
            noises: self.fields.iter().map(|field| tables(&field.waves)).collect(),
        };
        let [_, ny, nz] = step.domain.grid.dims;
        slabs(impulses).enumerate().for_each(|(x, mut out)| {
            let row = || vec![0.0; nz + MAX_LANES];
            let mut work =
                Work { presence: row(), noise: [row(), row(), row()], forces: Vec::new() };
            vectorised!(simd => {
                for y in (0..ny).filter(|&y| !rows.row(x, y).is_empty()) {
                    pass.swirl(simd, (x, y, rows.row(x, y)), &mut work, &mut out);
                    if !self.fields.is_empty() {
                        pass.blow(simd, (x, y, rows.row(x, y)), &mut work, &mut out);
                    }
                }
            });
        });
        rows.spread(impulses, &step.boundaries.after.links, &mut air.velocity);
    }
}

/// What every row reads.
struct Pass<'a> {
    body_forces: &'a BodyForces,
    air: &'a FluidState,
    step: &'a Step<'a>,
    /// The fields that count towards presence.
    contents: Vec<&'a Field>,
    confinement: Option<Curl>,
    turbulence: Option<Tables>,
    /// For each force field.
    noises: Vec<Option<Tables>>,
}

/// Room for one row.
struct Work {
    presence: Vec<f32>,
    noise: [Vec<f32>; 3],
    forces: Vec<FieldForce>,
}

impl Pass<'_> {
    /// Finds the presence, and puts confinement's and turbulence's impulse in the place of ω.
    #[inline(always)]
    fn swirl<S: Simd>(
        &self,
        simd: S,
        (x, y, span): (usize, usize, Range<usize>),
        work: &mut Work,
        out: &mut Slabs,
    ) {
        let (layout, zero) = (self.air.velocity.layout(), S::f32s::splat(simd, 0.0));
        if let Some(tables) = &self.turbulence {
            tables.row(simd, (x, y, span.clone()), &mut work.noise);
        }
        for z in span.clone().step_by(S::f32s::LEN) {
            let (at, own) = (layout.row(x, y) + z, layout.row_in_slab(y) + z);
            let mut amount = zero;
            for field in &self.contents {
                amount = amount.max(load(simd, &field.data, at).abs());
            }
            let presence =
                ((amount - PRESENCE[0]) * (PRESENCE[1] - PRESENCE[0]).recip()).max(0.0).min(1.0);
            presence.store_slice(&mut work.presence[z..z + S::f32s::LEN]);

            let (mut impulse, mut speed) = ([zero; 3], zero + self.body_forces.confinement);
            if let Some(confinement) = &self.confinement {
                let curl =
                    [load(simd, out[0], own), load(simd, out[1], own), load(simd, out[2], own)];
                impulse = confinement.impulse(
                    simd,
                    at,
                    curl,
                    [self.step.seconds, self.body_forces.saturation],
                );
                if let Some(flame) = self.air.scalars.get(Scalar::Flame) {
                    speed +=
                        load(simd, &flame.data, at).min(1.0) * self.body_forces.flame_confinement;
                }
            }
            for (axis, impulse) in impulse.into_iter().enumerate() {
                let noise =
                    if self.turbulence.is_some() { load(simd, &work.noise[axis], z) } else { zero };
                store(simd, (impulse * speed + noise) * presence, out[axis], own, span.end - z);
            }
        }
    }

    /// Adds the force fields' impulse.
    #[inline(always)]
    fn blow<S: Simd>(
        &self,
        simd: S,
        (x, y, span): (usize, usize, Range<usize>),
        Work { presence, noise, forces }: &mut Work,
        out: &mut Slabs,
    ) {
        let (layout, voxel_size) = (self.air.velocity.layout(), self.step.domain.grid.voxel_size);
        forces.clear();
        forces.resize(span.len(), FieldForce::default());
        for (field, tables) in self.body_forces.fields.iter().zip(&self.noises) {
            if let Some(tables) = tables {
                tables.row(simd, (x, y, span.clone()), noise);
            }
            for (force, z) in
                forces.iter_mut().zip(span.clone()).filter(|&(_, z)| presence[z] > 0.0)
            {
                let cell = Vec3A::new(x as f32, y as f32, z as f32);
                let noise = Vec3A::new(noise[0][z], noise[1][z], noise[2][z]);
                field.add_to(force, cell, voxel_size, noise, presence[z]);
            }
        }
        for (force, z) in forces.iter().zip(span) {
            let velocity =
                || Vec3A::from(self.air.velocity.at_centre(layout.row(x, y) + z)) * voxel_size;
            let impulse = force.impulse(velocity, self.step.seconds) / voxel_size;
            for (out, impulse) in out.iter_mut().zip(impulse.to_array()) {
                out[layout.row_in_slab(y) + z] += impulse;
            }
        }
    }
}
