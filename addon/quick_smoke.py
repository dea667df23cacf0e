"""Builds a whole set-up round some objects."""

import itertools

import bmesh
import bpy
import numpy as np
from smokewalk import InputError

from . import bodies
from .meshes import MeshReader
from .shot import metres_per_unit
from .space import Array

# The room that a plume needs, in lengths of its emitters' longest side.
_ROOM_BESIDE = 1.25
_ROOM_BELOW = 0.25
_ROOM_ABOVE = 4.0
_SMALLEST_EMITTER_METRES = 0.1


def quick_smoke(context: bpy.types.Context, objects: list[bpy.types.Object]) -> bpy.types.Object:
    """Make emitters of `objects`, but for obstacles, and return a new domain that holds them."""
    emitters = [obj for obj in objects if _can_emit(obj)]
    if not emitters:
        raise InputError("Select a mesh, curve, text or collection instance to give off the smoke")
    for obj in emitters:
        if obj.smokewalk.role == "NONE":
            obj.smokewalk.role = "EMITTER"
            obj.display_type, obj.hide_render = "WIRE", True
    points = _points(context, emitters)
    low, high = points.min(axis=0), points.max(axis=0)
    size = max((high - low).max(), _SMALLEST_EMITTER_METRES / metres_per_unit(context.scene))
    low -= size * np.array([_ROOM_BESIDE, _ROOM_BESIDE, _ROOM_BELOW])
    high += size * np.array([_ROOM_BESIDE, _ROOM_BESIDE, _ROOM_ABOVE])

    domain = _new_box("Smoke Domain", low, high)
    context.collection.objects.link(domain)
    domain.smokewalk.role = "DOMAIN"
    domain.smokewalk.domain.frame_start = context.scene.frame_start
    domain.smokewalk.domain.frame_end = context.scene.frame_end
    for obj in objects:
        obj.select_set(False)
    domain.select_set(True)
    context.view_layer.objects.active = domain
    return domain


def _can_emit(obj: bpy.types.Object) -> bool:
    has_surface = obj.type in bodies.SURFACE_TYPES or obj.instance_type == "COLLECTION"
    return has_surface and obj.smokewalk.role in ("NONE", "EMITTER")


def _points(context: bpy.types.Context, objects: list[bpy.types.Object]) -> Array:
    """Return world points that bound the objects, or their origins if they have no faces yet."""
    points = []
    for body in bodies.gather(objects, context.evaluated_depsgraph_get(), MeshReader(), {}):
        vertices = np.zeros((1, 3)) if body.mesh is None else body.mesh.vertices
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
