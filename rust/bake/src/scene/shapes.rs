//! The shapes that a scene can name in place of a mesh file.

use glam::{Vec2, Vec3};
use smokewalk_core::{Mesh, shapes};
use toml::{Table, Value};

use super::check_keys;
use crate::error::{Result, invalid, unknown};
use crate::settings::{Setting, show};

/// A key that gives one length or several, and their default in metres.
type Size = (&'static str, &'static [f32]);

struct Shape {
    name: &'static str,
    sizes: &'static [Size],
    /// Takes the lengths of all sizes, in their order.
    build: fn(&[f32]) -> Result<Mesh>,
}

const SHAPES: [Shape; 6] = [
    Shape { name: "sphere", sizes: &[("radius", &[0.5])], build: |m| Ok(shapes::sphere(m[0])) },
    Shape {
        name: "box",
        sizes: &[("size", &[1.0; 3])],
        build: |m| Ok(shapes::cuboid(Vec3::from_slice(m))),
    },
    Shape {
        name: "cylinder",
        sizes: &[("radius", &[0.5]), ("height", &[1.0])],
        build: |m| Ok(shapes::cylinder(m[0], m[1])),
    },
    Shape {
        name: "torus",
        sizes: &[("radius", &[0.4]), ("tube_radius", &[0.1])],
        build: |m| match m[1] < m[0] {
            true => Ok(shapes::torus(m[0], m[1])),
            false => Err(invalid!("tube_radius must be less than radius")),
        },
    },
    Shape {
        name: "plane",
        sizes: &[("size", &[1.0; 2])],
        build: |m| Ok(shapes::plane(Vec2::from_slice(m))),
    },
    Shape {
        name: "cup",
        sizes: &[("radius", &[0.5]), ("height", &[1.0]), ("wall", &[0.02])],
        build: |m| match m[2] < m[0].min(m[1]) {
            true => Ok(shapes::cup(m[0], m[1], m[2])),
            false => Err(invalid!("wall must be less than radius and height")),
        },
    },
];

/// Builds the shape called `name`, centred on the origin with its axis along z.
pub fn shape(name: &str, sizes: &Table) -> Result<Mesh> {
    check_keys(sizes, size_keys(name)?)?;
    let shape = find(name)?;
    let mut metres = Vec::new();
    for &(key, default) in shape.sizes {
        match sizes.get(key) {
            Some(value) => metres.extend(lengths(key, value, default.len())?),
            None => metres.extend(default),
        }
    }
    (shape.build)(&metres)
}

pub(super) fn size_keys(name: &str) -> Result<Vec<&'static str>> {
    Ok(find(name)?.sizes.iter().map(|&(key, _)| key).collect())
}

fn find(name: &str) -> Result<&'static Shape> {
    (SHAPES.iter())
        .find(|shape| shape.name.eq_ignore_ascii_case(name))
        .ok_or_else(|| unknown("shape", name, SHAPES.iter().map(|shape| shape.name)))
}

/// Reads `count` lengths from a list, or from one number that stands for all.
fn lengths(key: &'static str, value: &Value, count: usize) -> Result<Vec<f32>> {
    let length = Setting::new(key, &0.0).range(1e-6, 1e6);
    match value {
        Value::Array(list) if count > 1 && list.len() != count => {
            Err(invalid!("{key} must be one number or {count}, not {}", show(value)))
        }
        Value::Array(list) if count > 1 => list.iter().map(|part| length.read(part)).collect(),
        _ => Ok(vec![length.read(value)?; count]),
    }
}
