"""Keeps the set-ups of one scene apart, where no box does.

An unbounded domain sees every emitter, so two of them would each bake the smoke of both.
"""

from collections.abc import Iterable

import bpy

from ..capture.bodies import role_objects
from ..scene.libraries import is_editable, is_local
from ..scene.visibility import enabled_objects


def separate(
    context: bpy.types.Context, domain: bpy.types.Object, emitters: Iterable[bpy.types.Object]
) -> None:
    """If the scene has other domains, limit `domain` to `emitters`, by a collection."""
    if any(obj != domain for obj in _domains(context)) and _sees_everything(domain):
        own = set(emitters)
        shown = [obj for obj in _sources(context) if role_objects(obj) & own or not _emits(obj)]
        _limit(context, domain, shown)


def hide_from_others(
    context: bpy.types.Context, domain: bpy.types.Object, emitters: Iterable[bpy.types.Object]
) -> None:
    """Limit each other unbounded domain to what it saw before the new `emitters` were added."""
    new = set(emitters)
    former = [obj for obj in _sources(context) if obj not in new]
    for other in _domains(context) if any(map(_emits, former)) else []:
        if other != domain and _sees_everything(other) and is_editable(other):
            _limit(context, other, former)


def _domains(context: bpy.types.Context) -> list[bpy.types.Object]:
    return [obj for obj in context.scene.objects if obj.smokewalk.role == "DOMAIN"]


def _sees_everything(domain: bpy.types.Object) -> bool:
    settings = domain.smokewalk.domain
    return bool(settings.unbounded and settings.emitter_collection is None)


def _sources(context: bpy.types.Context) -> list[bpy.types.Object]:
    """Return the objects that are or show an emitter, an outflow or a sink."""
    return [
        obj
        for obj in context.scene.objects
        if any(each.smokewalk.role in ("EMITTER", "OUTFLOW", "SINK") for each in role_objects(obj))
    ]


def _emits(obj: bpy.types.Object) -> bool:
    return any(each.smokewalk.role == "EMITTER" for each in role_objects(obj))


def _limit(
    context: bpy.types.Context, domain: bpy.types.Object, members: list[bpy.types.Object]
) -> None:
    collection = bpy.data.collections.new(f"{domain.name} Emitters")
    for obj in members:
        collection.objects.link(obj)
    context.view_layer.update()
    # In the scene, the collection would switch on a member whose own collections are off.
    if is_local(context.scene) and set(members) <= enabled_objects(context.view_layer):
        context.scene.collection.children.link(collection)
    domain.smokewalk.domain.emitter_collection = collection
