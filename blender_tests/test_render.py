"""Small Cycles renders."""

import math

import bpy
import numpy as np
import pytest
from staging import add_domain, add_emitter, add_marker, bake

PIXELS = 32
VIEW = 2.0  # metres across


def render(scene, frame, path, samples=32):
    """Return the opacity seen along +Y, indexed [z, x]."""
    if scene.camera is None:
        scene.world = bpy.data.worlds.new("World")  # Without one, Cycles 5 renders no volumes.
        bpy.ops.object.camera_add(location=(0, -10, 0), rotation=(math.pi / 2, 0, 0))
        scene.camera = bpy.context.object
        scene.camera.data.type, scene.camera.data.ortho_scale = "ORTHO", VIEW
    scene.render.engine, scene.render.film_transparent = "CYCLES", True
    scene.render.resolution_x = scene.render.resolution_y = PIXELS
    scene.cycles.samples, scene.cycles.use_denoising = samples, False
    scene.cycles.max_bounces = 0
    scene.render.filepath = str(path / "render.png")
    scene.frame_set(frame)
    bpy.ops.render.render(write_still=True)
    image = bpy.data.images.load(scene.render.filepath)
    opacity = np.array(image.pixels).reshape(PIXELS, PIXELS, 4)[..., 3]
    bpy.data.images.remove(image)
    return opacity


def moments(opacity):
    """Return the centre and the variance of an image, each as (x, z), in metres."""
    places = ((np.arange(PIXELS) + 0.5) / PIXELS - 0.5) * VIEW
    profiles = np.array([opacity.sum(axis=0), opacity.sum(axis=1)]) / opacity.sum()
    centre = profiles @ places
    return centre, profiles @ places**2 - centre**2


def test_a_plume_renders_with_nothing_set_but_roles(scene, tmp_path):
    domain = add_domain(frame_end=30)
    add_emitter((0, 0, -0.6))
    bake(domain)
    opacity = render(scene, 30, tmp_path)
    assert opacity[14:18].max() > 0.3  # smoke, well above the emitter
    assert opacity[:, :2].max() == 0  # and no sign of the domain's cube


@pytest.mark.parametrize("scale", [(1, 1, 1), (-1.3, 1, 1.1)])
def test_the_smoke_is_as_opaque_as_its_density_and_where_it_was_put(scene, tmp_path, scale):
    domain = add_domain(frame_end=1)
    domain.scale, domain.rotation_euler = scale, (0.2, 0.4, 0.1)
    add_marker((0.4, 0, -0.25), radius=0.25, density=0.4).hide_render = True
    bake(domain)
    opacity = render(scene, 1, tmp_path)
    assert moments(opacity)[0] == pytest.approx([0.4, -0.25], abs=0.02)
    material_density = 10 / (2 * abs(scale[0]))
    through_the_middle = 1 - math.exp(-material_density * 0.4 * 0.5)  # smoke density, metres
    assert opacity[11:13, 21:23].mean() == pytest.approx(through_the_middle, abs=0.1)


@pytest.mark.parametrize("scale", [(1, 1, 1), (-1.3, 1, 1.1)])
def test_motion_blur_is_as_long_as_the_smokes_travel(scene, tmp_path, scale):
    if bpy.app.version >= (5, 0):
        scene.cycles.volume_biased = True  # The default takes 10 s to prepare a blurred volume.
    speed, shutter = 3.0, 2.0
    domain = add_domain(frame_end=2, wind=(speed, 0, 0))
    domain.scale, domain.rotation_euler = scale, (0, 0.7, 0)
    add_marker((-0.2, 0, 0), mode="ONCE", density=0.2).hide_render = True
    bake(domain)
    sharp = moments(render(scene, 2, tmp_path, samples=256))[1]
    scene.render.use_motion_blur, scene.render.motion_blur_shutter = True, shutter
    added = moments(render(scene, 2, tmp_path, samples=256))[1] - sharp
    streak = speed * shutter / scene.render.fps  # An even streak adds its length² / 12.
    assert math.sqrt(12 * added[0]) == pytest.approx(streak, rel=0.15)
    assert abs(added[1]) < 0.25 * added[0]
