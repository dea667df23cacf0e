//! How long a step will take, from a few points with fewer samples.

use std::sync::atomic::AtomicBool;
use std::time::Instant;

use super::advection::Transport;
use super::{Flow, Input, particles};
use crate::projection::Projection;
use crate::{Error, Problem, Sampling, Vector, diffuse};

const POINTS: usize = 64;
const MOST_SAMPLES: u32 = 1000;

fn seconds<T>(work: impl FnOnce() -> Result<T, Error>) -> Result<(T, f64), Error> {
    let start = Instant::now();
    Ok((work()?, start.elapsed().as_secs_f64()))
}

impl<V: Vector> Flow<V> {
    /// The seconds that a step is expected to take on the current threads. `other_diffusions` is
    /// the number of fields, such as smoke and heat, that the caller diffuses in each step.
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
        // Multiples of the golden ratio spread evenly, and fall in no pattern of rows.
        let voxel =
            |index: usize| (index as f64 * 0.618_033_988_75).fract() * lattice.count() as f64;
        let points: Vec<V> =
            (0..POINTS).map(|index| lattice.centre(voxel(index) as usize)).collect();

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

        let diffusions = other_diffusions + u32::from(input.viscosity > 0.0);
        let nu_dt = if input.viscosity > 0.0 {
            input.viscosity * input.dt
        } else {
            lattice.voxel_size.powi(2)
        };
        let some = if diffusions > 0 { &points[..] } else { &[] };
        let (_, diffusing) =
            seconds(|| diffuse(&problem, |x| self.velocity.cubic(x), nu_dt, |w| w, some))?;

        // A trace projects three points, and the read at its end one more.
        let (caches, projections) = match (self.has_particles(), self.projects_each_read()) {
            (true, _) => (2.0, 1.0 + 3.0 * particles::USUAL as f64),
            (false, true) => (2.0, 5.0),
            (false, false) => (1.0, 1.0),
        };
        let each_voxel =
            (projections * projecting + f64::from(diffusions) * diffusing) / POINTS as f64;
        Ok(thinning * (caches * walking + lattice.count() as f64 * each_voxel))
    }
}
