//! The projection's passes on the device.

mod band;
mod staggered;
mod sweeps;
mod transform;

use std::sync::Arc;

use smokewalk_core::Error;
use smokewalk_core::backend::{BandPasses, BandVector, Pending, ProjectionPasses};
use smokewalk_core::divergence::Divergence;
use smokewalk_core::grid::largest;
use smokewalk_core::projection::PressureSystem;

pub use self::staggered::Staggered;
use self::sweeps::{BandStorage, OnBand};
pub use self::transform::Transform;
use crate::Buffer;
use crate::lattice::{Faces, Lattice};
use crate::source_cells::SourceCells;
use crate::uploads::Uploads;

/// What lasts from one projection to the next.
#[derive(Default)]
pub struct Workspace {
    space: Option<FreeSpace>,
    bands: Uploads<PressureSystem, Option<BandStorage>>,
    sources: SourceCells,
}

/// What does not depend on the obstacles.
struct FreeSpace {
    transform: Transform,
    /// One for each term of the pressure.
    spectra: [Buffer; 2],
    /// The largest magnitudes of the velocity, the flame and the residual.
    peaks: Buffer,
}

/// What the top speed needs besides the peaks.
#[derive(Clone, Copy, Default)]
struct SpeedTerms {
    walls: f32,
    /// The divergence where the flame is 1.
    flames: f32,
}

impl SpeedTerms {
    /// The top speed and the largest residual.
    fn read(self, lattice: &Lattice, peaks: &Buffer) -> Pending<[f32; 2]> {
        let ticket = lattice.mailbox.post_copy(peaks, 3);
        ticket.then(move |tops| {
            [largest(&[tops[0], self.walls, tops[1] * self.flames / 6.0]), tops[2]]
        })
    }
}

impl Workspace {
    /// `links` starts with the flags of the boundary's links, and `cells` is work space.
    pub fn projection<'a>(
        &'a mut self,
        lattice: &'a Lattice,
        system: &'a Arc<PressureSystem>,
        staggered: &'a mut Staggered,
        (velocity, flame, [links, cells]): (&'a Faces, Option<&'a Buffer>, [&'a Buffer; 2]),
    ) -> impl ProjectionPasses {
        self.space.take_if(|old| !Arc::ptr_eq(&old.transform.host, &system.transform));
        let space = self.space.get_or_insert_with(|| {
            let transform = Transform::new(lattice, system.transform.clone());
            let spectra = [(); 2].map(|()| lattice.gpu.zeros(transform.spectrum_length()));
            FreeSpace { transform, spectra, peaks: lattice.gpu.zeros(3) }
        });
        let band = self.bands.of(system, || Some(BandStorage::new(lattice, system.band.clone()?)));
        let sources = &mut self.sources;
        Projection {
            lattice,
            system,
            staggered,
            space,
            band,
            sources,
            velocity,
            flame,
            links,
            cells,
            speed: SpeedTerms::default(),
        }
    }

    pub fn read(&self, vector: BandVector) -> Result<Vec<f32>, Error> {
        self.bands
            .last()
            .into_iter()
            .flatten()
            .next()
            .map_or(Ok(Vec::new()), |band| band.read(vector))
    }
}

struct Projection<'a> {
    lattice: &'a Lattice,
    system: &'a PressureSystem,
    staggered: &'a mut Staggered,
    space: &'a FreeSpace,
    band: &'a mut Option<BandStorage>,
    sources: &'a mut SourceCells,
    velocity: &'a Faces,
    flame: Option<&'a Buffer>,
    links: &'a Buffer,
    cells: &'a Buffer,
    speed: SpeedTerms,
}

impl ProjectionPasses for Projection<'_> {
    fn write_charges(
        &mut self,
        Divergence { sources, flames, .. }: Divergence,
    ) -> Result<(), Error> {
        let Self { lattice, system, space: FreeSpace { peaks, .. }, velocity, cells, .. } = *self;
        let (gpu, count, mut all_sources) = (&lattice.gpu, lattice.layout.len(), sources.to_vec());
        gpu.clear(peaks);
        self.staggered.write_charges(velocity, self.links, cells);
        if let Some(flames @ (flame, _)) = self.flame.zip(flames) {
            all_sources.extend(self.staggered.add_flames(&system.boundary, flames, cells)?);
            lattice.raise_peak(flame, count, peaks, 1);
        }
        let expansion = system.sealed.expansion(&all_sources);
        self.staggered.expand(&system.boundary, &expansion, cells);
        let (places, rates) = self.sources.updated(gpu, sources.iter());
        lattice.combine_at(places, (1.0, cells), (-1.0, rates));

        velocity.iter().for_each(|faces| lattice.raise_peak(faces, count, peaks, 0));
        self.speed = SpeedTerms { walls: self.staggered.wall_speed, flames: flames.unwrap_or(0.0) };
        Ok(())
    }

    fn top_speed(&mut self) -> Pending<f32> {
        self.speed.read(self.lattice, &self.space.peaks).map(|[speed, _]| speed)
    }

    fn solve_in_free_space(&mut self) -> Result<(), Error> {
        self.space.transform.potential(self.cells, &self.space.spectra[0]);
        Ok(())
    }

    fn band(&mut self) -> Option<Box<dyn BandPasses + '_>> {
        let Self { system, space, cells, .. } = *self;
        Some(Box::new(OnBand {
            storage: self.band.as_mut()?,
            boundary: &system.boundary,
            space,
            cells,
            speed: self.speed,
        }))
    }

    fn subtract_gradient(&mut self) {
        self.staggered.subtract_gradient(
            self.cells,
            self.system.transform.everywhere(),
            self.velocity,
        );
    }
}
