//! The native module of the `smokewalk` Python package. Its types are in `smokewalk/_native.pyi`.

mod bake;
mod convert;
mod errors;
mod mesh;
mod pool;
mod project;
mod scene;
mod settings;
mod simulation;

#[pyo3::pymodule]
mod _native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        bake::{Bake, Progress, free},
        mesh::Mesh,
        project::{devices, project},
        scene::{Domain, Emitter, Frame, Obstacle, Scene},
        settings::{Setting, settings},
        simulation::{FrameStats, Simulation},
    };

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        module.add("__version__", env!("CARGO_PKG_VERSION"))
    }
}
