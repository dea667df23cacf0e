"""Bakes random scenes. None may panic, hang or write a NaN, and each must extend exactly."""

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

GRIDS = ("density", "temperature", "velocity", "flame", "color")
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
    blew_up = result.returncode == 1 and re.search("frame .*(without bound|blew up)", last_line)
    if result.returncode == 2 and "the pointwise method needs closed solids" in last_line:
        return "refused an open solid"
    if result.returncode == 1 and "too large for a GPU's single precision" in last_line:
        return "blew up and said so"
    cache = smokewalk.inspect(whole)
    if cache is None or "panicked" in result.stderr or not (result.returncode == 0 or blew_up):
        raise SoakError(f"{scene} ended with code {result.returncode}:\n{result.stderr[-600:]}")
    for number in cache.frames:
        for grid in GRIDS:
            if not np.isfinite(cache.read(number, grid)).all():
                raise SoakError(f"the {grid} of {scene} is not finite in frame {number}")
    if blew_up:
        return "blew up and said so"

    bake_to_end(scene, parts, *options, f"--set=frame_end={cache.frames[1]}")
    bake_to_end(scene, parts, *options, "--resume")
    if frames(parts) != frames(whole):
        raise SoakError(f"{scene} gives other voxels when it is baked in two parts")
    return "baked" if any(cache.read(n).any() for n in cache.frames) else "baked with no smoke"
