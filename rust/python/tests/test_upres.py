"""The upres pass and the pre-roll, through the frame loop and the cache."""

import shutil

import numpy as np
import pytest
import smokewalk as sw
from shots import BALL, PADDLE, at, bake, domain, feed, files, finish, resume, shot
from test_faults import linux_only, output

SMALL = {"frame_end": 6, "precision": "FULL"}


def fiery(number, **settings):
    source = sw.Emitter("source", BALL, at(0, 0, -0.5), color=(1, 0.5, 0), fuel=1)
    paddle = sw.Obstacle("paddle", PADDLE, at(number / 30, 0, 0.3))
    return sw.Frame(emitters=[source], obstacles=[paddle], **settings)


@pytest.fixture(scope="module")
def base(tmp_path_factory):
    return bake(tmp_path_factory.mktemp("base"), fiery, **SMALL).folder


def start(base, folder, earlier=None, **settings):
    grid = domain(**SMALL | settings)
    return sw.Bake(grid, folder, new_folder=False, resume=earlier, upres_of=base)


def upres(base, folder, frame=fiery, **settings):
    return finish(start(base, folder, **settings), frame)


def resume_upres(base, folder, frame=fiery, **settings):
    comparison = feed(sw.Resume(domain(**SMALL | settings), folder, upres_of=base), frame)
    return finish(start(base, folder, comparison, **settings), frame).progress().frames_reused


def test_an_upres_has_every_grid_in_the_same_box_and_leaves_the_bake_alone(base, tmp_path):
    before = files(base, "*")
    fine, coarse = sw.inspect(upres(base, tmp_path, upres_factor=3).folder), sw.inspect(base)
    assert files(base, "*") == before
    assert (fine.shape, fine.origin, fine.upres_factor) == ((36,) * 3, coarse.origin, 3)
    assert fine.voxel_size == pytest.approx(coarse.voxel_size / 3)
    assert fine.is_upres_of(coarse)
    assert not coarse.is_upres_of(coarse)
    assert fine.matches(domain(**SMALL, upres_factor=3), 2, fiery(2))
    assert fine.differences(domain(**SMALL)) == ["upres_factor"]
    assert coarse.differences(domain(**SMALL, upres_factor=4, upres_size=2)) == []

    for number in coarse.frames:
        assert fine.read(number).mean() == pytest.approx(coarse.read(number).mean(), rel=1e-4)
    for grid in ("temperature", "flame"):
        assert fine.read(6, grid).mean() == pytest.approx(coarse.read(6, grid).mean(), rel=0.25)
    smoky, middles = coarse.read(6) > 0.1, (slice(1, None, 3),) * 3
    assert fine.read(6, "velocity")[middles][smoky] == pytest.approx(
        coarse.read(6, "velocity")[smoky], abs=1e-5
    )
    colours = [
        (info.read(6, "color") * info.read(6)[..., None]).mean((0, 1, 2)) for info in (fine, coarse)
    ]
    assert colours[0] == pytest.approx(colours[1], rel=0.1)
    assert colours[0][2] < 0.9 * colours[0][0]


def test_a_cancelled_or_edited_upres_resumes_to_the_bytes_of_an_unbroken_one(base, tmp_path):
    whole, broken = upres(base, tmp_path / "whole").folder, tmp_path / "broken"
    job = start(base, broken)
    for number in range(1, 5):
        job.submit(fiery(number))
    while job.progress().frames_done < 4 and not job.wait(0.002):
        pass
    with pytest.raises(sw.InUseError):
        sw.free(base)
    job.cancel()
    job.wait()
    assert job.progress().state == "cancelled"
    assert resume_upres(base, broken) == 3
    assert files(broken) == files(whole)

    def stronger(number):
        return fiery(number, upres_strength=3 if number > 4 else 1)

    assert resume_upres(base, broken, stronger) == 3
    assert files(broken) == files(upres(base, tmp_path / "strong", stronger).folder) != files(whole)


def test_an_upres_goes_on_from_where_its_bake_changed(tmp_path):
    def edited(number):
        return shot(number, density=2 if number > 4 else 1)

    base, fine = bake(tmp_path / "base", **SMALL).folder, tmp_path / "fine"
    upres(base, fine, shot)
    resume(base, edited, **SMALL)
    assert not sw.inspect(fine).is_upres_of(sw.inspect(base))
    assert resume_upres(base, fine, edited) == 3
    assert sw.inspect(fine).is_upres_of(sw.inspect(base))


def test_a_2d_bake_is_refined_in_its_plane(tmp_path):
    grid = sw.Domain((-1, -1), (1, 0.5), resolution=16, frame_end=4, upres_factor=4)
    frame = sw.Frame(emitters=[sw.Emitter("source", sw.Mesh.shape("circle", radius=0.3), at(0, 0))])
    base = finish(sw.Bake(grid, tmp_path), lambda _: frame).folder
    fine = sw.inspect(finish(sw.Bake(grid, tmp_path, upres_of=base), lambda _: frame).folder)
    assert fine.read(4, "velocity").shape == (64, 48, 2)
    assert fine.read(4).mean() == pytest.approx(sw.inspect(base).read(4).mean(), rel=1e-3)


def test_what_cannot_be_refined_is_refused_with_its_fix(base, tmp_path):
    out, fine = tmp_path / "out", upres(base, tmp_path / "fine", frame_end=1).folder
    damaged = shutil.copytree(base, tmp_path / "damaged")
    (damaged / "frame_0002.vdb").unlink()
    for call, message in [
        (lambda: start(tmp_path / "none", out), "there is no bake in it. Bake first"),
        (lambda: start(base, base), "would replace the bake"),
        (lambda: start(fine, out), "is an upres itself"),
        (lambda: start(base, out, resolution=14), "baked with another resolution"),
        (lambda: start(base, out, frame_end=9), "6 of 9 frames. Finish the bake first"),
        (lambda: start(damaged, out), "frame 2 is damaged or missing"),
        (lambda: sw.Resume(domain(**SMALL), fine), "holds an upres"),
        (lambda: sw.Resume(domain(**SMALL), damaged, upres_of=base), "holds a bake"),
    ]:
        with pytest.raises(sw.InputError, match=message):
            call()
    assert not out.exists()
    with pytest.raises(sw.InputError, match="frame 3: the scene has changed since the bake"):
        upres(base, out, lambda number: fiery(min(number, 2)))
    assert sw.inspect(out).frames == range(1, 3)


def test_a_grid_that_is_too_fine_is_refused(tmp_path):
    thin = sw.Domain((0, 0), (1, 0.002), resolution=600, frame_end=1, upres_factor=4)
    base = finish(sw.Bake(thin, tmp_path), lambda _: sw.Frame()).folder
    with pytest.raises(sw.InputError, match="upres_factor 4 is too high"):
        sw.Bake(thin, tmp_path, upres_of=base)


@linux_only
def test_an_upres_that_cannot_fit_in_memory_is_refused(tmp_path):
    code = """import resource
grid = domain(resolution=96, frame_end=1, checkpoint_interval=0, upres_factor=4, device="CPU")
base = finish(sw.Bake(grid, folder), lambda _: sw.Frame()).folder
used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (used + 2**28, used + 2**28))
try:
    sw.Bake(grid, folder, upres_of=base)
except sw.InputError as error:
    print(error)"""
    message = "upres_factor 4 makes 384 x 384 x 384 voxels, which need about 0.4 GiB of memory"
    assert message in output(code, tmp_path)
    assert len(list(tmp_path.iterdir())) == 1


def test_a_pre_roll_is_the_first_frame_held_still(tmp_path):
    rolled = bake(tmp_path / "rolled", pre_roll=4, frame_end=5)
    held = bake(tmp_path / "held", lambda number: shot(max(number, 1)), frame_start=-3, frame_end=5)
    frames = [[*dict(sorted(files(job.folder).items())).values()] for job in (rolled, held)]
    assert frames[0] == frames[1][4:]
    assert rolled.progress().pre_roll_left == 0

    bake(tmp_path / "parts", pre_roll=4, frame_end=3)
    assert resume(tmp_path / "parts", pre_roll=4, frame_end=5).progress().frames_reused == 3
    assert files(tmp_path / "parts") == files(rolled.folder)


def test_puffs_wait_for_the_end_of_the_pre_roll(tmp_path):
    points = sw.Points(np.zeros((1, 3)), radii=np.array([0.3]))
    puffs = [
        sw.Emitter("mesh", BALL, at(0.5, 0, 0), mode="ONCE"),
        sw.Emitter("points", points, at(-0.5, 0, 0), mode="ONCE"),
    ]
    plain, rolled = (
        sw.inspect(
            bake(
                tmp_path / str(n), lambda _: sw.Frame(emitters=puffs), pre_roll=n, frame_end=1
            ).folder
        ).read(1)
        for n in (0, 12)
    )
    assert min(plain[:6].max(), plain[6:].max()) > 0.5
    assert rolled == pytest.approx(plain, abs=1e-3)


def test_a_pre_roll_shows_its_progress_and_can_be_cancelled(tmp_path):
    job = sw.Bake(domain(pre_roll=10_000), tmp_path)
    assert job.progress().pre_roll_left == 10_000
    job.submit(shot(1))
    while job.progress().pre_roll_left > 9_998 and not job.wait(0.002):
        pass
    job.cancel()
    job.wait()
    progress = job.progress()
    assert (progress.state, progress.frames_done, progress.error) == ("cancelled", 0, None)
    assert 0 < progress.pre_roll_left <= 9_998


def test_after_a_pre_roll_the_upres_opens_with_its_detail(tmp_path):
    settings = SMALL | {"pre_roll": 10, "frame_end": 1}
    base = bake(tmp_path / "base", **settings).folder
    # Both are sharpened alike, so only the eddies tell them apart.
    one, two = (
        sw.inspect(upres(base, tmp_path / str(n), shot, **settings, upres_strength=n).folder).read(
            1
        )
        for n in (1, 2)
    )
    assert np.abs(one - two).max() > 0.1 * one.max()
