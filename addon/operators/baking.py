"""The operators that start and cancel a bake, an upres, embers, a retime or a loop."""

import sys
from functools import partial
from typing import ClassVar

import bpy
from smokewalk import SmokewalkError

from ..bake import background
from ..bake.base_job import Job
from ..bake.derived_job import DerivedJob
from ..bake.embers_job import EmbersJob, follows_bake
from ..bake.job import BakeJob
from ..bake.result import BakeResult
from ..bake.upres_job import UpresJob
from ..cache.derived import Kind
from ..capture.frames import time_warning
from ..scene.shot import Shot, find_domain
from ..ui.layout import draw_message
from .base import DomainOperator, reports_errors

_DIALOG_PIXELS = 420
_EVENT_SECONDS = 0.01

_unannounced: list[BakeResult] = []
_event_timers: list[bpy.types.Timer] = []


class _JobOperator(DomainOperator):
    """A base for the operators whose job blocks a script or runs in the background.

    Such a job outlives the operator, which stays for one event only. It is run once more when the
    job ends, because only a running operator can report in the status bar and add an undo step.
    """

    announce: bpy.props.BoolProperty(  # type: ignore[valid-type]
        description="Only report how the background job ended", options={"HIDDEN", "SKIP_SAVE"}
    )

    def _start(self, context: bpy.types.Context) -> set[str]:
        raise NotImplementedError

    def _run_in_background(self, context: bpy.types.Context, job: Job) -> set[str]:
        background.start(job, partial(_announce, job.operator))
        return self._await_event(context, None)

    def invoke(self, context: bpy.types.Context, _event: bpy.types.Event) -> set[str]:
        if not self.announce:
            return self._start(context)
        return self._await_event(context, _unannounced.pop()) if _unannounced else {"CANCELLED"}

    def _await_event(self, context: bpy.types.Context, result: BakeResult | None) -> set[str]:
        manager, self._result = context.window_manager, result
        _event_timers.append(manager.event_timer_add(_EVENT_SECONDS, window=context.window))
        manager.modal_handler_add(self)
        return {"RUNNING_MODAL"}

    def modal(self, context: bpy.types.Context, _event: bpy.types.Event) -> set[str]:
        self.cancel(context)
        result = {"CANCELLED"} if self._result is None else self._report(self._result)
        return result | {"PASS_THROUGH"}

    def cancel(self, context: bpy.types.Context) -> None:
        if _event_timers:
            context.window_manager.event_timer_remove(_event_timers.pop())

    def _report(self: bpy.types.Operator, result: BakeResult) -> set[str]:
        for warning in result.warnings:
            self.report({"WARNING"}, warning)
        if result.error or not result.warnings:  # The status bar shows only the last report.
            self.report({"ERROR" if result.error else "INFO"}, result.summary())
        return {"FINISHED" if result.frames_done else "CANCELLED"}


class _SceneOperator(_JobOperator):
    """A base for Bake and Upres, which read the scene and can be resumed."""

    resume: bpy.props.BoolProperty(  # type: ignore[valid-type]
        name="Resume", description="Keep the frames that are still valid", options={"SKIP_SAVE"}
    )


class _DerivedOperator(_JobOperator):
    """A base for Retime and Loop."""

    kind: ClassVar[Kind]

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        return self._report(DerivedJob(context, find_domain(context, self.domain), self.kind).run())

    @reports_errors
    def _start(self, context: bpy.types.Context) -> set[str]:
        job = DerivedJob(context, find_domain(context, self.domain), self.kind)
        return self._run_in_background(context, job)


def _announce(operator: str, result: BakeResult) -> None:
    _unannounced[:] = [result]
    with bpy.context.temp_override(window=bpy.context.window_manager.windows[0]):
        getattr(bpy.ops.smokewalk, operator)("INVOKE_DEFAULT", True, announce=True)


def _after_bake(shot: Shot, result: BakeResult) -> None:
    """Go on to the embers in the background if the domain has them, and then report."""

    def after_embers(more: BakeResult) -> None:
        _announce("bake", result.followed_by(more))

    try:
        if not result.error and follows_bake(shot.domain, result):
            with bpy.context.temp_override(scene=shot.scene, view_layer=shot.view_layer):
                background.start(EmbersJob(bpy.context, shot.domain), after_embers)
            return
    except SmokewalkError as error:
        result.error = str(error)
    _announce("bake", result)


class SMOKEWALK_OT_bake(_SceneOperator, bpy.types.Operator):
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

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        domain = find_domain(context, self.domain)
        if warning := time_warning(context, domain):
            # Blender would hold a report back until the bake is over.
            print(f"smokewalk: warning: {warning}", file=sys.stderr, flush=True)
        result = BakeJob(context, domain, resume=self.resume).run()
        if not result.error and follows_bake(domain, result):
            try:
                result = result.followed_by(EmbersJob(context, domain).run())
            except SmokewalkError as error:
                result.error = str(error)
        return self._report(result)

    @reports_errors
    def _start(self, context: bpy.types.Context) -> set[str]:
        domain = find_domain(context, self.domain)
        if not self.confirmed and (warning := time_warning(context, domain)):
            bpy.ops.smokewalk.confirm_bake(
                "INVOKE_DEFAULT", domain=domain.name_full, resume=self.resume, warning=warning
            )
            return {"CANCELLED"}
        job = BakeJob(context, domain, resume=self.resume)
        background.start(job, partial(_after_bake, job.shot))
        return self._await_event(context, None)


class SMOKEWALK_OT_upres(_SceneOperator, bpy.types.Operator):
    """Add fine detail to the finished bake, at a higher resolution. The bake stays as it is"""

    bl_idname = "smokewalk.upres"
    bl_label = "Upres"

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        domain = find_domain(context, self.domain)
        return self._report(UpresJob(context, domain, resume=self.resume).run())

    @reports_errors
    def _start(self, context: bpy.types.Context) -> set[str]:
        domain = find_domain(context, self.domain)
        return self._run_in_background(context, UpresJob(context, domain, resume=self.resume))


class SMOKEWALK_OT_embers(_JobOperator, bpy.types.Operator):
    """Let the finished bake carry sparks or ash, as a point cloud. The bake stays as it is"""

    bl_idname = "smokewalk.embers"
    bl_label = "Make Embers"

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        return self._report(EmbersJob(context, find_domain(context, self.domain)).run())

    @reports_errors
    def _start(self, context: bpy.types.Context) -> set[str]:
        job = EmbersJob(context, find_domain(context, self.domain))
        return self._run_in_background(context, job)


class SMOKEWALK_OT_retime(_DerivedOperator, bpy.types.Operator):
    """Write the finished bake again at another speed. The bake stays as it is"""

    bl_idname = "smokewalk.retime"
    bl_label = "Retime"
    kind = "retime"


class SMOKEWALK_OT_loop(_DerivedOperator, bpy.types.Operator):
    """Write the finished bake again so that it repeats with no jump. The bake stays as it is"""

    bl_idname = "smokewalk.loop"
    bl_label = "Loop"
    kind = "loop"


class SMOKEWALK_OT_confirm_bake(DomainOperator, bpy.types.Operator):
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
        except RuntimeError as error:  # This is how Blender passes on an operator's report.
            self.report({"ERROR"}, str(error).removeprefix("Error: ").strip())
        return {"FINISHED"}


class SMOKEWALK_OT_cancel(bpy.types.Operator):
    """Stop the bake, and keep the frames that are finished"""

    bl_idname = "smokewalk.cancel"
    bl_label = "Cancel Bake"

    @classmethod
    def poll(cls, _context: bpy.types.Context) -> bool:
        cls.poll_message_set("No bake is running")
        return Job.running is not None

    def execute(self, _context: bpy.types.Context) -> set[str]:
        if Job.running is not None:
            Job.running.cancel()
        return {"FINISHED"}


register, _unregister_classes = bpy.utils.register_classes_factory(
    (
        SMOKEWALK_OT_bake,
        SMOKEWALK_OT_confirm_bake,
        SMOKEWALK_OT_cancel,
        SMOKEWALK_OT_upres,
        SMOKEWALK_OT_embers,
        SMOKEWALK_OT_retime,
        SMOKEWALK_OT_loop,
    )
)


def unregister() -> None:
    while _event_timers:
        bpy.context.window_manager.event_timer_remove(_event_timers.pop())
    _unregister_classes()
