"""Retime and loop: their frames against known answers, and the safety of their caches."""

import json
import shutil
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest
import shots
import smokewalk as sw
from PIL import Image
from shots import at
from smokewalk import _cli

SAMPLES = Path(__file__).with_name("samples")
SMALL_BALL = sw.Mesh.shape("sphere", radius=0.2)


def bake(folder, frame, low=(-1, -1, -1), high=(1, 1, 1), **settings):
    settings = {"device": "cpu", "checkpoint_interval": 0, "advection": "SECOND_ORDER"} | settings
    shots.finish(sw.Bake(sw.Domain(low, high, **settings), folder, new_folder=False), frame)
    return sw.inspect(folder)


def derive(make, source, folder, *arguments, **options):
    job = make(source.folder, folder, *arguments, new_folder=False, **options)
    job.wait()
    return sw.inspect(folder)


def retime(source, speed, **options):
    folder = source.folder.with_name(f"{source.folder.name}_retimed")
    return derive(sw.retime, source, folder, speed, **options)


def read(cache, number, grid="density"):
    """A whole grid. The colour is weighted by the smoke, as it is seen."""
    values = cache.read(number, grid).astype(np.float64)
    return values * read(cache, number)[..., None] if grid == "color" else values


def error_ratio(true, made, grid="density", first=2):
    """The error of every second frame, as a share of a cross-fade's."""
    errors = np.zeros(2)
    for number in range(first, made.frames.stop, 2):
        before, exact, after = (read(true, number + step, grid) for step in (-1, 0, 1))
        errors += [abs(it - exact).sum() for it in (read(made, number, grid), (before + after) / 2)]
    return errors[0] / errors[1]


def centre(cache, number):
    low, high = cache.index_bounds
    density = cache.read(number, low=low, high=high)
    return np.average(np.argwhere(density), axis=0, weights=density[density != 0]) + low


@pytest.fixture(scope="module")
def made_once(tmp_path_factory):
    folder = tmp_path_factory.mktemp("derived") / "base"
    shots.bake(folder, frame_end=6, device="cpu")
    return folder


@pytest.fixture
def base(made_once, tmp_path, monkeypatch):
    """A bake of six frames, in `base` of the current folder."""
    monkeypatch.chdir(tmp_path)
    return sw.inspect(shutil.copytree(made_once, tmp_path / "base"))


@pytest.mark.parametrize("sparse", [False, True])
def test_frames_in_between_have_under_half_the_error_of_a_cross_fade(tmp_path, sparse):
    source = sw.Emitter("source", SMALL_BALL, at(0, 0, -0.62))
    frame = sw.Frame(emitters=[source], obstacles=[sw.Obstacle("ball", shots.BALL)], fps=48)
    box = {"low": (-0.6, -0.6, -1), "high": (0.6, 0.6, 0.6), "resolution": 32}
    true = bake(tmp_path / "true", lambda _: frame, frame_end=25, sparse=sparse, **box)
    made = retime(retime(true, 2), 0.5)
    assert made.frames == true.frames
    assert error_ratio(true, made) < 0.5
    # An emitter heats less and less, which two frames do not tell.
    assert error_ratio(true, made, "temperature") < 1
    for number in true.frames:
        assert read(made, number).sum() == pytest.approx(read(true, number).sum(), rel=0.01)
        if number % 2:
            assert (read(made, number) == read(true, number)).all()


def test_every_grid_of_a_2d_fire_moves_and_the_velocity_is_scaled(tmp_path):
    disc = sw.Mesh.shape("circle", radius=0.15)
    puffs = [
        sw.Emitter(name, disc, at(x, 0), mode="ONCE", fuel=3, temperature=2, color=color)
        for name, x, color in [("red", -1.6, (1, 0, 0)), ("blue", -1.3, (0, 0, 1))]
    ]
    frame = sw.Frame(emitters=puffs, fps=48, gravity=(0, 0))
    box = {"low": (-2, -1), "high": (2, 1), "resolution": 96}
    true = bake(tmp_path / "true", lambda _: frame, frame_end=15, wind=(5, 0), **box)
    fast = retime(true, 2)
    made = retime(fast, 0.5)
    assert (made.grids, made.shape) == (true.grids, true.shape)
    for grid in ["density", "temperature", "flame", "color"]:
        assert error_ratio(true, made, grid, first=4) < 0.3
    assert read(fast, 4, "velocity") == pytest.approx(2 * read(true, 7, "velocity"), abs=1e-6)
    smoky = read(true, 8) > 0.01
    wind = [read(cache, 8, "velocity")[smoky].mean(axis=0) for cache in (made, true)]
    assert wind[0] == pytest.approx(wind[1], abs=0.005)


def test_puffs_far_apart_drift_at_a_keyframed_speed_and_cost_only_their_own_voxels(tmp_path):
    def drift(name, *places):
        puffs = [
            sw.Emitter(f"{x}", SMALL_BALL, at(x, x, x), mode="ONCE", temperature=0) for x in places
        ]
        # This is 12 voxels a frame, so a puff and its stored velocity leave a gap between frames.
        settings = {"resolution": 16, "frame_end": 4, "unbounded": True, "wind": (-36, 0, 0)}
        true = bake(tmp_path / name, lambda _: sw.Frame(emitters=puffs), **settings)
        return true, retime(true, {1: 0, 5: 1})

    true, made = drift("one", -3)
    assert (made.frames, made.recipe) == (range(1, 7), {"kind": "retime", "speed": {1: 0, 5: 1}})
    path = [centre(true, number)[0] for number in true.frames]
    assert path[-1] < path[0] - 30 < 0
    low, high = made.index_bounds
    amount = true.read(1, low=low, high=high).sum()
    for number, time in enumerate([0, 1 / 8, 1 / 2, 9 / 8, 2, 3], 1):
        assert made.read(number, low=low, high=high).sum() == pytest.approx(amount, rel=1e-3)
        assert centre(made, number)[0] == pytest.approx(np.interp(time, range(4), path), abs=0.06)
    density, velocity = (made.read(3, grid, low, high) for grid in ("density", "velocity"))
    assert density[round(centre(made, 3)[0]) - low[0]].sum() > 0.1 * density.sum()
    assert velocity[density > 0].mean(axis=0) == pytest.approx((-18, 0, 0), abs=0.1)

    _, apart = drift("two", -3, -3000)
    assert made.active_voxels(3) < apart.active_voxels(3) < 3 * made.active_voxels(3)


@pytest.mark.parametrize(("speed", "behind"), [(0, 0), (0, 1), (0.04, 0)])
def test_no_smoke_shows_behind_a_tilted_sheet(tmp_path, speed, behind):
    """Red smoke is below the sheet. Behind it is clear air, or blue smoke."""
    normal, turn = np.array([-0.5, 0.75**0.5]), np.eye(3)
    turn[:2, :2] = [[normal[1], normal[0]], [-normal[0], normal[1]]]
    sheet, disc = sw.Mesh([(-3, 0), (3, 0)], [(0, 1)]), sw.Mesh.shape("circle", radius=0.2)
    jets = [
        sw.Emitter("red", disc, at(0, -0.6), velocity=(0, 4), color=(1, 0, 0)),
        sw.Emitter("blue", disc, at(0, 0.5), velocity=(0, -4), color=(0, 0, 1), density=behind),
    ]

    def frame(number):
        obstacle = sw.Obstacle("sheet", sheet, turn @ at(0, speed * (6 - number)))
        return sw.Frame(emitters=jets, obstacles=[obstacle])

    true = bake(tmp_path / "true", frame, (-1, -1), (1, 1), resolution=48, frame_end=12)
    made, size = retime(true, 0.25), true.voxel_size
    heights = (np.moveaxis(np.indices(true.shape), 0, -1) + 0.5) @ normal - normal.sum() / size
    furthest = max(
        heights[read(made, number, "color")[..., 0] > 0].max() - speed * (5.25 - number / 4) / size
        for number in made.frames
    )
    # A cache does not tell where in a voxel a moving wall is.
    assert -0.2 < furthest < (1 if speed else 0)


@pytest.fixture(scope="module")
def chimney(tmp_path_factory):
    """Smoke that builds up from nothing, and then stays about as thick."""
    source = sw.Emitter("source", shots.BALL, at(0, 0, -0.6), color=(1, 0.5, 0))
    frame = sw.Frame(emitters=[source])
    settings = {"resolution": 14, "frame_end": 60, "dissolve": 3, "turbulence": 3}
    return bake(tmp_path_factory.mktemp("chimney") / "true", lambda _: frame, **settings)


def test_a_loop_has_no_jump_and_no_dip(chimney, tmp_path):
    made = derive(sw.loop, chimney, tmp_path / "loop")
    assert (made.warnings, made.grids) == ([], chimney.grids)
    for grid in made.grids:
        frames = [read(made, number, grid) for number in [*made.frames, 1]]
        used = [read(chimney, number, grid) for number in range(made.recipe["start"], 61)]
        usual = np.median([abs(after - before).sum() for before, after in pairwise(used)])
        steps = np.array([abs(after - before).sum() for before, after in pairwise(frames)])
        assert steps[-1] < 1.5 * min(usual, np.median(steps))
        assert steps.max() < 1.5 * usual
    amounts = [read(made, number).sum() for number in made.frames]
    assert min(amounts) > 0.9 * read(chimney, 60).sum()
    assert abs(made.read(made.frames[-3], "color")[read(made, 1) > 0.01] - (1, 0.5, 0)).max() < 2e-3


def test_a_loop_of_chosen_frames_is_their_cross_fade_and_warns_of_a_swell(chimney, tmp_path):
    made = derive(sw.loop, chimney, tmp_path / "loop", start=2, blend=3)
    assert made.frames == range(1, 57)
    assert made.frame_path(1).read_bytes() == chimney.frame_path(5).read_bytes()
    faded = 0.25 * read(chimney, 60) + 0.75 * read(chimney, 4)
    assert read(made, 56) == pytest.approx(faded, rel=1e-3, abs=2e-6)
    assert "swells and thins" in made.warnings[0]


def test_an_upres_is_retimed_on_its_own_voxels(base, tmp_path):
    box = shots.domain(frame_end=2, device="cpu")
    shots.finish(sw.Bake(box, "fine", new_folder=False, upres_of="base"))
    fine = sw.inspect("fine")
    made = retime(fine, 0.5)
    assert (made.shape, made.voxel_size, len(made.frames)) == (fine.shape, fine.voxel_size, 3)
    assert read(made, 2).sum() == pytest.approx((read(fine, 1) + read(fine, 2)).sum() / 2, rel=1e-3)
    with pytest.raises(
        sw.InputError, match=r"it is a retime. Upres the bake that it was made from"
    ):
        sw.Bake(box, tmp_path / "finer", upres_of=retime(base, 1).folder)


@pytest.mark.parametrize("sample", ["version-1", "version-2", "unbounded"])
def test_a_stored_bake_is_retimed(tmp_path, sample):
    source = sw.inspect(shutil.copytree(SAMPLES / sample, tmp_path / "old"))
    manifest = json.loads((source.folder / "smokewalk.json").read_text())
    manifest["settings"]["frame_end"] = source.frames[-1]
    (source.folder / "smokewalk.json").write_text(json.dumps(manifest))
    made = retime(source, 0.5)
    mean = sum(source.read(number, "density", *source.index_bounds) for number in (1, 2)) / 2
    assert (made.grids, len(made.frames)) == (source.grids, 3)
    assert made.read(2, "density", *made.index_bounds).sum() == pytest.approx(mean.sum(), rel=1e-3)


def test_it_knows_when_it_is_out_of_date_and_resumes(base, capsys):
    call = ["retime", "base", "--out", "slow", "--speed", "1/2", "--resume"]
    assert _cli.main(call) == 0
    slow = sw.inspect("slow")
    assert (slow.state, slow.frames, base.recipe) == ("finished", range(1, 12), None)
    assert slow.is_derived_from(base)
    whole = shots.files(slow.folder)
    slow.frame_path(8).write_bytes(b"")
    assert _cli.main(call) == 0
    assert "after 7 that were there" in capsys.readouterr().out
    assert shots.files(slow.folder) == whole

    shots.resume(base.folder, lambda n: shots.shot(n, 1 + (n > 4)), frame_end=6, device="cpu")
    base = sw.inspect("base")
    assert not slow.is_derived_from(base)
    assert _cli.main(call) == 0
    out, err = capsys.readouterr()
    assert ("after 7 that were there" in out, "was out of date" in err) == (True, True)
    assert sw.inspect("slow").is_derived_from(base)
    assert shots.files(slow.folder) == shots.files(retime(base, 0.5).folder) != whole

    shots.bake(base.folder, frame_end=3, device="cpu")
    assert _cli.main(call) == 0
    assert (sw.inspect("slow").frames, len(shots.files(slow.folder))) == (range(1, 6), 5)
    with pytest.raises(sw.InputError, match="holds a retime, which cannot be resumed from a scene"):
        shots.compare(slow.folder)


def test_the_commands_leave_the_source_alone_and_draw_a_preview(base, capsys):
    before = shots.files(base.folder, "*")
    assert _cli.main(["retime", "base", "--out", "same", "--speed", "1:1,9:1"]) == 0
    assert shots.files(sw.inspect("same").folder) == shots.files(base.folder)
    assert _cli.main(["loop", "base", "--out", "same", "--start", "1", "--preview", "a.gif"]) == 0
    assert "the loop has --start 1 --blend 2" in capsys.readouterr().err
    assert Image.open("a.gif").n_frames == len(shots.files(sw.inspect("same").folder)) == 4
    assert shots.files(base.folder, "*") == before


@pytest.mark.parametrize(
    ("call", "message"),
    [
        ("retime base --out ./base --speed 2", "would replace the bake"),
        ("loop base --out base", "would replace the bake"),
        ("loop nowhere --out old", 'cannot loop "nowhere": there is no bake'),
        ("retime base --out old --speed 0", "speed must be above 0"),
        ("retime base --out old --speed nan", "speed must be above 0"),
        ("retime base --out old --speed 1:1,3:-1", "keyframe at frame 3"),
        ("retime base --out old --speed 1:1,3:0", "must not end at 0"),
        ("loop base --out old --start 5", "start must be a frame from 1 to 4"),
        ("loop base --out old --start 3 --blend 3", "blend must be from 1 to 2"),
    ],
)
def test_a_bad_call_names_its_fault_and_loses_nothing(base, tmp_path, capsys, call, message):
    shutil.copytree("base", "old")
    before = shots.files(base.folder, "*")
    assert _cli.main(call.split()) == 2
    assert message in capsys.readouterr().err
    assert shots.files(base.folder, "*") == shots.files(tmp_path / "old", "*") == before


def test_a_source_without_velocity_says_so(tmp_path):
    source = sw.inspect(shots.bake(tmp_path / "base", frame_end=3, grids=["density"]).folder)
    message = "has no velocity grid, which .* needs. Add velocity to its grids"
    with pytest.raises(sw.InputError, match=message):
        retime(source, 0.5)
    assert [path.name for path in tmp_path.iterdir()] == ["base"]
    made = derive(sw.loop, source, tmp_path / "loop")
    assert (made.grids, "has no velocity grid" in made.warnings[-1]) == (["density"], True)


def test_a_damaged_or_unfinished_source_leaves_the_earlier_cache(base):
    earlier = retime(base, 2)
    before, file = shots.files(earlier.folder), base.frame_path(5)
    file.write_bytes(file.read_bytes()[::-1])
    with pytest.raises(sw.BakeError, match=r"frame 8: .*frame_0005.vdb. is damaged"):
        retime(base, 0.5)
    assert (shots.files(earlier.folder), sw.inspect(earlier.folder).recipe) == (
        before,
        {"kind": "retime", "speed": 2},
    )
    file.unlink()
    with pytest.raises(sw.InputError, match="the file of frame 5 is damaged or missing"):
        retime(base, 0.5)
    manifest = json.loads((base.folder / "smokewalk.json").read_text())
    del manifest["frames"][4:]
    (base.folder / "smokewalk.json").write_text(json.dumps(manifest))
    with pytest.raises(sw.InputError, match=r"it has 4 of 6 frames. Finish the bake first"):
        retime(base, 0.5)


def test_a_running_retime_locks_its_source_and_can_be_cancelled(base):
    job = sw.retime("base", "cache", 1e-4)
    with pytest.raises(sw.InUseError):
        sw.free("base")
    with pytest.raises(sw.InputError, match="takes no frames"):
        job.submit(shots.shot(1))
    job.cancel()
    job.wait()
    made = sw.inspect(job.folder)
    assert (made.state, made.frames_total, made.damaged) == ("cancelled", 50_001, [])
    assert sw.free("base") == 6


@pytest.mark.parametrize("speed", ["fast", None, [0.5], {1.5: 1}, {1: "1"}, {}])
def test_a_speed_that_is_no_number_is_refused(base, speed):
    with pytest.raises(sw.InputError, match=r"^speed "):
        retime(base, speed)
