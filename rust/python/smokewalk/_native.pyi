from collections.abc import Iterable, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any, Literal, Self, TypeAlias, final

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = [
    "Bake",
    "Domain",
    "Emitter",
    "Frame",
    "FrameStats",
    "Mesh",
    "Obstacle",
    "Progress",
    "Scene",
    "Setting",
    "Simulation",
    "__version__",
    "devices",
    "free",
    "project",
    "settings",
]

_Path: TypeAlias = str | PathLike[str]

__version__: str

@final
class Setting:
    """The one definition of a setting, shared by scene files, Python and Blender."""

    @property
    def name(self) -> str: ...
    @property
    def label(self) -> str: ...
    @property
    def help(self) -> str: ...
    @property
    def kind(self) -> Literal["bool", "int", "float", "vector", "sides", "choice"]:
        """A vector is three floats. Sides are six bools: -X, +X, -Y, +Y, -Z, +Z."""
    @property
    def default(self) -> Any: ...
    @property
    def range(self) -> tuple[float, float] | None:
        """The lowest and highest value of a number, or of each part of a vector."""
    @property
    def soft_range(self) -> tuple[float, float] | None:
        """The part of the range that a slider should span."""
    @property
    def unit(self) -> Literal["", "m", "m/s", "1/s", "voxels"]: ...
    @property
    def choices(self) -> list[tuple[str, str, str]]:
        """The name, label and help of each choice. The order is fixed: new ones go last."""
    @property
    def animatable(self) -> bool: ...

def settings(owner: Literal["domain", "emitter", "obstacle"]) -> list[Setting]:
    """Return the settings that a domain, an emitter or an obstacle takes."""

@final
class Mesh:
    """Triangles in an object's own space: (n, 3) vertices and (m, 3) indices, both copied."""

    def __new__(cls, vertices: ArrayLike, triangles: ArrayLike) -> Self: ...
    @staticmethod
    def load(path: _Path) -> Mesh:
        """Read an OBJ, STL or PLY file."""
    @staticmethod
    def shape(name: str, **sizes: object) -> Mesh:
        """Build one of the shapes of scene files, such as `Mesh.shape("sphere", radius=0.2)`."""
    @property
    def vertices(self) -> NDArray[np.float32]: ...
    @property
    def triangles(self) -> NDArray[np.uint32]: ...

@final
class Domain:
    """The box that is simulated, from corner `low` to corner `high`, with the domain settings."""

    def __new__(cls, low: ArrayLike, high: ArrayLike, **settings: object) -> Self: ...
    @property
    def shape(self) -> tuple[int, int, int]:
        """The number of voxels along x, y and z."""
    @property
    def origin(self) -> tuple[float, float, float]:
        """The grid's low corner. Voxel (i, j, k) is centred (i, j, k) + 0.5 voxels from it."""
    @property
    def voxel_size(self) -> float: ...
    @property
    def frames(self) -> range:
        """The frame numbers from `frame_start` to `frame_end`."""
    @property
    def settings(self) -> dict[str, Any]: ...

@final
class Emitter:
    """A source of smoke at one moment. Its name, unique in a frame, links it across frames."""

    def __new__(
        cls, name: str, mesh: Mesh, transform: ArrayLike | None = None, **settings: object
    ) -> Self:
        """`transform` is a 4x4 matrix, row by row, with the translation in its last column."""

@final
class Obstacle:
    """A solid at one moment. Its name, unique in a frame, links it across frames."""

    def __new__(
        cls, name: str, mesh: Mesh, transform: ArrayLike | None = None, **settings: object
    ) -> Self: ...

@final
class Frame:
    """The scene at the end of one frame.

    `settings` are animatable domain settings. Those left out keep the domain's values.
    """

    def __new__(
        cls,
        *,
        emitters: Iterable[Emitter] = (),
        obstacles: Iterable[Obstacle] = (),
        fps: float = 24.0,
        gravity: ArrayLike | None = None,
        **settings: object,
    ) -> Self:
        """`gravity` is (0, 0, -9.81) unless it is given."""

@final
class FrameStats:
    """What the solver did in one frame."""

    @property
    def substeps(self) -> int: ...
    @property
    def sweeps(self) -> int: ...
    @property
    def remaining_flux(self) -> float: ...
    @property
    def top_speed(self) -> float: ...
    @property
    def warnings(self) -> list[str]: ...

@final
class Simulation:
    """A simulation that is stepped by hand. Each read of a field makes a new array."""

    def __new__(cls, domain: Domain) -> Self: ...
    def step(self, frame: Frame) -> FrameStats: ...
    @property
    def density(self) -> NDArray[np.float32]: ...
    @property
    def temperature(self) -> NDArray[np.float32]: ...
    @property
    def velocity(self) -> NDArray[np.float32]:
        """Metres a second at the voxel centres, with shape (nx, ny, nz, 3)."""

@final
class Scene:
    """A scene file, with its meshes loaded."""

    @staticmethod
    def load(path: _Path, overrides: Mapping[str, object] | None = None) -> Scene:
        """`overrides` maps keys such as "resolution" or "emitter.source.density" to values."""
    @property
    def domain(self) -> Domain: ...
    def frame(self, number: int) -> Frame: ...

@final
class Progress:
    """How far a bake had come at one moment."""

    @property
    def state(self) -> Literal["running", "finished", "cancelled", "failed"]: ...
    @property
    def frames_done(self) -> int:
        """Files 1 to `frames_done` are whole and on disk."""
    @property
    def frames_total(self) -> int: ...
    @property
    def seconds_elapsed(self) -> float: ...
    @property
    def seconds_left(self) -> float | None: ...
    @property
    def warnings(self) -> list[str]:
        """Each distinct warning, led by the frame where it first arose. The list only grows."""
    @property
    def error(self) -> str | None: ...

@final
class Bake:
    """A bake on its own thread. Submit every frame of `domain.frames` in order, then wait.

    Frames go into a new folder inside `cache_dir`, because Blender keeps showing the first grids
    that it read from a path. With `new_folder=False` they go into `cache_dir` itself and replace
    an earlier bake there. A bake that is dropped is cancelled.
    """

    def __new__(cls, domain: Domain, cache_dir: _Path, *, new_folder: bool = True) -> Self: ...
    @property
    def folder(self) -> Path: ...
    def frame_path(self, file_number: int) -> Path:
        """Return where a frame is written. File numbers count from 1 at `frame_start`."""
    @property
    def next_frame(self) -> int | None:
        """The frame to submit next, or None if all are in or the bake has ended."""
    @property
    def wants_frame(self) -> bool:
        """Whether there is a next frame, and `submit` would take it without waiting."""
    def submit(self, frame: Frame) -> None:
        """Queue the next frame, waiting for room. Raises if the bake has failed."""
    def progress(self) -> Progress:
        """Return at once, and never raise."""
    def wait(self, timeout: float | None = None) -> bool:
        """Wait for the bake to end, and return whether it has. Raises if it has failed."""
    def cancel(self) -> None:
        """Ask the bake to stop, and return at once. Finished frames stay."""

def free(folder: _Path) -> int:
    """Delete the files of the bake in `folder`, and nothing else. Return the number of frames."""

def devices() -> list[str]:
    """Return the devices that can be asked for by name."""

def project(
    velocity: ArrayLike,
    origin: ArrayLike,
    voxel_size: float,
    *,
    obstacles: Iterable[Sequence[ArrayLike]] = (),
    points: ArrayLike | None = None,
    method: str = "cached",
    samples: int | None = None,
    seed: int = 0,
    device: str = "auto",
) -> NDArray[np.float32]:
    """Return the divergence-free part of `velocity` that flows round `obstacles`."""
