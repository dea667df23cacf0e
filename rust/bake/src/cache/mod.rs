//! The folder that a bake fills: numbered OpenVDB frames, checkpoints and a manifest.
//!
//! A frame reaches the disk before its record, and its record before its checkpoint. So whenever a
//! bake dies, what the manifest lists is whole.

mod base;
mod checkpoint;
mod disk;
mod files;
mod info;
mod lock;
mod manifest;
mod open;
mod resume;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;

use smokewalk_core::{self as solver, FrameStats};

pub(crate) use self::base::Base;
pub(crate) use self::checkpoint::MOST_CHECKPOINTS;
pub(crate) use self::disk::flush;
use self::files::Kind;
pub use self::info::CacheInfo;
pub use self::lock::Hold;
use self::lock::Lock;
use self::manifest::{FrameRecord, Manifest};
pub use self::open::{Destination, copy_bake};
pub use self::resume::Resume;
pub(crate) use self::resume::Start;
use crate::snapshot::Snapshot;
use crate::{CREATOR, Error, Result, State, fingerprint};

/// A cache that is being written.
pub(crate) struct Cache {
    folder: PathBuf,
    manifest: Manifest,
    /// What simulates the frames that are added.
    device: String,
    _lock: Lock,
    /// Keeps the bake that an upres reads from changing.
    pub base_lock: Option<Lock>,
}

/// What a frame is made from.
pub(crate) struct Inputs {
    /// The fingerprint of the scene.
    pub scene: String,
    /// The hash of the file that an upres refines.
    pub base: Option<String>,
}

/// A frame that has been simulated.
pub(crate) struct Stepped {
    pub file_number: usize,
    pub frame: i32,
    pub fps: f32,
    pub inputs: Inputs,
    pub snapshot: Snapshot,
    pub stats: FrameStats,
}

impl Cache {
    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// The frame and the warnings of each record.
    pub fn warnings(&self) -> impl Iterator<Item = (i32, &[String])> {
        self.manifest.frames.iter().map(|record| (record.frame, &record.warnings[..]))
    }

    /// Writes a frame and records it.
    ///
    /// A resumed bake goes over some frames again. One that comes out the same is left as it is.
    /// One that differs, as on another device, outdates all after it.
    pub fn add(&mut self, stepped: Stepped) -> Result<()> {
        let Stepped { file_number, frame, fps, inputs, snapshot, stats } = stepped;
        let bytes = smokewalk_vdb::encode(snapshot.grids(), &[("creator", CREATOR)])
            .map_err(|cause| Error::Bake(cause.to_string()))?;
        drop(snapshot);
        let (file, checksum) = (frame_name(file_number), fingerprint::checksum(&bytes));
        let path = self.folder.join(&file);
        let write = || disk::write_whole(&path, |file| file.write_all(&bytes));
        match self.manifest.frames.get(file_number - 1) {
            Some(old) if old.is_from(&inputs) && old.checksum == checksum => {
                return if old.read(&path)?.is_some() { Ok(()) } else { write() };
            }
            Some(_) => {
                files::delete_after(&self.folder, &self.manifest, file_number - 1)?;
                self.manifest.frames.truncate(file_number - 1);
            }
            None => {}
        }
        write()?;
        self.manifest.frames.push(FrameRecord {
            frame,
            file,
            bytes: bytes.len() as u64,
            checksum,
            inputs: inputs.scene,
            base: inputs.base,
            fps,
            device: self.device.clone(),
            substeps: stats.substeps,
            sweeps: stats.sweeps,
            // JSON has no NaN or infinity, and one would make the manifest unreadable.
            remaining_flux: stats.remaining_flux.min(f32::MAX),
            top_speed: stats.top_speed.min(f32::MAX),
            warnings: stats.warnings,
        });
        self.manifest.write(&self.folder)
    }

    /// Writes the state that follows a frame which has been added, and thins out the older ones.
    pub fn add_checkpoint(
        &self,
        file_number: usize,
        state: &solver::State,
        cancel: &AtomicBool,
    ) -> Result<()> {
        let path = |number| self.folder.join(Kind::Checkpoint.name(number));
        checkpoint::write(&path(file_number), &self.manifest.history(file_number), state, cancel)?;
        disk::flush_folder(&self.folder);
        let mut numbers = files::checkpoints(&self.folder, &self.manifest)?;
        while let Some(index) = checkpoint::least_needed(&numbers) {
            disk::remove(&path(numbers.remove(index)))?;
        }
        Ok(())
    }

    /// Records how the bake ended, and gives up the lock.
    pub fn close(mut self, state: State) -> Result<()> {
        self.manifest.state = state;
        self.manifest.write(&self.folder)?;
        disk::flush_folder(&self.folder);
        Ok(())
    }
}

/// Deletes the files of the bake in `folder`, and returns how many frames went.
///
/// Other files stay, and so does the folder, unless it was made for this bake and is now empty.
pub fn free(folder: &Path) -> Result<usize> {
    // The first look keeps a lock file out of a folder that holds no bake.
    if Manifest::read(folder)?.is_none() {
        return Ok(0);
    }
    let lock = Lock::for_writing(folder)?;
    lock::check_not_shown(folder)?;
    let Some(manifest) = Manifest::read(folder)? else { return Ok(0) };
    let frames = files::delete_after(folder, &manifest, 0)?;
    disk::remove(&disk::partial(&folder.join(manifest::FILE_NAME)))?;
    for name in [lock::SHOWING, manifest::FILE_NAME, lock::BAKING] {
        disk::remove(&folder.join(name))?;
    }
    drop(lock);
    if manifest.own_folder {
        // This fails, rightly, if the user has put something there.
        let _ = std::fs::remove_dir(folder);
    }
    Ok(frames)
}

pub(crate) fn frame_name(file_number: usize) -> String {
    Kind::Frame.name(file_number)
}
