//! The `cached` diffusion: ∂w/∂t = ∇²w for a time νΔt, here always in square voxels.
//!
//! The [`heat`] equation is solved on the lattice, exactly in time. In the open that is the blur by
//! the discrete Gaussian, whose variance is 2νΔt however small that is. [`walls`] cut its links where
//! lines meet them, so nothing diffuses through one, however thin.
//!
//! A [`layer`] thinner than two voxels is more than the lattice can hold, and there the paper's
//! space-time walk gives the values. A simulation leaves that out: its layer grows over many short
//! steps, and what it needs from each is the flux into the wall, which the lattice has and the values
//! at voxel centres do not.

mod heat;
mod layer;
mod walls;

use std::sync::{Arc, Weak};

pub use self::heat::Heat;
pub use self::layer::diffuse_once;
use self::walls::{Hold, Walls};
use crate::Error;
use crate::air::{Air, held_tint};
use crate::field::Field;
use crate::geometry::Boundary;
use crate::projection::impose_walls;
use crate::simulation::Step;

/// One of a simulation's fields.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Quantity {
    Velocity(usize),
    Temperature,
    Density,
    Fuel,
    /// Red, green or blue.
    Tint(usize),
}

impl Quantity {
    pub fn of(self, air: &mut Air) -> Option<&mut Field> {
        match self {
            Self::Velocity(axis) => Some(&mut air.velocity.0[axis]),
            Self::Temperature => Some(&mut air.temperature),
            Self::Density => Some(&mut air.density),
            Self::Fuel => air.fire.as_mut().map(|fire| &mut fire.fuel),
            Self::Tint(part) => air.tint.as_mut().map(|tint| &mut tint[part]),
        }
    }

    /// Holds smoke and fuel at 0 or more, and a colour from 0 to 1.
    pub fn bound(self, air: &mut Air) {
        let dims = air.density.layout.dims;
        if let (Self::Tint(part), Some(tint)) = (self, &mut air.tint) {
            tint[part].update(dims, |cell, tint| held_tint(tint, air.density.data[cell]));
        } else if let (Self::Density | Self::Fuel, Some(field)) = (self, self.of(air)) {
            field.update(dims, |_, amount| amount.max(0.0));
        }
    }
}

/// Diffuses a simulation's fields. It keeps their equations while the obstacles stand still.
#[derive(Default)]
pub struct Diffuser {
    boundary: Weak<Boundary>,
    /// For the faces across each axis, and for the cells.
    heats: [Option<Arc<Heat>>; 4],
}

impl Diffuser {
    /// The fields that diffuse in `step`, each with its equation and its time. The air may not
    /// have all of them.
    pub fn plan(&mut self, step: &Step) -> Vec<(Quantity, Arc<Heat>, f64)> {
        let (Step { config, frame, seconds, .. }, boundary) = (*step, &step.passage.after);
        if !self.boundary.ptr_eq(&Arc::downgrade(boundary)) {
            *self = Self { boundary: Arc::downgrade(boundary), ..Self::default() };
        }
        let axes = (0..3).filter(|&axis| axis != 1 || !boundary.is_flat());
        let fields = axes
            .map(|axis| (Quantity::Velocity(axis), frame.viscosity))
            .chain([(Quantity::Temperature, frame.heat_diffusion)]);
        let matter =
            [Quantity::Density, Quantity::Fuel].into_iter().chain((0..3).map(Quantity::Tint));
        let fields = fields.chain(matter.map(|quantity| (quantity, frame.smoke_diffusion)));
        let entry = |(quantity, diffusivity)| {
            let face_axis = if let Quantity::Velocity(axis) = quantity { Some(axis) } else { None };
            let heat = self.heats[face_axis.unwrap_or(3)].get_or_insert_with(|| {
                let walls = Walls::new(boundary, config.closed_sides, face_axis);
                Arc::new(match face_axis {
                    Some(axis) => Heat::new(&walls, Hold::At(&|link| link.velocity[axis])),
                    None if config.absorbing_walls => Heat::new(&walls, Hold::At(&|_| 0.0)),
                    None => Heat::new(&walls, Hold::Insulating),
                })
            });
            (quantity, heat.clone(), step.in_square_voxels(diffusivity) * f64::from(seconds))
        };
        fields.filter(|&(_, diffusivity)| diffusivity > 0.0).map(entry).collect()
    }

    pub fn diffuse(
        &mut self,
        air: &mut Air,
        step: &Step,
        scratch: &mut [Field; 3],
    ) -> Result<(), Error> {
        if step.frame.viscosity > 0.0 {
            impose_walls(&step.passage.after, &mut air.velocity);
        }
        for (quantity, heat, time) in self.plan(step) {
            let Some(field) = quantity.of(air) else { continue };
            heat.run(field, time, scratch, step.cancel)?;
            // The series rings at a millionth of the field's size.
            quantity.bound(air);
        }
        if step.frame.viscosity > 0.0 {
            air.velocity.close(step.config.closed_sides);
        }
        Ok(())
    }
}
