"""Gives a domain and its emitters a preset's look, or builds a whole set-up with it."""

from typing import Any

import bmesh
import bpy
import numpy as np
from mathutils import Matrix
from smokewalk import SmokewalkError

from .on_domain import OnIdleDomain, refuse
from .preset_values import PRESETS, Preset
from .properties import DEFINITIONS, Owner
from .quick_smoke import add_domain, assign
from .reach import emitters_in
from .shot import find_domain, metres_per_unit
from .space import DomainSpace

# With every length, speed and acceleration in proportion, a larger domain shows the same frames.
_UNITS_OF_LENGTH = ("m", "m/s", "m/s²")
_SHARES_OF_GRAVITY = ("buoyancy", "smoke_weight")


def apply_preset(context: bpy.types.Context, domain: bpy.types.Object, preset: Preset) -> list[str]:
    """Set the look, scaled to the domain. Return the emitters' names."""
    space = DomainSpace(domain, metres_per_unit(context.scene))
    scale = space.longest_side / max(np.subtract(preset.high, preset.low))
    assign(domain.smokewalk.domain, _values("domain", preset, scale))
    emitters = [obj for obj in emitters_in(context, domain) if obj.library is None]
    for obj in emitters:
        assign(obj.smokewalk.emitter, _values("emitter", preset, scale))
    return [obj.name for obj in emitters]


def add_preset(context: bpy.types.Context, preset: Preset) -> bpy.types.Object:
    """Add a source and its domain at the 3D cursor, and return the domain."""
    foot, unit = np.array(context.scene.cursor.location), metres_per_unit(context.scene)
    source = _new_ellipsoid(f"{preset.label} Source", np.divide(preset.source_radii, unit))
    source.location = foot + np.divide(preset.source_centre, unit)
    context.collection.objects.link(source)
    source.smokewalk.role = "EMITTER"
    source.display_type, source.hide_render = "WIRE", True
    assign(source.smokewalk.emitter, _values("emitter", preset, 1.0))
    low, high = foot + np.divide((preset.low, preset.high), unit)
    domain = add_domain(context, f"{preset.label} Domain", low, high)
    assign(domain.smokewalk.domain, _values("domain", preset, 1.0) | preset.new_domain)
    return domain


def _values(owner: Owner, preset: Preset, scale: float) -> dict[str, Any]:
    """Return every setting that any preset has, so that none is left over from the last one."""
    names = {name for each in PRESETS.values() for name in getattr(each, owner)}
    values = {}
    for setting in DEFINITIONS[owner]:
        if setting.name in names:
            value = getattr(preset, owner).get(setting.name, setting.default)
            is_scaled = setting.unit in _UNITS_OF_LENGTH or setting.name in _SHARES_OF_GRAVITY
            values[setting.name] = np.multiply(value, scale).tolist() if is_scaled else value
    return values


def _new_ellipsoid(name: str, radii: Any) -> bpy.types.Object:
    mesh, ball = bpy.data.meshes.new(name), bmesh.new()
    bmesh.ops.create_icosphere(ball, subdivisions=3, radius=1, matrix=Matrix.Diagonal((*radii, 1)))
    ball.to_mesh(mesh)
    ball.free()
    return bpy.data.objects.new(name, mesh)


class SMOKEWALK_OT_preset(OnIdleDomain, bpy.types.Operator):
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

    def execute(self, context: bpy.types.Context) -> set[str]:
        preset = PRESETS[self.preset]
        has_domain = any(obj.smokewalk.role == "DOMAIN" for obj in context.scene.objects)
        if self.new or not (has_domain or self.domain):
            if context.mode != "OBJECT":
                self.report({"ERROR"}, "Go to Object Mode to add a preset")
                return {"CANCELLED"}
            add_preset(context, preset)
            self.report({"INFO"}, "Press Bake under Smokewalk in the Physics tab")
            return {"FINISHED"}
        try:
            domain = find_domain(context, self.domain)
            emitters = apply_preset(context, domain, preset)
        except SmokewalkError as error:
            return refuse(self, error)
        if emitters:
            names = ", ".join(f'"{name}"' for name in (domain.name, *emitters))
            self.report({"INFO"}, f"{preset.label} set on {names}")
        else:
            self.report({"WARNING"}, f'"{domain.name}" has no emitter. Add one, and choose again')
        return {"FINISHED"}


class SMOKEWALK_MT_add(bpy.types.Menu):
    """Add a ready-made source of smoke or fire, with its domain"""

    bl_label = "Smokewalk"

    def draw(self, _context: bpy.types.Context) -> None:
        for name, preset in PRESETS.items():
            button = self.layout.operator("smokewalk.preset", text=preset.label)
            button.preset, button.new = name, True


def _draw_add_menu(menu: bpy.types.Menu, _context: bpy.types.Context) -> None:
    menu.layout.menu("SMOKEWALK_MT_add", icon="OUTLINER_OB_VOLUME")


_register_classes, _unregister_classes = bpy.utils.register_classes_factory(
    (SMOKEWALK_OT_preset, SMOKEWALK_MT_add)
)


def register() -> None:
    """Add the operator, and the presets to the Add menu."""
    _register_classes()
    bpy.types.VIEW3D_MT_add.append(_draw_add_menu)


def unregister() -> None:
    """Take them out."""
    bpy.types.VIEW3D_MT_add.remove(_draw_add_menu)
    _unregister_classes()
