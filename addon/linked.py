"""Marks a cache that was linked from elsewhere. The add-on never deletes, moves or copies one."""

from pathlib import Path

import bpy

# The folder's name and not its path, which Blender rewrites when a file moves. The mark stays when
# the volume goes on to another bake, which is just when the earlier one would be deleted.
_KEY = "smokewalk_linked"


def mark_linked(data: bpy.types.Volume, folder: Path) -> None:
    """Record in the .blend that `folder` is not the add-on's own."""
    data[_KEY] = folder.name


def is_linked(folder: Path | None) -> bool:
    """Whether `folder` came into this file by Link Cache."""
    return folder is not None and any(data.get(_KEY) == folder.name for data in bpy.data.volumes)
