//! The ways in which a call can fail, and the guard that turns a panic into one of them.

use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// A failure, with a message written for the user.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// A setting, mesh, scene file or argument is not valid.
    #[error("{0}")]
    Input(String),
    /// The simulation could not go on, or the cache could not be written or removed.
    #[error("{0}")]
    Bake(String),
    /// A bake cannot be changed or freed, because a process is baking or showing it.
    #[error("{0}")]
    InUse(String),
    /// The smoke has outgrown the memory or the disk. What has been baked is sound.
    #[error("{0}")]
    NoRoom(String),
    /// A GPU is missing or has failed.
    #[error("{0}")]
    Device(String),
}

/// The result of a call into this crate.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// Leads the message with the file, object or frame that it is about.
    #[must_use]
    pub fn within(self, place: impl Display) -> Self {
        match self {
            Self::Input(message) => Self::Input(format!("{place}: {message}")),
            Self::Bake(message) => Self::Bake(format!("{place}: {message}")),
            Self::InUse(message) => Self::InUse(format!("{place}: {message}")),
            Self::NoRoom(message) => Self::NoRoom(format!("{place}: {message}")),
            Self::Device(message) => Self::Device(format!("{place}: {message}")),
        }
    }
}

impl From<smokewalk_core::Error> for Error {
    fn from(error: smokewalk_core::Error) -> Self {
        match error {
            smokewalk_core::Error::Invalid(_) => Self::Input(error.to_string()),
            smokewalk_core::Error::Device(message) => Self::Device(message),
            smokewalk_core::Error::OutOfMemory { .. } => Self::NoRoom(error.to_string()),
            _ => Self::Bake(error.to_string()),
        }
    }
}

/// Formats an [`Error::Input`].
macro_rules! invalid {
    ($($message:tt)+) => { $crate::Error::Input(format!($($message)+)) };
}
pub(crate) use invalid;

/// Runs `job`, and reports a panic in it as an error, so that none reaches the host program.
pub fn catch_panic<T>(job: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(job)).unwrap_or_else(|payload| {
        let cause = (payload.downcast_ref::<&str>().copied())
            .or_else(|| payload.downcast_ref::<String>().map(String::as_str))
            .unwrap_or("no cause was given");
        Err(Error::Bake(format!(
            "Smokewalk hit a bug of its own ({cause}). Please report it, with the scene"
        )))
    })
}

/// The error for a name that is not one of `valid`. It offers the nearest, or else all of them.
pub(crate) fn unknown<'a>(
    what: &str,
    name: &str,
    valid: impl IntoIterator<Item = &'a str>,
) -> Error {
    let valid: Vec<&str> = valid.into_iter().collect();
    let likeness = |other: &str| strsim::jaro_winkler(&name.to_lowercase(), &other.to_lowercase());
    let nearest = (valid.iter().copied()).max_by(|a, b| likeness(a).total_cmp(&likeness(b)));
    match nearest {
        Some(nearest) if likeness(nearest) > 0.85 => {
            invalid!("unknown {what} {name:?}. Did you mean {nearest:?}?")
        }
        Some(_) => invalid!("unknown {what} {name:?}. Use one of: {}", valid.join(", ")),
        None => invalid!("unknown {what} {name:?}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_on_a_worker_thread_becomes_an_error() {
        let result: Result<()> = catch_panic(|| {
            rayon::join(|| (), || panic!("index {} is out of range", 7));
            Ok(())
        });
        assert!(matches!(result, Err(Error::Bake(text)) if text.contains("index 7 is out")));
    }

    #[test]
    fn a_misspelt_name_gets_the_nearest_and_a_strange_one_gets_all() {
        let valid = ["density", "temperature"];
        assert_eq!(
            unknown("key", "Desnity", valid).to_string(),
            r#"unknown key "Desnity". Did you mean "density"?"#
        );
        assert_eq!(
            unknown("key", "x", valid).to_string(),
            r#"unknown key "x". Use one of: density, temperature"#
        );
    }
}
