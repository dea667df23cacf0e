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

pub use self::layer::diffuse_once;

use self::heat::Heat;
use self::walls::{Hold, Walls};
use crate::Error;
use crate::air::Air;
use crate::field::Field;
use crate::geometry::Boundary;
use crate::projection::impose_walls;
use crate::simulation::Step;

/// Diffuses a simulation's fields. It keeps the walls while the obstacles stand still.
#[derive(Default)]
pub struct Diffuser {
    boundary: Weak<Boundary>,
    /// For the faces across each axis, and for the cells.
    walls: [Option<Walls>; 4],
}

impl Diffuser {
    pub fn diffuse(
        &mut self,
        air: &mut Air,
        step: &Step,
        scratch: &mut [Field; 3],
    ) -> Result<(), Error> {
        let (Step { config, frame, seconds, cancel, .. }, boundary) = (*step, &step.passage.after);
        if !self.boundary.ptr_eq(&Arc::downgrade(boundary)) {
            *self = Self { boundary: Arc::downgrade(boundary), ..Self::default() };
        }
        let mut run =
            |field: &mut Field, face_axis: Option<usize>, diffusivity: f32, hold: Hold| {
                let walls = self.walls[face_axis.unwrap_or(3)]
                    .get_or_insert_with(|| Walls::new(boundary, config.closed_sides, face_axis));
                let time = step.in_square_voxels(diffusivity) * f64::from(seconds);
                Heat::new(walls, hold).run(field, time, scratch, cancel)
            };
        if frame.viscosity > 0.0 {
            impose_walls(boundary, &mut air.velocity);
            for axis in (0..3).filter(|&axis| axis != 1 || !boundary.is_flat()) {
                let no_slip = Hold::At(&|link| link.velocity[axis]);
                run(&mut air.velocity.0[axis], Some(axis), frame.viscosity, no_slip)?;
            }
            air.velocity.close(config.closed_sides);
        }
        let hold = if config.absorbing_walls { Hold::At(&|_| 0.0) } else { Hold::Insulating };
        if frame.heat_diffusion > 0.0 {
            run(&mut air.temperature, None, frame.heat_diffusion, hold)?;
        }
        if frame.smoke_diffusion > 0.0 {
            run(&mut air.density, None, frame.smoke_diffusion, hold)?;
            // The series rings at a millionth of the smoke's density.
            air.density.update(config.grid.dims, |_, density| density.max(0.0));
        }
        Ok(())
    }
}
