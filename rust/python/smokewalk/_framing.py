"""Which voxels of a bake its preview shows."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from smokewalk._native import CacheInfo, Domain, Scene, limits

# A bake that was never held as one array is thinned out to about this many voxels.
MAX_VOXELS = 2**24
# The least resolution of a domain.
MIN_SIDE = 8


@dataclass(frozen=True)
class Framing:
    """Every `step`th voxel from the index `low` up to `high`. All frames of a bake share it."""

    low: tuple[int, ...]
    high: tuple[int, ...]
    step: int = 1

    @classmethod
    def of(cls, cache: CacheInfo) -> Framing:
        """Frame the box and all the smoke, or only the smoke if the box is too large to draw."""
        box = cls((0,) * len(cache.shape), cache.shape)
        bounds = cache.index_bounds
        if bounds is None or not (cache.settings.get("sparse") or cache.settings.get("unbounded")):
            return box
        low, high = tuple(map(min, box.low, bounds[0])), tuple(map(max, box.high, bounds[1]))
        if not cls(low, high)._is_drawable():
            low, high = bounds
        return next(filter(cls._is_drawable, (cls(low, high, n) for n in itertools.count(1))))

    @property
    def shape(self) -> tuple[int, ...]:
        ends = zip(self.low, self.high, strict=True)
        return tuple(len(range(low, high, self.step)) for low, high in ends)

    def solid(self, cache: CacheInfo, scene: Scene, number: int) -> NDArray[np.bool_] | None:
        """Return which of its voxels are solid in a frame, unless it has too few to tell."""
        frame = scene.frame(number)
        if self.step == 1 and not any(self.low) and self.high == cache.shape:
            solid = scene.domain.solid(frame)
            for axis in range(solid.ndim):
                solid = solid.repeat(cache.upres_factor, axis)
            return solid
        if max(self.shape) < MIN_SIDE:
            return None
        side = cache.voxel_size * self.step
        low = np.add(cache.origin, np.add(self.low, 0.5) * cache.voxel_size) - side / 2
        high = low + np.multiply(self.shape, side)
        # An unbounded domain takes a guide wherever that lies.
        solid = Domain(low, high, resolution=max(self.shape), unbounded=True).solid(frame)
        return solid if solid.shape == self.shape else None

    def _is_drawable(self) -> bool:
        return math.prod(self.shape) <= MAX_VOXELS and max(self.shape) <= limits()["resolution"]
