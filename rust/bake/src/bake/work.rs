//! The frame loop. One thread steps through the queued frames, and another writes them.
//!
//! Memory is bounded: the queue is short, and a frame is handed over only when the writer has
//! finished the last, so at most two exist.

use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::thread;
use std::time::{Duration, Instant};

use rayon::ThreadPool;
use smokewalk_core::{self as solver, Simulation};

use super::{Shared, no_thread};
use crate::cache::{Cache, Stepped};
use crate::device::Choice;
use crate::error::{Result, catch_panic};
use crate::snapshot::Snapshot;
use crate::{Frame, Progress, State, fingerprint};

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
        restored: Option<Simulation>,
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
        mut simulation: Option<Simulation>,
        writer: SyncSender<Output>,
    ) -> Result<()> {
        let total = self.domain.frames().count();
        let interval = self.domain.settings().checkpoint_interval as usize;
        let mut last_checkpoint = Instant::now();
        for (number, file_number) in self.domain.frames().zip(1..).skip(reused) {
            let Some(frame) = self.take_frame() else { break };
            let step = || {
                if file_number == reused + 1 && self.warns_of_time {
                    let seconds = self.domain.step_seconds_on(&choice, &frame)?;
                    let warning = seconds.map(|step| self.domain.slowness(step, total - reused));
                    warning.into_iter().for_each(|warning| self.status().tracker.warn(warning));
                }
                let simulation = match &mut simulation {
                    Some(simulation) => simulation,
                    none => none.insert(self.domain.simulation(&choice)?),
                };
                let Some(stepped) = self.step(simulation, &frame, number, file_number)? else {
                    return Ok(None);
                };
                let is_due = interval > 0
                    && (file_number % interval == 0
                        || file_number == total
                        || last_checkpoint.elapsed() > MOST_TIME_AT_RISK);
                if is_due {
                    last_checkpoint = Instant::now();
                }
                Ok(Some((stepped, is_due.then(|| simulation.save()))))
            };
            let output = catch_panic(|| pool.install(step))
                .map_err(|error| error.within(format_args!("frame {number}")))?;
            if output.is_none_or(|output| writer.send(output).is_err()) {
                break;
            }
        }
        Ok(())
    }

    /// Simulates a frame, unless the bake is cancelled first.
    fn step(
        &self,
        simulation: &mut Simulation,
        frame: &Frame,
        number: i32,
        file_number: usize,
    ) -> Result<Option<Stepped>> {
        let mut stats = match simulation.advance(&frame.resolve(&self.domain)?, &self.stop) {
            Err(solver::Error::Cancelled) => return Ok(None),
            stats => stats?,
        };
        let settings = frame.domain_settings(&self.domain)?;
        let snapshot =
            Snapshot::of_simulation(simulation, settings.precision, settings.time_scale)?;
        stats.warnings.extend(snapshot.warning());
        let inputs = fingerprint::of_frame(&self.domain, frame)?;
        Ok(Some(Stepped { file_number, frame: number, fps: frame.fps(), inputs, snapshot, stats }))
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
