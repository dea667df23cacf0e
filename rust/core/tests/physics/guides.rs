//! Guiding by objects and by coarser bakes.
