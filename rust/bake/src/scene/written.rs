//! Scene files: a shot written in TOML. `docs/scene-files.md` describes the format.

use std::collections::BTreeSet;
use std::path::Path;

use toml::de::DeTable;
use toml::{Table, Value};

use super::keyframes::{self, Keyframes};
use super::keys::{self, Lines};
use super::object::{AnimatedObject, Role};
use super::{DOMAIN_KEYS, Frames, Scene, corner, overrides, roles};
use crate::error::{Result, invalid};
use crate::settings::{
    DomainSettings, GuideSettings, ObstacleSettings, OutflowSettings, Settings, show,
};
use crate::{Domain, Emitter, Extras, Force, Frame, Object, Sink, Space};

const VERSION: i64 = 1;
const KEYS: [&str; 4] = ["version", "fps", "gravity", "domain"];

/// All that changes through the shot, with its meshes loaded.
struct Written {
    domain_keyframes: Keyframes,
    fps: Option<Value>,
    gravity: Option<Value>,
    emitters: Vec<AnimatedObject<Emitter>>,
    obstacles: Vec<AnimatedObject<Object<ObstacleSettings>>>,
    sinks: Vec<AnimatedObject<Sink>>,
    outflows: Vec<AnimatedObject<Object<OutflowSettings>>>,
    guides: Vec<AnimatedObject<Object<GuideSettings>>>,
    forces: Vec<AnimatedObject<Force>>,
}

pub(super) fn parse(text: &str, folder: &Path, overrides: &[(String, Value)]) -> Result<Scene> {
    let malformed = |error: toml::de::Error| invalid!("{}", error.to_string().trim_end());
    let mut file = lower_case_keys(text.parse().map_err(malformed)?)?;
    let spans = DeTable::parse(text).map_err(malformed)?;
    let lines = Lines::new(text, spans.get_ref());
    check_version(&file)?;
    lines.check(&file, KEYS.into_iter().chain(roles()))?;
    for (key, value) in overrides {
        overrides::apply(&mut file, key, value)
            .map_err(|error| error.within(format_args!("cannot set {key}")))?;
    }

    let mut table = take_table(&mut file, "domain")?;
    let guide = table.remove("guide");
    let (domain, domain_keyframes) =
        domain(table, lines.child("domain")).map_err(|error| error.within("[domain]"))?;
    let space = domain.space();
    let written = Written {
        domain_keyframes,
        fps: file.remove("fps"),
        gravity: file.remove("gravity"),
        emitters: objects(&mut file, lines, space, folder)?,
        obstacles: objects(&mut file, lines, space, folder)?,
        sinks: objects(&mut file, lines, space, folder)?,
        outflows: objects(&mut file, lines, space, folder)?,
        guides: objects(&mut file, lines, space, folder)?,
        forces: objects(&mut file, lines, space, folder)?,
    };
    if written.emitters.is_empty() {
        return Err(invalid!("there is no emitter, so no smoke. Add an [emitter.NAME] table"));
    }
    Scene::new(domain, Box::new(written), guide.as_ref(), folder)
}

impl Frames for Written {
    fn frame(&self, domain: &Domain, number: i32) -> Result<Frame> {
        let changes = self.domain_keyframes.at(number);
        let mut frame =
            Frame::new(domain.space(), self.fps.as_ref(), self.gravity.as_ref(), changes)?;
        frame.emitters = at(&self.emitters, number)?;
        frame.obstacles = at(&self.obstacles, number)?;
        frame.sinks = at(&self.sinks, number)?;
        frame.outflows = at(&self.outflows, number)?;
        frame.guides = at(&self.guides, number)?;
        frame.forces = at(&self.forces, number)?;
        Ok(frame)
    }

    /// Between keyframes no value turns back or jumps, so only the ends of each such run count.
    fn extras(&self, domain: &Domain) -> Result<Extras> {
        let (first, last) = domain.frames().into_inner();
        let keyed = self.emitters.iter().map(AnimatedObject::keyframes);
        let keyed = keyed.chain([&self.domain_keyframes]).flat_map(Keyframes::frames);
        let ends = keyed.flat_map(|number| [number.saturating_sub(1), number]);
        let numbers = ends.map(|number| number.clamp(first, last)).chain([first, last]);
        let mut extras = Extras::default();
        for number in numbers.collect::<BTreeSet<_>>() {
            let frame = self.frame(domain, number)?;
            let emitters = frame.emitters.iter().map(|emitter| &emitter.settings);
            extras.include(&frame.domain_settings(domain)?, emitters);
        }
        Ok(extras)
    }
}

fn at<R: Role>(objects: &[AnimatedObject<R>], number: i32) -> Result<Vec<R>> {
    objects.iter().map(|object| object.at(number)).collect()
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
            Value::Table(objects) if roles().any(|role| role == key) => {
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
    lines.check(&table, DomainSettings::names().chain(DOMAIN_KEYS).chain([keyframes::KEY]))?;
    let space = Space::with_axes(table.get("low").and_then(Value::as_array).map_or(3, Vec::len));
    let mut corner = |key| match table.remove(key) {
        Some(value) => corner(key, &value, space),
        None => Err(invalid!("give the box's corners, as low = [-1, -1, -1] and high = [1, 1, 1]")),
    };
    let (low, high) = (corner("low")?, corner("high")?);
    let keyframes = Keyframes::take(&mut table, lines, |values, lines| {
        lines.check(values, DomainSettings::names().chain(keyframes::OWN_KEYS))?;
        DomainSettings::default().animated(&space.widen_all(values)?).map(drop)
    })?;
    Ok((Domain::new(space, low, high, &table)?, keyframes))
}

fn objects<R: Role>(
    file: &mut Table,
    lines: Lines,
    space: Space,
    folder: &Path,
) -> Result<Vec<AnimatedObject<R>>> {
    let role = R::Settings::OWNER;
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
