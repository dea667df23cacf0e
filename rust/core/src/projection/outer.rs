//! The pressure of the air beyond a patch.
//!
//! A projection with open sides finds the pressure of the charges within them, as if all other space
//! were empty. By Green's identity, the charges outside add a pressure that is fixed by its values on
//! both sides of the open faces. The charges inside add nothing to that, so the parent's whole
//! pressure serves. Its gradient is subtracted first, and the projection continues it inwards.

use crate::grid::{Field, Velocity, outward};

/// A thousandth of this share of a pressure is about what single precision resolves after a transform.
const ROUNDING: f32 = 2e-3;

/// A pressure that is known in the layers of cells on both sides of the open faces.
#[derive(Default)]
pub struct OuterPressure {
    /// The cells that touch an open side, with their values.
    pub within: Vec<(usize, f32)>,
    /// For each side, the cells that touch it and the values across it.
    pub beyond: [Vec<(usize, f32)>; 6],
    /// The largest step across an open face.
    pub steepest: f32,
}

impl OuterPressure {
    /// Joins the parts for single sides. Their mean is taken out, since it would only cost precision.
    pub fn of(parts: Vec<Self>) -> Self {
        let mut all = Self::default();
        for part in parts {
            all.within.extend(part.within);
            all.beyond.iter_mut().zip(part.beyond).for_each(|(own, more)| own.extend(more));
            all.steepest = all.steepest.max(part.steepest);
        }
        let mean = all.within.iter().map(|own| f64::from(own.1)).sum::<f64>()
            / all.within.len().max(1) as f64;
        let lists = all.beyond.iter_mut().chain([&mut all.within]);
        lists.for_each(|list| list.iter_mut().for_each(|own| own.1 -= mean as f32));
        all
    }

    /// The speed that it gives the air, or more if its own rounding would hide an error in that.
    pub fn speed(&self) -> f32 {
        self.within.iter().fold(self.steepest, |top, own| top.max(own.1.abs() * ROUNDING))
    }

    /// u −= ∇p, for a p that is 0 in all other cells. It takes no notice of closed sides.
    pub fn subtract_gradient(&self, velocity: &mut Velocity) {
        let layout = velocity.layout();
        for (axis, faces) in velocity.0.iter_mut().enumerate() {
            for &(cell, value) in &self.within {
                faces.data[cell] -= value;
                faces.data[cell + layout.strides[axis]] += value;
            }
            for side in [2 * axis, 2 * axis + 1] {
                for &(cell, value) in &self.beyond[side] {
                    faces.data[layout.face(cell, side)] -= outward(side) * value;
                }
            }
        }
    }

    /// Adds `factor` times itself to the cells of the patch.
    pub fn add_to(&self, pressure: &mut Field, factor: f32) {
        self.within.iter().for_each(|&(cell, value)| pressure.data[cell] += factor * value);
    }
}
