//! Confinement, turbulence and force fields.
