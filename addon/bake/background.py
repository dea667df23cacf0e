"""Runs a background bake from a timer, because a running modal operator blocks autosave."""

from collections.abc import Callable
from dataclasses import dataclass, field

import bpy
from bpy.app.handlers import persistent

from ..cache import status
from .base_job import Job
from .result import BakeResult

_TICK_SECONDS = 0.02


@dataclass
class _State:
    job: Job | None = None
    on_end: Callable[[BakeResult], object] = print
    text: str | None = None
    keys: list[tuple[bpy.types.KeyMap, bpy.types.KeyMapItem]] = field(default_factory=list)


_state = _State()


def start(job: Job, on_end: Callable[[BakeResult], object]) -> None:
    """Run `job` from a timer. `on_end` is called when it ends, unless `stop` ends it."""
    _state.job, _state.on_end = job, on_end
    if not bpy.app.timers.is_registered(_tick):
        bpy.app.timers.register(_tick, first_interval=_TICK_SECONDS, persistent=True)


@persistent
def stop(*_handler_arguments: object) -> None:
    """End any bake at once. Its finished frames stay."""
    _state.job = None
    if Job.running is not None:
        Job.running.close()
    _show(None)


def _tick() -> float | None:
    if (job := _state.job) is None:
        return None
    if bpy.app.is_job_running("RENDER") or bpy.context.window_manager.is_interface_locked:
        return _TICK_SECONDS  # Changing the frame under a render or an export can crash Blender.
    if job.has_ended:
        _state.job, result = None, job.close()
        _show(None)
        _state.on_end(result)
        return None if _state.job is None else _TICK_SECONDS  # That may have started another.
    try:
        job.tick()
    except BaseException:
        stop()  # Blender removes a timer that raises, and the job would never end.
        raise
    _show(f"{job.title}: {job.status()}. Esc cancels")
    return _TICK_SECONDS


def _show(text: str | None) -> None:
    """Put `text` in every window's status bar."""
    if text == _state.text:
        return
    _state.text = text
    for window in bpy.context.window_manager.windows:
        with bpy.context.temp_override(window=window):
            window.workspace.status_text_set(text)
    status.redraw_panels()


def register() -> None:
    """Let Esc cancel, and stop a bake before a file is loaded."""
    bpy.app.handlers.load_pre.append(stop)
    if (keys := bpy.context.window_manager.keyconfigs.addon) is not None:
        keymap = keys.keymaps.new("Window")
        # With no bake running the operator cannot run, and Blender passes the key on.
        _state.keys.append((keymap, keymap.keymap_items.new("smokewalk.cancel", "ESC", "PRESS")))


def unregister() -> None:
    """Stop any bake, and remove the key and the handler."""
    stop()
    if bpy.app.timers.is_registered(_tick):
        bpy.app.timers.unregister(_tick)
    bpy.app.handlers.load_pre.remove(stop)
    while _state.keys:
        keymap, item = _state.keys.pop()
        keymap.keymap_items.remove(item)
