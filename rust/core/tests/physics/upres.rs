//! Fine detail from a finished bake.
