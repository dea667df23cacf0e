//! Changes to a scene file from outside it, as `--set KEY=VALUE` makes them.

use toml::{Table, Value};

use super::{DOMAIN_KEYS, keyframes, roles};
use crate::error::{Result, invalid, unknown};
use crate::settings::{DomainSettings, Settings};

/// What the key of an override names.
pub(crate) enum Target<'a> {
    /// `fps` or `gravity`.
    Top(&'a str),
    /// `domain.KEY`, or just `KEY`.
    Domain(&'a str),
    /// `ROLE.NAME.KEY`.
    Object { role: &'a str, name: &'a str, key: &'a str },
}

impl<'a> Target<'a> {
    pub(crate) fn of(path: &'a str) -> Result<Self> {
        match path.split_once('.') {
            None if matches!(path, "fps" | "gravity") => Ok(Self::Top(path)),
            None => {
                let keys = || DomainSettings::names().chain(DOMAIN_KEYS).chain(["fps", "gravity"]);
                match keys().any(|key| key == path) {
                    true => Ok(Self::Domain(path)),
                    false => Err(unknown("key", path, keys())),
                }
            }
            Some(("domain", key)) => Ok(Self::Domain(key)),
            Some((role, rest)) if roles().any(|known| known == role) => {
                // A name can hold dots, as Blender's "Cube.001" does.
                let (name, key) =
                    rest.rsplit_once('.').ok_or_else(|| invalid!("write {role}.NAME.KEY"))?;
                Ok(Self::Object { role, name, key })
            }
            Some((other, _)) => Err(unknown("table", other, ["domain"].into_iter().chain(roles()))),
        }
    }
}

/// The value is checked later, along with the rest of the file.
pub(super) fn apply(file: &mut Table, path: &str, value: &Value) -> Result<()> {
    let (table, key) = match Target::of(path)? {
        Target::Top(key) => (file, key),
        Target::Domain(key) => (child(file, "domain")?, key),
        Target::Object { role, name, key } => {
            let objects = child(file, role)?;
            if !objects.contains_key(name) {
                return Err(unknown(role, name, objects.keys().map(String::as_str)));
            }
            (child(objects, name)?, key)
        }
    };

    // The new value holds for the whole shot.
    let keyframes = table.get_mut(keyframes::KEY).and_then(Value::as_array_mut);
    for keyframe in keyframes.into_iter().flatten().filter_map(Value::as_table_mut) {
        keyframe.remove(key);
    }
    table.insert(key.to_owned(), value.clone());
    Ok(())
}

fn child<'a>(parent: &'a mut Table, name: &str) -> Result<&'a mut Table> {
    let table = parent.get_mut(name).and_then(Value::as_table_mut);
    table.ok_or_else(|| invalid!("the scene has no {name} table"))
}
