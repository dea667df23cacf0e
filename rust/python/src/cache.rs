//! Looking at, holding, copying and freeing a cache.

use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use pyo3::prelude::*;
use pyo3::types::{IntoPyDict, PyDict, PyRange, PyTuple};
use smokewalk_bake::{Recipe, State, Window};

use crate::arguments;
use crate::convert;
use crate::embers;
use crate::errors::{InputError, run, run_detached, run_interruptible};
use crate::live::Brick;
use crate::scene::{Domain, Frame, domain};

/// A cache as it was when `inspect` looked at it.
#[pyclass(module = "smokewalk", frozen)]
pub struct CacheInfo(Arc<smokewalk_bake::CacheInfo>);

#[pymethods]
impl CacheInfo {
    #[getter]
    fn folder(&self) -> &Path {
        self.0.folder()
    }

    #[getter]
    fn owner(&self) -> &str {
        self.0.owner()
    }

    #[getter]
    fn state(&self) -> &'static str {
        state_name(self.0.state())
    }

    #[getter]
    fn frames<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyRange>> {
        PyRange::new(py, self.0.frames().start as isize, self.0.frames().end as isize)
    }

    #[getter]
    fn frames_total(&self) -> usize {
        self.0.frames_total()
    }

    #[getter]
    fn fps(&self) -> Option<f32> {
        self.0.fps()
    }

    #[getter]
    fn checkpoints(&self) -> Vec<i32> {
        self.0.checkpoints()
    }

    #[getter]
    fn damaged(&self) -> Vec<i32> {
        self.0.damaged()
    }

    #[getter]
    fn disk_bytes(&self) -> u64 {
        self.0.disk_bytes()
    }

    #[getter]
    fn devices(&self) -> Vec<&str> {
        self.0.devices()
    }

    #[getter]
    fn solver_revisions(&self) -> Vec<u32> {
        self.0.solver_revisions()
    }

    #[getter]
    fn grids(&self, py: Python) -> PyResult<Vec<&'static str>> {
        run_detached(py, || Ok(self.0.grids().names()))
    }

    #[getter]
    fn device_reason(&self) -> Option<&str> {
        self.0.device_reason()
    }

    #[getter]
    fn warnings(&self) -> Vec<String> {
        self.0.warnings()
    }

    #[getter]
    fn shape<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        domain::shape(py, &self.0.grid())
    }

    #[getter]
    fn origin<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        domain::origin(py, &self.0.grid())
    }

    #[getter]
    fn voxel_size(&self) -> f32 {
        self.0.grid().voxel_size
    }

    /// Return the low and the high corner, in metres, of each box simulated in a scene frame.
    fn regions<'py>(
        &self,
        py: Python<'py>,
        #[pyo3(from_py_with = arguments::whole)] frame: i32,
    ) -> PyResult<Vec<domain::Corners<'py>>> {
        let regions = run(|| self.0.regions(frame))?;
        regions.into_iter().map(|block| domain::corners(py, &self.0.grid(), block)).collect()
    }

    #[getter]
    fn bounds<'py>(&self, py: Python<'py>) -> PyResult<Option<domain::Corners<'py>>> {
        self.0.bounds().map(|block| domain::corners(py, &self.0.grid(), block)).transpose()
    }

    #[getter]
    fn index_bounds<'py>(&self, py: Python<'py>) -> PyResult<Option<domain::Corners<'py>>> {
        self.0.bounds().map(|block| domain::indices(py, &self.0.grid(), block)).transpose()
    }

    /// Return how many of the finest voxels were simulated in a scene frame.
    fn active_voxels(&self, #[pyo3(from_py_with = arguments::whole)] frame: i32) -> PyResult<u64> {
        run(|| self.0.active_voxels(frame))
    }

    #[getter]
    fn upres_factor(&self) -> u32 {
        self.0.upres_factor()
    }

    /// Return whether this is an upres whose frames were all made from those that `base` has.
    fn is_upres_of(&self, base: &Self) -> bool {
        self.0.is_upres_of(&base.0)
    }

    #[getter]
    fn is_embers(&self) -> bool {
        self.0.is_embers()
    }

    /// Return whether these are embers whose frames were all made from those that `base` has.
    fn is_embers_of(&self, base: &Self) -> bool {
        self.0.is_embers_of(&base.0)
    }

    /// Return the embers of scene frame `number`, as an array for each attribute.
    fn embers<'py>(
        &self,
        py: Python<'py>,
        #[pyo3(from_py_with = arguments::whole)] number: i32,
    ) -> PyResult<Bound<'py, PyDict>> {
        embers::arrays(py, &run_detached(py, || self.0.embers(number))?, self.0.grid())
    }

    #[getter]
    fn recipe<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyDict>>> {
        self.0.recipe().map(|recipe| describe(py, recipe)).transpose()
    }

    /// Return whether this is a retime or a loop of `source`, with the frames that it has now.
    fn is_derived_from(&self, source: &Self) -> bool {
        self.0.is_derived_from(&source.0)
    }

    #[getter]
    fn settings<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        convert::dictionary(py, self.0.settings())
    }

    /// Return where a frame is. File numbers count from 1 at `frame_start`.
    fn frame_path(
        &self,
        #[pyo3(from_py_with = arguments::whole)] file_number: i64,
    ) -> PyResult<PathBuf> {
        Ok(self.0.frame_path(self::file_number(file_number)?))
    }

    /// Return the fixed settings, or "size", in which `domain` differs so that no frame fits it.
    fn differences(&self, domain: &Domain) -> Vec<&'static str> {
        self.0.differences(&domain.0)
    }

    /// Return whether scene frame `number` was baked from this very frame.
    fn matches(
        &self,
        py: Python,
        domain: &Domain,
        #[pyo3(from_py_with = arguments::whole)] number: i32,
        frame: &Frame,
    ) -> PyResult<bool> {
        run_detached(py, || self.0.matches(&domain.0, number, &frame.0))
    }

    /// Return a grid of scene frame `number`, in the domain's box or from index `low` up to `high`.
    #[pyo3(signature = (number, grid="density", low=None, high=None, *, step=1))]
    fn read<'py>(
        &self,
        py: Python<'py>,
        #[pyo3(from_py_with = arguments::whole)] number: i32,
        grid: &str,
        low: Option<&Bound<PyAny>>,
        high: Option<&Bound<PyAny>>,
        #[pyo3(from_py_with = arguments::whole)] step: usize,
    ) -> PyResult<Bound<'py, PyAny>> {
        let (info, name, grid) = (Arc::clone(&self.0), grid.to_lowercase(), self.0.grid());
        let window =
            run(|| Window::new(grid, domain::block(&grid, [low, high], grid.block())?, step))?;
        let (values, shape) =
            run_interruptible(py, move |_| info.voxels_in(number, &name, window))?;
        convert::array(py, values, shape)
    }

    /// Return the flames of scene frame `number` for a viewport, with the smoke round them.
    fn flame_bricks(
        &self,
        py: Python,
        #[pyo3(from_py_with = arguments::whole)] number: i32,
    ) -> PyResult<Vec<Py<Brick>>> {
        Brick::all(py, run_detached(py, || smokewalk_bake::flame_bricks(&self.0, number))?)
    }

    fn __repr__(&self) -> String {
        let (done, total) = (self.0.frames().len(), self.0.frames_total());
        format!("<CacheInfo: {}, {done} of {total} frames>", self.state())
    }
}

/// Keeps every process from freeing or replacing the bake in `folder`, until it is released.
#[pyclass(module = "smokewalk", frozen)]
pub struct Hold(Mutex<Option<smokewalk_bake::Hold>>);

#[pymethods]
impl Hold {
    #[new]
    fn new(py: Python, #[pyo3(from_py_with = arguments::path)] folder: PathBuf) -> PyResult<Self> {
        run_detached(py, || Ok(Self(Some(smokewalk_bake::Hold::new(&folder)).into())))
    }

    /// Let go of the bake. Dropping the hold does the same.
    fn release(&self) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).take();
    }
}

/// Return what the cache in `folder` holds, or None if there is no bake.
#[pyfunction]
pub fn inspect(
    py: Python,
    #[pyo3(from_py_with = arguments::path)] folder: PathBuf,
) -> PyResult<Option<CacheInfo>> {
    let info = run_detached(py, || smokewalk_bake::CacheInfo::read(&folder))?;
    Ok(info.map(|info| CacheInfo(info.into())))
}

/// Link or copy the bake in `folder` into a new folder inside `cache_dir`, and return that.
#[pyfunction]
#[pyo3(signature = (folder, cache_dir, owner=None))]
pub fn copy_bake(
    py: Python,
    #[pyo3(from_py_with = arguments::path)] folder: PathBuf,
    #[pyo3(from_py_with = arguments::path)] cache_dir: PathBuf,
    owner: Option<String>,
) -> PyResult<PathBuf> {
    run_interruptible(py, move |cancel| {
        smokewalk_bake::copy_bake(&folder, &cache_dir, owner.as_deref(), cancel)
    })
}

/// Delete the files of the bake in `folder`, and nothing else. Return the number of frames.
#[pyfunction]
pub fn free(
    py: Python,
    #[pyo3(from_py_with = arguments::path)] folder: PathBuf,
) -> PyResult<usize> {
    run_interruptible(py, move |_| smokewalk_bake::free(&folder))
}

pub fn file_number(number: i64) -> PyResult<usize> {
    (usize::try_from(number).ok().filter(|&number| number > 0))
        .ok_or_else(|| InputError::new_err(format!("file numbers start at 1, not {number}")))
}

pub fn state_name(state: State) -> &'static str {
    match state {
        State::Running => "running",
        State::Finished => "finished",
        State::Cancelled => "cancelled",
        State::Failed => "failed",
        State::Interrupted => "interrupted",
    }
}

/// The kind of a recipe, and the arguments that would make it again.
fn describe<'py>(py: Python<'py>, recipe: &Recipe) -> PyResult<Bound<'py, PyDict>> {
    let described = PyDict::new(py);
    described.set_item("kind", recipe.name())?;
    match recipe {
        Recipe::Retime { speed } => match speed[..] {
            [(_, constant)] => described.set_item("speed", constant)?,
            _ => described.set_item("speed", speed.iter().copied().into_py_dict(py)?)?,
        },
        Recipe::Loop { start, blend } => {
            described.set_item("start", start)?;
            described.set_item("blend", blend)?;
        }
    }
    Ok(described)
}
