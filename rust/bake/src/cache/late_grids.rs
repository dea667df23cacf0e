//! Adds grids to the frames that are written, when fire or colour first comes in a later one.

use std::io::Write;
use std::path::Path;

use super::disk;
use super::files::Kind;
use super::manifest::Manifest;
use super::record::{FileDigest, FrameRecord};
use crate::settings::Grids;
use crate::{Result, snapshot};

/// Gives each frame of `manifest` all of `grids`. No voxel changes, and a damaged frame is skipped.
///
/// The records name both forms of a file before it is replaced, so a crash leaves each one whole.
pub(super) fn add_grids(folder: &Path, manifest: &mut Manifest, grids: Grids) -> Result<()> {
    let (grid, precision) = (manifest.grid(), manifest.domain_settings()?.precision);
    let completed = |record: &FrameRecord, path: &Path| match record.read(path)? {
        Some(file) => {
            snapshot::with_grids(&file, grids, (grid, &record.regions_on(&grid)), precision)
        }
        None => Ok(None),
    };
    let mut changing = Vec::new();
    for (index, record) in manifest.frames.iter_mut().enumerate() {
        let path = folder.join(Kind::Frame.name(index + 1));
        if let Some(file) = completed(record, &path)? {
            record.change_file(FileDigest::of(&file));
            changing.push((index, path));
        }
    }
    if !changing.is_empty() {
        manifest.set_grids(None);
        manifest.write(folder)?;
        disk::flush_folder(folder);
    }
    for (index, path) in changing {
        if let Some(bytes) = completed(&manifest.frames[index], &path)? {
            disk::write_whole(&path, |file| file.write_all(&bytes))?;
        }
    }
    manifest.set_grids(Some(grids));
    Ok(())
}
