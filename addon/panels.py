"""The panels in the Physics tab."""

import bpy
import numpy as np

from .capture import gravity
from .job import BakeJob
from .layout import PhysicsPanel, draw_message
from .properties import DEFINITIONS, Owner
from .shot import metres_per_unit
from .volume import volume_of

# Domain settings that are in neither list go to the Solver panel.
_MAIN_SETTINGS = ("resolution", "frame_start", "frame_end")
_AIR_SETTINGS = ("buoyancy", "smoke_weight", "wind", "closed_sides")
_MOST_WARNINGS = 5


class SMOKEWALK_PT_object(PhysicsPanel):
    """The role, and the settings that matter most for it."""

    bl_label = "Smokewalk"

    @classmethod
    def poll(cls, context: bpy.types.Context) -> bool:
        return context.object is not None and context.object.type != "VOLUME"

    def draw(self, context: bpy.types.Context) -> None:
        obj, layout = context.object, self.layout
        layout.use_property_split = True
        layout.prop(obj.smokewalk, "role")
        if obj.smokewalk.role == "DOMAIN":
            _draw_domain(layout, context)
        elif obj.smokewalk.role in ("EMITTER", "OBSTACLE"):
            _draw_settings(layout, obj, obj.smokewalk.role.lower())
            layout.prop(obj, "hide_render", text="Show in Renders", invert_checkbox=True, toggle=0)


class _DomainPanel(PhysicsPanel):
    bl_parent_id = "SMOKEWALK_PT_object"

    @classmethod
    def poll(cls, context: bpy.types.Context) -> bool:
        return bool(context.object.smokewalk.role == "DOMAIN")


class SMOKEWALK_PT_air(_DomainPanel):
    """What moves the air, and what holds it in."""

    bl_label = "Air"

    def draw(self, context: bpy.types.Context) -> None:
        self.layout.use_property_split = True
        _draw_settings(self.layout, context.object, "domain", only=_AIR_SETTINGS)


class SMOKEWALK_PT_solver(_DomainPanel):
    """Settings that rarely need a change."""

    bl_label = "Solver"
    bl_options = {"DEFAULT_CLOSED"}  # noqa: RUF012

    def draw(self, context: bpy.types.Context) -> None:
        self.layout.use_property_split = True
        _draw_settings(self.layout, context.object, "domain", skip=_MAIN_SETTINGS + _AIR_SETTINGS)


def _draw_settings(
    layout: bpy.types.UILayout,
    obj: bpy.types.Object,
    owner: Owner,
    *,
    only: tuple[str, ...] = (),
    skip: tuple[str, ...] = (),
) -> None:
    group, column = getattr(obj.smokewalk, owner), layout.column()
    for setting in DEFINITIONS[owner]:
        if setting.name in skip or (only and setting.name not in only):
            continue
        if setting.kind != "sides":
            column.prop(group, setting.name)
            continue
        sides = column.column(align=True)
        for axis, letter in enumerate("XYZ"):
            row = sides.row(align=True, heading="" if axis else setting.label)
            row.prop(group, setting.name, index=2 * axis, text=f"-{letter}", toggle=True)
            row.prop(group, setting.name, index=2 * axis + 1, text=f"+{letter}", toggle=True)


def _draw_domain(layout: bpy.types.UILayout, context: bpy.types.Context) -> None:
    domain, job = context.object, BakeJob.running
    settings = domain.smokewalk.domain
    column = layout.column()
    column.enabled = job is None
    column.use_property_decorate = False
    _draw_settings(column, domain, "domain", only=_MAIN_SETTINGS)
    column.prop(settings, "cache_dir")
    column.prop(settings, "volume")
    if job is not None and job.shot.domain_id == domain.session_uid:
        progress = job.progress()
        row = layout.row(align=True)
        row.scale_y = 1.4
        row.progress(text=job.status(), factor=progress.frames_done / progress.frames_total)
        row.operator("smokewalk.cancel", text="", icon="X")
        _draw_warnings(layout, context, progress.warnings)
        return
    _draw_buttons(layout, domain)
    if settings.error:
        draw_message(layout, context, settings.error, "CANCEL")
    _draw_warnings(layout, context, settings.warnings.splitlines())
    for hint in _hints(context.scene, domain):
        draw_message(layout, context, hint, "INFO")


def _draw_buttons(layout: bpy.types.UILayout, domain: bpy.types.Object) -> None:
    settings, volume = domain.smokewalk.domain, volume_of(domain)
    is_baked = volume is not None and bool(volume.data.filepath)
    row = layout.row()
    row.scale_y = 1.4
    row.operator("smokewalk.bake").domain = domain.name
    free = row.row()
    free.enabled = is_baked
    free.operator("smokewalk.free").domain = domain.name
    text, share = "Not baked", 0.0
    if volume is not None and is_baked:
        first, count = volume.data.frame_start, volume.data.frame_duration
        text = f"Frames {first} to {first + count - 1} are baked"
        share = count / max(1, count, settings.frame_end - settings.frame_start + 1)
    layout.progress(text=text, factor=share)


def _draw_warnings(
    layout: bpy.types.UILayout, context: bpy.types.Context, warnings: list[str]
) -> None:
    for warning in warnings[:_MOST_WARNINGS]:
        draw_message(layout, context, warning, "ERROR")
    if len(warnings) > _MOST_WARNINGS:
        layout.label(text=f"And {len(warnings) - _MOST_WARNINGS} more: see the Info editor")


def _hints(scene: bpy.types.Scene, domain: bpy.types.Object) -> list[str]:
    hints = []
    if not bpy.data.filepath and domain.smokewalk.domain.cache_dir.startswith("//"):
        hints.append("Save the file to keep bakes beside it")
    if scene.use_gravity and metres_per_unit(scene) != 1.0:
        strength = np.linalg.norm(gravity(scene))
        if not np.isclose(strength, 9.81, rtol=0.1):
            hints.append(f"At this unit scale the scene's gravity is {strength:.3g} m/s²")
    return hints


register, unregister = bpy.utils.register_classes_factory(
    (SMOKEWALK_PT_object, SMOKEWALK_PT_air, SMOKEWALK_PT_solver)
)
