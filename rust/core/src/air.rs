//! The state of a simulation, and the body force on it.

use glam::Vec3;
use rayon::prelude::*;

use crate::field::{Field, Layout};
use crate::simd::vectorised;
use crate::velocity::Velocity;

/// Smoke, heat and fuel are 0 in solids and in the padding.
pub struct Air {
    pub velocity: Velocity,
    pub density: Field,
    pub temperature: Field,
    /// None until there is fuel.
    pub fire: Option<Fire>,
    /// The density times what the smoke's colour lacks of white, in red, green and blue. None while
    /// all smoke is white.
    pub tint: Option<[Field; 3]>,
}

pub struct Fire {
    pub fuel: Field,
    /// How fiercely it burnt in the last step, from 0 to about 1.
    pub flame: Field,
    /// The divergence that a flame of 1 gave the air in that step.
    pub swelling: f32,
}

impl Air {
    pub fn new(layout: Layout) -> Self {
        Self {
            velocity: Velocity::new(layout),
            density: Field::new(layout),
            temperature: Field::new(layout),
            fire: None,
            tint: None,
        }
    }

    /// The fire's fields, which are allocated at the first call.
    pub fn fire_mut(&mut self) -> &mut Fire {
        let layout = self.density.layout;
        self.fire.get_or_insert_with(|| Fire {
            fuel: Field::new(layout),
            flame: Field::new(layout),
            swelling: 0.0,
        })
    }

    /// The tint, which is allocated at the first call.
    pub fn tint_mut(&mut self) -> &mut [Field; 3] {
        let layout = self.density.layout;
        self.tint.get_or_insert_with(|| [(); 3].map(|()| Field::new(layout)))
    }

    /// Whether a cell has any smoke or fuel.
    pub fn holds_matter(&self, cell: usize) -> bool {
        let fuel = self.fire.as_ref().map_or(0.0, |fire| fire.fuel.data[cell]);
        self.density.data[cell] > 0.0 || fuel > 0.0
    }

    /// Whether all its smoke, heat and fuel are numbers.
    pub fn is_finite(&self) -> bool {
        let fuel = self.fire.as_ref().map_or(0.0, |fire| fire.fuel.largest());
        (self.density.largest() + self.temperature.largest() + fuel).is_finite()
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

/// The colour of the smoke in a cell. Clear air is white.
#[inline]
pub fn color(density: &Field, tint: &[Field; 3], cell: usize) -> Vec3 {
    let (density, tint) = (density.data[cell], Vec3::from(tint.each_ref().map(|t| t.data[cell])));
    if density > 0.0 { (1.0 - tint / density).clamp(Vec3::ZERO, Vec3::ONE) } else { Vec3::ONE }
}

/// The nearest tint that gives a colour from 0 to 1.
#[inline(always)]
pub fn held_tint(tint: f32, density: f32) -> f32 {
    tint.min(density).max(0.0)
}
