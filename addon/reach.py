"""Which emitters are a domain's, as far as that shows without evaluating anything."""

import bpy
import numpy as np
from smokewalk import InputError

from .bodies import label
from .scope import Scope
from .space import DomainSpace


def emitters_in(context: bpy.types.Context, domain: bpy.types.Object) -> list[bpy.types.Object]:
    """Return the emitters that the domain sees, less those that stand still outside its box."""
    scope = Scope(domain)
    shown_by = [
        (marked, obj)
        for obj in context.view_layer.objects
        for marked in sorted(scope.marked_in(obj), key=label)
        if marked.smokewalk.role == "EMITTER"
    ]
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
