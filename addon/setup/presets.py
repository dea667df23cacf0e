"""Gives a domain and its emitters a preset's look, or builds a whole set-up with it."""

from typing import Any

import bmesh
import bpy
import numpy as np
from mathutils import Matrix
from smokewalk import InputError

from ..capture import bodies
from ..capture.collection_filter import emitters_at_box, emitters_in
from ..capture.meshes import MeshReader
from ..scene.domain_space import DomainSpace
from ..scene.shot import metres_per_unit
from ..settings.scaling import scaled
from ..settings.solver import NEW_DOMAIN, SettingsGroup, assign, new_defaults
from .emitter_fit import FITTED, fitted, mesh_sizes
from .preset_values import PRESETS, Preset
from .quick_smoke import add_domain
from .separation import hide_from_others, separate

# These are reset, because values left by fitting or a conversion would spoil a preset. So would
# an older domain's scheme and flame speed.
_RESET = (
    *FITTED,
    *NEW_DOMAIN,
    *("absolute", "density_limit", "fuel_limit", "linear_burn", "smoke_weight"),
)
_SOURCE_DEPTH = 0.5  # This fraction of a preset source's least radius leaves that source unfitted.


def apply_preset(context: bpy.types.Context, domain: bpy.types.Object, preset: Preset) -> list[str]:
    """Set the look, scaled to the domain. Return the emitters' names."""
    unit, depsgraph = metres_per_unit(context.scene), context.evaluated_depsgraph_get()
    longest_side = DomainSpace(domain, unit).longest_side
    scale = longest_side / max(np.subtract(preset.high, preset.low))
    settings, emitters = domain.smokewalk.domain, _own_emitters(context, domain)
    assign(settings, _values("domain", preset, scale) | {"field_scale": longest_side})
    settings.use_embers = preset.has_embers
    if not settings.unbounded and settings.method != "POINTWISE":  # That method needs a box.
        settings.unbounded = True
        if emitters:
            separate(context, domain, emitters)
    emitters = [obj for obj in emitters or emitters_in(context, domain) if obj.library is None]
    measured = mesh_sizes(_bodies_of(context, depsgraph, set(emitters)), unit)
    depth = _SOURCE_DEPTH * min(preset.source_radii) * scale
    for obj in emitters:
        own = obj.smokewalk.emitter
        values = _values("emitter", preset, scale) | {"surface_only": own.surface_only}
        assign(own, fitted(values, measured.get(obj), longest_side, depth))
    return [obj.name for obj in emitters]


def _own_emitters(context: bpy.types.Context, domain: bpy.types.Object) -> list[bpy.types.Object]:
    """Return the emitters that clearly belong to the domain: by its collection, or by its box."""
    if domain.smokewalk.domain.emitter_collection is not None:
        return emitters_in(context, domain)
    return emitters_at_box(context, domain)


def _bodies_of(
    context: bpy.types.Context, depsgraph: bpy.types.Depsgraph, emitters: set[bpy.types.Object]
) -> list[bodies.Body]:
    """Return the emitters' bodies, or none if one cannot be read. A bake reports why."""
    owners = [obj for obj in context.view_layer.objects if bodies.role_objects(obj) & emitters]
    try:
        return bodies.gather(owners, depsgraph, MeshReader(), {})
    except InputError:
        return []


def add_preset(context: bpy.types.Context, preset: Preset) -> bpy.types.Object:
    """Add a source and its domain at the 3D cursor, and return the domain."""
    foot, unit = np.array(context.scene.cursor.location), metres_per_unit(context.scene)
    source = _new_ellipsoid(f"{preset.label} Source", np.divide(preset.source_radii, unit))
    source.location = foot + np.divide(preset.source_center, unit)
    context.collection.objects.link(source)
    source.smokewalk.role = "EMITTER"
    source.display_type, source.hide_render = "WIRE", True
    assign(source.smokewalk.emitter, _values("emitter", preset, 1.0))
    low, high = foot + np.divide((preset.low, preset.high), unit)
    domain = add_domain(context, f"{preset.label} Domain", low, high)
    assign(domain.smokewalk.domain, _values("domain", preset, 1.0) | preset.new_domain)
    domain.smokewalk.domain.use_embers = preset.has_embers
    separate(context, domain, [source])
    hide_from_others(context, domain, [source])
    return domain


def _values(owner: SettingsGroup, preset: Preset, scale: float) -> dict[str, Any]:
    """Return every setting that any preset has, so that none is left over from the last one."""
    names = {name for each in PRESETS.values() for name in getattr(each, owner)}
    return scaled(owner, new_defaults(owner, {*names, *_RESET}) | getattr(preset, owner), scale)


def _new_ellipsoid(name: str, radii: Any) -> bpy.types.Object:
    mesh, ball = bpy.data.meshes.new(name), bmesh.new()
    bmesh.ops.create_icosphere(ball, subdivisions=3, radius=1, matrix=Matrix.Diagonal((*radii, 1)))
    ball.to_mesh(mesh)
    ball.free()
    return bpy.data.objects.new(name, mesh)
