"""The `smokewalk` command, run as a user runs it."""

import io
import json
import re
import signal
import subprocess
import sys
import time
from types import SimpleNamespace

import pytest
import smokewalk as sw
from PIL import Image
from smokewalk._progress_bar import ProgressBar

SMALL = ["--set", "resolution=24", "--set", "frame_end=6"]


def manifest(folder):
    return json.loads((folder / "smokewalk.json").read_text(encoding="utf-8"))


def frames(folder):
    return [path.read_bytes() for path in sorted(folder.glob("*.vdb"))]


def test_the_plume_bakes_straight_into_the_folder(run, examples, tmp_path):
    result = run("bake", examples / "plume.toml", "--out", "my smoke/é", "--device", "cpu")
    assert result.returncode == 0, result.stderr
    assert "48/48 frames" in result.stderr
    assert "warning" not in result.stderr
    folder = tmp_path / "my smoke" / "é"
    assert result.stdout.startswith("Baked 48 frames")
    assert str(folder) in result.stdout
    sizes = [len(data) for data in frames(folder)]
    assert len(sizes) == 48
    assert sizes[-1] > 3 * sizes[0]
    tolerance = manifest(folder)["settings"]["tolerance"]
    assert all(record["remaining_flux"] <= tolerance for record in manifest(folder)["frames"])


def test_every_example_bakes_without_a_warning(run, examples):
    scenes = sorted(examples.glob("*.toml"))
    assert len(scenes) > 1
    for scene in scenes:
        result = run("bake", scene, "--out", scene.stem, "--set", "resolution=24")
        assert result.returncode == 0, result.stderr
        assert "warning" not in result.stderr, scene


@pytest.mark.parametrize("scene", ["plume.toml", "fan.toml"])
def test_the_voxels_depend_on_the_seed_but_not_on_the_threads(run, examples, tmp_path, scene):
    def bake(threads, seed):
        options = ["resolution=40", "frame_end=8", "precision=FULL", f"seed={seed}"]
        options = [f"--set={option}" for option in options]
        # The fan has nothing random but the walks, which it would do without.
        variables = {"RAYON_NUM_THREADS": threads, "SMOKEWALK_WALKS": "always"}
        result = run("bake", examples / scene, "--out", "a", *options, **variables)
        assert result.returncode == 0, result.stderr
        return frames(tmp_path / "a")

    first = bake("1", seed=7)
    assert len(set(first)) == 8
    assert bake("2", seed=7) == first
    assert bake("3", seed=7) == first
    assert bake("2", seed=8) != first


def test_set_takes_toml_values_and_bare_words(run, examples, tmp_path):
    options = ["--set", "wind=[1, 0, 0.5]", "--set", "domain.advection = semi_lagrangian"]
    assert run("bake", examples / "plume.toml", "--out", "a", *SMALL, *options).returncode == 0
    settings = manifest(tmp_path / "a")["settings"]
    assert (settings["wind"], settings["advection"]) == ([1, 0, 0.5], "SEMI_LAGRANGIAN")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--set", "resolution"], "write KEY=VALUE"),
        (["--set", "resolution=100000"], "resolution must be"),
        (["--set", "resolution=2048"], "resolution 2048 is too high"),
        (["--set", "wind={x = 1}"], "wind"),
        (["--set", "emitter.source.desnity=2"], 'Did you mean "density"?'),
        (["--device", "abacus"], "device must be"),
        (["--out", ""], "name is empty"),
        (["--frobnicate"], "unrecognized"),
    ],
)
def test_a_bad_call_exits_with_2_and_writes_nothing(run, examples, tmp_path, options, message):
    result = run("bake", examples / "plume.toml", "--out", "a", *options)
    assert result.returncode == 2
    assert message in result.stderr
    assert not list(tmp_path.iterdir())


def test_a_bad_scene_exits_with_2_and_keeps_the_earlier_bake(run, examples, tmp_path):
    assert run("bake", examples / "plume.toml", "--out", "a", *SMALL).returncode == 0
    result = run("bake", "gone.toml", "--out", "a")
    assert result.returncode == 2
    assert result.stderr.startswith("smokewalk: error: gone.toml: cannot read the file")
    assert len(frames(tmp_path / "a")) == 6


def test_a_failed_bake_exits_with_1(run, examples, tmp_path):
    (tmp_path / "a").mkdir()
    (tmp_path / "a" / "frame_0001.vdb").write_text("someone else's")
    result = run("bake", examples / "plume.toml", "--out", "a", *SMALL)
    assert result.returncode == 1
    assert re.match("smokewalk: error: .* is in the way", result.stderr.splitlines()[-1])


@pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals")
def test_ctrl_c_stops_the_bake_and_keeps_its_frames(command, examples, tmp_path):
    options = ["--out", tmp_path, "--set", "resolution=24", "--set", "frame_end=100000"]
    with subprocess.Popen(
        [command, "bake", examples / "plume.toml", *options],
        stderr=subprocess.PIPE,
        text=True,
        # A background job of a shell inherits an order to ignore Ctrl-C.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while not (tmp_path / "frame_0002.vdb").exists() and process.poll() is None:
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
        _, errors = process.communicate(timeout=120)
    assert process.returncode == 130
    count = len(manifest(tmp_path)["frames"])
    assert errors.splitlines()[-1].startswith(f"smokewalk: interrupted, with {count} of 100000")
    assert manifest(tmp_path)["state"] == "cancelled"
    assert len(frames(tmp_path)) == count
    assert not list(tmp_path.glob("*.part"))


def test_resume_bakes_only_what_is_missing_or_changed(run, examples, tmp_path):
    def bake(folder, *options):
        result = run("bake", examples / "plume.toml", "--out", folder, *SMALL, *options)
        assert result.returncode == 0, result.stderr
        return result

    bake("whole", "--set", "frame_end=9")
    assert bake("a", "--resume").stdout.startswith("Baked 6 frames")
    assert bake("a", "--resume").stdout.startswith("Baked 0 frames")
    assert bake("a", "--resume", "--set", "frame_end=9").stdout.startswith("Baked 3 frames")
    assert frames(tmp_path / "a") == frames(tmp_path / "whole")
    assert "changed from frame 1" in bake("a", "--resume", "--set", "buoyancy=2").stderr
    assert len(set(frames(tmp_path / "a")) - set(frames(tmp_path / "whole"))) == 6


def test_resume_with_a_forgotten_option_keeps_the_bake(run, examples, tmp_path):
    assert run("bake", examples / "plume.toml", "--out", "a", *SMALL).returncode == 0
    before = frames(tmp_path / "a")
    result = run("bake", examples / "plume.toml", "--out", "a", "--resume")
    assert result.returncode == 2
    assert "made with another resolution" in result.stderr
    assert frames(tmp_path / "a") == before


def test_a_pointwise_bake_says_first_how_long_it_will_take(run, examples, tmp_path):
    options = ["resolution=8", "frame_end=2", "method=pointwise", "samples=8"]
    result = run("bake", examples / "plume.toml", "--out", "a", *(f"--set={o}" for o in options))
    assert result.returncode == 0, result.stderr
    room, time_warning, *rest = result.stderr.splitlines()
    assert "of memory" in room
    assert re.search(
        r"warning: the pointwise method is slow: expect about [\d.]+ sec", time_warning
    )
    assert not any("is slow" in line for line in rest)
    assert "is slow" not in json.dumps(manifest(tmp_path / "a"))


def test_a_preview_is_drawn_with_the_bake_or_from_its_folder(run, examples, tmp_path):
    bake = ["bake", examples / "plume.toml", "--out", "a", *SMALL, "--preview"]
    assert run(*bake, "a.txt").returncode == 2
    assert run("preview", "a", "--out", "b.gif").returncode == 2
    assert not list(tmp_path.iterdir())
    assert run(*bake, "a.png").returncode == 0
    assert run("preview", "a", "--out", "b.gif").returncode == 0
    with Image.open(tmp_path / "a.png") as still, Image.open(tmp_path / "b.gif") as film:
        assert len(set(still.convert("L").tobytes())) > 10
        assert film.n_frames == 6


def test_the_version_is_printed(run):
    assert run("--version").stdout == f"smokewalk {sw.__version__}\n"


def test_a_terminal_gets_one_bar_under_the_warnings(monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    terminal = io.StringIO()
    terminal.isatty = lambda: True
    bar = ProgressBar(terminal)
    state = {"frames_total": 3, "seconds_elapsed": 61.0, "seconds_left": 3725.0}
    state |= {"active_voxels": 2_460_000, "memory_bytes": 230 * 2**20}
    bar.show(SimpleNamespace(frames_done=0, warnings=[], **state))
    bar.show(SimpleNamespace(frames_done=1, warnings=["frame 1: hot"], **state))
    bar.close(SimpleNamespace(frames_done=2, warnings=["frame 1: hot"], **state))
    assert [line.split("\r")[-1] for line in terminal.getvalue().split("\n")] == [
        "smokewalk: warning: frame 1: hot",
        "[#############-------] 2/3 frames, 1:01, 1:02:05 left, 2.5M voxels, 230 MiB",
        "",
    ]
