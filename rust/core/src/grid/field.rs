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

    /// Sets those of the faces across `axis` that are on closed sides to 0.
    pub(crate) fn close(&mut self, axis: usize, closed_sides: [bool; 6]) {
        let Self { layout, data } = self;
        for side in (2 * axis..2 * axis + 2).filter(|&side| closed_sides[side]) {
            layout.visit_rim(side, |cell, _| data[layout.face(cell, side)] = 0.0);
        }
    }

    /// Sets the points of `block` from `values`, which have z fastest.
    pub fn write_block(&mut self, block: Block, values: &[f32]) {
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
        const GRAIN: usize = 1 << 15;
        let (layout, to, from) =
            (self.layout, block.relative_to(first), block.relative_to(its_first));
        let ([nx, ny, nz], start) = (block.dims(), layout.index(to.low));
        let slabs = self.data[start..].par_chunks_exact_mut(layout.strides[0]).take(nx).enumerate();
        slabs.with_min_len(GRAIN / (ny * nz).max(1)).for_each(|(x, slab)| {
            let source = &other.data[other.layout.index(from.low) + x * other.layout.strides[0]..];
            let rows =
                slab.chunks_mut(layout.strides[1]).zip(source.chunks(other.layout.strides[1]));
            for (to, from) in rows.take(ny) {
                // A seam across z is one tile thick, and a call would cost more than that copy.
                match nz {
                    8 => to[..8].copy_from_slice(&from[..8]),
                    _ => to[..nz].copy_from_slice(&from[..nz]),
                }
            }
        });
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
        let layout = self.layout;
        self.pad_ends(nx, value);
        self.slabs(nx).for_each(|slab| layout.pad_slab(slab, [ny, nz], value));
    }

    /// The same for the slabs before the first and from `nx` on.
    pub(crate) fn pad_ends(&mut self, nx: usize, value: f32) {
        let slab = self.layout.strides[0];
        self.data[..2 * slab].fill(value);
        self.data[(nx + 2) * slab..].fill(value);
    }

    /// The slabs `x = 0..count`, each with its padding.
    pub fn slabs(&mut self, count: usize) -> rayon::slice::ChunksExactMut<'_, f32> {
        let slab = self.layout.strides[0];
        self.data[2 * slab..][..count * slab].par_chunks_exact_mut(slab)
    }
}
