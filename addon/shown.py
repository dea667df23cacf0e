"""Which bake a domain or a volume shows, as the volume's path tells."""

from pathlib import Path

import bpy

from .linked import is_linked
from .volume import folder_of, volume_of

UPRESES = "smokewalk_upres"  # in a bake's folder


def shown_folder(domain: bpy.types.Object) -> Path | None:
    """Return the folder of the frames that `domain` shows, which may be those of an upres."""
    volume = volume_of(domain)
    return None if volume is None else folder_of(volume.data)


def baked_folder(domain: bpy.types.Object) -> Path | None:
    """Return the folder of the bake that `domain` shows, either itself or by its upres."""
    volume = volume_of(domain)
    return None if volume is None else bake_of(volume.data)


def bake_of(data: bpy.types.Volume) -> Path | None:
    """Return the folder of the bake that a volume shows, either itself or by its upres."""
    folder = folder_of(data)
    if folder is not None and folder.parent.name == UPRESES and not is_linked(folder):
        return folder.parent.parent
    return folder
