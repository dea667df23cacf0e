"""One bake: feeds captured frames to the solver's thread, and links the files that it writes."""

import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from typing import ClassVar

import bpy
import smokewalk
from smokewalk import InputError, SmokewalkError

from . import cache
from .capture import Capture
from .shot import Shot
from .timeline import run_up
from .volume import ensure_volume, line_up, show_frames

_WAIT_SECONDS = 0.1
_TICK_BUDGET_SECONDS = 0.03


@dataclass
class Outcome:
    """How a bake ended. With no error and frames missing, it was cancelled."""

    frames_done: int = 0
    frames_total: int = 0
    seconds: float = 0.0
    warnings: list[str] = field(default_factory=list)
    error: str = ""

    def summary(self) -> str:
        """Return one line for the user."""
        if self.error:
            return self.error
        if self.frames_done < self.frames_total:
            return f"Bake cancelled after {self.frames_done} of {self.frames_total} frames"
        return f"Baked {self.frames_done} frames in {_duration(self.seconds)}"


class BakeJob:
    """A running bake. It holds no reference to Blender's data, so anything may happen to that."""

    running: ClassVar["BakeJob | None"] = None  # There is one playhead, so one bake at a time.

    def __init__(self, context: bpy.types.Context, domain: bpy.types.Object) -> None:
        """Start to bake `domain`. If the scene cannot be baked, raise and leave it as it was."""
        if BakeJob.running is not None:
            raise InputError("Another bake is running. Wait for it, or cancel it")
        if domain.library is not None:
            raise InputError(f'Domain "{domain.name}" is linked. Bake it in its own file')
        self.shot = Shot.of(context, domain)
        self._capture = Capture(self.shot)
        try:
            self._space, solver_domain = self._capture.measure()
            self._bake = smokewalk.Bake(solver_domain, cache.destination(domain))
        except BaseException:
            self._capture.restore()
            raise
        self.folder = self._bake.folder
        self._frames, self._voxel_size = solver_domain.frames, solver_domain.voxel_size
        self._run_up = iter(run_up(context.scene, self._frames.start))
        self._replaced_folder = cache.baked_folder(domain)
        self._frames_shown = 0
        self._outcome = Outcome()
        self._is_closed = False
        cache.note_new_bake(self.folder)
        ensure_volume(domain, self._space)
        domain.smokewalk.domain.warnings = domain.smokewalk.domain.error = ""
        BakeJob.running = self

    @property
    def has_ended(self) -> bool:
        """Whether only `close` is left to do."""
        progress = self.progress()
        is_drained = self._bake.next_frame == self._frames.start + progress.frames_done
        return progress.state != "running" or (bool(self._outcome.error) and is_drained)

    def progress(self) -> smokewalk.Progress:
        """Return how far the solver has come."""
        return self._bake.progress()

    def status(self) -> str:
        """Return the progress in words."""
        progress = self.progress()
        frames = f"{progress.frames_done} of {progress.frames_total} frames"
        if progress.seconds_left is None:
            return frames
        return f"{frames}, {_duration(progress.seconds_left)} left"

    def cancel(self) -> None:
        """Ask the solver to stop. Finished frames stay."""
        self._bake.cancel()

    def run(self, on_progress: Callable[["BakeJob"], None] = lambda _job: None) -> Outcome:
        """Bake to the end, blocking."""
        try:
            while not self.has_ended:
                self._guarded(self._feed)
                on_progress(self)
        finally:
            self.close()
        return self._outcome

    def tick(self) -> None:
        """Do a small piece of work without waiting for the solver, and show any new frames."""
        deadline = time.monotonic() + _TICK_BUDGET_SECONDS
        while self._bake.wants_frame and not self._outcome.error and time.monotonic() < deadline:
            self._guarded(self._feed)
        if self.progress().frames_done > self._frames_shown:
            self._guarded(lambda: self._show(growing=True))

    def close(self) -> Outcome:
        """Stop if need be, link the finished frames, and give the scene back to the artist."""
        if self._is_closed:
            return self._outcome
        self._is_closed, BakeJob.running = True, None
        self.cancel()
        self._guarded(self._bake.wait)
        progress, outcome = self.progress(), self._outcome
        outcome.frames_done, outcome.frames_total = progress.frames_done, progress.frames_total
        outcome.seconds = progress.seconds_elapsed
        outcome.warnings += progress.warnings
        self._guarded(self._keep_frames)
        self._guarded(self._capture.restore)
        with suppress(InputError):  # The domain is gone, as the outcome already says.
            settings = self.shot.domain.smokewalk.domain
            settings.warnings, settings.error = "\n".join(outcome.warnings), outcome.error
        return outcome

    def _guarded(self, step: Callable[[], object]) -> None:
        """Run `step`. The first error is the outcome. Frames captured before it are still baked."""
        try:
            step()
        except SmokewalkError as error:
            self._outcome.error = self._outcome.error or str(error)

    def _feed(self) -> None:
        number = self._bake.next_frame
        if number is None or self._outcome.error:
            self._bake.wait(_WAIT_SECONDS)
        elif (earlier := next(self._run_up, None)) is not None:
            self._capture.playhead.go_to(earlier)
        else:
            frame = self._capture.frame(number, self._space)
            if number == self._frames[-1]:
                self._outcome.warnings += self._capture.absences()
            self._bake.submit(frame)

    def _show(self, *, growing: bool) -> None:
        domain = self.shot.domain
        self._frames_shown = self.progress().frames_done
        first_file = cache.stored_path(domain, self._bake.frame_path(1))
        frames = self._frames[: self._frames_shown]
        volume = ensure_volume(domain, self._space)
        line_up(volume, domain, self._space, self._voxel_size)
        show_frames(volume, first_file, frames, growing=growing)

    def _keep_frames(self) -> None:
        outcome, replaced = self._outcome, self._replaced_folder
        if not outcome.frames_done:
            smokewalk.free(self.folder)
            return
        self._show(growing=False)
        if replaced is not None and outcome.error:
            outcome.warnings.append(f"The previous bake is still in {replaced}")
        elif replaced is not None:
            try:
                cache.retire(replaced, self.shot.domain)
            except SmokewalkError as error:
                outcome.warnings.append(f"The previous bake was not deleted: {error}")


def _duration(seconds: float) -> str:
    minutes, seconds = divmod(round(seconds), 60)
    hours, minutes = divmod(minutes, 60)
    if hours:
        return f"{hours} h {minutes} min"
    return f"{minutes} min {seconds} s" if minutes else f"{seconds} s"
