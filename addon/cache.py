"""Where bakes go, and when an old one may be deleted.

A bake that a newer one replaces is deleted only once nothing can need it: no volume in this file,
and no .blend on disk.
"""

import sys
from pathlib import Path

import bpy
import smokewalk
from bpy.app.handlers import persistent

from .volume import clear_frames, folder_of, volume_of

_never_saved: set[Path] = set()  # baked since the last save, so no .blend refers to them
_freed_by_saving: dict[Path, str] = {}  # replaced bakes, and the .blend that still refers to each


def destination(domain: bpy.types.Object) -> Path:
    """Return the folder in which this file's bakes of `domain` get their own folders."""
    cache_dir = domain.smokewalk.domain.cache_dir
    if not cache_dir:
        raise smokewalk.InputError(f'Domain "{domain.name}" has no cache folder. Choose one')
    if bpy.data.filepath:
        return (Path(bpy.path.abspath(cache_dir)) / Path(bpy.data.filepath).stem).resolve()
    if cache_dir.startswith("//"):
        # Not Blender's temporary folder, which would take the bake with it on quitting.
        cache_dir = bpy.utils.extension_path_user(__package__, create=True)
    return (Path(cache_dir) / "unsaved").resolve()


def stored_path(domain: bpy.types.Object, file: Path) -> str:
    """Return `file` as a volume should store it: relative to the .blend if the cache folder is."""
    if bpy.data.filepath and domain.smokewalk.domain.cache_dir.startswith("//"):
        blend_folder = Path(bpy.data.filepath).parent.resolve()
        if blend_folder.anchor == file.anchor:
            return str(bpy.path.relpath(str(file), start=str(blend_folder)))
    return str(file)


def baked_folder(domain: bpy.types.Object) -> Path | None:
    """Return the folder of the bake that `domain` shows."""
    volume = volume_of(domain)
    return None if volume is None else folder_of(volume.data)


def note_new_bake(folder: Path) -> None:
    """Record that no saved file knows of `folder` yet."""
    _never_saved.add(folder)


def retire(folder: Path, domain: bpy.types.Object) -> None:
    """Delete a bake of `domain` that a newer one has replaced: now, on saving, or never."""
    if folder in _never_saved:
        _free_unless_shown(folder)
    elif folder.parent == destination(domain):  # Otherwise it came along with a Save As.
        _freed_by_saving[folder] = bpy.data.filepath


def free_bake(domain: bpy.types.Object) -> int:
    """Unlink the domain's bake, and delete it unless another volume shows it. Return its frames."""
    volume, folder = volume_of(domain), baked_folder(domain)
    if volume is None or folder is None:
        raise smokewalk.InputError(f'Domain "{domain.name}" has no bake to free')
    frames = _free_unless_shown(folder, besides=volume.data)
    clear_frames(volume)
    domain.smokewalk.domain.warnings = domain.smokewalk.domain.error = ""
    return frames


def _free_unless_shown(folder: Path, besides: bpy.types.Volume | None = None) -> int:
    shown = (folder_of(data) for data in bpy.data.volumes if data.users and data != besides)
    return smokewalk.free(folder) if folder.is_dir() and folder not in shown else 0


@persistent
def _after_saving(filepath: str) -> None:
    _never_saved.clear()
    for folder in [folder for folder, blend in _freed_by_saving.items() if blend == filepath]:
        del _freed_by_saving[folder]
        try:
            _free_unless_shown(folder)
        except smokewalk.SmokewalkError as error:
            print(f"Smokewalk left an old bake in place: {error}", file=sys.stderr)


def register() -> None:
    """Watch for saves."""
    bpy.app.handlers.save_post.append(_after_saving)


def unregister() -> None:
    """Stop watching. Saves now go unseen, so what was known of them is dropped."""
    bpy.app.handlers.save_post.remove(_after_saving)
    _never_saved.clear()
    _freed_by_saving.clear()
