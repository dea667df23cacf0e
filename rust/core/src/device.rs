//! Other hardware than the CPU, as the core sees it.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::{DVec2, DVec3, Vec4};
use smokewalk_pointwise::Estimators;

use crate::diffusion::Heat;
use crate::emission::Drain;
use crate::geometry::Boundary;
use crate::projection::Effort;
use crate::simulation::Solver;
use crate::upres::{Refiner, Rows};
use crate::velocity::Velocity;
use crate::{Config, Error, Field};

/// Runs the solver's passes on a device.
pub trait Accelerator: Send + Sync {
    /// What people call the device.
    fn name(&self) -> String;

    /// The substeps of the cached method, or why the device cannot take them.
    fn solver(&self, config: &Config) -> Result<Box<dyn Solver>, Error>;

    /// One cached projection, from a cold start.
    fn project(
        &self,
        velocity: &mut Velocity,
        boundary: &Arc<Boundary>,
        drains: &[Drain],
        effort: Effort,
        cancel: &AtomicBool,
    ) -> Result<(), Error>;

    /// Does what [`Heat::run`] does.
    fn heat(
        &self,
        heat: &Heat,
        field: &mut Field,
        time: f64,
        cancel: &AtomicBool,
    ) -> Result<(), Error>;

    /// The fine voxels' share of an upres, with the noise's `tile` and no eddies in `rows`.
    fn refiner(&self, _tile: &[Vec4], _rows: &Rows) -> Result<Box<dyn Refiner>, Error> {
        Err(Error::Device(format!("{} cannot upres: set device to CPU", self.name())))
    }

    /// The paper's estimators in the plane. They keep the solids that they were last given.
    fn pointwise_2d(&self) -> Arc<dyn Estimators<DVec2>>;

    /// The same in space.
    fn pointwise_3d(&self) -> Arc<dyn Estimators<DVec3>>;
}

/// A shared [`Accelerator`].
#[derive(Clone)]
pub struct Device(pub Arc<dyn Accelerator>);

impl fmt::Debug for Device {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0.name())
    }
}

impl PartialEq for Device {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}
