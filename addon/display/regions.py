"""Finds the boxes of fine voxels that were simulated in the frame that a volume shows."""

from dataclasses import dataclass
from pathlib import Path

import bpy
import numpy as np
import smokewalk

from ..scene.arrays import Array
from .paths import bake_of, shows_derived
from .volume import folder_of, frames_of, try_inspect

_MOST_KEPT = 16


@dataclass(frozen=True)
class _Known:
    stamp: int
    info: smokewalk.CacheInfo | None


# A viewport draws many times a second, so a manifest is read again only when it has changed.
_known: dict[Path, _Known] = {}


def shown_regions(volume: bpy.types.Object, depsgraph: bpy.types.Depsgraph) -> Array:
    """Return the low and high corners in the bake's metres, with shape (boxes, 2, 3).

    A dense bake has none: its region is the domain's box.
    """
    data = volume.data
    info, boxes = manifest(folder_of(data) if shows_derived(data) else bake_of(data)), []
    if info is not None and (info.settings["sparse"] or info.settings["unbounded"]):
        # Blender has worked out the file's number, whatever the artist did to the timing.
        frame = frames_of(volume).start + volume.evaluated_get(depsgraph).data.grids.frame - 1
        boxes = info.regions(frame) if frame in info.frames else []
    return np.array(boxes, np.float64).reshape(-1, 2, 3)


def manifest(folder: Path | None) -> smokewalk.CacheInfo | None:
    """Return what the cache in `folder` holds. It is the same object until the cache changes."""
    if folder is None:
        return None
    try:
        stamp = (folder / "smokewalk.json").stat().st_mtime_ns
    except OSError:
        return None
    if folder not in _known or _known[folder].stamp != stamp:
        if len(_known) >= _MOST_KEPT:
            _known.clear()
        _known[folder] = _Known(stamp, try_inspect(folder))
    return _known[folder].info
