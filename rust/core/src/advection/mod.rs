//! Advection: carries fields along the flow, and never through a wall.

mod advect;
mod calm;
mod carrier;
mod conserve;
pub mod flow_map;
mod landings;
mod packed;
mod particles;
mod pass;
mod tally;
mod trace;

pub use self::advect::SLOW;
pub(crate) use self::advect::advect;
pub use self::carrier::EVENING;
pub(crate) use self::conserve::{Bounds, CoarseMass, Scaling};
pub(crate) use self::flow_map::{extend_map, read_through_map};
pub(crate) use self::packed::Packed;
pub(crate) use self::particles::Particles;
pub(crate) use self::pass::Advected;
pub(crate) use self::trace::Traces;

/// A scalar under this share of the most that there is becomes 0, which keeps the work on it small.
/// An amount that is removed in this way goes to what is left nearby.
pub const FLOOR: f32 = 2e-5;
/// A strong sink can swallow a whole puff within one step. The puff must not come back in the smoke
/// that is left nearby, so no factor of conservation is greater than this near a sink.
pub const MOST_NEAR_SINKS: f32 = 1.25;
