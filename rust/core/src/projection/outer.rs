//! The pressure of the air beyond a patch.
//!
//! A projection with open sides finds the pressure of the charges within them, as if all other space
//! were empty. By Green's identity, the charges outside add a pressure that is fixed by its values on
//! both sides of the open faces. The charges inside add nothing to that, so the parent's whole
//! pressure serves. Its gradient is subtracted first, and the projection continues it inwards.

use rayon::prelude::*;

use crate::grid::{Block, Field, Layout, Velocity, largest, outward};
use crate::simd::prefetch;

/// A thousandth of this share of a pressure is about what single precision resolves after a transform.
const ROUNDING: f32 = 2e-3;

/// A pressure that is known in the layers of cells on both sides of the open faces.
pub struct OuterPressure {
    /// A cell that touches two sides has its value within the first, and 0 in the other.
    pub sides: Vec<OuterSide>,
    speed: f32,
}

/// The values on one open side, in the order of [`Layout::rim`].
pub struct OuterSide {
    /// −X, +X, −Y, +Y, −Z or +Z.
    pub side: usize,
    /// In the cells that touch it.
    pub within: Vec<f32>,
    /// In the cells across it.
    pub beyond: Vec<f32>,
}

impl OuterPressure {
    /// The mean is taken out, since it would only cost precision.
    pub fn new(layout: Layout, mut sides: Vec<OuterSide>) -> Self {
        let samples = || sides.iter().flat_map(|own| own.within.iter().step_by(7));
        let mean =
            samples().map(|&value| f64::from(value)).sum::<f64>() / samples().count().max(1) as f64;
        let (mut speed, mut earlier) = (0f32, Vec::new());
        for OuterSide { side, within, beyond } in &mut sides {
            let steps: Vec<_> = within.iter().zip(&*beyond).map(|(a, b)| a - b).collect();
            for values in [&mut *within, beyond] {
                values.iter_mut().for_each(|value| *value -= mean as f32);
            }
            speed = speed.max(largest(&steps)).max(largest(within) * ROUNDING);
            let layer = Block::domain(layout).layer(*side, 1);
            let shared = earlier.iter().filter_map(|&other| layer.overlap(other));
            shared.flat_map(Block::cells).for_each(|cell| within[layer.offset_of(cell)] = 0.0);
            earlier.push(layer);
        }
        Self { sides, speed }
    }

    /// The speed that it gives the air, or more if its own rounding would hide an error in that.
    pub fn speed(&self) -> f32 {
        self.speed
    }

    /// u −= ∇p, for a p that is 0 in all other cells. It takes no notice of closed sides.
    pub fn subtract_gradient(&self, velocity: &mut Velocity) {
        velocity.0.par_iter_mut().enumerate().for_each(|(axis, faces)| {
            let (layout, data) = (faces.layout, &mut faces.data[..]);
            for &OuterSide { side, ref within, ref beyond } in &self.sides {
                let ahead = layout.strides[usize::from(side < 2)];
                layout.visit_rim(side, |cell, place| {
                    prefetch(data, cell + ahead);
                    data[cell] -= within[place];
                    data[cell + layout.strides[axis]] += within[place];
                });
                if side / 2 == axis {
                    layout.visit_rim(side, |cell, place| {
                        data[layout.face(cell, side)] -= outward(side) * beyond[place]
                    });
                }
            }
        });
    }

    /// Adds `factor` times itself to the cells of the patch.
    pub fn add_to(&self, Field { layout, data }: &mut Field, factor: f32) {
        for OuterSide { side, within, .. } in &self.sides {
            layout.visit_rim(*side, |cell, place| data[cell] += factor * within[place]);
        }
    }
}
