"""Bake each preset as it comes, and render the four side by side: docs/images/presets.jpg.

Only a camera, lights and props that the smoke does not feel are added. Run it in a Python with bpy.
With `--moments`, each preset gets a row of frames instead. With `--last-frame` too, that row covers
so many frames, holds all the smoke, and ends with a close-up.
"""

import argparse
import importlib
import math
import os
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

# Blender reads this as it starts. A new profile keeps the user's own untouched.
_SCRATCH = tempfile.TemporaryDirectory()
os.environ["BLENDER_USER_RESOURCES"] = _SCRATCH.name

import bpy  # noqa: E402

import studio  # noqa: E402

ASPECT = 2 / 3
DISTANCE = 3.0  # of the camera, in heights of the view
SENSOR_MM = 36
FAINTEST = 0.001  # Cycles renders no density under this.
CLOSE_UP = 3  # This is its magnification.


def add_incense() -> None:
    studio.add_rod(0.002, (0, 0, 0.008), (-0.04, 0, -0.08), (0.08, 0.03, 0.01))


def add_stack() -> None:
    studio.add_rod(0.36, (0, 0, 0.1), (0, 0, -3), (0.1, 0.03, 0.018))
    studio.add_rod(0.42, (0, 0, 0.12), (0, 0, -0.05), (0.03, 0.025, 0.025))


@dataclass(frozen=True)
class View:
    """The frame to show, the point at the picture's middle and its height there, in metres.

    A row of frames ends at `last_frame`.
    """

    frame: int
    last_frame: int
    target: studio.Point
    height: float
    daylight: float
    add_props: Callable[[], None] = lambda: None


VIEWS = {
    "WISP": View(90, 96, (0, 0, 0.17), 0.4, 1.0, add_incense),
    "CHIMNEY": View(80, 96, (1.4, 0, 2.5), 6.6, 1.0, add_stack),
    "CAMPFIRE": View(50, 48, (0, 0, 0.65), 1.45, 0.5, studio.add_logs),
    "EXPLOSION": View(24, 30, (0.15, 0, 3.3), 7.8, 0.5),
}


def bake(preset: str, last_frame: int, resolution: int | None, folder: Path) -> Any:
    """Return the cache of the bake."""
    bpy.ops.wm.read_homefile(use_empty=True)
    bpy.context.scene.frame_end = last_frame
    bpy.ops.smokewalk.preset(preset=preset)
    settings = bpy.context.object.smokewalk.domain
    settings.resolution = resolution or settings.resolution
    bpy.ops.wm.save_as_mainfile(filepath=str(folder / f"{preset.lower()}.blend"))
    bpy.ops.smokewalk.bake()
    smokewalk = importlib.import_module("smokewalk")  # It comes with the extension.
    return smokewalk.inspect(Path(bpy.path.abspath(settings.volume.data.filepath)).parent)


def smoke_of(cache: Any, frame: int) -> NDArray[np.float64]:
    """Return the world positions of the voxels that can be seen in a frame."""
    low, high = cache.index_bounds
    indices = np.argwhere(cache.read(frame, "density", low, high) > FAINTEST) + low
    places: NDArray[np.float64] = (indices + 0.5) * cache.voxel_size + cache.origin
    places += bpy.context.object.location
    return places


def wide_views(view: View, cache: Any, frames: list[int]) -> list[View]:
    """Return a view of each frame that holds the smoke of all, and a close-up of the middle one."""
    clouds = [smoke_of(cache, frame) for frame in frames]
    points = np.concatenate(clouds)
    (x, _, z), (width, _, height) = (points.min(0) + points.max(0)) / 2, np.ptp(points, axis=0)
    wide = replace(view, target=(x, 0, z), height=1.15 * max(height, width / ASPECT))
    middle = len(frames) // 2
    x, _, z = clouds[middle].mean(axis=0)
    close_up = replace(wide, frame=frames[middle], target=(x, 0, z), height=wide.height / CLOSE_UP)
    return [*(replace(wide, frame=frame) for frame in frames), close_up]


def render(views: list[View], height: int, samples: int, folder: Path) -> NDArray[np.float32]:
    """Return the views side by side."""
    width, view = round(height * ASPECT), views[0]
    studio.use_cycles(width, height, samples, volume_bounces=0)
    studio.set_background((0.006, 0.008, 0.014))
    studio.add_sun("Key", (-2.2, -0.8, 1.6), 14 * view.daylight, (1, 0.93, 0.85))
    studio.add_sun("Rim", (3, 0.5, 0.3), 5 * view.daylight, (0.4, 0.6, 1))
    view.add_props()
    path, panels = folder / "panel.png", np.empty((len(views), height, width, 4), np.float32)
    for view, pixels in zip(views, panels, strict=True):
        x, _, z = view.target
        studio.add_camera((x, -DISTANCE * view.height, z), view.target, DISTANCE * SENSOR_MM)
        bpy.context.scene.frame_set(view.frame)
        studio.render(path)
        bpy.data.images.load(str(path)).pixels.foreach_get(pixels.ravel())
    return np.concatenate(list(panels), axis=1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--extension", required=True, help="the zip that `run.py package` writes")
    parser.add_argument("--out", type=Path, default=Path("docs/images/presets.jpg"))
    parser.add_argument("--height", type=int, default=480, help="each frame's, in pixels")
    parser.add_argument("--moments", type=int, default=0, help="the frames in each preset's row")
    parser.add_argument("--samples", type=int, default=12)
    parser.add_argument("--last-frame", type=int, help="where each row of moments ends")
    parser.add_argument("--resolution", type=int, help="by default, each preset's own")
    parser.add_argument("--presets", nargs="+", choices=list(VIEWS), default=list(VIEWS))
    args = parser.parse_args()
    if args.last_frame and not args.moments:
        parser.error("--last-frame needs --moments")

    bpy.ops.extensions.package_install_files(
        filepath=args.extension, repo="user_default", enable_on_install=True
    )
    panels, folder = [], Path(_SCRATCH.name)
    for preset in args.presets:
        start, view = time.perf_counter(), VIEWS[preset]
        last = args.last_frame or view.last_frame
        row = [math.ceil(last * (i + 1) / args.moments) for i in range(args.moments)]
        frames = row or [view.frame]
        cache = bake(preset, frames[-1], args.resolution, folder)
        views = [replace(view, frame=frame) for frame in frames]
        views = wide_views(view, cache, frames) if args.last_frame else views
        panels.append(render(views, args.height, args.samples, folder))
        voxels = [cache.active_voxels(frame) for frame in frames]
        seconds = time.perf_counter() - start
        print(f"{preset.capitalize()}: {seconds:.0f} s, active voxels {voxels}", flush=True)
    sheet = np.vstack(panels[::-1]) if args.moments else np.hstack(panels)
    studio.save_picture(sheet, args.out)


if __name__ == "__main__":
    main()
