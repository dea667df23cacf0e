//! The shapes that a scene can name in place of a mesh file.

use std::collections::BTreeSet;

use glam::{Vec2, Vec3};
use smokewalk_core::{Mesh, shapes};
use toml::{Table, Value};

use super::keys::Lines;
use crate::Space;
use crate::error::{Result, invalid, unknown};
use crate::settings::{Setting, SettingType, show};

struct Shape {
    name: &'static str,
    space: Space,
    keys: &'static [&'static str],
    build: fn(Sizes) -> Result<Mesh>,
}

const SHAPES: [Shape; 10] = [
    Shape {
        name: "sphere",
        space: Space::Volume,
        keys: &["radius"],
        build: |sizes| Ok(shapes::sphere(sizes.length("radius", 0.5)?)),
    },
    Shape {
        name: "box",
        space: Space::Volume,
        keys: &["size"],
        build: |sizes| Ok(shapes::cuboid(Vec3::from_slice(&sizes.sides(3)?))),
    },
    Shape {
        name: "cylinder",
        space: Space::Volume,
        keys: &["radius", "height"],
        build: |s| Ok(shapes::cylinder(s.length("radius", 0.5)?, s.length("height", 1.0)?)),
    },
    Shape { name: "torus", space: Space::Volume, keys: &["radius", "tube_radius"], build: torus },
    Shape {
        name: "plane",
        space: Space::Volume,
        keys: &["size"],
        build: |sizes| Ok(shapes::plane(Vec2::from_slice(&sizes.sides(2)?))),
    },
    Shape { name: "cup", space: Space::Volume, keys: &["radius", "height", "wall"], build: cup },
    Shape {
        name: "circle",
        space: Space::Plane,
        keys: &["radius"],
        build: |sizes| Ok(shapes::circle(sizes.length("radius", 0.5)?)),
    },
    Shape { name: "polygon", space: Space::Plane, keys: &["radius", "corners"], build: polygon },
    Shape {
        name: "rectangle",
        space: Space::Plane,
        keys: &["size"],
        build: |sizes| Ok(shapes::rectangle(Vec2::from_slice(&sizes.sides(2)?))),
    },
    Shape { name: "outline", space: Space::Plane, keys: &["points", "closed"], build: outline },
];

/// Builds the shape called `name`, centred on the origin with its axis along z.
pub fn shape(name: &str, sizes: &Table) -> Result<Mesh> {
    let shape = find(name, None)?;
    Lines::default().check(sizes, shape.keys.iter().copied())?;
    (shape.build)(Sizes(sizes))
}

pub(super) fn size_keys(name: &str, space: Space) -> Result<Vec<&'static str>> {
    Ok(find(name, Some(space))?.keys.to_vec())
}

pub(super) fn all_size_keys() -> Vec<&'static str> {
    let keys: BTreeSet<_> = SHAPES.iter().flat_map(|shape| shape.keys).copied().collect();
    keys.into_iter().collect()
}

fn find(name: &str, space: Option<Space>) -> Result<&'static Shape> {
    let fitting = || SHAPES.iter().filter(|shape| space.is_none_or(|space| shape.space == space));
    let names = || fitting().map(|shape| shape.name);
    let is_named = |shape: &&Shape| shape.name.eq_ignore_ascii_case(name);
    fitting().find(is_named).ok_or_else(|| match SHAPES.iter().find(is_named) {
        Some(other) => invalid!(
            "the shape {name:?} is for {}D scenes. Use one of: {}",
            other.space.axes(),
            names().collect::<Vec<_>>().join(", ")
        ),
        None => unknown("shape", name, names()),
    })
}

fn torus(sizes: Sizes) -> Result<Mesh> {
    let (radius, tube) = (sizes.length("radius", 0.4)?, sizes.length("tube_radius", 0.1)?);
    match tube < radius {
        true => Ok(shapes::torus(radius, tube)),
        false => Err(invalid!("tube_radius must be less than radius")),
    }
}

fn cup(sizes: Sizes) -> Result<Mesh> {
    let (radius, height) = (sizes.length("radius", 0.5)?, sizes.length("height", 1.0)?);
    let wall = sizes.length("wall", 0.02)?;
    match wall < radius.min(height) {
        true => Ok(shapes::cup(radius, height, wall)),
        false => Err(invalid!("wall must be less than radius and height")),
    }
}

fn polygon(sizes: Sizes) -> Result<Mesh> {
    let corners = sizes.get(Setting::new("corners", &6).range(3, 100_000))?;
    Ok(shapes::polygon(sizes.length("radius", 0.5)?, corners))
}

fn outline(sizes: Sizes) -> Result<Mesh> {
    let is_closed: bool = sizes.get(Setting::new("closed", &true))?;
    let least = if is_closed { 3 } else { 2 };
    let list = sizes.0.get("points").and_then(Value::as_array).filter(|list| list.len() >= least);
    let list = list.ok_or_else(|| {
        invalid!("points must list at least {least} points, as in [[0, 0], [1, 0], [0, 1]]")
    })?;
    let point = |value: &Value| match value.as_array()?.as_slice() {
        [x, y] => Some(Vec2::new(f32::from_value(x)?, f32::from_value(y)?)),
        _ => None,
    };
    let not_a_point = |value| invalid!("each of points must be two numbers, not {}", show(value));
    let points: Vec<Vec2> =
        list.iter().map(|v| point(v).ok_or_else(|| not_a_point(v))).collect::<Result<_>>()?;
    let count = points.len() as u32;
    let segments: Vec<_> =
        (0..count - u32::from(!is_closed)).map(|i| [i, (i + 1) % count]).collect();
    Mesh::outline(&points, &segments).map_err(|cause| invalid!("{cause}"))
}

/// The keys that describe a shape. Lengths are in metres.
#[derive(Clone, Copy)]
struct Sizes<'a>(&'a Table);

impl Sizes<'_> {
    fn get<T: SettingType>(self, setting: Setting) -> Result<T> {
        setting.read(self.0.get(setting.name).unwrap_or(&setting.default))
    }

    fn length(self, key: &'static str, default: f32) -> Result<f32> {
        self.get(length(key, default))
    }

    /// Reads `size` from a list, or from one number that stands for all sides.
    fn sides(self, count: usize) -> Result<Vec<f32>> {
        match self.0.get("size") {
            Some(value @ Value::Array(list)) if list.len() != count => {
                Err(invalid!("size must be one number or {count}, not {}", show(value)))
            }
            Some(Value::Array(list)) => list.iter().map(|v| length("size", 1.0).read(v)).collect(),
            _ => Ok(vec![self.length("size", 1.0)?; count]),
        }
    }
}

fn length(key: &'static str, default: f32) -> Setting {
    Setting::new(key, &default).range(1e-6, 1e6)
}
