//! The folder that a bake fills: numbered OpenVDB frames and a manifest.

mod manifest;

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::{SystemTime, UNIX_EPOCH};

use smokewalk_core::FrameStats;

use self::manifest::Manifest;
use crate::snapshot::Snapshot;
use crate::{Domain, Error, Result, State};

const CREATOR: &str = concat!("Smokewalk ", env!("CARGO_PKG_VERSION"));

/// Where a bake puts its frames. Missing folders are made.
#[derive(Clone, Copy, Debug)]
pub enum Destination<'a> {
    /// A folder with a new name inside this one. Blender keeps the first grids that it reads from
    /// a path, so each bake that it shows needs new paths.
    NewFolderIn(&'a Path),
    /// This folder itself. An earlier bake in it is replaced.
    Folder(&'a Path),
}

/// A cache that is being written.
pub(crate) struct Cache {
    folder: PathBuf,
    manifest: Manifest,
}

impl Cache {
    pub fn create(destination: Destination, domain: &Domain) -> Result<Self> {
        let (Destination::NewFolderIn(path) | Destination::Folder(path)) = destination;
        // The host program may change its working folder during the bake.
        let path = std::path::absolute(path)
            .and_then(|path| fs::create_dir_all(&path).map(|()| path))
            .map_err(failure("make the cache folder", path))?;
        let (folder, own_folder) = match destination {
            Destination::NewFolderIn(_) => (new_folder(&path)?, true),
            Destination::Folder(_) => {
                make_room(&path, domain.frames().count())?;
                (path, false)
            }
        };
        let manifest = Manifest::new(domain, own_folder);
        manifest.write(&folder)?;
        Ok(Self { folder, manifest })
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// Writes the next file, and records it as that of scene frame `frame`.
    pub fn add(&mut self, frame: i32, snapshot: &Snapshot, stats: &FrameStats) -> Result<()> {
        let path = self.folder.join(frame_name(self.manifest.frames.len() + 1));
        write_whole(&path, |file| {
            smokewalk_vdb::write(file, snapshot.grids(), &[("creator", CREATOR)])
                .map_err(io::Error::other)
        })?;
        self.manifest.record(frame, stats);
        self.manifest.write(&self.folder)
    }

    pub fn close(mut self, state: State) -> Result<()> {
        self.manifest.state = state;
        self.manifest.write(&self.folder)
    }
}

/// Deletes the files of the bake in `folder`, and returns how many frames went.
///
/// Other files stay, and so does the folder, unless it was made for this bake and is now empty.
pub fn free(folder: &Path) -> Result<usize> {
    let Some(manifest) = Manifest::read(folder)? else { return Ok(0) };
    let frames = delete(folder, &manifest)?;
    if manifest.own_folder {
        // This fails, rightly, if the user has put something there.
        let _ = fs::remove_dir(folder);
    }
    Ok(frames)
}

/// Blender finds a frame of a sequence by the digits that end its name.
pub(crate) fn frame_name(file_number: usize) -> String {
    format!("frame_{file_number:04}.vdb")
}

/// Names come from numbers and never from the manifest's text, so they cannot lead elsewhere. The
/// manifest goes last, so that a failed attempt can be repeated.
fn delete(folder: &Path, manifest: &Manifest) -> Result<usize> {
    let remove = |path: &Path| match fs::remove_file(path) {
        Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(0),
        outcome => outcome.map(|()| 1).map_err(failure("delete", path)),
    };
    let frame = |number| folder.join(frame_name(number));
    let frames = (1..=manifest.files_written()).map(|n| remove(&frame(n))).sum::<Result<_>>()?;
    let manifest_path = folder.join(manifest::FILE_NAME);
    remove(&partial(&frame(manifest.frames.len() + 1)))?;
    remove(&partial(&manifest_path))?;
    remove(&manifest_path)?;
    Ok(frames)
}

/// Deletes an earlier bake, unless a file that is not ours has a name that the new one needs.
fn make_room(folder: &Path, frames: usize) -> Result<()> {
    let earlier = Manifest::read(folder)?;
    let ours = earlier.as_ref().map_or(0, Manifest::files_written);
    let mut needed = (ours + 1..=frames).map(|number| folder.join(frame_name(number)));
    if let Some(path) = needed.find(|path| path.symlink_metadata().is_ok()) {
        return Err(Error::Bake(format!(
            "\"{}\" is in the way, and no bake in this folder lists it. Move it, or use another \
             folder",
            path.display()
        )));
    }
    earlier.map_or(Ok(()), |manifest| delete(folder, &manifest).map(drop))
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

/// Writes under another name and then renames, so that a reader never sees part of a file.
fn write_whole(path: &Path, write: impl FnOnce(&mut File) -> io::Result<()>) -> Result<()> {
    let partial = partial(path);
    let written = File::create(&partial).and_then(|mut file| write(&mut file));
    written.and_then(|()| fs::rename(&partial, path)).map_err(|cause| {
        let _ = fs::remove_file(&partial);
        failure("write", path)(cause)
    })
}

fn partial(path: &Path) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(".part");
    name.into()
}

fn failure(action: &str, path: &Path) -> impl FnOnce(io::Error) -> Error {
    move |cause| Error::Bake(format!("cannot {action} \"{}\": {cause}", path.display()))
}
