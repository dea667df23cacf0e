"""The part of a domain's panel that bakes: estimates, buttons, progress and messages."""

import bpy
import numpy as np
from smokewalk import InputError

from . import folders, status
from .capture import gravity, solver_domain
from .job import BakeJob
from .layout import draw_message
from .shot import Shot, metres_per_unit
from .space import DomainSpace
from .status import Status
from .volume import volume_of
from .words import frame_span, size

_MOST_WARNINGS = 5


def draw_bake(layout: bpy.types.UILayout, context: bpy.types.Context) -> None:
    """Draw it for the active object."""
    domain, job = context.object, BakeJob.running
    settings = domain.smokewalk.domain
    is_baking = job is not None and job.shot.domain_id == domain.session_uid
    known = Status() if job is not None else status.latest(Shot.of(context, domain))
    problems = _draw_estimates(layout, context.scene, domain, known)
    if job is not None and is_baking:
        row = layout.row(align=True)
        row.scale_y = 1.4
        row.progress(text=job.status().capitalize(), factor=job.share_done)
        row.operator("smokewalk.cancel", text="", icon="X")
        if job.device:
            draw_message(layout, f"Baking on {job.device}", "SYSTEM")
        _draw_warnings(layout, job.warnings)
        return
    _draw_buttons(layout, domain, known)
    if known.baked_on:
        draw_message(layout, f"Baked on {known.baked_on}", "SYSTEM")
    if settings.error:
        draw_message(layout, settings.error, "CANCEL")
    if known.change:
        advice = "Resume keeps the frames that this does not affect"
        draw_message(layout, f"Out of date: {known.change}. {advice}", "FILE_REFRESH")
    for problem in (*problems, *known.notes):
        draw_message(layout, problem, "ERROR")
    _draw_warnings(layout, settings.warnings.splitlines())
    for hint in _hints(domain):
        draw_message(layout, hint, "INFO")


def estimates(
    scene: bpy.types.Scene, domain: bpy.types.Object, free_disk_bytes: int | None
) -> tuple[dict[str, str], list[str]]:
    """Return what a bake would take, by label, and what stands in its way."""
    try:
        grid = solver_domain(domain, DomainSpace(domain, metres_per_unit(scene)))
        strength = np.linalg.norm(gravity(scene))
    except InputError as error:
        return {}, [str(error)]
    needs, problems = grid.estimate(), []
    if needs.machine_memory_bytes is not None and needs.memory_bytes > needs.machine_memory_bytes:
        machine = size(needs.machine_memory_bytes)
        problems.append(f"This machine has only {machine} of memory. Lower the resolution")
    if free_disk_bytes is not None and needs.disk_bytes > free_disk_bytes:
        problems.append(f"The cache's disk has only {size(free_disk_bytes)} free")
    if strength and metres_per_unit(scene) != 1.0 and not np.isclose(strength, 9.81, rtol=0.1):
        problems.append(f"At this unit scale the scene's gravity is {strength:.3g} m/s²")
    rows = {
        "Voxels": " × ".join(map(str, grid.shape)),
        "Memory": size(needs.memory_bytes),
        "Disk": f"about {size(needs.disk_bytes)}",
        "": f"at most {size(needs.most_disk_bytes)}",
    }
    return rows, problems


def _draw_estimates(
    layout: bpy.types.UILayout, scene: bpy.types.Scene, domain: bpy.types.Object, known: Status
) -> list[str]:
    rows, problems = estimates(scene, domain, known.free_disk_bytes)
    column = layout.column(align=True)
    column.active, column.scale_y = False, 0.85
    for label, text in rows.items():
        split = column.split(factor=0.4)
        left = split.row()
        left.alignment = "RIGHT"
        left.label(text=label)
        split.label(text=text, translate=False)
    return problems


def _draw_buttons(layout: bpy.types.UILayout, domain: bpy.types.Object, known: Status) -> None:
    settings, volume = domain.smokewalk.domain, volume_of(domain)
    is_baked = volume is not None and bool(volume.data.filepath)
    row = layout.row(align=True)
    row.scale_y = 1.4
    row.operator("smokewalk.bake").domain = domain.name
    resume, free = row.row(align=True), row.row(align=True)
    resume.enabled = free.enabled = is_baked or known.can_resume
    button = resume.operator("smokewalk.bake", text="Resume")
    button.domain, button.resume = domain.name, True
    free.operator("smokewalk.free").domain = domain.name
    text, share = "Not baked", 0.0
    if volume is not None and is_baked:
        first, count = volume.data.frame_start, volume.data.frame_duration
        text = f"Baked: {frame_span(range(first, first + count))}"
        share = count / max(1, count, settings.frame_end - settings.frame_start + 1)
    layout.progress(text=text, factor=share)


def _draw_warnings(layout: bpy.types.UILayout, warnings: list[str]) -> None:
    for warning in warnings[:_MOST_WARNINGS]:
        draw_message(layout, warning, "ERROR")
    if len(warnings) > _MOST_WARNINGS:
        layout.label(text=f"And {len(warnings) - _MOST_WARNINGS} more: see the Info editor")


def _hints(domain: bpy.types.Object) -> list[str]:
    is_homeless = not bpy.data.filepath and folders.is_relative(domain)
    return ["Bakes move beside the file when you save it"] if is_homeless else []
