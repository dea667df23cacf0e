//! The colour that is stored for a voxel.

use glam::Vec3;
use smokewalk_core::{Field, air};

use super::CUTOFF;

/// A renderer blends the colour of the smoke's last voxel with that of the next one. If none were
/// stored there it would be black, and give the smoke a dark rim.
pub(super) const MARGIN: usize = 1;

pub(super) struct Colors<'a> {
    density: &'a Field,
    tint: &'a [Field; 3],
    /// From a cell to those that touch it.
    around: Vec<isize>,
}

impl<'a> Colors<'a> {
    pub fn new(density: &'a Field, tint: &'a [Field; 3]) -> Self {
        let [x, y, _] = density.layout.strides.map(|stride| stride as isize);
        let around = (0..27).map(|i| (i / 9 - 1) * x + (i / 3 % 3 - 1) * y + (i % 3 - 1)).collect();
        Self { density, tint, around }
    }

    /// That of the cell's smoke, or in clear air that of the thickest smoke beside it.
    pub fn at(&self, cell: usize) -> Vec3 {
        let density = &self.density.data;
        let thicker = |a: usize, b: usize| if density[b] > density[a] { b } else { a };
        let source = match density[cell] > CUTOFF {
            true => cell,
            false => self.around.iter().map(|&to| cell.wrapping_add_signed(to)).fold(cell, thicker),
        };
        air::color(self.density, self.tint, source)
    }
}
