//! The classes that describe a shot: its domain, its objects and its frames.

use std::path::PathBuf;
use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyMapping, PyRange};
use smokewalk_bake::settings::{DomainSettings, EmitterSettings, ObstacleSettings, Settings};
use smokewalk_bake::{self as bake, Object, Result};
use smokewalk_core::Body;

use crate::convert;
use crate::errors::{run, run_detached};
use crate::mesh::Mesh;

/// The box that is simulated, from corner `low` to corner `high`, with the domain settings.
#[pyclass(module = "smokewalk", frozen)]
pub struct Domain(pub bake::Domain);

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
            let (low, high) = (convert::point("low", low)?, convert::point("high", high)?);
            let settings = DomainSettings::default().with(&convert::table(settings)?)?;
            bake::Domain::new(low.as_vec3(), high.as_vec3(), settings).map(Self)
        })
    }

    #[getter]
    fn shape(&self) -> (usize, usize, usize) {
        self.0.grid().dims.into()
    }

    #[getter]
    fn origin(&self) -> (f32, f32, f32) {
        self.0.grid().origin.into()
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
        let settings = PyDict::new(py);
        for (name, value) in self.0.settings().to_table() {
            settings.set_item(name, convert::object(py, &value)?)?;
        }
        Ok(settings)
    }

    fn __repr__(&self) -> String {
        let ([x, y, z], size) = (self.0.grid().dims, self.0.grid().voxel_size);
        format!("<Domain of {x} x {y} x {z} voxels of {size} m>")
    }
}

/// A source of smoke at one moment. Its name, unique in a frame, links it across frames.
#[pyclass(module = "smokewalk", frozen)]
pub struct Emitter(Object<EmitterSettings>);

#[pymethods]
impl Emitter {
    #[new]
    #[pyo3(signature = (name, mesh, transform=None, **settings))]
    fn new(
        name: &str,
        mesh: &Mesh,
        transform: Option<&Bound<PyAny>>,
        settings: Option<&Bound<PyDict>>,
    ) -> PyResult<Self> {
        run(|| object("emitter", name, mesh, transform, settings).map(Self))
    }
}

/// A solid at one moment. Its name, unique in a frame, links it across frames.
#[pyclass(module = "smokewalk", frozen)]
pub struct Obstacle(Object<ObstacleSettings>);

#[pymethods]
impl Obstacle {
    #[new]
    #[pyo3(signature = (name, mesh, transform=None, **settings))]
    fn new(
        name: &str,
        mesh: &Mesh,
        transform: Option<&Bound<PyAny>>,
        settings: Option<&Bound<PyDict>>,
    ) -> PyResult<Self> {
        run(|| object("obstacle", name, mesh, transform, settings).map(Self))
    }
}

fn object<S: Settings>(
    role: &str,
    name: &str,
    mesh: &Mesh,
    transform: Option<&Bound<PyAny>>,
    settings: Option<&Bound<PyDict>>,
) -> Result<Object<S>> {
    let build = || -> Result<_> {
        let transform = convert::transform(transform)?;
        let body = Body { name: name.to_owned(), mesh: Arc::clone(&mesh.0), transform };
        Ok(Object { body, settings: S::default().with(&convert::table(settings)?)? })
    };
    build().map_err(|error| error.within(format_args!("{role} \"{name}\"")))
}

/// The scene at the end of one frame. `settings` are animatable settings of the domain.
#[pyclass(module = "smokewalk", frozen)]
pub struct Frame(pub bake::Frame);

#[pymethods]
impl Frame {
    #[new]
    #[pyo3(
        signature = (*, emitters=None, obstacles=None, fps=None, gravity=None, **settings),
        text_signature = "(*, emitters=(), obstacles=(), fps=24.0, gravity=None, **settings)"
    )]
    fn new(
        emitters: Option<&Bound<PyAny>>,
        obstacles: Option<&Bound<PyAny>>,
        fps: Option<&Bound<PyAny>>,
        gravity: Option<&Bound<PyAny>>,
        settings: Option<&Bound<PyDict>>,
    ) -> PyResult<Self> {
        let mut frame = run(|| {
            let fps = fps.map(|fps| convert::value("fps", fps)).transpose()?;
            let gravity = gravity.map(|g| convert::value("gravity", g)).transpose()?;
            bake::Frame::new(fps.as_ref(), gravity.as_ref(), convert::table(settings)?)
        })?;
        for emitter in convert::items(emitters)? {
            frame.emitters.push(emitter.cast::<Emitter>()?.get().0.clone());
        }
        for obstacle in convert::items(obstacles)? {
            frame.obstacles.push(obstacle.cast::<Obstacle>()?.get().0.clone());
        }
        Ok(Self(frame))
    }
}

/// A scene file, with its meshes loaded.
#[pyclass(module = "smokewalk", frozen)]
pub struct Scene(bake::Scene);

#[pymethods]
impl Scene {
    /// `overrides` maps keys such as "resolution" or "emitter.source.density" to values.
    #[staticmethod]
    #[pyo3(signature = (path, overrides=None))]
    fn load(py: Python, path: PathBuf, overrides: Option<&Bound<PyMapping>>) -> PyResult<Self> {
        let mut changes = Vec::new();
        for item in overrides.map(PyMappingMethods::items).transpose()?.into_iter().flatten() {
            let (key, object): (String, Bound<PyAny>) = item.extract()?;
            let value = run(|| convert::value(&key, &object))?;
            changes.push((key, value));
        }
        run_detached(py, || bake::Scene::load(&path, &changes).map(Self))
    }

    #[getter]
    fn domain(&self) -> Domain {
        Domain(self.0.domain().clone())
    }

    /// Return the scene at frame `number`.
    fn frame(&self, number: i32) -> PyResult<Frame> {
        run(|| self.0.frame(number).map(Frame))
    }
}
