//! How a setting is described and checked. Its name, default, range, unit and help are defined once,
//! in `domain`, `objects` or `force`.
//!
//! Settings that have been released keep their order, as the add-on's digests of a shot follow it.

mod domain;
mod force;
mod grids;
mod kinds;
mod objects;
mod spelling;
mod versions;

pub use domain::{Advection, Caching, Device, DomainSettings, EmberSource, Method, Precision};
pub use force::{Falloff, ForceKind, ForceSettings, ForceShape, ZDirection};
pub use grids::Grids;
pub use kinds::Kind;
pub(crate) use kinds::SettingType;
pub use objects::{
    EmitterSettings, GuideSettings, Mode, ObstacleSettings, OutflowSettings, SinkSettings,
};
pub(crate) use spelling::{advice, letters, may_be_thousands};
use toml::{Table, Value};
pub(crate) use versions::changed_defaults;
pub use versions::{LATEST_VERSION, defaults_in};

use crate::error::{Result, invalid, unknown};

/// Each kind of thing that has settings, and its settings.
pub fn owners() -> [(&'static str, &'static [Setting]); 7] {
    fn of<S: Settings>() -> (&'static str, &'static [Setting]) {
        (S::OWNER, S::definitions())
    }
    [
        of::<DomainSettings>(),
        of::<EmitterSettings>(),
        of::<ObstacleSettings>(),
        of::<SinkSettings>(),
        of::<OutflowSettings>(),
        of::<GuideSettings>(),
        of::<ForceSettings>(),
    ]
}

/// One of the values that a setting of kind [`Kind::Choice`] can take.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Choice {
    /// The stored name, in upper case. Input may use any case, and hyphens or spaces.
    pub name: &'static str,
    /// The name in a user interface.
    pub label: &'static str,
    /// What the choice does.
    pub help: &'static str,
}

/// The one description of a setting, from which scene files, Python and Blender all work.
#[derive(Clone, Debug)]
pub struct Setting {
    /// The key in a scene file, the keyword in Python and the property in Blender.
    pub name: &'static str,
    /// The name in a user interface.
    pub label: &'static str,
    /// What the setting does.
    pub help: String,
    /// The heading that it stands under.
    pub group: &'static str,
    /// Whether it is a vector of red, green and blue, which has three parts in 2D too.
    pub is_color: bool,
    /// The type of its values.
    pub kind: Kind,
    /// Its value when none is given.
    pub default: Value,
    /// The lowest and highest value of a number, or of each part of a vector.
    pub range: Option<(f64, f64)>,
    /// The part of the range that a slider should span.
    pub soft_range: Option<(f64, f64)>,
    /// The unit, or nothing for a plain number.
    pub unit: &'static str,
    /// Whether it can change from frame to frame.
    pub animatable: bool,
    /// Whether only the pointwise method uses it.
    pub pointwise_only: bool,
}

impl Setting {
    pub(crate) fn new<T: SettingType>(name: &'static str, default: &T) -> Self {
        Self {
            name,
            label: name,
            help: String::new(),
            group: "",
            is_color: false,
            kind: T::KIND,
            default: default.to_value(),
            range: None,
            soft_range: None,
            unit: "",
            animatable: false,
            pointwise_only: false,
        }
    }

    /// Whether only the upres pass uses it, so that it leaves the bake itself as it is.
    pub fn is_upres_only(&self) -> bool {
        self.group == "Upres"
    }

    /// Whether only embers use it, so that it leaves the bake itself as it is.
    pub fn is_embers_only(&self) -> bool {
        self.group == "Embers"
    }

    fn group(self, group: &'static str) -> Self {
        Self { group, ..self }
    }

    fn color(self) -> Self {
        Self { is_color: true, ..self.range(0, 1) }
    }

    fn label(self, label: &'static str) -> Self {
        Self { label, ..self }
    }

    fn help(self, doc_comment: &str) -> Self {
        let help = doc_comment.trim().to_owned();
        Self { help, ..self }
    }

    pub(crate) fn range(self, low: impl Into<f64>, high: impl Into<f64>) -> Self {
        let range = Some((low.into(), high.into()));
        let soft_range = range;
        Self { range, soft_range, ..self }
    }

    fn soft_range(self, low: impl Into<f64>, high: impl Into<f64>) -> Self {
        let soft_range = Some((low.into(), high.into()));
        Self { soft_range, ..self }
    }

    fn unit(self, unit: &'static str) -> Self {
        Self { unit, ..self }
    }

    fn animatable(self) -> Self {
        Self { animatable: true, ..self }
    }

    fn pointwise_only(self) -> Self {
        Self { pointwise_only: true, ..self }
    }

    /// Converts `value` if it has the right type and lies in the range.
    pub(crate) fn read<T: SettingType>(&self, value: &Value) -> Result<T> {
        T::from_value(value).filter(|_| self.holds(value)).ok_or_else(|| {
            let range = self.range.map(|(low, high)| format!(" from {low} to {high}"));
            let (wanted, range) = (self.kind.wanted(), range.unwrap_or_default());
            invalid!("{} must be {wanted}{range}, not {}{}", self.name, show(value), advice(value))
        })
    }

    /// Compares in single precision, because that is how Blender hands back a limit.
    fn holds(&self, value: &Value) -> bool {
        match (self.range, value) {
            (Some(_), Value::Array(parts)) => parts.iter().all(|part| self.holds(part)),
            (Some((low, high)), Value::Integer(n)) => (low..=high).contains(&(*n as f64)),
            (Some((low, high)), Value::Float(x)) if self.kind == Kind::Int => {
                (low..=high).contains(x)
            }
            (Some((low, high)), Value::Float(x)) => {
                (low as f32..=high as f32).contains(&(*x as f32))
            }
            _ => true,
        }
    }
}

/// A value as a message should quote it: cut short, and with no row of zeros.
pub(crate) fn show(value: &Value) -> String {
    let text = match value {
        Value::Float(x) => format!("{x:?}").to_lowercase(),
        _ => value.to_string(),
    };
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{}...", &text[..end]),
        None => text,
    }
}

/// The settings of one kind of object, which can be listed and set by name.
pub trait Settings: Clone + Default {
    /// What that kind is called, in scene files and in messages.
    const OWNER: &str;

    /// Describes each setting, in the order that a user interface should show them.
    fn definitions() -> &'static [Setting];

    /// Checks `value` and stores it in the setting called `name`.
    fn set(&mut self, name: &str, value: &Value) -> Result<()>;

    /// Every setting's value.
    fn to_table(&self) -> Table {
        Self::names().filter_map(|name| Some((name.to_owned(), self.get(name)?))).collect()
    }

    /// The value of the setting called `name`, if there is one.
    fn get(&self, name: &str) -> Option<Value>;

    /// Whether the setting called `name` has been set, even if only to its default.
    fn is_named(&self, name: &str) -> bool;

    /// The name of each setting.
    fn names() -> impl Iterator<Item = &'static str> {
        Self::definitions().iter().map(|setting| setting.name)
    }

    /// Describes the setting called `name`.
    fn definition(name: &str) -> Result<&'static Setting> {
        (Self::definitions().iter())
            .find(|setting| setting.name == name)
            .ok_or_else(|| unknown("setting", name, Self::names()))
    }

    /// These settings, with those in `changes` replaced.
    fn with(mut self, changes: &Table) -> Result<Self> {
        for (name, value) in changes {
            self.set(name, value)?;
        }
        Ok(self)
    }

    /// Like [`Settings::with`], but refuses settings that must stay fixed through a shot.
    fn animated(self, changes: &Table) -> Result<Self> {
        for name in changes.keys() {
            if !Self::definition(name)?.animatable {
                return Err(invalid!("{name} cannot change from frame to frame"));
            }
        }
        self.with(changes)
    }
}

/// Which settings have been set: a bit for each, by its place. It has no part in comparisons.
#[derive(Clone, Copy, Debug, Default)]
struct Named(u128);

impl Named {
    fn bit<S: Settings>(name: &str) -> u128 {
        S::names().position(|known| known == name).map_or(0, |place| 1 << place)
    }
}

impl PartialEq for Named {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// Declares a struct of settings, in groups under `["Heading"]`. Each field's doc comment is its
/// help text, and the calls after its default fill in the rest of its [`Setting`].
macro_rules! settings {
    ($(#[$about:meta])* $owner:ident in $key:literal {$(
        [$group:literal]
        $($(#[doc = $help:literal])+ $name:ident: $type:ty = $default:expr
            => $($detail:ident($($argument:expr),*)).+;)+
    )+}) => {
        $(#[$about])*
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub struct $owner {
            $($($(#[doc = $help])+ pub $name: $type,)+)+
            named: super::Named,
        }

        impl Default for $owner {
            fn default() -> Self {
                Self { $($($name: $default,)+)+ named: Default::default() }
            }
        }

        impl Settings for $owner {
            const OWNER: &str = $key;

            fn definitions() -> &'static [Setting] {
                static ALL: LazyLock<Vec<Setting>> = LazyLock::new(|| vec![$($(
                    Setting::new::<$type>(stringify!($name), &$default)
                        .group($group)
                        .help(concat!($($help),+))
                        $(.$detail($($argument),*))+,
                )+)+]);
                &ALL
            }

            fn set(&mut self, name: &str, value: &Value) -> Result<()> {
                let setting = Self::definition(name)?;
                $($(if name == stringify!($name) {
                    self.$name = setting.read(value)?;
                })+)+
                self.named.0 |= super::Named::bit::<Self>(setting.name);
                Ok(())
            }

            fn is_named(&self, name: &str) -> bool {
                self.named.0 & super::Named::bit::<Self>(name) != 0
            }

            fn get(&self, name: &str) -> Option<Value> {
                match name {
                    $($(stringify!($name) => Some(self.$name.to_value()),)+)+
                    _ => None,
                }
            }
        }
    };
}
use settings;

/// Declares the choices of a setting. Blender stores a choice by its position, so add at the end.
macro_rules! choices {
    ($(#[$about:meta])* $type:ident {
        $(#[doc = $help:literal] $variant:ident = $name:literal, $label:literal;)+
    }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type {
            $(#[doc = $help] $variant,)+
        }

        impl SettingType for $type {
            const KIND: Kind = Kind::Choice(&[
                $(Choice { name: $name, label: $label, help: $help.trim_ascii() },)+
            ]);

            fn from_value(value: &Value) -> Option<Self> {
                let text = value.as_str()?;
                let written = $crate::settings::letters(text);
                $(if written == $crate::settings::letters($name) || text.eq_ignore_ascii_case($label) {
                    return Some(Self::$variant);
                })+
                None
            }

            fn to_value(&self) -> Value {
                Value::from(match self { $(Self::$variant => $name,)+ })
            }
        }
    };
}
use choices;
