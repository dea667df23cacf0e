//! One way to drive one GPU.

use std::sync::atomic::AtomicBool;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use smokewalk_core::{self as solver, Method};
use smokewalk_gpu::{Api, Counts, Found, Gpu, Info};

use super::Check;
use crate::error::{Error, Result, catch_panic};

/// The voxels along a side in the check that a GPU must pass before it is taken unasked.
const TRIAL_RESOLUTION: u32 = 12;

type Opener = Box<dyn Fn() -> std::result::Result<Opened, solver::Error> + Send + Sync>;

/// A GPU that a driver offers, or the reason why it offers none.
pub struct Candidate {
    api: Api,
    info: std::result::Result<Info, String>,
    opener: Opener,
    /// Kept from one call to the next, as opening a device and compiling its kernels is slow.
    last_opened: Mutex<Option<Opened>>,
    /// What was wrong in the trials of the cached and of the pointwise method, if anything.
    faults: [OnceLock<Option<String>>; 2],
}

/// A GPU that is ready for work.
#[derive(Clone, Debug)]
pub struct Opened {
    /// What the solver is given.
    pub device: solver::Device,
    gpu: Option<Gpu>,
}

impl Opened {
    /// What it has been asked to do since it was opened.
    pub fn counts(&self) -> Option<Counts> {
        self.gpu.as_ref().map(Gpu::counts)
    }

    /// How much more fits in the GPU's own memory, if its driver tells.
    pub(super) fn free_bytes(&self) -> Option<u64> {
        self.gpu.as_ref()?.free_bytes().ok()?
    }

    /// Does `work`, which fails if its buffers do not fit in the GPU's own memory.
    pub(super) fn without_spilling<T>(&self, work: impl FnOnce() -> T) -> T {
        match &self.gpu {
            Some(gpu) => gpu.without_spilling(work),
            None => work(),
        }
    }

    /// A failure sticks to a device, so no two users share one, and none gets one that has failed.
    fn is_free(&self) -> bool {
        Arc::strong_count(&self.device.0) == 1 && self.gpu.iter().all(|gpu| gpu.finish().is_ok())
    }
}

impl From<solver::Device> for Opened {
    fn from(device: solver::Device) -> Self {
        Self { device, gpu: None }
    }
}

impl From<Gpu> for Opened {
    fn from(gpu: Gpu) -> Self {
        Self { device: smokewalk_gpu::device(&gpu), gpu: Some(gpu) }
    }
}

impl From<Found> for Candidate {
    fn from(found: Found) -> Self {
        let info = found.info().cloned().map_err(str::to_owned);
        Self::new(found.api(), info, move || found.open().map(Opened::from))
    }
}

impl Candidate {
    /// `open` is called only if there is an `info`.
    pub fn new(
        api: Api,
        info: std::result::Result<Info, String>,
        open: impl Fn() -> std::result::Result<Opened, solver::Error> + Send + Sync + 'static,
    ) -> Self {
        let (last_opened, faults) = Default::default();
        Self { api, info, opener: Box::new(open), last_opened, faults }
    }

    /// An API that offers nothing.
    pub fn missing(api: Api, reason: &str) -> Self {
        Self::new(api, Err(reason.into()), || Err(solver::Error::Device("there is none".into())))
    }

    /// How it is driven.
    pub fn api(&self) -> Api {
        self.api
    }

    /// The device, or why there is none to use and what would help.
    pub fn info(&self) -> std::result::Result<&Info, &str> {
        self.info.as_ref().map_err(String::as_str)
    }

    /// Its name and its API, as a manifest records them.
    pub fn label(&self) -> String {
        match &self.info {
            Ok(info) => format!("{} on {}", info.name, self.api),
            Err(_) => self.api.to_string(),
        }
    }

    /// The device, for the caller alone.
    pub fn open(&self) -> Result<Opened> {
        if let Err(reason) = &self.info {
            let api = self.api;
            return Err(Error::Device(format!(
                "{api} cannot be used: {reason}. To do without it, set the device to AUTO or CPU"
            )));
        }
        let mut last = self.last_opened();
        let opened = last.take().filter(Opened::is_free).map_or_else(&self.opener, Ok)?;
        Ok(last.insert(opened).clone())
    }

    /// Lets the device close as soon as nothing uses it.
    pub(super) fn release(&self) {
        self.last_opened().take();
    }

    /// What it got wrong in a tiny trial of `method` against the CPU. The trial runs once.
    pub(super) fn fault(&self, method: Method, cancel: &AtomicBool) -> Result<Option<&str>> {
        let (known, check) = match method {
            Method::Cached => (&self.faults[0], Check::WHOLE_STEP),
            Method::Pointwise { .. } => (&self.faults[1], Check::POINTWISE_PROJECTION),
        };
        // Not inside get_or_init: while it waits, a rayon thread may take up another such call.
        if let Some(fault) = known.get() {
            return Ok(fault.as_deref());
        }
        let found = catch_panic(|| check.compare(&self.open()?.device, TRIAL_RESOLUTION, cancel));
        solver::check_cancel(cancel)?;
        let fault = match found {
            Ok(comparison) if comparison.agrees() => None,
            Ok(comparison) => Some(format!(
                "its results differ from the CPU's by {:.1}%. Update the graphics driver, and run \
                 `smokewalk doctor`",
                100.0 * comparison.difference
            )),
            Err(error) => Some(error.to_string()),
        };
        Ok(known.get_or_init(|| fault).as_deref())
    }

    fn last_opened(&self) -> MutexGuard<'_, Option<Opened>> {
        self.last_opened.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
