"""Which emitters are a domain's, as far as that shows without evaluating anything."""

import bpy
import numpy as np
from smokewalk import InputError

from .space import DomainSpace


def emitters_in(context: bpy.types.Context, domain: bpy.types.Object) -> list[bpy.types.Object]:
    """Return the emitters that the domain sees, less those that stand still outside its box."""
    collection = domain.smokewalk.domain.emitter_collection
    objects = context.view_layer.objects if collection is None else collection.all_objects
    emitters = [obj for obj in objects if obj.smokewalk.role == "EMITTER"]
    try:
        space = DomainSpace(domain, 1.0)
    except InputError:
        return emitters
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

    return list(filter(may_touch, emitters))
