//! The fine voxels that are near smoke: one stretch of each row, packed end to end.

use std::ops::Range;

use glam::{IVec3, Vec3A};
use rayon::prelude::*;

use crate::grid::Spans;
use crate::{Block, Field};

/// The stretches of all the rows.
#[derive(Clone)]
pub struct Rows {
    /// The fine voxels along each axis.
    pub size: IVec3,
    /// The fine voxels in a coarse one, along each axis.
    pub factors: IVec3,
    /// For each row, the place of its first voxel, the z of that, and the z past its last.
    pub stretches: Vec<[i32; 3]>,
    /// The number of voxels in them.
    pub count: usize,
}

impl Rows {
    /// `spans` has the z of the first cell and past the last, for each coarse row.
    pub fn new(dims: [usize; 3], factors: IVec3, spans: &[[u32; 2]]) -> Self {
        let size = IVec3::from(dims.map(|n| n as i32)) * factors;
        let mut count = 0;
        let stretches = (0..size.x * size.y).map(|row| {
            let (x, y) = (row / size.y / factors.x, row % size.y / factors.y);
            let [start, end] = spans[x as usize * dims[1] + y as usize].map(|z| z as i32);
            let first = count;
            count += (end - start) * factors.z;
            [first, start * factors.z, end * factors.z]
        });
        Self { size, factors, stretches: stretches.collect(), count: count as usize }
    }

    /// Those in the coarse cells of `block` that are within `margin` cells of anything in `fields`.
    pub fn round(fields: &[&Field], (margin, block): (usize, Block), factors: IVec3) -> Self {
        let dims @ [nx, ny, _] = fields[0].layout.dims;
        let all: Vec<_> = fields.iter().map(|field| Spans::of(field).grown(margin)).collect();
        let joined = (0..nx * ny).map(|row| {
            let (x, y, Block { low, high }) = (row / ny, row % ny, block);
            let spans =
                all.iter().filter(|_| block.contains(IVec3::new(x as i32, y as i32, low.z)));
            let spans = spans.map(|spans| spans.row(x, y));
            let spans =
                spans.map(|span| span.start.max(low.z as usize)..span.end.min(high.z as usize));
            let ends = spans.filter(|span| !span.is_empty()).map(|span| [span.start, span.end]);
            ends.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])]).unwrap_or([0; 2]).map(|z| z as u32)
        });
        Self::new(dims, factors, &joined.collect::<Vec<_>>())
    }

    /// What [`Self::new`] was given.
    pub fn spans(&self) -> impl Iterator<Item = [u32; 2]> {
        let counts = self.size / self.factors;
        (0..counts.x * counts.y).map(move |row| {
            let [_, ends @ ..] =
                self.stretch(row / counts.y * self.factors.x, row % counts.y * self.factors.y);
            ends.map(|z| (z / self.factors.z) as u32)
        })
    }

    /// That of the nearest row in the domain.
    #[inline(always)]
    pub fn stretch(&self, x: i32, y: i32) -> [i32; 3] {
        let (x, y) = (x.max(0).min(self.size.x - 1), y.max(0).min(self.size.y - 1));
        self.stretches[(x * self.size.y + y) as usize]
    }

    /// Where a voxel of the domain is packed, if it is.
    #[inline(always)]
    pub fn place(&self, voxel: IVec3) -> Option<usize> {
        let [first, start, end] = self.stretch(voxel.x, voxel.y);
        (start..end).contains(&voxel.z).then(|| (first + voxel.z - start) as usize)
    }

    /// A fine voxel's centre on the coarse lattice.
    #[inline(always)]
    pub fn centre(&self, voxel: IVec3) -> Vec3A {
        (voxel.as_vec3a() + 0.5) / self.factors.as_vec3a() - 0.5
    }

    /// The places of the voxels `(x, .., ..)`.
    pub fn slab(&self, x: i32) -> Range<usize> {
        let [last, start, end] = self.stretch(x, self.size.y - 1);
        self.stretch(x, 0)[0] as usize..(last + end - start) as usize
    }

    /// The voxels of a slab, in the order of their places.
    #[inline(always)]
    pub fn voxels(&self, x: i32) -> impl Iterator<Item = IVec3> {
        (0..self.size.y).flat_map(move |y| {
            let [_, start, end] = self.stretch(x, y);
            (start..end).map(move |z| IVec3::new(x, y, z))
        })
    }

    /// Shares out `values`, which has `width` for each voxel, as the slabs and their x.
    pub fn slabs<'a, T: Send>(
        &self,
        mut values: &'a mut [T],
        width: usize,
    ) -> impl ParallelIterator<Item = (i32, &'a mut [T])> + use<'a, T> {
        let slabs = (0..self.size.x)
            .filter_map(|x| Some((x, values.split_off_mut(..width * self.slab(x).len())?)));
        slabs.collect::<Vec<_>>().into_par_iter().with_max_len(1)
    }
}
