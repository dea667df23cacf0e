"""Converts Blender's force fields into the solver's, as strong as they are in Mantaflow."""

import itertools
import math
from dataclasses import dataclass
from typing import Any

import bpy
import numpy as np
import smokewalk
from smokewalk import InputError

from ..scene.arrays import Array
from ..scene.shot import frame_rate, metres_per_unit
from ..settings.blender_only import FIELD_WEIGHTS

USED_PROPERTIES = (
    *("type", "shape", "strength", "flow", "size", "seed", "linear_drag", "quadratic_drag"),
    *("apply_to_location", "falloff_type", "z_direction", "falloff_power", "radial_falloff"),
    *("use_min_distance", "distance_min", "use_max_distance", "distance_max"),
    *("use_radial_min", "radial_min", "use_radial_max", "radial_max"),
)

# These describe how Blender passes a force field to Mantaflow.
_SPEED_GAIN_PER_STEP = 0.2  # A strength of 1 adds this many units a second.
_MOST_STRENGTH_PER_FPS = 5.0  # It caps the sum of all fields, after falloffs and weights.
MANTAFLOW_TIME_PER_SECOND = 2.5  # Its clock advances by 0.1 a frame at 25 fps.
_MOST_DRAG = 2.0
_TURBULENCE_SHARE = 0.25  # This is the root mean square of the noise.
_USUAL_FPS = 24.0

_RANGES = {s.name: s.range for s in smokewalk.settings("force") if s.kind == "float" and s.range}
_SHAPES = ("POINT", "LINE", "PLANE")
_IGNORED = {"noise": "Noise Amount", "use_absorption": "Absorption"}

Settings = dict[str, Any]
# A pull that grows with distance is built from rings with these radii, in domain sides.
_RINGS = [1.5**power for power in range(-8, 1)]


def is_supported(obj: bpy.types.Object) -> bool:
    """Whether the solver has this kind and shape of field."""
    return obj.field.type in FIELD_WEIGHTS and obj.field.shape in _SHAPES


def warning(obj: bpy.types.Object) -> str:
    """Return a warning about the parts of a field that the solver ignores, or ""."""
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
    if field.type == "DRAG" and min(field.linear_drag, field.quadratic_drag) < 0:
        ignored.append("negative drag")
    return f"{label} acts without its {' and '.join(ignored)}" if ignored else ""


def length_scale(domain: bpy.types.Object, longest_side: float) -> float:
    """Return the length by which Mantaflow would measure a field's drag: its box's longest side.

    The box of an unbounded domain must not change the smoke, so a setting stands in for it.
    """
    own = domain.smokewalk.domain
    if not own.unbounded or own.use_mantaflow_fields:
        return longest_side
    return float(own.field_scale)


@dataclass(frozen=True)
class _Units:
    """Factors that convert a field's settings into metres and simulated seconds."""

    unit: float  # A strength is measured in this length.
    acceleration: float  # This is for a strength of 1.
    most_strength: float
    drag: float  # This is the rate for a flow or a drag of 1.
    per_speed: float  # It converts a speed into the one that quadratic drag squares.

    @classmethod
    def of(cls, domain: Any, scene: bpy.types.Scene, longest_side: float) -> "_Units":
        """Mantaflow applies a field once a frame. Without As in Mantaflow, assume 24 fps."""
        unit, fps, steps_per_second = 1.0, _USUAL_FPS, _USUAL_FPS
        if domain.use_mantaflow_fields:
            unit, fps = metres_per_unit(scene), frame_rate(scene)
            steps_per_second = fps / domain.time_scale
        acceleration = _SPEED_GAIN_PER_STEP * steps_per_second * unit
        per_speed = fps / (MANTAFLOW_TIME_PER_SECOND * longest_side)
        most = _MOST_STRENGTH_PER_FPS * fps
        return cls(unit, acceleration, most, acceleration * per_speed, per_speed)


def settings(
    obj: bpy.types.Object, domain: bpy.types.Object, scene: bpy.types.Scene, longest_side: float
) -> list[Settings]:
    """Return the settings of the solver's fields that together act as a supported field does."""
    field, own = obj.field, domain.smokewalk.domain
    weight = getattr(own, FIELD_WEIGHTS[field.type])
    has_no_reach = (field.use_max_distance and not field.distance_max) or (
        field.falloff_type != "SPHERE" and field.use_radial_max and not field.radial_max
    )
    is_off = not (weight and own.field_strength) or (own.use_mantaflow_fields and weight < 0)
    if is_off or not field.apply_to_location or has_no_reach:
        return []
    units = _Units.of(own, scene, longest_side)
    whole = _falloff(field, metres_per_unit(scene)) | _strengths(field, weight, units)
    if not all(math.isfinite(whole[name]) for name in whole.keys() & _RANGES):
        raise InputError(
            f'Force field "{obj.name_full}" has a setting that is not finite. '
            "Type a number, or check its keys and drivers"
        )
    # The solver multiplies every field by the domain's strength, which Blender does before its cap.
    most = units.acceleration * units.most_strength / own.field_strength
    if field.type != "VORTEX" or field.shape == "POINT":
        parts = _capped(whole, most / (units.unit if field.type == "VORTEX" else 1))
    elif own.use_mantaflow_fields:
        pull = (field.strength * weight) ** 2 * own.field_strength * units.acceleration
        parts = _capped(whole, most / units.unit)
        parts.append(_even_drag(whole, units.drag / own.field_strength))
        parts += _pull_to_axis(whole, pull / units.unit, most, longest_side)
    else:
        parts = _capped(whole | {"flow": whole["flow"] + units.drag}, most)
    return [
        part | {name: _clamp(part[name], *_RANGES[name]) for name in part.keys() & _RANGES}
        for part in parts
    ]


def _falloff(field: Any, unit: float) -> Settings:
    radial_unit = 1.0 if field.falloff_type == "CONE" else unit  # A cone's radii are in degrees.
    return {
        "kind": field.type,
        "shape": field.shape,
        "falloff": field.falloff_type,
        "z_direction": field.z_direction,
        "seed": field.seed,
        "size": (field.size or 1.0) * unit,
        "power": field.falloff_power,
        "min_distance": field.use_min_distance * field.distance_min * unit,
        "max_distance": field.use_max_distance * field.distance_max * unit,
        "radial_power": field.radial_falloff,
        "radial_min": field.use_radial_min * field.radial_min * radial_unit,
        "radial_max": field.use_radial_max * field.radial_max * radial_unit,
    }


def _strengths(field: Any, weight: float, units: _Units) -> Settings:
    drag = weight * units.drag
    if field.type == "DRAG":  # Blender's two labels are the wrong way round.
        return {
            "strength": 0.0,
            "linear_drag": drag * _clamp(field.quadratic_drag, 0, _MOST_DRAG),
            "quadratic_drag": drag * units.per_speed * _clamp(field.linear_drag, 0, _MOST_DRAG),
        }
    factor = {"TURBULENCE": _TURBULENCE_SHARE, "VORTEX": 1 / units.unit}.get(field.type, 1.0)
    strength = weight * field.strength * units.acceleration * factor
    return {"strength": strength, "flow": drag * field.flow}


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


def _capped(field: Settings, most: float) -> list[Settings]:
    """Return fields whose sum is `field`, with its strength capped at `most` near the centre."""
    excess, cap = abs(field["strength"]) / most, math.copysign(most, field["strength"])
    if excess <= 1:
        return [field]
    fades_radially = field["falloff"] != "SPHERE" and field["radial_power"]
    if not field["power"] or fades_radially:
        return [field | {"strength": cap}]
    reach = field["min_distance"] + math.expm1(min(math.log(excess) / field["power"], 50))
    near = field | {"flow": 0.0, "max_distance": min(reach, field["max_distance"] or math.inf)}
    return [field, near | {"strength": -field["strength"]}, near | {"strength": cap, "power": 0.0}]


def _even_drag(vortex: Settings, rate: float) -> Settings:
    """Return a drag with no falloff that reaches as far as the vortex."""
    unfaded = {"shape": "LINE", "power": 0.0, "radial_power": 0.0, "flow": 0.0}
    return vortex | unfaded | {"kind": "DRAG", "linear_drag": rate}


def _pull_to_axis(
    vortex: Settings, rate: float, most: float, longest_side: float
) -> list[Settings]:
    """Return an acceleration of `rate` · r · falloff² towards the axis, as steps from ring to ring.

    A cone's falloff is no function of r, so it gets none.
    """
    if vortex["falloff"] == "CONE" or not rate:
        return []
    is_tube = vortex["falloff"] == "TUBE"
    keys = ("radial_min", "radial_max", "radial_power")
    low, high, power = keys if is_tube else ("min_distance", "max_distance", "power")
    edges = [share * longest_side for share in _RINGS]
    edges = [edge for edge in edges if edge < (vortex[high] or math.inf)]

    def pull(radius: float) -> float:
        fade = (1 + max(radius - vortex[low], 0)) ** (-2 * vortex[power])
        return float(min(rate * radius * fade, most))

    bounds = [0.0, *edges, vortex[high] or 1.5 * edges[-1]]
    pulls = [pull((inner + outer) / 2) for inner, outer in itertools.pairwise(bounds)]
    ring = vortex | {"kind": "FORCE", "shape": "LINE", "flow": 0.0}
    ring |= {"power": 2 * vortex["power"]} | {power: 0.0}
    return [
        ring | {"strength": beyond - within, high: edge}
        for edge, within, beyond in zip([*edges, vortex[high]], pulls, [*pulls[1:], 0], strict=True)
    ]
