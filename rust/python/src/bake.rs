//! `smokewalk.Bake`, its progress, and `smokewalk.free`.

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use pyo3::prelude::*;
use smokewalk_bake::{Destination, Result, State};

use crate::errors::{InputError, run_detached};
use crate::scene::{Domain, Frame};

/// How often a wait returns to the interpreter, so that Ctrl-C is seen.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);

/// How far a bake had come at one moment.
#[pyclass(module = "smokewalk", frozen, get_all)]
#[derive(Debug)]
pub struct Progress {
    state: &'static str,
    frames_done: usize,
    frames_total: usize,
    seconds_elapsed: f64,
    seconds_left: Option<f64>,
    warnings: Vec<String>,
    error: Option<String>,
}

#[pymethods]
impl Progress {
    fn __repr__(&self) -> String {
        format!("<Progress: {}, {} of {} frames>", self.state, self.frames_done, self.frames_total)
    }
}

/// A bake on its own thread. Submit every frame of `domain.frames` in order, then wait.
#[pyclass(module = "smokewalk", frozen)]
pub struct Bake(smokewalk_bake::Bake);

#[pymethods]
impl Bake {
    #[new]
    #[pyo3(signature = (domain, cache_dir, *, new_folder=true))]
    fn new(py: Python, domain: &Domain, cache_dir: PathBuf, new_folder: bool) -> PyResult<Self> {
        let destination = match new_folder {
            true => Destination::NewFolderIn(&cache_dir),
            false => Destination::Folder(&cache_dir),
        };
        run_detached(py, || smokewalk_bake::Bake::start(domain.0.clone(), destination).map(Self))
    }

    #[getter]
    fn folder(&self) -> &Path {
        self.0.folder()
    }

    /// Return where a frame is written. File numbers count from 1 at `frame_start`.
    fn frame_path(&self, file_number: i64) -> PyResult<PathBuf> {
        match usize::try_from(file_number) {
            Ok(number @ 1..) => Ok(self.0.frame_path(number)),
            _ => Err(InputError::new_err(format!("file numbers start at 1, not {file_number}"))),
        }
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
            state: match progress.state {
                State::Running => "running",
                State::Finished => "finished",
                State::Cancelled => "cancelled",
                State::Failed => "failed",
            },
            frames_done: progress.frames_done,
            frames_total: progress.frames_total,
            seconds_elapsed: progress.elapsed.as_secs_f64(),
            seconds_left: progress.left.as_ref().map(Duration::as_secs_f64),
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

/// Delete the files of the bake in `folder`, and nothing else. Return the number of frames.
#[pyfunction]
pub fn free(py: Python, folder: PathBuf) -> PyResult<usize> {
    run_detached(py, || smokewalk_bake::free(&folder))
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
