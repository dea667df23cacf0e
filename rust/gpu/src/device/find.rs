//! The devices of this machine.

use std::sync::Arc;

use smokewalk_core::Error;

use super::backend::Backend;
use super::failure::{Failure, guarded};
use super::{Gpu, cuda, portable};

/// How a device is driven.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Api {
    /// NVIDIA's driver.
    Cuda,
    /// Vulkan, Metal or Direct3D 12.
    Wgpu,
}

impl std::fmt::Display for Api {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.pad(match self {
            Self::Cuda => "CUDA",
            Self::Wgpu => "wgpu",
        })
    }
}

/// The sorts of device, from the most promising to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    /// A GPU with memory of its own.
    Discrete,
    /// A GPU that shares the CPU's memory.
    Integrated,
    /// A virtual GPU, or one that does not say.
    Other,
    /// A program that imitates a GPU on the CPU.
    Software,
}

/// What a device is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Info {
    /// The name that its driver gives.
    pub name: String,
    /// How it is driven.
    pub api: Api,
    /// The driver and its version, such as `Vulkan, llvmpipe Mesa 22.3.6`.
    pub driver: String,
    /// Its sort.
    pub class: Class,
    /// The size of the largest buffer that a kernel can be given.
    pub largest_buffer_bytes: u64,
    /// All its memory, if the API tells.
    pub memory_bytes: Option<u64>,
    /// Whether [`Gpu::soup`] can use ray tracing hardware.
    pub has_ray_queries: bool,
}

impl Info {
    /// Whether it only imitates a GPU.
    pub fn is_software(&self) -> bool {
        self.class == Class::Software
    }
}

type Opener = Arc<dyn Fn(u64) -> Result<Box<dyn Backend>, Failure> + Send + Sync>;

/// A device that can be opened, or the reason why one cannot.
#[derive(Clone)]
pub struct Found {
    api: Api,
    device: Result<(Info, Opener), String>,
}

impl Found {
    pub(super) fn usable(
        info: Info,
        open: impl Fn(u64) -> Result<Box<dyn Backend>, Failure> + Send + Sync + 'static,
    ) -> Self {
        Self { api: info.api, device: Ok((info, Arc::new(open))) }
    }

    pub(super) fn unusable(api: Api, reason: impl Into<String>) -> Self {
        Self { api, device: Err(reason.into()) }
    }

    /// The API that was asked.
    pub fn api(&self) -> Api {
        self.api
    }

    /// The device, or why there is none to use and what would help.
    pub fn info(&self) -> Result<&Info, &str> {
        self.device.as_ref().map(|(info, _)| info).map_err(String::as_str)
    }

    /// Opens the device afresh, with no memory of an earlier failure.
    pub fn open(&self) -> Result<Gpu, Error> {
        let (info, open) = self.device.clone().map_err(Error::Device)?;
        Gpu::new(info, |id| open(id))
    }
}

impl std::fmt::Debug for Found {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "{}: {:?}", self.api, self.info())
    }
}

/// Every device, the most promising first, and then the reasons for those that cannot be used.
/// Each API has at least one entry. A GPU appears once for each way to drive it.
pub fn find() -> Vec<Found> {
    best_first([Api::Cuda, Api::Wgpu].into_iter().flat_map(find_on).collect())
}

/// [`find`] for one API, without loading the drivers of the other.
pub fn find_on(api: Api) -> Vec<Found> {
    let found = guarded(|| match api {
        Api::Cuda => Ok(cuda::find()),
        Api::Wgpu => Ok(portable::find()),
    });
    best_first(found.unwrap_or_else(|failure| {
        vec![Found::unusable(api, failure.on(&format!("driver for {api}")).to_string())]
    }))
}

fn best_first(mut found: Vec<Found>) -> Vec<Found> {
    found.sort_by_key(|found| {
        let rank = found.info().ok().map(|info| {
            (info.class, info.api, !info.has_ray_queries, std::cmp::Reverse(info.memory_bytes))
        });
        (rank.is_none(), rank)
    });
    found
}
