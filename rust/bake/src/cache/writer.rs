//! A cache that is being written.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicBool;

use smokewalk_core::{FrameStats, Usage};

use super::files::{self, Kind};
use super::journal::Journal;
use super::lock::Lock;
use super::manifest::Manifest;
use super::record::{FileDigest, FrameRecord, History, Inputs};
use super::replace::{self, REPLACED, Replacement, UNFINISHED};
use super::{Contents, checkpoint, disk, late_grids};
use crate::emitter_report::{EmissionRecord, EmitterReport};
use crate::region::Region;
use crate::{Error, Result, SOLVER_REVISION, State};

pub(crate) struct Cache {
    folder: PathBuf,
    manifest: Manifest,
    /// What simulates the frames that are added.
    device: String,
    journal: Journal,
    history: History,
    /// The file numbers of the checkpoints, once the folder has been listed.
    checkpoints: Option<Vec<usize>>,
    replacement: Option<Replacement>,
    /// Whether the folder has this bake's manifest.
    has_begun: bool,
    _lock: Lock,
    /// Keeps the bake that an upres reads from changing.
    pub base_lock: Option<Lock>,
    /// Whether every frame's inputs were checked before the start.
    pub is_checked: bool,
}

/// A frame that has been simulated.
pub(crate) struct BakedFrame {
    pub file_number: usize,
    pub frame: i32,
    pub fps: f32,
    pub inputs: Inputs,
    pub contents: Contents,
    pub stats: FrameStats,
    pub emission: Option<EmissionRecord>,
    /// The boxes that were simulated, unless that was the whole of the domain's box.
    pub regions: Option<Vec<Region>>,
    pub usage: Usage,
}

impl Cache {
    pub fn new(
        (folder, lock): (PathBuf, Lock),
        manifest: Manifest,
        device: String,
        replacement: Option<Replacement>,
    ) -> Self {
        Self {
            folder,
            manifest,
            device,
            journal: Journal::new(),
            history: History::default(),
            checkpoints: None,
            replacement,
            has_begun: false,
            _lock: lock,
            base_lock: None,
            is_checked: false,
        }
    }

    pub fn folder(&self) -> &Path {
        &self.folder
    }

    pub fn manifest(&self) -> &Manifest {
        &self.manifest
    }

    /// The frame and the warnings of each record.
    pub fn warnings(&self) -> impl Iterator<Item = (i32, &[String])> {
        self.manifest.frames.iter().map(|record| (record.frame, &record.warnings[..]))
    }

    /// Records warnings that are about the whole bake.
    pub fn warn(&mut self, warnings: &[String]) {
        self.manifest.warnings.extend_from_slice(warnings);
    }

    /// What the emitters did in the first `frames` frames.
    pub fn report(&self, frames: usize) -> EmitterReport {
        EmitterReport::of(
            self.manifest.frames.iter().take(frames).map(|record| record.emission.as_ref()),
        )
    }

    /// Makes the folder this bake's, unless it is already.
    pub fn begin(&mut self) -> Result<()> {
        if !self.has_begun {
            if let Some(replacement) = &mut self.replacement {
                replacement.set_aside(&self.folder)?;
            }
            self.write_manifest()?;
            disk::flush_folder(&self.folder);
            self.has_begun = true;
        }
        Ok(())
    }

    /// Writes a frame and records it.
    ///
    /// A resumed bake goes over some frames again. One that comes out the same is left as it is.
    /// One that differs, as on another device, outdates all after it.
    pub fn add(&mut self, stepped: BakedFrame) -> Result<()> {
        let BakedFrame {
            file_number,
            frame,
            fps,
            inputs,
            contents,
            stats,
            emission,
            regions,
            usage,
        } = stepped;
        let (bytes, grids) = contents.encode()?;
        self.begin()?;
        if self.manifest.grids() != Some(grids) {
            late_grids::add_grids(&self.folder, &mut self.manifest, grids)?;
            self.write_manifest()?;
        }
        let (file, digest) = (self.manifest.frame_kind().name(file_number), FileDigest::of(&bytes));
        let path = self.folder.join(&file);
        match self.manifest.frames.get_mut(file_number - 1) {
            Some(old) if old.is_from(&inputs) && old.digest == digest => {
                (old.solver_revision, old.emission) = (SOLVER_REVISION, emission);
                old.motion = inputs.motion;
                old.active_voxels = regions.as_ref().map(|_| usage.active_voxels);
                old.regions = regions;
                return if old.read(&path)?.is_some() { Ok(()) } else { self.write(&path, &bytes) };
            }
            Some(_) => {
                files::delete_after(&self.folder, &self.manifest, file_number - 1)?;
                self.manifest.frames.truncate(file_number - 1);
                self.checkpoints = None;
                self.write_manifest()?;
            }
            None => {}
        }
        self.write(&path, &bytes)?;
        let record = FrameRecord {
            frame,
            file,
            digest,
            formerly: Vec::new(),
            inputs: inputs.scene,
            motion: inputs.motion,
            base: inputs.base,
            fps,
            device: self.device.clone(),
            solver_revision: SOLVER_REVISION,
            substeps: stats.substeps,
            sweeps: stats.sweeps,
            // JSON has no NaN or infinity, and one would make the manifest unreadable.
            remaining_flux: stats.remaining_flux.min(f32::MAX),
            top_speed: stats.top_speed.min(f32::MAX),
            active_voxels: regions.as_ref().map(|_| usage.active_voxels),
            regions,
            emission,
            warnings: stats.warnings,
        };
        let line =
            serde_json::to_string(&record).map_err(|cause| Error::Bake(cause.to_string()))?;
        self.manifest.frames.push(record);
        match self.journal.is_manifest_due(bytes.len() as u64) {
            true => self.write_manifest(),
            false => self.journal.append(&self.folder, &line),
        }
    }

    /// Deletes the bake that this one replaces, if all inputs are checked, to make room on the disk.
    pub fn make_room(&mut self) -> Result<()> {
        if !self.is_checked {
            return Ok(());
        }
        self.replacement = None;
        replace::discard(&self.folder.join(REPLACED))
    }

    fn write(&mut self, path: &Path, bytes: &[u8]) -> Result<()> {
        let write = || disk::write_whole(path, |file| file.write_all(bytes));
        match write() {
            Err(error) if disk::is_full(&error) && self.is_checked => {
                self.make_room()?;
                write()
            }
            written => written,
        }
    }

    fn write_manifest(&mut self) -> Result<()> {
        self.manifest.write(&self.folder).map(|bytes| self.journal.follow(&bytes))
    }

    /// Writes the state that follows a frame which has been added, and thins out the older ones.
    pub fn add_checkpoint(
        &mut self,
        file_number: usize,
        state: checkpoint::Stream,
        cancel: &AtomicBool,
    ) -> Result<()> {
        let path = |number| self.folder.join(Kind::Checkpoint.name(number));
        let history = self.history.up_to(&self.manifest.frames[..file_number]);
        checkpoint::write(&path(file_number), &history, state, cancel)?;
        disk::flush_folder(&self.folder);
        let listed = || files::checkpoints(&self.folder, &self.manifest);
        let mut numbers = self.checkpoints.take().map_or_else(listed, Ok)?;
        if let Err(place) = numbers.binary_search(&file_number) {
            numbers.insert(place, file_number);
        }
        while let Some(index) = checkpoint::next_to_delete(&numbers) {
            disk::remove(&path(numbers.remove(index)))?;
        }
        self.checkpoints = Some(numbers);
        Ok(())
    }

    /// Records how the bake ended, gives up the lock, and returns anything to tell the user.
    ///
    /// A bake that `rolls_back` leaves the folder to the one that it was to replace.
    pub fn close(mut self, state: State, rolls_back: bool) -> Result<Option<String>> {
        self.manifest.state = state;
        if let Some(replacement) = &self.replacement
            && (!self.has_begun || (rolls_back && state != State::Finished))
        {
            let undo = || replacement.undo(&self.folder, &self.manifest);
            return replacement.is_set_aside().then(undo).transpose();
        }
        self.write_manifest()?;
        disk::flush_folder(&self.folder);
        let aside = self.folder.join(REPLACED);
        // What cannot be deleted now goes with the bake.
        if state == State::Finished || (state == State::Cancelled && self.is_checked) {
            let _ = replace::discard(&aside);
        }
        if state == State::Finished {
            let _ = replace::discard(&self.folder.join(UNFINISHED));
        }
        Ok((state != State::Finished && aside.exists()).then(|| {
            format!("the earlier bake stays in \"{}\" until this one is finished", aside.display())
        }))
    }
}
