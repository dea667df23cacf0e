//! The frame loop. The caller queues frames, one thread steps through them, and another writes.
//!
//! Memory is bounded: the queue is short, and a snapshot is handed over only when the writer has
//! finished the last, so at most two exist.

use std::collections::VecDeque;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use smokewalk_core::{self as solver, FrameStats};

use crate::cache::{self, Cache};
use crate::error::{Error, Result, catch_panic, invalid};
use crate::progress::Tracker;
use crate::snapshot::{self, Snapshot};
use crate::{Destination, Domain, Frame, Progress, State};

/// Enough that the solver need not wait for a caller that only looks in from a timer.
const QUEUE_LENGTH: usize = 3;

/// A bake that runs in the background. Dropping it cancels it, and waits for its threads.
pub struct Bake {
    shared: Arc<Shared>,
    folder: PathBuf,
    thread: Option<JoinHandle<()>>,
}

struct Shared {
    domain: Domain,
    status: Mutex<Status>,
    changed: Condvar,
    stop: AtomicBool,
}

struct Status {
    queue: VecDeque<solver::Frame>,
    to_submit: RangeInclusive<i32>,
    tracker: Tracker,
}

type Stepped = (i32, Snapshot, FrameStats);

impl Bake {
    /// Makes the cache, and starts the threads. They wait for frames.
    pub fn start(domain: Domain, destination: Destination) -> Result<Self> {
        domain.check_memory()?;
        snapshot::transform(domain.grid())?;
        let cache = Cache::create(destination, &domain)?;
        let folder = cache.folder().to_owned();
        let status = Mutex::new(Status {
            queue: VecDeque::new(),
            to_submit: domain.frames(),
            tracker: Tracker::new(domain.frames().count(), Instant::now()),
        });
        let shared =
            Arc::new(Shared { domain, status, changed: Condvar::new(), stop: false.into() });
        let worker = Arc::clone(&shared);
        let thread = thread::Builder::new().name("smokewalk".into());
        let thread = Some(thread.spawn(move || worker.run(cache)).map_err(no_thread)?);
        Ok(Self { shared, folder, thread })
    }

    /// The folder that holds the frames.
    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// Where a frame is written. File numbers count from 1 at the domain's first frame.
    pub fn frame_path(&self, file_number: usize) -> PathBuf {
        self.folder.join(cache::frame_name(file_number))
    }

    /// The frame to submit next, unless all are in or the bake is stopping.
    pub fn next_frame(&self) -> Option<i32> {
        self.shared.next_frame(&self.shared.status())
    }

    /// Whether there is a next frame, and [`Bake::submit`] would take it at once.
    pub fn wants_frame(&self) -> bool {
        let status = self.shared.status();
        self.shared.next_frame(&status).is_some() && status.queue.len() < QUEUE_LENGTH
    }

    /// Queues the next frame, and returns false if `timeout` passed with no room for it.
    ///
    /// A bake that has failed gives its error. One that was cancelled ignores the frame.
    pub fn submit(&self, frame: &Frame, timeout: Duration) -> Result<bool> {
        let frame = frame.resolve(&self.shared.domain)?;
        let full = |status: &Status| status.queue.len() >= QUEUE_LENGTH;
        let mut status = self.shared.wait_while(timeout, |s| full(s) && s.tracker.is_running());
        if let Some(error) = status.tracker.error() {
            return Err(error.clone());
        }
        if full(&status) {
            return Ok(false);
        }
        if status.to_submit.is_empty() {
            return Err(invalid!("every frame up to frame_end has been submitted already"));
        }
        if !self.shared.is_stopping() {
            status.to_submit.next();
            status.queue.push_back(frame);
            self.shared.changed.notify_all();
        }
        Ok(true)
    }

    /// How far the bake has come.
    pub fn progress(&self) -> Progress {
        self.shared.status().tracker.progress(Instant::now())
    }

    /// Waits for the bake to end, and returns whether it has. One that failed gives its error.
    pub fn wait(&self, timeout: Duration) -> Result<bool> {
        let status = self.shared.wait_while(timeout, |status| status.tracker.is_running());
        status.tracker.error().cloned().map_or(Ok(!status.tracker.is_running()), Err)
    }

    /// Asks the bake to stop, without waiting. Frames that have been simulated are still written.
    pub fn cancel(&self) {
        self.shared.stop();
    }
}

impl Drop for Bake {
    fn drop(&mut self) {
        self.cancel();
        if let Some(thread) = self.thread.take() {
            // The thread catches its own panics.
            let _ = thread.join();
        }
    }
}

impl Shared {
    fn run(&self, mut cache: Cache) {
        let outcome = catch_panic(|| {
            let (sender, receiver) = sync_channel(0);
            thread::scope(|scope| {
                let stepper = thread::Builder::new()
                    .name("smokewalk step".into())
                    .spawn_scoped(scope, || catch_panic(|| self.step_frames(sender)))
                    .map_err(no_thread)?;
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
        status.tracker.end(
            if error.is_some() { State::Failed } else { state },
            error,
            Instant::now(),
        );
        self.changed.notify_all();
    }

    fn step_frames(&self, writer: SyncSender<Stepped>) -> Result<()> {
        // A pool of its own, so that no thread stays behind in the host program.
        let pool = rayon::ThreadPoolBuilder::new().build().map_err(no_thread)?;
        let mut simulation = pool.install(|| self.domain.simulation())?;
        for number in self.domain.frames() {
            let Some(frame) = self.take_frame() else { break };
            let step = || {
                let mut stats = match simulation.advance(&frame, &self.stop) {
                    Err(solver::Error::Cancelled) => return Ok(None),
                    stats => stats?,
                };
                let snapshot = Snapshot::take(&simulation, self.domain.settings().precision)?;
                stats.warnings.extend(snapshot.warning());
                Ok(Some((number, snapshot, stats)))
            };
            let stepped = catch_panic(|| pool.install(step))
                .map_err(|error| error.within(format_args!("frame {number}")))?;
            if stepped.is_none_or(|stepped| writer.send(stepped).is_err()) {
                break;
            }
        }
        Ok(())
    }

    fn write_frames(&self, frames: Receiver<Stepped>, cache: &mut Cache) -> Result<()> {
        for (number, snapshot, stats) in frames {
            (cache.add(number, &snapshot, &stats))
                .map_err(|error| error.within(format_args!("frame {number}")))?;
            self.status().tracker.frame_done(number, &stats.warnings, Instant::now());
        }
        Ok(())
    }

    /// Waits for the caller's next frame, or for the order to stop.
    fn take_frame(&self) -> Option<solver::Frame> {
        let idle = |status: &mut Status| status.queue.is_empty() && !self.is_stopping();
        let status = self.changed.wait_while(self.status(), idle);
        let frame = status.unwrap_or_else(PoisonError::into_inner).queue.pop_front();
        self.changed.notify_all();
        frame.filter(|_| !self.is_stopping())
    }

    fn next_frame(&self, status: &Status) -> Option<i32> {
        status.to_submit.clone().next().filter(|_| !self.is_stopping())
    }

    fn stop(&self) {
        // Under the lock, so that a thread that is about to wait cannot miss it.
        let _status = self.status();
        self.stop.store(true, Ordering::Relaxed);
        self.changed.notify_all();
    }

    fn is_stopping(&self) -> bool {
        self.stop.load(Ordering::Relaxed)
    }

    fn status(&self) -> MutexGuard<'_, Status> {
        self.status.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn wait_while(
        &self,
        timeout: Duration,
        condition: impl Fn(&Status) -> bool,
    ) -> MutexGuard<'_, Status> {
        let waited = self.changed.wait_timeout_while(self.status(), timeout, |s| condition(s));
        waited.unwrap_or_else(PoisonError::into_inner).0
    }
}

fn no_thread(cause: impl std::fmt::Display) -> Error {
    Error::Bake(format!("cannot start a thread: {cause}"))
}
