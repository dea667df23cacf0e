//! The choices that the paper leaves open. The cached solver shares them.

use crate::Error;

/// How a field is carried along a traced path (section 2.1).
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Scheme {
    /// One read at the path's start. First order.
    SemiLagrangian,
    /// Corrects the result by half the error of a round trip, limited to the values read.
    MacCormack,
    /// Corrects the input by half the error of a round trip, limited to the values read.
    Bfecc,
}

/// How the velocity carries itself.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Advection {
    /// Advect, then project.
    Traced(Scheme),
    /// Second-order advection-reflection. Steps come in pairs of equal halves.
    Reflection(Scheme),
    /// Particles carry the velocity.
    Particles {
        /// 0 is PIC and 1 is FLIP.
        blend: f32,
    },
}

/// After which substeps the velocity is stored on the grid (section 3).
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Caching {
    /// After advection and after projection.
    EverySubstep,
    /// Each sample of the next substep traces its own path.
    NoneAfterAdvection,
    /// Each point of a traced path is projected where it lies.
    NoneAfterProjection,
}

/// How many samples the estimators take, and how they draw them.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Sampling {
    /// Volume samples for each point: N_V, and N_I in diffusion.
    pub volume: u32,
    /// Samples of the box's sides for each point: N_A.
    pub area: u32,
    /// Walks on the boundary: N_P, and N_D in diffusion.
    pub paths: u32,
    /// The length M at which a walk of the projection is cut off.
    pub path_length: u32,
    /// Volume and area samples at each walk's start, and in diffusion at each bounce.
    pub per_start: u32,
    /// All points share one set of walks.
    pub boundary_cache: bool,
    /// Volume samples have a density of 1/r^(d-1). Otherwise they are uniform in the box.
    pub importance: bool,
    /// Each volume sample comes with its mirror image in the point.
    pub antithetic: bool,
    /// The velocity at the point is taken off every sample.
    pub shift: bool,
}

impl Sampling {
    /// The paper's choices, with `samples` volume samples, area samples and paths.
    #[must_use]
    pub const fn new(samples: u32) -> Self {
        Self {
            volume: samples,
            area: samples,
            paths: samples,
            path_length: 4,
            per_start: 10,
            boundary_cache: true,
            importance: true,
            antithetic: true,
            shift: true,
        }
    }

    /// Checks the counts.
    ///
    /// # Errors
    /// If a count is too small to give a standard error, or the walks would not fit in memory.
    pub fn check(&self) -> Result<(), Error> {
        const MOST_CACHED_POINTS: u64 = 50_000_000;
        let limits = [
            ("volume", self.volume, 4, u32::MAX),
            ("area", self.area, 2, u32::MAX),
            ("paths", self.paths, 2, u32::MAX),
            ("path_length", self.path_length, 1, 64),
            ("per_start", self.per_start, 1, 100_000),
        ];
        for (name, count, least, most) in limits {
            if !(least..=most).contains(&count) {
                return Err(Error::Invalid(format!(
                    "the sampling's {name} is {count}; use {least} to {most}"
                )));
            }
        }
        let cached_points = u64::from(self.paths) * u64::from(self.path_length + 2);
        if self.boundary_cache && cached_points > MOST_CACHED_POINTS {
            return Err(Error::Invalid(format!(
                "{} paths of length {} do not fit in the boundary cache; use fewer samples or \
                 turn boundary_cache off",
                self.paths, self.path_length
            )));
        }
        Ok(())
    }
}
