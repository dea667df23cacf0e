//! The `cached` projection: makes a velocity divergence-free, with no flux through the obstacles.
//!
//! As in the paper, the pressure is a volume term plus a single layer on the solids, whose density
//! comes from walks on the boundary. Here both are summed by a [`transform`], the [`walks`] are
//! merged, and [`sweeps`] repeat them on what flux is left.

pub mod band;
pub mod basis;
mod block;
mod fold;
mod gemm;
mod krylov;
pub mod lines;
#[cfg(test)]
mod oracle;
pub mod patches;
pub mod sealed;
mod slab;
mod staggered;
pub mod sweeps;
pub mod transform;
pub mod walks;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use self::band::Band;
pub use self::block::Block;
use self::sealed::Sealed;
pub use self::staggered::impose_walls;
use self::sweeps::{Correction, Sweeper};
use self::transform::{Spectrum, Transform};
use self::walks::Walks;
use crate::emission::Drain;
use crate::field::{Field, largest};
use crate::geometry::Boundary;
use crate::velocity::Velocity;
use crate::{Error, FrameStats, State};

/// How hard a projection tries.
#[derive(Debug, Clone, Copy)]
pub struct Effort {
    /// The flux that may remain in a cell, as a share of the top speed.
    pub tolerance: f32,
    pub max_sweeps: u32,
    /// Seeds the walks. Without it the sweeps go without them, which measures what they gain.
    pub walks: Option<u64>,
}

/// What a projection took.
#[derive(Debug, Clone, Default)]
pub struct Outcome {
    pub sweeps: u32,
    /// The most flux left in a cell, as a share of the top speed.
    pub remaining_flux: f32,
}

impl Outcome {
    pub fn record(&self, sealed: &Sealed, stats: &mut FrameStats) {
        stats.sweeps += self.sweeps;
        stats.remaining_flux = stats.remaining_flux.max(self.remaining_flux);
        stats.warn(sealed.pistons.iter().map(|name| {
            format!(
                "\"{name}\" changes the volume of a sealed space, so the air in there was squeezed \
                 or stretched evenly: give the space an opening"
            )
        }));
    }
}

/// Projects round one [`Boundary`]. Its lines and its last answer serve as long as that stands.
pub struct Projector {
    pub boundary: Arc<Boundary>,
    effort: Effort,
    transform: Transform,
    band: Option<Band>,
    /// Not cast until the simulation's first sweep.
    walks: Option<Walks>,
    pub sealed: Sealed,
    /// The last correction, for each second of its step.
    last: Option<Correction>,
    /// Of the volume term and of the boundary's charges.
    spectra: [Spectrum; 2],
}

impl Projector {
    /// Takes over from `old` whatever does not depend on the obstacles.
    pub fn new(boundary: Arc<Boundary>, effort: Effort, old: Option<Self>) -> Self {
        let needs_walks = old.as_ref().is_some_and(|old| old.walks.is_some());
        let (transform, spectra) = old.map(|old| (old.transform, old.spectra)).unzip();
        let transform = transform.filter(|transform| transform.closed == boundary.closed);
        let transform =
            transform.unwrap_or_else(|| Transform::new(boundary.layout(), boundary.closed));
        let band = Band::new(&boundary, transform.everywhere());
        let walks = band.as_ref().zip(effort.walks).filter(|_| needs_walks);
        Self {
            walks: walks.map(|(band, seed)| Walks::new(&boundary, band, seed)),
            band,
            sealed: Sealed::new(&boundary),
            spectra: spectra.unwrap_or_default(),
            last: None,
            boundary,
            effort,
            transform,
        }
    }

    /// Saves the answer that the next sweeps would start from.
    pub fn save(&self, state: &mut State) {
        if let Some((band, last)) = self.band.as_ref().zip(self.last.as_ref()) {
            last.save(band, self.boundary.layout(), state);
        }
    }

    pub fn restore(&mut self, state: &mut State) -> Result<(), Error> {
        if let Some(band) = &self.band {
            self.last = Correction::restore(band, self.boundary.layout(), state)?;
        }
        Ok(())
    }

    /// Projects `velocity`, whose faces on closed sides must be 0. Air is left vanishing at
    /// `drains`.
    ///
    /// `step` is the time since it was last projected here, if what has changed since is only the
    /// work of that time. The sweeps then start from the last such answer.
    pub fn project(
        &mut self,
        velocity: &mut Velocity,
        drains: &[Drain],
        step: Option<f32>,
        scratch: &mut Field,
        cancel: &AtomicBool,
    ) -> Result<Outcome, Error> {
        let (everywhere, boundary) = (self.transform.everywhere(), &*self.boundary);
        let expansion = self.sealed.expansion(boundary, drains);
        let mut speed = staggered::write_charges(velocity, boundary, &expansion, scratch);
        for drain in drains {
            scratch.data[drain.cell] -= drain.rate;
            speed = largest(&[speed, drain.rate / 6.0]);
        }
        if !speed.is_finite() {
            return Err(Error::Unstable);
        }
        if speed == 0.0 {
            return Ok(Outcome::default());
        }
        let domain = Block::domain(boundary.layout());
        let [volume, layer] = &mut self.spectra;
        let mut outcome = Outcome::default();
        if let Some(band) = &self.band {
            // The last answer's charges join the volume term, which costs no further transform.
            let mut start = Correction::zero(band);
            if let Some((last, step)) = self.last.as_ref().zip(step) {
                start.add_scaled(step, last);
            }
            let source = domain.joined(band.block);
            source.clear_outside(scratch);
            band.add_to(scratch, &start.charges);
            self.transform.solve(scratch, source, everywhere, volume, cancel)?;
            self.transform.evaluate(volume, None, band.block, scratch, cancel)?;
            let mut residual: Vec<_> = start.charges.iter().map(|charge| -charge).collect();
            band.add_wall_flux(scratch, &mut residual);
            band.subtract_local(&start.local, &mut residual);

            let allowed = (self.effort.tolerance * speed).max(1e-20);
            if self.walks.is_none() && largest(&residual) > allowed {
                self.walks = self.effort.walks.map(|seed| Walks::new(boundary, band, seed));
            }
            let mut found = Correction::zero(band);
            let mut sweeper = Sweeper {
                band,
                walks: self.walks.as_ref(),
                transform: &self.transform,
                spectrum: layer,
                scratch,
            };
            outcome.sweeps =
                sweeper.run(&mut residual, &mut found, allowed, self.effort.max_sweeps, cancel)?;
            outcome.remaining_flux = largest(&residual) / speed.max(1e-12);

            if outcome.sweeps > 0 {
                band.splat(&found.charges, scratch);
                self.transform.solve(scratch, band.block, everywhere, layer, cancel)?;
            }
            self.transform.evaluate(
                volume,
                (outcome.sweeps > 0).then_some(layer),
                everywhere,
                scratch,
                cancel,
            )?;
            found.add_scaled(1.0, &start);
            band.add_to(scratch, &found.local);
            self.last = step.map(|step| found.scaled(step.recip())).or(self.last.take());
        } else {
            self.transform.solve(scratch, domain, everywhere, volume, cancel)?;
            self.transform.evaluate(volume, None, everywhere, scratch, cancel)?;
        }
        staggered::subtract_gradient(scratch, everywhere, velocity);
        impose_walls(boundary, velocity);
        Ok(outcome)
    }
}

/// Replaces charges by their potential among no obstacles, out to the layer beyond open sides.
pub fn potential(field: &mut Field, closed: [bool; 6], cancel: &AtomicBool) -> Result<(), Error> {
    let (transform, mut spectrum) = (Transform::new(field.layout, closed), Spectrum::default());
    let domain = Block::domain(field.layout);
    transform.solve(field, domain, transform.everywhere(), &mut spectrum, cancel)?;
    transform.evaluate(&spectrum, None, transform.everywhere(), field, cancel)
}
