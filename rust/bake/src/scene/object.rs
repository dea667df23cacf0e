//! An emitter or an obstacle of a scene file, through the whole shot.

use std::path::Path;
use std::sync::Arc;

use glam::{Affine3A, DQuat, EulerRot, Vec3};
use smokewalk_core::{Body, Mesh};
use toml::{Table, Value};

use super::keyframes::{self, Keyframes};
use super::{check_keys, shapes};
use crate::error::{Result, invalid};
use crate::settings::{Setting, SettingType, Settings, show};
use crate::{Object, load_mesh};

const POSE_KEYS: [&str; 3] = ["location", "rotation", "scale"];

/// Scales, turns about X, then Y, then Z, and moves: Blender's default order.
#[derive(Clone, Copy, Debug)]
struct Pose {
    location: Vec3,
    rotation_degrees: Vec3,
    scale: Vec3,
}

impl Pose {
    const REST: Self =
        Self { location: Vec3::ZERO, rotation_degrees: Vec3::ZERO, scale: Vec3::ONE };

    /// This pose, with the parts that `table` names taken out of it and replaced.
    fn take(self, table: &mut Table) -> Result<Self> {
        let mut vector = |key, otherwise: Vec3| match table.remove(key) {
            None => Ok(otherwise),
            Some(value) => match f32::from_value(&value) {
                Some(factor) if key == "scale" => Ok(Vec3::splat(factor)),
                _ => Setting::new(key, &otherwise).read(&value),
            },
        };
        Ok(Self {
            location: vector("location", self.location)?,
            rotation_degrees: vector("rotation", self.rotation_degrees)?,
            scale: vector("scale", self.scale)?,
        })
    }

    fn transform(self) -> Affine3A {
        let [x, y, z] = self.rotation_degrees.as_dvec3().to_array().map(f64::to_radians);
        let rotation = DQuat::from_euler(EulerRot::XYZEx, x, y, z).as_quat();
        Affine3A::from_scale_rotation_translation(self.scale, rotation, self.location)
    }
}

#[derive(Debug)]
pub(super) struct AnimatedObject<S> {
    name: String,
    mesh: Arc<Mesh>,
    pose: Pose,
    settings: S,
    keyframes: Keyframes,
}

impl<S: Settings> AnimatedObject<S> {
    pub(super) fn new(name: &str, mut table: Table, folder: &Path) -> Result<Self> {
        let keys = || S::names().chain(POSE_KEYS);
        let size_keys = match table.get("shape") {
            Some(shape) => shapes::size_keys(text("shape", shape)?)?,
            None if table.contains_key("mesh") => Vec::new(),
            None => return Err(invalid!("give it a shape = \"sphere\" or a mesh = \"FILE.obj\"")),
        };
        check_keys(
            &table,
            keys().chain(["shape", "mesh", keyframes::KEY]).chain(size_keys.clone()),
        )?;

        let keyframes = Keyframes::take(&mut table, |values| {
            check_keys(values, keys())?;
            let mut values = values.clone();
            Pose::REST.take(&mut values)?;
            S::default().animated(&values).map(drop)
        })?;
        let sizes = size_keys.into_iter().filter_map(|key| table.remove_entry(key)).collect();
        let mesh = match (table.remove("shape"), table.remove("mesh")) {
            (Some(shape), None) => shapes::shape(text("shape", &shape)?, &sizes)?,
            (None, Some(file)) => load_mesh(&folder.join(text("mesh", &file)?))?,
            _ => return Err(invalid!("it has both a shape and a mesh. Remove one")),
        };
        let pose = Pose::REST.take(&mut table)?;
        let settings = S::default().with(&table)?;
        Ok(Self { name: name.to_owned(), mesh: Arc::new(mesh), pose, settings, keyframes })
    }

    pub(super) fn at(&self, frame: i32) -> Result<Object<S>> {
        let mut values = self.keyframes.at(frame);
        let transform = self.pose.take(&mut values)?.transform();
        Ok(Object {
            body: Body { name: self.name.clone(), mesh: Arc::clone(&self.mesh), transform },
            settings: self.settings.clone().with(&values)?,
        })
    }
}

fn text<'a>(key: &str, value: &'a Value) -> Result<&'a str> {
    value.as_str().ok_or_else(|| invalid!("{key} must be text in quotes, not {}", show(value)))
}
