"""Sparse and unbounded domains: their frames, their arrays, and all that is built on a bake."""

import re
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pytest
import smokewalk as sw
from numpy.typing import NDArray
from shots import at, export, feed, files, finish
from smokewalk._commands import read_still

Shot = Callable[[int], sw.Frame]
VOXEL = 0.125
FRAMES = 8
# It takes the puff 2 m, out of the box and to negative indices.
WIND = (-6, 0, 0)
CUBE = sw.Mesh.shape("box", size=0.5)
PUFF = sw.Emitter("puff", CUBE, mode="ONCE", temperature=0, density=2)
AMOUNT = 2 * 0.5**3
EXTENTS = [{"sparse": True}, {"unbounded": True}]
SCENE = """version = 2
[domain]
low = [-0.5, -0.5, -0.5]
high = [0.5, 0.5, 0.5]
resolution = 12
frame_end = 6
precision = "FULL"
wind = [-3, 0, 0]
[emitter.source]
shape = "sphere"
radius = 0.2
[obstacle.ball]
shape = "sphere"
radius = 0.2
location = [-0.7, 0, 0.1]
"""


def tiny(**settings: Any) -> sw.Domain:
    usual = {"resolution": 8, "frame_end": FRAMES, "checkpoint_interval": 3, "wind": WIND}
    usual |= {"unbounded": "sparse" not in settings, "advection": "SECOND_ORDER"}
    return sw.Domain((-0.5,) * 3, (0.5,) * 3, **usual | settings)


def puff(_: int) -> sw.Frame:
    return sw.Frame(emitters=[PUFF])


def bake(domain: sw.Domain, folder: Path, shot: Shot = puff, **options: Any) -> sw.CacheInfo:
    finish(sw.Bake(domain, folder, new_folder=False, **options), shot)
    return sw.inspect(folder)


def resume(domain: sw.Domain, folder: Path, shot: Shot = puff, **options: Any) -> sw.Progress:
    comparison = feed(sw.Resume(domain, folder, **options), shot)
    job = sw.Bake(domain, folder, new_folder=False, resume=comparison, **options)
    return finish(job, shot).progress()


def everywhere(cache: sw.CacheInfo, number: int, grid: str = "density") -> NDArray[np.float32]:
    return cache.read(number, grid, *cache.index_bounds)


def centroid(density: NDArray[np.float32], low: tuple[int, ...], voxel: float) -> NDArray[Any]:
    """In metres, for a box whose low corner is -0.5 along each axis."""
    index = [np.average(along, weights=density) for along in np.indices(density.shape)]
    return (np.add(index, low) + 0.5) * voxel - 0.5


@pytest.fixture(scope="module")
def blown(tmp_path_factory: pytest.TempPathFactory) -> sw.CacheInfo:
    return bake(tiny(), tmp_path_factory.mktemp("blown"))


def test_a_puff_that_is_blown_out_of_the_box_keeps_its_smoke(blown: sw.CacheInfo) -> None:
    amounts = [everywhere(blown, number).sum() * VOXEL**3 for number in blown.frames]
    np.testing.assert_allclose(amounts, AMOUNT, rtol=0.005)
    low = blown.index_bounds[0]
    first, last = (centroid(everywhere(blown, number), low, VOXEL) for number in (1, FRAMES))
    np.testing.assert_allclose(last - first, np.multiply(WIND, (FRAMES - 1) / 24), atol=0.03)
    assert blown.read(FRAMES).shape == blown.shape == (8, 8, 8)
    assert not blown.read(FRAMES).any()
    assert blown.warnings == []


def test_the_regions_of_a_frame_hold_its_smoke_once_and_follow_it(blown: sw.CacheInfo) -> None:
    for number in (1, FRAMES):
        boxes = np.rint((np.array(blown.regions(number)) + 0.5) / VOXEL)
        found = sum(blown.read(number, "density", low, high).sum() for low, high in boxes)
        assert found == pytest.approx(everywhere(blown, number).sum(), rel=1e-5)
        assert np.prod(boxes[:, 1] - boxes[:, 0], axis=1).sum() <= blown.active_voxels(number)
    np.testing.assert_allclose(blown.bounds, np.multiply(blown.index_bounds, VOXEL) - 0.5)
    assert blown.bounds[0][0] < -2
    with pytest.raises(sw.InputError, match="frame 9 is not in the bake"):
        blown.regions(9)


def test_a_frame_has_the_voxels_of_the_simulation(tmp_path: Path) -> None:
    domain = tiny(precision="FULL", frame_end=4)
    sources = [
        sw.Emitter("near", CUBE, color=(1, 0.5, 0)),
        sw.Emitter("far", CUBE, at(-9, -3, 2), fuel=1),
    ]
    frame, air = sw.Frame(emitters=sources), sw.Simulation(domain)
    job = finish(sw.Bake(domain, tmp_path), lambda _: frame)
    for _ in domain.frames:
        air.step(frame)
    cache, (low, high) = sw.inspect(job.folder), air.index_bounds
    assert air.regions == cache.regions(4)
    assert air.active_voxels == job.progress().active_voxels == cache.active_voxels(4)
    assert air.memory_bytes == job.progress().memory_bytes > 0
    assert cache.warnings == []
    smoke = air.read("density") > 1e-6
    for grid in ("density", "temperature", "flame", "color", "velocity"):
        stored, simulated = cache.read(4, grid, low, high), air.read(grid)
        np.testing.assert_allclose(stored[smoke], simulated[smoke], atol=2e-6, err_msg=grid)
        assert stored[smoke].std() > 0
    box = tuple(slice(-first, 8 - first) for first in low)
    np.testing.assert_array_equal(air.density, air.read("density")[box])
    np.testing.assert_array_equal(air.velocity, air.read("velocity")[box])
    thinned = cache.read(4, "color", low, high, step=3)
    np.testing.assert_array_equal(thinned, cache.read(4, "color", low, high)[::3, ::3, ::3])
    far_air = air.read("velocity", (10**6,) * 3, (10**6 + 1,) * 3)
    np.testing.assert_allclose(far_air.ravel(), WIND, atol=1e-4)


def test_a_plane_is_read_by_two_indices() -> None:
    air = sw.Simulation(sw.Domain((0, 0), (1, 1), resolution=8, unbounded=True))
    square = sw.Mesh.shape("rectangle", size=0.5)
    air.step(sw.Frame(emitters=[sw.Emitter("a", square, at(-2, 3), mode="ONCE", temperature=0)]))
    assert not air.density.any()
    np.testing.assert_allclose(air.read("density", (-18, 22), (-14, 26)), 1, rtol=0.01)
    assert air.read("velocity", (-18, 22), (-14, 25)).shape == (4, 3, 2)
    assert all(len(corner) == 2 for region in air.regions for corner in region)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("smoke",), 'unknown grid "smoke"'),
        (("density", (0, 0), (1, 1)), "low must be three"),
        (("density", (0.5, 0, 0), (1, 1, 1)), "low must be the index of a voxel"),
        (("density", (2, 0, 0), (1, 1, 1)), "high is below low"),
        (("velocity", (-(10**9),) * 3, (10**9,) * 3), "not enough memory"),
    ],
)
def test_a_bad_read_is_refused(blown: sw.CacheInfo, arguments: Any, message: str) -> None:
    with pytest.raises(sw.SmokewalkError, match=message):
        sw.Simulation(tiny()).read(*arguments)
    with pytest.raises(sw.SmokewalkError, match=message):
        blown.read(1, *arguments)


@pytest.mark.parametrize("setting", [{"method": "POINTWISE"}, {"advection": "PIC_FLIP"}])
def test_a_solver_that_needs_a_box_is_not_unbounded(setting: dict[str, str]) -> None:
    with pytest.raises(sw.InputError, match=r"needs a box.*Turn unbounded off"):
        tiny(**setting)
    assert not tiny(sparse=True, **setting).estimate().follows_smoke


def test_a_box_that_could_not_be_filled_is_baked_refined_and_drawn(tmp_path: Path) -> None:
    domain = sw.Domain((-64,) * 3, (64,) * 3, resolution=1024, frame_end=1, sparse=True)
    assert domain.estimate().follows_smoke
    cache = bake(domain, tmp_path / "bake")
    fine = bake(domain, tmp_path / "fine", upres_of=cache.folder)
    assert fine.shape == (2048,) * 3
    for each in (cache, fine):
        assert each.active_voxels(1) < 1e-3 * np.prod(each.shape)
        drawn = read_still(each, 1, None).density
        assert drawn.sum() * each.voxel_size**3 == pytest.approx(AMOUNT, rel=0.005)


def test_only_a_closed_side_keeps_an_emitter_out(tmp_path: Path) -> None:
    domain = tiny(frame_end=1, closed_sides=[False] * 4 + [True, False])
    sources = [sw.Emitter("beside", CUBE, at(5, 0, 0)), sw.Emitter("below", CUBE, at(5, 0, -2))]
    (warning,) = bake(domain, tmp_path, lambda _: sw.Frame(emitters=sources)).warnings
    assert 'emitter "below" gave nothing: it lies behind a closed side' in warning


@pytest.mark.parametrize("extent", EXTENTS, ids=str)
def test_a_late_edit_and_a_job_give_the_bytes_of_a_whole_bake(
    tmp_path: Path, extent: dict[str, bool]
) -> None:
    def edited(number: int) -> sw.Frame:
        late = sw.Emitter("late", CUBE, at(0.1, 0, 0), color=(1, 0, 0), fuel=1)
        return sw.Frame(emitters=[PUFF, late] if number > 4 else [PUFF])

    domain = tiny(frame_end=6, **extent)
    bake(domain, tmp_path / "parts")
    assert resume(domain, tmp_path / "parts", edited).frames_reused == 3
    # The job's bake knows of the colour and the flame from the start, so it adds no grid late.
    job = sw.Scene.load(export(tmp_path / "shot.smokejob", domain, edited))
    whole = bake(job.domain, tmp_path / "whole", job.frame, scene=job)
    assert whole.settings.items() >= extent.items()
    assert files(tmp_path / "parts") == files(whole.folder)


def test_a_bake_is_resumed_only_with_the_extent_that_it_has(blown: sw.CacheInfo) -> None:
    assert blown.differences(tiny(unbounded=False)) == ["unbounded"]
    assert blown.differences(tiny(unbounded=True, sparse=True)) == []


def test_an_upres_follows_the_smoke_out_of_the_box(blown: sw.CacheInfo, tmp_path: Path) -> None:
    fine = bake(tiny(), tmp_path / "whole", upres_of=blown.folder)
    assert (fine.origin, fine.shape) == (blown.origin, (16,) * 3)
    density = everywhere(fine, FRAMES)
    assert density.sum() * fine.voxel_size**3 == pytest.approx(AMOUNT, rel=0.005)
    wanted = centroid(everywhere(blown, FRAMES), blown.index_bounds[0], VOXEL)
    found = centroid(density, fine.index_bounds[0], fine.voxel_size)
    np.testing.assert_allclose(found, wanted, atol=VOXEL)

    bake(tiny(frame_end=3), tmp_path / "parts", upres_of=blown.folder)
    assert resume(tiny(), tmp_path / "parts", upres_of=blown.folder).frames_reused == 3
    assert files(tmp_path / "parts") == files(fine.folder)


def test_an_upres_goes_on_when_its_bake_has_spread(tmp_path: Path) -> None:
    base, fine = tmp_path / "base", tmp_path / "fine"
    before = bake(tiny(frame_end=1), base).bounds
    bake(tiny(frame_end=1), fine, upres_of=base)
    resume(tiny(frame_end=14), base)
    assert sw.inspect(base).bounds != before
    assert resume(tiny(frame_end=3), fine, upres_of=base).frames_reused == 1
    assert files(fine) == files(bake(tiny(frame_end=3), tmp_path / "whole", upres_of=base).folder)


def test_an_upres_of_puffs_far_apart_costs_what_two_do(tmp_path: Path) -> None:
    def shot(_: int) -> sw.Frame:
        orange: dict[str, Any] = {"mode": "ONCE", "color": (1, 0.5, 0)}
        return sw.Frame(
            emitters=[sw.Emitter(str(x), CUBE, at(x, x, x), **orange) for x in (0, 300)]
        )

    domain = tiny(frame_end=2)
    cache = bake(domain, tmp_path / "bake", shot)
    fine = bake(domain, tmp_path / "fine", shot, upres_of=cache.folder)
    assert len(fine.regions(2)) == 2
    assert fine.active_voxels(2) <= 8 * cache.active_voxels(2)
    for middle in np.rint((np.array([[0.0], [300.0]]) - cache.origin) / cache.voxel_size).astype(
        int
    ):
        low, high = middle - 24, middle + 24
        smoke = fine.read(2, "density", 2 * low, 2 * high)
        assert smoke.sum() / 8 == pytest.approx(cache.read(2, "density", low, high).sum(), rel=1e-3)
        assert smoke.max() > 0.5
        np.testing.assert_allclose(
            fine.read(2, "color", 2 * low, 2 * high)[smoke > 0.1].mean(axis=0),
            (1, 0.5, 0),
            atol=0.01,
        )


def test_a_guide_acts_where_its_smoke_went(blown: sw.CacheInfo, tmp_path: Path) -> None:
    def guided(number: int) -> sw.Frame:
        flow = sw.GuideFlow(blown.folder, number)
        return sw.Frame(emitters=[PUFF], guide_flow=flow, guide_strength=1000)

    job = sw.Scene.load(export(tmp_path / "shot.smokejob", tiny(wind=(0, 0, 0)), guided))
    cache = bake(job.domain, tmp_path / "out", job.frame)
    x, _, _ = centroid(everywhere(cache, FRAMES), cache.index_bounds[0], VOXEL)
    # There is no wind, and the box ends at -0.5.
    assert -2 < x < -1


@pytest.mark.parametrize("extent", ["sparse", "unbounded"])
def test_the_command_shows_its_growth_and_gives_the_same_bytes_on_any_threads(
    run: Any, tmp_path: Path, extent: str
) -> None:
    (tmp_path / "a.toml").write_text(SCENE, encoding="utf-8")
    for threads in "12":
        options = ["--out", threads, "--set", f"{extent}=true"]
        result = run("bake", "a.toml", *options, RAYON_NUM_THREADS=threads)
        assert result.returncode == 0, result.stderr
    assert re.search(r"6/6 frames.* \d+k? voxels, \d+ MiB", result.stderr)
    assert len(set(files(tmp_path / "1").values())) == 6
    assert files(tmp_path / "1") == files(tmp_path / "2")

    cache = sw.inspect(tmp_path / "1")
    still = read_still(cache, 6, sw.Scene.load(tmp_path / "a.toml", {extent: True}))
    assert still.density.sum() == pytest.approx(everywhere(cache, 6).sum())
    assert still.solid.shape == still.density.shape
    if extent == "unbounded":
        ball = 4 / 3 * np.pi * 0.2**3
        assert still.solid.sum() * cache.voxel_size**3 == pytest.approx(ball, rel=0.3)
        assert not still.density[still.solid].any()


def test_a_trail_through_several_patches_is_stored_without_a_seam(tmp_path: Path) -> None:
    def shot(number: int) -> sw.Frame:
        """A disc runs along a diagonal, and a red one joins it in the last frame."""
        disc, place = sw.Mesh.shape("circle", radius=0.3), at(-5 * number, 4 * number)
        colors = [(1, 1, 1), (1, 0, 0)][: 1 + (number == FRAMES)]
        usual = {"temperature": 0, "rate": 50}
        sources = [sw.Emitter(str(color), disc, place, color=color, **usual) for color in colors]
        return sw.Frame(emitters=sources)

    settings = {"resolution": 8, "frame_end": FRAMES, "unbounded": True, "precision": "FULL"}
    domain = sw.Domain((0, 0), (1, 1), **settings)
    cache, air = bake(domain, tmp_path / "late", shot), sw.Simulation(domain)
    for number in domain.frames:
        air.step(shot(number))
    assert len(cache.regions(FRAMES - 1)) > 1
    for grid in ("density", "color", "velocity"):
        stored, smoke = cache.read(FRAMES, grid, *air.index_bounds), air.read("density") > 1e-6
        np.testing.assert_array_equal(stored[smoke], air.read(grid)[smoke], err_msg=grid)

    job = sw.Scene.load(export(tmp_path / "shot.smokejob", domain, shot))
    early = bake(job.domain, tmp_path / "early", job.frame, scene=job)
    assert files(early.folder) == files(cache.folder)
    fine = bake(domain, tmp_path / "fine", shot, upres_of=cache.folder)
    amounts = [everywhere(each, FRAMES).sum() * each.voxel_size**2 for each in (fine, cache)]
    assert amounts[0] == pytest.approx(amounts[1], rel=1e-4)
