//! The passes by which a patch deals with other patches, and tells the host what it holds.
//!
//! Whole fields stay with their backend. What goes to the host is a summary, or the few layers of cells
//! in which a patch meets its parent.

use glam::{IVec3, Vec3};

use super::{Backend, Pending};
use crate::Error;
use crate::fields::{FieldId, Scalar};
use crate::grid::{Block, Field};
use crate::levels::{Inflow, Pooling};
use crate::projection::OuterPressure;

/// Blocks are counted from the patch's first cell.
pub trait PatchPasses {
    /// Starts to bring `blocks` of the host's copy up to date, as they are now.
    fn request(&mut self, source: Source, blocks: &[Block]);
    /// Waits until all that has been requested is in the host's copy.
    fn receive(&mut self) -> Result<(), Error>;
    /// Sets the host's copy of a field to 0, unless that is the field itself.
    fn forget(&mut self, field: FieldId);
    /// The host's copy of the projection's work space. It lasts until the next pass that is not one of a
    /// projection.
    fn work_space(&self) -> &Field;
    /// Takes `blocks` of a field from the host's copy.
    fn upload_blocks(&mut self, field: FieldId, blocks: &[Block]);
    /// Copies `blocks` of a field from another patch on the same processor, whose first cell is this
    /// one's cell `first`.
    fn copy_blocks(&mut self, field: FieldId, from: (&dyn Backend, IVec3), blocks: &[Block]);
    /// Sets a block of a scalar to 0.
    fn clear_block(&mut self, scalar: Scalar, block: Block);
    /// Gives up its work space. From then on its fields are only read.
    fn retire(&mut self);
    /// Tells it that its work space holds nothing of use, so that another patch may have it.
    fn rest(&mut self) {}

    /// The mean of the values that make up each of a parent's cells or faces, with z fastest.
    fn means(&self, source: Source, pooling: Pooling) -> Pending<Vec<f32>>;
    /// Takes the velocity towards the parent's where air has come in. It may lack a factor times the kept
    /// pressure's gradient, which it has `borrowed` for the advection.
    fn admit_inflow(&mut self, inflows: &[Inflow], borrowed: Option<f32>);
    /// u −= ∇q, for a pressure q that is 0 in all other cells. It may write to the work space.
    fn subtract_outer_gradient(&mut self, outer: &OuterPressure);
    /// Adds `factor` times q to the kept pressure.
    fn add_outer_pressure(&mut self, outer: &OuterPressure, factor: f32);

    /// How much of a scalar each of the [tiles](crate::grid::tiles) has.
    fn weigh(&self, scalar: Scalar) -> Pending<Vec<Weight>>;
    /// Finds the cells that matter in each tile of `search`.
    fn search(&self, search: &Search) -> Pending<Vec<Option<Marks>>>;
}

/// What is read.
#[derive(Debug, Clone, Copy)]
pub enum Source {
    /// One of the fields.
    Field(FieldId),
    /// The projection's work space.
    WorkSpace,
}

/// What one tile has of a scalar.
#[derive(Debug, Clone, Copy, Default)]
pub struct Weight {
    /// The sum of its values.
    pub sum: f32,
    /// That of their magnitudes.
    pub size: f32,
    /// The largest magnitude, which is not a number if any value is not.
    pub peak: f32,
}

/// What to look for in some tiles.
pub struct Search {
    /// A cell of these matters if a scalar's magnitude is above its threshold.
    pub smoky: Vec<Block>,
    /// Each scalar with that threshold.
    pub thresholds: Vec<(Scalar, f32)>,
    /// A cell in every other row of these matters if a component of the curl is above `curl`, unless
    /// any of those rows has a wall. Their results come after those of the smoky ones.
    pub clear: Vec<Block>,
    /// In the patch's cells a second.
    pub curl: f32,
    /// How long the cells that matter move on at the velocity of their low faces.
    pub seconds: f32,
}

/// The cells that matter in one tile.
#[derive(Debug, Clone, Copy)]
pub struct Marks {
    /// The box round them.
    pub block: Block,
    /// The least and the greatest coordinates that they move to.
    pub goals: [Vec3; 2],
}
