"""Puts a Volume object where its smoke was simulated, unless the artist has moved it.

The volume is a child of its domain. If the domain has left its air behind, the volume has no parent
and is placed by its delta transform. Either way, its own transform is free for the artist.
"""

import bpy
import numpy as np
from mathutils import Matrix, Quaternion, Vector

from ..scene.arrays import Array
from ..scene.domain_space import DomainSpace

# These are kept in the volume's data, because an override saves no new property of its object.
_SPACE = "smokewalk_space"  # This holds the matrix from the parent's space to the solver's.
_SHIFT = "smokewalk_shift"
_IN_WORLD = "smokewalk_in_world"
EMBERS = "smokewalk_embers"  # This marks the mesh of a volume's embers.


def align_volume(
    volume: bpy.types.Object, domain: bpy.types.Object, space: DomainSpace, voxel_size: float
) -> None:
    """Align the volume with the solver's space, and keep any transform that the artist added."""
    data, was_in_world = volume.data, _is_in_world(volume)
    if was_in_world or (volume.parent == domain and not data.get(_IN_WORLD)):
        to_solver = space.from_world(domain) if space.is_left_behind else space.from_local
        placement: Array = np.linalg.inv(to_solver).astype(np.float64)
        if (baked_in := data.get(_SPACE)) is not None:
            # Parenting by hand puts part of the transform in the parent's inverse.
            former = _delta(volume) if was_in_world else volume.matrix_parent_inverse
            placement = placement @ np.reshape(baked_in, (4, 4)) @ np.array(former)
        if space.is_left_behind:
            _place_in_world(volume, placement)
        else:
            _place_in_domain(volume, domain, placement)
        data[_SPACE], data[_IN_WORLD] = to_solver.ravel().tolist(), space.is_left_behind
    elif not data.get(_IN_WORLD):
        data[_SPACE] = space.from_local.ravel().tolist()
    center_voxels(volume, voxel_size)


def is_aligned(volume: bpy.types.Object) -> bool:
    """Whether `align_volume` has ever placed the volume."""
    return _SPACE in volume.data


def center_voxels(volume: bpy.types.Object, voxel_size: float) -> None:
    """Shift the volume by half a voxel before Blender 5.0, which draws voxels off centre.

    Without the shift, smoke would show half a voxel through a thin wall.
    """
    # Earlier releases made the same shift, and kept no note of it.
    last_shift = volume.data.get(_SHIFT, min(volume.location.x, 0.0))
    if np.allclose(_offset(volume), last_shift, rtol=1e-4, atol=0):
        shift = Vector.Fill(3, -0.5 * voxel_size if bpy.app.version < (5, 0) else 0.0)
        volume.location = _delta(volume).to_3x3() @ shift if _is_in_world(volume) else shift
        volume.data[_SHIFT] = shift.x
        align_embers(volume)


def align_embers(volume: bpy.types.Object) -> None:
    """Take the volume's shift back out of its embers, which every Blender draws in their place."""
    for child in volume.children:
        if child.type == "MESH" and EMBERS in child.data and child.library is None:
            child.matrix_parent_inverse = Matrix.Translation([-volume.data.get(_SHIFT, 0.0)] * 3)


def world_from_solver(volume: bpy.types.Object) -> Array:
    """Return the matrix that takes the bake's metres to where Blender shows them."""
    unshifted = Matrix.Translation([-volume.data.get(_SHIFT, 0.0)] * 3)
    return np.array(volume.matrix_world @ unshifted, dtype=np.float64)


def _is_in_world(volume: bpy.types.Object) -> bool:
    return volume.parent is None and bool(volume.data.get(_IN_WORLD))


def _offset(volume: bpy.types.Object) -> Vector:
    """Return the volume's location in the solver's axes. A delta transform does not turn it."""
    if _is_in_world(volume):
        return _delta(volume).to_3x3().inverted_safe() @ volume.location
    return volume.location.copy()


def _place_in_world(volume: bpy.types.Object, placement: Array) -> None:
    if not _is_in_world(volume):
        if _delta(volume) != Matrix.Identity(4):  # The artist's own moves to the plain transform.
            basis = volume.matrix_basis.copy()
            _set_delta(volume, Matrix.Identity(4))
            volume.matrix_basis = basis
    elif _is_close(placement, _delta(volume)):
        return
    offset, volume.parent = _offset(volume), None
    _set_delta(volume, Matrix(placement.tolist()))
    volume.location = _delta(volume).to_3x3() @ offset


def _place_in_domain(volume: bpy.types.Object, domain: bpy.types.Object, placement: Array) -> None:
    if _is_in_world(volume):
        volume.location = _offset(volume)
        _set_delta(volume, Matrix.Identity(4))
        volume.parent = domain
    if not _is_close(placement, volume.matrix_parent_inverse):
        volume.matrix_parent_inverse = Matrix(placement.tolist())


def _is_close(wanted: Array, present: Matrix) -> bool:
    return np.allclose(wanted, present, rtol=1e-6, atol=1e-9)


def _delta(volume: bpy.types.Object) -> Matrix:
    is_euler = volume.rotation_mode not in ("QUATERNION", "AXIS_ANGLE")
    turn = volume.delta_rotation_euler if is_euler else volume.delta_rotation_quaternion
    return Matrix.LocRotScale(volume.delta_location, turn, volume.delta_scale)


def _set_delta(volume: bpy.types.Object, matrix: Matrix) -> None:
    turn: Quaternion
    volume.delta_location, turn, volume.delta_scale = matrix.decompose()
    if volume.rotation_mode == "AXIS_ANGLE":  # Python cannot set a delta in this mode.
        volume.rotation_mode = "QUATERNION"
    volume.delta_rotation_quaternion = turn
    volume.delta_rotation_euler = turn.to_euler(volume.delta_rotation_euler.order)
