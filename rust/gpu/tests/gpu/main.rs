//! Every test of the GPU code, in one program so that it links once and opens one device.
//!
//! The device is the best that wgpu finds. `SMOKEWALK_TEST_DEVICE` chooses another: `cuda`, or
//! `cuda-on-host` for the CUDA backend on a stand-in driver that runs the kernels on the CPU.

mod device;

use std::sync::LazyLock;

use smokewalk_gpu::{Api, Found, Gpu, find_on};

/// The device that the tests share. A failure sticks to it, so provoke one on [`own_gpu`].
fn gpu() -> Gpu {
    static SHARED: LazyLock<Gpu> = LazyLock::new(own_gpu);
    SHARED.clone()
}

/// The same device opened afresh, with counts of its own.
fn own_gpu() -> Gpu {
    static FOUND: LazyLock<Found> = LazyLock::new(|| {
        let api = match std::env::var("SMOKEWALK_TEST_DEVICE").as_deref() {
            Err(_) | Ok("wgpu") => Api::Wgpu,
            Ok("cuda") => Api::Cuda,
            Ok(other) => panic!("SMOKEWALK_TEST_DEVICE is {other}, not wgpu, cuda or cuda-on-host"),
        };
        find_on(api).remove(0)
    });
    FOUND.open().unwrap_or_else(|error| panic!("the tests need a device: {error}"))
}
