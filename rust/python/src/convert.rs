//! Python values and arrays, to and from their Rust forms.

use glam::{Affine3A, DVec3, Mat4, Vec3};
use numpy::ndarray::Dimension;
use numpy::prelude::*;
use numpy::{Element, PyArray1, PyArrayDyn, PyReadonlyArrayDyn, PyUntypedArray};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};
use smokewalk_bake::{Result, Table, Value};

use crate::errors::invalid;

/// Keyword arguments, as settings by name.
pub fn table(keywords: Option<&Bound<PyDict>>) -> Result<Table> {
    (keywords.into_iter().flatten())
        .map(|(name, object)| Ok((name.to_string(), value(&name.to_string(), &object)?)))
        .collect()
}

/// A setting's value, from Python's, NumPy's or Blender's numbers and sequences.
pub fn value(name: &str, object: &Bound<PyAny>) -> Result<Value> {
    // No setting has so many parts, and an iterator may have no end.
    const MOST_PARTS: usize = 16;
    let list = || {
        let parts = object.try_iter().ok()?.take(MOST_PARTS).map(|part| scalar(&part.ok()?));
        parts.collect::<Option<_>>().map(Value::Array)
    };
    let has_parts = object.extract::<String>().is_err() && object.len().is_ok();
    let value = if has_parts { list() } else { scalar(object).or_else(list) };
    value.ok_or_else(|| invalid!("{name} cannot be {object:?}: give a number, a name or a list"))
}

fn scalar(object: &Bound<PyAny>) -> Option<Value> {
    (object.extract().map(Value::Boolean).ok())
        .or_else(|| object.extract().map(Value::String).ok())
        .or_else(|| object.extract().map(Value::Integer).ok())
        .or_else(|| object.extract().map(Value::Float).ok())
}

/// A setting's value, with a tuple for a list.
pub fn object<'py>(py: Python<'py>, value: &Value) -> PyResult<Bound<'py, PyAny>> {
    match value {
        Value::Boolean(switch) => switch.into_bound_py_any(py),
        Value::Integer(number) => number.into_bound_py_any(py),
        Value::Float(number) => number.into_bound_py_any(py),
        Value::Array(parts) => {
            let parts: PyResult<Vec<_>> = parts.iter().map(|part| object(py, part)).collect();
            PyTuple::new(py, parts?).map(Bound::into_any)
        }
        _ => value.as_str().into_bound_py_any(py),
    }
}

/// Anything that NumPy takes for an array of real numbers, as `T`s in C order.
pub struct Array<'py, T: Element>(PyReadonlyArrayDyn<'py, T>);

impl<'py, T: Element + Copy> Array<'py, T> {
    pub fn new(name: &str, object: &Bound<'py, PyAny>) -> Result<Self> {
        let py = object.py();
        let dtype = numpy::dtype::<T>(py);
        let (kinds, wanted): (&[u8], _) =
            if dtype.kind() == b'f' { (b"iuf", "real") } else { (b"iu", "whole") };
        let convert = || -> PyResult<_> {
            let numpy = py.import("numpy")?;
            let array = numpy.call_method1("asarray", (object,))?.cast_into::<PyUntypedArray>()?;
            if !array.is_empty() && !kinds.contains(&array.dtype().kind()) {
                return Ok(Err(format!("it holds {}", array.dtype())));
            }
            let array = numpy.call_method1("require", (array, &dtype, "CA"))?;
            Ok(Ok(array.cast_into::<PyArrayDyn<T>>()?.try_readonly()?))
        };
        (convert().unwrap_or_else(|cause| Err(cause.to_string())))
            .map(Self)
            .map_err(|cause| invalid!("{name} must be an array of {wanted} numbers, but {cause}"))
    }

    pub fn shape(&self) -> &[usize] {
        self.0.shape()
    }

    /// The values, in threes.
    pub fn triples(&self) -> &[[T; 3]] {
        self.values().as_chunks().0
    }

    /// The rows of an (n, 3) array.
    pub fn rows(&self, name: &str) -> Result<&[[T; 3]]> {
        match self.shape() {
            [_, 3] | [0] => Ok(self.triples()),
            _ => Err(self.misshapen(name, "(n, 3)")),
        }
    }

    pub fn misshapen(&self, name: &str, wanted: &str) -> smokewalk_bake::Error {
        let sides: Vec<_> = self.shape().iter().map(usize::to_string).collect();
        invalid!("{name} must have the shape {wanted}, not ({})", sides.join(", "))
    }

    fn values(&self) -> &[T] {
        self.0.as_slice().expect("numpy.require gives an aligned array in C order")
    }
}

pub fn point(name: &str, object: &Bound<PyAny>) -> Result<DVec3> {
    let array = Array::<f64>::new(name, object)?;
    match (array.shape(), array.triples()) {
        ([3], &[point]) if DVec3::from(point).as_vec3().is_finite() => Ok(point.into()),
        _ => Err(invalid!("{name} must be three finite numbers, not {object}")),
    }
}

/// The rows of an (n, 3) array, measured from `origin` before they lose any precision.
pub fn points(name: &str, object: &Bound<PyAny>, origin: DVec3) -> Result<Vec<Vec3>> {
    let array = Array::<f64>::new(name, object)?;
    Ok(array.rows(name)?.iter().map(|&point| (DVec3::from(point) - origin).as_vec3()).collect())
}

pub fn transform(object: Option<&Bound<PyAny>>) -> Result<Affine3A> {
    let Some(object) = object else { return Ok(Affine3A::IDENTITY) };
    let array = Array::<f32>::new("transform", object)?;
    if array.shape() != [4, 4] {
        return Err(array.misshapen("transform", "(4, 4)"));
    }
    let matrix = Mat4::from_cols_slice(array.values()).transpose();
    if !matrix.is_finite() {
        return Err(invalid!("transform is not finite: check the location, rotation and scale"));
    }
    // A product of matrices in single precision is not exact.
    if !matrix.row(3).abs_diff_eq(glam::Vec4::W, 1e-3) {
        return Err(invalid!(
            "the last row of transform must be (0, 0, 0, 1), with the translation in the last \
             column, not {}",
            matrix.row(3)
        ));
    }
    Ok(Affine3A::from_mat4(matrix))
}

/// Hands `values` over to NumPy, without a copy.
pub fn array<'py, T: Element, D: Dimension>(
    py: Python<'py>,
    values: Vec<T>,
    shape: impl numpy::ndarray::IntoDimension<Dim = D>,
) -> PyResult<Bound<'py, PyAny>> {
    Ok(PyArray1::from_vec(py, values).reshape(shape)?.into_any())
}

pub fn flatten(vectors: &[Vec3]) -> Vec<f32> {
    vectors.iter().map(Vec3::to_array).collect::<Vec<_>>().into_flattened()
}

/// The items of an iterable argument that may have been left out.
pub fn items<'py>(iterable: Option<&Bound<'py, PyAny>>) -> PyResult<Vec<Bound<'py, PyAny>>> {
    iterable.map_or(Ok(Vec::new()), |iterable| iterable.try_iter()?.collect())
}
