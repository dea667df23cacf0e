"""A bake's upres on disk, and which of the two the volume shows.

An upres lies inside the folder of its bake, so the volume's path leads to both, and no undo, crash
or move can part them.
"""

from contextlib import suppress
from pathlib import Path

import bpy
import smokewalk
from mathutils import Vector
from smokewalk import InputError, InUseError, SmokewalkError

from . import cache, folders
from .linked import is_linked
from .record import StoredBake
from .shown import UPRESES, baked_folder
from .volume import folder_of, show_frames, volume_of


def base_of(domain: bpy.types.Object) -> StoredBake:
    """Return the bake that an upres of `domain` would be made from, and raise if there is none."""
    folder = baked_folder(domain)
    if is_linked(folder):
        raise InputError(
            f'Domain "{domain.name}" shows a linked cache, which is never changed. '
            "Run `smokewalk upres` on it, and link the result"
        )
    if (bake := StoredBake.read(folder)) is None:
        raise InputError(f'Domain "{domain.name}" has no bake to upres. Bake it first')
    return bake


def stored(domain: bpy.types.Object) -> smokewalk.CacheInfo | None:
    """Return the newest upres of the domain's bake, finished or not."""
    base = _base(domain)
    return next(iter(_all_in(base.folder)), None) if base else None


def describe(domain: bpy.types.Object) -> str:
    """Return a line about the newest upres, or "" if there is none. This reads the disk."""
    base, info = _base(domain), stored(domain)
    if base is None or info is None:
        return ""
    label, settings = f"Upres at {info.upres_factor}x", domain.smokewalk.domain
    if not info.is_upres_of(base.info):
        return f"{label}: out of date, as the bake has changed"
    if info.damaged:
        return f"{label}: the file of frame {info.damaged[0]} is missing or damaged"
    if len(info.frames) < (total := _frames_needed(domain, base)):
        return f"{label}: {len(info.frames)} of {total} frames"
    if info.upres_factor != settings.upres_factor:
        return f"{label}: the factor has changed since"
    return f"{label}: {total} frames"


def show_choice(domain: bpy.types.Object) -> None:
    """Point the volume at the upres if Show Upres is on and one is whole, and else at the bake."""
    volume, base = volume_of(domain), _base(domain)
    if volume is not None and base is not None and base.info.state != "running":
        wanted = _newest_whole(domain, base) if domain.smokewalk.domain.show_upres else None
        _show(domain, volume, base, wanted or base.info)


def mend(domain: bpy.types.Object) -> None:
    """Stop showing an upres that has been deleted, or was saved half done."""
    volume = volume_of(domain)
    shown = None if volume is None else folder_of(volume.data)
    if shown != baked_folder(domain) and (base := _base(domain)):
        info = _inspect(shown)
        if info is None or not _is_whole(domain, base, info):
            show_choice(domain)


def copy_all(base: Path, new_base: Path) -> dict[Path, Path]:
    """Give the bake in `new_base` the upreses of that in `base`. Return where each has gone."""
    idle = [info.folder for info in reversed(_all_in(base)) if info.state != "running"]
    return {folder: smokewalk.copy_bake(folder, new_base / UPRESES) for folder in idle}


def retire_older(domain: bpy.types.Object) -> None:
    """Let go of all but the newest upres, and the newest that is whole."""
    if base := _base(domain):
        whole = _newest_whole(domain, base)
        for info in _all_in(base.folder)[1:]:
            if whole is None or info.folder != whole.folder:
                cache.retire(info.folder, base.record.blend)


def free_upres(domain: bpy.types.Object) -> str:
    """Show the bake itself, and delete its upres. Return what happened."""
    volume, base = volume_of(domain), _base(domain)
    if volume is None or base is None or not folders.upres_folders(base.folder):
        raise InputError(f'Domain "{domain.name}" has no upres to free')
    _show(domain, volume, base, base.info)
    frames, user = 0, cache.other_file(base.folder)
    for folder in [] if user else folders.upres_folders(base.folder):
        try:
            frames += smokewalk.free(folder)
        except InUseError:
            user = "another volume or Blender"
    return (
        f"The upres stays on disk, because {user} uses it" if user else f"Deleted {frames} frames"
    )


def _base(domain: bpy.types.Object) -> StoredBake | None:
    folder = baked_folder(domain)
    return None if is_linked(folder) else StoredBake.read(folder)


def _inspect(folder: Path | None) -> smokewalk.CacheInfo | None:
    with suppress(SmokewalkError):
        return None if folder is None else smokewalk.inspect(folder)
    return None


def _all_in(base: Path) -> list[smokewalk.CacheInfo]:
    """Return those that have frames, the newest first."""
    found = map(_inspect, reversed(folders.upres_folders(base)))
    return [info for info in found if info is not None and info.frames]


def _frames_needed(domain: bpy.types.Object, base: StoredBake) -> int:
    frames = base.info.frames[: base.info.frames_total]
    return len(range(frames.start, min(frames.stop, domain.smokewalk.domain.frame_end + 1)))


def _is_whole(domain: bpy.types.Object, base: StoredBake, info: smokewalk.CacheInfo) -> bool:
    has_all = len(info.frames) >= _frames_needed(domain, base) and not info.damaged
    return has_all and info.is_upres_of(base.info)


def _newest_whole(domain: bpy.types.Object, base: StoredBake) -> smokewalk.CacheInfo | None:
    return next((info for info in _all_in(base.folder) if _is_whole(domain, base, info)), None)


def _show(
    domain: bpy.types.Object, volume: bpy.types.Object, base: StoredBake, info: smokewalk.CacheInfo
) -> None:
    shown = folder_of(volume.data)
    if shown == info.folder:
        return
    if bpy.app.version < (5, 0):  # `line_up` has moved the volume by half a voxel.
        old = _inspect(shown)
        factor = old.upres_factor if old else domain.smokewalk.domain.upres_factor
        volume.location += Vector.Fill(3, (base.info.voxel_size / factor - info.voxel_size) / 2)
    first_file = folders.stored_path(domain, info.frame_path(1))
    show_frames(volume, first_file, info.frames[: info.frames_total], growing=False)
    cache.hold_shown_bakes()
