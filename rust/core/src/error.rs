//! What can go wrong in a step, and the checks of single values.

use std::sync::atomic::{AtomicBool, Ordering};

use glam::Vec3;

/// Why a simulation could not start or go on.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The caller asked to stop.
    #[error("the simulation was cancelled")]
    Cancelled,
    /// An input cannot be used. The text names it and the fix.
    #[error("{0}")]
    Invalid(String),
    /// The velocity, or another field, grew without bound.
    #[error(
        "the air's speed grew without bound: lower the buoyancy, temperature, velocity or sink \
         strength, or with the pointwise method raise the samples"
    )]
    Unstable,
    /// The smoke has spread so far that its voxels would need more memory than is allowed.
    #[error(
        "the smoke has spread too far for the memory: use larger voxels, let the smoke dissolve, \
         or keep it in a box"
    )]
    OutOfMemory {
        /// The bytes that it would need.
        needed: u64,
    },
    /// A GPU failed. The text says how, and what to do.
    #[error("{0}")]
    Device(String),
}

impl From<smokewalk_pointwise::Error> for Error {
    fn from(error: smokewalk_pointwise::Error) -> Self {
        match error {
            smokewalk_pointwise::Error::Cancelled => Self::Cancelled,
            smokewalk_pointwise::Error::Invalid(text) => Self::Invalid(text),
            smokewalk_pointwise::Error::Unstable => Self::Unstable,
            smokewalk_pointwise::Error::Device(text) => Self::Device(text),
        }
    }
}

/// Fails with [`Error::Cancelled`] once `cancel` is set.
pub fn check_cancel(cancel: &AtomicBool) -> Result<(), Error> {
    if cancel.load(Ordering::Relaxed) { Err(Error::Cancelled) } else { Ok(()) }
}

/// Fails with [`Error::Invalid`] unless `holds`.
pub(crate) fn require(holds: bool, message: impl FnOnce() -> String) -> Result<(), Error> {
    if holds { Ok(()) } else { Err(Error::Invalid(message())) }
}

pub(crate) fn finite(what: &str, is_finite: bool) -> Result<(), Error> {
    require(is_finite, || format!("{what} is not finite: use finite numbers"))
}

pub(crate) fn positive(what: &str, value: f32) -> Result<(), Error> {
    require(value.is_finite() && value > 0.0, || format!("{what} is {value}: use a number above 0"))
}

pub(crate) fn not_negative(what: &str, value: f32) -> Result<(), Error> {
    require(value.is_finite() && value >= 0.0, || {
        format!("{what} is {value}: use a finite number from 0 up")
    })
}

pub(crate) fn share(what: &str, value: f32) -> Result<(), Error> {
    require((0.0..=1.0).contains(&value), || format!("{what} is {value}: use 0 to 1"))
}

pub(crate) fn color(what: &str, value: Vec3) -> Result<(), Error> {
    require(value.cmpge(Vec3::ZERO).all() && value.cmple(Vec3::ONE).all(), || {
        format!("{what} is {value}: use numbers from 0 to 1")
    })
}
