"""Filters objects by a domain's emitter, obstacle and force field collections."""

from collections.abc import Iterable
from typing import Any

import bpy
import numpy as np
from smokewalk import InputError

from ..scene.domain_space import DomainSpace
from . import bodies
from .bodies import label

Members = set[bpy.types.Object] | None  # None stands for every object.


class CollectionFilter:
    """A domain's collections as they are now."""

    def __init__(self, domain: bpy.types.Object) -> None:
        settings = self._settings = domain.smokewalk.domain
        self._emitters = _members(settings.emitter_collection)
        self._obstacles = _members(settings.obstacle_collection)
        self._fields = _members(settings.field_collection) if settings.use_fields else set()
        self.is_limited = self._emitters is not None or self._obstacles is not None

    def role_objects_in(self, obj: bpy.types.Object) -> set[bpy.types.Object]:
        """Return the objects with a role that `obj` is or shows, and that take part."""
        found = bodies.role_objects(obj)
        return {each for each in found if self.includes(each, obj)} if self.is_limited else found

    def includes(self, role_obj: bpy.types.Object, shown_by: bpy.types.Object) -> bool:
        """Whether an object with a role, or the instancer that shows it, is in its collection."""
        members = self._obstacles if _is_solid(role_obj) else self._emitters
        return members is None or role_obj in members or shown_by in members

    def includes_explicitly(self, role_obj: bpy.types.Object, shown_by: bpy.types.Object) -> bool:
        """Whether the domain has a collection for this role, and that collection includes it."""
        return self.collection_for(role_obj) is not None and self.includes(role_obj, shown_by)

    def collection_for(self, role_obj: bpy.types.Object) -> Any:
        """Return the collection that an object of this role must be in, or None."""
        settings = self._settings
        return settings.obstacle_collection if _is_solid(role_obj) else settings.emitter_collection

    def fields(self, objects: Iterable[bpy.types.Object]) -> list[bpy.types.Object]:
        """Return the force fields, of any type, that the domain includes."""
        if self._fields is not None:
            objects = filter(self._fields.__contains__, objects) if self._fields else ()
        return [obj for obj in objects if obj.field and obj.field.type != "NONE"]


def _is_solid(role_obj: bpy.types.Object) -> bool:
    return role_obj.smokewalk.role in ("OBSTACLE", "GUIDE")


def _members(collection: bpy.types.Collection | None) -> Members:
    return None if collection is None else set(collection.all_objects)


def has_sinks(context: bpy.types.Context, domain: bpy.types.Object) -> bool:
    """Whether any sink takes part in the domain's bake."""
    filters = CollectionFilter(domain)
    shown = (each for obj in context.view_layer.objects for each in filters.role_objects_in(obj))
    return any(each.smokewalk.role == "SINK" for each in shown)


def emitters_in(context: bpy.types.Context, domain: bpy.types.Object) -> list[bpy.types.Object]:
    """Return the emitters whose smoke the domain may get."""
    if domain.smokewalk.domain.unbounded:
        return list(dict(_emitters_shown(context, domain)))
    return emitters_at_box(context, domain)


def _emitters_shown(
    context: bpy.types.Context, domain: bpy.types.Object
) -> list[tuple[bpy.types.Object, bpy.types.Object]]:
    """Return each emitter that the domain sees, with the object that is or shows it."""
    filters = CollectionFilter(domain)
    return [
        (role_obj, obj)
        for obj in context.view_layer.objects
        for role_obj in sorted(filters.role_objects_in(obj), key=label)
        if role_obj.smokewalk.role == "EMITTER"
    ]


def emitters_at_box(context: bpy.types.Context, domain: bpy.types.Object) -> list[bpy.types.Object]:
    """Return the domain's emitters, without those that stand still outside its box."""
    shown_by = _emitters_shown(context, domain)
    try:
        space = DomainSpace(domain, 1.0)
    except InputError:
        return list(dict(shown_by))
    from_world = space.from_world(domain)

    def may_touch(obj: bpy.types.Object) -> bool:
        may_move = obj.animation_data or obj.parent or obj.constraints or obj.rigid_body
        if may_move or obj.type != "MESH" or obj.modifiers or obj.instance_type != "NONE":
            return True
        matrix = from_world @ np.array(obj.matrix_world)
        corners = np.array(obj.bound_box) @ matrix[:3, :3].T + matrix[:3, 3]
        return bool(
            ((corners.min(axis=0) <= space.high) & (corners.max(axis=0) >= space.low)).all()
        )

    return list(dict.fromkeys(emitter for emitter, obj in shown_by if may_touch(obj)))
