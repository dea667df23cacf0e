"""Which objects a domain sees."""

from collections.abc import Iterable

import bpy

from . import bodies

Members = set[bpy.types.Object] | None  # None is every object


class Scope:
    """A domain's collections as they are now."""

    def __init__(self, domain: bpy.types.Object) -> None:
        settings = domain.smokewalk.domain
        self._emitters = _members(settings.emitter_collection)
        self._obstacles = _members(settings.obstacle_collection)
        self._fields = _members(settings.field_collection) if settings.use_fields else set()
        self.is_limited = self._emitters is not None or self._obstacles is not None

    def marked_in(self, obj: bpy.types.Object) -> set[bpy.types.Object]:
        """Return the objects with a role that `obj` is or shows, and that take part."""
        marked = bodies.marked_objects(obj)
        return {each for each in marked if self.sees(each, obj)} if self.is_limited else marked

    def sees(self, marked: bpy.types.Object, shown_by: bpy.types.Object) -> bool:
        """Whether an object with a role, or the instancer that shows it, is in its collection."""
        is_solid = marked.smokewalk.role in ("OBSTACLE", "GUIDE")
        members = self._obstacles if is_solid else self._emitters
        return members is None or marked in members or shown_by in members

    def fields(self, objects: Iterable[bpy.types.Object]) -> list[bpy.types.Object]:
        """Return the force fields, of any kind, that the domain should feel."""
        if self._fields is not None:
            objects = filter(self._fields.__contains__, objects) if self._fields else ()
        return [obj for obj in objects if obj.field and obj.field.type != "NONE"]


def _members(collection: bpy.types.Collection | None) -> Members:
    return None if collection is None else set(collection.all_objects)
