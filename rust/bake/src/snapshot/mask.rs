//! One bit for each voxel, laid out so that a byte is a row of a VDB leaf.

use std::ops::Range;

use rayon::prelude::*;
use smokewalk_core::Block;
use smokewalk_vdb::LEAF_SIDE;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Mask {
    dims: [usize; 3],
    /// Bit `z % 8` of byte `z / 8` in row `x * dims[1] + y`.
    bytes: Vec<u8>,
}

impl Mask {
    /// The voxels whose value is further from zero than `cutoff`.
    pub fn above(
        dims: [usize; 3],
        cutoff: f32,
        read_row: impl Fn([usize; 3], &mut [f32]) + Sync,
    ) -> Self {
        let pack = |values: &[f32]| {
            (values.iter().enumerate())
                .fold(0, |bits, (z, value)| bits | u8::from(value.abs() > cutoff) << z)
        };
        let row_bytes = dims[2].div_ceil(LEAF_SIDE);
        let mut bytes = vec![0; dims[0] * dims[1] * row_bytes];
        bytes.par_chunks_mut(dims[1] * row_bytes).enumerate().for_each(|(x, slab)| {
            let mut values = vec![0.0; dims[2]];
            for (y, out) in slab.chunks_mut(row_bytes).enumerate() {
                read_row([x, y, 0], &mut values);
                // Most rows are empty, and this test has no branch, so it becomes vector code.
                if values.iter().fold(false, |any, value| any | (value.abs() > cutoff)) {
                    out.iter_mut().zip(values.chunks(LEAF_SIDE)).for_each(|(b, v)| *b = pack(v));
                }
            }
        });
        Self { dims, bytes }
    }

    /// No voxel.
    pub fn empty(dims: [usize; 3]) -> Self {
        Self { dims, bytes: vec![0; dims[0] * dims[1] * dims[2].div_ceil(LEAF_SIDE)] }
    }

    /// Adds a voxel, unless it is outside the grid.
    pub fn insert(&mut self, [x, y, z]: [usize; 3]) {
        if x < self.dims[0] && y < self.dims[1] && z < self.dims[2] {
            let row = (x * self.dims[1] + y) * self.row_bytes();
            self.bytes[row + z / LEAF_SIDE] |= 1 << (z % LEAF_SIDE);
        }
    }

    pub fn is_empty(&self) -> bool {
        self.bytes.iter().all(|&bits| bits == 0)
    }

    pub fn dims(&self) -> [usize; 3] {
        self.dims
    }

    /// The bits of the voxels `(x, y, ..)`.
    pub fn row(&self, x: usize, y: usize) -> &[u8] {
        &self.bytes[(x * self.dims[1] + y) * self.row_bytes()..][..self.row_bytes()]
    }

    pub fn has(&self, x: usize, y: usize, z: usize) -> bool {
        self.row(x, y)[z / LEAF_SIDE] >> (z % LEAF_SIDE) & 1 == 1
    }

    /// The bytes of a row from its first set bit to its last.
    pub fn span(&self, x: usize, y: usize) -> Option<Range<usize>> {
        let row = self.row(x, y);
        Some(row.iter().position(|&bits| bits != 0)?..row.iter().rposition(|&bits| bits != 0)? + 1)
    }

    pub fn union(&self, other: &Self) -> Self {
        let mut union = self.clone();
        or(&mut union.bytes, &other.bytes);
        union
    }

    /// Those of its voxels that are in `blocks`, which must lie inside it.
    pub fn within(&self, blocks: impl Iterator<Item = Block>) -> Self {
        let mut kept = Self::empty(self.dims);
        for Block { low, high } in blocks {
            let [xs, ys, zs] = [0, 1, 2].map(|axis| low[axis] as usize..high[axis] as usize);
            let mut inside = vec![0; self.row_bytes()];
            zs.for_each(|z| inside[z / LEAF_SIDE] |= 1 << (z % LEAF_SIDE));
            for (x, y) in xs.flat_map(|x| ys.clone().map(move |y| (x, y))) {
                let row = &mut kept.bytes[(x * self.dims[1] + y) * inside.len()..];
                for ((kept, own), inside) in row.iter_mut().zip(self.row(x, y)).zip(&inside) {
                    *kept |= own & inside;
                }
            }
        }
        kept
    }

    /// Adds each voxel of the grid that is at most `voxels` from a set one along every axis.
    pub fn grown(mut self, voxels: usize) -> Self {
        assert!(voxels < LEAF_SIDE, "growth along z looks only at the next byte");
        let row_bytes = self.row_bytes();
        let slab_bytes = self.dims[1] * row_bytes;
        let inside = u8::MAX >> (row_bytes * LEAF_SIDE - self.dims[2]);
        for row in self.bytes.chunks_mut(row_bytes).filter(|row| row.iter().any(|&b| b != 0)) {
            let mut below = 0;
            for i in 0..row_bytes {
                let above = row.get(i + 1).copied().unwrap_or(0);
                let window = u32::from_le_bytes([below, row[i], above, 0]);
                below = row[i];
                let grown = (1..=voxels).fold(window, |bits, n| bits | window << n | window >> n);
                row[i] = grown.to_le_bytes()[1];
            }
            row[row_bytes - 1] &= inside;
        }
        for slab in self.bytes.chunks_mut(slab_bytes) {
            spread(slab, row_bytes, voxels);
        }
        spread(&mut self.bytes, slab_bytes, voxels);
        self
    }

    fn row_bytes(&self) -> usize {
        self.dims[2].div_ceil(LEAF_SIDE)
    }
}

/// Ors into `bytes` its own copies, moved by up to `steps` strides each way.
fn spread(bytes: &mut [u8], stride: usize, steps: usize) {
    let source = bytes.to_vec();
    for shift in (1..=steps).map(|step| step * stride).filter(|&shift| shift < source.len()) {
        or(&mut bytes[shift..], &source);
        or(bytes, &source[shift..]);
    }
}

fn or(bytes: &mut [u8], other: &[u8]) {
    bytes.iter_mut().zip(other).for_each(|(bits, more)| *bits |= more);
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn mask([nx, ny, nz]: [usize; 3], is_set: impl Fn([usize; 3]) -> bool) -> Mask {
        let voxels = (0..nx * ny * nz).map(|i| [i / nz / ny, i / nz % ny, i % nz]);
        let values: Vec<f32> = voxels.map(|voxel| if is_set(voxel) { -1.0 } else { 0.1 }).collect();
        Mask::above([nx, ny, nz], 0.5, |[x, y, _], out| {
            out.copy_from_slice(&values[(x * ny + y) * nz..][..nz])
        })
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

        #[test]
        fn growing_matches_the_distance_to_the_nearest_set_voxel(
            dims in [1..12usize, 1..12usize, 1..30usize],
            seeds in prop::collection::vec(any::<[usize; 3]>(), 0..4),
            reach in 0..LEAF_SIDE,
        ) {
            let within = |reach: usize, voxel: [usize; 3]| {
                seeds.iter().any(|seed| (0..3).all(|a| (seed[a] % dims[a]).abs_diff(voxel[a]) <= reach))
            };
            let grown = mask(dims, |voxel| within(0, voxel)).grown(reach);
            prop_assert_eq!(grown, mask(dims, |voxel| within(reach, voxel)));
        }
    }
}
