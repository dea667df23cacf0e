//! Runs a retime or a loop as a bake that takes no frames from its caller.

use std::ops::RangeInclusive;
use std::path::Path;
use std::sync::atomic::AtomicBool;
use std::time::Instant;

use rayon::ThreadPool;

use super::open::make_way;
use super::progress::ProgressTracker;
use super::work::Writer;
use super::{Bake, Shared, no_thread};
use crate::cache::files::Kind;
use crate::cache::folder::{abandon, claim};
use crate::cache::replace::{Replacement, check_keeps_input};
use crate::cache::{CPU, Cache, Manifest, lock_source};
use crate::derive::Derivation;
use crate::error::Result;
use crate::{Destination, Recipe, State};

/// How a retime or a loop starts.
#[derive(Clone, Copy, Debug, Default)]
pub struct DeriveOptions<'a> {
    /// Whether to keep the first frames in the destination, as far as they are up to date.
    pub resume: bool,
    /// Any text by which the caller can know the cache again.
    pub owner: &'a str,
    /// Stops [`Bake::derive`] itself, which may read frames.
    pub cancel: Option<&'a AtomicBool>,
}

impl Bake {
    /// Starts to make a new cache from the finished one in `source`, which cannot change meanwhile.
    /// There are no frames to submit.
    pub fn derive(
        source: &Path,
        recipe: &Recipe,
        destination: Destination,
        options: DeriveOptions,
    ) -> Result<Self> {
        let source_lock = lock_source(source, destination, recipe.name())?;
        let pool = rayon::ThreadPoolBuilder::new().build().map_err(no_thread)?;
        let never = AtomicBool::new(false);
        let mut derivation = Derivation::new(source, recipe, options.cancel.unwrap_or(&never))?;
        let is_new = matches!(destination, Destination::NewFolderIn(_));
        let (folder, lock) = claim(destination)?;
        let planned = check_keeps_input(&folder, source, &format!("the one to {}", recipe.name()))
            .and_then(|()| plan(&folder, is_new, &derivation, options));
        let (manifest, replacement) = match planned {
            Ok(planned) => planned,
            Err(error) => {
                abandon(&folder, is_new, Some(lock));
                return Err(error);
            }
        };
        let (reused, total) = (manifest.frames.len(), derivation.frames_total());
        let mut tracker = ProgressTracker::new(reused, total, Instant::now());
        tracker.set_device_name(CPU);
        manifest.warnings.iter().for_each(|warning| tracker.warn(warning.clone()));
        // An earlier cache stays as it is until there is a frame to take its place.
        let waits = replacement.is_some() && reused < total;
        let mut cache = Cache::new((folder.clone(), lock), manifest, CPU.into(), replacement);
        (cache.base_lock, cache.is_checked) = (Some(source_lock), true);
        cache.warnings().for_each(|(frame, list)| tracker.warn_at(frame, list));
        if !waits && let Err(error) = cache.begin() {
            let _ = cache.close(State::Failed, true);
            abandon(&folder, is_new, None);
            return Err(error);
        }
        let no_frames = RangeInclusive::new(1, 0);
        Self::spawn(None, no_frames, tracker, cache, move |shared, writer| {
            shared.derive_frames(&pool, &mut derivation, reused, &writer)
        })
    }
}

/// The manifest with the frames that can stay in `folder`, and the cache that is to lose the rest.
fn plan(
    folder: &Path,
    is_new: bool,
    derivation: &Derivation,
    options: DeriveOptions,
) -> Result<(Manifest, Option<Replacement>)> {
    let (present, mut manifest) = (Manifest::read(folder)?, derivation.manifest().clone());
    manifest.own_folder = is_new || present.as_ref().is_some_and(|present| present.own_folder);
    options.owner.clone_into(&mut manifest.owner);
    let total = derivation.frames_total();
    let earlier = present.iter().filter(|_| options.resume).flat_map(|present| &present.frames);
    for (record, file_number) in earlier.zip(1..=total) {
        smokewalk_core::check_cancel(options.cancel.unwrap_or(&AtomicBool::new(false)))?;
        let fits = record.frame == derivation.frame_number(file_number)
            && record.is_from(&derivation.inputs(file_number));
        if !fits || record.read(&folder.join(Kind::Frame.name(file_number)))?.is_none() {
            break;
        }
        manifest.frames.push(record.clone());
    }
    let staying = manifest.frames.len();
    let is_edited = present.as_ref().is_some_and(|it| !options.resume || it.frames.len() > staying);
    Ok((manifest, make_way(folder, present, Kind::Frame, (staying, total), is_edited)?))
}

impl Shared {
    fn derive_frames(
        &self,
        pool: &ThreadPool,
        derivation: &mut Derivation,
        reused: usize,
        writer: &Writer,
    ) -> Result<()> {
        for file_number in reused + 1..=derivation.frames_total() {
            if self.is_stopping() {
                break;
            }
            let number = derivation.frame_number(file_number);
            let made = pool.install(|| derivation.frame(file_number));
            if !writer.send(made.map_err(|error| error.within(format_args!("frame {number}")))?) {
                break;
            }
        }
        Ok(())
    }
}
