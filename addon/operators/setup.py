"""The operators that set a shot up: Quick Smoke, presets, quality and the material."""

import bpy
from smokewalk import InputError

from ..display.volume import reset_material
from ..scene.shot import find_domain
from ..setup.preset_values import PRESETS
from ..setup.presets import add_preset, apply_preset
from ..setup.quality import QUALITIES, set_quality
from ..setup.quick_smoke import quick_smoke
from .base import DomainOperator, reports_errors

_STYLES = [
    ("SMOKE", "Smoke", "Smoke with no flame"),
    ("FIRE", "Fire", "Flames, with a trace of smoke"),
    ("BOTH", "Smoke and Fire", "Flames under a column of smoke"),
]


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

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        quick_smoke(context, list(context.selected_objects), self.style)
        self.report({"INFO"}, "Press Bake under Smokewalk in the Physics tab")
        return {"FINISHED"}


class SMOKEWALK_OT_preset(DomainOperator, bpy.types.Operator):
    """Give the domain and its emitters a ready-made look"""

    bl_idname = "smokewalk.preset"
    bl_label = "Smokewalk Preset"

    preset: bpy.props.EnumProperty(  # type: ignore[valid-type]
        name="Preset", items=[(name, p.label, p.description) for name, p in PRESETS.items()]
    )
    new: bpy.props.BoolProperty(  # type: ignore[valid-type]
        description="Add a source and a domain even if the scene has one",
        options={"HIDDEN", "SKIP_SAVE"},
    )

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        preset = PRESETS[self.preset]
        has_domain = any(obj.smokewalk.role == "DOMAIN" for obj in context.scene.objects)
        if self.new or not (has_domain or self.domain):
            if context.mode != "OBJECT":
                raise InputError("Go to Object Mode to add a preset")
            add_preset(context, preset)
            self.report({"INFO"}, "Press Bake under Smokewalk in the Physics tab")
            return {"FINISHED"}
        domain = find_domain(context, self.domain)
        emitters = apply_preset(context, domain, preset)
        if emitters:
            names = ", ".join(f'"{name}"' for name in (domain.name, *emitters))
            self.report({"INFO"}, f"{preset.label} set on {names}")
        else:
            self.report({"WARNING"}, f'"{domain.name}" has no emitter. Add one, and choose again')
        return {"FINISHED"}


class SMOKEWALK_OT_quality(DomainOperator, bpy.types.Operator):
    """Set the resolution, the advection and the upres for a quick look or for the final bake"""

    bl_idname = "smokewalk.quality"
    bl_label = "Set Quality"

    quality: bpy.props.EnumProperty(name="Quality", items=QUALITIES)  # type: ignore[valid-type]

    @classmethod
    def description(cls, _context: bpy.types.Context, properties: bpy.types.Operator) -> str:
        return next(text for name, _label, text in QUALITIES if name == properties.quality)

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        set_quality(find_domain(context, self.domain), self.quality)
        return {"FINISHED"}


class SMOKEWALK_OT_new_material(DomainOperator, bpy.types.Operator):
    """Give the volume a new material that shows smoke, colour and fire. The old one is kept"""

    bl_idname = "smokewalk.new_material"
    bl_label = "New Material"

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        reset_material(find_domain(context, self.domain), context.scene)
        return {"FINISHED"}


register, unregister = bpy.utils.register_classes_factory(
    (SMOKEWALK_OT_quick_smoke, SMOKEWALK_OT_preset, SMOKEWALK_OT_quality, SMOKEWALK_OT_new_material)
)
