"""Two Blenders, a kill, a full disk and a read-only one, and a long session."""

import ctypes
import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import addon_utils
import bpy
import numpy as np
import pytest
from staging import (
    PACKAGE,
    add_domain,
    add_emitter,
    bake,
    contents,
    folder,
    frames_in,
    mark,
    reopen,
    resume,
    smoke,
    status,
)

ON_LINUX = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")
OWN_MOUNTS = ["unshare", "--mount", *([] if os.name == "nt" or not os.geteuid() else ["-r"])]
STALLED_BAKE = """
job = addon.bake.job.BakeJob(bpy.context, reopen({blend!r}))
while job.frames_done < 6:
    job.tick()
result = job.folder
"""


@pytest.fixture
def domain(scene):
    add_emitter((0, 0, -0.5), radius=0.3)
    domain = add_domain(resolution=16, frame_end=12, checkpoint_interval=4)
    bpy.ops.wm.save_mainfile()
    return domain


def step_to(job, frames):
    """Leave a bake waiting for its next frame, with at least `frames` on show."""
    while bpy.context.scene.frame_current < frames:
        job._step()
    while job.frames_done < frames and not job.has_ended:
        time.sleep(0.002)
    job._show(job.frames_done, growing=True)


def test_two_blenders_on_one_file_and_a_kill(domain, other_blender, tmp_path):
    bake(domain)
    bpy.ops.wm.save_mainfile()
    shared, other = folder(domain), other_blender()
    other.run(f"domain = reopen({bpy.data.filepath!r})")
    bake(domain)
    bpy.ops.wm.save_mainfile()
    assert len(frames_in(shared)) == 12, "the other Blender still shows it"

    shared = folder(domain)
    other.run(f"domain = reopen({bpy.data.filepath!r}); bpy.ops.smokewalk.free()")
    assert len(frames_in(shared)) == 12, "this Blender still shows it"
    bpy.ops.smokewalk.free()
    assert not shared.exists()

    domain.smokewalk.domain.frame_end = 3000
    domain.smokewalk.domain.seed = 1
    bpy.ops.wm.save_mainfile()
    running = Path(other.run(STALLED_BAKE.format(blend=bpy.data.filepath)))
    domain.smokewalk.domain.frame_end = 12
    assert resume(domain) == 0, "a bake that runs elsewhere is not ours to take"
    unbroken = contents(folder(domain))
    bpy.ops.smokewalk.free()
    assert len(frames_in(running)) >= 6

    other.kill()
    domain = reopen()
    domain.smokewalk.domain.frame_end = 12
    assert "is on disk but not shown" in status(domain).notes[0]
    assert resume(domain) >= 4
    assert contents(folder(domain))[:12] == unbroken
    bpy.ops.wm.save_mainfile()
    assert not running.exists(), "no lock outlives its Blender"


def test_a_file_saved_in_the_middle_of_a_bake_picks_up_the_rest(addon, domain, tmp_path):
    job = addon.bake.job.BakeJob(bpy.context, mark(domain, "DOMAIN", frame_end=12))
    step_to(job, 3)
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "meanwhile.blend"))
    job.run()
    domain = reopen()
    assert bpy.ops.smokewalk.bake.poll()
    assert smoke(domain, 12, density=0.05).is_empty
    assert "frames 1 to 12 is on disk but not shown" in status(domain).notes[0]
    assert resume(domain) == 12
    assert not smoke(domain, 12, density=0.05).is_empty


@ON_LINUX
@pytest.mark.parametrize("sparse", [False, True])
def test_a_full_disk_and_a_read_only_one(domain, other_blender, tmp_path, sparse):
    if subprocess.run([*OWN_MOUNTS, "true"], capture_output=True, check=False).returncode:
        stop = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        stop("this user may not mount a disk of its own")
    bake(mark(domain, "DOMAIN", frame_end=30, sparse=sparse))
    disk, other = tmp_path / "disk", other_blender(*OWN_MOUNTS)
    disk.mkdir()
    room = sum(file.stat().st_size for file in folder(domain).iterdir()) // 2

    def mount(options):
        command = ["mount", "-t", "tmpfs", "-o", options, "tmpfs", str(disk)]
        other.run(f"import subprocess; subprocess.run({command!r}, check=True)")

    def failed_resume():
        with pytest.raises(AssertionError, match="RuntimeError: Error: ") as failure:
            other.run("bake(domain, resume=True)")
        return str(failure.value).rpartition("RuntimeError")[2], other.run(
            "result = contents(folder(domain))"
        )

    mount(f"size={room}")
    other.run(f"domain = mark(reopen({bpy.data.filepath!r}), 'DOMAIN', frame_end=30)")
    other.run(f"mark(domain, 'DOMAIN', cache_dir={str(disk)!r}, sparse={sparse})")
    message, kept = failed_resume()
    # A sparse bake stops before the disk is full.
    for words in ("run out of room", "dissolve") if sparse else ("is full", str(disk)):
        assert words in message
    assert 0 < len(kept) < 30
    assert kept == contents(folder(domain))[: len(kept)]
    assert failed_resume()[1][: len(kept)] == kept

    other.run("addon.cache.cleanup.release_all()")  # Linux will not remount under an open file.
    mount("remount,ro")
    message, still_kept = failed_resume()
    assert "read-only" in message.lower()
    assert still_kept[: len(kept)] == kept

    mount("remount,rw,size=100m")
    assert other.run("result = resume(domain)") > 0
    assert other.run("result = contents(folder(domain))") == contents(folder(domain))


def _undo():
    bpy.ops.ed.undo_push()
    bpy.ops.ed.undo()


def _toggle_the_addon():
    addon_utils.disable(PACKAGE)
    addon_utils.enable(PACKAGE)


@pytest.mark.parametrize("mishap", [_undo, reopen, _toggle_the_addon])
def test_a_bake_that_is_disturbed_resumes_to_the_same_voxels(addon, domain, mishap):
    bpy.ops.ed.undo_push()
    job = addon.bake.job.BakeJob(bpy.context, domain)
    step_to(job, 5)
    mishap()
    assert job.has_ended or mishap is _undo
    job.tick()
    assert job.close().error == ""
    domain = bpy.data.objects["Domain"]
    assert resume(domain) >= 4
    resumed = contents(folder(domain))
    bake(domain)
    assert contents(folder(domain)) == resumed


class _Heap(ctypes.Structure):
    """glibc's mallinfo2."""

    _fields_ = [
        ("_a", ctypes.c_size_t * 4),
        ("mapped", ctypes.c_size_t),
        ("_b", ctypes.c_size_t * 2),
        ("used", ctypes.c_size_t),
        ("_c", ctypes.c_size_t * 2),
    ]


def _in_use():
    """Return the allocated MiB, the solver's threads and the open files."""
    libc, process = ctypes.CDLL(None), Path("/proc/self")
    libc.mallinfo2.restype = _Heap
    heap = libc.mallinfo2()
    names = []
    for task in (process / "task").iterdir():
        with suppress(OSError):  # It has just ended.
            names.append((task / "comm").read_text())
    threads = sum(name.startswith("smokewalk") for name in names)
    files = len(list((process / "fd").iterdir()))
    return np.array([(heap.mapped + heap.used) / 2**20, threads, files])


@ON_LINUX
def test_twenty_bakes_leave_no_memory_thread_or_file_behind(domain, monkeypatch):
    # Since 4.3, Blender keeps the grids that it has read until they fill this many MiB.
    monkeypatch.setattr(bpy.context.preferences.system, "memory_cache_limit", 1)
    bpy.ops.mesh.primitive_uv_sphere_add(segments=128, ring_count=64, radius=0.3)
    mark(bpy.context.object, "OBSTACLE")
    mark(domain, "DOMAIN", resolution=40)
    readings = []
    for index in range(20):
        bake(mark(domain, "DOMAIN", frame_end=1 + index % 2), resume=bool(index % 2))
        assert not smoke(domain, 1, density=0.05).is_empty
        readings.append(_in_use())
    # The least of a few, because a thread that has been told to end takes a moment to.
    growth = np.min(readings[-4:], axis=0) - np.min(readings[2:6], axis=0)
    assert (growth <= [1, 0, 0]).all(), growth
