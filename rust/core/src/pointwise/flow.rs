//! The substeps of the `pointwise` method.
//!
//! The velocity lives at the voxel centres, in the paper's [`Flow`], which takes all of its substeps
//! in one call. The faces only hold a copy, which carries the smoke and collects the forces.
//! The backend is always the CPU's, so the host's copy of the fields is the only one.

use std::sync::{Arc, Weak};

use glam::Vec3;
use smokewalk_pointwise::{
    self as paper, Cache, Estimators, Flow, FlowOptions, Input, Lattice, Problem, Solids, Vector,
};

use super::solids::solids;
use super::{from_grid, lattice, sinks, to_grid};
use crate::backend::{Backend, Device};
use crate::boundary_motion::BoundaryMotion;
use crate::checkpoint::Archive;
use crate::cpu::flame_sources;
use crate::divergence::{Divergence, DivergenceSource};
use crate::fields::{Kind, Scalar, VelocityId};
use crate::geometry::Boundary;
use crate::grid::{Layout, Spans, Velocity};
use crate::scene::Domain;
use crate::solver::Nesting;
use crate::solver::{Solver, advect_scalars, clamp};
use crate::time_step::Step;
use crate::{Advection, Caching, Error, FrameStats, Sampling, Scheme, State};

/// Starts the names of the flow's arrays in a [`State`].
const PREFIX: &str = "pointwise/";
/// Smoke is not looked for beyond this many times √(νΔt) from where it was.
const REACH: f64 = 6.0;
const TOO_NOISY: &str = "the pointwise method's noise had to be damped, so the air is not \
                         incompressible and may cross solids: raise samples, or use the cached method";

pub fn solver(
    domain: &Domain,
    device: Option<&Device>,
    sampling: Sampling,
    caching: Caching,
) -> Result<Box<dyn Solver>, Error> {
    let of_paper = |scheme| match scheme {
        Scheme::SemiLagrangian => paper::Scheme::SemiLagrangian,
        Scheme::MacCormack => paper::Scheme::MacCormack,
        Scheme::Bfecc => paper::Scheme::Bfecc,
    };
    let advection = match domain.advection {
        Advection::Traced(_) | Advection::SecondOrder | Advection::FlowMap => {
            paper::Advection::Traced(of_paper(domain.advection.scheme()))
        }
        Advection::Reflection(scheme) => paper::Advection::Reflection(of_paper(scheme)),
        Advection::Particles { blend } => paper::Advection::Particles { blend },
    };
    let options = FlowOptions { advection, caching, sampling, seed: domain.seed };
    let device = device.map(|device| &device.0);
    Ok(match domain.grid.planar {
        true => Box::new(Pointwise::new(domain, options, device.map(|d| d.pointwise_2d()))?),
        false => Box::new(Pointwise::new(domain, options, device.map(|d| d.pointwise_3d()))?),
    })
}

struct Pointwise<V> {
    lattice: Lattice<V>,
    options: FlowOptions,
    flow: Flow<V>,
    /// What runs the estimators, if not the CPU.
    device: Option<Arc<dyn Estimators<V>>>,
    /// The faces before the forces.
    unforced: Velocity,
    solids: Solids<V>,
    /// What `solids` were made from.
    boundary: Weak<Boundary>,
}

impl<V: Vector> Pointwise<V> {
    fn new(
        domain: &Domain,
        options: FlowOptions,
        device: Option<Arc<dyn Estimators<V>>>,
    ) -> Result<Self, Error> {
        let lattice = lattice(domain.grid.dims);
        Ok(Self {
            lattice,
            options,
            flow: Flow::new(lattice, options, vec![V::ZERO; lattice.count()])?.on(device.clone())?,
            device,
            unforced: Velocity::new(Layout::new(domain.grid.dims)),
            solids: Solids::default(),
            boundary: Weak::new(),
        })
    }

    /// Diffuses a scalar with the walls held at 0. Its followers take the same samples, which keeps
    /// their ratios to it free of noise.
    fn diffuse_scalar(
        &self,
        backend: &mut dyn Backend,
        scalar: Scalar,
        step: &Step,
        seed: u64,
    ) -> Result<(), Error> {
        let diffusivity = step.in_square_voxels((scalar.row().diffusivity)(step.frame));
        let time = (diffusivity * f64::from(step.seconds)).min(self.lattice.settling_time());
        let Some(field) = backend.host().scalars.get(scalar).filter(|_| time > 0.0) else {
            return Ok(());
        };
        let layout = field.layout;
        let ([nx, ny, _], reach) = (layout.dims, (REACH * time.sqrt()).min(1e4) as usize + 2);
        let spans = Spans::of(field).grown(reach);
        let rows = (0..nx).flat_map(|x| (0..ny).map(move |y| (x, y)));
        let cells = rows.flat_map(|(x, y)| spans.row(x, y).map(move |z| layout.row(x, y) + z));
        let cells: Vec<_> = cells.filter(|&cell| step.boundaries.after.is_air(cell)).collect();
        let points: Vec<V> = cells.iter().map(|&cell| from_grid(layout.cell(cell))).collect();

        let (bounds, sampling) = (self.lattice.bounds(), self.options.sampling);
        let problem = Problem { bounds, solids: &self.solids, sampling, seed, cancel: step.cancel };
        let present = backend.host().scalars.present();
        for scalar in present.filter(|other| *other == scalar || scalar.followers().contains(other))
        {
            let field = &mut backend.host_mut().scalars[scalar];
            let values = field.to_vec().into_iter().map(f64::from).collect();
            let before = Cache::new(self.lattice, values)?.extended_into(&self.solids);
            let found = self.flow.estimators().diffuse(&problem, &before, time, 0.0, &points)?;
            let values = before.damp_diffusion(&found, 0.0);
            cells.iter().zip(values).for_each(|(&cell, value)| field.data[cell] = value as f32);
            clamp(backend, scalar);
        }
        Ok(())
    }
}

impl<V: Vector + 'static> Solver for Pointwise<V> {
    fn advect(
        &mut self,
        backend: &mut dyn Backend,
        divergence: Divergence,
        step: &Step,
    ) -> Result<(), Error> {
        let Step { domain, boundaries, .. } = *step;
        if !self.boundary.ptr_eq(&Arc::downgrade(&boundaries.after)) {
            self.solids = solids(&boundaries.after, domain.closed_sides)?;
            self.boundary = Arc::downgrade(&boundaries.after);
        }
        self.unforced.combine(&backend.host().velocity, |_, now| now);
        backend.trace(VelocityId::Current, step)?;
        advect_scalars(backend, divergence, None, step)
    }

    fn diffuse(&mut self, backend: &mut dyn Backend, step: &Step) -> Result<(), Error> {
        backend.host().scalars.present().try_for_each(|scalar| match scalar.row().kind {
            Kind::Intensive => self.diffuse_scalar(backend, scalar, step, step.seed()),
            Kind::Amount => self.diffuse_scalar(backend, scalar, step, !step.seed()),
            Kind::Tint | Kind::Derived => Ok(()),
        })
    }

    fn project(
        &mut self,
        backend: &mut dyn Backend,
        divergence: Divergence,
        _: Nesting,
        step: &Step,
        stats: &mut FrameStats,
    ) -> Result<bool, Error> {
        let air = backend.host_mut();
        let layout = air.velocity.layout();
        let pushed = |cell| from_grid(air.velocity.at_centre(cell) - self.unforced.at_centre(cell));
        let impulse: Vec<V> =
            (0..self.lattice.count()).map(|voxel| pushed(layout.of_voxel(voxel))).collect();
        if !impulse.iter().all(|impulse| impulse.is_finite()) {
            return Err(Error::Unstable);
        }
        // The estimators cannot squeeze sealed air to make room for a flame.
        let mut flames = flame_sources(&air.scalars, divergence.flames, &step.boundaries.after);
        flames.retain(|flame| step.boundaries.after.vented[flame.region]);
        let (wind, sinks) = (
            from_grid(self.unforced.outside()),
            sinks(&[divergence.sources, &flames].concat(), layout),
        );
        self.flow.step(
            &Input { wind, impulse: &impulse, ..input(step, &self.solids, &sinks) },
            step.cancel,
        )?;
        stats.warn(self.flow.was_noisy().then(|| TOO_NOISY.to_owned()));

        let at = |cell: usize| {
            let inside = layout.cell(cell).clamp(glam::IVec3::ZERO, layout.size() - 1);
            to_grid(self.flow.velocity()[layout.voxel(layout.index(inside))])
        };
        for (axis, faces) in air.velocity.0.iter_mut().enumerate() {
            faces.update(layout.face_counts(axis), |face, _| {
                (at(face) + at(face - layout.strides[axis]))[axis] / 2.0
            });
        }
        backend.impose_walls();
        backend.close_sides();
        Ok(false)
    }

    fn at_centre(&self, voxel: usize) -> Option<Vec3> {
        Some(to_grid(self.flow.velocity()[voxel]))
    }

    fn expected_seconds(
        &self,
        sources: &[DivergenceSource],
        step: &Step,
    ) -> Result<Option<f64>, Error> {
        let boundary = &step.boundaries.after;
        let (solids, sinks) =
            (solids(boundary, step.domain.closed_sides)?, sinks(sources, boundary.layout()));
        let diffusions =
            [step.frame.smoke_diffusion, step.frame.heat_diffusion].map(|d| u32::from(d > 0.0));
        Ok(Some(
            self.flow.expected_seconds(&input(step, &solids, &sinks), diffusions.iter().sum())?,
        ))
    }

    fn save(&self, _: &dyn Backend, state: &mut State) {
        self.flow
            .save()
            .into_iter()
            .for_each(|(name, values)| state.put(&format!("{PREFIX}{name}"), values));
    }

    fn restore(
        &mut self,
        _: &mut dyn Backend,
        _: &BoundaryMotion,
        state: &mut State,
    ) -> Result<(), Error> {
        let names: Vec<_> =
            state.keys().filter_map(|key| key.strip_prefix(PREFIX)).map(str::to_owned).collect();
        let arrays = names
            .into_iter()
            .map(|name| state.take(&format!("{PREFIX}{name}")).map(|values| (name, values)));
        self.flow = Flow::restore(self.lattice, self.options, &arrays.collect::<Result<_, _>>()?)?
            .on(self.device.clone())?;
        Ok(())
    }
}

/// A step with no wind and no force.
fn input<'a, V: Vector>(
    step: &Step,
    solids: &'a Solids<V>,
    sinks: &'a [paper::Sink<V>],
) -> Input<'a, V> {
    let viscosity = step.in_square_voxels(step.frame.viscosity);
    Input { dt: step.seconds.into(), solids, sinks, viscosity, wind: V::ZERO, impulse: &[] }
}
