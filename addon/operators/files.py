"""The operators that delete, keep, link and export a domain's files."""

from pathlib import Path

import bpy
from smokewalk import InputError

from ..bake.export import SUFFIX, export_job, job_file
from ..cache import retiming, status
from ..cache.cleanup import free_bake
from ..cache.fingerprint import Fingerprint
from ..cache.folders import absolute, best_bake
from ..cache.kept_guide import keep_as_guide
from ..cache.linking import link_cache
from ..cache.upres import free_embers, free_upres
from ..scene.shot import Shot, find_domain
from ..settings.blender_only import PATH_OPTIONS
from .base import DomainOperator, reports_errors


class SMOKEWALK_OT_free(DomainOperator, bpy.types.Operator):
    """Delete the baked frames and all that was made from them. The volume keeps its material"""

    bl_idname = "smokewalk.free"
    bl_label = "Free Bake"

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        domain = find_domain(context, self.domain)
        best = best_bake(domain, Fingerprint.of(Shot.of(context, domain)))
        return _report_change(self, free_bake(domain, best))


class SMOKEWALK_OT_free_upres(DomainOperator, bpy.types.Operator):
    """Delete the frames of the upres from disk, and show the bake itself"""

    bl_idname = "smokewalk.free_upres"
    bl_label = "Free Upres"

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        return _report_change(self, free_upres(find_domain(context, self.domain)))


class SMOKEWALK_OT_free_embers(DomainOperator, bpy.types.Operator):
    """Delete the embers from disk and from this file. Their object keeps its material"""

    bl_idname = "smokewalk.free_embers"
    bl_label = "Free Embers"

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        return _report_change(self, free_embers(find_domain(context, self.domain)))


class SMOKEWALK_OT_free_retime(DomainOperator, bpy.types.Operator):
    """Delete the frames of the retime from disk"""

    bl_idname = "smokewalk.free_retime"
    bl_label = "Free Retime"

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        return _report_change(self, retiming.free(find_domain(context, self.domain), "retime"))


class SMOKEWALK_OT_free_loop(DomainOperator, bpy.types.Operator):
    """Delete the frames of the loop from disk"""

    bl_idname = "smokewalk.free_loop"
    bl_label = "Free Loop"

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        return _report_change(self, retiming.free(find_domain(context, self.domain), "loop"))


class SMOKEWALK_OT_keep_as_guide(DomainOperator, bpy.types.Operator):
    """Keep this bake, and have later bakes follow its motion at any resolution"""

    bl_idname = "smokewalk.keep_as_guide"
    bl_label = "Keep as Guide"

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        folder = keep_as_guide(find_domain(context, self.domain))
        return _report_change(self, f"Later bakes follow the one in {folder}")


class SMOKEWALK_OT_export_job(DomainOperator, bpy.types.Operator):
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

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        manager = context.window_manager
        manager.progress_begin(0, 1)
        try:
            domain = find_domain(context, self.domain, read_only=True)
            file = job_file(self.filepath)
            warnings = export_job(context, domain, file, manager.progress_update)
        finally:
            manager.progress_end()
        return _report_success(self, f"Exported {file}", warnings)


class SMOKEWALK_OT_link_cache(DomainOperator, bpy.types.Operator):
    """Show a finished bake from another folder as this domain's smoke. It is never deleted"""

    bl_idname = "smokewalk.link_cache"
    bl_label = "Link Cache"

    directory: bpy.props.StringProperty(  # type: ignore[valid-type]
        name="Folder",
        description="The folder of the frames",
        subtype="DIR_PATH",
        options=PATH_OPTIONS,
    )

    def invoke(self, context: bpy.types.Context, _event: bpy.types.Event) -> set[str]:
        context.window_manager.fileselect_add(self)
        return {"RUNNING_MODAL"}

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        if not self.directory:
            raise InputError("Choose the folder of a bake")
        try:
            domain, folder = find_domain(context, self.domain), absolute(self.directory)
            warnings = link_cache(context, domain, folder, relative=self.directory.startswith("//"))
        except OSError as error:
            raise InputError(f'Cannot read "{self.directory}": {error.strerror}') from error
        return _report_success(self, f"Linked {folder}", warnings)


def _report_change(operator: bpy.types.Operator, summary: str) -> set[str]:
    status.invalidate()
    return _report_success(operator, summary, [])


def _report_success(operator: bpy.types.Operator, summary: str, warnings: list[str]) -> set[str]:
    """Report what was done. The status bar shows only the last report."""
    operator.report({"INFO"}, summary)
    for warning in warnings:
        operator.report({"WARNING"}, warning)
    return {"FINISHED"}


register, unregister = bpy.utils.register_classes_factory(
    (
        SMOKEWALK_OT_free,
        SMOKEWALK_OT_free_upres,
        SMOKEWALK_OT_free_embers,
        SMOKEWALK_OT_free_retime,
        SMOKEWALK_OT_free_loop,
        SMOKEWALK_OT_keep_as_guide,
        SMOKEWALK_OT_export_job,
        SMOKEWALK_OT_link_cache,
    )
)
