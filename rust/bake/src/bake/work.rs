//! The frame loop. One thread steps through the queued frames, and another writes them.
//!
//! Memory is bounded: the queue is short, and a frame is handed over only when the writer has
//! finished the last, so at most two exist.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;
use std::time::{Duration, Instant};

use rayon::ThreadPool;
use smokewalk_core::{self as solver, Usage};

use super::task::Stepped;
use super::{Engine, Shared, Status, Task, no_thread};
use crate::cache::checkpoint::{self, Stream};
use crate::cache::{BakedFrame, Cache};
use crate::device::Choice;
use crate::emitter_report::EmitterReport;
use crate::error::{Error, Result, catch_panic};
use crate::growth::{Room, Shortage};
use crate::settings::Grids;
use crate::{Features, Frame, Progress, State, memory};

/// A slow bake writes a checkpoint after this long, whatever its interval.
const MAX_TIME_BETWEEN_CHECKPOINTS: Duration = Duration::from_secs(60);
/// Asking the system for its free memory costs about a millisecond. Unless the solver has grown, an answer
/// serves for this long.
const TIME_BETWEEN_LOOKS: Duration = Duration::from_millis(250);

/// What the writer is handed. It takes one only when it has finished the last.
enum Output {
    /// A frame, and the solver's state if a checkpoint is due.
    Frame(Box<BakedFrame>, Option<Stream>),
    /// The state after the frame with this file number, at which the bake stops.
    LastCheckpoint(usize, Stream),
    /// Asks it to delete what it can.
    MakeRoom,
    Nothing,
}

/// The stepping thread's end of the way to the disk.
pub(super) struct Writer {
    folder: PathBuf,
    sender: SyncSender<Output>,
    /// What was free at the last look, when that was, and what the solver took then.
    last_look: Option<(Room, Instant, Usage)>,
}

impl Writer {
    /// Hands over a frame that has no checkpoint, and gives false if the writer has failed.
    pub fn send(&self, frame: BakedFrame) -> bool {
        self.sender.send(Output::Frame(frame.into(), None)).is_ok()
    }

    /// What would run out in the next frame, even once all that is on its way has been written.
    fn shortage(&mut self, choice: &Choice, usage: Usage, frame_bytes: u64) -> Option<Shortage> {
        let look = || Room::now(usage, choice.free_bytes(), &self.folder);
        let recent = self.last_look.filter(|(_, at, _)| at.elapsed() < TIME_BETWEEN_LOOKS);
        let room = match recent.filter(|(.., then)| *then == usage) {
            Some((room, ..)) => room.with_disk_now(&self.folder),
            None => self.last_look.insert((look(), Instant::now(), usage)).0,
        };
        if room.shortage(usage, frame_bytes)? == Shortage::Disk {
            self.sender.send(Output::MakeRoom).ok()?;
        }
        self.sender.send(Output::Nothing).ok()?;
        memory::release_freed();
        look().shortage(usage, frame_bytes)
    }
}

/// What each frame takes over from those before it.
pub(super) struct LoopState {
    /// None before the first frame.
    pub engine: Option<Engine>,
    pub grids: Grids,
    pub report: EmitterReport,
}

impl Shared {
    /// Writes the frames that `make_frames` gives, and closes the cache.
    pub(super) fn run(
        &self,
        mut cache: Cache,
        make_frames: impl FnOnce(&Self, Writer) -> Result<()> + Send,
    ) {
        let mut is_scene_at_fault = false;
        let outcome = catch_panic(|| {
            let (sender, receiver) = sync_channel(0);
            let writer = Writer { folder: cache.folder().to_owned(), sender, last_look: None };
            let step = || catch_panic(|| make_frames(self, writer));
            thread::scope(|scope| {
                let stepper = thread::Builder::new().name("smokewalk step".into());
                let stepper = stepper.spawn_scoped(scope, step).map_err(no_thread)?;
                let written = catch_panic(|| self.write_frames(receiver, &mut cache));
                self.stop();
                let stepped =
                    stepper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
                is_scene_at_fault = matches!(stepped, Err(Error::Input(_) | Error::Bake(_)));
                written.and(stepped)
            })
        });
        let Progress { frames_done, frames_total, .. } =
            self.status().tracker.progress(Instant::now());
        let state = match outcome {
            Err(_) => State::Failed,
            Ok(()) if frames_done < frames_total => State::Cancelled,
            Ok(()) => State::Finished,
        };
        let mut warnings = Vec::new();
        if let Some(task) = self.task.as_ref().filter(|_| state == State::Finished) {
            warnings = cache.report(frames_total).warnings(&task.domain);
            cache.warn(&warnings);
        }
        let is_given_up = |status: &Status| status.is_refused || !status.is_cancelled;
        let rolls_back =
            is_scene_at_fault || (state == State::Cancelled && is_given_up(&self.status()));
        let closed = catch_panic(|| cache.close(state, rolls_back));
        let error = outcome.and(closed.map(|note| warnings.extend(note))).err();

        self.stop();
        let mut status = self.status();
        status.queue.clear();
        warnings.into_iter().for_each(|warning| status.tracker.warn(warning));
        let state = if error.is_some() { State::Failed } else { state };
        status.tracker.end(state, error, Instant::now());
        self.changed.notify_all();
    }

    /// Bakes the frames after the first `reused`.
    pub(super) fn step_frames(
        &self,
        (task, warns_of_time): (&Task, bool),
        pool: &ThreadPool,
        choice: Choice,
        reused: usize,
        LoopState { mut engine, mut grids, mut report }: LoopState,
        mut writer: Writer,
    ) -> Result<()> {
        let domain = &task.domain;
        let total = domain.frames().count();
        let interval = task.checkpoint_interval();
        let (mut last_checkpoint, mut features) = (Instant::now(), Features::default());
        let (mut released_at, first_counts) = (0, choice.counts());
        for (number, file_number) in domain.frames().zip(1..).skip(reused) {
            let Some(frame) = self.take_frame() else { break };
            let step = || {
                if file_number == reused + 1 && warns_of_time {
                    let frames = total - reused + if reused == 0 { task.pre_roll() } else { 0 };
                    let seconds = domain.step_seconds_on(&choice, &frame)?;
                    let warning = seconds.map(|step| domain.slow_bake_warning(step, frames));
                    warning.into_iter().for_each(|warning| self.status().tracker.warn(warning));
                }
                task.check_memory(&frame, &mut features, engine.is_some())?;
                if task.base.is_none() {
                    grids = grids | features.grids();
                }
                let engine = match &mut engine {
                    Some(engine) => engine,
                    none => none.insert(task.engine(&choice)?),
                };
                let stepped = self.step(
                    task,
                    engine,
                    (&mut grids, &mut report),
                    &frame,
                    number,
                    file_number,
                )?;
                let is_due = interval > 0
                    && (file_number % interval == 0
                        || file_number == total
                        || last_checkpoint.elapsed() > MAX_TIME_BETWEEN_CHECKPOINTS);
                if is_due {
                    last_checkpoint = Instant::now();
                }
                Ok((stepped, is_due.then(|| engine.outline()).transpose()?))
            };
            let (baked, outline) = match catch_panic(|| pool.install(step)) {
                Err(error) if error == Error::from(solver::Error::Cancelled) => break,
                output => output.map_err(|error| error.within(format_args!("frame {number}")))?,
            };
            let counts = choice.counts().zip(first_counts).map(|(now, first)| now.since(first));
            self.status().tracker.set_device_counts(counts);
            let frame_bytes = baked.contents.bytes();
            // The arrays of much smaller patches would never be used again.
            if baked.usage.bytes >= 2 * released_at {
                memory::release_freed();
                released_at = baked.usage.bytes;
            }
            let (feed, stream) = outline.map(checkpoint::stream).unzip();
            let engine = engine.as_mut().expect("it has made a frame");
            if writer.sender.send(Output::Frame(baked.into(), stream)).is_err() {
                break;
            }
            feed.into_iter().for_each(|feed| feed.send(pool, |field| engine.read_stored(field)));
            if file_number < total
                && let Some(usage) = engine.growing(domain)
                && let Some(shortage) = writer.shortage(&choice, usage, frame_bytes)
            {
                let (feed, stream) = checkpoint::stream(pool.install(|| engine.outline())?);
                // A writer that has failed gives its own error.
                let _ = writer.sender.send(Output::LastCheckpoint(file_number, stream));
                feed.send(pool, |field| engine.read_stored(field));
                return Err(shortage
                    .error(usage, &writer.folder)
                    .within(format_args!("frame {number}")));
            }
        }
        Ok(())
    }

    /// Makes a frame. The pre-roll counts as part of the first, so every checkpoint has it.
    fn step(
        &self,
        task: &Task,
        engine: &mut Engine,
        seen: (&mut Grids, &mut EmitterReport),
        frame: &Frame,
        number: i32,
        file_number: usize,
    ) -> Result<BakedFrame> {
        let domain = &task.domain;
        let (inputs, mut warnings) = (task.inputs(number, frame)?, BTreeSet::new());
        if file_number == 1 && task.pre_roll() > 0 {
            engine.pre_roll(domain, frame, task.pre_roll(), &self.stop, |more| {
                warnings.extend(more);
                self.status().tracker.pre_roll_frame_done(Instant::now());
            })?;
        }
        let Stepped { contents, mut stats, emission, regions, usage } =
            engine.step(domain, (number, frame), seen, &self.stop)?;
        warnings.retain(|warning| !stats.warnings.contains(warning));
        stats.warnings.extend(warnings.into_iter().chain(contents.warning()));
        let fps = frame.fps();
        Ok(BakedFrame {
            file_number,
            frame: number,
            fps,
            inputs,
            contents,
            stats,
            emission,
            regions,
            usage,
        })
    }

    fn write_frames(&self, outputs: Receiver<Output>, cache: &mut Cache) -> Result<()> {
        let mut has_lost_a_checkpoint = false;
        for output in outputs {
            let (stepped, state) = match output {
                Output::Frame(stepped, state) => (*stepped, state),
                Output::LastCheckpoint(file_number, state) => {
                    return match cache.add_checkpoint(file_number, state, &self.stop) {
                        Err(_) if self.is_stopping() => Ok(()),
                        saved => saved,
                    };
                }
                Output::MakeRoom => {
                    cache.make_room()?;
                    continue;
                }
                Output::Nothing => continue,
            };
            let BakedFrame { frame, file_number, usage, .. } = stepped;
            let mut warnings = stepped.stats.warnings.clone();
            cache.add(stepped).map_err(|error| error.within(format_args!("frame {frame}")))?;
            // The frames matter more, and are smaller, so the bake goes on without a checkpoint.
            let saved = state.map(|state| cache.add_checkpoint(file_number, state, &self.stop));
            if let Some(Err(cause)) = saved
                && !self.is_stopping()
                && !std::mem::replace(&mut has_lost_a_checkpoint, true)
            {
                warnings.push(format!("the bake goes on without this checkpoint: {cause}"));
            }
            let tracker = &mut self.status().tracker;
            tracker.set_usage(usage);
            tracker.frame_done(frame, &warnings, Instant::now());
        }
        Ok(())
    }
}
