"""The smoke is where and when the scene says, whatever the domain's pose and the scene's units."""

import bpy
import numpy as np
import pytest
from mathutils import Euler, Matrix, Vector
from staging import VOXEL, add_domain, add_emitter, add_marker, bake, key, mark, smoke

TURN = Euler((0.5, -0.9, 2.0))
POSES = {
    "moved": Matrix.Translation((300, -20, 7)),
    "rotated": Matrix.LocRotScale(None, TURN, None),
    "scaled": Matrix.LocRotScale(None, None, (1.5, 0.9, 1.2)),
    "mirrored": Matrix.LocRotScale(None, None, (-1, 1, 1)),
    "all": Matrix.LocRotScale((3, 2, -1), TURN, (1.5, -0.9, 1.2)),
}


@pytest.mark.parametrize("pose", POSES)
def test_smoke_lines_up_with_its_emitter(scene, pose):
    domain = add_domain(resolution=48, frame_end=1)
    domain.matrix_world = POSES[pose]
    place = POSES[pose] @ Vector((0.5, -0.3, 0.2))
    add_marker(place, radius=0.25)
    bake(domain)
    cloud = smoke(domain, 1)
    assert cloud.centre == pytest.approx(place, abs=0.3 * VOXEL)
    assert cloud.high - cloud.low == pytest.approx([0.5] * 3, abs=VOXEL)


def test_a_domain_may_be_sheared_by_a_parent_and_far_from_its_origin(scene):
    bpy.ops.object.empty_add()
    parent = bpy.context.object
    parent.scale = (1.5, 1, 0.8)
    domain = add_domain(resolution=56, frame_end=1)
    domain.data.transform(Matrix.Translation((4, 0, 0)))
    domain.parent, domain.rotation_euler = parent, TURN
    bpy.context.view_layer.update()
    place = domain.matrix_world @ Vector((4.4, 0.3, -0.2))
    add_marker(place, radius=0.25)
    bake(domain)
    assert smoke(domain, 1).centre == pytest.approx(place, abs=0.5 * VOXEL)


def test_an_empty_can_be_the_domain(scene):
    bpy.ops.object.empty_add(type="CUBE", radius=0.5, location=(1, 0, 0))
    domain = mark(bpy.context.object, "DOMAIN", resolution=16, frame_end=1)
    add_marker((1.5, 0, 0), radius=0.3)
    bake(domain)
    cloud = smoke(domain, 1)
    assert (cloud.low[0], cloud.high[0]) == pytest.approx((1.2, 1.5), abs=VOXEL)


def test_a_moving_domain_carries_its_smoke_and_stays_lined_up(scene):
    domain = add_domain(frame_end=5)
    key(domain, "location", {1: (0, 0, 0), 5: (0.6, 0, 0)})
    add_marker()
    bake(domain)
    cloud = smoke(domain, 5, density=0.3)
    assert (cloud.low[0], cloud.high[0]) == pytest.approx((-0.2, 0.8), abs=1.5 * VOXEL)


@pytest.mark.parametrize("first", [1, 0, -7, -2, 9998, 100_001])
def test_frames_line_up_on_any_range(scene, first):
    domain = add_domain(frame_start=first, frame_end=first + 3)
    key(add_marker().smokewalk.emitter, "enabled", {first: False, first + 2: True})
    bake(domain)
    shown = [not smoke(domain, first + step).is_empty for step in range(-1, 5)]
    assert shown == [False, False, False, True, True, False]


@pytest.mark.parametrize("pose", ["rotated", "all"])
@pytest.mark.parametrize("cause", ["buoyancy", "wind", "velocity"])
def test_directions_are_the_worlds(scene, pose, cause):
    domain = add_domain(frame_end=12)
    domain.matrix_world = POSES[pose]
    place = POSES[pose].translation
    marker = add_marker(place, mode="ONCE" if cause == "wind" else "INFLOW")
    if cause == "buoyancy":
        marker.smokewalk.emitter.temperature, direction = 2, (0, 0, 1)
    elif cause == "wind":
        domain.smokewalk.domain.wind = direction = (1, 0, 0)
    else:
        marker.smokewalk.emitter.velocity = direction = (0, -1, 0)
    bake(domain)
    drift = smoke(domain, 12, density=0.3).centre - place
    assert np.linalg.norm(drift) > VOXEL
    assert drift @ direction / np.linalg.norm(drift) > 0.95


@pytest.mark.parametrize(("fps", "base"), [(24, 1), (60, 1), (30, 2.5)])
def test_wind_covers_its_distance_at_any_frame_rate(scene, fps, base):
    scene.render.fps, scene.render.fps_base = fps, base
    domain = add_domain(frame_end=7, wind=(2, 0, 0))
    add_marker((-0.6, 0, 0), mode="ONCE")
    bake(domain)
    travel = smoke(domain, 7).centre[0] - smoke(domain, 1).centre[0]
    assert travel == pytest.approx(2 * 6 * base / fps, abs=0.5 * VOXEL)


def test_smoke_rises_against_the_scenes_gravity(scene):
    domain = add_domain(frame_end=12)
    add_emitter(swirl=0, mode="ONCE")
    scene.gravity = (9.81, 0, 0)
    bake(domain)
    drift = smoke(domain, 12, density=0.3).centre
    assert drift[0] < -VOXEL
    assert drift[1:] == pytest.approx([0, 0], abs=0.3 * VOXEL)
    scene.use_gravity = False
    bake(domain)
    assert smoke(domain, 12).centre == pytest.approx([0, 0, 0], abs=0.3 * VOXEL)


def test_a_scene_in_centimetres_gives_the_same_smoke(scene):
    domain = add_domain(frame_end=12, wind=(0.5, 0, 0))
    emitter = add_emitter((0, 0, -0.5), swirl=0)
    bake(domain)
    in_metres = smoke(domain, 12, density=0.1)
    scene.unit_settings.scale_length = 0.01
    scene.gravity *= 100  # which the Scene tab now shows as 9.81 m/s² again
    for obj in (domain, emitter):
        obj.matrix_world = Matrix.Scale(100, 4) @ obj.matrix_world
    bake(domain)
    in_centimetres = smoke(domain, 12, density=0.1)
    assert in_centimetres.low / 100 == pytest.approx(in_metres.low, abs=0.1 * VOXEL)
    assert in_centimetres.high / 100 == pytest.approx(in_metres.high, abs=0.1 * VOXEL)


def test_closed_sides_are_the_domains_own_even_when_mirrored(scene):
    def smoke_is_left(side):
        closed = [index == side for index in range(6)]
        bake(mark(domain, "DOMAIN", closed_sides=closed))
        return not smoke(domain, 16, density=0.1).is_empty

    domain = add_domain(frame_end=16)
    domain.scale.z = -1
    add_marker((0, 0, 0.75), mode="ONCE", temperature=8)
    assert smoke_is_left(side=4)  # Its -Z side is now the ceiling.
    assert not smoke_is_left(side=5)


def test_keyframed_and_driven_settings_take_effect(scene):
    domain = add_domain(frame_end=12)
    key(domain.smokewalk.domain, "wind", {6: (0, 0, 0), 7: (0, 2, 0)})
    marker = add_marker()
    marker.smokewalk.emitter.driver_add("density").driver.expression = "frame == 3"
    bake(domain)
    assert smoke(domain, 2, density=0.01).is_empty
    assert smoke(domain, 6).centre == pytest.approx([0, 0, 0], abs=0.3 * VOXEL)
    travel = smoke(domain, 12).centre - smoke(domain, 7).centre
    assert travel == pytest.approx([0, 2 * 5 / 24, 0], abs=0.5 * VOXEL)
