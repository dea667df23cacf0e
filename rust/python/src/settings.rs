//! The definitions of the settings, as data for Blender's properties, and the limits.

use std::collections::BTreeMap;

use pyo3::prelude::*;
use smokewalk_bake::settings::{self as defined, Kind};

use crate::convert;
use crate::errors::InputError;

/// The one definition of a setting, shared by scene files, Python and Blender.
#[pyclass(module = "smokewalk", frozen)]
pub struct Setting(&'static defined::Setting);

#[pymethods]
impl Setting {
    #[getter]
    fn name(&self) -> &str {
        self.0.name
    }

    #[getter]
    fn label(&self) -> &str {
        self.0.label
    }

    #[getter]
    fn help(&self) -> &str {
        &self.0.help
    }

    #[getter]
    fn group(&self) -> &str {
        self.0.group
    }

    #[getter]
    fn is_color(&self) -> bool {
        self.0.is_color
    }

    #[getter]
    fn kind(&self) -> &str {
        match self.0.kind {
            Kind::Bool => "bool",
            Kind::Int => "int",
            Kind::Float => "float",
            Kind::Vector => "vector",
            Kind::Sides => "sides",
            Kind::Choice(_) => "choice",
        }
    }

    #[getter]
    fn default<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        convert::object(py, &self.0.default)
    }

    #[getter]
    fn range(&self) -> Option<(f64, f64)> {
        self.0.range
    }

    #[getter]
    fn soft_range(&self) -> Option<(f64, f64)> {
        self.0.soft_range
    }

    #[getter]
    fn unit(&self) -> &str {
        self.0.unit
    }

    #[getter]
    fn choices(&self) -> Vec<(&str, &str, &str)> {
        match self.0.kind {
            Kind::Choice(choices) => choices.iter().map(|c| (c.name, c.label, c.help)).collect(),
            _ => Vec::new(),
        }
    }

    #[getter]
    fn animatable(&self) -> bool {
        self.0.animatable
    }

    #[getter]
    fn pointwise_only(&self) -> bool {
        self.0.pointwise_only
    }

    #[getter]
    fn upres_only(&self) -> bool {
        self.0.is_upres_only()
    }

    fn __repr__(&self) -> String {
        format!("<Setting {} = {}>", self.0.name, self.0.default)
    }
}

/// Return the settings that a domain or one kind of object takes.
#[pyfunction]
pub fn settings(owner: &str) -> PyResult<Vec<Setting>> {
    let owners = defined::owners();
    let (_, definitions) = owners.iter().find(|(name, _)| *name == owner).ok_or_else(|| {
        let names = owners.map(|(name, _)| name).join(", ");
        InputError::new_err(format!("owner must be one of {names}, not {owner:?}"))
    })?;
    Ok(definitions.iter().map(Setting).collect())
}

/// Return the most `resolution`, `voxels`, `frames` and `triangles` that are taken.
#[pyfunction]
pub fn limits() -> BTreeMap<&'static str, usize> {
    use smokewalk_bake::limits::{FRAMES, RESOLUTION, TRIANGLES, VOXELS};
    let limits = [
        ("resolution", RESOLUTION),
        ("voxels", VOXELS),
        ("frames", FRAMES),
        ("triangles", TRIANGLES),
    ];
    limits.into()
}
