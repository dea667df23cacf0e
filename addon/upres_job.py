"""An upres: a bake that is fed the same frames as the domain's own, and refines its files."""

import bpy
import smokewalk

from . import upres
from .job import BakeJob
from .shown import UPRESES, shown_folder


class UpresJob(BakeJob):
    """A running upres. The volume goes back to what it showed unless it finishes."""

    is_upres = True

    def __init__(
        self, context: bpy.types.Context, domain: bpy.types.Object, *, resume: bool = False
    ) -> None:
        """Start to upres the bake of `domain`. If that cannot be, raise and change nothing."""
        self._base = upres.base_of(domain)
        super().__init__(context, domain, resume=resume)
        self._outcome.what = "Upres"
        self._standing_warnings = self._base.info.warnings

    def _find_earlier_bake(self, domain: bpy.types.Object) -> None:
        if (earlier := upres.stored(domain)) is not None:
            self._use_names_of_base()
            self._resume = smokewalk.Resume(
                self._domain, earlier.folder, upres_of=self._base.folder
            )

    def _new_bake(self) -> smokewalk.Bake:
        self._use_names_of_base()
        base = self._base.folder
        return smokewalk.Bake(self._domain, base / UPRESES, resume=self._resume, upres_of=base)

    def _use_names_of_base(self) -> None:
        self._capture.old_names = self._fingerprint.old_names(self._base.record.fingerprint)

    def _voxel_size(self) -> float:
        factor = self._domain.settings["upres_factor"]
        assert isinstance(factor, int)
        return self._domain.voxel_size / factor

    def _show(self, count: int, *, growing: bool) -> None:
        self._frames_shown = count
        if growing and self.shot.domain.smokewalk.domain.show_upres:
            super()._show(count, growing=True)
        elif not growing:
            if self.folder is not None and shown_folder(self.shot.domain) == self.folder:
                super()._show(count, growing=False)
            upres.show_choice(self.shot.domain)

    def _replace_earlier(self, _bake: smokewalk.Bake) -> None:
        upres.retire_older(self.shot.domain)
