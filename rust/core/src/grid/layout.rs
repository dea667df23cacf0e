//! The dense, padded layout that all fields share.

use std::ops::Range;

use glam::{IVec3, Vec3A};

/// Lanes in the widest vector. Rows are padded so that a whole vector fits in any of them.
pub const MAX_LANES: usize = 16;

/// How far voxel `(0, 0, 0)` is from the start of the storage.
const FIRST: IVec3 = IVec3::new(2, 1, 1);

/// Where each voxel is stored. z runs fastest. Along an axis of `n` voxels the indices go from
/// −1 to `n + 1`, so that a stencil at any point from −1 to `n` needs no test of the edges.
///
/// Index `i` of a staggered field is the face on the low side of voxel `i`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Layout {
    /// The voxels along each axis.
    pub dims: [usize; 3],
    /// From an index to that of the next voxel along each axis.
    pub strides: [usize; 3],
}

#[expect(clippy::len_without_is_empty, reason = "no field is empty")]
impl Layout {
    /// The layout of a box of `dims` voxels.
    pub fn new(dims: [usize; 3]) -> Self {
        let row = dims[2].max(MAX_LANES) + 3;
        Self { dims, strides: [row * (dims[1] + 3), row, 1] }
    }

    /// The length of a field. Spare slabs at both ends take the vectors that read past their row.
    pub fn len(&self) -> usize {
        self.strides[0] * (self.dims[0] + 7)
    }

    /// The voxels along each axis, as a vector.
    pub fn size(&self) -> IVec3 {
        IVec3::from(self.dims.map(|n| n as i32))
    }

    /// Where a cell is stored.
    #[inline(always)]
    pub fn index(&self, cell: IVec3) -> usize {
        (cell.x + 2) as usize * self.strides[0]
            + (cell.y + 1) as usize * self.strides[1]
            + (cell.z + 1) as usize
    }

    /// The index of voxel `(x, y, 0)`.
    #[inline(always)]
    pub fn row(&self, x: usize, y: usize) -> usize {
        (x + 2) * self.strides[0] + self.row_in_slab(y)
    }

    /// The indices of the slab of `x`, with its padding.
    #[inline]
    pub fn slab(&self, x: i32) -> Range<usize> {
        (x + 2) as usize * self.strides[0]..(x + 3) as usize * self.strides[0]
    }

    /// The index of voxel `(x, y, 0)` within the slab of its `x`.
    #[inline(always)]
    pub fn row_in_slab(&self, y: usize) -> usize {
        (y + 1) * self.strides[1] + 1
    }

    /// Sets all of a slab but the first `counts` points along y and z to `value`.
    pub(crate) fn pad_slab(&self, slab: &mut [f32], [ny, nz]: [usize; 2], value: f32) {
        let mut end = 0;
        for row in (0..ny).map(|y| self.row_in_slab(y)) {
            match &mut slab[end..row] {
                [a, b] => [*a, *b] = [value; 2],
                [a, b, c] => [*a, *b, *c] = [value; 3],
                gap => gap.fill(value),
            }
            end = row + nz;
        }
        slab[end..].fill(value);
    }

    /// Undoes [`Self::index`].
    #[inline]
    pub fn cell(&self, index: usize) -> IVec3 {
        let (index, slab, row) = (index as u32, self.strides[0] as u32, self.strides[1] as u32);
        let rest = index % slab;
        IVec3::new((index / slab) as i32, (rest / row) as i32, (rest % row) as i32) - FIRST
    }

    #[inline]
    pub(crate) fn contains(&self, cell: IVec3) -> bool {
        cell.cmpge(IVec3::ZERO).all() && cell.cmplt(self.size()).all()
    }

    /// Whether a point in lattice coordinates is in the domain, or all but on one of its sides.
    #[inline]
    pub fn holds(&self, point: Vec3A) -> bool {
        point.cmpgt(Vec3A::splat(-0.52)).all() && point.cmplt(self.size().as_vec3a() - 0.48).all()
    }

    /// The index next to `index` across `side`: −X, +X, −Y, +Y, −Z or +Z.
    #[inline(always)]
    pub fn neighbour(&self, index: usize, side: usize) -> usize {
        let stride = self.strides[side / 2];
        if side.is_multiple_of(2) { index - stride } else { index + stride }
    }

    /// The index of the face on `side` of the cell at `index`.
    #[inline(always)]
    pub fn face(&self, index: usize, side: usize) -> usize {
        index + side % 2 * self.strides[side / 2]
    }

    /// How many faces across `axis` there are along each axis.
    pub fn face_counts(&self, axis: usize) -> [usize; 3] {
        std::array::from_fn(|a| self.dims[a] + usize::from(a == axis))
    }

    /// The index of the voxel that is number `voxel` when they are packed with z fastest.
    #[inline]
    pub fn of_voxel(&self, voxel: usize) -> usize {
        let [_, ny, nz] = self.dims;
        self.row(voxel / (ny * nz), voxel / nz % ny) + voxel % nz
    }

    /// Undoes [`Self::of_voxel`].
    #[inline]
    pub fn voxel(&self, index: usize) -> usize {
        let (IVec3 { x, y, z }, [_, ny, nz]) = (self.cell(index), self.dims);
        (x as usize * ny + y as usize) * nz + z as usize
    }

    /// The voxels that touch `side`.
    pub fn rim(&self, side: usize) -> impl Iterator<Item = usize> + use<> {
        let (axis, [b, c]) = (side / 2, [[1, 2], [0, 2], [0, 1]][side / 2]);
        let Self { dims, strides } = *self;
        let first = self.row(0, 0) + side % 2 * (dims[axis] - 1) * strides[axis];
        (0..dims[b])
            .flat_map(move |i| (0..dims[c]).map(move |j| first + i * strides[b] + j * strides[c]))
    }

    /// Visits those voxels, each with its place among them. This is several times as fast as `enumerate`.
    #[inline(always)]
    pub(crate) fn visit_rim(&self, side: usize, mut visit: impl FnMut(usize, usize)) {
        let (axis, [b, c]) = (side / 2, [[1, 2], [0, 2], [0, 1]][side / 2]);
        let first = self.row(0, 0) + side % 2 * (self.dims[axis] - 1) * self.strides[axis];
        for i in 0..self.dims[b] {
            for j in 0..self.dims[c] {
                visit(first + i * self.strides[b] + j * self.strides[c], i * self.dims[c] + j);
            }
        }
    }

    /// From a stencil's low corner to each of its corners. Bit 2 is x, and bit 0 is z.
    #[inline(always)]
    pub fn corners(&self) -> [usize; 8] {
        let [x, y, _] = self.strides;
        [0, 1, y, y + 1, x, x + 1, x + y, x + y + 1]
    }
}

/// −1 for a low side, and +1 for a high one.
#[inline(always)]
pub fn outward(side: usize) -> f32 {
    if side.is_multiple_of(2) { -1.0 } else { 1.0 }
}

/// From a cell to the next across `side`.
#[inline(always)]
pub fn step_across(side: usize) -> IVec3 {
    IVec3::AXES[side / 2] * (side as i32 % 2 * 2 - 1)
}

/// The largest magnitude in `values`, which is not a number if any of them is not.
#[inline(always)]
pub fn largest(values: &[f32]) -> f32 {
    f32::from_bits(values.iter().fold(0, |top, value| top.max(value.abs().to_bits())))
}

/// Those of `sorted` whose key lies in `range`. A thread finds its own share of a list with this.
#[inline]
pub fn within<T>(sorted: &[T], range: &Range<usize>, key: impl Fn(&T) -> usize) -> Range<usize> {
    let first = |bound: usize| sorted.partition_point(|item| key(item) < bound);
    first(range.start)..first(range.end)
}
