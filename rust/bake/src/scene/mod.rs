//! Scene files: a shot written in TOML. `docs/scene-files.md` describes the format.

mod keyframes;
mod object;
mod overrides;
mod shapes;

use std::path::Path;

use glam::Vec3;
use toml::{Table, Value};

use self::keyframes::Keyframes;
use self::object::AnimatedObject;
pub use self::shapes::shape;
use crate::error::{Result, invalid, unknown};
use crate::settings::{DomainSettings, EmitterSettings, ObstacleSettings, Setting, Settings, show};
use crate::{Domain, Frame, text};

const VERSION: i64 = 1;
const KEYS: [&str; 6] = ["version", "fps", "gravity", "domain", "emitter", "obstacle"];

/// A scene file that has been checked, with its meshes loaded.
#[derive(Debug)]
pub struct Scene {
    domain: Domain,
    domain_keyframes: Keyframes,
    fps: Option<Value>,
    gravity: Option<Value>,
    emitters: Vec<AnimatedObject<EmitterSettings>>,
    obstacles: Vec<AnimatedObject<ObstacleSettings>>,
}

impl Scene {
    /// Reads a scene file. `overrides` replace values by key, such as `emitter.source.density`.
    pub fn load(path: &Path, overrides: &[(String, Value)]) -> Result<Self> {
        let folder = path.parent().unwrap_or(Path::new(""));
        text::read(path)
            .and_then(|bytes| Self::parse(&text::decode(&bytes)?, folder, overrides))
            .map_err(|error| error.within(path.display()))
    }

    /// Like [`Scene::load`], from text. Paths of meshes start at `folder`.
    pub fn parse(text: &str, folder: &Path, overrides: &[(String, Value)]) -> Result<Self> {
        let mut file: Table =
            text.parse().map_err(|e| invalid!("{}", format!("{e}").trim_end()))?;
        check_version(&file)?;
        check_keys(&file, KEYS)?;
        for (key, value) in overrides {
            overrides::apply(&mut file, key, value)
                .map_err(|error| error.within(format_args!("cannot set {key}")))?;
        }

        let (domain, domain_keyframes) =
            domain(take_table(&mut file, "domain")?).map_err(|error| error.within("[domain]"))?;
        let scene = Self {
            domain,
            domain_keyframes,
            fps: file.remove("fps"),
            gravity: file.remove("gravity"),
            emitters: objects(&mut file, "emitter", folder)?,
            obstacles: objects(&mut file, "obstacle", folder)?,
        };
        if scene.emitters.is_empty() {
            return Err(invalid!("there is no emitter, so no smoke. Add an [emitter.NAME] table"));
        }
        scene.frame(*scene.domain.frames().start())?;
        Ok(scene)
    }

    /// The domain.
    pub fn domain(&self) -> &Domain {
        &self.domain
    }

    /// The scene at frame `number`.
    pub fn frame(&self, number: i32) -> Result<Frame> {
        let changes = self.domain_keyframes.at(number);
        let mut frame = Frame::new(self.fps.as_ref(), self.gravity.as_ref(), changes)?;
        frame.emitters = self.emitters.iter().map(|e| e.at(number)).collect::<Result<_>>()?;
        frame.obstacles = self.obstacles.iter().map(|o| o.at(number)).collect::<Result<_>>()?;
        Ok(frame)
    }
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

fn domain(mut table: Table) -> Result<(Domain, Keyframes)> {
    check_keys(&table, DomainSettings::names().chain(["low", "high", keyframes::KEY]))?;
    let mut corner = |key| match table.remove(key) {
        Some(value) => Setting::new(key, &Vec3::ZERO).read(&value),
        None => Err(invalid!("give the box's corners, as low = [-1, -1, -1] and high = [1, 1, 1]")),
    };
    let (low, high) = (corner("low")?, corner("high")?);
    let keyframes =
        Keyframes::take(&mut table, |values| DomainSettings::default().animated(values).map(drop))?;
    Ok((Domain::new(low, high, DomainSettings::default().with(&table)?)?, keyframes))
}

fn objects<S: Settings>(
    file: &mut Table,
    role: &str,
    folder: &Path,
) -> Result<Vec<AnimatedObject<S>>> {
    let unnamed = || invalid!("give each {role} a name, by heading it [{role}.NAME]");
    let tables = take_table(file, role).map_err(|_| unnamed())?;
    (tables.into_iter())
        .map(|(name, value)| match value {
            Value::Table(table) => AnimatedObject::new(&name, table, folder)
                .map_err(|error| error.within(format_args!("[{role}.{name}]"))),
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

fn check_keys<'a>(table: &Table, valid: impl IntoIterator<Item = &'a str>) -> Result<()> {
    let valid: Vec<&str> = valid.into_iter().collect();
    match table.keys().find(|key| !valid.contains(&key.as_str())) {
        Some(key) => Err(unknown("key", key, valid)),
        None => Ok(()),
    }
}
