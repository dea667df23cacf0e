//! The native module of the `smokewalk` Python package.
