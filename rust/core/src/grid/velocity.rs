//! The air's velocity on the staggered grid.

use glam::Vec3;
use rayon::prelude::*;

use crate::grid::{Field, Layout};

/// The component across each face, in voxels a second. The padding holds the wind, which is what
/// flows in at an open side.
#[derive(Clone)]
pub struct Velocity(pub [Field; 3]);

impl Velocity {
    /// Still air.
    pub fn new(layout: Layout) -> Self {
        Self([(); 3].map(|()| Field::new(layout)))
    }

    pub(crate) fn layout(&self) -> Layout {
        self.0[0].layout
    }

    /// The wind that the padding holds.
    pub fn outside(&self) -> Vec3 {
        Vec3::from(self.0.each_ref().map(|component| component.data[0]))
    }

    /// Stops the flow across the closed sides.
    pub fn close(&mut self, closed_sides: [bool; 6]) {
        self.0.iter_mut().enumerate().for_each(|(axis, faces)| faces.close(axis, closed_sides));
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

    /// The largest magnitude of each component.
    pub fn top_speeds(&self) -> Vec3 {
        self.0.each_ref().map(Field::largest).into()
    }

    /// Takes the values of `other`, padding included.
    pub(crate) fn copy_from(&mut self, other: &Self) {
        const PART: usize = 1 << 15;
        self.0.par_iter_mut().zip(&other.0).for_each(|(own, other)| {
            let parts = own.data.par_chunks_mut(PART).zip(other.data.par_chunks(PART));
            parts.for_each(|(own, other)| own.copy_from_slice(other));
        });
    }

    /// Sets each value from itself and the same one of `other`, padding included.
    pub fn combine(&mut self, other: &Self, new: impl Fn(f32, f32) -> f32 + Sync) {
        self.0.par_iter_mut().zip(&other.0).for_each(|(own, other)| own.combine(other, &new));
    }
}
