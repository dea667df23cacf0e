//! `smokewalk.Bake`, its progress, and `smokewalk.Resume`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use pyo3::prelude::*;
use smokewalk_bake::{BakeOptions, Destination, Error, Result};

use crate::arguments;
use crate::cache::{file_number, state_name};
use crate::devices::by_name;
use crate::errors::{InputError, SIGNAL_INTERVAL, run_detached, run_interruptible};
use crate::scene::{Domain, Frame, Scene};

/// How far a bake had come at one moment.
#[pyclass(module = "smokewalk", frozen, get_all)]
#[derive(Debug)]
pub struct Progress {
    state: &'static str,
    frames_done: usize,
    frames_reused: usize,
    frames_total: usize,
    pre_roll_left: usize,
    seconds_elapsed: f64,
    seconds_left: Option<f64>,
    active_voxels: u64,
    memory_bytes: u64,
    device: String,
    device_counts: Option<BTreeMap<&'static str, u64>>,
    device_reason: Option<String>,
    warnings: Vec<String>,
    error: Option<String>,
}

#[pymethods]
impl Progress {
    fn __repr__(&self) -> String {
        format!("<Progress: {}, {} of {} frames>", self.state, self.frames_done, self.frames_total)
    }
}

/// Compares a scene with the bake in `folder`. Submit each `next_frame` until there is none.
#[pyclass(module = "smokewalk", frozen)]
pub struct Resume(Arc<Mutex<smokewalk_bake::Resume>>);

#[pymethods]
impl Resume {
    #[new]
    #[pyo3(signature = (domain, folder, *, upres_of=None, embers_of=None))]
    fn new(
        py: Python,
        domain: &Domain,
        #[pyo3(from_py_with = arguments::path)] folder: PathBuf,
        #[pyo3(from_py_with = arguments::optional_path)] upres_of: Option<PathBuf>,
        #[pyo3(from_py_with = arguments::optional_path)] embers_of: Option<PathBuf>,
    ) -> PyResult<Self> {
        let resume = run_detached(py, || match (&upres_of, &embers_of) {
            (Some(_), Some(_)) => Err(Error::Input("give upres_of or embers_of, not both".into())),
            (Some(base), None) => smokewalk_bake::Resume::of_upres(&domain.0, &folder, base),
            (None, Some(base)) => smokewalk_bake::Resume::of_embers(&domain.0, &folder, base),
            (None, None) => smokewalk_bake::Resume::new(&domain.0, &folder),
        })?;
        Ok(Self(Arc::new(resume.into())))
    }

    #[getter]
    fn folder(&self) -> PathBuf {
        lock(&self.0).folder().to_owned()
    }

    #[getter]
    fn next_frame(&self) -> Option<i32> {
        lock(&self.0).next_frame()
    }

    #[getter]
    fn first_changed(&self) -> Option<i32> {
        lock(&self.0).first_changed()
    }

    #[getter]
    fn replaces_frames(&self) -> bool {
        lock(&self.0).replaces_frames()
    }

    /// Compare the next frame with what was baked, and check its file.
    fn submit(&self, py: Python, frame: &Frame) -> PyResult<()> {
        let (resume, frame) = (Arc::clone(&self.0), frame.0.clone());
        run_interruptible(py, move |_| lock(&resume).submit(&frame))
    }
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A bake on its own thread. Submit each `next_frame` until there is none, then wait.
#[pyclass(module = "smokewalk", frozen)]
pub struct Bake(pub smokewalk_bake::Bake);

#[pymethods]
impl Bake {
    #[new]
    #[pyo3(signature = (
        domain, cache_dir, *, new_folder=true, resume=None, owner=None, time_warning=true,
        upres_of=None, embers_of=None, scene=None
    ))]
    #[expect(clippy::too_many_arguments, reason = "Python passes them by name")]
    fn new(
        py: Python,
        domain: &Domain,
        #[pyo3(from_py_with = arguments::path)] cache_dir: PathBuf,
        #[pyo3(from_py_with = arguments::switch)] new_folder: bool,
        resume: Option<&Resume>,
        owner: Option<String>,
        #[pyo3(from_py_with = arguments::switch)] time_warning: bool,
        #[pyo3(from_py_with = arguments::optional_path)] upres_of: Option<PathBuf>,
        #[pyo3(from_py_with = arguments::optional_path)] embers_of: Option<PathBuf>,
        scene: Option<Py<Scene>>,
    ) -> PyResult<Self> {
        let (domain, resume) = (domain.0.clone(), resume.map(|resume| lock(&resume.0).clone()));
        run_interruptible(py, move |cancel| {
            let destination = destination(&cache_dir, new_folder);
            let options = BakeOptions {
                resume: resume.as_ref(),
                owner: owner.as_deref(),
                has_warned_of_time: !time_warning,
                cancel: Some(cancel),
                machine: None,
                upres_of: upres_of.as_deref(),
                embers_of: embers_of.as_deref(),
                scene: scene.as_ref().map(|scene| &scene.get().0),
            };
            smokewalk_bake::Bake::start(domain, destination, options).map(Self)
        })
    }

    #[getter]
    fn folder(&self) -> &Path {
        self.0.folder()
    }

    /// Return where a frame is written. File numbers count from 1 at `frame_start`.
    fn frame_path(
        &self,
        #[pyo3(from_py_with = arguments::whole)] file_number: i64,
    ) -> PyResult<PathBuf> {
        Ok(self.0.frame_path(self::file_number(file_number)?))
    }

    #[getter]
    fn next_frame(&self) -> Option<i32> {
        self.0.next_frame()
    }

    #[getter]
    fn wants_frame(&self) -> bool {
        self.0.wants_frame()
    }

    /// Queue the next frame, waiting for room. Raises if the bake has failed.
    fn submit(&self, py: Python, frame: &Frame) -> PyResult<()> {
        retry(py, Duration::MAX, |timeout| self.0.submit(&frame.0, timeout)).map(drop)
    }

    /// Return at once, and never raise.
    fn progress(&self) -> Progress {
        let progress = self.0.progress();
        Progress {
            state: state_name(progress.state),
            frames_done: progress.frames_done,
            frames_reused: progress.frames_reused,
            frames_total: progress.frames_total,
            pre_roll_left: progress.pre_roll_left,
            seconds_elapsed: progress.elapsed.as_secs_f64(),
            seconds_left: progress.left.as_ref().map(Duration::as_secs_f64),
            active_voxels: progress.active_voxels,
            memory_bytes: progress.memory_bytes,
            device: progress.device,
            device_counts: progress.device_counts.map(by_name),
            device_reason: progress.device_reason,
            warnings: progress.warnings,
            error: progress.error.map(|error| error.to_string()),
        }
    }

    /// Wait for the bake to end, and return whether it has. Raises if it has failed.
    #[pyo3(signature = (timeout=None))]
    fn wait(&self, py: Python, timeout: Option<f64>) -> PyResult<bool> {
        if let (None, Some(frame)) = (timeout, self.0.next_frame()) {
            return Err(InputError::new_err(format!(
                "the wait would never end, as frame {frame} has not been submitted: submit every \
                 frame, or cancel"
            )));
        }
        let timeout =
            timeout.and_then(|seconds| Duration::try_from_secs_f64(seconds.max(0.0)).ok());
        retry(py, timeout.unwrap_or(Duration::MAX), |timeout| self.0.wait(timeout))
    }

    /// Ask the bake to stop, and return at once. Finished frames stay.
    fn cancel(&self) {
        self.0.cancel();
    }
}

pub fn destination(cache_dir: &Path, new_folder: bool) -> Destination<'_> {
    if new_folder { Destination::NewFolderIn(cache_dir) } else { Destination::Folder(cache_dir) }
}

/// Repeats a short wait until it succeeds or `timeout` has passed.
fn retry(
    py: Python,
    timeout: Duration,
    attempt: impl Fn(Duration) -> Result<bool> + Sync,
) -> PyResult<bool> {
    let started = Instant::now();
    loop {
        let left = timeout.saturating_sub(started.elapsed());
        let done = run_detached(py, || attempt(left.min(SIGNAL_INTERVAL)))?;
        py.check_signals()?;
        if done || left <= SIGNAL_INTERVAL {
            return Ok(done);
        }
    }
}
