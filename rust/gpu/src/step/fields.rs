//! A simulation's fields, as they live on the device.

use std::sync::OnceLock;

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
    /// None until there is fuel.
    pub fire: OnceLock<Fire>,
    /// The divergence that a flame of 1 gave the air in the last step.
    pub swelling: f32,
    /// None while all smoke is white.
    pub tint: OnceLock<[Buffer; 3]>,
    pub scratch: [Buffer; 4],
    /// Scratch with four numbers a cell. Its padding stays 0.
    pub wide: Buffer,
    peak: Buffer,
}

pub struct Fire {
    pub fuel: Buffer,
    pub flame: Buffer,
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
            fire: OnceLock::new(),
            swelling: 0.0,
            tint: OnceLock::new(),
            scratch,
            wide,
            peak,
        }
    }

    /// The fuel, which is allocated with the flame at the first call.
    pub fn fuel(&self) -> &Buffer {
        let field = || self.lattice.field();
        &self.fire.get_or_init(|| Fire { fuel: field(), flame: field() }).fuel
    }

    /// The tint, which is allocated at the first call.
    pub fn tint(&self) -> &[Buffer; 3] {
        self.tint.get_or_init(|| [(); 3].map(|()| self.lattice.field()))
    }

    /// The flame and the divergence where it is 1, if it makes the air swell.
    pub fn flames(&self) -> Option<(&Buffer, f32)> {
        self.fire.get().filter(|_| self.swelling > 0.0).map(|fire| (&fire.flame, self.swelling))
    }

    /// The fields on the cells that exist.
    pub fn matter(&self) -> impl Iterator<Item = &Buffer> {
        let fire = self.fire.get().into_iter().flat_map(|fire| [&fire.fuel, &fire.flame]);
        let tint = self.tint.get().into_iter().flatten();
        [&self.density, &self.temperature].into_iter().chain(fire).chain(tint)
    }

    fn saved(&self) -> impl Iterator<Item = &Buffer> {
        self.velocity.iter().chain(self.matter())
    }

    pub fn upload(&mut self, air: &mut Air) {
        if let Some(fire) = &air.fire {
            self.fuel();
            self.swelling = fire.swelling;
        }
        if air.tint.is_some() {
            self.tint();
        }
        self.saved()
            .zip(on_host(air))
            .for_each(|(own, host)| self.lattice.gpu.write(own, &host.data));
    }

    pub fn download(&self, air: &mut Air) -> Result<(), Error> {
        if self.fire.get().is_some() {
            air.fire_mut().swelling = self.swelling;
        }
        if self.tint.get().is_some() {
            air.tint_mut();
        }
        self.saved()
            .zip(on_host(air))
            .try_for_each(|(own, host)| self.lattice.gpu.read_into(own, &mut host.data))
    }

    pub fn download_matter(&self, air: &mut Air) -> Result<(), Error> {
        if let Some(fire) = self.fire.get() {
            self.lattice.gpu.read_into(&fire.fuel, &mut air.fire_mut().fuel.data)?;
        }
        self.lattice.gpu.read_into(&self.density, &mut air.density.data)
    }

    pub fn of(&self, quantity: Quantity) -> Option<&Buffer> {
        match quantity {
            Quantity::Velocity(axis) => Some(&self.velocity[axis]),
            Quantity::Temperature => Some(&self.temperature),
            Quantity::Density => Some(&self.density),
            Quantity::Fuel => self.fire.get().map(|fire| &fire.fuel),
            Quantity::Tint(part) => self.tint.get().map(|tint| &tint[part]),
        }
    }

    /// Holds a tint to what gives a colour from 0 to 1.
    pub fn hold(&self, tint: &Buffer) {
        let count = self.lattice.layout.len();
        self.lattice.gpu.launch("hold_tint", count, args![tint, &self.density, count as i32]);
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
    let fire = air.fire.iter_mut().flat_map(|fire| [&mut fire.fuel, &mut fire.flame]);
    let always = air.velocity.0.iter_mut().chain([&mut air.density, &mut air.temperature]);
    always.chain(fire).chain(air.tint.iter_mut().flatten())
}
