//! The paper's pointwise estimators on a device. Their CPU twins are in `smokewalk_pointwise`.

mod batches;
mod diffuse;
mod geometry;
mod project;
mod setting;
mod sums;

use std::sync::{Arc, Mutex, PoisonError};

use smokewalk_pointwise::{Cache, Error, Estimate, Estimators, Problem, Sink, Value, Vector};

use self::geometry::Geometry;
use self::setting::{Setting, Space};
use crate::Gpu;

/// The work of one launch, in volume samples. At 20 million a second that takes a tenth of a second,
/// where a desktop's watchdog allows two.
const BUDGET: usize = 1 << 21;
const SOFTWARE_BUDGET: usize = 1 << 18;
/// A step may read the solids of the step before it, too.
const KEPT_GEOMETRIES: usize = 2;

/// The estimators on one device, in either dimension.
pub struct Pointwise {
    gpu: Gpu,
    budget: usize,
    /// The latest is last.
    geometries: Mutex<Vec<Arc<Geometry>>>,
}

impl Pointwise {
    /// Nothing is uploaded until it is needed.
    pub fn new(gpu: &Gpu) -> Self {
        Self::with_budget(gpu, if gpu.info().is_software() { SOFTWARE_BUDGET } else { BUDGET })
    }

    /// With launches of about the work of `budget` volume samples. The results are the same.
    pub fn with_budget(gpu: &Gpu, budget: usize) -> Self {
        Self { gpu: gpu.clone(), budget: budget.min(BUDGET), geometries: Mutex::default() }
    }

    /// Uploads the field, and the solids unless they are there already.
    fn setting<'a, V: Vector, T: Value>(
        &'a self,
        problem: &'a Problem<'a, V>,
        field: &Cache<V, T>,
        pack: impl Fn(Space, T) -> [f32; 4],
    ) -> Result<Setting<'a, V>, Error> {
        let space = Space::new(problem.bounds, field.lattice());
        let mut kept = self.geometries.lock().unwrap_or_else(PoisonError::into_inner);
        let geometry = match kept.iter().position(|kept| kept.is_of(problem.solids, space)) {
            Some(index) => kept.remove(index),
            None => Arc::new(Geometry::new(&self.gpu, problem.solids, space)?),
        };
        kept.push(geometry.clone());
        if kept.len() > KEPT_GEOMETRIES {
            kept.remove(0);
        }
        let values: Vec<_> = field.values().iter().map(|&value| pack(space, value)).collect();
        Ok(Setting::new(&self.gpu, self.budget, problem, geometry, field.lattice(), &values))
    }
}

impl<V: Vector> Estimators<V> for Pointwise {
    fn project(
        &self,
        problem: &Problem<V>,
        velocity: &Cache<V, V>,
        sinks: &[Sink<V>],
        points: &[V],
    ) -> Result<Vec<Estimate<V>>, Error> {
        let sinks = problem.check_projection(sinks, points)?;
        let setting = self.setting(problem, velocity, |space, u| space.vector(u))?;
        let found = project::project(&setting, &sinks, points)?;
        Ok(converted(found, |u| setting.space().in_metres(u)))
    }

    fn diffuse_velocity(
        &self,
        problem: &Problem<V>,
        velocity: &Cache<V, V>,
        nu_dt: f64,
        points: &[V],
    ) -> Result<Vec<Estimate<V>>, Error> {
        problem.check_diffusion(nu_dt, points)?;
        let setting = self.setting(problem, velocity, |space, u| space.vector(u))?;
        let found = diffuse::diffuse(&setting, nu_dt, sums::NO_SLIP, points)?;
        Ok(converted(found, |u| setting.space().in_metres(u)))
    }

    fn diffuse(
        &self,
        problem: &Problem<V>,
        field: &Cache<V, f64>,
        nu_dt: f64,
        wall: f64,
        points: &[V],
    ) -> Result<Vec<Estimate<f64>>, Error> {
        problem.check_diffusion(nu_dt, points)?;
        let pack = |value: f64| [value as f32, 0.0, 0.0, 0.0];
        let setting = self.setting(problem, field, |_, value| pack(value))?;
        let found = diffuse::diffuse(&setting, nu_dt, pack(wall), points)?;
        Ok(converted(found, |value| value[0].into()))
    }
}

fn converted<T>(found: Vec<sums::Found>, convert: impl Fn([f32; 4]) -> T) -> Vec<Estimate<T>> {
    let estimate = |[value, variance]: sums::Found| Estimate {
        value: convert(value),
        standard_error: convert(variance.map(|variance| variance.max(0.0).sqrt())),
    };
    found.into_iter().map(estimate).collect()
}

fn failure(error: smokewalk_core::Error) -> Error {
    Error::Device(error.to_string())
}
