//! The projection's passes on the CPU.

use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Weak};

use super::{Spares, flame_sources};
use crate::Error;
use crate::backend::BandVector::{self, Charges, Local, Remainder, Residual};
use crate::backend::Correction::{Found, New};
use crate::backend::{BandPasses, Descent, Pending, ProjectionPasses};
use crate::divergence::Divergence;
use crate::fields::FluidState;
use crate::grid::{Field, largest};
use crate::projection::krylov::{add_all, add_scaled, dot};
use crate::projection::{Band, PressureSystem, Region, Spectrum, Term, Transform, staggered};

/// What lasts from one projection to the next.
#[derive(Default)]
pub struct Workspace {
    system: Weak<PressureSystem>,
    pub vectors: [Vec<f32>; BandVector::COUNT],
}

impl Workspace {
    pub fn of(&mut self, system: &Arc<PressureSystem>) -> &mut Self {
        if !self.system.ptr_eq(&Arc::downgrade(system)) {
            self.system = Arc::downgrade(system);
            self.vectors.fill_with(|| system.band.as_deref().map(Band::zeros).unwrap_or_default());
        }
        self
    }
}

/// One for each [`Term`]. They are borrowed at their first use.
pub struct Spectra<'a> {
    all: [Spectrum; 2],
    spares: &'a Spares,
    length: usize,
}

impl<'a> Spectra<'a> {
    pub fn new(spares: &'a Spares, transform: &Transform) -> Self {
        Self { all: Default::default(), spares, length: transform.spectrum_length() }
    }

    fn of(&mut self, term: Term) -> &mut Spectrum {
        let spectrum = &mut self.all[term as usize];
        if spectrum.0.is_empty() {
            spectrum.0 = self.spares.take(self.length);
        }
        spectrum
    }
}

impl Drop for Spectra<'_> {
    fn drop(&mut self) {
        self.all.iter_mut().for_each(|spectrum| self.spares.give_back(&mut spectrum.0));
    }
}

pub struct Projection<'a> {
    pub system: &'a PressureSystem,
    pub state: &'a mut FluidState,
    /// Holds the charges, and then the pressure.
    pub cells: &'a mut Field,
    pub workspace: &'a mut Workspace,
    pub spectra: Spectra<'a>,
    pub speed: f32,
    pub cancel: &'a AtomicBool,
}

impl ProjectionPasses for Projection<'_> {
    fn write_charges(&mut self, divergence: Divergence) -> Result<(), Error> {
        let PressureSystem { boundary, sealed, band, .. } = self.system;
        let mut sources = flame_sources(&self.state.scalars, divergence.flames, boundary);
        let flame_speed = sources.iter().fold(0.0, |top, flame| largest(&[top, flame.rate / 6.0]));
        sources.extend(divergence.sources);
        let expansion = sealed.expansion(&sources);
        let speed =
            staggered::write_charges(&self.state.velocity, boundary, &expansion, self.cells);
        sources.iter().for_each(|source| self.cells.data[source.cell] -= source.rate);
        if let Some(band) = band {
            band.charged(Term::Volume).clear_outside(self.cells);
        }
        self.speed = largest(&[speed, flame_speed]);
        Ok(())
    }

    fn top_speed(&mut self) -> Pending<f32> {
        Pending::Ready(self.speed)
    }

    fn solve_in_free_space(&mut self) -> Result<(), Error> {
        self.system.transform.potential(self.cells, self.spectra.of(Term::Volume), self.cancel)
    }

    fn band(&mut self) -> Option<Box<dyn BandPasses + '_>> {
        let Self {
            system,
            cells,
            workspace: Workspace { vectors, .. },
            spectra,
            speed,
            cancel,
            ..
        } = self;
        let (band, speed) = (system.band.as_deref()?, *speed);
        Some(Box::new(OnBand {
            system,
            band,
            cells,
            spectra,
            vectors,
            directions: Vec::new(),
            speed,
            cancel,
        }))
    }

    fn subtract_gradient(&mut self) {
        let everywhere = self.system.transform.everywhere();
        staggered::subtract_gradient(self.cells, everywhere, &mut self.state.velocity);
    }
}

struct OnBand<'a, 'b> {
    system: &'a PressureSystem,
    band: &'a Band,
    cells: &'a mut Field,
    spectra: &'a mut Spectra<'b>,
    vectors: &'a mut [Vec<f32>; BandVector::COUNT],
    directions: Vec<Direction>,
    speed: f32,
    cancel: &'a AtomicBool,
}

/// A correction z, with its value and A·z at each node.
#[derive(Default)]
struct Direction {
    charges: Vec<f32>,
    local: Vec<f32>,
    pressure: Vec<f32>,
    flux: Vec<f32>,
    /// z·Az, once it has been descended along.
    energy: f32,
}

impl OnBand<'_, '_> {
    fn pair(&mut self, own: BandVector, other: BandVector) -> [&mut Vec<f32>; 2] {
        pick(self.vectors, [own.index(), other.index()])
    }
}

impl BandPasses for OnBand<'_, '_> {
    fn write(&mut self, vector: BandVector, values: &[f32]) {
        self.vectors[vector.index()].copy_from_slice(values);
    }

    fn clear(&mut self, vector: BandVector) {
        self.vectors[vector.index()].fill(0.0);
    }

    fn assign(&mut self, to: BandVector, scale: f32, from: BandVector) {
        let [to, from] = self.pair(to, from);
        to.iter_mut().zip(from).for_each(|(to, from)| *to = scale * *from);
    }

    fn add_scaled(&mut self, to: BandVector, scale: f32, from: BandVector) {
        let [to, from] = self.pair(to, from);
        add_scaled(to, scale, from);
    }

    fn remove_mean(&mut self, vector: BandVector) {
        let values = &mut self.vectors[vector.index()];
        let mean = values.iter().map(|&value| f64::from(value)).sum::<f64>() / values.len() as f64;
        values.iter_mut().for_each(|value| *value -= mean as f32);
    }

    fn measure(&mut self) -> Result<[f32; 2], Error> {
        Ok([self.speed, largest(&self.vectors[Residual.index()])])
    }

    fn add_to_cells(&mut self, vector: BandVector) {
        self.band.add_to(self.cells, &self.vectors[vector.index()]);
    }

    fn splat(&mut self, vector: BandVector) {
        self.band.splat(&self.vectors[vector.index()], self.cells);
    }

    fn solve(&mut self, term: Term, region: Region) -> Result<(), Error> {
        let (from, to) = (self.band.charged(term), self.band.block_of(region));
        self.system.transform.solve(self.cells, from, to, self.spectra.of(term), self.cancel)
    }

    fn evaluate(&mut self, term: Term, plus: Option<Term>, region: Region) -> Result<(), Error> {
        let (spectrum, to) = (|term| &self.spectra.all[term as usize], self.band.block_of(region));
        self.system.transform.evaluate(
            spectrum(term),
            plus.map(spectrum),
            to,
            self.cells,
            self.cancel,
        )
    }

    fn add_wall_flux(&mut self, to: BandVector, charges: BandVector) {
        self.add_scaled(to, -1.0, charges);
        self.band.add_wall_flux(self.cells, &mut self.vectors[to.index()]);
    }

    fn subtract_local(&mut self, to: BandVector, local: BandVector) {
        let (band, [to, local]) = (self.band, self.pair(to, local));
        band.subtract_local(local, to);
    }

    fn smooth(&mut self, residual: BandVector, local: BandVector) {
        let (band, [residual, local]) = (self.band, self.pair(residual, local));
        band.smooth(residual, local);
    }

    fn walk(&mut self, charges: BandVector, seed: u64) {
        self.system.walks(self.band, seed).reflect(&mut self.vectors[charges.index()]);
    }

    fn store_direction(&mut self, slot: usize, scale: f32) {
        let [charges, local, residual, remainder] =
            [Charges(New), Local(New), Residual, Remainder].map(|own| &self.vectors[own.index()]);
        let potentials = self.band.cells.iter().map(|&cell| self.cells.data[cell]);
        self.directions.resize_with(self.directions.len().max(slot + 1), Direction::default);
        self.directions[slot] = Direction {
            pressure: potentials.zip(local).map(|(potential, local)| potential + local).collect(),
            flux: residual.iter().zip(remainder).map(|(all, left)| all * scale - left).collect(),
            charges: charges.clone(),
            local: local.clone(),
            energy: 0.0,
        };
    }

    fn make_conjugate(&mut self, slot: usize, earlier: &[usize]) {
        let (mut new, mut parts) = (std::mem::take(&mut self.directions[slot]), Vec::new());
        for old in earlier.iter().map(|&old| &self.directions[old]).filter(|old| old.energy > 0.0) {
            let scale = -dot(&new.pressure, &old.flux) / old.energy;
            add_scaled(&mut new.pressure, scale, &old.pressure);
            parts.push((scale, old));
        }
        add_all(&mut new.charges, &parts, |old| &old.charges);
        add_all(&mut new.local, &parts, |old| &old.local);
        add_all(&mut new.flux, &parts, |old| &old.flux);
        self.directions[slot] = new;
    }

    fn descend(&mut self, slot: usize) -> Pending<Descent> {
        let direction = &mut self.directions[slot];
        let [charges, local, residual] =
            pick(self.vectors, [Charges(Found), Local(Found), Residual].map(BandVector::index));
        let energy = dot(&direction.pressure, &direction.flux);
        if energy > 0.0 {
            let length = dot(&direction.pressure, residual) / energy;
            add_scaled(charges, length, &direction.charges);
            add_scaled(local, length, &direction.local);
            add_scaled(residual, -length, &direction.flux);
        }
        direction.energy = energy;
        Pending::Ready(Descent { energy, residual: largest(residual) })
    }
}

/// Several different items at once.
fn pick<T, const N: usize>(all: &mut [T], places: [usize; N]) -> [&mut T; N] {
    all.get_disjoint_mut(places).expect("the handles exist and differ")
}
