//! Keeps the amount of each scalar across the patches.
//!
//! Each patch conserves what stays in it. But faint smoke may cross its open sides or be left behind
//! when it moves, and two patches count slightly differently at their seam. What is lost in these ways
//! is handed back to all the smoke that is left, in proportion.

use super::patch::Patch;
use super::patches::{Patches, each};
use super::weights::Weighing;
use crate::backend::Source;
use crate::divergence::DivergenceSource;
use crate::fields::{FieldId, Kind, Scalar};
use crate::grid::{joined_along_z, outward};
use crate::{Block, Error};

/// The most that a scalar is scaled by, as a share.
const MOST_CHANGE: f64 = 0.05;
/// A smaller change is rounding.
const LEAST_CHANGE: f64 = 2e-7;
/// What leaves the box or enters a sink is only estimated. If it is more than this share in a step,
/// the estimate would err by more than there is to hand back.
const MOST_LEAVING: f64 = 1e-3;

/// For some scalars, the sum over all voxels that each should have.
pub(super) struct Totals(Vec<(Scalar, f64)>);

impl Patches {
    /// Asks what the tiles of each fine patch hold.
    pub fn start_weighing(&mut self) -> Vec<Weighing> {
        let in_parallel = self.in_parallel;
        each(self.fine_mut(), in_parallel, |patch| Weighing::of(&*patch.backend))
    }

    pub fn finish_weighing(&mut self, weighings: Vec<Weighing>) -> Result<(), Error> {
        let mut pairs = self.iter_mut().zip(weighings);
        pairs.try_for_each(|(patch, weighing)| weighing.wait().map(|own| patch.weights = own))
    }

    /// Those of the carried scalars when they were last weighed. Heat is left out if hot and cold air so
    /// nearly cancel that scaling could not restore their sum.
    pub fn totals(&self) -> Totals {
        let scalars = self[0].weights.scalars().filter(|own| own.row().kind != Kind::Derived);
        let total = |scalar| {
            let [sum, size] = self.sums(scalar);
            (sum.abs() > size / 2.0).then_some((scalar, sum))
        };
        Totals(scalars.filter_map(total).collect())
    }

    /// Those after an advection of `seconds`, in which smoke leaves by the box's `open_sides`.
    pub fn totals_after(
        &mut self,
        seconds: f32,
        open_sides: &[(usize, Block)],
    ) -> Result<Totals, Error> {
        let Totals(mut totals) = self.totals();
        // Air that expands in a flame keeps its temperature, and so gains heat.
        let expands = self[0].actors.divergence().flames.is_some();
        totals.retain(|(scalar, _)| !(expands && scalar.row().kind == Kind::Intensive));
        let scalars: Vec<_> = totals.iter().map(|&(scalar, _)| scalar).collect();
        let mut exits = Vec::new();
        for (place, patch) in self.fine_mut().iter_mut().enumerate() {
            for &side in open_sides {
                exits.push((place, side, patch.request_exit(&scalars, side, seconds)));
            }
        }
        self.receive()?;
        totals.retain_mut(|(scalar, total)| {
            let outflows = exits
                .iter()
                .map(|(place, side, parts)| self[*place].outflow(*scalar, *side, parts, seconds));
            let leaving: f64 = outflows.sum();
            *total -= leaving;
            leaving.abs() <= MOST_LEAVING * total.abs()
        });
        Ok(Totals(totals))
    }

    /// Asks for the scalars in the cells of the sinks.
    pub fn request_intakes(&mut self, Totals(totals): &Totals) {
        for patch in self.fine_mut() {
            let cell =
                |sink: &DivergenceSource| Block::of_cell(patch.boundary().layout().cell(sink.cell));
            let cells = joined_along_z(patch.sinks().map(cell));
            for &(scalar, _) in totals {
                patch.backend.request(Source::Field(FieldId::Scalar(scalar)), &cells);
            }
        }
    }

    /// Gives each scalar its total, less what the sinks have taken in the last `seconds`. The patches
    /// must have been weighed, and unless that is 0 their intakes requested.
    pub fn restore_totals(&mut self, Totals(totals): Totals, seconds: f32) -> Result<(), Error> {
        self.receive()?;
        let (mut factors, in_parallel) = (Vec::new(), self.in_parallel);
        for (scalar, total) in totals {
            let [found, _] = self.sums(scalar);
            let taken: f64 = self.fine().iter().map(|patch| patch.intake(scalar, seconds)).sum();
            let change = (total - taken) / found - 1.0;
            if change.is_finite()
                && change.abs() > LEAST_CHANGE
                && taken.abs() <= MOST_LEAVING * total.abs()
            {
                factors.push((scalar, (1.0 + change.clamp(-MOST_CHANGE, MOST_CHANGE)) as f32));
            }
        }
        if !factors.is_empty() {
            each(self.fine_mut(), in_parallel, |Patch { backend, weights, .. }| {
                for &(scalar, factor) in &factors {
                    backend.scale(scalar, factor);
                    weights.scale(scalar, factor);
                }
                let tints = backend.host().scalars.of_kind(Kind::Tint);
                tints.for_each(|tint| backend.clamp_to_density(tint));
            });
        }
        Ok(())
    }

    /// The sum of a scalar, and that of its magnitudes.
    fn sums(&self, scalar: Scalar) -> [f64; 2] {
        let tiles = self.fine().iter().flat_map(|Patch { site, weights, .. }| {
            let weights = weights.of(scalar);
            site.owned_tiles().filter_map(|(place, _)| weights.get(place))
        });
        tiles.fold([0.0; 2], |[sum, size], own| {
            [sum + f64::from(own.sum), size + f64::from(own.size)]
        })
    }
}

impl Patch {
    /// Asks for its own voxels from which any of `scalars` may leave in `seconds`, by a side with this `rim`.
    fn request_exit(
        &mut self,
        scalars: &[Scalar],
        (side, rim): (usize, Block),
        seconds: f32,
    ) -> Vec<Block> {
        let near = rim.grown((self.top_speed() * seconds).min(1e6) as i32).overlap(self.site.block);
        let Some(near) = near.map(|near| near.relative_to(self.site.block.low)) else {
            return Vec::new();
        };
        let holds =
            |place: usize| scalars.iter().any(|&own| self.weights.of(own)[place].peak > 0.0);
        let tiles = self.site.owned_tiles().filter(|&(place, _)| holds(place));
        let parts = joined_along_z(tiles.filter_map(|(_, tile)| tile.overlap(near)));
        let faces: Vec<_> = parts.iter().map(|part| part.faces(side / 2)).collect();
        self.backend.request(Source::Field(FieldId::Velocity(side / 2)), &faces);
        for &scalar in scalars {
            self.backend.request(Source::Field(FieldId::Scalar(scalar)), &parts);
        }
        parts
    }

    /// About how much of a scalar in those `parts` leaves.
    fn outflow(
        &self,
        scalar: Scalar,
        (side, rim): (usize, Block),
        parts: &[Block],
        seconds: f32,
    ) -> f64 {
        let (air, axis, first) = (self.backend.host(), side / 2, self.site.block.low);
        let (field, layout) = (&air.scalars[scalar], air.velocity.layout());
        let cells = parts.iter().flat_map(|part| part.rows(layout)).flatten();
        let leaving = |cell: usize| {
            let depth = (layout.cell(cell) + first - rim.low)[axis].abs() as f32;
            let travel = outward(side) * air.velocity.at_centre(cell)[axis] * seconds;
            f64::from(field.data[cell] * (travel - depth).clamp(0.0, 1.0))
        };
        cells.filter(|&cell| field.data[cell] != 0.0).map(leaving).sum()
    }

    /// What the sinks in its own voxels have taken of a scalar in the last `seconds`.
    fn intake(&self, scalar: Scalar, seconds: f32) -> f64 {
        let values = &self.backend.host().scalars[scalar].data;
        self.sinks().map(|sink| f64::from(values[sink.cell] * sink.rate * seconds)).sum()
    }

    fn sinks(&self) -> impl Iterator<Item = &DivergenceSource> {
        let sinks = self.actors.sinks.sources.iter().filter(|source| source.rate > 0.0);
        sinks.filter(|sink| self.site.owns(self.cell(sink.cell)))
    }
}
