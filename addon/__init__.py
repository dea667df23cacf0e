"""Smokewalk for Blender: capture the scene, bake it, and show the frames as a Volume object."""

from importlib import import_module
from types import ModuleType

from . import version_check

_PARTS = (
    "properties",
    "status",
    "hardware",
    "saving",
    "operators",
    "quick_smoke",
    "presets",
    "quality",
    "material_reset",
    "overlay",
    "convert_fluid",
    "export",
    "link",
    "panels",
    "command",
)
_registered: list[ModuleType] = []


def _parts() -> list[ModuleType]:
    if version_check.mismatch():
        return [version_check]
    # Imported only now: they build their classes from the native module, which must be ours.
    return [import_module(f".{name}", __package__) for name in _PARTS]


def register() -> None:
    """Add Smokewalk to Blender, or only a notice if an older native module is still loaded."""
    for part in _parts():
        part.register()
        _registered.append(part)


def unregister() -> None:
    """Stop any bake, and take out what `register` added."""
    while _registered:
        _registered.pop().unregister()
