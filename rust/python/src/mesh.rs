//! `smokewalk.Mesh`.

use std::path::PathBuf;
use std::sync::Arc;

use glam::DVec3;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use smokewalk_bake::Result;

use crate::convert::{self, Array};
use crate::errors::{invalid, run, run_detached};

/// Triangles in an object's own space: (n, 3) vertices and (m, 3) indices, both copied.
#[pyclass(module = "smokewalk", frozen)]
pub struct Mesh(pub Arc<smokewalk_core::Mesh>);

#[pymethods]
impl Mesh {
    #[new]
    fn new(vertices: &Bound<PyAny>, triangles: &Bound<PyAny>) -> PyResult<Self> {
        run(|| from_arrays(vertices, triangles, DVec3::ZERO).map(Self))
    }

    /// Read an OBJ, STL or PLY file.
    #[staticmethod]
    fn load(py: Python, path: PathBuf) -> PyResult<Self> {
        run_detached(py, || Ok(Self(smokewalk_bake::load_mesh(&path)?.into())))
    }

    /// Build one of the shapes of scene files, such as `Mesh.shape("sphere", radius=0.2)`.
    #[staticmethod]
    #[pyo3(signature = (name, **sizes))]
    fn shape(name: &str, sizes: Option<&Bound<PyDict>>) -> PyResult<Self> {
        run(|| Ok(Self(smokewalk_bake::shape(name, &convert::table(sizes)?)?.into())))
    }

    #[getter]
    fn vertices<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let vertices = self.0.vertices();
        convert::array(py, convert::flatten(vertices), [vertices.len(), 3])
    }

    #[getter]
    fn triangles<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let triangles = self.0.triangles();
        convert::array(py, triangles.as_flattened().to_vec(), [triangles.len(), 3])
    }

    fn __repr__(&self) -> String {
        let (vertices, triangles) = (self.0.vertices().len(), self.0.triangles().len());
        format!("<Mesh of {vertices} vertices and {triangles} triangles>")
    }
}

/// A mesh whose vertices are measured from `origin`.
pub fn from_arrays(
    vertices: &Bound<PyAny>,
    triangles: &Bound<PyAny>,
    origin: DVec3,
) -> Result<Arc<smokewalk_core::Mesh>> {
    let vertices = convert::points("vertices", vertices, origin)?;
    let indices = Array::<i64>::new("triangles", triangles)?;
    let triangles = (indices.rows("triangles")?.iter().enumerate())
        .map(|(number, corners)| match corners.map(u32::try_from) {
            [Ok(a), Ok(b), Ok(c)] => Ok([a, b, c]),
            _ => Err(invalid!("triangle {number} is {corners:?}: count vertices up from 0")),
        })
        .collect::<Result<_>>()?;
    smokewalk_core::Mesh::new(vertices, triangles).map(Arc::new).map_err(|e| invalid!("{e}"))
}
