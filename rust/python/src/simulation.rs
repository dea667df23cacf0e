//! `smokewalk.Simulation`, which is stepped by hand.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, PoisonError};

use glam::IVec3;
use pyo3::prelude::*;
use pyo3::types::PyCFunction;
use smokewalk_bake::device::{Choice, Machine};
use smokewalk_bake::{Result, read_simulation, regions_of};
use smokewalk_core::fields::Kind;
use smokewalk_core::{Block, Scalar};

use crate::devices::by_name;
use crate::errors::{run, run_detached, run_interruptible};
use crate::scene::domain::{self, Corners};
use crate::scene::{Domain, Frame};
use crate::{arguments, convert, pool};

/// What the solver did in one frame.
#[pyclass(module = "smokewalk", frozen, get_all)]
#[derive(Debug)]
pub struct FrameStats {
    substeps: u32,
    sweeps: u32,
    remaining_flux: f32,
    top_speed: f32,
    warnings: Vec<String>,
    device_counts: Option<BTreeMap<&'static str, u64>>,
}

#[pymethods]
impl FrameStats {
    fn __repr__(&self) -> String {
        format!("<{self:?}>")
    }
}

/// A simulation that is stepped by hand. Each read of a field makes a new array.
#[pyclass(module = "smokewalk", frozen)]
pub struct Simulation {
    domain: smokewalk_bake::Domain,
    choice: Choice,
    solver: Arc<Mutex<smokewalk_core::Simulation>>,
}

#[pymethods]
impl Simulation {
    #[new]
    fn new(py: Python, domain: &Domain) -> PyResult<Self> {
        let domain = domain.0.clone();
        run_interruptible(py, move |cancel| {
            pool::install(|| {
                let choice = Machine::this().choose(&domain, cancel)?;
                Ok(Self { solver: Arc::new(choice.simulation(&domain)?.into()), choice, domain })
            })
        })
    }

    #[getter]
    fn device(&self) -> &str {
        &self.choice.label
    }

    #[getter]
    fn device_reason(&self) -> Option<&str> {
        self.choice.reason.as_deref()
    }

    /// Advance to the end of `frame`. After Ctrl-C the frame is half done, and no more can follow.
    fn step(&self, py: Python, frame: &Frame) -> PyResult<FrameStats> {
        let (frame, solver) = (run(|| frame.0.resolve(&self.domain))?, Arc::clone(&self.solver));
        let (domain, choice) = (self.domain.clone(), self.choice.clone());
        let (stats, device_counts) = run_interruptible(py, move |cancel| {
            let solver = &mut *solver.lock().unwrap_or_else(PoisonError::into_inner);
            let before = choice.counts();
            let stats = pool::install(|| domain.advance(solver, &frame, cancel))?;
            Ok((stats, choice.counts().zip(before).map(|(now, then)| by_name(now.since(then)))))
        })?;
        Ok(FrameStats {
            substeps: stats.substeps,
            sweeps: stats.sweeps,
            remaining_flux: stats.remaining_flux,
            top_speed: stats.top_speed,
            warnings: stats.warnings,
            device_counts,
        })
    }

    #[getter]
    fn phase_seconds(&self, py: Python) -> PyResult<BTreeMap<&'static str, f64>> {
        self.with_solver(py, |solver| Ok(solver.phase_seconds().into()))
    }

    #[getter]
    fn active_voxels(&self, py: Python) -> PyResult<u64> {
        self.with_solver(py, |solver| Ok(solver.usage().active_voxels))
    }

    #[getter]
    fn memory_bytes(&self, py: Python) -> PyResult<u64> {
        self.with_solver(py, |solver| Ok(solver.usage().bytes))
    }

    #[getter]
    fn regions<'py>(&self, py: Python<'py>) -> PyResult<Vec<Corners<'py>>> {
        let regions = self.with_solver(py, |solver| Ok(regions_of(solver)))?;
        regions.into_iter().map(|block| domain::corners(py, &self.domain.grid(), block)).collect()
    }

    #[getter]
    fn index_bounds<'py>(&self, py: Python<'py>) -> PyResult<Option<Corners<'py>>> {
        self.bounds(py)?.map(|block| domain::indices(py, &self.domain.grid(), block)).transpose()
    }

    /// Return a grid from index `low` up to `high`, which by default hold all the smoke.
    #[pyo3(signature = (name, low=None, high=None))]
    fn read<'py>(
        &self,
        py: Python<'py>,
        #[pyo3(from_py_with = arguments::name)] name: String,
        low: Option<&Bound<PyAny>>,
        high: Option<&Bound<PyAny>>,
    ) -> PyResult<Bound<'py, PyAny>> {
        let grid = self.domain.grid();
        let empty = Block { low: IVec3::ZERO, high: IVec3::Y * i32::from(grid.planar) };
        let default = self.bounds(py)?.unwrap_or(empty);
        self.array(py, &name, run(|| domain::block(&grid, [low, high], default))?)
    }

    #[getter]
    fn color<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        self.array(py, "color", self.domain.grid().block())
    }

    #[getter]
    fn velocity<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        self.array(py, "velocity", self.domain.grid().block())
    }
}

impl Simulation {
    fn bounds(&self, py: Python) -> PyResult<Option<Block>> {
        self.with_solver(py, |solver| Ok(regions_of(solver).into_iter().reduce(Block::joined)))
    }

    fn array<'py>(&self, py: Python<'py>, name: &str, block: Block) -> PyResult<Bound<'py, PyAny>> {
        let (values, shape) =
            self.with_solver(py, |solver| read_simulation(solver, name, block))?;
        convert::array(py, values, shape)
    }

    /// Gives the class an attribute for each scalar in the table. One that is not in use reads as 0.
    pub fn add_scalars(py: Python) -> PyResult<()> {
        let property = py.import("builtins")?.getattr("property")?;
        for scalar in Scalar::ALL.into_iter().filter(|scalar| scalar.row().kind != Kind::Tint) {
            let getter = PyCFunction::new_closure(py, None, None, move |arguments, _| {
                let (own,): (PyRef<Self>,) = arguments.extract()?;
                let block = own.domain.grid().block();
                own.array(own.py(), scalar.row().name, block).map(Bound::unbind)
            })?;
            py.get_type::<Self>().setattr(scalar.row().name, property.call1((getter,))?)?;
        }
        Ok(())
    }

    /// Takes the lock only after letting go of the interpreter, so two threads cannot deadlock.
    fn with_solver<T: Send>(
        &self,
        py: Python,
        job: impl FnOnce(&mut smokewalk_core::Simulation) -> Result<T> + Send,
    ) -> PyResult<T> {
        run_detached(py, || {
            let solver = &mut *self.solver.lock().unwrap_or_else(PoisonError::into_inner);
            pool::install(|| job(solver))
        })
    }
}
