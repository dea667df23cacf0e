"""Simulate each preset at 24 and at 60 frames a second, and compare its height and its energy.

It exits with 1 if either differs by more than a tenth. Run it in a Python with bpy.
"""

import argparse
import importlib
import sys
import tempfile
from pathlib import Path

import numpy as np

from installing import blender_with

RATES = (24, 60)
TOLERANCE = 0.1
# The flows are chaotic, so each figure is a mean over the second half of this many seconds.
SECONDS = {"WISP": 4, "CHIMNEY": 4, "CAMPFIRE": 2, "EXPLOSION": 2}
SAMPLES_PER_SECOND = 12  # Both rates have a frame at each of these moments.


def measure(preset: str, fps: int, folder: Path, resolution: int | None) -> tuple[float, float]:
    """Return the mean height in metres, and the mean kinetic energy per density in m⁵/s².

    The height has 95% of all the smoke below it. The energy is that of the air in the domain's box,
    relative to the wind, whose own energy would hide the plume's.
    """
    import bpy

    smokewalk = importlib.import_module("smokewalk")  # It comes with the extension.
    bpy.ops.wm.read_homefile(use_empty=True)
    last = SECONDS[preset] * fps
    bpy.context.scene.render.fps, bpy.context.scene.frame_end = fps, last
    bpy.ops.smokewalk.preset(preset=preset)
    settings = bpy.context.object.smokewalk.domain
    settings.resolution = resolution or settings.resolution
    wind, job = np.array(settings.wind, np.float32), folder / f"{preset}_{fps}.smokejob"
    # A baked frame has the velocity only near the smoke, so the shot is run from its job.
    bpy.ops.smokewalk.export_job(filepath=str(job))
    scene = smokewalk.Scene.load(job)
    simulation, voxel = smokewalk.Simulation(scene.domain), scene.domain.voxel_size
    samples = []
    for number in scene.domain.frames:
        simulation.step(scene.frame(number))
        if number > last // 2 and number % (fps // SAMPLES_PER_SECOND) == 0:
            below = np.cumsum(simulation.read("density").sum(axis=(0, 1), dtype=np.float64))
            tops = simulation.index_bounds[0][2] + np.arange(1, len(below) + 1)
            height = np.interp(0.95 * below[-1], below, tops * voxel)
            energy = np.square(simulation.velocity - wind).sum(dtype=np.float64) * voxel**3 / 2
            samples.append((height, energy))
    mean_height, mean_energy = np.mean(samples, axis=0)
    return float(mean_height), float(mean_energy)


def main(folder: Path) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--extension", required=True, help="the zip that `run.py package` writes")
    parser.add_argument("--presets", nargs="+", choices=list(SECONDS), default=list(SECONDS))
    parser.add_argument("--resolution", type=int, help="by default, each preset's own")
    args = parser.parse_args()

    blender_with(Path(args.extension), folder)
    changes = []
    for preset in args.presets:
        slow, fast = (measure(preset, fps, folder, args.resolution) for fps in RATES)
        for name, one, other in zip(("height", "energy"), slow, fast, strict=True):
            changes.append(other / one - 1)
            figures = f"{one:.4g} at {RATES[0]} fps, {other:.4g} at {RATES[1]} fps"
            print(f"{preset.capitalize()} {name}: {figures} ({changes[-1]:+.1%})", flush=True)
    return int(not all(abs(change) <= TOLERANCE for change in changes))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        code = main(Path(scratch))
    sys.exit(code)
