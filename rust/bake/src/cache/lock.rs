//! Locks on a cache. They are the system's own, so they die with their process, and the empty files
//! that carry them mean nothing by themselves. A folder that cannot lock goes without.

use std::fs::{File, TryLockError};
use std::path::Path;
use std::time::{Duration, Instant};

use super::{disk, manifest};
use crate::{Error, Result};

/// Locked by the one process that writes the cache.
pub(super) const BAKING: &str = "smokewalk.lock";
/// Locked by all the processes that show it.
pub(super) const SHOWING: &str = "smokewalk.hold";
/// A process that only looks at a cache has its lock for an instant.
const PATIENCE: Duration = Duration::from_millis(300);

#[derive(Debug)]
pub(crate) struct Lock(Option<File>);

impl Lock {
    /// The right to change the cache in `folder`.
    pub fn for_writing(folder: &Path) -> Result<Self> {
        let path = folder.join(BAKING);
        let open = || {
            let file = disk::retry(|| open_or_make(&path));
            file.map(Some).map_err(disk::failure("write in the cache folder", folder))
        };
        Self::take(open, File::try_lock)?.ok_or_else(|| being_baked(folder))
    }

    /// Keeps the cache from changing. This works in a read-only folder.
    pub fn for_reading(folder: &Path) -> Result<Self> {
        let open = || Ok(File::open(folder.join(BAKING)).ok());
        Self::take(open, File::try_lock_shared)?.ok_or_else(|| being_baked(folder))
    }

    /// Opens the file anew for each try, as freeing a cache deletes it.
    fn take(
        open: impl Fn() -> Result<Option<File>>,
        lock: fn(&File) -> std::result::Result<(), TryLockError>,
    ) -> Result<Option<Self>> {
        let started = Instant::now();
        loop {
            let file = open()?;
            if !matches!(file.as_ref().map(lock), Some(Err(TryLockError::WouldBlock))) {
                return Ok(Some(Self(file)));
            }
            if started.elapsed() > PATIENCE {
                return Ok(None);
            }
            std::thread::sleep(PATIENCE / 20);
        }
    }
}

impl Drop for Lock {
    /// Closing would not do, as a forked child keeps the file open.
    fn drop(&mut self) {
        let _ = self.0.as_ref().map(File::unlock);
    }
}

/// Says that this process shows a bake. While it lives, no process can free or replace the frames.
#[derive(Debug)]
pub struct Hold {
    _lock: Option<Lock>,
}

impl Hold {
    /// Holds the bake in `folder`. It does nothing if there is none, or if it cannot be locked.
    pub fn new(folder: &Path) -> Self {
        let path = folder.join(SHOWING);
        let open = || {
            let has_bake = folder.join(manifest::FILE_NAME).is_file();
            Ok(File::open(&path).ok().or_else(|| has_bake.then(|| open_or_make(&path).ok())?))
        };
        Self { _lock: Lock::take(open, File::try_lock_shared).ok().flatten() }
    }
}

pub(super) fn is_being_baked(folder: &Path) -> bool {
    let lock = Lock(File::open(folder.join(BAKING)).ok());
    matches!(lock.0.as_ref().map(File::try_lock_shared), Some(Err(TryLockError::WouldBlock)))
}

/// Fails if any process has a [`Hold`] on `folder`.
pub(super) fn check_not_shown(folder: &Path) -> Result<()> {
    let lock = Lock(File::options().read(true).write(true).open(folder.join(SHOWING)).ok());
    match lock.0.as_ref().map(File::try_lock) {
        Some(Err(TryLockError::WouldBlock)) => Err(Error::InUse(format!(
            "the bake in \"{}\" is open in a Blender or another program. Close it there, or use \
             another folder",
            folder.display()
        ))),
        _ => Ok(()),
    }
}

fn open_or_make(path: &Path) -> std::io::Result<File> {
    File::options().read(true).write(true).create(true).truncate(false).open(path)
}

fn being_baked(folder: &Path) -> Error {
    Error::InUse(format!(
        "\"{}\" is being baked. Wait for that bake or cancel it, or use another folder",
        folder.display()
    ))
}
