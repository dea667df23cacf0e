//! What can go wrong in a step.

/// Why a simulation could not start or go on.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Error {
    /// The caller asked to stop.
    #[error("the simulation was cancelled")]
    Cancelled,
    /// An input cannot be used. The text names it and the fix.
    #[error("{0}")]
    Invalid(String),
    /// The velocity grew without bound.
    #[error("the air's speed grew without bound: lower the buoyancy, temperature or velocity")]
    Unstable,
}

/// Fails with [`Error::Invalid`] unless `holds`.
pub(crate) fn require(holds: bool, message: impl FnOnce() -> String) -> Result<(), Error> {
    if holds { Ok(()) } else { Err(Error::Invalid(message())) }
}
