//! A [`Gpu`] as the core sees it.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::{DVec2, DVec3, Vec4};
use smokewalk_core::diffusion::Heat;
use smokewalk_core::emission::Drain;
use smokewalk_core::geometry::Boundary;
use smokewalk_core::projection::Effort;
use smokewalk_core::simulation::Solver;
use smokewalk_core::upres::{Refiner, Rows as FineRows};
use smokewalk_core::velocity::Velocity;
use smokewalk_core::{Accelerator, Config, Device, Error, Field};
use smokewalk_pointwise::Estimators;

use crate::heat::Rows;
use crate::lattice::Lattice;
use crate::projection::Projector;
use crate::step::Resident;
use crate::{Gpu, Pointwise, upres};

/// What a simulation or a query is given, to run on `gpu`.
pub fn device(gpu: &Gpu) -> Device {
    Device(Arc::new(OnGpu(gpu.clone())))
}

struct OnGpu(Gpu);

impl Accelerator for OnGpu {
    fn name(&self) -> String {
        self.0.info().name.clone()
    }

    fn solver(&self, config: &Config) -> Result<Box<dyn Solver>, Error> {
        Ok(Box::new(Resident::new(&self.0, config)?))
    }

    fn project(
        &self,
        velocity: &mut Velocity,
        boundary: &Arc<Boundary>,
        drains: &[Drain],
        effort: Effort,
        cancel: &AtomicBool,
    ) -> Result<(), Error> {
        let (gpu, lattice) = (&self.0, Lattice::new(&self.0, boundary.layout()));
        let faces = velocity.0.each_ref().map(|component| gpu.upload(&component.data));
        let (links, scratch) = (gpu.upload(&boundary.links.flags), lattice.field());
        let mut projector = Projector::new(&lattice, boundary.clone(), effort, None);
        projector.project(&faces, drains, None, [&links, &scratch], cancel)?;
        faces
            .iter()
            .zip(&mut velocity.0)
            .try_for_each(|(faces, own)| gpu.read_into(faces, &mut own.data))
    }

    fn heat(
        &self,
        heat: &Heat,
        field: &mut Field,
        time: f64,
        cancel: &AtomicBool,
    ) -> Result<(), Error> {
        let (gpu, lattice) = (&self.0, Lattice::new(&self.0, heat.layout));
        let (values, scratch) = (gpu.upload(&field.data), [(); 2].map(|()| lattice.field()));
        Rows::new(gpu, heat).run(&lattice, (heat, time), &values, scratch.each_ref(), cancel)?;
        gpu.read_into(&values, &mut field.data)
    }

    fn refiner(&self, tile: &[Vec4], rows: &FineRows) -> Result<Box<dyn Refiner>, Error> {
        Ok(Box::new(upres::Resident::new(&self.0, tile, rows)))
    }

    fn pointwise_2d(&self) -> Arc<dyn Estimators<DVec2>> {
        Arc::new(Pointwise::new(&self.0))
    }

    fn pointwise_3d(&self) -> Arc<dyn Estimators<DVec3>> {
        Arc::new(Pointwise::new(&self.0))
    }
}
