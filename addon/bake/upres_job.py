"""Runs an upres: a bake that takes the same frames as the base bake and refines its files."""

import bpy
import smokewalk

from ..cache import upres
from ..display.alignment import center_voxels, is_aligned
from ..display.paths import UPRES_FOLDER, shown_folder
from ..scene.libraries import require_editable
from .job import BakeJob


class UpresJob(BakeJob):
    """A running upres. The volume goes back to what it showed unless it finishes."""

    is_upres = True
    operator, title = "upres", "Upres"

    def __init__(
        self, context: bpy.types.Context, domain: bpy.types.Object, *, resume: bool = False
    ) -> None:
        """Start to upres the bake of `domain`. If that is not possible, raise and lose nothing."""
        require_editable(domain)
        upres.copy_from_library(domain)
        self._base = upres.base_of(domain, "upres")
        super().__init__(context, domain, resume=resume)
        self._result.what = "Upres"
        self._base_warnings = self._base.info.warnings

    def _find_earlier_bake(self, domain: bpy.types.Object) -> None:
        if (earlier := upres.newest(domain)) is not None:
            self._use_names_of_base()
            self._resume = smokewalk.Resume(
                self._domain, earlier.folder, upres_of=self._base.folder
            )

    def _new_bake(self) -> smokewalk.Bake:
        self._use_names_of_base()
        base = self._base.folder
        return smokewalk.Bake(self._domain, base / UPRES_FOLDER, resume=self._resume, upres_of=base)

    def _use_names_of_base(self) -> None:
        self._capture.old_names = self._fingerprint.old_names(self._base.record.fingerprint)

    def _align(self, volume: bpy.types.Object) -> None:
        """Leave the volume where the bake put it, which knew how the domain moves to the end."""
        factor = self._domain.settings["upres_factor"]
        assert isinstance(factor, int)
        if not is_aligned(volume):
            super()._align(volume)
        center_voxels(volume, self._domain.voxel_size / factor)

    def _show(self, count: int, *, growing: bool) -> None:
        self._frames_shown = count
        if growing and self.shot.domain.smokewalk.domain.show_upres:
            super()._show(count, growing=True)
        elif not growing:
            if self.folder is not None and shown_folder(self.shot.domain) == self.folder:
                super()._show(count, growing=False)
            upres.update_display(self.shot.domain)

    def _replace_earlier(self, _bake: smokewalk.Bake) -> None:
        upres.delete_older(self.shot.domain)
