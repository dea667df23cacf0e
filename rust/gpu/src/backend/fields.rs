//! A simulation's fields, as they live on the device.

use std::ops::Index;
use std::sync::OnceLock;

use smokewalk_core::fields::{FieldId, VelocityId};
use smokewalk_core::{Error, Field, Scalar};

use crate::lattice::{Faces, Lattice};
use crate::{Buffer, kernels};

pub struct Fields {
    pub lattice: Lattice,
    pub velocity: Faces,
    pub scratch: [Buffer; 4],
    /// The rest are allocated at their first use.
    copies: [OnceLock<Faces>; VelocityId::KEPT],
    scalars: [OnceLock<Buffer>; Scalar::ALL.len()],
    pressure: OnceLock<Buffer>,
    map: [OnceLock<Buffer>; FieldId::OF_MAP],
    wide: OnceLock<Buffer>,
}

impl Fields {
    pub fn new(lattice: &Lattice) -> Self {
        let [u, v, w, scratch @ ..] = [(); 7].map(|()| lattice.field());
        let (copies, scalars, pressure, map, wide) = Default::default();
        Self {
            lattice: lattice.clone(),
            velocity: [u, v, w],
            scratch,
            copies,
            scalars,
            pressure,
            map,
            wide,
        }
    }

    pub fn faces(&self, velocity: VelocityId) -> &Faces {
        match velocity.kept_index() {
            Some(copy) => self.copies[copy].get_or_init(|| [(); 3].map(|()| self.lattice.field())),
            None => &self.velocity,
        }
    }

    /// Exchanges the current velocity with another.
    pub fn swap_velocity(&mut self, other: VelocityId) {
        self.faces(other);
        if let Some(faces) = other.kept_index().and_then(|copy| self.copies[copy].get_mut()) {
            std::mem::swap(faces, &mut self.velocity);
        }
    }

    /// Frees the scratch, for good.
    pub fn drop_scratch(&mut self) {
        (self.scratch, self.wide) = ([(); 4].map(|()| self.lattice.gpu.zeros(0)), OnceLock::new());
    }

    /// Scratch with four numbers a cell. Its padding stays 0.
    pub fn wide(&self) -> &Buffer {
        self.wide.get_or_init(|| self.lattice.wide_field())
    }

    pub fn of(&self, field: FieldId) -> &Buffer {
        match field {
            FieldId::Velocity(axis) => &self.velocity[axis],
            FieldId::Scalar(scalar) => &self[scalar],
            FieldId::KeptVelocity(velocity, axis) => &self.faces(velocity)[axis],
            _ => {
                let slot = field.map_index().map_or(&self.pressure, |at| &self.map[at]);
                slot.get_or_init(|| self.lattice.field())
            }
        }
    }

    /// A copy of one of its buffers on the host.
    pub fn read(&self, buffer: &Buffer) -> Result<Field, Error> {
        let mut values = Field::zeros(self.lattice.layout.dims);
        self.lattice.gpu.read_into(buffer, &mut values.data).map(|()| values)
    }

    /// A scalar, if it is in use.
    pub fn get(&self, scalar: Scalar) -> Option<&Buffer> {
        self.scalars[scalar as usize].get()
    }

    /// Holds a tint between 0 and the density.
    pub fn clamp_to_density(&self, tint: Scalar) {
        let (count, density) = (self.lattice.layout.len(), &self[Scalar::Density]);
        kernels::ClampTint { tint: &self[tint], density, count: count as i32 }
            .launch(&self.lattice.gpu, count);
    }
}

impl Index<Scalar> for Fields {
    type Output = Buffer;

    fn index(&self, scalar: Scalar) -> &Buffer {
        self.scalars[scalar as usize].get_or_init(|| self.lattice.field())
    }
}
