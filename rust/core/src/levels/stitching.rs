//! Makes one pressure for a new patch from those of the old ones.
//!
//! Each patch's pressure has a constant of its own, which means nothing. Copied side by side, they would
//! have steps, and the gradient of a step would kick the air. So only their differences from the
//! parent's pressure are carried over, each less its mean, and continued into the new cells.

use glam::IVec3;

use crate::geometry::{Barrier, Links};
use crate::grid::{Block, Field};

/// An old patch's pressure, its first cell, and the cells that it owned. They count from the new patch's first.
pub type OldPressure<'a> = (&'a Field, IVec3, Vec<Block>);

/// `pressure` has the parent's values.
pub fn stitch_pressure(pressure: &mut Field, links: &Links, old: &[OldPressure]) {
    let layout = pressure.layout;
    let mut gaps = vec![f32::NAN; layout.len()];
    for (field, its_first, parts) in old {
        let rows = || parts.iter().flat_map(|part| part.rows(layout));
        let old_rows =
            parts.iter().flat_map(|part| part.relative_to(*its_first).rows(field.layout));
        let (mut sum, mut count) = (0.0, 0);
        for (row, old_row) in rows().zip(old_rows) {
            let (gaps, flags) = (&mut gaps[row.clone()], &links.flags[row.clone()]);
            let pairs = field.data[old_row].iter().zip(&pressure.data[row]);
            for ((gap, flags), (old, new)) in gaps.iter_mut().zip(flags).zip(pairs) {
                let is_air = flags & Barrier::Shut.cell_bit() == 0;
                (*gap, count) =
                    (if is_air { old - new } else { f32::NAN }, count + u32::from(is_air));
            }
            // Each lane has a sum of its own, so that they can be added side by side.
            let mut lanes = [0.0; 8];
            for gaps in gaps.chunks(lanes.len()) {
                lanes
                    .iter_mut()
                    .zip(gaps)
                    .for_each(|(sum, gap)| *sum += if gap.is_nan() { 0.0 } else { *gap });
            }
            sum += f64::from(lanes.iter().sum::<f32>());
        }
        let mean = (sum / f64::from(count.max(1))) as f32;
        rows().for_each(|row| gaps[row].iter_mut().for_each(|gap| *gap -= mean));
    }
    // The padding stays unknown, so nothing passes from one row or slab to the next.
    let rows: Vec<_> = Block::domain(layout).rows(layout).collect();
    let has_unknown = |row: &[f32]| row.iter().fold(false, |any, gap| any | gap.is_nan());
    let mut open: Vec<_> =
        rows.iter().filter(|row| has_unknown(&gaps[(*row).clone()])).cloned().collect();
    // The two sides of a wall differ from the parent by other amounts, so nothing passes one.
    let mut has_spread = true;
    while std::mem::take(&mut has_spread) {
        for axis in (0..3).rev() {
            let mut take = |cell: usize, side: usize| {
                let other = gaps[layout.neighbour(cell, side)];
                if gaps[cell].is_nan()
                    && !other.is_nan()
                    && !links.blocks(Barrier::Shut, cell, side)
                {
                    (gaps[cell], has_spread) = (other, true);
                }
            };
            open.iter().for_each(|row| row.clone().for_each(|cell| take(cell, 2 * axis)));
            open.iter()
                .rev()
                .for_each(|row| row.clone().rev().for_each(|cell| take(cell, 2 * axis + 1)));
            open.retain(|row| has_unknown(&gaps[row.clone()]));
        }
    }
    for row in rows {
        let pairs = pressure.data[row.clone()].iter_mut().zip(&gaps[row]);
        pairs.for_each(|(own, gap)| *own += if gap.is_nan() { 0.0 } else { *gap });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::grid::Layout;

    #[test]
    fn a_difference_from_the_parent_is_continued_up_to_a_wall_and_no_further() {
        let mut old = Field::zeros([1, 1, 2]);
        old.write_block(Block::domain(old.layout), &[1.0, 3.0]);
        let mut links = Links::new(Layout::new([1, 1, 5]));
        links.set(Barrier::Shut, links.layout.row(0, 0) + 3, 4, true);
        let mut pressure = Field::new(links.layout);
        stitch_pressure(
            &mut pressure,
            &links,
            &[(&old, IVec3::ZERO, vec![Block::domain(old.layout)])],
        );
        assert_eq!(pressure.to_vec(), [-1.0, 1.0, 1.0, 0.0, 0.0]);
    }
}
