"""The solver's settings: their definitions, and how their values are read from an object."""

import math
from typing import Any, Literal, get_args

import bpy
import smokewalk

SettingsGroup = Literal["domain", "emitter", "obstacle", "sink", "outflow", "guide"]
# A .blend stores only the values that were changed, and a choice as its number. Raise this when a
# default or a meaning changes, so that older files can be told apart and converted.
FORMAT_VERSION = 3
DEFINITIONS: dict[SettingsGroup, list[smokewalk.Setting]] = {
    owner: smokewalk.settings(owner) for owner in get_args(SettingsGroup)
}
# A new domain stores these values. A property's own default stays, because older files rely on it.
NEW_DOMAIN = {s.name: s.new_default for s in DEFINITIONS["domain"] if s.new_default != s.default}


def read_settings(
    obj: bpy.types.Object, owner: SettingsGroup, *, animatable_only: bool = False
) -> dict[str, Any]:
    """Return an object's settings as the keywords that the solver takes."""
    if obj.smokewalk.format_version > FORMAT_VERSION:
        raise smokewalk.InputError(
            f'"{obj.name}" was set up by a newer Smokewalk. Upgrade the add-on to bake it'
        )
    group = getattr(obj.smokewalk, owner)
    values = {}
    for setting in DEFINITIONS[owner]:
        if setting.animatable or not animatable_only:
            value = getattr(group, setting.name)
            is_list = setting.kind in ("vector", "sides", "names")
            values[setting.name] = tuple(value) if is_list else value
            if setting.kind in ("float", "vector") and not _is_finite(values[setting.name]):
                raise smokewalk.InputError(
                    f'{owner.capitalize()} "{obj.name}": {setting.label} is not finite. '
                    "Type a number, or check its keys and drivers"
                )
    return values


def _is_finite(value: float | tuple[float, ...]) -> bool:
    return all(map(math.isfinite, value)) if isinstance(value, tuple) else math.isfinite(value)


def new_defaults(owner: SettingsGroup, names: Any) -> dict[str, Any]:
    """Return the default for new work of each setting among `names`."""
    return {s.name: s.new_default for s in DEFINITIONS[owner] if s.name in names}


def needs_box(settings: Any) -> bool:
    """Whether a domain's method or scheme simulates every voxel of a box, whatever Sparse says."""
    return bool(settings.method == "POINTWISE" or settings.advection == "PIC_FLIP")


def assign(group: bpy.types.PropertyGroup, values: dict[str, Any]) -> None:
    for name, value in values.items():
        setattr(group, name, value)
