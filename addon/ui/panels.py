"""The panels in the Physics tab."""

from typing import ClassVar

import bpy

from ..bake.base_job import Job
from ..capture.bodies import is_point
from ..convert import mantaflow
from ..scene.libraries import why_locked
from ..settings.solver import SettingsGroup
from ..setup.quality import QUALITIES, has_quality
from . import bake_panel, devices, live_panel, messages, sections
from .controls import draw_settings
from .layout import PhysicsPanel, draw_message, draw_messages
from .messages import Messages
from .sections import Groups

_ROLE_HINTS = {
    "OUTFLOW": "Removes the smoke, heat and fuel inside this shape",
    "GUIDE": "Drags the air along as it moves, and blocks nothing",
}


class SMOKEWALK_PT_object(PhysicsPanel):
    """The role, and the settings that matter most for it."""

    bl_label = "Smokewalk"
    messages_by_setting: ClassVar[
        Messages
    ] = {}  # They are found once here, for the sub-panels that are drawn next.

    @classmethod
    def poll(cls, context: bpy.types.Context) -> bool:
        return context.object is not None and context.object.type != "VOLUME"

    def draw(self, context: bpy.types.Context) -> None:
        obj, layout = context.object, self.layout
        role = obj.smokewalk.role
        found = SMOKEWALK_PT_object.messages_by_setting = messages.messages_for(context, obj)
        layout.use_property_split = True
        row = layout.row()
        row.use_property_decorate = role != "DOMAIN"  # This aligns it with the fields below.
        row.prop(obj.smokewalk, "role")
        if reason := why_locked(obj):
            draw_message(layout, f"It {reason}", "LINKED")
        if role == "DOMAIN":
            _draw_domain(layout, context, found)
        elif role != "NONE":
            _draw_body(layout, context, found)
        elif mantaflow.can_convert(obj):
            row = layout.row()
            row.scale_y = 1.4
            row.operator("smokewalk.convert_fluid", text="Convert from Mantaflow", icon="MOD_FLUID")
        elif obj.type == "MESH" and not reason:
            _draw_quick_smoke(layout, obj)
        draw_messages(layout, found.get("", ()))


def _draw_quick_smoke(layout: bpy.types.UILayout, obj: bpy.types.Object) -> None:
    row = layout.row(align=True)
    row.enabled = obj.select_get()  # The editor may be pinned to an object that is not selected.
    for style, label in (("SMOKE", "Quick Smoke"), ("FIRE", "Fire"), ("BOTH", "Both")):
        row.operator("smokewalk.quick_smoke", text=label).style = style


def _draw_domain(layout: bpy.types.UILayout, context: bpy.types.Context, found: Messages) -> None:
    domain = context.object
    layout.use_property_decorate = False
    row = layout.row()
    row.enabled = Job.running is None
    row.operator_menu_enum("smokewalk.preset", "preset", text="Preset", icon="PRESET")
    qualities = row.row(align=True)
    for quality, label, _text in QUALITIES:
        is_set = has_quality(domain, quality)
        button = qualities.operator("smokewalk.quality", text=label, depress=is_set)
        button.quality, button.domain = quality, domain.name_full
    draw_settings(layout, context, sections.DOMAIN, found)
    live_panel.draw_live(layout, domain)
    bake_panel.draw_bake(layout, context)


def _draw_body(layout: bpy.types.UILayout, context: bpy.types.Context, found: Messages) -> None:
    obj = context.object
    role = obj.smokewalk.role
    groups = sections.EMITTER if role == "EMITTER" else sections.remaining(role.lower())
    draw_settings(layout, context, groups, found)
    if not is_point(obj):
        layout.prop(obj, "hide_render", text="Show in Renders", invert_checkbox=True, toggle=0)
    if role == "SINK":
        place = "at this point" if is_point(obj) else "all over this shape"
        text = f"Draws air in {place}. A negative strength blows clear air out"
        draw_message(layout, text, "INFO")
    elif role in _ROLE_HINTS:
        draw_message(layout, _ROLE_HINTS[role], "INFO")


class SMOKEWALK_PT_conversion(PhysicsPanel):
    """What Convert could not map, and the way back."""

    bl_parent_id = "SMOKEWALK_PT_object"
    bl_label = "Converted from Mantaflow"

    @classmethod
    def poll(cls, context: bpy.types.Context) -> bool:
        return bool(mantaflow.is_converted(context.object))

    def draw(self, context: bpy.types.Context) -> None:
        if notes := context.object.smokewalk.conversion_notes.splitlines():
            self.layout.label(text="Not mapped:")
            draw_messages(self.layout, [(note, "DOT") for note in notes])
        self.layout.operator("smokewalk.restore_fluid", text="Restore Mantaflow", icon="LOOP_BACK")


class _SubPanel(PhysicsPanel):
    bl_parent_id = "SMOKEWALK_PT_object"
    bl_options = {"DEFAULT_CLOSED"}  # noqa: RUF012
    owner: SettingsGroup = "domain"
    groups: Groups = ()
    has_keyframes = True

    @classmethod
    def poll(cls, context: bpy.types.Context) -> bool:
        return bool(context.object.smokewalk.role == cls.owner.upper())

    def draw_header_preset(self, _context: bpy.types.Context) -> None:
        """Mark the header, so that a closed panel hides no warning."""
        found = SMOKEWALK_PT_object.messages_by_setting
        icons = {icon for group in self.groups for n in group for _text, icon in found.get(n, ())}
        if "ERROR" in icons:
            self.layout.label(text="", icon="ERROR")

    def draw(self, context: bpy.types.Context) -> None:
        self.layout.use_property_split = True
        self.layout.use_property_decorate = self.has_keyframes
        draw_settings(self.layout, context, self.groups, SMOKEWALK_PT_object.messages_by_setting)
        self.draw_footer(context)

    def draw_footer(self, context: bpy.types.Context) -> None:
        """Draw what follows the settings."""


class SMOKEWALK_PT_source(_SubPanel):
    """What an emitter emits from, and how fast."""

    bl_label = "Source"
    owner = "emitter"
    groups = sections.SOURCE


class SMOKEWALK_PT_motion(_SubPanel):
    """How an emitter moves the air."""

    bl_label = "Motion"
    owner = "emitter"
    groups = sections.MOTION + sections.remaining(
        "emitter", sections.EMITTER, sections.SOURCE, sections.MOTION, sections.PATTERN
    )


class SMOKEWALK_PT_pattern(_SubPanel):
    """What makes an emitter uneven."""

    bl_label = "Noise, Mask and Texture"
    owner = "emitter"
    groups = sections.PATTERN


class SMOKEWALK_PT_look(_SubPanel):
    """How the smoke curls, fades and keeps time."""

    bl_label = "Look"
    groups = sections.LOOK


class SMOKEWALK_PT_fire(_SubPanel):
    """How fuel burns."""

    bl_label = "Fire"
    groups = sections.FIRE


class SMOKEWALK_PT_forces(_SubPanel):
    """What moves the air."""

    bl_label = "Forces"
    groups = sections.FORCES + sections.FIELDS


class SMOKEWALK_PT_air(_SubPanel):
    """What holds the air in, and how motion, smoke and heat spread in it."""

    bl_label = "Walls and Viscosity"
    groups = sections.WALLS


class SMOKEWALK_PT_guiding(_SubPanel):
    """The bake whose motion this one follows."""

    bl_label = "Guiding"
    groups = sections.GUIDING

    def draw_footer(self, context: bpy.types.Context) -> None:
        bake_panel.draw_keep_as_guide(self.layout, context)


class SMOKEWALK_PT_collections(_SubPanel):
    """Which objects the domain sees."""

    bl_label = "Collections"
    groups = sections.COLLECTIONS
    has_keyframes = False


class SMOKEWALK_PT_upres(_SubPanel):
    """The pass that adds fine detail to a bake."""

    bl_label = "Upres"
    groups = sections.UPRES

    def draw_footer(self, context: bpy.types.Context) -> None:
        bake_panel.draw_upres(self.layout, context)


class SMOKEWALK_PT_embers(_SubPanel):
    """The sparks or ash that a bake carries."""

    bl_label = "Embers"
    groups = sections.EMBERS

    def draw_footer(self, context: bpy.types.Context) -> None:
        bake_panel.draw_embers(self.layout, context)


class SMOKEWALK_PT_retime(_SubPanel):
    """The bake at another speed."""

    bl_label = "Retime"
    groups = sections.RETIME

    def draw_footer(self, context: bpy.types.Context) -> None:
        bake_panel.draw_derived(self.layout, context, "retime")


class SMOKEWALK_PT_loop(_SubPanel):
    """The bake with a last frame that runs into its first."""

    bl_label = "Loop"
    groups = sections.LOOP
    has_keyframes = False

    def draw_footer(self, context: bpy.types.Context) -> None:
        bake_panel.draw_derived(self.layout, context, "loop")


class SMOKEWALK_PT_display(_SubPanel):
    """What shows the smoke."""

    bl_label = "Display"
    groups = sections.DISPLAY
    has_keyframes = False

    def draw_footer(self, context: bpy.types.Context) -> None:
        self.layout.operator(
            "smokewalk.new_material", icon="MATERIAL"
        ).domain = context.object.name_full


class SMOKEWALK_PT_cache(_SubPanel):
    """Where the frames go, and bakes that are made elsewhere."""

    bl_label = "Cache"
    groups = sections.CACHE
    has_keyframes = False

    def draw_footer(self, context: bpy.types.Context) -> None:
        row, name = self.layout.row(align=True), context.object.name_full
        row.operator("smokewalk.export_job", text="Export Job", icon="EXPORT").domain = name
        row.operator("smokewalk.link_cache", text="Link Cache", icon="LINKED").domain = name


class SMOKEWALK_PT_device(_SubPanel):
    """The hardware that bakes, and what this machine has."""

    bl_label = "Device"
    groups = sections.DEVICE
    has_keyframes = False

    def draw_footer(self, context: bpy.types.Context) -> None:
        draw_messages(self.layout, devices.messages(context.object.smokewalk.domain.device))


class SMOKEWALK_PT_solver(_SubPanel):
    """Settings that rarely need a change."""

    bl_label = "Solver"
    groups = sections.SOLVER + sections.remaining(
        "domain",
        sections.DOMAIN,
        sections.SOLVER,
        *(panel.groups for panel in _SubPanel.__subclasses__() if panel.owner == "domain"),
    )
    has_keyframes = False


register, unregister = bpy.utils.register_classes_factory(
    (SMOKEWALK_PT_object, SMOKEWALK_PT_conversion, *_SubPanel.__subclasses__())
)
