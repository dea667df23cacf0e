"""Scales settings so that a larger or smaller set-up shows the same frames."""

import math
from typing import Any

import numpy as np

from .solver import DEFINITIONS, SettingsGroup

_UNITS_OF_LENGTH = ("m", "m/s", "m/s²")
_SHARES_OF_GRAVITY = ("buoyancy", "smoke_weight", "ember_gravity")
# These already scale with √voxel size.
_CONFINEMENTS = ("vorticity_confinement", "flame_vorticity")


def scaled(owner: SettingsGroup, values: dict[str, Any], scale: float) -> dict[str, Any]:
    """Return `values` with every length `scale` times as large, and every time as it was."""
    factors = {s.name: scale for s in DEFINITIONS[owner] if s.unit in _UNITS_OF_LENGTH}
    factors |= {s.name: scale**2 for s in DEFINITIONS[owner] if s.unit == "m²/s"}
    factors |= dict.fromkeys(_SHARES_OF_GRAVITY, scale)
    factors |= dict.fromkeys(_CONFINEMENTS, math.sqrt(scale))
    return {
        name: np.multiply(value, factors[name]).tolist() if name in factors else value
        for name, value in values.items()
    }
