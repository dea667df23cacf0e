"""The solver's space: metres along the domain object's own axes, from its origin.

The domain's matrix splits as Q R (Gram-Schmidt). Q turns and mirrors, and is undone on everything
that the solver is given. R scales and shears, and sizes the box, so voxels are always cubes.

The space moves with a bounded domain. That of an unbounded one stays where it was measured.
"""

import itertools

import bpy
import numpy as np
from smokewalk import InputError

from .arrays import Array, copy_array

_FLAT = 1e-6  # A side that is this fraction of the longest counts as flat.
_ROUNDING = 1e-6


class DomainSpace:
    """A domain's box, and the transform from world space into it."""

    def __init__(
        self, domain: bpy.types.Object, metres_per_unit: float, *, is_fixed: bool = False
    ) -> None:
        """Measure an evaluated domain. Its box keeps this size for the whole bake."""
        self.is_fixed = is_fixed
        self.is_left_behind = (
            False  # Whether the domain has been seen to move out of a fixed space.
        )
        self._first_pose, self._first_directions = _pose(domain), directions_from_world(domain)
        scale = _split(domain)[1] * metres_per_unit
        self.from_local: Array = np.identity(4)
        self.from_local[:3, :3] = scale
        corners = _corners(domain) @ scale.T
        self.low: Array = corners.min(axis=0)
        self.high: Array = corners.max(axis=0)
        self.longest_side = float((self.high - self.low).max())
        _require_depth(domain, self.high - self.low)

    def from_world(self, domain: bpy.types.Object) -> Array:
        """Return the 4x4 matrix for points, at the evaluated domain's present pose."""
        return self.from_local @ np.linalg.inv(self._first_pose if self.is_fixed else _pose(domain))

    def directions(self, domain: bpy.types.Object) -> Array:
        """Return the 3x3 matrix for directions, at the evaluated domain's present pose."""
        return self._first_directions if self.is_fixed else directions_from_world(domain)

    def note_pose(self, domain: bpy.types.Object) -> None:
        """Record whether the evaluated domain has left a fixed space."""
        if self.is_fixed:
            rounding = _ROUNDING * np.abs(self._first_pose[:3, :3]).max()
            is_in_place = np.allclose(_pose(domain), self._first_pose, _ROUNDING, rounding)
            self.is_left_behind |= not is_in_place


def directions_from_world(domain: bpy.types.Object) -> Array:
    """Return the 3x3 matrix that takes a world direction into the domain, keeping its length."""
    return _split(domain)[0].T


def _pose(domain: bpy.types.Object) -> Array:
    return np.array(domain.matrix_world, dtype=np.float64)


def _split(domain: bpy.types.Object) -> tuple[Array, Array]:
    """Return Q and R. R's diagonal is positive, so the domain's +X is the solver's +X."""
    matrix = _pose(domain)
    if not np.isfinite(matrix).all():
        raise InputError(
            f'The transform of domain "{domain.name}" is not finite. Check its keys and drivers'
        )
    axes, scale = np.linalg.qr(matrix[:3, :3])
    _require_depth(domain, np.abs(np.diag(scale)))
    signs = np.sign(np.diag(scale))
    return axes * signs, scale * signs[:, None]


def _corners(domain: bpy.types.Object) -> Array:
    if domain.type == "EMPTY":
        ends = (-domain.empty_display_size, domain.empty_display_size)
        return np.array(list(itertools.product(ends, repeat=3)))
    if domain.type == "MESH":  # The bounding box would ignore a vertex that is NaN.
        positions = copy_array(domain.data.vertices, "co", np.float32, 3)
        if not np.isfinite(positions).all():
            raise InputError(f'Domain "{domain.name}" has a vertex that is not finite. Remove it')
    return np.array(domain.bound_box, dtype=np.float64)


def _require_depth(domain: bpy.types.Object, sides: Array) -> None:
    if not sides.min() > _FLAT * sides.max():
        raise InputError(
            f'Domain "{domain.name}" is flat or empty. Give it a size along all three axes'
        )
