//! The classes that describe a shot: its objects and its frames.

use std::path::PathBuf;
use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyMapping};
use smokewalk_bake::settings::{EmitterSettings, ObstacleSettings, Settings, SinkSettings};
use smokewalk_bake::{self as bake, Object, Result, Space, Value};
use smokewalk_core::{Body, Place};

use crate::convert;
use crate::domain::Domain;
use crate::errors::{run, run_interruptible};
use crate::mesh::{self, Mesh};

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

/// Draws air in at one moment, or with a negative strength blows it out. With no mesh it is a
/// point, at the transform's translation.
#[pyclass(module = "smokewalk", frozen)]
pub struct Sink(bake::Sink);

#[pymethods]
impl Sink {
    #[new]
    #[pyo3(signature = (name, mesh=None, transform=None, **settings))]
    fn new(
        name: &str,
        mesh: Option<&Mesh>,
        transform: Option<&Bound<PyAny>>,
        settings: Option<&Bound<PyDict>>,
    ) -> PyResult<Self> {
        let point = || -> Result<_> {
            let position = convert::transform(transform, None)?.translation.into();
            let settings = SinkSettings::default().with(&convert::table(settings)?)?;
            Ok(bake::Sink { place: Place::Point { name: name.to_owned(), position }, settings })
        };
        let sink = || match mesh {
            Some(mesh) => object("sink", name, mesh, transform, settings)
                .map(|Object { body, settings }| bake::Sink { place: Place::Body(body), settings }),
            None => point().map_err(|error| error.within(format_args!("sink \"{name}\""))),
        };
        run(sink).map(Self)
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
        let space = Space::of_mesh(&mesh.0);
        let transform = convert::transform(transform, Some(space))?;
        let body = Body { name: name.to_owned(), mesh: Arc::clone(&mesh.0), transform };
        let settings = S::default().with(&space.widen_all(&convert::table(settings)?)?)?;
        Ok(Object { body, settings })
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
        signature = (*, emitters=None, obstacles=None, sinks=None, fps=None, gravity=None, **settings),
        text_signature = "(*, emitters=(), obstacles=(), sinks=(), fps=24.0, gravity=None, **settings)"
    )]
    fn new(
        emitters: Option<&Bound<PyAny>>,
        obstacles: Option<&Bound<PyAny>>,
        sinks: Option<&Bound<PyAny>>,
        fps: Option<&Bound<PyAny>>,
        gravity: Option<&Bound<PyAny>>,
        settings: Option<&Bound<PyDict>>,
    ) -> PyResult<Self> {
        let mut frame = run(|| {
            let fps = fps.map(|fps| convert::value("fps", fps)).transpose()?;
            let gravity = gravity.map(|g| convert::value("gravity", g)).transpose()?;
            let changes = convert::table(settings)?;
            // A frame does not know its domain yet, so its own vectors say whether it is 2D.
            let vector = gravity.iter().chain(changes.values()).find_map(Value::as_array);
            let space = Space::with_axes(vector.map_or(3, Vec::len));
            bake::Frame::new(space, fps.as_ref(), gravity.as_ref(), changes)
        })?;
        for emitter in convert::items(emitters)? {
            frame.emitters.push(emitter.cast::<Emitter>()?.get().0.clone());
        }
        for obstacle in convert::items(obstacles)? {
            frame.obstacles.push(obstacle.cast::<Obstacle>()?.get().0.clone());
        }
        for sink in convert::items(sinks)? {
            frame.sinks.push(sink.cast::<Sink>()?.get().0.clone());
        }
        Ok(Self(frame))
    }

    #[getter]
    fn fps(&self) -> f32 {
        self.0.fps()
    }

    #[getter]
    fn obstacles<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<Vec<(Bound<'py, PyAny>, Bound<'py, PyAny>)>> {
        let arrays = |Body { mesh, transform, .. }: &Body| {
            Ok((mesh::vertex_array(py, mesh, *transform)?, mesh::element_array(py, mesh)?))
        };
        self.0.active_obstacles().map(|obstacle| arrays(&obstacle.body)).collect()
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
        run_interruptible(py, move |_| bake::Scene::load(&path, &changes).map(Self))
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
