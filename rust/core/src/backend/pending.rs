//! A result that a device may still be working on.

use crate::Error;

type Wait<T> = Box<dyn FnOnce() -> Result<T, Error> + Send + Sync>;

/// The CPU has its results at once. A device sends back all that have been asked for at the first
/// wait for any of them, so ask for everything before waiting for anything.
#[must_use]
pub enum Pending<T> {
    /// It is there.
    Ready(T),
    /// Calling this waits for it.
    Queued(Wait<T>),
}

impl<T: Send + Sync + 'static> Pending<T> {
    /// Whether [`Self::wait`] is sure to return at once.
    pub fn is_ready(&self) -> bool {
        matches!(self, Self::Ready(_))
    }

    /// Gives the result, or the failure of any work before it.
    pub fn wait(self) -> Result<T, Error> {
        match self {
            Self::Ready(value) => Ok(value),
            Self::Queued(wait) => wait(),
        }
    }

    /// What `change` makes of the result.
    pub fn map<U>(self, change: impl FnOnce(T) -> U + Send + Sync + 'static) -> Pending<U> {
        match self {
            Self::Ready(value) => Pending::Ready(change(value)),
            Self::Queued(wait) => Pending::Queued(Box::new(|| wait().map(change))),
        }
    }
}
