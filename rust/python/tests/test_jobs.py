"""Jobs: they bake to the voxels of the frames that went in, and refuse damage in plain words."""

import shutil
from pathlib import Path

import numpy as np
import pytest
import smokewalk as sw
from shots import BALL, at, domain, export, files, finish, shot

SAMPLES = Path(__file__).with_name("samples")


def baked(folder, box, frame):
    finish(sw.Bake(box, folder, new_folder=False), frame)
    return files(folder)


def baked_scene(folder, path, overrides=None):
    scene = sw.Scene.load(path, overrides)
    return baked(folder, scene.domain, scene.frame)


def test_a_job_needs_no_other_file_and_bakes_to_the_same_bytes(tmp_path):
    source = shutil.copytree(SAMPLES, tmp_path / "source")
    scene = sw.Scene.load(source / "job-1.toml")
    job = export(tmp_path / "new" / "Дым.smokejob", scene.domain, scene.frame)
    expected = baked(tmp_path / "a", scene.domain, scene.frame)
    estimate = scene.estimate().memory_bytes
    shutil.rmtree(source)
    assert len(set(expected.values())) == 2
    assert baked_scene(tmp_path / "b", job) == expected
    assert sw.Scene.load(job).estimate().memory_bytes == estimate
    assert list(job.parent.iterdir()) == [job]


def test_the_stored_job_of_version_1_still_holds_its_scene(tmp_path):
    expected = baked_scene(tmp_path / "a", SAMPLES / "job-1.toml")
    assert baked_scene(tmp_path / "b", SAMPLES / "job-1.smokejob") == expected


def test_a_2d_job_bakes_to_the_same_bytes(tmp_path):
    box = sw.Domain((-1, -1), (1, 0.7), resolution=20, frame_start=-1, frame_end=2, wind=(1, 0))
    disc = sw.Mesh.shape("polygon", radius=0.3)

    def frame(number):
        dust = sw.Points(np.full((number + 1, 2), 0.4))
        return sw.Frame(
            emitters=[
                sw.Emitter("disc", disc, at(0, -0.5), mask=np.arange(6), velocity=(0, 1)),
                sw.Emitter("dust", dust, texture=[[0, 1]], point_radius=0.2),
            ],
            sinks=[sw.Sink("drain", disc, at(-0.6, 0), strength=0.1)],
            gravity=(1, -9),
            fps=30000 / 1001,
        )

    job = export(tmp_path / "a.smokejob", box, frame)
    assert baked_scene(tmp_path / "b", job) == baked(tmp_path / "a", box, frame)


def test_overrides_give_the_bake_of_the_changed_shot(tmp_path):
    job = export(tmp_path / "a.smokejob", domain(), lambda n: shot(n, buoyancy=n / 10))
    fixed = {"resolution": 16, "frame_start": 2, "frame_end": 4, "seed": 3}
    overrides = fixed | {"buoyancy": 2, "fps": 12, "emitter.source.density": 5}
    expected = baked(tmp_path / "a", domain(**fixed), lambda n: shot(n, 5, buoyancy=2, fps=12))
    assert baked_scene(tmp_path / "b", job, overrides) == expected
    assert sw.Scene.load(job, {"high": (1, 1, 3)}).domain.shape == (6, 6, 12)
    assert sw.Scene.load(job, {"obstacle.paddle.enabled": False}).frame(1).obstacles == []
    fire = sw.Scene.load(job, {"emitter.source.fuel": 1}).estimate()
    assert fire.memory_bytes == domain().estimate(fire=True).memory_bytes


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("frame_end", 11, "holds frames 1 to 10, and not 11"),
        ("emitter.lat.rate", 1, 'cannot set emitter.lat.rate: unknown emitter "lat". Did you'),
        ("emitter.late.rate", -1, 'frame 9: emitter "late": rate must be a number'),
        ("emitter.late.location", (0, 0, 0), 'unknown setting "location"'),
        ("force.gust.strength", 1, "the job has no force"),
        ("domain.sede", 1, 'Did you mean "seed"'),
        ("guide", "gone", "there is no bake in"),
    ],
)
def test_wrong_overrides_are_named_before_any_bake(tmp_path, key, value, message):
    def frame(number):
        return sw.Frame(emitters=[sw.Emitter("late", BALL)] * (number >= 9))

    with pytest.raises(sw.InputError, match=message):
        sw.Scene.load(export(tmp_path / "a.smokejob", domain(), frame), {key: value})


def test_arrays_that_do_not_change_are_stored_once(tmp_path):
    chance = np.random.default_rng(0)
    vertices, triangles = chance.random((3000, 3)), chance.integers(3000, size=(30000, 3))

    def size(frames, stretch):
        def frame(number):
            mesh = sw.Mesh(vertices * (1 + stretch * number), triangles)
            return sw.Frame(obstacles=[sw.Obstacle("cloth", mesh, at(number, 0, 0))])

        return export(tmp_path / "a.smokejob", domain(frame_end=frames), frame).stat().st_size

    one = size(1, stretch=0)
    assert (size(11, stretch=0) - one) / 10 < 1000
    assert (size(11, stretch=0.1) - one) / 10 == pytest.approx(12 * len(vertices), rel=0.05)


def test_an_unfinished_export_leaves_the_earlier_job(tmp_path):
    job = export(tmp_path / "a.smokejob", domain(frame_end=2), shot)
    before, writer = job.read_bytes(), sw.JobWriter(job, domain())
    writer.add(shot(1))
    with pytest.raises(sw.InputError, match="frame 2 has not been added"):
        writer.finish()
    with pytest.raises(sw.BakeError, match="another export is writing it"):
        sw.JobWriter(job, domain())
    del writer
    assert files(tmp_path, "*") == {job.name: before}
    with pytest.raises(sw.InputError, match=r"must end in \.smokejob"):
        sw.JobWriter(tmp_path / "a.toml", domain())


def test_an_open_job_outlives_a_new_export(tmp_path):
    scene = sw.Scene.load(export(tmp_path / "a.smokejob", domain(), shot))
    export(tmp_path / "a.smokejob", domain(frame_end=1), lambda n: shot(n, fps=5))
    assert scene.frame(10).fps == 24


def test_damage_anywhere_is_refused_or_changes_nothing(tmp_path):
    job = export(tmp_path / "a.smokejob", domain(frame_end=2), shot)
    whole, cache = job.read_bytes(), tmp_path / "cache"
    baked_scene(cache, job)
    info, messages = sw.inspect(cache), []
    places = [*range(0, len(whole), len(whole) // 40), *range(len(whole) - 32, len(whole), 4)]
    for place in places:
        for damaged in (whole[:place], whole[:place] + b"\xa5" + whole[place + 1 :]):
            job.write_bytes(damaged)
            try:
                scene = sw.Scene.load(job)
                assert all(info.matches(scene.domain, n, scene.frame(n)) for n in (1, 2))
            except sw.InputError as error:
                messages.append(str(error))
    assert len(messages) > 1.9 * len(places)
    assert all(str(job) in text and "xport it again" in text for text in messages)
    job.write_bytes(whole.replace(b"Smokewalk job 1", b"Smokewalk job 2"))
    with pytest.raises(sw.InputError, match=r"has version 2.*Update Smokewalk"):
        sw.Scene.load(job)
