"""Quick Smoke: builds a domain around some objects, and makes them emitters."""

import itertools
from typing import Any

import bmesh
import bpy
import numpy as np
from smokewalk import InputError

from ..capture import bodies
from ..capture.meshes import MeshReader
from ..scene.arrays import Array
from ..scene.shot import metres_per_unit
from ..settings.scaling import scaled
from ..settings.solver import assign, new_defaults
from .emitter_fit import FITTED, MeshSize, fitted, mesh_sizes
from .separation import hide_from_others, separate

# These size the box, in plume widths. It sets the voxel size, and holds the plume's first seconds.
_ROOM_BESIDE = 1.25
_ROOM_BELOW = 0.25
_ROOM_ABOVE = 4.0
_SOURCE_DEPTH = 0.25

# A narrower plume, in metres, would be gone in a few frames, and a wider one would hardly move.
# Outside this range a plume is therefore a scale model of the nearest width inside it.
_LIFE_SIZE_WIDTHS = (0.4, 2.0)
_SMALLEST_CLOUD = 0.1
_SMALLEST_MESH = 0.001


def quick_smoke(
    context: bpy.types.Context, objects: list[bpy.types.Object], style: str = "SMOKE"
) -> bpy.types.Object:
    """Make emitters of the `objects` that have no role, and return a new domain around them."""
    emitters = [obj for obj in objects if _can_emit(obj)]
    if not emitters:
        raise InputError("Select a mesh, curve, text or collection instance to give off the smoke")
    new = [obj for obj in emitters if obj.smokewalk.role == "NONE"]
    for obj in new:
        obj.smokewalk.role = "EMITTER"
        obj.display_type, obj.hide_render = "WIRE", True
    unit = metres_per_unit(context.scene)
    found = bodies.gather(emitters, context.evaluated_depsgraph_get(), MeshReader(), {})
    points = _points(found, emitters)
    low, high = points.min(axis=0), points.max(axis=0)
    width = _plume_width((high - low) * unit, found)
    low -= width / unit * np.array([_ROOM_BESIDE, _ROOM_BESIDE, _ROOM_BELOW])
    high += width / unit * np.array([_ROOM_BESIDE, _ROOM_BESIDE, _ROOM_ABOVE])

    domain = add_domain(context, "Smoke Domain", low, high)
    separate(context, domain, emitters)
    hide_from_others(context, domain, new)
    model = min(max(width, _LIFE_SIZE_WIDTHS[0]), _LIFE_SIZE_WIDTHS[1])
    assign(domain.smokewalk.domain, scaled("domain", _domain_settings(style, model), width / model))
    longest_side, measured = float((high - low).max()) * unit, mesh_sizes(found, unit)
    for obj in dict.fromkeys([*emitters, *measured]):
        if obj.smokewalk.role == "EMITTER" and obj.library is None:
            own = obj.smokewalk.emitter
            if style != "SMOKE":  # An even source would glow as one block.
                patches = {"noise": 1.0, "noise_size": 0.3 * width, "noise_speed": 2.0}
                assign(own, {"density": 0.0, "fuel": 1.0, **patches})
            _fit(own, measured.get(obj), longest_side, width)
    return domain


def _plume_width(sides: Array, found: list[bodies.Body]) -> float:
    """Return the width in metres. A long, thin source needs less room than a block."""
    _, middle, longest = sorted(map(float, sides))
    width = max(middle, longest / 3)
    may_spread = not found or any(body.mesh is None for body in found)
    return max(width, _SMALLEST_CLOUD if may_spread or not width else _SMALLEST_MESH)


def _domain_settings(style: str, width: float) -> dict[str, Any]:
    """Return the domain's settings for a life-size plume of this width."""
    values = new_defaults("domain", ("buoyancy", "turbulence_size", "flame_speed"))
    values |= {"flame_vorticity": 1.0}
    if style != "SMOKE":
        values |= {"burn_rate": 3.0, "turbulence": 2.5, "turbulence_size": 0.4 * width}
        values |= {"flame_smoke": 0.1, "dissolve": 1.0} if style == "FIRE" else {"flame_smoke": 4.0}
    return values


def _fit(own: Any, mesh_size: MeshSize | None, longest_side: float, width: float) -> None:
    """Fit an emitter to its shape, unless it has been given a rate or a layer already."""
    if not any(map(own.is_property_set, ("rate", "thickness", "surface_only", "point_radius"))):
        values = {name: getattr(own, name) for name in FITTED}
        assign(own, fitted(values, mesh_size, longest_side, _SOURCE_DEPTH * width))


def add_domain(context: bpy.types.Context, name: str, low: Array, high: Array) -> bpy.types.Object:
    """Add an unbounded domain between two world corners, for the scene's frames. Select only it."""
    domain = _new_box(name, low, high)
    context.collection.objects.link(domain)
    domain.smokewalk.role = "DOMAIN"
    domain.smokewalk.domain.unbounded = True
    domain.smokewalk.domain.field_scale = (high - low).max() * metres_per_unit(context.scene)
    domain.smokewalk.domain.frame_start = context.scene.frame_start
    domain.smokewalk.domain.frame_end = context.scene.frame_end
    for obj in context.selected_objects:
        obj.select_set(False)
    domain.select_set(True)
    context.view_layer.objects.active = domain
    return domain


def _can_emit(obj: bpy.types.Object) -> bool:
    has_surface = obj.type in bodies.SURFACE_TYPES or obj.instance_type == "COLLECTION"
    return has_surface and obj.smokewalk.role in ("NONE", "EMITTER")


def _points(found: list[bodies.Body], objects: list[bpy.types.Object]) -> Array:
    """Return world points that bound the objects, or their origins if they are still empty."""
    points = []
    for body in found:
        if body.cloud is not None:
            vertices = body.cloud.positions
        else:
            vertices = np.zeros((1, 3), np.float32) if body.mesh is None else body.mesh.vertices
        extents = zip(vertices.min(axis=0), vertices.max(axis=0), strict=True)
        points += [(body.world_from_local @ (*p, 1.0))[:3] for p in itertools.product(*extents)]
    return np.array(points or [obj.matrix_world.translation for obj in objects], dtype=np.float64)


def _new_box(name: str, low: Array, high: Array) -> bpy.types.Object:
    mesh = bpy.data.meshes.new(name)
    cube = bmesh.new()
    bmesh.ops.create_cube(cube, size=2.0)
    cube.to_mesh(mesh)
    cube.free()
    box = bpy.data.objects.new(name, mesh)
    box.location, box.scale = (low + high) / 2, (high - low) / 2
    return box
