"""Estimates the memory and the disk space that a bake needs."""

import bpy
import numpy as np
from smokewalk import Domain, Estimate, InputError

from ..capture.collection_filter import emitters_in, has_sinks
from ..capture.frames import solver_domain
from ..capture.gravity import gravity
from ..formatting import format_bytes, format_length
from ..scene.domain_space import DomainSpace
from ..scene.shot import metres_per_unit


def estimates(
    context: bpy.types.Context, domain: bpy.types.Object, free_disk_bytes: int | None
) -> tuple[dict[str, str], dict[str, str]]:
    """Return the estimates by their label, and any problems by the setting at fault."""
    scene = context.scene
    try:
        grid = solver_domain(domain, DomainSpace(domain, metres_per_unit(scene)))
        strength = np.linalg.norm(gravity(scene, domain))
    except InputError as error:
        named = (name for name in ("unbounded", "resolution") if name in str(error))
        return {}, {next(named, "frame_end"): str(error)}
    emitters = [obj.smokewalk.emitter for obj in emitters_in(context, domain)]
    has_fire = any(emitter.fuel for emitter in emitters)
    colors = [emitter.color for emitter in emitters]
    colors += [domain.smokewalk.domain.flame_smoke_color] * has_fire
    has_color = any(tuple(color) != (1, 1, 1) for color in colors)
    needs = grid.estimate(fire=has_fire, color=has_color, sinks=has_sinks(context, domain))
    is_unbounded = domain.smokewalk.domain.unbounded
    problems = {} if is_unbounded else _shortages(needs, free_disk_bytes)
    if strength and metres_per_unit(scene) != 1.0 and not np.isclose(strength, 9.81, rtol=0.1):
        problems[""] = f"At this unit scale the scene's gravity is {strength:.3g} m/s²"
    return _unbounded_rows(needs) if is_unbounded else _box_rows(grid, needs), problems


def _shortages(needs: Estimate, free_disk_bytes: int | None) -> dict[str, str]:
    problems = {}
    if needs.machine_memory_bytes is not None and needs.memory_bytes > needs.machine_memory_bytes:
        advice = (
            "The bake stops if the smoke outgrows it"
            if needs.follows_smoke
            else "Lower the resolution"
        )
        machine = format_bytes(needs.machine_memory_bytes)
        problems["resolution"] = f"This machine has only {machine} of memory. {advice}"
    if free_disk_bytes is not None and needs.disk_bytes > free_disk_bytes:
        problems["frame_end"] = f"The cache's disk has only {format_bytes(free_disk_bytes)} free"
    return problems


def _unbounded_rows(needs: Estimate) -> dict[str, str]:
    """The box is no limit, but its figure is a yardstick that changes with the voxel size."""
    return {
        "Memory": "grows with the smoke",
        "": f"{format_bytes(needs.memory_bytes)} for a full box",
    }


def _box_rows(grid: Domain, needs: Estimate) -> dict[str, str]:
    return {
        "Voxel Size": format_length(grid.voxel_size),
        **({"Estimate": "for the whole box"} if needs.follows_smoke else {}),
        "Voxels": " × ".join(map(str, grid.shape)),
        "Memory": format_bytes(needs.memory_bytes),
        "Disk": f"about {format_bytes(needs.disk_bytes)}",
        "": f"at most {format_bytes(needs.most_disk_bytes)}",
    }
