//! The pressure that a patch finds beyond its open sides, and that its parent has missed.
//!
//! If only the patch took its gradient, a sheet of vorticity would build up between the two levels. So
//! the parent takes the gradient of the same values too, in a few layers of cells round the patch. That
//! leaves only divergence there, which its next projection removes.

use glam::IVec3;

use super::coupling::Coupling;
use super::rim::PRESSURE_SCALE;
use crate::geometry::{Barrier, Boundary};
use crate::grid::{Block, Field, Velocity, step_across};

/// The values are continued so far that the patch's interpolation does not see where they end.
const LAYERS: usize = 2;

/// Values in some of a parent's cells. A cell may have several.
pub type Remainder = Vec<(usize, f32)>;

impl Coupling {
    /// The cells of the potential that [`Self::remainder`] reads.
    pub fn remainder_blocks(&self) -> Vec<Block> {
        let cells = self.fine.relative_to(self.fine.low);
        self.open_sides().map(|side| cells.layer(side, 1).relative_to(-step_across(side))).collect()
    }

    /// What the patch's own `potential` has beyond the cells that it `owns`, for the coarse cells there
    /// that are `bare`: covered by no patch.
    pub fn remainder(
        &self,
        potential: &Field,
        owns: impl Fn(IVec3) -> bool,
        bare: &[bool],
    ) -> Remainder {
        let mut found = Vec::new();
        // Between the two ends of a channel no air goes round the patch, so each has its own constant.
        let is_channel = self.open_sides().map(|side| side / 2).min()
            == self.open_sides().map(|side| side / 2).max();
        for side in self.open_sides() {
            let first = found.len();
            for over in self.level.parents(self.fine.layer(side, 1)).cells() {
                let cells = self.below(over).layer(side, 1);
                let (own, beyond) =
                    (self.coarse_index(over), self.above(cells.low + step_across(side)));
                let is_linked =
                    beyond == over || !self.parent.links.blocks(Barrier::Wall, own, side);
                if is_linked
                    && owns(cells.low)
                    && self.coarse.contains(beyond)
                    && bare[self.coarse_index(beyond)]
                {
                    let across = |cell| potential.data[potential.layout.neighbour(cell, side)];
                    let mean = self.mean_on_side(over, side, across);
                    found.extend(
                        mean.map(|mean| (self.coarse_index(beyond), mean / PRESSURE_SCALE)),
                    );
                }
            }
            if is_channel {
                remove_mean(&mut found[first..]);
            }
        }
        remove_mean(&mut found);
        found
    }
}

/// A constant means nothing to the patch, and in 2D it is large.
fn remove_mean(values: &mut [(usize, f32)]) {
    let mean = values.iter().map(|own| f64::from(own.1)).sum::<f64>() / values.len().max(1) as f64;
    values.iter_mut().for_each(|own| own.1 -= mean as f32);
}

/// u −= ∇p, for the p that continues `remainder` through the cells of a parent that are `bare`.
pub fn apply_remainder(
    remainder: Remainder,
    boundary: &Boundary,
    bare: &[bool],
    velocity: &mut Velocity,
) {
    let layout = boundary.layout();
    let (mut sums, mut is_done) = (vec![(0.0, 0.0); layout.len()], vec![false; layout.len()]);
    let mut offers = remainder;
    for _ in 0..=LAYERS {
        let mut cells = Vec::new();
        for (cell, value) in offers.drain(..).filter(|&(cell, _)| bare[cell] && !is_done[cell]) {
            let (sum, count) = &mut sums[cell];
            cells.extend((*count == 0.0).then_some(cell));
            (*sum, *count) = (*sum + value, *count + 1.0);
        }
        cells.iter().for_each(|&cell| is_done[cell] = true);
        for cell in cells {
            let pressure: f32 = sums[cell].0 / sums[cell].1;
            for (axis, faces) in velocity.0.iter_mut().enumerate() {
                faces.data[cell] -= pressure;
                faces.data[cell + layout.strides[axis]] += pressure;
            }
            let sides = (0..6).filter(|&side| !boundary.links.blocks(Barrier::Wall, cell, side));
            offers.extend(sides.map(|side| (layout.neighbour(cell, side), pressure)));
        }
    }
}
