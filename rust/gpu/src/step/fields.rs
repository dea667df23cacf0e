//! A simulation's fields, as they live on the device.

use glam::Vec3;
use smokewalk_core::air::Air;
use smokewalk_core::diffusion::Quantity;
use smokewalk_core::{Error, Field};

use crate::lattice::{Faces, Lattice, side_bits};
use crate::{Buffer, args};

pub struct Fields {
    pub lattice: Lattice,
    pub velocity: Faces,
    pub density: Buffer,
    pub temperature: Buffer,
    pub scratch: [Buffer; 4],
    /// Scratch with four numbers a cell. Its padding stays 0.
    pub wide: Buffer,
    peak: Buffer,
}

impl Fields {
    pub fn new(lattice: &Lattice) -> Self {
        let [u, v, w, density, temperature, scratch @ ..] = [(); 9].map(|()| lattice.field());
        let (wide, peak) = (lattice.wide_field(), lattice.gpu.zeros(1));
        Self {
            lattice: lattice.clone(),
            velocity: [u, v, w],
            density,
            temperature,
            scratch,
            wide,
            peak,
        }
    }

    fn saved(&self) -> impl Iterator<Item = &Buffer> {
        self.velocity.iter().chain([&self.density, &self.temperature])
    }

    pub fn upload(&self, air: &mut Air) {
        self.saved()
            .zip(on_host(air))
            .for_each(|(own, host)| self.lattice.gpu.write(own, &host.data));
    }

    pub fn download(&self, air: &mut Air) -> Result<(), Error> {
        self.saved()
            .zip(on_host(air))
            .try_for_each(|(own, host)| self.lattice.gpu.read_into(own, &mut host.data))
    }

    pub fn of(&self, quantity: Quantity) -> &Buffer {
        match quantity {
            Quantity::Velocity(axis) => &self.velocity[axis],
            Quantity::Temperature => &self.temperature,
            Quantity::Density => &self.density,
        }
    }

    /// u += `weight` ρ + `lift` T, and stops the flow across the closed sides.
    pub fn accelerate(&self, weight: Vec3, lift: Vec3, closed_sides: [bool; 6]) {
        let (Self { lattice, density, temperature, .. }, closed) = (self, side_bits(closed_sides));
        for (axis, faces) in self.velocity.iter().enumerate() {
            if weight[axis] != 0.0
                || lift[axis] != 0.0
                || closed_sides[2 * axis..][..2].contains(&true)
            {
                let arguments = args![
                    density,
                    temperature,
                    faces,
                    lattice.dims,
                    axis as i32,
                    closed,
                    weight[axis],
                    lift[axis]
                ];
                lattice.gpu.launch("buoyancy", lattice.nodes(Some(axis)), arguments);
            }
        }
    }

    pub fn top_speed(&self) -> Result<f32, Error> {
        let Self { lattice, peak, .. } = self;
        lattice.gpu.clear(peak);
        self.velocity
            .iter()
            .for_each(|faces| lattice.raise_peak(faces, lattice.layout.len(), peak, 0));
        Ok(lattice.gpu.read(peak, 1)?[0])
    }
}

fn on_host(air: &mut Air) -> impl Iterator<Item = &mut Field> {
    air.velocity.0.iter_mut().chain([&mut air.density, &mut air.temperature])
}
