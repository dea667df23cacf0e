//! The box that is simulated, and what stays fixed in it for a whole shot.

use std::ops::RangeInclusive;

use glam::Vec3;
use smokewalk_core::{self as solver, Grid, Simulation};
use sysinfo::System;

use crate::error::{Result, invalid};
use crate::settings::{Advection, DomainSettings};

/// Less than any simulation needs, so that only a grid that cannot fit is refused.
const LEAST_BYTES_PER_VOXEL: u64 = 56;

/// A grid with its settings. Making one allocates nothing.
#[derive(Clone, Debug, PartialEq)]
pub struct Domain {
    grid: Grid,
    settings: DomainSettings,
}

impl Domain {
    /// Fits a grid to the box from corner `low` to corner `high`.
    pub fn new(low: Vec3, high: Vec3, settings: DomainSettings) -> Result<Self> {
        let DomainSettings { frame_start, frame_end, resolution, .. } = settings;
        if frame_end < frame_start {
            return Err(invalid!(
                "frame_end ({frame_end}) is before frame_start ({frame_start}). Raise frame_end"
            ));
        }
        // The box is tried alone first, so that the resolution is blamed only when it is at fault.
        Grid::fit(low, high, 1)?;
        let grid = Grid::fit(low, high, resolution as usize)
            .map_err(|cause| invalid!("resolution {resolution} is too high, as {cause}"))?;
        Ok(Self { grid, settings })
    }

    /// The voxels.
    pub fn grid(&self) -> Grid {
        self.grid
    }

    /// The settings. A [`Frame`](crate::Frame) can change the animatable ones.
    pub fn settings(&self) -> &DomainSettings {
        &self.settings
    }

    /// The numbers of the frames to bake.
    pub fn frames(&self) -> RangeInclusive<i32> {
        self.settings.frame_start..=self.settings.frame_end
    }

    /// Allocates a simulation of still, clear air.
    pub fn simulation(&self) -> Result<Simulation> {
        self.check_memory()?;
        let settings = &self.settings;
        Ok(Simulation::new(solver::Config {
            grid: self.grid,
            closed_sides: settings.closed_sides,
            max_substeps: settings.max_substeps,
            cfl: settings.cfl,
            advection: match settings.advection {
                Advection::MacCormack => solver::Advection::MacCormack,
                Advection::SemiLagrangian => solver::Advection::SemiLagrangian,
            },
            tolerance: settings.tolerance,
            max_sweeps: settings.max_sweeps,
            seed: settings.seed.into(),
        })?)
    }

    /// A failed allocation cannot be caught, and would take Blender down with it.
    pub(crate) fn check_memory(&self) -> Result<()> {
        let mut system = System::new();
        system.refresh_memory();
        match system.total_memory() {
            0 => Ok(()), // The system does not say.
            memory => self.check_fits(memory + system.total_swap()),
        }
    }

    fn check_fits(&self, memory_bytes: u64) -> Result<()> {
        let needed_bytes = self.grid.voxels() as u64 * LEAST_BYTES_PER_VOXEL;
        if needed_bytes <= memory_bytes {
            return Ok(());
        }
        let [x, y, z] = self.grid.dims;
        let [needed, present] = [needed_bytes, memory_bytes].map(|n| n as f64 / f64::from(1 << 30));
        Err(invalid!(
            "resolution {} makes {x} x {y} x {z} voxels, which need at least {needed:.1} GiB of \
             memory, and this machine has {present:.1} GiB. Lower the resolution",
            self.settings.resolution
        ))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cube(resolution: u32) -> Result<Domain> {
        Domain::new(Vec3::ZERO, Vec3::ONE, DomainSettings { resolution, ..Default::default() })
    }

    #[test]
    fn a_grid_larger_than_memory_is_refused() {
        let laptop = 16 << 30;
        assert_eq!(cube(256).unwrap().check_fits(laptop), Ok(()));
        let message = cube(1024).unwrap().check_fits(laptop).unwrap_err().to_string();
        assert!(message.contains("resolution 1024") && message.contains("16.0 GiB"), "{message}");
    }

    #[test]
    fn a_grid_that_cannot_be_indexed_blames_the_resolution() {
        assert!(cube(2048).unwrap_err().to_string().starts_with("resolution 2048 is too high"));
    }
}
