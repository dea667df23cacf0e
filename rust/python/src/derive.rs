//! `smokewalk.retime` and `smokewalk.loop`.

use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::PyMapping;
use smokewalk_bake::{DeriveOptions, Recipe};

use crate::arguments;
use crate::bake::{Bake, destination};
use crate::convert::brief;
use crate::errors::{InputError, run_interruptible};

/// Start to write the finished cache in `source` at another speed, and return the running bake.
#[pyfunction]
#[pyo3(signature = (source, cache_dir, speed, *, new_folder=true, resume=false, owner=None))]
pub fn retime(
    py: Python,
    #[pyo3(from_py_with = arguments::path)] source: PathBuf,
    #[pyo3(from_py_with = arguments::path)] cache_dir: PathBuf,
    speed: &Bound<PyAny>,
    #[pyo3(from_py_with = arguments::switch)] new_folder: bool,
    #[pyo3(from_py_with = arguments::switch)] resume: bool,
    owner: Option<String>,
) -> PyResult<Bake> {
    let recipe = Recipe::Retime { speed: keyframes(speed)? };
    start(py, (source, recipe), (cache_dir, new_folder), resume, owner)
}

/// Start to write a loop of the finished cache in `source`, and return the running bake.
#[pyfunction(name = "loop")]
#[pyo3(signature = (
    source, cache_dir, *, start=None, blend=None, new_folder=true, resume=false, owner=None
))]
#[expect(clippy::too_many_arguments, reason = "Python passes them by name")]
pub fn make_loop(
    py: Python,
    #[pyo3(from_py_with = arguments::path)] source: PathBuf,
    #[pyo3(from_py_with = arguments::path)] cache_dir: PathBuf,
    #[pyo3(from_py_with = arguments::optional_whole)] start: Option<i32>,
    #[pyo3(from_py_with = arguments::optional_whole)] blend: Option<i32>,
    #[pyo3(from_py_with = arguments::switch)] new_folder: bool,
    #[pyo3(from_py_with = arguments::switch)] resume: bool,
    owner: Option<String>,
) -> PyResult<Bake> {
    let recipe = Recipe::Loop { start, blend };
    self::start(py, (source, recipe), (cache_dir, new_folder), resume, owner)
}

fn start(
    py: Python,
    (source, recipe): (PathBuf, Recipe),
    (cache_dir, new_folder): (PathBuf, bool),
    resume: bool,
    owner: Option<String>,
) -> PyResult<Bake> {
    if resume && new_folder {
        return Err(InputError::new_err(
            "a new folder has nothing to resume. Give the earlier one, with new_folder=False",
        ));
    }
    run_interruptible(py, move |cancel| {
        let owner = owner.as_deref().unwrap_or_default();
        let options = DeriveOptions { resume, owner, cancel: Some(cancel) };
        let destination = destination(&cache_dir, new_folder);
        smokewalk_bake::Bake::derive(&source, &recipe, destination, options).map(Bake)
    })
}

/// Reads a number, or a mapping from frames to numbers.
fn keyframes(speed: &Bound<PyAny>) -> PyResult<Vec<(i32, f64)>> {
    let read = || match speed.cast::<PyMapping>() {
        Ok(keys) => (keys.items()?.iter())
            .map(|key| Ok((arguments::whole(&key.get_item(0)?)?, key.get_item(1)?.extract()?)))
            .collect(),
        Err(_) => Ok(vec![(0, speed.extract()?)]),
    };
    read().map_err(|_: PyErr| {
        InputError::new_err(format!(
            "speed must be a number, or a dictionary from whole frames to numbers such as \
             {{1: 1.0, 24: 0.25}}, not {}",
            brief(speed)
        ))
    })
}
