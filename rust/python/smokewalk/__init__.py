"""Smoke simulation on a walk-on-boundary solver, baked to OpenVDB.

Units are metres and seconds. Positions and directions are in the domain's frame, whose axes are
the grid's.
"""

from smokewalk import _drivers
from smokewalk._errors import BakeError, InputError, InUseError, SmokewalkError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from smokewalk._native import (
        Bake,
        Brick,
        CacheInfo,
        DeviceCheck,
        DeviceInfo,
        DeviceSurvey,
        Domain,
        Emitter,
        Estimate,
        Force,
        Frame,
        FrameStats,
        Guide,
        GuideFlow,
        Hold,
        JobWriter,
        LiveFrame,
        LiveSimulation,
        Mesh,
        Obstacle,
        Outflow,
        Points,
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
        loop,
        project,
        retime,
        settings,
        survey_devices,
    )
else:
    # The native module loads at its first use, so that the command can see to Ctrl-C before that.
    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from smokewalk import _native

        globals()[name] = getattr(_native, name)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})


__all__ = [
    "Bake",
    "BakeError",
    "Brick",
    "CacheInfo",
    "DeviceCheck",
    "DeviceInfo",
    "DeviceSurvey",
    "Domain",
    "Emitter",
    "Estimate",
    "Force",
    "Frame",
    "FrameStats",
    "Guide",
    "GuideFlow",
    "Hold",
    "InUseError",
    "InputError",
    "JobWriter",
    "LiveFrame",
    "LiveSimulation",
    "Mesh",
    "Obstacle",
    "Outflow",
    "Points",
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
    "loop",
    "project",
    "retime",
    "settings",
    "survey_devices",
]

_drivers.quieten()
