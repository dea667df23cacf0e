"""`smokewalk upres`, jobs, and previews of colour and fire, on the command line."""

import numpy as np
import pytest
import shots
import smokewalk as sw
from PIL import Image
from smokewalk import _cli


@pytest.fixture
def job(tmp_path, monkeypatch):
    """The shot as a job, baked from it into `base`."""
    monkeypatch.chdir(tmp_path)
    shots.export("shot.smokejob", shots.domain(frame_end=4, device="cpu"), shots.shot)
    assert _cli.main(["bake", "shot.smokejob", "--out", "base"]) == 0
    return "shot.smokejob"


def test_an_upres_is_finer_keeps_the_smoke_and_resumes(job, tmp_path, capsys):
    before = shots.files(tmp_path / "base")
    call = ["upres", job, "--from", "base", "--out", "fine", "--set", "upres_factor=3"]
    assert _cli.main([*call, "--preview", "fine.png"]) == 0
    base, fine = sw.inspect("base"), sw.inspect("fine")
    assert fine.shape == (36, 36, 36)
    assert fine.read(4).sum() / 27 == pytest.approx(base.read(4).sum(), rel=0.1)
    assert Image.open("fine.png").width == 480

    whole = shots.files(tmp_path / "fine")
    fine.frame_path(4).unlink()
    assert _cli.main([*call, "--resume"]) == 0
    assert "after 3 that were there" in capsys.readouterr().out
    assert shots.files(tmp_path / "fine") == whole
    assert shots.files(tmp_path / "base") == before


@pytest.mark.parametrize(
    "arguments",
    [
        ["--from", "nowhere", "--out", "fine"],
        ["--from", "base", "--out", "./base"],
        ["--from", "base", "--out", "fine", "--set", "resolution=16"],
    ],
)
def test_an_upres_of_the_wrong_bake_or_over_its_own_is_refused(job, tmp_path, arguments, capsys):
    before = shots.files(tmp_path / "base")
    assert _cli.main(["upres", job, *arguments]) == 2
    assert arguments[1] in capsys.readouterr().err.partition("error:")[2]
    assert shots.files(tmp_path / "base") == before
    assert not shots.files(tmp_path / "fine")


def test_a_preview_shows_colour_and_fire(job):
    def excess(setting, channel):
        """How far one channel stands above the blue one, where it does so most."""
        options = ["--set", "emitter.source.temperature=0", "--set", "ignition=0"]
        options += ["--set", f"emitter.source.{setting}", "--preview", "a.png"]
        assert _cli.main(["bake", job, "--out", "a", *options]) == 0
        pixels = np.asarray(Image.open("a.png"), int)
        return (pixels[..., channel] - pixels[..., 2]).max()

    assert excess("color=[0, 1, 0]", 1) > excess("color=[1, 1, 1]", 1) + 30
    assert excess("fuel=1", 0) > excess("fuel=0", 0) + 30
