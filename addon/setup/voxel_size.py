"""Reads and sets a domain's voxel size, which is stored only as its box and its resolution.

Few sizes divide the box's longest side, so setting one also moves an open side of the box. That is
done to the mesh and not to the transform, which children, keyframes and the volume depend on.
"""

import math
from typing import Any

import bpy
import numpy as np
import smokewalk
from smokewalk import InputError

from ..scene.arrays import Array, copy_array
from ..scene.domain_space import DomainSpace
from ..scene.libraries import is_local, require_editable
from ..scene.shot import metres_per_unit
from ..settings.solver import DEFINITIONS

_ROUNDING = 1e-6  # Blender stores lengths in single precision.

(_RANGE,) = (each.range for each in DEFINITIONS["domain"] if each.name == "resolution")
assert _RANGE is not None
_LEAST, _MOST = map(int, _RANGE)
# At this resolution a box of any shape is within the solver's limit.
_MOST_FOR_A_CUBE = min(_MOST, int(math.cbrt(smokewalk.limits()["voxels"]) + _ROUNDING))


def voxel_size(domain: bpy.types.Object, scene: bpy.types.Scene) -> float:
    """Return the side of a voxel in metres, or 0 if the domain has no proper box."""
    try:
        longest_side = DomainSpace(domain, metres_per_unit(scene)).longest_side
    except InputError:  # The panel says what is wrong.
        return 0.0
    return longest_side / int(domain.smokewalk.domain.resolution)


def set_voxel_size(context: bpy.types.Context, domain: bpy.types.Object, size: float) -> None:
    """Make the voxels `size` metres wide, or as near to that as a box that cannot change allows."""
    require_editable(domain)
    if not 0 < size < math.inf:
        raise InputError(f'Domain "{domain.name}": voxel_size is {size}. Give a length above 0')
    context.view_layer.update()
    present = voxel_size(domain, context.scene)
    if not present or math.isclose(size, present, rel_tol=_ROUNDING):
        return
    settings, space = domain.smokewalk.domain, DomainSpace(domain, metres_per_unit(context.scene))
    if not _can_resize(domain, space):
        settings.resolution = _clamped(round(space.longest_side / size))
        return
    if domain.data.users - domain.data.use_fake_user > 1:
        domain.data = domain.data.copy()
    positions = copy_array(domain.data.vertices, "co", np.float32, 3).reshape(-1, 3)
    box = np.array([positions.min(axis=0), positions.max(axis=0)], np.float64)
    # Each size starts from the box that the artist drew, or dragging the value would make it creep.
    is_as_left = np.array_equal(box.ravel(), settings.fitted_box)
    drawn = np.reshape(settings.drawn_box, (2, 3)) if is_as_left else box
    fitted, resolution = _fit(drawn, np.diag(space.from_local)[:3], size, settings.closed_sides)
    shares = (positions - box[0]) / (box[1] - box[0])
    moved = (1 - shares) * fitted[0] + shares * fitted[1]
    domain.data.vertices.foreach_set("co", moved.astype(np.float32).ravel())
    domain.data.update()
    settings.resolution = resolution
    settings.drawn_box, settings.fitted_box = drawn.ravel(), fitted.ravel()
    context.view_layer.update()


def _can_resize(domain: bpy.types.Object, space: DomainSpace) -> bool:
    """Whether the box is that of its own vertices alone, and the domain may go without it."""
    if domain.type != "MESH" or not domain.smokewalk.domain.unbounded:
        return False
    mesh, scale = domain.data, space.from_local[:3, :3]
    is_shaped = mesh.shape_keys or any(each.show_viewport for each in domain.modifiers)
    is_sheared = np.abs(np.triu(scale, 1)).max() > _ROUNDING * scale.max()
    return is_local(domain) and is_local(mesh) and not (is_shaped or is_sheared or mesh.is_editmode)


def _fit(box: Array, scale: Array, size: float, closed_sides: Any) -> tuple[Array, int]:
    """Return corners whose longest side is a whole number of voxels, and that number.

    A closed side stays where it is. Two that face each other may each move by half a voxel, and
    limit the size where the resolution would be out of range.
    """
    sides, closed = (box[1] - box[0]) * scale, np.reshape(closed_sides, (3, 2))
    is_walled, longest = closed[:, 0] & closed[:, 1], int(sides.argmax())
    size = max(size, sides[is_walled].max(initial=0.0) / _MOST_FOR_A_CUBE)
    if is_walled[longest]:
        size = min(size, sides[longest] / _LEAST)
    resolution = _clamped(math.ceil(sides[longest] / size * (1 - _ROUNDING)))
    wanted = np.minimum(sides, resolution * size)
    wanted[longest] = resolution * size
    growth = (wanted - sides) / scale
    upwards = 0.5 + 0.5 * closed[:, 0] - 0.5 * closed[:, 1]
    return box + np.array([upwards - 1, upwards]) * growth, resolution


def _clamped(resolution: int) -> int:
    return min(max(resolution, _LEAST), _MOST_FOR_A_CUBE)
