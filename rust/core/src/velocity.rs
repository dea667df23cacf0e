//! The air's velocity on the staggered grid.

use glam::Vec3;
use rayon::prelude::*;

use crate::field::{Field, Layout, largest};

/// The component across each face, in voxels a second. The padding holds the wind, which is what
/// flows in at an open side.
#[derive(Clone)]
pub struct Velocity(pub [Field; 3]);

impl Velocity {
    pub fn new(layout: Layout) -> Self {
        Self([(); 3].map(|()| Field::new(layout)))
    }

    pub fn layout(&self) -> Layout {
        self.0[0].layout
    }

    /// The wind that the padding holds.
    pub fn outside(&self) -> Vec3 {
        Vec3::from(self.0.each_ref().map(|component| component.data[0]))
    }

    /// Adds the same velocity everywhere, outside too.
    pub fn add(&mut self, change: Vec3) {
        for (component, change) in
            self.0.iter_mut().zip(change.to_array()).filter(|(_, c)| *c != 0.0)
        {
            component.data.iter_mut().for_each(|value| *value += change);
        }
    }

    /// Stops the flow across the closed sides.
    pub fn close(&mut self, closed_sides: [bool; 6]) {
        let layout = self.layout();
        for side in (0..6).filter(|&side| closed_sides[side]) {
            layout.rim(side).for_each(|cell| self.0[side / 2].data[layout.face(cell, side)] = 0.0);
        }
    }

    /// The mean of the faces of the cell at `index`.
    #[inline]
    pub fn at_centre(&self, index: usize) -> Vec3 {
        let strides = self.layout().strides;
        Vec3::from(
            [0, 1, 2]
                .map(|axis| self.0[axis].data[index] + self.0[axis].data[index + strides[axis]]),
        ) / 2.0
    }

    /// The largest component anywhere.
    pub fn top_speed(&self) -> f32 {
        largest(&self.0.each_ref().map(Field::largest))
    }

    /// Sets each value from itself and the same one of `other`, padding included.
    pub fn combine(&mut self, other: &Self, new: impl Fn(f32, f32) -> f32 + Sync) {
        for (own, other) in self.0.iter_mut().zip(&other.0) {
            let parts = own.data.par_chunks_mut(1 << 16).zip(other.data.par_chunks(1 << 16));
            parts.for_each(|(own, other)| {
                own.iter_mut().zip(other).for_each(|(own, &other)| *own = new(*own, other));
            });
        }
    }
}
