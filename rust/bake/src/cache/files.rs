//! The names in a cache folder, and which of its files are ours to delete.
//!
//! Names come from numbers and never from a manifest's text, so they cannot lead elsewhere.

use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use super::disk::{self, PARTIAL};
use super::journal;
use super::lock::{self, Lock};
use super::manifest::{self, Manifest};
use crate::{Error, Result};

/// A frame's metadata names its creator within this many bytes of its start.
const HEADER_BYTES: u64 = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Frame,
    /// A frame in a cache of embers.
    Embers,
    Checkpoint,
}

impl Kind {
    /// Blender finds a frame of a sequence by the digits that end its name.
    pub fn name(self, file_number: usize) -> String {
        match self {
            Self::Frame => format!("frame_{file_number:04}.vdb"),
            Self::Embers => format!("embers_{file_number:04}.ply"),
            Self::Checkpoint => format!("checkpoint_{file_number:04}.smokewalk"),
        }
    }
}

/// Something in the folder with a name that a bake could write.
#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Entry {
    pub number: usize,
    pub kind: Kind,
    pub is_partial: bool,
    pub path: PathBuf,
}

impl Entry {
    fn new(path: PathBuf) -> Option<Self> {
        let name = path.file_name()?.to_str()?;
        let whole = name.strip_suffix(PARTIAL).unwrap_or(name);
        let number = whole.split(['_', '.']).nth(1)?.parse().ok().filter(|&number| number > 0)?;
        let kind = [Kind::Frame, Kind::Embers, Kind::Checkpoint]
            .into_iter()
            .find(|k| k.name(number) == whole)?;
        Some(Self { number, kind, is_partial: whole != name, path })
    }

    pub fn is(&self, kind: Kind) -> bool {
        self.kind == kind && !self.is_partial
    }

    /// Whether it is a whole frame, of smoke or of embers.
    pub fn is_frame(&self) -> bool {
        self.is(Kind::Frame) || self.is(Kind::Embers)
    }

    /// Whether a cache whose frames are of this kind could write it.
    fn goes_with(&self, frames: Kind) -> bool {
        [frames, Kind::Checkpoint].contains(&self.kind)
    }

    /// A frame is renamed before it is recorded, so a bake that was killed can have one more than
    /// it lists. A frame that the user has replaced with a file of their own is not ours.
    pub fn is_ours(&self, manifest: &Manifest) -> bool {
        let Ok(file) = self.path.symlink_metadata() else { return false };
        let record = manifest.frames.get(self.number - 1);
        file.is_file()
            && self.goes_with(manifest.frame_kind())
            && self.number <= manifest.frames.len() + 1
            && (!self.is_frame()
                || record.is_some_and(|record| [0, record.digest.bytes].contains(&file.len()))
                || names_us_as_creator(&self.path))
    }
}

/// The entries of `folder`, by rising number.
pub(super) fn list(folder: &Path) -> Result<Vec<Entry>> {
    let paths = disk::retry(|| fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect());
    let paths: Vec<PathBuf> = paths.map_err(disk::failure("list", folder))?;
    let mut entries: Vec<_> = paths.into_iter().filter_map(Entry::new).collect();
    entries.sort();
    Ok(entries)
}

/// The file numbers of the checkpoints, rising.
pub(crate) fn checkpoints(folder: &Path, manifest: &Manifest) -> Result<Vec<usize>> {
    let entries = list(folder)?.into_iter().filter(|entry| entry.is(Kind::Checkpoint));
    Ok(entries.map(|entry| entry.number).filter(|&n| n <= manifest.frames.len()).collect())
}

/// Deletes our unfinished files and those numbered above `kept`, and returns how many frames went.
///
/// The manifest must list them until they are gone, so that a failed attempt can be repeated.
pub(crate) fn delete_after(folder: &Path, manifest: &Manifest, kept: usize) -> Result<usize> {
    let mut frames = 0;
    for entry in list(folder)?.iter().rev() {
        if (entry.is_partial || entry.number > kept) && entry.is_ours(manifest) {
            disk::remove(&entry.path)?;
            frames += usize::from(entry.is_frame());
        }
    }
    Ok(frames)
}

/// Deletes all the files of the bake in `folder`, and returns how many frames went.
pub(super) fn delete_bake(folder: &Path) -> Result<usize> {
    // The first look keeps a lock file out of a folder that holds no bake.
    if Manifest::read(folder)?.is_none() {
        return Ok(0);
    }
    let _lock = Lock::for_writing(folder)?;
    lock::check_not_shown(folder)?;
    let Some(manifest) = Manifest::read(folder)? else { return Ok(0) };
    let frames = delete_after(folder, &manifest, 0)?;
    lock::remove_holds(folder)?;
    for name in [journal::FILE_NAME, manifest::FILE_NAME] {
        disk::remove(&disk::partial(&folder.join(name)))?;
        disk::remove(&folder.join(name))?;
    }
    disk::remove(&folder.join(lock::BAKING)).map(|()| frames)
}

/// Fails if writing the files numbered above `kept`, up to `last`, would replace someone else's.
pub(crate) fn check_no_foreign_files(
    folder: &Path,
    earlier: Option<&Manifest>,
    frames: Kind,
    kept: usize,
    last: usize,
) -> Result<()> {
    let is_in_the_way = |entry: &Entry| {
        entry.goes_with(frames)
            && (kept + 1..=last).contains(&entry.number)
            && !earlier.is_some_and(|m| entry.is_ours(m))
    };
    list(folder)?.into_iter().find(is_in_the_way).map_or(Ok(()), |entry| {
        Err(Error::Bake(format!(
            "\"{}\" is in the way, and no bake in this folder wrote it. Move it, or use another \
             folder",
            entry.path.display()
        )))
    })
}

fn names_us_as_creator(path: &Path) -> bool {
    let mut header = Vec::new();
    let read = File::open(path).and_then(|file| file.take(HEADER_BYTES).read_to_end(&mut header));
    read.is_ok()
        && (header.starts_with(b" BDV") || header.starts_with(b"ply\n"))
        && String::from_utf8_lossy(&header).contains("Smokewalk ")
}
