//! `smokewalk.LiveSimulation`, which steps on a thread of its own, and the bricks that it gives.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use pyo3::prelude::*;
use smokewalk_bake::{CHANNELS, Live, Result, catch_panic};

use crate::errors::{SIGNAL_INTERVAL, exception, invalid, run_detached};
use crate::scene::{Domain, Frame};
use crate::{arguments, convert, pool};

/// A box of smoke and fire, laid out for a 3D texture.
#[pyclass(module = "smokewalk", frozen, get_all)]
pub struct Brick {
    low: (f32, f32, f32),
    high: (f32, f32, f32),
    values: Py<PyAny>,
    tints: Option<Py<PyAny>>,
}

impl Brick {
    pub fn all(py: Python, bricks: Vec<smokewalk_bake::Brick>) -> PyResult<Vec<Py<Self>>> {
        let convert = |smokewalk_bake::Brick { corners, dims: [x, y, z], values, tints }| {
            let array = |cells| convert::array(py, cells, [x, y, z, CHANNELS]).map(Bound::unbind);
            let [low, high] = corners.map(Into::into);
            let (values, tints) = (array(values)?, tints.map(array).transpose()?);
            Py::new(py, Self { low, high, values, tints })
        };
        bricks.into_iter().map(convert).collect()
    }
}

/// What one frame of a live simulation gave.
#[pyclass(module = "smokewalk", frozen, get_all)]
pub struct LiveFrame {
    bricks: Vec<Py<Brick>>,
    seconds: f64,
    active_voxels: u64,
    warnings: Vec<String>,
}

/// A frame that is being simulated. Dropping it cancels that.
struct Pending {
    outcome: Receiver<Result<smokewalk_bake::LiveFrame>>,
    cancel: Arc<AtomicBool>,
}

impl Drop for Pending {
    fn drop(&mut self) {
        self.cancel.store(true, Ordering::Relaxed);
    }
}

/// A simulation for a viewport. Its domain may change between two frames, and its smoke stays.
#[pyclass(module = "smokewalk", frozen)]
#[derive(Default)]
pub struct LiveSimulation {
    live: Arc<Mutex<Live>>,
    pending: Mutex<Option<Pending>>,
}

#[pymethods]
impl LiveSimulation {
    #[new]
    fn new() -> Self {
        Self::default()
    }

    /// Start to simulate `frame`, and return at once. After a `cut`, bodies jump to their places.
    #[pyo3(signature = (domain, frame, *, cut=false))]
    fn submit(
        &self,
        py: Python,
        domain: &Domain,
        frame: &Frame,
        #[pyo3(from_py_with = arguments::switch)] cut: bool,
    ) -> PyResult<()> {
        let (domain, frame, live) = (domain.0.clone(), frame.0.clone(), Arc::clone(&self.live));
        run_detached(py, || {
            let mut pending = lock(&self.pending);
            if pending.is_some() {
                return Err(invalid!("the last frame has not been collected. Call result first"));
            }
            let (cancel, (sender, outcome)) = (Arc::new(AtomicBool::new(false)), channel());
            let flag = Arc::clone(&cancel);
            let advance = move || {
                let live = &mut *lock(&live);
                pool::install(|| live.advance(&domain, &frame, cut, &flag))
            };
            let work = move || drop(sender.send(catch_panic(advance)));
            std::thread::Builder::new().spawn(work).map_err(pool::no_thread)?;
            *pending = Some(Pending { outcome, cancel });
            Ok(())
        })
    }

    /// Return the submitted frame, once. Without `wait`, return None while it is being simulated.
    #[pyo3(signature = (*, wait=true))]
    fn result(
        &self,
        py: Python,
        #[pyo3(from_py_with = arguments::switch)] wait: bool,
    ) -> PyResult<Option<LiveFrame>> {
        let timeout = if wait { SIGNAL_INTERVAL } else { Duration::ZERO };
        loop {
            match py.detach(|| self.receive(timeout)) {
                Some(outcome) => {
                    let smokewalk_bake::LiveFrame { bricks, seconds, active_voxels, warnings } =
                        outcome.map_err(exception)?;
                    let bricks = Brick::all(py, bricks)?;
                    return Ok(Some(LiveFrame { bricks, seconds, active_voxels, warnings }));
                }
                None if wait => py.check_signals()?,
                None => return Ok(None),
            }
        }
    }

    /// Give up any submitted frame, and remove all the smoke.
    fn clear(&self, py: Python) -> PyResult<()> {
        run_detached(py, || {
            if let Some(pending) = lock(&self.pending).take() {
                pending.cancel.store(true, Ordering::Relaxed);
                drop(pending.outcome.recv());
            }
            lock(&self.live).clear();
            Ok(())
        })
    }
}

impl LiveSimulation {
    /// Gives nothing if the frame is not done within `timeout`.
    fn receive(&self, timeout: Duration) -> Option<Result<smokewalk_bake::LiveFrame>> {
        let mut pending = lock(&self.pending);
        let outcome = match pending.as_ref().map(|own| own.outcome.recv_timeout(timeout)) {
            None => Err(invalid!("there is no frame to collect. Call submit first")),
            Some(Ok(outcome)) => outcome,
            Some(Err(RecvTimeoutError::Timeout)) => return None,
            Some(Err(cause)) => Err(pool::no_thread(cause)),
        };
        *pending = None;
        Some(outcome)
    }
}

/// Take it only after letting go of the interpreter, so that two threads cannot deadlock.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
