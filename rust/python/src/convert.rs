//! Python values and arrays, to and from their Rust forms.

use std::path::PathBuf;

use glam::{Affine3A, DVec3, Mat3, Mat4, Vec3};
use numpy::ndarray::Dimension;
use numpy::prelude::*;
use numpy::{Element, PyArray1, PyArrayDyn, PyReadonlyArrayDyn, PyUntypedArray};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};
use smokewalk_bake::{Result, Space, Table, Value, limits};

use crate::errors::invalid;

/// No setting has so many parts, and an iterator may have no end.
const MOST_PARTS: usize = 16;

/// Keyword arguments, as settings by name.
pub fn table(keywords: Option<&Bound<PyDict>>) -> Result<Table> {
    (keywords.into_iter().flatten())
        .map(|(name, object)| Ok((name.to_string(), value(&name.to_string(), &object)?)))
        .collect()
}

/// The value of an override, which may also be a path, or lists of lists such as a texture.
pub fn override_value(name: &str, object: &Bound<PyAny>) -> Result<Value> {
    fn nested(object: &Bound<PyAny>, depth: usize) -> Option<Value> {
        let Some(count) = object.len().ok().filter(|_| object.extract::<String>().is_err()) else {
            return scalar(object);
        };
        let depth = depth.checked_sub(1).filter(|_| count <= limits::TEXTURE_NODES)?;
        let parts = object.try_iter().ok()?.take(count).map(|part| nested(&part.ok()?, depth));
        parts.collect::<Option<_>>().map(Value::Array)
    }
    let path = || object.extract::<PathBuf>().ok()?.to_str().map(Value::from);
    nested(object, 3).or_else(path).map_or_else(|| value(name, object), Ok)
}

/// A setting's value, from Python's, NumPy's or Blender's numbers and sequences.
pub fn value(name: &str, object: &Bound<PyAny>) -> Result<Value> {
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

/// Settings by name, as a dictionary.
pub fn dictionary<'py>(py: Python<'py>, table: &Table) -> PyResult<Bound<'py, PyDict>> {
    let dictionary = PyDict::new(py);
    for (name, value) in table {
        dictionary.set_item(name, object(py, value)?)?;
    }
    Ok(dictionary)
}

/// Anything that NumPy takes for an array of real numbers, as `T`s in C order.
pub struct Array<'py, T: Element>(PyReadonlyArrayDyn<'py, T>);

impl<'py, T: Element + Copy> Array<'py, T> {
    /// `check` judges the shape first, as a small view can stand for an array too large to copy.
    pub fn new(
        name: &str,
        object: &Bound<'py, PyAny>,
        check: impl FnOnce(&[usize]) -> Result<()>,
    ) -> Result<Self> {
        let py = object.py();
        let dtype = numpy::dtype::<T>(py);
        let (kinds, wanted): (&[u8], _) =
            if dtype.kind() == b'f' { (b"iuf", "real") } else { (b"iu", "whole") };
        let refuse =
            |cause: String| invalid!("{name} must be an array of {wanted} numbers, but {cause}");
        let numpy = |function, arguments: &[&Bound<'py, PyAny>]| {
            let call = || py.import("numpy")?.call_method1(function, PyTuple::new(py, arguments)?);
            call().map_err(|cause| refuse(cause.to_string()))
        };
        let array = numpy("asarray", &[object])?;
        let untyped = array.cast::<PyUntypedArray>().map_err(|cause| refuse(cause.to_string()))?;
        if !untyped.is_empty() && !kinds.contains(&untyped.dtype().kind()) {
            return Err(refuse(format!("it holds {}", untyped.dtype())));
        }
        check(untyped.shape())?;
        let array = numpy("require", &[&array, dtype.as_any(), pyo3::intern!(py, "CA").as_any()])?;
        let borrow = || -> PyResult<_> { Ok(array.cast_into::<PyArrayDyn<T>>()?.try_readonly()?) };
        borrow().map(Self).map_err(|cause| refuse(cause.to_string()))
    }

    /// An array of at most `most` rows, each of one number for each axis of `space`, or of either.
    pub fn rows(
        name: &str,
        object: &Bound<'py, PyAny>,
        space: Option<Space>,
        most: usize,
    ) -> Result<Self> {
        Self::new(name, object, |shape| match (shape, space.map(Space::axes)) {
            (&[rows, _], _) if rows > most => {
                Err(invalid!("{name} has {rows} rows, which is more than the limit of {most}"))
            }
            ([0], _) | ([_, 2], None | Some(2)) | ([_, 3], None | Some(3)) => Ok(()),
            (_, Some(axes)) => Err(misshapen(name, &format!("(n, {axes})"), shape)),
            (_, None) => Err(misshapen(name, "(n, 3) or (n, 2)", shape)),
        })
    }

    pub fn shape(&self) -> &[usize] {
        self.0.shape()
    }

    pub fn values(&self) -> &[T] {
        self.0.as_slice().expect("numpy.require gives an aligned array in C order")
    }
}

pub fn misshapen(name: &str, wanted: &str, shape: &[usize]) -> smokewalk_bake::Error {
    let sides: Vec<_> = shape.iter().map(usize::to_string).collect();
    invalid!("{name} must have the shape {wanted}, not ({})", sides.join(", "))
}

/// Two numbers as a vector in the xy plane, or three as they are.
pub fn widen<T: Copy + Default>(numbers: &[T]) -> [T; 3] {
    std::array::from_fn(|axis| numbers.get(axis).copied().unwrap_or_default())
}

/// A point of `space`, or else of the space that its length shows.
pub fn point(name: &str, object: &Bound<PyAny>, space: Option<Space>) -> Result<(DVec3, Space)> {
    let refuse = || match space {
        None => invalid!("{name} must be three finite numbers, or two in 2D, not {object}"),
        Some(Space::Plane) => invalid!("{name} must be two finite numbers, not {object}"),
        Some(Space::Volume) => invalid!("{name} must be three finite numbers, not {object}"),
    };
    let array = Array::<f64>::new(name, object, |shape| match shape {
        &[axes @ (2 | 3)] if space.is_none_or(|space| space.axes() == axes) => Ok(()),
        _ => Err(refuse()),
    })?;
    let point = DVec3::from(widen(array.values()));
    match point.as_vec3().is_finite() {
        true => Ok((point, Space::with_axes(array.values().len()))),
        false => Err(refuse()),
    }
}

/// The rows of an (n, 3) or (n, 2) array, measured from `origin` before they lose any precision.
pub fn points(
    name: &str,
    object: &Bound<PyAny>,
    space: Option<Space>,
    origin: DVec3,
) -> Result<(Vec<Vec3>, Space)> {
    let array = Array::<f64>::rows(name, object, space, limits::VERTICES)?;
    let space = space.unwrap_or(Space::with_axes(array.shape().last().copied().unwrap_or(0)));
    let rows = array.values().chunks(space.axes());
    Ok((rows.map(|row| (DVec3::from(widen(row)) - origin).as_vec3()).collect(), space))
}

/// A 4 by 4 matrix in 3D and a 3 by 3 one in 2D. With no `space`, either.
pub fn transform(object: Option<&Bound<PyAny>>, space: Option<Space>) -> Result<Affine3A> {
    let Some(object) = object else { return Ok(Affine3A::IDENTITY) };
    let array = Array::<f32>::new("transform", object, |shape| match (shape, space) {
        ([4, 4], None | Some(Space::Volume)) | ([3, 3], None | Some(Space::Plane)) => Ok(()),
        (_, Some(Space::Plane)) => Err(misshapen("transform", "(3, 3)", shape)),
        _ => Err(misshapen("transform", "(4, 4)", shape)),
    })?;
    let values = array.values();
    if !values.iter().all(|value| value.is_finite()) {
        return Err(invalid!("transform is not finite: check the location, rotation and scale"));
    }
    let (matrix, last_row) = match values.len() {
        16 => (Mat4::from_cols_slice(values).transpose(), "(0, 0, 0, 1)"),
        _ => {
            let Mat3 { x_axis, y_axis, z_axis } = Mat3::from_cols_slice(values).transpose();
            let [x, y, w] = [x_axis, y_axis, z_axis].map(|v| glam::vec4(v.x, v.y, 0.0, v.z));
            (Mat4::from_cols(x, y, glam::Vec4::Z, w), "(0, 0, 1)")
        }
    };
    // A product of matrices in single precision is not exact.
    if !matrix.row(3).abs_diff_eq(glam::Vec4::W, 1e-3) {
        return Err(invalid!(
            "the last row of transform must be {last_row}, with the translation in the last \
             column, not {:?}",
            &values[values.len() - array.shape()[0]..]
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

/// The numbers of the vectors, less the z of those in 2D.
pub fn flatten(vectors: impl IntoIterator<Item = Vec3>, space: Space) -> Vec<f32> {
    vectors
        .into_iter()
        .flat_map(|vector| vector.to_array().into_iter().take(space.axes()))
        .collect()
}

/// The items of an iterable argument that may have been left out.
pub fn items<'py>(iterable: Option<&Bound<'py, PyAny>>) -> PyResult<Vec<Bound<'py, PyAny>>> {
    iterable.map_or(Ok(Vec::new()), |iterable| iterable.try_iter()?.collect())
}
