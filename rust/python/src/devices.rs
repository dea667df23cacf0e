//! The devices of this machine, and checking them.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, PoisonError};

use pyo3::prelude::*;
use smokewalk_bake::device::{Api, Candidate, Check, Class, Counts, Machine};
use smokewalk_bake::{Result, catch_panic};

use crate::arguments;
use crate::errors::{exception, invalid, run_interruptible};
use crate::pool;

/// On a coarser grid the checks' obstacles are hardly there.
const MIN_CHECK_RESOLUTION: u32 = 12;

/// How a device did in one problem, beside the CPU.
#[pyclass(module = "smokewalk", frozen, get_all)]
#[derive(Debug)]
pub struct DeviceCheck {
    agrees: bool,
    difference: f64,
    limit: f64,
    cpu_seconds: f64,
    device_seconds: f64,
}

#[pymethods]
impl DeviceCheck {
    fn __repr__(&self) -> String {
        format!("<{self:?}>")
    }
}

/// One way to drive one GPU, or with a `problem`, why an API offers none.
#[pyclass(module = "smokewalk", frozen)]
pub struct DeviceInfo(&'static Candidate);

#[pymethods]
impl DeviceInfo {
    #[getter]
    fn label(&self) -> String {
        self.0.label()
    }

    #[getter]
    fn api(&self) -> &'static str {
        api_name(self.0.api())
    }

    #[getter]
    fn problem(&self) -> Option<&str> {
        self.0.info().err()
    }

    #[getter]
    fn kind(&self) -> Option<&'static str> {
        Some(match self.0.info().ok()?.class {
            Class::Discrete => "discrete",
            Class::Integrated => "integrated",
            Class::Other => "other",
            Class::Software => "software",
        })
    }

    #[getter]
    fn driver(&self) -> Option<&str> {
        Some(&self.0.info().ok()?.driver)
    }

    #[getter]
    fn memory_bytes(&self) -> Option<u64> {
        self.0.info().ok()?.memory_bytes
    }

    #[getter]
    fn largest_buffer_bytes(&self) -> Option<u64> {
        Some(self.0.info().ok()?.largest_buffer_bytes)
    }

    #[getter]
    fn has_ray_queries(&self) -> bool {
        self.0.info().is_ok_and(|info| info.has_ray_queries)
    }

    /// Solve one of `device_checks()` here and on the CPU. Raises if the device fails.
    #[pyo3(signature = (name, resolution=64))]
    fn check(
        &self,
        py: Python,
        name: String,
        #[pyo3(from_py_with = arguments::whole)] resolution: i128,
    ) -> PyResult<DeviceCheck> {
        let candidate = self.0;
        let found = run_interruptible(py, move |cancel| {
            let (check, least) = (Check::named(&name)?, MIN_CHECK_RESOLUTION);
            let most = smokewalk_bake::limits::RESOLUTION as u32;
            let size = u32::try_from(resolution).ok().filter(|n| (least..=most).contains(n));
            let size = size.ok_or_else(|| {
                invalid!("resolution must be from {least} to {most}, not {resolution}")
            })?;
            // After a fork, the machine offers only the reason why its devices are gone.
            let offered = Machine::this().candidates_on(candidate.api());
            let same = offered.iter().find(|&other| std::ptr::eq(other, candidate));
            let opened = same.unwrap_or(&offered[0]).open()?;
            pool::install(|| check.time(&opened.device, size, cancel))
        })?;
        Ok(DeviceCheck {
            agrees: found.agrees(),
            difference: found.difference,
            limit: found.limit,
            cpu_seconds: found.cpu_time.as_secs_f64(),
            device_seconds: found.device_time.as_secs_f64(),
        })
    }

    fn __repr__(&self) -> String {
        let problem = self.problem().map(|problem| format!(": {problem}"));
        format!("<DeviceInfo: {}{}>", self.label(), problem.unwrap_or_default())
    }
}

/// The devices of this machine, and what AUTO takes for a scene that any of them could run.
#[pyclass(module = "smokewalk", frozen)]
#[derive(Clone)]
pub struct DeviceSurvey {
    found: Vec<&'static Candidate>,
    #[pyo3(get)]
    automatic: String,
    #[pyo3(get)]
    reason: Option<String>,
}

#[pymethods]
impl DeviceSurvey {
    #[getter]
    fn found(&self) -> Vec<DeviceInfo> {
        self.found.iter().copied().map(DeviceInfo).collect()
    }

    fn __repr__(&self) -> String {
        format!("<DeviceSurvey: AUTO takes {}>", self.automatic)
    }
}

fn survey(cancel: &AtomicBool) -> Result<DeviceSurvey> {
    let machine = Machine::this();
    // A pool of its own, so that no thread stays behind in Blender.
    let choice = pool::new()?.install(|| machine.automatic(cancel))?;
    machine.release();
    Ok(DeviceSurvey { found: machine.candidates(), automatic: choice.label, reason: choice.reason })
}

/// Look for GPUs, and check the one that AUTO would take. This loads the graphics drivers.
///
/// With `wait=False` that happens in the background, and the result is None until it is done.
#[pyfunction]
#[pyo3(signature = (*, wait=true))]
pub fn survey_devices(
    py: Python,
    #[pyo3(from_py_with = arguments::switch)] wait: bool,
) -> PyResult<Option<DeviceSurvey>> {
    static HAS_STARTED: AtomicBool = AtomicBool::new(false);
    static OUTCOME: Mutex<Option<Result<DeviceSurvey>>> = Mutex::new(None);
    let outcome = || OUTCOME.lock().unwrap_or_else(PoisonError::into_inner);
    if wait {
        return run_interruptible(py, survey).map(Some);
    }
    if !HAS_STARTED.swap(true, Ordering::Relaxed) {
        let work = move || {
            let found = catch_panic(|| survey(&AtomicBool::new(false)));
            *outcome() = Some(found);
        };
        if let Err(cause) = std::thread::Builder::new().spawn(work) {
            *outcome() = Some(Err(pool::no_thread(cause)));
        }
    }
    outcome().clone().transpose().map_err(exception)
}

/// Return the devices that can be asked for by name. This loads the graphics drivers.
#[pyfunction]
pub fn devices(py: Python) -> PyResult<Vec<&'static str>> {
    run_interruptible(py, |_| {
        let is_usable = |api| Machine::this().candidates_on(api).iter().any(|c| c.info().is_ok());
        let apis = [Api::Cuda, Api::Wgpu].into_iter().filter(|&api| is_usable(api));
        Ok(["cpu"].into_iter().chain(apis.map(api_name)).collect())
    })
}

/// Return the names of the problems that `DeviceInfo.check` knows.
#[pyfunction]
pub fn device_checks() -> Vec<&'static str> {
    Check::ALL.iter().map(|check| check.name).collect()
}

fn api_name(api: Api) -> &'static str {
    match api {
        Api::Cuda => "cuda",
        Api::Wgpu => "wgpu",
    }
}

/// A device's counts, as Python is given them.
pub fn by_name(counts: Counts) -> BTreeMap<&'static str, u64> {
    BTreeMap::from([
        ("dispatches", counts.dispatches),
        ("read_backs", counts.read_backs),
        ("bytes_uploaded", counts.bytes_uploaded),
        ("bytes_downloaded", counts.bytes_downloaded),
        ("bytes_bound", counts.bytes_bound),
    ])
}
