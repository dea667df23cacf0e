//! Halves the work of a transform along an axis whose two sides are alike.
//!
//! Each mode of such an axis is even or odd about its middle. So the even modes need only the sums of
//! mirrored cells, and the odd ones only their differences.

use std::ops::Range;

use super::basis::Basis;

/// A stretch of cells along an axis, folded onto the low half if the axis is symmetric.
pub struct Fold {
    /// The cells of the folded stretch.
    pub cells: Range<usize>,
    /// Those that stand for themselves, which come first in the stretch.
    direct: Range<usize>,
    /// Those that stand for their mirror images, which follow in reverse.
    mirrored: Range<usize>,
    parts: [(Range<usize>, f32); 2],
}

impl Fold {
    pub fn new(basis: &Basis, stretch: Range<usize>) -> Self {
        let half = if basis.even < basis.modes { basis.cells.div_ceil(2) } else { basis.cells };
        let split = half.clamp(stretch.start, stretch.end);
        let (direct, mirrored) =
            (stretch.start..split, basis.cells - stretch.end..basis.cells - split);
        let cells = match (direct.is_empty(), mirrored.is_empty()) {
            (_, true) => direct.clone(),
            (true, _) => mirrored.clone(),
            _ => direct.start.min(mirrored.start)..direct.end,
        };
        let parts = [(0..basis.even, 1.0), (basis.even..basis.modes, -1.0)];
        Self { cells, direct, mirrored, parts }
    }

    /// The even modes and then the odd ones, each with the sign of its mirror image.
    pub fn parts(&self) -> impl Iterator<Item = (Range<usize>, f32)> {
        self.parts.iter().filter(|(modes, _)| !modes.is_empty()).cloned()
    }

    /// Where `part` lies in a folded stretch with `width` values a cell.
    #[inline(always)]
    fn place(&self, part: &Range<usize>, width: usize) -> Range<usize> {
        let start = if part.is_empty() { 0 } else { part.start - self.cells.start };
        start * width..(start + part.len()) * width
    }

    /// Writes each cell of `stretch` plus `sign` times its mirror image.
    #[inline(always)]
    pub fn fold(&self, sign: f32, width: usize, stretch: &[f32], folded: &mut [f32]) {
        let (direct, mirrored) =
            (self.place(&self.direct, width), self.place(&self.mirrored, width));
        let (own, images) = stretch.split_at(direct.len());
        folded[..self.cells.len() * width].fill(0.0);
        add(&mut folded[direct], 1.0, own);
        add_reversed(&mut folded[mirrored], sign, width, images);
    }

    /// The transpose of [`Self::fold`], added to `stretch`.
    #[inline(always)]
    pub fn unfold(&self, sign: f32, width: usize, folded: &[f32], stretch: &mut [f32]) {
        let (direct, mirrored) =
            (self.place(&self.direct, width), self.place(&self.mirrored, width));
        let (own, images) = stretch.split_at_mut(direct.len());
        add(own, 1.0, &folded[direct]);
        add_reversed(&mut images[..mirrored.len()], sign, width, &folded[mirrored]);
    }
}

#[inline(always)]
fn add(sums: &mut [f32], sign: f32, values: &[f32]) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += sign * value);
}

/// The same, with the cells of `values` in the opposite order.
#[inline(always)]
fn add_reversed(sums: &mut [f32], sign: f32, width: usize, values: &[f32]) {
    let values = &values[..sums.len()];
    if width == 1 {
        sums.iter_mut().zip(values.iter().rev()).for_each(|(sum, value)| *sum += sign * value);
    } else {
        for (sums, values) in sums.chunks_exact_mut(width).zip(values.rchunks_exact(width)) {
            add(sums, sign, values);
        }
    }
}
