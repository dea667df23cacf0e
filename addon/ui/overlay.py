"""Draws one voxel of each selected domain with its size, and the region that was simulated."""

import itertools
from collections.abc import Iterator
from contextlib import suppress

import blf
import bpy
import gpu
import numpy as np
from bpy_extras.view3d_utils import location_3d_to_region_2d
from gpu_extras.batch import batch_for_shader
from smokewalk import InputError

from ..capture.frames import solver_domain
from ..display.alignment import world_from_solver
from ..display.regions import shown_regions
from ..display.volume import volume_of
from ..formatting import format_length
from ..scene.arrays import Array
from ..scene.domain_space import DomainSpace
from ..scene.shot import metres_per_unit

_CORNERS = np.array(list(itertools.product((0, 1), repeat=3)))
_EDGES = [(a, b) for a, b in itertools.combinations(range(8), 2) if (a ^ b).bit_count() == 1]
_COLOR = (0.35, 0.8, 1.0, 1.0)
_REGION_COLOR = (0.35, 0.8, 1.0, 0.35)
_FONT, _FONT_POINTS = 0, 11

_handlers: list[object] = []


def voxel(domain: bpy.types.Object, scene: bpy.types.Scene) -> tuple[Array, float]:
    """Return the world corners of the voxel at the low corner, and its side in metres."""
    space = DomainSpace(domain, metres_per_unit(scene))
    grid = solver_domain(domain, space)
    to_world = np.linalg.inv(space.from_world(domain))
    corners = np.array(grid.origin) + grid.voxel_size * _CORNERS
    return corners @ to_world[:3, :3].T + to_world[:3, 3], grid.voxel_size


def region(domain: bpy.types.Object, depsgraph: bpy.types.Depsgraph) -> Array:
    """Return the world corners of the boxes simulated in the shown frame, with shape (n, 8, 3)."""
    if (volume := volume_of(domain)) is None:
        return np.empty((0, 8, 3))
    boxes, to_world = shown_regions(volume, depsgraph), world_from_solver(volume)
    corners = np.where(_CORNERS, boxes[:, None, 1], boxes[:, None, 0])
    placed: Array = corners @ to_world[:3, :3].T + to_world[:3, 3]
    return placed


def _selected_domains(context: bpy.types.Context) -> list[bpy.types.Object]:
    shown = context.selected_objects if context.space_data.overlay.show_overlays else []
    return [obj for obj in shown if obj.smokewalk.role == "DOMAIN"]


def _shown_voxels(context: bpy.types.Context) -> Iterator[tuple[Array, float]]:
    for domain in _selected_domains(context):
        if domain.smokewalk.domain.show_voxel:
            with suppress(InputError):  # The panel says what is wrong.
                yield voxel(domain, context.scene)


def _draw_cubes() -> None:
    context = bpy.context
    for domain in _selected_domains(context):
        if domain.smokewalk.domain.show_region:
            _draw_boxes(region(domain, context.view_layer.depsgraph), 1.0, _REGION_COLOR)
    for corners, _size in _shown_voxels(context):
        _draw_boxes(corners[None], 1.5, _COLOR)


def _draw_boxes(corners: Array, width: float, color: tuple[float, ...]) -> None:
    if not len(corners):
        return
    shader = gpu.shader.from_builtin("POLYLINE_UNIFORM_COLOR")
    shader.uniform_float("viewportSize", gpu.state.viewport_get()[2:])
    shader.uniform_float("lineWidth", width * bpy.context.preferences.system.ui_scale)
    shader.uniform_float("color", color)
    gpu.state.blend_set("ALPHA")
    ends = corners[:, _EDGES].reshape(-1, 3)
    batch_for_shader(shader, "LINES", {"pos": ends.tolist()}).draw(shader)
    gpu.state.blend_set("NONE")


def _draw_sizes() -> None:
    context = bpy.context
    points = _FONT_POINTS * context.preferences.system.ui_scale
    for corners, size in _shown_voxels(context):
        places = [location_3d_to_region_2d(context.region, context.region_data, c) for c in corners]
        if None in places:  # The voxel is behind the viewpoint.
            continue
        text, (x, y) = f"Voxel {format_length(size)}", np.array(places).T
        blf.size(_FONT, points)
        blf.color(_FONT, *_COLOR)
        blf.position(_FONT, x.min() - blf.dimensions(_FONT, text)[0] - points / 2, y.min(), 0)
        blf.enable(_FONT, blf.SHADOW)
        blf.shadow(_FONT, 5, 0, 0, 0, 1)
        blf.draw(_FONT, text)
        blf.disable(_FONT, blf.SHADOW)


def register() -> None:
    """Draw in every 3D Viewport."""
    for draw, stage in ((_draw_cubes, "POST_VIEW"), (_draw_sizes, "POST_PIXEL")):
        _handlers.append(bpy.types.SpaceView3D.draw_handler_add(draw, (), "WINDOW", stage))


def unregister() -> None:
    while _handlers:
        bpy.types.SpaceView3D.draw_handler_remove(_handlers.pop(), "WINDOW")
