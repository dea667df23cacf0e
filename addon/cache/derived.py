"""Finds a bake's retimes and loops on disk. Like its upreses, they lie inside its folder."""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal

import bpy
import smokewalk

from ..display.paths import DERIVED_FOLDER
from ..display.volume import try_inspect
from . import folders

Kind = Literal["retime", "loop"]
KINDS: tuple[Kind, ...] = ("retime", "loop")  # Each is made from what is shown before it.


def all_in(base: Path, kind: Kind) -> list[smokewalk.CacheInfo]:
    """Return the bake's caches of one kind, the newest first."""
    found = filter(None, map(try_inspect, reversed(folders.inner_folders(base, DERIVED_FOLDER))))
    return [info for info in found if info.recipe and info.recipe["kind"] == kind]


def is_complete(info: smokewalk.CacheInfo) -> bool:
    """Whether it has every frame's file."""
    return len(info.frames) == info.frames_total and not info.damaged


def shown(
    domain: bpy.types.Object, base: Path, source: smokewalk.CacheInfo, kinds: Iterable[Kind] = KINDS
) -> smokewalk.CacheInfo:
    """Return `source` after each of `kinds` that is switched on, complete and made from it."""
    for kind in kinds:
        if getattr(domain.smokewalk.domain, f"show_{kind}"):
            fitting = (info for info in all_in(base, kind) if info.is_derived_from(source))
            source = next(filter(is_complete, fitting), source)
    return source
