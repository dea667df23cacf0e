//! The pressure of the air beyond a patch.
//!
//! A projection with open sides finds the pressure of the charges within them, as if all other space
//! were empty. By Green's identity, the charges outside add a pressure that is fixed by its values on
//! both sides of the open faces. The charges inside add nothing to that, so the parent's whole
//! pressure serves. Its gradient is subtracted first, and the projection continues it inwards.

use crate::grid::{Field, Velocity, outward};

/// A pressure that is known in the layers of cells on both sides of the open faces.
#[derive(Default)]
pub struct OuterPressure {
    /// The cells that touch an open side, with their values.
    pub within: Vec<(usize, f32)>,
    /// For each side, the cells that touch it and the values across it.
    pub beyond: [Vec<(usize, f32)>; 6],
}

impl OuterPressure {
    /// With the cells of `other` too.
    pub fn joined(mut self, other: Self) -> Self {
        self.within.extend(other.within);
        self.beyond.iter_mut().zip(other.beyond).for_each(|(own, more)| own.extend(more));
        self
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
