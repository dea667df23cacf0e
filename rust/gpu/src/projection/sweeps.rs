//! The passes on the band. A sweep posts two numbers, by which the host knows whether more are needed.

use std::sync::Arc;

use smokewalk_core::Error;
use smokewalk_core::backend::BandVector::{self, Charges, Local, Remainder, Residual};
use smokewalk_core::backend::Correction::{Found, New};
use smokewalk_core::backend::{BandPasses, Descent, Pending};
use smokewalk_core::geometry::Boundary;
use smokewalk_core::projection::{self as host, Region, Term};

use super::band::Band;
use super::{FreeSpace, SpeedTerms};
use crate::lattice::{GROUP, Lattice};
use crate::walks::Walks;
use crate::{Buffer, Gpu, kernels};

/// The groups that share a sum in `sweeps.slang`, and where a direction has its flux.
const PARTS: usize = 16;
const FLUX: usize = 3;

/// All that the device holds for one band.
pub struct BandStorage {
    band: Band,
    vectors: [Buffer; BandVector::COUNT],
    /// Not cast until the first sweep.
    walks: Option<Walks>,
    directions: Vec<Buffer>,
    /// Two sums, each in its parts.
    parts: Buffer,
}

impl BandStorage {
    pub fn new(lattice: &Lattice, band: Arc<host::Band>) -> Self {
        let (band, parts) = (Band::new(lattice, band), lattice.gpu.zeros(2 * PARTS));
        Self {
            vectors: [(); _].map(|()| band.zeros()),
            band,
            walks: None,
            directions: Vec::new(),
            parts,
        }
    }

    pub fn read(&self, vector: BandVector) -> Result<Vec<f32>, Error> {
        self.band.lattice.gpu.read(&self.vectors[vector.index()], self.band.cells.count)
    }
}

pub struct OnBand<'a> {
    pub storage: &'a mut BandStorage,
    pub boundary: &'a Boundary,
    pub(super) space: &'a FreeSpace,
    pub cells: &'a Buffer,
    pub(super) speed: SpeedTerms,
}

impl OnBand<'_> {
    fn of(&self, vector: BandVector) -> &Buffer {
        &self.storage.vectors[vector.index()]
    }

    /// The device, and the number of nodes.
    fn nodes(&self) -> (&Gpu, usize) {
        (&self.storage.band.lattice.gpu, self.storage.band.cells.count)
    }
}

impl BandPasses for OnBand<'_> {
    fn write(&mut self, vector: BandVector, values: &[f32]) {
        self.nodes().0.write(self.of(vector), values);
    }

    fn clear(&mut self, vector: BandVector) {
        self.nodes().0.clear(self.of(vector));
    }

    fn assign(&mut self, to: BandVector, scale: f32, from: BandVector) {
        self.storage.band.lattice.combine(
            self.nodes().1,
            (0.0, self.of(to)),
            (scale, self.of(from)),
        );
    }

    fn add_scaled(&mut self, to: BandVector, scale: f32, from: BandVector) {
        self.storage.band.lattice.combine(
            self.nodes().1,
            (1.0, self.of(to)),
            (scale, self.of(from)),
        );
    }

    fn remove_mean(&mut self, vector: BandVector) {
        let ((gpu, count), charges, parts) = (self.nodes(), self.of(vector), &self.storage.parts);
        kernels::SweepChargeParts { charges, parts, count: count as i32 }
            .launch(gpu, PARTS * GROUP);
        kernels::SweepNeutralise { parts, charges, count: count as i32 }.launch(gpu, count);
    }

    fn measure(&mut self) -> Result<[f32; 2], Error> {
        let (lattice, peaks) = (&self.storage.band.lattice, &self.space.peaks);
        lattice.raise_peak(self.of(Residual), self.nodes().1, peaks, 2);
        self.speed.read(lattice, peaks).wait()
    }

    fn add_to_cells(&mut self, vector: BandVector) {
        self.storage.band.add_to(self.cells, self.of(vector));
    }

    fn splat(&mut self, vector: BandVector) {
        self.storage.band.splat(self.of(vector), self.cells);
    }

    fn solve(&mut self, term: Term, region: Region) -> Result<(), Error> {
        let (band, spectrum) = (&self.storage.band.host, &self.space.spectra[term as usize]);
        self.space.transform.solve(self.cells, band.charged(term), band.block_of(region), spectrum);
        Ok(())
    }

    fn evaluate(&mut self, term: Term, plus: Option<Term>, region: Region) -> Result<(), Error> {
        let (FreeSpace { transform, spectra, .. }, band) = (self.space, &self.storage.band);
        let spectrum = &spectra[term as usize];
        if let Some(other) = plus {
            band.lattice.combine(
                transform.spectrum_length(),
                (1.0, spectrum),
                (1.0, &spectra[other as usize]),
            );
        }
        transform.evaluate(spectrum, band.host.block_of(region), self.cells);
        Ok(())
    }

    fn add_wall_flux(&mut self, to: BandVector, charges: BandVector) {
        self.storage.band.add_wall_flux(self.cells, self.of(charges), self.of(to));
    }

    fn subtract_local(&mut self, to: BandVector, local: BandVector) {
        self.storage.band.subtract_local(self.of(local), self.of(to));
    }

    fn smooth(&mut self, residual: BandVector, local: BandVector) {
        self.storage.band.smooth(self.of(residual), self.of(local));
    }

    fn walk(&mut self, charges: BandVector, seed: u64) {
        let BandStorage { band, vectors, walks, .. } = self.storage;
        let cast = || Walks::new(&band.lattice.gpu, self.boundary, &band.host, seed);
        walks.get_or_insert_with(cast).reflect(&vectors[charges.index()]);
    }

    fn store_direction(&mut self, slot: usize, scale: f32) {
        if slot == self.storage.directions.len() {
            self.storage.directions.push(self.nodes().0.zeros(4 * self.nodes().1 + 1));
        }
        let ((gpu, count), direction) = (self.nodes(), &self.storage.directions[slot]);
        let [charges, pressure, residual, remainder] =
            [Charges(New), Local(New), Residual, Remainder].map(|own| self.of(own));
        kernels::SweepStore {
            cells: &self.storage.band.cells.buffer,
            potential: self.cells,
            charges,
            pressure,
            residual,
            remainder,
            direction,
            count: count as i32,
            scale,
        }
        .launch(gpu, count);
    }

    fn make_conjugate(&mut self, slot: usize, earlier: &[usize]) {
        let ((gpu, nodes), BandStorage { directions, parts, .. }) = (self.nodes(), &*self.storage);
        let (direction, count, first) = (&directions[slot], nodes as i32, (FLUX * nodes) as i32);
        for earlier in earlier.iter().map(|&old| &directions[old]) {
            kernels::SweepProducts { direction, other: earlier, parts, count, first }
                .launch(gpu, PARTS * GROUP);
            kernels::SweepConjugate { parts, earlier, direction, count }.launch(gpu, 4 * nodes);
        }
    }

    fn descend(&mut self, slot: usize) -> Pending<Descent> {
        let ((gpu, nodes), BandStorage { directions, parts, .. }) = (self.nodes(), &*self.storage);
        let (direction, count) = (&directions[slot], nodes as i32);
        let [charges, pressure, residual] =
            [Charges(Found), Local(Found), Residual].map(|own| self.of(own));
        kernels::SweepProducts { direction, other: residual, parts, count, first: 0 }
            .launch(gpu, 2 * PARTS * GROUP);
        let ticket = self.storage.band.lattice.mailbox.post(2, |report, first| {
            kernels::SweepDescend {
                parts,
                direction,
                charges,
                pressure,
                residual,
                report,
                count,
                first,
            }
            .launch(gpu, nodes);
        });
        ticket.then(|found| Descent { residual: found[0], energy: found[1] })
    }
}
