"""Smokewalk for Blender: capture the scene, bake it, and show the frames as a Volume object."""

from importlib import import_module
from types import ModuleType

from . import version_check

# These have `register` and `unregister`. Their handlers run in this order.
_MODULES = (
    "properties",
    "scene.temporary",
    "cache.status",
    "ui.devices",
    "bake.saving",
    "display.packing",
    "settings.library_overrides",
    "cache.linking",
    "operators.baking",
    "operators.files",
    "operators.setup",
    "operators.conversion",
    "operators.live",
    "bake.background",
    "live.playback",
    "viewport.flames",
    "live.drawing",
    "ui.overlay",
    "ui.voxel_field",
    "ui.menus",
    "ui.panels",
    "command",
)
_registered: list[ModuleType] = []


def register() -> None:
    """Add Smokewalk to Blender, or only a notice if an older native module is still loaded."""
    # The modules build their classes from the native module, so its version is checked first.
    names = ["version_check"] if version_check.mismatch() else _MODULES
    for module in [import_module(f".{name}", __package__) for name in names]:
        module.register()
        _registered.append(module)


def unregister() -> None:
    """Stop any bake, and take out what `register` added."""
    while _registered:
        _registered.pop().unregister()
