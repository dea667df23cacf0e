"""Which objects Blender evaluates, and how to reach those that are only hidden from view."""

from collections.abc import Iterator

import bpy


def enabled_objects(view_layer: bpy.types.ViewLayer) -> set[bpy.types.Object]:
    """Return the objects that are neither excluded nor disabled in viewports, hidden or not."""
    return {
        obj
        for path in _paths([view_layer.layer_collection])
        for obj in path[-1].collection.objects
        if not obj.hide_viewport
    }


def _paths(path: list[bpy.types.LayerCollection]) -> Iterator[list[bpy.types.LayerCollection]]:
    """Yield each enabled collection at or below the end of `path`, led by its ancestors."""
    if path[-1].collection.hide_viewport:
        return
    if not path[-1].exclude:
        yield path
    for child in path[-1].children:
        yield from _paths([*path, child])


class Revealer:
    """Unhides objects for the length of a bake: Blender lists no instances of a hidden one."""

    def __init__(self) -> None:
        self._object_ids: set[int] = set()
        self._collection_ids: set[int] = set()

    def reveal(self, obj: bpy.types.Object, view_layer: bpy.types.ViewLayer) -> None:
        """Open the eye of an enabled object, and of the collections that hold it."""
        if obj.visible_get(view_layer=view_layer):
            return
        if obj.hide_get(view_layer=view_layer):
            obj.hide_set(False, view_layer=view_layer)
            self._object_ids.add(obj.session_uid)
        for path in _paths([view_layer.layer_collection]):
            if path[-1].collection in obj.users_collection:
                for layer in path:
                    if layer.hide_viewport:
                        layer.hide_viewport = False
                        self._collection_ids.add(layer.collection.session_uid)

    def restore(self, view_layer: bpy.types.ViewLayer) -> None:
        """Hide again all that was revealed."""
        for obj in [obj for obj in view_layer.objects if obj.session_uid in self._object_ids]:
            obj.hide_set(True, view_layer=view_layer)
        for layer in {layer for path in _paths([view_layer.layer_collection]) for layer in path}:
            if layer.collection.session_uid in self._collection_ids:
                layer.hide_viewport = True
