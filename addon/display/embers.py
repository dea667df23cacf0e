"""Manages the object that shows a bake's embers. It is a child of the bake's volume.

Blender 4.2 reads no sequence of point clouds with their attributes. So the object's mesh holds the
points of all frames, and Geometry Nodes pick those of one. The file then renders its embers with
no add-on and no cache.
"""

from typing import Any

import bpy
import numpy as np
from numpy.typing import NDArray

from ..scene.libraries import is_local
from ..scene.shot import frame_rate
from ..scene.time_stretching import frame_length
from . import ember_nodes
from .alignment import EMBERS, align_embers

# One frame's embers, as `CacheInfo.embers` gives them.
Points = dict[str, NDArray[Any]]

_TREE = "smokewalk_ember_nodes"  # This marks the node group.
_TYPES = {"id": "INT", ember_nodes.FRAME_ATTRIBUTE: "INT", "velocity": "FLOAT_VECTOR"}


def embers_of(volume: bpy.types.Object) -> bpy.types.Object | None:
    """Return the object of a volume's embers. One that the artist has unparented is left alone."""
    found = (obj for obj in volume.children if obj.type == "MESH" and obj.users_scene)
    return next((obj for obj in found if EMBERS in obj.data and obj.library is None), None)


def shown_key(volume: bpy.types.Object) -> str:
    """Return the `key` of the embers that are shown, or "" if none are."""
    obj = embers_of(volume)
    return "" if obj is None else str(obj.data[EMBERS])


def show(
    volume: bpy.types.Object, frames: list[Points], first: int, key: str, *, repeats: bool
) -> None:
    """Show `frames` from scene frame `first` on. `key` is any text that they are known by."""
    obj, scene = embers_of(volume) or _new_object(volume), volume.users_scene[0]
    mesh = _emptied_mesh(obj)
    counts = [len(points["id"]) for points in frames]
    columns = {name: np.concatenate([points[name] for points in frames]) for name in frames[0]}
    columns[ember_nodes.FRAME_ATTRIBUTE] = np.repeat(np.arange(len(frames), dtype=np.int32), counts)
    mesh.vertices.add(sum(counts))
    for name, values in columns.items() if any(counts) else ():
        if name not in mesh.attributes:
            mesh.attributes.new(name, _TYPES.get(name, "FLOAT"), "POINT")
        part = "vector" if values.ndim > 1 else "value"
        mesh.attributes[name].data.foreach_set(part, values.ravel())
    mesh[EMBERS] = key
    mesh.update()
    for modifier in obj.modifiers:
        if (tree := getattr(modifier, "node_group", None)) and _TREE in tree:
            if not is_local(tree) or tree.users > 1:
                modifier.node_group = tree = tree.copy().make_local()
            ember_nodes.set_timing(
                tree,
                range(first, first + len(frames)),
                repeats=repeats,
                fps=frame_rate(scene),
                frame_length=frame_length(scene),
            )
    align_embers(volume)


def clear(volume: bpy.types.Object) -> None:
    """Show no embers. Their object keeps its modifiers and its material."""
    if shown_key(volume) and (obj := embers_of(volume)):
        _emptied_mesh(obj)[EMBERS] = ""


def _new_object(volume: bpy.types.Object) -> bpy.types.Object:
    name = f"{volume.name.removesuffix(' Volume')} Embers"
    obj = bpy.data.objects.new(name, bpy.data.meshes.new(name))
    obj.parent, tree = volume, ember_nodes.new_tree(name)
    obj.data[EMBERS], tree[_TREE] = "", True
    obj.modifiers.new("Embers", "NODES").node_group = tree
    # The slot brings the material into the Material tab.
    obj.data.materials.append(tree.interface.items_tree["Material"].default_value)
    collections = [each for each in volume.users_collection if is_local(each)]
    for collection in collections or [scene.collection for scene in volume.users_scene]:
        collection.objects.link(obj)
    return obj


def _emptied_mesh(obj: bpy.types.Object) -> bpy.types.Mesh:
    """Return the object's mesh with no points. Its duplicates keep the embers that they show."""
    if obj.override_library is not None:
        obj.override_library.is_system_override = False
    if obj.mode == "EDIT":  # Leaving the mode would bring the old points back.
        bpy.ops.object.mode_set(mode="OBJECT")
    if not is_local(obj.data) or obj.data.users - obj.data.use_fake_user > 1:
        obj.data = obj.data.copy().make_local()
    obj.data.clear_geometry()
    return obj.data
