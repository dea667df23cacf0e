//! Runs jobs for Python: errors and panics become the package's exceptions, and Ctrl-C is heard.

use std::cell::RefCell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use pyo3::exceptions::PyException;
use pyo3::prelude::*;
use smokewalk_bake::{Error, Result, catch_panic};

pyo3::import_exception!(smokewalk._errors, BakeError);
pyo3::import_exception!(smokewalk._errors, InputError);
pyo3::import_exception!(smokewalk._errors, InUseError);

/// How often a wait returns to the interpreter, so that Ctrl-C is seen.
pub const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);
/// How long an interrupted job is given to stop.
const GRACE: Duration = Duration::from_millis(700);

pub fn exception(error: Error) -> PyErr {
    match error {
        Error::Input(message) => InputError::new_err(message),
        Error::Bake(message) | Error::NoRoom(message) | Error::Device(message) => {
            BakeError::new_err(message)
        }
        Error::InUse(message) => InUseError::new_err(message),
    }
}

thread_local! {
    /// A Ctrl-C that came while [`run`]'s job was calling Python.
    static INTERRUPTION: RefCell<Option<PyErr>> = const { RefCell::new(None) };
}

/// The text of an exception, for a refusal. A Ctrl-C is kept, and [`run`] raises it instead.
pub fn cause(error: PyErr) -> String {
    Python::attach(|py| {
        let text = error.value(py).to_string();
        if !error.is_instance_of::<PyException>(py) {
            INTERRUPTION.set(Some(error));
        }
        text
    })
}

/// Runs a quick job.
pub fn run<T>(job: impl FnOnce() -> Result<T>) -> PyResult<T> {
    let outcome = catch_panic(job);
    INTERRUPTION.take().map_or_else(|| outcome.map_err(exception), Err)
}

/// Runs a slow job, and lets other Python threads run meanwhile.
pub fn run_detached<T: Send>(py: Python, job: impl FnOnce() -> Result<T> + Send) -> PyResult<T> {
    py.detach(|| catch_panic(job)).map_err(exception)
}

/// Runs a job that may take long on a thread of its own, so that Ctrl-C can end the wait.
///
/// The job's flag is then set. One that does not look at it is left to finish by itself.
pub fn run_interruptible<T: Send + 'static>(
    py: Python,
    job: impl FnOnce(&AtomicBool) -> Result<T> + Send + 'static,
) -> PyResult<T> {
    let (cancel, (sender, mut receiver)) = (Arc::new(AtomicBool::new(false)), channel());
    let flag = Arc::clone(&cancel);
    let work = move || drop(sender.send(catch_panic(|| job(&flag))));
    let no_thread = |cause: String| BakeError::new_err(format!("cannot run a thread: {cause}"));
    std::thread::Builder::new().spawn(work).map_err(|cause| no_thread(cause.to_string()))?;
    let mut wait = |timeout| {
        let receiver = &mut receiver;
        py.detach(move || receiver.recv_timeout(timeout))
    };
    loop {
        match wait(SIGNAL_INTERVAL) {
            Ok(outcome) => return outcome.map_err(exception),
            Err(RecvTimeoutError::Timeout) => py.check_signals().inspect_err(|_| {
                cancel.store(true, Ordering::Relaxed);
                drop(wait(GRACE));
            })?,
            Err(cause) => return Err(no_thread(cause.to_string())),
        }
    }
}

/// Formats an [`Error::Input`].
macro_rules! invalid {
    ($($message:tt)+) => { smokewalk_bake::Error::Input(format!($($message)+)) };
}
pub(crate) use invalid;
