"""Draws the active object's settings, each with its warnings under it."""

from typing import Any

import bpy

from ..bake.base_job import Job
from ..capture.textures import MOVING_IMAGES
from . import voxel_field
from .layout import draw_messages
from .messages import Messages
from .sections import SHORT_LABELS, Groups, applies, is_inactive

_FREE_DURING_A_BAKE = ("show_voxel", "show_region", "show_flames")


def draw_settings(
    layout: bpy.types.UILayout, context: bpy.types.Context, groups: Groups, found: Messages
) -> None:
    """Draw those of `groups` that have an effect."""
    obj = context.object
    settings = getattr(obj.smokewalk, obj.smokewalk.role.lower())
    is_baking = Job.running is not None and obj.smokewalk.role == "DOMAIN"
    for group in groups:
        names = [name for name in group if applies(settings, name, context.scene)]
        block = layout.column(align=True) if names else layout
        for name in names:
            field = block.column(align=True)
            field.active = not is_inactive(settings, name)
            # A running bake has read the settings that take no keyframes.
            stored = settings.bl_rna.properties.get(name)
            is_live = (stored is not None and stored.is_animatable) or name in _FREE_DURING_A_BAKE
            field.enabled = is_live or not is_baking
            _draw_field(field, obj, settings, name)
        for name in group:
            draw_messages(layout, found.get(name, ()))


def _draw_field(
    layout: bpy.types.UILayout, obj: bpy.types.Object, settings: Any, name: str
) -> None:
    if name == "voxel_size":
        voxel_field.draw(layout, obj)
        return
    label = SHORT_LABELS.get(name, settings.bl_rna.properties[name].name)
    match name:
        case "closed_sides":
            label = "Endless Planes" if settings.unbounded else label
            for axis, letter in enumerate("XYZ"):
                row = layout.row(align=True, heading="" if axis else label)
                row.prop(settings, name, index=2 * axis, text=f"-{letter}", toggle=True)
                row.prop(settings, name, index=2 * axis + 1, text=f"+{letter}", toggle=True)
        case "grids":
            layout.prop(settings, name, text=label if settings.grids else f"{label} (All)")
        case "particle_system":
            layout.prop_search(settings, name, obj, "particle_systems", text=label)
        case "mask":  # An attribute's name can be typed in too.
            layout.prop_search(
                settings, name, obj, "vertex_groups", text=label, results_are_suggestions=True
            )
        case "uv_map" if obj.type == "MESH":
            layout.prop_search(settings, name, obj.data, "uv_layers", text=label)
        case "texture" if settings.texture is None:
            layout.template_ID(settings, name, new="texture.new", text=label)
        case "texture":
            layout.prop(settings, name)
            _draw_texture(layout, settings.texture)
        case _:
            layout.prop(settings, name, text=label)


def _draw_texture(layout: bpy.types.UILayout, texture: bpy.types.Texture) -> None:
    """The Texture tab does not list the textures that add-ons use, so the basics are here."""
    layout.prop(texture, "type")
    if texture.type == "IMAGE":
        layout.template_ID(texture, "image", open="image.open")
        if texture.image is not None and texture.image.source in MOVING_IMAGES:
            for name in ("frame_duration", "frame_start", "use_auto_refresh"):
                layout.prop(texture.image_user, name)
    elif hasattr(texture, "noise_scale"):
        layout.prop(texture, "noise_scale", text="Noise Size")
