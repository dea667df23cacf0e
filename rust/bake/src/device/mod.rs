//! Which hardware does the work: what this machine has, whether it is right, and what is taken.

mod candidate;
mod check;
mod choice;
mod machine;

pub use candidate::{Candidate, Opened};
pub use check::{Check, Comparison};
pub use choice::Choice;
pub use machine::Machine;
pub use smokewalk_gpu::{Api, Class, Counts, Info};

/// What the manifest and the user call the processor.
pub(crate) const CPU: &str = "CPU";
