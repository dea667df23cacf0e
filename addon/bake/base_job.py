"""What every job has that writes a cache on a thread of its own: progress, and a way to stop."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from pathlib import Path
from typing import ClassVar

import bpy
import smokewalk
from smokewalk import InputError, SmokewalkError

from ..formatting import format_bytes, format_count, format_devices, format_duration
from ..scene.shot import Shot
from .result import BakeResult

WAIT_SECONDS = 0.1


class Job(ABC):
    """A running job. It keeps no reference to Blender's data, so it survives an undo."""

    running: ClassVar["Job | None"] = None  # Bakes share the playhead, so only one job runs.
    operator = "bake"  # This is the operator that starts it, and reports how it ended.
    title = "Baking smoke"
    _result: BakeResult

    def __init__(self, context: bpy.types.Context, domain: bpy.types.Object) -> None:
        if Job.running is not None:
            raise InputError("Another bake is running. Wait for it, or cancel it")
        self.shot = Shot.of(context, domain)
        self._bake: smokewalk.Bake | None = None
        self._is_cancelled = self._is_closed = False

    @property
    def folder(self) -> Path | None:
        """Where the frames go, once the solver has started."""
        return None if self._bake is None else self._bake.folder

    @property
    def frames_done(self) -> int:
        """How many frames are on disk."""
        return 0 if self._bake is None else self._bake.progress().frames_done

    @property
    def fraction_done(self) -> float:
        """How far the bake has come, from 0 to 1."""
        return self.frames_done / self._result.frames_total

    @property
    def warnings(self) -> list[str]:
        from_solver = [] if self._bake is None else self._bake.progress().warnings
        return [*map(self._in_users_words, self._result.warnings + from_solver)]

    @property
    def device(self) -> str:
        """The name of the device, once the solver has started."""
        if self._bake is None:
            return ""
        progress = self._bake.progress()
        return format_devices([progress.device], progress.device_reason)

    @property
    @abstractmethod
    def has_ended(self) -> bool:
        """Whether only `close` is left to do."""

    def usage(self) -> dict[str, str]:
        """Return the active voxels and the memory by their label, once a frame is simulated."""
        if self._bake is None or not (progress := self._bake.progress()).active_voxels:
            return {}
        return {
            "Active Voxels": format_count(progress.active_voxels),
            "Memory": format_bytes(progress.memory_bytes),
        }

    def status(self, *, with_usage: bool = True) -> str:
        """Return the progress in words."""
        if self._bake is None:
            return "starting"
        progress = self._bake.progress()
        frames = f"{progress.frames_done} of {progress.frames_total} frames"
        if progress.pre_roll_left:
            frames = f"pre-roll, {progress.pre_roll_left} frames to go"
        if with_usage and (usage := self.usage()):
            frames += ", {} active voxels, {}".format(*usage.values())
        if progress.seconds_left is None:
            return frames
        return f"{frames}, {format_duration(progress.seconds_left)} left"

    def cancel(self) -> None:
        """Ask the solver to stop. Finished frames stay."""
        self._is_cancelled = True
        if self._bake is not None:
            self._bake.cancel()

    def on_save_or_undo(self) -> None:  # noqa: B027
        """Call this after a save or an undo."""

    def run(self, on_progress: Callable[["Job"], None] = lambda _job: None) -> BakeResult:
        """Bake to the end, blocking."""
        try:
            while not self.has_ended:
                self._guarded(self._step)
                on_progress(self)
        finally:
            self.close()
        return self._result

    def tick(self) -> None:  # noqa: B027
        """Do a small piece of work without waiting for the thread."""

    @abstractmethod
    def close(self) -> BakeResult:
        """Stop the thread, and show what is to be shown."""

    @abstractmethod
    def _step(self) -> None:
        """Do a piece of work, or wait a moment for the thread."""

    def _guarded(self, step: Callable[[], object]) -> None:
        """Run `step`, and record the first error. Frames captured before it are still baked."""
        try:
            step()
        except SmokewalkError as error:
            self._result.error = self._result.error or self._in_users_words(str(error))

    def _in_users_words(self, message: str) -> str:
        return message
