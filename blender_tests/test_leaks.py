"""Blender's own meshes keep smoke in and lose none, on default settings, as the files show."""

import bpy
import numpy as np
import pytest
from staging import VOXEL, add_domain, add_emitter, bake, folder, frames_in, key, mark

CENTRES = (np.indices((32, 32, 32)).transpose(1, 2, 3, 0) + 0.5) * VOXEL - 1


def densities(openvdb, domain):
    bake(domain)
    for path in frames_in(folder(domain)):
        density = np.zeros((32, 32, 32), np.float32)
        openvdb.read(str(path), "density").copyToArray(density)
        yield density


@pytest.mark.parametrize("moving", [False, True])
def test_smoke_is_kept_round_suzanne(scene, openvdb, moving):
    domain = add_domain(frame_end=100, closed_sides=[True] * 6)
    add_emitter((0, 0, -0.65), 0.3, mode="ONCE")
    bpy.ops.mesh.primitive_monkey_add(size=0.9, location=(0, 0, 0.2))
    suzanne = mark(bpy.context.object, "OBSTACLE")
    if moving:
        key(suzanne, "rotation_euler", {1: (0, 0, 0), 100: (3, 0, 20)})
        key(suzanne, "location", {1: (0, 0, 0.2), 20: (0.3, 0, -0.3), 40: (-0.3, 0, 0.4)})
    frames = list(densities(openvdb, domain))
    amounts = np.array([density.sum() for density in frames])
    assert np.abs(amounts / amounts[0] - 1).max() < 0.01
    assert frames[-1][:, :, 16:].sum() > 0.5 * amounts[0]


def test_a_solidified_shell_carries_its_emitter_and_all_its_smoke(scene, openvdb):
    domain = add_domain(frame_end=24)
    bpy.ops.mesh.primitive_uv_sphere_add(radius=0.45)
    shell = mark(bpy.context.object, "OBSTACLE")
    shell.modifiers.new("Wall", "SOLIDIFY").thickness = VOXEL / 10
    key(shell, "location", {1: (-0.45, 0, 0), 6: (0.45, 0.1, 0.3), 24: (0, -0.3, -0.4)})
    add_emitter((0, 0, -0.25), 0.15).parent = shell
    amounts = []
    for frame, density in enumerate(densities(openvdb, domain), 1):
        scene.frame_set(frame)
        is_outside = np.linalg.norm(CENTRES - shell.location, axis=-1) > 0.45
        assert density[is_outside].sum() < 1e-4 * density.sum()
        amounts.append(density.sum())
    assert amounts[-1] == pytest.approx(24 * amounts[0], rel=0.01)
