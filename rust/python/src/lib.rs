//! The native module of the `smokewalk` Python package. Its types are in `smokewalk/_native.pyi`.

mod arguments;
mod bake;
mod cache;
mod convert;
mod derive;
mod devices;
mod embers;
mod errors;
mod fields;
mod job;
mod live;
mod mesh;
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
        derive::{make_loop, retime},
        devices::{DeviceCheck, DeviceInfo, DeviceSurvey, device_checks, devices, survey_devices},
        fields::{diffuse, project},
        job::JobWriter,
        live::{Brick, LiveFrame, LiveSimulation},
        mesh::Mesh,
        scene::emitter::{Emitter, Points},
        scene::frame::{Frame, GuideFlow},
        scene::objects::{Force, Guide, Obstacle, Outflow, Sink},
        scene::{Domain, Estimate, Scene},
        settings::{Setting, limits, settings},
        simulation::{FrameStats, Simulation},
    };

    #[pymodule_init]
    fn init(module: &Bound<'_, PyModule>) -> PyResult<()> {
        Simulation::add_scalars(module.py())?;
        module.add("__version__", env!("CARGO_PKG_VERSION"))
    }
}
