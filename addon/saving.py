"""Gives each saved file bakes of its own, and finds them again when it is opened.

On a first save, a Save As or a Save Copy, the bakes on show, their upreses and the kept guides are
copied to the new file's cache folder. With hard links, that takes no time and no room.
"""

import sys
from dataclasses import dataclass
from pathlib import Path

import bpy
import smokewalk
from bpy.app.handlers import persistent

from . import cache, folders, kept_guide, status, upres
from .job import BakeJob
from .linked import is_linked
from .record import StoredBake
from .shown import baked_folder
from .volume import folder_of, volume_of


@dataclass(frozen=True)
class _Copy:
    original: Path
    folder: Path
    former_paths: list[tuple[bpy.types.bpy_struct, str, str]]  # each with its owner and property


_copies: list[_Copy] = []  # of the save that is under way


def _domains() -> list[bpy.types.Object]:
    return [obj for obj in bpy.data.objects if obj.smokewalk.role == "DOMAIN" and not obj.library]


@persistent
def _before_saving(filepath: str) -> None:
    _copies.clear()
    for domain in _domains() if filepath else []:  # The startup file has no path.
        for copy, what, folder in (
            (_copy_bake, "bake", baked_folder(domain)),
            (_copy_guide, "guide", folders.kept_guide(domain)),
        ):
            try:
                if folder is not None and not is_linked(folder):
                    copy(domain, folder, filepath)
            except smokewalk.SmokewalkError as error:
                warning = (
                    f"The {what} was not copied for the new file, and stays in {folder}: {error}"
                )
                domain.smokewalk.domain.warnings = warning
                print(f"smokewalk: warning: {warning}", file=sys.stderr)


def _copy_bake(domain: bpy.types.Object, original: Path, blend: str) -> None:
    bake, finer = StoredBake.read(original), upres.stored(domain)
    if bake is None:
        return
    if "running" in (bake.info.state, finer and finer.state):
        # The saved file must not hold the newest frame for ever. The next save copies the bake.
        domain.smokewalk.domain.volume.data.sequence_mode = "CLIP"
        return
    if bake.record.blend == Path(blend).resolve():
        return
    owner = folders.owner_text(domain, bake.record.fingerprint, blend)
    folder = smokewalk.copy_bake(original, folders.destination(domain, blend), owner=owner)
    try:
        copies = {original: folder} | upres.copy_all(original, folder)
    except smokewalk.SmokewalkError:
        cache.discard(folder)
        raise
    moving = [
        (v, copies[old])
        for v in bpy.data.volumes
        if not v.library and (old := folder_of(v)) in copies
    ]
    _copies.append(_Copy(original, folder, [(v, "filepath", v.filepath) for v, _ in moving]))
    for data, new_folder in moving:
        # Blender is about to carry relative paths over from the old file's folder to the new one's.
        file = new_folder / bpy.path.basename(data.filepath)
        data.filepath = folders.stored_path(domain, file, bpy.data.filepath or blend)


def _copy_guide(domain: bpy.types.Object, original: Path, blend: str) -> None:
    settings, home = domain.smokewalk.domain, folders.destination(domain, blend) / folders.GUIDES
    if original.parent != home and smokewalk.inspect(original) is not None:
        folder = kept_guide.copy(domain, original, blend)
        _copies.append(_Copy(original, folder, [(settings, "guide_folder", settings.guide_folder)]))
        # Blender does not carry an add-on's paths over to the new file's folder.
        settings.guide_folder = folders.stored_path(domain, folder, blend)


@persistent
def _after_saving(filepath: str) -> None:
    if not filepath:
        return
    blend = Path(filepath).resolve()
    if blend == folders.this_blend():
        _find_moved_bakes()
        cache.after_saving(blend, {copy.original for copy in _copies})
    else:  # Save Copy
        _put_back()
        cache.after_saving(blend, set())
        for copy in _copies:
            cache.note_saved_copy(copy.folder, blend)
    _copies.clear()
    _refresh()


@persistent
def _after_failing_to_save(_filepath: str) -> None:
    _put_back()
    while _copies:
        cache.discard(_copies.pop().folder)


def _put_back() -> None:
    for copy in _copies:
        for owner, name, path in copy.former_paths:
            setattr(owner, name, path)


@persistent
def _after_loading(_filepath: str) -> None:
    _find_moved_bakes()
    _refresh()


def _find_moved_bakes() -> None:
    """Mend paths that Blender has left leading nowhere, if the bake is in its cache folder."""
    for domain in _domains():
        volume, folder = volume_of(domain), baked_folder(domain)
        if volume and folder and domain.smokewalk.domain.cache_dir and not StoredBake.read(folder):
            moved = folders.destination(domain) / folder.name
            if StoredBake.read(moved) and (shown := folder_of(volume.data)):
                file = moved / shown.relative_to(folder) / bpy.path.basename(volume.data.filepath)
                volume.data.filepath = folders.stored_path(domain, file)


@persistent
def _refresh(*_handler_arguments: object) -> None:
    for domain in _domains() if BakeJob.running is None else []:
        upres.mend(domain)
    cache.hold_shown_bakes()
    status.forget()


_HANDLERS = (
    (bpy.app.handlers.save_pre, _before_saving),
    (bpy.app.handlers.save_post, _after_saving),
    (bpy.app.handlers.save_post_fail, _after_failing_to_save),
    (bpy.app.handlers.load_post, _after_loading),
    (bpy.app.handlers.undo_post, _refresh),
    (bpy.app.handlers.redo_post, _refresh),
)


def register() -> None:
    """Watch for saves, loads and undos."""
    for handlers, handler in _HANDLERS:
        handlers.append(handler)


def unregister() -> None:
    """Stop watching."""
    for handlers, handler in _HANDLERS:
        handlers.remove(handler)
    cache.forget()
