//! What a bake will take: memory, disk and, for the pointwise method, time.

use std::sync::atomic::AtomicBool;

use glam::Vec3;
use smokewalk_core::{self as solver, Grid, Method};
use sysinfo::System;

use crate::cache::MOST_CHECKPOINTS;
use crate::device::{Choice, Machine};
use crate::error::{Result, invalid};
use crate::settings::{DomainSettings, EmitterSettings, Precision};
use crate::{Domain, Frame, Space};

/// A plume's frames take about this share of the bytes of a domain that is full of smoke.
const TYPICAL_FILL: f64 = 0.2;
/// The solver's state is about this share of its memory. The rest is scratch space.
const STATE_SHARE: f64 = 0.4;
/// A plume's checkpoint is about this share of the state, as clear air compresses to nothing.
const TYPICAL_STATE_FILL: f64 = 0.7;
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
}

/// The fields that a bake has only if its scene calls for them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Extras {
    /// Fuel and flame.
    pub fire: bool,
    /// Smoke that is not white.
    pub color: bool,
    /// Vorticity confinement. It is counted anyway with fire, or if the domain has it unanimated.
    pub confinement: bool,
}

impl Extras {
    /// Adds those that one frame's settings call for.
    pub(crate) fn include<'a>(
        &mut self,
        domain: &DomainSettings,
        emitters: impl IntoIterator<Item = &'a EmitterSettings>,
    ) {
        for emitter in emitters.into_iter().filter(|emitter| emitter.enabled) {
            self.fire |= emitter.fuel > 0.0;
            self.color |= emitter.color != Vec3::ONE;
        }
        self.color |= self.fire && domain.flame_smoke_color != Vec3::ONE;
        self.confinement |= domain.vorticity_confinement > 0.0;
    }

    fn count(self, for_fire: f64, for_color: f64) -> f64 {
        f64::from(self.fire) * for_fire + f64::from(self.color) * for_color
    }
}

impl Domain {
    /// Works out the room that a bake of white smoke needs, without taking any of it.
    pub fn estimate(&self) -> Estimate {
        self.estimate_with(Extras::default())
    }

    /// Like [`Domain::estimate`], for a bake with `extras`.
    pub fn estimate_with(&self, extras: Extras) -> Estimate {
        let config = self.config();
        let plain = config.bytes_needed() as f64;
        let extra_state =
            extras.count(config.bytes_for_fire() as f64, config.bytes_for_color() as f64);
        let confines =
            extras.confinement || extras.fire || self.settings().vorticity_confinement > 0.0;
        // Confinement holds the size of the curl in each voxel while it pushes.
        let curl = f64::from(confines) * (size_of::<f32>() * self.grid().voxels()) as f64;
        let solver = plain + extra_state + curl;
        let float_bytes = if self.settings().precision == Precision::Half { 2.0 } else { 4.0 };
        // Density, temperature and velocity, and then flame and colour.
        let full_frame = (5.0 + extras.count(1.0, 3.0)) * float_bytes * self.grid().voxels() as f64;
        let frames = self.frames().count();
        let checkpoints = match self.settings().checkpoint_interval as usize {
            0 => 0.0,
            interval => frames.div_ceil(interval).min(MOST_CHECKPOINTS) as f64,
        };
        let state = STATE_SHARE * plain + extra_state;
        let disk = |frame_fill: f64, state_fill: f64| {
            frames as f64 * (frame_fill * full_frame + FILE_OVERHEAD_BYTES)
                + checkpoints * state_fill * state
        };
        // One frame is being copied, while the last and its file are being written.
        let copies = 3.0 * TYPICAL_FILL * full_frame + checkpoints.min(1.0) * state;
        Estimate {
            memory_bytes: (solver + copies) as u64,
            machine_memory_bytes: machine_memory_bytes(),
            disk_bytes: disk(TYPICAL_FILL, TYPICAL_STATE_FILL) as u64,
            // The masks of the leaves, and values that do not compress, add a little.
            most_disk_bytes: disk(1.1, 1.1) as u64,
        }
    }

    /// Times a few points of a pointwise step in `frame`. The cached method gives `None`.
    pub fn expected_step_seconds(&self, frame: &Frame) -> Result<Option<f64>> {
        if self.config().method == Method::Cached {
            return frame.resolve(self).map(|_| None);
        }
        self.step_seconds_on(&Machine::this().choose(self, &AtomicBool::new(false))?, frame)
    }

    pub(crate) fn step_seconds_on(&self, choice: &Choice, frame: &Frame) -> Result<Option<f64>> {
        Ok(solver::expected_step_seconds(&choice.config(self), &frame.resolve(self)?)?)
    }

    /// What to tell the user before `frames` frames like `frame` are baked pointwise. Unless it is
    /// given, that is the whole shot and its pre-roll.
    pub fn time_warning(&self, frame: &Frame, frames: Option<usize>) -> Result<Option<String>> {
        let frames = frames.unwrap_or(self.frames().count() + self.settings().pre_roll as usize);
        Ok(self.expected_step_seconds(frame)?.map(|seconds| self.slowness(seconds, frames)))
    }

    /// The warning for `frames` frames whose steps take `seconds` each.
    pub(crate) fn slowness(&self, seconds: f64, frames: usize) -> String {
        let most = self.settings().max_substeps;
        let substeps = match most {
            1 => String::new(),
            _ => format!(", and up to {most} times that if the air is fast"),
        };
        format!(
            "the pointwise method is slow: expect about {} a step, so {} for this bake\
                 {substeps}. Lower samples or resolution, or use the cached method",
            in_words(seconds),
            in_words(seconds * frames as f64)
        )
    }

    /// A failed allocation cannot be caught, and would take Blender down with it.
    pub(crate) fn check_memory(&self, needed_bytes: u64) -> Result<()> {
        self.check_growth(needed_bytes, 0)
    }

    /// Like [`Domain::check_memory`], for a simulation that has `held_bytes` of it already.
    pub(crate) fn check_growth(&self, needed_bytes: u64, held_bytes: u64) -> Result<()> {
        let Some(shortage) = memory_shortage(&self.grid(), needed_bytes, held_bytes) else {
            return Ok(());
        };
        let resolution = self.settings().resolution;
        Err(invalid!("resolution {resolution} makes {shortage}. Lower the resolution"))
    }
}

/// Why this process cannot have the memory for `grid`, if it cannot. It has `held_bytes` of that.
pub(crate) fn memory_shortage(grid: &Grid, needed_bytes: u64, held_bytes: u64) -> Option<String> {
    let cause = match machine_memory_bytes() {
        Some(present) if needed_bytes > present => {
            format!("this machine has {:.1} GiB", gibibytes(present))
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

fn machine_memory_bytes() -> Option<u64> {
    let mut system = System::new();
    system.refresh_memory();
    let memory = Some(system.total_memory()).filter(|&bytes| bytes > 0)?;
    let container = system.cgroup_limits().map_or(memory, |limits| limits.total_memory);
    Some(memory.min(container) + system.total_swap())
}

/// Finds a cap on the address space, such as `ulimit -v`. No page is touched.
fn can_reserve(bytes: u64) -> bool {
    let mut space = Vec::<u8>::new();
    let is_reserved = usize::try_from(bytes).is_ok_and(|n| space.try_reserve_exact(n).is_ok());
    std::hint::black_box(space);
    is_reserved
}

fn in_words(seconds: f64) -> String {
    let units = [(86_400.0, "days"), (3_600.0, "hours"), (60.0, "minutes")];
    let (size, unit) =
        units.into_iter().find(|&(size, _)| seconds >= 2.0 * size).unwrap_or((1.0, "seconds"));
    let decimals = [10.0, 1.0].into_iter().filter(|&bound| seconds / size < bound).count();
    format!("{:.decimals$} {unit}", seconds / size)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_time_is_given_in_a_unit_that_suits_it() {
        assert_eq!(
            [0.034, 2.51, 119.0, 150.0, 40_000.0, 1e6].map(in_words),
            ["0.03 seconds", "2.5 seconds", "119 seconds", "2.5 minutes", "11 hours", "12 days"]
        );
    }
}
