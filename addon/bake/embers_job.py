"""Makes embers: a bake that takes the same frames as the base bake, and reads its velocity."""

import bpy
import smokewalk

from ..cache import embers, upres
from ..display.paths import EMBERS_FOLDER
from ..scene.libraries import require_editable
from .job import BakeJob
from .result import BakeResult


class EmbersJob(BakeJob):
    """Embers that are being made. Those that are shown stay unless it finishes."""

    operator, title = "embers", "Embers"

    def __init__(self, context: bpy.types.Context, domain: bpy.types.Object) -> None:
        """Start it. If that is not possible, raise and lose nothing."""
        require_editable(domain)
        upres.copy_from_library(domain)
        self._base = upres.base_of(domain, "embers")
        self._settings_digest = embers.settings_digest(domain)
        warnings = domain.smokewalk.domain.warnings.splitlines()
        super().__init__(context, domain)
        self._result.what = "Embers"
        known = self._base.info.warnings
        earlier = {text for info in embers.all_in(self._base.folder) for text in info.warnings}
        self._base_warnings = [text for text in warnings or known if text not in earlier]

    def _new_bake(self) -> smokewalk.Bake:
        self._capture.old_names = self._fingerprint.old_names(self._base.record.fingerprint)
        base, owner = self._base.folder, self._settings_digest
        return smokewalk.Bake(self._domain, base / EMBERS_FOLDER, owner=owner, embers_of=base)

    def _show(self, count: int, *, growing: bool) -> None:
        self._frames_shown = count

    def _keep_frames(self, bake: smokewalk.Bake) -> None:
        result, progress = self._result, bake.progress()
        result.frames_done, result.seconds = progress.frames_done, progress.seconds_elapsed
        result.warnings = progress.warnings  # The bake has given those about the scene.
        if result.error or result.frames_done < result.frames_total:
            smokewalk.free(bake.folder)
            return
        domain = self.shot.domain
        embers.delete_older(domain)
        domain.smokewalk.domain.show_embers = True
        embers.show_own(domain)


def follows_bake(domain: bpy.types.Object, result: BakeResult) -> bool:
    """Whether embers are to be made now that a bake has ended with `result` and no error."""
    is_whole = result.frames_done == result.frames_total
    return bool(is_whole and domain.smokewalk.domain.use_embers)
