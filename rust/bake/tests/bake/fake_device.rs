//! A made-up device that runs the CPU's passes and goes wrong on cue.

use std::borrow::Cow;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::{DVec2, DVec3, IVec3, Vec3};
use smokewalk_core::backend::*;
use smokewalk_core::boundary_motion::BoundaryMotion;
use smokewalk_core::combustion::Combustion;
use smokewalk_core::diffusion::HeatEquation;
use smokewalk_core::emission::{Footprint, Reach};
use smokewalk_core::fields::{FieldId, FluidState, VelocityId};
use smokewalk_core::forces::{BodyForces, Disturbance, Drag, GuideVelocity};
use smokewalk_core::projection::{OuterPressure, PressureSystem};
use smokewalk_core::scene::Domain;
use smokewalk_core::time_step::Step;
use smokewalk_core::{Advection, Block, Error, Field, Guide, Scalar, backend_on};
use smokewalk_pointwise::{Cpu, Estimators};

/// The faults that depend on size spare the grid of the check, which is smaller than the scene's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Fault {
    None,
    ScalesSmoke(f32),
    Panics,
    CannotOpen,
    TooSmall,
    /// At 0, it is lost when a checkpoint is uploaded.
    LostAtStep(usize),
}

pub struct Fake(pub Fault);

struct Faulty {
    inner: Box<dyn Backend>,
    domain: Domain,
    fault: Fault,
    steps: usize,
    has_uploads: bool,
}

pub fn failure<T>(text: &str) -> Result<T, Error> {
    Err(Error::Device(text.into()))
}

impl Accelerator for Fake {
    fn name(&self) -> String {
        "Fake".into()
    }

    fn backend(&self, domain: &Domain, boundaries: &Arc<BoundaryMotion>) -> Box<dyn Backend> {
        let inner = backend_on(None, domain, boundaries);
        Box::new(Faulty { inner, domain: *domain, fault: self.0, steps: 0, has_uploads: false })
    }

    fn pointwise_2d(&self) -> Arc<dyn Estimators<DVec2>> {
        Arc::new(Cpu)
    }

    fn pointwise_3d(&self) -> Arc<dyn Estimators<DVec3>> {
        Arc::new(Cpu)
    }
}

impl Faulty {
    fn begin_step(&mut self) -> Result<(), Error> {
        self.steps += 1;
        match self.fault {
            Fault::Panics => panic!("the driver gave up"),
            Fault::LostAtStep(n) if n == self.steps && self.is_large() => failure("lost"),
            _ => Ok(()),
        }
    }

    fn is_large(&self) -> bool {
        self.domain.grid.dims[0] > 12
    }
}

macro_rules! delegate {
    ($(fn $name:ident $(<$life:lifetime>)? ($($arg:ident: $kind:ty),*) $(-> $result:ty)?;)*) => {
        $(fn $name $(<$life>)? (&$($life)? mut self, $($arg: $kind),*) $(-> $result)? {
            self.inner.$name($($arg),*)
        })*
    };
}

impl PatchPasses for Faulty {
    fn work_space(&self) -> &Field {
        self.inner.work_space()
    }

    fn means(&self, source: Source, pooling: Pooling) -> Pending<Vec<f32>> {
        self.inner.means(source, pooling)
    }

    fn weigh(&self, scalar: Scalar) -> Pending<Vec<Weight>> {
        self.inner.weigh(scalar)
    }

    fn search(&self, search: &Search) -> Pending<Vec<Option<Marks>>> {
        self.inner.search(search)
    }

    delegate! {
        fn request(source: Source, blocks: &[Block]);
        fn receive() -> Result<(), Error>;
        fn forget(field: FieldId);
        fn upload_blocks(field: FieldId, blocks: &[Block]);
        fn copy_blocks(field: FieldId, from: (&dyn Backend, IVec3), blocks: &[Block]);
        fn clear_block(scalar: Scalar, block: Block);
        fn retire();
        fn admit_inflow(inflows: &[Inflow], borrowed: Option<f32>);
        fn subtract_outer_gradient(outer: &OuterPressure);
        fn add_outer_pressure(outer: &OuterPressure, factor: f32);
    }
}

impl Backend for Faulty {
    fn reserve(&mut self) -> Result<(), Error> {
        match (self.fault, self.domain.advection) {
            (_, Advection::Particles { .. }) => Err(Error::Invalid("no particles".into())),
            (Fault::TooSmall, _) if self.is_large() => failure("out of memory"),
            (Fault::LostAtStep(0), _) if self.has_uploads => failure("lost"),
            _ => self.inner.reserve(),
        }
    }

    fn upload(&mut self, _: FieldId) {
        self.has_uploads = true;
    }

    fn trace(&mut self, carrier: VelocityId, step: &Step) -> Result<(), Error> {
        self.begin_step().and_then(|()| self.inner.trace(carrier, step))
    }

    fn trace_ahead(&mut self, ahead: f32, step: &Step) -> Result<(), Error> {
        self.begin_step().and_then(|()| self.inner.trace_ahead(ahead, step))
    }

    fn top_speeds(&mut self) -> Pending<Vec3> {
        if let Fault::ScalesSmoke(factor) = self.fault {
            self.inner.scale(Scalar::Density, factor);
        }
        self.inner.top_speeds()
    }

    fn host(&self) -> &FluidState {
        self.inner.host()
    }

    fn read(&self, field: FieldId) -> Result<Cow<'_, Field>, Error> {
        self.inner.read(field)
    }

    fn read_band(&self, vector: BandVector) -> Result<Vec<f32>, Error> {
        self.inner.read_band(vector)
    }

    delegate! {
        fn set_boundaries(boundaries: &Arc<BoundaryMotion>);
        fn allocate(scalar: Scalar);
        fn host_mut() -> &mut FluidState;
        fn download(field: FieldId);
        fn scale(scalar: Scalar, factor: f32);
        fn clamp_to_positive(scalar: Scalar);
        fn clamp_to_density(tint: Scalar);
        fn add_velocity(to: VelocityId, axis: usize, change: f32);
        fn copy_velocity(to: VelocityId);
        fn swap_velocity(other: VelocityId);
        fn find_sink_correction(seconds: f32);
        fn combine_velocities(own: (f32, VelocityId), other: (f32, VelocityId));
        fn add_pressure_gradient(factor: f32);
        fn keep_pressure(new: f32, old: f32);
        fn advection<'a>(step: &'a Step) -> Box<dyn AdvectionPasses + 'a>;
        fn close_sides();
        fn impose_walls();
        fn limit_thin_faces();
        fn cover(shape: &Footprint, reach: Reach, speeds: [f32; 2]) -> Box<dyn EmissionPasses + '_>;
        fn combustion(combustion: Combustion) -> Box<dyn CombustionPasses + '_>;
        fn add_buoyancy(weight: Vec3, lift: Vec3);
        fn disturb(disturbance: &Disturbance, step: &Step);
        fn add_body_forces(forces: &BodyForces, step: &Step);
        fn follow_guide(guide: &Arc<GuideVelocity>, share: f32);
        fn add_drag(drag: &Arc<Drag>, guide: &Guide, seconds: f32);
        fn heat_series<'a>(field: FieldId, equation: &'a Arc<HeatEquation>)
            -> Box<dyn HeatPasses + 'a>;
        fn projection<'a>(system: &'a Arc<PressureSystem>, cancel: &'a AtomicBool)
            -> Box<dyn ProjectionPasses + 'a>;
    }
}
