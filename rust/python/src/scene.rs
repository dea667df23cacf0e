//! A shot's frames, and the files that describe one.

use std::path::PathBuf;

use pyo3::PyClass;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyMapping};
use smokewalk_bake::{self as bake, Space, Value};
use smokewalk_core::Body;

use crate::domain::{Domain, Estimate};
use crate::emitter::Emitter;
use crate::errors::{run, run_detached, run_interruptible};
use crate::objects::{Force, Guide, Obstacle, Outflow, Sink};
use crate::{convert, mesh};

/// The motion of the bake in `folder` at one of its scene frames, to guide another bake with.
#[pyclass(module = "smokewalk", frozen)]
pub struct GuideFlow(bake::GuideFlow);

#[pymethods]
impl GuideFlow {
    #[new]
    fn new(py: Python, folder: PathBuf, frame: i32) -> PyResult<Self> {
        run_detached(py, || bake::GuideFlow::read(&folder, frame).map(Self))
    }
}

/// The scene at the end of one frame. `settings` are animatable settings of the domain.
#[pyclass(module = "smokewalk", frozen)]
pub struct Frame(pub bake::Frame);

#[pymethods]
impl Frame {
    #[new]
    #[pyo3(
        signature = (
            *, emitters=None, obstacles=None, sinks=None, outflows=None, guides=None, forces=None,
            guide_flow=None, fps=None, gravity=None, **settings
        ),
        text_signature = "(*, emitters=(), obstacles=(), sinks=(), outflows=(), guides=(), \
            forces=(), guide_flow=None, fps=24.0, gravity=None, **settings)"
    )]
    #[expect(clippy::too_many_arguments, reason = "they are Python's keywords")]
    fn new(
        emitters: Option<&Bound<PyAny>>,
        obstacles: Option<&Bound<PyAny>>,
        sinks: Option<&Bound<PyAny>>,
        outflows: Option<&Bound<PyAny>>,
        guides: Option<&Bound<PyAny>>,
        forces: Option<&Bound<PyAny>>,
        guide_flow: Option<&GuideFlow>,
        fps: Option<&Bound<PyAny>>,
        gravity: Option<&Bound<PyAny>>,
        settings: Option<&Bound<PyDict>>,
    ) -> PyResult<Self> {
        let mut frame = run(|| {
            let fps = fps.map(|fps| convert::value("fps", fps)).transpose()?;
            let gravity = gravity.map(|g| convert::value("gravity", g)).transpose()?;
            let changes = convert::table(settings)?;
            // A frame does not know its domain yet, so its own vectors say whether it is 2D.
            let vector = gravity.iter().chain(changes.get("wind")).find_map(Value::as_array);
            let space = Space::with_axes(vector.map_or(3, Vec::len));
            bake::Frame::new(space, fps.as_ref(), gravity.as_ref(), changes)
        })?;
        frame.emitters = contents(emitters, |each: &Emitter| each.0.clone())?;
        frame.obstacles = contents(obstacles, |each: &Obstacle| each.0.clone())?;
        frame.sinks = contents(sinks, |each: &Sink| each.0.clone())?;
        frame.outflows = contents(outflows, |each: &Outflow| each.0.clone())?;
        frame.guides = contents(guides, |each: &Guide| each.0.clone())?;
        frame.forces = contents(forces, |each: &Force| each.0.clone())?;
        frame.guide_flow = guide_flow.map(|flow| flow.0.clone());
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

/// What each item of an iterable of one class holds.
fn contents<C: PyClass, T>(
    iterable: Option<&Bound<PyAny>>,
    content: impl Fn(&C) -> T,
) -> PyResult<Vec<T>> {
    let items = convert::items(iterable)?;
    items.iter().map(|item| Ok(content(&item.cast::<C>()?.borrow()))).collect()
}

/// A scene file or a job.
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
            let value = run(|| convert::override_value(&key, &object))?;
            changes.push((key, value));
        }
        run_interruptible(py, move |_| bake::Scene::load(&path, &changes).map(Self))
    }

    #[getter]
    fn domain(&self) -> Domain {
        Domain(self.0.domain().clone())
    }

    /// Return the scene at frame `number`.
    fn frame(&self, py: Python, number: i32) -> PyResult<Frame> {
        run_detached(py, || self.0.frame(number).map(Frame))
    }

    /// Return the memory and the disk that a bake needs, with any fire and colour counted.
    fn estimate(&self, py: Python) -> PyResult<Estimate> {
        run_detached(py, || self.0.estimate().map(Estimate::from))
    }
}
