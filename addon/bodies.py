"""Finds the meshes that emitters, obstacles and sinks stand for: their own, and their instances."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

import bpy
import numpy as np
import smokewalk

from .meshes import MeshReader
from .space import Array

_BODY_ROLES = ("EMITTER", "OBSTACLE", "SINK")
SURFACE_TYPES = ("MESH", "CURVE", "SURFACE", "FONT", "META")
_UNUSED_ID_LEVEL = 2**31 - 1


@dataclass(frozen=True)
class Body:
    """One mesh at one moment. `marked` is the original object whose role and settings it has.

    A point sink has no mesh.
    """

    name: str
    marked: bpy.types.Object
    mesh: smokewalk.Mesh | None
    world_from_local: Array


def marked_objects(obj: bpy.types.Object) -> set[bpy.types.Object]:
    """Return `obj` if it has a body's role, or else those in the collection it shows."""
    if obj.smokewalk.role in _BODY_ROLES:
        return {obj}
    if obj.instance_type == "COLLECTION" and obj.instance_collection is not None:
        members = obj.instance_collection.all_objects
        return {marked for member in members for marked in marked_objects(member)}
    return set()


def is_point(obj: bpy.types.Object) -> bool:
    """Whether `obj` is a sink that has only a place."""
    is_bare = obj.type == "EMPTY" and not (obj.instance_type != "NONE" and obj.instance_collection)
    return bool(is_bare and obj.smokewalk.role == "SINK")


def may_have_instances(obj: bpy.types.Object) -> bool:
    """Blender gives the surface of text, curves and metaballs as an instance too."""
    return (
        (obj.type != "MESH" and not is_point(obj))
        or obj.instance_type != "NONE"
        or any(modifier.type in ("NODES", "PARTICLE_SYSTEM") for modifier in obj.modifiers)
    )


def can_gain_faces(obj: bpy.types.Object) -> bool:
    """Whether an object that has no faces now could have some on another frame."""
    if obj.modifiers or obj.instance_type != "NONE":
        return True
    if obj.type not in SURFACE_TYPES:
        return False
    return obj.type == "META" or may_be_animated(obj.data)


def may_be_animated(data: bpy.types.ID) -> bool:
    """Whether keyframes, drivers or a script could change it from frame to frame."""
    handlers = bpy.app.handlers
    return bool(data.animation_data or handlers.frame_change_pre or handlers.frame_change_post)


def gather(
    objects: list[bpy.types.Object],
    depsgraph: bpy.types.Depsgraph,
    meshes: MeshReader,
    aliases: Mapping[str, str],
) -> list[Body]:
    """Return the points and non-empty meshes of `objects`, named alike from frame to frame."""
    meshes.start_frame()
    bodies: dict[str, Body] = {}
    for name, marked, evaluated, matrix in _placed_meshes(objects, depsgraph, aliases):
        while name in bodies:  # an object may be named like an instance
            name += "'"
        mesh = None if is_point(marked) else meshes.read(name, evaluated)
        if mesh is not None or is_point(marked):
            bodies[name] = Body(name, marked, mesh, np.array(matrix, dtype=np.float64))
    return list(bodies.values())


def _placed_meshes(
    objects: list[bpy.types.Object], depsgraph: bpy.types.Depsgraph, aliases: Mapping[str, str]
) -> Iterator[tuple[str, bpy.types.Object, bpy.types.Object, Iterable[Iterable[float]]]]:
    """Yield a name, the marked object, an evaluated object and its matrix.

    Blender reuses the last two for the next instance, so they must be read at once.
    """
    for obj in objects:
        if is_point(obj) or (obj.type == "MESH" and obj.smokewalk.role in _BODY_ROLES):
            evaluated = obj.evaluated_get(depsgraph)
            yield aliases.get(obj.name_full, obj.name_full), obj, evaluated, evaluated.matrix_world
    instancers = {obj.evaluated_get(depsgraph) for obj in objects if may_have_instances(obj)}
    if not instancers:
        return  # The loop below visits every blade of grass in the scene.
    for instance in depsgraph.object_instances:
        if instance.parent not in instancers:
            continue
        owner, source = instance.parent.original, instance.object.original
        marked = owner if owner.smokewalk.role in _BODY_ROLES else source
        is_mesh = instance.object.type == "MESH" and marked.smokewalk.role in _BODY_ROLES
        if is_mesh or is_point(marked):
            path = aliases.get(owner.name_full, owner.name_full)
            path += "" if source == owner else f"/{source.name_full}"
            ids = [n for n in reversed(instance.persistent_id) if n != _UNUSED_ID_LEVEL]
            yield f"{path}{ids}", marked, instance.object, instance.matrix_world
