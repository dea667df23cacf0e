//! The box that is simulated, and the numerical methods that can be chosen for it.

use smokewalk_pointwise::{Caching, Sampling};

use crate::Grid;

/// What the operators need to know of a simulation, and what stays fixed through it.
#[derive(Debug, Clone, Copy)]
pub struct Domain {
    /// The voxels.
    pub grid: Grid,
    /// Which sides are walls: −X, +X, −Y, +Y, −Z, +Z.
    pub closed_sides: [bool; 6],
    /// Whether it is one patch of a sparse simulation.
    pub is_sparse: bool,
    /// Whether a coarser level lies beyond the open sides. The air that comes in then gets its velocity
    /// from there, and not from the padding.
    pub is_nested: bool,
    /// Whether it is one of those coarser levels.
    pub is_coarse: bool,
    /// Whether diffusing scalars are held at 0 on walls.
    pub absorbing_walls: bool,
    /// The advection scheme.
    pub advection: Advection,
    /// Seeds every random stream.
    pub seed: u64,
}

impl Domain {
    /// Whether it reads by cubics and keeps a flow map. A coarse level holds no eddies or smoke for those.
    pub fn has_flow_map(&self) -> bool {
        self.advection == Advection::FlowMap && !self.is_coarse
    }

    /// A box with open sides, for a single substep.
    pub fn open(grid: Grid) -> Self {
        let (closed_sides, advection) = (grid.walls([false; 6]), Advection::Traced(Scheme::Bfecc));
        Self {
            grid,
            closed_sides,
            is_sparse: false,
            is_nested: false,
            is_coarse: false,
            absorbing_walls: true,
            advection,
            seed: 0,
        }
    }
}

/// Which voxels are simulated.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Extent {
    /// Every voxel of the box.
    Dense,
    /// Those of the box that are near smoke, with coarser air round them and beyond the box.
    Sparse,
    /// Those near smoke, wherever it goes. The box's closed sides are endless planes.
    Unbounded,
}

/// How a field is read where the flow came from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scheme {
    /// One read, which is first order and blurs.
    SemiLagrangian,
    /// Corrects the result by the error of a round trip.
    MacCormack,
    /// Back and forth error compensation and correction, which corrects the field before the read.
    Bfecc,
}

/// How the velocity carries itself.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Advection {
    /// Advect, then project.
    Traced(Scheme),
    /// Second order in time, with one projection a step.
    SecondOrder,
    /// Second-order advection-reflection. Steps come in pairs of equal halves.
    Reflection(Scheme),
    /// `SecondOrder` in shorter steps with cubic reads, and smoke that goes through a map of many steps.
    FlowMap,
    /// Particles carry the velocity.
    Particles {
        /// 0 is PIC and 1 is FLIP.
        blend: f32,
    },
}

impl Advection {
    /// The scheme for the fields that stay on the grid.
    pub fn scheme(self) -> Scheme {
        match self {
            Self::Traced(scheme) | Self::Reflection(scheme) => scheme,
            Self::SecondOrder | Self::FlowMap | Self::Particles { .. } => Scheme::Bfecc,
        }
    }

    /// Whether it keeps the last step's velocity and pressure, to be of second order with one projection.
    pub fn keeps_last_step(self) -> bool {
        matches!(self, Self::SecondOrder | Self::FlowMap)
    }
}

/// How the projection and the diffusion are solved.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Method {
    /// By transforms and merged walks, with no noise.
    Cached,
    /// By the paper's estimators.
    Pointwise {
        /// Their samples.
        sampling: Sampling,
        /// After which substeps of a simulation the velocity is stored on the grid.
        caching: Caching,
    },
}
