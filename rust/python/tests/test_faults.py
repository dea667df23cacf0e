"""Other processes, other people's files, bad disks, oversized input and Ctrl-C."""

import os
import signal
import subprocess
import sys
import tempfile
import threading
from pathlib import Path

import numpy as np
import pytest
import shots
import smokewalk as sw
from shots import advance, bake, domain, files, resume, shot

posix_only = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX")
linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's caps")


def python(code, *arguments, **options):
    """Start a process that has this folder's `shots`, and its first argument as `folder`."""
    head = "from shots import *; import os, sys; folder = sys.argv[-1]\n"
    return subprocess.Popen(
        [sys.executable, "-B", "-c", head + code, *arguments],
        cwd=Path(__file__).parent,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        **options,
    )


def output(code, *arguments):
    with python(code, *arguments) as process:
        try:
            return process.communicate(timeout=120)[0]
        finally:
            process.kill()


def test_a_bake_has_its_folder_to_itself_until_it_is_killed(tmp_path):
    code = (
        "job = advance(sw.Bake(domain(), folder, new_folder=False), 4)\nprint(flush=True); input()"
    )
    with python(code, tmp_path, stdin=subprocess.PIPE) as process:
        assert process.stdout.readline() == "\n"
        assert sw.inspect(tmp_path).state == "running"
        before = files(tmp_path)
        for clash in [sw.free, bake, lambda folder: resume(folder, into=folder / "new")]:
            with pytest.raises(sw.InUseError, match="is being baked"):
                clash(tmp_path)
        assert not list((tmp_path / "new").iterdir())
        process.kill()
    assert (sw.inspect(tmp_path).state, files(tmp_path)) == ("interrupted", before)
    assert resume(tmp_path).progress().frames_reused == 3


def test_a_bake_that_is_shown_can_grow_but_not_go(tmp_path):
    bake(tmp_path, frame_end=2)
    holds = [sw.Hold(tmp_path), sw.Hold(tmp_path)]
    assert resume(tmp_path, frame_end=3).progress().frames_reused == 2
    holds[0].release()
    for clash in [sw.free, bake, lambda folder: resume(folder, lambda n: shot(n, density=2))]:
        with pytest.raises(sw.InUseError, match="is open in"):
            clash(tmp_path)
    holds[1].release()
    assert sw.free(tmp_path) == 3
    sw.Hold(tmp_path)
    assert not list(tmp_path.iterdir())


@posix_only
def test_freeing_a_bake_in_a_home_folder_takes_nothing_else(tmp_path):
    names = [".profile", "frame_1.vdb", "frame_0000.vdb", "frame_0007.vdb", "frame_0009.vdb.part"]
    for name in [*names, "checkpoint_0001.bin", "Frame_0001.vdb.bak"]:
        (tmp_path / name).write_text("mine")
    assert sw.free(tmp_path) == 0
    mine = files(tmp_path, "*")
    assert len(mine) == 7
    bake(tmp_path, frame_end=4)
    (tmp_path / "frame_0002.vdb").write_text("mine")
    (tmp_path / "frame_0003.vdb").unlink()
    (tmp_path / "frame_0003.vdb").symlink_to(".profile")
    assert sw.free(tmp_path) == 2
    assert files(tmp_path, "*") == mine | {"frame_0002.vdb": b"mine", "frame_0003.vdb": b"mine"}
    with pytest.raises(sw.BakeError, match=r"frame_0002\.vdb. is in the way"):
        bake(tmp_path)
    assert len(list(tmp_path.iterdir())) == 9


def test_a_file_that_is_held_for_a_moment_only_delays_the_bake(tmp_path):
    job = advance(sw.Bake(domain(frame_end=3), tmp_path), 1)
    # A folder in its place refuses the rename on every system, as a sync client does on Windows.
    job.frame_path(2).mkdir()
    job.submit(shot(2))
    while not (job.folder / "frame_0002.vdb.part").exists():
        assert not job.wait(0.002)
    assert not job.wait(0.1)
    assert job.progress().frames_done == 1
    job.frame_path(2).rmdir()
    assert shots.finish(job).progress().state == "finished"
    assert files(job.folder) == files(bake(tmp_path / "fresh", frame_end=3).folder)


@posix_only
def test_a_full_disk_stops_the_bake_with_advice_and_it_can_be_resumed(tmp_path):
    code = """import resource
job = advance(sw.Bake(domain(), folder, new_folder=False), 4)
resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000))
finish(job)"""
    message = output(code, tmp_path / "a").splitlines()[-1]
    assert "BakeError: frame 5: cannot write" in message
    assert "The disk is full: make room, then resume" in message
    assert sw.inspect(tmp_path / "a").frames == range(1, 5)
    assert not files(tmp_path / "a", "*.part")
    assert resume(tmp_path / "a").progress().frames_reused == 3
    assert files(tmp_path / "a") == files(bake(tmp_path / "b").folder)


@posix_only
def test_a_checkpoint_that_does_not_fit_is_only_a_warning(tmp_path):
    code = """import resource
resource.setrlimit(resource.RLIMIT_FSIZE, (200_000, 200_000))
print(bake(folder, resolution=32, frame_end=2, checkpoint_interval=1).progress().warnings)"""
    assert output(code, tmp_path).count("goes on without this checkpoint") == 1
    info = sw.inspect(tmp_path)
    assert (info.state, info.frames, info.checkpoints) == ("finished", range(1, 3), [])


@posix_only
def test_a_read_only_bake_is_kept_and_can_be_resumed_elsewhere():
    # Root may write anywhere, so the process gives that up. It cannot enter pytest's own folder.
    code = """domain(), shot(1)  # which loads the modules, while they can be read
if os.getuid() == 0:
    os.setuid(65534)
print(resume(f"{folder}/a", into=f"{folder}/b", frame_end=4).progress().frames_reused, flush=True)
bake(f"{folder}/a")"""
    with tempfile.TemporaryDirectory() as name:
        cache = bake(Path(name, "a"), frame_end=3).folder
        before = files(cache, "*")
        Path(name).chmod(0o777)
        for path in [*cache.iterdir(), cache]:
            path.chmod(0o555)
        lines = output(code, name).splitlines()
        assert lines[0] == "3"
        assert "The folder is read-only" in lines[-1]
        assert files(cache, "*") == before


def test_a_blow_up_stops_with_its_frame_and_writes_no_nan(tmp_path):
    def frame(number):
        source = sw.Emitter("hot", shots.BALL, temperature=1 if number < 3 else 1000)
        wild = {"fps": 0.001, "gravity": (0, 0, -1e6), "buoyancy": 100} if number == 3 else {}
        wild |= {"time_scale": 100} if wild else {}
        return sw.Frame(emitters=[source], **wild)

    # Only the ends of all these ranges together ask for more than single precision can hold.
    tiny = sw.Domain((0, 0, 0), (1e-3, 1e-3, 1e-3), resolution=12, frame_end=5)
    with pytest.raises(sw.BakeError, match=r"^frame 3: .*lower the buoyancy"):
        shots.finish(sw.Bake(tiny, tmp_path, new_folder=False), frame)
    info = sw.inspect(tmp_path)
    assert (info.state, info.frames) == ("failed", range(1, 3))
    assert np.isfinite(info.read(2, "velocity")).all()
    assert not shots.feed(sw.Resume(tiny, tmp_path), frame).replaces_frames


def test_the_estimate_of_the_disk_is_near_a_plume_and_above_a_full_domain(tmp_path, examples):
    scene = sw.Scene.load(examples / "plume.toml", {"resolution": 40})
    plume = shots.finish(sw.Bake(scene.domain, tmp_path), scene.frame)
    assert 0.5 < scene.domain.estimate().disk_bytes / sw.inspect(plume.folder).disk_bytes < 2

    box, room = domain(resolution=32, frame_end=3), sw.Mesh.shape("box", size=1.9)
    frame = sw.Frame(emitters=[sw.Emitter("all", room, swirl=4)])
    full = shots.finish(sw.Bake(box, tmp_path), lambda _: frame)
    assert 1 < box.estimate().most_disk_bytes / sw.inspect(full.folder).disk_bytes < 3


@linux_only
def test_a_bake_with_many_checkpoints_stays_within_its_estimate(tmp_path):
    code = """os.environ["RAYON_NUM_THREADS"] = "4"  # So that several copy the state in turn.
def status_bytes(key):
    return 1024 * int(open("/proc/self/status").read().partition(key)[2].split()[0])
source = sw.Emitter("source", sw.Mesh.shape("sphere", radius=0.2))
plume = sw.Frame(emitters=[source], wind=(0.5, 0, 0))  # No air is calm, which takes the most.
settings = dict(frame_end=16, checkpoint_interval=2, advection="SECOND_ORDER", device="CPU")
# The first bake loads the code and starts the allocator, which the estimate does not count.
for resolution in (16, 128):
    before, grid = status_bytes("VmRSS:"), domain(resolution=resolution, **settings)
    assert finish(sw.Bake(grid, folder), lambda _: plume).progress().frames_done == 16
print((status_bytes("VmHWM:") - before) / grid.estimate().memory_bytes)"""
    # The estimate allows for frames with more smoke than this young plume has.
    assert 0.7 < float(output(code, tmp_path)) < 1


@linux_only
def test_what_is_past_a_limit_is_refused_under_a_cap_on_memory_and_time(tmp_path):
    code = """import resource
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 2**30, used + 2**30))
resource.setrlimit(resource.RLIMIT_CPU, (20, 20))
most = sw.limits()
tenth = sw.Mesh(np.eye(3), np.broadcast_to([0, 1, 2], (most["triangles"] // 10, 3)))
with open(f"{folder}/huge.stl", "wb") as file:
    file.truncate(2**32)
for attempt in [
    lambda: domain(resolution=most["resolution"] + 1),
    lambda: domain(resolution=most["resolution"]),
    lambda: domain(frame_end=most["frames"] + 1),
    lambda: sw.Bake(domain(resolution=400), f"{folder}/a"),
    lambda: sw.Simulation(domain(resolution=400)),
    lambda: sw.Mesh(np.eye(3), np.broadcast_to([0, 1, 2], (10**10, 3))),
    lambda: sw.Mesh.load(f"{folder}/huge.stl"),
    lambda: sw.Scene.load(f"{folder}/huge.stl"),
    lambda: sw.Simulation(domain()).step(
        sw.Frame(obstacles=[sw.Obstacle(f"part {n}", tenth) for n in range(11)])),
    lambda: sw.project(np.broadcast_to(0.0, (2000, 2000, 2000, 3)), (0, 0, 0), 1),
]:
    try:
        attempt()
    except sw.InputError as error:
        print(error)"""
    expected = [
        "resolution must be a whole number from 8 to 2048",
        "resolution 2048 is too high",
        "more than the limit of 100000 in one bake",
        "GiB of memory",
        "GiB of memory",
        "more than the limit of 20000000",
        "huge.stl: the file is larger than the limit",
        "huge.stl: the file is larger than the limit",
        'obstacle "part 10" and the other objects: 22000000 triangles',
        "at most 1073741824 in all",
    ]
    for line, words in zip(output(code, tmp_path).splitlines(), expected, strict=True):
        assert words in line
    assert not (tmp_path / "a").exists()


@linux_only
def test_fire_that_comes_late_needs_room_only_for_its_own_fields(tmp_path):
    code = """import resource
os.environ["RAYON_NUM_THREADS"] = "2"  # Each thread reserves address space of its own.
grid = domain(resolution=128, frame_end=2, checkpoint_interval=0, device="CPU")
job = advance(sw.Bake(grid, folder), 1)
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + grid.estimate().memory_bytes,) * 2)
fire = sw.Frame(emitters=[sw.Emitter("source", BALL, at(0, 0, -0.5), fuel=1)])
print(finish(job, lambda _: fire).progress().state)"""
    assert output(code, tmp_path) == "finished\n"


# Any of these would take days.
ENDLESS = {"method": "POINTWISE", "samples": 3_000_000}


def test_a_cancel_is_heard_in_the_middle_of_a_frame(tmp_path):
    job = sw.Bake(domain(resolution=64, **ENDLESS), tmp_path, time_warning=False)
    job.submit(shot(1))
    assert not job.wait(0.3)
    job.cancel()
    assert job.wait(60)
    assert (job.progress().state, job.progress().frames_done) == ("cancelled", 0)


@posix_only
@pytest.mark.parametrize(
    "call",
    [
        lambda: sw.project(np.ones((64, 64, 64, 3)), (0, 0, 0), 1, **ENDLESS),
        lambda: sw.diffuse(np.ones((512, 512)), (0, 0), 1, 1, **ENDLESS),
        lambda: sw.Simulation(domain(resolution=64, **ENDLESS)).step(shot(1)),
    ],
    ids=["project", "diffuse", "step"],
)
def test_ctrl_c_ends_a_long_call_and_its_threads(call):
    # A background job of a shell inherits an order to ignore Ctrl-C.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
            call()
    finally:
        signal.signal(signal.SIGINT, handler)
    # The next call needs the same threads.
    assert sw.diffuse(np.ones((8, 8)), (0, 0), 1, 0).all()
