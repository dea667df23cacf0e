"""Baked frames, read by the OpenVDB that Blender ships, against the simulation's own arrays."""

import importlib

import numpy as np
import pytest

CUTOFF = 1e-6
VELOCITY_MARGIN = 3


@pytest.fixture
def sw(addon):
    return importlib.import_module("smokewalk")


def grown(mask):
    side = 2 * VELOCITY_MARGIN + 1
    windows = np.lib.stride_tricks.sliding_window_view(np.pad(mask, VELOCITY_MARGIN), [side] * 3)
    return windows.any(axis=(3, 4, 5))


@pytest.mark.parametrize(("precision", "dtype"), [("FULL", np.float32), ("HALF", np.float16)])
def test_a_frame_holds_the_simulations_voxels(sw, openvdb, tmp_path, precision, dtype):
    # No side is a whole number of leaves. Smoke sits in the far corner, and cold air elsewhere.
    domain = sw.Domain((1, 2, 3), (3.1, 4.7, 6.7), resolution=37, frame_end=3, precision=precision)
    ball = sw.Mesh.shape("sphere", radius=0.3)
    corner, inside = np.eye(4), np.eye(4)
    corner[:3, 3], inside[:3, 3] = (3, 4.6, 6.6), (1.7, 2.8, 3.9)
    frame = sw.Frame(
        emitters=[
            sw.Emitter("Smoke", ball, corner, temperature=0, velocity=(-1, 0, 0)),
            sw.Emitter("Cold", ball, inside, density=0, temperature=-2),
        ]
    )
    bake, simulation = sw.Bake(domain, tmp_path), sw.Simulation(domain)
    for _ in domain.frames:
        bake.submit(frame)
        simulation.step(frame)
    bake.wait()

    smoke, cold = np.abs(simulation.density) > CUTOFF, np.abs(simulation.temperature) > CUTOFF
    stored = {"density": smoke, "temperature": cold, "velocity": grown(smoke | cold)}
    grids, _ = openvdb.readAll(str(bake.frame_path(3)))
    assert sorted(grid.name for grid in grids) == sorted(stored)
    assert smoke[-1, -1, -1]
    for grid in grids:
        mask, expected = stored[grid.name], getattr(simulation, grid.name)
        assert 0 < grid.activeVoxelCount() == mask.sum() < mask.size / 2
        expected[~mask] = 0
        values = np.empty_like(expected)
        grid.copyToArray(values)
        np.testing.assert_array_equal(values, expected.astype(dtype))
        assert grid.transform.indexToWorld((0, 1, 2)) == pytest.approx((1.05, 2.15, 3.25), abs=1e-5)
