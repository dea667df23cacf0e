//! What a bake will take: memory and disk.

use smokewalk_core::{Advection, Extent, Grid, Scalar};

use crate::error::{Result, invalid};
use crate::settings::Precision;
use crate::{Domain, Features, Space, limits, memory};

/// A plume's frames take about this share of the bytes of a domain that is full of smoke.
const TYPICAL_FILL: f64 = 0.2;
/// The solver's state is about this share of its memory. The rest is scratch space.
const STATE_SHARE: f64 = 0.4;
/// The second-order scheme also saves what it keeps of the last step.
const SECOND_ORDER_STATE_SHARE: f64 = 0.5;
/// Flow maps save that, and the map.
const FLOW_MAP_STATE_SHARE: f64 = 0.6;
/// A plume's checkpoint is about this share of the state, as clear air compresses to nothing.
const TYPICAL_STATE_FILL: f64 = 0.7;
/// A checkpoint takes so many fields: the one that a GPU hands over, and the blocks on their way.
const FIELDS_IN_FLIGHT: f64 = 2.0;
/// What a file takes with next to no voxels.
const FILE_OVERHEAD_BYTES: f64 = 40e3;

/// The room that a bake needs. Meshes are not counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Estimate {
    /// The solver, and the copies of a frame and of a checkpoint on their way to the disk.
    pub memory_bytes: u64,
    /// The memory and swap that this process may use, if the system says.
    pub machine_memory_bytes: Option<u64>,
    /// The frames and checkpoints of a typical plume.
    pub disk_bytes: u64,
    /// The same, with smoke in every voxel.
    pub most_disk_bytes: u64,
    /// Whether the cost follows the smoke. The figures are then those of a dense bake of the box. A
    /// sparse one takes less while there is clear air, and an unbounded one can take more.
    pub follows_smoke: bool,
}

impl Domain {
    /// Works out the room that a bake of white smoke needs, without taking any of it.
    pub fn estimate(&self) -> Estimate {
        self.estimate_with(Features::default())
    }

    /// Like [`Domain::estimate`], for a bake with `features`.
    pub fn estimate_with(&self, features: Features) -> Estimate {
        let config = self.config();
        let plain = config.bytes_needed() as f64;
        let extra_state = features.scalars().map(|own| config.bytes_for(own)).sum::<u64>() as f64;
        let confines = features.confinement
            || features.has(Scalar::Fuel)
            || self.settings().vorticity_confinement > 0.0;
        // Confinement holds the size of the curl in each voxel while it pushes.
        let curl = f64::from(confines) * (size_of::<f32>() * self.grid().voxels()) as f64;
        let sinks = f64::from(features.sinks) * config.bytes_for_sinks() as f64;
        let solver = plain + extra_state + curl + sinks;
        let float_bytes = if self.settings().precision == Precision::Half { 2.0 } else { 4.0 };
        let channels = self.settings().grids.or(features.grids()).channels();
        let full_frame = f64::from(channels) * float_bytes * self.grid().voxels() as f64;
        let frames = self.frames().count();
        let checkpoints = match self.settings().checkpoint_interval as usize {
            0 => 0.0,
            interval => frames.div_ceil(interval).min(limits::CHECKPOINTS) as f64,
        };
        let share = match config.advection {
            Advection::SecondOrder => SECOND_ORDER_STATE_SHARE,
            Advection::FlowMap => FLOW_MAP_STATE_SHARE,
            _ => STATE_SHARE,
        };
        // The flow of the sinks is saved, but not its correction.
        let state = share * plain + extra_state + sinks / 2.0;
        let disk = |frame_fill: f64, state_fill: f64| {
            frames as f64 * (frame_fill * full_frame + FILE_OVERHEAD_BYTES)
                + checkpoints * state_fill * state
        };
        // One frame is being copied, while the last and its file are being written.
        let fields = checkpoints.min(1.0)
            * FIELDS_IN_FLIGHT
            * (size_of::<f32>() * self.grid().voxels()) as f64;
        let copies = 3.0 * TYPICAL_FILL * full_frame + fields;
        Estimate {
            memory_bytes: (solver + copies) as u64,
            machine_memory_bytes: memory::available_bytes(),
            disk_bytes: disk(TYPICAL_FILL, TYPICAL_STATE_FILL) as u64,
            // The masks of the leaves, and values that do not compress, add a little.
            most_disk_bytes: disk(1.1, 1.1) as u64,
            follows_smoke: self.extent() != Extent::Dense,
        }
    }

    /// A failed allocation cannot be caught, and would take Blender down with it.
    pub(crate) fn check_memory(&self, needed_bytes: u64) -> Result<()> {
        self.check_growth(needed_bytes, 0)
    }

    /// Like [`Domain::check_memory`], for a simulation that has `held_bytes` of it already.
    pub(crate) fn check_growth(&self, needed_bytes: u64, held_bytes: u64) -> Result<()> {
        // The size of the box says nothing of a sparse domain, which is watched as it grows.
        if self.extent() != Extent::Dense {
            return Ok(());
        }
        let Some(shortage) = memory_shortage(&self.grid(), needed_bytes, held_bytes) else {
            return Ok(());
        };
        let resolution = self.settings().resolution;
        Err(invalid!("resolution {resolution} makes {shortage}. Lower the resolution"))
    }
}

/// Why this process cannot have the memory for `grid`, if it cannot. It has `held_bytes` of that.
pub(crate) fn memory_shortage(grid: &Grid, needed_bytes: u64, held_bytes: u64) -> Option<String> {
    let cause = match memory::available_bytes() {
        Some(present) if needed_bytes > present => {
            format!("this machine has {:.1} GiB for this process", gibibytes(present))
        }
        _ if can_reserve(needed_bytes.saturating_sub(held_bytes)) => return None,
        _ => "this process may not have so much".to_owned(),
    };
    let sides: Vec<_> =
        Space::of_grid(grid).shape(grid.dims).iter().map(usize::to_string).collect();
    let (sides, needed) = (sides.join(" x "), gibibytes(needed_bytes));
    Some(format!("{sides} voxels, which need about {needed:.1} GiB of memory, and {cause}"))
}

fn gibibytes(bytes: u64) -> f64 {
    bytes as f64 / f64::from(1 << 30)
}

/// Finds a cap on the address space, such as `ulimit -v`. No page is touched.
fn can_reserve(bytes: u64) -> bool {
    let mut space = Vec::<u8>::new();
    let is_reserved = usize::try_from(bytes).is_ok_and(|n| space.try_reserve_exact(n).is_ok());
    std::hint::black_box(space);
    is_reserved
}
