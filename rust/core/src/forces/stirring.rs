//! The forces that act only where there is smoke, heat or fuel: confinement, turbulence and the
//! force fields. On all the air alike, the projection would take most of a field away.

use std::ops::Range;

use fearless_simd::prelude::*;
use glam::{Vec3, Vec3A};
use rayon::prelude::*;

use super::confinement::{Spin, unit_speed};
use super::fields::{PlacedField, Pull};
use super::rows::{Rows, Slabs, slabs};
use super::waves::{Noise, Tables, WAVES, Wave};
use crate::air::Air;
use crate::field::{Field, MAX_LANES};
use crate::simd::{load, store, vectorised};
use crate::simulation::Step;

/// The forces grow from nothing to their whole between these amounts of smoke, heat or fuel.
const PRESENCE: [f32; 2] = [0.001, 0.05];

/// Their numbers for one step.
#[derive(Default)]
pub struct Stirring {
    /// Confinement's c in voxels a second, and what a full flame adds to it.
    pub confinement: f32,
    pub flame_confinement: f32,
    /// Turbulence's impulse, in voxels a second.
    pub waves: Option<Box<[Wave; WAVES]>>,
    pub fields: Vec<PlacedField>,
}

impl Stirring {
    pub fn new(step: &Step, age: f64) -> Self {
        let (config, forces) = (step.config, &step.frame.forces);
        let voxel_size = config.grid.voxel_size;
        let noise = Noise {
            seeds: [config.seed, 0],
            anchor: Vec3::ZERO,
            size: forces.turbulence_size,
            age,
            strength: forces.turbulence / voxel_size * step.seconds,
        };
        let placed = forces.fields.iter().filter_map(|field| PlacedField::new(field, config));
        Self {
            confinement: forces.vorticity_confinement * unit_speed(voxel_size),
            flame_confinement: forces.flame_vorticity * unit_speed(voxel_size),
            waves: (forces.turbulence > 0.0).then(|| Box::new(noise.waves(&config.grid))),
            fields: placed.collect(),
        }
    }

    pub fn confines(&self, has_fire: bool) -> bool {
        self.confinement > 0.0 || (has_fire && self.flame_confinement > 0.0)
    }

    /// Whether it does anything outside the flame.
    pub fn acts_on_smoke(&self) -> bool {
        self.confinement > 0.0 || self.waves.is_some() || !self.fields.is_empty()
    }

    pub fn push(&self, air: &mut Air, step: &Step, impulses: &mut [Field; 3]) {
        let (fire, confines) = (air.fire.as_ref(), self.confines(air.fire.is_some()));
        if !confines && !self.acts_on_smoke() {
            return;
        }
        // What earlier forces left on the closed sides is no motion.
        air.velocity.close(step.config.closed_sides);
        let mut matter = vec![&air.density, &air.temperature];
        matter.extend(fire.map(|fire| &fire.fuel));
        let rows = match fire {
            Some(fire) if !self.acts_on_smoke() => Rows::above(&[&fire.flame], 0.0),
            _ => Rows::above(&matter, PRESENCE[0]),
        };
        let tables = |waves: &Option<Box<_>>| {
            waves.as_deref().map(|waves| Tables::new(waves, step.config.grid.dims))
        };
        let pass = Pass {
            stirring: self,
            air,
            step,
            matter,
            spin: confines
                .then(|| Spin::new(&air.velocity, &rows, &step.passage.clearance, impulses)),
            turbulence: tables(&self.waves),
            noises: self.fields.iter().map(|field| tables(&field.waves)).collect(),
        };
        let [_, ny, nz] = step.config.grid.dims;
        slabs(impulses).enumerate().for_each(|(x, mut out)| {
            let row = || vec![0.0; nz + MAX_LANES];
            let mut work =
                Work { presence: row(), noise: [row(), row(), row()], pulls: Vec::new() };
            vectorised!(simd => {
                for y in (0..ny).filter(|&y| !rows.row(x, y).is_empty()) {
                    pass.swirl(simd, (x, y, rows.row(x, y)), &mut work, &mut out);
                    if !self.fields.is_empty() {
                        pass.blow(simd, (x, y, rows.row(x, y)), &mut work, &mut out);
                    }
                }
            });
        });
        rows.spread(impulses, &step.passage.after.links, &mut air.velocity);
    }
}

/// What every row reads.
struct Pass<'a> {
    stirring: &'a Stirring,
    air: &'a Air,
    step: &'a Step<'a>,
    /// The fields that count towards presence.
    matter: Vec<&'a Field>,
    spin: Option<Spin>,
    turbulence: Option<Tables>,
    /// For each force field.
    noises: Vec<Option<Tables>>,
}

/// Room for one row.
struct Work {
    presence: Vec<f32>,
    noise: [Vec<f32>; 3],
    pulls: Vec<Pull>,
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
        let (layout, zero) = (self.air.density.layout, S::f32s::splat(simd, 0.0));
        if let Some(tables) = &self.turbulence {
            tables.row(simd, (x, y, span.clone()), &mut work.noise);
        }
        for z in span.clone().step_by(S::f32s::LEN) {
            let (at, own) = (layout.row(x, y) + z, layout.row_in_slab(y) + z);
            let mut amount = zero;
            for field in &self.matter {
                amount = amount.max(load(simd, &field.data, at).abs());
            }
            let presence =
                ((amount - PRESENCE[0]) * (PRESENCE[1] - PRESENCE[0]).recip()).max(0.0).min(1.0);
            presence.store_slice(&mut work.presence[z..z + S::f32s::LEN]);

            let (mut kick, mut speed) = ([zero; 3], zero + self.stirring.confinement);
            if let Some(spin) = &self.spin {
                let curl =
                    [load(simd, out[0], own), load(simd, out[1], own), load(simd, out[2], own)];
                kick = spin.kick(simd, at, curl, self.step.seconds);
                if let Some(fire) = &self.air.fire {
                    speed +=
                        load(simd, &fire.flame.data, at).min(1.0) * self.stirring.flame_confinement;
                }
            }
            for (axis, kick) in kick.into_iter().enumerate() {
                let noise =
                    if self.turbulence.is_some() { load(simd, &work.noise[axis], z) } else { zero };
                store(simd, (kick * speed + noise) * presence, out[axis], own, span.end - z);
            }
        }
    }

    /// Adds the force fields' impulse.
    #[inline(always)]
    fn blow<S: Simd>(
        &self,
        simd: S,
        (x, y, span): (usize, usize, Range<usize>),
        Work { presence, noise, pulls }: &mut Work,
        out: &mut Slabs,
    ) {
        let (layout, voxel_size) = (self.air.density.layout, self.step.config.grid.voxel_size);
        pulls.clear();
        pulls.resize(span.len(), Pull::default());
        for (field, tables) in self.stirring.fields.iter().zip(&self.noises) {
            if let Some(tables) = tables {
                tables.row(simd, (x, y, span.clone()), noise);
            }
            for (pull, z) in pulls.iter_mut().zip(span.clone()).filter(|&(_, z)| presence[z] > 0.0)
            {
                let cell = Vec3A::new(x as f32, y as f32, z as f32);
                let noise = Vec3A::new(noise[0][z], noise[1][z], noise[2][z]);
                field.add_to(pull, cell, voxel_size, noise, presence[z]);
            }
        }
        for (pull, z) in pulls.iter().zip(span) {
            let velocity =
                || Vec3A::from(self.air.velocity.at_centre(layout.row(x, y) + z)) * voxel_size;
            let impulse = pull.impulse(velocity, self.step.seconds) / voxel_size;
            for (out, impulse) in out.iter_mut().zip(impulse.to_array()) {
                out[layout.row_in_slab(y) + z] += impulse;
            }
        }
    }
}
