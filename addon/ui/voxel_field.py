"""The panel's Voxel Size field, which reads and sets that of the panel's object.

It is a property of the scene. On an object, Blender would call its functions from worker threads
whenever it compares a library override with its library.
"""

import bpy

from ..scene.libraries import is_editable
from ..setup.voxel_size import set_voxel_size, voxel_size

_NAME = "smokewalk_voxel_size"


def draw(layout: bpy.types.UILayout, domain: bpy.types.Object) -> None:
    """Draw the field for the context's object, which is `domain`."""
    layout.enabled &= is_editable(domain)
    layout.prop(bpy.context.scene, _NAME)


def _domain() -> bpy.types.Object | None:
    obj = getattr(bpy.context, "object", None)
    return obj if obj is not None and obj.smokewalk.role == "DOMAIN" else None


def _get(scene: bpy.types.Scene) -> float:
    return 0.0 if (domain := _domain()) is None else voxel_size(domain, scene)


def _set(_scene: bpy.types.Scene, size: float) -> None:
    if (domain := _domain()) is not None and is_editable(domain):
        set_voxel_size(bpy.context, domain, size)


def register() -> None:
    field = bpy.props.FloatProperty(
        name="Voxel Size (m)",
        description="The side of a voxel. Halving it takes about eight times the memory. It sets "
        "the resolution, and fits the box to a whole number of voxels",
        min=1e-5,
        max=1e4,
        soft_min=0.001,
        soft_max=10.0,
        precision=4,
        step=0.1,
        options=set(),
        get=_get,
        set=_set,
    )
    setattr(bpy.types.Scene, _NAME, field)


def unregister() -> None:
    delattr(bpy.types.Scene, _NAME)
