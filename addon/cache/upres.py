"""Manages a bake's upres on disk, and chooses which of its caches the volume shows.

An upres lies inside the folder of its bake, so the volume's path leads to both, and no undo, crash
or move can part them. So do its retimes and loops.
"""

from pathlib import Path

import bpy
import smokewalk
from smokewalk import InputError, InUseError, SmokewalkError

from ..display.alignment import center_voxels
from ..display.paths import (
    EMBERS_FOLDER,
    UPRES_FOLDER,
    baked_folder,
    is_linked,
    library_showing,
    shown_folder,
)
from ..display.volume import folder_of, show_frames, try_inspect, volume_of
from ..scene.libraries import is_editable
from . import cleanup, derived, embers, folders
from .stored_bake import StoredBake


def base_of(domain: bpy.types.Object, verb: str) -> StoredBake:
    """Return the bake of `domain` to make another cache from, and raise if there is none."""
    folder = baked_folder(domain)
    if is_linked(folder):
        raise InputError(
            f'Domain "{domain.name}" shows a linked cache, which is never changed. '
            f"Run `smokewalk {verb}` on it, and link the result"
        )
    if (bake := StoredBake.read(folder)) is None:
        action = "make embers from" if verb == "embers" else verb
        raise InputError(f'Domain "{domain.name}" has no bake to {action}. Bake it first')
    return bake


def newest(domain: bpy.types.Object) -> smokewalk.CacheInfo | None:
    """Return the newest upres of the domain's bake, finished or not."""
    base = own_bake(domain)
    return next(iter(_all_in(base.folder)), None) if base else None


def describe(domain: bpy.types.Object) -> str:
    """Return a line about the newest upres, or "" if there is none. This reads the disk."""
    base, info = own_bake(domain), newest(domain)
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


def update_display(domain: bpy.types.Object) -> None:
    """Show the bake, or the last of its upres, retime and loop that is switched on and fits."""
    volume, base = volume_of(domain), own_bake(domain)
    if volume and base and base.info.state != "running" and is_editable(domain):
        _show(domain, volume, derived.shown(domain, base.folder, bake_or_upres(domain, base)))
        embers.update_display(domain)


def bake_or_upres(domain: bpy.types.Object, base: StoredBake) -> smokewalk.CacheInfo:
    """Return the upres if Show Upres is on and it is complete, and otherwise the bake."""
    wanted = _newest_complete(domain, base) if domain.smokewalk.domain.show_upres else None
    return wanted or base.info


def repair_display(domain: bpy.types.Object) -> None:
    """Stop showing an upres, retime or loop that has been deleted, or was saved half done."""
    shown = shown_folder(domain)
    if shown != baked_folder(domain) and (base := own_bake(domain)):
        info = try_inspect(shown)
        if info is None or not _is_complete(domain, base, info):
            update_display(domain)


def copy_all(base: Path, new_base: Path) -> dict[Path, Path]:
    """Copy the caches inside the bake in `base` to `new_base`. Return each one's new folder."""
    idle = [info.folder for info in _inner(base) if info.frames and info.state != "running"]
    return {folder: smokewalk.copy_bake(folder, new_base / folder.parent.name) for folder in idle}


def is_busy(bake: StoredBake) -> bool:
    """Whether a bake, or a cache inside it, is being written."""
    return any(info.state == "running" for info in [bake.info, *_inner(bake.folder)])


def copy_with_bake(
    domain: bpy.types.Object, bake: StoredBake, blend: str | None = None
) -> dict[Path, Path]:
    """Copy a bake and all inside it for `blend`, by default the open file. Return the copies."""
    owner = folders.owner_text(domain, bake.record.fingerprint, blend)
    folder = smokewalk.copy_bake(bake.folder, folders.destination(domain, blend), owner=owner)
    try:
        return {bake.folder: folder} | copy_all(bake.folder, folder)
    except SmokewalkError:
        cleanup.delete_if_unused(folder)
        raise


def copy_from_library(domain: bpy.types.Object) -> None:
    """If the domain shows a library's bake, show a copy instead, which an upres can go into."""
    volume, base = volume_of(domain), own_bake(domain)
    if volume and base and library_showing(base.folder) and (shown := folder_of(volume.data)):
        copies = copy_with_bake(domain, base)
        for folder in copies.values():
            cleanup.note_new_bake(folder)
        _show(domain, volume, try_inspect(copies.get(shown, copies[base.folder])) or base.info)


def delete_older(domain: bpy.types.Object) -> None:
    """Delete all upreses but the newest one and the newest complete one."""
    if base := own_bake(domain):
        complete = _newest_complete(domain, base)
        for info in _all_in(base.folder)[1:]:
            if complete is None or info.folder != complete.folder:
                cleanup.delete_when_unused(info.folder, base.record.blend)


def free_upres(domain: bpy.types.Object) -> str:
    """Show the bake itself, and delete its upres. Return what happened."""
    base = own_bake(domain)
    if base is None or not (found := folders.inner_folders(base.folder, UPRES_FOLDER)):
        raise InputError(f'Domain "{domain.name}" has no upres to free')
    return free_inner(domain, base, found, "upres")


def free_embers(domain: bpy.types.Object) -> str:
    """Delete the bake's embers, and show none. Return what happened."""
    base = own_bake(domain)
    if base is None or not (found := folders.inner_folders(base.folder, EMBERS_FOLDER)):
        raise InputError(f'Domain "{domain.name}" has no embers to free')
    return free_inner(domain, base, found, "ember cache")


def free_inner(domain: bpy.types.Object, base: StoredBake, inner: list[Path], what: str) -> str:
    """Delete some caches inside a bake, and stop showing them. Return what happened."""
    if volume := volume_of(domain):
        _show(domain, volume, base.info)
    frames, user = 0, cleanup.other_file(base.folder)
    for folder in [] if user else inner:
        try:
            frames += smokewalk.free(folder)
        except InUseError:
            user = "another volume or Blender"
    if not user:
        update_display(domain)
    return (
        f"The {what} stays on disk, because {user} uses it" if user else f"Deleted {frames} frames"
    )


def own_bake(domain: bpy.types.Object) -> StoredBake | None:
    """Return the bake that the domain shows, unless that is a linked cache."""
    folder = baked_folder(domain)
    return None if is_linked(folder) else StoredBake.read(folder)


def _inner(base: Path) -> list[smokewalk.CacheInfo]:
    return [*filter(None, map(try_inspect, folders.inner_folders(base)))]


def _all_in(base: Path) -> list[smokewalk.CacheInfo]:
    """Return the bake's upreses that have frames, the newest first."""
    found = map(try_inspect, reversed(folders.inner_folders(base, UPRES_FOLDER)))
    return [info for info in found if info is not None and info.frames]


def _frames_needed(domain: bpy.types.Object, base: StoredBake) -> int:
    return folders.count_until_end(domain, base.info.frames[: base.info.frames_total])


def _is_complete(domain: bpy.types.Object, base: StoredBake, info: smokewalk.CacheInfo) -> bool:
    has_all = len(info.frames) >= _frames_needed(domain, base) and not info.damaged
    return has_all and info.is_upres_of(base.info)


def _newest_complete(domain: bpy.types.Object, base: StoredBake) -> smokewalk.CacheInfo | None:
    return next((info for info in _all_in(base.folder) if _is_complete(domain, base, info)), None)


def _show(domain: bpy.types.Object, volume: bpy.types.Object, info: smokewalk.CacheInfo) -> None:
    if folder_of(volume.data) == info.folder:
        return
    first_file = folders.stored_path(domain, info.frame_path(1))
    show_frames(volume, first_file, info.frames[: info.frames_total], None, growing=False)
    center_voxels(volume, info.voxel_size)
    cleanup.hold_shown_bakes()
