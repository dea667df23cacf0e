//! An array of one number for each voxel.

use glam::IVec3;
use rayon::prelude::*;

use super::block::Block;
use super::layout::{Layout, largest};
use super::memory::zeros;
use crate::simd::vectorised;

/// One number for each voxel.
#[derive(Debug, Clone)]
pub struct Field {
    /// Where each voxel is in `data`. Only the passes of a backend need these two.
    pub layout: Layout,
    /// The values, with their padding.
    pub data: Vec<f32>,
}

impl Field {
    /// A field that is 0 in all of `dims` voxels.
    pub fn zeros(dims: [usize; 3]) -> Self {
        Self::new(Layout::new(dims))
    }

    pub(crate) fn new(layout: Layout) -> Self {
        Self { layout, data: zeros(layout.len()) }
    }

    /// Moves its values to another field. It has none until that is put back.
    pub(crate) fn take(&mut self) -> Self {
        Self { layout: self.layout, data: std::mem::take(&mut self.data) }
    }

    /// The value in a voxel.
    #[inline]
    pub fn get(&self, [x, y, z]: [usize; 3]) -> f32 {
        self.data[self.layout.row(x, y) + z]
    }

    /// Sets the value in a voxel.
    #[inline]
    pub fn set(&mut self, [x, y, z]: [usize; 3], value: f32) {
        self.data[self.layout.row(x, y) + z] = value;
    }

    /// Copies the voxels `(x, y, z..)` to `out`.
    #[inline]
    pub fn read_row(&self, [x, y, z]: [usize; 3], out: &mut [f32]) {
        out.copy_from_slice(&self.row(x, y)[z..][..out.len()]);
    }

    /// The voxels `(x, y, ..)`.
    pub fn row(&self, x: usize, y: usize) -> &[f32] {
        &self.data[self.layout.row(x, y)..][..self.layout.dims[2]]
    }

    /// All voxels, indexed x, y, z, with z fastest.
    pub fn to_vec(&self) -> Vec<f32> {
        self.packed(self.layout.dims)
    }

    /// The first `counts` points along each axis, with z fastest.
    pub fn packed(&self, [nx, ny, nz]: [usize; 3]) -> Vec<f32> {
        let mut values = zeros(nx * ny * nz);
        values.par_chunks_exact_mut(nz).enumerate().with_min_len(256).for_each(|(row, out)| {
            out.copy_from_slice(&self.data[self.layout.row(row / ny, row % ny)..][..nz]);
        });
        values
    }

    /// Undoes [`Self::packed`].
    pub fn unpack(&mut self, [_, ny, nz]: [usize; 3], values: &[f32]) {
        for (row, values) in values.chunks_exact(nz).enumerate() {
            self.data[self.layout.row(row / ny, row % ny)..][..nz].copy_from_slice(values);
        }
    }

    /// Sets the points of `block` from `values`, which have z fastest.
    pub(crate) fn write_block(&mut self, block: Block, values: &[f32]) {
        let rows = block.rows(self.layout).zip(values.chunks_exact(block.dims()[2]));
        rows.for_each(|(row, values)| self.data[row].copy_from_slice(values));
    }

    /// Copies the points of `block` from `other`. The block and each field's first point are indices
    /// of one lattice.
    pub(crate) fn copy_block(
        &mut self,
        first: IVec3,
        (other, its_first): (&Self, IVec3),
        block: Block,
    ) {
        let to = block.relative_to(first).rows(self.layout);
        for (to, from) in to.zip(block.relative_to(its_first).rows(other.layout)) {
            self.data[to].copy_from_slice(&other.data[from]);
        }
    }

    /// The sum of the values in `block`, and that of their magnitudes.
    pub(crate) fn sums(&self, block: Block) -> [f64; 2] {
        let slabs = (block.low.x..block.high.x).into_par_iter().with_min_len(8).map(|x| {
            let slab = Block { low: block.low.with_x(x), high: block.high.with_x(x + 1) };
            let mut sums = [0.0; 2];
            vectorised!(_ => {
                // Each lane has a sum of its own, so that they can be added side by side.
                let (mut own, mut sizes) = ([0f64; 4], [0f64; 4]);
                for row in slab.rows(self.layout) {
                    if largest(&self.data[row.clone()]) == 0.0 {
                        continue;
                    }
                    let (fours, rest) = self.data[row].as_chunks::<4>();
                    for four in fours {
                        for lane in 0..4 {
                            own[lane] += f64::from(four[lane]);
                            sizes[lane] += f64::from(four[lane].abs());
                        }
                    }
                    for value in rest {
                        (own[0], sizes[0]) = (own[0] + f64::from(*value), sizes[0] + f64::from(value.abs()));
                    }
                }
                sums = [own.iter().sum(), sizes.iter().sum()];
            });
            sums
        });
        slabs.collect::<Vec<_>>().into_iter().fold([0.0; 2], |[a, b], [c, d]| [a + c, b + d])
    }

    /// Sets the first `counts` points along each axis from their indices and their values.
    pub fn update(&mut self, counts: [usize; 3], new: impl Fn(usize, f32) -> f32 + Sync) {
        let (layout, [nx, ny, nz]) = (self.layout, counts);
        self.slabs(nx).enumerate().for_each(|(x, slab)| {
            for y in 0..ny {
                let row = slab[layout.row_in_slab(y)..][..nz].iter_mut();
                row.zip(layout.row(x, y)..).for_each(|(value, index)| *value = new(index, *value));
            }
        });
    }

    /// Sets each value from itself and the same one of `other`, padding included.
    pub(crate) fn combine(&mut self, other: &Self, new: impl Fn(f32, f32) -> f32 + Sync) {
        let parts = self.data.par_chunks_mut(1 << 14).zip(other.data.par_chunks(1 << 14));
        parts.for_each(|(own, other)| {
            vectorised!(_ => own.iter_mut().zip(other).for_each(|(own, &other)| *own = new(*own, other)));
        });
    }

    /// The largest magnitude anywhere, which is not a number if any value is not.
    pub fn largest(&self) -> f32 {
        let parts = self.data.par_chunks(1 << 16);
        f32::from_bits(
            parts.map(|part| vectorised!(_ => largest(part)).to_bits()).max().unwrap_or(0),
        )
    }

    /// Sets everything but the first `counts` points along each axis to `value`.
    pub fn pad(&mut self, [nx, ny, nz]: [usize; 3], value: f32) {
        let (layout, slab) = (self.layout, self.layout.strides[0]);
        self.data[..2 * slab].fill(value);
        self.data[(nx + 2) * slab..].fill(value);
        self.slabs(nx).for_each(|slab| {
            let mut end = 0;
            for row in (0..ny).map(|y| layout.row_in_slab(y)) {
                slab[end..row].fill(value);
                end = row + nz;
            }
            slab[end..].fill(value);
        });
    }

    /// The slabs `x = 0..count`, each with its padding.
    pub fn slabs(&mut self, count: usize) -> rayon::slice::ChunksExactMut<'_, f32> {
        let slab = self.layout.strides[0];
        self.data[2 * slab..][..count * slab].par_chunks_exact_mut(slab)
    }
}
