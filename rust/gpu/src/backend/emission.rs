//! What the emitters give and the outflows take, on the device.

use std::sync::atomic::AtomicBool;

use glam::{IVec3, Vec3};
use smokewalk_core::backend::EmissionPasses;
use smokewalk_core::emission::{EMPTYING_COVER, Emission};
use smokewalk_core::fields::Supply;
use smokewalk_core::projection as host;
use smokewalk_core::{Error, Grid, Scalar};

use super::Fields;
use super::coverage::Covers;
use crate::lattice::{Lattice, List, int4};
use crate::projection::Transform;
use crate::{Buffer, kernels};

pub struct Covered<'a> {
    pub fields: &'a Fields,
    pub covers: Covers<'a>,
    /// Starts with the flags of the boundary's links.
    pub links: &'a Buffer,
    pub grid: &'a Grid,
}

impl EmissionPasses for Covered<'_> {
    fn add_supply(&mut self, scalar: Scalar, Supply { amount, limit }: Supply, absolute: bool) {
        let (lattice, field) = (&self.fields.lattice, &self.fields[scalar]);
        let Covers { sums, bare, cover_scale, is_weighted, .. } = self.covers;
        kernels::DepositSupply {
            sums,
            bare,
            field,
            dims: lattice.dims,
            amount,
            limit,
            cover_scale,
            is_weighted,
            is_absolute: absolute.into(),
        }
        .launch(&lattice.gpu, lattice.nodes(None));
    }

    fn add_smoke_and_heat(&mut self, emission: &Emission) {
        let (Lattice { gpu, dims, .. }, cells) =
            (&self.fields.lattice, self.fields.lattice.nodes(None));
        let [density, temperature] =
            [Scalar::Density, Scalar::Temperature].map(|own| &self.fields[own]);
        let Covers { sums, bare, cover_scale, is_weighted, .. } = self.covers;
        let (amount, limit, is_absolute) =
            (emission.amount, emission.limit.min(f32::MAX), emission.absolute.into());
        if emission.tint != Vec3::ZERO {
            let [red, green, blue] = Scalar::TINTS.map(|tint| &self.fields[tint]);
            let tint = emission.tint.extend(0.0).to_array();
            kernels::DepositTint {
                sums,
                density,
                red,
                green,
                blue,
                dims: *dims,
                tint,
                amount,
                limit,
                cover_scale,
                is_absolute,
            }
            .launch(gpu, cells);
        }
        kernels::DepositCells {
            sums,
            bare,
            density,
            temperature,
            dims: *dims,
            smoke: [amount, limit, emission.temperature, emission.heating],
            seconds: emission.reach.seconds,
            cover_scale,
            is_weighted,
            is_absolute,
        }
        .launch(gpu, cells);
    }

    fn drive(&mut self, emission: &Emission) {
        let Self { fields: Fields { lattice, velocity, .. }, links, .. } = *self;
        let Covers { sums, bare, cover_scale, is_weighted, speed } = self.covers;
        let waves = emission.swirl.iter().flat_map(|swirl| swirl.waves);
        let waves = waves.map(|(vector, phase, amplitude)| {
            [vector.extend(phase), amplitude.extend(0.0)].map(|v| v.to_array())
        });
        let waves = List::of(&lattice.gpu, &waves.collect::<Vec<_>>());
        for (axis, faces) in velocity.iter().enumerate() {
            kernels::DepositFaces {
                sums,
                bare,
                walls: links,
                waves: &waves.buffer,
                faces,
                dims: lattice.dims,
                axis: axis as i32,
                wave_count: waves.count as i32,
                velocity: emission.velocity[axis],
                inherited: speed,
                drag_rate: emission.drag_rate,
                seconds: emission.reach.seconds,
                cover_scale,
                is_weighted,
            }
            .launch(&lattice.gpu, lattice.nodes(Some(axis)));
        }
    }

    fn add_vorticity(&mut self, vorticity: Vec3, _: &AtomicBool) -> Result<(), Error> {
        let Fields { lattice, velocity, scratch: [potential, ..], .. } = self.fields;
        let (Lattice { gpu, dims, layout, .. }, Covers { sums, cover_scale, .. }) =
            (lattice, &self.covers);
        let transform = host::Transform::new(*layout, self.grid.walls([false; 6]));
        let transform = Transform::new(lattice, transform.into());
        kernels::VorticityCharges {
            covers: sums,
            charges: potential,
            count: layout.len() as i32,
            cover_scale: *cover_scale,
        }
        .launch(gpu, layout.len());
        transform.potential(potential, &gpu.zeros(transform.spectrum_length()));
        let reach = int4(IVec3::ONE.with_y(i32::from(!self.grid.planar)));
        for (axis, faces) in velocity.iter().enumerate() {
            kernels::VorticityFaces {
                potential,
                faces,
                dims: *dims,
                reach,
                vorticity: vorticity.extend(0.0).to_array(),
                axis: axis as i32,
            }
            .launch(gpu, lattice.nodes(Some(axis)));
        }
        Ok(())
    }

    fn clear(&mut self, scalar: Scalar) {
        let (Lattice { gpu, layout, .. }, field) = (&self.fields.lattice, &self.fields[scalar]);
        let Covers { sums, cover_scale, .. } = self.covers;
        kernels::ClearCovered {
            sums,
            field,
            count: layout.len() as i32,
            emptying: EMPTYING_COVER * cover_scale,
        }
        .launch(gpu, layout.len());
    }
}
