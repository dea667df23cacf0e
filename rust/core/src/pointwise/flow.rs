//! The substeps of the `pointwise` method.
//!
//! The velocity lives at the voxel centres, in the paper's [`Flow`], which takes all of its substeps
//! in one call. The faces only hold a copy, which carries the smoke and collects the forces.

use std::sync::{Arc, Weak};

use glam::Vec3;
use smokewalk_pointwise::{
    self as paper, Cache, Estimators, Flow, FlowOptions, Input, Lattice, Problem, Solids, Vector,
};

use super::solids::solids;
use super::{from_grid, lattice, sinks, to_grid};
use crate::air::Air;
use crate::diffusion::Quantity;
use crate::emission::Drain;
use crate::field::{Field, Layout};
use crate::geometry::Boundary;
use crate::projection::impose_walls;
use crate::reaction::with_flames;
use crate::simulation::{Solver, Step};
use crate::spans::Spans;
use crate::state::Archive;
use crate::transport::{Passage, Transport};
use crate::velocity::Velocity;
use crate::{Caching, Config, Error, FrameStats, Sampling, State};

/// Starts the names of the flow's arrays in a [`State`].
const PREFIX: &str = "pointwise/";
/// Smoke is not looked for beyond this many times √(νΔt) from where it was.
const REACH: f64 = 6.0;

pub fn solver(
    config: &Config,
    sampling: Sampling,
    caching: Caching,
) -> Result<Box<dyn Solver>, Error> {
    let options = FlowOptions { advection: config.advection, caching, sampling, seed: config.seed };
    let device = config.device.as_ref().map(|device| &device.0);
    Ok(match config.grid.planar {
        true => Box::new(Pointwise::new(config, options, device.map(|d| d.pointwise_2d()))?),
        false => Box::new(Pointwise::new(config, options, device.map(|d| d.pointwise_3d()))?),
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
        config: &Config,
        options: FlowOptions,
        device: Option<Arc<dyn Estimators<V>>>,
    ) -> Result<Self, Error> {
        let lattice = lattice(config.grid.dims);
        Ok(Self {
            lattice,
            options,
            flow: Flow::new(lattice, options, vec![V::ZERO; lattice.count()])?.on(device.clone())?,
            device,
            unforced: Velocity::new(Layout::new(config.grid.dims)),
            solids: Solids::default(),
            boundary: Weak::new(),
        })
    }

    /// Diffuses fields of cells, with the walls held at 0. The others must lie within the first,
    /// and take its samples, which keeps their ratios to it free of noise.
    fn spread(
        &self,
        air: &mut Air,
        quantities: &[Quantity],
        diffusivity: f32,
        step: &Step,
        seed: u64,
    ) -> Result<(), Error> {
        let time = step.in_square_voxels(diffusivity) * f64::from(step.seconds);
        let Some(field) = quantities[0].of(air).filter(|_| time > 0.0) else { return Ok(()) };
        let layout = field.layout;
        let ([nx, ny, _], reach) = (layout.dims, (REACH * time.sqrt()).min(1e4) as usize + 2);
        let spans = Spans::of(field).grown(reach);
        let rows = (0..nx).flat_map(|x| (0..ny).map(move |y| (x, y)));
        let cells = rows.flat_map(|(x, y)| spans.row(x, y).map(move |z| layout.row(x, y) + z));
        let cells: Vec<_> = cells.filter(|&cell| step.passage.after.is_air(cell)).collect();
        let points: Vec<V> = cells.iter().map(|&cell| from_grid(layout.cell(cell))).collect();

        let (bounds, sampling) = (self.lattice.bounds(), self.options.sampling);
        let problem = Problem { bounds, solids: &self.solids, sampling, seed, cancel: step.cancel };
        for quantity in quantities {
            let Some(field) = quantity.of(air) else { continue };
            let values = field.to_vec().into_iter().map(f64::from).collect();
            let before = Cache::new(self.lattice, values)?.extended_into(&self.solids);
            let found = self.flow.estimators().diffuse(&problem, &before, time, 0.0, &points)?;
            cells
                .iter()
                .zip(found)
                .for_each(|(&cell, found)| field.data[cell] = found.value as f32);
            quantity.bound(air);
        }
        Ok(())
    }
}

impl<V: Vector + 'static> Solver for Pointwise<V> {
    fn advect(
        &mut self,
        air: &mut Air,
        transport: &mut Transport,
        drains: &[Drain],
        step: &Step,
        scratch: &mut [Field; 3],
    ) -> Result<(), Error> {
        let Step { config, passage, seconds, cancel, .. } = *step;
        if !self.boundary.ptr_eq(&Arc::downgrade(&passage.after)) {
            self.solids = solids(&passage.after, config.closed_sides)?;
            self.boundary = Arc::downgrade(&passage.after);
        }
        self.unforced.combine(&air.velocity, |_, now| now);
        let contents = [&air.density, &air.temperature];
        transport
            .trace(&air.velocity, contents, passage, seconds, scratch, cancel)?
            .carry_smoke(air, drains)
    }

    fn diffuse(&mut self, air: &mut Air, step: &Step, _: &mut [Field; 3]) -> Result<(), Error> {
        use Quantity::{Density, Fuel, Temperature, Tint};
        let (frame, seed) = (step.frame, step.seed());
        self.spread(air, &[Temperature], frame.heat_diffusion, step, seed)?;
        self.spread(
            air,
            &[Density, Tint(0), Tint(1), Tint(2)],
            frame.smoke_diffusion,
            step,
            !seed,
        )?;
        self.spread(air, &[Fuel], frame.smoke_diffusion, step, !seed)
    }

    fn project(
        &mut self,
        air: &mut Air,
        drains: &[Drain],
        step: &Step,
        _: &mut [Field; 3],
        _: &mut FrameStats,
    ) -> Result<(), Error> {
        let layout = air.velocity.layout();
        let pushed = |cell| from_grid(air.velocity.at_centre(cell) - self.unforced.at_centre(cell));
        let impulse: Vec<V> =
            (0..self.lattice.count()).map(|voxel| pushed(layout.of_voxel(voxel))).collect();
        if !impulse.iter().all(|impulse| impulse.is_finite()) {
            return Err(Error::Unstable);
        }
        // The estimators cannot squeeze sealed air to make room for a flame.
        let mut flames = with_flames(&[], air, &step.passage.after).into_owned();
        flames.retain(|flame| step.passage.after.vented[flame.region]);
        let (wind, sinks) =
            (from_grid(self.unforced.outside()), sinks(&[drains, &flames].concat(), layout));
        self.flow.step(
            &Input { wind, impulse: &impulse, ..input(step, &self.solids, &sinks) },
            step.cancel,
        )?;

        let at = |cell: usize| {
            let inside = layout.cell(cell).clamp(glam::IVec3::ZERO, layout.size() - 1);
            to_grid(self.flow.velocity()[layout.voxel(layout.index(inside))])
        };
        for (axis, faces) in air.velocity.0.iter_mut().enumerate() {
            faces.update(layout.face_counts(axis), |face, _| {
                (at(face) + at(face - layout.strides[axis]))[axis] / 2.0
            });
        }
        impose_walls(&step.passage.after, &mut air.velocity);
        air.velocity.close(step.config.closed_sides);
        Ok(())
    }

    fn at_centre(&self, voxel: usize) -> Option<Vec3> {
        Some(to_grid(self.flow.velocity()[voxel]))
    }

    fn expected_seconds(&self, drains: &[Drain], step: &Step) -> Result<Option<f64>, Error> {
        let boundary = &step.passage.after;
        let (solids, sinks) =
            (solids(boundary, step.config.closed_sides)?, sinks(drains, boundary.layout()));
        let diffusions =
            [step.frame.smoke_diffusion, step.frame.heat_diffusion].map(|d| u32::from(d > 0.0));
        Ok(Some(
            self.flow.expected_seconds(&input(step, &solids, &sinks), diffusions.iter().sum())?,
        ))
    }

    fn save(&self, state: &mut State) {
        self.flow
            .save()
            .into_iter()
            .for_each(|(name, values)| state.put(&format!("{PREFIX}{name}"), values));
    }

    fn restore(&mut self, _: &Config, _: &Passage, state: &mut State) -> Result<(), Error> {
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
