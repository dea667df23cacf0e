//! One thread's share of the sums at the nodes of the coarse cells.

use glam::{DVec3, IVec3, Vec3A, Vec4};

use crate::boundary_motion::CoarseCells;

/// How many of the last entries are searched.
const RECENT: usize = 8;

/// Amounts at the corners of coarse cells, in the order that they were added. Each comes with its
/// coarse cell and its part.
#[derive(Default)]
pub struct Tally(Vec<([usize; 2], [Vec4; 2])>);

impl Tally {
    /// `low` and `high` are the amounts of the parts at the block's low and high z.
    #[inline(always)]
    pub fn add(&mut self, coarse_cell: usize, place: Vec3A, [low, high]: [Vec3A; 2]) {
        for part in (0..3).filter(|&part| low[part] != 0.0 || high[part] != 0.0) {
            let face = Vec4::new(low[part], high[part], low[part], high[part])
                * Vec4::new(1.0 - place.y, 1.0 - place.y, place.y, place.y);
            self.add_corners([coarse_cell, part], [face * (1.0 - place.x), face * place.x]);
        }
    }

    #[inline(always)]
    fn add_corners(&mut self, key: [usize; 2], amounts: [Vec4; 2]) {
        // A row comes back to the few coarse cells that the row before it went through.
        match self.0.iter_mut().rev().take(RECENT).find(|(known, _)| *known == key) {
            Some((_, sums)) => *sums = [sums[0] + amounts[0], sums[1] + amounts[1]],
            None => self.0.push((key, amounts)),
        }
    }

    #[inline(always)]
    pub fn add_at(&mut self, coarse_cells: &CoarseCells, cell: IVec3, point: Vec3A, parts: Vec3A) {
        let place = CoarseCells::landing(cell, point);
        self.add(coarse_cells.of(cell), place, [parts * (1.0 - place.z), parts * place.z]);
    }

    /// Adds the amounts at a coarse cell's low and high x.
    #[inline(always)]
    pub fn push(&mut self, key: [usize; 2], amounts: [Vec4; 2]) {
        self.0.push((key, amounts));
    }

    /// Adds itself to the `sums` at the nodes.
    pub fn settle(self, coarse_cells: &CoarseCells, sums: &mut [DVec3]) {
        for ([coarse_cell, part], amounts) in self.0 {
            let amounts = amounts.map(|four| four.to_array());
            for (node, amount) in coarse_cells.nodes[coarse_cell].iter().zip(amounts.as_flattened())
            {
                sums[*node as usize][part] += f64::from(*amount);
            }
        }
    }
}
