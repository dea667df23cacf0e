"""The operators that make and delete bakes. Each calls a plain function, and reports."""

import sys
from collections.abc import Callable

import bpy
from bpy.app.handlers import persistent
from smokewalk import SmokewalkError

from . import status
from .cache import free_bake
from .capture import time_warning
from .display import Display
from .fingerprint import Fingerprint
from .folders import best_bake
from .job import BakeJob
from .kept_guide import keep_as_guide
from .layout import draw_message
from .on_domain import OnIdleDomain, refuse
from .outcome import Outcome
from .shot import Shot, find_domain
from .upres import free_upres
from .upres_job import UpresJob

_DIALOG_PIXELS = 420


class _RunsJob(OnIdleDomain):
    """What Bake and Upres share: a job that blocks a script, or runs behind the window."""

    resume: bpy.props.BoolProperty(  # type: ignore[valid-type]
        name="Resume", description="Keep the frames that are still valid", options={"SKIP_SAVE"}
    )

    def _run_in_background(self, context: bpy.types.Context, job: BakeJob) -> set[str]:
        self._job = job
        Display.open(context)
        context.window_manager.modal_handler_add(self)
        return {"RUNNING_MODAL"}

    def modal(self, _context: bpy.types.Context, event: bpy.types.Event) -> set[str]:
        job = self._job
        if event.type == "ESC" and event.value == "PRESS":
            job.cancel()
            return {"RUNNING_MODAL"}
        if event.type != "TIMER" or bpy.app.is_job_running("RENDER"):
            return {"PASS_THROUGH"}  # Changing the frame under a render can crash Blender.
        if job.has_ended:
            _stop_bake()
            return self._report(job.close())
        try:
            job.tick()
        except BaseException:
            _stop_bake()  # Blender drops an operator that raises, which would strand the job.
            raise
        Display.show(f"{'Upres' if job.is_upres else 'Baking smoke'}: {job.status()}. Esc cancels")
        return {"PASS_THROUGH"}

    def cancel(self, _context: bpy.types.Context) -> None:
        _stop_bake()

    def _report(self: bpy.types.Operator, outcome: Outcome) -> set[str]:
        for warning in outcome.warnings:
            self.report({"WARNING"}, warning)
        if outcome.error or not outcome.warnings:  # The status bar shows only the last report.
            self.report({"ERROR" if outcome.error else "INFO"}, outcome.summary())
        return {"FINISHED" if outcome.frames_done else "CANCELLED"}


class SMOKEWALK_OT_bake(_RunsJob, bpy.types.Operator):
    """Simulate the smoke, and write its frames to the cache folder"""

    bl_idname = "smokewalk.bake"
    bl_label = "Bake"

    confirmed: bpy.props.BoolProperty(  # type: ignore[valid-type]
        description="Start a pointwise bake without asking", options={"HIDDEN", "SKIP_SAVE"}
    )

    @classmethod
    def description(cls, _context: bpy.types.Context, properties: bpy.types.Operator) -> str:
        if properties.resume:
            return "Keep the frames that no edit has changed, and bake the rest"
        return "Simulate the smoke from its first frame, and write it to the cache folder"

    def execute(self, context: bpy.types.Context) -> set[str]:
        try:
            domain = find_domain(context, self.domain)
            if warning := time_warning(context, domain):
                # Blender would hold a report back until the bake is over.
                print(f"smokewalk: warning: {warning}", file=sys.stderr, flush=True)
            job = BakeJob(context, domain, resume=self.resume)
        except SmokewalkError as error:
            return refuse(self, error)
        return self._report(job.run())

    def invoke(self, context: bpy.types.Context, _event: bpy.types.Event) -> set[str]:
        try:
            domain = find_domain(context, self.domain)
            if not self.confirmed and (warning := time_warning(context, domain)):
                bpy.ops.smokewalk.confirm_bake(
                    "INVOKE_DEFAULT", domain=domain.name, resume=self.resume, warning=warning
                )
                return {"CANCELLED"}
            job = BakeJob(context, domain, resume=self.resume)
        except SmokewalkError as error:
            return refuse(self, error)
        return self._run_in_background(context, job)


class SMOKEWALK_OT_upres(_RunsJob, bpy.types.Operator):
    """Add fine detail to the finished bake, at a higher resolution. The bake stays as it is"""

    bl_idname = "smokewalk.upres"
    bl_label = "Upres"

    def execute(self, context: bpy.types.Context) -> set[str]:
        job = self._start(context)
        return {"CANCELLED"} if job is None else self._report(job.run())

    def invoke(self, context: bpy.types.Context, _event: bpy.types.Event) -> set[str]:
        job = self._start(context)
        return {"CANCELLED"} if job is None else self._run_in_background(context, job)

    def _start(self, context: bpy.types.Context) -> BakeJob | None:
        try:
            return UpresJob(context, find_domain(context, self.domain), resume=self.resume)
        except SmokewalkError as error:
            refuse(self, error)
            return None


class SMOKEWALK_OT_confirm_bake(OnIdleDomain, bpy.types.Operator):
    """Ask before a bake that will be slow"""

    bl_idname = "smokewalk.confirm_bake"
    bl_label = "Bake with the Pointwise Method?"
    bl_options = {"INTERNAL"}  # noqa: RUF012

    resume: bpy.props.BoolProperty()  # type: ignore[valid-type]
    warning: bpy.props.StringProperty()  # type: ignore[valid-type]

    def invoke(self, context: bpy.types.Context, _event: bpy.types.Event) -> set[str]:
        manager = context.window_manager
        return set(manager.invoke_props_dialog(self, width=_DIALOG_PIXELS, confirm_text="Bake"))

    def draw(self, _context: bpy.types.Context) -> None:
        draw_message(self.layout, self.warning, "ERROR", _DIALOG_PIXELS)

    def execute(self, _context: bpy.types.Context) -> set[str]:
        try:
            bpy.ops.smokewalk.bake(
                "INVOKE_DEFAULT", True, domain=self.domain, resume=self.resume, confirmed=True
            )
        except RuntimeError as error:  # which is how Blender passes on an operator's report
            self.report({"ERROR"}, str(error).removeprefix("Error: ").strip())
        return {"FINISHED"}


class SMOKEWALK_OT_cancel(bpy.types.Operator):
    """Stop the bake, and keep the frames that are finished"""

    bl_idname = "smokewalk.cancel"
    bl_label = "Cancel Bake"

    @classmethod
    def poll(cls, _context: bpy.types.Context) -> bool:
        cls.poll_message_set("No bake is running")
        return BakeJob.running is not None

    def execute(self, _context: bpy.types.Context) -> set[str]:
        if BakeJob.running is not None:
            BakeJob.running.cancel()
        return {"FINISHED"}


class SMOKEWALK_OT_free(OnIdleDomain, bpy.types.Operator):
    """Delete the baked frames and their upres from disk. The volume keeps its material"""

    bl_idname = "smokewalk.free"
    bl_label = "Free Bake"

    def execute(self, context: bpy.types.Context) -> set[str]:
        def free(domain: bpy.types.Object) -> str:
            return free_bake(domain, best_bake(domain, Fingerprint.of(Shot.of(context, domain))))

        return _change_files(self, context, free)


class SMOKEWALK_OT_free_upres(OnIdleDomain, bpy.types.Operator):
    """Delete the frames of the upres from disk, and show the bake itself"""

    bl_idname = "smokewalk.free_upres"
    bl_label = "Free Upres"

    def execute(self, context: bpy.types.Context) -> set[str]:
        return _change_files(self, context, free_upres)


class SMOKEWALK_OT_keep_as_guide(OnIdleDomain, bpy.types.Operator):
    """Keep this bake, and have later bakes follow its motion at any resolution"""

    bl_idname = "smokewalk.keep_as_guide"
    bl_label = "Keep as Guide"

    def execute(self, context: bpy.types.Context) -> set[str]:
        return _change_files(
            self, context, lambda domain: f"Later bakes follow the one in {keep_as_guide(domain)}"
        )


def _change_files(
    operator: bpy.types.Operator,
    context: bpy.types.Context,
    change: Callable[[bpy.types.Object], str],
) -> set[str]:
    try:
        outcome = change(find_domain(context, operator.domain))
    except SmokewalkError as error:
        return refuse(operator, error)
    status.forget()
    operator.report({"INFO"}, outcome)
    return {"FINISHED"}


@persistent
def _stop_bake(*_handler_arguments: object) -> None:
    if BakeJob.running is not None:
        BakeJob.running.close()
    Display.close()


_register_classes, _unregister_classes = bpy.utils.register_classes_factory(
    (
        SMOKEWALK_OT_bake,
        SMOKEWALK_OT_confirm_bake,
        SMOKEWALK_OT_cancel,
        SMOKEWALK_OT_free,
        SMOKEWALK_OT_upres,
        SMOKEWALK_OT_free_upres,
        SMOKEWALK_OT_keep_as_guide,
    )
)


def register() -> None:
    """Add the operators, and stop a bake before a file is loaded."""
    _register_classes()
    bpy.app.handlers.load_pre.append(_stop_bake)


def unregister() -> None:
    """Stop any bake, and remove the operators."""
    _stop_bake()
    bpy.app.handlers.load_pre.remove(_stop_bake)
    _unregister_classes()
