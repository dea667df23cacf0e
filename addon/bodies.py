"""Finds the shapes that objects with a role stand for: their own, and their instances."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import bpy
import numpy as np
import smokewalk
from smokewalk import InputError

from . import masks, points
from .animation import may_be_animated
from .meshes import MeshReader
from .space import Array
from .textures import UvSurface

_BODY_ROLES = ("EMITTER", "OBSTACLE", "SINK", "OUTFLOW", "GUIDE")
SURFACE_TYPES = ("MESH", "CURVE", "SURFACE", "FONT", "META")
_UNUSED_ID_LEVEL = 2**31 - 1


@dataclass(frozen=True)
class Body:
    """One shape at one moment. `marked` is the original object whose role and settings it has.

    `owner` is that object or the instancer that shows it. An emitter may have a cloud in place of
    a mesh, and a point sink has neither.
    """

    name: str
    marked: bpy.types.Object
    owner: bpy.types.Object
    world_from_local: Array
    mesh: smokewalk.Mesh | None = None
    cloud: points.Cloud | None = None
    mask: masks.Weights | None = None
    uv_surface: UvSurface | None = None


def label(obj: bpy.types.Object) -> str:
    """Return an object's role and name, to open a message."""
    return f'{obj.smokewalk.role.capitalize()} "{obj.name_full}"'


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


def source_of(obj: bpy.types.Object) -> str:
    """Return what of an object takes part: "MESH", "PARTICLES", "POINTS", "PLACE" or "NONE"."""
    role = obj.smokewalk.role
    if role == "EMITTER":
        return "POINTS" if obj.type == "POINTCLOUD" else str(obj.smokewalk.emitter.source)
    if role not in _BODY_ROLES:
        return "NONE"
    return "PLACE" if is_point(obj) else "MESH"


def has_nodes(obj: bpy.types.Object) -> bool:
    """Whether Geometry Nodes make its geometry."""
    return any(modifier.type == "NODES" for modifier in obj.modifiers)


def may_have_instances(obj: bpy.types.Object) -> bool:
    """Blender gives the surface of text, curves and metaballs as an instance too."""
    return (
        (obj.type != "MESH" and not is_point(obj))
        or obj.instance_type != "NONE"
        or any(modifier.type in ("NODES", "PARTICLE_SYSTEM") for modifier in obj.modifiers)
    ) and source_of(obj) != "PARTICLES"


def can_gain_faces(obj: bpy.types.Object) -> bool:
    """Whether an object that has no faces or points now could have some on another frame."""
    if obj.modifiers or obj.instance_type != "NONE":
        return True
    if obj.type not in SURFACE_TYPES:
        return False
    return obj.type == "META" or may_be_animated(obj.data)


def may_move(obj: bpy.types.Object) -> bool:
    """Whether its shape could be elsewhere on another frame."""
    is_rigged = obj.parent or obj.constraints or obj.modifiers or obj.rigid_body
    is_shaped = obj.type != "MESH" or obj.data.shape_keys or obj.data.animation_data
    return bool(is_rigged or is_shaped or may_be_animated(obj))


def gather(
    objects: list[bpy.types.Object],
    depsgraph: bpy.types.Depsgraph,
    meshes: MeshReader,
    aliases: Mapping[str, str],
) -> list[Body]:
    """Return the shapes of `objects` that are not empty, named alike from frame to frame."""
    meshes.start_frame()
    bodies: dict[str, Body] = {}
    reader = _ShapeReader(depsgraph, meshes)
    for name, marked, owner, evaluated, rows in _placed(objects, depsgraph, aliases):
        while name in bodies:  # an object may be named like an instance
            name += "'"
        if (shape := reader.read(name, marked, evaluated)) is not None:
            matrix = np.array(rows, dtype=np.float64)
            if reader.sources[marked] == "PARTICLES":
                matrix = _from_particles(marked, owner, depsgraph, matrix)
            bodies[name] = Body(name, marked, owner, matrix, **shape)
    return list(bodies.values())


def _from_particles(
    marked: bpy.types.Object, owner: bpy.types.Object, depsgraph: bpy.types.Depsgraph, matrix: Array
) -> Array:
    """Particles are in world space already, but a collection instance moves them with it."""
    if marked == owner:
        return np.identity(4)
    undone: Array = np.array(marked.evaluated_get(depsgraph).matrix_world.inverted_safe())
    return matrix @ undone


class _ShapeReader:
    """Reads the shapes of one frame, as the fields of a `Body`."""

    def __init__(self, depsgraph: bpy.types.Depsgraph, meshes: MeshReader) -> None:
        self._depsgraph, self._meshes = depsgraph, meshes
        self._shared: dict[tuple[bpy.types.Object, int], dict[str, Any] | None] = {}
        self.sources: dict[bpy.types.Object, str] = {}

    def read(
        self, name: str, marked: bpy.types.Object, evaluated: bpy.types.Object
    ) -> dict[str, Any] | None:
        """Return None if there is nothing."""
        if marked not in self.sources:
            self.sources[marked] = source_of(marked)
        source, mesh = self.sources[marked], None
        if source == "PLACE":
            return {}
        if source == "MESH" and (mesh := self._meshes.read(name, evaluated)) is None:
            return None
        key = (marked, evaluated.data.as_pointer())
        if key not in self._shared:  # instances share their data
            try:
                self._shared[key] = self._emission(source, marked, evaluated)
            except InputError as error:
                raise InputError(f"{label(marked)}: {error}") from error
        shared = self._shared[key]
        return None if shared is None else {"mesh": mesh, **shared}

    def _emission(
        self, source: str, marked: bpy.types.Object, evaluated: bpy.types.Object
    ) -> dict[str, Any] | None:
        if marked.smokewalk.role != "EMITTER":
            return {}
        settings = marked.smokewalk.emitter
        if source == "PARTICLES":
            frame = self._depsgraph.scene.frame_current
            cloud = points.of_particles(marked.evaluated_get(self._depsgraph), settings, frame)
            return None if cloud is None else {"cloud": cloud}
        if source == "POINTS":
            found = points.of_geometry(evaluated, settings, loose_only=has_nodes(marked))
            return None if found is None else {"cloud": found[0], "mask": found[1]}
        needs_uvs = settings.texture is not None and settings.texture_mapping == "UV"
        if not (settings.mask or needs_uvs):
            return {}
        try:
            mesh = evaluated.to_mesh()
            return {
                "mask": masks.read(evaluated, mesh, settings.mask) if settings.mask else None,
                "uv_surface": UvSurface.of(mesh, settings.uv_map) if needs_uvs else None,
            }
        finally:
            evaluated.to_mesh_clear()


_Placed = tuple[
    str, bpy.types.Object, bpy.types.Object, bpy.types.Object, Iterable[Iterable[float]]
]


def _placed(
    objects: list[bpy.types.Object], depsgraph: bpy.types.Depsgraph, aliases: Mapping[str, str]
) -> Iterator[_Placed]:
    """Yield a name, the marked object, its owner, an evaluated object and its matrix.

    Blender reuses the last two for the next instance, so they must be read at once.
    """
    for obj in objects:
        if _has_shape(source_of(obj), obj.type):
            evaluated, name = obj.evaluated_get(depsgraph), obj.name_full
            yield aliases.get(name, name), obj, obj, evaluated, evaluated.matrix_world
    instancers = {obj.evaluated_get(depsgraph) for obj in objects if may_have_instances(obj)}
    if not instancers:
        return  # The loop below visits every blade of grass in the scene.
    sources: dict[bpy.types.Object, str] = {}
    for instance in depsgraph.object_instances:
        if instance.parent not in instancers:
            continue
        owner, shown = instance.parent.original, instance.object.original
        marked = owner if owner.smokewalk.role in _BODY_ROLES else shown
        if marked not in sources:
            sources[marked] = source_of(marked)
        if _has_shape(sources[marked], instance.object.type):
            path = aliases.get(owner.name_full, owner.name_full)
            path += "" if shown == owner else f"/{shown.name_full}"
            ids = [n for n in reversed(instance.persistent_id) if n != _UNUSED_ID_LEVEL]
            yield f"{path}{ids}", marked, owner, instance.object, instance.matrix_world


def _has_shape(source: str, object_type: str) -> bool:
    if source == "POINTS":
        return object_type in ("MESH", "POINTCLOUD")
    return source == "PLACE" or (source != "NONE" and object_type == "MESH")
