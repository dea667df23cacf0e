//! A bake as its caller sees it: a queue of frames, and progress. The threads are in `work`.

mod derived;
mod embers;
mod open;
mod progress;
mod resume;
mod task;
mod upres;
mod work;

use std::collections::VecDeque;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

pub use self::derived::DeriveOptions;
use self::open::open_cache;
pub use self::progress::Progress;
use self::progress::ProgressTracker;
pub use self::resume::Resume;
use self::task::{Engine, SceneSummary, Task};
use self::work::{LoopState, Writer};
use crate::cache::files::Kind;
use crate::cache::{self, Cache, Pass, lock_source};
use crate::device::Machine;
use crate::error::{Error, Result, invalid};
use crate::{Destination, Domain, Frame, Scene};

/// Enough that the solver need not wait for a caller that only looks in from a timer.
const QUEUE_LENGTH: usize = 3;

/// How a bake starts.
#[derive(Clone, Copy, Debug, Default)]
pub struct BakeOptions<'a> {
    /// A finished comparison with the bake to go on from.
    pub resume: Option<&'a Resume>,
    /// Any text by which the caller can know the bake again. A resumed one keeps its own if not.
    pub owner: Option<&'a str>,
    /// Whether the caller has shown [`Domain::time_warning`], which is otherwise a warning.
    pub has_warned_of_time: bool,
    /// Stops [`Bake::start`] itself, which may read a checkpoint and copy frames.
    pub cancel: Option<&'a AtomicBool>,
    /// The devices to choose from, if not those of this machine.
    pub machine: Option<&'a Machine>,
    /// A finished bake of the same domain and frames, to refine instead of simulating.
    pub upres_of: Option<&'a Path>,
    /// A finished bake of the same domain and frames, to make embers from instead of simulating.
    pub embers_of: Option<&'a Path>,
    /// The scene whose frames will be submitted. All of them are then checked before the start.
    pub scene: Option<&'a Scene>,
}

impl<'a> BakeOptions<'a> {
    /// The finished bake that it is made from, if there is one.
    fn base(&self) -> Result<Option<(&'a Path, Pass)>> {
        match (self.upres_of, self.embers_of) {
            (Some(_), Some(_)) => Err(invalid!("give upres_of or embers_of, not both")),
            (Some(base), None) => Ok(Some((base, Pass::Upres))),
            (None, embers) => Ok(embers.map(|base| (base, Pass::Embers))),
        }
    }
}

/// A bake that runs in the background. Dropping it cancels it, and waits for its threads.
///
/// A bake that it was to replace is left whole if it ends on a bad input, or is dropped unfinished.
pub struct Bake {
    shared: Arc<Shared>,
    folder: PathBuf,
    frame_kind: Kind,
    thread: Option<JoinHandle<()>>,
}

struct Shared {
    /// What the submitted frames are for. A retime or a loop takes none.
    task: Option<Arc<Task>>,
    status: Mutex<Status>,
    changed: Condvar,
    stop: AtomicBool,
}

struct Status {
    queue: VecDeque<Frame>,
    to_submit: RangeInclusive<i32>,
    tracker: ProgressTracker,
    /// Whether the frame that was submitted last was refused.
    is_refused: bool,
    /// Whether the caller has asked it to stop.
    is_cancelled: bool,
}

impl Bake {
    /// Chooses the device, makes the cache, and starts the threads. They wait for frames.
    pub fn start(domain: Domain, destination: Destination, options: BakeOptions) -> Result<Self> {
        let base = options.base()?;
        let base_lock =
            base.map(|(base, pass)| lock_source(base, destination, pass.name())).transpose()?;
        let task = Task::new(&domain, base, options.resume.map(Resume::defaults))?;
        let inherited_settings_warning = task.inherited_settings_warning(&domain);
        let domain = &task.domain;
        // A pool of its own, so that no thread stays behind in the host program.
        let pool = rayon::ThreadPoolBuilder::new().build().map_err(no_thread)?;
        let never = AtomicBool::new(false);
        let cancel = options.cancel.unwrap_or(&never);
        let machine = options.machine.unwrap_or(Machine::this());
        let choice = pool.install(|| task.choose(machine, cancel));
        // The device closes with the bake, and leaves its memory to the renderer.
        machine.release();
        let choice = choice?;
        let compared = options.resume.map_or(0, Resume::unchanged);
        let summary = options.scene.map(|scene| task.check_scene(scene, compared, cancel));
        let SceneSummary { features, guides } = summary.transpose()?.unwrap_or_default();
        let (mut cache, start) =
            pool.install(|| open_cache(destination, &task, &choice, &options, &guides, cancel))?;
        (cache.base_lock, cache.is_checked) = (base_lock, options.scene.is_some());

        let reused = start.frames_reused;
        let mut tracker = ProgressTracker::new(reused, domain.frames().count(), Instant::now());
        tracker.set_device(&choice);
        tracker.set_pre_roll(if reused == 0 { task.pre_roll() } else { 0 });
        cache.warnings().take(reused).for_each(|(frame, list)| tracker.warn_at(frame, list));
        let warnings = start
            .solver_warning
            .into_iter()
            .chain(inherited_settings_warning)
            .chain(start.warnings);
        warnings.for_each(|warning| tracker.warn(warning));
        let grids = start.grids | task.grids(features);
        let loop_state = LoopState { engine: start.engine, grids, report: cache.report(reused) };
        let frames = domain.frames().start() + reused as i32..=*domain.frames().end();
        let warns_of_time = !options.has_warned_of_time && task.base.is_none();
        let task = Arc::new(task);
        Self::spawn(Some(Arc::clone(&task)), frames, tracker, cache, move |shared, writer| {
            shared.step_frames((&task, warns_of_time), &pool, choice, reused, loop_state, writer)
        })
    }

    /// Starts the threads. `make_frames` runs on one, and hands its frames to the other.
    fn spawn(
        task: Option<Arc<Task>>,
        to_submit: RangeInclusive<i32>,
        tracker: ProgressTracker,
        cache: Cache,
        make_frames: impl FnOnce(&Shared, Writer) -> Result<()> + Send + 'static,
    ) -> Result<Self> {
        let queue = VecDeque::new();
        let status = Status { queue, to_submit, tracker, is_refused: false, is_cancelled: false };
        let shared = Arc::new(Shared {
            task,
            status: status.into(),
            changed: Condvar::new(),
            stop: false.into(),
        });
        let (worker, folder) = (Arc::clone(&shared), cache.folder().to_owned());
        let frame_kind = cache.manifest().frame_kind();
        let work = move || worker.run(cache, make_frames);
        let thread = thread::Builder::new().name("smokewalk".into()).spawn(work);
        Ok(Self { shared, folder, frame_kind, thread: Some(thread.map_err(no_thread)?) })
    }

    /// The folder that holds the frames.
    pub fn folder(&self) -> &Path {
        &self.folder
    }

    /// Where a frame is written. File numbers count from 1 at the domain's first frame.
    pub fn frame_path(&self, file_number: usize) -> PathBuf {
        self.folder.join(self.frame_kind.name(file_number))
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
        let frame = self.checked(frame);
        self.shared.status().is_refused = frame.is_err();
        let frame = frame?;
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

    fn checked(&self, frame: &Frame) -> Result<Frame> {
        let Some(Task { domain, defaults, .. }) = self.shared.task.as_deref() else {
            return Err(invalid!("a retime or a loop takes no frames: just wait for it"));
        };
        frame.check(domain)?;
        for guide in frame.guide_flow.iter().flat_map(|flow| flow.sources()) {
            cache::replace::check_keeps_input(&self.folder, guide, "the guide")?;
        }
        defaults.frame(frame)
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
        self.shared.status().is_cancelled = true;
        self.shared.stop();
    }
}

impl Drop for Bake {
    fn drop(&mut self) {
        self.shared.stop();
        if let Some(thread) = self.thread.take() {
            // The thread catches its own panics.
            let _ = thread.join();
        }
    }
}

impl Shared {
    /// Waits for the caller's next frame, or for the order to stop.
    fn take_frame(&self) -> Option<Frame> {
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
