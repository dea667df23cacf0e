"""Gives each saved file bakes of its own, and finds them again when it is opened.

On a first save, a Save As or a Save Copy, the shown bakes, the caches inside them and the kept
guides are copied to the new file's cache folder. With hard links, that takes no time and no room.
"""

import sys
from dataclasses import dataclass
from pathlib import Path

import bpy
import smokewalk

from ..cache import cleanup, folders, kept_guide, status, upres
from ..cache.stored_bake import StoredBake
from ..capture import guiding
from ..display import packing
from ..display.paths import baked_folder, is_linked
from ..display.volume import folder_of, volume_of
from ..scene import temporary
from ..scene.handlers import register_handlers_factory
from ..scene.libraries import is_editable, is_local
from .base_job import Job


@dataclass(frozen=True)
class _Copy:
    original: Path
    folder: Path


# The copies made for the current save, and the paths it changed, as (owner, property, old path).
_copies: list[_Copy] = []
_former_paths: list[tuple[bpy.types.bpy_struct, str, str]] = []


def _domains() -> list[bpy.types.Object]:
    return [obj for obj in bpy.data.objects if obj.smokewalk.role == "DOMAIN" and is_editable(obj)]


def _own_volume(domain: bpy.types.Object) -> bpy.types.Object | None:
    """Return the volume if its data is local. An override keeps showing its library's bake."""
    volume = volume_of(domain)
    return volume if volume is not None and is_local(volume.data) else None


def _change_path(owner: bpy.types.bpy_struct, name: str, path: str) -> None:
    _former_paths.append((owner, name, getattr(owner, name)))
    setattr(owner, name, path)


def _before_saving(filepath: str) -> None:
    _copies.clear()
    _former_paths.clear()
    temporary.revert_all()
    packing.repair_paths()
    for domain in _domains() if filepath else []:  # The startup file has no path.
        guide = folders.kept_guide(domain)
        _carry_guide_folder(domain, filepath)
        for copy, what, folder in (
            (_copy_bake, "bake", _own_volume(domain) and baked_folder(domain)),
            (_copy_guide, "guide", guide),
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
    bake = StoredBake.read(original)
    if bake is None or bake.record.blend == Path(blend).resolve():
        return
    if upres.is_busy(bake):
        return  # The next save copies it.
    copies = upres.copy_with_bake(domain, bake, blend)
    moving = [
        (v, copies[old])
        for v in bpy.data.volumes
        if is_local(v) and (old := folder_of(v)) in copies
    ]
    _copies.append(_Copy(original, copies[original]))
    for data, new_folder in moving:
        # Blender is about to carry relative paths over from the old file's folder to the new one's.
        file = new_folder / bpy.path.basename(data.filepath)
        _change_path(
            data, "filepath", folders.stored_path(domain, file, bpy.data.filepath or blend)
        )


def _copy_guide(domain: bpy.types.Object, original: Path, blend: str) -> None:
    settings, home = (
        domain.smokewalk.domain,
        folders.destination(domain, blend) / folders.GUIDE_FOLDER,
    )
    if original.parent != home and smokewalk.inspect(original) is not None:
        folder = kept_guide.copy(domain, original, blend)
        _copies.append(_Copy(original, folder))
        _change_path(settings, "guide_folder", folders.stored_path(domain, folder, blend))


def _carry_guide_folder(domain: bpy.types.Object, blend: str) -> None:
    """Rebase a relative Guide Folder, because Blender does not remap an add-on's paths."""
    settings, old, new = domain.smokewalk.domain, folders.this_blend(), Path(blend).resolve()
    is_ours = settings.guide_folder.startswith("//") and not guiding.folder_library(domain)
    if is_ours and old and old.parent != new.parent and (folder := guiding.named_folder(domain)):
        is_on_one_drive = folder.anchor == new.anchor
        path = bpy.path.relpath(str(folder), start=str(new.parent)) if is_on_one_drive else folder
        _change_path(settings, "guide_folder", str(path))


def _after_saving(filepath: str) -> None:
    if not filepath:
        _refresh()
        return
    blend = Path(filepath).resolve()
    if blend == folders.this_blend():
        _find_moved_bakes()
        cleanup.after_saving(blend, {copy.original for copy in _copies})
    else:  # This was Save Copy.
        _restore_paths()
        cleanup.after_saving(blend, set())
        for copy in _copies:
            cleanup.note_saved_copy(copy.folder, blend)
    _copies.clear()
    _refresh()


def _after_failing_to_save(_filepath: str) -> None:
    _restore_paths()
    while _copies:
        cleanup.delete_if_unused(_copies.pop().folder)
    _refresh()


def _restore_paths() -> None:
    while _former_paths:
        setattr(*_former_paths.pop())


def _after_loading(_filepath: str) -> None:
    packing.repair_paths()
    _find_moved_bakes()
    _refresh()


def _find_moved_bakes() -> None:
    """Repair the path of each volume whose bake has moved along with the cache folder."""
    for domain in _domains():
        volume, folder = _own_volume(domain), baked_folder(domain)
        if volume and folder and domain.smokewalk.domain.cache_dir and not StoredBake.read(folder):
            moved = folders.destination(domain) / folder.name
            if StoredBake.read(moved) and (shown := folder_of(volume.data)):
                file = moved / shown.relative_to(folder) / bpy.path.basename(volume.data.filepath)
                volume.data.filepath = folders.stored_path(domain, file)


def _refresh(*_handler_arguments: object) -> None:
    if Job.running is not None:
        Job.running.on_save_or_undo()
    else:
        temporary.revert_all()  # An autosave or an undo step may be from the middle of a bake.
        for domain in _domains():
            if (volume := _own_volume(domain)) is not None:
                packing.track_path(volume.data)
                upres.repair_display(domain)
    packing.repair_paths()
    cleanup.hold_shown_bakes()
    status.invalidate()


register, _remove_handlers = register_handlers_factory(
    save_pre=_before_saving,
    save_post=_after_saving,
    save_post_fail=_after_failing_to_save,
    load_post=_after_loading,
    undo_post=_refresh,
    redo_post=_refresh,
)


def unregister() -> None:
    """Stop watching saves, loads and undos, and release every bake."""
    _remove_handlers()
    cleanup.release_all()
