"""One bake: feeds captured frames to the solver's thread, and links the files that it writes."""

import time
from collections.abc import Generator, Iterator
from contextlib import suppress

import bpy
import smokewalk
from smokewalk import InputError, SmokewalkError

from ..cache import cleanup, embers, folders, status, upres
from ..cache.fingerprint import Fingerprint
from ..cache.stored_bake import StoredBake
from ..capture.frames import Capture
from ..display.alignment import align_volume
from ..display.paths import baked_folder, is_linked
from ..display.volume import ensure_volume, show_frames
from ..scene.libraries import require_editable
from .base_job import WAIT_SECONDS, Job
from .result import BakeResult

_TICK_BUDGET_SECONDS = 0.03


class BakeJob(Job):
    """A running bake.

    A resumed one first compares the shot with the earlier bake, frame by frame. It then bakes into
    a new folder too, so the earlier one is never changed.
    """

    is_upres = False

    def __init__(
        self, context: bpy.types.Context, domain: bpy.types.Object, *, resume: bool = False
    ) -> None:
        """Start to bake `domain`. If the scene cannot be baked, raise and leave it as it was."""
        super().__init__(context, domain)
        require_editable(domain)
        self._capture = Capture(self.shot, follows_motion=not self.is_upres)
        self._earlier = set(filter(None, [baked_folder(domain)]))
        self._resume: smokewalk.Resume | None = None
        self._needs_prepare = False
        self._frames_shown = 0
        self._base_warnings: list[str] = []  # An upres keeps the warnings of its bake.
        try:
            for obj in context.scene.objects:
                if obj.mode == "EDIT":  # Its data would otherwise change on leaving the mode.
                    obj.update_from_editmode()
            # Capturing changes the scene, so this is first.
            self._fingerprint = Fingerprint.of(self.shot)
            self._space, self._domain = self._capture.measure()
            self._result = BakeResult(len(self._domain.frames))
            if resume:
                self._find_earlier_bake(domain)
            if self._resume is None:
                self._start()
        except BaseException:
            self._capture.close()
            raise
        self._steps = self._feed()
        domain.smokewalk.domain.warnings = domain.smokewalk.domain.error = ""
        Job.running = self

    @property
    def has_ended(self) -> bool:
        """Whether only `close` is left to do."""
        if self._bake is None:
            return self._is_cancelled or bool(self._result.error)
        progress = self._bake.progress()
        is_drained = self._bake.next_frame == self._domain.frames.start + progress.frames_done
        return progress.state != "running" or (bool(self._result.error) and is_drained)

    def status(self, *, with_usage: bool = True) -> str:
        if self._bake is None:
            number = self._resume and self._resume.next_frame
            return f"checking frame {self._domain.frames[-1] if number is None else number}"
        return super().status(with_usage=with_usage)

    def on_save_or_undo(self) -> None:
        """Call this after a save or an undo, which reverts the bake's temporary changes."""
        self._needs_prepare, self._frames_shown = True, 0

    def tick(self) -> None:
        """Do a small piece of work without waiting for the solver, and show any new frames."""
        if self._is_closed:
            return
        deadline = time.monotonic() + _TICK_BUDGET_SECONDS
        while self._wants_step() and time.monotonic() < deadline:
            self._guarded(self._step)
        self._guarded(self._capture.playhead.return_to_user_frame)
        if self.frames_done > self._frames_shown:
            self._guarded(lambda: self._show(self.frames_done, growing=True))

    def close(self) -> BakeResult:
        """Stop the solver, show the finished frames, and restore the scene."""
        result = self._result
        if self._is_closed:
            return result
        self._is_closed, Job.running = True, None
        self.cancel()
        self._steps.close()  # This breaks a reference cycle, which frees the meshes at once.
        if (bake := self._bake) is not None:
            self._guarded(bake.wait)
            result.warnings = self.warnings
            self._guarded(lambda: self._keep_frames(bake))
        self._guarded(self._capture.close)
        with suppress(InputError):  # The domain is gone, which the result already reports.
            settings = self.shot.domain.smokewalk.domain
            settings.warnings = "\n".join(self._base_warnings + result.warnings)
            settings.error = result.error
        status.invalidate()
        return result

    def _in_users_words(self, message: str) -> str:
        return self._capture.with_current_names(message)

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
            self._result.warnings.append(
                f"The bake in {min(self._earlier)} is missing or cannot be read, so this one "
                "started from the first frame"
            )

    def _start(self) -> smokewalk.Bake:
        self._bake = self._new_bake()
        if self._is_cancelled:  # Ctrl-C was pressed while the frames were being copied.
            self._bake.cancel()
        cleanup.note_new_bake(self._bake.folder)
        ensure_volume(self.shot.domain, self._space)
        return self._bake

    def _new_bake(self) -> smokewalk.Bake:
        domain = self.shot.domain
        owner = folders.owner_text(domain, self._fingerprint.renamed(self._capture.old_names))
        destination = folders.destination(domain)
        return smokewalk.Bake(
            self._domain, destination, resume=self._resume, owner=owner, time_warning=False
        )

    def _align(self, volume: bpy.types.Object) -> None:
        align_volume(volume, self.shot.domain, self._space, self._domain.voxel_size)

    def _wants_step(self) -> bool:
        if self._result.error or self._is_cancelled:
            return False
        return self._bake is None or self._bake.wants_frame

    def _step(self) -> None:
        if not next(self._steps, False) and self._bake is not None:
            self._bake.wait(WAIT_SECONDS)

    def _feed(self) -> Generator[bool, None, None]:
        """Submit the shot's frames, and yield after each frame that Blender has evaluated."""
        if self._resume is not None:
            yield from self._submit_to(self._resume)
            if self._resume.first_changed == self._domain.frames.start:
                self._capture.old_names = {}  # No frame is kept, so the old names are not needed.
        yield from self._submit_to(self._bake or self._start())

    def _submit_to(self, receiver: smokewalk.Bake | smokewalk.Resume) -> Iterator[bool]:
        if (first := receiver.next_frame) is not None:
            yield from self._warm_up(first)
        while (number := receiver.next_frame) is not None:
            while self._needs_prepare:
                self._needs_prepare = False
                if self._capture.participants.prepare():
                    self._capture.invalidate()
                    yield from self._warm_up(number)
            frame = self._capture.frame(number, self._space)
            if number == self._domain.frames[-1]:
                absent = self._capture.absence_warnings()
                self._result.warnings += [a for a in absent if a not in self._result.warnings]
            receiver.submit(frame)
            yield True

    def _warm_up(self, number: int) -> Iterator[bool]:
        for earlier in self._capture.warm_up_frames(number):
            self._capture.playhead.go_to(earlier)
            yield True

    def _show(self, count: int, *, growing: bool) -> None:
        assert self._bake is not None
        domain, self._frames_shown = self.shot.domain, count
        first_file = folders.stored_path(domain, self._bake.frame_path(1))
        volume = ensure_volume(domain, self._space)
        self._align(volume)
        frames = self._domain.frames[:count]
        show_frames(volume, first_file, frames, self.shot.scene, growing=growing)
        cleanup.hold_shown_bakes()

    def _keep_frames(self, bake: smokewalk.Bake) -> None:
        result, progress, stored = self._result, bake.progress(), StoredBake.read(bake.folder)
        # A resumed bake also keeps the valid frames between its checkpoint and where it stopped.
        on_disk = max(progress.frames_done, len(stored.intact_frames) if stored else 0)
        result.frames_done = min(on_disk, result.frames_total)
        result.frames_reused, result.seconds = progress.frames_reused, progress.seconds_elapsed
        if not result.frames_done:
            smokewalk.free(bake.folder)
            return
        self._show(result.frames_done, growing=False)
        self._replace_earlier(bake)
        embers.update_display(self.shot.domain)

    def _replace_earlier(self, bake: smokewalk.Bake) -> None:
        result, resume = self._result, self._resume
        if resume is not None and resume.first_changed != self._domain.frames.start:
            try:  # The frames that were kept still fit what was made from them.
                for folder in upres.copy_all(resume.folder, bake.folder).values():
                    cleanup.note_new_bake(folder)
            except SmokewalkError as error:
                result.warnings.append(f"What was made from the bake was not kept: {error}")
            upres.update_display(self.shot.domain)
        unless_over = None if result.frames_done == result.frames_total else result.frames_done
        if result.error and self._resume is None:
            unless_over = 0
        if fallback := cleanup.replace_bakes(
            self.shot.domain, self._earlier, unless_over=unless_over
        ):
            result.warnings.append(f"The previous bake is still in {fallback}")
