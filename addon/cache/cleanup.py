"""Decides when a bake may be deleted, and deletes it.

A bake is deleted only once no volume in this file, no .blend on disk and no other Blender needs it.
Each Blender takes a file lock on the bakes that it shows, which ends with its process.
"""

import sys
from contextlib import suppress
from pathlib import Path

import bpy
import smokewalk
from smokewalk import InputError, InUseError, SmokewalkError

from ..capture import guiding
from ..display import embers
from ..display.paths import INNER_FOLDERS, bake_of, baked_folder, is_linked, library_showing
from ..display.volume import clear_frames, folder_of, volume_of
from .folders import inner_folders, this_blend
from .stored_bake import StoredBake

_never_saved: set[Path] = set()  # These were baked since the last save, so no .blend uses them.
_freed_by_saving: dict[Path, Path] = {}  # Saving over the .blend frees the replaced bake.
_fallback_bakes: dict[
    int, Path
] = {}  # A domain's longer bake is kept while its replacement is unfinished.
_holds: dict[Path, smokewalk.Hold] = {}


def hold_shown_bakes() -> None:
    """Lock the bakes that this file shows against other Blenders, and release the rest."""
    shown = _shown_folders()
    for folder in _holds.keys() - shown:
        _holds.pop(folder).release()
    for folder in shown - _holds.keys():
        if folder.parent.name in INNER_FOLDERS or StoredBake.read(folder) or is_linked(folder):
            _holds[folder] = smokewalk.Hold(folder)


def note_new_bake(folder: Path) -> None:
    """Record that no saved file knows of `folder` yet."""
    _never_saved.add(folder)


def note_saved_copy(folder: Path, blend: Path) -> None:
    """Record that only `blend` refers to `folder`, so that saving over it frees the bake."""
    _freed_by_saving[folder] = blend


def replace_bakes(
    domain: bpy.types.Object, earlier: set[Path], *, unless_over: int | None
) -> Path | None:
    """Delete the domain's earlier bakes. The longest stays if it has over `unless_over` frames."""
    # Check now: by the time of the deletion, another linked cache may have taken the mark.
    earlier = {folder for folder in earlier if not is_linked(folder)}
    if (fallback := _fallback_bakes.pop(domain.session_uid, None)) is not None:
        earlier.add(fallback)
    bakes = sorted(filter(None, map(StoredBake.read, earlier)), key=lambda b: len(b.intact_frames))
    if bakes and unless_over is not None and len(bakes[-1].intact_frames) > unless_over:
        _fallback_bakes[domain.session_uid] = bakes.pop().folder
    for bake in bakes:
        delete_when_unused(bake.folder, bake.record.blend)
    return _fallback_bakes.get(domain.session_uid)


def delete_when_unused(folder: Path, blend: Path | None) -> None:
    """Delete a bake that was made for `blend`, now or once the saved file no longer needs it."""
    if folder in _never_saved:
        delete_if_unused(folder)
    elif blend is not None and blend == this_blend():
        _freed_by_saving[folder] = blend


def after_saving(blend: Path, copied: set[Path]) -> None:
    """Delete what only the overwritten `blend` needed, and unsaved bakes that it has a copy of."""
    replaced = {folder for folder, owner in _freed_by_saving.items() if owner == blend}
    for folder in replaced | (copied & _never_saved):
        _freed_by_saving.pop(folder, None)
        delete_if_unused(folder)
    _never_saved.clear()


def delete_if_unused(folder: Path) -> None:
    """Delete a bake unless it guides a domain or is shown, here or in another Blender."""
    hold_shown_bakes()
    domains = (obj for obj in bpy.data.objects if obj.smokewalk.role == "DOMAIN")
    guides = filter(None, map(guiding.named_folder, domains))
    if is_linked(folder) or any(guide.is_relative_to(folder) for guide in guides):
        return
    try:
        with suppress(InUseError):
            if folder not in _shown_folders():
                _free(folder)
    except SmokewalkError as error:
        print(f"Smokewalk left an old bake in place: {error}", file=sys.stderr)


def free_bake(domain: bpy.types.Object, unlinked: StoredBake | None) -> str:
    """Unlink and delete the domain's bake, or else delete `unlinked`. Return what happened."""
    volume = volume_of(domain)
    folder = baked_folder(domain) or (unlinked.folder if unlinked else None)
    if folder is None:
        raise InputError(f'Domain "{domain.name}" has no bake to free')
    user = "" if is_linked(folder) else _other_user(folder, volume)
    try:
        if is_linked(folder):
            summary = f"Unlinked the cache. Its frames stay in {folder}"
        elif not user:
            for held in _holds.keys() & {folder, *inner_folders(folder)}:
                _holds.pop(held).release()
            summary = f"Deleted {_free(folder) if folder.is_dir() else 0} frames"
    except InUseError:
        user = "another Blender"
    if volume is not None:
        clear_frames(volume)
        embers.clear(volume)
    domain.smokewalk.domain.warnings = domain.smokewalk.domain.error = ""
    hold_shown_bakes()
    return f"The frames stay on disk, because {user} uses them" if user else summary


def _free(folder: Path) -> int:
    """Delete a bake and then the caches inside it. A Blender that shows one locks its bake too."""
    frames = sum(map(smokewalk.free, [folder, *inner_folders(folder)]))
    inner = [folder / name for name in INNER_FOLDERS if (folder / name).is_dir()]
    for emptied in [*inner, folder] if inner else []:
        with suppress(OSError):  # The user has put something there.
            emptied.rmdir()
    return frames


def _other_user(folder: Path, volume: bpy.types.Object | None) -> str:
    for obj in bpy.data.objects:
        if obj.type == "VOLUME" and obj != volume and obj.users and bake_of(obj.data) == folder:
            return f'"{obj.name_full}"'
    return other_file(folder)


def other_file(folder: Path) -> str:
    """Return the .blend that a bake was made for, in quotes, unless it is this one or is gone."""
    if (library := library_showing(folder)) is not None:
        return f'"{bpy.path.abspath(library.filepath)}"'
    bake = StoredBake.read(folder)
    blend = None if bake is None else bake.record.blend
    return f'"{blend}"' if blend is not None and blend != this_blend() and blend.exists() else ""


def _shown_folders() -> set[Path]:
    volumes = [data for data in bpy.data.volumes if data.users]
    return set(filter(None, [*map(folder_of, volumes), *map(bake_of, volumes)]))


def release_all() -> None:
    """Release every lock, and forget what saves need, because they are no longer watched."""
    while _holds:
        _holds.popitem()[1].release()
    _never_saved.clear()
    _freed_by_saving.clear()
    _fallback_bakes.clear()
