"""Steps an example scene in memory."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import smokewalk as sw
from smokewalk._preview import Still

from runner.shell import ROOT

from .fields import Array, centres


class Shot:
    """An example with some settings changed. Iterating steps it, and gives the frame numbers."""

    def __init__(self, example: str, **settings: Any) -> None:
        self.scene = sw.Scene.load(
            ROOT / "examples" / f"{example}.toml", {"device": "CPU", **settings}
        )
        self.domain = self.scene.domain
        self.air = sw.Simulation(self.domain)
        self.number = self.domain.frames[0]

    def __iter__(self) -> Iterator[int]:
        for number in self.domain.frames:
            self.number = number
            self.air.step(self.scene.frame(number))
            yield number

    @property
    def centres(self) -> Array:
        return centres(self.domain.origin, self.domain.voxel_size, self.domain.shape)

    @property
    def velocity(self) -> Array:
        return np.array(self.air.velocity, np.float64)

    @property
    def solid(self) -> Array:
        return np.asarray(self.domain.solid(self.scene.frame(self.number)))

    def still(self) -> Still:
        return Still(self.air.density.copy(), self.air.temperature.copy(), self.solid)

    def is_one_of(self, count: int) -> bool:
        """Whether this is one of `count` evenly spaced frames that end with the last."""
        return self.number in {self.domain.frames[-1] * (i + 1) // count for i in range(count)}
