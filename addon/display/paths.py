"""Finds the bake that a domain or a volume shows, and marks caches linked from elsewhere."""

from pathlib import Path

import bpy

from .volume import folder_of, volume_of

# These lie inside a bake's folder. The second holds its retimes and loops.
UPRES_FOLDER, DERIVED_FOLDER = "smokewalk_upres", "smokewalk_derived"
EMBERS_FOLDER = "smokewalk_embers"
INNER_FOLDERS = UPRES_FOLDER, DERIVED_FOLDER, EMBERS_FOLDER

# This holds a linked folder's name, not its path, which Blender rewrites when a file moves. It
# stays when the volume moves to another bake, which is when the earlier one would be deleted.
_KEY = "smokewalk_linked"


def shown_folder(domain: bpy.types.Object) -> Path | None:
    """Return the folder of the frames that `domain` shows, which may be made from its bake's."""
    volume = volume_of(domain)
    return None if volume is None else folder_of(volume.data)


def baked_folder(domain: bpy.types.Object) -> Path | None:
    """Return the folder of the bake that `domain` shows, itself or by a cache inside it."""
    volume = volume_of(domain)
    return None if volume is None else bake_of(volume.data)


def library_showing(folder: Path) -> bpy.types.Library | None:
    """Return a library that shows the bake in `folder`, which is then not this file's to change."""
    return next((v.library for v in bpy.data.volumes if v.library and bake_of(v) == folder), None)


def bake_of(data: bpy.types.Volume) -> Path | None:
    """Return the folder of the bake that a volume shows, itself or by a cache inside it."""
    folder = folder_of(data)
    if folder is not None and folder.parent.name in INNER_FOLDERS and not is_linked(folder):
        return folder.parent.parent
    return folder


def shows_derived(data: bpy.types.Volume) -> bool:
    """Whether a volume shows a bake's retime or loop, whose frames are not numbered as its are."""
    return (folder := folder_of(data)) is not None and folder.parent.name == DERIVED_FOLDER


def mark_linked(data: bpy.types.Volume, folder: Path) -> None:
    """Record that `folder` is a linked cache, which is never deleted, moved or copied."""
    data[_KEY] = folder.name


def is_linked(folder: Path | None) -> bool:
    """Whether `folder` came into this file by Link Cache."""
    return folder is not None and any(data.get(_KEY) == folder.name for data in bpy.data.volumes)
