"""The devices as users meet them, on whatever wgpu finds. In CI that is lavapipe."""

import json
import multiprocessing
import os
import subprocess
import sys
from types import SimpleNamespace

import numpy as np
import pytest
import shots
import smokewalk as sw
from smokewalk import _cli, _doctor
from test_project import ORIGIN, RADIUS, H, centres, potential_flow, rms, solid, stream

only_linux = pytest.mark.skipif(sys.platform != "linux", reason="it uses Linux's /proc or fork")
NO_DRIVERS = {
    "VK_ICD_FILENAMES": os.devnull,
    "VK_DRIVER_FILES": os.devnull,
    "WGPU_BACKEND": "vulkan",
    "CUDA_VISIBLE_DEVICES": "",
}


@pytest.fixture(scope="module")
def adapter():
    best = next(found for found in sw.survey_devices().found if found.api == "wgpu")
    if best.problem:
        (pytest.fail if os.environ.get("CI") == "true" else pytest.skip)(best.problem)
    return best


def test_a_stream_past_a_sphere_is_potential_flow(adapter):
    sphere = solid("sphere", radius=RADIUS)
    result = sw.project(stream(), ORIGIN, H, obstacles=[sphere], device="wgpu")
    r = np.linalg.norm(centres(), axis=-1)
    near = (r > RADIUS + H) & (r < 2 * RADIUS)
    assert rms(result[near] - potential_flow(centres()[near])) < 0.02
    assert not result[r < RADIUS - H].any()


def test_a_gaussian_widens_as_the_heat_equation_says(adapter):
    def gaussian(variance):
        return np.exp(-np.sum(centres() ** 2, axis=-1) / (2 * variance)) / variance**1.5

    result = sw.diffuse(gaussian(0.03), ORIGIN, H, 0.01, device="wgpu")
    assert np.abs(result - gaussian(0.05)).max() < 0.01 * result.max()


def test_the_pointwise_method_finds_the_potential_flow(adapter):
    points = 1.3 * RADIUS * np.vstack([np.eye(3), -np.eye(3)])
    options = {"points": points, "method": "pointwise", "samples": 20_000, "device": "wgpu"}
    result = sw.project(stream(), ORIGIN, H, obstacles=[solid("sphere", radius=RADIUS)], **options)
    assert rms(stream()[0, 0, 0] - potential_flow(points)) > 0.3
    assert rms(result - potential_flow(points)) < 0.04


def test_no_smoke_crosses_a_moving_sheet_and_none_is_lost(adapter):
    simulation = sw.Simulation(shots.domain(resolution=20, closed_sides=[True] * 6, device="wgpu"))
    puff = sw.Emitter("puff", shots.BALL, shots.at(0, 0, -0.3), mode="ONCE", velocity=(0, 0, 3))
    sheet, amounts = sw.Mesh.shape("plane", size=3), []
    for number in range(8):
        obstacle = sw.Obstacle("sheet", sheet, shots.at(0.05 * number, 0, 0.12))
        stats = simulation.step(sw.Frame(emitters=[puff], obstacles=[obstacle]))
        amounts.append(simulation.density.sum())
    assert simulation.density[:, :, 10].sum() > 0.05 * amounts[0]
    assert not simulation.density[:, :, 11:].any()
    assert amounts == pytest.approx([amounts[0]] * 8, rel=0.01)
    assert simulation.device == adapter.label
    assert stats.device_counts["dispatches"] > stats.device_counts["read_backs"] > 0


def test_a_bake_records_its_device_and_goes_on_on_the_cpu(adapter, tmp_path):
    mixed, plain = tmp_path / "mixed", tmp_path / "plain"
    assert shots.bake(mixed, frame_end=3, device="wgpu").progress().device == adapter.label
    assert shots.resume(mixed, frame_end=5, device="cpu").progress().frames_reused == 3
    records = json.loads((mixed / "smokewalk.json").read_text(encoding="utf-8"))["frames"]
    assert [record["device"] for record in records] == [adapter.label] * 3 + ["CPU"] * 2
    shots.bake(plain, frame_end=5, device="cpu")
    ours, right = (sw.inspect(folder).read(5) for folder in (mixed, plain))
    assert np.abs(ours - right).max() < 0.01 * right.max()


def test_a_sparse_bake_on_a_gpu_brings_back_only_the_grids_that_it_stores(adapter, tmp_path):
    def bake(name, **settings):
        job = shots.bake(
            tmp_path / name, frame_end=4, checkpoint_interval=0, sparse=True, **settings
        )
        return job.progress().device_counts, sw.inspect(tmp_path / name)

    nothing, right = bake("cpu", device="cpu")
    every, ours = bake("all", device="wgpu")
    some, alone = bake("density", device="wgpu", grids=["density"])
    assert nothing is None
    assert some["bytes_downloaded"] < every["bytes_downloaded"]
    np.testing.assert_array_equal(alone.read(4), ours.read(4))
    smoke = right.read(4) > 0.01
    for grid in ("density", "temperature", "velocity"):
        expected = right.read(4, grid)[smoke]
        assert np.abs(ours.read(4, grid)[smoke] - expected).max() < 0.01 * expected.max()


def test_what_a_gpu_cannot_take_is_refused_and_the_next_call_works(adapter):
    with pytest.raises(sw.InputError, match="PIC/FLIP"):
        sw.Simulation(shots.domain(advection="PIC_FLIP", device="wgpu"))
    if adapter.largest_buffer_bytes <= 2**27:
        with pytest.raises(sw.BakeError, match=r"in one buffer.*Lower the resolution"):
            sw.Simulation(shots.domain(resolution=208, device="wgpu"))
    result = sw.project(stream((8, 8, 8)), ORIGIN, H, device="wgpu")
    np.testing.assert_allclose(result, stream((8, 8, 8)), atol=1e-4)


@only_linux
def test_a_forked_child_is_kept_from_its_parents_drivers(adapter):
    arguments = stream((8, 8, 8)), ORIGIN, H
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(sw.devices).get(60) == ["cpu"]
        with pytest.raises(sw.BakeError, match="spawn"):
            pool.apply_async(sw.project, arguments, {"device": "wgpu"}).get(60)


@only_linux
def test_no_driver_is_loaded_until_one_is_wanted(adapter):
    script = """if True:
        import smokewalk as sw
        sw.Simulation(sw.Domain((0, 0, 0), (1, 1, 1), resolution=8, device="cpu")).step(sw.Frame())
        for _ in range(2):
            print("libvulkan" in open("/proc/self/maps").read())
            sw.devices()
    """
    result = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True)
    assert (result.stdout.split(), result.stderr) == ([b"False", b"True"], b"")


def test_the_devices_command_lists_the_adapter(adapter, run):
    result = run("devices")
    assert (result.returncode, result.stderr) == (0, "")
    assert adapter.label in result.stdout
    assert f"AUTO takes {sw.survey_devices().automatic}" in result.stdout
    assert adapter.kind != "software" or sw.survey_devices().automatic != adapter.label


def test_the_doctor_finds_that_the_adapter_agrees(adapter, capsys):
    code = _cli.main(["doctor", "--device", "wgpu", "--resolution", "12"])
    report = capsys.readouterr().out
    assert code == 0, report
    assert report.count("  agrees") >= len(sw.device_checks()) == 11
    assert _cli.main(["doctor", "--resolution", "-1"]) == 2


@pytest.mark.parametrize("verdict", ["DIFFERS", "FAILED: lost"])
def test_the_doctor_fails_if_one_check_does(monkeypatch, capsys, verdict):
    def check(name, resolution):
        if name == "sheet" and verdict != "DIFFERS":
            raise sw.BakeError("lost")
        figures = dict.fromkeys(["difference", "limit", "cpu_seconds", "device_seconds"], 0)
        return SimpleNamespace(agrees=name != "sheet", **figures)

    facts = dict.fromkeys(["problem", "memory_bytes", "largest_buffer_bytes", "has_ray_queries"])
    device = SimpleNamespace(label="G", api="cuda", kind="other", driver="", check=check, **facts)
    monkeypatch.setattr(_doctor, "survey_devices", lambda: SimpleNamespace(found=[device]))
    assert _cli.main(["doctor"]) == 1
    report = capsys.readouterr().out
    assert verdict in report
    assert "1 of 11 checks failed" in report


def test_with_no_driver_auto_bakes_and_a_named_device_leaves_that_bake(run, examples, tmp_path):
    bake = ["bake", examples / "plume.toml", "--out=.", "--set=resolution=12", "--set=frame_end=2"]
    result = run(*bake, **NO_DRIVERS)
    assert result.returncode == 0
    assert "the device is CPU, because no " in result.stderr
    for name in ("cuda", "wgpu"):
        result = run(*bake, "--device", name, **NO_DRIVERS)
        assert result.returncode == 1
        assert f"error: {name} cannot be used: " in result.stderr.lower()
    info = sw.inspect(tmp_path)
    assert (info.state, info.frames, info.devices) == ("finished", range(1, 3), ["CPU"])
    result = run("doctor", **NO_DRIVERS)
    assert (result.returncode, result.stderr) == (1, "")
    assert "no device to check" in result.stdout
