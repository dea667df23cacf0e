"""Finds the scene, the view layer and the domain that a bake works on."""

from dataclasses import dataclass

import bpy
from smokewalk import InputError


def domains(scene: bpy.types.Scene) -> list[bpy.types.Object]:
    """Return the scene's domains, and raise if there is none."""
    found = [obj for obj in scene.objects if obj.smokewalk.role == "DOMAIN"]
    if not found:
        raise InputError(
            f'Scene "{scene.name}" has no domain. Set the Smokewalk role of a cube to Domain'
        )
    return found


def find_domain(context: bpy.types.Context, name: str = "") -> bpy.types.Object:
    """Return the domain called `name`, or else the active one, or else the only one."""
    if name:
        obj = context.scene.objects.get(name)
        if obj is None:
            raise InputError(f'Scene "{context.scene.name}" has no domain called "{name}"')
        if obj.smokewalk.role != "DOMAIN":
            raise InputError(f'"{name}" is not a domain. Set its Smokewalk role to Domain')
        return obj
    found = domains(context.scene)
    if context.view_layer.objects.active in found:
        return context.view_layer.objects.active
    if len(found) > 1:
        names = ", ".join(f'"{obj.name}"' for obj in found)
        raise InputError(f"There are several domains: {names}. Select or name one")
    return found[0]


def metres_per_unit(scene: bpy.types.Scene) -> float:
    """Return the scene's unit scale, which Blender ignores when there is no unit system."""
    units = scene.unit_settings
    return 1.0 if units.system == "NONE" else float(units.scale_length)


@dataclass(frozen=True)
class Shot:
    """A domain in its scene, held by ids: an undo invalidates references to Blender's data."""

    scene_id: int
    view_layer_name: str
    domain_id: int

    @classmethod
    def of(cls, context: bpy.types.Context, domain: bpy.types.Object) -> "Shot":
        """Return the shot of `domain` in the current scene and view layer."""
        return cls(context.scene.session_uid, context.view_layer.name, domain.session_uid)

    @property
    def scene(self) -> bpy.types.Scene:
        """The scene. Raises if it is gone."""
        for scene in bpy.data.scenes:
            if scene.session_uid == self.scene_id:
                return scene
        raise InputError("The scene was deleted during the bake")

    @property
    def view_layer(self) -> bpy.types.ViewLayer:
        """The view layer. Raises if it is gone."""
        view_layer = self.scene.view_layers.get(self.view_layer_name)
        if view_layer is None:
            raise InputError(f'View layer "{self.view_layer_name}" was removed during the bake')
        return view_layer

    @property
    def domain(self) -> bpy.types.Object:
        """The domain. Raises if it is gone."""
        for obj in self.scene.objects:
            if obj.session_uid == self.domain_id and obj.smokewalk.role == "DOMAIN":
                return obj
        raise InputError("The domain was deleted, or lost its role, during the bake")

    def depsgraph(self) -> bpy.types.Depsgraph:
        """Return the evaluated scene, whichever scene the window shows by now."""
        with bpy.context.temp_override(scene=self.scene, view_layer=self.view_layer):
            return bpy.context.evaluated_depsgraph_get()
