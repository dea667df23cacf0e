//! Sweeps: measure the flux that still crosses the solids, and walk again on that remainder.
//!
//! The walks' noise scales with the remainder, so it dies out with it. Flexible conjugate gradients
//! combine the sweeps, so each one lowers the error in the velocity, however poor its walks.

use std::collections::VecDeque;
use std::sync::atomic::AtomicBool;

use super::band::Band;
use super::krylov::{add_all, add_scaled, dot};
use super::transform::{Spectrum, Transform};
use super::walks::Walks;
use crate::field::{Field, Layout, largest};
use crate::state::Archive;
use crate::{Error, State};

/// How many earlier sweeps a new one is made conjugate to.
const MEMORY: usize = 32;

/// A pressure near the obstacles: the potential of `charges`, plus `local` at the nodes themselves.
pub struct Correction {
    pub charges: Vec<f32>,
    pub local: Vec<f32>,
}

impl Correction {
    pub fn zero(band: &Band) -> Self {
        Self { charges: band.zeros(), local: band.zeros() }
    }

    pub fn save(&self, band: &Band, layout: Layout, state: &mut State) {
        state.put_cells("pressure/cells", layout, band.cells.iter().copied());
        state.put("pressure/charges", self.charges.clone());
        state.put("pressure/local", self.local.clone());
    }

    pub fn restore(band: &Band, layout: Layout, state: &mut State) -> Result<Option<Self>, Error> {
        if !state.contains_key("pressure/cells") {
            return Ok(None);
        }
        let (cells, mut found) = (state.cells("pressure/cells", layout)?, Self::zero(band));
        let charges = state.sized("pressure/charges", cells.len())?;
        let local = state.sized("pressure/local", cells.len())?;
        for ((cell, charge), local) in cells.iter().zip(charges).zip(local) {
            if let Some(&node) = band.node_of.get(cell) {
                (found.charges[node as usize], found.local[node as usize]) = (charge, local);
            }
        }
        Ok(Some(found))
    }

    pub fn scaled(mut self, scale: f32) -> Self {
        self.charges.iter_mut().chain(&mut self.local).for_each(|value| *value *= scale);
        self
    }

    pub fn add_scaled(&mut self, scale: f32, other: &Self) {
        add_scaled(&mut self.charges, scale, &other.charges);
        add_scaled(&mut self.local, scale, &other.local);
    }
}

/// A correction z, with its value and A·z at each node.
struct Direction {
    correction: Correction,
    pressure: Vec<f32>,
    flux: Vec<f32>,
}

impl Direction {
    /// Takes out its part along each of the `searched` directions, which come with their energies.
    fn make_conjugate(&mut self, searched: &VecDeque<(Self, f32)>) {
        let mut parts = Vec::new();
        for (old, energy) in searched {
            let scale = -dot(&self.pressure, &old.flux) / energy;
            add_scaled(&mut self.pressure, scale, &old.pressure);
            parts.push((scale, old));
        }
        let Correction { charges, local } = &mut self.correction;
        add_all(charges, &parts, |old| &old.correction.charges);
        add_all(local, &parts, |old| &old.correction.local);
        add_all(&mut self.flux, &parts, |old| &old.flux);
    }
}

pub struct Sweeper<'a> {
    pub band: &'a Band,
    pub walks: Option<&'a Walks>,
    pub transform: &'a Transform,
    pub spectrum: &'a mut Spectrum,
    pub scratch: &'a mut Field,
}

impl Sweeper<'_> {
    /// Adds to `total` until no node has more than `allowed` in `residual`. Gives the sweeps taken.
    pub fn run(
        &mut self,
        residual: &mut [f32],
        total: &mut Correction,
        allowed: f32,
        max_sweeps: u32,
        cancel: &AtomicBool,
    ) -> Result<u32, Error> {
        let mut searched: VecDeque<(Direction, f32)> = VecDeque::new();
        let (mut sweeps, mut walks) = (0, self.walks);
        while sweeps < max_sweeps && largest(residual) > allowed {
            sweeps += 1;
            // Sweeps are linear, so they can work on a residual of size 1 whatever the units.
            let scale = largest(residual).recip();
            let mut new =
                self.sweep(residual.iter().map(|value| value * scale).collect(), walks, cancel)?;
            new.make_conjugate(&searched);
            let energy = dot(&new.pressure, &new.flux);
            if energy.is_nan() || energy <= 0.0 {
                // Nothing new was found. A sweep with no walks always finds something, short of
                // rounding.
                if walks.take().is_some() {
                    continue;
                }
                break;
            }
            let length = dot(&new.pressure, residual) / energy;
            total.add_scaled(length, &new.correction);
            add_scaled(residual, -length, &new.flux);
            searched.truncate(MEMORY - 1);
            searched.push_front((new, energy));
        }
        Ok(sweeps)
    }

    /// Smooths, walks, gathers the charges by a transform, and smooths again.
    fn sweep(
        &mut self,
        residual: Vec<f32>,
        walks: Option<&Walks>,
        cancel: &AtomicBool,
    ) -> Result<Direction, Error> {
        let band = self.band;
        let (mut left, mut local) = (residual.clone(), band.zeros());
        band.smooth(&mut left, &mut local);
        let mut charges = left.clone();
        if let Some(walks) = walks {
            walks.reflect(&mut charges);
        }
        if self.transform.closed == [true; 6] {
            // A closed box can hold no net charge.
            let mean =
                charges.iter().map(|&charge| f64::from(charge)).sum::<f64>() / charges.len() as f64;
            charges.iter_mut().for_each(|charge| *charge -= mean as f32);
        }
        band.splat(&charges, self.scratch);
        self.transform.solve(self.scratch, band.block, band.block, self.spectrum, cancel)?;
        self.transform.evaluate(self.spectrum, None, band.block, self.scratch, cancel)?;
        add_scaled(&mut left, -1.0, &charges);
        band.add_wall_flux(self.scratch, &mut left);
        band.smooth(&mut left, &mut local);
        Ok(Direction {
            pressure: band
                .cells
                .iter()
                .zip(&local)
                .map(|(&cell, local)| self.scratch.data[cell] + local)
                .collect(),
            flux: residual.iter().zip(left).map(|(before, after)| before - after).collect(),
            correction: Correction { charges, local },
        })
    }
}
