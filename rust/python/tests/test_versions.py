"""New work gets the latest defaults, and work that exists keeps those that it had."""

import shutil
from pathlib import Path
from typing import Any

import numpy as np
import pytest
import smokewalk as sw
from shots import domain, export, feed, files, finish

SAMPLES = Path(__file__).with_name("samples")
SCENE = """version = {}
[domain]
low = [-1, -1, -1]
high = [1, 1, 1]
resolution = 10
frame_end = 4
checkpoint_interval = 2
[emitter.source]
shape = "sphere"
"""
SCHEMES = {1: "BFECC", 2: "SECOND_ORDER"}


def load(folder: Path, version: int, **overrides: Any) -> sw.Scene:
    path = folder / f"version-{version}.toml"
    path.write_text(SCENE.format(version), encoding="utf-8")
    return sw.Scene.load(path, overrides)


def bake(scene: sw.Scene, folder: Path, *, resume: bool = False) -> sw.Bake:
    comparison = feed(sw.Resume(scene.domain, folder), scene.frame) if resume else None
    return finish(sw.Bake(scene.domain, folder, new_folder=False, resume=comparison), scene.frame)


@pytest.mark.parametrize("version", SCHEMES)
def test_a_scene_file_has_the_scheme_of_its_version(tmp_path: Path, version: int) -> None:
    scene = load(tmp_path, version)
    assert scene.domain.settings["advection"] == SCHEMES[version]
    assert sw.inspect(bake(scene, tmp_path / "out").folder).settings == scene.domain.settings
    job = export(tmp_path / "shot.smokejob", scene.domain, scene.frame)
    assert sw.Scene.load(job).domain.settings == scene.domain.settings


@pytest.mark.parametrize("version", SCHEMES)
@pytest.mark.parametrize("scheme", SCHEMES.values())
def test_both_versions_take_every_key(tmp_path: Path, version: int, scheme: str) -> None:
    settings = load(tmp_path, version, advection=scheme, flame_speed=2).domain.settings
    assert (settings["advection"], settings["flame_speed"]) == (scheme, 2)


def test_python_and_stored_work_keep_bfecc() -> None:
    assert domain().settings["advection"] == "BFECC"
    for name in ("version-1.toml", "job-1.smokejob"):
        settings = sw.Scene.load(SAMPLES / name).domain.settings
        assert (settings["advection"], settings["flame_speed"]) == ("BFECC", 0)
        assert not settings["sparse"]


def test_the_settings_give_the_defaults_for_new_work(tmp_path: Path) -> None:
    settings = {setting.name: setting for setting in sw.settings("domain")}
    changed = {name: s.new_default for name, s in settings.items() if s.new_default != s.default}
    assert changed == {"advection": "SECOND_ORDER", "flame_speed": 1, "sparse": True}
    assert load(tmp_path, 2).domain.settings == load(tmp_path, 1).domain.settings | changed
    # Blender stores a choice by its number.
    assert settings["advection"].choices[6][:2] == ("SECOND_ORDER", "Second Order")


@pytest.mark.parametrize(("version", "text"), [(3, "version 3.*up to 2. Update"), (0, "= 2")])
def test_an_unknown_version_is_refused(tmp_path: Path, version: int, text: str) -> None:
    with pytest.raises(sw.InputError, match=text):
        load(tmp_path, version)


@pytest.mark.parametrize("first", SCHEMES)
@pytest.mark.parametrize("second", SCHEMES)
def test_a_bake_under_way_keeps_its_scheme(tmp_path: Path, first: int, second: int) -> None:
    bake(load(tmp_path, first, frame_end=2), tmp_path / "parts")
    progress = bake(load(tmp_path, second), tmp_path / "parts", resume=True).progress()
    assert progress.frames_reused == 2
    told = [f'advection = "{SCHEMES[first]}"' in text for text in progress.warnings]
    assert told == [True] * (first != second)
    assert all("still applies" in text for text in progress.warnings)
    assert sw.inspect(tmp_path / "parts").settings["advection"] == SCHEMES[first]
    assert files(tmp_path / "parts") == files(bake(load(tmp_path, first), tmp_path / "all").folder)


def test_a_bake_cannot_go_on_with_another_scheme_by_name(tmp_path: Path) -> None:
    bake(load(tmp_path, 2, frame_end=2), tmp_path / "out")
    with pytest.raises(sw.InputError, match="another advection"):
        bake(load(tmp_path, 2, advection="BFECC"), tmp_path / "out", resume=True)


def test_a_scene_resumes_the_bake_of_its_job(tmp_path: Path) -> None:
    scene = load(tmp_path, 2)
    job = export(tmp_path / "shot.smokejob", scene.domain, scene.frame)
    bake(sw.Scene.load(job, {"frame_end": 2}), tmp_path / "out")
    progress = bake(scene, tmp_path / "out", resume=True).progress()
    assert (progress.frames_reused, progress.warnings) == (2, [])


def test_the_stored_bake_keeps_bfecc_when_its_scene_moves_to_version_2(tmp_path: Path) -> None:
    cache = shutil.copytree(SAMPLES / "version-1", tmp_path / "cache")
    text = (SAMPLES / "version-1.toml").read_text(encoding="utf-8")
    (tmp_path / "a.toml").write_text(text.replace("version = 1", "version = 2"), encoding="utf-8")
    job = bake(sw.Scene.load(tmp_path / "a.toml", {"frame_end": 3}), cache, resume=True)
    assert job.progress().frames_reused == 2
    assert sw.inspect(cache).settings["advection"] == "BFECC"


def test_the_stored_scene_of_version_2_still_opens(tmp_path: Path) -> None:
    info = sw.inspect(bake(sw.Scene.load(SAMPLES / "version-2.toml"), tmp_path).folder)
    assert (info.settings["advection"], info.frames) == ("SECOND_ORDER", range(1, 4))
    # The puff is a cube of 0.5 m, of density 2, and it rises.
    assert info.read(1).sum() * info.voxel_size**3 == pytest.approx(0.25, rel=0.01)
    heights = [np.average(range(8), weights=info.read(n).sum((0, 1))) for n in info.frames]
    assert heights[2] > heights[1] > heights[0]


def test_the_stored_second_order_bake_goes_on_from_its_checkpoint(tmp_path: Path) -> None:
    cache = shutil.copytree(SAMPLES / "version-2", tmp_path / "cache")
    scene = sw.Scene.load(SAMPLES / "version-2.toml")
    assert (cache / "checkpoint_0002.smokewalk").read_bytes().startswith(b"Smokewalk state 1\n")
    assert bake(scene, cache, resume=True).progress().frames_reused == 2
    assert (cache / "checkpoint_0003.smokewalk").read_bytes().startswith(b"Smokewalk state 2\n")
    # The bake is from before scenes of this version were sparse, and stays as it began.
    assert sw.inspect(cache).regions(3) == [((-1, -1, -1), (1, 1, 1))]
    assert not sw.inspect(cache).settings["sparse"]
    scene = sw.Scene.load(SAMPLES / "version-2.toml", {"sparse": False})
    found, whole = (sw.inspect(f).read(3) for f in (cache, bake(scene, tmp_path / "all").folder))
    # Other processors round differently.
    np.testing.assert_allclose(found, whole, atol=0.005)


def test_the_stored_unbounded_bake_goes_on_from_its_patches(tmp_path: Path) -> None:
    cache = shutil.copytree(SAMPLES / "unbounded", tmp_path / "cache")
    assert (cache / "checkpoint_0002.smokewalk").read_bytes().startswith(b"Smokewalk state 2\n")
    scene = sw.Scene.load(SAMPLES / "unbounded.toml")
    assert bake(scene, cache, resume=True).progress().frames_reused == 2
    info = sw.inspect(cache)
    low, high = info.index_bounds
    before, after = (info.read(number, low=low, high=high).sum(axis=1) for number in (2, 3))
    # The puff is a square of 0.5 m, of density 2, and the wind takes it 2 voxels in a frame.
    assert after.sum() * info.voxel_size**2 == pytest.approx(0.5, rel=0.005)
    places = [np.average(range(len(smoke)), weights=smoke) for smoke in (before, after)]
    assert places[1] - places[0] == pytest.approx(-2, abs=0.2)
