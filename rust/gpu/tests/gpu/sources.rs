//! Masks, textures, points and outflows on a device, against the CPU.
