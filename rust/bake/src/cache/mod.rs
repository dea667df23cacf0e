//! The folder that a bake fills: numbered OpenVDB frames, checkpoints and a manifest.
//!
//! A frame reaches the disk before its record, and its record before its checkpoint. So whenever a
//! bake dies, what the manifest lists is whole.

mod base;
pub(crate) mod checkpoint;
mod contents;
pub(crate) mod disk;
pub(crate) mod files;
pub(crate) mod folder;
mod frame_blocks;
mod guide;
mod info;
mod journal;
mod late_grids;
pub(crate) mod lock;
mod manifest;
pub(crate) mod points;
mod record;
pub(crate) mod replace;
mod source;
mod writer;

use std::path::Path;

pub(crate) use self::base::{Base, Pass};
pub(crate) use self::contents::Contents;
pub use self::folder::{Destination, copy_bake};
pub use self::info::CacheInfo;
pub use self::lock::Hold;
pub(crate) use self::manifest::Manifest;
pub use self::manifest::State;
pub use self::points::Ember;
pub(crate) use self::record::{CPU, Inputs};
pub(crate) use self::source::{SourceCache, lock_source, refusal};
pub(crate) use self::writer::{BakedFrame, Cache};
use crate::Result;

/// Deletes the files of the bake in `folder`, and returns how many frames went.
///
/// Other files stay, and so does the folder, unless it was made for this bake and is now empty.
pub fn free(folder: &Path) -> Result<usize> {
    let Some(manifest) = Manifest::read(folder)? else { return Ok(0) };
    let frames = files::delete_bake(folder)?;
    for name in [replace::REPLACED, replace::UNFINISHED] {
        replace::discard(&folder.join(name))?;
    }
    if manifest.own_folder {
        // This fails, rightly, if the user has put something there.
        let _ = std::fs::remove_dir(folder);
    }
    Ok(frames)
}
