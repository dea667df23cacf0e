//! Scene files: a shot written in TOML. `docs/scene-files.md` describes the format.

mod keyframes;
mod keys;
mod object;
mod overrides;
mod shapes;

use std::path::Path;

use glam::Vec3;
use toml::de::DeTable;
use toml::{Table, Value};

use self::keyframes::Keyframes;
use self::keys::Lines;
use self::object::{AnimatedObject, Role};
pub use self::shapes::shape;
use crate::error::{Result, invalid};
use crate::settings::{
    DomainSettings, EmitterSettings, ObstacleSettings, Setting, Settings, SinkSettings, show,
};
use crate::{Domain, Frame, Space, limits, text};

const VERSION: i64 = 1;
const KEYS: [&str; 4] = ["version", "fps", "gravity", "domain"];
const ROLES: [&str; 3] = [EmitterSettings::KEY, ObstacleSettings::KEY, SinkSettings::KEY];

/// A scene file that has been checked, with its meshes loaded.
#[derive(Debug)]
pub struct Scene {
    domain: Domain,
    domain_keyframes: Keyframes,
    fps: Option<Value>,
    gravity: Option<Value>,
    emitters: Vec<AnimatedObject<EmitterSettings>>,
    obstacles: Vec<AnimatedObject<ObstacleSettings>>,
    sinks: Vec<AnimatedObject<SinkSettings>>,
}

impl Scene {
    /// Reads a scene file. `overrides` replace values by key, such as `emitter.source.density`.
    pub fn load(path: &Path, overrides: &[(String, Value)]) -> Result<Self> {
        let folder = path.parent().unwrap_or(Path::new(""));
        text::read(path, limits::SCENE_FILE_BYTES)
            .and_then(|bytes| Self::parse(&text::decode(&bytes)?, folder, overrides))
            .map_err(|error| error.within(path.display()))
    }

    /// Like [`Scene::load`], from text. Paths of meshes start at `folder`.
    pub fn parse(text: &str, folder: &Path, overrides: &[(String, Value)]) -> Result<Self> {
        let malformed = |error: toml::de::Error| invalid!("{}", error.to_string().trim_end());
        let mut file = lower_case_keys(text.parse().map_err(malformed)?)?;
        let spans = DeTable::parse(text).map_err(malformed)?;
        let lines = Lines::new(text, spans.get_ref());
        check_version(&file)?;
        lines.check(&file, KEYS.into_iter().chain(ROLES))?;
        for (key, value) in overrides {
            overrides::apply(&mut file, key, value)
                .map_err(|error| error.within(format_args!("cannot set {key}")))?;
        }

        let (domain, domain_keyframes) =
            domain(take_table(&mut file, "domain")?, lines.child("domain"))
                .map_err(|error| error.within("[domain]"))?;
        let scene = Self {
            domain_keyframes,
            fps: file.remove("fps"),
            gravity: file.remove("gravity"),
            emitters: objects(&mut file, lines, domain.space(), folder)?,
            obstacles: objects(&mut file, lines, domain.space(), folder)?,
            sinks: objects(&mut file, lines, domain.space(), folder)?,
            domain,
        };
        if scene.emitters.is_empty() {
            return Err(invalid!("there is no emitter, so no smoke. Add an [emitter.NAME] table"));
        }
        scene.frame(*scene.domain.frames().start())?.resolve(&scene.domain)?;
        Ok(scene)
    }

    /// The domain.
    pub fn domain(&self) -> &Domain {
        &self.domain
    }

    /// The scene at frame `number`.
    pub fn frame(&self, number: i32) -> Result<Frame> {
        let (space, changes) = (self.domain.space(), self.domain_keyframes.at(number));
        let mut frame = Frame::new(space, self.fps.as_ref(), self.gravity.as_ref(), changes)?;
        frame.emitters = self.emitters.iter().map(|e| e.object(number)).collect::<Result<_>>()?;
        frame.obstacles = self.obstacles.iter().map(|o| o.object(number)).collect::<Result<_>>()?;
        frame.sinks = self.sinks.iter().map(|sink| sink.sink(number)).collect::<Result<_>>()?;
        Ok(frame)
    }
}

/// Keys can be in any case. The names of objects stay as they are.
fn lower_case_keys(file: Table) -> Result<Table> {
    fn lower(value: &mut Value) -> Result<()> {
        match value {
            Value::Table(table) => {
                *table = keys::lower_case(std::mem::take(table))?;
                table.iter_mut().try_for_each(|(_, value)| lower(value))
            }
            Value::Array(list) => list.iter_mut().try_for_each(lower),
            _ => Ok(()),
        }
    }
    let mut file = keys::lower_case(file)?;
    for (key, value) in &mut file {
        match value {
            Value::Table(objects) if ROLES.contains(&key.as_str()) => {
                objects.iter_mut().try_for_each(|(_, object)| lower(object))?;
            }
            _ => lower(value)?,
        }
    }
    Ok(file)
}

fn check_version(file: &Table) -> Result<()> {
    match file.get("version") {
        Some(Value::Integer(VERSION)) => Ok(()),
        Some(Value::Integer(version)) if *version > VERSION => Err(invalid!(
            "the file has version {version}, and this Smokewalk reads {VERSION}. Update Smokewalk"
        )),
        _ => Err(invalid!("a scene file must start with the line: version = {VERSION}")),
    }
}

fn domain(mut table: Table, lines: Lines) -> Result<(Domain, Keyframes)> {
    lines.check(&table, DomainSettings::names().chain(["low", "high", keyframes::KEY]))?;
    let space = Space::with_axes(table.get("low").and_then(Value::as_array).map_or(3, Vec::len));
    let mut corner = |key| match table.remove(key) {
        Some(value) => Setting::new(key, &Vec3::ZERO).read(&space.widen(key, &value)?),
        None => Err(invalid!("give the box's corners, as low = [-1, -1, -1] and high = [1, 1, 1]")),
    };
    let (low, high) = (corner("low")?, corner("high")?);
    let keyframes = Keyframes::take(&mut table, lines, |values, lines| {
        lines.check(values, DomainSettings::names().chain(keyframes::OWN_KEYS))?;
        DomainSettings::default().animated(&space.widen_all(values)?).map(drop)
    })?;
    Ok((Domain::new(space, low, high, &table)?, keyframes))
}

fn objects<S: Role>(
    file: &mut Table,
    lines: Lines,
    space: Space,
    folder: &Path,
) -> Result<Vec<AnimatedObject<S>>> {
    let role = S::KEY;
    let unnamed = || invalid!("give each {role} a name, by heading it [{role}.NAME]");
    let tables = take_table(file, role).map_err(|_| unnamed())?;
    (tables.into_iter())
        .map(|(name, value)| match value {
            Value::Table(table) => {
                AnimatedObject::new(&name, table, lines.child(role).child(&name), space, folder)
                    .map_err(|error| error.within(format_args!("[{role}.{name}]")))
            }
            _ => Err(unnamed()),
        })
        .collect()
}

fn take_table(parent: &mut Table, key: &str) -> Result<Table> {
    match parent.remove(key) {
        None => Ok(Table::new()),
        Some(Value::Table(table)) => Ok(table),
        Some(other) => Err(invalid!("{key} must be a table headed [{key}], not {}", show(&other))),
    }
}
