"""Export Job: the settings and every captured frame in one file, which bakes with no Blender."""

from collections.abc import Callable
from pathlib import Path

import bpy
import smokewalk
from smokewalk import InputError, SmokewalkError

from .capture import Capture
from .on_domain import OnIdleDomain, refuse
from .path_operator import absolute, finish
from .scene_properties import PATH_OPTIONS
from .shot import Shot, find_domain

SUFFIX = ".smokejob"


def export_job(
    context: bpy.types.Context,
    domain: bpy.types.Object,
    file: Path,
    on_progress: Callable[[float], object] = lambda _share: None,
) -> list[str]:
    """Play the shot into `file`, and return the warnings. A failure leaves `file` as it was."""
    capture = Capture(Shot.of(context, domain))
    try:
        space, grid = capture.measure()
        writer = smokewalk.JobWriter(file, grid)
        try:
            for earlier in capture.playhead.run_up(grid.frames.start):
                capture.playhead.go_to(earlier)
            for done, number in enumerate(grid.frames, 1):
                writer.add(capture.frame(number, space))
                on_progress(done / len(grid.frames))
            warnings = capture.absences()
        except BaseException:
            writer.discard()
            raise
        writer.finish()
    finally:
        capture.restore()
    return warnings


def job_file(text: str) -> Path:
    """Return the file that `text` names. With the suffix, it cannot be the .blend itself."""
    if not bpy.path.basename(text):
        raise InputError(f"Give the job the name of a file, such as shot{SUFFIX}")
    return absolute(text if text.endswith(SUFFIX) else text + SUFFIX)


class SMOKEWALK_OT_export_job(OnIdleDomain, bpy.types.Operator):
    """Write the shot to one file, which the smokewalk command bakes with no Blender"""

    bl_idname = "smokewalk.export_job"
    bl_label = "Export Job"
    bl_options = set()  # noqa: RUF012 (there is nothing to undo)

    filepath: bpy.props.StringProperty(  # type: ignore[valid-type]
        name="File", description="The job to write", subtype="FILE_PATH", options=PATH_OPTIONS
    )
    filter_glob: bpy.props.StringProperty(  # type: ignore[valid-type]
        default=f"*{SUFFIX}", options={"HIDDEN"}
    )
    check_existing: bpy.props.BoolProperty(  # type: ignore[valid-type]
        default=True, options={"HIDDEN"}
    )

    def invoke(self, context: bpy.types.Context, _event: bpy.types.Event) -> set[str]:
        blend = Path(bpy.data.filepath or "untitled")
        name = "_".join(filter(None, [blend.stem, bpy.path.clean_name(self.domain)]))
        self.filepath = str(blend.with_name(name + SUFFIX))
        context.window_manager.fileselect_add(self)
        return {"RUNNING_MODAL"}

    def execute(self, context: bpy.types.Context) -> set[str]:
        manager = context.window_manager
        manager.progress_begin(0, 1)
        try:
            domain, file = find_domain(context, self.domain), job_file(self.filepath)
            warnings = export_job(context, domain, file, manager.progress_update)
        except SmokewalkError as error:
            return refuse(self, error)
        finally:
            manager.progress_end()
        return finish(self, f"Exported {file}", warnings)


register, unregister = bpy.utils.register_classes_factory((SMOKEWALK_OT_export_job,))
