//! Sums of what pieces carry, in the rows of cells that they have touched.

use fearless_simd::prelude::*;
use glam::IVec3;

use crate::grid::MAX_LANES;
use crate::simd::{load, store_all};

/// `N` sums for each cell. They take in the layer outside the domain.
pub struct RowSums<const N: usize> {
    dims: [usize; 3],
    /// By x and y, where each row starts in `sums`, or 0. A slab with no row has no entries.
    starts: Vec<Vec<u32>>,
    /// A row has all its first sums, then all its second ones, and so on.
    sums: Vec<f32>,
}

impl<const N: usize> RowSums<N> {
    pub fn new(dims: [usize; 3]) -> Self {
        Self { dims, starts: vec![Vec::new(); dims[0] + 2], sums: vec![0.0] }
    }

    /// From one of a cell's sums to the next.
    #[inline(always)]
    pub fn stride(&self) -> usize {
        self.dims[2] + 2 * MAX_LANES
    }

    /// Adds `carried` times the `shares` to the eight cells from `corner` on.
    #[inline(always)]
    pub fn add(&mut self, corner: IVec3, shares: [f32; 8], carried: &[f32; N]) {
        let stride = self.stride();
        for pair in 0..4 {
            let first = self.index(corner, pair);
            for (part, carried) in carried.iter().enumerate() {
                let sums = &mut self.sums[first + part * stride..][..2];
                sums.iter_mut()
                    .zip(&shares[2 * pair..])
                    .for_each(|(sum, share)| *sum += carried * share);
            }
        }
    }

    /// The same for corners that follow each other along z. The last lane's shares must be 0.
    #[inline(always)]
    #[expect(clippy::needless_range_loop, reason = "plain indices keep the vectors in registers")]
    pub fn add_lanes<S: Simd>(
        &mut self,
        simd: S,
        corner: IVec3,
        shares: &[S::f32s; 8],
        carried: &[S::f32s; N],
    ) {
        let stride = self.stride();
        for pair in 0..4 {
            let first = self.index(corner, pair);
            for part in 0..N {
                let above = (shares[2 * pair + 1] * carried[part]).rotate_elements_right::<1>();
                let (at, more) =
                    (first + part * stride, shares[2 * pair].mul_add(carried[part], above));
                store_all(simd, load(simd, &self.sums, at) + more, &mut self.sums, at);
            }
        }
    }

    /// Where the first sum is in one of the four rows from `corner` on.
    #[inline(always)]
    fn index(&mut self, corner: IVec3, pair: usize) -> usize {
        // A vector may start below its row, if only its later lanes have shares.
        let [x, y, z] =
            (corner + IVec3::new(1, 1, MAX_LANES as i32)).to_array().map(|index| index as usize);
        let (x, y) = (x + pair / 2, y + pair % 2);
        z + match self.starts[x].get(y) {
            Some(&start) if start > 0 => start,
            _ => self.open(x, y),
        } as usize
    }

    #[inline(never)]
    fn open(&mut self, x: usize, y: usize) -> u32 {
        let start = self.sums.len();
        self.starts[x].resize(self.dims[1] + 2, 0);
        self.starts[x][y] = start as u32;
        self.sums.resize(start + N * self.stride(), 0.0);
        start as u32
    }

    pub fn has_slab(&self, x: usize) -> bool {
        !self.starts[x + 1].is_empty()
    }

    /// The sums in the cells `(x, y, 0..)`.
    pub fn row(&self, x: usize, y: usize) -> Option<&[f32]> {
        let start = self.starts[x + 1].get(y + 1).filter(|&&start| start > 0)?;
        Some(&self.sums[*start as usize + MAX_LANES..][..N * self.stride() - MAX_LANES])
    }
}
