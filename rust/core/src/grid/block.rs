//! Boxes of cells.

use std::ops::Range;

use glam::{DVec3, IVec3};

use crate::grid::{Field, Layout};

/// The cells from `low` up to, but not including, `high`. It may take in the layer outside.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Block {
    /// Its first cell.
    pub low: IVec3,
    /// One past its last cell along each axis.
    pub high: IVec3,
}

impl Block {
    /// The cells of the domain.
    pub fn domain(layout: Layout) -> Self {
        Self { low: IVec3::ZERO, high: layout.size() }
    }

    /// One cell.
    #[inline]
    pub fn of_cell(cell: IVec3) -> Self {
        Self { low: cell, high: cell + 1 }
    }

    /// The cells that hold the box between two points, in lattice coordinates. It is cut off so far
    /// away that sums of its indices still fit.
    pub fn round(low: DVec3, high: DVec3) -> Self {
        let cell = |point: DVec3| {
            (point + 0.5).max(DVec3::splat(-1e8)).min(DVec3::splat(1e8)).floor().as_ivec3()
        };
        Self { low: cell(low), high: cell(high) + 1 }
    }

    /// The smallest that holds both.
    #[inline]
    pub fn joined(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// The cells that both have, if there are any.
    #[inline]
    pub fn overlap(self, other: Self) -> Option<Self> {
        let both = Self { low: self.low.max(other.low), high: self.high.min(other.high) };
        both.low.cmplt(both.high).all().then_some(both)
    }

    /// Whether it has all the cells of `other`.
    #[inline]
    pub fn holds(self, other: Self) -> bool {
        self.low.cmple(other.low).all() && other.high.cmple(self.high).all()
    }

    /// Whether it has `cell`.
    #[inline]
    pub fn contains(self, cell: IVec3) -> bool {
        self.low.cmple(cell).all() && cell.cmplt(self.high).all()
    }

    /// With `by` more cells on every side.
    #[inline]
    pub fn grown(self, by: i32) -> Self {
        let by = IVec3::splat(by);
        Self { low: self.low.saturating_sub(by), high: self.high.saturating_add(by) }
    }

    /// The same cells, counted from `first`.
    #[inline]
    pub fn relative_to(self, first: IVec3) -> Self {
        Self { low: self.low - first, high: self.high - first }
    }

    /// The indices of its faces across `axis`.
    pub fn faces(self, axis: usize) -> Self {
        Self { high: self.high + IVec3::AXES[axis], ..self }
    }

    /// Its parts below and from `at` along `axis`.
    #[inline]
    pub fn halves(self, axis: usize, at: i32) -> [Self; 2] {
        let (mut below, mut above, at) = (self, self, at.clamp(self.low[axis], self.high[axis]));
        (below.high[axis], above.low[axis]) = (at, at);
        [below, above]
    }

    /// Its cells within `depth` of one side: −X, +X, −Y, +Y, −Z or +Z.
    #[inline]
    pub fn layer(self, side: usize, depth: i32) -> Self {
        let axis = side / 2;
        self.halves(axis, [self.low[axis] + depth, self.high[axis] - depth][side % 2])[side % 2]
    }

    /// Disjoint blocks of its cells that are not in `other`.
    pub fn without(mut self, other: Self) -> Vec<Self> {
        let Some(both) = self.overlap(other) else { return vec![self] };
        let mut parts = Vec::new();
        for axis in 0..3 {
            let [below, rest] = self.halves(axis, both.low[axis]);
            let [middle, above] = rest.halves(axis, both.high[axis]);
            parts.extend([below, above].into_iter().filter(|part| part.volume() > 0));
            self = middle;
        }
        parts
    }

    /// Cuts it into cubes of `side` cells, from its low corner on.
    pub fn pieces(self, side: i32) -> impl Iterator<Item = Self> {
        Self { low: IVec3::ZERO, high: (self.size() + side - 1) / side }.cells().map(move |piece| {
            let low = self.low + piece * side;
            Self { low, high: self.high.min(low + side) }
        })
    }

    /// The place of `cell` among [`Self::cells`].
    #[inline]
    pub fn offset_of(self, cell: IVec3) -> usize {
        let (size, own) = (self.size().as_i64vec3(), (cell - self.low).as_i64vec3());
        ((own.x * size.y + own.y) * size.z + own.z) as usize
    }

    /// The cells along each axis, as a vector.
    #[inline]
    pub fn size(self) -> IVec3 {
        self.high - self.low
    }

    /// The cells along each axis.
    #[inline]
    pub fn dims(self) -> [usize; 3] {
        [0, 1, 2]
            .map(|axis| (i64::from(self.high[axis]) - i64::from(self.low[axis])).max(0) as usize)
    }

    /// How many cells it has.
    #[inline]
    pub fn volume(self) -> u64 {
        self.dims().into_iter().fold(1, |all: u64, count| all.saturating_mul(count as u64))
    }

    /// Its cells, with z fastest.
    #[inline]
    pub fn cells(self) -> impl Iterator<Item = IVec3> {
        // Nested ranges take several times as long in a `for` loop.
        let (Self { low, high }, mut next) = (self, self.low);
        (0..self.volume()).map(move |_| {
            let cell = next;
            next.z += 1;
            if next.z == high.z {
                (next.y, next.z) = (next.y + 1, low.z);
                if next.y == high.y {
                    (next.x, next.y) = (next.x + 1, low.y);
                }
            }
            cell
        })
    }

    /// Its cells along an axis, counted from the layer outside.
    pub fn along(&self, axis: usize) -> Range<usize> {
        (self.low[axis] + 1) as usize..(self.high[axis] + 1) as usize
    }

    /// Sets its cells outside the domain to 0.
    pub fn clear_outside(self, field: &mut Field) {
        let size = field.layout.size();
        for axis in 0..3 {
            let (mut below, mut above) = (self, self);
            (below.high[axis], above.low[axis]) = (0, size[axis]);
            for layer in
                [below, above].into_iter().filter(|layer| layer.low[axis] < layer.high[axis])
            {
                layer.rows(field.layout).for_each(|row| field.data[row].fill(0.0));
            }
        }
    }

    /// The indices of each of its rows.
    #[inline(always)]
    pub fn rows(self, layout: Layout) -> impl Iterator<Item = Range<usize>> {
        let ([nx, ny, length], [slab, row, _]) = (self.dims(), layout.strides);
        let (mut next, mut y) = (layout.index(self.low), 0);
        (0..nx * ny).map(
            #[inline(always)]
            move |_| {
                let start = next + y * row;
                y += 1;
                if y == ny {
                    (next, y) = (next + slab, 0);
                }
                start..start + length
            },
        )
    }
}
