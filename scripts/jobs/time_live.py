"""Time the live preview of two presets in Blender, which captures each frame but draws none."""

import argparse
import json
import time
from pathlib import Path
from typing import Any

import numpy as np

from installing import blender_with

PRESETS = ("WISP", "CAMPFIRE")
USUAL_RESOLUTION = 128  # At this, the presets keep their own.
# The smoke's height is that of the layers that hold this share of it, so faint traces add nothing.
SHARE = 0.99


def height_in_voxels(picture: Any) -> float:
    heights, amounts = [], []
    for brick in picture.bricks:
        layers = brick.values[..., 0].sum(axis=(0, 1), dtype=np.float64)
        heights.append(np.linspace(brick.low[2], brick.high[2], len(layers), endpoint=False))
        amounts.append(layers * ((brick.high[2] - brick.low[2]) / len(layers)) ** 3)
    if not heights:
        return 0.0
    height, amount = np.concatenate(heights), np.concatenate(amounts)
    order = np.argsort(height)
    top = np.interp(SHARE * amount.sum(), np.cumsum(amount[order]), height[order])
    return float((top - height[amount > 0].min()) / picture.voxel_size)


def play(bpy: Any, preset: str, frames: int, resolution: int) -> dict[str, float]:
    """Play as fast as it goes, and measure the second half, when the smoke has its full height."""
    bpy.ops.wm.read_homefile(use_empty=True)
    scene = bpy.context.scene
    scene.frame_end = frames
    bpy.ops.smokewalk.preset(preset=preset)
    settings = bpy.context.object.smokewalk.domain
    settings.resolution = round(settings.resolution * resolution / USUAL_RESOLUTION)
    bpy.ops.smokewalk.live()
    seconds, heights, sizes, voxels = [], [], [], []
    for number in range(2, frames + 1):
        start = time.perf_counter()
        scene.frame_set(number)
        picture = settings.live.picture()
        seconds.append(time.perf_counter() - start)
        if settings.live.error:
            raise SystemExit(settings.live.error)
        heights.append(height_in_voxels(picture))
        sizes.append(picture.voxel_size)
        voxels.append(picture.active_voxels)
    late = slice(len(seconds) // 2, None)
    return {
        "frames a second": float(1 / np.mean(seconds[late])),
        "in the slowest tenth": float(1 / np.quantile(seconds[late], 0.9)),
        "over the whole shot": float(1 / np.mean(seconds)),
        "voxel, mm": float(1e3 * np.median(sizes[late])),
        "voxels along the height": float(np.median(heights[late])),
        "at the least": min(heights[late]),
        "active voxels, thousands": float(np.median(voxels[late]) / 1e3),
        "changes of voxel size": float(np.count_nonzero(np.diff(sizes))),
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--extension", type=Path, required=True)
    parser.add_argument("--presets", nargs="+", default=PRESETS)
    parser.add_argument("--resolution", type=int, default=USUAL_RESOLUTION)
    parser.add_argument("--frames", type=int, default=240)
    parser.add_argument("--out", type=Path, required=True)
    args = parser.parse_args()
    bpy = blender_with(args.extension, args.out / "profile")
    result = {name: play(bpy, name, args.frames, args.resolution) for name in args.presets}
    bpy.ops.smokewalk.live(action="STOP")
    (args.out / "result.json").write_text(json.dumps(result, indent=2), encoding="utf-8")


if __name__ == "__main__":
    main()
