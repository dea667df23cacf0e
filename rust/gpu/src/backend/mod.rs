//! The core's [`Backend`] on a GPU, with every field kept on the device through a frame.

mod advection;
mod blocks;
mod combustion;
mod conservation;
mod coverage;
mod diffusion;
mod emission;
mod fields;
mod flow_map;
mod forces;
mod patches;
mod tiles;
mod walls;

use std::borrow::Cow;
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, OnceLock};

use glam::Vec3;
use smokewalk_core::backend::{
    AdvectionPasses, Backend, BandVector, CombustionPasses, EmissionPasses, HeatPasses, Pending,
    ProjectionPasses, Source,
};
use smokewalk_core::boundary_motion::BoundaryMotion;
use smokewalk_core::combustion::Combustion;
use smokewalk_core::diffusion::HeatEquation;
use smokewalk_core::divergence::{FADE_START, FADE_WIDTH};
use smokewalk_core::emission::{Footprint, Reach};
use smokewalk_core::fields::{FieldId, FluidState, VelocityId};
use smokewalk_core::forces::{BodyForces, Disturbance, Drag, GuideVelocity};
use smokewalk_core::projection::PressureSystem;
use smokewalk_core::scene::Domain;
use smokewalk_core::time_step::Step;
use smokewalk_core::{Advection, Error, Field, Guide, Scalar};

use self::advection::{Paths, Traces};
use self::combustion::Fire;
use self::conservation::Scales;
use self::coverage::Shapes;
use self::diffusion::{HeatSeries, WallRows};
use self::emission::Covered;
use self::fields::Fields;
use self::forces::Forces;
use self::patches::Request;
use self::walls::Walls;
use crate::lattice::Lattice;
use crate::mailbox::Mailbox;
use crate::projection::{Staggered, Workspace};
use crate::source_cells::SourceCells;
use crate::uploads::Uploads;
use crate::{Buffer, Gpu, kernels};

pub struct GpuBackend {
    domain: Domain,
    host: FluidState,
    host_work_space: Field,
    requests: Vec<Request>,
    fields: Fields,
    boundaries: Arc<BoundaryMotion>,
    /// These three change when the obstacles change.
    walls: Walls,
    scales: Scales,
    staggered: Staggered,
    /// The largest magnitude in whatever was measured last.
    peak: Buffer,
    traces: OnceLock<Traces>,
    diluting: SourceCells,
    swallowing: SourceCells,
    shapes: Shapes,
    forces: Forces,
    wall_rows: Uploads<HeatEquation, WallRows>,
    pressure: Workspace,
}

impl GpuBackend {
    pub fn new(
        gpu: &Gpu,
        mailbox: &Mailbox,
        domain: &Domain,
        boundaries: &Arc<BoundaryMotion>,
    ) -> Self {
        let lattice =
            &Lattice { mailbox: mailbox.clone(), ..Lattice::new(gpu, boundaries.after.layout()) };
        let fields = Fields::new(lattice);
        let (traces, diluting, swallowing, shapes, forces, wall_rows, pressure) =
            Default::default();
        Self {
            domain: *domain,
            host: FluidState::new(domain.grid.dims),
            host_work_space: Field::zeros(domain.grid.dims),
            requests: Vec::new(),
            boundaries: boundaries.clone(),
            walls: Walls::new(&fields, boundaries),
            fields,
            scales: Scales::new(lattice, &boundaries.coarse_cells),
            staggered: Staggered::new(lattice, &boundaries.after),
            peak: gpu.zeros(1),
            traces,
            diluting,
            swallowing,
            shapes,
            forces,
            wall_rows,
            pressure,
        }
    }
}

impl Backend for GpuBackend {
    fn reserve(&mut self) -> Result<(), Error> {
        match self.domain.advection {
            Advection::Traced(_) => {}
            Advection::SecondOrder | Advection::FlowMap => {
                self.fields.faces(VelocityId::Earlier);
                self.fields.of(FieldId::Pressure);
            }
            Advection::Reflection(_) => {
                self.fields.faces(VelocityId::Earlier);
                self.fields.faces(VelocityId::Unprojected);
            }
            Advection::Particles { .. } => {
                let text = "PIC/FLIP runs on the CPU alone: set device to CPU, or choose another advection";
                return Err(Error::Invalid(text.to_owned()));
            }
        }
        self.host.scalars.present().for_each(|scalar| self.allocate(scalar));
        self.fields.wide();
        self.traces.get_or_init(|| Traces::new(&self.fields.lattice));
        Ok(())
    }

    fn set_boundaries(&mut self, boundaries: &Arc<BoundaryMotion>) {
        let (old, lattice) =
            (std::mem::replace(&mut self.boundaries, boundaries.clone()), &self.fields.lattice);
        if !Arc::ptr_eq(&old, boundaries) {
            self.walls = self.walls.next(&old, &self.fields, boundaries);
        }
        if !Arc::ptr_eq(&old.after, &boundaries.after) {
            self.scales = Scales::new(lattice, &boundaries.coarse_cells);
            self.staggered = Staggered::new(lattice, &boundaries.after);
        }
    }

    fn allocate(&mut self, scalar: Scalar) {
        self.host.scalars.allocate(scalar);
        self.fields.of(FieldId::Scalar(scalar));
        for field in self.host.map_fields(&self.domain) {
            self.fields.of(field);
        }
    }

    fn host(&self) -> &FluidState {
        &self.host
    }

    fn host_mut(&mut self) -> &mut FluidState {
        &mut self.host
    }

    fn download(&mut self, field: FieldId) {
        let (buffer, source) = (self.fields.of(field), Source::Field(field));
        let ticket = self.fields.lattice.mailbox.post_copy(buffer, buffer.words());
        self.requests.push(Request { source, blocks: None, ticket });
    }

    fn read(&self, field: FieldId) -> Result<Cow<'_, Field>, Error> {
        self.fields.read(self.fields.of(field)).map(Cow::Owned)
    }

    fn upload(&mut self, field: FieldId) {
        self.fields.lattice.gpu.write(self.fields.of(field), &self.host.field_mut(field).data);
    }

    fn scale(&mut self, scalar: Scalar, factor: f32) {
        let (field, count) = (&self.fields[scalar], self.fields.lattice.layout.len());
        kernels::ScaleValues { field, count: count as i32, share: factor }
            .launch(&self.fields.lattice.gpu, count);
    }

    fn clamp_to_positive(&mut self, scalar: Scalar) {
        self.fields.lattice.shift(&self.fields[scalar], 0.0, 0.0);
    }

    fn clamp_to_density(&mut self, tint: Scalar) {
        self.fields.clamp_to_density(tint);
    }

    fn add_velocity(&mut self, to: VelocityId, axis: usize, change: f32) {
        self.fields.lattice.shift(&self.fields.faces(to)[axis], change, f32::MIN);
    }

    fn copy_velocity(&mut self, to: VelocityId) {
        let pairs = self.fields.velocity.iter().zip(self.fields.faces(to));
        pairs.for_each(|(from, to)| self.fields.lattice.gpu.copy(from, to));
    }

    fn swap_velocity(&mut self, other: VelocityId) {
        self.fields.swap_velocity(other);
    }

    fn combine_velocities(&mut self, (a, own): (f32, VelocityId), (b, other): (f32, VelocityId)) {
        let (lattice, pairs) =
            (&self.fields.lattice, self.fields.faces(own).iter().zip(self.fields.faces(other)));
        pairs.for_each(|(own, other)| lattice.combine(lattice.layout.len(), (a, own), (b, other)));
    }

    fn add_pressure_gradient(&mut self, factor: f32) {
        let Fields { lattice, velocity: [u, v, w], .. } = &self.fields;
        let (pressure, walls) = (self.fields.of(FieldId::Pressure), &self.walls.buffer);
        let moved = i32::from(self.boundaries.moved() && self.boundaries.has_walls());
        kernels::AddPressureGradient {
            pressure,
            walls,
            u,
            v,
            w,
            dims: lattice.dims,
            factor,
            moved,
        }
        .launch(&lattice.gpu, lattice.nodes(None));
    }

    fn keep_pressure(&mut self, new: f32, old: f32) {
        let Fields { lattice, scratch: [found, ..], .. } = &self.fields;
        lattice.combine(
            lattice.layout.len(),
            (old, self.fields.of(FieldId::Pressure)),
            (new, found),
        );
    }

    fn close_sides(&mut self) {
        if self.domain.closed_sides.contains(&true) {
            self.add_buoyancy(Vec3::ZERO, Vec3::ZERO);
        }
    }

    fn impose_walls(&mut self) {
        self.staggered.impose_walls(&self.fields.velocity, &self.walls.buffer);
    }

    fn limit_thin_faces(&mut self) {
        self.staggered.limit_thin_faces(&self.fields.velocity);
    }

    fn top_speeds(&mut self) -> Pending<Vec3> {
        let Fields { lattice, velocity, .. } = &self.fields;
        let ticket = lattice.mailbox.post(3, |peaks, first| {
            for (faces, slot) in velocity.iter().zip(first..) {
                lattice.raise_peak(faces, lattice.layout.len(), peaks, slot);
            }
        });
        ticket.then(Vec3::from_slice)
    }

    fn trace(&mut self, carrier: VelocityId, step: &Step) -> Result<(), Error> {
        let traces = self.traces.get_or_init(|| Traces::new(&self.fields.lattice));
        traces.follow(&self.fields, carrier, &self.walls, step);
        Ok(())
    }

    fn advection<'a>(&'a mut self, step: &'a Step) -> Box<dyn AdvectionPasses + 'a> {
        let Self { fields, walls, scales, peak, traces, diluting, swallowing, .. } = self;
        let (traces, scalar) =
            (traces.get_or_init(|| Traces::new(&fields.lattice)), Scalar::Density);
        Box::new(Paths {
            fields,
            walls,
            scales,
            peak,
            traces,
            diluting,
            swallowing,
            step,
            scalar,
            is_fresh: None,
        })
    }

    fn find_sink_correction(&mut self, seconds: f32) {
        let (lattice, [u, v, w]) = (&self.fields.lattice, self.fields.faces(VelocityId::SinkFlow));
        for (axis, faces) in self.fields.velocity.iter().enumerate() {
            kernels::FindSinkCorrection {
                u,
                v,
                w,
                walls: &self.walls.buffer,
                faces,
                dims: lattice.dims,
                axis: axis as i32,
                has_walls: self.boundaries.has_walls().into(),
                seconds,
                fade_start: FADE_START,
                fade_width: FADE_WIDTH,
            }
            .launch(&lattice.gpu, lattice.nodes(Some(axis)));
        }
    }

    fn cover(
        &mut self,
        shape: &Footprint,
        reach: Reach,
        speeds: [f32; 2],
    ) -> Box<dyn EmissionPasses + '_> {
        let (fields, links) = (&self.fields, &self.walls.buffer);
        let covers = self.shapes.cover(fields, shape, reach, speeds, links);
        Box::new(Covered { fields, covers, links, grid: &self.domain.grid })
    }

    fn combustion(&mut self, combustion: Combustion) -> Box<dyn CombustionPasses + '_> {
        Box::new(Fire { fields: &self.fields, links: &self.walls.buffer, combustion })
    }

    fn add_buoyancy(&mut self, weight: Vec3, lift: Vec3) {
        forces::add_buoyancy(&self.fields, weight, lift, self.domain.closed_sides);
    }

    fn add_body_forces(&mut self, forces: &BodyForces, step: &Step) {
        self.forces.find_body_forces(&self.fields, forces, &self.walls, step);
        forces::spread_impulses(&self.fields, &self.walls, self.domain.closed_sides);
    }

    fn disturb(&mut self, disturbance: &Disturbance, step: &Step) {
        self.forces.disturb(&self.fields, disturbance, &self.walls, step);
    }

    fn follow_guide(&mut self, guide: &Arc<GuideVelocity>, share: f32) {
        self.forces.find_guiding(&self.fields, guide, &self.walls, share);
        forces::spread_impulses(&self.fields, &self.walls, self.domain.closed_sides);
    }

    fn add_drag(&mut self, drag: &Arc<Drag>, guide: &Guide, seconds: f32) {
        self.forces.add_drag(&self.fields, drag, guide, seconds);
    }

    fn heat_series<'a>(
        &'a mut self,
        field: FieldId,
        equation: &'a Arc<HeatEquation>,
    ) -> Box<dyn HeatPasses + 'a> {
        let rows =
            self.wall_rows.of(equation, || WallRows::new(&self.fields.lattice.gpu, equation));
        Box::new(HeatSeries::new(&self.fields, field, rows))
    }

    fn projection<'a>(
        &'a mut self,
        system: &'a Arc<PressureSystem>,
        _: &'a AtomicBool,
    ) -> Box<dyn ProjectionPasses + 'a> {
        let Fields { lattice, velocity, scratch: [cells, ..], .. } = &self.fields;
        let buffers = (velocity, self.fields.get(Scalar::Flame), [&self.walls.buffer, cells]);
        Box::new(self.pressure.projection(lattice, system, &mut self.staggered, buffers))
    }

    fn read_band(&self, vector: BandVector) -> Result<Vec<f32>, Error> {
        self.pressure.read(vector)
    }
}
