"""A resumed bake has the bytes of an unbroken one. `scripts/tests/test_soak.py` adds the kills."""

import shutil
from pathlib import Path

import numpy as np
import pytest
import shots
import smokewalk as sw
from shots import at, bake, compare, domain, files, resume, shot

SAMPLES = Path(__file__).with_name("samples")


@pytest.fixture(scope="module")
def unbroken(tmp_path_factory):
    return bake(tmp_path_factory.mktemp("unbroken")).folder


@pytest.fixture
def cache(unbroken, tmp_path):
    """A finished bake that has been moved, with checkpoints at frames 3, 6, 9 and 10."""
    return shutil.copytree(unbroken, tmp_path / "my дым")


def edited(number):
    return shot(number, density=1 if number < 8 else 2)


def test_a_cancelled_bake_goes_on_from_its_checkpoint(unbroken, tmp_path):
    job = shots.advance(sw.Bake(domain(), tmp_path, owner="Cube"), 5)
    job.cancel()
    job.wait()
    info = sw.inspect(job.folder)
    assert (info.state, info.frames, info.checkpoints) == ("cancelled", range(1, 6), [3])
    assert not compare(job.folder).replaces_frames
    fifth = job.frame_path(5).stat().st_ino
    progress = resume(job.folder).progress()
    assert (progress.frames_reused, progress.frames_done, progress.warnings) == (3, 10, [])
    assert files(job.folder) == files(unbroken)
    assert job.frame_path(5).stat().st_ino == fifth
    assert sw.inspect(job.folder).owner == "Cube"
    sw.free(job.folder)
    assert not job.folder.exists()


@pytest.mark.parametrize(
    "advection", ["SECOND_ORDER", "FLOW_MAP", "BFECC", "REFLECTION", "PIC_FLIP"]
)
def test_a_longer_range_bakes_only_the_new_frames(tmp_path, advection):
    settings = {"advection": advection, "frame_start": -2, "viscosity": 0.01}
    bake(tmp_path / "a", frame_end=1, **settings)
    assert resume(tmp_path / "a", frame_end=4, **settings).progress().frames_reused == 4
    assert files(tmp_path / "a") == files(bake(tmp_path / "b", frame_end=4, **settings).folder)


def test_a_shorter_range_loses_nothing(cache, unbroken):
    assert resume(cache, frame_end=5).progress().frames_reused == 5
    assert resume(cache).progress().frames_reused == 10
    assert files(cache) == files(unbroken)


@pytest.mark.parametrize("in_place", [True, False])
def test_a_late_edit_goes_on_from_the_last_checkpoint_before_it(cache, tmp_path, in_place):
    before, comparison = files(cache, "*"), compare(cache, edited)
    assert (comparison.first_changed, comparison.replaces_frames) == (8, True)
    job = resume(cache, edited, into=None if in_place else tmp_path)
    assert job.progress().frames_reused == 6
    assert files(job.folder) == files(bake(tmp_path / "fresh", edited).folder)
    assert files(job.folder)["frame_0008.vdb"] != before["frame_0008.vdb"]
    assert compare(job.folder, edited).first_changed is None
    assert (files(cache, "*") == before) != in_place


def test_every_kind_of_edit_puts_a_frame_out_of_date(cache):
    def frame(mesh=shots.PADDLE, x=0.1, more=(), **settings):
        obstacles = [sw.Obstacle("paddle", mesh, at(x, 0, 0.3)), *more]
        source = sw.Emitter("source", shots.BALL, at(0, 0, -0.5))
        return sw.Frame(emitters=[source], obstacles=obstacles, **settings)

    info, paddle = sw.inspect(cache), shots.PADDLE
    same = [
        frame(sw.Mesh(paddle.vertices, paddle.triangles)),
        frame(more=[sw.Obstacle("off", paddle, enabled=False)], gravity=(-0.0, 0, -9.81)),
    ]
    assert all(info.matches(domain(frame_end=50, device="CPU"), 3, one) for one in same)
    other = [
        frame(x=0.1001),
        frame(sw.Mesh(paddle.vertices * 1.001, paddle.triangles)),
        frame(sw.Mesh(paddle.vertices, paddle.triangles[:-1])),
        frame(more=[sw.Obstacle("on", paddle)]),
        frame(sinks=[sw.Sink("drain")]),
        frame(fps=25),
        frame(gravity=(0, 0, -9.8)),
        frame(viscosity=0.001),
        shot(3, density=1.001),
    ]
    assert not any(info.matches(domain(), 3, one) for one in other)
    assert not info.matches(domain(wind=(0, 1, 0)), 3, frame())
    assert not info.matches(domain(), 11, shot(11))
    assert info.differences(domain(seed=1, cfl=2, samples=5, buoyancy=1)) == ["cfl", "seed"]
    assert info.differences(sw.Domain((0, 0, 0), (2, 2, 2), **domain().settings)) == ["size"]


def test_another_fixed_setting_starts_over_in_a_new_folder_but_never_in_place(cache, tmp_path):
    before = files(cache, "*")
    with pytest.raises(sw.InputError, match="made with another seed"):
        resume(cache, seed=1)
    progress = resume(cache, into=tmp_path, seed=1).progress()
    assert progress.frames_reused == 0
    assert "another seed" in progress.warnings[0]
    assert files(cache, "*") == before


def flip_a_bit(path):
    data = bytearray(path.read_bytes())
    data[len(data) // 2] ^= 1
    path.write_bytes(data)


DAMAGE = [flip_a_bit, Path.unlink, lambda path: path.write_bytes(path.read_bytes()[:-100])]


@pytest.mark.parametrize("damage", DAMAGE)
@pytest.mark.parametrize("in_place", [True, False])
def test_a_damaged_frame_is_named_and_baked_again(cache, unbroken, tmp_path, damage, in_place):
    damage(cache / "frame_0005.vdb")
    assert sw.inspect(cache).damaged == ([] if damage is flip_a_bit else [5])
    with pytest.raises(sw.BakeError, match=r"frame_0005\.vdb.* is damaged or missing"):
        sw.inspect(cache).read(5)
    assert (compare(cache).first_changed, compare(cache).replaces_frames) == (None, True)
    job = resume(cache, into=None if in_place else tmp_path)
    assert job.progress().frames_reused == 3
    assert "frame 5 was damaged" in job.progress().warnings[0]
    assert files(job.folder) == files(unbroken)


@pytest.mark.parametrize(
    "damage", [*DAMAGE, lambda path: shutil.copy(path.with_stem("checkpoint_0003"), path)]
)
def test_a_damaged_checkpoint_gives_way_to_the_one_before(cache, tmp_path, damage):
    damage(cache / "checkpoint_0010.smokewalk")
    progress = resume(cache, frame_end=11).progress()
    assert progress.frames_reused == 9
    assert damage is Path.unlink or "checkpoint of frame 10 is damaged" in progress.warnings[0]
    assert files(cache) == files(bake(tmp_path / "fresh", frame_end=11).folder)


def test_a_frame_that_comes_out_otherwise_outdates_those_after_it(cache):
    (cache / "frame_0005.vdb").unlink()
    job = sw.Bake(domain(), cache, new_folder=False, resume=compare(cache))
    job.submit(shot(4, density=2))
    while job.progress().frames_done < 4 and not job.wait(0.002):
        pass
    info = sw.inspect(cache)
    assert (info.frames, info.checkpoints, len(files(cache))) == (range(1, 5), [3], 4)


def test_a_comparison_must_be_whole_and_still_true(cache):
    with pytest.raises(sw.InputError, match="frame 1 has not been compared"):
        sw.Bake(domain(), cache, new_folder=False, resume=sw.Resume(domain(), cache))
    comparison = compare(cache)
    with pytest.raises(sw.InputError, match="not the one that was compared"):
        sw.Bake(domain(seed=1), cache, new_folder=False, resume=comparison)
    bake(cache, edited)
    with pytest.raises(sw.BakeError, match="changed while it was compared"):
        sw.Bake(domain(), cache, new_folder=False, resume=comparison)


def test_checkpoints_are_thinned_out_or_left_out(tmp_path):
    bake(tmp_path, resolution=8, frame_end=20, checkpoint_interval=1)
    checkpoints = sw.inspect(tmp_path).checkpoints
    assert (len(checkpoints), checkpoints[-2:]) == (8, [19, 20])
    assert np.diff([0, *checkpoints]).max() <= 4
    bake(tmp_path, frame_end=2, checkpoint_interval=0)
    assert not list(tmp_path.glob("checkpoint*"))


def test_a_copy_is_a_bake_of_its_own(cache, unbroken, tmp_path):
    copy = sw.copy_bake(cache, tmp_path / "saved", owner="Copy")
    assert (sw.inspect(copy).owner, sw.inspect(copy).checkpoints) == ("Copy", [3, 6, 9, 10])
    resume(cache, edited)
    sw.free(cache)
    assert files(copy) == files(unbroken)
    assert resume(copy, frame_end=11).progress().frames_reused == 10


def test_the_frames_read_back_as_they_were_simulated(tmp_path):
    box = sw.Domain((-1, -0.8, -0.9), (1, 0.7, 1), resolution=20, frame_end=3, precision="FULL")
    info, simulation = sw.inspect(shots.finish(sw.Bake(box, tmp_path)).folder), sw.Simulation(box)
    assert (info.shape, info.origin, info.settings) == (box.shape, box.origin, box.settings)
    for number in box.frames:
        simulation.step(shot(number))
    smoke = simulation.density > 1e-6
    assert smoke.sum() > 100
    np.testing.assert_array_equal(info.read(3), simulation.density * smoke)
    np.testing.assert_allclose(info.read(3, "temperature"), simulation.temperature, atol=1e-6)
    np.testing.assert_array_equal(info.read(3, "velocity")[smoke], simulation.velocity[smoke])


def test_the_stored_scene_cache_and_checkpoint_of_version_1_still_open(tmp_path):
    cache = shutil.copytree(SAMPLES / "version-1", tmp_path / "cache")
    scene = sw.Scene.load(SAMPLES / "version-1.toml", {"frame_end": 3})
    info = sw.inspect(cache)
    assert (info.state, info.frames, info.checkpoints) == ("finished", range(1, 3), [2])
    # The puff is a cube of 0.5 m, of density 2.
    assert info.read(1).sum() * info.voxel_size**3 == pytest.approx(0.25, rel=0.01)

    comparison = sw.Resume(scene.domain, cache)
    for number in info.frames:
        comparison.submit(scene.frame(number))
    assert not comparison.replaces_frames
    job = shots.finish(sw.Bake(scene.domain, tmp_path, resume=comparison), scene.frame)
    assert job.progress().frames_reused == 2
    assert ["solver has changed" in warning for warning in job.progress().warnings] == [True]
    # Other processors and later solvers differ in detail, but the puff must go on rising, once.
    before, after = (sw.inspect(job.folder).read(n).sum(axis=(0, 1)) for n in (2, 3))
    assert after.sum() == pytest.approx(before.sum(), rel=0.03)
    rises = np.diff(
        [np.average(range(8), weights=w) for w in (info.read(1).sum((0, 1)), before, after)]
    )
    assert rises[1] > rises[0] > 0
