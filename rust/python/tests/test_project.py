"""`smokewalk.project` against known answers."""

import multiprocessing
import sys

import numpy as np
import pytest
import smokewalk as sw

N = 48
ORIGIN = np.array([-1.0, -1.0, -1.0])
H = 2 / N
RADIUS = 9 * H
STREAM = np.array([0.6, 0.0, -0.8])


def centres(shape=(N, N, N), origin=ORIGIN):
    return origin + (np.stack(np.indices(shape), axis=-1) + 0.5) * H


def solid(name, centre=(0, 0, 0), **sizes):
    mesh = sw.Mesh.shape(name, **sizes)
    return mesh.vertices + np.asarray(centre, dtype=float), mesh.triangles


def rms(vectors):
    return np.sqrt(np.mean(np.sum(vectors**2, axis=-1)))


def potential_flow(x):
    r = np.linalg.norm(x, axis=-1, keepdims=True)
    return STREAM + RADIUS**3 / (2 * r**3) * (STREAM - 3 * (x @ STREAM)[..., None] * x / r**2)


def bump_gradient(x, width=0.25):
    return -x / width**2 * np.exp(-np.sum(x**2, axis=-1, keepdims=True) / (2 * width**2))


def stream(shape=(N, N, N)):
    return np.broadcast_to(STREAM, (*shape, 3))


def test_a_stream_past_a_sphere_is_potential_flow():
    result = sw.project(stream(), ORIGIN, H, obstacles=[solid("sphere", radius=RADIUS)])
    x = centres()
    r = np.linalg.norm(x, axis=-1)
    near = (r > RADIUS + H) & (r < 2 * RADIUS)
    assert result.shape == (N, N, N, 3)
    assert rms(stream()[near] - potential_flow(x[near])) > 0.15
    assert rms(result[near] - potential_flow(x[near])) < 0.02
    assert not result[r < RADIUS - H].any()


def test_points_get_the_flow_at_their_own_places():
    directions = np.random.default_rng(1).normal(size=(200, 3))
    directions /= np.linalg.norm(directions, axis=-1, keepdims=True)
    outside, inside = directions * 1.4 * RADIUS, directions * 0.7 * RADIUS
    sphere = solid("sphere", radius=RADIUS)
    result = sw.project(stream(), ORIGIN, H, obstacles=[sphere], points=[*outside, *inside])
    assert result.shape == (400, 3)
    assert rms(result[:200] - potential_flow(outside)) < 0.02
    assert not result[200:].any()


@pytest.mark.parametrize(
    "obstacles",
    [
        [],
        [solid("sphere", (0.2, 0, 0.1), radius=0.3)],
        [solid("torus", (0, 0.1, 0), radius=0.35, tube_radius=0.15)],
        [solid("cup", (0.1, 0, 0), radius=0.35, height=0.6, wall=0.09)],
    ],
    ids=["nothing", "sphere", "torus", "cup"],
)
def test_a_gradient_projects_to_zero(obstacles):
    field = bump_gradient(centres())
    assert rms(sw.project(field, ORIGIN, H, obstacles=obstacles)) < 0.02 * rms(field)


def test_a_vortex_is_kept_and_a_gradient_is_taken_out_of_it():
    # Unequal sides and an off-centre vortex show any mix-up of the axes.
    x = centres((48, 52, 56))
    vortex = np.cross(bump_gradient(x - (0.0, 0.1, 0.2)), (0.3, 0.5, 0.8))
    assert rms(sw.project(vortex + bump_gradient(x), ORIGIN, H) - vortex) < 0.02 * rms(vortex)


def test_the_result_does_not_depend_on_the_place_or_the_form_of_the_input():
    field = np.random.default_rng(2).integers(-9, 9, size=(12, 10, 14, 3))
    vertices, triangles = solid("box", (0.25, 0.25, 0.25), size=0.125)
    plain = sw.project(field.astype(np.float32), (0, 0, 0), H, obstacles=[(vertices, triangles)])
    assert plain.dtype == np.float32
    assert np.abs(plain - field).max() > 1

    far = 2.0**24
    moved = ([vertices + far, triangles.tolist()] for _ in range(1))
    forms = [field.tolist(), np.asfortranarray(field.astype(">f8")), field[::-1].copy()[::-1]]
    np.testing.assert_array_equal(sw.project(field, [far] * 3, H, obstacles=moved), plain)
    for form in forms:
        result = sw.project(form, (0, 0, 0), H, obstacles=[(vertices, triangles)], device="cpu")
        np.testing.assert_array_equal(result, plain)


def test_no_points_give_no_rows():
    assert sw.project(stream((8, 8, 8)), ORIGIN, H, points=[]).shape == (0, 3)


def test_every_listed_device_can_be_asked_for():
    assert "cpu" in sw.devices()
    for device in sw.devices():
        result = sw.project(stream((8, 8, 8)), ORIGIN, H, device=device)
        np.testing.assert_allclose(result, stream((8, 8, 8)), atol=1e-4)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks by default")
def test_a_forked_child_can_project_after_its_parent():
    arguments = bump_gradient(centres()), ORIGIN, H
    expected = sw.project(*arguments)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        np.testing.assert_array_equal(pool.apply_async(sw.project, arguments).get(60), expected)


TRIANGLE = np.eye(3)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"velocity": np.zeros((8, 8, 2))}, r"shape \(nx, ny, nz, 3\), not \(8, 8, 2\)"),
        ({"velocity": np.zeros((8, 0, 8, 3))}, "the grid has"),
        ({"velocity": np.zeros((8, 8, 8, 3), complex)}, "real numbers"),
        ({"velocity": np.full((8, 8, 8, 3), np.nan)}, r"velocity\[0, 0, 0\] is not finite"),
        ({"origin": (0,)}, "origin must be three"),
        ({"origin": (0, 0)}, r"origin has 2 numbers: velocity must have the shape \(nx, ny, 2\)"),
        ({"obstacles": [(TRIANGLE, [[0, 1, 2]], (1, 0))]}, r"obstacles\[0\]: its velocity must"),
        ({"sinks": [((0, 0, 0), np.nan)]}, r"sinks\[0\] must be"),
        ({"sinks": [((0, 0), 1)]}, r"sinks\[0\]: position must be three"),
        ({"sampling": {"path": 3}}, 'unknown key "path" in sampling'),
        ({"sampling": {"shift": 3}}, "shift must be True or False"),
        ({"method": "pointwise", "obstacles": [(TRIANGLE, [[0, 1, 2]])]}, "use the cached method"),
        ({"voxel_size": 0}, "voxel_size"),
        ({"voxel_size": np.nan}, "voxel_size"),
        ({"obstacles": (TRIANGLE, [[0, 1, 2]])}, r"obstacles\[0\] must be a pair"),
        ({"obstacles": [(TRIANGLE, [[0, 1, 3]])]}, r"obstacles\[0\]: triangle 0 uses vertex 3"),
        ({"points": [1, 2, 3]}, r"points must have the shape \(n, 3\)"),
        ({"points": [[0, np.nan, 0]]}, "finite"),
        ({"method": "guess"}, 'method must be "CACHED"'),
        ({"device": "abacus"}, 'device must be .* not "abacus"'),
        ({"samples": 0}, "samples"),
        ({"seed": -1}, "seed"),
    ],
)
def test_bad_arguments_are_named(change, message):
    arguments = {"velocity": stream((8, 8, 8)), "origin": ORIGIN, "voxel_size": H} | change
    with pytest.raises(sw.InputError, match=message):
        sw.project(**arguments)
