//! The native module of the `smokewalk` Python package. Its types are in `smokewalk/_native.pyi`.

mod bake;
mod cache;
mod convert;
mod devices;
mod domain;
mod emitter;
mod errors;
mod fields;
mod job;
mod mesh;
mod objects;
mod pool;
mod query;
mod scene;
mod settings;
mod simulation;

#[pyo3::pymodule]
mod _native {
    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        bake::{Bake, Progress, Resume},
        cache::{CacheInfo, Hold, copy_bake, free, inspect},
        devices::{DeviceCheck, DeviceInfo, DeviceSurvey, device_checks, devices, survey_devices},
        domain::{Domain, Estimate},
        emitter::{Emitter, Points},
        fields::{diffuse, project},
        job::JobWriter,
        mesh::Mesh,
        objects::{Force, Guide, Obstacle, Outflow, Sink},
        scene::{Frame, GuideFlow, Scene},
        settings::{Setting, limits, settings},
        simulation::{FrameStats, Simulation},
    };

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        module.add("__version__", env!("CARGO_PKG_VERSION"))
    }
}
