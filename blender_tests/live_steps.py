"""The steps of window_steps.py that check what is drawn. Each goes on from the one before."""

from contextlib import contextmanager

import bpy
import gpu
import numpy as np
from bpy_extras.view3d_utils import location_3d_to_region_2d
from mathutils import Euler
from pointer import click_button, in_window, largest, move, screenshot, until, window
from staging import VOXEL, add_domain, add_emitter, bake, mark

IN_THE_PLUME, IN_THE_FLAME = (0, 0, 0.1), (0, 0, -0.5)


@contextmanager
def watching(point):
    """Yield a list that gains the frame, and the RGBA that was drawn over `point`, at each draw."""
    seen = []

    def look():
        context = bpy.context
        x, y = map(int, location_3d_to_region_2d(context.region, context.region_data, point))
        pixels = gpu.state.active_framebuffer_get().read_color(x, y, 2, 2, 4, 0, "FLOAT")
        seen.append((context.scene.frame_current, np.mean(pixels.to_list(), axis=(0, 1))))

    handler = bpy.types.SpaceView3D.draw_handler_add(look, (), "WINDOW", "POST_VIEW")
    try:
        yield seen
    finally:
        bpy.types.SpaceView3D.draw_handler_remove(handler, "WINDOW")


def drawn_over(point):
    with watching(point) as seen:
        largest("VIEW_3D")[0].tag_redraw()
        yield from until(lambda: seen)
    return seen[0][1]


def type_in_viewport(*keys):
    region = largest("VIEW_3D")[1]
    place = {"x": region.x + region.width // 2, "y": region.y + region.height // 2}
    yield from move(**place)
    for key, *text in map(str.split, keys):
        window().event_simulate(key, "PRESS", unicode="".join(text), **place)
        window().event_simulate(key, "RELEASE", **place)


def is_playing():
    return window().screen.is_animation_playing


def settings():
    return bpy.data.objects["Domain"].smokewalk.domain


def is_orange(color):
    return color[0] > 0.5 and color[0] > color[1] > color[2] and color[2] < 0.6 * color[0]


def live():
    """An artist presses Live, plays, and moves a see-through obstacle into the plume."""
    scene, space = bpy.context.scene, largest("VIEW_3D")[0].spaces.active
    with in_window():
        bpy.data.batch_remove([*bpy.data.objects, *bpy.data.volumes])
        add_emitter((0, 0, -0.5), 0.25, density=5, temperature=2)
        bpy.ops.mesh.primitive_cube_add(location=(2, 0, 0.1), scale=(0.5, 1.2, 0.3))
        block = mark(bpy.context.object, "OBSTACLE")
        domain = add_domain(frame_end=100_000)
    block.display_type, scene.frame_end = "WIRE", 100_000
    scene.frame_set(1)
    view = space.region_3d
    view.view_perspective, view.view_rotation = "ORTHO", Euler((np.pi / 2, 0, 0)).to_quaternion()
    view.view_location, view.view_distance = (0, 0, 0), 3
    space.overlay.show_ortho_grid = space.overlay.show_cursor = False
    space.overlay.show_floor = space.overlay.show_object_origins = False

    yield from click_button("smokewalk.live(domain=", 0.5)
    yield from until(lambda: settings().live)
    assert settings().live.status().startswith("Live: voxel ")
    domain.select_set(False)
    block.select_set(True)
    with watching(IN_THE_PLUME) as seen:
        yield from type_in_viewport("SPACE")
        yield from until(lambda: seen and seen[-1][1][3] > 0.9)
        yield from screenshot("live-1-plume")
        yield from type_in_viewport("G", "X", "MINUS -", "TWO 2")
        yield from until(lambda: abs(block.location.x) < 1e-3)
        yield from type_in_viewport("RET")
        yield from until(lambda: not window().modal_operators)
        moved_at = scene.frame_current
        yield from until(lambda: seen[-1][0] > moved_at + 6)
    yield from screenshot("live-2-blocked")
    yield from type_in_viewport("SPACE")
    yield from until(lambda: not is_playing())
    cleared_at = next(frame for frame, color in seen if frame >= moved_at and color[3] < 0.1)
    assert cleared_at <= moved_at + 3, (
        moved_at,
        [(frame, color[3]) for frame, color in seen[-12:]],
    )
    assert not settings().live.error
    assert not bpy.data.volumes

    bpy.context.view_layer.objects.active = domain
    yield from click_button("smokewalk.live(domain=", 0.5)
    assert settings().live is None
    assert (yield from drawn_over(IN_THE_FLAME))[3] < 0.01


def baked_flames():
    """Solid shading shows the flames of a bake, unless they are switched off."""
    bpy.data.objects.remove(bpy.data.objects["Cube"])
    mark(bpy.data.objects["Source"], "EMITTER", density=0, fuel=2).display_type = "BOUNDS"
    settings().frame_end = 8
    with in_window():
        bake(bpy.data.objects["Domain"])
    bpy.context.scene.frame_set(8)
    assert is_orange(color := (yield from drawn_over(IN_THE_FLAME))), color
    yield from screenshot("live-3-baked-flames")
    settings().show_flames = False
    assert (yield from drawn_over(IN_THE_FLAME))[3] < 0.01
    settings().show_flames = True


def live_over_a_bake():
    """The preview takes the place of the bake, with flames of its own, and then gives it back."""
    scene = bpy.context.scene
    mark(bpy.data.objects["Source"], "EMITTER").location.x = 0.6
    scene.frame_set(1)
    with in_window():
        bpy.ops.smokewalk.live(domain="Domain", voxel_size=VOXEL)
    for number in range(2, 9):
        scene.frame_set(number)
    settings().live.picture()
    assert is_orange(color := (yield from drawn_over((0.6, 0, -0.5)))), color
    assert (yield from drawn_over(IN_THE_FLAME))[3] < 0.01
    yield from screenshot("live-4-flames")
    with in_window():
        bpy.ops.smokewalk.live(action="STOP")
    assert is_orange(color := (yield from drawn_over(IN_THE_FLAME))), color
    scene.frame_end = 250
