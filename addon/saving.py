"""Gives each saved file bakes of its own, and finds them again when it is opened.

On a first save, a Save As or a Save Copy, the bakes on show are copied to the new file's cache
folder. Where the disk has hard links, that takes no time and no room.
"""

import sys
from dataclasses import dataclass
from pathlib import Path

import bpy
import smokewalk
from bpy.app.handlers import persistent

from . import cache, folders, status
from .linked import is_linked
from .record import StoredBake
from .volume import folder_of, volume_of


@dataclass(frozen=True)
class _Copy:
    original: Path
    folder: Path
    former_paths: list[tuple[bpy.types.Volume, str]]


_copies: list[_Copy] = []  # of the save that is under way


def _baked_domains() -> list[bpy.types.Object]:
    return [
        obj
        for obj in bpy.data.objects
        if obj.smokewalk.role == "DOMAIN" and not obj.library and folders.baked_folder(obj)
    ]


@persistent
def _before_saving(filepath: str) -> None:
    _copies.clear()
    for domain in _baked_domains() if filepath else []:  # The startup file has no path.
        if is_linked(folders.baked_folder(domain)):
            continue
        bake = StoredBake.read(folders.baked_folder(domain))
        if bake is not None and bake.info.state == "running":
            # The saved file must not hold the newest frame for ever. The next save copies the bake.
            domain.smokewalk.domain.volume.data.sequence_mode = "CLIP"
            continue
        if bake is None or bake.record.blend == Path(filepath).resolve():
            continue
        try:
            _copies.append(_copy(domain, bake, filepath))
        except smokewalk.SmokewalkError as error:
            warning = (
                f"The bake was not copied for the new file, and stays in {bake.folder}: {error}"
            )
            domain.smokewalk.domain.warnings = warning
            print(f"smokewalk: warning: {warning}", file=sys.stderr)


def _copy(domain: bpy.types.Object, bake: StoredBake, blend: str) -> _Copy:
    owner = folders.owner_text(domain, bake.record.fingerprint, blend)
    folder = smokewalk.copy_bake(bake.folder, folders.destination(domain, blend), owner=owner)
    volumes = [v for v in bpy.data.volumes if not v.library and folder_of(v) == bake.folder]
    copy = _Copy(bake.folder, folder, [(data, data.filepath) for data in volumes])
    for data in volumes:
        # Blender is about to carry relative paths over from the old file's folder to the new one's.
        file = folder / bpy.path.basename(data.filepath)
        data.filepath = folders.stored_path(domain, file, bpy.data.filepath or blend)
    return copy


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
        for data, path in copy.former_paths:
            data.filepath = path


@persistent
def _after_loading(_filepath: str) -> None:
    _find_moved_bakes()
    _refresh()


def _find_moved_bakes() -> None:
    """Mend paths that Blender has left leading nowhere, if the bake is in its cache folder."""
    for domain in _baked_domains():
        volume, folder = volume_of(domain), folders.baked_folder(domain)
        if volume and folder and domain.smokewalk.domain.cache_dir and not StoredBake.read(folder):
            moved = folders.destination(domain) / folder.name
            if StoredBake.read(moved):
                file = moved / bpy.path.basename(volume.data.filepath)
                volume.data.filepath = folders.stored_path(domain, file)


@persistent
def _refresh(*_handler_arguments: object) -> None:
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
