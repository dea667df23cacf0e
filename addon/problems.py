"""What is wrong with an object's settings, for the panel. Nothing here evaluates the scene."""

import bpy
from smokewalk import InputError

from . import bodies, fields, guiding, masks, points, textures
from .scope import Scope

_MOST_FIELDS_NAMED = 3


def problems(obj: bpy.types.Object, view_layer: bpy.types.ViewLayer) -> dict[str, str]:
    """Return a sentence for each setting that needs a look, by its name. Safe in a draw call."""
    role = obj.smokewalk.role
    if role == "DOMAIN":
        found = _of_domain(obj, view_layer)
    elif role == "EMITTER":
        found = _of_emitter(obj)
    elif role == "GUIDE" and not bodies.may_move(obj):
        found = {"": "it does not move, so it only holds the air still"}
    else:
        found = {}
    return {name: text[0].upper() + text[1:] for name, text in found.items() if text}


def _of_domain(domain: bpy.types.Object, view_layer: bpy.types.ViewLayer) -> dict[str, str]:
    settings, scope, found = domain.smokewalk.domain, Scope(domain), {}
    if (collection := settings.emitter_collection) is not None:
        marked = (each for obj in collection.all_objects for each in bodies.marked_objects(obj))
        if not any(each.smokewalk.role == "EMITTER" for each in marked):
            found["emitter_collection"] = f'"{collection.name}" holds no emitter. Move one into it'
    if settings.use_fields:
        felt = (obj for obj in scope.fields(view_layer.objects) if not obj.hide_viewport)
        texts = list(filter(None, map(fields.shortfall, felt)))
        found["use_fields"] = ". ".join(texts[:_MOST_FIELDS_NAMED])
    cause = "guide_folder" if settings.guide_domain is None else "guide_domain"
    try:
        folder = guiding.folder(domain)
        if folder is not None and not folder.is_dir():
            found[cause] = f"The guide's frames are missing from {folder}"
    except InputError as error:
        found[cause] = str(error)
    except OSError as error:
        found[cause] = f"The guide's folder cannot be read: {error.strerror}"
    return found


def _of_emitter(obj: bpy.types.Object) -> dict[str, str]:
    settings, source, found = obj.smokewalk.emitter, bodies.source_of(obj), {}
    # Modifiers and instances may bring anything, which only a bake finds out.
    is_plain = obj.type == "MESH" and obj.instance_type == "NONE" and not _may_add_data(obj)
    if source == "PARTICLES":
        found["particle_system"] = _of_particles(obj)
        found["mask"] = settings.mask and "particles take no mask. Use their own Density group"
    elif settings.mask and (is_plain or (obj.type == "POINTCLOUD" and not obj.modifiers)):
        found["mask"] = _of_mask(obj, settings.mask)
    if source == "MESH" and is_plain and not obj.modifiers and not obj.data.polygons:
        found["source"] = "it has no faces. Set Source to Points to emit from its vertices"
    if settings.texture is not None:
        if source != "MESH":
            found["texture"] = "only a mesh takes a texture. Use Noise, or a mask on points"
        else:
            found["texture"] = textures.shortfall(settings.texture)
            if settings.texture_mapping == "UV" and is_plain:
                found["texture_mapping"] = _of_uv_map(obj.data, settings.uv_map)
    return found


def _of_particles(obj: bpy.types.Object) -> str:
    try:
        systems = points.emitting_systems(obj, obj.smokewalk.emitter.particle_system)
    except InputError as error:
        return str(error)
    for modifier in obj.modifiers:
        if modifier.type == "PARTICLE_SYSTEM" and modifier.particle_system in systems:
            system = modifier.particle_system
            if not modifier.show_viewport:
                return f'"{system.name}" is disabled in viewports, so it gives no smoke'
            if system.settings.child_type != "NONE":
                return f'the children of "{system.name}" give no smoke. Raise its Number instead'
    return ""


def _of_mask(obj: bpy.types.Object, name: str) -> str:
    attribute = obj.data.attributes.get(name)
    if attribute is None:
        is_group = name in obj.vertex_groups
        return "" if is_group else f'it has no vertex group or attribute called "{name}"'
    return "" if masks.holds_numbers(attribute) else f'"{name}" holds no number or colour'


def _of_uv_map(mesh: bpy.types.Mesh, name: str) -> str:
    if name:
        return "" if name in mesh.uv_layers else f'it has no UV map called "{name}"'
    return "" if mesh.uv_layers else "it has no UV map. Unwrap it, or use Generated"


def _may_add_data(obj: bpy.types.Object) -> bool:
    kinds = ("NODES", "MESH_SEQUENCE_CACHE", "DYNAMIC_PAINT", "OCEAN", "PARTICLE_SYSTEM", "BOOLEAN")
    return any(modifier.type in kinds for modifier in obj.modifiers)
