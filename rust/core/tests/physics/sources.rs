//! Masks, textures, points and outflows.
