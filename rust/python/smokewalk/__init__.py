"""Smoke simulation on a walk-on-boundary solver, baked to OpenVDB.

Units are metres and seconds. Positions and directions are in the domain's frame, whose axes are
the grid's.
"""

from smokewalk import _drivers
from smokewalk._errors import BakeError, InputError, InUseError, SmokewalkError
from smokewalk._native import (
    Bake,
    CacheInfo,
    DeviceCheck,
    DeviceInfo,
    DeviceSurvey,
    Domain,
    Emitter,
    Estimate,
    Frame,
    FrameStats,
    Hold,
    Mesh,
    Obstacle,
    Progress,
    Resume,
    Scene,
    Setting,
    Simulation,
    Sink,
    __version__,
    copy_bake,
    device_checks,
    devices,
    diffuse,
    free,
    inspect,
    limits,
    project,
    settings,
    survey_devices,
)

__all__ = [
    "Bake",
    "BakeError",
    "CacheInfo",
    "DeviceCheck",
    "DeviceInfo",
    "DeviceSurvey",
    "Domain",
    "Emitter",
    "Estimate",
    "Frame",
    "FrameStats",
    "Hold",
    "InUseError",
    "InputError",
    "Mesh",
    "Obstacle",
    "Progress",
    "Resume",
    "Scene",
    "Setting",
    "Simulation",
    "Sink",
    "SmokewalkError",
    "__version__",
    "copy_bake",
    "device_checks",
    "devices",
    "diffuse",
    "free",
    "inspect",
    "limits",
    "project",
    "settings",
    "survey_devices",
]

_drivers.quieten()
