//! The definitions of the settings, as data for Blender's properties, and the limits.

use std::collections::BTreeMap;

use pyo3::prelude::*;
use smokewalk_bake::Value;
use smokewalk_bake::settings::{self as defined, DomainSettings, Kind, Settings};

use crate::errors::InputError;
use crate::{arguments, convert};

/// The one definition of a setting, shared by scene files, Python and Blender.
// The value is its default for new work.
#[pyclass(module = "smokewalk", frozen)]
pub struct Setting(&'static defined::Setting, Value);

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
            Kind::Names(_) => "names",
        }
    }

    #[getter]
    fn default<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        convert::object(py, &self.0.default)
    }

    #[getter]
    fn new_default<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        convert::object(py, &self.1)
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
            Kind::Choice(choices) | Kind::Names(choices) => {
                choices.iter().map(|c| (c.name, c.label, c.help)).collect()
            }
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

    #[getter]
    fn embers_only(&self) -> bool {
        self.0.is_embers_only()
    }

    fn __repr__(&self) -> String {
        format!("<Setting {} = {}>", self.0.name, self.0.default)
    }
}

/// Return the settings that a domain or one kind of object takes.
#[pyfunction]
pub fn settings(#[pyo3(from_py_with = arguments::name)] owner: String) -> PyResult<Vec<Setting>> {
    let owners = defined::owners();
    let (_, definitions) = owners.iter().find(|(name, _)| *name == owner).ok_or_else(|| {
        let names = owners.map(|(name, _)| name).join(", ");
        InputError::new_err(format!("owner must be one of {names}, not {owner:?}"))
    })?;
    let latest = defined::defaults_in(defined::LATEST_VERSION);
    let new_default = |setting: &defined::Setting| {
        let changed = latest.get(setting.name).filter(|_| owner == DomainSettings::OWNER);
        changed.unwrap_or(&setting.default).clone()
    };
    Ok(definitions.iter().map(|setting| Setting(setting, new_default(setting))).collect())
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
