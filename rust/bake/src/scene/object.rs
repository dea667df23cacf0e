//! An emitter, an obstacle or a sink of a scene file, through the whole shot.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use glam::{Affine3A, DQuat, EulerRot, Vec3};
use smokewalk_core::{Body, Mesh, Place};
use toml::{Table, Value};

use super::keyframes::{self, Keyframes};
use super::keys::Lines;
use super::shapes;
use crate::error::{Result, invalid};
use crate::settings::{
    EmitterSettings, ObstacleSettings, Setting, SettingType, Settings, SinkSettings, show,
};
use crate::{Object, Sink, Space, load_mesh};

const POSE_KEYS: [&str; 3] = ["location", "rotation", "scale"];

/// The settings of one kind of object.
pub(super) trait Role: Settings {
    /// The table that holds such objects.
    const KEY: &str;
    /// Whether one with no shape is a point.
    const CAN_BE_POINT: bool = false;
}

impl Role for EmitterSettings {
    const KEY: &str = "emitter";
}

impl Role for ObstacleSettings {
    const KEY: &str = "obstacle";
}

impl Role for SinkSettings {
    const KEY: &str = "sink";
    const CAN_BE_POINT: bool = true;
}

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
    space: Space,
    mesh: Option<Arc<Mesh>>,
    pose: Pose,
    settings: S,
    keyframes: Keyframes,
}

impl<S: Role> AnimatedObject<S> {
    pub(super) fn new(
        name: &str,
        mut table: Table,
        lines: Lines,
        space: Space,
        folder: &Path,
    ) -> Result<Self> {
        let keys = || S::names().chain(POSE_KEYS);
        let size_keys = match table.get("shape") {
            Some(shape) => shapes::size_keys(text("shape", shape)?, space)?,
            None if table.contains_key("mesh") => Vec::new(),
            // The fault is the missing shape, or a slip in that key, and not its sizes.
            None => shapes::all_size_keys(),
        };
        let all_keys = keys().chain(["shape", "mesh", keyframes::KEY]).chain(size_keys.clone());
        lines.check(&table, all_keys)?;

        let keyframes = Keyframes::take(&mut table, lines, |values, lines| {
            lines.check(values, keys().chain(keyframes::OWN_KEYS))?;
            let mut values = space.widen_all(values)?;
            Pose::REST.take(&mut values)?;
            S::default().animated(&values).map(drop)
        })?;
        let sizes: Table = size_keys.into_iter().filter_map(|k| table.remove_entry(k)).collect();
        let mesh = match (table.remove("shape"), table.remove("mesh"), space) {
            (Some(shape), None, _) => Some(shapes::shape(text("shape", &shape)?, &sizes)?),
            (Some(_), Some(_), _) => {
                return Err(invalid!("it has both a shape and a mesh. Remove one"));
            }
            (None, Some(file), _) => Some(load_mesh(&locate(folder, text("mesh", &file)?))?),
            (None, None, _) if S::CAN_BE_POINT && sizes.is_empty() => None,
            (None, None, Space::Volume) => {
                return Err(invalid!("give it a shape = \"sphere\" or a mesh = \"FILE.obj\""));
            }
            (None, None, Space::Plane) => {
                return Err(invalid!("give it a shape = \"circle\" or a mesh = \"FILE.obj\""));
            }
        };
        let mut table = space.widen_all(&table)?;
        let pose = Pose::REST.take(&mut table)?;
        let settings = S::default().with(&table)?;
        Ok(Self {
            name: name.to_owned(),
            space,
            mesh: mesh.map(Arc::new),
            pose,
            settings,
            keyframes,
        })
    }

    pub(super) fn object(&self, frame: i32) -> Result<Object<S>> {
        match self.at(frame)? {
            (Place::Body(body), settings) => Ok(Object { body, settings }),
            (Place::Point { name, .. }, _) => Err(invalid!("[{}.{name}] has no shape", S::KEY)),
        }
    }

    fn at(&self, frame: i32) -> Result<(Place, S)> {
        let mut values = self.space.widen_all(&self.keyframes.at(frame))?;
        let (name, pose) = (self.name.clone(), self.pose.take(&mut values)?);
        let place = match self.mesh.clone() {
            Some(mesh) => Place::Body(Body { name, mesh, transform: pose.transform() }),
            None => Place::Point { name, position: pose.location },
        };
        Ok((place, self.settings.clone().with(&values)?))
    }
}

impl AnimatedObject<SinkSettings> {
    pub(super) fn sink(&self, frame: i32) -> Result<Sink> {
        self.at(frame).map(|(place, settings)| Sink { place, settings })
    }
}

/// The file that a scene names. A name that was written on Windows may have backslashes, and
/// letters in another case than the file's.
fn locate(folder: &Path, name: &str) -> PathBuf {
    let as_written = folder.join(name);
    if as_written.exists() {
        return as_written;
    }
    let step = |path: PathBuf, part: &str| {
        let entries = Path::new(".").join(&path).read_dir().into_iter().flatten().flatten();
        let mut alike = (entries.map(|entry| entry.file_name()))
            .filter(|other| other.to_string_lossy().to_lowercase() == part.to_lowercase());
        match (alike.next(), alike.next()) {
            (Some(only), None) => path.join(only),
            _ => path.join(part),
        }
    };
    let found = name.split(['/', '\\']).fold(folder.to_owned(), step);
    if found.exists() && Path::new(name).is_relative() { found } else { as_written }
}

fn text<'a>(key: &str, value: &'a Value) -> Result<&'a str> {
    value.as_str().ok_or_else(|| invalid!("{key} must be text in quotes, not {}", show(value)))
}
