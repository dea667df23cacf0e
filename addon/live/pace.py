"""Chooses the resolution at which the live preview keeps up with playback."""

import math
from statistics import median

# A load is the time that a frame took to simulate, as a share of the time that it is shown for.
_TARGET_LOAD = 0.5
_HIGH_LOAD = 0.85
_LOW_LOAD = 0.3
_STALL_LOAD = 6.0  # One such frame is enough to act on.
# Voxels get larger after a few slow frames, but smaller only after many fast ones.
_SHORT_RUN, _LONG_RUN = 7, 48
_COST_EXPONENT = 4  # Finer voxels are more along three axes, and take more substeps.
_FACTOR_RANGE = (0.5, 1.3)
_FIRST_RESOLUTION = 96
_LEAST_RESOLUTION = 8


class Pace:
    """Adjusts the resolution to the loads of the latest frames."""

    def __init__(self) -> None:
        self._resolution = _FIRST_RESOLUTION
        self._loads: list[float] = []

    def resolution(self, finest: int) -> int:
        """Return the resolution for the next frame. It is at most `finest`, which is the bake's."""
        self._resolution = min(self._resolution, finest)
        return self._resolution

    def note(self, load: float) -> None:
        """Record the load of a frame."""
        loads = self._loads = [*self._loads[1 - _LONG_RUN :], load]
        # Medians ignore a frame that another program held up.
        runs = [median(loads[end - _SHORT_RUN : end]) for end in range(_SHORT_RUN, len(loads) + 1)]
        if load > _STALL_LOAD:
            self._aim_from(load)
        elif runs and runs[-1] > _HIGH_LOAD:
            self._aim_from(runs[-1])
        elif len(loads) == _LONG_RUN and max(runs) < _LOW_LOAD:
            self._aim_from(max(runs))

    def _aim_from(self, load: float) -> None:
        factor = (_TARGET_LOAD / max(load, 1e-6)) ** (1 / _COST_EXPONENT)
        factor = min(max(factor, _FACTOR_RANGE[0]), _FACTOR_RANGE[1])
        rounded = math.floor if factor < 1 else math.ceil
        self._resolution = max(rounded(self._resolution * factor), _LEAST_RESOLUTION)
        self._loads = []
