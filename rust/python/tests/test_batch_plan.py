"""What a batch makes of its call, before any cluster starts."""

import csv
import io
import sys
from pathlib import Path

import pytest
from smokewalk import _cli
from smokewalk._batch.plan import Sweep, plan
from smokewalk._batch.result import Result
from smokewalk._batch.table import as_csv


def planned(jobs, *sweeps, **overrides):
    return plan([*map(Path, jobs)], [*map(Sweep.parse, sweeps)], overrides, Path("out"))


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("seed=1..3,7", [1, 2, 3, 7]),
        ("buoyancy = -0.5, 1e-1", [-0.5, 0.1]),
        ("wind=[1, 0, 0],[0,2,0]", [[1, 0, 0], [0, 2, 0]]),
        ("advection=BFECC,pic_flip", ["BFECC", "pic_flip"]),
        ('obstacle.a.mesh="a,[b.obj",c.obj', ["a,[b.obj", "c.obj"]),
    ],
)
def test_a_sweep_takes_toml_values_words_and_runs(text, values):
    assert list(Sweep.parse(text).values.values()) == values


def test_every_job_gets_every_combination():
    tasks = planned(["a.toml", "b.smokejob", "a.toml"], "seed=1..2", "wind=[1, 0],[2,0]", fps=30)
    ends = ["seed=1_wind=1,0", "seed=1_wind=2,0", "seed=2_wind=1,0", "seed=2_wind=2,0"]
    assert [task.folder.name for task in tasks] == [f"{job}_{end}" for job in "ab" for end in ends]
    assert tasks[-2].overrides == {"fps": 30, "seed": 2, "wind": [1, 0]}
    assert tasks[-2].job == Path.cwd() / "b.smokejob"


def test_awkward_names_get_folders_of_their_own_inside_the_batch():
    jobs = ["one/shot.toml", "two/shot.toml", "...toml", "a:b.toml", "a?b.toml", "é" * 200]
    tasks = planned(jobs, "obstacle.a.mesh=../../a.obj,..\\..\\a.obj") + planned(jobs)
    assert len({task.folder.name for task in tasks}) == 18
    for task in tasks:
        assert task.folder.resolve().parent == Path("out").resolve()
        assert len(task.folder.name.encode()) < 120
        assert not set(task.folder.name) & set('<>:"/\\|?*')


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--sweep", "seed"], "write a sweep as KEY=VALUES"),
        (["--sweep", "seed=1,,2"], "write a sweep as KEY=VALUES"),
        (["--sweep", "seed=3..1"], "Count upwards"),
        (["--sweep", "seed=1..99999999999"], "at most 1000"),
        (["--sweep", "seed=1..100", "--sweep", "fps=1..100"], "that makes 10000 bakes"),
        (["--sweep", "seed=1,2", "--set", "domain.seed=3"], "both swept and set"),
        (["--sweep", "advection=bfecc,BFECC"], "would share the folder"),
    ],
)
def test_a_bad_call_exits_with_2_and_writes_nothing(arguments, message, tmp_path, capsys):
    assert _cli.main(["batch", "a.toml", "--out", str(tmp_path / "out"), *arguments]) == 2
    assert message in capsys.readouterr().err
    assert not list(tmp_path.iterdir())


def test_without_dask_it_says_what_to_install(monkeypatch, tmp_path, capsys):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert _cli.main(["batch", "a.toml", "--out", str(tmp_path)]) == 2
    assert 'pip install "smokewalk[batch]"' in capsys.readouterr().err


def test_a_name_is_never_a_formula_in_the_table():
    text = as_csv(planned(["=1+1.toml"], "buoyancy=-0.5"), [Result("failed", error='a,\n"b"')])
    (row,) = csv.DictReader(io.StringIO(text.decode()))
    assert row["folder"] == "'=1+1_buoyancy=-0.5"
    assert (row["buoyancy"], row["error"]) == ("-0.5", 'a,\n"b"')
