"""The panels in the Physics tab."""

from typing import Any

import bpy

from . import hardware
from .bake_panel import draw_bake
from .bodies import is_point
from .job import BakeJob
from .layout import PhysicsPanel, draw_message
from .properties import DEFINITIONS, Owner

# Each panel's settings, in groups. An emitter's or a domain's other settings go to its last panel.
Groups = tuple[tuple[str, ...], ...]
_DOMAIN: Groups = (("resolution",), ("frame_start", "frame_end"))
_AIR: Groups = (("closed_sides",), ("wind",), ("buoyancy", "smoke_weight"))
_DIFFUSION: Groups = (("viscosity",), ("smoke_diffusion", "heat_diffusion"), ("absorbing_walls",))
_CACHE: Groups = (("precision",), ("checkpoint_interval",))
_DEVICE: Groups = (("device",),)
_SOLVER: Groups = (
    ("method",),
    ("samples", "path_length"),
    ("caching",),
    ("boundary_cache",),
    ("tolerance", "max_sweeps"),
    ("advection", "flip_blend"),
    ("max_substeps", "cfl"),
)
_EMITTER: Groups = (
    ("enabled",),
    ("mode",),
    ("density", "rate", "density_limit"),
    ("temperature", "heating"),
    ("thickness",),
)
_MOTION: Groups = (("velocity",), ("inherit_velocity",), ("swirl",), ("vorticity",))
# The full ones do not fit in a Properties editor of the usual width.
_SHORT_LABELS = {
    "smoke_diffusion": "Smoke (m²/s)",
    "heat_diffusion": "Heat (m²/s)",
    "checkpoint_interval": "Checkpoint Gap",
    "cfl": "CFL (voxels)",
}


def applies(group: Any, name: str) -> bool:
    """Whether a setting has any effect, given the others in its group."""
    match name:
        case "samples" | "path_length" | "boundary_cache" | "caching":
            return bool(group.method == "POINTWISE")
        case "tolerance" | "max_sweeps" | "absorbing_walls":
            return bool(group.method == "CACHED")
        case "flip_blend":
            return bool(group.advection == "PIC_FLIP")
        case "rate" | "density_limit" | "heating" | "swirl":
            return bool(group.mode == "INFLOW")
        case "vorticity":
            return bool(group.mode == "ONCE")
    return True


class SMOKEWALK_PT_object(PhysicsPanel):
    """The role, and the settings that matter most for it."""

    bl_label = "Smokewalk"

    @classmethod
    def poll(cls, context: bpy.types.Context) -> bool:
        return context.object is not None and context.object.type != "VOLUME"

    def draw(self, context: bpy.types.Context) -> None:
        obj, layout = context.object, self.layout
        role = obj.smokewalk.role
        layout.use_property_split = True
        row = layout.row()
        row.use_property_decorate = role != "DOMAIN"  # to line up with the fields below
        row.prop(obj.smokewalk, "role")
        if role == "DOMAIN":
            _draw_settings(_fixed(layout), obj, "domain", _DOMAIN)
            draw_bake(layout, context)
        elif role != "NONE":
            groups = _EMITTER if role == "EMITTER" else _rest(role.lower())
            _draw_settings(layout, obj, role.lower(), groups)
            if not is_point(obj):
                layout.prop(
                    obj, "hide_render", text="Show in Renders", invert_checkbox=True, toggle=0
                )
        if role == "SINK":
            place = "at this point" if is_point(obj) else "all over this shape"
            text = f"Draws air in {place}. A negative strength blows clear air out"
            draw_message(layout, text, "INFO")


class _SubPanel(PhysicsPanel):
    bl_parent_id = "SMOKEWALK_PT_object"
    owner: Owner = "domain"
    groups: Groups = ()

    @classmethod
    def poll(cls, context: bpy.types.Context) -> bool:
        return bool(context.object.smokewalk.role == cls.owner.upper())

    def draw(self, context: bpy.types.Context) -> None:
        self.layout.use_property_split = True
        _draw_settings(self.layout, context.object, self.owner, self.groups)


def _rest(owner: Owner, *placed: Groups) -> Groups:
    names = {name for groups in placed for group in groups for name in group}
    return tuple((setting.name,) for setting in DEFINITIONS[owner] if setting.name not in names)


class SMOKEWALK_PT_motion(_SubPanel):
    """How an emitter moves the air."""

    bl_label = "Motion"
    owner = "emitter"
    groups = _MOTION + _rest("emitter", _EMITTER, _MOTION)


class SMOKEWALK_PT_air(_SubPanel):
    """What moves the air, and what holds it in."""

    bl_label = "Air"
    groups = _AIR


class SMOKEWALK_PT_diffusion(_SubPanel):
    """How motion, smoke and heat spread."""

    bl_label = "Viscosity and Diffusion"
    bl_options = {"DEFAULT_CLOSED"}  # noqa: RUF012
    groups = _DIFFUSION


class SMOKEWALK_PT_cache(_SubPanel):
    """Where the frames go, and what shows them."""

    bl_label = "Cache"
    bl_options = {"DEFAULT_CLOSED"}  # noqa: RUF012

    def draw(self, context: bpy.types.Context) -> None:
        self.layout.use_property_split = True
        column = _fixed(self.layout)
        column.prop(context.object.smokewalk.domain, "cache_dir", text="Folder")
        column.prop(context.object.smokewalk.domain, "volume")
        _draw_settings(column, context.object, "domain", _CACHE)


class SMOKEWALK_PT_device(_SubPanel):
    """The hardware that bakes, and what this machine has."""

    bl_label = "Device"
    bl_options = {"DEFAULT_CLOSED"}  # noqa: RUF012
    groups = _DEVICE

    def draw(self, context: bpy.types.Context) -> None:
        self.layout.use_property_split = True
        _draw_settings(_fixed(self.layout), context.object, "domain", self.groups)
        for text, icon in hardware.messages(context.object.smokewalk.domain.device):
            draw_message(self.layout, text, icon)


class SMOKEWALK_PT_solver(_SubPanel):
    """Settings that rarely need a change."""

    bl_label = "Solver"
    bl_options = {"DEFAULT_CLOSED"}  # noqa: RUF012
    groups = _SOLVER + _rest("domain", _DOMAIN, _AIR, _DIFFUSION, _CACHE, _DEVICE, _SOLVER)

    def draw(self, context: bpy.types.Context) -> None:
        self.layout.use_property_split = True
        _draw_settings(_fixed(self.layout), context.object, "domain", self.groups)


def _fixed(layout: bpy.types.UILayout) -> bpy.types.UILayout:
    """Return a column for settings that take no keyframes, and that a running bake has read."""
    column = layout.column()
    column.enabled = BakeJob.running is None
    column.use_property_decorate = False
    return column


def _draw_settings(
    layout: bpy.types.UILayout, obj: bpy.types.Object, owner: Owner, groups: Groups
) -> None:
    settings = getattr(obj.smokewalk, owner)
    for group in groups:
        names = [name for name in group if applies(settings, name)]
        column = layout.column(align=True) if names else layout
        for name in names:
            if name == "closed_sides":
                _draw_sides(column, settings, name)
            else:
                label = {"text": _SHORT_LABELS[name]} if name in _SHORT_LABELS else {}
                column.prop(settings, name, **label)


def _draw_sides(layout: bpy.types.UILayout, settings: Any, name: str) -> None:
    label = settings.bl_rna.properties[name].name
    for axis, letter in enumerate("XYZ"):
        row = layout.row(align=True, heading="" if axis else label)
        row.prop(settings, name, index=2 * axis, text=f"-{letter}", toggle=True)
        row.prop(settings, name, index=2 * axis + 1, text=f"+{letter}", toggle=True)


register, unregister = bpy.utils.register_classes_factory(
    (
        SMOKEWALK_PT_object,
        SMOKEWALK_PT_motion,
        SMOKEWALK_PT_air,
        SMOKEWALK_PT_diffusion,
        SMOKEWALK_PT_cache,
        SMOKEWALK_PT_device,
        SMOKEWALK_PT_solver,
    )
)
