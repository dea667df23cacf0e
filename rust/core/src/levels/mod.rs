//! Open air: fine voxels near the smoke, inside ever coarser levels of air.
//!
//! Each level is made of *patches*, which are dense boxes of whole tiles. A patch is stepped just as
//! a dense domain is. This module decides where the patches are, and passes the flow between a patch
//! and its *parent*, the patch of the next level that holds it.

mod cluster;
mod coarse_plan;
mod coupling;
mod interpolation;
mod level;
mod openings;
mod plan;
mod remainder;
mod restriction;
mod rim;
mod site;
mod stitching;
mod transfer;

pub use self::cluster::cluster;
pub use self::coupling::Coupling;
pub use self::interpolation::spline_at;
pub use self::level::{Level, RATIO};
pub use self::plan::{DistantNeed, Need, Planner};
pub use self::remainder::{Remainder, apply_remainder};
pub use self::site::Site;
pub use self::stitching::stitch_pressure;
pub use self::transfer::{Goals, Inflow, Pooling, SLOW_INFLOW};
