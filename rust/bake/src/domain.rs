//! The box that is simulated, and what stays fixed in it for a whole shot.

use std::ops::RangeInclusive;
use std::sync::atomic::AtomicBool;

use glam::Vec3;
use smokewalk_core::upres::Plan;
use smokewalk_core::{
    self as solver, Block, Extent, FrameStats, Grid, Sampling, Scheme, Simulation,
};
use toml::Table;

use crate::error::{Result, invalid};
use crate::settings::{Advection, Caching, DomainSettings, Method, Settings};
use crate::{Space, growth, limits};

/// A grid with its settings. Making one allocates nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Domain {
    corners: [Vec3; 2],
    grid: Grid,
    settings: DomainSettings,
}

impl Domain {
    /// Fits a grid to the box from corner `low` to corner `high`. In 2D their z is not used.
    pub fn new(space: Space, low: Vec3, high: Vec3, settings: &Table) -> Result<Self> {
        Self::of_version(1, space, low, high, settings)
    }

    /// Like [`Domain::new`], with the defaults of a scene file of `version`.
    pub(crate) fn of_version(
        version: i64,
        space: Space,
        low: Vec3,
        high: Vec3,
        settings: &Table,
    ) -> Result<Self> {
        let settings = DomainSettings::of_version(version)?.with(&space.table_to_3d(settings)?)?;
        let DomainSettings { frame_start, frame_end, resolution, .. } = settings;
        if frame_end < frame_start {
            return Err(invalid!(
                "frame_end ({frame_end}) is before frame_start ({frame_start}). Raise frame_end"
            ));
        }
        if frame_end.abs_diff(frame_start) as usize >= limits::FRAMES {
            return Err(invalid!(
                "frames {frame_start} to {frame_end} are more than the limit of {} in one bake. \
                 Lower frame_end",
                limits::FRAMES
            ));
        }
        if let Some((name, value)) = settings.needs_every_voxel().filter(|_| settings.unbounded) {
            return Err(invalid!(
                "{name} {value} needs a box, but the domain is unbounded. Turn unbounded off, or \
                 choose another {name}"
            ));
        }
        let fit = |resolution| match space {
            Space::Plane => Grid::fit_plane(low.truncate(), high.truncate(), resolution),
            Space::Volume => Grid::fit(low, high, resolution),
        };
        // The box is tried alone first, so that the resolution is blamed only when it is at fault.
        fit(1)?;
        let grid = fit(resolution as usize)
            .map_err(|cause| invalid!("resolution {resolution} is too high, as {cause}"))?;
        Ok(Self { corners: [low, high], grid, settings })
    }

    /// The low and the high corner that the grid was fitted to.
    pub(crate) fn corners(&self) -> [Vec3; 2] {
        self.corners
    }

    /// The voxels.
    pub fn grid(&self) -> Grid {
        self.grid
    }

    /// Whether it is 2D or 3D.
    pub fn space(&self) -> Space {
        Space::of_grid(&self.grid)
    }

    /// The settings, in their 3D form. A [`Frame`](crate::Frame) can change the animatable ones.
    pub fn settings(&self) -> &DomainSettings {
        &self.settings
    }

    /// The settings, in the form that [`Domain::new`] takes.
    pub fn settings_table(&self) -> Table {
        self.space().table_from_3d(self.settings.to_table())
    }

    /// Which voxels are simulated.
    pub fn extent(&self) -> Extent {
        self.settings.extent()
    }

    /// The numbers of the frames to bake.
    pub fn frames(&self) -> RangeInclusive<i32> {
        self.settings.frame_start..=self.settings.frame_end
    }

    /// Takes a simulation of this domain through `frame`, and warns if it ran out of sweeps.
    pub fn advance(
        &self,
        simulation: &mut Simulation,
        frame: &solver::Frame,
        cancel: &AtomicBool,
    ) -> Result<FrameStats> {
        self.advance_by(simulation, |simulation| simulation.advance(frame, cancel))
    }

    /// The same by [`Simulation::advance_unread`].
    pub(crate) fn advance_unread(
        &self,
        simulation: &mut Simulation,
        frame: &solver::Frame,
        cancel: &AtomicBool,
    ) -> Result<FrameStats> {
        self.advance_by(simulation, |simulation| simulation.advance_unread(frame, cancel))
    }

    fn advance_by(
        &self,
        simulation: &mut Simulation,
        advance: impl FnOnce(&mut Simulation) -> std::result::Result<FrameStats, solver::Error>,
    ) -> Result<FrameStats> {
        simulation.set_memory_limit(growth::memory_limit);
        let mut stats = advance(simulation)?;
        let DomainSettings { max_sweeps, tolerance, .. } = self.settings;
        if stats.sweeps >= max_sweeps && stats.remaining_flux > tolerance {
            stats.warnings.push(format!(
                "max_sweeps ({max_sweeps}) did not reach the tolerance, so the air may not flow \
                 cleanly round the obstacles: raise max_sweeps or tolerance"
            ));
        }
        Ok(stats)
    }

    /// What the upres is told, to run on the CPU and refine the voxels of `block`.
    pub(crate) fn upres_plan(&self, block: Block) -> Plan {
        let DomainSettings { upres_factor, upres_size: size, seed, .. } = self.settings;
        Plan {
            coarse: self.grid.with_block(block),
            factor: upres_factor as usize,
            size,
            seed: seed.into(),
            device: None,
        }
    }

    /// The voxels of its box in an upres.
    pub(crate) fn upres_grid(&self) -> Result<Grid> {
        let factor = self.settings.upres_factor;
        let plan = self.upres_plan(self.grid.block());
        // Only the part of a sparse domain that has smoke needs to fit.
        let fine = if self.extent() == Extent::Dense { plan.fine() } else { Ok(plan.lattice()) };
        fine.map_err(|cause| invalid!("upres_factor {factor} is too high, as {cause}"))
    }

    /// What the solver is told, to run on the CPU.
    pub fn config(&self) -> solver::Config {
        let settings = &self.settings;
        let [left, right, bottom, top, ..] = settings.closed_sides;
        solver::Config {
            grid: self.grid,
            extent: self.extent(),
            closed_sides: match self.space() {
                Space::Plane => [left, right, false, false, bottom, top],
                Space::Volume => settings.closed_sides,
            },
            max_substeps: settings.max_substeps,
            cfl: settings.cfl,
            advection: advection(settings),
            method: method(settings),
            device: None,
            absorbing_walls: settings.absorbing_walls,
            tolerance: settings.tolerance,
            max_sweeps: settings.max_sweeps,
            seed: settings.seed.into(),
        }
    }
}

fn advection(settings: &DomainSettings) -> solver::Advection {
    use solver::Advection::{FlowMap, Particles, Reflection, SecondOrder, Traced};
    match settings.advection {
        Advection::MacCormack => Traced(Scheme::MacCormack),
        Advection::SemiLagrangian => Traced(Scheme::SemiLagrangian),
        Advection::Bfecc => Traced(Scheme::Bfecc),
        Advection::Reflection => Reflection(Scheme::Bfecc),
        Advection::ReflectionSemiLagrangian => Reflection(Scheme::SemiLagrangian),
        Advection::PicFlip => Particles { blend: settings.flip_blend },
        Advection::SecondOrder => SecondOrder,
        Advection::FlowMap => FlowMap,
    }
}

fn method(settings: &DomainSettings) -> solver::Method {
    let &DomainSettings { samples, path_length, boundary_cache, .. } = settings;
    match settings.method {
        Method::Cached => solver::Method::Cached,
        Method::Pointwise => solver::Method::Pointwise {
            sampling: Sampling { path_length, boundary_cache, ..Sampling::new(samples) },
            caching: match settings.caching {
                Caching::EverySubstep => solver::Caching::EverySubstep,
                Caching::NoneAfterAdvection => solver::Caching::NoneAfterAdvection,
                Caching::NoneAfterProjection => solver::Caching::NoneAfterProjection,
            },
        },
    }
}
