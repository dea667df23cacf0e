"""Draft and Final. Settings are in metres and seconds, so only the solver's effort differs."""

import bpy

_DRAFT_RESOLUTION = 64
_LEAST_FINAL_RESOLUTION = 192
_FINAL_UPRES_FACTOR = 2
_SCHEMES = {"DRAFT": "SECOND_ORDER", "FINAL": "FLOW_MAP"}
QUALITIES = [
    (
        "DRAFT",
        "Draft",
        f"A quick look: resolution {_DRAFT_RESOLUTION}, Second Order advection, and no upres",
    ),
    (
        "FINAL",
        "Final",
        f"Resolution {_LEAST_FINAL_RESOLUTION} or the higher one that you had before Draft, Flow "
        f"Map advection, and an upres at {_FINAL_UPRES_FACTOR} times that once you press Upres",
    ),
]


def has_quality(domain: bpy.types.Object, quality: str) -> bool:
    """Return whether the domain has the resolution and the scheme of a quality."""
    settings = domain.smokewalk.domain
    wanted = (_resolution_for(domain, quality), _SCHEMES[quality])
    return bool((settings.resolution, settings.advection) == wanted)


def set_quality(domain: bpy.types.Object, quality: str) -> None:
    """Set the resolution, the scheme and the upres, and remember the final resolution."""
    settings = domain.smokewalk.domain
    settings.final_resolution = _resolution_for(domain, "FINAL")
    settings.resolution = _resolution_for(domain, quality)
    settings.advection = _SCHEMES[quality]
    settings.show_upres = quality == "FINAL"
    if quality == "FINAL":
        settings.upres_factor = _FINAL_UPRES_FACTOR


def _resolution_for(domain: bpy.types.Object, quality: str) -> int:
    if quality == "DRAFT":
        return _DRAFT_RESOLUTION
    settings = domain.smokewalk.domain
    if settings.resolution >= _LEAST_FINAL_RESOLUTION:
        return int(settings.resolution)
    return int(max(settings.final_resolution, _LEAST_FINAL_RESOLUTION))
