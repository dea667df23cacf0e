"""Smoke simulation on a walk-on-boundary solver, baked to OpenVDB.

Units are metres and seconds. Positions and directions are in the domain's frame, whose axes are
the grid's.
"""

from smokewalk._errors import BakeError, InputError, SmokewalkError
from smokewalk._native import (
    Bake,
    Domain,
    Emitter,
    Frame,
    FrameStats,
    Mesh,
    Obstacle,
    Progress,
    Scene,
    Setting,
    Simulation,
    __version__,
    devices,
    free,
    project,
    settings,
)

__all__ = [
    "Bake",
    "BakeError",
    "Domain",
    "Emitter",
    "Frame",
    "FrameStats",
    "InputError",
    "Mesh",
    "Obstacle",
    "Progress",
    "Scene",
    "Setting",
    "Simulation",
    "SmokewalkError",
    "__version__",
    "devices",
    "free",
    "project",
    "settings",
]
