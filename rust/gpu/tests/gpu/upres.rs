//! The upres pass on a device, against the CPU.
