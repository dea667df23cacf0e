"""Cycles blends each voxel's colour with the next one's, also at the edge of the smoke."""

import bpy
import numpy as np
import pytest
from staging import add_domain, add_marker, bake
from test_render import render


def test_coloured_smoke_has_no_dark_rim(scene, tmp_path):
    domain, puff = add_domain(frame_end=1), add_marker((0, 0, 0), radius=0.2, density=3)
    puff.hide_render = True
    bpy.ops.object.light_add(type="SUN")
    scene.view_settings.view_transform = "Standard"
    if bpy.app.version >= (5, 0):
        scene.cycles.volume_biased = True  # The default takes 10 s to prepare a volume.
    light = []
    for color in ((1, 1, 1), (1, 1, 0)):
        puff.smokewalk.emitter.color = color
        bake(domain)
        render(scene, 1, tmp_path, samples=256)
        image = bpy.data.images.load(scene.render.filepath)
        pixels = np.array(image.pixels).reshape(-1, 4)
        light.append(pixels[:, 3] @ pixels[:, :3])
        bpy.data.images.remove(image)
    white, yellow = light
    assert yellow[0] == pytest.approx(white[0], rel=0.02)
    assert yellow[2] < 0.2 * white[2]
