"""Blender's force fields, as the solver's. They push as hard as they push Mantaflow's smoke."""

import math
from typing import Any

import bpy
import numpy as np
import smokewalk
from smokewalk import InputError

from .scene_properties import FIELD_WEIGHTS
from .space import Array

READ = (
    *("type", "shape", "strength", "flow", "size", "seed", "linear_drag", "quadratic_drag"),
    *("apply_to_location", "falloff_type", "z_direction", "falloff_power", "radial_falloff"),
    *("use_min_distance", "distance_min", "use_max_distance", "distance_max"),
    *("use_radial_min", "radial_min", "use_radial_max", "radial_max"),
)

# Mantaflow's response changes with the frame rate. These are its constants at 24 fps.
_ACCELERATION = 4.8  # m/s² for a strength of 1
_MOST_STRENGTH = 120.0
_TURBULENCE_SHARE = 0.25
_GRIP_SPEED = 46.0  # Over the domain's longest side, this is the rate of a flow or a drag of 1.
_QUADRATIC_DRAG = 9.6  # Over that side, this turns a quadratic drag into a linear one at 1 m/s.
_MOST_DRAG = 2.0

_RANGES = {s.name: s.range for s in smokewalk.settings("force") if s.kind == "float" and s.range}
_SHAPES = ("POINT", "LINE", "PLANE")
_IGNORED = {"noise": "Noise Amount", "use_absorption": "Absorption"}


def is_known(obj: bpy.types.Object) -> bool:
    """Whether the solver has this kind and shape of field."""
    return obj.field.type in FIELD_WEIGHTS and obj.field.shape in _SHAPES


def shortfall(obj: bpy.types.Object) -> str:
    """Say what of a field the smoke does not feel, or return ""."""
    field, label = obj.field, f'Force field "{obj.name_full}"'
    if field.type not in FIELD_WEIGHTS:
        kind = field.bl_rna.properties["type"].enum_items[field.type].name
        return (
            f"{label} does nothing: it is of type {kind}. "
            "Smoke feels Wind, Force, Vortex, Turbulence and Drag"
        )
    if field.shape not in _SHAPES:
        return f"{label} does nothing. Set its shape to Point, Line or Plane"
    ignored = [text for name, text in _IGNORED.items() if getattr(field, name)]
    ignored += ["Gravitation"] if field.type == "FORCE" and field.use_gravity_falloff else []
    return f"{label} acts without its {' and '.join(ignored)}" if ignored else ""


def settings(
    obj: bpy.types.Object, domain: bpy.types.Object, longest_side: float, metres_per_unit: float
) -> dict[str, Any] | None:
    """Return the solver's settings for a known field, or None while it does nothing."""
    field = obj.field
    weight = getattr(domain.smokewalk.domain, FIELD_WEIGHTS[field.type])
    has_no_reach = (field.use_max_distance and not field.distance_max) or (
        field.falloff_type != "SPHERE" and field.use_radial_max and not field.radial_max
    )
    if not weight or not field.apply_to_location or has_no_reach:
        return None
    radial_unit = 1.0 if field.falloff_type == "CONE" else metres_per_unit  # A cone's are degrees.
    numbers = {
        **_pushes(field, weight, longest_side),
        "size": (field.size or 1.0) * metres_per_unit,
        "power": field.falloff_power,
        "min_distance": field.use_min_distance * field.distance_min * metres_per_unit,
        "max_distance": field.use_max_distance * field.distance_max * metres_per_unit,
        "radial_power": field.radial_falloff,
        "radial_min": field.use_radial_min * field.radial_min * radial_unit,
        "radial_max": field.use_radial_max * field.radial_max * radial_unit,
    }
    if not all(map(math.isfinite, numbers.values())):
        raise InputError(
            f'Force field "{obj.name_full}" has a setting that is not finite. '
            "Type a number, or check its keys and drivers"
        )
    return {
        **{name: _clamp(value, *_RANGES[name]) for name, value in numbers.items()},
        "kind": field.type,
        "shape": field.shape,
        "falloff": field.falloff_type,
        "z_direction": field.z_direction,
        "seed": field.seed,
    }


def _pushes(field: Any, weight: float, longest_side: float) -> dict[str, float]:
    grip = weight * _GRIP_SPEED / longest_side
    if field.type == "DRAG":
        quadratic = _clamp(field.quadratic_drag, 0, _MOST_DRAG) * _QUADRATIC_DRAG / longest_side
        return {
            "linear_drag": grip * _clamp(field.linear_drag, 0, _MOST_DRAG),
            "quadratic_drag": grip * quadratic,
        }
    strength = _ACCELERATION * _clamp(weight * field.strength, -_MOST_STRENGTH, _MOST_STRENGTH)
    flow = grip * field.flow
    if field.type == "TURBULENCE":
        strength *= _TURBULENCE_SHARE
    elif field.type == "VORTEX" and field.shape != "POINT":
        flow += _GRIP_SPEED / longest_side  # Blender's own turns the air at a set speed.
    return {"strength": strength, "flow": flow}


def placement(
    obj: bpy.types.Object, world_from_local: Array, from_world: Array, directions: Array
) -> Array | None:
    """Return the field's pose in the domain. As in Blender, only its origin and its z axis count.

    A field that is scaled to nothing along z has no pose.
    """
    if not np.isfinite(world_from_local).all():
        raise InputError(
            f'Force field "{obj.name_full}" has a transform that is not finite. '
            "Check its keys and drivers"
        )
    if not world_from_local[:3, 2].any():
        return None
    axes, lengths = np.linalg.qr(world_from_local[:3, [2, 0, 1]])
    z, x = (directions @ axes * np.where(np.diag(lengths) < 0, -1, 1)).T[:2]
    pose: Array = np.identity(4)
    pose[:3, :3] = np.column_stack([x, np.cross(z, x), z])
    pose[:, 3] = from_world @ world_from_local[:, 3]
    return pose


def _clamp(value: float, low: float, high: float) -> float:
    return min(max(value, low), high)
