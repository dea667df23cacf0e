//! The state of a simulation, and the body force on it.

use glam::Vec3;
use rayon::prelude::*;

use crate::field::{Field, Layout};
use crate::simd::vectorised;
use crate::velocity::Velocity;

/// Smoke and heat are 0 in solids and in the padding.
pub struct Air {
    pub velocity: Velocity,
    pub density: Field,
    pub temperature: Field,
}

impl Air {
    pub fn new(layout: Layout) -> Self {
        Self {
            velocity: Velocity::new(layout),
            density: Field::new(layout),
            temperature: Field::new(layout),
        }
    }

    /// Boussinesq's force: u += Δt g (α ρ − β T). `fall` is Δt g, in voxels a second.
    pub fn add_buoyancy(&mut self, fall: Vec3, smoke_weight: f32, buoyancy: f32) {
        let layout = self.density.layout;
        let sources = [(&self.density, smoke_weight), (&self.temperature, -buoyancy)];
        for (axis, component) in self.velocity.0.iter_mut().enumerate() {
            let [nx, ny, nz] = layout.face_counts(axis);
            for (source, factor) in
                sources.into_iter().filter(|(_, factor)| factor * fall[axis] != 0.0)
            {
                let half = factor * fall[axis] / 2.0;
                component.slabs(nx).enumerate().for_each(|(x, slab)| {
                    vectorised!(_ => {
                        for y in 0..ny {
                            let row = layout.row(x, y);
                            let cells = source.data[row..]
                                .iter()
                                .zip(&source.data[row - layout.strides[axis]..]);
                            let faces = &mut slab[layout.row_in_slab(y)..][..nz];
                            faces
                                .iter_mut()
                                .zip(cells)
                                .for_each(|(face, (a, b))| *face += half * (a + b));
                        }
                    });
                });
            }
        }
    }
}
