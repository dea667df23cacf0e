"""Manages the Volume object that shows a domain's bake, and keeps the artist's edits to it."""

from contextlib import suppress
from pathlib import Path

import bpy
import smokewalk
from mathutils import Matrix
from smokewalk import InputError

from ..scene import temporary, time_stretching
from ..scene.domain_space import DomainSpace
from ..scene.libraries import is_local
from ..scene.shot import metres_per_unit
from . import material, packing

_GRIDS = "smokewalk_grids"
_DOMAIN = "smokewalk_domain"  # This holds the domain's name when it last showed a bake here.
_FRAMES = "smokewalk_frames"  # This holds the bake's first frame and number of frames.
_TIMING = "smokewalk_timing"  # This holds the start and duration that the add-on set last.
_REPEATS = "smokewalk_repeats"  # This is there while the add-on repeats the frames of a loop.


def volume_of(domain: bpy.types.Object) -> bpy.types.Object | None:
    """Return the domain's own Volume object. A copy of a domain still points at the original's."""
    volume = domain.smokewalk.domain.volume
    if volume is None or volume.type != "VOLUME" or not volume.users_scene:
        return None
    if volume.library is not None and domain.library is None:
        return None
    return volume if volume.parent == domain or _owner(volume) == domain else None


def _owner(volume: bpy.types.Object) -> bpy.types.Object:
    """Return the most likely owner among the objects that point at `volume`."""

    def rank(obj: bpy.types.Object) -> tuple[bool, ...]:
        is_domain = obj.smokewalk.role == "DOMAIN"
        return obj == volume.parent, is_domain, obj.name == volume.data.get(_DOMAIN)

    role_obj = (obj for obj in bpy.data.objects if obj.is_property_set("smokewalk"))
    return max((obj for obj in role_obj if _points_at(obj, volume)), key=rank)


def _points_at(obj: bpy.types.Object, volume: bpy.types.Object) -> bool:
    settings = obj.smokewalk
    return bool(settings.is_property_set("domain") and settings.domain.volume == volume)


def ensure_volume(domain: bpy.types.Object, space: DomainSpace) -> bpy.types.Object:
    """Return the domain's Volume object, made beside it with a material if there is none."""
    volume, longest_side = volume_of(domain), space.longest_side
    if volume is None:
        volume = bpy.data.objects.new(f"{domain.name} Volume", bpy.data.volumes.new(domain.name))
        volume.data.materials.append(material.new_material(longest_side))
        # Solid shading uses it.
        volume.data.display.density = material.OPTICAL_DEPTH / longest_side
        for collection in _collections_beside(domain):
            collection.objects.link(volume)
        domain.smokewalk.domain.volume = volume
    else:
        make_editable(volume)
        material.upgrade(_own_material(volume), longest_side)
    if volume.parent != domain and not {_DOMAIN, _GRIDS} & set(volume.data.keys()):
        volume.parent, volume.matrix_basis = domain, Matrix.Identity(4)  # It never showed a bake.
    volume.data[_DOMAIN] = domain.name
    return volume


def _collections_beside(domain: bpy.types.Object) -> list[bpy.types.Collection]:
    """Return the collections for a new volume. Linked and overridden ones take no new object."""
    collections = [each for each in domain.users_collection if is_local(each)]
    return collections or [scene.collection for scene in domain.users_scene if is_local(scene)]


def make_editable(volume: bpy.types.Object) -> None:
    """Give an overridden volume local data, because linked data cannot store a new path."""
    if volume.override_library is not None:
        volume.override_library.is_system_override = False
    if not is_local(linked := volume.data):
        folder, name = folder_of(linked), bpy.path.basename(linked.filepath)
        volume.data = linked.copy().make_local()
        packing.set_path(volume.data, "" if folder is None else str(folder / name))


def _own_material(volume: bpy.types.Object) -> bpy.types.Material | None:
    found = volume.active_material
    return found if found is not None and is_local(found) else None


def show_frames(
    volume: bpy.types.Object,
    first_file: str,
    frames: range,
    scene: bpy.types.Scene | None,
    *,
    growing: bool,
) -> None:
    """Point the volume at complete frames. With no `scene`, it keeps its Time Stretching.

    While the bake is `growing` the playhead is ahead of it, so the newest frame is held. The
    artist's timing waits until it is over: Blender would remember an unwritten file as missing.
    """
    make_editable(volume)
    if is_new := folder_of(volume.data) != Path(bpy.path.abspath(first_file)).resolve().parent:
        temporary.revert(volume.data)
        _make_single_user(volume)
    data = volume.data
    length = time_stretching.remove_driver(data)
    length = length if scene is None else time_stretching.frame_length(scene)
    temporary.revert(data)
    shown_on = time_stretching.animation_frames(frames, length)
    _set_timing(data, shown_on)
    if is_new:
        _set_repeat(data, try_inspect(Path(bpy.path.abspath(first_file)).parent))
    data[_FRAMES] = [frames.start, len(frames)]
    if not data.is_sequence and data.filepath:  # The artist shows one frame throughout.
        first_file = first_file.removesuffix(bpy.path.basename(first_file))
        first_file += bpy.path.basename(data.filepath)
    if data.filepath != first_file:
        packing.set_path(data, first_file)
    if growing:
        timing = {"frame_start": shown_on.start, "frame_duration": len(shown_on), "frame_offset": 0}
        for name, value in (timing | {"is_sequence": True, "sequence_mode": "EXTEND"}).items():
            temporary.override(data, name, value)
    time_stretching.add_driver(data, frames, length)
    if is_new or not growing:
        data[_GRIDS] = " ".join(_grid_names(folder_of(data), len(frames)))
        update_material(volume)


def _set_timing(data: bpy.types.Volume, frames: range) -> None:
    """Set the start and the duration to those of `frames`, but not one that the artist has set."""
    timing = list(data.get(_TIMING) or _legacy_timing(data))
    if not timing:
        data.is_sequence, data.frame_offset, data.sequence_mode = True, 0, "CLIP"
        data.velocity_unit = "SECOND"  # Blender finds the grid called "velocity" by itself.
        timing = [data.frame_start, data.frame_duration]
    if data.frame_start == timing[0]:
        data.frame_start = timing[0] = frames.start
    if data.frame_duration == timing[1]:
        data.frame_duration = timing[1] = len(frames)
    data[_TIMING] = timing


def _set_repeat(data: bpy.types.Volume, info: smokewalk.CacheInfo | None) -> None:
    """Repeat the frames of a loop and of nothing else, unless the artist has chosen a mode."""
    if data.pop(_REPEATS, False) and data.sequence_mode == "REPEAT":
        data.sequence_mode = "CLIP"
    if info and info.recipe and info.recipe["kind"] == "loop" and data.sequence_mode == "CLIP":
        data.sequence_mode, data[_REPEATS] = "REPEAT", True


def _legacy_timing(data: bpy.types.Volume) -> list[int]:
    """Return what an earlier release set, or nothing if the volume has never shown a bake."""
    if info := try_inspect(folder_of(data)):
        frames = info.frames[: info.frames_total]
        return [frames.start, len(frames)] if data.is_sequence or _GRIDS in data else []
    return [data.frame_start, data.frame_duration] if _GRIDS in data else []


def frames_of(volume: bpy.types.Object) -> range:
    """Return the frames of the bake that the volume was given, however it is retimed."""
    data = volume.data
    first, count = data.get(_FRAMES, (data.frame_start, data.frame_duration))
    return range(first, first + count)


def grids_of(volume: bpy.types.Object) -> list[str]:
    """Return the names of the grids in the shown bake."""
    return str(volume.data.get(_GRIDS, "")).split() if volume.data.filepath else []


def update_material(volume: bpy.types.Object) -> None:
    """Let the volume's material show the flames, if the bake has any."""
    if "flame" in grids_of(volume):
        material.add_fire(_own_material(volume))


def _grid_names(folder: Path | None, file_number: int) -> list[str]:
    """Return the names of the grids in one frame. Blender reads only the file's header."""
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
    make_editable(volume)
    _make_single_user(volume)
    time_stretching.remove_driver(volume.data)
    first = frames_of(volume).start
    _set_timing(volume.data, range(first, first))
    volume.data[_FRAMES] = [first, 0]
    packing.set_path(volume.data, "")


def _make_single_user(volume: bpy.types.Object) -> None:
    """Give the volume its own data, so that its duplicates keep the smoke that they show."""
    if volume.data.users - volume.data.use_fake_user > 1:
        volume.data = volume.data.copy()


def try_inspect(folder: Path | None) -> smokewalk.CacheInfo | None:
    """Return the manifest of the bake in `folder`, or None if there is none that can be read."""
    with suppress(smokewalk.SmokewalkError):
        return None if folder is None else smokewalk.inspect(folder)
    return None


def folder_of(data: bpy.types.Volume) -> Path | None:
    """Return the folder that a volume reads."""
    if not (path := packing.path_of(data)):
        return None
    return Path(bpy.path.abspath(path, library=data.library)).resolve().parent


def reset_material(domain: bpy.types.Object, scene: bpy.types.Scene) -> None:
    """Replace the volume's material. The old one stays in the file."""
    volume = volume_of(domain)
    if volume is None:
        raise InputError(f'Domain "{domain.name}" has no volume yet. Bake it first')
    space = DomainSpace(domain, metres_per_unit(scene))
    make_editable(volume)
    if volume.active_material is not None and volume.active_material.library is None:
        volume.active_material.use_fake_user = True
    volume.active_material = material.new_material(space.longest_side)
    update_material(volume)
