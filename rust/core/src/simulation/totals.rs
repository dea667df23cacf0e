//! Keeps the amount of each scalar across the patches.
//!
//! Each patch conserves what stays in it. But faint smoke may cross its open sides or be left behind
//! when it moves, and two patches count slightly differently at their seam. What is lost in these ways
//! is handed back to all the smoke that is left, in proportion.

use super::patch::Patch;
use super::patches::Patches;
use crate::fields::{FieldId, Kind, Scalar};
use crate::grid::outward;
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
    /// Those of the carried scalars now. Heat is left out if hot and cold air so nearly cancel that
    /// scaling could not restore their sum.
    pub fn totals(&mut self) -> Result<Totals, Error> {
        let mut totals = Vec::new();
        for scalar in
            self[0].backend.host().scalars.present().filter(|own| own.row().kind != Kind::Derived)
        {
            let [sum, size] = self.sums(scalar)?;
            totals.extend((sum.abs() > size / 2.0).then_some((scalar, sum)));
        }
        Ok(Totals(totals))
    }

    /// Those after an advection of `seconds`, in which smoke leaves by the box's `open_sides`.
    pub fn totals_after(
        &mut self,
        seconds: f32,
        open_sides: &[(usize, Block)],
    ) -> Result<Totals, Error> {
        let Totals(mut totals) = self.totals()?;
        // Air that expands in a flame keeps its temperature, and so gains heat.
        let expands = self[0].actors.divergence().flames.is_some();
        totals.retain_mut(|(scalar, total)| {
            let outflows = self.fine().iter().flat_map(|patch| {
                open_sides.iter().map(|&side| patch.outflow(*scalar, side, seconds))
            });
            let leaving: f64 = outflows.sum();
            *total -= leaving;
            leaving.abs() <= MOST_LEAVING * total.abs()
                && !(expands && scalar.row().kind == Kind::Intensive)
        });
        Ok(Totals(totals))
    }

    /// Gives each scalar its total, less what the sinks have taken in the last `seconds`.
    pub fn restore_totals(&mut self, Totals(totals): Totals, seconds: f32) -> Result<(), Error> {
        let mut is_changed = false;
        for &(scalar, total) in &totals {
            let [found, _] = self.sums(scalar)?;
            let taken: f64 = self.fine().iter().map(|patch| patch.intake(scalar, seconds)).sum();
            let change = (total - taken) / found - 1.0;
            if change.is_finite()
                && change.abs() > LEAST_CHANGE
                && taken.abs() <= MOST_LEAVING * total.abs()
            {
                let factor = 1.0 + change.clamp(-MOST_CHANGE, MOST_CHANGE);
                self.fine_mut()
                    .iter_mut()
                    .for_each(|patch| patch.backend.scale(scalar, factor as f32));
                is_changed = true;
            }
        }
        let tints = Scalar::TINTS
            .into_iter()
            .filter(|&tint| is_changed && self[0].backend.host().scalars.has(tint));
        for tint in tints.collect::<Vec<_>>() {
            self.fine_mut().iter_mut().for_each(|patch| patch.backend.clamp_to_density(tint));
        }
        Ok(())
    }

    /// The sum of a scalar, and that of its magnitudes.
    fn sums(&mut self, scalar: Scalar) -> Result<[f64; 2], Error> {
        let mut sums = [0.0; 2];
        for Patch { site, backend, .. } in self.fine_mut() {
            let field = &backend.fetch(&[FieldId::Scalar(scalar)])?.scalars[scalar];
            for [sum, size] in
                site.owned.iter().map(|owned| field.sums(owned.relative_to(site.block.low)))
            {
                sums = [sums[0] + sum, sums[1] + size];
            }
        }
        Ok(sums)
    }
}

impl Patch {
    /// About how much of a scalar in its own voxels leaves in `seconds` by a side with this `rim`.
    fn outflow(&self, scalar: Scalar, (side, rim): (usize, Block), seconds: f32) -> f64 {
        let (air, axis, first) = (self.backend.host(), side / 2, self.site.block.low);
        let (field, layout) = (&air.scalars[scalar], air.velocity.layout());
        let near = rim.grown((self.top_speed * seconds).min(1e6) as i32);
        let parts = self.site.owned.iter().filter_map(|owned| owned.overlap(near));
        let cells = parts.flat_map(|part| part.relative_to(first).rows(layout)).flatten();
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
        let sinks = self.actors.sinks.sources.iter().filter(|source| source.rate > 0.0);
        let own = sinks.filter(|sink| self.site.owns(self.cell(sink.cell)));
        own.map(|sink| f64::from(values[sink.cell] * sink.rate * seconds)).sum()
    }
}
