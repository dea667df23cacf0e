"""What a domain asks of its retime and its loop, whether they are up to date, and freeing them."""

import math
from typing import Any

import bpy
import smokewalk
from smokewalk import InputError

from ..formatting import format_frames
from ..scene.animation import curve_collections, curves_by_property
from ..scene.shot import Shot
from ..scene.time_stretching import frame_length
from ..settings.blender_only import MAX_RETIME_SPEED
from . import cleanup, derived, upres
from .derived import Kind
from .stored_bake import StoredBake

_MOST_KEYED_FRAMES = 100_000


def arguments(shot: Shot, kind: Kind) -> dict[str, Any]:
    """Return the domain's settings as the keywords of `smokewalk.retime` or `smokewalk.loop`."""
    settings = shot.domain.smokewalk.domain
    if kind == "retime":
        return {"speed": _speed(shot)}
    if settings.use_auto_loop:
        return {}
    return {"start": settings.loop_start, "blend": settings.loop_blend}


def _speed(shot: Shot) -> float | dict[int, float]:
    """Return the speed, or its value at each frame from its first keyframe to its last."""
    domain, settings = shot.domain, shot.domain.smokewalk.domain
    curves = curves_by_property(domain).get((settings.as_pointer(), "retime_speed"), [])
    curves = [curve for curve in curves if not curve.mute and not curve.is_empty]
    if not curves:
        return float(settings.retime_speed)
    keyed = [curve for holder in curve_collections(domain.animation_data) for curve in holder]
    if len(curves) > 1 or curves[0] not in keyed:
        raise InputError(
            f'The Speed of domain "{domain.name}" has a driver or an NLA strip, which a retime '
            "cannot follow. Give it plain keyframes"
        )
    length = frame_length(shot.scene)
    first, last = (frame / length for frame in curves[0].range())
    frames = range(max(math.floor(first), settings.frame_start), math.ceil(last) + 1)
    speeds = {
        frame: min(max(curves[0].evaluate(frame * length), 0.0), MAX_RETIME_SPEED)
        for frame in frames[:_MOST_KEYED_FRAMES] or [settings.frame_start]
    }
    return speeds if len(speeds) > 1 else speeds.popitem()[1]


def source_of(domain: bpy.types.Object, base: StoredBake, kind: Kind) -> smokewalk.CacheInfo:
    """Return the cache that a retime or a loop is made from: the one that is shown without it."""
    before = derived.KINDS[: derived.KINDS.index(kind)]
    return derived.shown(domain, base.folder, upres.bake_or_upres(domain, base), before)


def describe(shot: Shot, kind: Kind) -> str:
    """Return a line about the newest retime or loop, or "" with none. This reads the disk."""
    base = upres.own_bake(shot.domain)
    if base is None or not (found := derived.all_in(base.folder, kind)):
        return ""
    info, label = found[0], kind.capitalize()
    if not info.is_derived_from(source_of(shot.domain, base, kind)):
        return f"{label}: out of date, as the frames that it is made from have changed"
    if info.damaged:
        return f"{label}: the file of frame {info.damaged[0]} is missing or damaged"
    if not derived.is_complete(info):
        return f"{label}: {len(info.frames)} of {info.frames_total} frames"
    try:
        wanted, recipe = arguments(shot, kind), info.recipe or {}
    except InputError as error:
        return str(error)
    if not all(_is_close(value, recipe[name]) for name, value in wanted.items()):
        return f"{label}: out of date, as its settings have changed"
    chosen = ", with Start {start} and Blend {blend}".format(**recipe) if kind == "loop" else ""
    return f"{label}: {format_frames(info.frames)}{chosen}"


def _is_close(one: Any, other: Any) -> bool:
    """Compare numbers or keyframes, whose last digit a manifest may round."""
    if isinstance(one, dict) and isinstance(other, dict):
        return one.keys() == other.keys() and all(_is_close(one[key], other[key]) for key in one)
    return not isinstance(one, dict) and not isinstance(other, dict) and math.isclose(one, other)


def delete_older(domain: bpy.types.Object, kind: Kind) -> None:
    """Delete all of the bake's caches of this kind but the newest."""
    if base := upres.own_bake(domain):
        for info in derived.all_in(base.folder, kind)[1:]:
            cleanup.delete_when_unused(info.folder, base.record.blend)


def free(domain: bpy.types.Object, kind: Kind) -> str:
    """Delete the bake's retime or loop, and show what is left. Return what happened."""
    base = upres.own_bake(domain)
    if base is None or not (found := derived.all_in(base.folder, kind)):
        raise InputError(f'Domain "{domain.name}" has no {kind} to free')
    return upres.free_inner(domain, base, [info.folder for info in found], kind)
