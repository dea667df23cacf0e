"""Finds a bake's embers on disk, and shows those that fit it. They lie inside its folder."""

from pathlib import Path

import bpy
import smokewalk
from smokewalk import InputError, SmokewalkError

from ..display import embers as display
from ..display.paths import EMBERS_FOLDER, baked_folder, is_linked, shown_folder
from ..display.volume import try_inspect, volume_of
from ..formatting import format_bytes, format_frames
from ..scene.libraries import is_editable
from ..settings.solver import DEFINITIONS
from . import cleanup, derived, ember_timing, folders
from .hashing import Hasher, digest
from .stored_bake import StoredBake

_MOST_BYTES = 1 << 30  # The points of all frames are kept in the .blend.


def all_in(base: Path) -> list[smokewalk.CacheInfo]:
    """Return the bake's embers, the newest first."""
    found = filter(None, map(try_inspect, reversed(folders.inner_folders(base, EMBERS_FOLDER))))
    return [info for info in found if info.is_embers]


def settings_digest(domain: bpy.types.Object) -> str:
    """Return a digest of the embers' settings with their keyframes, to keep with their cache."""
    hasher, settings = Hasher(), domain.smokewalk.domain
    return digest([hasher.value(settings, s.name) for s in DEFINITIONS["domain"] if s.embers_only])


def describe(domain: bpy.types.Object) -> str:
    """Return a line about the newest embers, or "" if there are none. This reads the disk."""
    base = _own_bake(domain)
    if base is None or not (found := all_in(base.folder)):
        return ""
    info = found[0]
    if not info.is_embers_of(base.info):
        return "Embers: out of date, as the bake has changed"
    if info.damaged:
        return f"Embers: the file of frame {info.damaged[0]} is missing or damaged"
    if len(info.frames) < (total := _frames_needed(domain, base)):
        return f"Embers: {len(info.frames)} of {total} frames"
    if info.owner != settings_digest(domain):
        return "Embers: out of date, as their settings have changed"
    return f"Embers: {format_frames(info.frames)}, {format_bytes(info.disk_bytes)}"


def update_display(domain: bpy.types.Object) -> None:
    """Like `show_own`, but an error goes into the domain's panel."""
    try:
        show_own(domain)
    except SmokewalkError as error:
        domain.smokewalk.domain.error = str(error)


def show_own(domain: bpy.types.Object) -> None:
    """Show the newest whole embers of the domain's bake, in step with its volume, or else none."""
    volume, base = volume_of(domain), _own_bake(domain)
    if volume is None or base is None or not is_editable(domain):
        return
    needed = _frames_needed(domain, base)
    whole = (it for it in all_in(base.folder) if len(it.frames) >= needed and not it.damaged)
    info = next((it for it in whole if it.is_embers_of(base.info)), None)
    if info is None or not domain.smokewalk.domain.show_embers:
        display.clear(volume)
    else:
        _show(volume, info, _timing(base.folder, try_inspect(shown_folder(domain))))


def link(domain: bpy.types.Object, info: smokewalk.CacheInfo) -> None:
    """Show embers that were made elsewhere from the domain's linked cache."""
    volume, folder = volume_of(domain), shown_folder(domain)
    if volume is None or not is_linked(folder):
        raise InputError(f'"{info.folder}" holds embers. Link the bake that they are of first')
    shown = try_inspect(folder)
    if shown is None or not (shown.upres_factor > 1 or info.is_embers_of(shown)) or shown.recipe:
        raise InputError(
            f'The embers in "{info.folder}" were not made from the cache that domain '
            f'"{domain.name}" shows. Run `smokewalk embers` on that bake'
        )
    display.clear(volume)
    _show(volume, info, [])


def delete_older(domain: bpy.types.Object) -> None:
    """Delete all of the bake's embers but the newest."""
    if base := _own_bake(domain):
        for info in all_in(base.folder)[1:]:
            cleanup.delete_when_unused(info.folder, base.record.blend)


def _own_bake(domain: bpy.types.Object) -> StoredBake | None:
    folder = baked_folder(domain)
    return None if is_linked(folder) else StoredBake.read(folder)


def _frames_needed(domain: bpy.types.Object, base: StoredBake) -> int:
    return folders.count_until_end(domain, base.info.frames[: base.info.frames_total])


def _timing(base: Path, shown: smokewalk.CacheInfo | None) -> list[smokewalk.CacheInfo]:
    """Return the retime and the loop that lead from the bake to the frames that are shown."""
    if shown is None or not shown.recipe:
        return []
    retimes = derived.all_in(base, "retime") if shown.recipe["kind"] == "loop" else []
    return [*[it for it in retimes if shown.is_derived_from(it)][:1], shown]


def _show(
    volume: bpy.types.Object, info: smokewalk.CacheInfo, timing: list[smokewalk.CacheInfo]
) -> None:
    key = " ".join(each.folder.name for each in [info, *timing])
    if key == display.shown_key(volume):
        return
    display.clear(volume)
    most_frames = max(len(each.frames) for each in [info, *timing])
    if (size := info.disk_bytes * most_frames // max(len(info.frames), 1)) > _MOST_BYTES:
        raise InputError(
            f"The embers would add {format_bytes(size)} to this file, and the limit is "
            f"{format_bytes(_MOST_BYTES)}. Lower Ember Rate or Ember Life, or import the PLY "
            f'files in "{info.folder}"'
        )
    frames, repeats = [info.embers(number) for number in info.frames], False
    for each in timing:
        repeats = (each.recipe or {})["kind"] == "loop"
        frames = (ember_timing.looped if repeats else ember_timing.retimed)(frames, each)
    display.show(volume, frames, info.frames.start, key, repeats=repeats)
