//! Makes a folder ready for a bake: empty, or holding what can be kept of an earlier one.

use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;

use super::resume::Start;
use super::{BakeOptions, Resume, Task};
use crate::cache::files::{self, Entry, Kind};
use crate::cache::folder::{abandon, claim, link_files};
use crate::cache::lock::{self, Lock};
use crate::cache::replace::{Replacement, UNFINISHED, check_keeps_input};
use crate::cache::{Cache, Manifest, Pass, disk};
use crate::device::Choice;
use crate::{Destination, Result, State};

/// `guides` are the folders of the bakes that are known to guide this one.
pub(super) fn open_cache(
    destination: Destination,
    task: &Task,
    choice: &Choice,
    options: &BakeOptions,
    guides: &[PathBuf],
    cancel: &AtomicBool,
) -> Result<(Cache, Start)> {
    let is_new = matches!(destination, Destination::NewFolderIn(_));
    let (folder, lock) = claim(destination)?;
    let Plan { manifest, start, replacement, source } =
        match plan(&folder, is_new, task, choice, options, guides, cancel) {
            Ok(plan) => plan,
            Err(error) => {
                abandon(&folder, is_new, Some(lock));
                return Err(error);
            }
        };
    let waits = replacement.is_some() && (source.is_none() || manifest.frames.is_empty());
    let mut cache = Cache::new((folder.clone(), lock), manifest, choice.label.clone(), replacement);
    let mut fill = || {
        cache.begin()?;
        let Some((resume, _unchanging)) = &source else { return Ok(()) };
        let is_good = |it: &Entry| !(it.is_frame() && resume.is_damaged(it.number));
        link_files(resume.folder(), &folder, cache.manifest(), is_good, cancel)?;
        disk::flush_folder(&folder);
        Ok(())
    };
    if !waits && let Err(error) = fill() {
        let _ = cache.close(State::Failed, true);
        abandon(&folder, is_new, None);
        return Err(error);
    }
    Ok((cache, start))
}

/// What a bake that has passed every check is to do with its folder.
struct Plan<'a> {
    manifest: Manifest,
    start: Start,
    replacement: Option<Replacement>,
    /// The bake in another folder that it goes on from.
    source: Option<(&'a Resume, Lock)>,
}

/// Checks all that could refuse the bake. No frame that a manifest lists is touched.
fn plan<'a>(
    folder: &Path,
    is_new: bool,
    task: &Task,
    choice: &Choice,
    options: &BakeOptions<'a>,
    guides: &[PathBuf],
    cancel: &AtomicBool,
) -> Result<Plan<'a>> {
    guides.iter().try_for_each(|guide| check_keeps_input(folder, guide, "the guide"))?;
    if let Some((base, pass)) = options.base()? {
        check_keeps_input(folder, base, &format!("the one to {}", pass.verb()))?;
    }
    let present = Manifest::read(folder)?;
    let in_place = options.resume.is_some_and(|resume| disk::is_same(resume.folder(), folder));
    let source = options.resume.filter(|_| !in_place);
    // The frames of an unfinished bake are linked before its folder is cleared.
    if let Some(from) = source.map(Resume::folder)
        && !disk::is_same(from, &folder.join(UNFINISHED))
    {
        check_keeps_input(folder, from, "the one to resume")?;
    }
    let source =
        source.map(|it| Lock::for_reading(it.folder()).map(|lock| (it, lock))).transpose()?;
    let kept = options.resume.map(|resume| resume.kept(task, in_place)).transpose()?.flatten();
    let resumed = options.resume.zip(kept);

    let own_folder = is_new || present.as_ref().is_some_and(|present| present.own_folder);
    let old_owner = resumed.as_ref().map(|(_, kept)| kept.owner.as_str());
    let owner = options.owner.or(old_owner).unwrap_or_default();
    let upres = (task.pass() == Some(Pass::Upres)).then_some(task.grid);
    let mut manifest = Manifest::new(&task.domain, upres, &task.defaults, own_folder, owner);
    if task.pass() == Some(Pass::Embers) {
        manifest = manifest.for_embers();
    }
    manifest.device_reason.clone_from(&choice.reason);
    let mut start = Start::default();
    if let Some((resume, kept)) = &resumed {
        start = resume.start(kept, choice, cancel)?;
        manifest.frames.clone_from(&kept.frames);
        manifest.set_grids(kept.grids());
        manifest.warnings.extend(start.solver_warning.clone());
    }

    let staying = if in_place { manifest.frames.len() } else { 0 };
    let is_edited = !in_place || options.resume.is_some_and(|resume| resume.is_edited());
    let replacement = make_way(
        folder,
        present,
        manifest.frame_kind(),
        (staying, task.domain.frames().count()),
        is_edited,
    )?;
    Ok(Plan { manifest, start, replacement, source: source.filter(|_| resumed.is_some()) })
}

/// Checks that the files after the first `staying` of `total` can be written, and gives the `present`
/// bake if it is to lose frames. One that `is_edited` must not be on show.
pub(super) fn make_way(
    folder: &Path,
    present: Option<Manifest>,
    frames: Kind,
    (staying, total): (usize, usize),
    is_edited: bool,
) -> Result<Option<Replacement>> {
    files::check_no_foreign_files(folder, present.as_ref(), frames, staying, total)?;
    let Some(present) = present else { return Ok(None) };
    if is_edited {
        lock::check_not_shown(folder)?;
    }
    if present.frames.len() > staying {
        return Ok(Some(Replacement::new(present, staying)));
    }
    files::delete_after(folder, &present, staying).map(|_| None)
}
