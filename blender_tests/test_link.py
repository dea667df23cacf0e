"""Export Job and Link Cache: a shot leaves Blender, is baked without it, and comes back."""

import importlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

import bpy
import numpy as np
import pytest
from staging import (
    add_domain,
    add_emitter,
    add_marker,
    add_sheet,
    bake,
    bake_elsewhere,
    contents,
    folder,
    frames_in,
    key,
    reopen,
    resume,
    smoke,
)

WITHOUT_BLENDER = """
import sys
from smokewalk._cli import main
code = main(sys.argv[1:])
assert "bpy" not in sys.modules
sys.exit(code)
"""


def link(domain, directory):
    result = bpy.ops.smokewalk.link_cache(domain=domain.name, directory=str(directory))
    assert result == {"FINISHED"}
    return domain.smokewalk.domain.warnings


def everything_in(path):
    return {file.name: file.read_bytes() for file in path.iterdir() if file.stat().st_size}


@pytest.fixture
def domain(scene):
    add_emitter((0, 0, -0.4), radius=0.3)
    return add_domain(resolution=12, frame_end=3)


def test_a_job_bakes_with_no_blender_to_the_same_bytes(scene, tmp_path):
    domain = add_domain(resolution=16, frame_start=-1, frame_end=3, seed=3, wind=(0.3, 0, 0))
    domain.rotation_euler, domain.scale = (0.2, 0, 0.5), (1, -0.8, 1.2)
    key(domain.smokewalk.domain, "buoyancy", {0: 0.5, 3: 2})
    source = add_emitter((0, 0, -0.4), radius=0.3, color=(1, 0.2, 0), fuel=1)
    key(source, "location", {0: (0, 0, -0.4), 3: (0.2, 0, -0.4)})
    key(source.smokewalk.emitter, "density", {0: 1, 3: 3})
    source.modifiers.new("Wave", "WAVE").height = 0.1
    key(add_sheet((0, 0, 0), size=0.6), "rotation_euler", {0: (0, 0, 0), 3: (0.5, 0, 0)})
    bpy.ops.object.effector_add(type="VORTEX")
    scene.frame_set(7)

    assert bpy.ops.smokewalk.export_job(filepath="//my shot") == {"FINISHED"}
    assert (scene.frame_current, domain.smokewalk.domain.volume) == (7, None)
    package = Path(sys.modules["smokewalk"].__file__).parents[1]
    result = subprocess.run(
        [sys.executable, "-c", WITHOUT_BLENDER, "bake", "my shot.smokejob", "--out", "farm"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(package)},
        capture_output=True,
        text=True,
        timeout=300,
        check=False,
    )
    assert result.returncode == 0, result.stderr
    bake(domain)
    assert len(set(contents(tmp_path / "farm"))) == 5
    assert contents(tmp_path / "farm") == contents(folder(domain))


def test_an_export_that_fails_leaves_the_earlier_job(domain, tmp_path):
    job = tmp_path / "jobs" / "shot.smokejob"
    bpy.ops.smokewalk.export_job(filepath=str(job))
    before = everything_in(job.parent)
    key(domain, "scale", {2: (1, 1, 1), 3: (0, 1, 1)})
    with pytest.raises(RuntimeError, match='Frame 3: Domain "Domain" is flat'):
        bpy.ops.smokewalk.export_job(filepath=str(job))
    assert list(job.parent.iterdir()) == [job]
    assert everything_in(job.parent) == before
    with pytest.raises(RuntimeError, match="the name of a file"):
        bpy.ops.smokewalk.export_job(filepath="//")


def test_a_linked_cache_of_another_resolution_lines_up(scene, tmp_path):
    domain = add_domain(resolution=8, frame_start=5, frame_end=6)
    domain.location, domain.rotation_euler, domain.scale = (3, 0, 1), (0.3, 0, 0.7), (1, -0.8, 1.2)
    source = add_marker((3.3, 0.1, 1.4), radius=0.3)
    cache = bake_elsewhere(domain, tmp_path / "farm", resolution=24)
    bpy.data.objects.remove(source)
    assert "another resolution" in link(domain, cache)
    assert np.abs(smoke(domain, 5).centre - (3.3, 0.1, 1.4)).max() < 0.025  # a quarter of a voxel
    assert not smoke(domain, 6).is_empty
    assert smoke(domain, 4).is_empty
    assert smoke(domain, 7).is_empty
    assert domain.smokewalk.domain.volume.data.filepath.startswith("//farm")


def test_an_upres_from_the_command_line_lines_up(scene, tmp_path):
    domain = add_domain(resolution=12, frame_end=1)
    domain.scale = (1, 0.7, 0.9)
    add_marker((0.3, 0.1, -0.2), radius=0.35)
    base, fine = bake_elsewhere(domain, tmp_path / "base"), tmp_path / "fine"
    call = ["upres", f"{base}.smokejob", "--from", str(base), "--out", str(fine)]
    assert importlib.import_module("smokewalk._cli").main(call) == 0
    assert link(domain, fine) == ""
    assert folder(domain) == fine
    assert np.abs(smoke(domain, 1).centre - (0.3, 0.1, -0.2)).max() < 0.025


@pytest.mark.parametrize("by_the_addon", [False, True])
def test_nothing_changes_or_copies_a_linked_cache(domain, tmp_path, by_the_addon):
    cache, sw = tmp_path / "farm" / "shot" / "bake", sys.modules["smokewalk"]
    if by_the_addon:  # Its record then names this very file as its owner.
        bake(domain)
        shutil.copytree(folder(domain), cache)
        bpy.ops.smokewalk.free()
    else:
        bake_elsewhere(domain, cache)
    before = everything_in(cache)

    assert link(domain, cache) == ""
    with pytest.raises(sw.InUseError):
        sw.free(cache)
    bake(domain)
    bpy.ops.wm.save_mainfile()
    assert folder(domain) != cache

    link(domain, cache)
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "other.blend"))
    domain = reopen()
    assert folder(domain) == cache
    bpy.ops.smokewalk.free()
    assert not domain.smokewalk.domain.volume.data.filepath

    link(domain, cache)
    domain.smokewalk.domain.frame_end = 4
    assert resume(domain) == 3
    own = folder(domain)
    bpy.ops.smokewalk.free()
    assert not own.exists()
    assert everything_in(cache) == before


def test_a_linked_cache_that_was_replaced_outlives_the_next_link(domain, tmp_path):
    bake(domain)
    first = shutil.copytree(folder(domain), tmp_path / "farm" / "shot" / "first")
    second = shutil.copytree(first, first.with_name("second"))
    link(domain, first)
    bake(domain)
    link(domain, second)
    bpy.ops.wm.save_mainfile()
    assert len(frames_in(first)) == 3


def test_a_cache_that_does_not_fit_is_refused(domain, tmp_path):
    cache = bake_elsewhere(domain, tmp_path / "farm")

    def refused(directory, message):
        with pytest.raises(RuntimeError, match=message):
            link(domain, directory)
        assert domain.smokewalk.domain.volume is None

    refused("", "Choose the folder")
    refused(tmp_path / "nowhere", "There is no bake")
    refused(tmp_path, 'such as "farm" in there')
    domain.scale.z = 1.5
    refused(cache, r"from \(-1, -1, -1\) to \(1, 1, 1\) m, but domain .* 1\.5\) m")
    domain.scale.z = 1
    frames_in(cache)[1].unlink()
    refused(cache, "frame 2 .* is missing")

    sw = sys.modules["smokewalk"]
    sw.free(cache)
    running = sw.Bake(sw.Domain((-1, -1, -1), (1, 1, 1), resolution=8), cache, new_folder=False)
    refused(cache, "still being baked")
    running.cancel()
    running.wait()
    refused(cache, "only 0 of its 100 frames")


def test_a_cache_that_was_baked_over_asks_for_a_restart(domain, tmp_path):
    cache = bake_elsewhere(domain, tmp_path / "farm")
    link(domain, cache)
    bpy.ops.smokewalk.free()
    assert "restart" not in link(domain, cache)
    bpy.ops.smokewalk.free()
    assert "restart" in link(domain, bake_elsewhere(domain, cache, buoyancy=2))
