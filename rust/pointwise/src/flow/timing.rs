//! How long a step will take, from a few points with fewer samples.

use std::sync::atomic::AtomicBool;
use std::time::Instant;

use super::advection::Transport;
use super::{Flow, Input, particles};
use crate::projection::Projection;
use crate::{Error, Lattice, Problem, Sampling, Vector, diffuse};

const POINTS: usize = 64;
const MOST_SAMPLES: u32 = 1000;
/// A device is timed on more and more points, until they keep it busy for this many seconds.
const BUSY: f64 = 0.05;

fn seconds<T>(work: impl FnOnce() -> Result<T, Error>) -> Result<(T, f64), Error> {
    let start = Instant::now();
    Ok((work()?, start.elapsed().as_secs_f64()))
}

/// Voxel centres at multiples of the golden ratio, which spread evenly and fall in no pattern of rows.
fn scattered<V: Vector>(lattice: Lattice<V>, count: usize) -> Vec<V> {
    let voxel = |index: usize| (index as f64 * 0.618_033_988_75).fract() * lattice.count() as f64;
    (0..count).map(|index| lattice.centre(voxel(index) as usize)).collect()
}

/// The seconds of one call of a device for all voxels, with `thinning` times the problem's samples.
fn seconds_on_device<V: Vector, T>(
    problem: &Problem<V>,
    lattice: Lattice<V>,
    thinning: f64,
    call: impl Fn(&Problem<V>, &[V]) -> Result<T, Error>,
) -> Result<f64, Error> {
    let time = |problem: &Problem<V>, count: usize| {
        let points = scattered(lattice, count);
        seconds(|| call(problem, &points)).map(|(_, seconds)| seconds)
    };
    let sampling = Sampling { volume: 4, area: 4, paths: 4, ..problem.sampling };
    let bare = Problem { sampling, ..*problem };
    // The first call also compiles the kernels and uploads the solids.
    time(&bare, 1)?;
    let (overhead, shared) = (time(&bare, 1)?, time(problem, 1)?);
    let (mut count, mut own) = (1, 0.0);
    while own < BUSY && count < 16 * lattice.count().max(POINTS) {
        count = (4 * count).max(POINTS);
        own = (time(problem, count)? - shared).max(0.0);
    }
    let sampled = (shared - overhead).max(0.0) + own * lattice.count() as f64 / count as f64;
    Ok(overhead + thinning * sampled)
}

impl<V: Vector> Flow<V> {
    /// The seconds that a step is expected to take on its device or the current threads.
    /// `other_diffusions` is the number of fields, such as smoke and heat, that the caller diffuses
    /// in each step.
    ///
    /// # Errors
    /// If a step would refuse the input.
    pub fn expected_seconds(&self, input: &Input<V>, other_diffusions: u32) -> Result<f64, Error> {
        self.check(input)?;
        let (lattice, full, never) =
            (self.velocity.lattice, self.options.sampling, AtomicBool::new(false));
        let largest = full.volume.max(full.area).max(full.paths);
        let thinning = f64::from(largest) / f64::from(largest.min(MOST_SAMPLES));
        let thin = |count: u32| ((f64::from(count) / thinning) as u32).max(4);
        let sampling = Sampling {
            volume: thin(full.volume),
            area: thin(full.area),
            paths: thin(full.paths),
            ..full
        };
        let problem = Problem { sampling, ..self.problem(self.steps, input.solids, &never) };
        let diffusions = other_diffusions + u32::from(input.viscosity > 0.0);
        let nu_dt = if input.viscosity > 0.0 {
            input.viscosity * input.dt
        } else {
            lattice.voxel_size.powi(2)
        };
        // A trace projects three points, and the read at its end one more.
        let (caches, projections) = match (self.has_particles(), self.projects_each_read()) {
            (true, _) => (4.0, 1.0 + 3.0 * particles::USUAL as f64),
            (false, true) => (5.0, 5.0),
            (false, false) => (1.0, 1.0),
        };
        if let Some(device) = &self.device {
            let projecting = seconds_on_device(&problem, lattice, thinning, |problem, points| {
                device.project(problem, &self.velocity, input.sinks, points)
            })?;
            let diffusing = (diffusions > 0).then(|| {
                seconds_on_device(&problem, lattice, thinning, |problem, points| {
                    device.diffuse_velocity(problem, &self.velocity, nu_dt, points)
                })
            });
            let diffusing = diffusing.transpose()?.unwrap_or(0.0);
            return Ok(projections * projecting + f64::from(diffusions) * diffusing);
        }

        let points = scattered(lattice, POINTS);
        let stored = |x| self.velocity.linear(x);
        let transport = Transport {
            lattice,
            carrier: &stored,
            carried: &stored,
            wind: input.wind,
            dt: input.dt,
        };
        let is_traced = self.traces_each_sample(input) && !self.has_particles();
        let field = |x| if is_traced { transport.at(x, None) } else { stored(x) };
        let (projection, walking) = seconds(|| Projection::new(problem, field, input.sinks))?;
        let (_, projecting) = seconds(|| problem.each(&points, |x| projection.at(x)))?;

        let some = if diffusions > 0 { &points[..] } else { &[] };
        let (_, diffusing) =
            seconds(|| diffuse(&problem, |x| self.velocity.cubic(x), nu_dt, |w| w, some))?;

        let each_voxel =
            (projections * projecting + f64::from(diffusions) * diffusing) / POINTS as f64;
        Ok(thinning * (caches * walking + lattice.count() as f64 * each_voxel))
    }
}
