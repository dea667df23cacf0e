"""What is wrong with an object's set-up, by the setting that causes it."""

from collections import defaultdict
from collections.abc import Iterator

import bpy

from . import material, status
from .estimates import estimates
from .job import BakeJob
from .problems import problems
from .reach import emitters_in
from .shot import Shot
from .volume import grids_of, volume_of

# A setting's name, or "" for the whole object, and the text and icon of each of its messages.
Notices = dict[str, list[tuple[str, str]]]

_MOST_WARNINGS = 3


def of(context: bpy.types.Context, obj: bpy.types.Object) -> Notices:
    """Return the messages for the panels of `obj`. Safe in a draw call."""
    role = obj.smokewalk.role
    if role == "NONE":
        return {}
    found: Notices = defaultdict(list)
    for name, text in problems(obj, context.view_layer).items():
        found[name].append((text, "ERROR"))
    for name, text, icon in (_of_domain if role == "DOMAIN" else _of_body)(context, obj):
        found[name].append((text, icon))
    return found


def known_status(context: bpy.types.Context, domain: bpy.types.Object) -> status.Status:
    """Return what is known of the domain's bake. Nothing is checked while one runs."""
    return status.Status() if BakeJob.running else status.latest(Shot.of(context, domain))


def _of_domain(
    context: bpy.types.Context, domain: bpy.types.Object
) -> Iterator[tuple[str, str, str]]:
    known = known_status(context, domain)
    for name, text in estimates(context, domain, known.free_disk_bytes)[1].items():
        yield name, text, "ERROR"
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


def _of_body(context: bpy.types.Context, obj: bpy.types.Object) -> Iterator[tuple[str, str, str]]:
    has_fuel = obj.smokewalk.role == "EMITTER" and obj.smokewalk.emitter.fuel > 0
    for domain in context.view_layer.objects:
        if domain.smokewalk.role != "DOMAIN":
            continue
        settings = domain.smokewalk.domain
        if f'"{obj.name}"' in settings.error:
            yield "", settings.error, "CANCEL"
        warnings = [line for line in settings.warnings.splitlines() if f'"{obj.name}"' in line]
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
