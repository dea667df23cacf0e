"""One bake: feeds captured frames to the solver's thread, and links the files that it writes."""

import time
from collections.abc import Callable, Generator, Iterator
from contextlib import suppress
from pathlib import Path
from typing import ClassVar

import bpy
import smokewalk
from smokewalk import InputError, SmokewalkError

from . import cache, folders, status, upres
from .capture import Capture
from .fingerprint import Fingerprint
from .linked import is_linked
from .outcome import Outcome
from .record import StoredBake
from .shot import Shot
from .shown import baked_folder
from .volume import ensure_volume, line_up, show_frames
from .words import device_names, duration

_WAIT_SECONDS = 0.1
_TICK_BUDGET_SECONDS = 0.03


class BakeJob:
    """A running bake. It holds no reference to Blender's data, so anything may happen to that.

    A resumed one first compares the shot with the earlier bake, frame by frame. It then bakes into
    a new folder too, so the earlier one is never changed.
    """

    running: ClassVar["BakeJob | None"] = None  # There is one playhead, so one bake at a time.
    is_upres = False

    def __init__(
        self, context: bpy.types.Context, domain: bpy.types.Object, *, resume: bool = False
    ) -> None:
        """Start to bake `domain`. If the scene cannot be baked, raise and leave it as it was."""
        if BakeJob.running is not None:
            raise InputError("Another bake is running. Wait for it, or cancel it")
        if domain.library is not None:
            raise InputError(f'Domain "{domain.name}" is linked. Bake it in its own file')
        self.shot = Shot.of(context, domain)
        self._capture = Capture(self.shot)
        self._earlier = set(filter(None, [baked_folder(domain)]))
        self._bake: smokewalk.Bake | None = None
        self._resume: smokewalk.Resume | None = None
        self._is_cancelled = self._is_closed = False
        self._frames_shown = 0
        self._standing_warnings: list[str] = []  # that the panel keeps beside those of this job
        try:
            self._space, self._domain = self._capture.measure()
            self._outcome = Outcome(len(self._domain.frames))
            for obj in context.view_layer.objects:
                if obj.mode == "EDIT":  # Its data would otherwise change on leaving the mode.
                    obj.update_from_editmode()
            self._fingerprint = Fingerprint.of(self.shot)
            if resume:
                self._find_earlier_bake(domain)
            if self._resume is None:
                self._start()
        except BaseException:
            self._capture.restore()
            raise
        self._steps = self._feed()
        domain.smokewalk.domain.warnings = domain.smokewalk.domain.error = ""
        BakeJob.running = self

    @property
    def folder(self) -> Path | None:
        """Where the frames go, once the solver has started."""
        return None if self._bake is None else self._bake.folder

    @property
    def frames_done(self) -> int:
        """How many frames are on disk."""
        return 0 if self._bake is None else self._bake.progress().frames_done

    @property
    def share_done(self) -> float:
        """How far the bake has come, from 0 to 1."""
        return self.frames_done / self._outcome.frames_total

    @property
    def warnings(self) -> list[str]:
        """The warnings so far."""
        solvers = [] if self._bake is None else self._bake.progress().warnings
        return [*map(self._capture.in_present_names, self._outcome.warnings + solvers)]

    @property
    def device(self) -> str:
        """What it runs on, once the solver has started."""
        if self._bake is None:
            return ""
        progress = self._bake.progress()
        return device_names([progress.device], progress.device_reason)

    @property
    def has_ended(self) -> bool:
        """Whether only `close` is left to do."""
        if self._bake is None:
            return self._is_cancelled or bool(self._outcome.error)
        progress = self._bake.progress()
        is_drained = self._bake.next_frame == self._domain.frames.start + progress.frames_done
        return progress.state != "running" or (bool(self._outcome.error) and is_drained)

    def status(self) -> str:
        """Return the progress in words."""
        if self._bake is None:
            number = self._resume and self._resume.next_frame
            return f"checking frame {self._domain.frames[-1] if number is None else number}"
        progress = self._bake.progress()
        frames = f"{progress.frames_done} of {progress.frames_total} frames"
        if progress.pre_roll_left:
            frames = f"pre-roll, {progress.pre_roll_left} frames to go"
        if progress.seconds_left is None:
            return frames
        return f"{frames}, {duration(progress.seconds_left)} left"

    def cancel(self) -> None:
        """Ask the solver to stop. Finished frames stay."""
        self._is_cancelled = True
        if self._bake is not None:
            self._bake.cancel()

    def run(self, on_progress: Callable[["BakeJob"], None] = lambda _job: None) -> Outcome:
        """Bake to the end, blocking."""
        try:
            while not self.has_ended:
                self._guarded(self._step)
                on_progress(self)
        finally:
            self.close()
        return self._outcome

    def tick(self) -> None:
        """Do a small piece of work without waiting for the solver, and show any new frames."""
        if self._is_closed:
            return
        deadline = time.monotonic() + _TICK_BUDGET_SECONDS
        while self._wants_step() and time.monotonic() < deadline:
            self._guarded(self._step)
        self._guarded(self._capture.playhead.hand_back)
        if self.frames_done > self._frames_shown:
            self._guarded(lambda: self._show(self.frames_done, growing=True))

    def close(self) -> Outcome:
        """Stop if need be, link the finished frames, and give the scene back to the artist."""
        outcome = self._outcome
        if self._is_closed:
            return outcome
        self._is_closed, BakeJob.running = True, None
        self.cancel()
        self._steps.close()  # It refers to this job, whose meshes should not wait for a collection.
        if (bake := self._bake) is not None:
            self._guarded(bake.wait)
            outcome.warnings = self.warnings
            self._guarded(lambda: self._keep_frames(bake))
        self._guarded(self._capture.restore)
        with suppress(InputError):  # The domain is gone, as the outcome already says.
            settings = self.shot.domain.smokewalk.domain
            settings.warnings = "\n".join(self._standing_warnings + outcome.warnings)
            settings.error = outcome.error
        status.forget()
        return outcome

    def _guarded(self, step: Callable[[], object]) -> None:
        """Run `step`. The first error is the outcome. Frames captured before it are still baked."""
        try:
            step()
        except SmokewalkError as error:
            self._outcome.error = self._outcome.error or self._capture.in_present_names(str(error))

    def _find_earlier_bake(self, domain: bpy.types.Object) -> None:
        if (shown := baked_folder(domain)) is not None and is_linked(shown):
            self._resume = smokewalk.Resume(self._domain, shown)
            return
        earlier = folders.best_bake(domain, self._fingerprint)
        if earlier is not None:
            self._earlier.add(earlier.folder)
            self._capture.old_names = self._fingerprint.old_names(earlier.record.fingerprint)
            self._resume = smokewalk.Resume(self._domain, earlier.folder)
        elif self._earlier:
            self._outcome.warnings.append(
                f"The bake in {min(self._earlier)} is missing or cannot be read, so this one "
                "started from the first frame"
            )

    def _start(self) -> smokewalk.Bake:
        self._bake = self._new_bake()
        if self._is_cancelled:  # by Ctrl-C, while the frames were being copied
            self._bake.cancel()
        cache.note_new_bake(self._bake.folder)
        ensure_volume(self.shot.domain, self._space)
        return self._bake

    def _new_bake(self) -> smokewalk.Bake:
        domain = self.shot.domain
        owner = folders.owner_text(domain, self._fingerprint.renamed(self._capture.old_names))
        destination = folders.destination(domain)
        return smokewalk.Bake(
            self._domain, destination, resume=self._resume, owner=owner, time_warning=False
        )

    def _voxel_size(self) -> float:
        return self._domain.voxel_size

    def _wants_step(self) -> bool:
        if self._outcome.error or self._is_cancelled:
            return False
        return self._bake is None or self._bake.wants_frame

    def _step(self) -> None:
        if not next(self._steps, False) and self._bake is not None:
            self._bake.wait(_WAIT_SECONDS)

    def _feed(self) -> Generator[bool, None, None]:
        """Hand over the shot's frames, and yield after each frame that Blender has evaluated."""
        if self._resume is not None:
            yield from self._submit_to(self._resume)
            if self._resume.first_changed == self._domain.frames.start:
                self._capture.old_names = {}  # Nothing is kept, so nothing knows them.
        yield from self._submit_to(self._bake or self._start())

    def _submit_to(self, taker: smokewalk.Bake | smokewalk.Resume) -> Iterator[bool]:
        if (first := taker.next_frame) is not None:
            for earlier in self._capture.playhead.run_up(first):
                self._capture.playhead.go_to(earlier)
                yield True
        while (number := taker.next_frame) is not None:
            frame = self._capture.frame(number, self._space)
            if number == self._domain.frames[-1]:
                absences = self._capture.absences()
                self._outcome.warnings += [a for a in absences if a not in self._outcome.warnings]
            taker.submit(frame)
            yield True

    def _show(self, count: int, *, growing: bool) -> None:
        assert self._bake is not None
        domain, self._frames_shown = self.shot.domain, count
        first_file = folders.stored_path(domain, self._bake.frame_path(1))
        volume = ensure_volume(domain, self._space)
        line_up(volume, domain, self._space, self._voxel_size())
        show_frames(volume, first_file, self._domain.frames[:count], growing=growing)
        cache.hold_shown_bakes()

    def _keep_frames(self, bake: smokewalk.Bake) -> None:
        outcome, progress, stored = self._outcome, bake.progress(), StoredBake.read(bake.folder)
        # A resumed bake also keeps the valid frames between its checkpoint and where it stopped.
        on_disk = max(progress.frames_done, len(stored.sound_frames) if stored else 0)
        outcome.frames_done = min(on_disk, outcome.frames_total)
        outcome.frames_reused, outcome.seconds = progress.frames_reused, progress.seconds_elapsed
        if not outcome.frames_done:
            smokewalk.free(bake.folder)
            return
        self._show(outcome.frames_done, growing=False)
        self._replace_earlier(bake)

    def _replace_earlier(self, bake: smokewalk.Bake) -> None:
        outcome, resume = self._outcome, self._resume
        if resume is not None and resume.first_changed != self._domain.frames.start:
            try:  # The frames that were kept still fit their upres.
                for folder in upres.copy_all(resume.folder, bake.folder).values():
                    cache.note_new_bake(folder)
            except SmokewalkError as error:
                outcome.warnings.append(f"The upres was not kept: {error}")
            upres.show_choice(self.shot.domain)
        unless_over = None if outcome.frames_done == outcome.frames_total else outcome.frames_done
        if outcome.error and self._resume is None:
            unless_over = 0
        if spare := cache.replace(self.shot.domain, self._earlier, unless_over=unless_over):
            outcome.warnings.append(f"The previous bake is still in {spare}")
