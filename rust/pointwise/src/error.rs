//! Why an estimate was not made.

/// Why an estimate was not made.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
pub enum Error {
    /// The caller set the cancel flag.
    #[error("cancelled")]
    Cancelled,
    /// The input cannot be used. The text says what to change.
    #[error("{0}")]
    Invalid(String),
    /// The noise of too few samples has grown without bound.
    #[error("the pointwise flow blew up; use more samples, or the cached method")]
    Unstable,
    /// The hardware behind some [`Estimators`](crate::Estimators) failed. The text says how.
    #[error("{0}")]
    Device(String),
}
