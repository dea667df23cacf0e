//! Everything between a scene and its OpenVDB frames.
//!
//! Blender, Python, [`Scene`] files and jobs all describe a shot in one way: a [`Domain`], and a
//! [`Frame`] for each of its frames. A [`Bake`] steps through them and fills a cache folder, and
//! [`Resume`] finds how much of an earlier one it can keep. [`Bake::derive`] makes a retime or a
//! loop of a finished cache.

mod bake;
mod brick;
mod cache;
mod defaults;
mod derive;
pub mod device;
mod domain;
mod emitter_report;
mod error;
mod estimate;
mod fingerprint;
mod frame;
mod growth;
pub mod limits;
mod live;
mod memory;
mod mesh_file;
mod recipe;
mod region;
mod scene;
pub mod settings;
mod snapshot;
mod space;
mod text;
mod window;

pub use bake::{Bake, BakeOptions, DeriveOptions, Progress, Resume};
pub use brick::{Brick, CHANNELS, flame_bricks};
pub use cache::{CacheInfo, Destination, Ember, Hold, State, copy_bake, free};
pub use domain::Domain;
pub use error::{Error, Result, catch_panic};
pub use estimate::Estimate;
pub use frame::{Emitter, EmitterShape, Features, Force, Frame, GuideFlow, Object, Sink, Source};
pub use live::{Live, LiveFrame};
pub use mesh_file::load_mesh;
pub use recipe::Recipe;
pub use region::{corners_of, regions_of};
pub use scene::{JobWriter, Scene, shape};
pub use space::Space;
pub use toml::{Table, Value};
pub use window::{Array, Window, read_simulation};

/// Counts the solvers that give different smoke for the same scene and settings. A bake records it,
/// and warns when it goes on from the frames of another.
///
/// Raise it with any such change to the step or the upres. Releases up to 0.2.0 have revision 1.
pub const SOLVER_REVISION: u32 = 6;

/// What caches and jobs name as the program that wrote them.
const CREATOR: &str = concat!("Smokewalk ", env!("CARGO_PKG_VERSION"));
