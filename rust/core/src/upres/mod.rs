//! Adds fine detail to a finished bake.
