//! Other hardware than the CPU, as the core sees it.

use std::fmt;
use std::sync::Arc;

use glam::{DVec2, DVec3, Vec4};
use smokewalk_pointwise::Estimators;

use super::Backend;
use crate::Error;
use crate::boundary_motion::BoundaryMotion;
use crate::refinement::{Eddy, Refiner, Rows};
use crate::scene::Domain;

/// Runs the solver's passes on a device.
pub trait Accelerator: Send + Sync {
    /// What people call the device.
    fn name(&self) -> String;

    /// Still, clear air on the device.
    fn backend(&self, domain: &Domain, boundaries: &Arc<BoundaryMotion>) -> Box<dyn Backend>;

    /// The fine voxels' share of an upres, with the noise's `tile` and the `eddies` in `rows`.
    fn refiner(
        &self,
        _tile: &[Vec4],
        _rows: &Rows,
        _eddies: &[Eddy],
    ) -> Result<Box<dyn Refiner>, Error> {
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
