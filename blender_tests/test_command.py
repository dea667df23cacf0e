"""`blender -b shot.blend --command smokewalk bake`, in a real executable."""

import re
from pathlib import Path

import pytest
from staging import contents, frames_in

# The executable makes the file itself: it may be too old to read one of this `bpy`.
BUILD = """
import sys
sys.dont_write_bytecode = True
sys.path.insert(0, {tests!r})
import bpy
from staging import *
bpy.ops.wm.read_homefile(use_empty=True)
{build}
bpy.ops.wm.save_as_mainfile(filepath={blend!r})
"""
SIGNAL_AFTER_FRAME_6 = """
import bpy, os, pathlib, signal, time
def kill(scene, *_):
    if scene.frame_current == 9:
        while not any(pathlib.Path(bpy.data.filepath).parent.rglob("frame_0006.vdb")):
            time.sleep(0.01)
        os.kill(os.getpid(), signal.{name})
bpy.app.handlers.frame_change_pre.append(kill)
"""


@pytest.fixture
def shot(blender, tmp_path):
    def save(build):
        blend = tmp_path / "my shot.blend"
        script = BUILD.format(tests=str(Path(__file__).parent), build=build, blend=str(blend))
        result = blender("-b", "--python-exit-code", 1, "--python-expr", script)
        assert result.returncode == 0, result.stdout + result.stderr
        return blend

    return save


def test_it_bakes_every_domain_or_one_and_saves_only_if_asked(blender, shot, tmp_path):
    blend = shot(
        "add_emitter(); first = add_domain('A', frame_end=2)\n"
        "mark(first, 'DOMAIN', guide_domain=add_domain('B b', frame_end=3))"  # so B goes first
    )
    before = blend.read_bytes()
    result = blender("-b", blend, "--command", "smokewalk", "bake")
    assert result.returncode == 0, result.stderr
    assert "B b: Baked 3 frames" in result.stdout
    assert re.search(r"B b: 3 of 3 frames, [\d,]+ active voxels, \d+ MiB", result.stdout)
    assert len(frames_in(tmp_path)) == 5
    assert blend.read_bytes() == before

    result = blender("-b", blend, "--command", "smokewalk", "bake", "--domain", "B b", "--save")
    assert result.returncode == 0, result.stderr
    assert len(frames_in(tmp_path)) == 8
    check = "import bpy; (v,) = bpy.data.volumes; print('loaded', v.grids.load(), len(v.grids))"
    assert "loaded True 3" in blender("-b", blend, "--python-expr", check).stdout


def test_it_adds_an_upres_if_asked(blender, shot, tmp_path):
    blend = shot("add_emitter(); add_domain(resolution=8, frame_end=2)")
    result = blender("-b", blend, "--command", "smokewalk", "bake", "--upres", "--save")
    assert result.returncode == 0, result.stderr
    assert "Domain upres: Baked 2 frames" in result.stdout
    assert len(frames_in(tmp_path)) == 4
    check = "import bpy; print(bpy.data.volumes[0].filepath)"
    assert "smokewalk_upres" in blender("-b", blend, "--python-expr", check).stdout


@pytest.mark.parametrize("name", ["SIGKILL", "SIGINT"])
def test_it_resumes_after_a_kill_or_ctrl_c(blender, shot, tmp_path, name):
    blend = shot("add_emitter(); add_domain(frame_end=12, checkpoint_interval=4)")
    script = SIGNAL_AFTER_FRAME_6.format(name=name)
    result = blender("-b", blend, "--python-expr", script, "--command", "smokewalk", "bake")
    assert result.returncode != 0
    assert ("Bake cancelled after" in result.stdout) == (name == "SIGINT")
    assert 6 <= len(frames_in(tmp_path)) <= 8
    result = blender("-b", blend, "--command", "smokewalk", "bake", "--resume", "--save")
    assert result.returncode == 0, result.stderr
    assert ", and kept " in result.stdout
    resumed = contents(tmp_path)
    assert blender("-b", blend, "--command", "smokewalk", "bake", "--save").returncode == 0
    assert len(resumed) == 12
    assert contents(tmp_path) == resumed


def test_a_bad_scene_or_call_exits_with_2(blender, shot):
    command = ("-b", shot("add_domain()"), "--command", "smokewalk", "bake")
    for arguments, message in [((), "has no emitter"), (("--fast",), "unrecognized arguments")]:
        result = blender(*command, *arguments)
        assert result.returncode == 2
        assert message in result.stderr


def test_a_bake_that_stops_early_exits_with_1(blender, shot):
    blend = shot("add_emitter(); key(add_domain(), 'scale', {2: (1, 1, 1), 3: (0, 1, 1)})")
    result = blender("-b", blend, "--command", "smokewalk", "bake")
    assert result.returncode == 1
    assert 'Frame 3: Domain "Domain" is flat' in result.stderr
