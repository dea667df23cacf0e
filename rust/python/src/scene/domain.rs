//! `smokewalk.Domain`, and what a bake of it will take.

use glam::IVec3;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyRange, PyTuple};
use smokewalk_bake::{Features, Space};
use smokewalk_core::{Block, Config, Extent, Grid, Scalar};

use super::Frame;
use crate::errors::{invalid, run, run_interruptible};
use crate::{arguments, convert, pool};

/// The difference of two indices then fits in 32 bits.
const FURTHEST_INDEX: f64 = 1e9;

/// The box that is simulated, from corner `low` to corner `high`, with the domain settings.
#[pyclass(module = "smokewalk", frozen)]
pub struct Domain(pub smokewalk_bake::Domain);

#[pymethods]
impl Domain {
    #[new]
    #[pyo3(signature = (low, high, **settings))]
    fn new(
        low: &Bound<PyAny>,
        high: &Bound<PyAny>,
        settings: Option<&Bound<PyDict>>,
    ) -> PyResult<Self> {
        run(|| {
            let (low, space) = convert::point("low", low, None)?;
            let (high, _) = convert::point("high", high, Some(space))?;
            let settings = convert::table(settings)?;
            smokewalk_bake::Domain::new(space, low.as_vec3(), high.as_vec3(), &settings).map(Self)
        })
    }

    #[getter]
    fn shape<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        shape(py, &self.0.grid())
    }

    #[getter]
    fn origin<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        origin(py, &self.0.grid())
    }

    #[getter]
    fn voxel_size(&self) -> f32 {
        self.0.grid().voxel_size
    }

    #[getter]
    fn frames<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyRange>> {
        let (first, last) = self.0.frames().into_inner();
        PyRange::new(py, first as isize, last as isize + 1)
    }

    #[getter]
    fn settings<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        convert::dictionary(py, &self.0.settings_table())
    }

    /// Return the memory and the disk that a bake needs, without taking any.
    #[pyo3(signature = (*, fire=false, color=false, sinks=false))]
    fn estimate(
        &self,
        #[pyo3(from_py_with = arguments::switch)] fire: bool,
        #[pyo3(from_py_with = arguments::switch)] color: bool,
        #[pyo3(from_py_with = arguments::switch)] sinks: bool,
    ) -> PyResult<Estimate> {
        let mut features = Features::default();
        features.sinks = sinks;
        if fire {
            features.insert(Scalar::Fuel);
        }
        if color {
            features.insert(Scalar::Red);
        }
        run(|| Ok(self.0.estimate_with(features).into()))
    }

    /// Time a few points of a pointwise step in `frame`. The cached method gives None.
    fn expected_step_seconds(&self, py: Python, frame: &Frame) -> PyResult<Option<f64>> {
        let (domain, frame) = (self.0.clone(), frame.0.clone());
        run_interruptible(py, move |_| pool::install(|| domain.expected_step_seconds(&frame)))
    }

    /// Return a sentence with the expected time of a pointwise bake. The cached method gives None.
    #[pyo3(signature = (frame, frames=None))]
    fn time_warning(
        &self,
        py: Python,
        frame: &Frame,
        #[pyo3(from_py_with = arguments::optional_whole)] frames: Option<usize>,
    ) -> PyResult<Option<String>> {
        let (domain, frame) = (self.0.clone(), frame.0.clone());
        run_interruptible(py, move |_| pool::install(|| domain.time_warning(&frame, frames)))
    }

    /// Return which voxels are solid in `frame`: inside an obstacle, or outside a room.
    fn solid<'py>(&self, py: Python<'py>, frame: &Frame) -> PyResult<Bound<'py, PyAny>> {
        let config = Config { extent: Extent::Dense, ..self.0.config() };
        let frame = run(|| frame.0.resolve(&self.0))?;
        let mask = run_interruptible(py, move |_| {
            pool::install(|| Ok(smokewalk_core::solid_voxels(&config, &frame)?))
        })?;
        convert::array(py, mask, self.0.space().shape(self.0.grid().dims))
    }

    fn __repr__(&self) -> String {
        let grid = self.0.grid();
        let sides: Vec<_> = self.0.space().shape(grid.dims).iter().map(usize::to_string).collect();
        format!("<Domain of {} voxels of {} m>", sides.join(" x "), grid.voxel_size)
    }
}

/// The room that a bake needs. Meshes are not counted.
#[pyclass(module = "smokewalk", frozen, get_all)]
#[derive(Debug)]
pub struct Estimate {
    memory_bytes: u64,
    machine_memory_bytes: Option<u64>,
    disk_bytes: u64,
    most_disk_bytes: u64,
    follows_smoke: bool,
}

impl From<smokewalk_bake::Estimate> for Estimate {
    fn from(estimate: smokewalk_bake::Estimate) -> Self {
        Self {
            memory_bytes: estimate.memory_bytes,
            machine_memory_bytes: estimate.machine_memory_bytes,
            disk_bytes: estimate.disk_bytes,
            most_disk_bytes: estimate.most_disk_bytes,
            follows_smoke: estimate.follows_smoke,
        }
    }
}

#[pymethods]
impl Estimate {
    fn __repr__(&self) -> String {
        format!("<{self:?}>")
    }
}

pub fn shape<'py>(py: Python<'py>, grid: &Grid) -> PyResult<Bound<'py, PyTuple>> {
    PyTuple::new(py, Space::of_grid(grid).shape(grid.dims))
}

/// The low and the high corner of a box of voxels, in metres or as indices.
pub type Corners<'py> = (Bound<'py, PyTuple>, Bound<'py, PyTuple>);

pub fn corners<'py>(py: Python<'py>, grid: &Grid, block: Block) -> PyResult<Corners<'py>> {
    let [low, high] = smokewalk_bake::corners_of(grid, block)
        .map(|corner| PyTuple::new(py, convert::flatten([corner], Space::of_grid(grid))));
    Ok((low?, high?))
}

/// The index of the first voxel of `block`, and one past its last.
pub fn indices<'py>(py: Python<'py>, grid: &Grid, block: Block) -> PyResult<Corners<'py>> {
    let [low, high] = [block.low, block.high].map(|index| match grid.planar {
        true => PyTuple::new(py, [index.x, index.z]),
        false => PyTuple::new(py, index.to_array()),
    });
    Ok((low?, high?))
}

/// The voxels from the index `low` up to `high`. One that is left out is that of `default`.
pub fn block(
    grid: &Grid,
    [low, high]: [Option<&Bound<PyAny>>; 2],
    default: Block,
) -> smokewalk_bake::Result<Block> {
    let index = |name, object: &Bound<PyAny>, depth| {
        let (point, _) = convert::point(name, object, Some(Space::of_grid(grid)))?;
        if point != point.round() || point.abs().max_element() > FURTHEST_INDEX {
            return Err(invalid!(
                "{name} must be the index of a voxel, in whole numbers, not {}",
                convert::brief(object)
            ));
        }
        let index = point.as_ivec3();
        Ok(if grid.planar { IVec3::new(index.x, depth, index.y) } else { index })
    };
    Ok(Block {
        low: low.map_or(Ok(default.low), |low| index("low", low, 0))?,
        high: high.map_or(Ok(default.high), |high| index("high", high, 1))?,
    })
}

pub fn origin<'py>(py: Python<'py>, grid: &Grid) -> PyResult<Bound<'py, PyTuple>> {
    PyTuple::new(py, convert::flatten([grid.extract(grid.origin)], Space::of_grid(grid)))
}
