from collections.abc import Callable, Iterable, Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any, Final, Literal, Self, TypeAlias, final, overload

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = [
    "Bake",
    "Brick",
    "CacheInfo",
    "DeviceCheck",
    "DeviceInfo",
    "DeviceSurvey",
    "Domain",
    "Emitter",
    "Estimate",
    "Force",
    "Frame",
    "FrameStats",
    "Guide",
    "GuideFlow",
    "Hold",
    "JobWriter",
    "LiveFrame",
    "LiveSimulation",
    "Mesh",
    "Obstacle",
    "Outflow",
    "Points",
    "Progress",
    "Resume",
    "Scene",
    "Setting",
    "Simulation",
    "Sink",
    "__version__",
    "copy_bake",
    "device_checks",
    "devices",
    "diffuse",
    "free",
    "inspect",
    "limits",
    "loop",
    "project",
    "retime",
    "settings",
    "survey_devices",
]

_Path: TypeAlias = str | bytes | PathLike[str] | PathLike[bytes]
_Floats: TypeAlias = NDArray[np.float32]
_Corners: TypeAlias = tuple[tuple[float, ...], tuple[float, ...]]
_Indices: TypeAlias = tuple[tuple[int, ...], tuple[int, ...]]
_Solid: TypeAlias = Sequence[ArrayLike] | Mesh
_Owner: TypeAlias = Literal["domain", "emitter", "obstacle", "sink", "outflow", "guide", "force"]
_State: TypeAlias = Literal["running", "finished", "cancelled", "failed", "interrupted"]

__version__: str

@final
class Setting:
    """The one definition of a setting, shared by scene files, Python and Blender."""

    name: Final[str]
    label: Final[str]
    help: Final[str]
    @property
    def group(self) -> str:
        """The heading that it stands under, such as "Basics" or "Fire"."""
    @property
    def is_color(self) -> bool:
        """Whether it is a vector of red, green and blue, which has three parts in 2D too."""
    @property
    def kind(self) -> Literal["bool", "int", "float", "vector", "sides", "choice", "names"]:
        """A vector is three floats. Sides are six bools: -X, +X, -Y, +Y, -Z, +Z."""
    default: Final[Any]
    @property
    def new_default(self) -> Any:
        """Its default in new Blender domains and in scene files of the latest version."""
    @property
    def range(self) -> tuple[float, float] | None:
        """The lowest and highest value of a number, or of each part of a vector."""
    @property
    def soft_range(self) -> tuple[float, float] | None:
        """The part of the range that a slider should span."""
    unit: Final[Literal["", "m", "m/s", "m/s²", "1/s", "1/m", "m²/s", "m³/s", "voxels"]]
    @property
    def choices(self) -> list[tuple[str, str, str]]:
        """The name, label and help of each choice. The order is fixed: new ones go last."""
    animatable: Final[bool]
    pointwise_only: Final[bool]
    @property
    def upres_only(self) -> bool:
        """Whether only the upres pass uses it, so that it never outdates the bake itself."""
    @property
    def embers_only(self) -> bool:
        """Whether only embers use it, so that it never outdates the bake itself."""

def settings(owner: _Owner) -> list[Setting]:
    """Return the settings that a domain or one kind of object takes."""

@final
class Mesh:
    """A copy of (n, 3) vertices and (m, 3) triangles, or in 2D of (n, 2) and (m, 2) segments."""

    def __new__(cls, vertices: ArrayLike, triangles: ArrayLike) -> Self: ...
    @staticmethod
    def load(path: _Path) -> Mesh:
        """Read an OBJ, STL or PLY file."""
    @staticmethod
    def shape(name: str, **sizes: object) -> Mesh:
        """Build one of the shapes of scene files, such as `Mesh.shape("sphere", radius=0.2)`."""
    vertices: Final[_Floats]
    triangles: Final[NDArray[np.uint32]]
    elements: Final[NDArray[np.uint32]]

@final
class Domain:
    """The box that is simulated, from corner `low` to corner `high`, with the domain settings."""

    def __new__(cls, low: ArrayLike, high: ArrayLike, **settings: object) -> Self: ...
    @property
    def shape(self) -> tuple[int, ...]:
        """The number of voxels along x, y and, in 3D, z."""
    @property
    def origin(self) -> tuple[float, ...]:
        """The grid's low corner. Voxel (i, j, k) is centred (i, j, k) + 0.5 voxels from it."""
    voxel_size: Final[float]
    @property
    def frames(self) -> range:
        """The frame numbers from `frame_start` to `frame_end`."""
    settings: Final[dict[str, Any]]
    def estimate(
        self, *, fire: bool = False, color: bool = False, sinks: bool = False
    ) -> Estimate: ...
    def expected_step_seconds(self, frame: Frame) -> float | None: ...
    def time_warning(self, frame: Frame, frames: int | None = None) -> str | None: ...
    def solid(self, frame: Frame) -> NDArray[np.bool_]: ...

@final
class Estimate:
    """The room that a bake needs. Meshes are not counted."""

    memory_bytes: Final[int]
    machine_memory_bytes: Final[int | None]
    disk_bytes: Final[int]
    most_disk_bytes: Final[int]
    @property
    def follows_smoke(self) -> bool:
        """Whether the cost follows the smoke. The figures are then those of the dense box."""

@final
class Points:
    """A copy of (n, 3) positions, or (n, 2) in 2D, with any velocities and radii. n may be 0."""

    def __new__(
        cls,
        positions: ArrayLike,
        velocities: ArrayLike | None = None,
        radii: ArrayLike | None = None,
    ) -> Self: ...

@final
class Emitter:
    """A source of smoke at one moment. Its name, unique in a frame, links it across frames."""

    def __new__(
        cls,
        name: str,
        mesh: Mesh | Points,
        transform: ArrayLike | None = None,
        *,
        mask: ArrayLike | None = None,
        texture: ArrayLike | None = None,
        **settings: object,
    ) -> Self:
        """`transform` is a 4x4 matrix (3x3 in 2D), with the translation in its last column.

        `mask` has a weight for each vertex or point. `texture` has weights at evenly spaced nodes
        that span the box round them, from corner to corner.
        """

@final
class Obstacle:
    """A solid at one moment. Its name, unique in a frame, links it across frames."""

    def __new__(
        cls, name: str, mesh: Mesh, transform: ArrayLike | None = None, **settings: object
    ) -> Self: ...

@final
class Sink:
    """Draws air in at one moment. With no mesh it is a point, at the transform's translation."""

    def __new__(
        cls,
        name: str,
        mesh: Mesh | None = None,
        transform: ArrayLike | None = None,
        **settings: object,
    ) -> Self: ...

@final
class Outflow:
    """Removes the smoke, heat and fuel in its shape at one moment, and moves no air."""

    def __new__(
        cls, name: str, mesh: Mesh, transform: ArrayLike | None = None, **settings: object
    ) -> Self: ...

@final
class Guide:
    """Drags the air along as it moves from frame to frame, without blocking it."""

    def __new__(
        cls, name: str, mesh: Mesh, transform: ArrayLike | None = None, **settings: object
    ) -> Self: ...

@final
class Force:
    """A force field at one moment. Its axis is the transform's z, and in 2D its y."""

    def __new__(cls, name: str, transform: ArrayLike | None = None, **settings: object) -> Self: ...

@final
class GuideFlow:
    """The motion of the bake in `folder` at one of its scene frames, to guide another bake with."""

    def __new__(cls, folder: _Path, frame: int) -> Self: ...

@final
class Frame:
    """The scene at the end of one frame.

    `settings` are animatable domain settings. Those left out keep the domain's values.
    """

    def __new__(
        cls,
        *,
        emitters: Iterable[Emitter] | Emitter = (),
        obstacles: Iterable[Obstacle] | Obstacle = (),
        sinks: Iterable[Sink] | Sink = (),
        outflows: Iterable[Outflow] | Outflow = (),
        guides: Iterable[Guide] | Guide = (),
        forces: Iterable[Force] | Force = (),
        guide_flow: GuideFlow | None = None,
        fps: float = 24.0,
        gravity: ArrayLike | None = None,
        **settings: object,
    ) -> Self:
        """`gravity` is (0, 0, -9.81) unless it is given, or (0, -9.81) in 2D."""
    def with_motion(self, before: Frame, domain: Domain, sample: Callable[[float], Frame]) -> Frame:
        """Return this frame with the curves and the cuts by which its objects came from `before`.

        `sample` returns the scene at a phase: 0 is `before`, 1 is this frame, and it may be asked
        for one down to -1. An object that it leaves out goes straight.
        """
    fps: Final[float]
    obstacles: Final[list[tuple[_Floats, NDArray[np.uint32]]]]

@final
class FrameStats:
    """What the solver did in one frame."""

    substeps: Final[int]
    sweeps: Final[int]
    remaining_flux: Final[float]
    top_speed: Final[float]
    warnings: Final[list[str]]
    @property
    def device_counts(self) -> dict[str, int] | None:
        """The dispatches, read-backs and bytes that a GPU was asked for. None on the CPU."""

@final
class Simulation:
    """A simulation that is stepped by hand. Each read of a field makes a new array."""

    def __new__(cls, domain: Domain) -> Self: ...
    def step(self, frame: Frame) -> FrameStats: ...
    device: Final[str]
    device_reason: Final[str | None]
    @property
    def phase_seconds(self) -> dict[str, float]:
        """The wall time that each part of the step has taken so far."""
    @property
    def active_voxels(self) -> int:
        """The finest voxels that are simulated."""
    @property
    def memory_bytes(self) -> int:
        """The memory of the solver's fields."""
    @property
    def regions(self) -> list[_Corners]:
        """The low and the high corner, in metres, of each box of finest voxels."""
    @property
    def index_bounds(self) -> _Indices | None:
        """The first voxel of the box round all regions and one past its last, if there are any."""
    def read(
        self, name: str, low: ArrayLike | None = None, high: ArrayLike | None = None
    ) -> _Floats:
        """Return a grid from index `low` up to `high`, which by default are `index_bounds`."""
    @property
    def density(self) -> _Floats: ...
    @property
    def temperature(self) -> _Floats: ...
    @property
    def fuel(self) -> _Floats: ...
    @property
    def flame(self) -> _Floats: ...
    @property
    def color(self) -> _Floats:
        """The smoke's red, green and blue, on a last axis. Clear air is white."""
    @property
    def velocity(self) -> _Floats:
        """Metres a second at the voxel centres, with shape (nx, ny, nz, 3) or (nx, ny, 2)."""

@final
class Brick:
    """A box of smoke and fire from corner `low` to corner `high`, laid out for a 3D texture."""

    low: Final[tuple[float, float, float]]
    high: Final[tuple[float, float, float]]
    @property
    def values(self) -> _Floats:
        """The density, the flame, the temperature and a 0, with shape (nx, ny, nz, 4)."""
    @property
    def tints(self) -> _Floats | None:
        """For coloured smoke, the density times what the colour lacks of white, and a 0."""

@final
class LiveFrame:
    """What one frame of a live simulation gave."""

    bricks: Final[list[Brick]]
    seconds: Final[float]
    active_voxels: Final[int]
    warnings: Final[list[str]]

@final
class LiveSimulation:
    """A simulation for a viewport. Its domain may change between frames, and its smoke stays."""

    def __new__(cls) -> Self: ...
    def submit(self, domain: Domain, frame: Frame, *, cut: bool = False) -> None:
        """Start to simulate `frame`, and return at once. After a `cut`, bodies push no air."""
    def result(self, *, wait: bool = True) -> LiveFrame | None:
        """Return the submitted frame, once. Without `wait`, return None until it is done."""
    def clear(self) -> None:
        """Give up any submitted frame, and remove all the smoke."""

@final
class Scene:
    """A scene file or a job."""

    @staticmethod
    def load(path: _Path, overrides: Mapping[str, object] | None = None) -> Scene:
        """`overrides` maps keys such as "resolution" or "emitter.source.density" to values."""
    domain: Final[Domain]
    @property
    def guide(self) -> Path | None:
        """The folder of the bake that guides it. A guide that a job holds inside has none."""
    def frame(self, number: int) -> Frame: ...
    def estimate(self) -> Estimate:
        """Return the room that a bake needs, with any fire, colour and sinks counted."""

@final
class JobWriter:
    """Writes a `.smokejob` file. Add each `next_frame` until there is none, then finish."""

    def __new__(cls, path: _Path, domain: Domain) -> Self: ...
    @property
    def next_frame(self) -> int | None: ...
    def add(self, frame: Frame) -> None: ...
    def finish(self) -> None:
        """Put the job in its place. Until then, any file that is there stays as it is."""
    def discard(self) -> None:
        """Give the job up, unless it is finished. Dropping the writer does the same."""

@final
class Progress:
    """How far a bake had come at one moment."""

    state: Final[_State]
    @property
    def frames_done(self) -> int:
        """Files 1 to `frames_done` are whole and on disk."""
    frames_reused: Final[int]
    frames_total: Final[int]
    @property
    def pre_roll_left(self) -> int:
        """The frames of pre-roll that are still to be simulated."""
    seconds_elapsed: Final[float]
    seconds_left: Final[float | None]
    @property
    def active_voxels(self) -> int:
        """The finest voxels that were simulated in the last frame, or 0 before the first."""
    @property
    def memory_bytes(self) -> int:
        """The memory of the solver's fields after the last frame, or 0 before the first."""
    @property
    def device(self) -> str:
        """The hardware that the bake runs on: "CPU", or a GPU and its API."""
    @property
    def device_counts(self) -> dict[str, int] | None:
        """What the bake has asked of its GPU up to the last frame, as `FrameStats` counts it."""
    @property
    def device_reason(self) -> str | None:
        """Why AUTO took the CPU."""
    @property
    def warnings(self) -> list[str]:
        """Each distinct warning, led by the frame where it first arose. The list only grows."""
    error: Final[str | None]

@final
class Resume:
    """Compares a scene with the bake in `folder`. Submit each `next_frame` until there is none."""

    def __new__(
        cls,
        domain: Domain,
        folder: _Path,
        *,
        upres_of: _Path | None = None,
        embers_of: _Path | None = None,
    ) -> Self: ...
    def submit(self, frame: Frame) -> None: ...
    folder: Final[Path]
    @property
    def next_frame(self) -> int | None: ...
    @property
    def first_changed(self) -> int | None: ...
    @property
    def replaces_frames(self) -> bool: ...

@final
class Bake:
    """A bake on its own thread. Submit each `next_frame` until there is none, then wait.

    Frames go into a new folder inside `cache_dir`, because Blender keeps showing the first grids
    that it read from a path. With `new_folder=False` they go into `cache_dir` itself and replace
    an earlier bake there, unless `resume` is of that. A bake that is dropped is cancelled.

    With `upres_of`, the folder of a bake of the same domain and frames, it writes a finer copy.
    With `embers_of`, the folder of such a bake, it writes the embers that this carries.
    With the `scene` whose frames will be submitted, it checks them all before it starts.
    """

    def __new__(
        cls,
        domain: Domain,
        cache_dir: _Path,
        *,
        new_folder: bool = True,
        resume: Resume | None = None,
        owner: str | None = None,
        time_warning: bool = True,
        upres_of: _Path | None = None,
        embers_of: _Path | None = None,
        scene: Scene | None = None,
    ) -> Self: ...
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

def retime(
    source: _Path,
    cache_dir: _Path,
    speed: float | Mapping[int, float],
    *,
    new_folder: bool = True,
    resume: bool = False,
    owner: str | None = None,
) -> Bake:
    """Start to write the finished cache in `source` at another speed. Wait for the result.

    A `speed` of 0.5 is half as fast. A mapping gives the speed at some frames of the new cache.
    """

def loop(
    source: _Path,
    cache_dir: _Path,
    *,
    start: int | None = None,
    blend: int | None = None,
    new_folder: bool = True,
    resume: bool = False,
    owner: str | None = None,
) -> Bake:
    """Start to write a loop of the finished cache in `source`. Wait for the result.

    It uses the frames from `start` on, and its end fades into its start over `blend` frames.
    """

@final
class CacheInfo:
    """A cache as it was when `inspect` looked at it."""

    folder: Final[Path]
    owner: Final[str]
    state: Final[_State]
    frames: Final[range]
    frames_total: Final[int]
    fps: Final[float | None]
    checkpoints: Final[list[int]]
    damaged: Final[list[int]]
    disk_bytes: Final[int]
    devices: Final[list[str]]
    solver_revisions: Final[list[int]]
    grids: Final[list[str]]
    device_reason: Final[str | None]
    warnings: Final[list[str]]
    shape: Final[tuple[int, ...]]
    origin: Final[tuple[float, ...]]
    voxel_size: Final[float]
    settings: Final[dict[str, Any]]
    upres_factor: Final[int]
    @property
    def bounds(self) -> _Corners | None:
        """The low and the high corner round the regions of all frames, unless there are none."""
    @property
    def index_bounds(self) -> _Indices | None:
        """The first voxel of `bounds`, and one past its last."""
    def regions(self, frame: int) -> list[_Corners]:
        """Return the low and the high corner, in metres, of each box simulated in a scene frame."""
    def active_voxels(self, frame: int) -> int:
        """Return how many of the finest voxels were simulated in a scene frame."""
    def is_upres_of(self, base: CacheInfo) -> bool: ...
    is_embers: Final[bool]
    def is_embers_of(self, base: CacheInfo) -> bool: ...
    def embers(self, number: int) -> dict[str, NDArray[Any]]:
        """Return `id`, `position`, `velocity`, `age`, `life`, `temperature` and `radius`."""
    @property
    def recipe(self) -> dict[str, Any] | None:
        """For a retime or a loop, its `kind` and the arguments that would make it again."""
    def is_derived_from(self, source: CacheInfo) -> bool:
        """Return whether this is a retime or a loop of `source`, with the frames it has now."""
    def frame_path(self, file_number: int) -> Path: ...
    def differences(self, domain: Domain) -> list[str]: ...
    def matches(self, domain: Domain, number: int, frame: Frame) -> bool: ...
    def read(
        self,
        number: int,
        grid: str = "density",
        low: ArrayLike | None = None,
        high: ArrayLike | None = None,
        *,
        step: int = 1,
    ) -> _Floats:
        """Return every `step`th voxel from index `low` up to `high`, by default of the box."""
    def flame_bricks(self, number: int) -> list[Brick]:
        """Return the flames of a scene frame for a viewport, with the smoke round them."""

@final
class Hold:
    """Keeps every process from freeing or replacing the bake in `folder`, until it is released."""

    def __new__(cls, folder: _Path) -> Self: ...
    def release(self) -> None: ...

@final
class DeviceCheck:
    """How a device did in one problem, beside the CPU."""

    agrees: Final[bool]
    difference: Final[float]
    limit: Final[float]
    cpu_seconds: Final[float]
    device_seconds: Final[float]

@final
class DeviceInfo:
    """One way to drive one GPU, or with a `problem`, why an API offers none."""

    label: Final[str]
    api: Final[Literal["cuda", "wgpu"]]
    problem: Final[str | None]
    kind: Final[Literal["discrete", "integrated", "other", "software"] | None]
    driver: Final[str | None]
    memory_bytes: Final[int | None]
    largest_buffer_bytes: Final[int | None]
    has_ray_queries: Final[bool]
    def check(self, name: str, resolution: int = 64) -> DeviceCheck:
        """Solve one of `device_checks()` here and on the CPU. Raises if the device fails."""

@final
class DeviceSurvey:
    """The devices of this machine, and what AUTO takes for a scene that any of them could run."""

    found: Final[list[DeviceInfo]]
    automatic: Final[str]
    reason: Final[str | None]

@overload
def survey_devices(*, wait: Literal[True] = True) -> DeviceSurvey: ...
@overload
def survey_devices(*, wait: bool) -> DeviceSurvey | None: ...
def device_checks() -> list[str]: ...
def inspect(folder: _Path) -> CacheInfo | None: ...
def copy_bake(folder: _Path, cache_dir: _Path, owner: str | None = None) -> Path: ...
def free(folder: _Path) -> int: ...
def devices() -> list[str]: ...
def limits() -> dict[str, int]: ...
@overload
def project(
    velocity: ArrayLike,
    origin: ArrayLike,
    voxel_size: float,
    *,
    obstacles: Iterable[_Solid] | Mesh = (),
    points: ArrayLike | None = None,
    method: str = "cached",
    samples: int | None = None,
    seed: int = 0,
    device: str = "auto",
    sinks: Iterable[Sequence[object]] = (),
    enclosure: _Solid | None = None,
    sampling: Mapping[str, int] | None = None,
    return_error: Literal[False] = False,
) -> _Floats: ...
@overload
def project(
    velocity: ArrayLike,
    origin: ArrayLike,
    voxel_size: float,
    *,
    obstacles: Iterable[_Solid] | Mesh = (),
    points: ArrayLike | None = None,
    method: str = "cached",
    samples: int | None = None,
    seed: int = 0,
    device: str = "auto",
    sinks: Iterable[Sequence[object]] = (),
    enclosure: _Solid | None = None,
    sampling: Mapping[str, int] | None = None,
    return_error: Literal[True],
) -> tuple[_Floats, _Floats]: ...
@overload
def diffuse(
    field: ArrayLike,
    origin: ArrayLike,
    voxel_size: float,
    nu_dt: float,
    *,
    obstacles: Iterable[_Solid] | Mesh = (),
    boundary_value: ArrayLike = 0.0,
    points: ArrayLike | None = None,
    method: str = "cached",
    samples: int | None = None,
    seed: int = 0,
    device: str = "auto",
    enclosure: _Solid | None = None,
    sampling: Mapping[str, int] | None = None,
    return_error: Literal[False] = False,
) -> _Floats: ...
@overload
def diffuse(
    field: ArrayLike,
    origin: ArrayLike,
    voxel_size: float,
    nu_dt: float,
    *,
    obstacles: Iterable[_Solid] | Mesh = (),
    boundary_value: ArrayLike = 0.0,
    points: ArrayLike | None = None,
    method: str = "cached",
    samples: int | None = None,
    seed: int = 0,
    device: str = "auto",
    enclosure: _Solid | None = None,
    sampling: Mapping[str, int] | None = None,
    return_error: Literal[True],
) -> tuple[_Floats, _Floats]: ...
