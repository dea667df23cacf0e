//! Changes to a scene file from outside it, as `--set KEY=VALUE` makes them.

use toml::{Table, Value};

use super::{ROLES, keyframes};
use crate::error::{Result, invalid, unknown};
use crate::settings::{DomainSettings, Settings};

/// Sets `fps`, `gravity`, `domain.KEY` (or just `KEY`), or `ROLE.NAME.KEY`.
/// The value is checked later, along with the rest of the file.
pub(super) fn apply(file: &mut Table, path: &str, value: &Value) -> Result<()> {
    let (table, key) = match path.split_once('.') {
        None if matches!(path, "fps" | "gravity") => (file, path),
        None => {
            let keys = || DomainSettings::names().chain(["low", "high", "fps", "gravity"]);
            if !keys().any(|key| key == path) {
                return Err(unknown("key", path, keys()));
            }
            (child(file, "domain")?, path)
        }
        Some(("domain", key)) => (child(file, "domain")?, key),
        Some((role, rest)) if ROLES.contains(&role) => {
            // A name can hold dots, as Blender's "Cube.001" does.
            let (name, key) =
                rest.rsplit_once('.').ok_or_else(|| invalid!("write {role}.NAME.KEY"))?;
            let objects = child(file, role)?;
            if !objects.contains_key(name) {
                return Err(unknown(role, name, objects.keys().map(String::as_str)));
            }
            (child(objects, name)?, key)
        }
        Some((other, _)) => {
            return Err(unknown("table", other, ["domain"].into_iter().chain(ROLES)));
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
