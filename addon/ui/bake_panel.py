"""The parts of a domain's panels that bake: estimates, buttons, progress and messages."""

import bpy

from ..bake.base_job import Job
from ..bake.estimates import estimates
from ..cache import folders
from ..cache.derived import KINDS, Kind
from ..cache.status import Status
from ..display.paths import shows_derived
from ..display.volume import frames_of, volume_of
from ..formatting import format_frames
from ..scene.simulations import history_dependent_objects
from .layout import draw_message
from .messages import known_status

_MOST_WARNINGS = 5


def draw_bake(layout: bpy.types.UILayout, context: bpy.types.Context) -> None:
    """Draw the estimates, buttons and messages of the active domain's bake."""
    domain, known = context.object, known_status(context, context.object)
    settings = domain.smokewalk.domain
    job = _job_of(domain)
    _draw_estimates(layout, (job and job.usage()) or estimates(context, domain, None)[0])
    if job is not None:
        _draw_progress(layout, job)
        if job.device:
            draw_message(layout, f"Baking on {job.device}", "SYSTEM")
        if job.operator not in KINDS and (dependent := history_dependent_objects(context.scene)):
            text = f'The timeline follows the bake, or "{dependent[0].name}" would simulate wrongly'
            draw_message(layout, text, "TIME")
        _draw_warnings(layout, job.warnings)
        return
    _draw_buttons(layout, domain, known)
    if known.linked_from:
        draw_message(layout, f"Linked from {known.linked_from}", "LINKED")
    if known.baked_on:
        draw_message(layout, f"Baked on {known.baked_on}", "SYSTEM")
    if settings.error:
        draw_message(layout, settings.error, "CANCEL")
    if known.change:
        advice = "Resume keeps the frames that this does not affect"
        draw_message(layout, f"Out of date: {known.change}. {advice}", "FILE_REFRESH")
    for problem in known.notes:
        draw_message(layout, problem, "ERROR")
    _draw_warnings(layout, settings.warnings.splitlines())
    for hint in _hints(domain):
        draw_message(layout, hint, "INFO")


def draw_upres(layout: bpy.types.UILayout, context: bpy.types.Context) -> None:
    """Draw the buttons of the upres pass, or its progress."""
    domain, known = context.object, known_status(context, context.object)
    if (job := _job_of(domain)) is not None and job.operator == "upres":
        _draw_progress(layout, job)
        return
    row = layout.row(align=True)
    row.scale_y, row.enabled = 1.4, _is_baked(domain) and not known.linked_from
    row.operator("smokewalk.upres", text="Upres").domain = domain.name_full
    others = row.row(align=True)
    others.enabled = bool(known.upres)
    button = others.operator("smokewalk.upres", text="Resume")
    button.domain, button.resume = domain.name_full, True
    others.operator("smokewalk.free_upres", text="Free").domain = domain.name_full
    if known.linked_from:
        draw_message(layout, "Run smokewalk upres on a linked cache, and link the result", "INFO")
    elif known.upres or not _is_baked(domain):
        draw_message(layout, known.upres or "Bake first. Upres adds detail to a bake", "INFO")


def draw_embers(layout: bpy.types.UILayout, context: bpy.types.Context) -> None:
    """Draw the buttons of the embers, or their progress."""
    domain, known = context.object, known_status(context, context.object)
    if (job := _job_of(domain)) is not None and job.operator == "embers":
        _draw_progress(layout, job)
        return
    row = layout.row(align=True)
    row.scale_y, row.enabled = 1.4, _is_baked(domain) and not known.linked_from
    row.operator("smokewalk.embers").domain = domain.name_full
    free = row.row(align=True)
    free.enabled = bool(known.embers)
    free.operator("smokewalk.free_embers", text="Free").domain = domain.name_full
    if known.linked_from:
        draw_message(layout, "Run smokewalk embers on a linked cache, and link the result", "INFO")
    elif known.embers or not _is_baked(domain):
        draw_message(layout, known.embers or "Bake first. A bake carries the embers", "INFO")


def draw_derived(layout: bpy.types.UILayout, context: bpy.types.Context, kind: Kind) -> None:
    """Draw the buttons of the retime or the loop, or its progress."""
    domain, known = context.object, known_status(context, context.object)
    if (job := _job_of(domain)) is not None and job.operator == kind:
        _draw_progress(layout, job)
        return
    row, text = layout.row(align=True), known.derived.get(kind, "")
    row.scale_y, row.enabled = 1.4, _is_baked(domain) and not known.linked_from
    row.operator(f"smokewalk.{kind}").domain = domain.name_full
    free = row.row(align=True)
    free.enabled = bool(text)
    free.operator(f"smokewalk.free_{kind}", text="Free").domain = domain.name_full
    if known.linked_from:
        draw_message(layout, f"Run smokewalk {kind} on a linked cache, and link the result", "INFO")
    elif text or not _is_baked(domain):
        draw_message(layout, text or f"Bake first. A {kind} is made from a bake", "INFO")


def draw_keep_as_guide(layout: bpy.types.UILayout, context: bpy.types.Context) -> None:
    """Draw the button that makes the present bake guide the next one."""
    row = layout.row()
    row.enabled = _is_baked(context.object)
    row.operator("smokewalk.keep_as_guide", icon="PINNED").domain = context.object.name_full


def _job_of(domain: bpy.types.Object) -> Job | None:
    job = Job.running
    return job if job is not None and job.shot.domain_id == domain.session_uid else None


def _is_baked(domain: bpy.types.Object) -> bool:
    volume = volume_of(domain)
    return volume is not None and bool(volume.data.filepath)


def _draw_progress(layout: bpy.types.UILayout, job: Job) -> None:
    row = layout.row(align=True)
    row.scale_y = 1.4
    row.progress(text=job.status(with_usage=False).capitalize(), factor=job.fraction_done)
    row.operator("smokewalk.cancel", text="", icon="X")


def _draw_estimates(layout: bpy.types.UILayout, rows: dict[str, str]) -> None:
    column = layout.column(align=True)
    column.active, column.scale_y = False, 0.85
    for label, text in rows.items():
        split = column.split(factor=0.4)
        left = split.row()
        left.alignment = "RIGHT"
        left.label(text=label)
        split.label(text=text, translate=False)


def _draw_buttons(layout: bpy.types.UILayout, domain: bpy.types.Object, known: Status) -> None:
    settings, volume, is_baked = domain.smokewalk.domain, volume_of(domain), _is_baked(domain)
    row = layout.row(align=True)
    row.scale_y = 1.4
    row.operator("smokewalk.bake").domain = domain.name_full
    resume, free = row.row(align=True), row.row(align=True)
    resume.enabled = free.enabled = is_baked or known.can_resume
    button = resume.operator("smokewalk.bake", text="Resume")
    button.domain, button.resume = domain.name_full, True
    label = "Unlink" if known.linked_from else "Free Bake"
    free.operator("smokewalk.free", text=label).domain = domain.name_full
    text, share = "Not baked", 0.0
    if volume is not None and is_baked:
        frames = frames_of(volume)
        text = f"Baked: {format_frames(frames)}"
        share = len(frames) / max(1, len(frames), settings.frame_end - settings.frame_start + 1)
        if shows_derived(volume.data):
            text, share = f"Showing {format_frames(frames)}", 1.0
    layout.progress(text=text, factor=share)


def _draw_warnings(layout: bpy.types.UILayout, warnings: list[str]) -> None:
    for warning in warnings[:_MOST_WARNINGS]:
        draw_message(layout, warning, "ERROR")
    if len(warnings) > _MOST_WARNINGS:
        layout.label(text=f"And {len(warnings) - _MOST_WARNINGS} more: see the Info editor")


def _hints(domain: bpy.types.Object) -> list[str]:
    is_unsaved = not bpy.data.filepath and folders.is_relative(domain)
    return ["Bakes move beside the file when you save it"] if is_unsaved else []
