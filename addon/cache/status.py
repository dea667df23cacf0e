"""Checks the status of each domain's bake from a timer, so that drawing a panel is cheap."""

import shutil
import time
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import bpy
import smokewalk

from ..display.paths import baked_folder, is_linked, shows_derived
from ..display.volume import frames_of
from ..formatting import format_devices, format_frames
from ..scene.shot import Shot
from . import cleanup, derived, embers, folders, retiming, upres
from .fingerprint import Fingerprint
from .stored_bake import StoredBake

_LEAST_PAUSE_SECONDS = 0.3
_PAUSE_PER_SECOND_OF_WORK = 20


@dataclass(frozen=True)
class Status:
    """`change` says why the shown bake is out of date. `notes` are its other problems."""

    change: str = ""
    notes: list[str] = field(default_factory=list)
    can_resume: bool = False
    free_disk_bytes: int | None = field(default=None, compare=False)
    baked_on: str = ""
    linked_from: str = ""
    upres: str = ""
    embers: str = ""
    derived: dict[str, str] = field(default_factory=dict)


def check(shot: Shot) -> Status:
    """Compare the shot with its bakes on disk. This evaluates no frame, and reads none."""
    domain = shot.domain
    folder = baked_folder(domain)
    if folder is not None and is_linked(folder):
        return _of_linked(folder)
    if not domain.smokewalk.domain.cache_dir:
        return Status()
    fingerprint, shown = Fingerprint.of(shot), StoredBake.read(folder)
    best, notes = folders.best_bake(domain, fingerprint), []
    if shown is not None and shown.info.damaged:
        notes.append(
            f"The file of frame {shown.info.damaged[0]} is missing or damaged. "
            "Resume bakes it again"
        )
    elif shown is None and folder is not None:
        try:
            if smokewalk.inspect(folder) is None:
                notes.append(f"The baked frames are missing from {folder}")
        except smokewalk.SmokewalkError as error:
            notes.append(str(error))
    if best is not None and (best.folder != folder or _has_unlinked_frames(domain, best)):
        frames = format_frames(best.info.frames)
        notes.append(f"A bake of {frames} is on disk but not shown. Resume picks it up")
    change = "" if shown is None else fingerprint.change_since(shown.record.fingerprint)
    baked_on = ""
    if shown is not None and shown.info.devices:
        baked_on = format_devices(shown.info.devices, shown.info.device_reason)
    return Status(
        change=change,
        notes=notes,
        can_resume=best is not None,
        free_disk_bytes=_free_disk_bytes(domain),
        baked_on=baked_on,
        upres=upres.describe(domain),
        embers=embers.describe(domain),
        derived={kind: retiming.describe(shot, kind) for kind in derived.KINDS},
    )


def _of_linked(folder: Path) -> Status:
    """A cache from elsewhere does not record which shot it is of, so it is never out of date."""
    try:
        info = smokewalk.inspect(folder)
    except smokewalk.SmokewalkError as error:
        return Status(notes=[str(error)], linked_from=str(folder))
    if info is None:
        return Status(notes=["The linked frames are missing"], linked_from=str(folder))
    return Status(can_resume=True, linked_from=str(folder))


def _has_unlinked_frames(domain: bpy.types.Object, bake: StoredBake) -> bool:
    """Whether the file was saved in the middle of the bake that it shows."""
    volume = domain.smokewalk.domain.volume
    wanted = folders.count_until_end(domain, bake.info.frames)
    return not shows_derived(volume.data) and len(frames_of(volume)) < wanted


def _free_disk_bytes(domain: bpy.types.Object) -> int | None:
    folder = folders.destination(domain)
    for existing in (folder, *folder.parents):
        with suppress(OSError):
            return shutil.disk_usage(existing).free
    return None


class _Poller:
    """The timer's state. It checks the shots whose panels were drawn, in at most 5% of the time."""

    def __init__(self) -> None:
        self.known: dict[Shot, Status] = {}
        self.wanted: set[Shot] = set()
        self.rest_until = 0.0


_poller = _Poller()


def latest(shot: Shot) -> Status:
    """Return the last known status, and have it checked soon. Safe in a draw call."""
    _poller.wanted.add(shot)
    if not bpy.app.timers.is_registered(_check_wanted):
        pause = max(0.0, _poller.rest_until - time.monotonic())
        bpy.app.timers.register(_check_wanted, first_interval=pause)
    return _poller.known.get(shot, Status())


def invalidate() -> None:
    """Discard the known statuses, after something has changed them."""
    _poller.known.clear()
    _poller.rest_until = 0.0


def _check_wanted() -> float | None:
    windows, started = bpy.context.window_manager.windows, time.monotonic()
    if bpy.app.is_job_running("RENDER") or any(w.screen.is_animation_playing for w in windows):
        return _LEAST_PAUSE_SECONDS
    cleanup.hold_shown_bakes()
    while _poller.wanted:
        shot = _poller.wanted.pop()
        with suppress(smokewalk.InputError):  # It was deleted meanwhile.
            before, _poller.known[shot] = _poller.known.get(shot), check(shot)
            if before != _poller.known[shot]:
                redraw_panels()
    work = time.monotonic() - started
    _poller.rest_until = started + max(_LEAST_PAUSE_SECONDS, work * _PAUSE_PER_SECOND_OF_WORK)
    return None


def redraw_panels() -> None:
    """Have every Properties editor drawn again."""
    for window in bpy.context.window_manager.windows:
        for area in window.screen.areas:
            if area.type == "PROPERTIES":
                area.tag_redraw()


def register() -> None:
    """Nothing runs until a panel is drawn."""


def unregister() -> None:
    """Cancel any pending check."""
    if bpy.app.timers.is_registered(_check_wanted):
        bpy.app.timers.unregister(_check_wanted)
    invalidate()
