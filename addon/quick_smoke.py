"""Builds a whole set-up round some objects."""

import itertools
from typing import Any

import bmesh
import bpy
import numpy as np
from smokewalk import InputError, SmokewalkError

from . import bodies
from .meshes import MeshReader
from .on_domain import refuse
from .shot import metres_per_unit
from .space import Array

# The room that a plume needs, in lengths of its emitters' longest side.
_ROOM_BESIDE = 1.25
_ROOM_BELOW = 0.25
_ROOM_ABOVE = 4.0
_SMALLEST_EMITTER_METRES = 0.1

_STYLES = [
    ("SMOKE", "Smoke", "Smoke with no flame"),
    ("FIRE", "Fire", "Flames, with a trace of smoke"),
    ("BOTH", "Smoke and Fire", "Flames under a column of smoke"),
]


def quick_smoke(
    context: bpy.types.Context, objects: list[bpy.types.Object], style: str = "SMOKE"
) -> bpy.types.Object:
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

    domain = add_domain(context, "Smoke Domain", low, high)
    if style != "SMOKE":
        _set_alight(domain, emitters, size * metres_per_unit(context.scene))
        smoke = {"flame_smoke": 0.1, "dissolve": 1.0} if style == "FIRE" else {"flame_smoke": 4.0}
        assign(domain.smokewalk.domain, smoke)
    return domain


def _set_alight(domain: bpy.types.Object, emitters: list[bpy.types.Object], metres: float) -> None:
    """An even source would glow as one block, so patches and eddies of its size break it up."""
    for obj in emitters:
        patches = {"noise": 1.0, "noise_size": 0.3 * metres, "noise_speed": 2.0}
        assign(obj.smokewalk.emitter, {"density": 0.0, "fuel": 1.0, **patches})
    eddies = {"turbulence": 4.0, "turbulence_size": 0.4 * metres}
    assign(domain.smokewalk.domain, {"burn_rate": 3.0, **eddies})


def assign(group: bpy.types.PropertyGroup, values: dict[str, Any]) -> None:
    """Set several settings."""
    for name, value in values.items():
        setattr(group, name, value)


def add_domain(context: bpy.types.Context, name: str, low: Array, high: Array) -> bpy.types.Object:
    """Add a domain between two world corners, for the scene's frames, and select only it."""
    domain = _new_box(name, low, high)
    context.collection.objects.link(domain)
    domain.smokewalk.role = "DOMAIN"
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


def _points(context: bpy.types.Context, objects: list[bpy.types.Object]) -> Array:
    """Return world points that bound the objects, or their origins if they are still empty."""
    points = []
    for body in bodies.gather(objects, context.evaluated_depsgraph_get(), MeshReader(), {}):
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


class SMOKEWALK_OT_quick_smoke(bpy.types.Operator):
    """Make the selected objects give off smoke or fire, in a new domain that fits them"""

    bl_idname = "smokewalk.quick_smoke"
    bl_label = "Quick Smoke (Smokewalk)"
    bl_options = {"REGISTER", "UNDO"}  # noqa: RUF012

    style: bpy.props.EnumProperty(  # type: ignore[valid-type]
        name="Style", description="What the objects give off", items=_STYLES, options={"SKIP_SAVE"}
    )

    @classmethod
    def poll(cls, context: bpy.types.Context) -> bool:
        cls.poll_message_set("Only in Object Mode")
        return bool(context.mode == "OBJECT")

    def execute(self, context: bpy.types.Context) -> set[str]:
        try:
            quick_smoke(context, list(context.selected_objects), self.style)
        except SmokewalkError as error:
            return refuse(self, error)
        self.report({"INFO"}, "Press Bake under Smokewalk in the Physics tab")
        return {"FINISHED"}


def _draw_quick_effect(menu: bpy.types.Menu, _context: bpy.types.Context) -> None:
    menu.layout.operator_menu_enum(SMOKEWALK_OT_quick_smoke.bl_idname, "style")
    menu.layout.operator("smokewalk.convert_fluid", text="Convert from Mantaflow (Smokewalk)")


def register() -> None:
    """Add Quick Smoke and Convert to Object > Quick Effects."""
    bpy.utils.register_class(SMOKEWALK_OT_quick_smoke)
    bpy.types.VIEW3D_MT_object_quick_effects.append(_draw_quick_effect)


def unregister() -> None:
    """Take them out."""
    bpy.types.VIEW3D_MT_object_quick_effects.remove(_draw_quick_effect)
    bpy.utils.unregister_class(SMOKEWALK_OT_quick_smoke)
