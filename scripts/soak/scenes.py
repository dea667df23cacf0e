"""Bakes random scenes. Each must smoke and extend exactly, and none may panic, hang or blow up."""

import re
import shutil
import tomllib
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import numpy as np
import smokewalk

from . import random_scene
from .baking import SoakError, bake, bake_to_end, frames

CPU_ONLY = re.compile("PIC/FLIP runs on the CPU alone|NONE_AFTER_ADVECTION does not run on a GPU")


def run(folder: Path, seeds: Iterable[int]) -> Counter[str]:
    """Bake a scene for each seed, and count how they end. Only failed ones stay in `folder`."""
    tally, failures = Counter[str](), []
    for seed in seeds:
        scene = folder / str(seed) / "scene.toml"
        scene.parent.mkdir()
        scene.write_text(random_scene.write(seed), encoding="utf-8")
        try:
            tally[_check(scene)] += 1
            shutil.rmtree(scene.parent)
        except SoakError as error:
            failures.append(str(error))
    if failures:
        raise SoakError("\n".join([f"{len(failures)} scenes, beside {dict(tally)}", *failures]))
    return tally


def _check(scene: Path) -> str:
    whole, parts = scene.with_name("whole"), scene.with_name("parts")
    device = tomllib.loads(scene.read_text(encoding="utf-8"))["domain"]["device"].lower()
    options = [] if device == "auto" or device in smokewalk.devices() else ["--device=cpu"]
    result = bake(scene, whole, *options)
    if device in ("cuda", "wgpu") and result.returncode == 2 and CPU_ONLY.search(result.stderr):
        options = ["--device=cpu"]
        result = bake(scene, whole, *options)
    last_line = result.stderr.strip().rpartition("\n")[2]
    if result.returncode == 2 and "the pointwise method needs closed solids" in last_line:
        return "refused an open solid"
    cache = smokewalk.inspect(whole)
    if cache is None or "panicked" in result.stderr or result.returncode != 0:
        raise SoakError(f"{scene} ended with code {result.returncode}:\n{result.stderr[-600:]}")
    low, high = cache.index_bounds or (None, None)
    for number in cache.frames:
        for grid in cache.grids:
            if not np.isfinite(cache.read(number, grid, low, high)).all():
                raise SoakError(f"the {grid} of {scene} is not finite in frame {number}")
    if not any(cache.read(number, "density", low, high).any() for number in cache.frames):
        raise SoakError(f"{scene} makes no smoke:\n{result.stderr[-600:]}")

    bake_to_end(scene, parts, *options, f"--set=frame_end={cache.frames[1]}")
    bake_to_end(scene, parts, *options, "--resume")
    if frames(parts) != frames(whole):
        raise SoakError(f"{scene} gives other voxels when it is baked in two parts")
    return "baked"
