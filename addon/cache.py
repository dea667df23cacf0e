"""When a bake may be deleted.

Only once nothing can need it: no volume in this file, no .blend on disk, and no other Blender.
Each Blender holds the bakes that it shows, with a lock of the system's that dies with it.
"""

import sys
from contextlib import suppress
from pathlib import Path

import bpy
import smokewalk
from smokewalk import InputError, InUseError, SmokewalkError

from . import guiding
from .folders import this_blend, upres_folders
from .linked import is_linked
from .record import StoredBake
from .shown import UPRESES, bake_of, baked_folder
from .volume import clear_frames, folder_of, volume_of

_never_saved: set[Path] = set()  # baked since the last save, so no .blend refers to them
_freed_by_saving: dict[Path, Path] = {}  # replaced bakes, and the .blend that still refers to each
_spares: dict[int, Path] = {}  # by domain: a longer bake that an unfinished one has replaced
_holds: dict[Path, smokewalk.Hold] = {}


def hold_shown_bakes() -> None:
    """Keep other Blenders from deleting the bakes that this file shows, and let go of the rest."""
    shown = _shown_folders()
    for folder in _holds.keys() - shown:
        _holds.pop(folder).release()
    for folder in shown - _holds.keys():
        if folder.parent.name == UPRESES or StoredBake.read(folder) or is_linked(folder):
            _holds[folder] = smokewalk.Hold(folder)


def note_new_bake(folder: Path) -> None:
    """Record that no saved file knows of `folder` yet."""
    _never_saved.add(folder)


def note_saved_copy(folder: Path, blend: Path) -> None:
    """Record that only `blend` refers to `folder`, so that saving over it frees the bake."""
    _freed_by_saving[folder] = blend


def replace(
    domain: bpy.types.Object, earlier: set[Path], *, unless_over: int | None
) -> Path | None:
    """Retire the domain's earlier bakes. The longest stays if it has over `unless_over` frames."""
    # By the time that a retired bake is deleted, another link may have taken its mark.
    earlier = {folder for folder in earlier if not is_linked(folder)}
    if (spare := _spares.pop(domain.session_uid, None)) is not None:
        earlier.add(spare)
    bakes = sorted(filter(None, map(StoredBake.read, earlier)), key=lambda b: len(b.sound_frames))
    if bakes and unless_over is not None and len(bakes[-1].sound_frames) > unless_over:
        _spares[domain.session_uid] = bakes.pop().folder
    for bake in bakes:
        retire(bake.folder, bake.record.blend)
    return _spares.get(domain.session_uid)


def retire(folder: Path, blend: Path | None) -> None:
    """Delete a bake that was made for `blend`, now or once the saved file no longer needs it."""
    if folder in _never_saved:
        discard(folder)
    elif blend is not None and blend == this_blend():
        _freed_by_saving[folder] = blend


def after_saving(blend: Path, copied: set[Path]) -> None:
    """Delete what only the overwritten `blend` needed, and unsaved bakes that it has a copy of."""
    replaced = {folder for folder, owner in _freed_by_saving.items() if owner == blend}
    for folder in replaced | (copied & _never_saved):
        _freed_by_saving.pop(folder, None)
        discard(folder)
    _never_saved.clear()


def discard(folder: Path) -> None:
    """Delete a bake unless it guides a domain or is on show, here or in another Blender."""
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
            outcome = f"Unlinked the cache. Its frames stay in {folder}"
        elif not user:
            for held in _holds.keys() & {folder, *upres_folders(folder)}:
                _holds.pop(held).release()
            outcome = f"Deleted {_free(folder) if folder.is_dir() else 0} frames"
    except InUseError:
        user = "another Blender"
    if volume is not None:
        clear_frames(volume)
    domain.smokewalk.domain.warnings = domain.smokewalk.domain.error = ""
    hold_shown_bakes()
    return f"The frames stay on disk, because {user} uses them" if user else outcome


def _free(folder: Path) -> int:
    """Delete a bake and then its upreses, since whoever shows one of those holds the bake too."""
    upreses = upres_folders(folder)
    frames = sum(map(smokewalk.free, [folder, *upreses]))
    if (folder / UPRESES).is_dir():
        with suppress(OSError):  # The user has put something there.
            (folder / UPRESES).rmdir()
            folder.rmdir()
    return frames


def _other_user(folder: Path, volume: bpy.types.Object | None) -> str:
    for obj in bpy.data.objects:
        if obj.type == "VOLUME" and obj != volume and obj.users and bake_of(obj.data) == folder:
            return f'"{obj.name}"'
    return other_file(folder)


def other_file(folder: Path) -> str:
    """Return the .blend that a bake was made for, in quotes, unless it is this one or is gone."""
    bake = StoredBake.read(folder)
    blend = None if bake is None else bake.record.blend
    return f'"{blend}"' if blend is not None and blend != this_blend() and blend.exists() else ""


def _shown_folders() -> set[Path]:
    volumes = [data for data in bpy.data.volumes if data.users]
    return set(filter(None, [*map(folder_of, volumes), *map(bake_of, volumes)]))


def forget() -> None:
    """Let go of every bake. Saves now go unseen, so what was known of them is dropped."""
    while _holds:
        _holds.popitem()[1].release()
    _never_saved.clear()
    _freed_by_saving.clear()
    _spares.clear()
