//! Fuel, flame and expansion.
