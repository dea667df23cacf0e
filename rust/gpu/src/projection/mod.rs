//! The `cached` projection on the device, pass for pass as the core's `Projector` takes it.

mod band;
mod staggered;
mod sweeps;
mod transform;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use smokewalk_core::emission::Drain;
use smokewalk_core::field::largest;
use smokewalk_core::geometry::Boundary;
use smokewalk_core::projection::sealed::Sealed;
use smokewalk_core::projection::{self as host, Block, Effort, Outcome};
use smokewalk_core::{Error, State};

use self::band::Band;
pub use self::staggered::Staggered;
use self::sweeps::{Correction, Sweeper, Workspace};
pub use self::transform::Transform;
use crate::Buffer;
use crate::drains::Drains;
use crate::lattice::{Faces, Lattice};
use crate::walks::Walks;

/// The flame, and the divergence where it is 1.
pub type Flames<'a> = (&'a Buffer, f32);

/// Projects round one [`Boundary`]. Its lines and its last answer serve as long as that stands.
pub struct Projector {
    pub boundary: Arc<Boundary>,
    pub sealed: Sealed,
    pub staggered: Staggered,
    lattice: Lattice,
    effort: Effort,
    space: Space,
    layer: Option<Layer>,
    drains: Drains,
    /// The top speed, the largest residual, and the largest flame.
    peaks: Buffer,
}

/// What does not depend on the obstacles.
struct Space {
    transform: Transform,
    /// Of the volume term and of the boundary's charges.
    spectra: [Buffer; 2],
}

/// The single layer on the obstacles.
struct Layer {
    band: Band,
    work: Workspace,
    /// Not cast until the first sweep.
    walks: Option<Walks>,
    start: Correction,
    /// The last correction, for each second of its step.
    last: Correction,
}

impl Projector {
    /// Takes over from `old` whatever does not depend on the obstacles.
    pub fn new(
        lattice: &Lattice,
        boundary: Arc<Boundary>,
        effort: Effort,
        old: Option<Self>,
    ) -> Self {
        let kept =
            old.map(|old| old.space).filter(|space| space.transform.host.closed == boundary.closed);
        let space = kept.unwrap_or_else(|| {
            let transform = Transform::new(lattice, boundary.closed);
            Space {
                spectra: [(); 2].map(|()| lattice.gpu.zeros(transform.spectrum_length())),
                transform,
            }
        });
        let layer =
            host::band::Band::new(&boundary, space.transform.host.everywhere()).map(|band| {
                let band = Band::new(lattice, band);
                let [start, last] = [(); 2].map(|()| Correction::zero(&band));
                Layer { work: Workspace::new(&band), walks: None, start, last, band }
            });
        Self {
            sealed: Sealed::new(&boundary),
            staggered: Staggered::new(lattice, &boundary),
            lattice: lattice.clone(),
            drains: Drains::default(),
            peaks: lattice.gpu.zeros(3),
            boundary,
            effort,
            space,
            layer,
        }
    }

    /// Saves the answer that the next sweeps would start from.
    pub fn save(&self, state: &mut State) -> Result<(), Error> {
        if let Some(Layer { band, last, .. }) = &self.layer {
            let read = |values| self.lattice.gpu.read(values, band.cells.count);
            let last = host::sweeps::Correction {
                charges: read(&last.charges)?,
                local: read(&last.local)?,
            };
            last.save(&band.host, self.lattice.layout, state);
        }
        Ok(())
    }

    pub fn restore(&self, state: &mut State) -> Result<(), Error> {
        if let Some(Layer { band, last, .. }) = &self.layer
            && let Some(saved) =
                host::sweeps::Correction::restore(&band.host, self.lattice.layout, state)?
        {
            self.lattice.gpu.write(&last.charges, &saved.charges);
            self.lattice.gpu.write(&last.local, &saved.local);
        }
        Ok(())
    }

    /// `links` starts with the flags of the boundary's links. With a `step`, the sweeps start from
    /// the last answer that had one.
    pub fn project(
        &mut self,
        velocity: &Faces,
        drains: &[Drain],
        step: Option<f32>,
        buffers: [&Buffer; 2],
        cancel: &AtomicBool,
    ) -> Result<Outcome, Error> {
        self.project_burning(velocity, (drains, None), step, buffers, cancel)
    }

    /// Also leaves the air swelling in `flames`.
    pub fn project_burning(
        &mut self,
        velocity: &Faces,
        (drains, flames): (&[Drain], Option<Flames>),
        step: Option<f32>,
        [links, scratch]: [&Buffer; 2],
        cancel: &AtomicBool,
    ) -> Result<Outcome, Error> {
        self.staggered.write_charges(velocity, links, scratch);
        let mut all_drains = drains.to_vec();
        if let Some(flames) = flames {
            all_drains.extend(self.staggered.add_flames(&self.boundary, flames, scratch)?);
        }
        let expansion = self.sealed.expansion(&self.boundary, &all_drains);
        self.staggered.expand(&self.boundary, &expansion, scratch);
        let (cells, rates) = self.drains.holding(&self.lattice.gpu, drains.iter());
        self.lattice.combine_at(cells, (1.0, scratch), (-1.0, rates));
        let least_speed = drains
            .iter()
            .fold(self.staggered.wall_speed, |top, drain| largest(&[top, drain.rate / 6.0]));

        let outcome = self.solve(velocity, (least_speed, flames), step, scratch, cancel)?;
        self.staggered.subtract_gradient(scratch, self.space.transform.host.everywhere(), velocity);
        self.staggered.impose_walls(velocity, links);
        Ok(outcome)
    }

    /// Replaces the charges in `field` by the pressure.
    fn solve(
        &mut self,
        velocity: &Faces,
        (least_speed, flames): (f32, Option<Flames>),
        step: Option<f32>,
        field: &Buffer,
        cancel: &AtomicBool,
    ) -> Result<Outcome, Error> {
        let (lattice, effort, peaks) = (&self.lattice, self.effort, &self.peaks);
        let Space { transform, spectra: [volume, layer] } = &self.space;
        let (gpu, everywhere) = (&lattice.gpu, transform.host.everywhere());
        let domain = Block::domain(lattice.layout);
        let Some(Layer { band, work, walks, start, last }) = &mut self.layer else {
            transform.solve(field, domain, everywhere, volume);
            transform.evaluate(volume, everywhere, field);
            return Ok(Outcome::default());
        };
        let (block, Workspace { residual, found, .. }) = (band.host.block, &*work);

        // The last answer's charges join the volume term, which costs no further transform.
        start.combine(band, 0.0, step.unwrap_or(0.0), last);
        band.add_to(field, &start.charges);
        let source = domain.joined(block);
        transform.solve(field, source, everywhere, volume);
        transform.evaluate(volume, block, field);
        [residual, &found.charges, &found.local, peaks]
            .into_iter()
            .for_each(|buffer| gpu.clear(buffer));
        band.add_wall_flux(field, &start.charges, residual);
        band.apply(&start.local, residual, &found.local);

        velocity.iter().for_each(|faces| lattice.raise_peak(faces, lattice.layout.len(), peaks, 0));
        lattice.raise_peak(residual, band.cells.count, peaks, 1);
        if let Some((flame, _)) = flames {
            lattice.raise_peak(flame, lattice.layout.len(), peaks, 2);
        }
        let mut tops = [0.0; 3];
        gpu.read_into(peaks, &mut tops)?;
        let swelling = flames.map_or(0.0, |(_, swelling)| swelling);
        let speed = largest(&[tops[0], least_speed, tops[2] * swelling / 6.0]);
        if !speed.is_finite() {
            return Err(Error::Unstable);
        }
        let allowed = (effort.tolerance * speed).max(1e-20);
        if walks.is_none() && tops[1] > allowed {
            *walks = effort.walks.map(|seed| Walks::new(gpu, &self.boundary, &band.host, seed));
        }
        let sweeper = Sweeper {
            band,
            walks: walks.as_ref(),
            transform,
            work,
            spectrum: layer,
            scratch: field,
        };
        let (sweeps, left) = sweeper.run(tops[1], allowed, effort.max_sweeps, cancel)?;

        if sweeps > 0 {
            band.splat(&found.charges, field);
            transform.solve(field, block, everywhere, layer);
            lattice.combine(transform.spectrum_length(), (1.0, volume), (1.0, layer));
        }
        transform.evaluate(volume, everywhere, field);
        band.add_to(field, &found.local);
        if let Some(step) = step {
            lattice.combine(band.cells.count, (1.0, &found.charges), (1.0, &start.charges));
            last.combine(band, 0.0, step.recip(), found);
        }
        Ok(Outcome { sweeps, remaining_flux: left / speed.max(1e-12) })
    }
}
