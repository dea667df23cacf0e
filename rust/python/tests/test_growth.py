"""Smoke that outgrows the memory or the disk stops its bake, which can then go on."""

import re
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
import smokewalk as sw
from shots import feed, files, finish
from test_faults import linux_only, output

# The source runs along a diagonal, and leaves a trail that keeps growing.
SCENE = """version = 2
[domain]
low = [-0.5, -0.5, -0.5]
high = [0.5, 0.5, 0.5]
resolution = 12
frame_end = 200
checkpoint_interval = 0
unbounded = true
device = "CPU"
max_substeps = 1
[emitter.source]
shape = "sphere"
radius = 0.3
temperature = 0
keyframes = [{ frame = 1, location = [0, 0, 0] }, { frame = 200, location = [-150, 40, 0] }]
"""
WAYS_ON = "use a larger voxel, let the smoke dissolve, or keep it in a box"


def check_stop(folder: Path, cache: Path, message: str, shortage: str) -> None:
    """The bake in `cache` has stopped where `message` says, and goes on as if it had not."""
    found = re.search(rf"frame (\d+): the smoke has grown .* run out of {shortage}\.", message)
    assert found, message
    assert WAYS_ON in message
    last, info = int(found[1]), sw.inspect(cache)
    assert (info.state, info.frames, info.checkpoints) == ("failed", range(1, last + 1), [last])
    assert info.active_voxels(last) > info.active_voxels(1)

    scene = sw.Scene.load(folder / "a.toml", {"frame_end": last + 1})
    resume = feed(sw.Resume(scene.domain, cache), scene.frame)
    job = finish(sw.Bake(scene.domain, cache, new_folder=False, resume=resume), scene.frame)
    assert job.progress().frames_reused == last
    assert files(cache) == files(finish(sw.Bake(scene.domain, folder), scene.frame).folder)


@linux_only
def test_a_bake_stops_before_the_memory_runs_out(tmp_path: Path) -> None:
    (tmp_path / "a.toml").write_text(SCENE, encoding="utf-8")
    # The stop must not give the folder back to the bake that was there before.
    earlier = sw.Scene.load(tmp_path / "a.toml", {"frame_end": 1, "seed": 1})
    finish(sw.Bake(earlier.domain, tmp_path / "out", new_folder=False), earlier.frame)
    code = """import ctypes, resource
ctypes.CDLL(None).mallopt(-8, 1)  # One arena, or a late thread would reserve 64 MiB for its own.
os.environ["RAYON_NUM_THREADS"] = "2"  # Each thread reserves address space of its own.
scene = sw.Scene.load(f"{folder}/a.toml")
job = sw.Bake(scene.domain, f"{folder}/out", new_folder=False)
job.submit(scene.frame(1))
while not job.progress().frames_done and not job.wait(0.002):
    pass
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
room = 2**26 + 3 * job.progress().memory_bytes
resource.setrlimit(resource.RLIMIT_AS, (used + room, used + room))
finish(job, scene.frame)"""
    check_stop(tmp_path, tmp_path / "out", output(code, tmp_path), "memory")
    assert np.any(sw.inspect(tmp_path / "out").read(1))


@linux_only
def test_a_bake_stops_before_the_disk_is_full(tmp_path: Path, command: Path) -> None:
    (tmp_path / "a.toml").write_text(SCENE, encoding="utf-8")
    (tmp_path / "disk").mkdir()

    def on_a_small_disk(script: str) -> subprocess.CompletedProcess[str]:
        script = f"mount -t tmpfs -o size=24m none disk && {script}"
        arguments = ["unshare", "--map-root-user", "--mount", "sh", "-c", script, command]
        return subprocess.run(arguments, cwd=tmp_path, capture_output=True, text=True, check=False)

    if not shutil.which("unshare") or on_a_small_disk("true").returncode != 0:
        pytest.skip("this process may not mount a disk of its own")
    result = on_a_small_disk('{ "$0" bake a.toml --out disk/out; echo $?; cp -r disk/out out; }')
    assert result.stdout == "1\n"
    check_stop(tmp_path, tmp_path / "out", result.stderr, 'room on the disk that holds "[^"]+"')


def test_an_emitter_that_no_machine_could_hold_fails_its_frame_and_no_other(tmp_path: Path) -> None:
    def shot(number: int) -> sw.Frame:
        cube = sw.Mesh.shape("box", size=0.5 if number < 3 else 2000)
        return sw.Frame(emitters=[sw.Emitter(f"cube {number}", cube)])

    domain = sw.Domain((0,) * 3, (1,) * 3, resolution=8, unbounded=True, checkpoint_interval=2)
    with pytest.raises(sw.BakeError, match=r"^frame 3: the smoke has spread too far"):
        finish(sw.Bake(domain, tmp_path, new_folder=False), shot)
    assert (sw.inspect(tmp_path).frames, sw.inspect(tmp_path).checkpoints) == (range(1, 3), [2])
