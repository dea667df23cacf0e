//! Whether smoke that spreads still has room, in memory, on the GPU and on the disk.
//!
//! A failed allocation cannot be caught, and a full disk takes no checkpoint. So a bake looks ahead
//! after each frame, and stops while there is still room to save its state.

use std::path::Path;

use smokewalk_core::{Array, State, Usage};

use crate::error::{Error, Result};
use crate::memory;

/// The solver's state is at most about this share of its memory.
const STATE_SHARE: f64 = 0.5;
/// The copies of a few fields and of a frame, on their way to the disk, as a share of that memory.
const COPIES_SHARE: f64 = 0.35;
/// What is left to meshes, to the host program and to the manifest.
const SPARE_MEMORY: u64 = 64 << 20;
const SPARE_DISK: u64 = 4 << 20;

/// What the next frame has too little of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shortage {
    Memory,
    GpuMemory,
    Disk,
}

/// What is free at one moment, as far as the system says.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Room {
    memory: Option<u64>,
    gpu_memory: Option<u64>,
    disk: Option<u64>,
}

impl Room {
    pub fn now(usage: Usage, gpu_memory: Option<u64>, folder: &Path) -> Self {
        Self { memory: memory::free_bytes(usage.bytes), gpu_memory, disk: None }
            .with_disk_now(folder)
    }

    pub fn with_disk_now(self, folder: &Path) -> Self {
        // Some network folders give 0 for every figure.
        let disk = fs4::statvfs(folder).ok().filter(|disk| disk.total_space() > 0);
        Self { disk: disk.map(|disk| disk.available_space()), ..self }
    }

    /// What would run out in the next frame. The last one's values took `frame_bytes`.
    pub fn shortage(self, usage: Usage, frame_bytes: u64) -> Option<Shortage> {
        let (now, next) = (usage.bytes as f64, usage.next_bytes.max(usage.bytes) as f64);
        let lacks = |free: Option<u64>, bytes: f64| free.is_some_and(|free| bytes > free as f64);
        // The last frame and its checkpoint may still be on their way to the disk.
        let files = 3.0 * frame_bytes as f64 + STATE_SHARE * (now + next);
        if lacks(self.memory, next - now + COPIES_SHARE * next + SPARE_MEMORY as f64) {
            Some(Shortage::Memory)
        } else if lacks(self.gpu_memory, next - now) {
            Some(Shortage::GpuMemory)
        } else {
            lacks(self.disk, files + SPARE_DISK as f64).then_some(Shortage::Disk)
        }
    }
}

impl Shortage {
    /// Tells why a bake has stopped after a frame, and the ways on.
    pub fn error(self, usage: Usage, folder: &Path) -> Error {
        let disk = format!("room on the disk that holds \"{}\"", folder.display());
        let (what, remedy) = match self {
            Self::Memory => ("memory", "with more memory free"),
            Self::GpuMemory => ("GPU memory", "with the device set to CPU"),
            Self::Disk => (&disk[..], "once the disk has room"),
        };
        Error::NoRoom(format!(
            "the smoke has grown to {} voxels in {} MiB, and the next frame could run out of {what}. \
             The bake has stopped with its frames and a checkpoint, and can be resumed {remedy}. To \
             need less, use a larger voxel, let the smoke dissolve, or keep it in a box",
            usage.active_voxels,
            usage.bytes.div_ceil(1 << 20)
        ))
    }
}

/// The most that a solver which takes `usage` may grow to, and still be saved.
pub(crate) fn memory_limit(usage: Usage) -> u64 {
    let all = |free: u64| usage.bytes.saturating_add(free).saturating_sub(SPARE_MEMORY) as f64;
    memory::free_bytes(usage.bytes)
        .map_or(u64::MAX, |free| (all(free) / (1.0 + COPIES_SHARE)) as u64)
}

/// Refuses a saved state whose solver would not fit, as on a smaller machine than it came from.
pub(crate) fn check_restore(state: &State) -> Result<()> {
    let bytes = |array: &Array| match array {
        Array::Bytes(values) => values.len(),
        Array::U32(values) => size_of_val(&values[..]),
        Array::F32(values) => size_of_val(&values[..]),
        Array::F64(values) => size_of_val(&values[..]),
    };
    let saved = state.values().map(bytes).sum::<usize>() as u64;
    let needed = (saved as f64 / STATE_SHARE) as u64;
    match memory::free_bytes(saved) {
        Some(free) if free < needed => Err(Error::NoRoom(format!(
            "going on from this frame's checkpoint needs about {} MiB of memory, and {} MiB are \
             free. Free some, or bake again with a larger voxel, with dissolve or in a box",
            needed.div_ceil(1 << 20),
            free >> 20
        ))),
        _ => Ok(()),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_bake_stops_while_its_checkpoint_still_fits_and_not_long_before() {
        const GIB: u64 = 1 << 30;
        let usage = Usage { active_voxels: 1, bytes: 4 * GIB, next_bytes: 7 * GIB };
        let shortage = |memory: u64, gpu_memory: u64, disk: u64| {
            let [memory, gpu_memory, disk] = [memory, gpu_memory, disk].map(|n| Some(n * GIB));
            Room { memory, gpu_memory, disk }.shortage(usage, GIB / 4)
        };
        assert_eq!(Room::default().shortage(usage, GIB), None);
        assert_eq!(shortage(6, 4, 7), None);
        // The next frame takes 3 GiB more, and then it and its checkpoint must be written.
        assert_eq!(shortage(5, 4, 7), Some(Shortage::Memory));
        assert_eq!(shortage(6, 2, 7), Some(Shortage::GpuMemory));
        assert_eq!(shortage(6, 4, 6), Some(Shortage::Disk));
    }
}
