"""Packaging, and the parts of the benchmark that its figures rest on."""

import sys
import tomllib
import zipfile

import numpy as np
import pytest

import bench_scenes
from runner import bench_cases, package
from runner.shell import StepError, run


def extension(folder, wheel_name):
    addon = folder / "addon"
    (addon / "__pycache__").mkdir(parents=True)
    (addon / "__pycache__" / "stale.pyc").touch()
    (addon / "__init__.py").touch()
    (addon / "blender_manifest.toml").write_text('version = "1.2.3"\n[permissions]\nfiles = "x"\n')
    (folder / wheel_name).touch()
    return package.build_extension(folder / wheel_name, addon, folder)


@pytest.mark.parametrize(
    ("tag", "platform", "zip_name"),
    [
        ("manylinux_2_28_x86_64", "linux-x64", "smokewalk-1.2.3-linux_x64.zip"),
        ("macosx_11_0_arm64", "macos-arm64", "smokewalk-1.2.3-macos_arm64.zip"),
        ("win_amd64", "windows-x64", "smokewalk-1.2.3-windows_x64.zip"),
    ],
)
def test_the_extension_names_its_wheel_and_platform(tmp_path, tag, platform, zip_name):
    wheel = f"smokewalk-1.2.3-cp311-abi3-{tag}.whl"
    path = extension(tmp_path, wheel)
    assert path.name == zip_name
    with zipfile.ZipFile(path) as archive:
        assert archive.namelist() == ["__init__.py", "blender_manifest.toml", f"wheels/{wheel}"]
        manifest = tomllib.loads(archive.read("blender_manifest.toml").decode())
    assert (manifest["platforms"], manifest["wheels"]) == ([platform], [f"./wheels/{wheel}"])


def test_a_wheel_of_another_version_is_refused(tmp_path):
    with pytest.raises(StepError, match=r"1\.2\.4"):
        extension(tmp_path, "smokewalk-1.2.4-cp311-abi3-win_amd64.whl")


def test_a_failed_step_shows_the_end_of_its_log(tmp_path):
    with pytest.raises(StepError, match=r"(?s)exit code 1.*the cause"):
        run(sys.executable, "-c", "raise SystemExit('the cause')", log=tmp_path / "log")


def test_ratios_compare_like_with_like():
    results = {
        ("one-step", "Smokewalk"): bench_cases.Result("", 0.1, 100, 0, []),
        ("one-step", "Mantaflow"): bench_cases.Result("", 2.0, 400, 0, []),
        ("trail", "Smokewalk"): bench_cases.Result("", 0.2, 100, 0, []),
        ("trail", "Mantaflow"): bench_cases.Result("", 1.0, 200, 0, []),
        ("trail", "Mantaflow-whole"): bench_cases.Result("", 3.0, 500, 0, []),
        ("default", "Smokewalk"): bench_cases.Result("", 0.3, 100, 0, []),
        ("deforming", "Smokewalk"): bench_cases.Result("", 0.15, 100, 0, []),
        ("large", "Smokewalk"): bench_cases.Result("", 1.0, 100, 0, []),
    }
    assert bench_cases.ratios(results) == [
        "- one-step, Adaptive Domain on: 20.0 times Mantaflow's speed, on 25% of its memory",
        "- trail, Adaptive Domain on: 5.0 times Mantaflow's speed, on 50% of its memory",
        "- trail, Adaptive Domain off: 15.0 times Mantaflow's speed, on 20% of its memory",
        "- deforming: 1.50 times the frame time of the static ball",
        "- large: 10.00 times the frame time of the static ball, or 1.25 times a voxel",
    ]
    assert bench_cases.CASES["odd"].voxels(128) == [131, 97, 203]


@pytest.mark.parametrize(
    ("case", "resolution", "frames"),
    [("plume", 128, 16), ("spread", 96, 120), ("roomy", 192, 24), ("trail", 192, 24)],
)
def test_the_headline_cases_have_their_published_sizes(case, resolution, frames):
    words = [*bench_cases.CASES[case].arguments(128, 48), "--out", "unused"]
    args = bench_scenes.argument_parser().parse_args(map(str, words))
    assert (args.resolution, args.frames, args.one_step) == (resolution, frames, True)


def test_the_trail_runs_from_corner_to_corner_over_the_whole_bake():
    trail = bench_scenes.INFLOWS["trail"]
    start = trail.surface()[0].mean(axis=0)
    places = [start + trail.travel(index, 25) for index in (0, 12, 24)]
    assert np.allclose(places, [[-0.8] * 3, [0] * 3, [0.8] * 3], atol=1e-5)


def test_repeated_bakes_each_give_their_own_median():
    rounds = [
        {"a": bench_cases.Result("", a, 0, 0, []), "b": bench_cases.Result("", b, 0, 0, [])}
        for a, b in [(1, 7), (9, 6), (2, 5)]
    ]
    found = bench_cases.medians(rounds)
    assert {key: result.seconds_per_frame for key, result in found.items()} == {"a": 2, "b": 6}


def test_the_deforming_obstacle_is_a_closed_ball_of_200000_moving_triangles():
    vertices, triangles = bench_scenes.uv_sphere(*bench_scenes.DENSE_SPHERE)
    assert len(triangles) == 200_000
    volume = np.linalg.det(vertices[triangles].astype(float)).sum() / 6
    assert volume == pytest.approx(4 / 3 * np.pi, rel=1e-3)
    motion = bench_scenes.rippled(vertices, 1 / bench_scenes.FPS) - bench_scenes.rippled(
        vertices, 0
    )
    assert np.linalg.norm(motion, axis=1).max() > 0.005


def test_the_room_is_a_closed_shell_less_its_window():
    vertices, triangles = bench_scenes.room()
    volume = np.linalg.det(vertices[triangles].astype(float)).sum() / 6
    assert volume == pytest.approx(1.8**3 - 1.68**3 - 0.06 * 0.6**2, rel=1e-5)


def test_the_gpu_table_has_only_the_figures_that_were_measured():
    rows = bench_cases.gpu_count_rows({"ball": {"dispatches": 200, "bytes_uploaded": 6e6}})
    assert rows[0] == ("each frame", "ball")
    assert rows[2:] == [("dispatches", "200.0"), ("uploaded, MB", "6.0")]
