"""Runs a retime or a loop, which is made from the files of a finished bake alone."""

from contextlib import suppress

import bpy
import smokewalk
from smokewalk import InputError

from ..cache import cleanup, retiming, status, upres
from ..cache.derived import Kind
from ..display.paths import DERIVED_FOLDER
from ..scene.libraries import require_editable
from .base_job import WAIT_SECONDS, Job
from .result import BakeResult


class DerivedJob(Job):
    """A running retime or loop. The volume keeps what it shows unless the job finishes."""

    def __init__(self, context: bpy.types.Context, domain: bpy.types.Object, kind: Kind) -> None:
        """Start it. If that is not possible, raise and lose nothing."""
        super().__init__(context, domain)
        require_editable(domain)
        upres.copy_from_library(domain)
        base = upres.base_of(domain, kind)
        source = retiming.source_of(domain, base, kind).folder
        make = smokewalk.retime if kind == "retime" else smokewalk.loop
        self._bake: smokewalk.Bake = make(
            source, base.folder / DERIVED_FOLDER, **retiming.arguments(self.shot, kind)
        )
        cleanup.note_new_bake(self._bake.folder)
        self._kind, self.operator, self.title = kind, kind, kind.capitalize()
        self._result = BakeResult(self._bake.progress().frames_total, what=self.title)
        Job.running = self

    @property
    def has_ended(self) -> bool:
        return self._bake.progress().state != "running"

    def close(self) -> BakeResult:
        result = self._result
        if self._is_closed:
            return result
        self._is_closed, Job.running = True, None
        self.cancel()
        self._guarded(self._bake.wait)
        progress = self._bake.progress()
        result.frames_done, result.seconds = progress.frames_done, progress.seconds_elapsed
        result.warnings = self.warnings
        if result.error or result.frames_done < result.frames_total:
            self._guarded(lambda: smokewalk.free(self._bake.folder))
        else:
            with suppress(InputError):  # The domain is gone.
                setattr(self.shot.domain.smokewalk.domain, f"show_{self._kind}", True)
                upres.update_display(self.shot.domain)
                retiming.delete_older(self.shot.domain, self._kind)
        status.invalidate()
        return result

    def _step(self) -> None:
        self._bake.wait(WAIT_SECONDS)
