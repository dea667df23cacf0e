"""Gives a domain's volume a fresh material."""

import bpy
from smokewalk import InputError, SmokewalkError

from .material import new_material
from .on_domain import OnIdleDomain, refuse
from .shot import find_domain, metres_per_unit
from .space import DomainSpace
from .volume import equip, volume_of


def reset_material(domain: bpy.types.Object, scene: bpy.types.Scene) -> None:
    """Replace the volume's material. The old one stays in the file."""
    volume = volume_of(domain)
    if volume is None:
        raise InputError(f'Domain "{domain.name}" has no volume yet. Bake it first')
    space = DomainSpace(domain, metres_per_unit(scene))
    if volume.active_material is not None:
        volume.active_material.use_fake_user = True
    volume.active_material = new_material(space.longest_side)
    equip(volume)


class SMOKEWALK_OT_new_material(OnIdleDomain, bpy.types.Operator):
    """Give the volume a new material that shows smoke, colour and fire. The old one is kept"""

    bl_idname = "smokewalk.new_material"
    bl_label = "New Material"

    def execute(self, context: bpy.types.Context) -> set[str]:
        try:
            reset_material(find_domain(context, self.domain), context.scene)
        except SmokewalkError as error:
            return refuse(self, error)
        return {"FINISHED"}


register, unregister = bpy.utils.register_classes_factory((SMOKEWALK_OT_new_material,))
