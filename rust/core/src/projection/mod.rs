//! The parts of the projection: the pressure's equation near the solids, the transform that solves
//! it in free space, and the walks on the boundary.

mod band;
mod basis;
mod fold;
mod gemm;
pub(crate) mod krylov;
mod lines;
mod outer;
mod patches;
mod sealed;
mod slab;
pub(crate) mod staggered;
mod system;
mod transform;
mod walks;

pub use self::band::{Band, Node, PASSES, Region, Term};
pub use self::basis::{Basis, Matrix};
pub use self::lines::MIRRORS;
pub use self::outer::{OuterPressure, OuterSide};
pub use self::patches::Patches;
pub use self::sealed::SealedRegions;
pub use self::system::{Opening, PressureSystem};
pub(crate) use self::transform::Spectrum;
pub use self::transform::Transform;
pub use self::walks::{Fan, MAX_BOUNCES, SURVIVAL, TOLERANCE, Walks};
