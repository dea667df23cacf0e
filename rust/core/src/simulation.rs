//! The step.
use crate::{field::Layout, *};
use glam::Vec3;
use std::{ops::Range, sync::atomic::AtomicBool};
/// Smoke in a box of air.
pub struct Simulation {
    config: Config,
    density: Field,
}
impl Simulation {
    /// Still, clear air.
    pub fn new(config: Config) -> Result<Self, Error> {
        config.check()?;
        Ok(Self { density: Field::new(Layout::new(config.grid.dims)), config })
    }
    /// Advances to the end of `frame`.
    pub fn advance(&mut self, frame: &Frame, _cancel: &AtomicBool) -> Result<FrameStats, Error> {
        frame.check()?;
        Ok(FrameStats::default())
    }
    /// The voxels.
    pub fn grid(&self) -> Grid {
        self.config.grid
    }
    /// Smoke.
    pub fn density(&self) -> &Field {
        &self.density
    }
    /// Heat.
    pub fn temperature(&self) -> &Field {
        &self.density
    }
    /// Velocity at voxel centres.
    pub fn velocity_row(&self, _x: usize, _y: usize, _z: Range<usize>, out: &mut [Vec3]) {
        out.fill(Vec3::ZERO)
    }
}
/// Projects.
pub fn project(
    _grid: Grid,
    _velocity: &[Vec3],
    _obstacles: &[Body],
    _points: Option<&[Vec3]>,
    _seed: u64,
) -> Result<Vec<Vec3>, Error> {
    Err(Error::Invalid("the projection is not written yet".into()))
}
/// The vector instructions in use.
pub fn instruction_set() -> &'static str {
    "scalar"
}
