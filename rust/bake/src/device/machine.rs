//! The GPUs of this machine. No driver is loaded until one is wanted.

use std::fmt;
use std::path::Path;
use std::sync::{LazyLock, OnceLock};

use smokewalk_gpu::Api;

use super::Candidate;

const APIS: [Api; 2] = [Api::Cuda, Api::Wgpu];
/// On Linux a GPU is reached through one of these: the kernel's own drivers, NVIDIA's, WSL's, and
/// those of Arm, Qualcomm and Jetson boards.
const DEVICE_FILES: [&str; 6] =
    ["/dev/dri", "/dev/nvidiactl", "/dev/dxg", "/dev/mali0", "/dev/kgsl-3d0", "/dev/nvmap"];

/// The devices that there are to choose from.
pub struct Machine {
    find: Box<dyn Fn(Api) -> Vec<Candidate> + Send + Sync>,
    found: [OnceLock<Vec<Candidate>>; 2],
    /// The process that loaded the drivers. They do not survive a fork.
    process: OnceLock<u32>,
    may_have_gpu: fn() -> bool,
}

impl Machine {
    /// The machine that this runs on.
    pub fn this() -> &'static Self {
        static THIS: LazyLock<Machine> = LazyLock::new(|| Machine {
            may_have_gpu: || {
                !cfg!(target_os = "linux") || DEVICE_FILES.iter().any(|f| Path::new(f).exists())
            },
            ..Machine::new(|api| smokewalk_gpu::find_on(api).into_iter().map(Into::into).collect())
        });
        &THIS
    }

    /// One whose devices come from `find`, the best first. It is asked once for each API.
    pub fn new(find: impl Fn(Api) -> Vec<Candidate> + Send + Sync + 'static) -> Self {
        let (found, process) = Default::default();
        Self { find: Box::new(find), found, process, may_have_gpu: || true }
    }

    /// Every device, the most promising first, and then the reasons for those that cannot be used.
    pub fn candidates(&self) -> Vec<&Candidate> {
        let mut all: Vec<_> = APIS.into_iter().flat_map(|api| self.candidates_on(api)).collect();
        all.sort_by_key(|one| (one.info().is_err(), one.info().ok().map(|info| info.class)));
        all
    }

    /// Those of one API. This loads no driver of the other.
    pub fn candidates_on(&self, api: Api) -> &[Candidate] {
        static FORKED: LazyLock<[[Candidate; 1]; 2]> = LazyLock::new(|| {
            let reason = "this process was forked from one that had loaded the graphics drivers. \
                          Start it with multiprocessing's \"spawn\" method";
            APIS.map(|api| [Candidate::missing(api, reason)])
        });
        let index = usize::from(api != APIS[0]);
        self.process.get_or_init(std::process::id);
        match self.is_forked() {
            true => &FORKED[index],
            false => self.found[index].get_or_init(|| (self.find)(api)),
        }
    }

    /// Gives back what the open devices hold, each as soon as nothing uses it.
    pub fn release(&self) {
        if !self.is_forked() {
            self.found.iter().filter_map(OnceLock::get).flatten().for_each(Candidate::release);
        }
    }

    /// False if it surely has none, which is known without loading a driver.
    pub(super) fn may_have_gpu(&self) -> bool {
        (self.may_have_gpu)()
    }

    fn is_forked(&self) -> bool {
        self.process.get().is_some_and(|&process| process != std::process::id())
    }
}

impl fmt::Debug for Machine {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Machine").finish_non_exhaustive()
    }
}
