//! Everything between a scene and its OpenVDB frames.
//!
//! Blender, Python and [`Scene`] files all describe a shot in one way: a [`Domain`], and a
//! [`Frame`] for each of its frames. A [`Bake`] steps through them and fills a cache folder.

mod bake;
mod cache;
mod domain;
mod error;
mod frame;
mod mesh_file;
mod progress;
mod scene;
pub mod settings;
mod snapshot;
mod text;

pub use bake::Bake;
pub use cache::{Destination, free};
pub use domain::Domain;
pub use error::{Error, Result, catch_panic};
pub use frame::{Frame, Object};
pub use mesh_file::load_mesh;
pub use progress::{Progress, State};
pub use scene::{Scene, shape};
pub use toml::{Table, Value};
