"""Finds the warnings and hints for an object's panels, by the setting that causes each."""

from collections import defaultdict
from collections.abc import Iterator

import bpy
from smokewalk import InputError

from ..bake.base_job import Job
from ..bake.estimates import estimates
from ..cache import status
from ..capture import bodies, force_fields, guiding, masks, points, textures
from ..capture.collection_filter import CollectionFilter, emitters_in
from ..display import material
from ..display.volume import grids_of, volume_of
from ..scene.shot import Shot

# This maps a setting's name, or "" for the whole object, to the text and icon of its messages.
Messages = dict[str, list[tuple[str, str]]]

_MOST_WARNINGS = 3

_MOST_FIELDS_NAMED = 3


def messages_for(context: bpy.types.Context, obj: bpy.types.Object) -> Messages:
    """Return the messages for the panels of `obj`. Safe in a draw call."""
    role = obj.smokewalk.role
    if role == "NONE":
        return {}
    found: Messages = defaultdict(list)
    for name, text in setting_problems(obj, context.view_layer).items():
        found[name].append((text, "ERROR"))
    for name, text, icon in (_domain_messages if role == "DOMAIN" else _body_messages)(
        context, obj
    ):
        found[name].append((text, icon))
    return found


def known_status(context: bpy.types.Context, domain: bpy.types.Object) -> status.Status:
    """Return what is known of the domain's bake. Nothing is checked while one runs."""
    return status.Status() if Job.running else status.latest(Shot.of(context, domain))


def _domain_messages(
    context: bpy.types.Context, domain: bpy.types.Object
) -> Iterator[tuple[str, str, str]]:
    known = known_status(context, domain)
    for name, text in estimates(context, domain, known.free_disk_bytes)[1].items():
        yield name, text, "ERROR"
    if domain.smokewalk.domain.unbounded and any(domain.smokewalk.domain.closed_sides):
        text = "Each closed side of the box is a wall that goes on without end"
        yield "closed_sides", text, "INFO"
    emitters = emitters_in(context, domain)
    if not any(obj.smokewalk.emitter.fuel for obj in emitters):
        yield "flame_smoke_color", "For fire, give an emitter some Fuel", "INFO"
    elif _is_too_cold(domain, emitters):
        yield "ignition", "No emitter is hot enough to light the fuel", "ERROR"
    if (volume := volume_of(domain)) is not None:
        for grid, what in (("flame", "flames"), ("color", "colours")):
            if grid in grids_of(volume) and not material.shows(volume.active_material, grid):
                text = f"The volume's material does not show the {what}. New Material makes one"
                yield "volume", text, "ERROR"


def _body_messages(
    context: bpy.types.Context, obj: bpy.types.Object
) -> Iterator[tuple[str, str, str]]:
    has_fuel = obj.smokewalk.role == "EMITTER" and obj.smokewalk.emitter.fuel > 0
    for domain in context.view_layer.objects:
        if domain.smokewalk.role != "DOMAIN":
            continue
        settings = domain.smokewalk.domain
        if f'"{obj.name_full}"' in settings.error:
            yield "", settings.error, "CANCEL"
        warnings = [text for text in settings.warnings.splitlines() if f'"{obj.name_full}"' in text]
        for warning in warnings[:_MOST_WARNINGS]:
            yield "", warning, "ERROR"
        emitters = emitters_in(context, domain) if has_fuel else []
        if obj in emitters and _is_too_cold(domain, emitters):
            text = f'Too cold to burn: "{domain.name}" lights fuel at {settings.ignition:.3g}'
            yield "temperature", text, "ERROR"


def _is_too_cold(domain: bpy.types.Object, emitters: list[bpy.types.Object]) -> bool:
    hottest = max(0.0, *(obj.smokewalk.emitter.temperature for obj in emitters))
    is_keyed = any(obj.animation_data for obj in (domain, *emitters))
    return bool(hottest < domain.smokewalk.domain.ignition and not is_keyed)


def setting_problems(obj: bpy.types.Object, view_layer: bpy.types.ViewLayer) -> dict[str, str]:
    """Return a sentence for each setting that has a problem. This never evaluates the scene."""
    role = obj.smokewalk.role
    if role == "DOMAIN":
        found = _domain_problems(obj, view_layer)
    elif role == "EMITTER":
        found = _emitter_problems(obj)
    elif role == "GUIDE" and not bodies.may_move(obj):
        found = {"": "it does not move, so it only holds the air still"}
    else:
        found = {}
    return {name: text[0].upper() + text[1:] for name, text in found.items() if text}


def _domain_problems(domain: bpy.types.Object, view_layer: bpy.types.ViewLayer) -> dict[str, str]:
    settings, filters, found = domain.smokewalk.domain, CollectionFilter(domain), {}
    if (collection := settings.emitter_collection) is not None:
        members = (each for obj in collection.all_objects for each in bodies.role_objects(obj))
        if not any(each.smokewalk.role == "EMITTER" for each in members):
            found["emitter_collection"] = f'"{collection.name}" holds no emitter. Move one into it'
    if settings.use_fields:
        active_fields = (obj for obj in filters.fields(view_layer.objects) if not obj.hide_viewport)
        texts = list(filter(None, map(force_fields.warning, active_fields)))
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


def _emitter_problems(obj: bpy.types.Object) -> dict[str, str]:
    settings, source, found = obj.smokewalk.emitter, bodies.source_of(obj), {}
    # Modifiers and instances may bring anything, which only a bake finds out.
    is_plain = obj.type == "MESH" and obj.instance_type == "NONE" and not _may_add_data(obj)
    if source == "PARTICLES":
        found["particle_system"] = _particle_problem(obj)
        found["mask"] = settings.mask and "particles take no mask. Use their own Density group"
    elif settings.mask and (is_plain or (obj.type == "POINTCLOUD" and not obj.modifiers)):
        found["mask"] = _mask_problem(obj, settings.mask)
    if source == "MESH" and is_plain and not obj.modifiers and not obj.data.polygons:
        found["source"] = "it has no faces. Set Source to Points to emit from its vertices"
    if settings.texture is not None:
        if source != "MESH":
            found["texture"] = "only a mesh takes a texture. Use Noise, or a mask on points"
        else:
            found["texture"] = textures.problem(settings.texture)
            if settings.texture_mapping == "UV" and is_plain:
                found["texture_mapping"] = _uv_map_problem(obj.data, settings.uv_map)
    return found


def _particle_problem(obj: bpy.types.Object) -> str:
    try:
        systems = points.emitting_systems(obj, obj.smokewalk.emitter.particle_system)
    except InputError as error:
        return str(error)
    for modifier in obj.modifiers:
        if modifier.type == "PARTICLE_SYSTEM" and modifier.particle_system in systems:
            system = modifier.particle_system
            if not modifier.show_render:
                return f'"{system.name}" is disabled in renders, so it gives no smoke'
            if system.settings.child_type != "NONE":
                return f'the children of "{system.name}" give no smoke. Raise its Number instead'
    return ""


def _mask_problem(obj: bpy.types.Object, name: str) -> str:
    attribute = obj.data.attributes.get(name)
    if attribute is None:
        is_group = name in obj.vertex_groups
        return "" if is_group else f'it has no vertex group or attribute called "{name}"'
    return "" if masks.holds_numbers(attribute) else f'"{name}" holds no number or colour'


def _uv_map_problem(mesh: bpy.types.Mesh, name: str) -> str:
    if name:
        return "" if name in mesh.uv_layers else f'it has no UV map called "{name}"'
    return "" if mesh.uv_layers else "it has no UV map. Unwrap it, or use Generated"


def _may_add_data(obj: bpy.types.Object) -> bool:
    kinds = ("NODES", "MESH_SEQUENCE_CACHE", "DYNAMIC_PAINT", "OCEAN", "PARTICLE_SYSTEM", "BOOLEAN")
    return any(modifier.type in kinds for modifier in obj.modifiers)
