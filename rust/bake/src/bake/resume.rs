//! Finds how much of an earlier bake still fits the scene, and the checkpoint to go on from.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};

use smokewalk_core::{self as solver, Extent};

use super::{Engine, Task};
use crate::cache::files::{self, Kind};
use crate::cache::{Manifest, Pass, checkpoint, disk};
use crate::defaults::Defaults;
use crate::device::Choice;
use crate::error::{Error, Result, catch_panic, invalid};
use crate::settings::Grids;
use crate::{Domain, Frame, SOLVER_REVISION, growth};

/// Compares a scene with the bake in a folder, frame by frame. It changes nothing on disk.
#[derive(Clone, Debug)]
pub struct Resume {
    task: Task,
    folder: PathBuf,
    earlier: Option<Manifest>,
    differences: Vec<&'static str>,
    /// How many frames from the start were baked from what the scene is now.
    unchanged: usize,
    /// Whether the frame after those was baked from something else.
    is_edited: bool,
    /// The indices of the unchanged frames whose files are not as they were written.
    damaged: Vec<usize>,
}

/// Where a bake takes up its work.
#[derive(Default)]
pub(super) struct Start {
    /// The frames that need not be simulated.
    pub frames_reused: usize,
    /// The solver after those, unless they are none or all.
    pub engine: Option<Engine>,
    /// The grids that the frames so far have.
    pub grids: Grids,
    pub warnings: Vec<String>,
    /// Says that those frames are another solver's. It stays with the bake.
    pub solver_warning: Option<String>,
}

impl Resume {
    /// Looks at the bake in `folder`. If there is none, a bake starts from its first frame.
    pub fn new(domain: &Domain, folder: &Path) -> Result<Self> {
        Self::of(domain, folder, None)
    }

    /// Looks at the upres in `folder`, for going on with an upres of the bake in `base`.
    pub fn of_upres(domain: &Domain, folder: &Path, base: &Path) -> Result<Self> {
        Self::of(domain, folder, Some((base, Pass::Upres)))
    }

    /// Looks at the embers in `folder`, for going on with embers of the bake in `base`.
    pub fn of_embers(domain: &Domain, folder: &Path, base: &Path) -> Result<Self> {
        Self::of(domain, folder, Some((base, Pass::Embers)))
    }

    fn of(domain: &Domain, folder: &Path, base: Option<(&Path, Pass)>) -> Result<Self> {
        let folder = std::path::absolute(folder).map_err(disk::failure("read", folder))?;
        let earlier = Manifest::read(&folder)?.filter(|manifest| !manifest.frames.is_empty());
        if let Some(derived) = earlier.as_ref().and_then(|old| old.derived.as_ref()) {
            return Err(invalid!(
                "\"{}\" holds a {}, which cannot be resumed from a scene. Use another folder, or \
                 bake without resuming",
                folder.display(),
                derived.recipe.name()
            ));
        }
        let fitting = earlier.as_ref().filter(|old| old.differences(domain).is_empty());
        let task = Task::new(domain, base, fitting.map(Manifest::defaults).as_ref())?;
        let pass_of = |old: &Manifest| match old.frame_kind() {
            Kind::Embers => Some(Pass::Embers),
            _ => old.upres_factor.map(|_| Pass::Upres),
        };
        if let Some(found) = earlier.as_ref().map(pass_of).filter(|&found| found != task.pass()) {
            let [found, wanted] = [found, task.pass()].map(|pass| match pass {
                None => "a bake",
                Some(Pass::Upres) => "an upres",
                Some(Pass::Embers) => "embers",
            });
            return Err(invalid!(
                "\"{}\" holds {found}, which cannot be resumed as {wanted}. Use another folder",
                folder.display()
            ));
        }
        let differences = earlier.as_ref().map_or(Vec::new(), |old| old.differences(&task.domain));
        Ok(Self {
            task,
            folder,
            earlier,
            is_edited: !differences.is_empty(),
            differences,
            unchanged: 0,
            damaged: Vec::new(),
        })
    }

    /// The folder of the earlier bake.
    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// The values of the settings that the scene does not name.
    pub(super) fn defaults(&self) -> &Defaults {
        &self.task.defaults
    }

    /// How many frames from the start have been found unchanged.
    pub(super) fn unchanged(&self) -> usize {
        self.unchanged
    }

    /// The frame to submit next, until one has changed or none is left to compare.
    pub fn next_frame(&self) -> Option<i32> {
        let is_baked = self.unchanged < self.earlier.as_ref()?.frames.len();
        self.task.domain.frames().nth(self.unchanged).filter(|_| is_baked && !self.is_edited)
    }

    /// Compares the next frame with what was baked, and checks its file.
    pub fn submit(&mut self, frame: &Frame) -> Result<()> {
        let (Some(number), Some(earlier)) = (self.next_frame(), &self.earlier) else {
            return Err(invalid!("no frame is left to compare: stop when next_frame gives none"));
        };
        let record = &earlier.frames[self.unchanged];
        let inputs = self.task.inputs(number, &self.task.defaults.frame(frame)?);
        self.is_edited =
            !record.is_from(&inputs.map_err(|e| e.within(format_args!("frame {number}")))?);
        self.is_edited |= self.task.has_outgrown(record.solver_revision, &record.regions);
        if !self.is_edited {
            let name = earlier.frame_kind().name(self.unchanged + 1);
            if record.read(&self.folder.join(name))?.is_none() {
                self.damaged.push(self.unchanged);
            }
            self.unchanged += 1;
        }
        Ok(())
    }

    /// The first frame that was baked from a different scene.
    pub fn first_changed(&self) -> Option<i32> {
        self.is_edited.then(|| self.frame(self.unchanged))
    }

    /// Whether going on in the same folder would give a file other content than it has.
    pub fn replaces_frames(&self) -> bool {
        self.is_edited || !self.damaged.is_empty()
    }

    /// The earlier bake, cut down to the frames that the scene has not outdated.
    ///
    /// The caller must have locked the folder, which may have changed since it was compared.
    pub(super) fn kept(&self, task: &Task, in_place: bool) -> Result<Option<Manifest>> {
        if task.domain != self.task.domain {
            return Err(invalid!("the bake's domain is not the one that was compared"));
        }
        if task.base != self.task.base {
            let name = if task.pass() == Some(Pass::Embers) { "embers_of" } else { "upres_of" };
            return Err(invalid!("{name} is not the bake that was compared. Resume it again"));
        }
        if let Some(frame) = self.next_frame() {
            return Err(invalid!("frame {frame} has not been compared yet: submit it first"));
        }
        let history = |manifest: &Manifest| manifest.history(manifest.frames.len());
        let now = Manifest::read(&self.folder)?.filter(|manifest| !manifest.frames.is_empty());
        if now.as_ref().map(history) != self.earlier.as_ref().map(history) {
            let folder = self.folder.display();
            return Err(Error::Bake(format!(
                "the bake in \"{folder}\" changed while it was compared. Resume it again"
            )));
        }
        if in_place && !self.differences.is_empty() {
            return Err(invalid!(
                "the bake in \"{}\" cannot be resumed, as it was made with another {}. Change that \
                 back, or bake without resuming to replace it",
                self.folder.display(),
                self.differences.join(", ")
            ));
        }
        let mut kept = now;
        if let Some(manifest) = kept.as_mut().filter(|_| self.is_edited) {
            manifest.frames.truncate(self.unchanged);
        }
        Ok(kept)
    }

    pub(super) fn is_edited(&self) -> bool {
        self.is_edited
    }

    pub(super) fn is_damaged(&self, file_number: usize) -> bool {
        self.damaged.binary_search(&(file_number - 1)).is_ok()
    }

    /// Finds where the bake goes on, and what the user must know of that.
    pub(super) fn start(
        &self,
        kept: &Manifest,
        choice: &Choice,
        cancel: &AtomicBool,
    ) -> Result<Start> {
        let mut start = self.restore(kept, choice, cancel)?;
        if !kept.frames.is_empty() {
            start.grids = kept.grids_in(&self.folder);
        }
        let mut others = kept.frames.iter().filter(|it| it.solver_revision != SOLVER_REVISION);
        let Some(first) = others.next().filter(|_| kept.frame_kind() == Kind::Frame) else {
            return Ok(start);
        };
        let change = format!("from revision {} to {SOLVER_REVISION}", first.solver_revision);
        let next = self.frame(start.frames_reused);
        if first.frame >= next {
            start.warnings.push(format!(
                "the solver has changed since the earlier bake, {change}. Its frames from {next} \
                 on are baked again, and may look different"
            ));
            return Ok(start);
        }
        let last = others.take_while(|it| it.frame < next).last().unwrap_or(first);
        start.solver_warning = Some(format!(
            "the solver has changed since frames {} to {} were baked, {change}. They are kept, and \
             later frames may not match them. For one solver throughout, bake without resuming",
            first.frame, last.frame
        ));
        Ok(start)
    }

    /// Restores the last checkpoint that is whole and has only good frames before it.
    fn restore(&self, kept: &Manifest, choice: &Choice, cancel: &AtomicBool) -> Result<Start> {
        let mut start = Start { warnings: self.warnings(), ..Start::default() };
        let good = self.damaged.first().copied().unwrap_or(self.unchanged);
        if good == self.task.domain.frames().count() {
            return Ok(Start { frames_reused: good, ..start });
        }
        let numbers = files::checkpoints(&self.folder, kept)?;
        for number in numbers.into_iter().rev().filter(|&number| number <= good) {
            let path = self.folder.join(Kind::Checkpoint.name(number));
            let restored = catch_panic(|| {
                let state = checkpoint::read(&path, &kept.history(number), cancel)
                    .map_err(|cause| invalid!("{cause}"))?;
                if self.task.base.is_none() && self.task.domain.extent() != Extent::Dense {
                    growth::check_restore(&state)?;
                }
                self.task.restore(choice, state)
            });
            match restored {
                _ if cancel.load(Ordering::Relaxed) => return Err(solver::Error::Cancelled.into()),
                Ok(engine) => {
                    return Ok(Start { frames_reused: number, engine: Some(engine), ..start });
                }
                Err(error @ Error::Device(_)) => return Err(error),
                Err(error @ Error::NoRoom(_)) => {
                    return Err(error.within(format_args!("frame {}", self.frame(number - 1))));
                }
                Err(cause) => start.warnings.push(format!(
                    "the checkpoint of frame {} is damaged ({cause}), so the bake goes on from \
                     further back",
                    self.frame(number - 1)
                )),
            }
        }
        Ok(start)
    }

    fn warnings(&self) -> Vec<String> {
        let differences = (!self.differences.is_empty()).then(|| {
            let names = self.differences.join(", ");
            format!("the earlier bake was made with another {names}, so this one starts over")
        });
        let damage = self.damaged.first().map(|&index| match (self.frame(index), self.damaged.len()) {
            (frame, 1) => format!("the file of frame {frame} was damaged or missing, and is baked again"),
            (frame, count) => format!(
                "the files of {count} frames from frame {frame} on were damaged or missing, and \
                 are baked again"
            ),
        });
        differences.into_iter().chain(damage).collect()
    }

    fn frame(&self, index: usize) -> i32 {
        self.task.domain.settings().frame_start + index as i32
    }
}
