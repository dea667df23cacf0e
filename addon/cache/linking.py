"""Link Cache: shows a bake that was made elsewhere as a domain's volume, without copying it."""

from contextlib import closing, suppress
from pathlib import Path

import bpy
import numpy as np
import smokewalk
from smokewalk import InputError, SmokewalkError

from ..capture.bodies import may_move
from ..capture.frames import Capture, solver_domain
from ..display.alignment import align_volume
from ..display.embers import clear as clear_embers
from ..display.paths import is_linked, mark_linked
from ..display.volume import ensure_volume, folder_of, show_frames
from ..formatting import format_frames
from ..scene.arrays import Array
from ..scene.domain_space import DomainSpace
from ..scene.handlers import register_handlers_factory
from ..scene.libraries import require_editable
from ..scene.shot import Shot, metres_per_unit
from . import cleanup, embers, folders, status
from .stored_bake import StoredBake

# Each file's modification time when it was first shown. Blender caches a volume by its path.
_first_shown: dict[Path, int] = {}


def link_cache(
    context: bpy.types.Context, domain: bpy.types.Object, folder: Path, *, relative: bool = False
) -> list[str]:
    """Show the bake in `folder`, and return the warnings. If it does not fit, change nothing."""
    require_editable(domain)
    info = _finished_bake(folder)
    if info.is_embers:
        embers.link(domain, info)
        return info.warnings
    space = _space(Shot.of(context, domain), info)
    _check_box(info, domain, space)
    warnings = _differences(info, solver_domain(domain, space))
    if _note_shown(info):
        warnings.append(
            "Blender may go on showing the frames that were in this folder before. "
            "Save, and restart it"
        )

    volume = ensure_volume(domain, space)
    align_volume(volume, domain, space, info.voxel_size)
    first_file = _stored_path(info.frame_path(1), relative=relative)
    show_frames(volume, first_file, info.frames[: info.frames_total], context.scene, growing=False)
    if not _is_own(domain, folder):
        mark_linked(volume.data, folder)
    clear_embers(volume)
    embers.update_display(domain)
    warnings += info.warnings
    domain.smokewalk.domain.warnings, domain.smokewalk.domain.error = "\n".join(warnings), ""
    cleanup.hold_shown_bakes()
    status.invalidate()
    return warnings


def _finished_bake(folder: Path) -> smokewalk.CacheInfo:
    info = smokewalk.inspect(folder) if folder.is_dir() else None
    if info is None:
        inner = min(folder.glob("*/smokewalk.json"), default=None)
        hint = f', such as "{inner.parent.name}" in there' if inner else ""
        raise InputError(f'There is no bake in "{folder}". Choose the folder of the frames{hint}')
    if info.state == "running":
        raise InputError(f'"{folder}" is still being baked. Link it when it is finished')
    if len(info.frames) < info.frames_total:
        raise InputError(
            f'The bake in "{folder}" has only {len(info.frames)} of its {info.frames_total} '
            "frames. Resume it first"
        )
    if info.damaged:
        raise InputError(
            f'The file of frame {info.damaged[0]} in "{folder}" is missing or damaged. '
            "Copy it again, or resume the bake"
        )
    if len(info.shape) != 3:
        raise InputError(
            f'The bake in "{folder}" is 2D, so it fits no domain. Import it as a volume'
        )
    return info


def _space(shot: Shot, info: smokewalk.CacheInfo) -> DomainSpace:
    """Measure the domain on its first frame, as a bake does. The scene needs no emitter."""
    with closing(Capture(shot)) as capture:
        capture.participants.prepare()
        capture.playhead.go_to(shot.domain.smokewalk.domain.frame_start)
        space = DomainSpace(
            shot.domain.evaluated_get(shot.depsgraph()),
            metres_per_unit(shot.scene),
            is_fixed=info.settings["unbounded"],
        )
        for frame in info.frames if space.is_fixed and may_move(shot.domain) else ():
            capture.playhead.go_to(frame)
            space.note_pose(shot.domain.evaluated_get(shot.depsgraph()))
            if space.is_left_behind:
                break
        return space


def _check_box(info: smokewalk.CacheInfo, domain: bpy.types.Object, space: DomainSpace) -> None:
    """Raise unless the bake's box matches the one that the domain has at that resolution."""
    settings = {name: info.settings[name] for name in ("resolution", "unbounded")}
    grid = smokewalk.Domain(space.low, space.high, **settings)
    baked, wanted = _corners(info), _corners(grid)
    if not np.allclose(baked, wanted, rtol=0, atol=0.51 * grid.voxel_size):
        raise InputError(
            f'The bake in "{info.folder}" is of a box {_in_words(baked)}, but domain '
            f'"{domain.name}" reaches {_in_words(wanted)}. Link it to the domain that it was '
            "exported from"
        )


def _corners(grid: smokewalk.CacheInfo | smokewalk.Domain) -> Array:
    return np.array([grid.origin, np.add(grid.origin, np.multiply(grid.shape, grid.voxel_size))])


def _in_words(corners: Array) -> str:
    low, high = (", ".join(f"{value:.4g}" for value in corner) for corner in corners)
    return f"from ({low}) to ({high}) m"


def _differences(info: smokewalk.CacheInfo, grid: smokewalk.Domain) -> list[str]:
    frames, found = info.frames[: info.frames_total], []
    if frames != grid.frames:
        found.append(
            f"The cache has {format_frames(frames)}, and the domain {format_frames(grid.frames)}"
        )
    if names := [name for name in info.differences(grid) if name != "frame_start"]:
        found.append(f"The cache was baked with another {', '.join(names)} than the domain has")
    return found


def _is_own(domain: bpy.types.Object, folder: Path) -> bool:
    """Whether this file made the bake, as `--command smokewalk bake` does without `--save`."""
    bake = StoredBake.read(folder)
    if bake is None or bake.record.blend is None or bake.record.blend != folders.this_blend():
        return False
    return bool(domain.smokewalk.domain.cache_dir) and folder.parent == folders.destination(domain)


def _stored_path(file: Path, *, relative: bool) -> str:
    """Return the path to store. It is relative on request, or inside the .blend's folder."""
    blend = folders.this_blend()
    if blend and blend.anchor == file.anchor and (relative or file.is_relative_to(blend.parent)):
        return str(bpy.path.relpath(str(file), start=str(Path(bpy.data.filepath).parent.resolve())))
    return str(file)


def _note_shown(info: smokewalk.CacheInfo) -> bool:
    """Return whether a file has been written over since this Blender first showed it."""
    is_stale = False
    for file in map(info.frame_path, range(1, len(info.frames) + 1)):
        with suppress(OSError):
            written = file.stat().st_mtime_ns
            is_stale |= _first_shown.setdefault(file, written) != written
    return is_stale


def _after_loading(_filepath: str) -> None:
    for folder in set(map(folder_of, bpy.data.volumes)):
        with suppress(SmokewalkError):
            if folder and is_linked(folder) and (info := smokewalk.inspect(folder)):
                _note_shown(info)


register, unregister = register_handlers_factory(load_post=_after_loading)
