"""Embers: their motion against known answers, the solids that stop them, and their cache."""

import json
from itertools import pairwise

import numpy as np
import pytest
import shots
import smokewalk as sw
from smokewalk import _cli

FPS = 24
FOG = sw.Mesh.shape("box", size=3)
SHEET = sw.Mesh.shape("plane", size=40)
ALIKE = {"ember_variation": 0, "ember_life": 100}


def make(folder, frame, axes=3, **settings):
    """Bake a shot, and return its embers."""
    domain = sw.Domain((-1,) * axes, (1,) * axes, **{"resolution": 12, "device": "CPU"} | settings)
    shots.finish(sw.Bake(domain, folder / "bake", new_folder=False), frame)
    job = sw.Bake(domain, folder / "embers", new_folder=False, embers_of=folder / "bake")
    return sw.inspect(shots.finish(job, frame).folder)


def once(mesh, transform=None, **settings):
    return sw.Emitter("puff", mesh, transform, **{"mode": "ONCE", "temperature": 0} | settings)


def burst(number, count=300, fps=FPS):
    """The settings of a frame, by which all embers are born in the first."""
    return {"fps": fps, "ember_rate": count * fps * (number == 1)}


def test_embers_of_no_weight_follow_a_vortex(tmp_path):
    # A Rankine vortex turns as a rigid body inside, at half its vorticity.
    spin, disc = 2.0, sw.Mesh.shape("circle", radius=0.3)

    def frame(number):
        return sw.Frame(emitters=[once(disc, vorticity=2 * spin)], **burst(number))

    settings = {"resolution": 128, "frame_end": 25, "advection": "SECOND_ORDER"}
    made = make(tmp_path, frame, 2, ember_weight=0, **settings, **ALIKE)
    first, last = made.embers(1), made.embers(25)
    start, end, speed = (
        own @ (1, 1j) for own in (first["position"], last["position"], last["velocity"])
    )
    inner = (abs(start) > 0.05) & (abs(start) < 0.23)
    error = abs(end - start * np.exp(1j * spin))[inner] / (spin * abs(start[inner]))
    slip = abs(speed / (1j * spin * end) - 1)[inner]
    print(f"{inner.sum()} embers: {error.max():.2%} of their way, {slip.max():.2%} of their speed")
    assert inner.sum() > 100
    assert max(error.max(), slip.max()) < 0.02


@pytest.mark.parametrize(("fps", "time_scale"), [(24, 1), (60, 0.5)])
def test_a_heavy_ember_lags_a_wind_falls_and_cools_as_the_equations_say(tmp_path, fps, time_scale):
    def frame(number):
        hot = once(sw.Mesh.shape("sphere", radius=0.4), temperature=2)
        return sw.Frame(emitters=[hot], **burst(number, 40 / time_scale, fps))

    wind, weight, drag, count = np.array([1.5, 0, 0]), 2, 6, round(fps / time_scale) + 1
    settings = {"ember_weight": weight, "ember_drag": drag, "ember_speed": 3, "buoyancy": 0}
    settings |= {"wind": wind, "time_scale": time_scale, "cooling": 1000, "precision": "FULL"}
    made = make(tmp_path, frame, frame_end=count, resolution=8, **settings, **ALIKE)
    first, last = made.embers(1), made.embers(count)
    launch, rate = first["velocity"] / time_scale, drag / weight
    terminal = wind + np.array([0, 0, -9.81]) / rate
    way = terminal + (launch - terminal) * -np.expm1(-rate) / rate
    assert np.linalg.norm(launch - wind, axis=1) == pytest.approx([3] * 40, abs=1e-3)
    assert last["position"] == pytest.approx(first["position"] + way, abs=1e-3)
    speed = time_scale * (terminal + (launch - terminal) * np.exp(-rate))
    assert last["velocity"] == pytest.approx(speed, abs=1e-3)
    assert last["age"] == pytest.approx([1] * 40, abs=1e-5)
    assert first["temperature"].min() > 0.1
    assert last["temperature"] == pytest.approx(first["temperature"] / np.e, rel=1e-3)


def turned(angle, height=0.0):
    pose = shots.at(0, 0, height)
    pose[1:3, 1:3] = [[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]]
    return pose


SHEETS = {
    "on the voxels' centres": lambda number: turned(0, 1 / 12),
    "tilted": lambda number: turned(0.4),
    "rising 3 voxels a frame": lambda number: turned(0.1, 0.5 * max(number - 4, 0)),
    "turning 20 degrees a frame": lambda number: turned(0.35 * (number - 1)),
}


@pytest.mark.parametrize("pose", SHEETS.values(), ids=SHEETS)
def test_no_ember_passes_a_sheet(tmp_path, pose):
    def frame(number):
        sheet = sw.Obstacle("sheet", SHEET, pose(number))
        return sw.Frame(emitters=[once(FOG)], obstacles=[sheet], **burst(number, 2000))

    made = make(tmp_path, frame, frame_end=12, ember_speed=15, ember_weight=3, **ALIKE)
    points = [made.embers(number)["position"] for number in made.frames]
    assert {len(each) for each in points} == {2000}
    heights = np.array([(p - pose(n)[:3, 3]) @ pose(n)[:3, 2] for n, p in enumerate(points, 1)])
    assert (np.sign(heights) == np.sign(heights[0])).all()
    assert (abs(heights[1:]).min(axis=0) < 0.1).sum() > 200  # So many came up against it.


def test_embers_stay_in_a_deforming_box_and_out_of_a_ball_in_it(tmp_path):
    room, ball = sw.Mesh.shape("box", size=2), sw.Mesh.shape("sphere", radius=0.3)

    def half(number):
        return np.array([0.9, 0.7 + 0.2 * np.sin(number), 0.9])

    def frame(number):
        walls = sw.Mesh(room.vertices * half(number), room.triangles)
        obstacles = [sw.Obstacle("room", walls), sw.Obstacle("ball", ball, shots.at(0, 0, -0.4))]
        puff = once(ball, shots.at(0, 0, 0.4))
        return sw.Frame(emitters=[puff], obstacles=obstacles, **burst(number, 1000))

    made = make(tmp_path, frame, frame_end=20, ember_speed=20, ember_weight=10, **ALIKE)
    for number in made.frames:
        points = made.embers(number)["position"]
        assert len(points) == 1000
        assert (abs(points) < half(number)).all()
        assert np.linalg.norm(points - (0, 0, -0.4), axis=1).min() > 0.29


@pytest.mark.parametrize("axes", [2, 3])
def test_an_ember_bounces_on_a_closed_floor_and_comes_to_rest(tmp_path, axes):
    def frame(number):
        puff = once(sw.Mesh.shape("sphere" if axes == 3 else "circle", radius=0.3))
        return sw.Frame(emitters=[puff], **burst(number, 20))

    floor = [side == 2 * axes - 2 for side in range(2 * axes)]
    settings = {"closed_sides": floor, "ember_drag": 0, "ember_bounce": 0.5, "frame_end": 48}
    made = make(tmp_path, frame, axes, resolution=8, **settings, **ALIKE)
    heights = np.array([made.embers(number)["position"][:, -1] + 1 for number in made.frames])
    assert heights.min() > 0
    assert heights[14:].max(axis=0) == pytest.approx(0.25 * heights[0], abs=0.08)
    assert heights[-1].max() < 0.01


def fire(number):
    burner = sw.Emitter("burner", shots.BALL, shots.at(-0.5, 0, -0.5), density=0, fuel=1)
    return sw.Frame(emitters=[burner, sw.Emitter("smoker", shots.BALL, shots.at(0.5, 0, -0.5))])


@pytest.mark.parametrize(("source", "side"), [("AUTO", -1), ("SMOKE", 1)])
def test_embers_are_born_at_their_rate_keep_their_ids_and_die(tmp_path, source, side):
    settings = {"ember_source": source, "ember_rate": 250, "ember_life": 0.25, "flame_smoke": 0}
    made = make(tmp_path, fire, frame_end=24, unbounded=True, ember_threshold=0.05, **settings)
    frames = [made.embers(number) for number in made.frames]
    assert frames[-1]["id"].max() + 1 == 250
    assert len(frames[-1]["id"]) == pytest.approx(250 * (0.25 + 0.5 / FPS), rel=0.15)
    for before, after in pairwise(frames):
        lives = before["age"] + 1 / FPS < before["life"]
        assert np.array_equal(after["id"][after["age"] > 0], before["id"][lives])
        assert (np.sign(after["position"][after["age"] == 0, 0]) == side).all()
    assert 0.125 <= frames[-1]["life"].min() < frames[-1]["life"].max() <= 0.375


def test_too_many_embers_are_refused(tmp_path):
    with pytest.raises(sw.InputError, match=r"more than the limit .* Lower ember_rate"):
        make(
            tmp_path, lambda _: sw.Frame(emitters=[once(FOG)], fps=0.5), frame_end=1, ember_rate=1e7
        )


def test_a_pre_roll_opens_on_embers_in_flight(tmp_path):
    ages = make(tmp_path, fire, frame_end=1, pre_roll=6).embers(1)["age"]
    assert ages.max() == pytest.approx(6 / FPS)


@pytest.fixture
def job(tmp_path, monkeypatch):
    """The shot as a job, baked into `base`. Returns the call that makes its embers."""
    monkeypatch.chdir(tmp_path)
    shots.export("shot.smokejob", shots.domain(frame_end=4, device="cpu"), shots.shot)
    assert _cli.main(["bake", "shot.smokejob", "--out", "base"]) == 0
    return ["embers", "shot.smokejob", "--from", "base", "--out", "sparks"]


def test_the_command_writes_ply_files_that_know_their_bake(job, tmp_path, capsys):
    before = shots.files(tmp_path / "base", "*")
    assert _cli.main([*job, "--set", "ember_rate=480"]) == 0
    made, whole = sw.inspect("sparks"), shots.files(tmp_path / "sparks", "*.ply")
    assert (made.is_embers_of(sw.inspect("base")), made.grids, made.checkpoints) == (True, [], [])
    header, _, body = whole["embers_0004.ply"].partition(b"end_header\n")
    lines = [line.split() for line in header.decode().splitlines()]
    rows = np.frombuffer(body, [(it[2], f"<{it[1][0]}4") for it in lines if it[0] == "property"])
    assert ["element", "vertex", str(len(rows))] in lines
    assert np.array_equal(rows["id"], np.arange(80))
    assert np.array_equal(rows["vz"], made.embers(4)["velocity"][:, 2])

    made.frame_path(3).unlink()
    assert _cli.main([*job, "--set", "ember_rate=480", "--resume"]) == 0
    assert shots.files(tmp_path / "sparks", "*.ply") == whole
    assert _cli.main([*job, "--resume"]) == 0
    assert "has changed from frame 1 on" in capsys.readouterr().err
    assert shots.files(tmp_path / "base", "*") == before

    rebake = ["bake", "shot.smokejob", "--out", "base", "--resume", "--set"]
    assert _cli.main([*rebake, "ember_rate=7", "--set", "ember_seed=7"]) == 0
    assert "Baked 0 frames" in capsys.readouterr().out
    assert _cli.main([*rebake, "buoyancy=2"]) == 0
    assert not sw.inspect("sparks").is_embers_of(sw.inspect("base"))
    assert (sw.free("sparks"), list((tmp_path / "sparks").iterdir())) == (4, [])


@pytest.mark.parametrize(
    ("baked", "more", "message"),
    [
        ("grids=density", [], "has no velocity grid, which the ember pass needs"),
        ("seed=0", ["--set", "ember_source=FLAME"], "Set ember_source to SMOKE"),
        ("seed=0", ["--set", "buoyancy=2"], "the scene has changed since the bake"),
        ("seed=0", ["--set", "ember_life=0"], "ember_life must be"),
        ("seed=0", ["--out", "./base"], "would replace the bake"),
        ("seed=0", ["--from", "sparks", "--out", "more"], "it holds embers"),
    ],
)
def test_a_refusal_says_why_and_loses_nothing(job, tmp_path, capsys, baked, more, message):
    assert _cli.main(job) == 0
    assert _cli.main(["bake", "shot.smokejob", "--out", "base", "--set", baked]) == 0
    before = [shots.files(tmp_path / name, "*") for name in ("base", "sparks")]
    assert _cli.main([*job, *more]) == 2
    assert message in capsys.readouterr().err
    assert [shots.files(tmp_path / name, "*") for name in ("base", "sparks")] == before


def test_a_damaged_bake_puts_the_earlier_embers_back(job, tmp_path, capsys):
    assert _cli.main(job) == 0
    before, path = shots.files(tmp_path / "sparks", "*.ply"), sw.inspect("base").frame_path(3)
    path.write_bytes(path.read_bytes()[::-1])
    assert _cli.main([*job, "--set", "ember_seed=1"]) == 1
    assert 'frame_0003.vdb" is damaged' in capsys.readouterr().err
    assert shots.files(tmp_path / "sparks", "*.ply") == before


def test_embers_are_not_taken_for_smoke_nor_a_newer_version_for_this_one(job, tmp_path):
    assert _cli.main([*job, "--set", "ember_threshold=1000"]) == 0
    assert "no ember was born" in sw.inspect("sparks").warnings[0]
    assert sw.inspect("sparks").embers(4)["position"].shape == (0, 3)
    for misuse in (
        lambda: sw.inspect("sparks").read(1),
        lambda: sw.inspect("base").embers(1),
        lambda: sw.retime("sparks", "slow", 0.5),
        lambda: sw.GuideFlow("sparks", 1),
        lambda: sw.Resume(shots.domain(), "sparks"),
    ):
        with pytest.raises(sw.InputError, match=r"holds (embers|smoke)"):
            misuse()
    path = tmp_path / "sparks" / "smokewalk.json"
    path.write_text(json.dumps(json.loads(path.read_text()) | {"embers": {"version": 2}}))
    with pytest.raises(sw.BakeError, match="is from a newer Smokewalk"):
        sw.inspect("sparks")
