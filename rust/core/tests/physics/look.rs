//! Colour, dissolving and cooling.
