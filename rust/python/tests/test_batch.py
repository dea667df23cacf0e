"""`smokewalk batch` on real Dask clusters, all on 127.0.0.1."""

import csv
import json
import signal
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from types import SimpleNamespace

import numpy as np
import psutil
import pytest
import smokewalk as sw
from PIL import Image
from shots import export, files, finish
from smokewalk import _cli
from smokewalk._batch import sheet

SCENE = """version = 1
[domain]
low = [-1, -1, -1]
high = [1, 1, 1]
resolution = 12
frame_end = {frames}
checkpoint_interval = 4
device = "CPU"
[emitter.source]
shape = "sphere"
radius = 0.3
location = [0, 0, -0.5]
"""
ON_LOOPBACK = ["--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0"]


def write_scene(path, frames):
    path.write_text(SCENE.format(frames=frames))
    return str(path)


def table(out):
    with (out / "batch.csv").open(encoding="utf-8", newline="") as file:
        return {row["folder"]: row for row in csv.DictReader(file)}


def unbroken(job, folder, overrides=None):
    scene = sw.Scene.load(job, overrides)
    finish(sw.Bake(scene.domain, folder, new_folder=False), scene.frame)
    return files(folder)


def until(condition):
    deadline = time.monotonic() + 200
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.01)
    return value


@contextmanager
def started(*command, **options):
    with subprocess.Popen(command, text=True, **options) as process:
        try:
            yield process
        finally:
            process.kill()


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    """A scheduler and two workers as a studio starts them. No nanny brings a dead one back."""
    folder = tmp_path_factory.mktemp("cluster")
    file = folder / "scheduler.json"

    def dask(*arguments):
        command = [sys.executable, "-m", "dask", *arguments, *ON_LOOPBACK]
        return stack.enter_context(started(*command, f"--scheduler-file={file}", cwd=folder))

    with ExitStack() as stack:
        dask("scheduler", "--port=0")
        until(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        options = ["--no-nanny", "--nthreads=1", f"--local-directory={folder}"]
        workers = {name: dask("worker", f"--name={name}", *options) for name in ("one", "two")}
        yield SimpleNamespace(address=json.loads(file.read_text())["address"], workers=workers)


def test_a_sweep_on_the_default_cluster_which_listens_on_loopback_only(command, tmp_path):
    job, out = write_scene(tmp_path / "shot.toml", 6), tmp_path / "out"
    call = ["batch", job, "--out", out, "--sweep", "emitter.source.density=0.1,1"]
    with started(command, *call, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as batch:
        assert "2 to bake" in batch.stderr.readline()
        parent = psutil.Process(batch.pid)
        family = [parent, *parent.children(recursive=True)]
        sockets = [each for process in family for each in process.net_connections("inet")]
        printed, remarks = batch.communicate(timeout=200)
    assert batch.returncode == 0, remarks
    # The scheduler and its HTTP, a nanny, a worker and its HTTP.
    assert sum(each.status == psutil.CONN_LISTEN for each in sockets) >= 5
    assert {end.ip for each in sockets for end in (each.laddr, each.raddr) if end} == {"127.0.0.1"}
    assert "2 baked" in printed

    for density in (0.1, 1):
        name = f"shot_emitter.source.density={density}"
        assert f"{name} " in printed
        assert table(out)[name]["emitter.source.density"] == str(density)
        overrides = {"emitter.source.density": density}
        assert files(out / name) == unbroken(job, tmp_path / "alone", overrides)

    # Under one exposure, a tenth of the smoke stands out less from the background.
    pixels = np.asarray(Image.open(out / "batch.png"), float)[sheet.GAP :][: sheet.TILE]
    tiles = [pixels[:, sheet.GAP + n * (sheet.TILE + sheet.GAP) :][:, : sheet.TILE] for n in (0, 1)]
    thin, thick = (np.abs(tile - tile[0, 0]).mean() for tile in tiles)
    assert 0 < thin < 0.8 * thick


def test_a_batch_bakes_and_draws_sparse_and_unbounded_domains(cluster, tmp_path):
    job, out = write_scene(tmp_path / "shot.toml", 3), tmp_path / "out"
    options = [
        "--set",
        "sparse=true",
        "--set",
        "wind=[-9, 0, 0]",
        "--sweep",
        "unbounded=true,false",
    ]
    assert (
        _cli.main(["batch", job, *options, "--out", str(out), "--scheduler", cluster.address]) == 0
    )
    for word in ("true", "false"):
        overrides = {"sparse": True, "wind": [-9, 0, 0], "unbounded": word == "true"}
        assert files(out / f"shot_unbounded={word}") == unbroken(job, tmp_path / word, overrides)
    assert (out / "batch.png").exists()


def test_a_failed_bake_stops_no_other_and_a_rerun_does_only_what_is_left(cluster, tmp_path, capsys):
    jobs = [write_scene(tmp_path / "bad.toml", 2), write_scene(tmp_path / "good.toml", 4)]
    out = tmp_path / "out"
    (out / "bad").mkdir(parents=True)
    (out / "bad" / "frame_0001.vdb").write_text("someone else's")

    def batch(*options):
        code = _cli.main(["batch", *options, "--out", str(out), "--scheduler", cluster.address])
        return code, [row["state"] for row in table(out).values()]

    assert batch(*jobs) == (1, ["failed", "baked"])
    assert "is in the way" in table(out)["bad"]["error"]
    assert "bad: error: " in capsys.readouterr().out

    stamps = {file: file.stat().st_mtime_ns for file in (out / "good").glob("*.vdb")}
    (out / "bad" / "frame_0001.vdb").unlink()
    assert batch(*jobs) == (0, ["baked", "skipped"])
    assert batch(jobs[1], "--set", "frame_end=6") == (0, ["resumed"])
    assert batch(jobs[1], "--set", "resolution=8") == (1, ["failed"])
    assert "another resolution. Add --replace" in table(out)["good"]["error"]
    assert len(stamps) == 4
    assert {file: file.stat().st_mtime_ns for file in stamps} == stamps

    assert batch(jobs[1], "--set", "resolution=8", "--replace") == (0, ["baked"])
    assert sw.inspect(out / "good").shape == (8, 8, 8)


def test_an_exported_job_is_swept_as_a_scene_file_is(cluster, tmp_path):
    source = write_scene(tmp_path / "source.toml", 3)
    scene, job = sw.Scene.load(source), tmp_path / "shot.smokejob"
    export(job, scene.domain, scene.frame)
    call = ["batch", str(job), "--out", str(tmp_path), "--scheduler", cluster.address]
    assert _cli.main([*call, "--sweep", "seed=1..2"]) == 0
    takes = [files(tmp_path / f"shot_seed={seed}") for seed in (1, 2)]
    assert takes[0] != takes[1] == unbroken(source, tmp_path / "alone", {"seed": 2})


def test_a_table_and_a_sheet_that_cannot_be_replaced_end_no_batch(cluster, tmp_path, capsys):
    call = ["batch", write_scene(tmp_path / "shot.toml", 1), "--out", str(tmp_path)]
    for name in ("batch.csv", "batch.png"):
        (tmp_path / name).mkdir()
    assert _cli.main([*call, "--scheduler", cluster.address]) == 0
    assert f"The table is {tmp_path / 'batch-2.csv'}" in capsys.readouterr().out
    assert ",baked," in (tmp_path / "batch-2.csv").read_text()
    assert Image.open(tmp_path / "batch-2.png").width > sheet.TILE


@pytest.mark.skipif(sys.platform == "win32", reason="it sends SIGINT")
def test_ctrl_c_stops_the_bakes_on_a_cluster_that_goes_on(cluster, command, tmp_path):
    job, out = write_scene(tmp_path / "shot.toml", 100_000), tmp_path / "out"
    with started(
        *(command, "batch", job, "--out", out, "--scheduler", cluster.address),
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as batch:
        until((out / "shot" / "frame_0001.vdb").exists)
        batch.send_signal(signal.SIGINT)
        assert batch.wait(200) == 130
    until(lambda: sw.inspect(out / "shot").state == "cancelled")
    assert table(out)["shot"]["state"] == "unfinished"


def test_the_bake_of_a_killed_worker_resumes_on_the_other(cluster, command, tmp_path):
    """This leaves the cluster one worker, so it goes last."""
    job, out = write_scene(tmp_path / "shot.toml", 200), tmp_path / "out"

    def baker():
        for name, worker in cluster.workers.items():
            opened = psutil.Process(worker.pid).open_files()
            if any(file.path.endswith("smokewalk.lock") for file in opened):
                return name

    with started(command, "batch", job, "--out", out, "--scheduler", cluster.address) as batch:
        until((out / "shot" / "frame_0006.vdb").exists)
        victim = until(baker)
        cluster.workers[victim].kill()
        assert batch.wait(200) == 0
    row = table(out)["shot"]
    assert (row["state"], {row["worker"], victim}) == ("resumed", {"one", "two"})
    assert int(row["frames_kept"]) in range(4, 200, 4)
    frames = files(out / "shot")
    assert len(frames) == 200
    assert frames == unbroken(job, tmp_path / "alone")
