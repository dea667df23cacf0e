//! Arrays of one number a voxel, and the padded layout that they all share.

use glam::{IVec3, Vec3A};
use rayon::prelude::*;

/// Lanes in the widest vector. Rows are padded so that a whole vector fits in any of them.
pub(crate) const MAX_LANES: usize = 16;

/// Where each voxel is stored. z runs fastest. Along an axis of `n` voxels the indices go from
/// −1 to `n + 1`, so that a stencil at any point from −1 to `n` needs no test of the edges.
///
/// Index `i` of a staggered field is the face on the low side of voxel `i`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Layout {
    pub dims: [usize; 3],
    pub strides: [usize; 3],
}

impl Layout {
    pub fn new(dims: [usize; 3]) -> Self {
        let row = dims[2].max(MAX_LANES) + 3;
        Self { dims, strides: [row * (dims[1] + 3), row, 1] }
    }

    /// The length of a field. The last slab is spare, for vectors that read past their row.
    pub fn len(&self) -> usize {
        self.strides[0] * (self.dims[0] + 4)
    }

    pub fn size(&self) -> IVec3 {
        IVec3::from(self.dims.map(|n| n as i32))
    }

    #[inline(always)]
    pub fn index(&self, cell: IVec3) -> usize {
        (cell.x + 1) as usize * self.strides[0]
            + (cell.y + 1) as usize * self.strides[1]
            + (cell.z + 1) as usize
    }

    /// The index of voxel `(x, y, 0)`.
    #[inline(always)]
    pub fn row(&self, x: usize, y: usize) -> usize {
        (x + 1) * self.strides[0] + (y + 1) * self.strides[1] + 1
    }

    #[inline]
    pub fn cell(&self, index: usize) -> IVec3 {
        let (index, slab, row) = (index as u32, self.strides[0] as u32, self.strides[1] as u32);
        let rest = index % slab;
        IVec3::new((index / slab) as i32, (rest / row) as i32, (rest % row) as i32) - 1
    }

    #[inline]
    pub fn contains(&self, cell: IVec3) -> bool {
        cell.cmpge(IVec3::ZERO).all() && cell.cmplt(self.size()).all()
    }

    /// The nearest point that a stencil can be read at.
    #[inline]
    pub fn clamp(&self, point: Vec3A) -> Vec3A {
        point.max(Vec3A::NEG_ONE).min(self.size().as_vec3a())
    }

    /// From a stencil's low corner to each of its corners. Bit 2 is x, and bit 0 is z.
    #[inline(always)]
    pub fn corners(&self) -> [usize; 8] {
        let [x, y, _] = self.strides;
        [0, 1, y, y + 1, x, x + 1, x + y, x + y + 1]
    }
}

/// One number for each voxel.
#[derive(Debug, Clone)]
pub struct Field {
    pub(crate) layout: Layout,
    pub(crate) data: Vec<f32>,
}

impl Field {
    pub(crate) fn new(layout: Layout) -> Self {
        Self { layout, data: vec![0.0; layout.len()] }
    }

    /// The voxels `(x, y, ..)`.
    pub fn row(&self, x: usize, y: usize) -> &[f32] {
        &self.data[self.layout.row(x, y)..][..self.layout.dims[2]]
    }

    /// All voxels, indexed x, y, z, with z fastest.
    pub fn to_vec(&self) -> Vec<f32> {
        let [nx, ny, nz] = self.layout.dims;
        let mut values = Vec::with_capacity(nx * ny * nz);
        (0..nx * ny).for_each(|row| values.extend_from_slice(self.row(row / ny, row % ny)));
        values
    }

    /// The slabs `x = 0..count`, each with its padding.
    pub(crate) fn slabs(&mut self, count: usize) -> rayon::slice::ChunksExactMut<'_, f32> {
        let slab = self.layout.strides[0];
        self.data[slab..][..count * slab].par_chunks_exact_mut(slab)
    }
}
