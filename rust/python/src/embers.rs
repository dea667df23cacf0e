//! A frame of embers as NumPy arrays.

use glam::Vec3;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use smokewalk_bake::{Ember, Space};
use smokewalk_core::Grid;

use crate::convert::{array, flatten};

/// An array for each attribute. In 2D a vector has two parts, along the scene's x and y.
pub fn arrays<'py>(py: Python<'py>, embers: &[Ember], grid: Grid) -> PyResult<Bound<'py, PyDict>> {
    let (arrays, space, count) = (PyDict::new(py), Space::of_grid(&grid), embers.len());
    let vectors = |read: fn(&Ember) -> Vec3| {
        let values = flatten(embers.iter().map(|ember| grid.extract(read(ember))), space);
        array(py, values, [count, space.axes()])
    };
    let numbers = |read: fn(&Ember) -> f32| array(py, embers.iter().map(read).collect(), count);
    arrays.set_item("id", array(py, embers.iter().map(|ember| ember.id).collect(), count)?)?;
    arrays.set_item("position", vectors(|ember| ember.position)?)?;
    arrays.set_item("velocity", vectors(|ember| ember.velocity)?)?;
    arrays.set_item("age", numbers(|ember| ember.age)?)?;
    arrays.set_item("life", numbers(|ember| ember.life)?)?;
    arrays.set_item("temperature", numbers(|ember| ember.temperature)?)?;
    arrays.set_item("radius", numbers(|ember| ember.radius)?)?;
    Ok(arrays)
}
