"""One bake guided by the cache of another."""

import numpy as np
import pytest
import smokewalk as sw
from shots import at, finish

JET = (0.6, 0.8)


def domain(resolution, left=-1):
    return sw.Domain((left, -1), (left + 2, 1), resolution=resolution, frame_start=5, frame_end=8)


def source(**settings):
    disc = sw.Mesh.shape("circle", radius=0.5)
    return sw.Emitter("jet", disc, at(0, 0), temperature=0, swirl=0, **settings)


@pytest.fixture
def guide(tmp_path):
    """A jet in the plane, in slow motion."""
    frame = sw.Frame(emitters=[source(velocity=JET)], time_scale=0.5)
    finish(sw.Bake(domain(16), tmp_path, new_folder=False), lambda _: frame)
    return tmp_path


@pytest.mark.parametrize("time_scale", [0.5, 2])
def test_smoke_goes_as_far_in_a_frame_as_the_guides_at_any_time_scale(guide, time_scale):
    air = sw.Simulation(domain(32))
    for number in range(5, 9):
        flow = sw.GuideFlow(guide, number)
        air.step(sw.Frame(guide_flow=flow, guide_strength=1000, time_scale=time_scale))
    stored = sw.inspect(guide).read(8, "velocity")[6:10, 6:10].mean(axis=(0, 1))
    assert stored[1] > stored[0] > 0.1
    found = air.velocity[12:20, 12:20].mean(axis=(0, 1)) * time_scale
    np.testing.assert_allclose(found, stored, rtol=0.05)


@pytest.mark.parametrize(
    ("other", "fps", "message"),
    [
        (domain(8), 30, "has 24 frames a second, but the scene has 30"),
        (domain(8, left=1.5), 24, "does not overlap the domain"),
        (sw.Domain((0, 0, 0), (1, 1, 1), resolution=8), 24, "is 2D, but the domain is 3D"),
    ],
)
def test_the_bake_of_another_shot_is_refused(guide, other, fps, message):
    with pytest.raises(sw.InputError, match=message):
        sw.Simulation(other).step(sw.Frame(guide_flow=sw.GuideFlow(guide, 5), fps=fps))


def test_a_missing_or_damaged_frame_is_named(guide):
    with pytest.raises(sw.InputError, match="has frames 5 to 8, but frame 9 is needed"):
        sw.GuideFlow(guide, 9)
    path = guide / "frame_0002.vdb"
    path.write_bytes(path.read_bytes()[::-1])
    with pytest.raises(sw.BakeError, match=r"the guiding bake: .*frame_0002\.vdb.* is damaged"):
        sw.GuideFlow(guide, 6)
