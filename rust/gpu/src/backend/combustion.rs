//! Combustion on the device.

use smokewalk_core::Scalar::{self, Flame, Fuel, Temperature};
use smokewalk_core::backend::CombustionPasses;
use smokewalk_core::combustion::Combustion;

use super::Fields;
use crate::lattice::Lattice;
use crate::{Buffer, kernels};

pub struct Fire<'a> {
    pub fields: &'a Fields,
    /// Starts with the flags of the boundary's links.
    pub links: &'a Buffer,
    pub combustion: Combustion,
}

impl Fire<'_> {
    /// Writes the flame, heats the air in it, and takes `taken` of the fuel for a flame of 1.
    fn light(&self, spreads: bool, taken: f32) {
        let Self { fields: Fields { lattice, .. }, links: walls, combustion } = *self;
        let Combustion { ignition, temperature: flame_temperature, .. } = combustion;
        let [flame, fuel, temperature] = [Flame, Fuel, Temperature].map(|own| &self.fields[own]);
        let (Lattice { gpu, dims, layout, .. }, spreads) = (lattice, i32::from(spreads));
        kernels::Ignite {
            fuel,
            temperature,
            walls,
            flame,
            dims: *dims,
            ignition,
            taken: combustion.fuel,
            flame_temperature,
            spreads,
        }
        .launch(gpu, lattice.nodes(None));
        kernels::Burn {
            flame,
            fuel,
            temperature,
            count: layout.len() as i32,
            taken,
            flame_temperature,
        }
        .launch(gpu, layout.len());
    }
}

impl CombustionPasses for Fire<'_> {
    fn spread(&mut self) {
        self.light(true, 0.0);
    }

    fn burn(&mut self, spreads: bool) {
        self.light(spreads, self.combustion.fuel);
    }

    fn add_product(&mut self, scalar: Scalar, gain: f32) {
        let lattice = &self.fields.lattice;
        lattice.combine(
            lattice.layout.len(),
            (1.0, &self.fields[scalar]),
            (gain, &self.fields[Flame]),
        );
    }

    fn add_linear_product(&mut self, scalar: Scalar, gain: f32) {
        let (lattice, fuel, field) =
            (&self.fields.lattice, &self.fields[Fuel], &self.fields[scalar]);
        let (count, taken) = (lattice.layout.len(), self.combustion.fuel);
        kernels::AddLinearProduct { fuel, field, count: count as i32, taken, gain }
            .launch(&lattice.gpu, count);
    }

    fn burn_linearly(&mut self) {
        let Combustion { fuel: taken, ignition: low, temperature: high, .. } = self.combustion;
        let [flame, fuel, temperature] = [Flame, Fuel, Temperature].map(|own| &self.fields[own]);
        let (gpu, count) = (&self.fields.lattice.gpu, self.fields.lattice.layout.len());
        kernels::BurnLinearly { flame, fuel, temperature, count: count as i32, taken, low, high }
            .launch(gpu, count);
    }
}
