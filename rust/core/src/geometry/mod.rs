//! From triangle soups to what the grid needs to know of them. Meshes only ever answer line
//! queries, so none has to be closed, oriented or free of overlaps.
//!
//! All of it is in lattice coordinates: a voxel is 1 wide, and cell `(i, j, k)` is centred on the
//! point `(i, j, k)`. A *link* is the segment between two neighbouring centres. It passes through
//! the face that the two cells share.

mod boundary;
mod bvh;
mod crossings;
mod cut_cells;
mod drift;
mod inside;
mod interpolation;
mod links;
mod raster;
mod regions;
mod snapshot;
mod still;
mod surface;
mod swept;
mod thin_faces;
mod topology;
mod track;

pub use boundary::Boundary;
pub use bvh::Bvh;
pub use crossings::{Contact, Crossings};
pub use cut_cells::CutCell;
pub use drift::drift;
pub use inside::{spans_inside, stretches_inside};
pub use interpolation::Interpolation;
pub use links::{Arrival, Barrier, Corners, Links};
pub(crate) use links::{LEAST_WEIGHT, Linked};
pub use raster::{Hit, Lines, pierce};
pub use snapshot::boundary_of;
pub use surface::Surface;
pub use swept::swept_cells;
pub use thin_faces::{THIN_FACE_LIMIT, ThinFace};
pub use track::Track;
