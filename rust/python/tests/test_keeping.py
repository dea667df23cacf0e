"""A bake loses no input and no earlier work, and records what it was made with."""

import json
import shutil
import sys
from pathlib import Path

import pytest
import shots
import smokewalk as sw
from shots import bake, domain, files, resume, shot

SAMPLES = Path(__file__).with_name("samples")
SCENE = """version = 1
[domain]
low = [-1, -1, -1]
high = [1, 1, 1]
resolution = 10
frame_end = 4
{}
[emitter.source]
shape = "sphere"
"""


def manifest(folder):
    return json.loads((folder / "smokewalk.json").read_text(encoding="utf-8"))


@pytest.fixture
def draft(run, tmp_path):
    (tmp_path / "plain.toml").write_text(SCENE.format(""))
    (tmp_path / "guided.toml").write_text(SCENE.format('guide = "draft"'))
    assert run("bake", "plain.toml", "--out", "draft").returncode == 0
    return tmp_path / "draft"


@pytest.mark.parametrize("out", ["draft", "./draft/", "link", "other/../draft"])
def test_no_command_replaces_its_own_input(run, draft, out):
    (draft.parent / "other").mkdir()
    if out == "link" and sys.platform == "win32":
        pytest.skip("a link needs more rights")
    elif out == "link":
        (draft.parent / "link").symlink_to(draft)
    before = files(draft, "*")
    for call in (
        ["bake", "guided.toml"],
        ["bake", "guided.toml", "--resume"],
        ["upres", "plain.toml", "--from", "draft"],
    ):
        result = run(*call, "--out", out)
        assert result.returncode == 2, result.stderr
        assert files(draft, "*") == before


def test_a_bad_late_frame_leaves_the_earlier_bake(run, draft):
    assert run("bake", "plain.toml", "--out", "old", "--set", "frame_end=6").returncode == 0
    before = files(draft.parent / "old", "*")
    (draft / "frame_0004.vdb").write_bytes(b"damaged")
    assert run("bake", "guided.toml", "--out", "old").returncode != 0
    assert files(draft.parent / "old", "*") == before


def test_a_program_whose_frame_is_refused_gets_the_earlier_bake_back(tmp_path):
    before = files(bake(tmp_path).folder)
    job = shots.advance(sw.Bake(domain(seed=5), tmp_path, new_folder=False), 2)
    with pytest.raises(sw.InputError):
        job.submit(shot(3, density=-1))
    del job
    assert files(tmp_path) == before
    assert (sw.inspect(tmp_path).state, sw.inspect(tmp_path).damaged) == ("finished", [])


def test_a_bake_records_the_solver_and_every_setting(tmp_path):
    record = manifest(bake(tmp_path).folder)
    assert sw.inspect(tmp_path).solver_revisions == [record["solver_revision"]]
    assert record["settings"].keys() == {setting.name for setting in sw.settings("domain")}
    assert record["defaults"]["emitter"].keys() == {each.name for each in sw.settings("emitter")}


def test_a_bake_resumes_with_the_defaults_that_it_began_with(tmp_path):
    def stirred(number):
        source = sw.Emitter("source", shots.BALL, shots.at(0, 0, -0.5), swirl=3)
        return sw.Frame(emitters=[source])

    def plain(number):
        return sw.Frame(emitters=[sw.Emitter("source", shots.BALL, shots.at(0, 0, -0.5))])

    # As a release would have left it whose defaults these were.
    record = manifest(bake(tmp_path / "old", stirred, frame_end=3, cooling=2).folder)
    record["defaults"]["domain"]["cooling"], record["defaults"]["emitter"]["swirl"] = 2.0, 3.0
    (tmp_path / "old" / "smokewalk.json").write_text(json.dumps(record))
    progress = resume(tmp_path / "old", plain).progress()
    assert progress.frames_reused == 3
    assert "cooling = 2" in progress.warnings[0]
    assert files(tmp_path / "old") == files(bake(tmp_path / "whole", stirred, cooling=2).folder)


def test_the_user_is_told_when_another_solver_goes_on(run, tmp_path):
    cache = shutil.copytree(SAMPLES / "version-1", tmp_path / "cache")
    before = files(cache)
    result = run(
        "bake", SAMPLES / "version-1.toml", "--out", cache, "--resume", "--set=frame_end=3"
    )
    assert result.returncode == 0
    assert "the solver has changed since frames 1 to 2 were baked" in result.stderr
    assert before.items() < files(cache).items()
    info = sw.inspect(cache)
    assert info.solver_revisions == [1, 6]
    assert any("solver has changed" in warning for warning in info.warnings)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux counts the bytes")
def test_the_bytes_written_grow_in_step_with_the_frames(tmp_path):
    def written():
        return int(Path("/proc/self/io").read_text().partition("wchar:")[2].split()[0])

    def cost(frames):
        start = written()
        bake(
            tmp_path / str(frames),
            lambda _: shot(1),
            resolution=8,
            frame_end=frames,
            checkpoint_interval=0,
        )
        return (written() - start) / frames

    assert cost(600) < 1.2 * cost(100)


def test_frames_that_only_the_journal_lists_survive_a_crash(tmp_path):
    long = {"resolution": 8, "frame_end": 400}
    job = shots.advance(sw.Bake(domain(**long), tmp_path / "a", new_folder=False), 200)
    while not (job.folder / "smokewalk.journal").exists():
        shots.advance(job, 1)
    done = job.progress().frames_done
    wreck = tmp_path / "wreck"
    wreck.mkdir()
    for file in [
        *job.folder.glob("*.vdb"),
        *job.folder.glob("smokewalk.jo*"),
        job.folder / "smokewalk.json",
    ]:
        shutil.copy(file, wreck)
    with (wreck / "smokewalk.journal").open("a") as journal:
        journal.write('{"frame": ')
    assert len(manifest(wreck)["frames"]) < done == len(sw.inspect(wreck).frames)
    assert sw.inspect(wreck).damaged == []
    assert sw.free(wreck) == done
    assert not any(wreck.iterdir())
