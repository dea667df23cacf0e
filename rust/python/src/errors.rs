//! Turns errors and panics into the package's exceptions.

use pyo3::prelude::*;
use smokewalk_bake::{Error, Result, catch_panic};

pyo3::import_exception!(smokewalk._errors, BakeError);
pyo3::import_exception!(smokewalk._errors, InputError);

pub fn exception(error: Error) -> PyErr {
    match error {
        Error::Input(message) => InputError::new_err(message),
        Error::Bake(message) => BakeError::new_err(message),
    }
}

/// Runs a quick job.
pub fn run<T>(job: impl FnOnce() -> Result<T>) -> PyResult<T> {
    catch_panic(job).map_err(exception)
}

/// Runs a slow job, and lets other Python threads run meanwhile.
pub fn run_detached<T: Send>(py: Python, job: impl FnOnce() -> Result<T> + Send) -> PyResult<T> {
    py.detach(|| catch_panic(job)).map_err(exception)
}

/// Formats an [`Error::Input`].
macro_rules! invalid {
    ($($message:tt)+) => { smokewalk_bake::Error::Input(format!($($message)+)) };
}
pub(crate) use invalid;
