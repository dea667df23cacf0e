//! The defaults that depend on the version of a scene file.
//!
//! A setting's own default is that of version 1. It also holds for Python calls, so that stored
//! work keeps its look.

use toml::{Table, Value};

use super::{Advection, SettingType};

/// The latest version of scene files. New Blender domains have its defaults too.
pub const LATEST_VERSION: i64 = 2;

/// From which version on a setting of the domain has which default, by rising version.
pub(crate) fn changed_defaults() -> [(i64, &'static str, Value); 3] {
    [
        (2, "advection", Advection::SecondOrder.to_value()),
        (2, "flame_speed", 1f32.to_value()),
        (2, "sparse", true.to_value()),
    ]
}

/// The domain's defaults in `version`, where they differ from those of version 1.
pub fn defaults_in(version: i64) -> Table {
    let changes = changed_defaults().into_iter().filter(|&(since, ..)| since <= version);
    changes.map(|(_, name, value)| (name.to_owned(), value)).collect()
}
