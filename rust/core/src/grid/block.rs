//! Boxes of cells.

use std::ops::Range;

use glam::IVec3;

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

    /// The smallest that holds both.
    pub fn joined(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// The cells that both have, if there are any.
    pub fn overlap(self, other: Self) -> Option<Self> {
        let both = Self { low: self.low.max(other.low), high: self.high.min(other.high) };
        both.low.cmplt(both.high).all().then_some(both)
    }

    /// Whether it has all the cells of `other`.
    pub fn holds(self, other: Self) -> bool {
        self.low.cmple(other.low).all() && other.high.cmple(self.high).all()
    }

    /// Whether it has `cell`.
    #[inline]
    pub fn contains(self, cell: IVec3) -> bool {
        self.low.cmple(cell).all() && cell.cmplt(self.high).all()
    }

    /// With `by` more cells on every side.
    pub fn grown(self, by: i32) -> Self {
        let by = IVec3::splat(by);
        Self { low: self.low.saturating_sub(by), high: self.high.saturating_add(by) }
    }

    /// The same cells, counted from `first`.
    pub fn relative_to(self, first: IVec3) -> Self {
        Self { low: self.low - first, high: self.high - first }
    }

    /// The cells along each axis.
    pub fn dims(self) -> [usize; 3] {
        [0, 1, 2]
            .map(|axis| (i64::from(self.high[axis]) - i64::from(self.low[axis])).max(0) as usize)
    }

    /// How many cells it has.
    pub fn volume(self) -> u64 {
        self.dims().into_iter().fold(1, |all: u64, count| all.saturating_mul(count as u64))
    }

    /// Its cells, with z fastest.
    pub fn cells(self) -> impl Iterator<Item = IVec3> {
        let Self { low, high } = self;
        (low.x..high.x).flat_map(move |x| {
            (low.y..high.y).flat_map(move |y| (low.z..high.z).map(move |z| IVec3::new(x, y, z)))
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
    pub fn rows(self, layout: Layout) -> impl Iterator<Item = Range<usize>> {
        let Self { low, high } = self;
        let starts = (low.x..high.x)
            .flat_map(move |x| (low.y..high.y).map(move |y| IVec3::new(x, y, low.z)));
        starts.map(move |start| layout.index(start)..layout.index(start.with_z(high.z)))
    }
}
