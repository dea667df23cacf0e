//! Makes one pressure for a new patch from those of the old ones.
//!
//! Each patch's pressure has a constant of its own, which means nothing. Copied side by side, they would
//! have steps, and the gradient of a step would kick the air. So only their differences from the
//! parent's pressure are carried over, each less its mean, and continued into the new cells.

use glam::IVec3;

use crate::geometry::{Barrier, Links};
use crate::grid::{Block, Field};

/// An old patch's pressure, the index of its first cell, and the parts of the new patch that it owned.
pub type OldPressure<'a> = (&'a Field, IVec3, Vec<Block>);

/// `pressure` has the parent's values, and starts at the cell `first`.
pub fn stitch_pressure(pressure: &mut Field, first: IVec3, links: &Links, old: &[OldPressure]) {
    let layout = pressure.layout;
    let mut gaps = vec![f32::NAN; layout.len()];
    for (field, its_first, parts) in old {
        let rows = || parts.iter().flat_map(|part| part.relative_to(first).rows(layout));
        let old_rows =
            parts.iter().flat_map(|part| part.relative_to(*its_first).rows(field.layout));
        let (mut sum, mut count) = (0.0, 0);
        for (row, old_row) in rows().zip(old_rows) {
            for (cell, old) in
                row.zip(&field.data[old_row]).filter(|&(cell, _)| !links.fills(Barrier::Shut, cell))
            {
                gaps[cell] = old - pressure.data[cell];
                (sum, count) = (sum + f64::from(gaps[cell]), count + 1);
            }
        }
        let mean = (sum / f64::from(count.max(1))) as f32;
        rows().for_each(|row| gaps[row].iter_mut().for_each(|gap| *gap -= mean));
    }
    // The padding stays unknown, so nothing passes from one row or slab to the next.
    let rows: Vec<_> = Block::domain(layout).rows(layout).collect();
    for stride in layout.strides.into_iter().rev() {
        let mut take = |cell: usize, other: usize| {
            if gaps[cell].is_nan() {
                gaps[cell] = gaps[other];
            }
        };
        rows.iter().for_each(|row| row.clone().for_each(|cell| take(cell, cell - stride)));
        rows.iter()
            .rev()
            .for_each(|row| row.clone().rev().for_each(|cell| take(cell, cell + stride)));
    }
    for row in rows {
        let pairs = pressure.data[row.clone()].iter_mut().zip(&gaps[row]);
        pairs.for_each(|(own, gap)| *own += if gap.is_nan() { 0.0 } else { *gap });
    }
}
