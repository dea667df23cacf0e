//! The fields of a simulation: their handles, and their values on the host.

mod state;

pub(crate) use self::state::clamped_tint;
pub use self::state::{FluidState, Scalars};
use crate::grid::Layout;
pub use crate::scene::{Kind, Output, Scalar, Supply};

/// Names one field of a backend.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FieldId {
    /// The velocity across the faces of one axis.
    Velocity(usize),
    /// A scalar at the cells' centres.
    Scalar(Scalar),
    /// One component of any velocity, such as one that is kept from step to step.
    KeptVelocity(VelocityId, usize),
    /// The pressure at the end of the last step, times the length of that step.
    Pressure,
    /// One part of the flow map: a component of its displacement, or at 3 its trust.
    Map(usize),
    /// The density or a tint as it was when the flow map started.
    Origin(Scalar),
    /// What the flow map made of that in the last step.
    Image(Scalar),
}

impl Scalar {
    /// Whether the air carries it in its own right, and not as a tint of another.
    pub(crate) fn leads(self) -> bool {
        matches!(self.row().kind, Kind::Amount | Kind::Intensive)
    }

    /// Whether it goes through the flow map, as the smoke and its colour do.
    pub fn is_mapped(self) -> bool {
        self == Self::Density || self.row().kind == Kind::Tint
    }
}

impl FieldId {
    /// The components of the air's velocity.
    pub const VELOCITY: [Self; 3] = [Self::Velocity(0), Self::Velocity(1), Self::Velocity(2)];

    /// The parts of the flow map.
    pub const MAP: [Self; 4] = [Self::Map(0), Self::Map(1), Self::Map(2), Self::Map(3)];
    /// How many fields have a [`Self::map_index`].
    pub const OF_MAP: usize = Self::MAP.len() + 2 * Scalar::ALL.len();

    /// The flow map, and what it keeps of those among `scalars` that it carries.
    pub fn of_map(scalars: impl Iterator<Item = Scalar>) -> impl Iterator<Item = Self> {
        let mapped = scalars.filter(|scalar| scalar.is_mapped());
        Self::MAP.into_iter().chain(mapped.flat_map(|own| [Self::Origin(own), Self::Image(own)]))
    }

    /// Its place among the fields of the flow map, if it is one.
    pub fn map_index(self) -> Option<usize> {
        match self {
            Self::Map(part) => Some(part),
            Self::Origin(scalar) => Some(Self::MAP.len() + 2 * scalar as usize),
            Self::Image(scalar) => Some(Self::MAP.len() + 2 * scalar as usize + 1),
            _ => None,
        }
    }

    /// The axis that its faces are across, or none for a field on the cells.
    pub fn face_axis(self) -> Option<usize> {
        match self {
            Self::Velocity(axis) | Self::KeptVelocity(_, axis) => Some(axis),
            _ => None,
        }
    }

    /// Its points along each axis.
    pub fn counts(self, layout: Layout) -> [usize; 3] {
        self.face_axis().map_or(layout.dims, |axis| layout.face_counts(axis))
    }
}

/// Names one velocity of a backend. All but the first are allocated at their first use.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum VelocityId {
    /// That of the air.
    Current,
    /// A copy from the start of the substep, which the next one may still read. PIC/FLIP uses it
    /// as work space.
    Earlier,
    /// A copy from before the projection in the middle of the substep.
    Unprojected,
    /// The flow that the sinks alone would give to still air.
    SinkFlow,
    /// What advection wrongly takes from that flow in one step.
    SinkCorrection,
}

impl VelocityId {
    /// How many there are besides the current one.
    pub const KEPT: usize = 4;

    /// Its place among those.
    pub fn kept_index(self) -> Option<usize> {
        (self as usize).checked_sub(1)
    }
}
