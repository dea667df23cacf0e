//! Everything between a scene and its OpenVDB frames.
//!
//! Blender, Python, [`Scene`] files and jobs all describe a shot in one way: a [`Domain`], and a
//! [`Frame`] for each of its frames. A [`Bake`] steps through them and fills a cache folder, and
//! [`Resume`] finds how much of an earlier one it can keep.

mod bake;
mod cache;
pub mod device;
mod domain;
mod error;
mod estimate;
mod fingerprint;
mod frame;
mod guide_flow;
mod job;
pub mod limits;
mod mesh_file;
mod progress;
mod scene;
pub mod settings;
mod snapshot;
mod space;
mod text;

pub use bake::{Bake, BakeOptions};
pub use cache::{CacheInfo, Destination, Hold, Resume, copy_bake, free};
pub use domain::Domain;
pub use error::{Error, Result, catch_panic};
pub use estimate::{Estimate, Extras};
pub use frame::{Emitter, Force, Frame, Object, Sink, Source, Weighted};
pub use guide_flow::GuideFlow;
pub use job::JobWriter;
pub use mesh_file::load_mesh;
pub use progress::{Progress, State};
pub use scene::{Scene, shape};
pub use space::Space;
pub use toml::{Table, Value};

/// What caches and jobs name as the program that wrote them.
const CREATOR: &str = concat!("Smokewalk ", env!("CARGO_PKG_VERSION"));
