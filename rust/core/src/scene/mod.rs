//! What a simulation is given: plain data in metres and seconds, which is checked once.

mod domain;
mod emitter;
mod emitter_checks;
mod force_checks;
mod forces;
mod frame;
mod mesh;
mod motion;
mod reactions;
mod scalars;
pub mod shapes;

pub use self::domain::{Advection, Domain, Extent, Method, Scheme};
pub use self::emitter::{Cloud, Emitter, EmitterMode, Points, Texture};
pub use self::forces::{
    Fade, Falloff, FieldKind, FieldShape, ForceField, Forces, Guide, GuideFlow, ZDirection,
};
pub use self::frame::{Body, Frame, FrameStats, Obstacle, Place, Sink};
pub(crate) use self::frame::{check_bodies, check_sinks};
pub(crate) use self::mesh::segments;
pub use self::mesh::{Mesh, MeshError};
pub use self::motion::{Motion, Motions, MotionsByName, Waypoint};
pub use self::reactions::Reactions;
pub use self::scalars::{Amounts, Kind, Output, Row, Scalar, Supply};
