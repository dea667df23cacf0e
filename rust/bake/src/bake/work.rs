//! The frame loop. One thread steps through the queued frames, and another writes them.
//!
//! Memory is bounded: the queue is short, and a frame is handed over only when the writer has
//! finished the last, so at most two exist.

use std::collections::BTreeSet;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;
use std::time::{Duration, Instant};

use rayon::ThreadPool;
use smokewalk_core as solver;

use super::{Engine, Shared, no_thread};
use crate::cache::{Cache, Stepped};
use crate::device::Choice;
use crate::error::{Error, Result, catch_panic};
use crate::{Extras, Frame, Progress, State};

/// A slow bake writes a checkpoint after this long, whatever its interval.
const MOST_TIME_AT_RISK: Duration = Duration::from_secs(60);

/// A frame, and the solver's state if a checkpoint is due.
type Output = (Stepped, Option<solver::State>);

impl Shared {
    /// Bakes the frames after the first `reused`, which left the solver as `restored`.
    pub(super) fn run(
        &self,
        mut cache: Cache,
        pool: &ThreadPool,
        choice: Choice,
        reused: usize,
        restored: Option<Engine>,
    ) {
        let outcome = catch_panic(|| {
            let (sender, receiver) = sync_channel(0);
            let step = || catch_panic(|| self.step_frames(pool, choice, reused, restored, sender));
            thread::scope(|scope| {
                let stepper = thread::Builder::new().name("smokewalk step".into());
                let stepper = stepper.spawn_scoped(scope, step).map_err(no_thread)?;
                let written = catch_panic(|| self.write_frames(receiver, &mut cache));
                self.stop();
                written.and(stepper.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
            })
        });
        let Progress { frames_done, frames_total, .. } =
            self.status().tracker.progress(Instant::now());
        let state = match outcome {
            Err(_) => State::Failed,
            Ok(()) if frames_done < frames_total => State::Cancelled,
            Ok(()) => State::Finished,
        };
        let error = outcome.and(catch_panic(|| cache.close(state))).err();

        self.stop();
        let mut status = self.status();
        status.queue.clear();
        let state = if error.is_some() { State::Failed } else { state };
        status.tracker.end(state, error, Instant::now());
        self.changed.notify_all();
    }

    fn step_frames(
        &self,
        pool: &ThreadPool,
        choice: Choice,
        reused: usize,
        mut engine: Option<Engine>,
        writer: SyncSender<Output>,
    ) -> Result<()> {
        let (task, domain) = (&self.task, &self.task.domain);
        let total = domain.frames().count();
        let interval = domain.settings().checkpoint_interval as usize;
        let (mut last_checkpoint, mut extras) = (Instant::now(), Extras::default());
        for (number, file_number) in domain.frames().zip(1..).skip(reused) {
            let Some(frame) = self.take_frame() else { break };
            let step = || {
                if file_number == reused + 1 && self.warns_of_time {
                    let frames = total - reused + if reused == 0 { task.pre_roll() } else { 0 };
                    let seconds = domain.step_seconds_on(&choice, &frame)?;
                    let warning = seconds.map(|step| domain.slowness(step, frames));
                    warning.into_iter().for_each(|warning| self.status().tracker.warn(warning));
                }
                task.check_room(&frame, &mut extras, engine.is_some())?;
                let engine = match &mut engine {
                    Some(engine) => engine,
                    none => none.insert(task.engine(&choice)?),
                };
                let stepped = self.step(engine, &frame, number, file_number)?;
                let is_due = interval > 0
                    && (file_number % interval == 0
                        || file_number == total
                        || last_checkpoint.elapsed() > MOST_TIME_AT_RISK);
                if is_due {
                    last_checkpoint = Instant::now();
                }
                Ok((stepped, is_due.then(|| engine.save()).transpose()?))
            };
            let output = match catch_panic(|| pool.install(step)) {
                Err(error) if error == Error::from(solver::Error::Cancelled) => break,
                output => output.map_err(|error| error.within(format_args!("frame {number}")))?,
            };
            if writer.send(output).is_err() {
                break;
            }
        }
        Ok(())
    }

    /// Makes a frame. The pre-roll counts as part of the first, so every checkpoint has it.
    fn step(
        &self,
        engine: &mut Engine,
        frame: &Frame,
        number: i32,
        file_number: usize,
    ) -> Result<Stepped> {
        let (task, domain) = (&self.task, &self.task.domain);
        let (inputs, mut warnings) = (task.inputs(number, frame)?, BTreeSet::new());
        if file_number == 1 && task.pre_roll() > 0 {
            engine.pre_roll(domain, frame, task.pre_roll(), &self.stop, |more| {
                warnings.extend(more);
                self.status().tracker.pre_roll_frame_done(Instant::now());
            })?;
        }
        let (snapshot, mut stats) = engine.step(domain, (number, frame), &self.stop)?;
        warnings.retain(|warning| !stats.warnings.contains(warning));
        stats.warnings.extend(warnings.into_iter().chain(snapshot.warning()));
        Ok(Stepped { file_number, frame: number, fps: frame.fps(), inputs, snapshot, stats })
    }

    fn write_frames(&self, outputs: Receiver<Output>, cache: &mut Cache) -> Result<()> {
        let mut has_lost_a_checkpoint = false;
        for (stepped, state) in outputs {
            let Stepped { frame, file_number, .. } = stepped;
            let mut warnings = stepped.stats.warnings.clone();
            cache.add(stepped).map_err(|error| error.within(format_args!("frame {frame}")))?;
            // The frames matter more, and are smaller, so the bake goes on without a checkpoint.
            let saved = state.map(|state| cache.add_checkpoint(file_number, &state, &self.stop));
            if let Some(Err(cause)) = saved
                && !self.is_stopping()
                && !std::mem::replace(&mut has_lost_a_checkpoint, true)
            {
                warnings.push(format!("the bake goes on without this checkpoint: {cause}"));
            }
            self.status().tracker.frame_done(frame, &warnings, Instant::now());
        }
        Ok(())
    }
}
