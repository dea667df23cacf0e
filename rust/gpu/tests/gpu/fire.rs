//! Fire and colour on a device, against the CPU.
