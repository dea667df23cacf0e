//! A [`Gpu`] as the core sees it.

use std::sync::Arc;

use glam::{DVec2, DVec3, Vec4};
use smokewalk_core::backend::Backend;
use smokewalk_core::boundary_motion::BoundaryMotion;
use smokewalk_core::refinement::{Eddy, Refiner, Rows};
use smokewalk_core::scene::Domain;
use smokewalk_core::{Accelerator, Device, Error};
use smokewalk_pointwise::Estimators;

use crate::backend::GpuBackend;
use crate::mailbox::Mailbox;
use crate::{Gpu, Pointwise, upres};

/// What a simulation or a query is given, to run on `gpu`.
pub fn device(gpu: &Gpu) -> Device {
    Device(Arc::new(OnGpu(gpu.clone(), Mailbox::new(gpu))))
}

struct OnGpu(Gpu, Mailbox);

impl Accelerator for OnGpu {
    fn name(&self) -> String {
        self.0.info().name.clone()
    }

    fn backend(&self, domain: &Domain, boundaries: &Arc<BoundaryMotion>) -> Box<dyn Backend> {
        Box::new(GpuBackend::new(&self.0, &self.1, domain, boundaries))
    }

    fn refiner(
        &self,
        tile: &[Vec4],
        rows: &Rows,
        eddies: &[Eddy],
    ) -> Result<Box<dyn Refiner>, Error> {
        Ok(Box::new(upres::GpuRefiner::new(&self.0, tile, rows, eddies)))
    }

    fn pointwise_2d(&self) -> Arc<dyn Estimators<DVec2>> {
        Arc::new(Pointwise::new(&self.0))
    }

    fn pointwise_3d(&self) -> Arc<dyn Estimators<DVec3>> {
        Arc::new(Pointwise::new(&self.0))
    }
}
