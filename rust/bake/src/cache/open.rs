//! Makes a folder ready for a bake: empty, or holding what can be kept of an earlier one.

use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::{SystemTime, UNIX_EPOCH};

use super::disk::{self, failure};
use super::files::{self, Entry, Kind};
use super::lock::{self, Lock};
use super::manifest::{self, Manifest};
use super::{Cache, Start};
use crate::bake::Task;
use crate::device::Choice;
use crate::{BakeOptions, Error, Result};

/// Where a bake puts its frames. Missing folders are made.
#[derive(Clone, Copy, Debug)]
pub enum Destination<'a> {
    /// A folder with a new name inside this one. Blender keeps the first grids that it reads from
    /// a path, so each bake that it shows needs new paths.
    NewFolderIn(&'a Path),
    /// This folder itself. An earlier bake in it is replaced, unless it is the one to resume.
    Folder(&'a Path),
}

impl Cache {
    pub fn open(
        destination: Destination,
        task: &Task,
        choice: &Choice,
        options: &BakeOptions,
        cancel: &AtomicBool,
    ) -> Result<(Self, Start)> {
        let is_new = matches!(destination, Destination::NewFolderIn(_));
        let (folder, lock) = claim(destination)?;
        match prepare(&folder, is_new, task, choice, options, cancel) {
            Ok((manifest, start)) => {
                let device = choice.label.clone();
                Ok((Self { folder, manifest, device, _lock: lock, base_lock: None }, start))
            }
            Err(error) => {
                abandon(&folder, is_new, lock);
                Err(error)
            }
        }
    }
}

/// Puts the bake in `folder` into a new folder inside `parent` as well, and returns that folder.
/// The files are linked where the disk allows it, and else copied.
pub fn copy_bake(
    folder: &Path,
    parent: &Path,
    owner: Option<&str>,
    cancel: &AtomicBool,
) -> Result<PathBuf> {
    let _unchanging = Lock::for_reading(folder)?;
    let mut manifest = Manifest::read(folder)?
        .ok_or_else(|| Error::Bake(format!("there is no bake in \"{}\"", folder.display())))?;
    manifest.own_folder = true;
    manifest.owner = owner.map_or(manifest.owner, str::to_owned);
    let (copy, lock) = claim(Destination::NewFolderIn(parent))?;
    let copied =
        manifest.write(&copy).and_then(|()| link_files(folder, &copy, &manifest, |_| true, cancel));
    if copied.is_err() {
        abandon(&copy, true, lock);
    }
    copied.map(|()| copy)
}

/// Nothing is deleted until all that could refuse the bake has been checked.
fn prepare(
    folder: &Path,
    is_new: bool,
    task: &Task,
    choice: &Choice,
    options: &BakeOptions,
    cancel: &AtomicBool,
) -> Result<(Manifest, Start)> {
    let present = Manifest::read(folder)?;
    let source = options.resume.map(|resume| resume.folder());
    let in_place = source.is_some_and(|source| is_same(source, folder));
    let _unchanging = source.filter(|_| !in_place).map(Lock::for_reading).transpose()?;
    let kept = options.resume.map(|resume| resume.kept(task, in_place)).transpose()?.flatten();
    let resumed = options.resume.zip(kept);

    let own_folder = is_new || present.as_ref().is_some_and(|present| present.own_folder);
    let old_owner = resumed.as_ref().map(|(_, kept)| kept.owner.as_str());
    let mut manifest =
        Manifest::new(task, own_folder, options.owner.or(old_owner).unwrap_or_default());
    manifest.device_reason.clone_from(&choice.reason);
    let mut start = Start::default();
    if let Some((resume, kept)) = &resumed {
        start = resume.start(kept, choice, cancel)?;
        manifest.frames.clone_from(&kept.frames);
    }

    let staying = if in_place { manifest.frames.len() } else { 0 };
    files::check_way_is_clear(folder, present.as_ref(), staying, task.domain.frames().count())?;
    if let Some(present) = &present {
        if !in_place || options.resume.is_some_and(|resume| resume.is_edited()) {
            lock::check_not_shown(folder)?;
        }
        files::delete_after(folder, present, staying)?;
    }
    manifest.write(folder)?;
    if let Some((resume, _)) = resumed.filter(|_| !in_place) {
        let is_good = |entry: &Entry| !(entry.is(Kind::Frame) && resume.is_damaged(entry.number));
        link_files(resume.folder(), folder, &manifest, is_good, cancel)?;
    }
    disk::flush_folder(folder);
    Ok((manifest, start))
}

fn link_files(
    from: &Path,
    to: &Path,
    manifest: &Manifest,
    is_wanted: impl Fn(&Entry) -> bool,
    cancel: &AtomicBool,
) -> Result<()> {
    for entry in files::list(from)? {
        if cancel.load(Ordering::Relaxed) {
            return Err(Error::Bake("the copying was cancelled".into()));
        }
        let is_listed = !entry.is_partial && entry.number <= manifest.frames.len();
        if is_listed && entry.is_ours(manifest) && is_wanted(&entry) {
            disk::link(&entry.path, &to.join(entry.kind.name(entry.number)))?;
        }
    }
    Ok(())
}

/// Makes the folder, and locks it.
fn claim(destination: Destination) -> Result<(PathBuf, Lock)> {
    let (Destination::NewFolderIn(path) | Destination::Folder(path)) = destination;
    // The host program may change its working folder during the bake.
    let path = std::path::absolute(path)
        .and_then(|path| fs::create_dir_all(&path).map(|()| path))
        .map_err(failure("make the cache folder", path))?;
    let folder = match destination {
        Destination::NewFolderIn(_) => new_folder(&path)?,
        Destination::Folder(_) => path,
    };
    Lock::for_writing(&folder).map(|lock| (folder, lock))
}

/// Leaves no trace of a bake that could not start.
fn abandon(folder: &Path, is_new: bool, lock: Lock) {
    if !folder.join(manifest::FILE_NAME).exists() {
        let _ = fs::remove_file(folder.join(lock::BAKING));
    }
    drop(lock);
    if is_new {
        let _ = super::free(folder);
        let _ = fs::remove_dir(folder);
    }
}

pub(super) fn is_same(one: &Path, other: &Path) -> bool {
    one.canonicalize().is_ok_and(|one| other.canonicalize().is_ok_and(|other| one == other))
}

/// Makes a folder named by the time in milliseconds. No name comes twice in one process, even if
/// the first folder was freed or the clock went back.
fn new_folder(parent: &Path) -> Result<PathBuf> {
    static LAST_STAMP: Mutex<u128> = Mutex::new(0);
    let mut stamp = LAST_STAMP.lock().unwrap_or_else(PoisonError::into_inner);
    let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_millis();
    loop {
        *stamp = now.max(*stamp + 1);
        let folder = parent.join(format!("bake_{:x}", *stamp));
        match fs::create_dir(&folder) {
            Err(cause) if cause.kind() == ErrorKind::AlreadyExists => {}
            made => {
                return made.map(|()| folder).map_err(failure("write in the cache folder", parent));
            }
        }
    }
}
