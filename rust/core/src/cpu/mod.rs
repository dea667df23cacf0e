//! The CPU's backend: dense fields on the host, and passes on the current rayon pool.

mod advection;
mod buoyancy;
mod combustion;
mod emission;
mod inflow;
mod patches;
mod pooling;
mod pressure_gradient;
mod projection;
mod sink_correction;
mod spares;
mod tiles;
mod vorticity;

use std::borrow::Cow;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use glam::Vec3;
use rayon::prelude::*;

use self::advection::Paths;
use self::combustion::Fire;
pub use self::combustion::flame_sources;
use self::emission::Covered;
use self::projection::{Projection, Spectra, Workspace};
use self::spares::Scratch;
pub use self::spares::Spares;
use crate::advection::Traces;
use crate::backend::{
    AdvectionPasses, Backend, BandVector, CombustionPasses, Device, EmissionPasses, HeatPasses,
    Pending, ProjectionPasses,
};
use crate::boundary_motion::BoundaryMotion;
use crate::combustion::Combustion;
use crate::diffusion::HeatEquation;
use crate::emission::{Footprint, Reach, spread};
use crate::error::{Error, check_cancel};
use crate::fields::{FieldId, FluidState, Scalar, VelocityId, clamped_tint};
use crate::forces::{BodyForces, Disturbance, Drag, GuideVelocity};
use crate::geometry::Barrier;
use crate::grid::{Field, Layout};
use crate::projection::{PressureSystem, staggered};
use crate::sampler::{Direction, Sampler};
use crate::scene::{Advection, Domain, Guide};
use crate::time_step::Step;

/// The backend of `device`, or else the CPU's.
pub fn backend_on(
    device: Option<&Device>,
    domain: &Domain,
    boundaries: &Arc<BoundaryMotion>,
) -> Box<dyn Backend> {
    backend_sharing(device, domain, boundaries, &Arc::default())
}

/// The same. The CPU's takes most of its work space from `spares`.
pub fn backend_sharing(
    device: Option<&Device>,
    domain: &Domain,
    boundaries: &Arc<BoundaryMotion>,
    spares: &Arc<Spares>,
) -> Box<dyn Backend> {
    if let Some(device) = device {
        return device.0.backend(domain, boundaries);
    }
    let layout = Layout::new(domain.grid.dims);
    Box::new(Cpu {
        domain: *domain,
        boundaries: boundaries.clone(),
        state: FluidState::new(domain.grid.dims),
        traces: None,
        work_space: Field { layout, data: Vec::new() },
        spares: spares.clone(),
        pressure: Workspace::default(),
    })
}

/// The system gives memory to an array only as it is written, so those that go unused cost nothing.
struct Cpu {
    domain: Domain,
    boundaries: Arc<BoundaryMotion>,
    state: FluidState,
    /// Only during the advection.
    traces: Option<Traces>,
    /// It is empty while the patch rests.
    work_space: Field,
    spares: Arc<Spares>,
    pressure: Workspace,
}

impl Cpu {
    fn follow(
        &mut self,
        carrier: VelocityId,
        ahead: Option<f32>,
        step: &Step,
    ) -> Result<(), Error> {
        let Self { state, traces, work_space, spares, .. } = self;
        let layout = work_space.layout;
        let traces = traces.get_or_insert_with(|| {
            Traces::new([(); 3].map(|()| spares.field(layout)), spares.packed(layout))
        });
        // Air that holds smoke or heat is always carried by the full scheme.
        let contents = [Scalar::Density, Scalar::Temperature].map(|scalar| &state.scalars[scalar]);
        let contents =
            (carrier != VelocityId::SinkFlow && !step.domain.is_coarse).then_some(contents);
        let earlier = ahead.map(|ahead| (ahead, state.velocity_of(VelocityId::Earlier)));
        let (carrier, mut traced) = ((state.velocity_of(carrier), earlier), spares.packed(layout));
        let mut scratch = step.domain.has_flow_map().then(|| spares.scratch(work_space));
        traces.follow((carrier, contents), step, (scratch.as_deref_mut(), &mut traced));
        spares.give_back_packed(traced);
        check_cancel(step.cancel)
    }
}

impl Drop for Cpu {
    fn drop(&mut self) {
        self.state.all_mut().for_each(|field| self.spares.free(field.take().data));
    }
}

impl Backend for Cpu {
    fn reserve(&mut self) -> Result<(), Error> {
        match self.domain.advection {
            Advection::Reflection(_) => {
                self.state.velocities([VelocityId::Earlier, VelocityId::Unprojected]);
            }
            Advection::SecondOrder | Advection::FlowMap => {
                self.state.velocities([VelocityId::Earlier]);
                self.state.field_mut(FieldId::Pressure);
                self.allocate(Scalar::Density);
            }
            Advection::Traced(_) | Advection::Particles { .. } => {}
        }
        Ok(())
    }

    fn set_boundaries(&mut self, boundaries: &Arc<BoundaryMotion>) {
        self.boundaries = boundaries.clone();
        boundaries.clearance();
    }

    fn allocate(&mut self, scalar: Scalar) {
        self.state.scalars.allocate(scalar);
        for field in self.state.map_fields(&self.domain) {
            self.state.field_mut(field);
        }
    }

    fn host(&self) -> &FluidState {
        &self.state
    }

    fn host_mut(&mut self) -> &mut FluidState {
        &mut self.state
    }

    fn download(&mut self, _: FieldId) {}

    fn read(&self, field: FieldId) -> Result<Cow<'_, Field>, Error> {
        Ok(Cow::Borrowed(self.state.field(field)))
    }

    fn upload(&mut self, _: FieldId) {}

    fn scale(&mut self, scalar: Scalar, factor: f32) {
        let parts = self.state.scalars[scalar].data.par_chunks_mut(1 << 16);
        parts.for_each(|part| part.iter_mut().for_each(|value| *value *= factor));
    }

    fn clamp_to_positive(&mut self, scalar: Scalar) {
        self.state.scalars[scalar].update(self.domain.grid.dims, |_, amount| amount.max(0.0));
    }

    fn clamp_to_density(&mut self, tint: Scalar) {
        let [tint, density] = self.state.scalars.several([tint, Scalar::Density]);
        tint.update(self.domain.grid.dims, |cell, tint| clamped_tint(tint, density.data[cell]));
    }

    fn add_velocity(&mut self, to: VelocityId, axis: usize, change: f32) {
        let [velocity] = self.state.velocities([to]);
        velocity.0[axis].data.iter_mut().for_each(|value| *value += change);
    }

    fn copy_velocity(&mut self, to: VelocityId) {
        let [to, current] = self.state.velocities([to, VelocityId::Current]);
        to.copy_from(current);
    }

    fn swap_velocity(&mut self, other: VelocityId) {
        let [other, current] = self.state.velocities([other, VelocityId::Current]);
        std::mem::swap(other, current);
    }

    fn combine_velocities(&mut self, (a, own): (f32, VelocityId), (b, other): (f32, VelocityId)) {
        let [own, other] = self.state.velocities([own, other]);
        own.combine(other, |own, other| if a == 0.0 { 0.0 } else { a * own } + b * other);
    }

    fn add_pressure_gradient(&mut self, factor: f32) {
        if let FluidState { velocity, pressure: Some(pressure), .. } = &mut self.state {
            pressure_gradient::add((pressure, factor), &self.boundaries, None, velocity);
        }
    }

    fn keep_velocity_and_push(&mut self, factor: f32) {
        let Some(pressure) = self.state.pressure.take() else {
            return self.copy_velocity(VelocityId::Earlier);
        };
        let [earlier, current] = self.state.velocities([VelocityId::Earlier, VelocityId::Current]);
        std::mem::swap(earlier, current);
        pressure_gradient::add((&pressure, factor), &self.boundaries, Some(earlier), current);
        self.state.pressure = Some(pressure);
    }

    fn keep_pressure(&mut self, new: f32, old: f32) {
        let kept = self.state.field_mut(FieldId::Pressure);
        kept.combine(&self.work_space, |kept, found| {
            if old == 0.0 { new * found } else { new * found + old * kept }
        });
    }

    fn close_sides(&mut self) {
        self.state.velocity.close(self.domain.closed_sides);
    }

    fn impose_walls(&mut self) {
        staggered::impose_walls(&self.boundaries.after, &mut self.state.velocity);
    }

    fn limit_thin_faces(&mut self) {
        for (faces, thin) in self.state.velocity.0.iter_mut().zip(&self.boundaries.after.thin_faces)
        {
            thin.iter().for_each(|own| own.limit(&mut faces.data));
        }
    }

    fn top_speeds(&mut self) -> Pending<Vec3> {
        Pending::Ready(self.state.velocity.top_speeds())
    }

    fn trace(&mut self, carrier: VelocityId, step: &Step) -> Result<(), Error> {
        self.follow(carrier, None, step)
    }

    fn trace_ahead(&mut self, ahead: f32, step: &Step) -> Result<(), Error> {
        self.follow(VelocityId::Current, Some(ahead), step)
    }

    fn advection<'a>(&'a mut self, step: &'a Step) -> Box<dyn AdvectionPasses + 'a> {
        let traces = self.traces.as_ref().expect("the paths are traced first");
        Box::new(Paths::new(
            &mut self.state,
            traces,
            (self.spares.lend(&mut self.work_space), &self.spares),
            step,
        ))
    }

    fn drop_paths(&mut self) {
        if let Some(Traces { mut back, forth, .. }) = self.traces.take() {
            back.iter_mut().for_each(|field| self.spares.give_back(&mut field.data));
            self.spares.give_back_packed(forth);
        }
    }

    fn find_sink_correction(&mut self, seconds: f32) {
        let [flow, advected] = self.state.velocities([VelocityId::SinkFlow, VelocityId::Current]);
        sink_correction::find(flow, self.boundaries.clearance(), seconds, advected);
    }

    fn cover(
        &mut self,
        shape: &Footprint,
        reach: Reach,
        speeds: [f32; 2],
    ) -> Box<dyn EmissionPasses + '_> {
        let Self { domain, boundaries, state, .. } = self;
        let links = &boundaries.after.links;
        let sampler = &Sampler::new(boundaries, Direction::Forth, Barrier::Wall, None);
        let covers = spread(shape, (reach, speeds), &state.velocity, sampler);
        Box::new(Covered { covers, state, links, grid: &domain.grid })
    }

    fn combustion(&mut self, combustion: Combustion) -> Box<dyn CombustionPasses + '_> {
        Box::new(Fire::new(&mut self.state.scalars, &self.boundaries.after.links, combustion))
    }

    fn add_buoyancy(&mut self, weight: Vec3, lift: Vec3) {
        for (scalar, impulse) in [(Scalar::Density, weight), (Scalar::Temperature, lift)] {
            buoyancy::accelerate(&mut self.state.velocity, &self.state.scalars[scalar], impulse);
        }
        self.close_sides();
    }

    fn add_body_forces(&mut self, forces: &BodyForces, step: &Step) {
        forces.apply(&mut self.state, step, &mut self.spares.scratch(&mut self.work_space));
        self.close_sides();
    }

    fn disturb(&mut self, disturbance: &Disturbance, step: &Step) {
        let (density, clearance) =
            (&self.state.scalars[Scalar::Density], step.boundaries.clearance());
        let mut scratch = self.spares.scratch(&mut self.work_space);
        disturbance.apply(density, clearance, &mut self.state.velocity, &mut scratch);
    }

    fn follow_guide(&mut self, guide: &Arc<GuideVelocity>, share: f32) {
        let links = &self.boundaries.after.links;
        guide.apply(
            &mut self.state.velocity,
            links,
            share,
            &mut self.spares.scratch(&mut self.work_space),
        );
        self.close_sides();
    }

    fn add_drag(&mut self, drag: &Arc<Drag>, guide: &Guide, seconds: f32) {
        drag.apply(&mut self.state.velocity, guide, seconds);
        self.close_sides();
    }

    fn heat_series<'a>(
        &'a mut self,
        field: FieldId,
        equation: &'a Arc<HeatEquation>,
    ) -> Box<dyn HeatPasses + 'a> {
        let (field, mut scratch) =
            (self.state.field_mut(field), self.spares.scratch(&mut self.work_space));
        let [term, difference, _] = &mut *scratch;
        term.data.copy_from_slice(&field.data);
        difference.data.fill(0.0);
        Box::new(HeatSeries { equation, sum: field, scratch })
    }

    fn projection<'a>(
        &'a mut self,
        system: &'a Arc<PressureSystem>,
        cancel: &'a AtomicBool,
    ) -> Box<dyn ProjectionPasses + 'a> {
        let Self { state, work_space: cells, pressure, spares, .. } = self;
        Box::new(Projection {
            system,
            state,
            cells: spares.lend(cells),
            workspace: pressure.of(system),
            spectra: Spectra::new(spares, &system.transform),
            speed: 0.0,
            cancel,
        })
    }

    fn read_band(&self, vector: BandVector) -> Result<Vec<f32>, Error> {
        Ok(self.pressure.vectors[vector.index()].clone())
    }
}

struct HeatSeries<'a> {
    equation: &'a HeatEquation,
    sum: &'a mut Field,
    /// The last term, and its difference from the one before.
    scratch: Scratch<'a>,
}

impl HeatPasses for HeatSeries<'_> {
    fn add_term(&mut self, factor: f32, weight: f32) -> Result<(), Error> {
        let [term, difference, _] = &mut *self.scratch;
        self.equation.add_term(&mut [self.sum, term, difference], factor, weight);
        Ok(())
    }
}
