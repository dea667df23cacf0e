"""Both methods, in 2D and 3D, against known answers. The thorough tests of each are in Rust."""

import math

import numpy as np
import pytest
import shots
import smokewalk as sw

pytestmark = pytest.mark.parametrize("method", ["cached", "pointwise"])
both_spaces = pytest.mark.parametrize("axes", [2, 3])
RADIUS = 0.3


class Box:
    """A box with unequal sides, far from zero, and points round its middle."""

    def __init__(self, axes, method):
        self.axes, self.method = axes, method
        self.shape, self.size = ((100, 96), 1 / 48) if axes == 2 else ((50, 48, 52), 1 / 24)
        self.middle = np.array([40.0, -7.0, 3.0][:axes])
        self.origin = self.middle - np.array(self.shape) * self.size / 2
        indices = np.stack(np.indices(self.shape), axis=-1)
        self.centres = self.origin + (indices + 0.5) * self.size - self.middle
        directions = np.random.default_rng(1).normal(size=(12, axes))
        self.directions = directions / np.linalg.norm(directions, axis=-1, keepdims=True)

    def ball(self, radius=RADIUS):
        mesh = sw.Mesh.shape("circle" if self.axes == 2 else "sphere", radius=radius)
        return mesh.vertices + self.middle, mesh.elements

    def ask(self, function, field, *arguments, points, **options):
        options |= {"method": self.method, "samples": 4000, "return_error": True}
        points = points + self.middle
        return function(field, self.origin, self.size, *arguments, points=points, **options)

    def check(self, answer, expected, scale):
        """Allow 2% of `scale`, and four standard errors if they are small enough to mean much."""
        values, errors = answer
        assert values.shape == errors.shape == np.shape(expected)
        assert errors.max() < 0.15 * scale
        assert np.all(np.abs(values - expected) <= 0.02 * scale + 4 * errors)
        assert self.method == "pointwise" or not errors.any()


def dipole(x, velocity):
    """The flow round a ball that moves through still air."""
    axes, r = x.shape[-1], np.linalg.norm(x, axis=-1, keepdims=True)
    along = (x @ velocity)[:, None] * x / r**2
    return (RADIUS / r) ** axes / (axes - 1) * (axes * along - velocity)


@both_spaces
def test_a_stream_past_a_ball_and_a_moving_ball_give_potential_flow(axes, method):
    box = Box(axes, method)
    stream, x = np.array([0.6, -0.8, 0][:axes]), box.directions * 1.4 * RADIUS
    field = np.broadcast_to(stream, (*box.shape, axes))
    answer = box.ask(sw.project, field, points=x, obstacles=[box.ball()])
    box.check(answer, stream - dipole(x, stream), 1)
    assert answer[1].any() == (method == "pointwise")

    each = np.broadcast_to(stream, box.ball()[0].shape)
    for velocity in [stream, each]:
        points, moving = np.vstack([x, 0.1 * x]), [(*box.ball(), velocity)]
        answer = box.ask(sw.project, 0 * field, points=points, obstacles=moving)
        box.check(answer, np.vstack([dipole(x, stream), each[:12]]), 1)


@both_spaces
def test_a_point_or_mesh_sink_draws_its_strength(axes, method):
    box, r = Box(axes, method), 0.6
    speed = 3 / (2 * np.pi * r if axes == 2 else 4 * np.pi * r**2)
    vertices, elements = box.ball(0.2)
    for sink in [(box.middle, 3), (box.middle, 3, (vertices - box.middle, elements))]:
        answer = box.ask(sw.project, 0 * box.centres, points=r * box.directions, sinks=[sink])
        box.check(answer, -speed * box.directions, speed)


def test_a_stream_in_a_closed_room_comes_to_rest(method):
    box = Box(2, method)
    field, x = np.broadcast_to([1.0, 0], (*box.shape, 2)), 0.4 * box.directions
    box.check(box.ask(sw.project, field, points=x, enclosure=box.ball(0.8)), 0 * x, 1)


@both_spaces
def test_a_gaussian_widens_by_twice_nu_t(axes, method):
    def gaussian(x, variance):
        return np.exp(-np.sum(x**2, axis=-1) / (2 * variance)) * (0.03 / variance) ** (axes / 2)

    box = Box(axes, method)
    x, before = box.directions * np.linspace(0, 0.5, 12)[:, None], gaussian(box.centres, 0.03)
    after, weights = gaussian(x, 0.03 + 2 * 0.01), np.array([1, -0.5, 0.2][:axes])
    box.check(box.ask(sw.diffuse, before, 0.01, points=x), after, after.max())
    answer = box.ask(sw.diffuse, before[..., None] * weights, 0.01, points=x)
    box.check(answer, after[:, None] * weights, after.max())


def test_a_field_beside_a_wall_follows_the_error_function(method):
    box, nu_dt = Box(2, method), 0.005
    wall = sw.Mesh.shape("rectangle", size=(0.6, 1.6))
    obstacles = [(wall.vertices + box.middle - (0.3, 0), wall.elements)]
    x = np.array([[distance, 0] for distance in (-0.1, 0.03, 0.08, 0.15, 0.3)])
    share = np.array([math.erf(max(0, d) / (2 * math.sqrt(nu_dt))) for d in x[:, 0]])[:, None]
    field, walls = np.ones((*box.shape, 2)), np.array([0, 2])
    answer = box.ask(sw.diffuse, field, nu_dt, points=x, obstacles=obstacles, boundary_value=walls)
    box.check(answer, walls + share * (1 - walls), 1)


def test_a_whole_2d_field_keeps_its_shape_and_follows_the_seed(method):
    field = np.random.default_rng(3).normal(size=(9, 7, 2))
    for function, rest in [(sw.project, ()), (sw.diffuse, (0.5,))]:
        first, again, other = (
            function(field, (0, 0), 1, *rest, method=method, samples=16, seed=seed)
            for seed in (1, 1, 2)
        )
        assert (first.shape, first.dtype) == (field.shape, np.float32)
        assert np.array_equal(first, again)
        assert np.array_equal(first, other) == (method == "cached")


def test_a_2d_bake_has_y_up_in_memory_and_on_disk(method, tmp_path):
    settings = {"resolution": 20, "frame_end": 4, "precision": "FULL", "samples": 200}
    box = sw.Domain((0, 0), (2, 1.6), method=method, wind=(1, 0), **settings)
    assert (box.shape, box.settings["wind"]) == ((20, 16), (1, 0))
    assert box.origin == pytest.approx((0, 0), abs=1e-6)
    disc = sw.Mesh.shape("circle", radius=0.25)
    square = sw.Mesh.shape("outline", points=[[0, 0], [0.4, 0], [0.4, 0.2], [0, 0.2]])
    frame = sw.Frame(
        emitters=[sw.Emitter("puff", disc, shots.at(0.6, 0.5), mode="ONCE", temperature=2)],
        obstacles=[sw.Obstacle("block", square, shots.at(1.4, 1.2))],
    )
    np.testing.assert_allclose(frame.obstacles[0][0], square.vertices + np.array([1.4, 1.2]))
    assert np.argwhere(box.solid(frame)).tolist() == [
        [x, y] for x in range(14, 18) for y in (12, 13)
    ]

    job, simulation = shots.finish(sw.Bake(box, tmp_path), lambda _: frame), sw.Simulation(box)
    assert any("is slow" in text for text in job.progress().warnings) == (method == "pointwise")
    for _ in box.frames:
        simulation.step(frame)
    info, smoke = sw.inspect(job.folder), simulation.density > 0.5
    np.testing.assert_allclose(info.read(4), simulation.density, atol=1e-6)
    np.testing.assert_array_equal(info.read(4, "velocity")[smoke], simulation.velocity[smoke])
    right, up = simulation.velocity[smoke].mean(axis=0)
    assert right == pytest.approx(1, abs=0.15)
    # A disc gets half of its buoyancy, as it must push as much air aside: 9.81 / 2 for 4 frames.
    assert up == pytest.approx(9.81 / 2 * 4 / 24, rel=0.3)


def test_bad_arguments_of_diffuse_are_named(method):
    triangle = np.array([[1, 1], [3, 1], [1, 3]]), [[0, 1], [1, 2], [2, 0]]
    good = {"field": np.ones((8, 8)), "origin": (0, 0), "voxel_size": 1, "nu_dt": 1}
    for change, message in [
        ({"field": np.ones((8, 8, 3))}, r"shape \(nx, ny\) or \(nx, ny, 2\), not \(8, 8, 3\)"),
        ({"field": np.where(np.eye(8, k=3), np.inf, 0)}, r"field\[0, 3\] is not finite"),
        ({"nu_dt": -1}, "nu_dt"),
        ({"nu_dt": np.nan}, "nu_dt"),
        ({"boundary_value": (1, 2)}, "boundary_value must be"),
        ({"obstacles": [(triangle[0], [[0, 3]])]}, r"obstacles\[0\]: segment 0 uses vertex 3"),
        ({"obstacles": [(*triangle, (1, 0))]}, "give it as boundary_value"),
    ]:
        with pytest.raises(sw.InputError, match=message):
            sw.diffuse(**good | change, method=method, samples=8)
