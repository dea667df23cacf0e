//! Forces and guides on a device, against the CPU.
