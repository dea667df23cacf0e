"""The Volume object that shows a domain's bake."""

from contextlib import suppress
from pathlib import Path

import bpy
import numpy as np
import smokewalk
from mathutils import Matrix

from . import material
from .space import DomainSpace

_GRIDS = "smokewalk_grids"


def volume_of(domain: bpy.types.Object) -> bpy.types.Object | None:
    """Return the domain's own Volume object. A copy of a domain still points at the original's."""
    volume = domain.smokewalk.domain.volume
    if volume is None or volume.type != "VOLUME" or volume.library or not volume.users_scene:
        return None
    parent = volume.parent
    if parent is not None and parent != domain and parent.smokewalk.domain.volume == volume:
        return None
    return volume


def ensure_volume(domain: bpy.types.Object, space: DomainSpace) -> bpy.types.Object:
    """Return the domain's Volume object, made beside it with a material if there is none."""
    volume, longest_side = volume_of(domain), space.longest_side
    if volume is None:
        volume = bpy.data.objects.new(f"{domain.name} Volume", bpy.data.volumes.new(domain.name))
        volume.data.materials.append(material.new_material(longest_side))
        volume.data.display.density = material.OPTICAL_DEPTH / longest_side  # in Solid shading
        for collection in domain.users_collection:
            collection.objects.link(volume)
        volume.parent = domain
        domain.smokewalk.domain.volume = volume
    else:
        material.upgrade(volume.active_material, longest_side)
    return volume


def line_up(
    volume: bpy.types.Object, domain: bpy.types.Object, space: DomainSpace, voxel_size: float
) -> None:
    """Make the volume's own space the solver's."""
    volume.parent = domain
    volume.matrix_parent_inverse = Matrix(np.linalg.inv(space.from_local).tolist())
    # Before 5.0 Blender draws a voxel from its position onwards, not round it. Left alone, that
    # would show smoke half a voxel through a thin wall.
    shift = -0.5 * voxel_size if bpy.app.version < (5, 0) else 0.0
    volume.matrix_basis = Matrix.Translation((shift, shift, shift))


def show_frames(volume: bpy.types.Object, first_file: str, frames: range, *, growing: bool) -> None:
    """Point the volume at whole frames.

    While the bake is `growing` the playhead is ahead of it, so the newest frame is held.
    """
    if is_new := volume.data.filepath != first_file:
        _make_single_user(volume)
        volume.data.filepath = first_file
    data = volume.data
    data.is_sequence = True
    data.frame_start, data.frame_duration, data.frame_offset = frames.start, len(frames), 0
    data.sequence_mode = "EXTEND" if growing else "CLIP"
    data.velocity_unit = "SECOND"  # Blender finds the grid called "velocity" by itself.
    if is_new or not growing:
        data[_GRIDS] = " ".join(_grid_names(folder_of(data), len(frames)))
        equip(volume)


def grids_of(volume: bpy.types.Object) -> list[str]:
    """Return the names of the grids in the bake on show."""
    return str(volume.data.get(_GRIDS, "")).split() if volume.data.filepath else []


def equip(volume: bpy.types.Object) -> None:
    """Let the volume's material show the flames, if the bake has any."""
    if "flame" in grids_of(volume):
        material.add_fire(volume.active_material)


def _grid_names(folder: Path | None, file_number: int) -> list[str]:
    """A grid that one frame has, all later ones have too. Blender reads only the file's header."""
    with suppress(smokewalk.SmokewalkError):
        if folder is not None and (info := smokewalk.inspect(folder)) is not None:
            probe = bpy.data.volumes.new("Probe")
            probe.filepath = str(info.frame_path(file_number))
            probe.grids.load()
            names = [grid.name for grid in probe.grids]
            bpy.data.volumes.remove(probe)
            return names
    return []


def clear_frames(volume: bpy.types.Object) -> None:
    """Make the volume show nothing. It keeps its material."""
    _make_single_user(volume)
    volume.data.filepath = ""
    volume.data.frame_duration = 0


def _make_single_user(volume: bpy.types.Object) -> None:
    """Duplicates that share the volume's data keep the smoke that they have."""
    if volume.data.users - volume.data.use_fake_user > 1:
        volume.data = volume.data.copy()


def folder_of(data: bpy.types.Volume) -> Path | None:
    """Return the folder that a volume reads."""
    if not data.filepath:
        return None
    return Path(bpy.path.abspath(data.filepath, library=data.library)).resolve().parent
